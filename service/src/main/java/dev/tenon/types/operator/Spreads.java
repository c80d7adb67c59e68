package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.KEYOF;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.UNKNOWN;

import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The types of {@code { ...a, ...b }}, and of the rest entry in an object pattern. */
public final class Spreads {
    private static final long NOT_COPIED = PRIMITIVE | NON_PRIMITIVE | KEYOF;

    private final Operators ops;
    private final Types types;

    Spreads(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
    }

    /**
     * The properties of the right over those of the left.
     *
     * @param make builds the object type of the literal from its members
     */
    public Type spread(Type first, Type second, boolean readonly, Function<Members, Type> make) {
        if (first.is(ANY) || second.is(ANY)) return types.any;
        if (first.is(UNKNOWN) || second.is(UNKNOWN)) return types.unknown;
        if (first.is(NEVER) || second.is(NEVER)) return first.is(NEVER) ? second : first;
        Type left = asOptional(first, readonly, make);
        Type right = asOptional(second, readonly, make);
        if (left.is(UNION) || right.is(UNION)) {
            List<Type> results = new ArrayList<>();
            ops.intersections.forEachCombination(
                    List.of(left, right), pair -> results.add(spread(pair.get(0), pair.get(1), readonly, make)));
            return ops.unions.of(results);
        }
        if (right.is(NOT_COPIED)) return left;
        if (!ops.generics.isGenericObject(left) && !ops.generics.isGenericObject(right))
            return make.apply(merge(left, right, readonly));
        if (ops.structure.isEmptyObject(left)) return right;
        if (left instanceof IntersectionType parts
                && isPlainObject(parts.members[parts.members.length - 1])
                && isPlainObject(right)) {
            List<Type> merged = new ArrayList<>(Arrays.asList(parts.members));
            merged.add(spread(merged.remove(merged.size() - 1), right, readonly, make));
            return ops.intersections.of(merged);
        }
        return ops.intersection(left, right);
    }

    private boolean isPlainObject(Type type) {
        return type.is(OBJECT) && !ops.generics.isGenericMapped(type);
    }

    /** A union of one object and things that add nothing is that object with every property optional. */
    private Type asOptional(Type type, boolean readonly, Function<Members, Type> make) {
        if (!type.is(UNION)) return type;
        Type adding = ops.unions.filter(type, member -> !member.is(NOT_COPIED) && !ops.structure.isEmptyObject(member));
        if (adding.is(NEVER)) return types.emptyObject;
        if (adding.is(UNION)) return type;
        List<Property> properties = new ArrayList<>();
        for (Property property : ops.structure.properties(adding)) {
            if (!isCopied(property)) continue;
            Property copy = copy(property, readonly);
            properties.add(copy.withType(Lazy.of(ops.unions.orMissing(copy.type())))
                    .withFlags(copy.flags | Property.OPTIONAL));
        }
        return make.apply(Members.ofProperties(properties, ops.structure.indexes(adding)));
    }

    private Members merge(Type left, Type right, boolean readonly) {
        Map<String, Property> merged = new LinkedHashMap<>();
        for (Property property : ops.structure.properties(left))
            if (isCopied(property)) merged.put(property.name, copy(property, readonly));
        for (Property property : ops.structure.properties(right)) {
            Property under = merged.get(property.name);
            if (property.has(Property.HIDDEN)) merged.remove(property.name);
            if (!isCopied(property)) continue;
            if (under == null || !property.isOptional()) {
                merged.put(property.name, copy(property, readonly));
            } else {
                Type over = ops.unions.withoutMissing(property.type());
                Type either = ops.unions.withoutMissing(under.type()) == over
                        ? under.type()
                        : ops.unions.of(List.of(under.type(), over), Unions.Reduction.SUBTYPES);
                merged.put(property.name, under.withType(Lazy.of(either)));
            }
        }
        types.budget().spend(merged.size());
        types.budget().retain(40L * merged.size());
        List<IndexSignature> indexes = new ArrayList<>();
        if (left == types.emptyObject || types.dialect.members().areTableEntries()) {
            for (Type side : List.of(left, right))
                ops.structure.indexes(side).forEach(index -> ops.structure.composites.mergeIndex(indexes, index, true));
        } else {
            indexes.addAll(ops.structure.composites.sharedIndexes(new Type[] {left, right}));
        }
        indexes.replaceAll(index -> new IndexSignature(index.key(), index.value(), readonly, index.site()));
        return Members.ofProperties(new ArrayList<>(merged.values()), indexes);
    }

    /** The object without some keys. The source must not be abstract. */
    public Members rest(Type source, Type omittedKeys) {
        List<Property> kept = new ArrayList<>();
        for (Property property : ops.structure.properties(source)) {
            if (isCopied(property) && !ops.judge.isAssignable(ops.keys.keyOf(property), omittedKeys))
                kept.add(copy(property, false));
        }
        return Members.ofProperties(kept, ops.structure.indexes(source));
    }

    /** A class's methods and accessors live on its prototype, so a spread leaves them behind. */
    public static boolean isCopied(Property property) {
        boolean onPrototype = property.has(Property.METHOD | Property.GETTER | Property.SETTER)
                && property.owner != null
                && property.owner.isClass;
        return !onPrototype && !property.has(Property.HIDDEN) && !property.hasPrivateName();
    }

    private Property copy(Property property, boolean readonly) {
        boolean writeOnly = property.has(Property.SETTER) && !property.has(Property.GETTER);
        int flags = (property.flags & (Property.OPTIONAL | Property.METHOD | Property.FROM_SPREAD))
                | (readonly ? Property.READONLY : 0);
        return new Property(
                property.name,
                flags,
                property.site,
                null,
                property.key,
                writeOnly ? Lazy.of(types.undefined) : property.read,
                null);
    }
}
