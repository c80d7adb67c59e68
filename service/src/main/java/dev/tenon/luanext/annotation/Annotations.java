package dev.tenon.luanext.annotation;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the annotations of one file. Once they are read they never change. */
public final class Annotations {
    /** For a file that has none. */
    public static final Annotations NONE = new Annotations();

    public static final Set<String> BUILT_IN_TYPES = Set.of(
            "nil",
            "any",
            "unknown",
            "boolean",
            "string",
            "number",
            "integer",
            "function",
            "table",
            "thread",
            "userdata",
            "lightuserdata",
            "self");

    final List<DocComment> comments = new ArrayList<>();
    final List<Tag.Declaration> declarations = new ArrayList<>();
    final List<Tag.Cast> casts = new ArrayList<>();
    final List<Tag.Switch> switches = new ArrayList<>();
    final List<DocType> written = new ArrayList<>();
    final Map<Integer, DocType> assertions = new HashMap<>();
    final Set<String> typeParameters = new HashSet<>();

    @Nullable
    String meta;

    boolean certain;
    boolean typed;

    /** A comment that cannot be read is prose, so this reports nothing. */
    public static Annotations of(SyntaxTree tree, Budget budget) {
        return tree.kind() == FileKind.PLAIN && tree.file().text().indexOf('@') >= 0
                ? new CommentReader(tree, budget).read()
                : NONE;
    }

    /** Whether they give anything a type. */
    public boolean isTyped() {
        return typed;
    }

    /** Whether they are surely LuaCATS. Otherwise a tag may be LDoc's, and a word in it no type at all. */
    public boolean isCertain() {
        return certain;
    }

    /** Whether the file only declares, and is never run. */
    public boolean isMeta() {
        return meta != null;
    }

    /** The name under which {@code @meta} offers the file to {@code require}, or nothing. */
    public String metaName() {
        return meta == null ? "" : meta;
    }

    /** In the order of their code. */
    public List<DocComment> comments() {
        return comments;
    }

    /** Those that are about the line that holds an offset. */
    public DocComment at(int offset) {
        int low = 0;
        int high = comments.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            DocComment comment = comments.get(middle);
            if (offset < comment.from) high = middle - 1;
            else if (offset >= comment.to) low = middle + 1;
            else return comment;
        }
        return DocComment.NONE;
    }

    public List<Tag.Declaration> declarations() {
        return declarations;
    }

    public List<Tag.Cast> casts() {
        return casts;
    }

    public List<Tag.Switch> switches() {
        return switches;
    }

    /** Each type that a tag has, in order. */
    public List<DocType> written() {
        return written;
    }

    /** What {@code @as} says of an expression. */
    public @Nullable DocType assertionOf(Expr expression) {
        return assertions.isEmpty() ? null : assertions.get(expression.end());
    }

    /** Whether anything in the file declares a type parameter of this name. */
    public boolean hasTypeParameter(String name) {
        return typeParameters.contains(name);
    }
}
