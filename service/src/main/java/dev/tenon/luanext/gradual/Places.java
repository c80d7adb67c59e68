package dev.tenon.luanext.gradual;

import dev.tenon.luanext.annotation.DocComment;
import dev.tenon.luanext.annotation.DocType;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.outline.Definition;
import dev.tenon.luanext.outline.Outline;
import dev.tenon.luanext.outline.Place;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.source.Span;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types of globals, of modules, and of tables with all the fields that are assigned to them. */
public final class Places extends Part {
    /** Its fields are the globals that any file assigns. */
    final Place globals;

    private final IdentityHashMap<Place, Lazy<Type>> known = new IdentityHashMap<>();
    private final Map<String, Lazy<Type>> globalTypes = new HashMap<>();

    Places(Typing typing) {
        super(typing);
        List<Place> parts = new ArrayList<>();
        for (LuaFile file : typing.files())
            if (!file.outline.globals().fields().isEmpty()) parts.add(file.outline.globals());
        globals = Place.merged(parts, types.budget());
    }

    /** All that the workspace assigns to a path, or null. */
    public @Nullable Place placeOf(LuaFile file, Expr path) {
        return file.outline.placeOf(path, globals);
    }

    /** Only to assign {@code t.a.b} does not say that {@code t} has an {@code a}, but to define a function there does. */
    static boolean isDefined(Place place) {
        return !place.definitions().isEmpty() || hasFunction(place);
    }

    private static boolean hasFunction(Place place) {
        for (Place field : place.fields().values()) {
            for (Definition definition : field.definitions())
                if (definition.site() instanceof Stmt.Function) return true;
        }
        return false;
    }

    public Type global(String name) {
        return globalTypes
                .computeIfAbsent(
                        name,
                        key -> typing.lazy(
                                () -> resolveGlobal(name),
                                () -> fieldsAlone(globals.fields().get(name))))
                .get();
    }

    /** What a program assigns to a part of its host, as a test does, says nothing of the rest. */
    private Type resolveGlobal(String name) {
        if (name.equals("_G") || name.equals("_ENV")) return table(globals, any);
        Place place = globals.fields().get(name);
        Meaning standard = typing.program.global(name, true);
        boolean isDeclared = place != null
                && place.definitions().stream()
                        .anyMatch(each ->
                                each.isAnnotated() || each.file().annotations().isMeta());
        if (standard != null
                && !isDeclared
                && (!standard.isUntyped()
                        || place == null
                        || place.definitions().isEmpty())) {
            Type type = typing.checker.typeOf(standard);
            return place != null && type.has(Traits.NAMESPACE) ? table(place, type) : type;
        }
        if (place == null || place.definitions().isEmpty()) return any;
        Type type = typeOf(place);
        return type.is(Kinds.ANY) ? fieldsAlone(place) : type;
    }

    private Type fieldsAlone(@Nullable Place place) {
        return place == null || place.fields().isEmpty() ? any : table(place, any);
    }

    /** What {@code require} gives for a file. */
    public Type returnedBy(LuaFile file) {
        if (file.returned == null) {
            file.returned = typing.lazy(() -> {
                List<Type> values = new ArrayList<>(1);
                for (Stmt.Return each :
                        file.bound.body(file.bound.tree().block()).returns()) {
                    if (each.values().isEmpty()) continue;
                    Definition table = file.outline.definitionOf(each.values().get(0));
                    Type annotated = table == null ? null : annotatedType(table);
                    values.add(
                            annotated != null
                                    ? annotated
                                    : typing.expressions.typeOf(
                                            file, each.values().get(0)));
                }
                return typing.expressions.stored(ops.unions.of(values));
            });
        }
        return file.returned.get();
    }

    Type module(LuaFile from, String name) {
        Meaning module = typing.program.resolve(from.bound, name);

        return typing.checker.required(module);
    }

    Type typeOf(Place place) {
        return known.computeIfAbsent(place, key -> typing.lazy(() -> resolve(place), () -> fieldsAlone(place)))
                .get();
    }

    private Type resolve(Place place) {
        List<Definition> all = place.definitions();
        types.budget().spend(all.size());
        for (Definition definition : all)
            if (definition.declaration() != null) return Objects.requireNonNull(annotatedType(definition));
        for (Definition definition : all)
            if (definition.isAnnotated()) return withFields(Objects.requireNonNull(annotatedType(definition)), place);
        boolean isDescribed = all.stream().anyMatch(Places::describesFunction);
        List<Type> values = new ArrayList<>(all.size());
        for (Definition definition : all) {
            if (!isDescribed || definition.value() instanceof Expr.Function) values.add(present(valueOf(definition)));
        }
        Type value = ops.unions.of(values);
        // A setting that starts as false is often switched on with a value of another type.
        return value.regular() == types.falseType ? any : orAny(withFields(ops.widening.literals(value), place));
    }

    private static boolean describesFunction(Definition definition) {
        return definition.value() instanceof Expr.Function && definition.doc().describesFunction();
    }

    /** What an annotation says that a definition holds, or null. */
    public @Nullable Type annotatedType(Definition definition) {
        if (!definition.isAnnotated()) return null;
        LuaFile file = typing.file(definition.file());
        Tag.Declaration declaration = definition.declaration();
        if (declaration instanceof Tag.ClassDeclaration)
            return Objects.requireNonNull(typing.declarations.classNamed(declaration.name()))
                    .type();
        if (declaration != null) return enumTable(definition, declaration);
        DocType written = definition.annotation();
        if (written == null)
            return module(file, Objects.requireNonNull(definition.doc().module()));
        Type type = typing.written.of(file, written);
        // A loop ends when its first variable is nil.
        return definition.site() instanceof Stmt.GenericFor && definition.position() == 0 ? present(type) : type;
    }

