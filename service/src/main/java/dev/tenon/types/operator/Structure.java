package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.INTERSECTION;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Library.Global;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Memo;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.PropertyView;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of any type. */
public final class Structure {
    final CompositeMembers composites;

    private final Operators ops;
    private final Types types;
    private final Table<Blueprint, Lazy<Members>> inherited;
    private final Table<Blueprint, Boolean> abstractBases;

    Structure(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.composites = new CompositeMembers(ops, types);
        this.inherited = types.journal.table();
        this.abstractBases = types.journal.table();
    }

    public Members members(ObjectType type) {
        if (type instanceof ShapeType shape) return shape.members();
        Members known = type.recall(Memo.MEMBERS);
        if (known != null) return known;
        if (type instanceof ReferenceType reference) return ofReference(reference);
        // A mapped type whose keys need its own members sees none.
        types.remember(type, Memo.MEMBERS, Members.EMPTY);
        try {
            known = ops.mapped.members((MappedType) type);
        } finally {
            types.forget(type, Memo.MEMBERS);
        }
        return types.remember(type, Memo.MEMBERS, known);
    }

    private Members ofReference(ReferenceType type) {
        Blueprint blueprint = type.blueprint;
        if (blueprint.parameters.length > 0 && !blueprint.isUnfinished() && extendsAbstract(blueprint))
            return inheritingLate(type);
        Lazy<Members> all = inherited.computeIfAbsent(
                blueprint,
                key -> types.journal.lazy(
                        () -> withInherited(blueprint.ownMembers(), blueprint.bases(), blueprint.thisType()),
                        blueprint::ownMembers));
        Members members = blueprint.isUnfinished() ? blueprint.ownMembers() : all.get();
        TypeParameter self = blueprint.thisType();
        if (self != null || blueprint.parameters.length > 0) {
            Mapper arguments = Mapper.of(blueprint.parameters, type.arguments());
            Type selfType = type.thisArgument == null ? type : type.thisArgument;
            members = ops.instantiator.members(
                    members, self == null ? arguments : Mapper.with(self, selfType, arguments));
        }
        return all.isResolved() ? types.remember(type, Memo.MEMBERS, members) : members;
    }

    /** Whether a base, at any distance, is a type parameter, so that the type arguments decide what is inherited. */
    private boolean extendsAbstract(Blueprint blueprint) {
        Boolean known = abstractBases.get(blueprint);
        if (known != null) return known;
        if (blueprint.isResolvingBases()) return false;
        abstractBases.put(blueprint, false);
        boolean found = false;
        for (Type base : blueprint.bases())
            found |= base instanceof IntersectionType parts
                    ? parts.anyMember(this::isAbstractBase)
                    : isAbstractBase(base);
        return abstractBases.put(blueprint, found);
    }

    private boolean isAbstractBase(Type base) {
        return base.has(Traits.VARIABLE)
                && (base.is(Kinds.ABSTRACT)
                        || (base instanceof ReferenceType reference && extendsAbstract(reference.blueprint)));
    }

    private Members inheritingLate(ReferenceType type) {
        Blueprint blueprint = type.blueprint;
        Type self = type.thisArgument == null ? type : type.thisArgument;
        Mapper arguments = Mapper.of(blueprint.parameters, type.arguments());
        Mapper mapper = blueprint.thisType() == null ? arguments : Mapper.with(blueprint.thisType(), self, arguments);
        Members own = types.remember(type, Memo.MEMBERS, ops.instantiator.members(blueprint.ownMembers(), mapper));
        List<Type> bases = blueprint.bases().stream()
                .map(base -> ops.instantiate(base, mapper))
                .toList();
        return types.remember(type, Memo.MEMBERS, withInherited(own, bases, self));
    }

    private Members withInherited(Members own, List<Type> bases, @Nullable Type self) {
        if (bases.isEmpty()) return own;
        types.budget().enter();
        List<Members> layers = new ArrayList<>(List.of(own));
        List<Signature> calls = new ArrayList<>(own.calls);
        List<Signature> constructors = new ArrayList<>(own.constructors);
        List<IndexSignature> indexes = new ArrayList<>(own.indexes);
        for (Type written : bases) {
            Type base = self == null ? written : withThis(written, self);
            layers.add(asMembers(base));
            calls.addAll(signatures(base, false));
            constructors.addAll(signatures(base, true));
            for (IndexSignature index :
                    base.is(ANY) ? List.of(new IndexSignature(types.string, types.any, false, null)) : indexes(base)) {
                if (find(indexes, index.key()) == null) indexes.add(index);
            }
        }
        types.budget().leave();
        return new Members(PropertyView.layering(types, layers, property -> true), calls, constructors, indexes);
    }

