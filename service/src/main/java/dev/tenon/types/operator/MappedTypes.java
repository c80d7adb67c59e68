package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.COMPUTED_ENUM;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.OBJECT;
import static dev.tenon.types.model.Kinds.RICH_ENUM;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.UNKNOWN;
import static dev.tenon.types.model.Kinds.VOID_LIKE;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.MappedType.Change;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Memo;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Mapped types: their parts, their members, and how they treat unions, arrays and primitives. */
public final class MappedTypes {
    private final Operators ops;
    private final Types types;
    private final Table<MappedType, Type> templates;
    private final Table<MappedType, Type> sources;

    MappedTypes(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.templates = types.journal.table();
        this.sources = types.journal.table();
    }

    /** What follows {@code in}. */
    public Type keys(MappedType type) {
        Type keys = type.parameter.declaredConstraint();
        return keys == null ? types.error : keys;
    }

    /** What follows {@code as}, in terms of the type's key variable; or null. */
    public @Nullable Type name(MappedType type) {
        return nameFor(type, type.parameter);
    }

    public @Nullable Type nameFor(MappedType type, Type key) {
        Lazy<Type> name = type.declared.name();
        return name == null ? null : ops.instantiate(name.get(), withKey(type, key));
    }

    /** Whether its {@code as} clause makes new keys, and does not only leave some out. */
    public boolean renames(MappedType type) {
        Type name = name(type);
        return name != null && !ops.judge.isAssignable(name, type.parameter);
    }

    /** The type of each property, in terms of the type's key variable. */
    public Type template(MappedType type) {
        return templates.computeIfAbsent(type, key -> templateFor(type, type.parameter));
    }

    public Type templateFor(MappedType type, Type key) {
        Type value = ops.instantiate(type.declared.template().get(), withKey(type, key));
        return type.declared.optional() == Change.ADD ? ops.unions.orMissing(value) : value;
    }

    private static Mapper withKey(MappedType type, Type key) {
        return Mapper.with(type.declared.parameter(), key, type.mapper);
    }

    /** The type whose properties lend their {@code ?} and {@code readonly}; {@code unknown} if there is none. */
    public Type modifiersSource(MappedType type) {
        return sources.computeIfAbsent(type, key -> {
            Lazy<Type> operand = type.declared.keyofOperand();
            if (operand != null) return ops.instantiate(operand.get(), type.mapper);
            Type keys = type.declared.parameter().declaredConstraint();
            Type widest = keys instanceof TypeParameter ? ops.constraints.of(keys) : keys;
            return widest instanceof KeyofType of ? ops.instantiate(of.operand, type.mapper) : types.unknown;
        });
    }

    /** {@code T}, if the keys are {@code keyof T} for a type parameter. */
    public @Nullable TypeParameter homomorphicVariable(MappedType type) {
        return variableOf(keys(type));
    }

    private @Nullable TypeParameter variableOf(@Nullable Type keys) {
        return keys instanceof KeyofType of && ops.generics.plainVariable(of.operand) instanceof TypeParameter variable
                ? variable
                : null;
    }

    Type instantiate(MappedType.Declared declared, Type[] arguments, @Nullable Alias alias) {
        Type keys = declared.parameter().declaredConstraint();
        TypeParameter variable = variableOf(keys);
        int position = Arrays.asList(declared.scope()).indexOf(variable);
        if (position < 0 || arguments[position] == variable) {
            if (keys != null && ops.instantiate(keys, Mapper.of(declared.scope(), arguments)) == types.wildcard)
                return types.wildcard;
            return types.mappedInstance(declared, arguments, alias, ops::instantiate);
        }
        Type source = ops.structure.reduced(arguments[position]);
        // Only a union takes the new name: over one object, the mapped type keeps its own.
        return ops.unions.map(
                source,
                member -> over(member, declared, arguments, position, source.is(UNION) ? null : alias),
                Unions.Reduction.LITERALS,
                source.is(UNION) ? alias : null);
    }

