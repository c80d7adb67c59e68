package dev.tenon.compat;

import dev.tenon.compat.proof.Move;
import dev.tenon.compat.proof.Way;
import dev.tenon.types.explain.Paths;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Structure;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Objects, member by member. */
final class ObjectUses {
    private final Uses uses;
    private final Operators ops;
    private final Structure structure;

    ObjectUses(Uses uses) {
        this.uses = uses;
        this.ops = uses.ops;
        this.structure = ops.structure;
    }

    /** Two versions of an object type, and who is told of their breaks. */
    private final class Versions {
        final Type old;
        final Type now;
        final Use use;
        /** Whether consumers may extend it, and so see its protected members. */
        boolean extended;
        /** Whether the new type lists all the properties that a literal may have. */
        boolean closed = true;

        Set<String> settled = Set.of();

        final Breaks out;

        Versions(Type old, Type now, Use use, Breaks out) {
            this.old = old;
            this.now = now;
            this.use = use;
            this.out = out;
        }

        /** Says whether to stop. */
        boolean report(@Nullable Break found) {
            return out.add(found);
        }

        boolean report(Fault fault, @Nullable Property before, @Nullable Property after, @Nullable Object detail) {
            return report(inProperty(
                    Way.PROPERTY,
                    before,
                    after,
                    new Break.End(
                            fault,
                            use,
                            old,
                            now,
                            fault == Fault.LESS_VISIBLE ? detail : before != null ? before : after)));
        }

        boolean sees(Property property) {
            boolean hidden =
                    uses.printer.notation.isPrivate(property) || (!extended && property.has(Property.PROTECTED));
            return !hidden
                    && !property.has(Property.PROTOTYPE)
                    && !settled.contains(property.name)
                    && !uses.scope.isSkipped(property.site);
        }

        void run() {
            boolean stopped =
                    use == Use.RECEIVE ? lostMembers(this) || memberTypes(this) : demands(this) || memberTypes(this);
            if (stopped || indexes(this)) return;
            uses.calls.calls(new Pair(old, now, use), out);
            if (!out.isDone()) uses.calls.constructors(new Pair(old, now, use), extended, out);
        }
    }

    @Nullable
    Break check(Type old, Type now, Use use) {
        return check(old, now, use, true);
    }

    @Nullable
    Break check(Type old, Type now, Use use, boolean closed) {
        Break found = Breaks.first(out -> {
            Versions pair = new Versions(old, now, use, out);
            pair.closed = closed;
            pair.run();
        });
        return found != null && areUnlike(old, now) ? Uses.changed(old, now, use) : found;
    }

    /** Whether naming one missing member would hide that this is another type altogether. */
    private boolean areUnlike(Type old, Type now) {
        return (uses.isPlainObject(old) != uses.isPlainObject(now) || !uses.isPlainObject(old)) && old.kind == now.kind;
    }

    /**
     * Every break of every member.
     *
     * @param settled the names of members to leave out
     */
    List<Break> each(Type old, Type now, Use use, boolean extended, Set<String> settled) {
        return Breaks.all(out -> {
            Versions pair = new Versions(old, now, use, out);
            pair.extended = extended;
            pair.settled = settled;
            pair.run();
            if (extended) abstractMembers(pair);
        });
    }

    @Nullable
    Break inProperty(Way way, @Nullable Property old, @Nullable Property now, @Nullable Break cause) {
        if (cause == null) return null;
        Property member = old != null ? old : Objects.requireNonNull(now);
        return new Break.Step(
                Move.to(way, member),
                Paths.member(member, uses.printer.notation),
                old == null ? null : Place.of(old.site),
                now == null ? null : Place.of(now.site),
                cause);
    }

    /** A unique symbol is the same key in both versions if it has the same name. */
    private @Nullable Property counterpart(Property property, Type other) {
        Property found = structure.property(other, property.name, false);
        if (found != null || !property.hasSpecialName() || uses.printer.notation.isLua()) return found;
        for (Property candidate : structure.properties(other)) {
            ops.types.budget().spend();
            if (candidate.hasSpecialName() && candidate.displayName().equals(property.displayName())) return candidate;
        }
        return null;
    }

    private boolean lostMembers(Versions pair) {
        for (Property before : structure.properties(pair.old)) {
            ops.types.budget().spend();
            Fault fault = pair.sees(before) ? lossOf(pair, before) : null;
            if (fault == null) continue;
            Property after = counterpart(before, pair.now);
            if (pair.report(
                    fault, before, after, after != null && after.has(Property.PRIVATE) ? "private" : "protected"))
                return true;
        }
        return false;
    }

