package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.CONDITIONAL;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.TYPE_PARAMETER;

import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import java.util.List;

/** Tells a type that expands without end from one that is merely deep. */
public final class Recursion {
    private Recursion() {}

    /** What all instantiations of one written type have in common. */
    public static Object identity(Type type) {
        if (type instanceof ReferenceType reference) {
            return type.has(Traits.ARRAY_LITERAL)
                    ? type
                    : reference.deferred != null ? reference.deferred : reference.blueprint;
        }
        if (type instanceof IndexedType access) {
            Type object = access.object;
            while (object instanceof IndexedType inner) object = inner.object;
            return object;
        }
        boolean bySite = type.is(OBJECT | TYPE_PARAMETER | CONDITIONAL)
                && !type.has(Traits.OBJECT_LITERAL | Traits.CLASS_OBJECT);
        return bySite && type.site != null ? type.site : type;
    }

    /**
     * Whether the stack holds this many ever newer instantiations of the type. Nested types that were each written out
     * are met oldest last, so they do not count.
     */
    public static boolean isExpanding(Operators ops, Type type, List<Type> stack, int times) {
        if (stack.size() < times) return false;
        Type subject = underMapping(ops, type);
        if (subject instanceof IntersectionType parts)
            return parts.anyMember(part -> isExpanding(ops, part, stack, times));
        Object identity = identity(subject);
        int count = 0;
        int lastId = 0;
        ops.types.budget().spend(stack.size() / 16);
        for (int i = 0; i < stack.size(); i++) {
            Type outer = stack.get(i);
            if (!hasIdentity(ops, outer, identity)) continue;
            if (outer.id >= lastId && ++count >= times) return true;
            lastId = outer.id;
        }
        return false;
    }

    private static boolean hasIdentity(Operators ops, Type type, Object identity) {
        Type subject = underMapping(ops, type);
        if (subject instanceof IntersectionType parts) return parts.anyMember(part -> hasIdentity(ops, part, identity));
        return identity(subject) == identity;
    }

    /** One mapped type over different written types is no recursion, so it is known by what it maps. */
    private static Type underMapping(Operators ops, Type type) {
        Type subject = type;
        while (subject instanceof MappedType mapped && mapped.mapper != null) {
            Type source = ops.mapped.modifiersSource(mapped);
            if (!(isWritten(source)
                    || (source instanceof IntersectionType parts && parts.anyMember(Recursion::isWritten)))) break;
            subject = source;
        }
        return subject;
    }

    private static boolean isWritten(Type type) {
        return type.site != null && type.site.span != null;
    }
}
