package dev.tenon.rask.model;

import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Mode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function or method, with its signature. A type that the signature leaves out is a variable. */
public final class FuncDef extends Definition {
    /** A parameter other than {@code self}. */
    public record Param(Decl.Param syntax, Type type) {
        public String name() {
            return syntax.name().text();
        }

        public Mode mode() {
            return syntax.mode();
        }

        public boolean isOptional() {
            return syntax.fallback() != null;
        }
    }

    public final Decl.Func syntax;
    public final List<Param> params = new ArrayList<>();

    /** The types of its {@code using} clause, in order. */
    public final List<Type> contexts = new ArrayList<>(0);

    /** The type parameters in it: first those of its type or trait, then its own. */
    public TypeScope scope;

    public int outerParams;
    public Type result = Type.VOID;

    /** Whether other packages see it through a trait, whatever its header says. */
    public boolean ofTrait;

    /** Whether its signature holds variables, which its body and callers share. */
    public boolean open;

    public FuncDef(Unit unit, Decl.Func syntax) {
        super(unit, syntax.header(), syntax.name());
        this.syntax = syntax;
        this.scope = new TypeScope(unit);
    }

    public boolean isMethod() {
        return scope.self() != null;
    }

    public boolean hasSelf() {
        return isMethod()
                && !syntax.params().isEmpty()
                && syntax.params().get(0).name().text().equals("self");
    }

    /** The mode of {@code self}, written or inferred; null for a static method or a function. */
    public @Nullable Mode selfMode() {
        if (!hasSelf()) return null;
        Mode written = syntax.params().get(0).mode();
        return written == Mode.PLAIN && !header.isPublic() && syntax.summary().assignsSelf() ? Mode.MUTATE : written;
    }

    public List<TypeParam> typeParams() {
        return scope.params();
    }

    public int ownParams() {
        return typeParams().size() - outerParams;
    }

    public boolean infersResult() {
        return syntax.result() == null && syntax.summary().returnsValue();
    }

    /** Its type as a value, without {@code self}. */
    public Type type() {
        return Type.function(params.stream().map(Param::type).toList(), result);
    }

    @Override
    public boolean isPublic() {
        return ofTrait || super.isPublic();
    }
}
