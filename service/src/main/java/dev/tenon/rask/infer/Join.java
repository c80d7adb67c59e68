package dev.tenon.rask.infer;

import dev.tenon.rask.model.Scalar;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.Variable;
import dev.tenon.rask.relation.Coercions;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Node;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the branches of one expression. Where a type is asked for, each is held to it; otherwise they must agree. */
final class Join {
    private final Body body;
    private final Want want;
    private final boolean pushes;
    private final List<Typed> branches = new ArrayList<>(2);
    private final Map<Variable, Span> discarded = new LinkedHashMap<>();

    Join(Body body, Want want) {
        this.body = body;
        this.want = want;
        this.pushes = want.demands() && !want.type().resolved().is(Type.Kind.VAR);
    }

    /** Checks a value that is not one of several paths, such as an element. */
    Type add(Expr value) {
        Type type = body.check(value, pushes || !want.demands() ? want : Want.FREE);
        add(value, type);
        return type;
    }

    /** For a {@code break} with no value. */
    void addVoid(Node exit) {
        add(exit, pushes ? body.fits.coerce(exit, Type.VOID, want) : Type.VOID);
    }

    void add(Node value, Type type) {
        if (type.resolved() != Type.NEVER) branches.add(new Typed(value, type));
    }

    /** Checks one of several paths. What it discards is gone after the join, but not in the other paths. */
    Type addPath(Expr value) {
        List<Variable> log = body.locals.discarded;
        int mark = log.size();
        Type type = add(value);
        boolean goesOn = type.resolved() != Type.NEVER;
        while (log.size() > mark) {
            Variable variable = log.remove(log.size() - 1);
            if (goesOn) discarded.put(variable, Objects.requireNonNull(variable.discarded));
            variable.discarded = null;
        }
        return type;
    }

    Type result(Node whole) {
        discarded.forEach((variable, span) -> {
            variable.discarded = span;
            body.locals.discarded.add(variable);
        });
        if (branches.isEmpty()) return Type.NEVER;
        if (want.use() == Want.Use.NONE) return Type.VOID;
        if (pushes) return want.type();
        Type joined = agree();
        return want.demands() ? body.fits.coerce(whole, joined, want) : joined;
    }

    private Type agree() {
        Type joined = widestInteger();
        Typed first = branches.get(0);
        if (joined == null) joined = first.type();
        boolean unknown = false;
        for (Typed branch : branches) {
            Type type = body.solver.look(branch.type());
            unknown |= type == Type.UNKNOWN;
            if (widens(type, joined) && joined.resolved() != Type.UNKNOWN) continue;
            if (joined.resolved() == Type.UNKNOWN || widens(joined, type)) joined = type;
            else return disagree(branch, joined, first);
        }
        return unknown ? Type.UNKNOWN : joined;
    }

    private boolean widens(Type type, Type wider) {
        if (body.unifier.unify(type, wider)) return true;
        Type target = wider.resolved();
        return (target.is(Type.Kind.OPTIONAL) || target.isInteger())
                && body.rules.coercions.coerce(type, target, Coercions.Site.PLAIN);
    }

    /** The integer type that holds all the others, wherever it stands among the branches; null if the first is no integer. */
    private @Nullable Type widestInteger() {
        Scalar widest = null;
        for (Typed branch : branches) {
            Type type = branch.type().resolved();
            if (!type.isInteger()) return null;
            if (type.is(Type.Kind.SCALAR) && (widest == null || type.scalar().bits() > widest.bits()))
                widest = type.scalar();
        }
        for (Typed branch : branches) {
            Type type = branch.type().resolved();
            if (widest != null && type.is(Type.Kind.SCALAR) && !type.scalar().widensTo(widest)) return null;
        }
        return widest == null ? null : Type.of(widest);
    }

    private Type disagree(Typed branch, Type joined, Typed first) {
        return body.fits.mismatch(
                valueOf(branch.value()), branch.type().resolved(), Want.of(joined, body.span(valueOf(first.value()))));
    }

    /** The expression that gives a block its value. */
    private static Node valueOf(Node branch) {
        Node value = branch;
        while (value instanceof Expr.Block block && block.value() != null) value = block.value();
        return value;
    }
}
