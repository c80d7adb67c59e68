package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER_LITERAL;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Arrays, tuples and value lists. */
public final class Tuples {
    private static final int MOST_ELEMENTS = 10_000;

    private final Operators ops;
    private final Types types;
    private final Table<TupleShape, Blueprint> blueprints;
    /** All shapes share one type parameter for each position. */
    private final Table<Integer, TypeParameter> positions;

    private final Site site = Site.synthetic("");

    Tuples(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.blueprints = types.journal.table();
        this.positions = types.journal.table();
    }

    public ReferenceType array(Type element) {
        return array(element, false);
    }

    public ReferenceType array(Type element, boolean readonly) {
        return types.reference(ops.globals.array(readonly), element);
    }

    /** A mutable tuple of required elements. */
    public Type tuple(List<Type> elements) {
        return tuple(
                TupleShape.of(Collections.nCopies(elements.size(), Element.REQUIRED), false),
                elements.toArray(types.none));
    }

    /** A tuple in normal form: spreads of known types are opened, and a lone rest element is an array. */
    public Type tuple(TupleShape shape, Type[] elements) {
        if (isNormal(shape) && !shape.has(Element.OPTIONAL)) return types.reference(blueprint(shape), elements);
        for (int i = 0; i < elements.length; i++) {
            if (shape.at(i) == Element.VARIADIC && elements[i].is(UNION | NEVER)) return distribute(shape, elements, i);
        }
        Builder built = new Builder();
        for (int i = 0; i < elements.length; i++) built.add(shape.at(i), elements[i], shape.label(i));
        return built.build(shape.readonly, shape.valueList);
    }

    /** Whether a tuple of this shape needs no normalising, whatever its element types. */
    public static boolean isNormal(TupleShape shape) {
        if (shape.has(Element.VARIADIC)) return false;
        boolean optional = false;
        boolean rest = false;
        for (Element element : shape.elements) {
            if (element == Element.REQUIRED ? optional : rest) return false;
            optional |= element == Element.OPTIONAL;
            rest |= element == Element.REST;
        }
        return true;
    }

    private Type distribute(TupleShape shape, Type[] elements, int position) {
        List<Type> spreads = new ArrayList<>();
        for (int i = 0; i < elements.length; i++) if (shape.at(i) == Element.VARIADIC) spreads.add(elements[i]);
        if (Intersections.countCombinations(spreads, Intersections.MOST_COMBINATIONS - 1) == 0) return types.never;
        return ops.unions.map(elements[position], member -> {
            Type[] picked = elements.clone();
            picked[position] = member;
            return tuple(shape, picked);
        });
    }

    private final class Builder {
        private final List<Element> roles = new ArrayList<>();
        private final List<Type> elements = new ArrayList<>();
        private final List<String> labels = new ArrayList<>();

        void add(Element role, Type type, String label) {
            if (role != Element.VARIADIC || type.is(ABSTRACT_VALUE) || ops.generics.isGenericMapped(type)) {
                roles.add(role);
                elements.add(role == Element.OPTIONAL ? ops.unions.orMissing(type) : type);
                labels.add(label);
            } else if (type instanceof ReferenceType spread && spread.isTuple()) {
                Type[] inner = spread.arguments();
                types.budget().spend(inner.length);
                types.budget().retain(16L * inner.length);
                if (inner.length + elements.size() >= MOST_ELEMENTS) {
                    throw LimitExceeded.local("a tuple type grows past the limit of " + MOST_ELEMENTS + " elements");
                }
                for (int i = 0; i < inner.length; i++)
                    add(spread.shape().at(i), inner[i], spread.shape().label(i));
            } else {
                Type element =
                        type.is(ANY) ? type : isArrayLike(type) ? ops.structure.indexValue(type, types.number) : null;
                add(Element.REST, element == null ? types.error : element, label);
            }
        }

        Type build(boolean readonly, boolean valueList) {
            for (int i = roles.lastIndexOf(Element.REQUIRED) - 1; i >= 0; i--) {
                if (roles.get(i) == Element.OPTIONAL) roles.set(i, Element.REQUIRED);
            }
            int firstRest = roles.indexOf(Element.REST);
            int lastLoose = Math.max(roles.lastIndexOf(Element.REST), roles.lastIndexOf(Element.OPTIONAL));
            if (firstRest >= 0 && firstRest < lastLoose) {
                List<Type> merged = new ArrayList<>();
                for (int i = firstRest; i <= lastLoose; i++) merged.add(valueAt(roles.get(i), elements.get(i)));
                elements.set(firstRest, ops.unions.of(merged));
                for (List<?> list : List.of(roles, elements, labels))
                    list.subList(firstRest + 1, lastLoose + 1).clear();
            }
            return types.reference(
                    blueprint(new TupleShape(roles, labels, readonly, valueList)), elements.toArray(types.none));
        }
    }

    private Type valueAt(Element role, Type element) {
        return role == Element.VARIADIC ? ops.indexed.of(element, types.number) : element;
    }

