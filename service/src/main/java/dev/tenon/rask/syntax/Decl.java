package dev.tenon.rask.syntax;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declaration at the top of a file. */
public sealed interface Decl {
    /** Who may use a declaration or member. */
    enum Visibility {
        PUBLIC,
        PACKAGE,
        PRIVATE
    }

    /** What stands before a declaration. The start is that of its first attribute or keyword. */
    record Header(Set<String> attributes, Visibility visibility, int start) {
        public boolean isPublic() {
            return visibility == Visibility.PUBLIC;
        }
    }

    /** The body is null where none is written. */
    record Func(
            Header header,
            Ident name,
            boolean unsafe,
            List<TypeParam> typeParams,
            List<Param> params,
            @Nullable TypeExpr result,
            List<Context> contexts,
            List<TypeParam> where,
            Expr.@Nullable Block body,
            Summary summary)
            implements Decl {}

    /** What the parser saw in the body of a function or closure, and callers need before that body is checked. */
    record Summary(boolean returnsValue, boolean returnsNothing, boolean assignsSelf) {}

    record Param(
            Mode mode,
            Ident name,
            @Nullable TypeExpr type,
            @Nullable Expr fallback) {}

    /** A type parameter with its bounds, or one part of a {@code where} clause. */
    record TypeParam(Ident name, List<TypeExpr.Named> bounds, boolean comptime) {}

    /** One part of a signature's {@code using} clause. */
    record Context(boolean frozen, @Nullable Ident name, TypeExpr type) {}

    /** A declaration that names a type or a trait. */
    sealed interface OfType extends Decl {
        Header header();

        Ident name();

        List<TypeParam> typeParams();
    }

    record Struct(
            Header header,
            Ident name,
            boolean union,
            List<TypeParam> typeParams,
            List<Field> fields,
            List<Func> methods)
            implements OfType {}

    record Field(
            Header header,
            Ident name,
            TypeExpr type,
            @Nullable Expr fallback) {}

    record Enumeration(
            Header header,
            Ident name,
            List<TypeParam> typeParams,
            @Nullable TypeExpr backing,
            List<Variant> variants,
            List<Func> methods)
            implements OfType {}

    record Variant(
            Ident name, List<Payload> payload, @Nullable BigInteger discriminant) {}

    record Payload(@Nullable Ident name, TypeExpr type) {}

    record Trait(
            Header header,
            Ident name,
            boolean duck,
            List<TypeParam> typeParams,
            List<TypeExpr> supertraits,
            List<Func> methods)
            implements OfType {}

    /** An alias, or a new type with the traits that it keeps. */
    record Naming(
            Header header,
            Ident name,
            boolean alias,
            List<TypeParam> typeParams,
            TypeExpr type,
            List<TypeExpr.Named> traits)
            implements OfType {}

    record Extend(Ident keyword, TypeExpr type, List<TypeExpr> traits, List<TypeParam> where, List<Func> methods)
            implements Decl {}

    record Const(Header header, Ident name, @Nullable TypeExpr type, Expr value) implements Decl {}

    /** One imported or exported name, or with {@code glob} all that a package has. */
    record Import(List<Ident> path, Ident name, boolean glob, boolean exported) implements Decl {}

    /** {@code import c}. */
    record ForeignImport(Ident name, int start, int end) implements Decl, Node {}

    /** A test, a benchmark, or the statements at the top of a file. */
    record Script(Expr.Block body, boolean test) implements Decl {}
}
