package dev.tenon.luanext.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as it is written. */
public sealed interface TypeNode extends Node {
    /** From the same sequence as {@link Expr#id}. */
    int id();

    Kind kind();

    /** One constant for each record. */
    enum Kind {
        REFERENCE,
        LITERAL,
        ANY_FUNCTION,
        TEMPLATE,
        UNION,
        INTERSECTION,
        NILABLE,
        ARRAY,
        TUPLE,
        VARIADIC,
        SHAPE,
        FUNCTION,
        KEY_OF,
        INDEXED,
        CONDITIONAL,
        INFER,
        MAPPED,
        QUERY,
        PREDICATE
    }

    record Reference(int id, int start, int end, List<Expr.Name> path, List<TypeNode> arguments) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.REFERENCE;
        }
    }

    record Literal(int id, int start, int end, Expr.Literal value) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.LITERAL;
        }
    }

    /** The word {@code function}. */
    record AnyFunction(int id, int start, int end) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.ANY_FUNCTION;
        }
    }

    record Template(int id, int start, int end, List<String> texts, List<TypeNode> holes) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.TEMPLATE;
        }
    }

    record Union(int id, int start, int end, List<TypeNode> members) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.UNION;
        }
    }

    record Intersection(int id, int start, int end, List<TypeNode> parts) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.INTERSECTION;
        }
    }

    record Nilable(int id, int start, int end, TypeNode inner) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.NILABLE;
        }
    }

    record Array(int id, int start, int end, TypeNode element) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.ARRAY;
        }
    }

    /** In parentheses it is a value list where a result stands. */
    record Tuple(int id, int start, int end, List<TypeNode> elements, boolean parenthesized) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.TUPLE;
        }
    }

    record Variadic(int id, int start, int end, TypeNode inner) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.VARIADIC;
        }
    }

    /** An object type. */
    record Shape(int id, int start, int end, List<Member> members) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.SHAPE;
        }
    }

    record Function(int id, int start, int end, Expr.Function function) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.FUNCTION;
        }
    }

    record KeyOf(int id, int start, int end, TypeNode operand) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.KEY_OF;
        }
    }

    record Indexed(int id, int start, int end, TypeNode object, TypeNode key) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.INDEXED;
        }
    }

    record Conditional(
            int id, int start, int end, TypeNode checked, TypeNode bound, TypeNode whenTrue, TypeNode whenFalse)
            implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.CONDITIONAL;
        }
    }

    record Infer(int id, int start, int end, Expr.Name name) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.INFER;
        }
    }

    record Mapped(
            int id,
            int start,
            int end,
            Expr.Name parameter,
            TypeNode keys,
            TypeNode value,
            Change readonly,
            Change optional)
            implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.MAPPED;
        }
    }

    record Query(int id, int start, int end, Expr value) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.QUERY;
        }
    }

    record Predicate(
            int id,
            int start,
            int end,
            boolean asserts,
            Expr.Name parameter,
            @Nullable TypeNode type) implements TypeNode {
        @Override
        public Kind kind() {
            return Kind.PREDICATE;
        }
    }

    /** What a mapped type does to a modifier. */
    enum Change {
        KEEP,
        ADD,
        REMOVE
    }
}
