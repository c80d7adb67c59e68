package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Memo;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.model.UnionType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The properties and index signatures that a union or intersection has through its members. */
final class CompositeMembers {
    private record Lookup(Type type, String name, boolean withLibrary) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Lookup that
                    && type == that.type
                    && withLibrary == that.withLibrary
                    && name.equals(that.name);
        }

        @Override
        public int hashCode() {
            return type.id * 0x9E3779B1 + name.hashCode() + (withLibrary ? 1 : 0);
        }
    }

    private final Operators ops;
    private final Types types;
    private final CompositeSignatures signatures;
    private final Table<Lookup, Optional<Property>> found;
    private final Table<Type, List<Property>> listed;

    CompositeMembers(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.signatures = new CompositeSignatures(ops, types);
        this.found = types.journal.table();
        this.listed = types.journal.table();
    }

    List<Property> properties(CompositeType type) {
        return listed.computeIfAbsent(type, key -> {
            Map<String, Property> all = new LinkedHashMap<>();
            for (Type member : type.members) {
                for (Property candidate : ops.structure.properties(member)) {
                    Property property =
                            all.containsKey(candidate.name) ? null : property(type, candidate.name, type.is(UNION));
                    if (property != null && !property.has(Property.PARTIAL)) all.put(candidate.name, property);
                }
                // A member with no index signature already names all that the union can have.
                if (type.is(UNION) && ops.structure.indexes(member).isEmpty()) break;
            }
            return new ArrayList<>(all.values());
        });
    }

    @Nullable
    Property conflict(IntersectionType type) {
        Set<String> seen = new HashSet<>();
        for (Type member : type.members) {
            List<Property> properties = ops.structure.properties(member);
            types.budget().spend(properties.size() / 4);
            for (Property candidate : properties) {
                Property shared = seen.add(candidate.name) ? null : property(type, candidate.name, false);
                if (shared == null) continue;
                if (shared.has(Property.CONFLICTING)) return shared;
                if (!shared.isOptional()
                        && shared.has(Property.DISCRIMINATING)
                        && shared.type().is(NEVER)
                        && !hasNeverPart(type, shared.name)) return shared;
            }
        }
        return null;
    }

    private boolean hasNeverPart(IntersectionType type, String name) {
        return type.anyMember(member -> ops.structure.propertyType(member, name) == types.never);
    }

    @Nullable
    Property property(CompositeType type, String name, boolean withLibrary) {
        return found.computeIfAbsent(
                        new Lookup(type, name, withLibrary),
                        key -> Optional.ofNullable(combine(type, name, withLibrary)))
                .orElse(null);
    }

    private @Nullable Property combine(CompositeType type, String name, boolean withLibrary) {
        Property tag = type instanceof UnionType wide && withLibrary ? ops.unions.subsets.tag(wide, name) : null;
        if (tag != null) return tag;
        boolean union = type.is(UNION);
        Set<Property> parts = new LinkedHashSet<>();
        List<Type> fromIndexes = new ArrayList<>();
        int flags = 0;
        types.budget().spend(type.members.length);
        for (Type member : type.members) {
            Type apparent = ops.constraints.apparent(member);
            if (apparent == types.error || apparent.is(NEVER)) continue;
            Property property = ops.structure.property(apparent, name, withLibrary);
            if (property != null) parts.add(property);
            else if (union) flags |= addAbsent(apparent, name, fromIndexes);
        }
        if (parts.isEmpty()) return null;
        Property first = parts.iterator().next();
        if (parts.size() == 1 && flags == 0) return first;
        int inAny = 0;
        int inAll = -1;
        boolean oneDeclaration = true;
        for (Property part : parts) {
            inAny |= part.flags;
            inAll &= part.flags;
            oneDeclaration &= part.site == first.site;
        }
        if (union && (inAny & Property.HIDDEN) != 0 && (flags != 0 || !oneDeclaration)) return null;
        int loosening = Property.OPTIONAL | Property.READONLY;
        flags |= ((union ? inAny : inAll) & loosening)
                | (inAny & Property.PRIVATE)
                | (inAll
                        & (Property.PROTECTED
                                | Property.METHOD
                                | Property.STATIC
                                | Property.ABSTRACT_MEMBER
                                | Property.GETTER
                                | Property.SETTER));
        if (!union
                && (inAny & Property.PRIVATE) != 0
                && parts.stream()
                                .map(part -> part.site)
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        > 1) flags |= Property.CONFLICTING;
        List<Type> reads = new ArrayList<>();
        for (Property part : parts) reads.add(part.type());
        if (discriminates(reads)) flags |= Property.DISCRIMINATING;
        reads.addAll(fromIndexes);
        Lazy<Type> write = parts.stream().allMatch(part -> part.write == null)
                ? null
                : types.journal.lazy(
                        () -> join(parts.stream().map(Property::writeType).toList(), union));
        return new Property(
                name, flags, first.site, first.owner, first.key, types.journal.lazy(() -> join(reads, union)), write);
    }

    private Type join(List<Type> parts, boolean union) {
        return union ? ops.unions.of(parts) : ops.intersections.of(parts);
    }

    private static boolean discriminates(List<Type> parts) {
        boolean differ = false;
        boolean literal = false;
        for (Type part : parts) {
            differ |= part != parts.get(0);
            literal |= Widening.isLiteralLike(part) || Templates.isPattern(part);
        }
        return differ && literal;
    }

    /** Notes what a member of a union gives for a property that it lacks, and returns the flags for that. */
    private int addAbsent(Type member, String name, List<Type> values) {
        IndexSignature index =
                name.startsWith(String.valueOf(Property.SPECIAL)) ? null : ops.structure.indexForName(member, name);
        if (index != null) {
            values.add(
                    member instanceof ReferenceType tuple && tuple.isTuple()
                            ? Objects.requireNonNullElse(ops.tuples.restOf(tuple), types.undefined)
                            : index.value());
            return Property.PARTIAL_FOR_WRITING | (index.readonly() ? Property.READONLY : 0);
        }
        if (!member.has(Traits.OBJECT_LITERAL) || member.has(Traits.SPREAD)) return Property.PARTIAL;
        values.add(types.undefined);
        return Property.PARTIAL_FOR_WRITING;
    }

    Members signaturesAndIndexes(CompositeType type) {
        Members known = type.recall(Memo.MEMBERS);
        if (known != null) return known;
        types.budget().spend(type.members.length);
        List<IndexSignature> indexes = type.is(UNION) ? sharedIndexes(type.members) : allIndexes(type.members);
        return types.remember(
                type,
                Memo.MEMBERS,
                new Members(List.of(), signatures.of(type, false), signatures.of(type, true), indexes));
    }

    /** The index signatures that all the types have, each with the union of their values. */
    List<IndexSignature> sharedIndexes(Type[] members) {
        List<IndexSignature> shared = new ArrayList<>();
        for (IndexSignature first : ops.structure.indexes(members[0])) {
            List<Type> values = new ArrayList<>();
            boolean readonly = false;
            for (Type member : members) {
                IndexSignature index = ops.structure.index(member, first.key());
                if (index == null) break;
                values.add(index.value());
                readonly |= index.readonly();
            }
            if (values.size() == members.length)
                shared.add(new IndexSignature(first.key(), ops.unions.of(values), readonly, null));
        }
        return shared;
    }

    private List<IndexSignature> allIndexes(Type[] members) {
        List<IndexSignature> all = new ArrayList<>();
        for (Type member : members)
            for (IndexSignature index : ops.structure.indexes(member)) mergeIndex(all, index, false);
        return all;
    }

    void mergeIndex(List<IndexSignature> indexes, IndexSignature added, boolean union) {
        IndexSignature before = Structure.find(indexes, added.key());
        if (before == null) {
            indexes.add(added);
            return;
        }
        boolean readonly = union ? before.readonly() || added.readonly() : before.readonly() && added.readonly();
        indexes.set(
                indexes.indexOf(before),
                new IndexSignature(added.key(), join(List.of(before.value(), added.value()), union), readonly, null));
    }
}
