package dev.tenon.types.explain;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Widening;
import dev.tenon.types.relation.Mismatch;
import dev.tenon.types.relation.Mismatch.Step;
import dev.tenon.types.relation.Relation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where an object's tag selects no member of a union, the tag is at fault, and not whichever member was tried. */
final class Tags {
    private final Operators ops;
    private final Relation relation;

    Tags(Operators ops, Relation relation) {
        this.ops = ops;
        this.relation = relation;
    }

    Mismatch blame(Mismatch outermost) {
        List<Mismatch> outer = new ArrayList<>();
        for (Mismatch step = outermost; step != null; step = step.cause()) {
            Mismatch rebuilt = step.step() == Step.TARGET_MEMBER ? unknownTag(step) : null;
            if (rebuilt == null) {
                outer.add(step);
                continue;
            }
            for (int i = outer.size() - 1; i >= 0; i--) {
                Mismatch old = outer.get(i);
                rebuilt = new Mismatch(old.step(), old.source(), old.target(), old.property(), old.position(), rebuilt);
            }
            return rebuilt;
        }
        return outermost;
    }

    private @Nullable Mismatch unknownTag(Mismatch step) {
        if (!step.source().is(Kinds.OBJECT | Kinds.INTERSECTION)
                || !(ops.unions.without(step.target(), Kinds.PRIMITIVE) instanceof UnionType objects)) return null;
        if (ops.tuples.isArrayOrTuple(step.source()) || ops.structure.hasSignatures(step.source())) return null;
        for (Property given : ops.structure.properties(step.source())) {
            Property tag = ops.structure.isDiscriminant(objects, given.name)
                    ? ops.structure.property(objects, given.name)
                    : null;
            Mismatch cause = tag == null || !Widening.isLiteralLike(tag.type())
                    ? null
                    : relation.explain(given.type(), tag.type());
            if (cause != null) return new Mismatch(Step.PROPERTY, step.source(), step.target(), tag, -1, cause);
        }
        return null;
    }
}
