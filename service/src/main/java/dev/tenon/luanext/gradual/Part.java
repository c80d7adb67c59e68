package dev.tenon.luanext.gradual;

import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;

/** One family of rules. The families need each other, and meet in {@link Typing}. */
abstract class Part {
    final Typing typing;
    final Types types;
    final Operators ops;
    final LuaTypes luaTypes;
    final Type any;
    final Type nil;

    Part(Typing typing) {
        this.typing = typing;
        types = typing.types;
        ops = typing.ops;
        luaTypes = typing.luaTypes;
        any = types.any;
        nil = types.undefined;
    }

    /** Where no value is left, nothing is known. */
    final Type orAny(Type type) {
        return type.is(Kinds.NEVER) ? any : type;
    }

    final Type present(Type type) {
        return ops.unions.without(type, LuaTypes.NIL);
    }
}
