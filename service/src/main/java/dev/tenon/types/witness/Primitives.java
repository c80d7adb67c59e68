package dev.tenon.types.witness;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Notation;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** A few values of each type that has no parts to vary, the plainest first. They are only candidates, and may not fit it. */
final class Primitives {
    private static final List<String> STRINGS = List.of("", "a", "A", "other", "0");
    private static final long[] WHOLE_NUMBERS = {0, 1, -1, 42, 1_000_003};
    private static final int FILLINGS = 4;

    private final Operators ops;
    private final Values values;
    private final Notation notation;

    Primitives(Operators ops, Values values, Notation notation) {
        this.ops = ops;
        this.values = values;
        this.notation = notation;
    }

    /** Offers each candidate until one is taken. */
    boolean offer(Type type, Predicate<Value> take) {
        if (type instanceof LiteralType literal) {
            Value value = values.literal(literal);
            return value != null && take.test(value);
        }
        if (type.is(Kinds.VOID_LIKE)) return take.test(values.absent());
        if (type.is(Kinds.NULL)) return take.test(values.nullValue());
        if (type.is(Kinds.SYMBOL)) return take.test(values.symbol());
        if (type.is(Kinds.STRING)) return STRINGS.stream().anyMatch(text -> take.test(values.string(text)));
        if (type.is(Kinds.NUMBER | Kinds.INTEGER | Kinds.BIGINT)) return offerNumbers(type, take);
        if (type.is(Kinds.TEMPLATE | Kinds.STRING_MAPPING)) {
            for (int i = 0; i < FILLINGS; i++) if (take.test(values.string(fill(type, i)))) return true;
        }
        return false;
    }

    private boolean offerNumbers(Type type, Predicate<Value> take) {
        for (long number : WHOLE_NUMBERS) {
            if (take.test(type.is(Kinds.BIGINT) ? values.bigint(number) : values.whole(number))) return true;
        }
        return type.is(Kinds.NUMBER) && take.test(values.plain(ops.types.numberLiteral(0.5)));
    }

    /** One value of each kind, for a type that takes nearly anything. */
    boolean offerEachKind(Predicate<Value> take) {
        Value table = Objects.requireNonNull(values.object(List.of()));
        if (take.test(values.whole(0))
                || take.test(values.string(""))
                || take.test(values.plain(ops.types.trueType))
                || take.test(table)
                || take.test(values.absent())
                || take.test(values.giving(List.of()))
                || take.test(values.sequence(List.of()))) return true;
        return !notation.isLua() && (take.test(values.nullValue()) || take.test(values.symbol()));
    }

    /** A string that a pattern matches. Each variant fills the holes in another way. */
    String fill(Type pattern, int variant) {
        if (pattern instanceof StringMappingType mapping) return mapping.mapping.apply(fill(mapping.operand, variant));
        if (pattern instanceof LiteralType literal) return literal.text();
        if (pattern.is(Kinds.NUMBER | Kinds.INTEGER | Kinds.BIGINT)) {
            return variant == FILLINGS - 1 && pattern.is(Kinds.NUMBER) ? "0.5" : Long.toString(WHOLE_NUMBERS[variant]);
        }
        if (!(pattern instanceof TemplateType template)) return variant == FILLINGS - 1 ? "aA" : STRINGS.get(variant);
        ops.types.budget().spend(template.holes.length);
        StringBuilder text = new StringBuilder(template.prefix());
        for (int i = 0; i < template.holes.length; i++)
            text.append(fill(template.holes[i], variant)).append(template.texts.get(i + 1));
        return text.toString();
    }
}
