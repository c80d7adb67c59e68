package dev.tenon.compat;

import dev.tenon.compat.proof.Move;
import dev.tenon.compat.proof.Way;
import dev.tenon.types.explain.Words;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Operators;
import org.jspecify.annotations.Nullable;

/** Types that wait for a type argument. Two of one form are compared part by part, as no value can be named for either. */
final class DeferredUses {
    private static final int MOST_KEYS = 500;

    private final Uses uses;
    private final Operators ops;

    DeferredUses(Uses uses) {
        this.uses = uses;
        this.ops = uses.ops;
    }

    @Nullable
    Break check(Type old, Type now, Use use) {
        Break found = named(old, now, byForm(old, now, use));
        // Of two types of one of these forms, the relation knows no more than their parts have told.
        boolean ofOneForm = (old instanceof ConditionalType && now instanceof ConditionalType)
                || (old instanceof MappedType && now instanceof MappedType);
        if (found == null || ofOneForm) return found;
        if (uses.byRelation(old, now, use) == null) return null;
        Type given = use.given(old, now);
        Type wanted = use.wanted(old, now);
        Type bound = given.is(Kinds.ABSTRACT) && !uses.isDeferred(wanted) ? ops.constraints.of(given) : null;
        return bound != null && bound != given && uses.flow(bound, wanted, use) == null ? null : found;
    }

    /** A type function that changed is known by its name, as its text is too long to show the change. */
    private static @Nullable Break named(Type old, Type now, @Nullable Break found) {
        Alias alias = now.alias;
        boolean isOneFunction = old.alias != null
                && alias != null
                && old.alias.name().equals(alias.name())
                && old.is(Kinds.CONDITIONAL);
        return alias != null && isOneFunction && found instanceof Break.End end && end.fault() == Fault.TYPE_CHANGED
                ? new Break.End(Fault.COMPUTATION_CHANGED, end.use(), old, now, Words.quote(alias.name()))
                : found;
    }

    /** What lies inside a type function is no member of anything, so no path leads there. */
    private static @Nullable Break asWhole(Type old, Type now, Use use, @Nullable Break found) {
        if (found == null) return null;
        return found.end().fault() == Fault.COMPUTATION_CHANGED ? found.end() : Uses.changed(old, now, use);
    }

    private @Nullable Break byForm(Type old, Type now, Use use) {
        if (old instanceof ConditionalType before && now instanceof ConditionalType after)
            return conditionals(before, after, use);
        if (old instanceof MappedType before
                && now instanceof MappedType after
                && uses.isDeferred(old)
                && uses.isDeferred(now)) return mapped(before, after, use);
        if (old instanceof IndexedType before && now instanceof IndexedType after) return indexed(before, after, use);
        if (old instanceof KeyofType before && now instanceof KeyofType after)
            return same(before.operand, after.operand) ? null : Uses.changed(old, now, use);
        if (old instanceof StringMappingType before
                && now instanceof StringMappingType after
                && before.mapping == after.mapping) return uses.check(before.operand, after.operand, use);
        if (old instanceof TemplateType before
                && now instanceof TemplateType after
                && before.texts.equals(after.texts)) {
            for (int i = 0; i < before.holes.length; i++)
                if (uses.check(before.holes[i], after.holes[i], use) != null) return Uses.changed(old, now, use);
            return null;
        }
        return Uses.changed(old, now, use);
    }

    private boolean same(Type old, Type now) {
        return uses.bothWays(old, now) == null;
    }

    private @Nullable Break conditionals(ConditionalType old, ConditionalType now, Use use) {
        TypeParameter[] inferred = old.declared.inferred();
        if (inferred.length != now.declared.inferred().length
                || old.declared.distributes() != now.declared.distributes()) return Uses.changed(old, now, use);
        Mapper toOld = inferred.length == 0 ? null : Mapper.of(now.declared.inferred(), Type.copyOf(inferred));
        Break found = tested(old.check, now.check);
        if (found == null) found = tested(old.bound, ops.instantiate(now.bound, toOld));
        if (found != null) return asWhole(old, now, use, found);
        found = uses.check(ops.conditionals.whenTrue(old), ops.instantiate(ops.conditionals.whenTrue(now), toOld), use);
        if (found == null) found = uses.check(ops.conditionals.whenFalse(old), ops.conditionals.whenFalse(now), use);
        return asWhole(old, now, use, found);
    }

    /** Instances of a class come only from the class, so a test for it picks the same values whatever its members are. */
    private @Nullable Break tested(Type old, Type now) {
        if (!(old instanceof ReferenceType before && now instanceof ReferenceType after)
                || !before.blueprint.isClass
                || !after.blueprint.isClass
                || !uses.scope.areNamesakes(before.blueprint.site, after.blueprint.site))
            return uses.bothWays(old, now);
        for (int i = 0; i < Math.min(before.arguments().length, after.arguments().length); i++) {
            Break found = tested(before.arguments()[i], after.arguments()[i]);
            if (found != null) return found;
        }
        return null;
    }

    private @Nullable Break mapped(MappedType old, MappedType now, Use use) {
        Mapper toOld = Mapper.with(now.parameter, old.parameter, null);
        Type oldName = ops.mapped.name(old);
        Type newName = ops.mapped.name(now);
        boolean sameNames = (oldName == null || newName == null)
                ? oldName == newName
                : same(oldName, ops.instantiate(newName, toOld));
        boolean optionalFits = rank(use.given(old, now).declared.optional())
                <= rank(use.wanted(old, now).declared.optional());
        boolean staysWritable = use == Use.SUPPLY || rank(now.declared.readonly()) <= rank(old.declared.readonly());
        if (!sameNames || !optionalFits || !staysWritable || !same(ops.mapped.keys(old), ops.mapped.keys(now)))
            return Uses.changed(old, now, use);
        Break found = uses.check(ops.mapped.template(old), ops.instantiate(ops.mapped.template(now), toOld), use);
        return Break.through(Move.of(Way.COMPUTATION), "[" + old.parameter.name() + "]", found);
    }

    private static int rank(MappedType.Change change) {
        return change == MappedType.Change.ADD ? 1 : change == MappedType.Change.REMOVE ? -1 : 0;
    }

    /** A table that is read at an abstract key matters only at the keys that the old version allowed. */
    private @Nullable Break indexed(IndexedType old, IndexedType now, Use use) {
        if (!same(old.index, now.index)) return Uses.changed(old, now, use);
        Type keys = ops.constraints.baseOrSelf(old.index);
        if (ops.generics.isGenericObject(old.object)
                || keys.alternatives().length > MOST_KEYS
                || !keys.every(key -> key.is(Kinds.STRING_LITERAL | Kinds.NUMBER_LITERAL))) {
            Break found = uses.check(old.object, now.object, use);
            return asWhole(old, now, use, found);
        }
        for (Type key : keys.alternatives()) {
            Type before = ops.indexed.find(old.object, key);
            Type after = ops.indexed.find(now.object, key);
            if (before == null) continue;
            Break found = after == null ? Uses.changed(old, now, use) : uses.check(before, after, use);
            if (found != null)
                return Break.through(Move.of(Way.COMPUTATION), "[" + uses.printer.brief(key) + "]", found);
        }
        return null;
    }
}
