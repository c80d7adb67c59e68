package dev.tenon.rask.resolve;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Sighting;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Symbol;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeParam;
import dev.tenon.rask.model.TypeScope;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Node;
import dev.tenon.rask.syntax.Token;
import dev.tenon.rask.syntax.TypeExpr;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Turns written types into types. Equal ones become one object, so that aliases which double stay small. */
public final class TypeResolver {
    private static final int BYTES_PER_TYPE = 160;

    private record Shape(Object head, long length, List<Type> args) {}

    private final Program program;
    private final Map<Shape, Type> interned = new HashMap<>();
    private final List<TypeDef> aliasesUnderway = new ArrayList<>();
    private final Map<TypeDef, Integer> placeUnderway = new HashMap<>();

    TypeResolver(Program program) {
        this.program = program;
    }

    static boolean isParameterName(String name) {
        return name.length() == 1 && Ident.isCapitalised(name);
    }

    public Type resolve(TypeExpr written, TypeScope scope) {
        return resolve(written, scope, name -> false);
    }

    /** Names that are not declared, and pass the test, become parameters of the scope. */
    Type resolve(TypeExpr written, TypeScope scope, Predicate<String> implicit) {
        program.budget.enter();
        Type type = build(written, scope, implicit);
        program.budget.leave();
        program.probes.note(scope.unit(), written, type);
        return type;
    }

    private Type build(TypeExpr written, TypeScope scope, Predicate<String> implicit) {
        if (written instanceof TypeExpr.Named named) return named(named, scope, implicit);
        if (written instanceof TypeExpr.Maybe maybe)
            return intern(Type.optional(resolve(maybe.inner(), scope, implicit)));
        if (written instanceof TypeExpr.Result result) return result(result, scope, implicit);
        if (written instanceof TypeExpr.Tuple tuple) return intern(Type.tuple(all(tuple.parts(), scope, implicit)));
        if (written instanceof TypeExpr.Any any) return trait(any.trait(), scope, implicit);
        if (written instanceof TypeExpr.Pointer pointer)
            return intern(Type.pointer(resolve(pointer.target(), scope, implicit)));
        if (written instanceof TypeExpr.Slice slice)
            return intern(Type.slice(resolve(slice.element(), scope, implicit)));
        if (written instanceof TypeExpr.Array array)
            return intern(Type.array(resolve(array.element(), scope, implicit), array.length()));
        if (written instanceof TypeExpr.Func func) {
            List<Type> params = all(func.params(), scope, implicit);
            return intern(
                    Type.function(params, func.result() == null ? Type.VOID : resolve(func.result(), scope, implicit)));
        }
        Token atom = ((TypeExpr.Atom) written).token();
        return atom == Token.NONE ? Type.NONE : atom == Token.BANG ? Type.NEVER : Type.UNKNOWN;
    }

    public List<Type> all(List<TypeExpr> written, TypeScope scope) {
        return all(written, scope, name -> false);
    }

    private List<Type> all(List<TypeExpr> written, TypeScope scope, Predicate<String> implicit) {
        if (written.isEmpty()) return List.of();
        List<Type> types = new ArrayList<>(written.size());
        for (TypeExpr one : written) types.add(resolve(one, scope, implicit));
        return types;
    }

    private Type intern(Type type) {
        if (type.args().isEmpty() || type.hasVars()) return type;
        return interned.computeIfAbsent(new Shape(type.head(), type.length(), type.args()), shape -> {
            program.budget.retain(BYTES_PER_TYPE);
            return type;
        });
    }

    private Type result(TypeExpr.Result written, TypeScope scope, Predicate<String> implicit) {
        Type success = resolve(written.success(), scope, implicit);
        Type errors = program.unifier.union(all(written.errors(), scope, implicit), null);
        Type type = intern(Type.result(success, intern(errors)));
        program.annotations.check(type, written, scope.unit());
        return type;
    }

