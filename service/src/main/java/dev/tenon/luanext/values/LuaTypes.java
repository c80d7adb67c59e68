package dev.tenon.luanext.values;

import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.types.TypeSystem;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.relation.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Sorts types by what they are at run time: their Lua type, and whether they are truthy. */
public final class LuaTypes {
    public static final long NIL = Kinds.VOID_LIKE;
    public static final List<String> LUA_TYPES =
            List.of("nil", "boolean", "number", "string", "table", "function", "thread", "userdata");

    public final Type coroutine;
    public final Type userdata;

    private final Relation relation;
    private final UnaryOperator<Type> nonNilable;
    final Types types;
    final Operators ops;

    /** @param nonNilable gives {@code NonNilable<T>} for a type parameter */
    public LuaTypes(TypeSystem system, Type coroutine, Type userdata, UnaryOperator<Type> nonNilable) {
        types = system.types;
        ops = system.ops;
        relation = system.relation;
        this.coroutine = coroutine;
        this.userdata = userdata;
        this.nonNilable = nonNilable;
    }

    public Type callable() {
        return ops.globals.function();
    }

    /** With each abstract member replaced by its constraint, where it has one. */
    public Type concrete(Type type) {
        Type reduced = ops.structure.reduced(type);
        return reduced.includes(Kinds.ABSTRACT_VALUE | Kinds.KEYOF)
                ? ops.unions.map(reduced, ops.constraints::baseOrSelf)
                : reduced;
    }

