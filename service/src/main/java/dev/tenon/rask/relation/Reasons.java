package dev.tenon.rask.relation;

import dev.tenon.diagnostic.Reason;
import dev.tenon.rask.model.BuiltinTrait;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeParam;
import dev.tenon.rask.model.TypePrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Walks two types that do not fit down to the parts that differ. It binds nothing. */
public final class Reasons {
    private static final int MOST_STEPS = 12;
    private static final int DEEPEST_PATH = 100;

    private final Rules rules;
    private final List<Reason> chain = new ArrayList<>();

    private Reasons(Rules rules) {
        this.rules = rules;
    }

    /** Outermost first; the last one is the cause. */
    public static List<Reason> of(Type source, Type target, Rules rules) {
        Reasons reasons = new Reasons(rules);
        reasons.atTop(source.resolved(), target.resolved());
        return reasons.chain;
    }

    private void atTop(Type source, Type wanted) {
        Type target = wanted;
        if (target.is(Type.Kind.OPTIONAL) && !source.isWrapper()) {
            while (target.is(Type.Kind.OPTIONAL)) target = target.arg(0);
            add("optional", "", source, wanted, "the value must fit the payload, " + target.quoted());
        }
        if (target.is(Type.Kind.ANY)) add("trait", "", source, target, lacking(source, target, rules));
        else if (source.is(Type.Kind.RESULT)
                && target.is(Type.Kind.RESULT)
                && rules.unifier.couldUnify(source.arg(0), target.arg(0))) errors(source, target);
        else descend(source, target);
    }

    private void errors(Type source, Type target) {
        ErrorSet allowed = rules.unifier.errors(target.arg(1));
        Type stray = source.arg(1);
        for (Type member : rules.unifier.errors(stray).members()) {
            if (allowed.candidates(member).stream().anyMatch(candidate -> rules.unifier.couldUnify(member, candidate)))
                continue;
            stray = member;
            break;
        }
        add(
                "error-set",
                ".error",
                stray,
                target.arg(1),
                "the error " + stray.quoted() + " is not among the target's errors, "
                        + target.arg(1).quoted());
    }

    private void descend(Type outerSource, Type outerTarget) {
        Type source = outerSource;
        Type target = outerTarget;
        StringBuilder at = new StringBuilder();
        int depth = 0;
        for (int part = differingPart(source, target);
                part >= 0 && depth < DEEPEST_PATH;
                part = differingPart(source, target)) {
            if (depth++ < MOST_STEPS)
                add(
                        ruleOf(source),
                        at.toString(),
                        source,
                        target,
                        partName(source, part) + " must be the same type on both sides");
            at.append(pathOf(source, part));
            source = source.arg(part);
            target = target.arg(part);
        }
        cause(at.toString(), source, target, depth > 0);
    }

    /** The index of the first argument that does not unify, or -1 if the two differ in themselves. */
    private int differingPart(Type source, Type target) {
        if (source.head() != target.head()
                || source.args().size() != target.args().size()
                || source.is(Type.Kind.UNION)) return -1;
        for (int i = 0; i < source.args().size(); i++)
            if (!rules.unifier.couldUnify(source.arg(i), target.arg(i))) return i;
        return -1;
    }

    private static String ruleOf(Type type) {
        return type.is(Type.Kind.NAMED) || type.is(Type.Kind.ANY)
                ? "type-argument"
                : type.kind().name().toLowerCase(Locale.ROOT);
    }

    private static String pathOf(Type type, int part) {
        return switch (type.kind()) {
            case TUPLE -> "." + part;
            case ARRAY, SLICE -> "[]";
            case OPTIONAL -> "?";
            case POINTER -> "*";
            case RESULT -> part == 0 ? ".success" : ".error";
            case FUNCTION -> part == type.args().size() - 1 ? "()" : "(" + part + ")";
            default -> "<" + type.def().params.get(part).name + ">";
        };
    }

