package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.BOOLEAN_LITERAL;
import static dev.tenon.types.model.Kinds.COMPOSITE;
import static dev.tenon.types.model.Kinds.CONDITIONAL;
import static dev.tenon.types.model.Kinds.KEYOF;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.TYPE_PARAMETER;
import static dev.tenon.types.model.Kinds.TYPE_VARIABLE;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.UNKNOWN;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.Library.Global;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Memo;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeKind;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is known of an abstract type: its constraint, the concrete type at the end of that, and its apparent members. */
public final class Constraints {
    private static final int FREELY_FOLLOWED = 10;
    private static final int MOST_FOLLOWED = 50;

    private final Operators ops;
    private final Types types;
    private final Type unconstrained;
    private final Type circular;
    private final List<Type> resolving = new ArrayList<>();
    private int cycleStart = Integer.MAX_VALUE;

    Constraints(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.unconstrained = types.distinct(TypeKind.UNKNOWN, "unconstrained");
        this.circular = types.distinct(TypeKind.UNKNOWN, "circular");
    }

    /** The next wider type, which may itself be abstract; or null. */
    public @Nullable Type of(Type type) {
        if (!type.is(TYPE_VARIABLE | CONDITIONAL)) return base(type);
        if (isCircular(type)) return null;
        if (type instanceof TypeParameter parameter) return parameter.declaredConstraint();
        return type instanceof IndexedType access
                ? ofIndexed(access)
                : ops.conditionals.constraint((ConditionalType) type);
    }

    boolean isResolving(Type type) {
        return resolving.contains(type);
    }

    public boolean isCircular(Type type) {
        return resolve(type) == circular;
    }

    private @Nullable Type ofIndexed(IndexedType type) {
        if (ops.mapped.isGenericAccess(type)) return ops.mapped.valueAt((MappedType) type.object, type.index);
        int flags = type.unchecked ? IndexedAccess.UNCHECKED : 0;
        Type index = simplifiedOrConstraint(type.index);
        Type found = index == null || index == type.index ? null : ops.indexed.find(type.object, index, flags, null);
        if (found != null) return found;
        Type object = simplifiedOrConstraint(type.object);
        return object == null || object == type.object ? null : ops.indexed.find(object, type.index, flags, null);
    }

    public @Nullable Type simplifiedOrConstraint(Type type) {
        Type simplified = ops.simplifier.simplify(type, false);
        return simplified != type ? simplified : of(type);
    }

    /** The concrete type at the end of the constraints. Null if there is none, or if the type is not abstract at all. */
    public @Nullable Type base(Type type) {
        if (type.is(KEYOF)) return ops.keys.anyKey();
        return type.is(ABSTRACT | COMPOSITE) || Tuples.isGenericTuple(type) ? follow(type) : null;
    }

    public Type baseOrSelf(Type type) {
        Type base = base(type);
        return base == null ? type : base;
    }

    private @Nullable Type follow(@Nullable Type type) {
        Type resolved = type == null ? null : resolve(type);
        return resolved == unconstrained || resolved == circular ? null : resolved;
    }

    private Type resolve(Type type) {
        if (!type.has(Traits.VARIABLE) || (type.is(OBJECT) && !Tuples.isGenericTuple(type))) return type;
        Type known = type.recall(Memo.BASE_CONSTRAINT);
        if (known != null) return known;
        int earlier = resolving.indexOf(type);
        if (earlier >= 0) {
            cycleStart = Math.min(cycleStart, earlier);
            return circular;
        }
        int position = resolving.size();
        boolean goesOn = position < FREELY_FOLLOWED
                || type instanceof TypeParameter
                || (position < MOST_FOLLOWED && !isExpanding(type));
        types.budget().enter();
        resolving.add(type);
        try {
            Type result = goesOn ? compute(ops.simplifier.simplify(type, false)) : null;
            Type settled = cycleStart <= position ? circular : result == null ? unconstrained : result;
            return types.remember(type, Memo.BASE_CONSTRAINT, settled);
        } finally {
            types.budget().leave();
            resolving.remove(position);
            if (cycleStart >= position) cycleStart = Integer.MAX_VALUE;
        }
    }

    private boolean isExpanding(Type type) {
        Object identity = Recursion.identity(type);
        return resolving.stream().anyMatch(outer -> Recursion.identity(outer) == identity);
    }