    private Type named(TypeExpr.Named written, TypeScope scope, Predicate<String> implicit) {
        Unit unit = scope.unit();
        String name = written.last().text();
        program.probes.see(unit, written.path().get(0), () -> new Sighting.TypeName(scope, false));
        if (written.path().size() == 1) {
            Type param = name.equals("_") ? new TypeVar() : scope.find(name);
            if (param == null && implicit.test(name) && written.isBare() && !program.names.isType(unit, name))
                param = scope.declare(name, false);
            if (param != null) return written.args().isEmpty() ? param : wrongCount(written, 0, unit);
        }
        Symbol symbol = written.path().size() == 1
                ? program.names.findType(unit, written.last())
                : qualified(written.path(), unit);
        List<Type> args = all(written.args(), scope, implicit);
        if (symbol instanceof TypeDef def && (def.form != TypeDef.Form.TRAIT || name.equals("Error")))
            return apply(def, args, written, unit);
        if (symbol instanceof TypeDef || (symbol == null && program.library.traits.declared.containsKey(name))) {
            Span start = unit.file().span(written.start(), written.start());
            program.reporter.add(Diagnostic.error(
                            CommonCode.UNKNOWN_TYPE,
                            unit.span(written),
                            Reporter.quote(name) + " is a trait, not a type: write 'any' before it")
                    .withFix(Fix.of("Insert 'any'", start, "any ")));
        } else if (symbol == null)
            program.names.missing(unit, written.last(), CommonCode.UNKNOWN_TYPE, "type", scope.names());
        else if (symbol != Symbol.Opaque.UNKNOWN)
            program.reporter.error(
                    CommonCode.UNKNOWN_TYPE, unit.span(written.last()), Reporter.quote(name) + " is not a type");
        return Type.UNKNOWN;
    }

    /** What a path through packages leads to. Faults are reported, and give an unknown. */
    private Symbol qualified(List<Ident> path, Unit unit) {
        Ident first = path.get(0);
        Symbol symbol = program.names.find(unit, first);
        if (symbol == null) symbol = program.names.implicitModule(unit, first.text());
        if (symbol == null) {
            program.names.missing(unit, first, RaskCode.UNDEFINED_NAME, "package", List.of());
            return Symbol.Opaque.UNKNOWN;
        }
        for (Ident name : path.subList(1, path.size())) {
            if (symbol instanceof Namespace namespace)
                symbol = program.names.member(unit, namespace, name, CommonCode.UNKNOWN_TYPE);
            else if (symbol instanceof Definition definition) {
                program.reporter.error(
                        CommonCode.UNKNOWN_TYPE,
                        unit.span(name),
                        Reporter.quote(definition.name) + " is not a package, so it has no type "
                                + Reporter.quote(name.text()));
                return Symbol.Opaque.UNKNOWN;
            }
        }
        return symbol;
    }

    /** A definition with its arguments. Where none are written, they are inferred. */
    public Type apply(TypeDef def, List<Type> written, Node place, Unit unit) {
        if (!written.isEmpty() && written.size() != def.params.size()) {
            program.reporter.add(def.relate(countError(def.name, def.params.size(), written.size(), unit.span(place))));
            return Type.UNKNOWN;
        }
        program.budget.spend(def.params.size());
        List<Type> args =
                written.isEmpty() && !def.params.isEmpty() ? Substitution.freshVariables(def.params.size()) : written;
        Type type = def.form == TypeDef.Form.ALIAS ? expand(def, args) : intern(def.of(args));
        if (!written.isEmpty() && def.isLibrary() && !def.name.equals("Owned"))
            program.annotations.check(type, place, unit);
        return type;
    }

    private Type expand(TypeDef alias, List<Type> args) {
        Type body = aliased(alias);
        if (args.isEmpty()) return body;
        Shape key = new Shape(alias, 0, args);
        Type known = interned.get(key);
        if (known == null) {
            known = new Substitution(alias.params, args, program.budget).apply(body);
            interned.put(key, known);
        }
        return known;
    }

