package dev.tenon.compat;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import dev.tenon.types.operator.Widening;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Each case that may be given must have one among the wanted that it fits. */
final class UnionUses {
    private static final int MOST_SPLIT_CASES = 25;

    private final Uses uses;
    private final Operators ops;

    UnionUses(Uses uses) {
        this.uses = uses;
        this.ops = uses.ops;
    }

    void check(Type old, Type now, Use use, Breaks out) {
        Type given = use.given(old, now);
        Type wanted = use.wanted(old, now);
        Map<String, List<Type>> byLabel = null;
        List<Type> unmatched = new ArrayList<>();
        for (Type member : given.alternatives()) {
            ops.types.budget().spend();
            if (Unions.contains(wanted, member.regular())) continue;
            if (byLabel == null) byLabel = index(wanted);
            List<Type> likely = likely(member, byLabel);
            Break found = firstBreak(member, likely, use);
            if (found == null && !likely.isEmpty()) continue;
            // Trying every other type function in the place of one that reads as it did costs much, and finds nothing.
            boolean readsAlike = member.is(Kinds.CONDITIONAL) && byLabel.containsKey(uses.printer.hover(member));
            if (!readsAlike && fitsAnother(member, wanted, use)) continue;
            Break inPart = readsAlike ? found : out.wantsAll() ? throughNamedType(member, likely, wanted, use) : null;
            if (inPart == null && found != null && !isWhole(found)) inPart = found;
            if (inPart == null) unmatched.add(member);
            if (out.add(inPart) || (inPart == null && !out.wantsAll())) break;
        }
        if (!unmatched.isEmpty()) out.add(ofCases(unmatched, old, now, use));
    }

    private Break ofCases(List<Type> unmatched, Type old, Type now, Use use) {
        Type given = use.given(old, now);
        Type wanted = use.wanted(old, now);
        if (!given.is(Kinds.UNION) || !sharesCase(given, wanted, use)) return Uses.changed(old, now, use);
        if (unmatched.get(0) == ops.types.falseType
                && !wanted.includes(Kinds.BOOLEAN_LITERAL)
                && Unions.contains(given, ops.types.trueType)) unmatched.add(ops.types.trueType);
        return new Break.End(
                use == Use.RECEIVE ? Fault.CASE_ADDED : Fault.CASE_REMOVED, use, old, now, ops.unions.of(unmatched));
    }

    /** The break of a case that is written as before, and differs only in a named type that it holds. */
    private @Nullable Break throughNamedType(Type member, List<Type> likely, Type wanted, Use use) {
        if (!member.is(Kinds.STRUCTURED | Kinds.ABSTRACT)) return null;
        for (List<Type> candidates : List.of(likely, List.of(wanted.alternatives()))) {
            for (Type candidate : candidates) {
                if (candidate.is(Kinds.STRUCTURED | Kinds.ABSTRACT)
                        && uses.shallow().flow(member, candidate, use) == null)
                    return uses.flow(member, candidate, use);
            }
        }
        return null;
    }

    private static boolean isWhole(Break found) {
        return found instanceof Break.End end && end.fault() == Fault.TYPE_CHANGED;
    }

    /** Whether the change is one of some cases, and not of the whole type. */
    private boolean sharesCase(Type given, Type wanted, Use use) {
        if (given.includes(Kinds.OBJECT) && wanted.includes(Kinds.OBJECT)) return true;
        boolean optionalOnBothSides = given.includes(Kinds.UNDEFINED) && wanted.includes(Kinds.UNDEFINED);
        Type[] members = given.alternatives();
        for (int i = 0; i < Math.min(members.length, MOST_SPLIT_CASES); i++) {
            if (!(optionalOnBothSides && members[i].is(Kinds.UNDEFINED)) && uses.flow(members[i], wanted, use) == null)
                return true;
        }
        return members.length > MOST_SPLIT_CASES;
    }

    /** Null if one fits, or if there are none. */
    private @Nullable Break firstBreak(Type member, List<Type> candidates, Use use) {
        Break first = null;
        for (Type candidate : candidates) {
            Break found = uses.flow(member, candidate, use);
            if (found == null) return null;
            if (first == null || (isWhole(first) && !isWhole(found))) first = found;
        }
        return first;
    }

