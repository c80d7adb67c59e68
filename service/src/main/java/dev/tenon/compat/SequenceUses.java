package dev.tenon.compat;

import dev.tenon.compat.proof.Move;
import dev.tenon.compat.proof.Way;
import dev.tenon.types.explain.Paths;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import java.util.Arrays;

/** Arrays and tuples go by their elements, as the relation has it. */
final class SequenceUses {
    private final Uses uses;
    private final Operators ops;

    SequenceUses(Uses uses) {
        this.uses = uses;
        this.ops = uses.ops;
    }

    void check(ReferenceType old, ReferenceType now, Use use, Breaks out) {
        ReferenceType given = use.given(old, now);
        ReferenceType wanted = use.wanted(old, now);
        TupleShape from = ops.tuples.shapeOf(given);
        TupleShape to = ops.tuples.shapeOf(wanted);
        boolean readonlyCounts =
                use == Use.RECEIVE || ops.types.dialect.sequences().stayReadonly();
        boolean alike = from.elements.equals(to.elements);
        boolean variadic = from.has(Element.VARIADIC) || to.has(Element.VARIADIC);
        if ((from.readonly && !to.readonly && readonlyCounts)
                || (!alike && !variadic && !uses.system.relation.isAssignable(blank(given), blank(wanted)))) {
            out.add(Uses.changed(old, now, use));
            return;
        }
        if (!alike && variadic) {
            out.add(uses.byRelation(old, now, use));
            return;
        }
        for (int i = 0; i < from.size(); i++) {
            int atEnd = from.size() - i;
            int first = alike
                    ? i
                    : to.isOpen() && atEnd <= Math.min(to.fixedAtEnd(), from.fixedAtEnd())
                            ? to.size() - atEnd
                            : Math.min(i, to.fixedLength);
            int last = alike || from.at(i).isFixed() ? first : to.size() - 1 - to.fixedAtEnd();
            for (int j = first; j <= last && j < to.size(); j++) {
                Break found = uses.flow(given.arguments()[i], wanted.arguments()[j], use);
                String path = from.at(i).isFixed() ? "[" + (i + ops.tuples.firstIndex()) + "]" : Paths.ELEMENT;
                if (out.add(Break.through(Move.at(Way.ELEMENT, from.at(i).isFixed() ? i : Move.NOWHERE), path, found)))
                    return;
            }
        }
    }

    /** The same lengths, with nothing known of the elements. */
    private Type blank(ReferenceType sequence) {
        Type[] elements = new Type[sequence.arguments().length];
        Arrays.fill(elements, ops.types.any);
        return ops.types.reference(sequence.blueprint, elements);
    }
}
