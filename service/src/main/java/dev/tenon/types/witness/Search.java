package dev.tenon.types.witness;

import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Tuples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Proposes values of a source type that a target should reject, by following the parts that do not fit and filling the
 * others with samples. Each method offers its candidates until one is taken, and then gives true.
 */
final class Search {
    private static final int MOST_MEMBERS = 24;
    private static final int MOST_LEVELS = 24;

    private final Operators ops;
    private final Values values;
    private final Primitives primitives;
    private final Samples samples;
    private final Set<Type> blamed;
    private final List<Type> openSources = new ArrayList<>();
    private final List<Type> openTargets = new ArrayList<>();

    Search(Operators ops, Values values, Primitives primitives, Samples samples, Set<Type> blamed) {
        this.ops = ops;
        this.values = values;
        this.primitives = primitives;
        this.samples = samples;
        this.blamed = blamed;
    }

    boolean offer(Type written, Type writtenTarget, Predicate<Value> take) {
        if (!samples.step() || openSources.size() >= MOST_LEVELS || ops.judge.isAssignable(written, writtenTarget))
            return false;
        Type source = ops.structure.reduced(written);
        Type target = ops.structure.reduced(writtenTarget);
        for (int i = 0; i < openSources.size(); i++)
            if (openSources.get(i) == source && openTargets.get(i) == target) return false;
        openSources.add(source);
        openTargets.add(target);
        boolean taken = values.amongSignatures(
                samples.offersSeveralSignatures(source),
                () -> offerByKind(source, target, value -> !values.isEmptyTableFor(value, target) && take.test(value)));
        openSources.remove(openSources.size() - 1);
        openTargets.remove(openTargets.size() - 1);
        return taken;
    }

    private boolean offerByKind(Type source, Type target, Predicate<Value> take) {
        if (source instanceof UnionType union) return offerMembers(union, target, take);
        Predicate<Value> ifBetween = value -> samples.step()
                && !ops.judge.isAssignable(value.type(), target)
                && ops.judge.isAssignable(value.type(), source)
                && take.test(value);
        if (source.is(Kinds.TOP | Kinds.NON_PRIMITIVE) || source == ops.globals.object())
            return primitives.offerEachKind(ifBetween);
        if (!source.is(Kinds.STRUCTURED)) return primitives.offer(source, ifBetween);
        if (source.includes(Kinds.PRIMITIVE))
            return ((IntersectionType) source).anyMember(part -> primitives.offer(part, ifBetween));
        if (ops.generics.isGenericObject(source)) return false;
        if (source == ops.globals.function()) return take.test(values.giving(List.of()));

        Type[] aims = target.includes(Kinds.OBJECT) ? target.alternatives() : new Type[] {target};
        for (Type aim : aims) if (blamed.contains(aim) && offerStructure(source, aim, take)) return true;
        for (int i = 0; i < Math.min(aims.length, MOST_MEMBERS); i++) {
            boolean worthTrying = aims.length == 1 || aims[i].is(Kinds.STRUCTURED);
            if (worthTrying && !blamed.contains(aims[i]) && offerStructure(source, aims[i], take)) return true;
        }
        return ops.structure.isEmptyObject(source) && primitives.offerEachKind(ifBetween);
    }

    private boolean offerMembers(UnionType source, Type target, Predicate<Value> take) {
        for (Type member : blamed) if (source.contains(member) && offer(member, target, take)) return true;
        int tried = 0;
        for (Type member : source.members) {
            ops.types.budget().spend();
            if (blamed.contains(member) || ops.judge.isAssignable(member, target)) continue;
            if (offer(member, target, take)) return true;
            if (++tried == MOST_MEMBERS || samples.isSpent()) break;
        }
        return false;
    }

    private boolean offerStructure(Type source, Type target, Predicate<Value> take) {
        if (source instanceof IntersectionType both && both.anyMember(ops.tuples::isArrayOrTuple)) {
            return both.anyMember(
                    part -> ops.tuples.isArrayOrTuple(part) && offerSequences((ReferenceType) part, target, take));
        }
        if (ops.tuples.isArrayOrTuple(source)) return offerSequences((ReferenceType) source, target, take);
        BuiltIn builtIn = BuiltIn.of(source);
        if (builtIn != null) return offerBuiltIn(builtIn, (ReferenceType) source, target, take);
        List<Signature> calls = ops.structure.signatures(source, false);
        for (Signature call : calls)
            if (samples.step() && offerFunctions(call, target, blamed.contains(source), take)) return true;
        if (ops.structure.hasSignatures(source) || !target.is(Kinds.STRUCTURED)) return offerSample(source, take);
        return offerObjects(source, target, take);
    }

