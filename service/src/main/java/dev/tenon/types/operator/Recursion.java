package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.CONDITIONAL;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.TYPE_PARAMETER;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.Footprint;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Memo;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells a generic type whose arguments grow without end from one that is merely deep. A use of a generic has grown from
 * an earlier one if its {@link Footprint} outgrows that one's. So {@code Box<T>}, {@code Box<T[]>}, {@code Box<T[][]>}
 * grows, and {@code Box<A>}, {@code Box<B[]>}, {@code Box<C[][]>} does not. Only the types themselves decide.
 */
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

    /** Whether the stack leads to the type through this many uses of one generic, each the same as the last or grown. */
    public static boolean isExpanding(Operators ops, Type type, List<Type> stack, int times) {
        return endsChain(ops, type, stack, times, true);
    }

    /** Whether the type, on top of the stack, ends this many uses of one generic of which each has grown from the last. */
    public static boolean isGrowing(Operators ops, Type type, List<Type> stack, int times) {
        return generics(type) != 0 && endsChain(ops, type, stack, times - 1, false);
    }

    /** A bit for each generic that the type is a use of. Two uses of one generic share a bit; others seldom do. */
    public static long generics(Type type) {
        if (type instanceof IntersectionType parts) {
            long all = 0;
            for (Type part : parts.members) all |= generics(part);
            return all;
        }
        boolean canGrow = type.has(Traits.VARIABLE)
                || type instanceof MappedType
                || (type instanceof ReferenceType reference && reference.scopeArguments().length > 0)
                || (type instanceof ShapeType shape && shape.original != null);
        if (!canGrow || type instanceof CompositeType) return 0;
        return 1L << ((identity(type).hashCode() * 0x9E3779B1) >>> 26);
    }

    private static boolean endsChain(Operators ops, Type type, List<Type> stack, int links, boolean mayRepeat) {
        if (stack.size() < links) return false;
        if (type instanceof IntersectionType parts)
            return parts.anyMember(part -> endsChain(ops, part, stack, links, mayRepeat));
        ops.types.budget().spend(stack.size() / 16);
        Object identity = identity(type);
        int uses = 0;
        for (int i = 0; i < stack.size(); i++) if (hasIdentity(stack.get(i), identity)) uses++;
        if (uses < (mayRepeat ? links : links + 1)) return false;
        Type later = type;
        int count = 0;
        for (int i = stack.size() - 1; i >= 0 && count < links; i--) {
            Type outer = stack.get(i);
            for (Type earlier : outer instanceof IntersectionType parts ? parts.members : new Type[] {outer}) {
                if (identity(earlier) != identity) continue;
                if (earlier == later ? mayRepeat : footprint(ops, later).outgrows(footprint(ops, earlier))) {
                    later = earlier;
                    count++;
                    break;
                }
            }
        }
        return count >= links;
    }

    private static boolean hasIdentity(Type type, Object identity) {
        return type instanceof IntersectionType parts
                ? parts.anyMember(part -> identity(part) == identity)
                : identity(type) == identity;
    }

    private static Footprint footprint(Operators ops, Type type) {
        ops.types.budget().spend();
        Footprint known = type.recall(Memo.FOOTPRINT);
        if (known != null) return known;
        ops.types.budget().enter();
        double size = ownSize(type);
        boolean isOpen = type.has(Traits.VARIABLE) || (type instanceof ShapeType && type.site == null);
        Set<Object> declarations = new HashSet<>();
        if (isDeclaration(type)) declarations.add(type instanceof ReferenceType ? identity(type) : type.site);
        for (Type part : parts(ops, type)) {
            Footprint inner = footprint(ops, part);
            size += inner.size();
            isOpen |= inner.isOpen();
            declarations.addAll(inner.declarations());
            ops.types.budget().spend(inner.declarations().size());
        }
        // A type whose alias forgets an argument is still made anew for each, and so grows in its name alone.
        for (Type argument : type.alias == null ? ops.types.none : type.alias.arguments())
            size = Math.max(size, 1 + footprint(ops, argument).size());
        ops.types.budget().leave();
        ops.types.budget().retain(100 + 8L * declarations.size());
        return ops.types.remember(type, Memo.FOOTPRINT, new Footprint(size, Set.copyOf(declarations), isOpen));
    }

    /** A tuple that gains an element is another form of tuple, and has lost nothing by that. */
    private static boolean isDeclaration(Type type) {
        if (type instanceof ReferenceType reference && reference.deferred == null)
            return !reference.isTuple() && !type.has(Traits.ARRAY_LITERAL);
        return type.is(OBJECT | CONDITIONAL) && type.site != null;
    }

    private static double ownSize(Type type) {
        if (type instanceof TemplateType template)
            return 1 + template.texts.stream().mapToLong(String::length).sum();
        if (!(type instanceof LiteralType literal) || literal.site != null) return 1;
        if (literal.value instanceof String text) return 1 + text.length();
        return literal.value instanceof Number number ? 1 + Math.min(Math.abs(number.doubleValue()), 1e9) : 1;
    }

    private static Type[] parts(Operators ops, Type type) {
        if (type instanceof ReferenceType reference) return reference.scopeArguments();
        if (type instanceof ShapeType shape) return shape.scopeArguments();
        if (type instanceof MappedType mapped) return mapped.scopeArguments();
        if (type instanceof CompositeType composite) return composite.members;
        if (type instanceof ConditionalType conditional) return ops.conditionals.arguments(conditional, null);
        if (type instanceof IndexedType access) return new Type[] {access.object, access.index};
        if (type instanceof KeyofType keys) return new Type[] {keys.operand};
        if (type instanceof SubstitutionType substitution) return new Type[] {substitution.base};
        if (type instanceof StringMappingType mapping) return new Type[] {mapping.operand};
        return type instanceof TemplateType template ? template.holes : ops.types.none;
    }
}
