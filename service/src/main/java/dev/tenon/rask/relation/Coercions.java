package dev.tenon.rask.relation;

import dev.tenon.rask.model.BuiltinTrait;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeVar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a value of one type may stand where another is wanted, binding variables as needed. */
public final class Coercions {
    /** Where a value meets its target. Some places allow more than others. */
    public enum Site {
        PLAIN,
        ARGUMENT,
        RETURN
    }

    private final Rules rules;

    Coercions(Rules rules) {
        this.rules = rules;
    }

    public boolean coerce(Type from, Type to, Site site) {
        Type source = from.resolved();
        Type target = to.resolved();
        if (source == target || source == Type.NEVER) return true;
        if (source == Type.UNKNOWN) return rules.unifier.unify(source, target);
        boolean wraps = site == Site.RETURN && target.is(Type.Kind.RESULT);
        if (source.isUnsolved() && !wraps) return rules.unifier.unify(source, target);
        rules.budget.enter();
        boolean fits = switch (target.kind()) {
            case SCALAR ->
                source.is(Type.Kind.SCALAR)
                        ? source.scalar().widensTo(target.scalar())
                        : rules.unifier.unify(source, target);
            case OPTIONAL ->
                source == Type.NONE
                        || rules.unifier.unify(source, target)
                        || coerce(source, target.arg(0), site == Site.RETURN ? Site.PLAIN : site);
            case ANY -> rules.traits.satisfies(source, target);
            case RESULT -> betweenResults(source, target, wraps) || (wraps && wrap(source, target));
            case SLICE ->
                (site == Site.ARGUMENT && rules.library.isSequence(source))
                        ? rules.unifier.unify(source.arg(0), target.arg(0))
                        : rules.unifier.unify(source, target);
            case FUNCTION ->
                rules.unifier.unify(
                        neverReturns(source) ? Type.function(source.parameters(), target.returned()) : source, target);
            default -> rules.unifier.unify(source, target);
        };
        rules.budget.leave();
        return fits;
    }

    private static boolean neverReturns(Type type) {
        return type.is(Type.Kind.FUNCTION) && type.returned() == Type.NEVER;
    }

    private boolean betweenResults(Type source, Type target, boolean boxing) {
        if (!source.is(Type.Kind.RESULT) || !rules.unifier.couldUnify(source.arg(0), target.arg(0))) return false;
        return strayError(source.arg(1), target.arg(1), boxing) == null
                && rules.unifier.unify(source.arg(0), target.arg(0));
    }

    private boolean wrap(Type source, Type target) {
        Type error = target.arg(1);
        // A success that is still open would take anything, so the error side is asked first.
        boolean mayBeError = error.isUnsolved()
                ? source.is(Type.Kind.NAMED) && rules.traits.isError(source)
                : !source.is(Type.Kind.VAR);
        if (target.arg(0).isUnsolved() && mayBeError && errorFits(source, error)) return true;
        if (coerce(source, target.arg(0), Site.PLAIN)) return true;
        return (!error.isUnsolved() || rules.older || rules.traits.isError(source)) && errorFits(source, error);
    }

    /** Whether an error, or each of a union, may leave a function whose errors are the target. */
    public boolean errorFits(Type error, Type target) {
        return strayError(error, target, true) == null;
    }

    /**
     * The first error that is not among the target's, or null.
     *
     * @param boxing whether any error counts as a member where the target has {@code Error}
     */
    public @Nullable Type strayError(Type error, Type errors, boolean boxing) {
        Type source = error.resolved();
        Type target = errors.resolved();
        if (source == target || source == Type.NEVER) return null;
        if (target instanceof TypeVar variable) {
            List<Type> gathered = variable.gathered();
            if (gathered == null) return rules.unifier.unify(source, target) ? null : source;
            gathered.add(source);
            return null;
        }
        ErrorSet allowed = rules.unifier.errors(target);
        for (Type member : rules.unifier.errors(source).members()) if (!isAmong(member, allowed, boxing)) return member;
        return null;
    }

    private boolean isAmong(Type member, ErrorSet allowed, boolean boxing) {
        // Errors that are still being gathered belong to a function that calls itself.
        if (member instanceof TypeVar variable && variable.gathered() != null) return true;
        for (Type candidate : allowed.candidates(member)) if (rules.unifier.unify(member, candidate)) return true;
        if (!boxing) return false;
        if (!allowed.objectsOf(rules.library.trait(BuiltinTrait.ERROR)).isEmpty())
            return rules.older || rules.traits.isError(member);
        List<Type> only = allowed.members();
        return only.size() == 1 && only.get(0).is(Type.Kind.ANY) && rules.traits.satisfies(member, only.get(0));
    }
}
