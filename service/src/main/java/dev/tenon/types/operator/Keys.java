package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.INTEGER;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.PROPERTY_NAME;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.SYMBOL;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.UNKNOWN;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Memo;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code keyof}, and the keys of properties. */
public final class Keys {
    private final Operators ops;
    private final Types types;
    private final Lazy<Type> anyKey;
    private final Type someLiteral;

    Keys(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.anyKey = types.journal.lazy(() ->
                ops.union(types.string, types.number, types.dialect.members().otherKeys(types)));
        this.someLiteral = types.stringLiteral(Property.specialName("", "some literal"));
    }

    /** Every type of key. */
    public Type anyKey() {
        return anyKey.get();
    }

    public Type of(Type operand) {
        return keys(operand, true, true);
    }

    /** The keys without those of index signatures. */
    public Type named(Type operand) {
        return keys(operand, false, true);
    }

    /** The keys that a union has now, even if instantiating it could remove members. */
    public Type ofPresentMembers(Type operand) {
        return keys(operand, true, false);
    }

    private Type keys(Type operand, boolean withIndexes, boolean waitForReduction) {
        Type type = ops.structure.reduced(operand);
        if (type instanceof SubstitutionType inner && inner.isNoInfer())
            return ops.generics.noInfer(keys(inner.base, withIndexes, true));
        if (isDeferred(type) || (waitForReduction && type.is(UNION) && mayReduce(type))) return types.keyof(type);
        if (type == types.wildcard) return type;
        if (type.is(UNKNOWN)) return types.never;
        if (type.is(ANY | NEVER)) return anyKey();
        Type known = withIndexes ? type.recall(Memo.KEYS) : null;
        if (known != null) return known;
        Type result;
        if (type instanceof CompositeType composite) {
            List<Type> each = new ArrayList<>();
            for (Type member : composite.members) each.add(keys(member, withIndexes, waitForReduction));
            result = type.is(UNION) ? ops.intersections.of(each) : ops.unions.of(each);
        } else {
            result = type instanceof MappedType mapped
                    ? ops.mapped.propertyKeys(mapped, !withIndexes)
                    : ofMembers(type, withIndexes);
        }
        return withIndexes ? types.remember(type, Memo.KEYS, result) : result;
    }

    /** Whether {@code keyof} has to wait for the type's instantiation. */
    public boolean isDeferred(Type type) {
        return type.is(ABSTRACT_VALUE)
                || Tuples.isGenericTuple(type)
                || (type instanceof MappedType mapped
                        && mapped.declared.name() != null
                        && ops.generics.isGenericMapped(type))
                || (type instanceof IntersectionType parts
                        && type.includes(ABSTRACT)
                        && parts.anyMember(ops.structure::isEmptyShape));
    }

    /** Whether some instantiation could turn an intersection in it into {@code never}, through a discriminant. */
    boolean mayReduce(Type type) {
        if (!type.has(Traits.VARIABLE) || !type.includes(INTERSECTION)) return false;
        return type.some(member -> {
            if (!member.is(INTERSECTION)) return false;
            Type filled = ops.instantiate(member, parameter -> someLiteral);
            return filled.is(INTERSECTION) && ops.structure.reduced(filled) != filled;
        });
    }

    private Type ofMembers(Type type, boolean withIndexes) {
        List<Type> keys = new ArrayList<>();
        boolean sequence = !types.dialect.sequences().areObjects() && Tuples.isTuple(type);
        if (!sequence) for (Property property : ops.structure.properties(type)) keys.add(publicKey(property));
        for (IndexSignature index : withIndexes ? ops.structure.indexes(type) : List.<IndexSignature>of()) {
            if (isReverseEnumIndex(type, index)) continue;
            keys.add(index.key());
            if (index.key() == types.string && types.dialect.numbers().areStringKeys()) keys.add(types.number);
        }
        return ops.unions.of(keys);
    }

    /** A numeric enum's object maps numbers back to names, which is not one of its keys. */
    public static boolean isReverseEnumIndex(Type type, IndexSignature index) {
        return type.has(Traits.ENUM_OBJECT) && index.key().is(NUMBER);
    }

    /** {@code never} for a private or protected property. */
    public Type publicKey(Property property) {
        return property.has(Property.HIDDEN) ? types.never : keyOf(property);
    }

    /** {@code never} for a {@code #private} property. */
    public Type keyOf(Property property) {
        return property.key != null
                ? property.key
                : property.hasSpecialName() ? types.never : types.stringLiteral(property.name);
    }

    /** The name of the property that a key selects, or null if it is no single key. */
    public static @Nullable String nameOf(Type key) {
        return key.is(PROPERTY_NAME) ? ((LiteralType) key).text() : null;
    }

    /** Whether an index signature may have this key. */
    public boolean isIndexKey(Type key) {
        return key.is(STRING | NUMBER | INTEGER | SYMBOL)
                || Templates.isPattern(key)
                || (key instanceof IntersectionType parts
                        && !ops.generics.isGeneric(key)
                        && parts.anyMember(this::isIndexKey));
    }

    /** Whether an index signature with the second key serves the first. */
    public boolean isServedBy(Type key, Type signatureKey) {
        if (ops.judge.isAssignable(key, signatureKey)) return true;
        if (!types.dialect.numbers().areStringKeys()) return false;
        if (signatureKey == types.string) return ops.judge.isAssignable(key, types.number);
        return signatureKey == types.number
                && (key == ops.templates.numericString()
                        || (key.is(STRING_LITERAL) && Numerals.isNumericName(((LiteralType) key).text())));
    }

    /** The keys that a tuple with a variadic element has for certain. */
    public Type knownInTuple(ReferenceType tuple) {
        List<Type> known = new ArrayList<>(List.of(of(ops.tuples.array(types.any, tuple.shape().readonly))));
        for (int i = 0; i < tuple.shape().fixedLength; i++) known.add(types.stringLiteral(Integer.toString(i)));
        return ops.unions.of(known);
    }
}
