package dev.tenon.rask.compare;

import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeParam;
import dev.tenon.rask.resolve.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries the types of the earlier version over to the later one, where a type of the same package and name is the same type. */
final class Versions {
    private final Program after;
    private final Namespace entryBefore;
    private final Namespace entryAfter;
    private final Map<String, Namespace> packagesAfter = new HashMap<>();
    private final Map<TypeDef, TypeDef> counterparts = new HashMap<>();

    /** The definitions that have been met in a carried type, in order. */
    final Set<TypeDef> reached = new LinkedHashSet<>();

    Versions(Program after, Namespace entryBefore, Namespace entryAfter) {
        this.after = after;
        this.entryBefore = entryBefore;
        this.entryAfter = entryAfter;
        for (Definition definition : after.definitions)
            packagesAfter.put(definition.unit.namespace().name, definition.unit.namespace());
    }

    /** Records that one export names both, wherever each is declared. */
    void pair(TypeDef earlier, TypeDef later) {
        counterparts.put(earlier, later);
    }

    boolean isPaired(TypeDef earlier) {
        return counterparts.containsKey(earlier);
    }

    @Nullable
    TypeDef counterpart(TypeDef earlier) {
        if (earlier.isLibrary()) return earlier;
        if (isPaired(earlier)) return counterparts.get(earlier);
        Namespace home =
                earlier.unit.namespace() == entryBefore ? entryAfter : packagesAfter.get(earlier.unit.namespace().name);
        return home != null && home.declared.get(earlier.name) instanceof TypeDef later ? later : null;
    }

    /** Type parameters correspond by position. What has no counterpart stays as it is, and so fits nothing in the later version. */
    Type carry(Type type, List<TypeParam> laterParams) {
        return carry(type, laterParams, new HashMap<>());
    }

    private Type carry(Type written, List<TypeParam> laterParams, Map<Type, Type> done) {
        Type type = written.resolved();
        if (type instanceof TypeParam param)
            return param.index < laterParams.size() ? laterParams.get(param.index) : param;
        if (type.is(Type.Kind.VAR)) return Type.UNKNOWN;
        Type known = done.get(type);
        if (known != null) return known;
        after.budget.enter();
        List<Type> args = new ArrayList<>();
        for (Type arg : type.args()) args.add(carry(arg, laterParams, done));
        after.budget.leave();
        Type carried = args.isEmpty() ? type : type.withArgs(args);
        if (type.head() instanceof TypeDef def && !def.isLibrary()) {
            reached.add(def);
            TypeDef later = counterpart(def);
            if (later != null && later.params.size() == args.size())
                carried = later.aliased != null
                        ? new Substitution(later.params, args, after.budget).apply(later.aliased)
                        : later.of(args);
        }
        done.put(type, carried);
        return carried;
    }
}
