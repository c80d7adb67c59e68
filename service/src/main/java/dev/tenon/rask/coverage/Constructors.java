package dev.tenon.rask.coverage;

import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.relation.Rules;
import java.util.ArrayList;
import java.util.List;

/**
 * The ways in which a value of a type is built, by number: an enum's variants in order; false, then true; an optional's payload,
 * then none; a result's success, then each of its errors; one for a tuple or struct.
 */
public final class Constructors {
    public static final int SUCCESS = 0;
    public static final int NONE = 1;
    public static final int FIRST_ERROR = 1;
    static final int ENDLESS = -1;

    private final Rules rules;

    Constructors(Rules rules) {
        this.rules = rules;
    }

    int count(Type type) {
        // The other variants of Ordering are for atomics, and no comparison gives them.
        if (type.is(rules.library.ordering)) return 3;
        return switch (type.kind()) {
            case NEVER -> 0;
            case VOID, TUPLE -> 1;
            case OPTIONAL -> 2;
            case RESULT -> FIRST_ERROR + errors(type).size();
            case NAMED -> type.is(TypeDef.Form.ENUM) ? type.def().variants.size() : 1;
            default -> type == Type.BOOL ? 2 : ENDLESS;
        };
    }

    private List<Type> errors(Type result) {
        return rules.unifier.errors(result.arg(1)).members();
    }

    private static TypeDef.Variant variant(Type type, int index) {
        return type.def().variantsInOrder.get(index);
    }

    List<Type> parts(Type type, int index) {
        return switch (type.kind()) {
            case TUPLE -> type.args();
            case OPTIONAL -> index == SUCCESS ? type.args() : List.of();
            case RESULT -> List.of(index == SUCCESS ? type.arg(0) : errors(type).get(index - FIRST_ERROR));
            case NAMED ->
                Substitution.of(type, rules.budget)
                        .applyAll(
                                type.is(TypeDef.Form.ENUM)
                                        ? variant(type, index).payload()
                                        : type.def().fields.values().stream()
                                                .map(TypeDef.Field::type)
                                                .toList());
            default -> List.of();
        };
    }

    /** A shape as a pattern that a user could write. */
    String write(Shape shape, Type subject) {
        if (!(shape instanceof Shape.Case built)) return "_";
        Type type = subject.resolved();
        List<Type> types = parts(type, built.index());
        if (type.isWrapper())
            return types.isEmpty() ? "none" : branch(built, type, types.get(0).resolved());
        rules.budget.enter();
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < built.parts().size(); i++)
            parts.add(write(built.parts().get(i), types.get(i)));
        rules.budget.leave();
        boolean anyPayload = parts.stream().allMatch("_"::equals);
        if (type == Type.BOOL) return String.valueOf(built.index() == 1);
        if (type.is(TypeDef.Form.ENUM))
            return type.def().name + "." + variant(type, built.index()).name()
                    + (anyPayload ? "" : "(" + String.join(", ", parts) + ")");
        if (anyPayload) return "_";
        if (type.is(Type.Kind.TUPLE)) return "(" + String.join(", ", parts) + ")";
        StringBuilder struct = new StringBuilder(type.def().name).append(" { ");
        int index = 0;
        for (String field : type.def().fields.keySet()) {
            String part = parts.get(index++);
            if (!part.equals("_"))
                struct.append(field).append(": ").append(part).append(", ");
        }
        return struct.append(".. }").toString();
    }

    private String branch(Shape.Case built, Type wrapper, Type payload) {
        rules.budget.enter();
        String inner = built.parts().isEmpty() ? "_" : write(built.parts().get(0), payload);
        rules.budget.leave();
        boolean error = wrapper.is(Type.Kind.RESULT) && built.index() != SUCCESS;
        boolean named = payload.is(Type.Kind.NAMED)
                || payload.is(Type.Kind.SCALAR)
                || payload.is(Type.Kind.PARAM)
                || (error && payload.is(Type.Kind.ANY));
        if (inner.equals("_") && named) return payload.toString();
        boolean reachesInside =
                error ? payload.is(TypeDef.Form.ENUM) : wrapper.is(Type.Kind.RESULT) && payload.is(Type.Kind.OPTIONAL);
        if (reachesInside && !inner.equals("_")) return inner;
        return (error ? "Err(" : wrapper.is(Type.Kind.RESULT) ? "Ok(" : "Some(") + inner + ")";
    }
}
