package dev.tenon.rask.model;

import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Ident;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A struct, enum, new type, alias or trait. */
public final class TypeDef extends Definition {
    /** Which of those it is. */
    public enum Form {
        STRUCT,
        ENUM,
        NEWTYPE,
        ALIAS,
        TRAIT
    }

    /** A field of a struct, or the {@code value} of a new type. */
    public record Field(
            Ident name,
            Type type,
            Decl.Header header,
            @Nullable Expr fallback) {}

    /** A variant of an enum. The names are those of its payload, where it has named fields. */
    public record Variant(Decl.Variant syntax, int index, List<Type> payload, Map<String, Integer> names) {
        public String name() {
            return syntax.name().text();
        }
    }

    public final Form form;
    public final Decl.OfType syntax;
    public final List<TypeParam> params = new ArrayList<>(0);
    public final Map<String, Field> fields = new LinkedHashMap<>();
    public final Map<String, Variant> variants = new HashMap<>();
    public final List<Variant> variantsInOrder = new ArrayList<>(0);

    /** A trait's own methods. Those of types are in {@link Extensions}. */
    public final Map<String, FuncDef> methods = new LinkedHashMap<>();

    public final List<Type> supertraits = new ArrayList<>(0);

    /** The type as its own declaration sees it, with its parameters as arguments. */
    public final Type type;

    /** What an alias stands for, once that is known. */
    public @Nullable Type aliased;

    public @Nullable BuiltinTrait builtin;

    public TypeDef(Unit unit, Decl.OfType syntax) {
        super(unit, syntax.header(), syntax.name());
        this.syntax = syntax;
        this.form = formOf(syntax);
        for (Decl.TypeParam param : syntax.typeParams())
            params.add(new TypeParam(param.name().text(), params.size()));
        this.type = Type.of(this, List.copyOf(params));
    }

    private static Form formOf(Decl.OfType syntax) {
        if (syntax instanceof Decl.Naming naming) return naming.alias() ? Form.ALIAS : Form.NEWTYPE;
        if (syntax instanceof Decl.Trait) return Form.TRAIT;
        return syntax instanceof Decl.Struct ? Form.STRUCT : Form.ENUM;
    }

    public Type of(List<Type> args) {
        return args.isEmpty() ? type : Type.of(this, args);
    }

    public Type of(Type arg) {
        return Type.of(this, List.of(arg));
    }

    /** The type with a new variable for each parameter. */
    public Type fresh() {
        return of(Substitution.freshVariables(params.size()));
    }

    public boolean isDuck() {
        return syntax instanceof Decl.Trait trait && trait.duck();
    }
}
