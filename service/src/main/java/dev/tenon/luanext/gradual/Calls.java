package dev.tenon.luanext.gradual;

import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses the signature that a call means, and gives its result. */
public final class Calls extends Part {
    Calls(Typing typing) {
        super(typing);
    }

    /** The type of what a call calls. */
    public Type callee(LuaFile file, Expr.Call call) {
        Type type = typing.expressions.typeOf(file, call.callee());
        if (call.method() == null) return type;
        Fields.Field method = typing.fields.find(type, call.method().text());
        return method == null ? any : method.type();
    }

    /** The ways to call any member of a union. There are none if one member may take anything. */
    public List<Signature> signatures(Type callee) {
        if (callee instanceof ObjectType object) return ops.structure.members(object).calls;
        List<Signature> all = new ArrayList<>();
        for (Type member : callee.alternatives()) {
            if (member.is(Kinds.ANY | Kinds.NON_PRIMITIVE) || member.has(Traits.OPEN) || member == luaTypes.callable())
                return List.of();
            if (member instanceof ObjectType object) all.addAll(ops.structure.members(object).calls);
        }
        return all;
    }

    /** The receiver, if there is one, and the arguments. */
    public static List<Expr> arguments(Expr.Call call) {
        if (call.method() == null) return call.arguments();
        List<Expr> all = new ArrayList<>(call.arguments().size() + 1);
        all.add(call.callee());
        all.addAll(call.arguments());
        return all;
    }

    /** A last call may give any number of values, whatever it is said to. */
    private static boolean hasTooFew(Expr.Call call, Signature signature) {
        List<Expr> given = call.arguments();
        return given.size() + (call.method() == null ? 0 : 1) < signature.required
                && (given.isEmpty() || !Expressions.givesSeveral(given.get(given.size() - 1)));
    }

    /** A receiver alone is never too much: functions that need none are often called with a colon. */
    public static boolean hasTooMany(Expr.Call call, Signature signature) {
        return !signature.hasRest
                && !call.arguments().isEmpty()
                && call.arguments().size() + (call.method() == null ? 0 : 1) > signature.parameters.size();
    }

    /** What a signature takes at a position, or null if it takes nothing there. Lua's library takes a number for a string. */
    public @Nullable Type wanted(Signature signature, int position) {
        Type wanted = ops.signatures.findTypeAt(signature, position);
        return wanted != null
                        && wanted.includes(Kinds.STRING)
                        && signature.original == null
                        && StandardLibrary.declares(signature)
                ? ops.union(wanted, types.number)
                : wanted;
    }

    /** The signatures that take so many arguments, or if none does, all. */
    public List<Signature> byCount(Expr.Call call, List<Signature> all) {
        if (all.size() < 2) return all;
        types.budget().spend(all.size());
        List<Signature> counted = all.stream()
                .filter(each -> !hasTooFew(call, each) && !hasTooMany(call, each))
                .toList();
        List<Signature> exact = counted.stream()
                .filter(each -> each.required <= arguments(call).size())
                .toList();
        return !exact.isEmpty() ? exact : counted.isEmpty() ? all : counted;
    }

    /** Those of the signatures that take the arguments' types. */
    public List<Signature> matching(LuaFile file, Expr.Call call, List<Signature> candidates) {
        List<Expr> arguments = arguments(call);
        List<Signature> matching = new ArrayList<>(1);
        for (Signature candidate : candidates) {
            Signature erased = typing.functions.erased(candidate);
            boolean fits = true;
            for (int i = call.method() == null ? 0 : 1; fits && i < arguments.size(); i++) {
                Type wanted = wanted(erased, i);
                fits = wanted == null
                        || typing.tolerance.accepts(
                                typing.tolerance.asUsed(
                                        arguments.get(i), typing.expressions.typeOf(file, arguments.get(i))),
                                wanted);
            }
            if (fits) matching.add(candidate);
        }
        return matching;
    }

    Type result(LuaFile file, Expr.Call call) {
        Type callee = callee(file, call);
        List<Signature> candidates = byCount(call, signatures(callee));
        if (candidates.isEmpty()) {
            LuaClass owner = LuaClass.of(callee);
            return owner == null ? any : Objects.requireNonNullElse(owner.operator("call", null), any);
        }
        Type special = StandardLibrary.declares(candidates.get(0))
                ? typing.library.result(file, call, candidates.get(0))
                : null;
        if (special != null) return special;
        List<Signature> matching = candidates.size() == 1 ? candidates : matching(file, call, candidates);
        if (matching.isEmpty()) return any;
        Type result = instantiate(file, call, matching.get(0), true).resultType();
        // An argument of which nothing is known cannot choose between overloads, and nothing can between two functions.
        boolean isUndecided = matching.size() > 1
                && (callee.is(Kinds.UNION)
                        || call.arguments().stream()
                                .anyMatch(each ->
                                        typing.expressions.typeOf(file, each).is(Kinds.ANY)));
        return isUndecided && matching.stream().anyMatch(other -> other.resultType() != result) ? any : result;
    }

    /** @param withFunctions false while the parameters of a function among the arguments wait for the outcome */
    public Signature instantiate(LuaFile file, Expr.Call call, Signature signature, boolean withFunctions) {
        return signature.isGeneric()
                ? new TypeArguments(typing, signature).from(file, arguments(call), withFunctions)
                : signature;
    }

    /** The type of a variable of a generic loop. */
    Type iterated(LuaFile file, Stmt.GenericFor loop, int position) {
        Type special = typing.library.iterated(file, loop, position);
        if (special != null) return special;
        List<Signature> steps =
                signatures(typing.expressions.typeOf(file, loop.values().get(0)));
        if (steps.size() != 1) return any;
        Type value = ops.tuples.resultAt(typing.functions.erased(steps.get(0)).resultType(), position);
        // The values come together, and the loop ends when the first is nil.
        return orAny(
                position == 0
                                || ops.tuples
                                        .resultAt(steps.get(0).resultType(), 0)
                                        .includes(LuaTypes.NIL)
                                || value.is(LuaTypes.NIL)
                        ? present(value)
                        : value);
    }

    /** The library's functions over lists have the type of the elements as a type parameter, which only the list decides. */
    public Signature overElements(LuaFile file, Expr.Call call, Signature signature) {
        if (!StandardLibrary.declares(signature)
                || signature.typeParameters.length != 1
                || call.arguments().isEmpty()) return signature;
        Type list = typing.expressions.typeOf(file, call.arguments().get(0));
        return ops.signatures.withArguments(
                signature, new Type[] {list.has(Traits.OPEN) ? any : typing.containers.elements(list)});
    }
}
