package dev.tenon.luanext.gradual;

import dev.tenon.luanext.annotation.DocType;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.outline.Definition;
import dev.tenon.luanext.outline.Place;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A class of the workspace, to which several files may add. The site of its type holds this. */
public final class LuaClass {
    private final Typing typing;
    private final List<Declarations.Found<Tag.ClassDeclaration>> parts;
    private final Blueprint blueprint;
    private final TypeScope scope;
    private @Nullable List<Type> parents;

    LuaClass(Typing typing, List<Declarations.Found<Tag.ClassDeclaration>> parts) {
        this.typing = typing;
        this.parts = parts;
        Declarations.Found<Tag.ClassDeclaration> first = parts.stream()
                .filter(part -> !part.tag().generics().isEmpty())
                .findFirst()
                .orElse(parts.get(0));
        TypeParameter[] parameters =
                typing.written.parameters(first.file(), first.tag().generics());
        blueprint = typing.types.blueprint(
                new Site(first.tag().name(), first.file().span(first.tag()), this),
                false,
                parameters,
                0,
                false,
                this::members,
                () -> parents().stream()
                        .filter(parent -> parent.is(Kinds.OBJECT | Kinds.ANY))
                        .toList());
        scope = TypeScope.of(parameters, () -> blueprint().type());
    }

    public static @Nullable LuaClass of(Type type) {
        return type instanceof ReferenceType reference && reference.blueprint.site.declaration instanceof LuaClass found
                ? found
                : null;
    }

    public String name() {
        return blueprint.site.name;
    }

    Blueprint blueprint() {
        return blueprint;
    }

    /** With {@code any} for each type parameter. */
    public Type type() {
        return type(List.of());
    }

    Type type(List<Type> given) {
        Type[] arguments = new Type[blueprint.parameters.length];
        Arrays.setAll(arguments, i -> i < given.size() ? given.get(i) : typing.types.any);
        return typing.types.reference(blueprint, arguments);
    }

    /** Whether only {@code @field} can give it data. */
    public boolean isExact() {
        return has("exact");
    }

    /** Whether the fields that it inherits are all optional. */
    public boolean isPartial() {
        return has("partial");
    }

    private boolean has(String attribute) {
        return parts.stream().anyMatch(part -> part.tag().attributes().contains(attribute));
    }

    /** Whether a function is defined in its table with a colon. */
    public boolean hasMethods() {
        for (Property member : blueprint.ownMembers().properties) {
            Signature only =
                    member.has(Property.HAS_DEFAULT) ? typing.ops.structure.onlySignature(member.type(), false) : null;
            if (only != null
                    && !only.parameters.isEmpty()
                    && only.parameters.get(0).name().equals("self")) return true;
        }
        return false;
    }

    /** One that would make a cycle is left out. */
    List<Type> parents() {
        if (parents != null) return parents;
        parents = List.of();
        List<Type> found = new ArrayList<>(1);
        for (Declarations.Found<Tag.ClassDeclaration> part : parts) {
            for (DocType written : part.tag().parents()) {
                Type parent = typing.written.of(part.file(), written, scope);
                LuaClass other = of(parent);
                if (!found.contains(parent) && (other == null || !other.derivesFrom(this))) found.add(parent);
            }
        }
        parents = found;
        return found;
    }

    /** Whether this is the other, or extends it at any distance. */
    public boolean derivesFrom(LuaClass ancestor) {
        return this == ancestor || hasAncestor(parent -> of(parent) == ancestor);
    }

    boolean hasAncestor(Predicate<Type> test) {
        if (parts.size() == 1 && parts.get(0).tag().parents().isEmpty()) return false;
        typing.types.budget().enter();
        Deque<Type> pending = new ArrayDeque<>(parents());
        Set<Type> seen = new HashSet<>();
        boolean found = false;
        while (!found && !pending.isEmpty()) {
            typing.types.budget().spend();
            Type next = pending.pop();
            LuaClass parent = of(next);
            found = test.test(next);
            if (parent != null && seen.add(next)) pending.addAll(parent.parents());
        }
        typing.types.budget().leave();
        return found;
    }

    /** The result of a metamethod, or null if none is declared for the operand. */
    @Nullable
    Type operator(String name, @Nullable Type operand) {
        for (Declarations.Found<Tag.ClassDeclaration> part : parts) {
            for (Tag.Operator operator : part.tag().operators()) {
                DocType wanted = operator.operand();
                if (operator.name().equals(name)
                        && (operand == null
                                || wanted == null
                                || typing.tolerance.accepts(operand, typing.written.of(part.file(), wanted))))
                    return typing.written.of(part.file(), operator.result());
            }
        }
        return null;
    }

    private Members members() {
        Map<String, Property> properties = new LinkedHashMap<>();
        List<IndexSignature> indexes = new ArrayList<>(0);
        List<Signature> calls = new ArrayList<>(0);
        List<Place> tables = new ArrayList<>(1);
        List<Place> instances = new ArrayList<>(0);
        for (Declarations.Found<Tag.ClassDeclaration> part : parts) {
            LuaFile file = part.file();
            for (Tag.Field field : part.tag().fields())
                typing.written.addField(file, field, scope, this, properties, indexes);
            for (DocType.Function call : part.tag().calls())
                calls.add(typing.written.signature(file, call, scope).build());
            Definition table = file.outline.tableOf(part.tag());
            if (table == null) continue;
            tables.addAll(typing.places.partsOf(table));
            Place own = file.outline.placeOf(table.target(), file.outline.globals());
            if (own != null) instances.addAll(own.instances());
        }
        addAssigned(tables, properties);
        addAssigned(instances, properties);
        return new Members(new ArrayList<>(properties.values()), calls, List.of(), indexes);
    }

    /** Assigning to an inherited field does not declare it anew, as defining a method does. */
    private void addAssigned(List<Place> tables, Map<String, Property> properties) {
        if (tables.isEmpty()) return;
        Place.merged(tables, typing.types.budget()).fields().forEach((name, place) -> {
            if (properties.containsKey(name) || !Places.isDefined(place)) return;
            boolean redeclares = place.definitions().stream()
                    .anyMatch(each -> each.isAnnotated() || each.value() instanceof Expr.Function);
            if (redeclares || !inheritsAnnotated(name)) properties.put(name, typing.places.property(name, place, this));
        });
    }

    private boolean inheritsAnnotated(String name) {
        for (Type parent : parents()) {
            FieldFacts inherited = FieldFacts.of(typing.ops.structure.property(parent, name));
            if (inherited != null && inherited.annotated()) return true;
        }
        return false;
    }
}
