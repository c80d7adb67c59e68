package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER_LIKE;
import static dev.tenon.types.model.Kinds.RICH_ENUM;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.SYMBOL_LIKE;
import static dev.tenon.types.model.Kinds.TOP;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code T[K]}. */
public final class IndexedAccess {
    /** The access is an expression, which looks into an abstract object's constraint instead of waiting. */
    public static final int EXPRESSION = 1;
    /** A union of keys then gives the intersection of their types. */
    public static final int WRITING = 1 << 1;
    /** Only a number index signature may serve. */
    public static final int NO_INDEX_SIGNATURES = 1 << 2;
    /** A value from an index signature may be undefined. */
    public static final int UNCHECKED = 1 << 3;
    /** A key that an object literal lacks gives undefined. */
    public static final int ALLOW_MISSING = 1 << 4;
    /** The access is written out, so an optional property gives a real undefined. In an instance it may still be just absent. */
    public static final int WRITTEN = 1 << 5;

    private final Operators ops;
    private final Types types;

    IndexedAccess(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
    }

    /** {@code unknown} if the object has no such key. */
    public Type of(Type object, Type index) {
        Type found = find(object, index, 0, null);
        return found == null ? types.unknown : found;
    }

    public @Nullable Type find(Type object, Type index) {
        return find(object, index, 0, null);
    }

    /** Null if the object lacks one of the keys. */
    public @Nullable Type find(Type written, Type writtenIndex, int flags, @Nullable Alias alias) {
        if (written == types.wildcard || writtenIndex == types.wildcard) return types.wildcard;
        Type object = ops.structure.reduced(written);
        Type index = !writtenIndex.is(NULLISH) && hasOnlyStringIndex(object) && isStringOrNumber(writtenIndex)
                ? types.string
                : writtenIndex;
        if (isDeferred(object, index, (flags & EXPRESSION) != 0)) {
            return object.is(TOP) ? object : types.indexed(object, index, (flags & UNCHECKED) != 0, alias);
        }
        Type apparent = ops.structure.reducedApparent(object);
        if (!(index instanceof UnionType keys) || Unions.isBoolean(index)) return select(apparent, index, flags);
        List<Type> values = new ArrayList<>();
        for (Type key : keys.members) {
            types.budget().spend();
            Type value = select(apparent, key, flags);
            if (value == null) return null;
            values.add(value);
        }
        return (flags & WRITING) != 0
                ? ops.intersections.of(values, alias, false)
                : ops.unions.of(values, Unions.Reduction.LITERALS, alias);
    }

    private boolean isStringOrNumber(Type index) {
        return index.is(STRING_LIKE)
                || (types.dialect.numbers().areStringKeys() && ops.judge.isAssignable(index, types.number))
                || ops.judge.isAssignable(index, types.string);
    }

    private boolean hasOnlyStringIndex(Type type) {
        if (type instanceof CompositeType composite) return composite.allMembers(this::hasOnlyStringIndex);
        if (!(type instanceof ObjectType object)
                || ops.tuples.isArrayOrTuple(type)
                || ops.generics.isGenericMapped(type)) return false;
        Members members = ops.structure.members(object);
        return members.properties.isEmpty()
                && members.indexes.size() == 1
                && members.indexes.get(0).key() == types.string;
    }

    private boolean isDeferred(Type object, Type index, boolean expression) {
        if (ops.generics.isGenericIndex(index)) return true;
        if (Tuples.isGenericTuple(object)) {
            TupleShape shape = ((ReferenceType) object).shape();
            return !index.every(key -> isPositionBelow(key, shape.fixedLength + shape.fixedAtEnd()));
        }
        return !expression && (ops.generics.isGenericObject(object) || ops.keys.mayReduce(object));
    }

    private static boolean isPositionBelow(Type key, int limit) {
        String name = Keys.nameOf(key);
        return name != null
                && Numerals.isNumericName(name)
                && Numerals.parse(name) >= 0
                && Numerals.parse(name) < limit;
    }

    private @Nullable Type select(Type object, Type key, int flags) {
        Type direct = (flags & ~WRITTEN) == 0 ? ops.tuples.readDirectly(object, key) : null;
        if (direct != null) return direct;
        String name = Keys.nameOf(key);
        if (name != null) {
            Property property = ops.structure.property(object, name);
            if (property != null) {
                if ((flags & WRITING) != 0) return property.writeType();
                Type type = property.type();
                return (flags & WRITTEN) != 0
                                && types.missing != types.undefined
                                && Unions.contains(type, types.missing)
                        ? ops.union(type, types.undefined)
                        : type;
            }
            if (object.every(Tuples::isTuple) && Numerals.isNumericName(name)) {
                double position = Numerals.parse(name) - ops.tuples.firstIndex();
                boolean outside = position < 0
                        || object.every(
                                tuple -> !((ReferenceType) tuple).shape().isOpen());
                if (outside && !types.dialect.sequences().areObjects()) return null;
                if (position >= 0) return ops.tuples.beyondFixed(object, (int) position, (flags & UNCHECKED) != 0);
            }
        }
        if (!key.is(NULLISH)
                && (key.is(STRING_LIKE | NUMBER_LIKE | SYMBOL_LIKE | RICH_ENUM)
                        || ops.judge.isAssignable(key, ops.keys.anyKey()))) {
            if (object.is(ANY | NEVER)) return object;
            IndexSignature index = ops.structure.applicableIndex(object, key);
            if (index == null && types.dialect.numbers().areStringKeys())
                index = ops.structure.index(object, types.string);
            if (index != null) {
                if ((flags & NO_INDEX_SIGNATURES) != 0 && index.key() != types.number) return null;
                return (flags & UNCHECKED) != 0 ? ops.union(index.value(), types.missing) : index.value();
            }
            if (key.is(NEVER)) return types.never;
        }
        if ((flags & ALLOW_MISSING) != 0 && object.has(Traits.OBJECT_LITERAL)) return types.undefined;
        return key.is(ANY) ? key : null;
    }
}
