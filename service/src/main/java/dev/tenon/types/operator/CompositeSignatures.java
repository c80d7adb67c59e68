package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The signatures that a union or intersection has through its members. */
final class CompositeSignatures {
    private final Operators ops;
    private final Types types;

    CompositeSignatures(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
    }

    List<Signature> of(CompositeType type, boolean construct) {
        List<List<Signature>> lists = new ArrayList<>();
        for (Type member : type.members) {
            List<Signature> own = !construct && type.is(UNION) && member == ops.globals.function()
                    ? List.of(types.signature().result(Lazy.of(types.error)).build())
                    : ops.structure.signatures(member, construct);
            if (own.isEmpty() && type.is(UNION)) return List.of();
            lists.add(own);
        }
        return type.is(UNION) ? ofUnion(lists) : ofIntersection(construct ? mixedIn(lists) : lists);
    }

    private List<Signature> ofIntersection(List<List<Signature>> lists) {
        List<Signature> all = new ArrayList<>();
        for (List<Signature> list : lists) {
            for (Signature added : list) {
                if (all.stream()
                        .noneMatch(earlier ->
                                ops.signatures.match(earlier, added, false, true, true, ops.judge::isIdentical)))
                    all.add(added);
            }
        }
        return all;
    }

    /** A constructor that takes {@code ...any[]} is a mixin: it adds its instance type to the other constructors. */
    private List<List<Signature>> mixedIn(List<List<Signature>> lists) {
        List<Boolean> mixins =
                new ArrayList<>(lists.stream().map(ops.signatures::isMixin).toList());
        if (!mixins.contains(true)) return lists;
        if (lists.stream().allMatch(list -> list.isEmpty() || ops.signatures.isMixin(list)))
            mixins.set(mixins.indexOf(true), false);
        List<List<Signature>> mixed = new ArrayList<>();
        for (int i = 0; i < lists.size(); i++) {
            int position = i;
            if (mixins.get(i)) continue;
            mixed.add(lists.get(i).stream()
                    .map(signature -> types.signature()
                            .copying(signature)
                            .result(types.journal.lazy(() -> {
                                List<Type> instances = new ArrayList<>();
                                for (int j = 0; j < lists.size(); j++) {
                                    if (j == position) instances.add(signature.resultType());
                                    else if (mixins.get(j))
                                        instances.add(lists.get(j).get(0).resultType());
                                }
                                return ops.intersections.of(instances);
                            }))
                            .build())
                    .toList());
        }
        return mixed;
    }

    private List<Signature> ofUnion(List<List<Signature>> lists) {
        List<Signature> shared = new ArrayList<>();
        for (List<Signature> list : lists) {
            for (Signature signature : list) {
                if (findMatch(shared, signature, false, false) != null) continue;
                List<Signature> matches =
                        signature.isGeneric() && list != lists.get(0) ? null : matchesInAll(lists, signature);
                if (matches != null) shared.add(ops.signatures.unite(signature, matches));
            }
        }
        return shared.isEmpty() ? combined(lists) : shared;
    }

    private @Nullable Signature findMatch(List<Signature> list, Signature wanted, boolean partial, boolean exactly) {
        types.budget().spend(list.size());
        for (Signature candidate : list) {
            if (ops.signatures.match(
                    candidate,
                    wanted,
                    partial,
                    exactly,
                    exactly,
                    partial ? ops.judge::isSubtype : ops.judge::isIdentical)) return candidate;
        }
        return null;
    }

    private @Nullable List<Signature> matchesInAll(List<List<Signature>> lists, Signature signature) {
        Set<Signature> matches = new LinkedHashSet<>();
        for (List<Signature> list : lists) {
            Signature match =
                    list.contains(signature) ? signature : findMatch(list, signature, false, signature.isGeneric());
            if (match == null && !signature.isGeneric()) match = findMatch(list, signature, true, false);
            if (match == null) return null;
            matches.add(match);
        }
        return signature.isGeneric() ? List.of(signature) : List.copyOf(matches);
    }

    /** Signatures that take what suits every member. Only one member may have overloads. */
    private List<Signature> combined(List<List<Signature>> lists) {
        List<List<Signature>> overloaded =
                lists.stream().filter(list -> list.size() > 1).toList();
        if (overloaded.size() > 1) return List.of();
        List<Signature> leading = overloaded.isEmpty() ? lists.get(0) : overloaded.get(0);
        List<Signature> results = new ArrayList<>();
        for (Signature start : leading) {
            Signature sum = start;
            List<Signature> parts = new ArrayList<>(List.of(start));
            for (List<Signature> list : lists) {
                if (list == leading) continue;
                Signature other = ops.signatures.withTypeParametersOf(list.get(0), sum);
                if (other == null) return List.of();
                sum = ops.signatures.combineParameters(sum, other, true);
                parts.add(other);
            }
            results.add(ops.signatures.unite(sum, parts));
        }
        return results;
    }
}
