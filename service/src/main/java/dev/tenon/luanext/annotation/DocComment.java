package dev.tenon.luanext.annotation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The annotations that are about the code on one line. Only the reader of comments changes it. */
public final class DocComment {
    /** For code that has none. */
    public static final DocComment NONE = new DocComment();

    final List<Tag.Param> parameters = new ArrayList<>(0);
    final List<Tag.Return> results = new ArrayList<>(0);
    final List<Tag.Generic> generics = new ArrayList<>(0);
    final List<DocType.Function> overloads = new ArrayList<>(0);
    final List<DocType> types = new ArrayList<>(0);
    Tag.@Nullable Declaration declaration;

    @Nullable
    String module;

    Tag.Visibility visibility = Tag.Visibility.PUBLIC;
    boolean deprecated;
    boolean noDiscard;

    /** The range of the code that it is about. */
    int from;

    int to;

    public List<Tag.Param> parameters() {
        return parameters;
    }

    public Tag.@Nullable Param parameter(String name) {
        for (Tag.Param parameter : parameters) if (parameter.name().equals(name)) return parameter;
        return null;
    }

    public List<Tag.Return> results() {
        return results;
    }

    public List<Tag.Generic> generics() {
        return generics;
    }

    public List<DocType.Function> overloads() {
        return overloads;
    }

    /** What {@code @type} says of the variable at a position. */
    public @Nullable DocType type(int position) {
        return position < types.size() ? types.get(position) : null;
    }

    /** The class or enum whose table the code makes. */
    public Tag.@Nullable Declaration declaration() {
        return declaration;
    }

    /** What {@code @module} names. */
    public @Nullable String module() {
        return module;
    }

    public Tag.Visibility visibility() {
        return visibility;
    }

    public boolean isDeprecated() {
        return deprecated;
    }

    public boolean isNoDiscard() {
        return noDiscard;
    }

    /** Whether it says what a function takes or gives. */
    public boolean describesFunction() {
        return !parameters.isEmpty() || !results.isEmpty() || !overloads.isEmpty();
    }

    boolean isEmpty() {
        return !describesFunction()
                && generics.isEmpty()
                && types.isEmpty()
                && declaration == null
                && module == null
                && visibility == Tag.Visibility.PUBLIC
                && !deprecated
                && !noDiscard;
    }
}