    private Type over(
            Type source, MappedType.Declared declared, Type[] allArguments, int position, @Nullable Alias alias) {
        if (!source.is(TOP | ABSTRACT_VALUE | OBJECT | INTERSECTION)
                || source == types.wildcard
                || source == types.error) return source;
        if (source.is(ANY) && types.dialect.typing().isGradual()) return source;
        Type[] arguments = Type.copyOf(allArguments);
        arguments[position] = source;
        MappedType instance = (MappedType) types.mappedInstance(declared, arguments, alias, ops::instantiate);
        if (declared.name() != null) return instance;
        if (ops.tuples.isArray(source) || (source.is(ANY) && isBoundToSequences(declared.scope()[position]))) {
            Type element = element(instance, types.number, true);
            return element == types.error
                    ? element
                    : ops.tuples.array(element, readonly(declared, ops.tuples.isReadonly(source)));
        }
        if (source instanceof ReferenceType tuple && tuple.isTuple()) return overTuple(tuple, instance, position);
        if (source instanceof IntersectionType parts && parts.allMembers(ops.tuples::isArrayOrTuple)) {
            List<Type> each = new ArrayList<>();
            for (Type part : parts.members) each.add(over(part, declared, arguments, position, null));
            return ops.intersections.of(each);
        }
        return instance;
    }

    private boolean isBoundToSequences(TypeParameter variable) {
        Type constraint = ops.constraints.isResolving(variable) ? null : ops.constraints.of(variable);
        return constraint != null && constraint.every(ops.tuples::isArrayOrTuple);
    }

    private Type overTuple(ReferenceType tuple, MappedType instance, int position) {
        TupleShape shape = tuple.shape();
        MappedType.Declared declared = instance.declared;
        Type[] elements = new Type[shape.size()];
        List<Element> roles = new ArrayList<>();
        for (int i = 0; i < elements.length; i++) {
            Element role = shape.at(i);
            if (i < shape.fixedLength) {
                elements[i] = element(
                        instance,
                        types.stringLiteral(Integer.toString(i + ops.tuples.firstIndex())),
                        role == Element.OPTIONAL);
            } else {
                Type[] arguments = Type.copyOf(instance.scopeArguments());
                arguments[position] =
                        role == Element.VARIADIC ? tuple.arguments()[i] : ops.tuples.array(tuple.arguments()[i]);
                Type mapped = instantiate(declared, arguments, null);
                elements[i] = role == Element.VARIADIC
                        ? mapped
                        : Objects.requireNonNullElse(ops.tuples.elementOfArray(mapped), types.unknown);
            }
            if (elements[i] == types.error) return types.error;
            boolean flips = role == (declared.optional() == Change.ADD ? Element.REQUIRED : Element.OPTIONAL)
                    && declared.optional() != Change.KEEP;
            roles.add(!flips ? role : role == Element.REQUIRED ? Element.OPTIONAL : Element.REQUIRED);
        }
        return ops.tuples.tuple(
                new TupleShape(roles, shape.labels, readonly(declared, shape.readonly), shape.valueList), elements);
    }

    private static boolean readonly(MappedType.Declared declared, boolean before) {
        return declared.readonly() == Change.ADD || (declared.readonly() == Change.KEEP && before);
    }

    private Type element(MappedType type, Type key, boolean wasOptional) {
        Type value = templateFor(type, key);
        return wasOptional && type.declared.optional() == Change.REMOVE ? ops.unions.withoutMissing(value) : value;
    }

    /** The keys of the properties that it has, after renaming. */
    public Type propertyKeys(MappedType type, boolean namedOnly) {
        Type keys = keys(type);
        if (type.declared.name() == null && !namedOnly) return keys;
        List<Type> names = new ArrayList<>();
        Consumer<Type> add = key -> {
            Type name = Objects.requireNonNullElse(nameFor(type, key), key);
            names.add(
                    name == types.string && types.dialect.numbers().areStringKeys()
                            ? ops.union(name, types.number)
                            : name);
        };
        if (!ops.generics.isGenericIndex(keys)) {
            forEachKey(type, add);
        } else if (type.declared.keyofOperand() != null) {
            return types.keyof(type);
        } else {
            for (Type key : keys.alternatives()) add.accept(key);
        }
        Type all = ops.unions.of(names);
        return namedOnly ? ops.unions.without(all, ANY | STRING) : all;
    }

