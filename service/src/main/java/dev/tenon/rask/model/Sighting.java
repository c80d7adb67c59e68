package dev.tenon.rask.model;

import dev.tenon.rask.syntax.Expr;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the checker knew when it met the name, or the call, that an editor asks about. */
public sealed interface Sighting {
    /**
     * A name on its own, in an expression or a pattern.
     *
     * @param wanted the type that its place asks for
     */
    record Name(
            TypeScope scope,
            List<Variable> locals,
            @Nullable Type wanted,
            boolean isPattern) implements Sighting {}

    /** A name that a pattern binds, which may be the start of a variant of the subject. */
    record Binding(Type subject) implements Sighting {}

    /** A name on its own, where a type or a trait is written. */
    record TypeName(TypeScope scope, boolean isTrait) implements Sighting {}

    /** A name after a value, or after a type, and a dot. */
    record Member(TypeScope scope, Type owner, boolean isStatic) implements Sighting {}

    /** The first name of an import, with those that it could be. */
    record Imported(Set<String> packages) implements Sighting {}

    /** A name after a package and a dot. */
    record InPackage(Namespace namespace) implements Sighting {}

    /** A field's name in a struct literal. */
    record Key(TypeScope scope, Type struct, Expr.Struct literal) implements Sighting {}

    /**
     * A call, with the types of its parameters and result.
     *
     * @param def null if a value or a variant is called
     * @param positions those of the parameters that have a name, where there is no definition
     */
    record Call(
            List<Expr.Arg> args, Type function, @Nullable FuncDef def, Map<String, Integer> positions)
            implements Sighting {}
}