    private Type enumTable(Definition definition, Tag.Declaration declaration) {
        LuaFile file = typing.file(definition.file());
        if (Outline.constructorIn(definition.value()) == null) return any;
        return types.shape(
                new Site(declaration.name(), file.span(declaration), declaration),
                Traits.CLOSED | Traits.ENUM_OBJECT,
                types.noParameters,
                null,
                types.lazyMembers(() -> members(Place.merged(partsOf(definition), types.budget()), null)));
    }

    /** The places that have the fields of the table which a definition makes. */
    List<Place> partsOf(Definition definition) {
        LuaFile file = typing.file(definition.file());
        List<Place> parts = new ArrayList<>(2);
        Expr.Table constructor = Outline.constructorIn(definition.value());
        if (constructor != null) parts.add(file.outline.fieldsOf(constructor));
        Place assigned = definition.site() instanceof Stmt ? placeOf(file, definition.target()) : null;
        if (assigned != null) parts.add(assigned);
        // In "Class = M" the fields are those that M is given.
        Place copied = definition.value() instanceof Expr.Name name ? placeOf(file, name) : null;
        for (Definition origin : copied == null ? List.<Definition>of() : copied.definitions()) {
            Expr.Table first = origin.isAnnotated() ? null : Outline.constructorIn(origin.value());
            if (first != null)
                parts.addAll(
                        List.of(typing.file(origin.file()).outline.fieldsOf(first), Objects.requireNonNull(copied)));
        }
        return parts;
    }

    /** The type of the value that a definition's site gives it. */
    public Type valueOf(Definition definition) {
        LuaFile file = typing.file(definition.file());
        if (definition.site() instanceof Stmt.GenericFor loop)
            return typing.calls.iterated(file, loop, definition.position());
        if (definition.site() instanceof Stmt.NumericFor loop) return typing.expressions.counted(file, loop);
        return typing.expressions.valueAt(file, definition.values(), definition.position());
    }

    /** Adds the fields that are assigned through a place to the table that it holds. */
    Type withFields(Type value, @Nullable Place place) {
        if (place == null || place.fields().isEmpty()) return value;
        if (value.is(Kinds.ANY | Kinds.NEVER)) return hasFunction(place) ? table(place, any) : value;
        boolean hasMetatable = place.definitions().stream()
                .anyMatch(each ->
                        !each.isAnnotated() && each.value() instanceof Expr.Call call && Outline.setsMetatable(call));
        return ops.unions.map(value, member -> {
            InferredTable inferred = InferredTable.of(member);
            if (inferred != null)
                return table(inferred.with(Place.merged(List.of(inferred.place(), place), types.budget())));
            if (member.is(Kinds.NON_PRIMITIVE)) return hasFunction(place) ? table(place, any) : member;
            return hasMetatable && lacksField(member, place) ? table(place, member) : member;
        });
    }

    boolean lacksField(Type type, Place place) {
        return place.fields().keySet().stream().anyMatch(name -> ops.structure.property(type, name) == null);
    }

    Type constructor(LuaFile file, Expr.Table table) {
        List<Expr> elements = new ArrayList<>(0);
        types.budget().retain(100L * table.fields().size());
        for (Expr.Field field : table.fields()) if (field.key() == null) elements.add(field.value());
        InferredTable inferred = new InferredTable(
                file.outline.fieldsOf(table),
                null,
                file,
                elements,
                typing.lazy(() -> typing.containers.commonType(file, elements)));
        return table(inferred, file.span(table));
    }

    Type table(Place place, Type inherited) {
        return table(new InferredTable(place, inherited, null, List.of(), Lazy.of(any)));
    }

    Type table(InferredTable table) {
        return table(table, null);
    }

    private Type table(InferredTable table, @Nullable Span span) {
        return types.shape(
                new Site("", span, table),
                Traits.OPEN,
                types.noParameters,
                null,
                types.lazyMembers(() -> members(table.place(), table.inherited())));
    }

    /** What the library or an annotation says of an inherited field holds, whatever is assigned to it. */
    private Members members(Place table, @Nullable Type inherited) {
        List<Property> properties = new ArrayList<>(table.fields().size());
        table.fields().forEach((name, place) -> {
            Property before =
                    inherited == null || inherited.has(Traits.OPEN) ? null : ops.structure.property(inherited, name);
            FieldFacts facts = FieldFacts.of(before);
            if (isDefined(place) && (before == null || (facts != null && !facts.annotated())))
                properties.add(property(name, place, null));
        });
        return Members.ofProperties(properties, List.of());
    }

    Property property(String name, Place place, @Nullable LuaClass owner) {
        Tag.Visibility visibility = Tag.Visibility.PUBLIC;
        boolean deprecated = !place.definitions().isEmpty();
        boolean annotated = false;
        Span span = null;
        for (Definition definition : place.definitions()) {
            if (definition.doc().visibility() != Tag.Visibility.PUBLIC)
                visibility = definition.doc().visibility();
            deprecated &= definition.doc().isDeprecated();
            annotated |= definition.annotation() != null;
            if (span == null
                    || (definition.doc() != DocComment.NONE
                            && place.definitions().get(0).doc() == DocComment.NONE)) span = definition.span();
        }
        types.budget().retain(200);
        Site site = new Site(name, span, new FieldFacts(owner, visibility, deprecated, false, annotated));
        // An instance has what is assigned to its class without being given it.
        return new Property(
                name,
                owner == null ? 0 : Property.HAS_DEFAULT,
                site,
                null,
                null,
                typing.lazy(() -> typeOf(place), () -> fieldsAlone(place)),
                null);
    }
}
