package dev.tenon.luanext.check;

import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import java.util.ArrayList;
import java.util.List;

/** What iterating over a table gives. Whatever is no typed table gives {@code unknown}. */
final class Tables {
    private Tables() {}

    static Type elements(Type table, Checker checker) {
        return each(table, checker, member -> {
            if (checker.ops.tuples.isArrayOrTuple(member)) return checker.luaTypes.elements(member);
            IndexSignature index = checker.ops.structure.applicableIndex(member, checker.types.integer);
            return index == null ? checker.types.any : index.value();
        });
    }

    static Type keys(Type table, Checker checker) {
        return each(table, checker, member -> {
            if (checker.ops.tuples.isArrayOrTuple(member)) return checker.types.integer;
            IndexSignature abstractIndex = checker.luaTypes.indexOverAbstractKeys(member);
            if (abstractIndex != null) return abstractIndex.key();
            List<Type> keys = new ArrayList<>();
            for (IndexSignature index : checker.ops.structure.indexes(member)) keys.add(index.key());
            for (Property property : checker.ops.structure.properties(member))
                keys.add(
                        property.key != null && property.key.is(Kinds.NUMBER_LITERAL)
                                ? property.key
                                : checker.types.string);
            return keys.isEmpty() ? checker.types.any : checker.ops.unions.of(keys);
        });
    }

    static Type values(Type table, Checker checker) {
        return each(table, checker, member -> {
            if (checker.ops.tuples.isArrayOrTuple(member)) return checker.luaTypes.elements(member);
            IndexSignature abstractIndex = checker.luaTypes.indexOverAbstractKeys(member);
            if (abstractIndex != null) return abstractIndex.value();
            List<Type> values = new ArrayList<>();
            for (IndexSignature index : checker.ops.structure.indexes(member)) values.add(index.value());
            for (Property property : checker.ops.structure.properties(member)) {
                // A class's methods live in its metatable.
                if (property.owner == null || !property.owner.isClass || !property.has(Property.METHOD))
                    values.add(property.type());
            }
            return values.isEmpty()
                    ? checker.types.any
                    : checker.ops.unions.without(checker.ops.unions.of(values), LuaTypes.NIL);
        });
    }

    private static Type each(Type table, Checker checker, Unions.MemberChange part) {
        Type found = checker.ops.unions.map(
                checker.luaTypes.concrete(table),
                member -> member.is(LuaTypes.NIL)
                        ? null
                        : checker.luaTypes.isTable(member) && !member.has(Traits.OPEN)
                                ? part.apply(member)
                                : checker.types.any);
        return found.is(Kinds.NEVER) && !table.is(Kinds.NEVER) ? checker.types.any : found;
    }
}
