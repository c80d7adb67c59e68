package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.TYPE_VARIABLE;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.Key;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Memo;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.PropertyView;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Replaces type parameters. An object type's members are left for when they are asked for. */
public final class Instantiator {
    private static final int MOST_DEPTH = 500;
    private static final int MOST_IN_ONE_UNIT = 1_000_000;
    private static final int VISITS_WITHOUT_MEMORY = 16;

    private final Operators ops;
    private final Types types;
    private final Table<TypeParameter, TypeParameter> unconstrained;
    private final Table<Key, Type> instances;
    private int depth;
    private long left = Long.MAX_VALUE;
    private @Nullable Mapper active;
    private @Nullable Map<Type, Type> visited;
    private int visits;

    Instantiator(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.unconstrained = types.journal.table();
        this.instances = types.journal.table();
        types.journal.onEveryRollBack(() -> left = Long.MAX_VALUE);
    }

    /** The type that an alias stands for with these arguments, which must be complete. It takes the new alias, if given. */
    public Type applyAlias(Alias.Declared alias, Type[] arguments, @Nullable Alias newAlias) {
        return instances.computeIfAbsent(
                new Key(alias.site, arguments, newAlias),
                key -> instantiate(alias.body.get(), Mapper.of(alias.parameters, arguments), newAlias));
    }

    /** @param alias the name that the result takes; by default the type's own, instantiated */
    public Type instantiate(Type type, Mapper mapper, @Nullable Alias alias) {
        if (!type.has(Traits.VARIABLE)) return type;
        if (type instanceof TypeParameter parameter) return mapper.map(parameter);
        if (mapper != active) return begin(type, mapper, alias);
        if (++visits < VISITS_WITHOUT_MEMORY || alias != null) return rebuild(type, mapper, alias);
        if (visited == null) visited = new HashMap<>();
        Map<Type, Type> results = visited;
        Type known = results.get(type);
        if (known == null) {
            known = rebuild(type, mapper, null);
            results.put(type, known);
        }
        return known;
    }

    /** Parts of a type are often shared, so a long pass with one mapper remembers what each became. */
    private Type begin(Type type, Mapper mapper, @Nullable Alias alias) {
        Mapper outer = active;
        Map<Type, Type> outerVisited = visited;
        int outerVisits = visits;
        active = mapper;
        visited = null;
        visits = 0;
        try {
            return rebuild(type, mapper, alias);
        } finally {
            active = outer;
            visited = outerVisited;
            visits = outerVisits;
        }
    }

    /** Starts a pair or a statement, whose instantiations are then limited in number, so that one cannot use up the request. */
    public void beginUnit() {
        left = MOST_IN_ONE_UNIT;
    }

    private Type rebuild(Type type, Mapper mapper, @Nullable Alias alias) {
        if (--left < 0) {
            left = Long.MAX_VALUE;
            throw LimitExceeded.local(
                    "a type needs more than the limit of " + MOST_IN_ONE_UNIT + " instantiations, and may have no end");
        }
        if (depth >= MOST_DEPTH)
            throw LimitExceeded.local(
                    "a type expands to more than the limit of " + MOST_DEPTH + " levels, and may have no end");
        types.budget().spend();
        depth++;
        try {
            return switch (type.kind) {
                case OBJECT -> object((ObjectType) type, mapper, alias);
                case UNION, INTERSECTION -> composite((CompositeType) type, mapper, alias);
                case KEYOF -> ops.keys.of(ops.instantiate(((KeyofType) type).operand, mapper));
                case INDEXED -> indexed((IndexedType) type, mapper, alias);
                case CONDITIONAL -> ops.conditionals.instantiate((ConditionalType) type, mapper, alias, false);
                case SUBSTITUTION -> substitution((SubstitutionType) type, mapper);
                case TEMPLATE ->
                    ops.templates.of(((TemplateType) type).texts, all(((TemplateType) type).holes, mapper));
                case STRING_MAPPING ->
                    ops.templates.mapping(
                            ((StringMappingType) type).mapping,
                            ops.instantiate(((StringMappingType) type).operand, mapper));
                case ANY,
                        UNKNOWN,
                        NEVER,
                        UNDEFINED,
                        NULL,
                        VOID,
                        STRING,
                        NUMBER,
                        INTEGER,
                        BIGINT,
                        SYMBOL,
                        STRING_LITERAL,
                        NUMBER_LITERAL,
                        BIGINT_LITERAL,
                        BOOLEAN_LITERAL,
                        UNIQUE_SYMBOL,
                        COMPUTED_ENUM,
                        RICH_ENUM,
                        OPAQUE,
                        NON_PRIMITIVE,
                        TYPE_PARAMETER -> type;
            };
        } finally {
            depth--;
        }
    }

