package dev.tenon.rask.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern. */
public sealed interface Pat extends Node {
    record Wildcard(int start, int end) implements Pat {}

    record None(int start, int end) implements Pat {}

    /** One literal, or a range of them. */
    record Literal(Expr low, @Nullable Expr high, int start, int end) implements Pat {}

    record Tuple(List<Pat> parts, int start, int end) implements Pat {}

    /** A binding, variant, struct, constant or branch: only the subject's type tells which. */
    record Named(
            TypeExpr.Named name,
            @Nullable List<Pat> parts,
            @Nullable List<Field> fields,
            @Nullable Ident alias,
            int start,
            int end)
            implements Pat {
        /** Whether nothing follows the name. */
        public boolean isPlain() {
            return parts == null && fields == null && alias == null;
        }
    }

    /** A name that can only be a binding. */
    record Binding(Ident name, int start, int end) implements Pat {}

    record Or(List<Pat> choices, int start, int end) implements Pat {}

    record Field(Ident name, Pat pattern) {}
}
