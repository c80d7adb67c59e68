package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.OBJECT;

import dev.tenon.types.model.Key;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeOrder;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Wide unions that were narrowed from a wider one. A run of tests makes as many of them as there are members, so what is
 * known of the whole is not worked out again for each.
 */
public final class Subsets {
    private static final int WIDE = 48;

    /**
     * A property that every member of the whole has, with the same flags and a value of its own.
     *
     * @param positions for each member, where its value stands among the values
     */
    private record Column(Property[] properties, int[] positions, UnionType values, int flags) {}

    private final Operators ops;
    private final Types types;
    private final Table<UnionType, UnionType> wholes;
    private final Table<Key, Optional<Column>> columns;

    Subsets(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.wholes = types.journal.scratchTable();
        this.columns = types.journal.table();
    }

    /** A union that has all this one's members; this one if it was not narrowed from any. */
    public UnionType wholeOf(UnionType union) {
        UnionType whole = wholes.get(union);
        return whole == null ? union : whole;
    }

    /** Whether each member of the type is one of the other's. */
    public boolean isWithin(Type type, Type other) {
        return type == other
                || (type instanceof UnionType part && wholeOf(part) == other)
                || type.every(member -> Unions.contains(other, member));
    }

    Type note(Type subset, UnionType from) {
        if (subset instanceof UnionType part
                && wholeOf(from).members.length >= WIDE
                && part.members.length < from.members.length
                && wholeOf(part) == part) wholes.put(part, wholeOf(from));
        return subset;
    }

    /** The tag of a subset, as {@link CompositeMembers} would combine it. Null for any other union or property. */
    @Nullable
    Property tag(UnionType union, String name) {
        UnionType whole = wholeOf(union);
        Column column = whole == union
                ? null
                : columns.computeIfAbsent(Key.of(name, whole), key -> Optional.ofNullable(column(whole, name)))
                        .orElse(null);
        if (column == null) return null;
        types.budget().spend(whole.members.length / 16);
        boolean[] present = new boolean[whole.members.length];
        Property first = null;
        for (int at = 0, i = 0; i < union.members.length; at++) {
            if (whole.members[at] != union.members[i]) continue;
            if (first == null) first = column.properties[at];
            present[column.positions[at]] = true;
            i++;
        }
        if (first == null) return null;
        Type[] values = new Type[union.members.length];
        for (int at = 0, i = 0; i < values.length; at++) if (present[at]) values[i++] = column.values.members[at];
        Type type = note(types.union(values, null, null), column.values);
        return new Property(name, column.flags, first.site, first.owner, first.key, Lazy.of(type), null);
    }

    private @Nullable Column column(UnionType whole, String name) {
        Property all = whole.kindsWithin == OBJECT ? ops.structure.property(whole, name) : null;
        if (all == null
                || all.write != null
                || all.has(Property.PARTIAL_FOR_WRITING | Property.HIDDEN)
                || !all.has(Property.DISCRIMINATING)
                || !(all.type() instanceof UnionType values)
                || values.members.length != whole.members.length
                || !Widening.isLiteralLike(values)) return null;
        Property[] properties = new Property[whole.members.length];
        int[] positions = new int[properties.length];
        for (int i = 0; i < properties.length; i++) {
            types.budget().spend();
            Property own = ops.structure.property(whole.members[i], name);
            if (own == null || (i > 0 && own.flags != properties[0].flags)) return null;
            properties[i] = own;
            positions[i] = Arrays.binarySearch(values.members, own.type(), TypeOrder::compare);
            if (positions[i] < 0) return null;
        }
        return new Column(properties, positions, values, all.flags);
    }
}
