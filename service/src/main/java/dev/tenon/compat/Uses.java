package dev.tenon.compat;

import dev.tenon.types.TypeSystem;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Recursion;
import dev.tenon.types.print.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a use of an old type survives in its new version. It differs from assignability in that declarations
 * of one name are the same, and in seeing what that overlooks: removed optional parts, readonly, methods and any.
 */
final class Uses {
    private static final int EXPANSIONS_FOLLOWED = 4;

    final TypeSystem system;
    final Operators ops;
    final Scope scope;
    final Printer printer;
    final Assumptions assumptions;
    final ObjectUses objects;
    final CallUses calls;
    final GenericUses generics;
    final Bulk bulk;
    private final UnionUses unions;
    private final SequenceUses sequences;
    private final DeferredUses deferred;
    /** The pairs under way since the last one that was written out, of which there are only so many. */
    private List<Type> oldInstances = new ArrayList<>();

    private List<Type> newInstances = new ArrayList<>();

    Uses(TypeSystem system, Scope scope, Printer printer) {
        this.system = system;
        this.ops = system.ops;
        this.scope = scope;
        this.printer = printer;
        this.assumptions = new Assumptions(system.types.budget());
        this.bulk = new Bulk(ops, scope);
        this.objects = new ObjectUses(this);
        this.calls = new CallUses(this);
        this.generics = new GenericUses(this);
        this.unions = new UnionUses(this);
        this.sequences = new SequenceUses(this);
        this.deferred = new DeferredUses(this);
    }

    /** Null if the use survives. */
    @Nullable
    Break check(Type writtenOld, Type writtenNew, Use use) {
        if (writtenOld == writtenNew) return null;
        ops.types.budget().spend();
        Type old = plain(writtenOld);
        Type now = plain(writtenNew);
        if (old == now || old == ops.types.error || now == ops.types.error || now.is(Kinds.ANY)) return null;
        if (use.wanted(old, now).is(Kinds.UNKNOWN) || (use.given(old, now).is(Kinds.NEVER) && !old.is(Kinds.ANY)))
            return null;
        if (old.is(Kinds.ANY)) return changed(old, now, use);
        if (!old.is(Kinds.STRUCTURED | Kinds.ABSTRACT) && !now.is(Kinds.STRUCTURED | Kinds.ABSTRACT))
            return simple(old, now, use);
        if (scope.unchanged.test(old, now)) return null;
        return assumptions.judge(old, now, use, () -> unlessExpanding(old, now, use));
    }

    /** For parts of the given and the wanted side. */
    @Nullable
    Break flow(Type given, Type wanted, Use use) {
        return use == Use.RECEIVE ? check(wanted, given, use) : check(given, wanted, use);
    }

    @Nullable
    Break bothWays(Type old, Type now) {
        Break found = check(old, now, Use.RECEIVE);
        return found != null ? found : check(old, now, Use.SUPPLY);
    }

    static Break changed(Type old, Type now, Use use) {
        return Break.of(Fault.TYPE_CHANGED, use, old, now);
    }

    /** The verdict of the relation, for types in which the two versions cannot differ by name alone. */
    @Nullable
    Break byRelation(Type old, Type now, Use use) {
        return isAssignable(use.given(old, now), use.wanted(old, now)) ? null : changed(old, now, use);
    }

    /** False also where the relation had better not be asked. */
    boolean isAssignable(Type given, Type wanted) {
        return !(bulk.isLarge(wanted, false) && bulk.isLarge(given, true))
                && system.relation.isAssignable(given, wanted);
    }

    Type plain(Type type) {
        Type bare = type.regular();
        while (bare instanceof SubstitutionType known) bare = known.base;
        return ops.structure.reduced(bare);
    }

    /** Starts again after a limit ended a comparison. */
    void abandon() {
        assumptions.abandon();
        oldInstances = new ArrayList<>();
        newInstances = new ArrayList<>();
    }

    /** How many instantiations under way pass a test. */
    int countOpen(Predicate<Type> test) {
        int count = 0;
        for (Type open : oldInstances) if (test.test(open)) count++;
        return count;
    }

    private @Nullable Break unlessExpanding(Type old, Type now, Use use) {
        List<Type> outerOld = oldInstances;
        List<Type> outerNew = newInstances;
        if (GenericUses.isAsDeclared(old) && GenericUses.isAsDeclared(now)) {
            oldInstances = new ArrayList<>();
            newInstances = new ArrayList<>();
        } else if (isExpanding(old, oldInstances) && isExpanding(now, newInstances)) {
            return null;
        }
        oldInstances.add(old);
        newInstances.add(now);
        Break found = byKind(old, now, use);
        oldInstances.remove(oldInstances.size() - 1);
        newInstances.remove(newInstances.size() - 1);
        oldInstances = outerOld;
        newInstances = outerNew;
        return found;
    }