    private boolean offerSample(Type source, Predicate<Value> take) {
        return offerIfAny(samples.of(source), take);
    }

    private static boolean offerIfAny(@Nullable Value value, Predicate<Value> take) {
        return value != null && take.test(value);
    }

    private boolean offerSequences(ReferenceType source, Type target, Predicate<Value> take) {
        TupleShape shape = ops.tuples.shapeOf(source);
        ReferenceType aim = ops.tuples.isArrayOrTuple(target) ? (ReferenceType) target : null;
        boolean anyLength = ops.tuples.isArray(target);
        if (ops.tuples.isArray(source)
                && ops.tuples.isReadonly(source)
                && ops.tuples.isMutableArrayOrTuple(target)
                && ops.types.dialect.sequences().stayReadonly()
                && take.test(values.frozenEmptyArray())) return true;
        int longest =
                Math.max(shape.size(), aim == null ? 0 : ops.tuples.shapeOf(aim).size()) + 1;
        for (int length = shape.minLength; length <= longest && samples.step(); length++) {
            List<Type> elements = samples.elementTypes(source, length);
            if (elements == null) break;
            List<Type> wanted = aim != null ? samples.elementTypes(aim, length) : expectedByKey(target, length);
            if (wanted != null && offerPositions(elements, wanted, all -> take.test(values.sequence(all)))) return true;
            List<Value> plain = (wanted == null || aim == null) && !anyLength ? samples.ofEach(elements) : null;
            if (plain != null && take.test(values.sequence(plain))) return true;
        }
        return false;
    }

