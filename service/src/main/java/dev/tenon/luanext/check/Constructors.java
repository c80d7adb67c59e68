package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Keys;
import dev.tenon.types.operator.Spreads;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.operator.Unions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types of table constructors and arrays. */
final class Constructors extends Part {
    Constructors(Unit unit) {
        super(unit);
    }

    /** The name of a field: its key, or that of {@code x} in {@code { x, y }} where the expected type has such a property. */
    @Nullable
    String nameOf(Expr.Table table, Expr.Field field, @Nullable Type expected) {
        Expr key = field.key();
        if (key != null) return field.computed() ? References.string(key) : ((Expr.Name) key).text();
        if (expected == null || table.bracketed() || !(field.value() instanceof Expr.Name name)) return null;
        Expr.Field first = table.fields().get(0);
        String leader = first.key() == null && first.value() instanceof Expr.Name other ? other.text() : name.text();
        return expected.some(member -> ops.structure.property(member, name.text()) != null
                        || (ops.structure.property(member, leader) != null
                                && ops.structure.indexes(member).isEmpty()))
                ? name.text()
                : null;
    }

    Type table(Expr.Table table, @Nullable Hint hint) {
        Type expected = hint == null ? null : candidates(table, hint.settled(luaTypes, ops));
        if (!table.fields().isEmpty()) return new Builder(table, hint, expected).build();
        if (expected == null) return shape(table, Traits.OPEN, Members.EMPTY);
        if (luaTypes.indexOverAbstractKeys(expected) != null) return expected;
        boolean wantsSequence = expected.some(ops.tuples::isArrayOrTuple)
                && (table.bracketed()
                        || expected.every(ops.tuples::isArrayOrTuple)
                        || !fits(types.emptyLiteral, expected));
        return wantsSequence ? ops.tuples.tuple(List.of()) : shape(table, 0, Members.EMPTY);
    }

    private Type shape(Expr.Table table, int traits, Members members) {
        int inherited = 0;
        for (Property property : members.properties) inherited |= property.type().traits & Traits.NON_INFERRABLE;
        return types.shape(
                site("", table, table),
                Traits.CLOSED | Traits.OBJECT_LITERAL | traits | inherited,
                unit.named.scopeAt(table),
                null,
                Lazy.of(members));
    }

    /** The members of an expected type that a constructor may be meant as, picked by its literal fields. Null if it says nothing. */
    @Nullable
    Type candidates(Expr.Table table, Type expected) {
        Type tables = ops.unions.filter(
                expected,
                member -> member.is(Kinds.OBJECT | Kinds.INTERSECTION)
                        && !member.has(Traits.OPEN)
                        && !ops.structure.isFunction(member));
        for (int i = 0; tables instanceof UnionType union && i < table.fields().size(); i++) {
            Expr.Field field = table.fields().get(i);
            String name = nameOf(table, field, null);
            if (name == null || !(field.value() instanceof Expr.Literal || References.root(field.value()) != null))
                continue;
            Type value = unit.expressions.check(field.value(), null);
            if (!value.is(Kinds.UNIT)) continue;
            Type tagged = name.equals(checker.relation.discriminants.tagOf(union))
                    ? checker.relation.discriminants.withTag(union, value.regular())
                    : null;
            Type picked = tagged != null
                    ? tagged
                    : ops.unions.filter(union, member -> {
                        Type wanted = ops.structure.propertyType(member, name);
                        return wanted != null && wanted.includes(Kinds.UNIT & ~Kinds.NULLISH) && fits(value, wanted);
                    });
            if (!picked.is(Kinds.NEVER) && ops.structure.isDiscriminant(union, name)) tables = picked;
        }
        return tables.is(Kinds.NEVER) ? null : tables;
    }

    /** What one table type wants of a named field. A function whose first parameter is {@code self} takes the receiver of a method there. */
    @Nullable
    Type wantedField(Type member, String name, Expr value) {
        Property property = ops.structure.property(member, name);
        if (property == null) return wantedAtKey(member, types.stringLiteral(name));
        boolean takesSelf = property.has(Property.METHOD)
                && value.bare() instanceof Expr.Function function
                && Functions.startsWithSelf(function);
        return takesSelf ? luaTypes.withSelf(property.type(), member) : property.type();
    }

    @Nullable
    Type wantedAtKey(Type member, Type key) {
        IndexSignature index = ops.structure.applicableIndex(member, key);
        return index == null ? null : index.value();
    }

    /** What one table type wants at a position, counted from 0. */
    @Nullable
    Type wantedElement(Type member, int position) {
        if (!(member instanceof ReferenceType tuple && tuple.isTuple()))
            return ops.tuples.isArray(member) ? ops.tuples.elementOfArray(member) : wantedAtKey(member, types.integer);
        return position < tuple.shape().fixedLength ? tuple.arguments()[position] : ops.tuples.restOf(tuple);
    }

