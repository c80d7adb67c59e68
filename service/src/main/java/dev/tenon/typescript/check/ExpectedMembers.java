package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.PRIMITIVE;

import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Key;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Unions;
import dev.tenon.types.relation.Discriminants;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SpreadElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an expected object or array type expects of one property or element of a literal. */
final class ExpectedMembers extends Part {
    /** Where the first and last spreads of an array literal stand, or -1. */
    private record Spreading(int first, int last) {}

    private final Table<Node, Spreading> spreading = types.journal.table();
    private final Table<Key, Type> discriminated = types.journal.table();
    private final Table<Key, Optional<Type>> byName = types.journal.table();

    ExpectedMembers(Typer typer) {
        super(typer);
    }

    @Nullable
    Type ofMember(Member member, @Nullable Type whole) {
        Node name = member instanceof Named named ? named.name() : null;
        if (whole == null || name == null) return null;
        String text = typer.patterns.nameOfKey(name);
        Type key = declared.names.keyOf(name);
        if (text != null)
            return byName.computeIfAbsent(Key.of(text, whole), any -> Optional.ofNullable(ofProperty(whole, text, key)))
                    .orElse(null);
        return key == null ? null : each(whole, type -> indexValue(type, key));
    }

    /** Maps the members of a union without reducing it. Null if none gives anything. */
    private @Nullable Type each(Type whole, Unions.MemberChange change) {
        List<Type> found = new ArrayList<>(1);
        for (Type member : whole.alternatives()) {
            types.budget().spend();
            Type type = change.apply(member);
            if (type != null) found.add(type);
        }
        return found.isEmpty() ? null : ops.unions.of(found, Unions.Reduction.NONE);
    }

    @Nullable
    Type ofProperty(Type whole, String name, @Nullable Type written) {
        Type key = written != null ? written : types.stringLiteral(name);
        return each(whole, member -> {
            Type[] parts = member instanceof IntersectionType all ? all.members : new Type[] {member};
            List<Type> found = new ArrayList<>(1);
            boolean named = false;
            for (Type part : parts) {
                Type type = !part.is(OBJECT)
                        ? null
                        : isOpenMapped(part) ? ofMapped((MappedType) part, key) : ofNamed(part, name);
                named |= type != null && !isOpenMapped(part);
                if (type != null) found.add(type);
            }
            for (Type part : named ? types.none : parts) {
                Type type = part.is(OBJECT) && !isOpenMapped(part) ? unnamed(part, name, key) : null;
                if (type != null) found.add(type);
            }
            if (found.size() > 1) found.replaceAll(type -> type.is(ANY) ? types.unknown : type);
            return found.isEmpty() ? null : found.size() == 1 ? found.get(0) : ops.intersections.of(found);
        });
    }

    private boolean isOpenMapped(Type type) {
        return type instanceof MappedType mapped && ops.generics.isGenericMapped(mapped) && !ops.mapped.renames(mapped);
    }

    private @Nullable Type ofMapped(MappedType mapped, Type key) {
        Type keys = ops.mapped.keys(mapped);
        Type name = ops.mapped.name(mapped);
        boolean excluded = excludes(keys, key) || (name != null && excludes(name, key));
        return !excluded && relation.isAssignable(key, ops.constraints.baseOrSelf(keys))
                ? ops.mapped.valueAt(mapped, key)
                : null;
    }

    /** Whether abstract keys are written as {@code Exclude<K, X>}, with this key among those left out. */
    private boolean excludes(Type keys, Type key) {
        if (keys instanceof IntersectionType parts) return parts.anyMember(part -> excludes(part, key));
        return keys instanceof ConditionalType choice
                && ops.conditionals.whenTrue(choice).is(NEVER)
                && ops.generics.plainVariable(ops.conditionals.whenFalse(choice))
                        == ops.generics.plainVariable(choice.check)
                && relation.isAssignable(key, choice.bound);
    }

    private @Nullable Type ofNamed(Type object, String name) {
        Property property = ops.structure.property(object, name);
        return property == null || (object instanceof MappedType && property.read.isRunning())
                ? null
                : ops.unions.presentType(property);
    }

