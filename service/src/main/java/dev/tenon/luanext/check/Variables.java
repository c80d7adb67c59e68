package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Namespace;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.Slots;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types of names: as declared, and at the point where they are read. */
final class Variables extends Part {
    private static final int MOST_SUGGESTED_FROM = 20_000;

    private final Slots<Type> declared = new Slots<>();
    /** For each symbol that is being resolved, how many walks of the flow had stopped to evaluate something when that began. */
    private final Map<Symbol, Integer> resolving = new HashMap<>();

    /** The imported names that their modules lack. */
    private @Nullable List<Map.Entry<String, Namespace>> misspeltImports;

    Variables(Unit unit) {
        super(unit);
    }

    /** The file's own symbol for a name. A plain assignment to a name of the bundle or the library declares none. */
    @Nullable
    Symbol own(Expr.Name name) {
        Symbol symbol = bound.symbol(name);
        return symbol != null && symbol.isImplicit() && checker.program.global(symbol.name(), false) != null
                ? null
                : symbol;
    }

    /** What a name means as a value, or null. */
    @Nullable
    Meaning meaning(Expr.Name name) {
        Symbol symbol = own(name);
        return symbol != null ? checker.program.follow(symbol, false) : checker.program.global(name.text(), false);
    }

    Type read(Expr.Name name) {
        Symbol symbol = own(name);
        if (symbol != null
                && symbol.kind() != Symbol.Kind.IMPORT
                && symbol.kind() != Symbol.Kind.NAMESPACE
                && symbol.kind() != Symbol.Kind.CLASS) {
            return symbol.kind() == Symbol.Kind.FUNCTION
                    ? declaredType(symbol)
                    : unit.flow.ofVariable(name, symbol, declaredType(symbol));
        }
        Meaning meaning = meaning(name);
        if (meaning == null) return undeclared(name);
        if (meaning.typeOnly()) return typeOnly(name);
        warnIfDeprecated(meaning, name);
        return unit.flow.ofPath(name, checker.typeOf(meaning));
    }

    void warnIfDeprecated(Meaning meaning, Expr.Name use) {
        if (meaning.symbol() != null
                && meaning.symbol().site() instanceof Stmt.ClassDeclaration declaration
                && declaration.decorators().stream()
                        .anyMatch(decorator -> decorator.name().equals("deprecated")))
            warn(LuaCode.DEPRECATED, use, "'" + use.text() + "' is deprecated");
    }

    Type typeOnly(Expr.Name name) {
        return error(
                CommonCode.TYPE_ONLY_IMPORT,
                name,
                "'" + name.text() + "' was imported or exported as a type only, so it is no value here");
    }

    Type undeclared(Expr.Name name) {
        Symbol symbol = own(name);
        if (symbol != null && symbol.isTypeOnlyImport()) return typeOnly(name);
        if (symbol == null && isMeantByImport(name.text())) return types.error;
        if (symbol != null || bound.topLevel().types().containsKey(name.text()))
            return error(CommonCode.UNKNOWN_NAME, name, "'" + name.text() + "' is a type, not a value");
        if (name.text().equals("null") || name.text().equals("undefined"))
            return report(fault(CommonCode.UNKNOWN_NAME, name, "'" + name.text() + "' is not declared")
                    .suggesting("nil"));
        if (name.text().equals("this")
                && unit.maySuggest()
                && visibleNames(name, false).contains("self"))
            return report(fault(CommonCode.UNKNOWN_NAME, name, "'this' is not declared")
                    .suggesting("self"));
        if (name.text().equals("class"))
            return error(CommonCode.SYNTAX_ERROR, name, "a class cannot be an expression; declare it with a name");
        Symbol below = bound.topLevel().values().get(name.text());
        Diagnostic missing = fault(
                CommonCode.UNKNOWN_NAME, name, "'" + name.text() + "' is not declared" + (below == null ? "" : " yet"));
        return report(
                below != null
                        ? missing.withRelated(below.span(), "it is visible from here on")
                        : suggesting(missing, name.text(), () -> visibleNames(name, false)));
    }

