package dev.tenon.rask.relation;

import dev.tenon.budget.Budget;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The members of an error type, with nested unions flattened, and indexed so that a large union is searched quickly. */
public final class ErrorSet {
    private final List<Type> members = new ArrayList<>();
    private final Map<Object, List<Type>> byHead = new HashMap<>();
    private final Map<Type, Integer> indices = new HashMap<>();
    private final List<Type> wild = new ArrayList<>(0);
    private final Budget budget;
    private @Nullable Map<String, Type> byVariant;

    ErrorSet(List<Type> errors, Budget budget) {
        this.budget = budget;
        Set<Type> seen = new HashSet<>();
        for (Deque<Type> rest = new ArrayDeque<>(errors); !rest.isEmpty(); ) {
            budget.spend();
            Type type = rest.pop().resolved();
            if (type == Type.NEVER || !seen.add(type)) continue;
            if (type.is(Type.Kind.UNION)) {
                for (int i = type.args().size() - 1; i >= 0; i--)
                    rest.push(type.args().get(i));
                continue;
            }
            indices.put(type, members.size());
            members.add(type);
            if (isWild(type)) wild.add(type);
            else byHead.computeIfAbsent(type.head(), head -> new ArrayList<>(1)).add(type);
        }
    }

    private static boolean isWild(Type type) {
        return type == Type.UNKNOWN || type.is(Type.Kind.VAR);
    }

    public List<Type> members() {
        return members;
    }

    /** -1 unless that very object is a member. */
    public int indexOf(Type member) {
        return indices.getOrDefault(member, -1);
    }

    /** The members that could unify with a type, the likeliest first. */
    public List<Type> candidates(Type type) {
        if (isWild(type)) return members;
        List<Type> alike = byHead.getOrDefault(type.head(), List.of());
        if (wild.isEmpty()) return alike;
        List<Type> both = new ArrayList<>(alike);
        both.addAll(wild);
        return both;
    }

    /** The first member that is an enum with a variant of that name. */
    public @Nullable Type withVariant(String name) {
        if (members.size() == 1)
            return members.get(0).is(TypeDef.Form.ENUM)
                            && members.get(0).def().variants.containsKey(name)
                    ? members.get(0)
                    : null;
        if (byVariant == null) {
            byVariant = new HashMap<>();
            for (Type member : members) {
                if (!member.is(TypeDef.Form.ENUM)) continue;
                budget.spend(member.def().variants.size());
                for (String variant : member.def().variants.keySet()) byVariant.putIfAbsent(variant, member);
            }
        }
        return byVariant.get(name);
    }

    /** The members that are trait objects of one trait. */
    List<Type> objectsOf(Type trait) {
        return byHead.getOrDefault(trait.head(), List.of());
    }
}