    private boolean isExpanding(Type type, List<Type> open) {
        boolean nestsInPlace = type instanceof ReferenceType reference
                && reference.deferred == null
                && (reference.isTuple() || scope.isStandard(type.site));
        return !nestsInPlace && Recursion.isExpanding(ops, type, open, EXPANSIONS_FOLLOWED);
    }

    private @Nullable Break simple(Type old, Type now, Use use) {
        if (old instanceof LiteralType before
                && now instanceof LiteralType after
                && before.site != null
                && after.site != null) {
            return nameOf(before).equals(nameOf(after)) ? null : changed(old, now, use);
        }
        boolean intoEnum = use.wanted(old, now) instanceof LiteralType member && member.enumeration != null;
        return intoEnum && (use == Use.RECEIVE || !old.is(Kinds.NUMBER_LITERAL))
                ? changed(old, now, use)
                : byRelation(old, now, use);
    }

    /** What makes an enum member or a unique symbol the same in both versions. */
    static String nameOf(LiteralType literal) {
        String own = literal.site == null ? "" : literal.site.name;
        return literal.enumeration == null ? own : literal.enumeration.site.name + "." + own;
    }

    private @Nullable Break byKind(Type old, Type now, Use use) {
        if (use == Use.SUPPLY && generics.comesFromLibrary(old, now)) return generics.passedBack(old, now);
        return generics.byDeclaration(old, now, use, () -> byStructure(old, now, use));
    }

    private @Nullable Break byStructure(Type old, Type now, Use use) {
        Type given = use.given(old, now);
        Type wanted = use.wanted(old, now);
        if (given.is(Kinds.UNION) || wanted.is(Kinds.UNION)) return unions.check(old, now, use);
        if (wanted instanceof IntersectionType parts) return toIntersection(given, parts, use);
        if (given instanceof IntersectionType parts && !isPlainObject(wanted)) {
            Break found = null;
            for (Type part : parts.members) {
                Break inPart = flow(part, wanted, use);
                if (inPart == null) return null;
                if (part.kind == wanted.kind && found == null) found = inPart;
            }
            return found != null ? found : byRelation(old, now, use);
        }
        if (isDeferred(given) || isDeferred(wanted)) return deferred.check(old, now, use);
        if (ops.tuples.isArrayOrTuple(given) && ops.tuples.isArrayOrTuple(wanted))
            return sequences.check((ReferenceType) old, (ReferenceType) now, use);
        if (old instanceof ReferenceType before
                && now instanceof ReferenceType after
                && before.blueprint == after.blueprint
                && scope.isStandard(old.site)) {
            return generics.byVariance(before, after, use);
        }
        if (given.is(Kinds.NON_PRIMITIVE) && !ops.structure.isEmptyObject(wanted)) return changed(old, now, use);
        if (!given.is(Kinds.STRUCTURED)
                || !wanted.is(Kinds.OBJECT)
                || wanted == ops.globals.function()
                || wanted == ops.globals.object()) return byRelation(old, now, use);
        return objects.check(old, now, use);
    }

    boolean isDeferred(Type type) {
        return type.is(Kinds.ABSTRACT) || ops.generics.isGenericMapped(type);
    }

    /** Whether its members say all that there is to it. */
    boolean isPlainObject(Type type) {
        if (type instanceof IntersectionType parts) return parts.allMembers(this::isPlainObject);
        return type.is(Kinds.OBJECT)
                && !ops.generics.isGenericMapped(type)
                && !ops.tuples.isArrayOrTuple(type)
                && !(type instanceof ReferenceType && scope.isStandard(type.site));
    }

    /** The object parts are met together, as any of them may hold a property. Each other part is met by itself. */
    private @Nullable Break toIntersection(Type given, IntersectionType wanted, Use use) {
        if (given instanceof IntersectionType parts && partByPart(parts, wanted, use)) return null;
        List<Type> objectParts = new ArrayList<>();
        for (Type part : wanted.members) {
            if (isPlainObject(part)) objectParts.add(part);
            else {
                Break found = flow(given, part, use);
                if (found != null)
                    return given.is(Kinds.INTERSECTION)
                            ? found
                            : changed(use.wanted(wanted, given), use.given(wanted, given), use);
            }
        }
        if (objectParts.isEmpty()) return null;
        Type merged = objectParts.size() == wanted.members.length ? wanted : ops.intersections.of(objectParts);
        Type old = use == Use.RECEIVE ? merged : given;
        Type now = use == Use.RECEIVE ? given : merged;
        if (given.is(Kinds.STRUCTURED) && !given.is(Kinds.UNION)) return objects.check(old, now, use, merged == wanted);
        boolean fits = isAssignable(given, merged) || (isDeferred(given) && deferred.check(old, now, use) == null);
        return fits ? null : changed(use == Use.RECEIVE ? wanted : given, use == Use.RECEIVE ? given : wanted, use);
    }

    private boolean partByPart(IntersectionType given, IntersectionType wanted, Use use) {
        if (given.members.length != wanted.members.length) return false;
        for (int i = 0; i < given.members.length; i++)
            if (flow(given.members[i], wanted.members[i], use) != null) return false;
        return true;
    }
}
