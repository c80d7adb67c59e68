package dev.tenon.rask.infer;

import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Scalar;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Numbers, strings, tuples, arrays and ranges. */
final class Literals {
    private final Body body;

    Literals(Body body) {
        this.body = body;
    }

    Type integer(Expr.Int literal, Want want) {
        Type core = want.demands() ? want.core() : null;
        if (!literal.suffix().isEmpty())
            return inRange(literal, literal.value(), Type.of(Scalar.ofSuffix(literal.suffix())));
        if (core != null && core.is(Type.Kind.SCALAR) && core.isNumber())
            return inRange(literal, literal.value(), core);
        return open(literal, literal.value());
    }

    /** An integer whose type its uses decide. */
    Type open(Node literal, BigInteger value) {
        TypeVar variable = body.solver.literal(TypeVar.integer(value));
        // Every integer type holds the numbers from 0 to 127.
        if (value.signum() < 0 || !Scalar.I8.holds(value))
            body.solver.whenFinal(variable, type -> inRange(literal, value, type));
        return variable;
    }

    Type inRange(Node literal, BigInteger value, Type type) {
        if (!type.is(Type.Kind.SCALAR) || !type.isInteger() || type.scalar().holds(value)) return type;
        Scalar scalar = type.scalar();
        return body.error(
                RaskCode.LITERAL_RANGE,
                literal,
                value + " does not fit " + type.quoted() + ", which holds " + scalar.smallest() + " to "
                        + scalar.largest());
    }

    Type real(Expr.Real literal) {
        Type type = literal.suffix().isEmpty()
                ? body.solver.literal(new TypeVar(TypeVar.Sort.FLOAT))
                : Type.of(Scalar.ofSuffix(literal.suffix()));
        if (Float.isInfinite((float) literal.value()))
            body.solver.whenFinal(type, known -> {
                if (known == Type.of(Scalar.F32) || Double.isInfinite(literal.value()))
                    body.error(RaskCode.LITERAL_RANGE, literal, "this number is too large for " + known.quoted());
            });
        return type;
    }

    static Type atom(Expr.Atom atom) {
        return switch (atom.token()) {
            case CHAR -> Type.CHAR;
            case NONE -> Type.optional(new TypeVar());
            case NULL -> Type.pointer(new TypeVar());
            default -> Type.BOOL;
        };
    }

    Type text(Expr.Text text) {
        for (Expr.Hole hole : text.holes()) {
            Type type = body.infer(hole.value());
            if (!hole.debug()) body.fits.requireDisplayable(hole.value(), type);
        }
        return Type.STRING;
    }

    Type tuple(Expr.Tuple tuple, Want want) {
        Type core = want.core();
        boolean shaped = core != null
                && core.is(Type.Kind.TUPLE)
                && core.args().size() == tuple.parts().size();
        List<Type> parts = new ArrayList<>(tuple.parts().size());
        for (Expr part : tuple.parts()) {
            Type target = core != null && shaped ? core.arg(parts.size()) : null;
            Type type = body.check(part, target == null ? Want.FREE : new Want(target, Want.Use.PART, want.declared()));
            parts.add(target == null ? type : target);
        }
        return Type.tuple(parts);
    }

    Type array(Expr.Array array, Want want) {
        return sequence(array, array.elements(), array.elements().size(), want);
    }

    Type repeat(Expr.Repeat repeat, Want want) {
        Type type = sequence(
                repeat,
                List.of(repeat.element()),
                repeat.count() instanceof Expr.Int count ? count.asLength() : Type.ANY_LENGTH,
                want);
        body.fits.requireInteger(repeat.count(), body.infer(repeat.count()), RaskCode.TYPE_MISMATCH);
        return type;
    }

    private Type sequence(Expr literal, List<Expr> elements, long length, Want want) {
        Type core = want.core();
        Type target = core != null && body.library.isSequence(core) ? core : null;
        Type asked = target != null ? target.arg(0) : core == Type.UNKNOWN ? core : null;
        Join join = new Join(body, asked == null ? Want.FREE : Want.of(asked, want.declared()));
        for (Expr value : elements) join.add(value);
        Type joined = join.result(literal);
        if (joined == Type.UNKNOWN) return joined;
        if (target != null) return target.is(Type.Kind.ARRAY) ? Type.array(target.arg(0), length) : target;
        return Type.array(joined == Type.NEVER ? new TypeVar() : joined.resolved(), length);
    }

    Type range(Expr.Range range) {
        Join ends = new Join(body, Want.FREE);
        if (range.low() != null) ends.add(range.low());
        if (range.high() != null) ends.add(range.high());
        Type end = ends.result(range);
        return body.library.range.of(end == Type.NEVER ? open(range, BigInteger.ZERO) : end);
    }
}