    /** Gives each key before renaming. An abstract source gives those of its constraint. */
    public void forEachKey(MappedType type, Consumer<Type> action) {
        if (type.declared.keyofOperand() == null) {
            for (Type key : lowerBound(keys(type)).alternatives()) action.accept(key);
            return;
        }
        Type source = ops.constraints.apparent(modifiersSource(type));
        for (Property property : ops.structure.properties(source)) action.accept(ops.keys.publicKey(property));
        if (source.is(ANY)) action.accept(types.string);
        for (IndexSignature index : ops.structure.indexes(source)) action.accept(index.key());
    }

    /** The keys that abstract keys have at the least. */
    private Type lowerBound(Type keys) {
        if (!keys.has(Traits.VARIABLE)) return keys;
        if (keys instanceof KeyofType of) {
            Type operand = ops.constraints.apparent(of.operand);
            return Tuples.isGenericTuple(operand)
                    ? ops.keys.knownInTuple((ReferenceType) operand)
                    : ops.keys.of(operand);
        }
        if (keys instanceof ConditionalType conditional && conditional.declared.distributes()) {
            Type check = lowerBound(conditional.check);
            return check == conditional.check ? keys : ops.conditionals.withCheck(conditional, check, false);
        }
        if (keys instanceof IntersectionType parts)
            return ops.intersections.of(
                    Arrays.stream(parts.members).map(this::lowerBound).toList());
        return keys.is(UNION) ? ops.unions.map(keys, this::lowerBound, Unions.Reduction.NONE, null) : keys;
    }

    Members members(MappedType type) {
        Map<String, List<Type>> keysByName = new LinkedHashMap<>();
        Map<String, Type> nameTypes = new HashMap<>();
        List<IndexSignature> indexes = new ArrayList<>();
        Type source = ops.constraints.apparent(modifiersSource(type));
        forEachKey(type, key -> {
            types.budget().spend();
            for (Type name : key.is(NEVER)
                    ? types.none
                    : Objects.requireNonNullElse(nameFor(type, key), key).alternatives()) {
                String text = Keys.nameOf(name);
                if (text != null) {
                    keysByName.computeIfAbsent(text, any -> new ArrayList<>(1)).add(key);
                    nameTypes.merge(text, name, (a, b) -> ops.union(a, b));
                } else if (ops.keys.isIndexKey(name) || name.is(ANY | COMPUTED_ENUM | RICH_ENUM)) {
                    addIndex(indexes, type, source, name, key);
                }
            }
        });
        boolean keepsSites = type.declared.name() == null || !renames(type);
        List<Property> properties = new ArrayList<>(keysByName.size());
        types.budget().retain(150L * keysByName.size());
        keysByName.forEach((name, keys) -> properties.add(
                property(type, source, name, Objects.requireNonNull(nameTypes.get(name)), keys, keepsSites)));
        return Members.ofProperties(properties, indexes);
    }

    private void addIndex(List<IndexSignature> indexes, MappedType type, Type source, Type name, Type key) {
        IndexSignature before = ops.structure.applicableIndex(source, name);
        Type indexKey = name.is(ANY) ? types.string : name.is(COMPUTED_ENUM) ? types.number : name;
        boolean readonly = readonly(type.declared, before != null && before.readonly());
        ops.structure.composites.mergeIndex(
                indexes, new IndexSignature(indexKey, templateFor(type, key), readonly, null), true);
    }

