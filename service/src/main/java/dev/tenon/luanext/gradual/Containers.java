package dev.tenon.luanext.gradual;

import dev.tenon.luanext.syntax.Expr;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code table<K, V>}, and what arrays, maps and other tables hold under keys that are no names. */
public final class Containers extends Part {
    private final Map<List<Type>, Blueprint> maps = new HashMap<>();

    Containers(Typing typing) {
        super(typing);
    }

    /** The engine has no index signature over a type parameter, so there is one generic type for each sort of key. */
    Type map(Type key, Type value) {
        List<Type> served = key.every(each -> each.is(Kinds.STRING_LIKE))
                ? List.of(types.string)
                : key.every(each -> each.is(Kinds.NUMBER_LIKE))
                        ? List.of(types.number)
                        : List.of(types.string, types.number);
        return types.reference(maps.computeIfAbsent(served, this::mapServing), key, value);
    }

    private Blueprint mapServing(List<Type> keys) {
        TypeParameter value = types.typeParameter(Site.synthetic("V"), 0, null, null);
        TypeParameter[] parameters = {types.typeParameter(Site.synthetic("K"), 0, null, null), value};
        List<IndexSignature> indexes = keys.stream()
                .map(key -> new IndexSignature(key, value, false, null))
                .toList();
        return types.blueprint(
                new Site("table", null, this),
                false,
                parameters,
                0,
                false,
                () -> Members.ofProperties(List.of(), indexes),
                List::of);
    }

    /** The key and the value of a {@code table<K, V>}, or null for any other type. */
    public Type @Nullable [] entryOf(Type type) {
        return type instanceof ReferenceType map && map.blueprint.site.declaration == this ? map.arguments() : null;
    }

    /** What one table type declares under a key, or null. */
    public @Nullable Type declaredAt(Type table, Type key) {
        Type[] entry = entryOf(table);
        if (entry != null) return typing.tolerance.accepts(orAny(present(key)), entry[0]) ? entry[1] : null;
        if (!(table instanceof ObjectType object) || table.has(Traits.OPEN)) return null;
        if (table instanceof ReferenceType tuple && tuple.isTuple()) {
            int position =
                    key instanceof LiteralType literal && literal.value instanceof Long whole ? whole.intValue() : 0;
            return position >= 1 && position <= tuple.shape().fixedLength ? tuple.arguments()[position - 1] : null;
        }
        Type element = ops.tuples.elementOfArray(table);
        if (element != null) return key.includes(Kinds.NUMBER_LIKE | Kinds.ANY) ? element : null;
        Members members = ops.structure.members(object);
        Property numbered = key.is(Kinds.NUMBER_LITERAL) ? members.property(((LiteralType) key).text()) : null;
        if (numbered != null) return numbered.type();
        if (key.is(Kinds.ANY) && (members.indexes.size() > 1 || !members.properties.isEmpty())) return null;
        for (IndexSignature index : members.indexes)
            if (typing.tolerance.accepts(key, index.key())) return index.value();
        return null;
    }

    /** What {@code t[key]} gives, where the key is no name. */
    public Type at(Type tables, Type key) {
        return orAny(ops.unions.map(tables, table -> {
            if (table.is(Kinds.PRIMITIVE)) return null;
            InferredTable inferred = InferredTable.of(table);
            if (inferred != null)
                return key.every(each -> each.is(Kinds.NUMBER_LIKE)) ? inferredElement(inferred, key) : any;
            return Objects.requireNonNullElse(declaredAt(table, key), any);
        }));
    }

    /** A constructor whose elements differ is more likely a row than a list, so only its positions have types. */
    private Type inferredElement(InferredTable table, Type key) {
        LuaFile file = table.file();
        List<Expr> elements = table.elements();
        if (file == null || elements.isEmpty()) return any;
        if (key instanceof LiteralType literal && literal.number() >= 1 && literal.number() <= elements.size())
            return typing.expressions.stored(typing.expressions.typeOf(file, elements.get((int) literal.number() - 1)));
        return table.element().get();
    }

    Type commonType(LuaFile file, List<Expr> elements) {
        Type common = null;
        for (Expr element : elements) {
            types.budget().spend();
            Type type = typing.expressions.stored(typing.expressions.typeOf(file, element));
            if (common != null && common != type) return any;
            common = type;
        }
        return common == null ? any : common;
    }

    /** What {@code ipairs} gives. */
    Type elements(Type tables) {
        return orAny(present(at(tables, types.integer)));
    }

    /** The keys that {@code pairs} gives, or its values. */
    Type entries(Type tables, boolean keys) {
        return orAny(ops.unions.map(tables, table -> {
            if (table.is(Kinds.PRIMITIVE)) return null;
            Type[] entry = entryOf(table);
            if (entry != null) return present(entry[keys ? 0 : 1]);
            if (ops.tuples.isArray(table)) return keys ? types.integer : elements(table);
            if (!(table instanceof ObjectType object) || table.has(Traits.OPEN)) return any;
            Members members = ops.structure.members(object);
            if (members.indexes.size() != 1 || !members.properties.isEmpty()) return any;
            return keys
                    ? members.indexes.get(0).key()
                    : present(members.indexes.get(0).value());
        }));
    }
}
