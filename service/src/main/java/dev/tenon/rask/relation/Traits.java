package dev.tenon.rask.relation;

import dev.tenon.rask.model.BuiltinTrait;
import dev.tenon.rask.model.Extensions;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeParam;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.syntax.Mode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which traits a type has. */
public final class Traits {
    private record Question(Type type, Type trait) {}

    private final Rules rules;
    private final Map<Type, List<Type>> lineages = new HashMap<>();
    private final Map<Question, Boolean> answers = new HashMap<>();

    Traits(Rules rules) {
        this.rules = rules;
    }

    /** A trait and all its supertraits, each once. Empty for a trait that is unknown. */
    public List<Type> lineage(Type trait) {
        if (!trait.is(Type.Kind.ANY)) return List.of();
        if (trait.def().supertraits.isEmpty()) return List.of(trait);
        List<Type> known = lineages.get(trait);
        if (known != null) return known;
        List<Type> all = new ArrayList<>(List.of(trait));
        Set<TypeDef> seen = new HashSet<>(Set.of(trait.def()));
        for (int i = 0; i < all.size(); i++)
            for (Type parent : Substitution.of(all.get(i), rules.budget)
                    .applyAll(all.get(i).def().supertraits))
                if (parent.is(Type.Kind.ANY) && seen.add(parent.def())) all.add(parent);
        rules.budget.retain(8L * all.size());
        lineages.put(trait, all);
        return all;
    }

    /** The traits that a type is said to have, by a bound or an {@code extend}, whether or not its conditions hold. */
    List<Type> stated(Type type) {
        if (type instanceof TypeParam param) return param.bounds;
        List<Type> traits = new ArrayList<>(0);
        if (type.is(Type.Kind.ANY)) traits.add(type);
        for (Extensions.Conformance conformance : rules.extensions.conformances(type)) {
            Substitution substitution = match(conformance, type);
            if (substitution != null) traits.add(substitution.apply(conformance.trait()));
        }
        if (type.isNumber())
            traits.add(rules.library.trait(type.isInteger() ? BuiltinTrait.INTEGER : BuiltinTrait.FLOAT));
        return traits;
    }

    /** Whether one of a type's traits could not be resolved, so that it may have any method. */
    public boolean hasUnknownTrait(Type type) {
        for (Type trait : stated(type)) {
            if (trait == Type.UNKNOWN) return true;
            for (Type ancestor : lineage(trait)) if (ancestor.def().supertraits.contains(Type.UNKNOWN)) return true;
        }
        return false;
    }

    private @Nullable Substitution match(Extensions.Conformance conformance, Type type) {
        rules.budget.spend();
        Substitution substitution = new Substitution(
                conformance.params(),
                Substitution.freshVariables(conformance.params().size()),
                rules.budget);
        return rules.unifier.unify(substitution.apply(conformance.self()), type) ? substitution : null;
    }

    public boolean has(Type type, BuiltinTrait trait) {
        return satisfies(type, rules.library.trait(trait));
    }

    /** Whether a type may be the error of a result. */
    public boolean isError(Type type) {
        return type == Type.NONE || type.is(Type.Kind.PARAM) || has(type, BuiltinTrait.ERROR);
    }

    public boolean satisfies(Type subject, Type trait) {
        Type type = subject.resolved();
        if (type.fitsAll() || type.isUnsolved() || !trait.is(Type.Kind.ANY)) return true;
        if (type instanceof TypeVar literal) type = literal.fallback();
        Question question = type.hasVars() || trait.hasVars() ? null : new Question(type, trait);
        Boolean known = question == null ? null : answers.get(question);
        if (known != null) return known;
        rules.budget.enter();
        BuiltinTrait builtin = trait.def().builtin;
        boolean answer = conforms(type, trait)
                || (builtin == null ? byMethodsAlone(type, trait) : hasBuiltin(type, trait, builtin));
        rules.budget.leave();
        if (question != null) answers.put(question, answer);
        return answer;
    }

    /** Whether a bound or an {@code extend} whose conditions hold gives a type the trait. */
    boolean conforms(Type type, Type trait) {
        if (type instanceof TypeParam param) return param.bounds.stream().anyMatch(bound -> implies(bound, trait));
        if (type.is(Type.Kind.ANY) && implies(type, trait)) return true;
        for (Extensions.Conformance conformance : rules.extensions.conformances(type)) {
            Substitution substitution = match(conformance, type);
            if (substitution != null
                    && conformance.trait() != Type.UNKNOWN
                    && implies(substitution.apply(conformance.trait()), trait)
                    && boundsHold(conformance.params(), substitution)) return true;
        }
        return false;
    }

    private boolean implies(Type given, Type wanted) {
        for (Type ancestor : lineage(given)) {
            rules.budget.spend();
            if (ancestor.is(wanted.def())) return rules.unifier.unify(ancestor, wanted);
        }
        return given == Type.UNKNOWN;
    }

    private boolean boundsHold(List<TypeParam> params, Substitution substitution) {
        for (TypeParam param : params)
            for (Type bound : param.bounds.subList(param.inheritedBounds, param.bounds.size()))
                if (!satisfies(substitution.apply(param), substitution.apply(bound))) return false;
        return true;
    }