    /** What a type that is no array asks of each position of one. */
    private List<Type> expectedByKey(Type target, int length) {
        List<Type> wanted = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            Type type = ops.structure.propertyOrIndexType(target, Integer.toString(i + ops.tuples.firstIndex()));
            boolean iterates =
                    type == null && target instanceof ReferenceType reference && reference.arguments().length > 0;
            wanted.add(iterates ? ((ReferenceType) target).arguments()[0] : type == null ? ops.types.any : type);
        }
        return wanted;
    }

    /** Lists in which one position does not fit. */
    private boolean offerPositions(List<Type> given, List<Type> wanted, Predicate<List<Value>> take) {
        for (int i = 0; i < Math.min(given.size(), wanted.size()); i++) {
            int position = i;
            boolean taken = offer(given.get(i), wanted.get(i), odd -> {
                List<Value> before = samples.ofEach(given.subList(0, position));
                List<Value> after = samples.ofEach(given.subList(position + 1, given.size()));
                if (before == null || after == null) return false;
                before.add(odd);
                before.addAll(after);
                return take.test(before);
            });
            if (taken) return true;
        }
        return false;
    }

    private boolean offerBuiltIn(BuiltIn kind, ReferenceType source, Type target, Predicate<Value> take) {
        List<Type> wanted = target instanceof ReferenceType other ? Arrays.asList(other.arguments()) : List.of();
        return offerPositions(
                        Arrays.asList(source.arguments()),
                        wanted,
                        contents -> offerIfAny(values.builtIn(kind, source, contents), take))
                || offerSample(source, take);
    }

    private boolean offerFunctions(Signature source, Type target, boolean parametersFirst, Predicate<Value> take) {
        if (source.result.isRunning()) return false;
        List<Signature> wanted = ops.structure.signatures(target, false);
        // A Lua function that is written where no result is expected may give any, unless it declares one.
        boolean resultIsDropped = ops.types.dialect.nil().absorbsVoid()
                && wanted.stream()
                        .anyMatch(aim ->
                                !aim.result.isRunning() && aim.resultType().is(Kinds.VOID));
        boolean plainResult = source.typePredicate() == null
                && (!resultIsDropped || source.resultType().is(Kinds.VOID));
        List<Type> given = plainResult ? samples.resultTypes(source.resultType()) : null;
        List<Value> results = samples.results(source);
        if (parametersFirst
                && offerIfAny(
                        results != null && plainResult
                                ? values.taking(source, results)
                                : values.declaring(source, results),
                        take)) return true;
        for (Signature aim : wanted) {
            if (given == null || source.resultType().is(Kinds.VOID) || aim.result.isRunning()) break;
            if (aim.resultType().is(Kinds.VOID)) continue;
            List<Type> expected = new ArrayList<>();
            for (int i = 0; i < given.size(); i++)
                expected.add(
                        Tuples.isValueList(aim.resultType())
                                ? ops.tuples.resultAt(aim.resultType(), i)
                                : i == 0 ? aim.resultType() : ops.types.any);
            if (offerPositions(
                    given,
                    expected,
                    odd -> offerIfAny(
                            source.isGeneric() ? values.taking(source, odd) : values.giving(source, odd), take)))
                return true;
        }
        if (results != null && plainResult) {
            if (offerIfAny(values.giving(source, results), take) || offerIfAny(values.taking(source, results), take))
                return true;
        }
        return offerIfAny(values.declaring(source, results), take);
    }

    private boolean offerObjects(Type source, Type target, Predicate<Value> take) {
        List<Property> wanted = ops.structure.properties(target);
        boolean lacksOne = ops.structure.hasSignatures(target);
        for (int i = 0; i < wanted.size() && !lacksOne; i++) {
            Property own = ops.structure.property(source, wanted.get(i).name);
            lacksOne = !wanted.get(i).isOptional() && (own == null || own.isOptional());
        }
        ops.types.budget().spend(wanted.size());
        if (lacksOne && offerSample(source, take)) return true;
        for (Property property : wanted) {
            Property own = ops.structure.property(source, property.name, false);
            IndexSignature index = own == null ? ops.structure.indexForName(source, property.name) : null;
            Type given = own != null ? ops.unions.presentType(own) : index != null ? index.value() : null;
            if (given != null
                    && offerField(source, own != null ? own : property, given, ops.unions.presentType(property), take))
                return true;
        }
        for (IndexSignature index : ops.structure.indexes(target)) if (offerEntries(source, index, take)) return true;
        if (!lacksOne && offerSample(source, take)) return true;
        // A type whose properties are all optional rejects an object that has only others.
        for (Property own : ops.structure.properties(source)) {
            if (own.isOptional()
                    && offerField(source, own, ops.unions.withoutMissing(own.type()), ops.types.never, take))
                return true;
        }
        return false;
    }

    private boolean offerEntries(Type source, IndexSignature wanted, Predicate<Value> take) {
        for (Property own : ops.structure.properties(source)) {
            boolean served = ops.keys.isServedBy(ops.keys.keyOf(own), wanted.key());
            Type given = own.isOptional() ? ops.unions.withoutMissing(own.type()) : own.type();
            if (served && offerField(source, own, given, wanted.value(), take)) return true;
        }
        for (IndexSignature own : ops.structure.indexes(source)) {
            Type key = own.key().is(Kinds.STRING) ? wanted.key() : own.key();
            if (!key.is(Kinds.STRING_LIKE | Kinds.NUMBER_LIKE)) continue;
            String name = primitives.fill(key, 1);
            if (ops.structure.property(source, name, false) != null) name = primitives.fill(key, 2);
            if (offerField(source, Property.of(name, 0, null, own.value()), own.value(), wanted.value(), take))
                return true;
        }
        return false;
    }

    /** Objects in which one property does not fit. */
    private boolean offerField(Type source, Property property, Type given, Type wanted, Predicate<Value> take) {
        if (given == wanted || samples.isSpent() || property.has(Property.HIDDEN) || property.hasPrivateName())
            return false;
        return offer(given, wanted, odd -> {
            List<Values.Field> fields = samples.requiredFields(source, property.name);
            if (fields == null) return false;
            int position = 0;
            for (Property earlier : ops.structure.properties(source)) {
                if (earlier.name.equals(property.name)) break;
                if (position < fields.size() && fields.get(position).name().equals(earlier.name)) position++;
            }
            fields.add(position, new Values.Field(property.name, property.key, odd));
            return offerIfAny(values.object(fields), take);
        });
    }
}
