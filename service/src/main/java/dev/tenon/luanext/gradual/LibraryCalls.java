package dev.tenon.luanext.gradual;

import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.outline.Place;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The results of the library's functions that need more than a signature, or that annotated Lua reads more loosely than LuaNext does. */
final class LibraryCalls extends Part {
    LibraryCalls(Typing typing) {
        super(typing);
    }

    private String nameOf(LuaFile file, Expr function) {
        List<Signature> all = typing.calls.signatures(typing.expressions.typeOf(file, function));
        return !all.isEmpty() && StandardLibrary.declares(all.get(0))
                ? Objects.requireNonNull(all.get(0).site).name
                : "";
    }

    /** Null where the signature says all. */
    @Nullable
    Type result(LuaFile file, Expr.Call call, Signature signature) {
        List<Expr> arguments = Calls.arguments(call);
        return switch (Objects.requireNonNull(signature.site).name) {
            case "require" -> {
                String module = arguments.isEmpty() ? null : References.string(arguments.get(0));
                yield module == null ? any : several(List.of(typing.places.module(file, module)));
            }
            case "assert" -> asserted(typing.expressions.values(file, arguments));
            case "setmetatable" ->
                arguments.size() == 2 ? withMetatable(argument(file, arguments, 0), argument(file, arguments, 1)) : any;
            case "pcall", "xpcall" -> {
                String module =
                        arguments.size() == 2 && nameOf(file, arguments.get(0)).equals("require")
                                ? References.string(arguments.get(1))
                                : null;
                yield module == null
                        ? protectedCall(argument(file, arguments, 0))
                        : several(List.of(types.booleanType, typing.places.module(file, module)));
            }
            case "next" ->
                ops.tuples.valueList(
                        List.of(
                                ops.union(typing.containers.entries(argument(file, arguments, 0), true), nil),
                                typing.containers.entries(argument(file, arguments, 0), false)),
                        null);
            case "unpack" ->
                signature.isGeneric()
                        ? new ValueList(List.of(), unpacked(argument(file, arguments, 0))).asResult(ops)
                        : null;
            case "remove" -> signature.isGeneric() ? typing.containers.elements(argument(file, arguments, 0)) : null;
            case "tonumber" ->
                arguments.size() > 1
                        ? types.integer
                        : argument(file, arguments, 0).every(each -> each.is(Kinds.NUMBER_LIKE)) ? types.number : null;
            case "getinfo" -> present(signature.resultType());
            case "rawset", "move" -> argument(file, arguments, 0);
            // What a pattern captures or a format reads is not worked out.
            case "match", "read", "pack", "error" -> any;
            default -> null;
        };
    }

    private Type argument(LuaFile file, List<Expr> arguments, int position) {
        return position < arguments.size() ? typing.expressions.typeOf(file, arguments.get(position)) : any;
    }

    private Type several(List<Type> first) {
        return ops.tuples.valueList(first, any);
    }

    private Type unpacked(Type list) {
        return ops.tuples.isArray(list) ? typing.containers.elements(list) : any;
    }

    /** The results after the first are there if that one is. */
    private Type asserted(ValueList values) {
        List<Type> fixed = new ArrayList<>(List.of(orAny(luaTypes.truthy(values.at(0, types)))));
        for (int i = 1; i < values.fixed().size(); i++)
            fixed.add(orAny(present(values.fixed().get(i))));
        return several(fixed);
    }

    private Type protectedCall(Type function) {
        List<Signature> all = typing.calls.signatures(function);
        List<Type> fixed = new ArrayList<>(List.of(types.booleanType));
        if (all.size() == 1 && !StandardLibrary.declares(all.get(0))) {
            for (Type value : ValueList.ofResult(
                            typing.functions.erased(all.get(0)).resultType(), ops)
                    .fixed()) fixed.add(typing.expressions.stored(value));
        }
        return several(fixed);
    }

    private Type withMetatable(Type table, Type metatable) {
        Fields.Field index = typing.fields.find(metatable, "__index");
        Type parent =
                index != null && index.type().is(Kinds.OBJECT) && luaTypes.isTable(index.type()) ? index.type() : any;
        InferredTable inferred = InferredTable.of(table);
        Fields.Field call = typing.fields.find(metatable, "__call");
        if (inferred == null && call != null && call.property() != null) return any;
        if (inferred == null)
            return table.is(Kinds.ANY | Kinds.NON_PRIMITIVE) && parent != any
                    ? typing.places.table(new Place(), parent)
                    : table;
        boolean isInstance = LuaClass.of(parent) != null
                && inferred.elements().isEmpty()
                && !typing.places.lacksField(parent, inferred.place());
        return isInstance ? parent : typing.places.table(inferred.inheriting(parent));
    }

    /** A variable of a loop over {@code pairs}, {@code ipairs} or {@code next}. Null for any other loop. */
    @Nullable
    Type iterated(LuaFile file, Stmt.GenericFor loop, int position) {
        Expr source = loop.values().get(0);
        Expr.Call call = source instanceof Expr.Call written && written.method() == null ? written : null;
        Type table =
                call != null ? null : nameOf(file, source).equals("next") ? argument(file, loop.values(), 1) : null;
        String iterator = call == null ? "" : nameOf(file, call.callee());
        if (call != null && (iterator.equals("pairs") || iterator.equals("ipairs")))
            table = argument(file, call.arguments(), 0);
        if (table == null) return null;
        if (position > 1) return any;
        if (iterator.equals("ipairs")) return position == 0 ? types.integer : typing.containers.elements(table);
        return typing.containers.entries(table, position == 0);
    }
}