    private @Nullable Fault lossOf(Versions pair, Property before) {
        Property after = counterpart(before, pair.now);
        if (after == null) {
            boolean stillServed = structure.indexForName(pair.now, before.name) != null
                    || (uses.scope.isStandard(before.site)
                            && (before.isOptional() || structure.property(pair.now, before.name) != null));
            return stillServed ? null : Fault.REMOVED;
        }
        if (after.has(Property.PRIVATE) || (after.has(Property.PROTECTED) && !before.has(Property.PROTECTED)))
            return Fault.LESS_VISIBLE;
        if (after.isOptional() && !before.isOptional()) return Fault.MADE_OPTIONAL;
        return isWritten(before) && after.has(Property.READONLY) ? Fault.MADE_READONLY : null;
    }

    /** Nobody assigns to a method, even where a mapped type has made a property of it. */
    private boolean isWritten(Property property) {
        if (property.has(Property.READONLY | Property.METHOD) || uses.scope.isStandard(property.site)) return false;
        return !property.type().some(member -> member.has(Traits.FUNCTION));
    }

    private boolean demands(Versions pair) {
        for (Property after : structure.properties(pair.now)) {
            ops.types.budget().spend();
            Fault fault = demandOf(pair, after);
            if (fault == Fault.TYPE_CHANGED) return pair.report(Uses.changed(pair.old, pair.now, pair.use));
            if (fault != null && pair.report(fault, counterpart(after, pair.old), after, null)) return true;
        }
        boolean writtenOut = !(pair.old instanceof ReferenceType instance && instance.blueprint.isClass)
                && !pair.old.has(Traits.CLASS_OBJECT);
        if (!writtenOut || !pair.closed || structure.isEmptyObject(pair.now)) return false;
        for (Property before : structure.properties(pair.old)) {
            boolean excess =
                    counterpart(before, pair.now) == null && structure.indexForName(pair.now, before.name) == null;
            if (excess
                    && pair.sees(before)
                    && !uses.scope.isStandard(before.site)
                    && pair.report(Fault.REMOVED, before, null, null)) return true;
        }
        return false;
    }

    private @Nullable Fault demandOf(Versions pair, Property after) {
        if (after.has(Property.PROTECTED) || uses.printer.notation.isPrivate(after)) {
            Property before = counterpart(after, pair.old);
            boolean inherited = before != null
                    && before.owner != null
                    && after.owner != null
                    && uses.scope.areNamesakes(before.owner.site, after.owner.site);
            return inherited ? null : Fault.TYPE_CHANGED;
        }
        if (after.has(Property.OPTIONAL | Property.HAS_DEFAULT | Property.PROTOTYPE)) return null;
        Property before = counterpart(after, pair.old);
        if (before == null) return structure.property(pair.old, after.name) == null ? Fault.REQUIRED_ADDED : null;
        return before.has(Property.OPTIONAL | Property.HAS_DEFAULT) && pair.sees(before) ? Fault.MADE_REQUIRED : null;
    }

    /** Members that hold no objects come first, which keeps the path to a break short. */
    private boolean memberTypes(Versions pair) {
        return memberTypes(pair, false) || memberTypes(pair, true);
    }

    private boolean memberTypes(Versions pair, boolean holdingObjects) {
        for (Property before : structure.properties(pair.old)) {
            ops.types.budget().spend();
            if (!pair.sees(before) || before.type().includes(Kinds.OBJECT | Kinds.ABSTRACT) != holdingObjects) continue;
            Property after = counterpart(before, pair.now);
            if (after == null) {
                IndexSignature index = structure.indexForName(pair.now, before.name);
                Type type = pair.use == Use.SUPPLY ? ops.unions.withoutMissing(before.type()) : before.type();
                if (index != null
                        && !uses.scope.isStandard(before.site)
                        && pair.report(
                                inProperty(Way.PROPERTY, before, null, uses.check(type, index.value(), pair.use))))
                    return true;
            } else if (!pair.out.wantsAll()
                    || (pair.use == Use.RECEIVE ? lossOf(pair, before) : demandOf(pair, after)) == null) {
                if (pair.report(member(before, after, pair.use))) return true;
            }
        }
        return false;
    }

