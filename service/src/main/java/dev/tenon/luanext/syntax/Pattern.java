package dev.tenon.luanext.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a declaration, a parameter or a match arm takes apart. */
public sealed interface Pattern extends Node {

    Kind kind();

    /** Visits each name that it gives a value. */
    default void forEachName(Consumer<Expr.Name> visit) {
        if (this instanceof Bind bind) visit.accept(bind.name());
        else if (this instanceof Template template) template.holes().forEach(visit);
        else if (this instanceof Either either)
            either.alternatives().forEach(alternative -> alternative.forEachName(visit));
        else if (this instanceof Array array) forEachName(array.entries(), array.rest(), visit);
        else if (this instanceof Shape shape) forEachName(shape.entries(), shape.rest(), visit);
    }

    private static void forEachName(List<Entry> entries, Expr.@Nullable Name rest, Consumer<Expr.Name> visit) {
        entries.forEach(entry -> entry.pattern().forEachName(visit));
        if (rest != null) visit.accept(rest);
    }

    /** One constant for each record. */
    enum Kind {
        BIND,
        WILDCARD,
        VALUE,
        TEMPLATE,
        ARRAY,
        SHAPE,
        EITHER
    }

    /** Only in a match has it a type. */
    record Bind(
            int start, int end, Expr.Name name, @Nullable TypeNode type) implements Pattern {
        @Override
        public Kind kind() {
            return Kind.BIND;
        }
    }

    record Wildcard(int start, int end) implements Pattern {
        @Override
        public Kind kind() {
            return Kind.WILDCARD;
        }
    }

    /** A literal or an enum member. */
    record Value(int start, int end, Expr value) implements Pattern {
        @Override
        public Kind kind() {
            return Kind.VALUE;
        }
    }

    record Template(int start, int end, List<String> texts, List<Expr.Name> holes) implements Pattern {
        @Override
        public Kind kind() {
            return Kind.TEMPLATE;
        }
    }

    record Array(int start, int end, List<Entry> entries, Expr.@Nullable Name rest) implements Pattern {
        @Override
        public Kind kind() {
            return Kind.ARRAY;
        }
    }

    /** An object pattern. */
    record Shape(int start, int end, List<Entry> entries, Expr.@Nullable Name rest) implements Pattern {
        @Override
        public Kind kind() {
            return Kind.SHAPE;
        }
    }

    record Either(int start, int end, List<Pattern> alternatives) implements Pattern {
        @Override
        public Kind kind() {
            return Kind.EITHER;
        }
    }

    /** An array pattern's entries have no key. */
    record Entry(
            @Nullable Expr key,
            boolean computed,
            Pattern pattern,
            @Nullable Expr fallback) {}
}
