package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.BIGINT;
import static dev.tenon.types.model.Kinds.BIGINT_LIKE;
import static dev.tenon.types.model.Kinds.COMPUTED_ENUM;
import static dev.tenon.types.model.Kinds.INTEGER;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.NULL;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.NUMBER_LIKE;
import static dev.tenon.types.model.Kinds.NUMBER_LITERAL;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.RICH_ENUM;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.SYMBOL;
import static dev.tenon.types.model.Kinds.SYMBOL_LIKE;
import static dev.tenon.types.model.Kinds.UNDEFINED;
import static dev.tenon.types.model.Kinds.UNKNOWN;
import static dev.tenon.types.model.Kinds.VOID;
import static dev.tenon.types.model.Kinds.VOID_LIKE;

import dev.tenon.types.model.Enumeration;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules that need no look inside either type: tops and bottoms, primitives, literals and enums. */
final class SimpleRules {
    private final Operators ops;
    private final Types types;

    SimpleRules(Operators ops) {
        this.ops = ops;
        this.types = ops.types;
    }

    /** Comparable types may be related in either direction. */
    boolean holdsEitherWay(Type source, Type target, Strength strength) {
        return source == target
                || holds(source, target, strength)
                || (strength == Strength.COMPARABLE && !target.is(NEVER) && holds(target, source, strength));
    }

    private boolean holds(Type source, Type target, Strength strength) {
        if (target.is(ANY) || source.is(NEVER) || source == types.wildcard) return true;
        if (target.is(UNKNOWN)) return strength != Strength.STRICT_SUBTYPE || !source.is(ANY);
        if (source.is(ANY))
            return strength.isLenient()
                    && (!target.is(NEVER) || types.dialect.typing().isGradual());
        if (target.is(NEVER)) return false;
        if (target instanceof UnionType union) {
            Enumeration given = types.dialect.numbers().fitEnums() ? Unions.enumerationOf(source) : null;
            Enumeration wanted = given == null ? null : Unions.enumerationOf(target);
            return (given != null && wanted != null && areTwins(given, wanted))
                    || (strength.isLenient() && isEverything(union));
        }
        if (source.is(NULLISH) && !types.follows(Rule.STRICT_NULLS) && !target.is(INTERSECTION)) return true;
        if (target instanceof LiteralType literal) return fitsLiteral(source, literal, strength);
        if (target.is(UNDEFINED)) return source.is(types.dialect.nil().absorbsVoid() ? VOID_LIKE : UNDEFINED);
        if (target.is(VOID)) return source.is(UNDEFINED) && !types.dialect.nil().absorbsVoid();
        if (target.is(STRING)) return source.is(STRING_LIKE);
        if (target.is(NUMBER)) return source.is(NUMBER_LIKE);
        if (target.is(INTEGER)) return source instanceof LiteralType literal && literal.value instanceof Long;
        if (target.is(BIGINT)) return source.is(BIGINT_LIKE);
        if (target.is(SYMBOL)) return source.is(SYMBOL_LIKE);
        return target.is(NON_PRIMITIVE) && isNonPrimitive(source, strength);
    }

    private boolean isNonPrimitive(Type source, Strength strength) {
        if (!source.is(OBJECT)) return source.is(RICH_ENUM);
        if (!types.dialect.members().areApparent()) return !ops.structure.isFunction(source);
        return strength != Strength.STRICT_SUBTYPE || !ops.structure.isEmptyShape(source) || source.has(Traits.FRESH);
    }

    /** {@code {} | null | undefined} takes every value. */
    private boolean isEverything(UnionType union) {
        return union.members.length >= 3
                && union.members[0].is(UNDEFINED)
                && union.members[1].is(NULL)
                && union.includes(OBJECT)
                && union.anyMember(ops.structure::isEmptyShape);
    }

    private boolean fitsLiteral(Type source, LiteralType target, Strength strength) {
        if (!types.dialect.numbers().fitEnums()) return false;
        boolean numericEnum = target.enumeration != null && target.is(NUMBER_LIKE) && strength.isLenient();
        if (!(source instanceof LiteralType literal)) return numericEnum && source.is(NUMBER);
        boolean sameValue = source.kind == target.kind && literal.value.equals(target.value);
        if (literal.enumeration == null)
            return numericEnum && source.is(NUMBER_LITERAL) && (sameValue || target.is(COMPUTED_ENUM));
        if (target.enumeration == null) return sameValue;
        return sameValue && areTwins(literal.enumeration, target.enumeration);
    }

    /** Two enums of one name, as from two copies of a package, where the target has all the members of the source. */
    private boolean areTwins(Enumeration source, Enumeration target) {
        if (source == target || source.inlined || target.inlined || !source.site.name.equals(target.site.name))
            return false;
        Map<String, LiteralType> byName = new HashMap<>();
        for (Type member : target.type().alternatives())
            if (member instanceof LiteralType literal) byName.put(nameOf(member), literal);
        types.budget().spend(byName.size());
        return source.type()
                .every(member ->
                        member instanceof LiteralType literal && mayBeEqual(literal, byName.get(nameOf(member))));
    }

    /** A member whose value is not known is some number. */
    private static boolean mayBeEqual(LiteralType a, @Nullable LiteralType b) {
        if (b == null) return false;
        if (a.is(COMPUTED_ENUM) || b.is(COMPUTED_ENUM)) return a.is(NUMBER_LIKE) && b.is(NUMBER_LIKE);
        return a.value.equals(b.value);
    }

    private static String nameOf(Type member) {
        return member.site == null ? "" : member.site.name;
    }
}