    /** The same array if nothing changed. */
    public Type[] all(Type[] list, Mapper mapper) {
        Type[] result = list;
        for (int i = 0; i < list.length; i++) {
            Type instance = ops.instantiate(list[i], mapper);
            if (instance == list[i]) continue;
            if (result == list) result = Type.copyOf(list);
            result[i] = instance;
        }
        return result;
    }

    /** Applies the first mapper, and then the second to what that gives. */
    public Mapper then(@Nullable Mapper first, Mapper second) {
        return first == null ? second : parameter -> ops.instantiate(first.map(parameter), second);
    }

    @Nullable
    Alias aliasFor(@Nullable Alias own, @Nullable Mapper mapper, @Nullable Alias given) {
        if (given != null || own == null) return given;
        Type[] arguments = mapper == null ? own.arguments() : all(own.arguments(), mapper);
        return arguments == own.arguments() ? own : new Alias(own.declared(), arguments);
    }

    private Type composite(CompositeType type, Mapper mapper, @Nullable Alias alias) {
        Type[] parts = type instanceof UnionType union && union.written != null ? union.written : type.members;
        Type[] instances = all(parts, mapper);
        Alias name = aliasFor(type.alias, mapper, alias);
        if (instances == parts && name == type.alias) return type;
        List<Type> list = Arrays.asList(instances);
        return type.is(UNION)
                ? ops.unions.of(list, Unions.Reduction.LITERALS, name)
                : ops.intersections.of(list, name, false);
    }

    private Type indexed(IndexedType type, Mapper mapper, @Nullable Alias alias) {
        Type object = ops.instantiate(type.object, mapper);
        Type found = ops.indexed.find(
                object,
                ops.instantiate(type.index, mapper),
                type.unchecked ? IndexedAccess.UNCHECKED : 0,
                aliasFor(type.alias, mapper, alias));
        return found == null ? types.unknown : found;
    }

    private Type substitution(SubstitutionType type, Mapper mapper) {
        Type base = ops.instantiate(type.base, mapper);
        if (type.isNoInfer()) return ops.generics.noInfer(base);
        Type known = ops.instantiate(type.known, mapper);
        if (base.is(TYPE_VARIABLE) && ops.generics.isGeneric(known)) return ops.generics.substitution(base, known);
        if (base.is(ANY) || ops.judge.isAssignable(restrictive(base), restrictive(known))) return base;
        return base.is(TYPE_VARIABLE) ? ops.generics.substitution(base, known) : ops.intersection(known, base);
    }

    private Type object(ObjectType type, Mapper mapper, @Nullable Alias alias) {
        if (type instanceof ReferenceType reference) return reference(reference, mapper, alias);
        Alias name = aliasFor(type.alias, mapper, alias);
        if (type instanceof MappedType mapped) {
            Type[] arguments = all(mapped.scopeArguments(), mapper);
            if (arguments == mapped.scopeArguments() && name == type.alias) return type;
            return instances.computeIfAbsent(
                    new Key(mapped.declared, arguments, name),
                    key -> ops.mapped.instantiate(mapped.declared, arguments, name));
        }
        ShapeType shape = (ShapeType) type;
        TypeParameter[] scope = shape.scope;
        if (scope == null) {
            return types.shape(
                    shape.site,
                    shape.traits & ~Traits.FRESH,
                    null,
                    name,
                    types.lazyMembers(() -> members(shape.members(), mapper)));
        }
        Type[] arguments = all(shape.scopeArguments(), mapper);
        if (arguments == shape.scopeArguments() && name == type.alias) return type;
        ShapeType original = shape.original == null ? shape : shape.original;
        if (Arrays.equals(arguments, scope) && Objects.equals(name, original.alias)) return original;
        return types.shapeInstance(
                original, arguments, name, () -> members(original.members(), Mapper.of(scope, arguments)));
    }

