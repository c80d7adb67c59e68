package dev.tenon.types.inference;

import dev.tenon.types.model.Element;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Key;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Recursion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the {@code T} that a mapped type over {@code keyof T} would turn into a given object. */
final class ReverseMapper {
    private static final int EXPANSIONS_FOLLOWED = 2;

    private final Inference inference;
    private final Operators ops;
    private final Types types;
    private final Table<Key, Optional<Type>> objects;
    private final Table<Key, Type> values;
    private final List<Type> sources = new ArrayList<>();
    private final List<Type> targets = new ArrayList<>();

    ReverseMapper(Inference inference, Operators ops) {
        this.inference = inference;
        this.ops = ops;
        this.types = ops.types;
        this.objects = types.journal.table();
        this.values = types.journal.table();
    }

    @Nullable
    Type unmap(Type source, MappedType target, KeyofType keys) {
        return objects.computeIfAbsent(
                        Key.of("", source, target, keys), key -> Optional.ofNullable(build(source, target, keys)))
                .orElse(null);
    }

    private @Nullable Type build(Type source, MappedType target, KeyofType keys) {
        if (ops.structure.index(source, types.string) == null
                && (ops.structure.properties(source).isEmpty() || !saysSomething(source))) return null;
        if (source instanceof ReferenceType sequence && ops.tuples.isArrayOrTuple(source)) {
            Type[] elements = Arrays.stream(sequence.arguments())
                    .map(element -> value(element, target, keys))
                    .toArray(Type[]::new);
            TupleShape shape = ops.tuples.shapeOf(sequence);
            if (target.declared.optional() != MappedType.Change.ADD) return ops.tuples.tuple(shape, elements);
            List<Element> roles = shape.elements.stream()
                    .map(role -> role == Element.OPTIONAL ? Element.REQUIRED : role)
                    .toList();
            return ops.tuples.tuple(new TupleShape(roles, shape.labels, shape.readonly, false), elements);
        }
        int traits = inference.relation.isClosed(source) ? Traits.CLOSED : 0;
        return types.shape(
                target.site,
                traits,
                source.has(Traits.VARIABLE) ? null : types.noParameters,
                null,
                types.lazyMembers(() -> members(source, target, keys)));
    }

    /** An argument whose functions are not checked yet may still have other parts to infer from. */
    private boolean saysSomething(Type type) {
        if (!type.has(Traits.NON_INFERRABLE)) return true;
        if (type instanceof ReferenceType tuple && tuple.isTuple())
            return Arrays.stream(tuple.arguments()).anyMatch(this::saysSomething);
        return type.has(Traits.OBJECT_LITERAL)
                && ops.structure.properties(type).stream().anyMatch(property -> saysSomething(property.type()));
    }

    private Members members(Type source, MappedType target, KeyofType keys) {
        int kept = (target.declared.optional() == MappedType.Change.ADD ? 0 : Property.OPTIONAL)
                | (target.declared.readonly() == MappedType.Change.ADD ? 0 : Property.READONLY);
        Type limit = otherKeys(target, keys);
        List<Property> properties = new ArrayList<>();
        for (Property property : ops.structure.properties(source)) {
            if (limit != null && !ops.judge.isAssignable(ops.keys.publicKey(property), limit)) continue;
            Lazy<Type> type = types.journal.lazy(() -> value(property.type(), target, keys), () -> types.unknown);
            properties.add(
                    new Property(property.name, property.flags & kept, property.site, null, property.key, type, null));
        }
        IndexSignature index = ops.structure.index(source, types.string);
        return Members.ofProperties(
                properties,
                index == null
                        ? List.of()
                        : List.of(new IndexSignature(
                                types.string,
                                value(index.value(), target, keys),
                                index.readonly() && (kept & Property.READONLY) != 0,
                                null)));
    }

    /** {@code K}, where the keys are {@code keyof T & K}. */
    private @Nullable Type otherKeys(MappedType target, KeyofType keys) {
        List<Type> limits = new ArrayList<>();
        for (Type member : ops.mapped.keys(target).alternatives()) {
            if (!(member instanceof IntersectionType parts)) return null;
            limits.add(ops.intersections.of(
                    Arrays.stream(parts.members).filter(part -> part != keys).toList()));
        }
        return ops.unions.of(limits);
    }

    private Type value(Type source, MappedType target, KeyofType keys) {
        return values.computeIfAbsent(Key.of("", source, target, keys), key -> {
            sources.add(source);
            targets.add(target);
            try {
                if (Recursion.isExpanding(ops, source, sources, EXPANSIONS_FOLLOWED)
                        && Recursion.isExpanding(ops, target, targets, EXPANSIONS_FOLLOWED)) return types.unknown;
                Candidates slot = new Candidates(ops.indexed.of(keys.operand, target.parameter));
                Type template = ops.mapped.template(target);
                new Matcher(inference, new Candidates[] {slot}, template, Priority.DIRECT).match(source, template);
                return ops.widening.of(Objects.requireNonNullElse(inference.chooser.joined(slot), types.unknown));
            } finally {
                sources.remove(sources.size() - 1);
                targets.remove(targets.size() - 1);
            }
        });
    }
}
