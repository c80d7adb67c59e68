package dev.tenon.types.inference;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.BIGINT;
import static dev.tenon.types.model.Kinds.BIGINT_LIKE;
import static dev.tenon.types.model.Kinds.BOOLEAN_LITERAL;
import static dev.tenon.types.model.Kinds.COMPUTED_ENUM;
import static dev.tenon.types.model.Kinds.INTEGER;
import static dev.tenon.types.model.Kinds.LITERAL;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.NUMBER_LIKE;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.STRING_MAPPING;
import static dev.tenon.types.model.Kinds.TEMPLATE;

import dev.tenon.types.model.IntrinsicType;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import java.math.BigInteger;

/** Matches a string against the holes of a template. A hole that is bound to numbers or booleans gets one of those. */
final class HoleMatcher {
    private final Matcher matcher;
    private final Operators ops;
    private final Types types;

    HoleMatcher(Matcher matcher) {
        this.matcher = matcher;
        this.ops = matcher.ops;
        this.types = ops.types;
    }

    void match(Type source, TemplateType target) {
        Type[] pieces = ops.matcher.split(source, target);
        // With only holes, no match must still give candidates, or their constraints would match any string.
        if (pieces == null && !target.texts.stream().allMatch(String::isEmpty)) return;
        for (int i = 0; i < target.holes.length; i++) {
            Type piece = pieces == null ? types.never : pieces[i];
            Type constraint = piece.is(STRING_LITERAL) && matcher.slotOf(target.holes[i]) != null
                    ? ops.constraints.base(target.holes[i])
                    : null;
            matcher.match(
                    constraint == null || constraint.some(member -> member.is(ANY | STRING))
                            ? piece
                            : convert((LiteralType) piece, constraint),
                    target.holes[i]);
        }
    }

    /** The value that the text spells, preferring strings, then numbers, then the rest. */
    private Type convert(LiteralType piece, Type constraint) {
        String text = piece.text();
        double number = Numerals.parse(text);
        boolean numeric = Double.isFinite(number) && Numerals.format(number).equals(text);
        BigInteger big = Numerals.parseBigInt(text);
        for (long kinds : new long[] {STRING_LIKE, NUMBER_LIKE, BIGINT_LIKE, BOOLEAN_LITERAL | NULLISH}) {
            for (Type allowed : constraint.alternatives()) {
                if (!allowed.is(kinds)) continue;
                if (allowed.is(TEMPLATE | STRING_MAPPING) && ops.matcher.fits(piece, allowed)) return piece;
                if (allowed.is(LITERAL) && ((LiteralType) allowed).text().equals(text)) return allowed;
                if (allowed.is(NULLISH) && ((IntrinsicType) allowed).name.equals(text)) return allowed;
                if (allowed.is(NUMBER | INTEGER | COMPUTED_ENUM) && numeric) {
                    return types.dialect.numbers().literal(types, number);
                }
                if (allowed.is(BIGINT) && big != null && big.toString().equals(text)) return types.bigintLiteral(big);
            }
        }
        return piece;
    }
}
