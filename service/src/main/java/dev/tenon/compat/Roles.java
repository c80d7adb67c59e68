package dev.tenon.compat;

import dev.tenon.compat.proof.Limited;
import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells who ordinarily makes the values of each type of the earlier version, from the direction in which its functions,
 * classes and constants pass them. A type that travels both ways is the library's if it has behaviour, and the
 * consumer's if it is a set of options or a callback.
 */
final class Roles {
    private static final Pattern OPTIONS_NAME = Pattern.compile(
            "(?:Options?|Opts|Config|Configuration|Settings|Props|Params|Init|Attributes|Defaults|Args)(?:Base)?$");
    /** What a library makes of the options that it was given. */
    private static final Pattern DERIVED_NAME =
            Pattern.compile("(?:Normali[sz]ed|Resolved|Defaulted|Parsed|Internal)[A-Z]");

    /** Nobody writes out an object with more required members, if the library offers one. */
    private static final int MOST_WRITTEN_OUT = 8;

    private static final int MOST_NESTED = 8;

    private record Visit(Type type, Use use, boolean ordinary, int level) {}

    private final Uses uses;
    private final Operators ops;
    private final Set<Object> received = new HashSet<>();
    private final Set<Object> supplied = new HashSet<>();
    private final Set<Object> mentioned = new HashSet<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private final Deque<Visit> pending = new ArrayDeque<>();
    /** Those that go against the nature of their type, and count only if it does not also travel the other way. */
    private final Deque<Visit> postponed = new ArrayDeque<>();

    Roles(Uses uses, Collection<Export> exports) {
        this.uses = uses;
        this.ops = uses.ops;
        for (Export export : exports) {
            if (export.value() != null) pending.add(new Visit(export.value(), Use.RECEIVE, true, 0));
        }
        spread();
        // Of a type that no value leads to, either use may be the intended one.
        for (Export export : exports) {
            NamedType type = export.type();
            if (type == null || mentioned.contains(keyOf(type.type()))) continue;
            for (Use use : Use.values()) pending.add(new Visit(type.type(), use, true, 0));
        }
        spread();
    }

    /** Why few use the members of a type so, or null if that is ordinary. */
    @Nullable
    Rarity ofMembers(Type type, Use use) {
        if (!uses.isPlainObject(type)) return null;
        Object key = keyOf(type);
        if (use == Use.SUPPLY) return received.contains(key) && hasBehaviour(type) ? Rarity.HANDMADE : null;
        return (supplied.contains(key) || (key instanceof Site && !received.contains(key))) && isInput(type)
                ? Rarity.READ_BACK
                : null;
    }

    /** The same for a consumer that names an exported type to make or take a value of it. */
    @Nullable
    Rarity ofExport(Type type, Use use) {
        if (!type.is(Kinds.STRUCTURED) || uses.namedType(type) == null) return null;
        Object key = keyOf(type);
        if (use == Use.SUPPLY)
            return supplied.contains(key) || (!received.contains(key) && uses.isPlainObject(type) && isInput(type))
                    ? null
                    : Rarity.HANDMADE;
        return supplied.contains(key) && !received.contains(key) ? Rarity.READ_BACK : null;
    }

    private Object keyOf(Type type) {
        Instance named = type.has(Traits.CLASS_OBJECT) ? null : uses.namedType(type);
        return named == null ? type : named.site();
    }

    private boolean isInput(Type instance) {
        Type type = asDeclared(instance);
        if (type instanceof ReferenceType reference && reference.blueprint.isClass) return false;
        List<Property> members = ops.structure.properties(type);
        if (ops.structure.hasSignatures(type)) return members.stream().allMatch(Property::isOptional);
        if (isNamedAsDerived(type)) return false;
        if (keyOf(type) instanceof Site site && OPTIONS_NAME.matcher(site.name).find()) return true;
        return !members.isEmpty()
                && 3 * members.stream().filter(Property::isOptional).count() >= 2L * members.size();
    }

    private boolean isNamedAsDerived(Type type) {
        return keyOf(type) instanceof Site site
                && DERIVED_NAME.matcher(site.name).lookingAt();
    }

    /** Members have the same names and modifiers in every instance, and making one can cost much. */
    private static Type asDeclared(Type type) {
        return type instanceof ReferenceType reference ? reference.blueprint.type() : type;
    }

    private boolean hasBehaviour(Type instance) {
        Type type = asDeclared(instance);
        if (isInput(type)) return false;
        List<Property> required = ops.structure.properties(type).stream()
                .filter(member -> !member.isOptional())
                .toList();
        return required.size() > MOST_WRITTEN_OUT
                || isNamedAsDerived(type)
                || ops.structure.hasSignatures(type)
                || required.stream()
                        .anyMatch(member -> member.has(Property.METHOD)
                                || member.hasSpecialName()
                                || uses.scope.isInternal(member.name, null)
                                || ops.structure.hasSignatures(member.type()));
    }

