package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.LITERAL;
import static dev.tenon.types.model.Kinds.OBJECT;

import dev.tenon.types.model.Key;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeOrder;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the few members of a wide union that a literal, or an object with a literal tag, could fit. */
final class UnionIndex {
    private static final int WIDE = 16;

    /** The members that take just one value, by that value, and all the others. */
    private record Index(Map<Object, List<Type>> byValue, List<Type> others) {}

    private final Operators ops;
    private final Discriminants discriminants;
    private final Table<Key, Index> indexes;

    UnionIndex(Operators ops, Discriminants discriminants) {
        this.ops = ops;
        this.discriminants = discriminants;
        this.indexes = ops.types.journal.table();
    }

    /** In the union's order. The source fits none of the other members. */
    Type[] candidates(Type source, UnionType union) {
        if (union.members.length < WIDE) return union.members;
        String tag = source.is(OBJECT) ? discriminants.tagOf(union) : null;
        Object value = valueOf(source, tag);
        if (value == null) return union.members;
        UnionType whole = ops.unions.subsets.wholeOf(union);
        Index index = indexes.computeIfAbsent(Key.of(Optional.ofNullable(tag), whole), key -> index(whole, tag));
        if (index.others.size() >= union.members.length) return union.members;
        List<Type> found = new ArrayList<>(index.others);
        found.addAll(index.byValue.getOrDefault(value, List.of()));
        if (whole != union) found.removeIf(member -> !union.contains(member));
        found.sort(TypeOrder::compare);
        return found.toArray(ops.types.none);
    }

    private Index index(UnionType union, @Nullable String tag) {
        ops.types.budget().spend(union.members.length);
        ops.types.budget().retain(100L * union.members.length);
        Index index = new Index(new HashMap<>(), new ArrayList<>());
        for (Type member : union.members) {
            Object value = valueOf(member, tag);
            if (value == null) index.others.add(member);
            else
                index.byValue
                        .computeIfAbsent(value, unused -> new ArrayList<>(1))
                        .add(member);
        }
        return index;
    }

    /** An enum's member goes by its value too, since it may fit that value's literal or another enum's member. */
    private @Nullable Object valueOf(Type type, @Nullable String tag) {
        Type subject = type;
        if (tag != null) {
            Property property = type.is(OBJECT) ? ops.structure.property(type, tag, false) : null;
            if (property == null || property.isOptional() || property.has(Property.HAS_DEFAULT)) return null;
            subject = property.type();
        }
        return subject instanceof LiteralType literal && subject.is(LITERAL) ? literal.value : null;
    }
}
