package dev.tenon.compat.proof;

import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Picks the member of a union that a move leads into, and writes the test that tells it from the others. */
final class Cases {
    private final Operators ops;
    private final Script script;
    private final Syntax syntax;

    Cases(Operators ops, Script script) {
        this.ops = ops;
        this.script = script;
        this.syntax = script.syntax;
    }

    /** The member that the move was found in, or else one that has such a part. */
    Type taking(Type type, @Nullable Move move) {
        Type best = type;
        int bestFit = -1;
        for (Type member : type.alternatives()) {
            ops.types.budget().spend();
            int fit = member.is(Kinds.STRUCTURED) ? fit(member, move) : -1;
            if (fit > bestFit) best = member;
            bestFit = Math.max(bestFit, fit);
        }
        if (move != null && move.way() == Way.ELEMENT && best instanceof IntersectionType parts) {
            for (Type part : parts.members) if (ops.tuples.isArrayOrTuple(part)) return part;
        }
        return move != null && move.way() == Way.TYPE_ARGUMENT && Generic.of(type, move.position()) != null
                ? type
                : best;
    }

    private int fit(Type member, @Nullable Move move) {
        List<Signature> calls = ops.structure.signatures(member, false);
        if (move == null) return calls.isEmpty() ? 0 : 1;
        Property wanted = move.member();
        if (wanted != null) {
            Property own = ops.structure.property(member, wanted.name, false);
            if (own != null) return own.site == wanted.site ? 4 : 2;
            // A member that is new is in neither, but its holder has the same name.
            boolean namesake =
                    wanted.owner != null && member.site != null && member.site.name.equals(wanted.owner.site.name);
            return namesake ? 3 : calls.isEmpty() && !ops.tuples.isArrayOrTuple(member) ? 1 : 0;
        }
        Signature signature = move.signature();
        if (signature != null)
            return calls.stream().anyMatch(call -> call.site == signature.site) ? 2 : calls.isEmpty() ? 0 : 1;
        boolean fits = switch (move.way()) {
            case ELEMENT -> ops.tuples.isArrayOrTuple(member);
            case ENTRY ->
                !ops.tuples.isArrayOrTuple(member)
                        && !ops.structure.indexes(member).isEmpty();
            case CONSTRUCTOR -> !ops.structure.signatures(member, true).isEmpty();
            default -> !ops.tuples.isArrayOrTuple(member) && Generic.of(member, move.position()) != null;
        };
        return fits ? 1 : 0;
    }

    @Nullable
    Type elementAt(Type type, int position) {
        if (!(type instanceof ReferenceType list) || !ops.tuples.isArrayOrTuple(type) || list.arguments().length == 0)
            return null;
        return list.arguments()[
                position == Move.NOWHERE
                        ? list.arguments().length - 1
                        : Math.min(position, list.arguments().length - 1)];
    }

    /** The statements that use a value as the one member that a move leads into. */
    @Nullable
    String narrowed(Operand value, @Nullable Move move, Function<Operand, @Nullable String> use) {
        Type type = value.type();
        Type member = taking(type, move);
        if (!type.is(Kinds.UNION) || member == type)
            return use.apply(new Operand(value.text(), value.callee(), value.constructs(), member, value.hint()));
        Type present = ops.unions.without(type, Kinds.NULLISH | Kinds.VOID);
        if (!present.is(Kinds.UNION) && !syntax.isLua() && !type.includes(Kinds.VOID))
            return use.apply(new Operand(value.text() + "!", member, value.hint()));
        boolean isName = syntax.notation().isPlainName(value.text());
        String name = isName ? value.text() : script.fresh(value.hint());
        String test = test(name, present, member);
        if (test == null) {
            String cast = script.type(member);
            return cast == null
                    ? null
                    : use.apply(new Operand("(" + value.text() + " as " + cast + ")", member, value.hint()));
        }
        String guard = present == type || test.equals(name) ? test : name + (syntax.isLua() ? " and " : " && ") + test;
        String body = use.apply(new Operand(name, member, value.hint()));
        if (body == null) return null;
        return (isName ? "" : syntax.constant(name, null, value.text()) + "\n") + syntax.when(guard, body);
    }

    private @Nullable String test(String name, Type present, Type member) {
        if (!present.is(Kinds.UNION)) return name;
        Type others = ops.unions.filter(present, one -> one != member);
        boolean callable = ops.structure.hasSignatures(member);
        if (Unions.isPrimitive(others) || (callable && !others.some(ops.structure::hasSignatures))) {
            String kind = callable ? "function" : syntax.notation().anyObject;
            return syntax.equality(
                    syntax.isLua() ? "type(" + name + ")" : "typeof " + name,
                    syntax.notation().quote(kind));
        }
        if (!syntax.isLua() && ops.tuples.isArrayOrTuple(member) && !others.some(ops.tuples::isArrayOrTuple))
            return "Array.isArray(" + name + ")";
        for (Property tag : ops.structure.properties(member)) {
            if (!(tag.type().alternatives().length > 0 && tag.type().alternatives()[0] instanceof LiteralType literal)
                    || tag.hasSpecialName()
                    || !ops.structure.isDiscriminant(present, tag.name)) continue;
            String value = literal.site == null ? syntax.notation().value(literal) : script.printer.valueName(literal);
            if (value != null) return syntax.equality(name + syntax.notation().access(tag.name), value);
        }
        return null;
    }
}
