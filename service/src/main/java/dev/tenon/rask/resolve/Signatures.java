package dev.tenon.rask.resolve;

import dev.tenon.rask.model.ConstDef;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.Extensions;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeParam;
import dev.tenon.rask.model.TypeScope;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Mode;
import dev.tenon.rask.syntax.TypeExpr;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The second pass: the fields and variants of types, then methods, functions and constants. */
final class Signatures {

    private final Program program;
    private final TypeResolver types;
    private final DeclarationRules rules;

    Signatures(Program program) {
        this.program = program;
        this.types = program.types;
        this.rules = new DeclarationRules(program.reporter);
    }

    void resolve(Declarations declarations) {
        for (Definition definition : declarations.definitions) if (definition instanceof TypeDef def) shape(def);
        for (Definition definition : declarations.definitions) {
            if (definition instanceof TypeDef def) bodyMethods(def);
            else if (definition instanceof FuncDef def) signature(def);
            else if (definition instanceof ConstDef def) {
                TypeExpr written = def.syntax.type();
                def.type = written == null ? new TypeVar() : types.resolve(written, new TypeScope(def.unit));
                program.probes.note(def.unit, def.syntax.name(), def.type);
            }
        }
        for (Declarations.Extend extend : declarations.extensions) extend(extend.unit(), extend.syntax());
    }

    private void shape(TypeDef def) {
        program.reached = def.span;
        TypeScope scope = TypeScope.of(def);
        types.bound(def.syntax.typeParams(), scope);
        if (def.syntax instanceof Decl.Struct struct) {
            for (Decl.Field field : struct.fields()) {
                Type type = types.resolve(field.type(), scope);
                program.probes.note(def.unit, field.name(), type);
                TypeDef.Field earlier = def.fields.put(
                        field.name().text(), new TypeDef.Field(field.name(), type, field.header(), field.fallback()));
                if (earlier != null) rules.repeated(def, field.name(), earlier.name());
            }
        } else if (def.syntax instanceof Decl.Enumeration declared) variants(def, declared, scope);
        else if (def.syntax instanceof Decl.Trait trait) {
            for (TypeExpr parent : trait.supertraits()) def.supertraits.add(types.trait(parent, scope));
            rules.trait(def);
        } else if (def.form == TypeDef.Form.NEWTYPE) newType(def, (Decl.Naming) def.syntax, scope);
        program.probes.note(
                def.unit,
                def.syntax.name(),
                def.form == TypeDef.Form.ALIAS ? types.aliased(def).expanded() : def.type);
    }

    private void variants(TypeDef def, Decl.Enumeration declared, TypeScope scope) {
        if (declared.backing() != null) types.resolve(declared.backing(), scope);
        for (Decl.Variant variant : declared.variants()) {
            List<Type> payload = new ArrayList<>(variant.payload().size());
            Map<String, Integer> names = new LinkedHashMap<>();
            for (Decl.Payload part : variant.payload()) {
                if (part.name() != null) names.put(part.name().text(), payload.size());
                payload.add(types.resolve(part.type(), scope));
            }
            TypeDef.Variant added = new TypeDef.Variant(variant, def.variants.size(), payload, names);
            TypeDef.Variant earlier = def.variants.putIfAbsent(added.name(), added);
            if (earlier == null) def.variantsInOrder.add(added);
            else rules.repeated(def, variant.name(), earlier.syntax().name());
            program.probes.note(
                    def.unit, variant.name(), payload.isEmpty() ? def.type : Type.function(payload, def.type));
        }
        rules.discriminants(def, declared.variants());
    }

    private void newType(TypeDef def, Decl.Naming naming, TypeScope scope) {
        Ident name = new Ident("value", naming.type().start(), naming.type().end());
        Decl.Header open = new Decl.Header(Set.of(), Decl.Visibility.PUBLIC, name.start());
        def.fields.put(name.text(), new TypeDef.Field(name, types.resolve(naming.type(), scope), open, null));
        for (TypeExpr.Named trait : naming.traits())
            program.extensions.add(new Extensions.Conformance(def.params, def.type, types.trait(trait, scope)));
    }

    private void bodyMethods(TypeDef def) {
        if (def.syntax instanceof Decl.Struct struct) methods(struct.methods(), () -> ownScope(def), false);
        else if (def.syntax instanceof Decl.Enumeration declared)
            methods(declared.methods(), () -> ownScope(def), false);
        else if (def.syntax instanceof Decl.Trait trait) {
            for (Decl.Func syntax : trait.methods()) {
                TypeScope scope = ownScope(def);
                Type object = Objects.requireNonNull(scope.self());
                TypeParam self = scope.declare("Self", false);
                self.bounds.add(object);
                self.inheritedBounds = 1;
                scope.setSelf(self);
                def.methods.put(syntax.name().text(), method(syntax, scope, true));
            }
        }
    }

