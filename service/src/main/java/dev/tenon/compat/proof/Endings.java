package dev.tenon.compat.proof;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The last thing that a consumer does. Each method has several ways, of which this writes one; null means that there are no more. */
final class Endings {
    private static final int MOST_CASES = 12;

    private final Operators ops;
    private final Script script;
    private final Fillers fillers;
    private final Goal goal;
    private final int choice;

    Endings(Operators ops, Script script, Fillers fillers, Goal goal, int choice) {
        this.ops = ops;
        this.script = script;
        this.fillers = fillers;
        this.goal = goal;
        this.choice = choice;
    }

    private @Nullable String chosen(List<Supplier<@Nullable String>> ways) {
        return choice < ways.size() ? ways.get(choice).get() : null;
    }

    /** Relies on a value to have its old type. */
    @Nullable
    String relyOn(String value, Type type, String hint) {
        List<Supplier<@Nullable String>> ways = new ArrayList<>();
        if (type.is(Kinds.ANY)) {
            for (Type wanted : List.of(ops.types.string, ops.types.number))
                ways.add(() -> stored(hint, script.type(wanted), value));
            return chosen(ways);
        }
        ways.add(() -> stored(hint, script.pinnedType(type), value));
        for (Property member : membersToRead(type))
            ways.add(() ->
                    stored(member.name, "", value + script.syntax.notation().access(member.name)));
        if (!script.syntax.isLua() && !type.includes(Kinds.NULLISH | Kinds.VOID | Kinds.TOP))
            ways.add(() -> stored(hint, "{}", value));
        return chosen(ways);
    }

    private @Nullable String stored(String hint, @Nullable String type, String value) {
        return type == null ? null : script.syntax.constant(script.fresh(hint), type.isEmpty() ? null : type, value);
    }

    /** One that the new type lacks, where there is one. */
    private List<Property> membersToRead(Type type) {
        if (!type.is(Kinds.STRUCTURED) || type.includes(Kinds.NULLISH)) return List.of();
        return ops.structure.properties(type).stream()
                .filter(member -> !member.has(Property.HIDDEN) && !member.hasSpecialName())
                .sorted(Comparator.comparing(member -> ops.structure.property(goal.now(), member.name) != null))
                .limit(1)
                .toList();
    }

    /** A value of the old type that the new one may refuse. */
    @Nullable
    String refusedValue(Type type, String hint) {
        List<Supplier<@Nullable String>> ways = new ArrayList<>();
        boolean known = !goal.old().has(Traits.VARIABLE) && !goal.now().has(Traits.VARIABLE);
        if (known && goal.old().is(Kinds.PRIMITIVE | Kinds.TOP | Kinds.UNION) && Unions.isPrimitive(goal.now()))
            ways.add(() ->
                    fillers.witnesses.find(ops.unions.without(goal.old(), Kinds.UNDEFINED), goal.now(), Set.of()));
        for (Type one : casesOf(type)) {
            if (one.is(Kinds.TOP)) ways.addAll(List.of(() -> "0", () -> "{}", () -> script.syntax.notation().absent));
            else ways.add(() -> fillers.value(one, hint));
        }
        ways.add(Math.min(2, ways.size()), () -> {
            String pinned = script.pinnedType(type);
            return pinned == null ? null : script.given(hint, pinned);
        });
        return chosen(ways);
    }

    /** A type argument that the old constraint allowed. */
    @Nullable
    String refusedArgument(Type constraint) {
        List<Supplier<@Nullable String>> ways = new ArrayList<>();
        List<Type> cases = constraint.is(Kinds.TOP)
                ? List.of(ops.types.string, ops.types.number, ops.types.emptyLiteral, constraint)
                : casesOf(constraint);
        for (Type one : cases) ways.add(() -> script.pinnedType(one));
        return chosen(ways);
    }

    /** Those that the comparison blames come first, and absence last. */
    private List<Type> casesOf(Type type) {
        Type blamed = goal.focus() instanceof Type cases ? cases : ops.types.never;
        return Arrays.stream(type.alternatives())
                .sorted(Comparator.comparing((Type one) -> !Unions.contains(blamed, one))
                        .thenComparing(one -> Unions.contains(goal.now(), one))
                        .thenComparing(one -> one.is(Kinds.NULLISH)))
                .limit(MOST_CASES)
                .toList();
    }
}