    private @Nullable Type compute(Type type) {
        if (type instanceof TypeParameter parameter) {
            return parameter.hasModifier(TypeParameter.THIS)
                    ? parameter.declaredConstraint()
                    : follow(parameter.declaredConstraint());
        }
        if (type instanceof CompositeType composite) return ofComposite(composite);
        if (type instanceof KeyofType keys) {
            boolean renamed = keys.operand instanceof MappedType mapped
                    && ops.generics.isGenericMapped(mapped)
                    && mapped.declared.name() != null
                    && mapped.declared.keyofOperand() == null;
            return renamed ? follow(ops.mapped.propertyKeys((MappedType) keys.operand, false)) : ops.keys.anyKey();
        }
        if (type instanceof TemplateType template) {
            List<Type> holes = followAll(template.holes);
            return holes.size() == template.holes.length
                    ? ops.templates.of(template.texts, holes.toArray(types.none))
                    : types.string;
        }
        if (type instanceof StringMappingType mapping) {
            Type operand = follow(mapping.operand);
            return operand == null || operand == mapping.operand
                    ? types.string
                    : ops.templates.mapping(mapping.mapping, operand);
        }
        if (type instanceof IndexedType access) {
            if (ops.mapped.isGenericAccess(access))
                return follow(ops.mapped.valueAt((MappedType) access.object, access.index));
            Type object = follow(access.object);
            Type index = follow(access.index);
            return object == null || index == null
                    ? null
                    : follow(ops.indexed.find(object, index, access.unchecked ? IndexedAccess.UNCHECKED : 0, null));
        }
        if (type instanceof ConditionalType conditional) return follow(ops.conditionals.constraint(conditional));
        if (type instanceof SubstitutionType both) return follow(ops.generics.bothOf(both));
        return Tuples.isGenericTuple(type) ? ofTuple((ReferenceType) type) : type;
    }

    private List<Type> followAll(Type[] all) {
        List<Type> found = new ArrayList<>(all.length);
        for (Type type : all) {
            Type base = follow(type);
            if (base != null) found.add(base);
        }
        return found;
    }

    private @Nullable Type ofComposite(CompositeType type) {
        List<Type> bases = followAll(type.members);
        if (bases.equals(Arrays.asList(type.members))) return type;
        if (type.is(UNION)) return bases.size() == type.members.length ? ops.unions.of(bases) : null;
        return bases.isEmpty() ? null : ops.intersections.of(bases);
    }

    private Type ofTuple(ReferenceType tuple) {
        Type[] elements = Type.copyOf(tuple.arguments());
        for (int i = 0; i < elements.length; i++) {
            Type base = tuple.shape().at(i) == Element.VARIADIC && elements[i].is(TYPE_PARAMETER)
                    ? follow(elements[i])
                    : null;
            if (base != null
                    && base.every(member -> ops.tuples.isArrayOrTuple(member) && !Tuples.isGenericTuple(member)))
                elements[i] = base;
        }
        return ops.tuples.tuple(tuple.shape(), elements);
    }

    /** The type whose members a value has: an abstract type's constraint, or a primitive's library interface. */
    public Type apparent(Type type) {
        return type.is(OBJECT) && !(type instanceof MappedType) ? type : apparent(type, type);
    }

    Type apparent(Type type, Type self) {
        Type base = type.is(ABSTRACT) ? Objects.requireNonNullElse(base(type), types.unknown) : type;
        if (base instanceof MappedType mapped) return ops.mapped.apparent(mapped);
        if (base instanceof ReferenceType) return base == type ? base : ops.structure.withThis(base, self);
        if (base instanceof IntersectionType parts) return apparentIntersection(parts, self);
        if (base instanceof LiteralType member
                && member.enumeration != null
                && member.enumeration.memberShape != null) {
            return member.enumeration.memberShape.get();
        }
        if (base.is(NON_PRIMITIVE) || (base.is(UNKNOWN) && !types.follows(Rule.STRICT_NULLS))) return types.emptyObject;
        if (!types.dialect.members().areApparent()) return base;
        Global wrapper = switch (base.kind) {
            case STRING, STRING_LITERAL, TEMPLATE, STRING_MAPPING -> Global.STRING_INTERFACE;
            case NUMBER, INTEGER, NUMBER_LITERAL, COMPUTED_ENUM -> Global.NUMBER_INTERFACE;
            case BIGINT, BIGINT_LITERAL -> Global.BIGINT_INTERFACE;
            case SYMBOL, UNIQUE_SYMBOL -> Global.SYMBOL_INTERFACE;
            case BOOLEAN_LITERAL -> Global.BOOLEAN_INTERFACE;
            default -> Unions.isBoolean(base) ? Global.BOOLEAN_INTERFACE : null;
        };
        return wrapper == null ? base : ops.globals.type(wrapper);
    }

    private Type apparentIntersection(IntersectionType type, Type self) {
        Type known = type == self ? type.recall(Memo.APPARENT) : null;
        if (known != null) return known;
        List<Type> parts = new ArrayList<>();
        for (Type member : type.members) {
            parts.add(member instanceof ReferenceType ? ops.structure.withThis(member, self) : apparent(member, self));
        }
        Type result = parts.equals(Arrays.asList(type.members)) ? type : ops.intersections.of(parts);
        return type == self ? types.remember(type, Memo.APPARENT, result) : result;
    }
}