    /** Gathers the fields of one constructor. */
    private final class Builder {
        private final Expr.Table table;
        private final @Nullable Hint hint;
        private final @Nullable Type expected;
        private final Map<String, Property> properties = new LinkedHashMap<>();
        private final Map<Type, List<Type>> indexed = new LinkedHashMap<>();
        private final List<Type> elements = new ArrayList<>();
        private final List<Type> tails = new ArrayList<>(0);
        private boolean open;
        private boolean faulty;

        Builder(Expr.Table table, @Nullable Hint hint, @Nullable Type expected) {
            this.table = table;
            this.hint = hint;
            this.expected = expected;
        }

        Type build() {
            List<Expr.Field> fields = table.fields();
            types.budget().retain(60L * fields.size());
            for (int i = 0; i < fields.size(); i++) {
                Expr.Field field = fields.get(i);
                String name = nameOf(table, field, expected);
                if (name != null) named(name, field);
                else if (field.key() != null) keyed(field.key(), field.value());
                else if (field.value() instanceof Expr.Spread spread) spread(spread);
                else positional(field.value(), i == fields.size() - 1);
            }
            if (faulty) return types.error;
            boolean hasElements = !elements.isEmpty() || !tails.isEmpty();
            if (hasElements && properties.isEmpty() && indexed.isEmpty() && !open) return sequence();
            if (hasElements)
                indexed.computeIfAbsent(types.number, key -> new ArrayList<>()).add(allElements());
            List<IndexSignature> indexes = new ArrayList<>(0);
            indexed.forEach((key, values) -> indexes.add(new IndexSignature(key, ops.unions.of(values), false, null)));
            return shape(
                    table, open ? Traits.OPEN : 0, Members.ofProperties(new ArrayList<>(properties.values()), indexes));
        }

        private Type sequence() {
            if (expected == null || !expected.some(Tuples::isTuple)) return ops.tuples.array(allElements());
            Type tail = ops.unions.of(tails);
            List<Element> roles = new ArrayList<>(Collections.nCopies(elements.size(), Element.REQUIRED));
            if (tail.is(Kinds.ANY)) {
                // An unknown call gives as many values as are wanted.
                int wanted = Arrays.stream(expected.alternatives())
                        .filter(Tuples::isTuple)
                        .mapToInt(tuple -> ((ReferenceType) tuple).shape().fixedLength)
                        .min()
                        .orElse(0);
                while (elements.size() < wanted) {
                    elements.add(tail);
                    roles.add(Element.REQUIRED);
                }
            } else if (!tails.isEmpty()) {
                elements.add(tail);
                roles.add(Element.REST);
            }
            return ops.tuples.tuple(TupleShape.of(roles, false), elements.toArray(types.none));
        }

        /** Rows that have the same members count as one, so that a long table has a short type. */
        private Type allElements() {
            Map<Object, Type> distinct = new LinkedHashMap<>();
            for (List<Type> list : List.of(elements, tails))
                for (Type element : list) distinct.putIfAbsent(outline(element, 0), element);
            return ops.unions.of(new ArrayList<>(distinct.values()));
        }

        private @Nullable Hint hintFrom(Unions.MemberChange wanted) {
            if (hint == null) return null;
            Type type = expected == null ? types.never : ops.unions.map(expected, wanted);
            return type.is(Kinds.NEVER) ? (hint.skips() == 0 ? null : hint.with(unknown)) : hint.with(type);
        }

        /** A literal stays as it is only where something is expected of it. */
        private Type stored(Type value, Expr source, @Nullable Hint wanted) {
            if (wanted == null || wanted.type().is(Kinds.ANY))
                return isComputedInteger(source) ? luaTypes.widened(value) : ops.widening.literals(value);
            if (wanted.type().includes(Kinds.ABSTRACT_VALUE)) return value;
            return ops.widening.expectsLiteral(wanted.type(), value)
                            || !fits(ops.widening.literals(value), wanted.type())
                    ? ops.widening.regularLiterals(value)
                    : ops.widening.literals(value);
        }

        private Type value(Expr source, @Nullable Hint wanted) {
            return stored(unit.expressions.check(source, wanted), source, wanted);
        }

        private void named(String name, Expr.Field field) {
            Type value = value(field.value(), hintFrom(member -> wantedField(member, name, field.value())));
            Node key = field.key() == null ? field.value() : field.key();
            unit.note(key, value);
            properties.put(
                    name,
                    Property.of(
                            name,
                            0,
                            site(name, key, null),
                            value.is(LuaTypes.NIL) && expected == null ? unknown : value));
        }