    /** What {@code type()} gives for one member of a union, or null if it could be anything. */
    public @Nullable String luaType(Type member) {
        if (member instanceof IntersectionType parts) {
            Type primitive = Arrays.stream(parts.members)
                    .filter(part -> part.is(Kinds.PRIMITIVE))
                    .findFirst()
                    .orElse(null);
            return primitive != null
                    ? luaType(primitive)
                    : Arrays.stream(parts.members)
                            .map(this::luaType)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null);
        }
        if (member.is(NIL)) return "nil";
        if (member.is(Kinds.STRING_LIKE)) return "string";
        if (member.is(Kinds.NUMBER_LIKE)) return "number";
        if (member.is(Kinds.BOOLEAN_LITERAL)) return "boolean";
        if (member.is(Kinds.OPAQUE)) return member == coroutine ? "thread" : "userdata";
        if (!member.is(Kinds.OBJECT | Kinds.NON_PRIMITIVE | Kinds.RICH_ENUM)) return null;
        if (member instanceof ReferenceType reference && reference.blueprint.isClass) return "table";
        Site site = member.site;
        if (site != null && site.name.equals("File") && site.span != null && StandardLibrary.holds(site.span.file()))
            return "userdata";
        return ops.structure.isFunction(member) ? "function" : "table";
    }

    public boolean isTable(Type member) {
        return "table".equals(luaType(member));
    }

    /** The type that stands for all values of a Lua type, or null if there is no such Lua type. */
    public @Nullable Type ofLuaType(String name) {
        return switch (name) {
            case "nil" -> types.undefined;
            case "string" -> types.string;
            case "number" -> types.number;
            case "boolean" -> types.booleanType;
            case "thread" -> coroutine;
            case "userdata" -> userdata;
            case "table" -> types.nonPrimitive;
            case "function" -> callable();
            default -> null;
        };
    }

    public boolean mayBeNil(Type type) {
        return types.follows(Rule.STRICT_NULLS) && concrete(type).includes(NIL);
    }

    public Type withoutNil(Type type) {
        if (!type.includes(Kinds.ABSTRACT_VALUE)) return ops.unions.without(type, NIL);
        return ops.unions.map(type, member -> {
            if (!member.is(Kinds.TYPE_VARIABLE)) return member.includes(NIL) ? null : member;
            Type base = ops.constraints.base(member);
            return base == null || base.includes(NIL) ? nonNilable.apply(member) : member;
        });
    }

    public Type truthy(Type type) {
        return ops.unions.filter(withoutNil(type), member -> member.regular() != types.falseType);
    }

    public Type falsy(Type type) {
        return ops.unions.filter(type, this::mayBeFalsy);
    }

    private boolean mayBeFalsy(Type member) {
        if (!member.includes(Kinds.ABSTRACT_VALUE))
            return member.is(NIL | Kinds.ANY) || member.regular() == types.falseType;
        Type base = ops.constraints.base(member);
        return base == null || base.some(each -> each.is(NIL | Kinds.ANY) || each == types.falseType);
    }

    public boolean isInteger(Type type) {
        return !type.is(Kinds.ANY | NIL) && relation.isAssignable(type, types.integer);
    }

    /** The type of a variable that starts with this value. */
    public Type widened(Type value) {
        return integersAsNumbers(ops.widening.literals(value));
    }

    public Type integersAsNumbers(Type type) {
        return type.includes(Kinds.INTEGER)
                ? ops.unions.map(type, member -> member.is(Kinds.INTEGER) ? types.number : member)
                : type;
    }

    /** The type of a literal, which is not fresh. */
    public Type of(Expr.Literal literal) {
        return switch (literal.token()) {
            case TRUE -> types.trueType;
            case FALSE -> types.falseType;
            case STRING -> types.stringLiteral(literal.text());
            case INTEGER -> types.integerLiteral((long) literal.number());
            case FLOAT -> types.numberLiteral(literal.number());
            default -> types.undefined;
        };
    }

    /** What {@code Record<K, V>} or {@code { [K]: V }} holds while {@code K} is abstract, or null for any other type. */
    public @Nullable IndexSignature indexOverAbstractKeys(Type table) {
        if (!table.has(Traits.VARIABLE) || !table.is(Kinds.OBJECT)) return null;
        if (!(table instanceof MappedType mapped))
            return ops.structure.indexes(table).stream()
                    .filter(index -> index.key().is(Kinds.ABSTRACT_VALUE))
                    .findFirst()
                    .orElse(null);
        Type keys = ops.mapped.keys(mapped);
        boolean isRecord = keys.is(Kinds.TYPE_PARAMETER)
                && ops.mapped.modifiersSource(mapped).is(Kinds.UNKNOWN);
        return isRecord
                ? new IndexSignature(
                        keys,
                        ops.mapped.templateFor(mapped, keys),
                        mapped.declared.readonly() == MappedType.Change.ADD,
                        null)
                : null;
    }

    /** Whether a rest parameter of this type stands for the whole list of its arguments. */
    public boolean isSequence(Type type) {
        return !type.is(Kinds.NEVER) && concrete(type).every(ops.tuples::isArrayOrTuple);
    }

    /** The union of the elements of arrays and tuples. */
    public Type elements(Type sequences) {
        return ops.unions.map(
                concrete(sequences),
                member -> member.is(Kinds.ANY) ? member : ops.structure.indexValue(member, types.number));
    }

    /** Whether some member of one fits the other. */
    public boolean overlap(Type a, Type b) {
        return a.some(member -> fits(member, b)) || b.some(member -> fits(member, a));
    }

    boolean fits(Type source, Type target) {
        return relation.isAssignable(source, target);
    }

    /** A method as a value, which takes its receiver first. */
    public Type withSelf(Type method, Type receiver) {
        return ops.unions.map(method, member -> {
            List<Signature> overloads = ops.structure.signatures(member, false);
            if (overloads.isEmpty()) return member;
            return types.shape(
                    null,
                    Traits.FUNCTION,
                    member.has(Traits.VARIABLE) || receiver.has(Traits.VARIABLE) ? null : types.noParameters,
                    null,
                    Lazy.of(Members.ofSignatures(
                            overloads.stream()
                                    .map(signature -> withSelf(signature, receiver))
                                    .toList(),
                            false)));
        });
    }

    public Signature withSelf(Signature method, Type receiver) {
        List<Parameter> parameters = new ArrayList<>(List.of(Parameter.of("self", receiver)));
        parameters.addAll(method.parameters);
        Lazy<Optional<TypePredicate>> predicate = method.predicate;
        return types.signature()
                .copying(method)
                .parameters(parameters, method.required + 1, method.hasRest)
                .predicate(
                        predicate == null
                                ? null
                                : types.journal.lazy(() -> predicate
                                        .get()
                                        .map(found -> new TypePredicate(
                                                found.asserts(), found.parameter() + 1, found.type()))))
                .build();
    }

    /** The values of a wide union's tag, if that is this field and each member has one value of its own. Otherwise null. */
    public @Nullable Type tagsOf(Type type, @Nullable String field) {
        if (!(type instanceof UnionType union)
                || union.kindsWithin != Kinds.OBJECT
                || field == null
                || !field.equals(relation.discriminants.tagOf(union))) return null;
        Property tag = ops.structure.property(union, field);
        return tag != null
                        && !tag.has(Property.HIDDEN)
                        && tag.type().alternatives().length == union.members.length
                        && (((UnionType) tag.type()).kindsWithin & ~Kinds.STRING_LITERAL) == 0
                ? tag.type()
                : null;
    }

    /** The member of such a union that has one of those values, or null. */
    @Nullable
    Type withTag(UnionType union, Type value) {
        return relation.discriminants.withTag(union, value);
    }
}
