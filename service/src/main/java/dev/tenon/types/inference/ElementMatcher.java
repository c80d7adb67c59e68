package dev.tenon.types.inference;

import dev.tenon.types.model.Element;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import java.util.Arrays;

/** Matches arrays and tuples: the fixed elements from both ends, and then what is left in the middle. */
final class ElementMatcher {
    private final Matcher matcher;
    private final Operators ops;

    ElementMatcher(Matcher matcher) {
        this.matcher = matcher;
        this.ops = matcher.ops;
    }

    void match(ReferenceType source, ReferenceType target) {
        if (!target.isTuple()) {
            Type values = source.isTuple() ? ops.tuples.valuesIn(source, 0, 0, false) : source.arguments()[0];
            matcher.match(values == null ? ops.types.never : values, target.arguments()[0]);
            return;
        }
        TupleShape given = ops.tuples.shapeOf(source);
        TupleShape wanted = target.shape();
        if (source.isTuple() && cannotMatch(given, wanted)) return;
        Type[] from = source.arguments();
        Type[] to = target.arguments();
        if (given.elements.equals(wanted.elements)) {
            matcher.matchArguments(from, to, null);
            return;
        }
        int start = Math.min(given.fixedLength, wanted.fixedLength);
        int end =
                Math.min(Math.min(given.fixedAtEnd(), wanted.isOpen() ? wanted.fixedAtEnd() : 0), given.size() - start);
        for (int i = 0; i < start; i++) matcher.match(from[i], to[i]);
        if (given.size() - start - end == 1 && given.at(start) == Element.REST) {
            for (int i = start; i < to.length - end; i++)
                matcher.match(wanted.at(i) == Element.VARIADIC ? ops.tuples.array(from[start]) : from[start], to[i]);
        } else {
            matchMiddle(source, target, start, end);
        }
        for (int i = 1; i <= end; i++) matcher.match(from[from.length - i], to[to.length - i]);
    }

    private static boolean cannotMatch(TupleShape given, TupleShape wanted) {
        return (!wanted.has(Element.VARIADIC) && wanted.minLength > given.minLength)
                || (!wanted.isOpen() && (given.isOpen() || wanted.fixedLength < given.fixedLength));
    }

    private void matchMiddle(ReferenceType source, ReferenceType target, int start, int end) {
        TupleShape wanted = target.shape();
        Type[] to = target.arguments();
        int count = wanted.size() - start - end;
        if (count == 1 && wanted.at(start) == Element.VARIADIC) {
            matcher.matchWeakly(
                    ops.tuples.slice(source, start, end),
                    to[start],
                    wanted.at(wanted.size() - 1) == Element.OPTIONAL ? Priority.GUESS : 0);
        } else if (count == 1 && wanted.at(start) == Element.REST) {
            matchValues(source, start, end, to[start]);
        } else if (count == 2
                && !wanted.at(start).isFixed()
                && !wanted.at(start + 1).isFixed()) {
            matchTwoSpreads(source, target, start, end);
        }
    }

    /** Two spreads can be told apart only where the length of one is known. */
    private void matchTwoSpreads(ReferenceType source, ReferenceType target, int start, int end) {
        Type first = target.arguments()[start];
        Type second = target.arguments()[start + 1];
        boolean firstIsRest = target.shape().at(start) == Element.REST;
        boolean secondIsRest = target.shape().at(start + 1) == Element.REST;
        Candidates slot = matcher.slotOf(firstIsRest ? second : first);
        int length = slot == null ? -1 : firstIsRest || secondIsRest ? boundLength(slot.variable) : slot.arity;
        int size = source.shape().size();
        if (length < 0 || (firstIsRest && start + length + end > size)) return;
        if (firstIsRest) {
            matchValues(source, start, end + length, first);
            matcher.match(
                    ops.tuples.tuple(
                            source.shape().slice(size - end - length, size - end),
                            Arrays.copyOfRange(source.arguments(), size - end - length, size - end)),
                    second);
            return;
        }
        matcher.match(ops.tuples.slice(source, start, Math.max(0, size - start - length)), first);
        if (secondIsRest) matchValues(source, start + length, end, second);
        else matcher.match(ops.tuples.slice(source, start + length, end), second);
    }

    private int boundLength(Type variable) {
        return ops.constraints.base(variable) instanceof ReferenceType tuple
                        && tuple.isTuple()
                        && !tuple.shape().isOpen()
                ? tuple.shape().size()
                : -1;
    }

    private void matchValues(ReferenceType source, int start, int end, Type target) {
        Type values = ops.tuples.valuesIn(source, start, end, false);
        if (values != null) matcher.match(values, target);
    }
}
