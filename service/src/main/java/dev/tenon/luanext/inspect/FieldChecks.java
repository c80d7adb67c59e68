package dev.tenon.luanext.inspect;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.gradual.FieldFacts;
import dev.tenon.luanext.gradual.Fields;
import dev.tenon.luanext.gradual.InferredTable;
import dev.tenon.luanext.gradual.LuaClass;
import dev.tenon.luanext.gradual.LuaFile;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.outline.Definition;
import dev.tenon.luanext.outline.Place;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.luanext.values.Fixes;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.source.Span;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks that what is indexed or called is there, and that a field exists and may be used. */
final class FieldChecks extends Check {
    /** What the library has in Lua 5.5, or in LuaJIT if that is built or asked to. */
    private static final Set<String> IN_SOME_BUILDS = Set.of("create", "new", "clear", "pack", "unpack", "searchers");

    /** Those around the code that is being checked. */
    private final Iterable<Expr.Function> functions;

    FieldChecks(Typing typing, LuaFile file, Findings findings, Iterable<Expr.Function> functions) {
        super(typing, file, findings);
        this.functions = functions;
    }

    void variable(Expr.Name name) {
        Place place = file.bound.symbol(name) == null ? typing.places.placeOf(file, name) : null;
        if (place == null
                || place.definitions().isEmpty()
                || !place.definitions().get(0).doc().isDeprecated()) return;
        if (place.definitions().stream().allMatch(each -> each.doc().isDeprecated()))
            deprecated(name, place.definitions().get(0).span());
    }

    private void deprecated(Expr.Name name, @Nullable Span declaration) {
        findings.add(
                Finding.DEPRECATED,
                name,
                () -> declaredAt(
                        findings.describe(Finding.DEPRECATED, name, "'" + name.text() + "' is deprecated"),
                        new Site(name.text(), declaration, null)));
    }

    /** Only strict checks doubt what is no local: a field or a result is usually known to be there from what came before. */
    void requirePresent(Expr value) {
        if (!strict && !(value instanceof Expr.Name name && file.bound.symbol(name) != null)) return;
        Type type = typeOf(value);
        if (type.is(Kinds.ANY) && value instanceof Expr.Name name && typing.variables.isKnownFalsy(file, name))
            findings.add(Finding.NEED_CHECK_NIL, value, quoted(value, "this") + " is nil or false here");
        if (!typing.luaTypes.mayBeNil(type)) return;
        findings.add(Finding.NEED_CHECK_NIL, value, () -> {
            if (type.is(LuaTypes.NIL))
                return findings.describe(Finding.NEED_CHECK_NIL, value, quoted(value, "this") + " is nil here");
            Diagnostic diagnostic = findings.describe(
                            Finding.NEED_CHECK_NIL, value, quoted(value, "this") + " may be nil: it is " + quoted(type))
                    .withWitness("nil");
            return diagnostic.withFix(Fixes.assertion(file.span(value)));
        });
    }

    void read(Expr access, Expr object, Expr.Name name) {
        requirePresent(object);
        Type receiver = ops.unions.without(typeOf(object), LuaTypes.NIL);
        if (receiver.is(Kinds.ANY | Kinds.NEVER)) return;
        Fields.Field field = typing.fields.find(receiver, name.text());
        Property property = field == null ? null : field.property();
        FieldFacts facts = FieldFacts.of(property);
        if (property != null && facts != null) {
            if (facts.deprecated()) deprecated(name, Objects.requireNonNull(property.site).span);
            requireVisible(object, name, property, facts);
        }
        if ((field != null && (property != null || !strict || !isModule(object, receiver)))
                || isAssigned(object, name.text())) return;
        if (mayBeInLibrary(access, receiver, name.text())) return;
        findings.add(
                Finding.UNDEFINED_FIELD,
                name,
                () -> lacks(
                        Finding.UNDEFINED_FIELD,
                        receiver,
                        name,
                        isModule(object, receiver) ? quoted(object, "this module") : describe(object, receiver),
                        ""));
    }

    /** To test for a function of the library is how a program finds out which Lua runs it. */
    private boolean mayBeInLibrary(Expr access, Type receiver, String name) {
        InferredTable extended = InferredTable.of(receiver);
        Type library = extended != null && extended.inherited() != null ? extended.inherited() : receiver;
        return library.has(Traits.NAMESPACE)
                && (file.bound.isTested(access)
                        || (IN_SOME_BUILDS.contains(name) && typing.program.libraryVersion(true) != Target.LUA_51));
    }

    private String describe(Expr object, Type receiver) {
        return receiver.has(Traits.OPEN | Traits.NAMESPACE | Traits.ENUM_OBJECT)
                ? quoted(object, "this table")
                : quoted(ops.widening.literals(receiver));
    }