    /** A scope with copies of a type's parameters, to which a method may add bounds of its own. */
    private TypeScope ownScope(TypeDef def) {
        TypeScope scope = new TypeScope(def.unit);
        adoptParameters(def, scope);
        return scope;
    }

    private void adoptParameters(TypeDef def, TypeScope scope) {
        program.budget.spend(def.params.size());
        for (Decl.TypeParam param : def.syntax.typeParams())
            scope.declare(param.name().text(), param.comptime());
        setSelf(scope, def.of(List.copyOf(scope.params())));
    }

    private void setSelf(TypeScope scope, Type self) {
        scope.setSelf(self);
        if (!(self.head() instanceof TypeDef def)) return;
        Substitution substitution = Substitution.of(self, program.budget);
        for (TypeParam declared : def.params) {
            if (!(self.arg(declared.index) instanceof TypeParam param)) continue;
            param.bounds.addAll(substitution.applyAll(declared.bounds));
            param.inheritedBounds = param.bounds.size();
        }
    }

    private void extend(Unit unit, Decl.Extend extend) {
        TypeScope scope = extendScope(unit, extend);
        Type self = Objects.requireNonNull(scope.self());
        Span line = unit.file().span(extend.keyword().start(), extend.type().end());
        for (TypeExpr written : extend.traits()) {
            Type trait = types.trait(written, scope);
            program.extensions.add(new Extensions.Conformance(scope.params(), self, trait));
            program.conformances.claim(self, trait, unit, line);
        }
        methods(
                extend.methods(),
                () -> extendScope(unit, extend),
                !extend.traits().isEmpty());
    }

    private TypeScope extendScope(Unit unit, Decl.Extend extend) {
        TypeScope scope = new TypeScope(unit);
        boolean bare =
                extend.type() instanceof TypeExpr.Named named && named.args().isEmpty();
        Type self = types.resolve(extend.type(), scope, name -> !bare);
        if (bare && self.hasVars() && self.head() instanceof TypeDef def) adoptParameters(def, scope);
        else setSelf(scope, self);
        types.bound(extend.where(), scope);
        return scope;
    }

    private void methods(List<Decl.Func> methods, Supplier<TypeScope> outer, boolean ofTrait) {
        TypeScope shared = null;
        for (Decl.Func syntax : methods) {
            if (shared == null) shared = outer.get();
            program.budget.spend(shared.params().size());
            // A `where` clause may bound the type's parameters, and must not do so for other methods.
            FuncDef def = method(syntax, syntax.where().isEmpty() ? shared.copy() : outer.get(), ofTrait);
            program.extensions.add(Objects.requireNonNull(def.scope.self()), def);
        }
    }

    private FuncDef method(Decl.Func syntax, TypeScope scope, boolean ofTrait) {
        FuncDef def = new FuncDef(scope.unit(), syntax);
        def.scope = scope;
        def.outerParams = scope.params().size();
        def.ofTrait = ofTrait;
        signature(def);
        program.definitions.add(def);
        return def;
    }

    private void signature(FuncDef def) {
        program.reached = def.span;
        Decl.Func syntax = def.syntax;
        TypeScope scope = def.scope;
        Predicate<String> implicit = TypeResolver::isParameterName;
        for (Decl.TypeParam param : syntax.typeParams())
            scope.declare(param.name().text(), param.comptime());
        types.bound(syntax.typeParams(), scope, implicit);
        for (Decl.Param param : syntax.params()) {
            Type type = param.type() == null ? new TypeVar() : types.resolve(param.type(), scope, implicit);
            if (param.mode() == Mode.DELETING) {
                program.reporter.unsupported(def.unit.span(param.name()), "the 'deleting' mode");
                type = Type.UNKNOWN;
            }
            if (def.hasSelf() && param == syntax.params().get(0)) continue;
            def.params.add(new FuncDef.Param(param, type));
            def.open |= type.hasVars();
        }
        if (syntax.result() != null) def.result = result(syntax.result(), scope);
        else if (def.infersResult()) def.result = new TypeVar();
        def.open |= def.result.hasVars();
        for (Decl.Context context : syntax.contexts())
            def.contexts.add(
                    DeclarationRules.isRuntime(context.type())
                            ? Type.UNKNOWN
                            : types.resolve(context.type(), scope, implicit));
        types.bound(syntax.where(), scope, implicit);
        rules.function(def);
        if (program.probes.isActive()) program.probes.note(def.unit, syntax.name(), def.type());
    }

    private Type result(TypeExpr written, TypeScope scope) {
        Type type = types.resolve(written, scope, TypeResolver::isParameterName);
        return type.is(Type.Kind.RESULT) && type.arg(1).isUnsolved()
                ? Type.result(type.arg(0), TypeVar.gathering())
                : type;
    }
}
