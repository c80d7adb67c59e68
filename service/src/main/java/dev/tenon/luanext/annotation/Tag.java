package dev.tenon.luanext.annotation;

import dev.tenon.luanext.syntax.Node;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one annotation says. Where it names something, its range is that of the name. */
public sealed interface Tag extends Node {
    /** The name of a parameter that stands for any number of them. */
    String REST = "...";

    /** Who may use a field. */
    enum Visibility {
        PUBLIC,
        PROTECTED,
        PRIVATE,
        PACKAGE
    }

    record Param(int start, int end, String name, boolean optional, DocType type) implements Tag {
        public boolean isRest() {
            return name.equals(REST);
        }
    }

    /** One result, or if it is repeated, any number of them. */
    record Return(int start, int end, boolean optional, boolean repeated, DocType type) implements Tag {}

    /** A named field has a string literal as its key. */
    record Field(int start, int end, DocType key, boolean optional, DocType type, Visibility visibility)
            implements Tag {
        public void forEachName(Consumer<DocType.Name> visit) {
            key.forEachName(visit);
            type.forEachName(visit);
        }
    }

    record Generic(
            int start, int end, String name, @Nullable DocType bound) implements Tag {}

    /** The name is a metamethod's, without its underscores. */
    record Operator(
            int start, int end, String name, @Nullable DocType operand, DocType result) implements Tag {}

    /** Something that has a name in the whole workspace. */
    sealed interface Declaration extends Tag {
        String name();
    }

    /** The last three lists hold the tags below it. */
    record ClassDeclaration(
            int start,
            int end,
            String name,
            List<String> attributes,
            List<Generic> generics,
            List<DocType> parents,
            List<Field> fields,
            List<Operator> operators,
            List<DocType.Function> calls)
            implements Declaration {}

    record AliasDeclaration(int start, int end, String name, List<Generic> generics, DocType type)
            implements Declaration {}

    record EnumDeclaration(int start, int end, String name, boolean ofKeys) implements Declaration {}

    /** {@code @cast}. The name is a variable's, or a dotted path from one. */
    record Cast(int start, int end, String name, List<Step> steps) implements Tag {
        /** What a step does with its type. */
        public enum Change {
            SET,
            ADD,
            REMOVE
        }

        public record Step(Change change, DocType type) {}
    }

    /** {@code @diagnostic}: the codes, or with none all of them, are turned on or off in a range. */
    record Switch(int start, int end, boolean enables, Set<String> codes) implements Tag {}
}