    private static String partName(Type type, int part) {
        return switch (type.kind()) {
            case TUPLE -> "part " + part + " of the tuple";
            case ARRAY, SLICE -> "the element";
            case OPTIONAL -> "the payload";
            case POINTER -> "what is pointed at";
            case RESULT -> part == 0 ? "the success" : "the error";
            case FUNCTION -> part == type.args().size() - 1 ? "the result" : "parameter " + (part + 1);
            default ->
                "the argument " + Reporter.quote(type.def().params.get(part).name) + " of "
                        + Reporter.quote(type.def().name);
        };
    }

    private void cause(String at, Type source, Type target, boolean nested) {
        boolean alike = source.head() == target.head();
        if (source.is(Type.Kind.SCALAR) && target.is(Type.Kind.SCALAR) && source.isInteger() && target.isInteger()) {
            if (nested && source.scalar().widensTo(target.scalar()))
                add(
                        "invariance",
                        at,
                        source,
                        target,
                        source.quoted() + " widens to " + target.quoted()
                                + " only on its own, not inside another type");
            else add("integer-range", at, source, target, target.quoted() + " cannot hold every " + source.quoted());
        } else if (source.isNumber() && target.isNumber())
            add(
                    "number-kind",
                    at,
                    source,
                    target,
                    source.quoted() + " does not become " + target.quoted() + " without a conversion");
        else if (alike && source.is(Type.Kind.ARRAY) && source.length() != target.length())
            add(
                    "array-length",
                    at,
                    source,
                    target,
                    "the lengths differ: " + source.length() + " and " + target.length());
        else if (alike && source.args().size() != target.args().size() && !source.is(Type.Kind.UNION))
            add(
                    "arity",
                    at,
                    source,
                    target,
                    "the number of " + (source.is(Type.Kind.TUPLE) ? "parts" : "parameters") + " differs");
        else if (!nested && !alike && source.isWrapper())
            add(
                    "unwrap",
                    at,
                    source,
                    target,
                    source.is(Type.Kind.OPTIONAL)
                            ? "it may be 'none': unwrap it with '??', '!' or 'if x? as v'"
                            : "it may be an error: unwrap it with 'try', 'catch' or '!'");
        else if (!nested && target.is(Type.Kind.RESULT))
            add("wrap", at, source, target, "only 'return' wraps a value in a result");
        else if (source.is(TypeDef.Form.NEWTYPE) || target.is(TypeDef.Form.NEWTYPE))
            add("new-type", at, source, target, "a new type is not the type that it wraps, nor any other");
        else if (source.is(Type.Kind.PARAM) || target.is(Type.Kind.PARAM))
            add(
                    "type-parameter",
                    at,
                    source,
                    target,
                    "a type parameter may stand for any type, so it matches only itself");
        else
            add(
                    "different-types",
                    at,
                    source,
                    target,
                    source.quoted() + " and " + target.quoted() + " are different types");
    }

    /** Why a type does not have a trait. */
    public static String lacking(Type type, Type trait, Rules rules) {
        String head = type.quoted() + " does not satisfy '" + TypePrinter.trait(trait) + "'";
        BuiltinTrait builtin = trait.def().builtin;
        if (type instanceof TypeParam param)
            return head + ": add the bound '" + param + ": " + TypePrinter.trait(trait) + "'";
        if (builtin == null) {
            Traits.Shortfall shortfall = rules.traits.shortfall(type, trait);
            if (shortfall != null) return head + ": " + shortfall.difference();
            return head
                    + (rules.traits.stated(type).stream().anyMatch(stated -> stated.is(trait.def()))
                            ? ": the 'where' clause of its 'extend' does not hold"
                            : ": it has the methods, but no 'extend " + type + " with " + TypePrinter.trait(trait)
                                    + "'");
        }
        Type offender = switch (builtin) {
            case EQUAL, COMPARABLE, HASHABLE, DEFAULT, ENCODE, DECODE -> rules.derivation.offender(type, builtin);
            default -> null;
        };
        return offender == null || offender == type ? head : head + ", because it holds " + offender.quoted();
    }

    private void add(String rule, String at, Type source, Type target, String message) {
        chain.add(new Reason(rule, at, source.toString(), target.toString(), message));
    }
}
