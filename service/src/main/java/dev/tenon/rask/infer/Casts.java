package dev.tenon.rask.infer;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.rask.model.BuiltinTrait;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Scalar;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.relation.Reasons;
import dev.tenon.rask.resolve.TypeResolver;
import dev.tenon.rask.syntax.Expr;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code as}, which must lose nothing, and the methods that convert numbers with loss. */
final class Casts {
    private static final Set<String> CONVERSIONS = Set.of("to", "wrap", "clamp", "round", "floor", "ceil");

    private final Body body;

    Casts(Body body) {
        this.body = body;
    }

    Type cast(Expr.Cast cast) {
        Type source = body.infer(cast.value());
        Type target = body.resolve(cast.type());
        boolean unsafe = body.unsafe;
        Type known = body.solver.look(source);
        if (known.is(Type.Kind.VAR)) {
            body.solver.until(known, type -> false, type -> allows(cast, type, target, unsafe), null);
            return target;
        }
        return allows(cast, known, target, unsafe) ? target : Type.UNKNOWN;
    }

    private boolean allows(Expr.Cast cast, Type source, Type target, boolean unsafe) {
        if (source.fitsAll() || body.unifier.unify(source, target)) return true;
        if (target.is(Type.Kind.ANY)) {
            if (body.rules.traits.satisfies(source, target)) return true;
            body.error(RaskCode.UNSATISFIED_BOUND, cast, Reasons.lacking(source, target, body.rules));
            return false;
        }
        String what = source.quoted() + " cannot be cast to " + target.quoted();
        if (isScalar(source) && isScalar(target)) {
            if (body.unit.older() || losesNothing(source.scalar(), target.scalar())) return true;
            body.error(CommonCode.INVALID_CAST, cast, what + advice(source, target));
            return false;
        }
        boolean representable =
                source.is(TypeDef.Form.ENUM) || source.is(TypeDef.Form.NEWTYPE) || source.is(Type.Kind.POINTER);
        boolean generic = isNumeric(source) && isNumeric(target);
        if (unsafe || generic || (representable && target.isInteger())) return true;
        body.error(CommonCode.INVALID_CAST, cast, what + " outside an 'unsafe' block");
        return false;
    }

    private static boolean isScalar(Type type) {
        return type.is(Type.Kind.SCALAR) && type != Type.STRING;
    }

    private static boolean losesNothing(Scalar source, Scalar target) {
        if (source == Scalar.CHAR) return target.isInteger() && target.bits() >= Scalar.CHAR.bits();
        return source.widensTo(target)
                || (source.isInteger() && target.isFloat())
                || (source == Scalar.F32 && target == Scalar.F64);
    }

    private static String advice(Type source, Type target) {
        if (source.isInteger() && target.isInteger())
            return " without loss: use '.to<" + target + ">()', '.wrap<" + target + ">()' or '.clamp<" + target
                    + ">()'";
        if (source.isFloat() && target.isNumber()) return " without loss: use '.round<" + target + ">()'";
        return source.isInteger() && target == Type.CHAR ? ": use 'char.from_u32'" : "";
    }

    static boolean isConversion(Expr.MethodCall call) {
        return !call.typeArgs().isEmpty() && CONVERSIONS.contains(call.name().text());
    }

    boolean isNumeric(Type type) {
        return type.isNumber() || !body.unifier.numericBounds(type).isEmpty();
    }

    Type convert(Expr.MethodCall call, Type receiver, CallSite site) {
        String name = call.name().text();
        if (body.arguments.positional(site, List.of(), Map.of(), Type.VOID, Want.Use.ARGUMENT) == Type.UNKNOWN)
            return Type.UNKNOWN;
        if (call.typeArgs().size() != 1)
            return body.report(TypeResolver.countError(name, 1, call.typeArgs().size(), body.span(call.name())));
        Type target = body.resolve(call.typeArgs().get(0));
        if (target == Type.UNKNOWN) return target;
        if (receiver.is(Type.Kind.VAR)) body.solver.whenFinal(receiver, source -> converts(call, source, target));
        else if (!converts(call, receiver, target)) return Type.UNKNOWN;
        boolean total = name.equals("wrap")
                || name.equals("clamp")
                || (name.equals("round") && isOf(target, BuiltinTrait.FLOAT));
        return total ? target : Type.result(target, body.library.type("ConvertError").type);
    }

    private boolean isOf(Type type, BuiltinTrait kind) {
        return (kind == BuiltinTrait.FLOAT ? type.isFloat() : type.isInteger())
                || body.unifier.numericBounds(type).contains(kind);
    }

    private boolean converts(Expr.MethodCall call, Type source, Type target) {
        String name = call.name().text();
        boolean floatToInteger = isOf(source, BuiltinTrait.FLOAT) && isOf(target, BuiltinTrait.INTEGER);
        String needs = switch (name) {
            case "to" -> isNumeric(target) ? null : "a number to a number";
            case "wrap", "clamp" ->
                isOf(source, BuiltinTrait.INTEGER) && isOf(target, BuiltinTrait.INTEGER)
                        ? null
                        : "an integer to an integer";
            case "round" ->
                floatToInteger || isOf(target, BuiltinTrait.FLOAT)
                        ? null
                        : "a float to an integer, or a number to a float";
            default -> floatToInteger ? null : "a float to an integer";
        };
        if (needs != null)
            body.error(
                    CommonCode.INVALID_CAST,
                    call,
                    "'" + name + "' converts " + needs + ", not " + source.quoted() + " to " + target.quoted());
        return needs == null;
    }
}
