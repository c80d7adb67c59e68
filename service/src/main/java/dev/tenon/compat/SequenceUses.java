package dev.tenon.compat;

import dev.tenon.types.explain.Paths;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Arrays and tuples go by their elements, as the relation has it. */
final class SequenceUses {
    private final Uses uses;
    private final Operators ops;

    SequenceUses(Uses uses) {
        this.uses = uses;
        this.ops = uses.ops;
    }

    @Nullable
    Break check(ReferenceType old, ReferenceType now, Use use) {
        ReferenceType given = use.given(old, now);
        ReferenceType wanted = use.wanted(old, now);
        TupleShape from = ops.tuples.shapeOf(given);
        TupleShape to = ops.tuples.shapeOf(wanted);
        boolean readonlyCounts = use == Use.RECEIVE || !ops.types.follows(Rule.LUA_TABLES);
        if (from.readonly && !to.readonly && readonlyCounts) return Uses.changed(old, now, use);
        boolean alike = from.elements.equals(to.elements);
        if (!alike && (from.has(Element.VARIADIC) || to.has(Element.VARIADIC))) return uses.byRelation(old, now, use);
        if (!alike && !uses.system.relation.isAssignable(blank(given), blank(wanted)))
            return Uses.changed(old, now, use);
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
                if (found != null) return Break.through(Break.Way.ELEMENT, path, found);
            }
        }
        return null;
    }

    /** The same lengths, with nothing known of the elements. */
    private Type blank(ReferenceType sequence) {
        Type[] elements = new Type[sequence.arguments().length];
        Arrays.fill(elements, ops.types.any);
        return ops.types.reference(sequence.blueprint, elements);
    }
}