    private @Nullable Break member(Property before, Property after, Use use) {
        if (before.read == after.read && before.write == after.write) return null;
        boolean oneTakesSelf =
                ops.types.dialect.functions().takeSelf() && before.has(Property.METHOD) != after.has(Property.METHOD);
        Property field = before.has(Property.METHOD) ? after : before;
        if (oneTakesSelf
                && use == Use.RECEIVE
                && asMethod(field) == field.type()
                && structure.hasSignatures(field.type())) {
            return inProperty(
                    Way.PROPERTY,
                    before,
                    after,
                    Break.of(
                            before.has(Property.METHOD) ? Fault.SELF_REMOVED : Fault.SELF_ADDED,
                            use,
                            before.type(),
                            after.type()));
        }
        Break read = oneTakesSelf
                ? uses.check(asMethod(before), asMethod(after), use)
                : uses.check(before.type(), after.type(), use);
        if (read != null && uses.scope.isStandard(use.wanted(before, after).site)) {
            // The standard library's methods were never meant to be compared strictly.
            if (uses.byRelation(before.type(), after.type(), use) == null) return null;
        }
        if (read != null || use == Use.SUPPLY || !isWritten(before) || after.has(Property.METHOD))
            return inProperty(Way.PROPERTY, before, after, read);
        Break write =
                before.isOptional() && !after.isOptional() && !after.type().includes(Kinds.UNDEFINED | Kinds.TOP)
                        ? Break.of(Fault.MADE_REQUIRED, Use.SUPPLY, before.type(), after.type())
                        : uses.check(before.writeType(), after.writeType(), Use.SUPPLY);
        return inProperty(Way.WRITE, before, after, write);
    }

    /** A method and a function whose first parameter is {@code self} stand for each other. */
    private Type asMethod(Property property) {
        Signature only = property.has(Property.METHOD) ? null : structure.onlySignature(property.type(), false);
        if (only == null
                || only.fixedCount() == 0
                || !only.parameters.get(0).name().equals("self")) return property.type();
        return ops.types.functionOf(ops.types
                .signature()
                .copying(only)
                .parameters(
                        only.parameters.subList(1, only.parameters.size()),
                        Math.max(0, only.required - 1),
                        only.hasRest)
                .build());
    }

    private boolean indexes(Versions pair) {
        for (IndexSignature before : structure.indexes(pair.old)) {
            IndexSignature after = structure.applicableIndex(pair.now, before.key());
            if (after == null) after = twin(before, pair.now);
            String path = "[" + uses.printer.brief(before.key()) + "]";
            if (after == null) {
                boolean matters = pair.use == Use.RECEIVE
                        || (pair.closed && uses.isPlainObject(pair.old) && !structure.isEmptyObject(pair.now));
                if (matters
                        && pair.report(new Break.End(Fault.INDEX_REMOVED, pair.use, pair.old, pair.now, before.key())))
                    return true;
                continue;
            }
            Break found = inIndex(Way.ENTRY, path, before, after, uses.check(before.value(), after.value(), pair.use));
            if (found == null
                    && pair.use == Use.RECEIVE
                    && !before.readonly()
                    && !uses.scope.isStandard(before.site())) {
                if (after.readonly()) found = Break.of(Fault.MADE_READONLY, Use.RECEIVE, pair.old, pair.now);
                else if (!uses.scope.isStandard(pair.old.site))
                    found = uses.check(before.value(), after.value(), Use.SUPPLY);
                found = inIndex(Way.WRITE, path, before, after, found);
            }
            if (pair.report(found)) return true;
        }
        return false;
    }

    private static @Nullable Break inIndex(
            Way way, String path, IndexSignature old, IndexSignature now, @Nullable Break cause) {
        return cause == null
                ? null
                : new Break.Step(Move.of(way), path, Place.of(old.site()), Place.of(now.site()), cause);
    }

    /** The index signature whose key is the new version of a key, such as a branded string. */
    private @Nullable IndexSignature twin(IndexSignature before, Type now) {
        for (IndexSignature after : structure.indexes(now))
            if (uses.check(before.key(), after.key(), Use.SUPPLY) == null) return after;
        return null;
    }

    /** Subclasses supply the abstract members. */
    private void abstractMembers(Versions pair) {
        for (Property after : structure.properties(pair.now)) {
            Property before = counterpart(after, pair.old);
            if (before != null && before.has(Property.ABSTRACT_MEMBER)) {
                if (pair.sees(before))
                    pair.report(inProperty(
                            Way.IMPLEMENTATION, before, after, uses.check(before.type(), after.type(), Use.SUPPLY)));
            } else if (after.has(Property.ABSTRACT_MEMBER)) {
                pair.report(inProperty(
                        Way.IMPLEMENTATION,
                        before,
                        after,
                        Break.of(
                                before == null ? Fault.ABSTRACT_ADDED : Fault.MADE_ABSTRACT,
                                Use.SUPPLY,
                                pair.old,
                                pair.now)));
            }
        }
    }
}