    /** For a shape that is a lone rest element, the array's. */
    public Blueprint blueprint(TupleShape shape) {
        if (shape.size() == 1 && shape.at(0) == Element.REST && !shape.valueList)
            return ops.globals.array(shape.readonly);
        return blueprints.computeIfAbsent(shape, key -> {
            TypeParameter[] parameters = new TypeParameter[shape.size()];
            types.budget().retain(16L * parameters.length);
            Arrays.setAll(
                    parameters,
                    i -> positions.computeIfAbsent(i, position -> types.typeParameter(site, 0, null, null)));
            return types.tupleBlueprint(site, shape, parameters, () -> ownMembers(shape, parameters), () -> {
                List<Type> values = new ArrayList<>();
                for (int i = 0; i < parameters.length; i++) values.add(valueAt(shape.at(i), parameters[i]));
                return List.of(array(ops.unions.of(values), shape.readonly));
            });
        });
    }

    private Members ownMembers(TupleShape shape, TypeParameter[] parameters) {
        int readonly = shape.readonly ? Property.READONLY : 0;
        List<Property> properties = new ArrayList<>();
        for (int i = 0; i < shape.fixedLength; i++) {
            int optional = shape.at(i) == Element.OPTIONAL ? Property.OPTIONAL : 0;
            properties.add(Property.of(Integer.toString(i + firstIndex()), readonly | optional, null, parameters[i]));
        }
        if (types.dialect.sequences().areObjects())
            properties.add(Property.of("length", readonly, null, lengthOf(shape)));
        return Members.ofProperties(properties, List.of());
    }

    private Type lengthOf(TupleShape shape) {
        if (shape.isOpen()) return types.number;
        List<Type> lengths = new ArrayList<>();
        for (int i = shape.minLength; i <= shape.size(); i++) lengths.add(types.numberLiteral(i));
        return ops.unions.of(lengths);
    }

    /** A tuple's length, a required element or all its values, found without resolving its members; or null. */
    @Nullable
    Type readDirectly(Type object, Type key) {
        if (!(object instanceof ReferenceType tuple)
                || !tuple.isTuple()
                || !types.dialect.sequences().areObjects()) return null;
        TupleShape shape = tuple.shape();
        if (key == types.number) return shape.has(Element.OPTIONAL) ? null : valuesIn(tuple, 0, 0, false);
        if (!(key instanceof LiteralType literal)) return null;
        if (literal.value.equals("length")) return lengthOf(shape);
        int position = literal.value instanceof Double number && number == Math.rint(number) ? number.intValue() : -1;
        return position >= 0 && position < shape.fixedLength && shape.at(position) == Element.REQUIRED
                ? tuple.arguments()[position]
                : null;
    }

    /** The index of a sequence's first element. */
    public int firstIndex() {
        return types.dialect.sequences().firstIndex();
    }

    /** A reference with these arguments, normalised if it is a tuple. */
    public Type reference(Blueprint blueprint, Type[] arguments) {
        return blueprint.tuple != null && blueprint.tuple.has(Element.VARIADIC)
                ? tuple(blueprint.tuple, arguments)
                : types.reference(blueprint, arguments);
    }

    public boolean isArray(Type type) {
        return type instanceof ReferenceType reference
                && (reference.blueprint == ops.globals.array(false) || reference.blueprint == ops.globals.array(true));
    }

    public static boolean isTuple(Type type) {
        return type instanceof ReferenceType reference && reference.isTuple();
    }

    public static boolean isValueList(Type type) {
        return type instanceof ReferenceType reference && reference.isTuple() && reference.shape().valueList;
    }

    /** Whether it is a tuple with a variadic element. */
    public static boolean isGenericTuple(Type type) {
        return type instanceof ReferenceType reference
                && reference.isTuple()
                && reference.shape().has(Element.VARIADIC);
    }

    /** Whether it is {@code [...T]}. */
    public static boolean isLoneVariadic(Type type) {
        return isGenericTuple(type) && ((ReferenceType) type).shape().size() == 1;
    }

    public boolean isArrayOrTuple(Type type) {
        return isTuple(type) || isArray(type);
    }

    /** Whether it is a readonly array or tuple. */
    public boolean isReadonly(Type type) {
        return type instanceof ReferenceType reference
                && (reference.isTuple() ? reference.shape().readonly : reference.blueprint == ops.globals.array(true));
    }

    public boolean isMutableArrayOrTuple(Type type) {
        return isArrayOrTuple(type) && !isReadonly(type);
    }

    /** Whether it fits {@code readonly any[]}. */
    public boolean isArrayLike(Type type) {
        return isArrayOrTuple(type) || (!type.is(NULLISH) && ops.judge.isAssignable(type, array(types.any, true)));
    }

    /** Whether it is a tuple, or something else with a first element. */
    public boolean isTupleLike(Type type) {
        if (isTuple(type) || ops.structure.property(type, "0") != null) return true;
        Property length = isArray(type) || !isArrayLike(type) ? null : ops.structure.property(type, "length");
        return length != null && length.type().every(member -> member.is(NUMBER_LITERAL));
    }

