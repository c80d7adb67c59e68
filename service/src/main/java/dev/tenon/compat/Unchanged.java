package dev.tenon.compat;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Tells, without opening them, that two types come from declarations that the release left alone. */
final class Unchanged {
    private static final int MOST_PARTS = 200;

    private final Declarations declarations;
    private int parts;

    Unchanged(Declarations declarations) {
        this.declarations = declarations;
    }

    /** False says nothing. */
    boolean test(Type old, Type now) {
        parts = 0;
        return same(old, now);
    }

    private boolean same(Type old, Type now) {
        if (old == now) return true;
        if (old.kind != now.kind || ++parts > MOST_PARTS) return false;
        if (old.alias != null && now.alias != null && same(old.alias.declared().site, now.alias.declared().site))
            return same(old.alias.arguments(), now.alias.arguments());
        if (old instanceof ReferenceType before && now instanceof ReferenceType after) {
            return (before.blueprint == after.blueprint || same(old.site, now.site))
                    && before.thisArgument == after.thisArgument
                    && same(before.arguments(), after.arguments());
        }
        if (old instanceof CompositeType before && now instanceof CompositeType after)
            return same(before.members, after.members);
        if (!(old instanceof ShapeType before && now instanceof ShapeType after)
                || before.scope == null
                || after.scope == null) return false;
        // Other shapes may share a site with different members, as a widened object literal does.
        return old.traits == now.traits
                && old.has(Traits.TYPE_LITERAL | Traits.FUNCTION | Traits.CLASS_OBJECT)
                && !old.has(Traits.OBJECT_LITERAL)
                && isNamedOrWritten(old)
                && same(old.site, now.site)
                && sameNames(before.scope, after.scope)
                && same(before.scopeArguments(), after.scopeArguments());
    }

    private static boolean isNamedOrWritten(Type type) {
        return type.has(Traits.TYPE_LITERAL) || (type.site != null && !type.site.name.isEmpty());
    }

    private static boolean sameNames(TypeParameter[] old, TypeParameter[] now) {
        return Arrays.equals(old, now, Comparator.comparing(TypeParameter::name));
    }

    private boolean same(Type[] old, Type[] now) {
        if (old.length != now.length) return false;
        for (int i = 0; i < old.length; i++) if (!same(old[i], now[i])) return false;
        return true;
    }

    boolean same(@Nullable Site old, @Nullable Site now) {
        return old != null
                && now != null
                && (old == now || (old.name.equals(now.name) && declarations.isUnchanged(old, now)));
    }
}