    private Property property(
            MappedType type, Type source, String name, Type nameType, List<Type> keys, boolean keepsSite) {
        String sourceName = Keys.nameOf(keys.get(0));
        Property before = sourceName == null || source.is(UNKNOWN) ? null : ops.structure.property(source, sourceName);
        boolean wasOptional = before != null && before.isOptional();
        Change change = type.declared.optional();
        boolean optional = change == Change.ADD || (change == Change.KEEP && wasOptional);
        int flags = (optional ? Property.OPTIONAL : 0)
                | (readonly(type.declared, before != null && before.has(Property.READONLY)) ? Property.READONLY : 0);
        Lazy<Type> value = types.journal.lazy(
                () -> {
                    Type template = templateFor(type, ops.unions.of(keys));
                    if (optional) return template.includes(VOID_LIKE) ? template : ops.unions.orMissing(template);
                    return wasOptional && types.follows(Rule.STRICT_NULLS)
                            ? ops.unions.withoutMissing(template)
                            : template;
                },
                () -> types.error);
        if (before != null
                && before.has(Property.METHOD)
                && types.dialect.functions().takeSelf()) flags |= Property.METHOD;
        return new Property(name, flags, keepsSite && before != null ? before.site : null, null, nameType, value, null);
    }

    /** A homomorphic mapped type over something bound to arrays has an array's members. */
    Type apparent(MappedType type) {
        Type known = type.recall(Memo.APPARENT);
        if (known != null) return known;
        int position = Arrays.asList(type.declared.scope())
                .indexOf(variableOf(type.declared.parameter().declaredConstraint()));
        Type result = type;
        if (position >= 0 && type.declared.name() == null && type.has(Traits.VARIABLE)) {
            Type source = modifiersSource(type);
            Type base =
                    ops.generics.isGenericMapped(source) ? apparent((MappedType) source) : ops.constraints.base(source);
            if (base != null
                    && base.every(member -> member instanceof IntersectionType parts
                            ? parts.allMembers(ops.tuples::isArrayOrTuple)
                            : ops.tuples.isArrayOrTuple(member))) {
                Type[] arguments = Type.copyOf(type.scopeArguments());
                arguments[position] = base;
                result = instantiate(type.declared, arguments, null);
            }
        }
        return types.remember(type, Memo.APPARENT, result);
    }

    /** Whether it reads a mapped type with known keys at an abstract key. */
    public boolean isGenericAccess(IndexedType access) {
        return access.object instanceof MappedType mapped
                && !ops.generics.isGenericMapped(mapped)
                && ops.generics.isGenericIndex(access.index)
                && mapped.declared.optional() != Change.REMOVE
                && mapped.declared.name() == null;
    }

    /** The template at a key that may be abstract. */
    public Type valueAt(MappedType type, Type key) {
        Type value = templateFor(type, key);
        boolean optional;
        if (ops.generics.isGeneric(type)) {
            optional = optionality(modifiersSource(type)) > 0;
        } else {
            Type keys = ops.constraints.base(key);
            optional = keys != null
                    && ops.structure.properties(type).stream()
                            .anyMatch(property -> property.isOptional()
                                    && ops.judge.isAssignable(ops.keys.publicKey(property), keys));
        }
        return optional ? ops.unions.orMissing(value) : value;
    }

    /** 1 if it makes properties optional, -1 if it makes them required, and 0 if it leaves them. */
    public int optionality(Type type) {
        if (type instanceof MappedType mapped) {
            Change change = mapped.declared.optional();
            return change == Change.ADD ? 1 : change == Change.REMOVE ? -1 : optionality(modifiersSource(mapped));
        }
        if (!(type instanceof IntersectionType parts)) return 0;
        int first = optionality(parts.members[0]);
        return parts.allMembers(part -> optionality(part) == first) ? first : 0;
    }

    /** The keys, after renaming, that it has for the constraint of an abstract source. */
    public Type apparentKeys(MappedType type) {
        List<Type> names = new ArrayList<>();
        forEachKey(type, key -> names.add(Objects.requireNonNullElse(nameFor(type, key), key)));
        return ops.unions.of(names);
    }
}
