package dev.tenon.types.witness;

import dev.tenon.types.model.Element;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Recursion;
import dev.tenon.types.operator.Tuples;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes one small value of a type, within an allowance of work that the whole search shares. */
final class Samples {
    static final int LONGEST_TEXT = 400;
    private static final int ALLOWANCE = 600;
    private static final int MOST_ALTERNATIVES = 8;

    private final Operators ops;
    private final Values values;
    private final Primitives primitives;
    private final List<Type> open = new ArrayList<>();
    private int work;

    Samples(Operators ops, Values values, Primitives primitives) {
        this.ops = ops;
        this.values = values;
        this.primitives = primitives;
    }

    /** Counts one step. False once the allowance is used up. */
    boolean step() {
        ops.types.budget().spend();
        return ++work <= ALLOWANCE;
    }

    boolean isSpent() {
        return work > ALLOWANCE;
    }

    @Nullable
    Value of(Type written) {
        Type type = ops.structure.reduced(written);
        if (!step() || type.is(Kinds.NEVER) || open.contains(type) || Recursion.isExpanding(ops, type, open, 5))
            return null;
        if (type.is(Kinds.TOP)) return values.whole(0);
        if (type.is(Kinds.NON_PRIMITIVE)) return values.object(List.of());
        if (!type.is(Kinds.STRUCTURED)) return firstPrimitive(type, type);
        open.add(type);
        Value value = values.<@Nullable Value>amongSignatures(
                offersSeveralSignatures(type),
                () -> type instanceof UnionType union ? ofUnion(union) : ofStructure(type));
        open.remove(open.size() - 1);
        return value == null || value.text().length() > LONGEST_TEXT ? null : value;
    }

    boolean offersSeveralSignatures(Type type) {
        if (!(type instanceof UnionType union))
            return type.is(Kinds.INTERSECTION)
                    || (type.is(Kinds.OBJECT)
                            && !ops.tuples.isArrayOrTuple(type)
                            && ops.structure.signatures(type, false).size() > 1);
        return union.members[union.members.length - 2].is(Kinds.STRUCTURED)
                || (union.includes(Kinds.STRUCTURED) && union.includes(Kinds.ABSTRACT));
    }

    private @Nullable Value firstPrimitive(Type kind, Type wanted) {
        List<Value> found = new ArrayList<>(1);
        primitives.offer(
                kind, value -> (kind == wanted || ops.judge.isAssignable(value.type(), wanted)) && found.add(value));
        return found.isEmpty() ? null : found.get(0);
    }

    /** A present primitive says the most for its length; then comes nothing at all, and last an object. */
    private @Nullable Value ofUnion(UnionType union) {
        int count = Math.min(union.members.length, MOST_ALTERNATIVES);
        for (long kinds : new long[] {
            Kinds.PRIMITIVE & ~(Kinds.NULLISH | Kinds.VOID), Kinds.NULLISH, ~Kinds.PRIMITIVE | Kinds.VOID
        }) {
            for (int i = 0; i < count; i++) {
                Type member = union.members[i];
                boolean isAbsence = member == ops.types.missing && member != ops.types.undefined;
                Value value = member.is(kinds) && !isAbsence ? of(member) : null;
                if (value != null) return value;
            }
        }
        return null;
    }

    private @Nullable Value ofStructure(Type type) {
        if (type instanceof IntersectionType both) {
            for (Type part : both.members) {
                if (part.is(Kinds.PRIMITIVE)) return firstPrimitive(part, type);
                if (ops.tuples.isArrayOrTuple(part)) return of(part);
            }
        }
        if (ops.generics.isGenericObject(type)) return null;
        if (type instanceof ReferenceType sequence && ops.tuples.isArrayOrTuple(type)) {
            List<Type> elements = elementTypes(sequence, ops.tuples.shapeOf(sequence).minLength);
            List<Value> all = elements == null ? null : ofEach(elements);
            return all == null ? null : values.sequence(all);
        }
        BuiltIn builtIn = BuiltIn.of(type);
        if (builtIn != null) return values.builtIn(builtIn, (ReferenceType) type, List.of());
        if (type == ops.globals.function()) return values.giving(List.of());
        List<Signature> calls = ops.structure.signatures(type, false);
        if (!calls.isEmpty()) return ofFunction(calls.get(0));
        List<Signature> constructors = ops.structure.signatures(type, true);
        if (!constructors.isEmpty()) return values.emptyClass(constructors.get(0));
        List<Values.Field> fields = requiredFields(type, null);
        return fields == null ? null : values.object(fields);
    }

    private @Nullable Value ofFunction(Signature signature) {
        List<Value> results = results(signature);
        if (results == null || signature.typePredicate() != null) return values.declaring(signature, results);
        return signature.isGeneric() ? values.taking(signature, results) : values.giving(signature, results);
    }

    /** What a function with this signature could return. */
    @Nullable
    List<Value> results(Signature signature) {
        if (signature.result.isRunning()) return null;
        Type result = signature.resultType();
        if (result.is(Kinds.VOID)) return List.of();

        List<Type> each = resultTypes(result);
        return each == null ? null : ofEach(each);
    }

    @Nullable
    List<Type> resultTypes(Type result) {
        return result instanceof ReferenceType list && Tuples.isValueList(list)
                ? elementTypes(list, Math.max(1, list.shape().minLength))
                : List.of(result);
    }

    @Nullable
    List<Value> ofEach(List<Type> all) {
        List<Value> each = new ArrayList<>(all.size());
        for (Type type : all) {
            Value value = of(type);
            if (value == null) return null;
            each.add(value);
        }
        return each;
    }

    /** The type at each position of a sequence of this length, or null if it cannot have that length. */
    @Nullable
    List<Type> elementTypes(ReferenceType sequence, int length) {
        TupleShape shape = ops.tuples.shapeOf(sequence);
        if (shape.has(Element.VARIADIC)
                || length < shape.minLength
                || length > LONGEST_TEXT
                || (!shape.isOpen() && length > shape.size())) return null;
        int firstAtEnd = length - (shape.isOpen() ? shape.fixedAtEnd() : 0);
        List<Type> elements = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            int position = i >= firstAtEnd ? shape.size() - (length - i) : Math.min(i, shape.fixedLength);
            elements.add(
                    ops.unions.presentType(sequence.arguments()[position], shape.at(position) == Element.OPTIONAL));
        }
        return elements;
    }

    /** A value for each required property, but for one that the caller fills in. Null if the object cannot be written out. */
    @Nullable
    List<Values.Field> requiredFields(Type object, @Nullable String except) {
        List<Values.Field> fields = new ArrayList<>();
        if (object == ops.globals.object()) return fields;
        for (Property property : ops.structure.properties(object)) {
            if (property.has(Property.HIDDEN) || property.hasPrivateName()) return null;
            if (property.has(Property.OPTIONAL | Property.HAS_DEFAULT) || property.name.equals(except)) continue;
            Value value = of(property.type());
            if (value == null) return null;
            fields.add(new Values.Field(property.name, property.key, value));
        }
        return fields;
    }
}