    /** Whether this is what {@code require} gave: a table with no metatable, all of whose fields its module names. */
    private boolean isModule(Expr object, Type receiver) {
        Symbol holder = object instanceof Expr.Name name ? file.bound.symbol(name) : null;
        Expr value = holder != null && !holder.isAssigned() ? holder.initializer() : object;
        InferredTable table = InferredTable.of(receiver);
        return value instanceof Expr.Call call
                && References.calls(call, "require")
                && table != null
                && table.inherited() == null
                && !table.place().fields().isEmpty()
                && !table.place().takesAnyKey();
    }

    /** Where code assigns a field that the type lacks, that is the fault, and not each read. */
    private boolean isAssigned(Expr object, String name) {
        Place place = typing.places.placeOf(file, object);
        Place field = place == null ? null : place.fields().get(name);
        return field != null && !field.definitions().isEmpty();
    }

    private Diagnostic lacks(Finding kind, Type receiver, Expr.Name name, String owner, String advice) {
        Diagnostic diagnostic = findings.describe(kind, name, owner + " has no field '" + name.text() + "'" + advice);
        if (LuaClass.of(receiver) != null) diagnostic = declaredAt(diagnostic, receiver.site);
        return findings.suggesting(diagnostic, name.text(), () -> typing.fields.names(receiver));
    }

    void write(Expr.Member target) {
        if (strict) requirePresent(target.object());
        Type receiver = ops.unions.without(typeOf(target.object()), LuaTypes.NIL);
        if (!receiver.includes(Kinds.OBJECT) || receiver.has(Traits.OPEN | Traits.NAMESPACE)) return;
        Expr.Name name = target.name();
        Definition definition = Objects.requireNonNull(file.outline.definitionOf(target));
        Fields.Field field = typing.fields.find(receiver, name.text());
        Property property = field == null ? null : field.property();
        FieldFacts facts = FieldFacts.of(property);
        if (property != null && facts != null) requireVisible(target.object(), name, property, facts);
        LuaClass owner = LuaClass.of(receiver);
        boolean breaksExact = owner != null
                && owner.isExact()
                && facts != null
                && !facts.annotated()
                && !name.text().startsWith("__")
                && !(definition.value() instanceof Expr.Function)
                && Objects.requireNonNull(Objects.requireNonNull(property).site).span != null
                && definition.span().equals(Objects.requireNonNull(property.site).span);
        if (!breaksExact
                && (field != null
                        || definition.isAnnotated()
                        || typeOf(target.object()).has(Traits.ENUM_OBJECT))) return;
        findings.add(
                Finding.INJECT_FIELD,
                name,
                () -> lacks(Finding.INJECT_FIELD, receiver, name, quoted(receiver), " to assign to"));
    }

    private void requireVisible(Expr object, Expr.Name name, Property property, FieldFacts facts) {
        Span declaration = Objects.requireNonNull(property.site).span;
        LuaClass owner = facts.owner();
        if (facts.visibility() == Tag.Visibility.PUBLIC || declaration == null) return;
        boolean isOwnFile = declaration.file().equals(file.bound.file());
        String limit;
        if (facts.visibility() == Tag.Visibility.PACKAGE)
            limit = isOwnFile
                    ? null
                    : "may be used only in '" + declaration.file().path() + "'";
        else if (owner == null || isInside(owner, facts.visibility() == Tag.Visibility.PROTECTED, object)) limit = null;
        else
            limit = facts.visibility() == Tag.Visibility.PRIVATE
                    ? "is private to '" + owner.name() + "'"
                    : "is protected: only '" + owner.name() + "' and its subclasses may use it";
        if (limit != null)
            findings.add(
                    Finding.INVISIBLE,
                    name,
                    () -> declaredAt(
                            findings.describe(Finding.INVISIBLE, name, "'" + name.text() + "' " + limit),
                            property.site));
    }

    /** A class's own code is in its functions, and wherever its table is named. */
    private boolean isInside(LuaClass owner, boolean orSubclass, Expr object) {
        Predicate<Type> isOwner = type -> type.some(member -> {
            LuaClass found = LuaClass.of(member);
            return found != null && (found == owner || (orSubclass && found.derivesFrom(owner)));
        });
        Place place = typing.places.placeOf(file, object);
        if (place != null
                && place.definitions().stream().anyMatch(each -> each.declaration() != null)
                && isOwner.test(typeOf(object))) return true;
        for (Expr.Function function : functions)
            if (isOwner.test(typing.functions.ownerOf(file, function))) return true;
        return false;
    }
}
