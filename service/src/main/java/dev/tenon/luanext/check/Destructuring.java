package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Pattern;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Tuples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Takes a value apart by the pattern of a declaration, a parameter or an assignment. */
final class Destructuring extends Part {
    Destructuring(Unit unit) {
        super(unit);
    }

    /** What a pattern expects of a constructor: a tuple for an array pattern, and the names of an object pattern. */
    Type impliedBy(Pattern pattern) {
        if (pattern instanceof Pattern.Array array) {
            List<Element> roles =
                    new ArrayList<>(Collections.nCopies(array.entries().size() + 1, Element.REQUIRED));
            List<Type> elements = new ArrayList<>(array.entries().stream()
                    .map(entry -> impliedBy(entry.pattern()))
                    .toList());
            roles.set(elements.size(), Element.REST);
            elements.add(unknown);
            return ops.tuples.tuple(TupleShape.of(roles, false), elements.toArray(types.none));
        }
        if (!(pattern instanceof Pattern.Shape shape)) return unknown;
        Map<String, Property> properties = new LinkedHashMap<>();
        for (Pattern.Entry entry : shape.entries()) {
            if (!entry.computed() && entry.key() instanceof Expr.Name key)
                properties.put(
                        key.text(), Property.of(key.text(), Property.OPTIONAL, null, impliedBy(entry.pattern())));
        }
        return types.shape(
                null,
                Traits.PATTERN,
                types.noParameters,
                null,
                Lazy.of(Members.ofProperties(new ArrayList<>(properties.values()), List.of())));
    }

    /** Gives each name its type. The source is the expression that has the value, if there is one. */
    void bind(Pattern pattern, Type value, @Nullable Expr source, BiConsumer<Expr, Type> give) {
        switch (pattern.kind()) {
            case BIND -> {
                Pattern.Bind bind = (Pattern.Bind) pattern;
                Type declared = bind.type() == null ? value : unit.written.of(bind.type());
                if (!fits(value, declared))
                    unit.conformance.refuse(
                            value,
                            declared,
                            bind,
                            Situation.initialiser(bind.name().text()));
                give.accept(bind.name(), declared);
            }
            case WILDCARD -> {}
            case ARRAY ->
                array((Pattern.Array) pattern, whole(pattern, value, source), source instanceof Expr.Table, give);
            case SHAPE -> object((Pattern.Shape) pattern, whole(pattern, value, source), give);
            case VALUE, TEMPLATE, EITHER -> {
                Type faulty = error(
                        CommonCode.INVALID_PATTERN,
                        pattern,
                        "a pattern that may not match can stand only in a 'match'");
                pattern.forEachName(name -> give.accept(name, faulty));
            }
        }
    }

    /** The value, if it can be taken apart this way. */
    private Type whole(Pattern pattern, Type value, @Nullable Expr source) {
        Type type = ops.unions.without(luaTypes.concrete(value), LuaTypes.NIL);
        boolean wantsArray = pattern instanceof Pattern.Array;
        boolean suits = type.every(member -> member.is(Kinds.ANY | Kinds.NEVER | Kinds.NON_PRIMITIVE)
                || member.has(Traits.OPEN)
                || (wantsArray
                        ? ops.structure.applicableIndex(member, types.integer) != null
                        : luaTypes.isTable(member) && !ops.tuples.isArrayOrTuple(member)));
        if (!suits)
            return error(
                    CommonCode.INVALID_PATTERN,
                    pattern,
                    "this pattern needs " + (wantsArray ? "an array or a tuple" : "an object") + ", but the value is "
                            + quoted(ops.widening.literals(value)));
        if (!luaTypes.mayBeNil(value)) return value;
        return source != null
                ? unit.accesses.possiblyNil(source, value)
                : error(LuaCode.POSSIBLY_NIL, pattern, "the value for this pattern may be nil");
    }

    private void array(Pattern.Array pattern, Type value, boolean isConstructor, BiConsumer<Expr, Type> give) {
        List<Pattern.Entry> entries = pattern.entries();
        for (int i = 0; i < entries.size(); i++) {
            Pattern.Entry entry = entries.get(i);
            if (entry.pattern() instanceof Pattern.Wildcard) continue;
            entry(
                    entry,
                    unit.accesses.valueOf(unit.accesses.indexed(
                            value, types.integerLiteral(i + 1L), entry.pattern(), entry.fallback() != null)),
                    give);
        }
        if (pattern.rest() == null) return;
        boolean staysTuple = !isConstructor
                && Tuples.isTuple(value)
                && ((ReferenceType) value).shape().size() > entries.size();
        give.accept(
                pattern.rest(),
                staysTuple
                        ? ops.tuples.slice((ReferenceType) value, entries.size(), 0)
                        : remainingElements(value, entries.size()));
    }

    Type remainingElements(Type value, int taken) {
        return ops.unions.map(luaTypes.concrete(value), member -> {
            if (member.is(Kinds.ANY)) return member;
            if (!(member instanceof ReferenceType tuple && tuple.isTuple()))
                return ops.tuples.array(Tables.elements(member, checker));
            Type rest = ops.tuples.valuesIn(tuple, Math.min(taken, tuple.shape().fixedLength), 0, false);
            return ops.tuples.array(rest == null ? unknown : rest);
        });
    }

    private void object(Pattern.Shape pattern, Type value, BiConsumer<Expr, Type> give) {
        Set<String> taken = new HashSet<>();
        for (Pattern.Entry entry : pattern.entries()) {
            Expr key = Objects.requireNonNull(entry.key());
            Type keyType = entry.computed()
                    ? unit.expressions.check(key, null)
                    : types.stringLiteral(((Expr.Name) key).text());
            if (keyType.is(Kinds.STRING_LITERAL)) taken.add(((LiteralType) keyType).text());
            // A constructor on the right need not have a field for which the pattern has a default.
            boolean mayLack = entry.fallback() != null
                    && value.site != null
                    && value.site.declaration instanceof Expr.Table
                    && keyType.is(Kinds.STRING_LITERAL)
                    && unit.accesses.lookUp(value, ((LiteralType) keyType).text(), null) == null;
            entry(
                    entry,
                    mayLack
                            ? nil
                            : unit.accesses.valueOf(
                                    unit.accesses.indexed(value, keyType, key, entry.fallback() != null)),
                    give);
        }
        if (pattern.rest() != null) give.accept(pattern.rest(), remainingProperties(value, taken));
    }

    Type remainingProperties(Type value, Set<String> taken) {
        return ops.unions.map(luaTypes.concrete(value), member -> {
            if (member.is(Kinds.ANY | Kinds.NON_PRIMITIVE)) return member;
            Members rest = ops.spreads.rest(
                    member,
                    ops.unions.of(taken.stream().<Type>map(types::stringLiteral).toList()));
            return types.shape(
                    null,
                    Traits.CLOSED | (member.traits & Traits.OPEN),
                    member.has(Traits.VARIABLE) ? null : types.noParameters,
                    null,
                    Lazy.of(rest));
        });
    }

    private void entry(Pattern.Entry entry, Type value, BiConsumer<Expr, Type> give) {
        bind(entry.pattern(), withDefault(value, entry.fallback()), null, give);
    }

    /** A default removes nil and adds its own type. */
    Type withDefault(Type value, @Nullable Expr fallback) {
        if (fallback == null) return value;
        Type present = luaTypes.withoutNil(value);
        Type other = unit.expressions.check(fallback, present.is(Kinds.NEVER) ? null : Hint.of(present));
        return !present.is(Kinds.NEVER) && fits(other, present) ? present : ops.union(present, other);
    }
}
