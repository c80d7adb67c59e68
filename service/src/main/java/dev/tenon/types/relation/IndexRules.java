package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.UNDEFINED;
import static dev.tenon.types.model.Kinds.VOID_LIKE;

import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.relation.Mismatch.Step;
import java.util.List;

/** Each index signature of the target is met by one of the source, or by all its properties if those are all it has. */
final class IndexRules {
    private final Operators ops;
    private final Types types;

    IndexRules(Operators ops) {
        this.ops = ops;
        this.types = ops.types;
    }

    Outcome relate(Walk walk, Type source, Type target, boolean primitive, int within) {
        List<IndexSignature> wantedAll = ops.structure.indexes(target);
        boolean takesStrings = !wantedAll.isEmpty()
                && ops.structure.index(target, types.string) != null
                && types.dialect.numbers().areStringKeys();
        Outcome all = Outcome.YES;
        for (int i = 0; i < wantedAll.size() && all.holds(); i++) {
            IndexSignature wanted = wantedAll.get(i);
            if (takesStrings && !primitive && wanted.value().is(ANY) && walk.strength != Strength.STRICT_SUBTYPE)
                continue;
            all = all.and(
                    takesStrings && ops.generics.isGenericMapped(source)
                            ? walk.step(
                                    Step.INDEX_VALUE,
                                    null,
                                    i,
                                    ops.mapped.template((MappedType) source),
                                    wanted.value(),
                                    0)
                            : relateOne(walk, source, wanted, i, within));
        }
        return all;
    }

    private Outcome relateOne(Walk walk, Type source, IndexSignature wanted, int position, int within) {
        IndexSignature given = ops.structure.applicableIndex(source, wanted.key());
        Outcome all = given == null
                ? Outcome.YES
                : walk.step(Step.INDEX_VALUE, null, position, given.value(), wanted.value(), within);
        if (given != null && (!types.dialect.members().areTableEntries() || ops.tuples.isArrayOrTuple(source)))
            return all;
        boolean listed = (within & Walk.IN_SOURCE) == 0
                && (walk.strength != Strength.STRICT_SUBTYPE || source.has(Traits.FRESH))
                && isClosed(source);
        if (!listed) return given != null ? all : walk.refuse(Step.MISSING_INDEX, null, position);
        for (Property property : ops.structure.properties(source)) {
            if (!all.holds()
                    || !ops.keys.isServedBy(ops.keys.publicKey(property), wanted.key())
                    || property.has(Property.HIDDEN)
                    || KnownProperties.isFree(source, property)) continue;
            Type type = ops.unions.presentType(property);
            boolean keepsUndefined = !property.isOptional()
                    || types.follows(Rule.EXACT_OPTIONALS)
                    || type.is(UNDEFINED)
                    || wanted.key() == types.number;
            all = all.and(walk.step(
                    Step.INDEX_VALUE,
                    property,
                    position,
                    keepsUndefined ? type : ops.unions.without(type, VOID_LIKE),
                    wanted.value(),
                    within));
        }
        for (IndexSignature narrower : ops.structure.indexes(source)) {
            if (all.holds() && ops.keys.isServedBy(narrower.key(), wanted.key())) {
                all = all.and(walk.step(Step.INDEX_VALUE, null, position, narrower.value(), wanted.value(), within));
            }
        }
        return all;
    }

    boolean isClosed(Type type) {
        if (type instanceof IntersectionType parts) return parts.allMembers(this::isClosed);
        if (types.dialect.members().areTableEntries())
            return type.is(OBJECT) && type != types.emptyObject && !ops.tuples.isArrayOrTuple(type);
        return type instanceof MappedType || (type.has(Traits.CLOSED) && !ops.structure.hasSignatures(type));
    }
}
