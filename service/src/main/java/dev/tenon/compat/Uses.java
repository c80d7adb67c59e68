package dev.tenon.compat;

import dev.tenon.compat.proof.Limited;
import dev.tenon.compat.proof.Occurrences;
import dev.tenon.types.TypeSystem;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Recursion;
import dev.tenon.types.print.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
    private final Assumptions assumptions;
    final ObjectUses objects;
    final CallUses calls;
    final GenericUses generics;
    final TypeSize size;
    final SignatureUses signatures;
    final Occurrences occurrences;
    private final UnionUses unions;
    private final SequenceUses sequences;
    private final DeferredUses deferred;
    /** The pairs under way since the last one that was written out, of which there are only so many. */
    private List<Type> oldInstances = new ArrayList<>();

    private List<Type> newInstances = new ArrayList<>();

    /** In a shallow comparison, the named types that were taken to be as they were. Null in a full one. */
    private final @Nullable List<Pair> trusted;

    private @Nullable Uses shallow;

    Uses(TypeSystem system, Scope scope, Printer printer) {
        this(system, scope, printer, new TypeSize(system.ops, scope), null);
    }

    private Uses(TypeSystem system, Scope scope, Printer printer, TypeSize size, @Nullable List<Pair> trusted) {
        this.trusted = trusted;
        this.system = system;
        this.ops = system.ops;
        this.scope = scope;
        this.printer = printer;
        this.assumptions = new Assumptions(system.types.budget());
        this.size = size;
        this.objects = new ObjectUses(this);
        this.calls = new CallUses(this);
        this.signatures = new SignatureUses(this);
        this.occurrences = new Occurrences(ops, scope::isStandard);
        this.generics = new GenericUses(this);
        this.unions = new UnionUses(this);
        this.sequences = new SequenceUses(this);
        this.deferred = new DeferredUses(this);
    }

    /** The same rules without a look inside named types, which tells what changed in place from what only mentions a change. */
    Uses shallow() {
        if (trusted != null) return this;
        if (shallow == null) shallow = new Uses(system, scope, printer, size, new ArrayList<>());
        return shallow;
    }

    /** The named types that keep a pair from surviving a full comparison, or null if it also changed in place. */
    @Nullable
    List<Pair> namedTypesBehind(Pair pair, boolean isDeclaration) {
        List<Pair> passedOver = new ArrayList<>();
        Uses fresh = new Uses(system, scope, printer, size, passedOver);
        Break found = isDeclaration && !pair.now().is(Kinds.TOP) && !pair.old().is(Kinds.TOP)
                ? fresh.unlessExpanding(plain(pair.old()), plain(pair.now()), pair.use())
                : fresh.check(pair.old(), pair.now(), pair.use());
        return found == null ? passedOver : null;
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
        if (trusted != null && isTrusted(old, now, use, trusted)) return null;
        return assumptions.judge(old, now, use, () -> unlessExpanding(old, now, use));
    }

    private boolean isTrusted(Type old, Type now, Use use, List<Pair> passedOver) {
        Instance before = namedType(old);
        Instance after = before == null ? null : namedType(now);
        if (before == null || after == null || !scope.areCounterparts(before.site(), after.site())) return false;
        int shared = GenericUses.correspond(before.parameters(), after.parameters()) ? before.arguments().length : 0;
        for (int i = 0; i < shared; i++)
            if (bothWays(before.arguments()[i], after.arguments()[i]) != null) return false;
        ops.types.budget().retain(40);
        passedOver.add(new Pair(old, now, use));
        return true;
    }

    /** The library's own declaration that a type is a use of. What a type function gave for known arguments is none. */
    @Nullable
    Instance namedType(Type type) {
        if (type.has(Traits.CLASS_OBJECT) && type.site != null && !scope.isStandard(type.site))
            return new Instance(type.site, ops.types.noParameters, ops.types.none, given -> type);
        Instance instance = Instance.of(type, ops, scope);
        if (instance == null || instance.site().name.isEmpty() || scope.isStandard(instance.site())) return null;
        Alias alias = type.alias;
        boolean computed = alias != null
                && alias.arguments().length > 0
                && !ops.generics.isGeneric(type)
                && alias.declared().body.get().some(this::isComputed);
        return computed ? null : instance;
    }

    private boolean isComputed(Type type) {
        return type instanceof IntersectionType parts
                ? parts.anyMember(this::isComputed)
                : isDeferred(type) && !type.is(Kinds.TYPE_PARAMETER);
    }

    /** Every break of a pair that has one, where its parts can be told apart. Otherwise none. */
    List<Break> eachPart(Pair pair) {
        Type old = pair.old();
        Type now = pair.now();
        Use use = pair.use();
        if (use == Use.SUPPLY && generics.comesFromLibrary(old, now)) return List.of();
        if (old.is(Kinds.UNION) || now.is(Kinds.UNION)) return Breaks.all(out -> unions.check(old, now, use, out));
        if (isPlainObject(old) && isPlainObject(now)) return objects.each(old, now, use, false, Set.of());
        if (old instanceof IntersectionType before && now instanceof IntersectionType after)
            return Breaks.all(out -> eachIntersected(before, after, use, out));
        if (!(old instanceof ReferenceType before && now instanceof ReferenceType after)) return List.of();
        if (ops.tuples.isArrayOrTuple(old) && ops.tuples.isArrayOrTuple(now))
            return Breaks.all(out -> sequences.check(before, after, use, out));
        return before.blueprint == after.blueprint
                ? Breaks.all(out -> generics.byVariance(before, after, use, out))
                : List.of();
    }

    private void eachIntersected(IntersectionType old, IntersectionType now, Use use, Breaks out) {
        if (old.members.length != now.members.length) return;
        for (int i = 0; i < old.members.length; i++) if (!areOfOneSort(old.members[i], now.members[i])) return;
        for (int i = 0; i < old.members.length; i++) out.add(check(old.members[i], now.members[i], use));
    }

    private boolean areOfOneSort(Type one, Type other) {
        return one.kind == other.kind
                && isPlainObject(one) == isPlainObject(other)
                && ops.tuples.isArrayOrTuple(one) == ops.tuples.isArrayOrTuple(other);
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
        return !(size.isLarge(wanted, false) && size.isLarge(given, true))
                && Boolean.TRUE.equals(
                        Limited.attempt(ops.types.budget(), () -> system.relation.isAssignable(given, wanted)));
    }

    Type plain(Type type) {
        Type bare = type.regular();
        while (bare instanceof SubstitutionType known) bare = known.base;
        return ops.structure.reduced(bare);
    }

    /** Starts again after a limit ended a comparison. */
    void abandon() {
        assumptions.abandon();
        if (shallow != null) shallow.abandon();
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
    String nameOf(LiteralType literal) {
        if (literal.site == null) return "";
        return literal.enumeration == null
                ? scope.nameOf(literal.site)
                : scope.nameOf(literal.enumeration.site) + "." + literal.site.name;
    }

    private @Nullable Break byKind(Type old, Type now, Use use) {
        if (use == Use.SUPPLY && generics.comesFromLibrary(old, now)) return generics.passedBack(old, now);
        return generics.byDeclaration(old, now, use, () -> byStructure(old, now, use));
    }

    private @Nullable Break byStructure(Type old, Type now, Use use) {
        Type given = use.given(old, now);
        Type wanted = use.wanted(old, now);
        if (given.is(Kinds.UNION) || wanted.is(Kinds.UNION))
            return Breaks.first(out -> unions.check(old, now, use, out));
        if (wanted instanceof IntersectionType parts) return toIntersection(given, parts, use);
        if (given instanceof IntersectionType parts && !isPlainObject(wanted)) {
            Break found = null;
            for (Type part : parts.members) {
                Break inPart = flow(part, wanted, use);
                if (inPart == null) return null;
                if (found == null && areOfOneSort(part, wanted)) found = inPart;
            }
            return found != null ? found : byRelation(old, now, use);
        }
        if (isDeferred(given) || isDeferred(wanted)) return deferred.check(old, now, use);
        if (ops.tuples.isArrayOrTuple(given) && ops.tuples.isArrayOrTuple(wanted))
            return Breaks.first(out -> sequences.check((ReferenceType) old, (ReferenceType) now, use, out));
        if (old instanceof ReferenceType before
                && now instanceof ReferenceType after
                && before.blueprint == after.blueprint
                && scope.isStandard(old.site)) {
            return Breaks.first(out -> generics.byVariance(before, after, use, out));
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
                // What this part lacks is no excess, as another may have it.
                Break found = isPlainObject(given) && part.is(Kinds.OBJECT) && !isDeferred(part) && use == Use.SUPPLY
                        ? objects.check(given, part, use, false)
                        : flow(given, part, use);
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