        private void keyed(Expr keyNode, Expr source) {
            Type key = unit.expressions.check(keyNode, null);
            String name = key.is(Kinds.PROPERTY_NAME) ? Keys.nameOf(key) : null;
            boolean isProperty = name != null
                    && ((key.is(Kinds.STRING_LITERAL) && ((LiteralType) key).enumeration == null)
                            || (expected != null
                                    && expected.some(member ->
                                            !Tuples.isTuple(member) && ops.structure.property(member, name) != null)));
            if (name != null && isProperty) {
                named(name, new Expr.Field(keyNode, true, source));
                if (expected != null) return;
            }
            Type value = value(source, hintFrom(member -> wantedAtKey(member, key)));
            if (key.is(Kinds.ANY)) open = true;
            else
                for (Type kind :
                        ops.widening.primitiveOf(luaTypes.concrete(key)).alternatives()) {
                    Type general = kind.is(Kinds.NUMBER_LIKE)
                            ? types.number
                            : kind.is(Kinds.STRING_LIKE) ? types.string : kind;
                    indexed.computeIfAbsent(general, any -> new ArrayList<>()).add(value);
                }
        }

        private void positional(Expr source, boolean isLast) {
            int position = elements.size();
            Hint wanted = hintFrom(member -> wantedElement(member, position));
            if (!isLast || !Expressions.givesSeveral(source)) {
                (tails.isEmpty() ? elements : tails).add(value(source, wanted));
                return;
            }
            ValueList values = ValueList.ofResult(unit.expressions.result(source, wanted), ops);
            for (Type value : values.fixed()) (tails.isEmpty() ? elements : tails).add(stored(value, source, wanted));
            if (values.tail() != null || (values.fixed().isEmpty() && elements.isEmpty()))
                tails.add(values.at(values.fixed().size(), types));
        }

        private void spread(Expr.Spread spread) {
            Type whole = unit.expressions.check(spread, null);
            Type source = ops.unions.without(luaTypes.concrete(whole), LuaTypes.NIL);
            if (source.is(Kinds.NEVER)) return;
            if (source instanceof ReferenceType tuple
                    && tuple.isTuple()
                    && !tuple.shape().isOpen()
                    && tails.isEmpty()
                    && source == whole) Collections.addAll(elements, tuple.arguments());
            else if (luaTypes.isSequence(source)) tails.add(luaTypes.elements(source));
            else if (source.is(Kinds.ANY | Kinds.NON_PRIMITIVE)
                    || (source.has(Traits.OPEN)
                            && ops.structure.properties(source).isEmpty())) {
                if (table.bracketed() || !elements.isEmpty()) tails.add(unknown);
                else open = true;
            } else if (source.every(luaTypes::isTable)) spreadObject(source, luaTypes.mayBeNil(whole));
            else {
                error(
                        CommonCode.INVALID_OPERAND,
                        spread.inner(),
                        "only an array or an object can be spread, but this is " + quoted(whole));
                faulty = true;
            }
        }

        private void spreadObject(Type source, boolean mayBeAbsent) {
            open |= source.has(Traits.OPEN);
            for (Property property : ops.structure.properties(source)) {
                types.budget().spend();
                if (!Spreads.isCopied(property)) continue;
                Property under = properties.get(property.name);
                boolean optional = mayBeAbsent || property.isOptional();
                Type type = !optional
                        ? property.type()
                        : ops.union(ops.unions.withoutMissing(property.type()), under == null ? nil : under.type());
                int flags = (property.flags & Property.METHOD)
                        | (optional && (under == null || under.isOptional()) ? Property.OPTIONAL : 0);
                properties.put(property.name, Property.of(property.name, flags, property.site, type));
            }
            for (IndexSignature index : ops.structure.indexes(source))
                indexed.computeIfAbsent(index.key(), key -> new ArrayList<>()).add(index.value());
        }
    }

    /** Whether an integer comes from arithmetic or from a variable that could hold any number, rather than from a written type. */
    private boolean isComputedInteger(Expr source) {
        Expr node = source.bare();
        if (!(node instanceof Expr.Name name)) return node instanceof Expr.Binary;
        Symbol symbol = bound.symbol(name);
        return symbol != null && symbol.kind() == Symbol.Kind.VARIABLE && symbol.annotation() == null;
    }

    /** Equal for the types of constructors that have the same members. */
    private Object outline(Type type, int depth) {
        if (depth < 8 && ops.tuples.elementOfArray(type) instanceof ShapeType row)
            return List.of(outline(row, depth + 1));
        if (depth >= 8
                || !(type instanceof ShapeType shape)
                || type.site == null
                || !(type.site.declaration instanceof Expr.Table)
                || !shape.members().indexes.isEmpty()) return type;
        List<Object> parts = new ArrayList<>(List.of(type.traits));
        for (Property property : shape.members().properties)
            Collections.addAll(parts, property.name, property.flags, outline(property.type(), depth + 1));
        types.budget().spend(parts.size() / 3);
        return parts;
    }
}