    /** The element type of an array; null for anything else. */
    public @Nullable Type elementOfArray(Type type) {
        return isArray(type) ? ((ReferenceType) type).arguments()[0] : null;
    }

    /** The shape of an array or tuple. An array is a lone rest element. */
    public TupleShape shapeOf(ReferenceType sequence) {
        return sequence.isTuple() ? sequence.shape() : TupleShape.of(List.of(Element.REST), isReadonly(sequence));
    }

    /** The mutable tuple without some elements at each end. Past the fixed elements, the array of the others. */
    public Type slice(ReferenceType tuple, int from, int skippedAtEnd) {
        TupleShape shape = tuple.shape();
        if (from > shape.fixedLength) {
            Type rest = restOf(tuple);
            return rest == null ? tuple(List.of()) : array(rest);
        }
        int to = Math.max(from, shape.size() - skippedAtEnd);
        return tuple(shape.slice(from, to), Arrays.copyOfRange(tuple.arguments(), from, to));
    }

    /** The union of the values in a stretch of a tuple, or their intersection for writing. Null if it is empty. */
    public @Nullable Type valuesIn(ReferenceType tuple, int from, int skippedAtEnd, boolean writing) {
        List<Type> values = new ArrayList<>();
        for (int i = from; i < tuple.shape().size() - skippedAtEnd; i++)
            values.add(valueAt(tuple.shape().at(i), tuple.arguments()[i]));
        return values.isEmpty() ? null : writing ? ops.intersections.of(values) : ops.unions.of(values);
    }

    /** The values after the fixed elements, or null. */
    public @Nullable Type restOf(ReferenceType tuple) {
        return valuesIn(tuple, tuple.shape().fixedLength, 0, false);
    }

    /** What reading a position past the fixed elements gives, counted from 0. */
    public Type beyondFixed(Type tuples, int position, boolean unchecked) {
        return ops.unions.map(tuples, member -> {
            ReferenceType tuple = (ReferenceType) member;
            Type rest = restOf(tuple);
            if (rest == null) return types.undefined;
            return unchecked
                            && position
                                    >= tuple.shape().fixedLength + tuple.shape().fixedAtEnd()
                    ? ops.union(rest, types.missing)
                    : rest;
        });
    }

    /** Several results of a function. One is itself, and none is {@code void}. The tail may repeat any number of times. */
    public Type valueList(List<Type> values, @Nullable Type tail) {
        if (tail == null && values.size() < 2) return values.isEmpty() ? types.voidType : values.get(0);
        List<Element> roles = new ArrayList<>(Collections.nCopies(values.size(), Element.REQUIRED));
        List<Type> all = new ArrayList<>(values);
        if (tail != null) {
            roles.add(Element.REST);
            all.add(tail);
        }
        return tuple(new TupleShape(roles, List.of(), false, true), all.toArray(types.none));
    }

    /** The value at a position, from 0, of a function's result. A missing one is nil, and a dynamic result gives any number. */
    public Type resultAt(Type result, int position) {
        return ops.unions.map(result, member -> {
            if (member.is(ANY)) return member;
            if (!isValueList(member)) return position == 0 && !member.is(VOID) ? member : types.undefined;
            ReferenceType list = (ReferenceType) member;
            return position < list.shape().fixedLength
                    ? list.arguments()[position]
                    : Objects.requireNonNullElse(restOf(list), types.undefined);
        });
    }

    /** How many positions of a result are worth comparing: the longest list, with its tail as one. */
    public static int resultCount(Type result) {
        int count = 1;
        for (Type member : result.alternatives())
            if (isValueList(member))
                count = Math.max(count, ((ReferenceType) member).shape().size());
        return count;
    }

    /**
     * What a tuple expects of one of several values that are given for it, or null.
     *
     * @param fromEnd its distance from the end, with the last as 1; or 0 where a later spread hides that
     * @param positionKnown false where an earlier spread hides its position
     */
    public @Nullable Type expectedAt(ReferenceType tuple, int position, int fromEnd, boolean positionKnown) {
        TupleShape shape = tuple.shape();
        if (positionKnown && position < shape.fixedLength)
            return ops.unions.presentType(tuple.arguments()[position], shape.at(position) == Element.OPTIONAL);
        int trailing = fromEnd > 0 && shape.isOpen() ? shape.fixedAtEnd() : 0;
        if (fromEnd > 0 && fromEnd <= trailing) return tuple.arguments()[shape.size() - fromEnd];
        List<Type> values = new ArrayList<>();
        for (int i = positionKnown ? shape.fixedLength : 0; i < shape.size() - trailing; i++)
            values.add(valueAt(shape.at(i), tuple.arguments()[i]));
        // A literal that is expected must not be lost in the primitive beside it.
        return values.isEmpty() ? null : ops.unions.of(values, Unions.Reduction.NONE);
    }
}