    private void spread() {
        while (!pending.isEmpty() || !postponed.isEmpty()) {
            boolean late = pending.isEmpty();
            Visit visit = (late ? postponed : pending).remove();
            ops.types.budget().spend();
            Limited.attempt(ops.types.budget(), () -> take(visit, late));
        }
    }

    /** Says whether it was entered. */
    private boolean take(Visit visit, boolean late) {
        Type type = uses.plain(visit.type);
        if (!type.is(Kinds.STRUCTURED | Kinds.ABSTRACT) || visit.level > MOST_NESTED) return false;
        boolean ordinary = visit.ordinary && !(late && ofMembers(type, visit.use) != null);
        boolean waits = !late
                && ordinary
                && isOwn(type)
                && uses.isPlainObject(type)
                && (visit.use == Use.SUPPLY ? hasBehaviour(type) : isInput(type));
        if (waits) postponed.add(visit);
        else enter(new Visit(type, visit.use, ordinary, visit.level));
        return !waits;
    }

    private boolean isOwn(Type type) {
        return !(type instanceof ReferenceType reference)
                || !uses.scope.declarations.isInDependency(reference.blueprint.site);
    }

    private void enter(Visit visit) {
        Type type = visit.type;
        Object key = keyOf(type);
        mentioned.add(key);
        if (visit.ordinary) (visit.use == Use.RECEIVE ? received : supplied).add(key);
        if (!seen.add(List.of(type, visit.use, visit.ordinary))) return;
        ops.types.budget().retain(100);
        Instance named = uses.namedType(type);
        if (named == null) {
            addParts(visit);
            return;
        }
        Type declared = named.apply().apply(Type.copyOf(named.parameters()));
        if (declared != type) for (Type argument : named.arguments()) add(visit, argument, visit.use, true);
        boolean passedBack =
                visit.use == Use.SUPPLY && type instanceof ReferenceType instance && instance.blueprint.isClass;
        if (!passedBack && isOwn(type) && seen.add(List.of(key, visit.use, visit.ordinary, "declared")))
            addParts(new Visit(declared, visit.use, visit.ordinary, 0));
    }

    private void add(Visit from, @Nullable Type part, Use use, boolean ordinary) {
        if (part != null && part.is(Kinds.STRUCTURED | Kinds.ABSTRACT))
            pending.add(new Visit(part, use, from.ordinary && ordinary, from.level + 1));
    }

    private void addParts(Visit visit) {
        Type type = visit.type;
        Use use = visit.use;
        if (type.alias != null && uses.scope.isStandard(type.alias.declared().site)) {
            for (Type argument : type.alias.arguments()) add(visit, argument, use, true);
        } else if (type instanceof CompositeType composite) {
            Type[] parts = type instanceof UnionType union && union.written != null ? union.written : composite.members;
            for (Type part : parts) add(visit, part, use, true);
        } else if (type instanceof TypeParameter parameter) {
            add(visit, parameter.declaredConstraint(), use, true);
            add(visit, parameter.defaultType(), use, true);
        } else if (type instanceof ConditionalType conditional) {
            add(visit, conditional.declared.whenTrue().get(), use, true);
            add(visit, conditional.declared.whenFalse().get(), use, true);
        } else if (type instanceof IndexedType access) {
            add(visit, access.object, use, false);
            add(visit, ops.constraints.baseOrSelf(type), use, true);
        } else if (type instanceof KeyofType keys) {
            add(visit, keys.operand, use, false);
        } else if (type instanceof MappedType mapped && ops.generics.isGenericMapped(type)) {
            add(visit, mapped.declared.template().get(), use, true);
        } else if (uses.isPlainObject(type)) {
            addMembers(visit);
        } else if (type instanceof ReferenceType reference) {
            for (Type argument : reference.arguments()) add(visit, argument, use, true);
        }
    }

    private void addMembers(Visit visit) {
        Members members = ops.structure.members((ObjectType) visit.type);
        for (Property member : members.properties) {
            if (member.has(Property.PRIVATE) || uses.scope.isStandard(member.site)) continue;
            if (member.site != null && uses.scope.declarations.isInDependency(member.site)) continue;
            add(
                    visit,
                    member.type(),
                    visit.use,
                    !member.has(Property.PROTECTED) && !uses.scope.isInternal(member.displayName(), member.site));
        }
        for (IndexSignature index : members.indexes) add(visit, index.value(), visit.use, true);
        for (List<Signature> signatures : List.of(members.calls, members.constructors)) {
            for (Signature signature : signatures) {
                for (Parameter parameter : signature.parameters)
                    add(visit, parameter.type(), visit.use.flipped(), true);
                add(visit, signature.resultType(), visit.use, true);
                TypePredicate guard = signature.typePredicate();
                if (guard != null) add(visit, guard.type(), visit.use, true);
            }
        }
    }
}
