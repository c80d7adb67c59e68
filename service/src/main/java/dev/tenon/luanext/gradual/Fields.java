package dev.tenon.luanext.gradual;

import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds fields by name. */
public final class Fields extends Part {
    /** One that is only allowed, by an index or because the table is open, has no property. */
    public record Field(Type type, @Nullable Property property) {}

    private final Field allowed;

    Fields(Typing typing) {
        super(typing);
        allowed = new Field(any, null);
    }

    /** The field in the members of a union that have it, or null if none does. */
    public @Nullable Field find(Type receiver, String name) {
        if (!receiver.is(Kinds.UNION)) return lookUp(receiver, name);
        List<Type> found = new ArrayList<>(2);
        Property property = null;
        for (Type member : receiver.alternatives()) {
            types.budget().spend();
            Field field = member.is(LuaTypes.NIL) ? null : lookUp(member, name);
            if (field == null) continue;
            found.add(field.type());
            if (property == null) property = field.property();
        }
        return found.isEmpty() ? null : new Field(ops.unions.of(found), property);
    }

    private @Nullable Field lookUp(Type member, String name) {
        if (member.is(Kinds.STRING_LIKE)) return lookUp(typing.places.global("string"), name);
        if (!(member instanceof ObjectType object))
            return member.is(Kinds.NUMBER_LIKE | Kinds.BOOLEAN_LITERAL) ? null : allowed;
        if (ops.tuples.isArrayOrTuple(member)) return null;
        Property property = ops.structure.members(object).property(name);
        if (property != null)
            return new Field(
                    property.has(Property.METHOD) ? luaTypes.withSelf(property.type(), member) : property.type(),
                    property);
        InferredTable inferred = InferredTable.of(member);
        if (inferred != null) return inherited(inferred.inherited(), name);
        Type indexed = typing.containers.declaredAt(member, types.stringLiteral(name));
        if (indexed != null) return new Field(indexed, null);
        LuaClass owner = LuaClass.of(member);
        if (owner != null && owner.hasAncestor(parent -> parent.is(Kinds.STRING_LIKE)))
            return lookUp(types.string, name);
        return member.has(Traits.OPEN) || typing.containers.entryOf(member) != null ? allowed : null;
    }

    /** A table of the library stays closed when a program adds to it. */
    private @Nullable Field inherited(@Nullable Type parent, String name) {
        if (parent == null) return allowed;
        types.budget().enter();
        Field field = find(parent, name);
        types.budget().leave();
        return field != null || parent.has(Traits.NAMESPACE) ? field : allowed;
    }

    /** The names of the fields, for suggestions and completion. */
    public List<String> names(Type receiver) {
        return properties(receiver).stream()
                .map(property -> property.name)
                .distinct()
                .toList();
    }

    /** The fields of any member of a union, with those that it inherits. */
    public List<Property> properties(Type receiver) {
        types.budget().enter();
        List<Property> all = new ArrayList<>();
        for (Type member : receiver.alternatives()) {
            if (member.is(Kinds.STRING_LIKE) && typing.places.global("string").is(Kinds.OBJECT))
                all.addAll(properties(typing.places.global("string")));
            if (!member.is(Kinds.OBJECT) || ops.tuples.isArrayOrTuple(member)) continue;
            all.addAll(ops.structure.properties(member));
            InferredTable inferred = InferredTable.of(member);
            if (inferred != null && inferred.inherited() != null) all.addAll(properties(inferred.inherited()));
        }
        types.budget().spend(all.size() / 8);
        types.budget().leave();
        return all;
    }
}
