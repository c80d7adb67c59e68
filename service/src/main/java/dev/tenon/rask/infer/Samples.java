package dev.tenon.rask.infer;

import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Scalar;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.relation.Method;
import dev.tenon.rask.relation.Rules;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes a value of a type, leaning towards what another type lacks. It only proposes: {@link Witnesses} decides. */
final class Samples {
    private static final int MOST_PARTS = 40;
    private static final int LONGEST = 300;

    /** Tried in this order. */
    enum Style {
        /** Plain literals, which take their type from where they stand. */
        PLAIN,
        /** Values that have exactly the type, wherever they stand. */
        EXACT
    }

    private final Rules rules;
    private final boolean exact;
    private final Set<TypeDef> entered = new HashSet<>();
    private int parts;

    Samples(Rules rules, Style style) {
        this.rules = rules;
        this.exact = style == Style.EXACT;
    }

    @Nullable
    String of(Type source, Type target) {
        String text = value(source, target);
        return text == null || text.length() > LONGEST ? null : text;
    }

    private @Nullable String value(Type source, Type against) {
        if (++parts > MOST_PARTS) return null;
        Type type = source.resolved();
        Type other = against.resolved();
        return switch (type.kind()) {
            case VOID -> "()";
            case NONE -> "none";
            case POINTER -> "null";
            case SCALAR -> scalar(type.scalar(), other);
            case TUPLE -> wrap("(", all(type.args(), other.head() == type.head() ? other.args() : List.of()), ")");
            case ARRAY -> wrap("[", element(type, other), "; " + Math.max(type.length(), 0) + "]");
            case SLICE -> wrap("[", element(type, other), exact ? "][..]" : "]");
            case OPTIONAL ->
                !other.is(Type.Kind.OPTIONAL)
                        ? "none"
                        : exact ? wrap("[", element(type, other), "].first()") : element(type, other);
            case RESULT -> result(type, other);
            case FUNCTION -> closure(type, other);
            case NAMED -> named(type, other);
            default -> null;
        };
    }

    private static @Nullable String wrap(String before, @Nullable String inner, String after) {
        return inner == null ? null : before + inner + after;
    }

    private @Nullable String element(Type type, Type other) {
        return value(type.arg(0), other.args().isEmpty() ? Type.UNKNOWN : other.arg(0));
    }

    private @Nullable String all(List<Type> types, List<Type> others) {
        StringJoiner joined = new StringJoiner(", ");
        for (int i = 0; i < types.size(); i++) {
            String part = value(types.get(i), i < others.size() ? others.get(i) : Type.UNKNOWN);
            if (part == null) return null;
            joined.add(part);
        }
        return joined.toString();
    }

    private String scalar(Scalar scalar, Type against) {
        String suffix = exact ? scalar.text() : "";
        Type other = against.is(Type.Kind.OPTIONAL) ? against.arg(0) : against;
        if (scalar.isFloat()) return "0.5" + suffix;
        if (!scalar.isInteger()) return scalar == Scalar.BOOL ? "true" : scalar == Scalar.CHAR ? "'a'" : "\"\"";
        if (exact || !other.is(Type.Kind.SCALAR) || !other.isInteger() || scalar.widensTo(other.scalar()))
            return "0" + suffix;
        return scalar.isSigned() && !other.scalar().isSigned()
                ? "-1"
                : other.scalar().largest().add(BigInteger.ONE).toString();
    }

    private @Nullable String result(Type type, Type other) {
        boolean alike = other.is(Type.Kind.RESULT);
        if (alike && !rules.unifier.couldUnify(type.arg(0), other.arg(0)))
            return wrap("Ok(", element(type, other), ")");
        Type stray = alike ? rules.coercions.strayError(type.arg(1), other.arg(1), false) : null;
        List<Type> errors =
                rules.unifier.errors(stray == null ? type.arg(1) : stray).members();
        String error = errors.isEmpty() ? null : wrap("Err(", value(errors.get(0), Type.UNKNOWN), ")");
        return error != null ? error : wrap("Ok(", element(type, other), ")");
    }

    private @Nullable String closure(Type type, Type other) {
        StringJoiner params = new StringJoiner(", ", "|", "| ");
        parts += type.args().size();
        if (parts > MOST_PARTS) return null;
        for (int i = 0; i < type.parameters().size(); i++) params.add("p" + i + ": " + type.arg(i));
        if (type.returned() == Type.VOID) return params + (exact ? "-> void {}" : "{}");
        String result = Objects.requireNonNullElse(
                value(type.returned(), other.is(Type.Kind.FUNCTION) ? other.returned() : Type.UNKNOWN), "todo()");
        return exact ? params + "-> " + type.returned() + " { " + result + " }" : params + result;
    }

    private @Nullable String named(Type type, Type other) {
        TypeDef def = type.def();
        if (type.is(rules.library.vec) && !exact) return wrap("[", element(type, other), "]");
        if (def.isLibrary() && def.form == TypeDef.Form.STRUCT) return library(type, other);
        if (!entered.add(def)) return null;
        String name = exact ? type.expanded().toString() : def.name;
        String text = def.form == TypeDef.Form.ENUM ? variant(type, name) : struct(type, other, name);
        entered.remove(def);
        return text;
    }

    private @Nullable String library(Type type, Type other) {
        if (type.is(rules.library.handle))
            return wrap(rules.library.pool.of(type.arg(0)) + ".new().insert(", element(type, other), ")");
        for (Map.Entry<String, List<FuncDef>> entry :
                rules.library.extensions.ownMethods(type).entrySet()) {
            FuncDef maker = entry.getValue().get(0);
            if (maker.hasSelf() || !maker.result.is(type.def())) continue;
            List<Type> params = rules.methods
                    .instantiate(new Method(maker, type, null))
                    .applyAll(maker.type().parameters());
            params.replaceAll(param -> param.is(rules.library.anyInteger) ? Type.of(Scalar.U64) : param);
            return wrap(type.expanded() + "." + maker.name + "(", all(params, List.of()), ")");
        }
        return null;
    }

    private @Nullable String variant(Type type, String name) {
        for (TypeDef.Variant variant : type.def().variantsInOrder) {
            if (variant.payload().isEmpty()) return name + "." + variant.name();
            String payload = all(Substitution.of(type, rules.budget).applyAll(variant.payload()), List.of());
            if (payload != null || parts > MOST_PARTS) return wrap(name + "." + variant.name() + "(", payload, ")");
        }
        return null;
    }

    private @Nullable String struct(Type type, Type other, String name) {
        StringJoiner fields = new StringJoiner(", ", name + " { ", " }").setEmptyValue(name + " {}");
        for (TypeDef.Field field : type.def().fields.values()) {
            rules.budget.spend();
            if (field.fallback() != null) continue;
            Type against =
                    other.is(type.def()) ? Substitution.of(other, rules.budget).apply(field.type()) : Type.UNKNOWN;
            String text = field.type().hasVars()
                    ? null
                    : value(Substitution.of(type, rules.budget).apply(field.type()), against);
            if (text == null) return null;
            if (type.is(TypeDef.Form.NEWTYPE)) return name + "(" + text + ")";
            fields.add(field.name().text() + ": " + text);
        }
        return fields.toString();
    }
}
