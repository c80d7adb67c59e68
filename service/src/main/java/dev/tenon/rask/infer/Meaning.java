package dev.tenon.rask.infer;

import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.relation.Method;
import dev.tenon.rask.syntax.TypeExpr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name, or a path of names, stands for. Only some meanings are values. */
sealed interface Meaning {
    Meaning UNKNOWN = new Value(Type.UNKNOWN);

    record Value(Type type) implements Meaning {}

    record OfType(Type type) implements Meaning {}

    record OfPackage(Namespace namespace) implements Meaning {}

    /** A function, or a static method with the type that it was reached through. */
    record Func(
            FuncDef def, List<TypeExpr> typeArgs, @Nullable Method method) implements Meaning {}

    record Variant(Type owner, TypeDef.Variant variant) implements Meaning {}

    /** {@code Some}, {@code None}, {@code Ok} or {@code Err}, with the optional or result that it builds. */
    record Wrapper(String name, Type type) implements Meaning {
        /** Null for any other name. */
        static @Nullable Wrapper named(String name) {
            return switch (name) {
                case "Some", "None" -> new Wrapper(name, Type.optional(new TypeVar()));
                case "Ok", "Err" -> new Wrapper(name, Type.result(new TypeVar(), new TypeVar()));
                default -> null;
            };
        }

        boolean isEmpty() {
            return name.equals("None");
        }

        boolean isError() {
            return name.equals("Err");
        }
    }
}
