package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the members of object types, interfaces, classes and rich enums from their declarations. */
final class MemberTables extends Part {
    MemberTables(Unit unit) {
        super(unit);
    }

    /** The name of the property that holds an operator. No string selects it, and {@code keyof} leaves it out. */
    static String operatorName(String symbol, boolean unary) {
        return Property.specialName("operator " + symbol, unary ? "unary" : "");
    }

    static String nameOf(Member member) {
        if (member.kind() != Member.Kind.OPERATOR) return member.name().text();
        String symbol = member.name().text();
        boolean unary = symbol.equals("#")
                || ((symbol.equals("-") || symbol.equals("~"))
                        && function(member).signature().parameters().isEmpty());
        return operatorName(symbol, unary);
    }

    static Expr.Function function(Member member) {
        return Objects.requireNonNull(member.function());
    }

    /** Either the static members or the others. Outside a class or an enum, a repeated method is an overload. */
    Members of(List<Member> members, @Nullable Blueprint owner, boolean statics) {
        return of(members, owner, statics, owner == null || !owner.isClass);
    }

    Members of(List<Member> members, @Nullable Blueprint owner, boolean statics, boolean overloads) {
        Map<String, List<Member>> byName = new LinkedHashMap<>();
        List<Signature> calls = new ArrayList<>(0);
        List<IndexSignature> indexes = new ArrayList<>(0);
        types.budget().retain(200L * members.size());
        for (Member member : members) {
            types.budget().spend();
            if (member.is(Modifiers.Word.STATIC) != statics) continue;
            if (member.kind() == Member.Kind.CALL || member.name().text().equals("()"))
                calls.add(unit.functions.signature(function(member), member.kind() != Member.Kind.CALL));
            if (member.kind() == Member.Kind.INDEX) index(member, indexes);
            else if (member.kind() != Member.Kind.CALL
                    && member.kind() != Member.Kind.CONSTRUCTOR
                    && member.kind() != Member.Kind.CONSTANT) {
                add(member, byName.computeIfAbsent(nameOf(member), name -> new ArrayList<>(1)), overloads);
            }
        }
        List<Property> properties = new ArrayList<>(byName.size());
        byName.forEach((name, same) -> {
            properties.add(property(name, same, owner));
            for (Member member : same) {
                String accessor = member.kind() == Member.Kind.GETTER
                        ? "get_"
                        : member.kind() == Member.Kind.SETTER ? "set_" : null;
                if (accessor != null && !byName.containsKey(accessor + name))
                    properties.add(method(accessor + name, List.of(member), owner));
            }
        });
        return new Members(properties, calls, List.of(), indexes);
    }

    private void add(Member member, List<Member> same, boolean overloads) {
        if (!same.isEmpty()) {
            Member.Kind first = same.get(0).kind();
            boolean overload = overloads && first == Member.Kind.METHOD && member.kind() == first;
            boolean pair = same.size() == 1 && isAccessor(first) && isAccessor(member.kind()) && member.kind() != first;
            if (!overload && !pair) {
                duplicate(member.name(), same.get(0).name());
                return;
            }
        }
        same.add(member);
    }

    private static boolean isAccessor(Member.Kind kind) {
        return kind == Member.Kind.GETTER || kind == Member.Kind.SETTER;
    }

    void duplicate(Expr.Name later, Node first) {
        unit.later(
                later,
                () -> report(fault(CommonCode.DUPLICATE_MEMBER, later, "'" + later.text() + "' is already a member")
                        .withRelated(span(first), "the first one")));
    }

    private void index(Member member, List<IndexSignature> indexes) {
        Type value = unit.written.of(Objects.requireNonNull(member.type()));
        for (Type key : unit.written.of(Objects.requireNonNull(member.key())).alternatives()) {
            indexes.add(new IndexSignature(
                    key, value, member.is(Modifiers.Word.READONLY), site("", member.name(), member)));
        }
    }

    static int visibility(Member member) {
        return member.is(Modifiers.Word.PRIVATE)
                ? Property.PRIVATE
                : member.is(Modifiers.Word.PROTECTED) ? Property.PROTECTED : 0;
    }

    private static int flags(Member member) {
        return visibility(member)
                | (member.is(Modifiers.Word.STATIC) ? Property.STATIC : 0)
                | (member.is(Modifiers.Word.ABSTRACT) ? Property.ABSTRACT_MEMBER : 0)
                | (member.is(Modifiers.Word.OPTIONAL) ? Property.OPTIONAL : 0);
    }

    private Property property(String name, List<Member> same, @Nullable Blueprint owner) {
        Member first = same.get(0);
        if (first.kind() == Member.Kind.METHOD || first.kind() == Member.Kind.OPERATOR)
            return method(name, same, owner);
        Site site = site(name, first.name(), first);
        if (first.kind() == Member.Kind.FIELD) {
            int readonly = first.is(Modifiers.Word.READONLY) || first.hasDecorator("readonly") ? Property.READONLY : 0;
            return new Property(
                    name,
                    flags(first) | readonly,
                    site,
                    owner,
                    null,
                    types.journal.lazy(() -> optional(first, fieldType(first)), () -> unknown),
                    null);
        }
        Lazy<Type> read = null;
        Lazy<Type> write = null;
        for (Member accessor : same) {
            Signature signature = unit.functions.signature(function(accessor), true);
            if (accessor.kind() == Member.Kind.GETTER)
                read = types.journal.lazy(() -> ops.tuples.resultAt(signature.resultType(), 0));
            else write = types.journal.lazy(() -> ops.signatures.typeAt(signature, 0));
        }
        int flags = flags(first)
                | (read == null ? 0 : Property.GETTER)
                | (write == null ? Property.READONLY : Property.SETTER);
        return new Property(
                name,
                flags,
                site,
                owner,
                null,
                read != null ? read : Objects.requireNonNull(write),
                read == null ? null : write);
    }

    private Type optional(Member member, Type type) {
        return member.is(Modifiers.Word.OPTIONAL) ? ops.unions.orMissing(type) : type;
    }

    Type fieldType(Member field) {
        if (field.type() != null) return unit.written.of(field.type());
        Type value = field.value() == null ? unknown : unit.expressions.check(field.value(), null);
        return value.is(LuaTypes.NIL) ? unknown : luaTypes.widened(value);
    }

    private Property method(String name, List<Member> overloads, @Nullable Blueprint owner) {
        Member first = overloads.get(0);
        boolean hasDefault = owner != null
                && !owner.isClass
                && overloads.stream().anyMatch(member -> function(member).body() != null);
        Lazy<Type> type = types.journal.lazy(() -> optional(
                first,
                unit.functions.methodOf(
                        overloads.stream().map(MemberTables::function).toList())));
        return new Property(
                name,
                flags(first) | Property.METHOD | (hasDefault ? Property.HAS_DEFAULT : 0),
                site(name, first.name(), first),
                owner,
                null,
                type,
                null);
    }
}
