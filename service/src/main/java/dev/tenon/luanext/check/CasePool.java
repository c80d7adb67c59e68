package dev.tenon.luanext.check;

import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cases of a match that are left, filed by their value or by that of one tag, so that an arm looks only at those that it may take. */
final class CasePool {
    private static final Object UNFILED = new Object();

    private final Map<Object, List<Cases.Case>> byKey = new LinkedHashMap<>();

    /** The function gives the one value that a case is filed under, or null. */
    CasePool(List<Cases.Case> cases, Function<Cases.Case, @Nullable Type> valueOf) {
        for (Cases.Case each : cases)
            byKey.computeIfAbsent(keyOf(valueOf.apply(each)), key -> new ArrayList<>(1))
                    .add(each);
    }

    /** Equal for two types whose one value is the same at run time. */
    private static Object keyOf(@Nullable Type value) {
        if (value instanceof LiteralType literal)
            return value.is(Kinds.NUMBER_LITERAL) ? Double.valueOf(literal.number() + 0.0) : literal.value;
        return value != null && value.is(LuaTypes.NIL) ? LuaTypes.NIL : UNFILED;
    }

    private Collection<Object> keysFor(@Nullable List<Type> values) {
        if (values == null) return List.copyOf(byKey.keySet());
        Set<Object> keys = new LinkedHashSet<>();
        for (Type value : values) keys.add(keyOf(value));
        keys.add(UNFILED);
        return keys;
    }

    /** The cases that may have one of some values. Null stands for any value. */
    List<Cases.Case> with(@Nullable List<Type> values) {
        List<Cases.Case> found = new ArrayList<>();
        for (Object key : keysFor(values)) found.addAll(byKey.getOrDefault(key, List.of()));
        return found;
    }

    /** Replaces those cases by what an arm leaves of them. */
    void cut(@Nullable List<Type> values, Function<List<Cases.Case>, List<Cases.Case>> leave) {
        for (Object key : keysFor(values)) {
            byKey.computeIfPresent(key, (same, cases) -> {
                List<Cases.Case> left = leave.apply(cases);
                return left.isEmpty() ? null : left;
            });
        }
    }

    boolean isEmpty() {
        return byKey.isEmpty();
    }
}
