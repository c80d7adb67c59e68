package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.BIGINT;
import static dev.tenon.types.model.Kinds.BIGINT_LITERAL;
import static dev.tenon.types.model.Kinds.BOOLEAN_LITERAL;
import static dev.tenon.types.model.Kinds.INTEGER;
import static dev.tenon.types.model.Kinds.KEYOF;
import static dev.tenon.types.model.Kinds.LITERAL;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.NUMBER_LITERAL;
import static dev.tenon.types.model.Kinds.RICH_ENUM;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.STRING_MAPPING;
import static dev.tenon.types.model.Kinds.SYMBOL;
import static dev.tenon.types.model.Kinds.TEMPLATE;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.UNIQUE_SYMBOL;
import static dev.tenon.types.model.Kinds.UNIT;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns the types of expressions into the types of the places that hold them. */
public final class Widening {
    private final Operators ops;
    private final Types types;
    private final Table<Type, Type> widened;
    private final Table<Type, Type> unfreshened;

    Widening(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.widened = types.journal.table();
        this.unfreshened = types.journal.table();
    }

    /** Whether it is a type with one value, or a union of those. */
    public static boolean isLiteralLike(Type type) {
        return type.is(UNIT) || (type instanceof UnionType union && (union.kindsWithin & ~UNIT) == 0);
    }

    /** Replaces every literal, fresh or not, by its primitive or its enum. */
    public Type primitiveOf(Type type) {
        if (type instanceof LiteralType literal && literal.enumeration != null) return literal.enumeration.type();
        if (type.is(UNION)) return type.includes(UNIT | STRING_LIKE) ? ops.unions.map(type, this::primitiveOf) : type;
        return switch (type.kind) {
            case STRING_LITERAL, TEMPLATE, STRING_MAPPING -> types.string;
            case NUMBER_LITERAL -> types.number;
            case BIGINT_LITERAL -> types.bigint;
            case BOOLEAN_LITERAL -> types.booleanType;
            default -> type;
        };
    }

    /** Replaces the fresh literals by their primitives or enums. */
    public Type literals(Type type) {
        if (type instanceof LiteralType literal) return literal.isFresh() ? primitiveOf(type) : type;
        return type.is(UNION) && type.includes(UNIT) ? ops.unions.map(type, this::literals) : type;
    }

    public Type uniqueSymbols(Type type) {
        return type.includes(UNIQUE_SYMBOL)
                ? ops.unions.map(type, member -> member.is(UNIQUE_SYMBOL) ? types.symbol : member)
                : type;
    }

    /** Makes fresh literals regular, so that they no longer widen. */
    public Type regularLiterals(Type type) {
        return type.is(UNION) && type.includes(UNIT) ? ops.unions.map(type, Type::regular) : type.regular();
    }

    /** Widens a literal unless the expected type calls for one of its kind. */
    public Type literalsUnlessExpected(Type type, @Nullable Type expected) {
        return regularLiterals(
                expected != null && expectsLiteral(expected, type) ? type : uniqueSymbols(literals(type)));
    }

    public boolean expectsLiteral(Type expected, Type given) {
        if (expected instanceof CompositeType composite) {
            if (composite.includes(ABSTRACT_VALUE)) return composite.anyMember(member -> expectsLiteral(member, given));
            return callsForLiteral(composite.kindsWithin, given);
        }
        if (!expected.is(ABSTRACT_VALUE)) return callsForLiteral(expected.kindBit(), given);
        Type constraint = Objects.requireNonNullElse(ops.constraints.base(expected), types.unknown);
        return (constraint.includes(STRING) && given.includes(STRING_LITERAL))
                || (constraint.includes(NUMBER) && given.includes(NUMBER_LITERAL))
                || (constraint.includes(BIGINT) && given.includes(BIGINT_LITERAL))
                || (constraint.includes(SYMBOL) && given.includes(UNIQUE_SYMBOL))
                || expectsLiteral(constraint, given);
    }

    private static boolean callsForLiteral(long expectedKinds, Type given) {
        long kinds = expectedKinds
                | ((expectedKinds & (KEYOF | TEMPLATE | STRING_MAPPING)) != 0 ? STRING_LITERAL : 0)
                | ((expectedKinds & INTEGER) != 0 ? NUMBER_LITERAL : 0);
        return given.includes(kinds & (LITERAL | UNIQUE_SYMBOL | RICH_ENUM));
    }

