package dev.tenon.types.explain;

import dev.tenon.diagnostic.Spelling;
import dev.tenon.types.model.Enumeration;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.operator.Unions;
import dev.tenon.types.print.Detail;
import dev.tenon.types.print.Notation;
import dev.tenon.types.print.Printer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Says why two types that no rule relates are apart. */
final class Clashes {
    private final Operators ops;
    private final Printer printer;
    private final Notation notation;

    Clashes(Operators ops, Printer printer) {
        this.ops = ops;
        this.printer = printer;
        this.notation = printer.notation;
    }

    /** A sentence that stands alone. */
    String describe(Type source, Type target) {
        String insight = insight(source, target);
        if (insight != null)
            return nearestLiteral(source, target) == null ? insight : isNone(source, target) + "; " + insight;
        String given = kindOf(source);
        String wanted = kindOf(target);
        if (given != null && wanted != null && !given.equals(wanted)) return given + " is not " + wanted;
        if (source.is(Kinds.UNION)) return "no member of " + printer.quoted(source) + " fits " + printer.quoted(target);
        if (source.is(Kinds.TEMPLATE | Kinds.STRING_MAPPING) && target.includes(Kinds.STRING_LIKE))
            return "not every text that matches " + printer.quoted(source) + " fits " + printer.quoted(target);
        return isNone(source, target);
    }

    private String isNone(Type source, Type target) {
        String verb =
                target.is(Kinds.UNION) ? " is none of '" : target.is(Kinds.UNIT) ? " is not '" : " does not fit '";
        return printer.quoted(source) + verb + printer.definition(target, Detail.BRIEF) + "'";
    }

    /** What the two printed types do not show by themselves, or null. */
    @Nullable
    String insight(Type source, Type target) {
        if (target.is(Kinds.NEVER)) return "no value fits 'never'";
        if (source.is(Kinds.UNKNOWN)) return "'unknown' may be anything, so it must be narrowed first";
        if (source.site != target.site
                && nameOf(source).equals(nameOf(target))
                && !nameOf(source).isEmpty()) {
            return "these are two different types that are both named " + printer.quoted(source);
        }
        if (target instanceof TypeParameter parameter) {
            return parameter.hasModifier(TypeParameter.THIS)
                    ? "'this' may be any subclass"
                    : printer.quoted(target) + " is chosen by the caller, and may be a type that "
                            + printer.quoted(source) + " does not fit";
        }
        if (source instanceof TypeParameter && ops.constraints.of(source) == null)
            return printer.quoted(source) + " has no constraint, so it may be anything";
        if (ops.generics.isGeneric(target))
            return printer.quoted(target) + " depends on a type parameter, so it is not known what fits it";
        return source.is(Kinds.PRIMITIVE) ? primitiveInsight(source, target) : null;
    }

    private String nameOf(Type type) {
        boolean nominal = type instanceof TypeParameter || (type instanceof LiteralType && type.site != null);
        return nominal ? printer.brief(type) : "";
    }

    private @Nullable String primitiveInsight(Type source, Type target) {
        String meant = nearestLiteral(source, target);
        if (meant != null) return "did you mean " + notation.quote(meant) + "?";
        if (source.is(Kinds.NULLISH)) return null;
        if (source.is(Kinds.VOID)) return "'void' stands for a result that must not be used";
        Enumeration wanted = enumOf(target);
        Enumeration given = enumOf(source);
        if (wanted != null && wanted != given) {
            String name = Words.quote(wanted.site.name);
            return "only a member of enum " + name + " fits"
                    + (given != null && given.site.name.equals(wanted.site.name)
                            ? ", and this is from another enum of that name"
                            : "");
        }
        if (source.is(Kinds.NUMBER) && target.includes(Kinds.INTEGER)) return "a 'number' may have a fractional part";
        if (source.is(Kinds.NUMBER_LITERAL) && target.includes(Kinds.INTEGER))
            return "a numeral with a point or an exponent is not an 'integer'";
        if (source.is(Kinds.STRING) && target.includes(Kinds.STRING_LIKE))
            return "a 'string' may be any text, and only some fit";
        if (source.is(Kinds.NUMBER | Kinds.INTEGER) && target.includes(Kinds.NUMBER_LITERAL))
            return printer.quoted(source) + " may have any value, and only some fit";
        if (source.is(Kinds.STRING_LITERAL) && target.is(Kinds.TEMPLATE | Kinds.STRING_MAPPING))
            return "the text does not match the pattern";
        boolean hidesChoices =
                target.is(Kinds.UNION) && target.alias != null && wanted == null && !Unions.isBoolean(target);
        return hidesChoices ? isNone(source, target) : null;
    }

    private static @Nullable Enumeration enumOf(Type type) {
        Type[] members = type.alternatives();
        if (members.length == 0 || !(members[members.length - 1] instanceof LiteralType last)) return null;
        Type first = members[Math.min(members.length - 1, members[0].is(Kinds.NULLISH) ? 1 : 0)];
        return first instanceof LiteralType literal && literal.enumeration == last.enumeration
                ? last.enumeration
                : null;
    }

    /** The string among the target's that a string literal was probably meant to be. */
    static @Nullable String nearestLiteral(Type source, Type target) {
        if (!(source instanceof LiteralType given
                        && given.value instanceof String text
                        && source.is(Kinds.STRING_LITERAL))
                || given.enumeration != null) return null;
        Iterable<String> choices = () -> Arrays.stream(target.alternatives())
                .filter(member -> member.is(Kinds.STRING_LITERAL) && member.site == null)
                .map(member -> ((LiteralType) member).text())
                .iterator();
        return Spelling.nearest(text, choices);
    }

    /** What sort of value it is, with its article; or null if it may be several. */
    @Nullable
    String kindOf(Type type) {
        if (type.is(Kinds.UNION)) return Unions.isBoolean(type) ? "a boolean" : null;
        if (type.is(Kinds.NULLISH | Kinds.OPAQUE)) return printer.quoted(type);
        if (type.is(Kinds.STRING_LIKE)) return "a string";
        if (type.is(Kinds.NUMBER_LIKE)) return "a number";
        if (type.is(Kinds.BIGINT_LIKE)) return "a bigint";
        if (type.is(Kinds.SYMBOL_LIKE)) return "a symbol";
        if (type.is(Kinds.BOOLEAN_LITERAL)) return "a boolean";
        if (Tuples.isValueList(type)) return "a list of values";
        if (ops.tuples.isArrayOrTuple(type)) return "an array";
        if (type.has(Traits.CLASS_OBJECT)) return "a class";
        if (ops.structure.isFunction(type)) return "a function";
        return !type.is(Kinds.OBJECT | Kinds.NON_PRIMITIVE) ? null : notation.isLua() ? "a table" : "an object";
    }
}