    /** The {@link #properties} of a type, which are not listed if they are a view. */
    public Members asMembers(Type type) {
        return reducedApparent(type) instanceof ObjectType object
                ? members(object)
                : Members.ofProperties(properties(type), List.of());
    }

    /** The type with another meaning of {@code this} in its members. */
    public Type withThis(Type type, Type self) {
        if (type instanceof ReferenceType reference) {
            return reference.thisArgument != null || reference.blueprint.thisType() == null
                    ? type
                    : types.withThis(reference, self);
        }
        if (!(type instanceof IntersectionType parts)) return type;
        return ops.intersections.of(
                Arrays.stream(parts.members).map(part -> withThis(part, self)).toList());
    }

    /** The type without the intersections whose discriminants or private members conflict. */
    public Type reduced(Type type) {
        if (!type.includes(INTERSECTION)) return type;
        Type known = type.recall(Memo.REDUCED);
        if (known != null) return known;
        types.remember(type, Memo.REDUCED, type);
        Type result = type instanceof IntersectionType parts
                ? (composites.conflict(parts) != null ? types.never : type)
                : ops.unions.map(type, this::reduced);
        return types.remember(type, Memo.REDUCED, result);
    }

    public Type reducedApparent(Type type) {
        return reduced(ops.constraints.apparent(reduced(type)));
    }

    /** A union has the properties that all its members have. */
    public List<Property> properties(Type type) {
        Type apparent = reducedApparent(type);
        if (apparent instanceof ObjectType object) return members(object).properties;
        return apparent instanceof CompositeType composite ? composites.properties(composite) : List.of();
    }

    /** Also finds what every object or function has from the library. */
    public @Nullable Property property(Type type, String name) {
        return property(type, name, true);
    }

    public @Nullable Property property(Type type, String name, boolean withLibrary) {
        Type apparent = reducedApparent(type);
        if (apparent instanceof CompositeType composite) {
            Property found = composites.property(composite, name, withLibrary && apparent.is(UNION));
            if (found == null && withLibrary && apparent.is(INTERSECTION))
                found = composites.property(composite, name, true);
            return found == null || found.has(Property.PARTIAL) ? null : found;
        }
        if (!(apparent instanceof ObjectType object)) return null;
        Members members = members(object);
        Property own = members.property(name);
        if (own != null || !withLibrary || !types.dialect.members().areApparent()) return own;
        if (members.hasSignatures() || object == types.uncheckedFunction) {
            Global function = members.calls.isEmpty() && !members.constructors.isEmpty()
                    ? Global.NEWABLE_FUNCTION
                    : Global.CALLABLE_FUNCTION;
            Property shared = members(ops.globals.type(function)).property(name);
            if (shared != null) return shared;
        }
        return members(ops.globals.object()).property(name);
    }

    /** The property of a union even if only some members have it. */
    public @Nullable Property partialProperty(UnionType type, String name) {
        return composites.property(type, name, true);
    }

    public @Nullable Type propertyType(Type type, String name) {
        Property property = property(type, name);
        return property == null ? null : property.type();
    }

    /** The type of a property, or else of the index signature that serves its name, as an optional one. */
    public @Nullable Type propertyOrIndexType(Type type, String name) {
        Property property = property(type, name);
        if (property != null) return property.type();
        IndexSignature index = indexForName(type, name);
        return index == null ? null : ops.unions.orMissing(index.value());
    }

    /** Whether the members of a union can be told apart by this property. */
    public boolean isDiscriminant(Type type, String name) {
        Property property = type instanceof UnionType union ? partialProperty(union, name) : null;
        return property != null && property.has(Property.DISCRIMINATING) && !ops.generics.isGeneric(property.type());
    }

    public List<Signature> signatures(Type type, boolean construct) {
        return signaturesAndIndexes(type).signatures(construct);
    }