    Type aliased(TypeDef alias) {
        if (alias.aliased != null) return alias.aliased;
        Integer place = placeUnderway.putIfAbsent(alias, aliasesUnderway.size());
        if (place != null) return cycle(aliasesUnderway.subList(place, aliasesUnderway.size()));
        aliasesUnderway.add(alias);
        Type type = resolve(((Decl.Naming) alias.syntax).type(), TypeScope.of(alias));
        aliasesUnderway.remove(aliasesUnderway.size() - 1);
        placeUnderway.remove(alias);
        if (alias.aliased == null)
            alias.aliased = alias.params.isEmpty() && !alias.isLibrary() ? type.called(alias.name) : type;
        return alias.aliased;
    }

    private Type cycle(List<TypeDef> aliases) {
        TypeDef last = Collections.max(aliases, Comparator.comparing(alias -> alias.span));
        program.reporter.error(
                RaskCode.INVALID_TYPE,
                last.span,
                "the alias " + Reporter.quote(last.name) + " stands for a type that contains itself");
        for (TypeDef alias : aliases) alias.aliased = Type.UNKNOWN;
        return Type.UNKNOWN;
    }

    private Type wrongCount(TypeExpr.Named written, int wanted, Unit unit) {
        program.reporter.add(
                countError(written.last().text(), wanted, written.args().size(), unit.span(written)));
        return Type.UNKNOWN;
    }

    public static Diagnostic countError(String name, int wanted, int given, Span span) {
        return Diagnostic.error(
                RaskCode.ARITY_MISMATCH,
                span,
                Reporter.quote(name) + " takes " + Reporter.count(wanted, "type argument") + ", but has " + given
                        + " here");
    }

    Type trait(TypeExpr written, TypeScope scope) {
        return trait(written, scope, name -> false);
    }

    /** A bound, a supertrait, or what follows {@code any} or {@code with}. */
    Type trait(TypeExpr written, TypeScope scope, Predicate<String> implicit) {
        Unit unit = scope.unit();
        if (!(written instanceof TypeExpr.Named named)) {
            program.reporter.error(RaskCode.UNKNOWN_TRAIT, unit.span(written), "this is not a trait");
            return Type.UNKNOWN;
        }
        program.probes.see(unit, named.path().get(0), () -> new Sighting.TypeName(scope, true));
        Symbol symbol =
                named.path().size() == 1 ? program.names.findTrait(unit, named.last()) : qualified(named.path(), unit);
        List<Type> args = all(named.args(), scope, implicit);
        if (symbol instanceof TypeDef def && def.form == TypeDef.Form.TRAIT) return apply(def, args, named, unit);
        if (symbol == null) program.names.missing(unit, named.last(), RaskCode.UNKNOWN_TRAIT, "trait", List.of());
        else if (symbol != Symbol.Opaque.UNKNOWN)
            program.reporter.error(
                    RaskCode.UNKNOWN_TRAIT,
                    unit.span(named),
                    Reporter.quote(named.last().text()) + " is not a trait");
        return Type.UNKNOWN;
    }

    /** Adds type parameters to a scope, with their bounds. */
    public void declare(List<Decl.TypeParam> params, TypeScope scope) {
        for (Decl.TypeParam param : params) scope.declare(param.name().text(), param.comptime());
        bound(params, scope);
    }

    void bound(List<Decl.TypeParam> clauses, TypeScope scope) {
        bound(clauses, scope, name -> false);
    }

    /** Gives parameters of a scope the bounds of a parameter list or a {@code where} clause. */
    void bound(List<Decl.TypeParam> clauses, TypeScope scope, Predicate<String> implicit) {
        for (Decl.TypeParam clause : clauses) {
            Ident name = clause.name();
            if (clause.comptime()) program.reporter.unsupported(scope.unit().span(name), "a 'comptime' type parameter");
            Type bounded =
                    resolve(new TypeExpr.Named(List.of(name), List.of(), name.start(), name.end()), scope, implicit);
            for (TypeExpr.Named written : clause.bounds()) {
                Type trait = trait(written, scope, implicit);
                if (bounded instanceof TypeParam param) param.bounds.add(trait);
            }
        }
    }
}