    private @Nullable Type unnamed(Type object, String name, Type key) {
        Type rest = object instanceof ReferenceType tuple && tuple.isTuple() && Numerals.isNumericName(name)
                ? ops.tuples.restOf(tuple)
                : null;
        return rest != null ? rest : indexValue(object, key);
    }

    private @Nullable Type indexValue(Type object, Type key) {
        IndexSignature index = object.is(PRIMITIVE) ? null : ops.structure.applicableIndex(object, key);
        return index == null ? null : index.value();
    }

    @Nullable
    Type ofElement(ArrayLiteral literal, Node element, @Nullable Type whole) {
        if (whole == null) return null;
        Type plain = ops.tuples.elementOfArray(whole);
        if (plain != null) return plain;
        List<Expression> elements = literal.elements();
        Spreading spreads = spreading.computeIfAbsent(literal, key -> {
            List<Boolean> isSpread =
                    elements.stream().map(SpreadElement.class::isInstance).toList();
            return new Spreading(isSpread.indexOf(true), isSpread.lastIndexOf(true));
        });
        int position = Collections.binarySearch(elements, element, Comparator.comparingInt(Node::end));
        return atPosition(
                whole,
                position,
                position > spreads.last ? elements.size() - position : 0,
                spreads.first < 0 || position < spreads.first);
    }

    /** See {@link dev.tenon.types.operator.Tuples#expectedAt}. */
    @Nullable
    Type atPosition(Type whole, int position, int fromEnd, boolean positionKnown) {
        return each(whole, member -> {
            if (member instanceof ReferenceType tuple && tuple.isTuple())
                return ops.tuples.expectedAt(tuple, position, fromEnd, positionKnown);
            if (ops.tuples.isArray(member)) return ops.tuples.elementOfArray(member);
            Type named = positionKnown ? ofProperty(member, Integer.toString(position), null) : null;
            Iteration.Steps steps =
                    named != null || member.is(PRIMITIVE) ? null : typer.iteration.ofIterable(member, false);
            return steps == null ? named : steps.yielded();
        });
    }

    /** The members of a union that a literal's discriminants, written or left out, select. */
    Type discriminate(Expression literal, List<Member> members, UnionType union) {
        if (Arrays.stream(union.members)
                        .filter(member -> !member.is(PRIMITIVE))
                        .limit(2)
                        .count()
                < 2) return union;
        return discriminated.computeIfAbsent(Key.of(literal, union), key -> {
            List<Discriminants.Given> given = new ArrayList<>();
            Set<String> written = new HashSet<>();
            if (literal instanceof JsxProps props) written.add(typer.children.nameIn(props));
            for (Member member : members) {
                String name = member instanceof Named named && named.name() != null
                        ? typer.patterns.nameOfKey(named.name())
                        : null;
                Expression value = member instanceof PropertyAssignment entry
                        ? entry.initializer()
                        : member instanceof ShorthandProperty entry ? entry.name() : null;
                if (name != null) written.add(name);
                if (name == null
                        || value == null
                        || !mayDiscriminate(value)
                        || !ops.structure.isDiscriminant(union, name)) continue;
                Type type = typer.expressions.checkExpecting(value, types.any, null, 0);
                Type tagged = name.equals(relation.discriminants.tagOf(union))
                        ? relation.discriminants.withTag(union, type)
                        : null;
                if (tagged != null) return tagged;
                given.add(new Discriminants.Given(name, () -> type));
            }
            for (Property property : ops.structure.properties(union)) {
                if (property.isOptional()
                        && !written.contains(property.name)
                        && ops.structure.isDiscriminant(union, property.name))
                    given.add(new Discriminants.Given(property.name, () -> types.undefined));
            }
            return relation.discriminants.select(union, given, relation::isAssignable);
        });
    }

    private static boolean mayDiscriminate(Expression written) {
        Expression value = Nodes.skipParentheses(written);
        return switch (value.kind()) {
            case STRING_LITERAL,
                    NUMBER_LITERAL,
                    BIGINT_LITERAL,
                    BOOLEAN_LITERAL,
                    NULL_LITERAL,
                    TEMPLATE_EXPRESSION,
                    IDENTIFIER -> true;
            case PROPERTY_ACCESS -> mayDiscriminate(((PropertyAccess) value).expression());
            default -> false;
        };
    }
}