    public List<IndexSignature> indexes(Type type) {
        return signaturesAndIndexes(type).indexes;
    }

    public boolean hasSignatures(Type type) {
        return signaturesAndIndexes(type).hasSignatures();
    }

    private Members signaturesAndIndexes(Type type) {
        Type apparent = reducedApparent(type);
        if (apparent instanceof ObjectType object) return members(object);
        return apparent instanceof CompositeType composite ? composites.signaturesAndIndexes(composite) : Members.EMPTY;
    }

    /** The one signature of a type that has nothing else, or null. */
    public @Nullable Signature onlySignature(Type type, boolean construct) {
        if (!(type instanceof ObjectType object)) return null;
        Members members = members(object);
        boolean alone = members.properties.isEmpty()
                && members.indexes.isEmpty()
                && members.signatures(!construct).isEmpty();
        return alone && members.signatures(construct).size() == 1
                ? members.signatures(construct).get(0)
                : null;
    }

    /** The index signature with exactly this key. */
    public @Nullable IndexSignature index(Type type, Type key) {
        return find(indexes(type), key);
    }

    public @Nullable Type indexValue(Type type, Type key) {
        if (key == types.number && ops.tuples.isArray(type)) return ops.tuples.elementOfArray(type);
        IndexSignature index = index(type, key);
        return index == null ? null : index.value();
    }

    static @Nullable IndexSignature find(List<IndexSignature> indexes, Type key) {
        for (IndexSignature index : indexes) if (index.key() == key) return index;
        return null;
    }

    /** What serves a key: all the index signatures that do, and the string one only if there is no other. */
    public @Nullable IndexSignature applicableIndex(Type type, Type key) {
        List<IndexSignature> all = indexes(type);
        IndexSignature found = null;
        for (IndexSignature index : all) {
            if (index.key() == types.string || !ops.keys.isServedBy(key, index.key())) continue;
            found = found == null
                    ? index
                    : new IndexSignature(
                            types.unknown,
                            ops.intersection(found.value(), index.value()),
                            found.readonly() && index.readonly(),
                            null);
        }
        if (found != null) return found;
        IndexSignature strings = find(all, types.string);
        return strings != null && ops.keys.isServedBy(key, types.string) ? strings : null;
    }

    public @Nullable IndexSignature indexForName(Type type, String name) {
        if (indexes(type).isEmpty()) return null;
        if (!types.dialect.numbers().areStringKeys() && Numerals.isNumericName(name))
            return applicableIndex(type, types.integer);
        return applicableIndex(
                type, name.startsWith(String.valueOf(Property.SPECIAL)) ? types.symbol : types.stringLiteral(name));
    }

    /** Whether it is {@code {}}. This resolves nothing, so it is safe while a type is being built. */
    public boolean isEmptyShape(Type type) {
        return type instanceof ShapeType shape
                && shape.isResolved()
                && shape.members().isEmpty()
                && type != types.uncheckedFunction;
    }

    /** Whether it asks for no member: {@code object}, an empty object type, or a union with one. */
    public boolean isEmptyObject(Type type) {
        if (type instanceof ObjectType object)
            return type != types.uncheckedFunction
                    && !ops.generics.isGenericMapped(type)
                    && members(object).isEmpty();
        if (type instanceof IntersectionType parts) return parts.allMembers(this::isEmptyObject);
        return type instanceof UnionType union ? union.anyMember(this::isEmptyObject) : type.is(NON_PRIMITIVE);
    }

    /** Whether it is an object type whose values are functions. */
    public boolean isFunction(Type type) {
        if (!(type instanceof ObjectType object)) return false;
        if (type == ops.globals.function()) return true;
        Members members = members(object);
        if (!types.dialect.members().areApparent())
            return members.hasSignatures()
                    && members.properties.isEmpty()
                    && members.indexes.isEmpty()
                    && !type.has(Traits.CLASS_OBJECT);
        return members.hasSignatures()
                || (members.property("bind") != null && ops.judge.isSubtype(type, ops.globals.function()));
    }

    /** The property whose types exclude each other in an intersection, which makes it {@code never}; or null. */
    public @Nullable Property conflict(IntersectionType type) {
        return composites.conflict(type);
    }
}
