package dev.tenon.compat;

import dev.tenon.compat.proof.Limited;
import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Operators;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells the types that are too large to hand to the relation. It knows nothing of versions, so it would take two copies
 * of one family of generic classes apart to the last method.
 */
final class TypeSize {
    private static final int MOST_PARTS = 150;

    private final Operators ops;
    private final Scope scope;
    private final Map<Type, Boolean> large = new HashMap<>();
    private final Map<Type, Boolean> largeWithConstraints = new HashMap<>();

    TypeSize(Operators ops, Scope scope) {
        this.ops = ops;
        this.scope = scope;
    }

    /** Type parameters count by their constraints only where those would be looked at. */
    boolean isLarge(Type type, boolean withConstraints) {
        Map<Type, Boolean> known = withConstraints ? largeWithConstraints : large;
        Boolean answer = known.get(type);
        if (answer == null) {
            answer = !Boolean.FALSE.equals(Limited.attempt(ops.types.budget(), () -> measure(type, withConstraints)));
            known.put(type, answer);
        }
        return answer;
    }

    private boolean measure(Type type, boolean withConstraints) {
        Set<Type> seen = new HashSet<>();
        Deque<Type> pending = new ArrayDeque<>(List.of(type));
        while (!pending.isEmpty()) {
            Type next = pending.pop();
            ops.types.budget().spend();
            if (!next.is(Kinds.STRUCTURED | Kinds.ABSTRACT) || !seen.add(next)) continue;
            if (seen.size() > MOST_PARTS || large.getOrDefault(next, false)) return true;
            Type bound =
                    withConstraints && next instanceof TypeParameter parameter ? parameter.declaredConstraint() : null;
            if (bound != null) pending.add(bound);
            addParts(next, pending);
        }
        return false;
    }

    private void addParts(Type type, Deque<Type> parts) {
        if (type instanceof CompositeType composite) Collections.addAll(parts, composite.members);
        else if (type instanceof IndexedType access) Collections.addAll(parts, access.object, access.index);
        else if (type instanceof SubstitutionType known) parts.add(known.base);
        else if (type instanceof ConditionalType conditional)
            Collections.addAll(
                    parts,
                    conditional.check,
                    conditional.bound,
                    conditional.declared.whenTrue().get(),
                    conditional.declared.whenFalse().get());
        else if (type instanceof MappedType mapped && ops.generics.isGenericMapped(type)) {
            parts.add(mapped.declared.template().get());
            Collections.addAll(parts, mapped.scopeArguments());
        } else if (type instanceof ReferenceType reference
                && (ops.tuples.isArrayOrTuple(type) || scope.isStandard(type.site)))
            Collections.addAll(parts, reference.arguments());
        else if (type instanceof ReferenceType reference && reference != reference.blueprint.type()) {
            // The declaration says as much as its instance, which would first have to be made.
            parts.add(reference.blueprint.type());
            Collections.addAll(parts, reference.arguments());
        } else if (type instanceof ShapeType shape && shape.original != null) {
            parts.add(shape.original);
            Collections.addAll(parts, shape.scopeArguments());
        } else if (type instanceof ObjectType object) {
            Members members = ops.structure.members(object);
            for (Property property : members.properties) parts.add(property.type());
            for (IndexSignature index : members.indexes) parts.add(index.value());
            for (Signature call : members.calls) {
                for (Parameter parameter : call.parameters) parts.add(parameter.type());
                parts.add(call.resultType());
            }
        }
    }
}
