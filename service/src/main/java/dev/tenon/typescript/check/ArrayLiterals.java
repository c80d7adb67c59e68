package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.SUBSTITUTION;
import static dev.tenon.types.model.Kinds.TYPE_PARAMETER;

import dev.tenon.types.model.Element;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.SpreadElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The type of an array literal: a tuple where one is expected, and otherwise an array of what it holds. */
final class ArrayLiterals extends Part {
    ArrayLiterals(Typer typer) {
        super(typer);
    }

    Type check(ArrayLiteral literal, int mode, boolean forceTuple) {
        boolean isTarget = Syntax.writeTo(literal) != Syntax.Write.NONE;
        List<Type> elements = new ArrayList<>(literal.elements().size());
        List<Element> roles = new ArrayList<>(literal.elements().size());
        for (Expression element : literal.elements()) {
            if (element instanceof SpreadElement spread) {
                Type source = typer.expressions.check(spread.expression(), mode);
                boolean whole = ops.tuples.isArrayLike(source);
                elements.add(
                        whole ? source : typer.iteration.element(source, false, isTarget ? null : spread.expression()));
                roles.add(whole ? Element.VARIADIC : Element.REST);
            } else {
                Type type = typer.expressions.checkStored(element, mode);
                typer.contexts.noteCheckedPart(element, type, mode);
                elements.add(type);
                roles.add(Element.REQUIRED);
            }
        }
        if (isTarget) return ops.tuples.tuple(TupleShape.of(roles, false), elements.toArray(types.none));
        boolean constant = typer.expressions.isConstContext(literal);
        Type expected = typer.contexts.apparentExpected(literal, false);
        if (forceTuple
                || constant
                || isSpreadIntoCall(literal)
                || (expected != null && expected.some(this::callsForTuple))) {
            boolean readonly = constant && !(expected != null && expected.some(this::isMutableSequence));
            return types.arrayLiteral(ops.tuples.tuple(TupleShape.of(roles, readonly), elements.toArray(types.none)));
        }
        for (int i = 0; i < elements.size(); i++) {
            if (roles.get(i) == Element.VARIADIC)
                elements.set(i, Objects.requireNonNullElse(ops.indexed.find(elements.get(i), types.number), types.any));
        }
        Type empty = strictNulls() ? types.implicitNever : types.undefined;
        return types.arrayLiteral(ops.tuples.array(
                elements.isEmpty() ? empty : ops.unions.of(withoutTwins(elements), Unions.Reduction.SUBTYPES)));
    }

    /** Rows of a table are object literals with equal properties. One of them stands for the rest, which spares comparing each pair. */
    private static List<Type> withoutTwins(List<Type> elements) {
        if (elements.size() < 3) return elements;
        Map<Object, Type> distinct = new LinkedHashMap<>();
        for (Type element : elements) distinct.putIfAbsent(outline(element), element);
        return new ArrayList<>(distinct.values());
    }

    private static Object outline(Type type) {
        if (type.has(Traits.ARRAY_LITERAL) && type instanceof ReferenceType array) {
            return List.of(
                    array.blueprint,
                    Arrays.stream(array.arguments()).map(ArrayLiterals::outline).toList());
        }
        if (!type.has(Traits.FRESH) || !((ShapeType) type).members().indexes.isEmpty()) return type;
        List<Object> parts = new ArrayList<>();
        for (Property property : ((ShapeType) type).members().properties) {
            if (!property.read.isResolved()) return type;
            Collections.addAll(parts, property.name, property.flags, outline(property.type()));
        }
        return parts;
    }

    private static boolean isSpreadIntoCall(ArrayLiteral literal) {
        return Syntax.withParentheses(literal).parent() instanceof SpreadElement spread
                && !(spread.parent() instanceof ArrayLiteral);
    }

    private boolean callsForTuple(Type expected) {
        if (expected instanceof MappedType mapped && ops.generics.isGenericMapped(mapped)) {
            return mapped.declared.name() == null
                    && mapped.declared.keyofOperand() != null
                    && mapped.declared.keyofOperand().get().is(TYPE_PARAMETER | SUBSTITUTION);
        }
        return !ops.tuples.isArray(expected) && ops.tuples.isTupleLike(expected);
    }

    private boolean isMutableSequence(Type expected) {
        return ops.tuples.isMutableArrayOrTuple(expected)
                || (!expected.is(ANY | NULLISH | NEVER)
                        && relation.isAssignable(expected, ops.tuples.array(types.any)));
    }
}