    private Type reference(ReferenceType type, Mapper mapper, @Nullable Alias alias) {
        ReferenceType.Deferred deferred = type.deferred;
        if (deferred != null) {
            Type[] arguments = all(type.scopeArguments(), mapper);
            return types.deferredInstance(
                    type.blueprint,
                    deferred,
                    arguments,
                    aliasFor(type.alias, mapper, alias),
                    () -> all(deferred.written().get(), Mapper.of(deferred.scope(), arguments)));
        }
        Type[] arguments = all(type.arguments(), mapper);
        Type self = type.thisArgument == null ? null : ops.instantiate(type.thisArgument, mapper);
        if (arguments == type.arguments() && self == type.thisArgument) return type;
        Type instance = ops.tuples.reference(type.blueprint, arguments);
        return self == null ? instance : ops.structure.withThis(instance, self);
    }

    public Members members(Members members, Mapper mapper) {
        if (members.isWide()) {
            return new Members(
                    PropertyView.mapping(types, members, property -> property(property, mapper)),
                    members.calls.stream()
                            .map(call -> ops.signatures.instantiate(call, mapper))
                            .toList(),
                    members.constructors.stream()
                            .map(call -> ops.signatures.instantiate(call, mapper))
                            .toList(),
                    members.indexes.stream()
                            .map(index -> index.withValue(ops.instantiate(index.value(), mapper)))
                            .toList());
        }
        types.budget().retain(100L * members.properties.size());
        return members.map(
                property -> property(property, mapper),
                signature -> ops.signatures.instantiate(signature, mapper),
                index -> index.withValue(ops.instantiate(index.value(), mapper)));
    }

    private Property property(Property property, Mapper mapper) {
        Lazy<Type> read = lazily(property.read, mapper);
        if (read == property.read && property.write == null) return property;
        Lazy<Type> write = property.write == null ? null : lazily(property.write, mapper);
        return new Property(property.name, property.flags, property.site, property.owner, property.key, read, write);
    }

    Lazy<Type> lazily(Lazy<Type> type, Mapper mapper) {
        if (type.isResolved() && !type.get().has(Traits.VARIABLE)) return type;
        return types.journal.lazy(() -> ops.instantiate(type.get(), mapper));
    }

    /** The type with a wildcard for each type parameter. What does not fit even then never will. */
    public Type permissive(Type type) {
        if (!type.has(Traits.VARIABLE) || type.is(Kinds.PRIMITIVE)) return type;
        Type known = type.recall(Memo.PERMISSIVE);
        return known != null
                ? known
                : types.remember(type, Memo.PERMISSIVE, instantiate(type, parameter -> types.wildcard, null));
    }

    /** The type without its type parameters' constraints. What fits even then always will. */
    public Type restrictive(Type type) {
        if (!type.has(Traits.VARIABLE) || type.is(Kinds.PRIMITIVE)) return type;
        Type known = type.recall(Memo.RESTRICTIVE);
        if (known != null) return known;
        Type result = types.remember(type, Memo.RESTRICTIVE, instantiate(type, this::withoutConstraint, null));
        return types.remember(result, Memo.RESTRICTIVE, result);
    }

    private Type withoutConstraint(TypeParameter parameter) {
        if (parameter.declaredConstraint() == null) return parameter;
        return unconstrained.computeIfAbsent(
                parameter, key -> types.typeParameter(parameter.declaredAt(), 0, null, null));
    }

    /** Completes type arguments with the parameters' defaults, or with {@code unknown}. */
    public Type[] withDefaults(TypeParameter[] parameters, Type[] given) {
        if (given.length >= parameters.length) return given;
        Type[] all = Arrays.copyOf(given, parameters.length, Type[].class);
        Arrays.fill(all, given.length, all.length, types.error);
        for (int i = given.length; i < all.length; i++) {
            Type fallback = parameters[i].defaultType();
            all[i] = fallback == null
                    ? ops.generics.top()
                    : ops.instantiate(fallback, Mapper.of(parameters, all.clone()));
        }
        return all;
    }

    /** How many type arguments must be written. */
    public static int requiredCount(TypeParameter[] parameters) {
        int count = parameters.length;
        while (count > 0 && parameters[count - 1].defaultType() != null) count--;
        return count;
    }
}
