package dev.tenon.luanext.gradual;

import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.Narrower;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Unions;
import java.util.Objects;

/**
 * Whether annotations allow a value where a type is wanted. This is looser than the engine's relation, which explains what it refuses: a
 * number may be whole, a string may be the right one, and a table may yet be filled. Only classes are stricter, and go by their names.
 */
public final class Tolerance extends Part {
    /** Below this, the parts of two types are taken to agree. */
    private static final int MOST_DEPTH = 4;

    Tolerance(Typing typing) {
        super(typing);
    }

    /** The type of an expression where it is passed on. An optional field that is read there is taken to be set. */
    public Type asUsed(Expr value, Type type) {
        if (typing.strict || !type.includes(LuaTypes.NIL)) return type;
        return References.object(value) != null ? orAny(present(type)) : type;
    }

    public boolean accepts(Type source, Type target) {
        return accepts(source, target, 0);
    }

    private boolean accepts(Type source, Type target, int depth) {
        if (source == target
                || depth > MOST_DEPTH
                || source.is(Kinds.ANY | Kinds.NEVER | Kinds.ABSTRACT)
                || target.includes(Kinds.ANY | Kinds.ABSTRACT)) return true;
        return refused(source, target, depth).is(Kinds.NEVER);
    }

    /** The members of a source that a target does not allow. */
    public Type refused(Type source, Type target) {
        return accepts(source, target) ? types.never : refused(source, target, 0);
    }

    private Type refused(Type source, Type target, int depth) {
        boolean isBoolean = source instanceof UnionType union
                && union.includes(Kinds.BOOLEAN_LITERAL)
                && target.includes(Kinds.BOOLEAN_LITERAL)
                && union.anyMember(member -> member.regular() == types.trueType)
                && union.anyMember(member -> member.regular() == types.falseType);
        return ops.unions.filter(
                source,
                member -> !(isBoolean && member.is(Kinds.BOOLEAN_LITERAL))
                        && !Unions.contains(target, member.regular())
                        && !target.some(wanted -> acceptsMember(member, wanted, depth)));
    }

    private boolean acceptsMember(Type source, Type target, int depth) {
        types.budget().spend();
        if (source.is(Kinds.ABSTRACT | Kinds.INTERSECTION | Kinds.RICH_ENUM)
                || target.is(Kinds.INTERSECTION | Kinds.RICH_ENUM)) return true;
        if (source.is(LuaTypes.NIL) || target.is(LuaTypes.NIL))
            return (source.is(LuaTypes.NIL) && target.is(LuaTypes.NIL)) || !types.follows(Rule.STRICT_NULLS);
        LuaClass given = LuaClass.of(source);
        LuaClass wanted = LuaClass.of(target);
        if (given != null && wanted != null) {
            if (given == wanted)
                return !typing.strict || argumentsAgree((ReferenceType) source, (ReferenceType) target, depth);
            return given.derivesFrom(wanted) || given.hasAncestor(parent -> parent.is(Kinds.ANY));
        }
        if (given != null
                && !isTable(target)
                && given.hasAncestor(parent -> LuaClass.of(parent) == null && accepts(parent, target, depth + 1)))
            return true;
        if (wanted != null
                && !isTable(source)
                && wanted.hasAncestor(parent -> LuaClass.of(parent) == null && accepts(source, parent, depth + 1)))
            return true;
        if (target.is(Kinds.PRIMITIVE) || source.is(Kinds.PRIMITIVE)) return acceptsPrimitive(source, target);
        if (!isTable(target)) return acceptsFunction(source, target, depth);
        return isTable(source)
                ? acceptsTable(source, target, depth)
                : wanted != null && ops.structure.hasSignatures(target);
    }

    /** Whether it is a table, or a class, whose values may also be userdata. */
    public boolean isTable(Type member) {
        return member.is(Kinds.NON_PRIMITIVE)
                || member.has(Traits.OPEN)
                || LuaClass.of(member) != null
                || (member.is(Kinds.OBJECT) && !ops.structure.isFunction(member));
    }

    private boolean acceptsPrimitive(Type source, Type target) {
        if (source.is(Kinds.LITERAL) && target.is(Kinds.LITERAL)) return Narrower.isSameValue(source, target);
        String sort = luaTypes.luaType(source);
        return sort != null && sort.equals(luaTypes.luaType(target));
    }

    private boolean acceptsFunction(Type source, Type target, int depth) {
        if (isTable(source)) {
            InferredTable inferred = InferredTable.of(source);
            return inferred != null ? inferred.inherited() != null : ops.structure.hasSignatures(source);
        }
        Signature given = typing.strict ? ops.structure.onlySignature(source, false) : null;
        Signature wanted = given == null ? null : ops.structure.onlySignature(target, false);
        if (given == null || wanted == null || given.isGeneric()) return true;
        for (int i = 0; i < Math.min(given.fixedCount(), wanted.fixedCount()); i++) {
            if (!accepts(
                    wanted.parameters.get(i).type(), given.parameters.get(i).type(), depth + 1)) return false;
        }
        FunctionFacts facts = FunctionFacts.of(given);
        return facts == null
                || facts.results().isEmpty()
                || wanted.resultType().is(Kinds.VOID)
                || accepts(
                        ops.tuples.resultAt(given.resultType(), 0),
                        ops.tuples.resultAt(wanted.resultType(), 0),
                        depth + 1);
    }

    private boolean acceptsTable(Type source, Type target, int depth) {
        if (!source.is(Kinds.OBJECT) || !target.is(Kinds.OBJECT) || source.has(Traits.OPEN) || target.has(Traits.OPEN))
            return true;
        Type[] given = typing.containers.entryOf(source);
        Type[] wanted = typing.containers.entryOf(target);
        if (given != null && wanted != null)
            return accepts(given[0], wanted[0], depth + 1) && accepts(orAny(present(given[1])), wanted[1], depth + 1);
        if (typing.strict
                && ops.tuples.isArrayOrTuple(source)
                && source instanceof ReferenceType list
                && target instanceof ReferenceType other
                && list.blueprint == other.blueprint) return argumentsAgree(list, other, depth);
        if (!(target instanceof ShapeType shape) || (!(source instanceof ShapeType) && !typing.strict)) return true;
        for (Property property : shape.members().properties) {
            Property own = ops.structure.property(source, property.name);
            if (own != null
                    && !accepts(typing.strict ? own.type() : orAny(present(own.type())), property.type(), depth + 1))
                return false;
        }
        return true;
    }

    private boolean argumentsAgree(ReferenceType source, ReferenceType target, int depth) {
        for (int i = 0; i < source.arguments().length; i++)
            if (!accepts(source.arguments()[i], target.arguments()[i], depth + 1)) return false;
        return true;
    }

    /** Whether a cast that removes a type removes this member. */
    boolean isAmong(Type member, Type removed) {
        if (member.is(Kinds.ANY) || removed.is(Kinds.ANY)) return false;
        return removed.some(each -> {
            if (each == member.regular()) return true;
            boolean isLuaType = each.is(Kinds.STRING | Kinds.NUMBER | Kinds.INTEGER | Kinds.NON_PRIMITIVE)
                    || each == luaTypes.callable();
            if (isLuaType) return Objects.equals(luaTypes.luaType(each), luaTypes.luaType(member));
            return each instanceof ShapeType && member instanceof ShapeType && accepts(member, each);
        });
    }
}
