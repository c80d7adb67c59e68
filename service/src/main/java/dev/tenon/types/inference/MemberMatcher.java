package dev.tenon.types.inference;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.TYPE_PARAMETER;
import static dev.tenon.types.model.Kinds.UNIT;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Keys;
import dev.tenon.types.operator.Operators;
import java.util.ArrayList;
import java.util.List;

/** Matches two object types member by member. */
final class MemberMatcher {
    private final Matcher matcher;
    private final Operators ops;

    MemberMatcher(Matcher matcher) {
        this.matcher = matcher;
        this.ops = matcher.ops;
    }

    void match(Type source, ObjectType target) {
        if (source instanceof ReferenceType a && target instanceof ReferenceType b && matcher.areOfOneKind(a, b)) {
            matcher.matchArguments(a.arguments(), b.arguments(), matcher.inference.relation.variances.of(a.blueprint));
            return;
        }
        if (target instanceof MappedType mapped) {
            if (ops.generics.isGenericMapped(source) && ops.generics.isGenericMapped(target))
                matchMappedPair((MappedType) source, mapped);
            if (mapped.declared.name() == null && matchMapped(source, mapped, ops.mapped.keys(mapped))) return;
        }
        if (ops.tuples.isArrayOrTuple(source) && ops.tuples.isArrayOrTuple(target)) {
            new ElementMatcher(matcher).match((ReferenceType) source, (ReferenceType) target);
            return;
        }
        if (cannotMatch(source, target, true) && cannotMatch(target, source, false)) return;
        for (Property wanted : ops.structure.members(target).properties) {
            Property given = ops.structure.property(source, wanted.name);
            if (given != null && wanted.type().has(Traits.VARIABLE))
                matcher.match(ops.unions.presentType(given), ops.unions.presentType(wanted));
        }
        matchSignatures(source, target, false);
        matchSignatures(source, target, true);
        matchIndexes(source, target);
    }

    /** Whether the source lacks a required property, or has another value for a discriminant. */
    private boolean cannotMatch(Type source, Type target, boolean byDiscriminants) {
        for (Property wanted : ops.structure.properties(target)) {
            if (wanted.isOptional()) continue;
            Property given = ops.structure.property(source, wanted.name);
            if (given == null) return true;
            if (byDiscriminants
                    && wanted.type().is(UNIT)
                    && !given.type().is(ANY)
                    && given.type().regular() != wanted.type().regular()) return true;
        }
        return false;
    }

    private void matchMappedPair(MappedType source, MappedType target) {
        matcher.match(ops.mapped.keys(source), ops.mapped.keys(target));
        matcher.match(ops.mapped.template(source), ops.mapped.template(target));
        Type given = ops.mapped.name(source);
        Type wanted = ops.mapped.name(target);
        if (given != null && wanted != null) matcher.match(given, wanted);
    }

    /** False if the keys are nothing that can be inferred, so that the members have to be matched. */
    private boolean matchMapped(Type source, MappedType target, Type keys) {
        if (keys instanceof CompositeType composite) {
            boolean any = false;
            for (Type member : composite.members) any |= matchMapped(source, target, member);
            return any;
        }
        if (keys instanceof KeyofType of) {
            Candidates slot = matcher.slotOf(of.operand);
            Type before = slot == null || slot.fixed ? null : matcher.inference.reverseMapper.unmap(source, target, of);
            if (before != null)
                matcher.matchWeakly(
                        before,
                        of.operand,
                        source.has(Traits.NON_INFERRABLE) ? Priority.PARTLY_UNMAPPED : Priority.UNMAPPED);
            return true;
        }
        if (!keys.is(TYPE_PARAMETER)) return false;
        matcher.matchWeakly(
                source.has(Traits.PATTERN) ? ops.keys.named(source) : ops.keys.of(source), keys, Priority.MAPPED_KEYS);
        Type wider = ops.constraints.of(keys);
        if (wider != null && matchMapped(source, target, wider)) return true;
        List<Type> values = new ArrayList<>();
        for (Property property : ops.structure.properties(source)) values.add(property.type());
        for (IndexSignature index : ops.structure.indexes(source))
            if (!Keys.isReverseEnumIndex(source, index)) values.add(index.value());
        matcher.match(ops.unions.of(values), ops.mapped.template(target));
        return true;
    }

    /** Overloads line up from the last. */
    private void matchSignatures(Type source, Type target, boolean construct) {
        List<Signature> wanted = ops.structure.signatures(target, construct);
        List<Signature> given = wanted.isEmpty() ? wanted : ops.structure.signatures(source, construct);
        for (int i = 0; i < wanted.size() && !given.isEmpty(); i++) {
            Signature from = ops.signatures.atConstraints(given.get(Math.max(given.size() - wanted.size() + i, 0)));
            Signature to = ops.signatures.erased(wanted.get(i));
            if (ops.types.dialect.functions().giveValueLists() && (matcher.priority & Priority.EXACT) != 0) {
                matchAsTables(from, to);
                continue;
            }
            if (!source.has(Traits.NON_INFERRABLE) || !source.has(Traits.FUNCTION)) {
                boolean before = matcher.bivariant;
                matcher.bivariant |= to.has(Signature.METHOD)
                        && ops.types.dialect.functions().haveBivariantMethods();
                boolean flips = ops.types.follows(Rule.STRICT_PARAMETERS) || (matcher.priority & Priority.EXACT) != 0;
                matcher.inference.forEachParameter(from, to, flips ? matcher::matchFlipped : matcher::match);
                matcher.bivariant = before;
            }
            matcher.inference.forResults(from, to, matcher::match);
        }
    }

    /** {@code infer} takes a Lua function's parameters, or its several results, as one table. */
    private void matchAsTables(Signature from, Signature to) {
        matcher.inference.forEachParameter(from, to, (given, wanted) -> matcher.matchFlipped(asTable(given), wanted));
        if (to.resultType() instanceof TypeParameter whole) matcher.match(asTable(from.resultType()), whole);
        else matcher.inference.forResults(from, to, matcher::match);
    }

    private Type asTable(Type lists) {
        return ops.unions.map(lists, member -> {
            if (!(member instanceof ReferenceType list && list.isTuple())) return member;
            List<Element> roles = list.shape().elements.stream()
                    .map(role -> role.isFixed() ? Element.REQUIRED : role)
                    .toList();
            return ops.tuples.tuple(TupleShape.of(roles, list.shape().readonly), list.arguments());
        });
    }

    private void matchIndexes(Type source, Type target) {
        int weakness = source instanceof MappedType && target instanceof MappedType ? Priority.UNMAPPED : 0;
        for (IndexSignature wanted : ops.structure.indexes(target)) {
            if (matcher.inference.relation.isClosed(source)) {
                List<Type> values = new ArrayList<>();
                for (Property property : ops.structure.properties(source)) {
                    if (property.has(Property.HIDDEN) || !ops.keys.isServedBy(ops.keys.keyOf(property), wanted.key()))
                        continue;
                    values.add(property.isOptional() ? ops.unions.withoutMissing(property.type()) : property.type());
                }
                for (IndexSignature index : ops.structure.indexes(source))
                    if (ops.keys.isServedBy(index.key(), wanted.key())) values.add(index.value());
                if (!values.isEmpty()) matcher.matchWeakly(ops.unions.of(values), wanted.value(), weakness);
            }
            IndexSignature given = ops.structure.applicableIndex(source, wanted.key());
            if (given != null) matcher.matchWeakly(given.value(), wanted.value(), weakness);
        }
    }
}