    /** An object literal's type that is no longer checked for excess properties, at any depth. */
    public Type unfresh(Type type) {
        if (!type.has(Traits.FRESH)) return type;
        ShapeType shape = (ShapeType) type;
        return unfreshened.computeIfAbsent(
                type,
                key -> types.shapeLike(
                        shape,
                        shape.traits & ~Traits.FRESH,
                        Lazy.of(shape.members()
                                .map(
                                        property -> changed(property, this::unfresh),
                                        signature -> signature,
                                        index -> index))));
    }

    private static Property changed(Property property, UnaryOperator<Type> change) {
        if (property.has(Property.METHOD | Property.GETTER | Property.SETTER)) return property;
        Type type = change.apply(property.type());
        return type == property.type() ? property : property.withType(Lazy.of(type));
    }

    /** The type of a variable that starts with this value. Object literals in one union gain each other's properties, as optional. */
    public Type of(Type type) {
        if (type.is(NULLISH) && !types.follows(Rule.STRICT_NULLS)) return types.any;
        if (!type.has(Traits.UNWIDENED)) return type;
        return widened.computeIfAbsent(type, key -> widen(type, null));
    }

    private Type widen(Type type, @Nullable Siblings siblings) {
        if (!type.has(Traits.UNWIDENED)) return of(type);
        types.budget().enter();
        Type result = type;
        if (type instanceof ShapeType shape && type.has(Traits.OBJECT_LITERAL)) {
            result = widenLiteral(shape, siblings);
        } else if (type instanceof UnionType union) {
            Siblings own = siblings != null ? siblings : new Siblings(() -> Arrays.asList(union.members));
            List<Type> members = Arrays.stream(union.members)
                    .map(member -> member.is(NULLISH) ? member : widen(member, own))
                    .toList();
            result = ops.unions.of(
                    members,
                    members.stream().anyMatch(ops.structure::isEmptyObject)
                            ? Unions.Reduction.SUBTYPES
                            : Unions.Reduction.LITERALS);
        } else if (type instanceof IntersectionType parts) {
            result = ops.intersections.of(
                    Arrays.stream(parts.members).map(this::of).toList());
        } else if (type instanceof ReferenceType sequence && ops.tuples.isArrayOrTuple(type)) {
            result = types.reference(
                    sequence.blueprint,
                    Arrays.stream(sequence.arguments()).map(this::of).toArray(Type[]::new));
        }
        types.budget().leave();
        return result;
    }

    private Type widenLiteral(ShapeType literal, @Nullable Siblings siblings) {
        Members members = literal.members();
        List<Property> properties = new ArrayList<>();
        for (Property property : members.properties) {
            properties.add(changed(
                    property,
                    type -> siblings == null || !type.has(Traits.UNWIDENED)
                            ? of(type)
                            : widen(type, siblings.inside(property.name))));
        }
        if (siblings != null && !types.dialect.members().readAsNilWhenAbsent()) {
            types.budget().spend(siblings.properties().size());
            for (Property other : siblings.properties()) {
                if (members.property(other.name) == null)
                    properties.add(other.withType(Lazy.of(types.missing)).withFlags(Property.OPTIONAL));
            }
        }
        types.budget().retain(40L * properties.size());
        List<IndexSignature> indexes = members.indexes.stream()
                .map(index -> index.withValue(of(index.value())))
                .toList();
        int traits = literal.traits & (Traits.CLOSED | Traits.NON_INFERRABLE | Traits.OPEN);
        return types.shapeLike(literal, traits, Lazy.of(Members.ofProperties(properties, indexes)));
    }

    /** The types that stand in the same place as an object literal: in its union, or in the same property of those. */
    private final class Siblings {
        private final Lazy<List<Type>> all;
        private final Map<String, Siblings> inner = new HashMap<>();
        private @Nullable Collection<Property> properties;

        Siblings(Supplier<List<Type>> find) {
            this.all = types.journal.lazy(find);
        }

        Siblings inside(String name) {
            return inner.computeIfAbsent(
                    name,
                    key -> new Siblings(() -> {
                        List<Type> found = new ArrayList<>();
                        for (Type sibling : all.get()) {
                            Property property = sibling.has(Traits.OBJECT_LITERAL)
                                    ? ((ShapeType) sibling).members().property(name)
                                    : null;
                            if (property != null)
                                Collections.addAll(found, property.type().alternatives());
                        }
                        return found;
                    }));
        }

        Collection<Property> properties() {
            if (properties != null) return properties;
            Map<String, Property> byName = new LinkedHashMap<>();
            for (Type sibling : all.get()) {
                if (!sibling.has(Traits.OBJECT_LITERAL) || sibling.has(Traits.SPREAD)) continue;
                for (Property property : ((ShapeType) sibling).members().properties)
                    byName.put(property.name, property);
            }
            properties = byName.values();
            return properties;
        }
    }
}
