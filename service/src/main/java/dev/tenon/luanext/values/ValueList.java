package dev.tenon.luanext.values;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Tuples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of values: some that are surely there, and perhaps any number of one more type. */
public record ValueList(List<Type> fixed, @Nullable Type tail) {
    /** The values of a call. A union of lists is read position by position. */
    public static ValueList ofResult(Type result, Operators ops) {
        if (result.is(Kinds.ANY | Kinds.NEVER)) return new ValueList(List.of(), result);
        if (result.is(Kinds.VOID)) return new ValueList(List.of(), null);
        if (!result.includes(Kinds.OBJECT | Kinds.VOID)
                || !result.some(member -> member.is(Kinds.VOID) || Tuples.isValueList(member)))
            return new ValueList(List.of(result), null);
        return ofResults(Arrays.asList(result.alternatives()), ops);
    }

    public static ValueList ofResults(List<Type> results, Operators ops) {
        int count = 0;
        List<Type> tails = new ArrayList<>(0);
        for (Type result : results) {
            if (result.is(Kinds.ANY)) tails.add(result);
            else if (Tuples.isValueList(result)) {
                count = Math.max(count, ((ReferenceType) result).shape().fixedLength);
                Type rest = ops.tuples.restOf((ReferenceType) result);
                if (rest != null) tails.add(rest);
            } else count = Math.max(count, 1);
        }
        List<Type> fixed = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            List<Type> each = new ArrayList<>(results.size());
            for (Type result : results) each.add(ops.tuples.resultAt(result, i));
            fixed.add(ops.unions.of(each));
        }
        return new ValueList(fixed, tails.isEmpty() ? null : ops.unions.of(tails));
    }

    /** A missing value is nil. */
    public Type at(int position, Types types) {
        return position < fixed.size() ? fixed.get(position) : tail != null ? tail : types.undefined;
    }

    public Type asResult(Operators ops) {
        return fixed.isEmpty() && tail != null && tail.is(Kinds.ANY | Kinds.NEVER)
                ? tail
                : ops.tuples.valueList(fixed, tail);
    }
}
