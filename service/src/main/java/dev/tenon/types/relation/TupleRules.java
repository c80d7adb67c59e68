package dev.tenon.types.relation;

import dev.tenon.types.model.Element;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.relation.Mismatch.Step;
import java.util.Set;

/** An array or tuple against a tuple: first their lengths, then each element against the one that it lines up with. */
final class TupleRules {
    private final Operators ops;

    TupleRules(Operators ops) {
        this.ops = ops;
    }

    Outcome relate(Walk walk, ReferenceType source, ReferenceType target, Set<String> settled, int within) {
        TupleShape given = ops.tuples.shapeOf(source);
        TupleShape wanted = target.shape();
        if (given.readonly && !wanted.readonly && ops.types.dialect.sequences().stayReadonly())
            return walk.refuse(Step.READONLY_SEQUENCE);
        boolean givenRest = given.has(Element.REST);
        if (!givenRest && given.size() < wanted.minLength) return walk.refuse(Step.TOO_SHORT, null, wanted.minLength);
        if (!wanted.isOpen() && (givenRest || wanted.size() < given.size())) {
            return given.minLength < wanted.minLength
                    ? walk.refuse(Step.TOO_SHORT, null, wanted.minLength)
                    : walk.refuse(Step.TOO_LONG, null, wanted.size());
        }
        int leading = wanted.has(Element.REST) ? wanted.elements.indexOf(Element.REST) : wanted.size();
        int trailing = wanted.size() - 1 - wanted.elements.lastIndexOf(Element.REST);
        Outcome all = Outcome.YES;
        for (int from = 0; from < given.size() && all.holds(); from++) {
            int to = wanted.isOpen() && from >= leading
                    ? wanted.size() - 1 - Math.min(given.size() - 1 - from, trailing)
                    : from;
            if (to < 0 || !rolesFit(given.at(from), wanted.at(to)))
                return walk.refuse(Step.ELEMENT_ROLE, null, Math.max(to, 0));
            if (!settled.isEmpty()
                    && from < Math.min(given.fixedLength, wanted.fixedLength)
                    && settled.contains(Integer.toString(from))) continue;
            boolean optional = wanted.at(to) == Element.OPTIONAL;
            Type value =
                    ops.unions.presentType(source.arguments()[from], optional && given.at(from) == Element.OPTIONAL);
            Type place = given.at(from) == Element.VARIADIC && wanted.at(to) == Element.REST
                    ? ops.tuples.array(target.arguments()[to])
                    : ops.unions.presentType(target.arguments()[to], optional);
            all = all.and(walk.step(Step.TUPLE_ELEMENT, null, from, value, place, within));
        }
        return all.holds() ? all.and(restAndRequired(walk, source, target)) : all;
    }

    /** What lining up leaves open: the source may be too short, and its rest may land on any later element. */
    private Outcome restAndRequired(Walk walk, ReferenceType source, ReferenceType target) {
        TupleShape given = ops.tuples.shapeOf(source);
        if (given.minLength < target.shape().minLength)
            return walk.refuse(Step.TOO_SHORT, null, target.shape().minLength);
        if (!given.isOpen()) return Outcome.YES;
        Type values = ops.structure.indexValue(source, ops.types.number);
        Type places = ops.structure.indexValue(target, ops.types.number);
        return values == null || places == null ? Outcome.YES : walk.step(Step.ARRAY_ELEMENT, values, places, 0);
    }

    private static boolean rolesFit(Element given, Element wanted) {
        return switch (wanted) {
            case REQUIRED, VARIADIC -> given == wanted;
            case OPTIONAL -> given != Element.VARIADIC;
            case REST -> true;
        };
    }
}