    List<String> visibleNames(Node at, boolean ofTypes) {
        List<String> names = checker.program.globalNames(ofTypes);
        List<Symbol> symbols =
                bound.symbols().subList(0, Math.min(bound.symbols().size(), MOST_SUGGESTED_FROM));
        types.budget().spend((names.size() + symbols.size()) / 16);
        for (Symbol symbol : symbols)
            if ((ofTypes ? symbol.isType() : symbol.isValue()) && symbol.isVisibleAt(at.start()))
                names.add(symbol.name());
        return names;
    }

    /** The type in {@code typeof x}. A path has its declared type, and may come from {@code import type}. */
    Type queried(Expr value) {
        if (value instanceof Expr.Member member && References.root(value) != null)
            return unit.accesses.declaredMember(queried(member.object()), member.name());
        if (!(value instanceof Expr.Name name)) return unit.expressions.check(value, null);
        Meaning meaning = meaning(name);
        return meaning == null ? undeclared(name) : checker.typeOf(meaning);
    }

    /** A variable that accepts any value has {@link dev.tenon.types.model.Types#auto}. */
    Type declaredType(Symbol symbol) {
        Type known = declared.get(symbol.index());
        if (known != null) return known;
        // Along a loop's back edge the same question is a new one, which the loop's head ends.
        int loops = checker.guesses.depth();
        Integer outer = resolving.put(symbol, loops);
        int frame = checker.guesses.begin();
        try {
            if (outer != null && outer >= loops) return unknown;
            types.budget().enter();
            Type type = resolve(symbol);
            types.budget().leave();
            return checker.guesses.isGuessing() ? type : declared.computeIfAbsent(symbol.index(), () -> type);
        } finally {
            checker.guesses.end(frame);
            if (outer == null) resolving.remove(symbol);
            else resolving.put(symbol, outer);
        }
    }

    private Type resolve(Symbol symbol) {
        return switch (symbol.kind()) {
            case VARIABLE -> variable(symbol);
            case PARAMETER -> unit.assignments.given(symbol.nameNode(), symbol.site());
            case SELF -> self((Symbol.Receiver) symbol.site());
            case FUNCTION -> function(symbol);
            case CLASS -> unit.classes.classObject(symbol);
            case ENUM -> unit.enums.object(symbol);
            case IMPORT, NAMESPACE, ALIAS, INTERFACE, TYPE_PARAMETER -> unknown;
        };
    }

    /** Where there are overloads, the implementation's own signature is hidden. */
    private Type function(Symbol symbol) {
        List<Expr.Function> all = symbol.declarations().stream()
                .map(each -> ((Stmt.Function) each).function())
                .toList();
        return unit.functions.typeOf(
                all.size() == 1
                        ? all
                        : all.stream().filter(each -> each.body() == null).toList(),
                Traits.FUNCTION,
                null);
    }

    Type self(Symbol.Receiver receiver) {
        Stmt container = receiver.container();
        if (container instanceof Stmt.Function function)
            return ops.unions.without(
                    unit.expressions.check(((Expr.Member) function.target()).object(), null), LuaTypes.NIL);
        Symbol symbol = containerOf(receiver);
        if (symbol.kind() == Symbol.Kind.CLASS
                && receiver.member() != null
                && receiver.member().is(Modifiers.Word.STATIC)) return unit.classes.classObject(symbol);
        return unit.named.declaredType(symbol);
    }

    /** The class, interface or enum that a {@code self} belongs to. */
    Symbol containerOf(Symbol.Receiver receiver) {
        Stmt container = receiver.container();
        Expr.Name name = container instanceof Stmt.ClassDeclaration declaration
                ? declaration.name()
                : container instanceof Stmt.Interface declaration
                        ? declaration.name()
                        : ((Stmt.EnumDeclaration) container).name();
        return Objects.requireNonNull(bound.symbol(name));
    }