    private boolean fitsAnother(Type member, Type wanted, Use use) {
        String tags = tagsOf(member);
        for (Type candidate : wanted.alternatives()) {
            ops.types.budget().spend();
            if (candidate.is(Kinds.UNIT) && !member.is(Kinds.UNIT | Kinds.VOID)) continue;
            if ((tags.isEmpty() || !differsInTag(member, candidate)) && uses.flow(member, candidate, use) == null)
                return true;
        }
        if (!wanted.is(Kinds.UNION)) return false;
        if (!member.includes(Kinds.ABSTRACT_VALUE | Kinds.KEYOF))
            return fitsCaseByCase(member, (UnionType) wanted, use);
        Type bound = ops.constraints.of(member);
        return uses.isAssignable(member, wanted)
                || (bound != null && bound != member && uses.flow(bound, wanted, use) == null);
    }

    /** An object whose tag is a union fits if it does for each value of the tag. */
    private boolean fitsCaseByCase(Type member, UnionType wanted, Use use) {
        if (!uses.isPlainObject(member) || ops.structure.hasSignatures(member)) return false;
        List<Property> properties = ops.structure.properties(member);
        for (Property tag : properties) {
            Type values = tag.type();
            if (!values.is(Kinds.UNION)
                    || values.alternatives().length > MOST_SPLIT_CASES
                    || !Widening.isLiteralLike(values)
                    || !ops.structure.isDiscriminant(wanted, tag.name)) continue;
            return values.every(value -> {
                List<Property> narrowed = properties.stream()
                        .map(property -> property.name.equals(tag.name) ? property.withType(Lazy.of(value)) : property)
                        .toList();
                Type one = ops.types.shape(
                        null,
                        Traits.CLOSED,
                        null,
                        null,
                        Lazy.of(Members.ofProperties(narrowed, ops.structure.indexes(member))));
                return uses.flow(one, wanted, use) == null;
            });
        }
        return false;
    }

    private Map<String, List<Type>> index(Type union) {
        Map<String, List<Type>> byLabel = new HashMap<>();
        ops.types.budget().spend(union.alternatives().length);
        for (Type member : union.alternatives()) {
            for (String label : labelsOf(member))
                byLabel.computeIfAbsent(label, key -> new ArrayList<>(1)).add(member);
        }
        return byLabel;
    }

    private List<Type> likely(Type member, Map<String, List<Type>> byLabel) {
        for (String label : labelsOf(member)) {
            List<Type> found = byLabel.get(label);
            if (found != null) return found;
        }
        return List.of();
    }

    /** What a case is known by in both versions, the surest first: its name, its tags, or else its sort. */
    private List<String> labelsOf(Type member) {
        if (member instanceof LiteralType literal)
            return literal.site == null ? List.of() : List.of(uses.nameOf(literal));
        if (!member.is(Kinds.STRUCTURED | Kinds.ABSTRACT)) return List.of();
        if (uses.isDeferred(member) && member.alias == null)
            return List.of(uses.printer.hover(member), member.kind.name());
        Site declaration = member.alias != null
                ? member.alias.declared().site
                : member instanceof ReferenceType reference && !reference.isTuple() ? reference.blueprint.site : null;
        String tags = tagsOf(member);
        String sort = uses.isDeferred(member)
                ? member.kind.name()
                : ops.tuples.isArrayOrTuple(member) ? "[]" : ops.structure.hasSignatures(member) ? "()" : "{}";
        if (declaration == null || declaration.name.isEmpty()) return List.of(tags.isEmpty() ? sort : tags);
        String name = uses.scope.nameOf(declaration);
        String qualified = uses.scope.qualifiedNameOf(declaration) + " " + tags;
        if (sort.equals("()")) return List.of(qualified, name, sort);
        return tags.isEmpty() ? List.of(qualified, name) : List.of(qualified, name + tags, tags, name);
    }

    private String tagsOf(Type member) {
        if (!uses.isPlainObject(member)) return "";
        Set<String> tags = new TreeSet<>();
        for (Property property : ops.structure.properties(member)) {
            ops.types.budget().spend();
            String value = tagOf(property);
            if (value != null) tags.add(property.name + "=" + value);
        }
        return tags.isEmpty() ? "" : tags.toString();
    }

    private @Nullable String tagOf(@Nullable Property property) {
        if (property == null
                || property.has(Property.METHOD | Property.HIDDEN)
                || !(property.type() instanceof LiteralType literal)) return null;
        return literal.site == null ? literal.text() : uses.nameOf(literal);
    }

    private boolean differsInTag(Type member, Type candidate) {
        if (!uses.isPlainObject(candidate)) return false;
        for (Property property : ops.structure.properties(member)) {
            if (tagOf(property) == null || property.type().site != null) continue;
            Property other = ops.structure.property(candidate, property.name, false);
            if (other != null
                    && tagOf(other) != null
                    && other.type().regular() != property.type().regular()) return true;
        }
        return false;
    }
}