    private boolean byMethodsAlone(Type type, Type trait) {
        if (rules.older && type.is(Type.Kind.PARAM)) return true;
        return (trait.def().isDuck() || type.is(Type.Kind.SCALAR) || rules.older) && shortfall(type, trait) == null;
    }

    private boolean hasBuiltin(Type type, Type trait, BuiltinTrait builtin) {
        if (rules.older && type.is(Type.Kind.PARAM)) return true;
        return switch (builtin) {
            case CLONEABLE, DEBUG -> true;
            case DISPLAYABLE -> isDisplayable(type);
            case ERROR -> givesText(type, "message");
            case EQUAL, COMPARABLE, HASHABLE, DEFAULT, ENCODE, DECODE -> rules.derivation.derives(type, builtin);
            case NUMERIC -> type.isNumber();
            case INTEGER -> type.isInteger();
            case FLOAT -> type.isFloat();
            case ADD, SUB, MUL, DIV, REM, NEG -> type.isNumber() || shortfall(type, trait) == null;
            case ITERATOR ->
                type.is(rules.library.iterator)
                        ? rules.unifier.unify(type.arg(0), trait.arg(0))
                        : shortfall(type, trait) == null;
        };
    }

    private boolean isDisplayable(Type type) {
        if (!type.is(Type.Kind.NAMED)) return !type.isWrapper() && type != Type.NONE;
        return type.is(rules.library.ordering)
                || rules.methods.declared(type, "to_string") != null
                || rules.methods.declared(type, "message") != null;
    }

    private boolean givesText(Type type, String name) {
        Method method = rules.methods.declared(type, name);
        return method != null
                && method.def().hasSelf()
                && method.def().params.isEmpty()
                && rules.unifier.couldUnify(method.def().result, Type.STRING);
    }

    /**
     * Why a type's methods do not meet a trait.
     *
     * @param found the method that differs, or null if it is missing
     */
    public record Shortfall(FuncDef required, @Nullable FuncDef found, String difference) {}

    /** The first required method that the type lacks or has in another form; null if there is none. */
    public @Nullable Shortfall shortfall(Type type, Type trait) {
        for (Type ancestor : lineage(trait)) {
            // What a built-in trait brings along need not be written.
            if (ancestor != trait && trait.def().builtin != null) break;
            for (FuncDef required : ancestor.def().methods.values()) {
                rules.budget.spend();
                if (required.syntax.body() != null) continue;
                Method found = provided(type, required);
                if (found == null)
                    return new Shortfall(required, null, "it has no method " + Reporter.quote(required.name));
                String difference = difference(new Method(required, type, ancestor), found);
                if (difference != null)
                    return new Shortfall(
                            required, found.def(), "its method " + Reporter.quote(required.name) + " " + difference);
            }
        }
        return null;
    }

    private @Nullable Method provided(Type type, FuncDef required) {
        Method found = rules.methods.find(type, required.name);
        if (found == null || found.trait() == null || type.is(Type.Kind.PARAM) || type.is(Type.Kind.ANY)) return found;
        // A trait's demand is not met by that demand itself.
        boolean onlyDemanded = found.def().syntax.body() == null
                && found.trait().def().builtin == null
                && !found.def().isLibrary();
        return onlyDemanded ? null : found;
    }

    private @Nullable String difference(Method required, Method found) {
        FuncDef wanted = required.def();
        FuncDef given = found.def();
        if (wanted.selfMode() != given.selfMode())
            return "takes " + selfText(given) + ", where the trait's takes " + selfText(wanted);
        if (wanted.params.size() != given.params.size())
            return "has " + Reporter.count(given.params.size(), "parameter") + ", where the trait's has "
                    + wanted.params.size();
        Substitution expected = rules.methods.instantiate(required);
        for (int i = wanted.outerParams; i < wanted.typeParams().size(); i++)
            rules.unifier.unify(expected.args().get(i), wanted.typeParams().get(i));
        Substitution actual = rules.methods.instantiate(found);
        for (int i = 0; i < wanted.params.size(); i++) {
            FuncDef.Param param = given.params.get(i);
            Type has = actual.apply(param.type());
            Type needs = expected.apply(wanted.params.get(i).type());
            if (param.mode() != wanted.params.get(i).mode())
                return "takes " + Reporter.quote(param.name()) + " in another mode than the trait's";
            if (!rules.unifier.unify(has, needs))
                return "takes " + has.quoted() + " for " + Reporter.quote(param.name()) + ", where the trait's takes "
                        + needs.quoted();
        }
        Type has = actual.apply(given.result);
        Type needs = expected.apply(wanted.result);
        return rules.unifier.unify(has, needs)
                ? null
                : "returns " + has.quoted() + ", where the trait's returns " + needs.quoted();
    }

    private static String selfText(FuncDef def) {
        Mode mode = def.selfMode();
        return mode == null
                ? "no 'self'"
                : mode == Mode.PLAIN ? "'self'" : "'" + mode.name().toLowerCase(Locale.ROOT) + " self'";
    }
}