    private Type variable(Symbol symbol) {
        if (symbol.annotation() != null) return unit.written.of(symbol.annotation());
        Node site = symbol.site();
        if (site instanceof Stmt.Try
                || site instanceof Expr.Try
                || (site instanceof Stmt.Variables variables && variables.ambient())) return unknown;
        if (site instanceof Stmt.Evaluate export) return unit.expressions.check(export.expression(), null);
        Type value = unit.assignments.given(symbol.nameNode(), site);
        if (site instanceof Expr.Match || site instanceof Stmt.GenericFor)
            return symbol.isAssigned() ? luaTypes.widened(value) : value;
        if (symbol.isConstant()) return withAdditions(symbol, value);
        if (value.is(LuaTypes.NIL)) return symbol.isAssignedElsewhere() ? unknown : types.auto;
        return withAdditions(symbol, luaTypes.widened(value));
    }

    /** A table with the members that its block adds to it. Only {@code function t.f} can add one to a table that is not open. */
    private Type withAdditions(Symbol symbol, Type value) {
        if (symbol.additions().isEmpty()
                || !(value instanceof ShapeType table)
                || !luaTypes.isTable(table)
                || table.has(Traits.CLASS_OBJECT | Traits.ENUM_OBJECT | Traits.NAMESPACE)) return value;
        Map<String, Symbol.Addition> added = new LinkedHashMap<>();
        for (Symbol.Addition addition : symbol.additions()) {
            if ((table.has(Traits.OPEN) || addition.statement() instanceof Stmt.Function)
                    && table.members().property(addition.name()) == null) added.putIfAbsent(addition.name(), addition);
        }
        if (added.isEmpty()) return value;
        List<Property> all = new ArrayList<>(table.members().properties);
        added.values().forEach(addition -> all.add(added(addition)));
        return types.shape(
                site("", symbol.nameNode(), symbol),
                table.traits & (Traits.OPEN | Traits.CLOSED),
                unit.named.scopeAt(symbol.nameNode()),
                null,
                Lazy.of(Members.ofProperties(all, table.members().indexes)));
    }

    /** The site of an added member holds the target that adds it. */
    private Property added(Symbol.Addition addition) {
        Site site = site(addition.name(), addition.target(), addition.target());
        boolean method = addition.statement() instanceof Stmt.Function function && function.method();
        return new Property(
                addition.name(),
                method ? Property.METHOD : 0,
                site,
                null,
                null,
                types.journal.lazy(
                        () -> {
                            Type value = unit.assignments.given(addition.target(), addition.statement());
                            return value.is(LuaTypes.NIL) ? unknown : luaTypes.widened(value);
                        },
                        () -> unknown),
                null);
    }

    /** Whether a name is the one that a misspelt import was meant to bring. That import has the error. */
    boolean isMeantByImport(String name) {
        if (misspeltImports == null) {
            misspeltImports = new ArrayList<>();
            for (Stmt link : bound.links()) {
                Meaning module = link instanceof Stmt.Import statement
                        ? checker.program.resolve(bound, statement.module())
                        : null;
                Namespace source = module == null ? null : module.namespace();
                for (Stmt.Specifier imported :
                        source == null ? List.<Stmt.Specifier>of() : ((Stmt.Import) link).specifiers()) {
                    if (source != null
                            && !checker.program
                                    .exports()
                                    .has(source, imported.original().text()))
                        misspeltImports.add(Map.entry(imported.alias().text(), source));
                }
            }
        }
        types.budget().spend(misspeltImports.size());
        return misspeltImports.stream()
                .anyMatch(each -> checker.program.exports().has(each.getValue(), name)
                        && Spelling.nearest(each.getKey(), List.of(name)) != null);
    }
}
