package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Namespace;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.syntax.TypeParameterNode;
import dev.tenon.luanext.values.Slots;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Resolves references to aliases, classes, interfaces, enums, type parameters and the built-in types. */
final class NamedTypes extends Part {
    static final List<String> BUILT_IN = List.of(
            "any",
            "Array",
            "boolean",
            "callable",
            "Capitalize",
            "coroutine",
            "integer",
            "Lowercase",
            "never",
            "number",
            "object",
            "string",
            "table",
            "thread",
            "Uncapitalize",
            "unknown",
            "Uppercase",
            "userdata",
            "void");

    private static final Map<String, String> NAMES_IN_OTHER_LANGUAGES = Map.of(
            "bool",
            "boolean",
            "int",
            "integer",
            "float",
            "number",
            "double",
            "number",
            "str",
            "string",
            "null",
            "nil",
            "undefined",
            "nil",
            "Function",
            "callable");

    private final Slots<TypeParameter> parameters = new Slots<>();
    private final Slots<Alias.Declared> aliases = new Slots<>();
    private final Slots<Type> aliasBodies = new Slots<>();
    /** The aliases that have been asked for, by where they start. */
    private final TreeMap<Integer, Symbol> aliasAt = new TreeMap<>();

    NamedTypes(Unit unit) {
        super(unit);
    }

    /** The type parameters that a type written at a node may mention. */
    TypeParameter[] scopeAt(Node node) {
        List<Symbol> symbols = bound.typeParametersAt(node.start());
        if (symbols.isEmpty()) return types.noParameters;
        types.budget().spend(symbols.size());
        TypeParameter[] scope = new TypeParameter[symbols.size()];
        for (int i = 0; i < scope.length; i++) scope[i] = parameter(symbols.get(i));
        return scope;
    }

    TypeParameter[] parameters(List<TypeParameterNode> written) {
        if (written.isEmpty()) return types.noParameters;
        return written.stream()
                .map(node -> parameter(Objects.requireNonNull(bound.symbol(node.name()))))
                .toArray(TypeParameter[]::new);
    }

    /** Makes the type parameters of a later declaration of an interface the same as those of its first. */
    void share(List<TypeParameterNode> written, TypeParameter[] first) {
        for (int i = 0; i < Math.min(written.size(), first.length); i++)
            parameters.put(
                    Objects.requireNonNull(bound.symbol(written.get(i).name())).index(), first[i]);
    }

    TypeParameter parameter(Symbol symbol) {
        if (symbol.file() != bound) return checker.unit(symbol).named.parameter(symbol);
        TypeParameter known = parameters.get(symbol.index());
        if (known != null) return known;
        Node site = symbol.site();
        TypeNode constraint = site instanceof TypeParameterNode node
                ? node.constraint()
                : site instanceof TypeNode.Mapped mapped ? mapped.keys() : null;
        TypeNode fallback = site instanceof TypeParameterNode node ? node.fallback() : null;
        TypeParameter parameter = types.typeParameter(
                site(symbol.name(), symbol.nameNode(), symbol),
                0,
                constraint == null
                        ? null
                        : () -> Optional.of(unit.written.of(constraint))
                                .filter(type -> !type.is(Kinds.ANY) || site instanceof TypeNode.Mapped),
                fallback == null ? null : () -> Optional.of(unit.written.of(fallback)));
        unit.note(symbol.nameNode(), parameter);
        if (site instanceof TypeParameterNode node && (constraint != null || fallback != null))
            unit.later(site, () -> checkBounds(node, parameter));
        return parameters.put(symbol.index(), parameter);
    }

    private void checkBounds(TypeParameterNode node, TypeParameter parameter) {
        Type constraint = parameter.declaredConstraint();
        Type fallback = parameter.defaultType();
        if (ops.constraints.isCircular(parameter))
            error(CommonCode.CIRCULAR_TYPE, node.name(), "'" + parameter.name() + "' is its own constraint");
        else if (constraint != null && fallback != null && node.fallback() != null)
            meets(fallback, constraint, node.fallback(), parameter);
    }

    /** Whether a name is a type here. In a function type, one that is not is a parameter. */
    boolean isType(Expr.Name name) {
        return bound.symbol(name) != null
                || BUILT_IN.contains(name.text())
                || checker.program.globalType(name.text()) != null;
    }

    /** The declaration that a reference names. This reports nothing. */
    @Nullable
    Symbol declarationOf(TypeNode.Reference reference) {
        Meaning meaning = lookUp(reference.path(), reference.path().size(), true);
        return meaning == null ? null : meaning.symbol();
    }

    /** Whether a reference names a class that is no value here. */
    boolean isTypeOnly(TypeNode.Reference reference) {
        Meaning meaning = lookUp(reference.path(), reference.path().size(), true);
        return meaning != null
                && meaning.typeOnly()
                && meaning.symbol() != null
                && meaning.symbol().kind() == Symbol.Kind.CLASS;
    }

    /** What the first parts of a path mean. */
    private @Nullable Meaning lookUp(List<Expr.Name> path, int parts, boolean asType) {
        Expr.Name first = path.get(0);
        Symbol own = bound.symbol(first);
        Meaning meaning = own != null ? checker.program.follow(own, true) : null;
        if (parts > 1 || !asType) {
            Meaning value =
                    own != null ? checker.program.follow(own, false) : checker.program.global(first.text(), false);
            if (value != null && (meaning == null || value.namespace() != null)) meaning = value;
        }
        Symbol global = own == null && (meaning == null || (meaning.namespace() == null && !meaning.isUntyped()))
                ? checker.program.globalType(first.text())
                : null;
        if (global != null) meaning = new Meaning(global, null, false);
        for (int i = 1; i < parts && meaning != null && !meaning.isUntyped(); i++) {
            Namespace namespace = meaning.namespace();
            meaning = namespace == null
                    ? null
                    : checker.program.exports().find(namespace, path.get(i).text(), asType && i == parts - 1);
        }
        return meaning;
    }

    Type reference(TypeNode.Reference node, @Nullable Alias alias) {
        List<Expr.Name> path = node.path();
        Meaning meaning = lookUp(path, path.size(), true);
        Symbol symbol = meaning == null || meaning.namespace() != null ? null : meaning.symbol();
        if (symbol != null) return instantiate(symbol, node, alias);
        Type builtIn = path.size() == 1 && bound.symbol(path.get(0)) == null ? builtIn(node, alias) : null;
        if (builtIn != null) return builtIn;
        unit.later(node, () -> unit.written.all(node.arguments()));
        if (meaning != null && meaning.fromLua() != null && checker.lua != null)
            return checker.lua.type(meaning.fromLua(), unit.written.all(node.arguments()));
        if (meaning != null && meaning.isUntyped()) return unknown;
        if (unit.variables.isMeantByImport(path.get(0).text())) return types.error;
        return path.size() > 1 ? qualified(node) : unknownType(path.get(0));
    }

    private Type unknownType(Expr.Name name) {
        String ours = NAMES_IN_OTHER_LANGUAGES.get(name.text());
        if (ours != null)
            return report(fault(CommonCode.UNKNOWN_TYPE, name, "there is no type '" + name.text() + "'")
                    .suggesting(ours));
        return report(suggesting(
                fault(CommonCode.UNKNOWN_TYPE, name, "there is no type '" + name.text() + "'"), name.text(), () -> {
                    List<String> names = unit.variables.visibleNames(name, true);
                    names.addAll(BUILT_IN);
                    return names;
                }));
    }

    /** A dotted name that is no declaration: an enum's member, or a mistake. */
    private Type qualified(TypeNode.Reference node) {
        List<Expr.Name> path = node.path();
        Expr.Name last = path.get(path.size() - 1);
        Meaning owner = lookUp(path, path.size() - 1, false);
        Symbol symbol = owner == null ? null : owner.symbol();
        if (symbol != null && symbol.kind() == Symbol.Kind.ENUM) {
            Map<String, LiteralType> members = checker.unit(symbol).enums.constants(symbol);
            Type member = members.get(last.text());
            if (member != null) return withoutArguments(member, node);
            return report(suggesting(
                    fault(CommonCode.UNKNOWN_TYPE, last, "'" + symbol.name() + "' has no member '" + last.text() + "'"),
                    last.text(),
                    members::keySet));
        }
        Namespace namespace = owner == null ? null : owner.namespace();
        if (namespace == null)
            return error(
                    CommonCode.UNKNOWN_TYPE,
                    node,
                    "there is no type '"
                            + String.join(
                                    ".", path.stream().map(Expr.Name::text).toList()) + "'");
        return report(suggesting(
                fault(
                        CommonCode.UNKNOWN_TYPE,
                        last,
                        "'" + path.get(path.size() - 2).text() + "' has no type '" + last.text() + "'"),
                last.text(),
                () -> checker.program.exports().names(namespace, true)));
    }

    private @Nullable Type builtIn(TypeNode.Reference node, @Nullable Alias alias) {
        String name = node.path().get(0).text();
        Type plain = switch (name) {
            case "string" -> types.string;
            case "number" -> types.number;
            case "boolean" -> types.booleanType;
            case "integer" -> types.integer;
            case "unknown", "any" -> unknown;
            case "never" -> types.never;
            case "void" -> types.voidType;
            case "table", "object" -> types.nonPrimitive;
            case "coroutine", "thread" -> luaTypes.coroutine;
            case "userdata" -> luaTypes.userdata;
            case "callable" -> luaTypes.callable();
            default -> null;
        };
        if (plain == unknown
                && checker.program.options().noExplicitUnknown()
                && bound.tree().kind() != FileKind.DECLARATIONS) {
            error(LuaCode.EXPLICIT_UNKNOWN, node, "'" + name + "' is not allowed, since noExplicitUnknown is on");
        }
        if (plain != null) return withoutArguments(plain, node);
        StringMappingType.Mapping mapping = StringMappingType.Mapping.named(name);
        if (mapping == null && !name.equals("Array")) return null;
        if (!takes(node, 1, 1)) return types.error;
        TypeNode argument = node.arguments().get(0);
        if (mapping == null)
            return unit.written.instance(ops.globals.array(false), node, node.arguments(), alias, () ->
                    new Type[] {unit.written.of(argument)});
        Type text = unit.written.of(argument);
        unit.later(node, () -> {
            if (!fits(text, types.string) && !unit.written.isVouchedFor(argument, text))
                error(
                        CommonCode.CONSTRAINT_VIOLATION,
                        argument,
                        "'" + name + "' needs a string type, but this is " + quoted(text));
        });
        return ops.templates.mapping(mapping, text);
    }

    private Type withoutArguments(Type type, TypeNode.Reference node) {
        return takes(node, 0, 0) ? type : types.error;
    }

    private boolean takes(TypeNode.Reference node, int least, int most) {
        int given = node.arguments().size();
        if (given >= least && given <= most) return true;
        unit.later(node, () -> unit.written.all(node.arguments()));
        wrongCount(node, "'" + node.path().get(node.path().size() - 1).text() + "'", least, most, given);
        return false;
    }

    Type wrongCount(Node at, String what, int least, int most, int given) {
        String wanted =
                most == 0 ? "no type arguments" : (least == most ? "" : least + " to ") + count(most, "type argument");
        return error(CommonCode.TYPE_ARGUMENT_COUNT, at, what + " takes " + wanted + ", but got " + given);
    }

    private Type instantiate(Symbol symbol, TypeNode.Reference node, @Nullable Alias alias) {
        Unit home = checker.unit(symbol);
        if (symbol.kind() == Symbol.Kind.TYPE_PARAMETER) return withoutArguments(parameter(symbol), node);
        if (symbol.kind() == Symbol.Kind.ENUM) return withoutArguments(home.enums.type(symbol), node);
        TypeParameter[] own = home.named.ownParameters(symbol);
        if (!takes(node, home.named.requiredCount(own), own.length)) return types.error;
        if (own.length == 0) return home.named.declaredType(symbol);
        Supplier<Type[]> arguments = () -> ops.instantiator.withDefaults(own, unit.written.array(node.arguments()));
        unit.later(node, () -> checkArguments(own, arguments.get(), node.arguments(), isRecord(symbol)));
        if (symbol.kind() == Symbol.Kind.ALIAS) return applyAlias(symbol, node, alias, arguments);
        Blueprint blueprint = home.classes.blueprint(symbol);
        return unit.written.instance(blueprint, node, node.arguments(), alias, () -> {
            Type[] all = Type.copyOf(blueprint.parameters);
            System.arraycopy(arguments.get(), 0, all, blueprint.outerCount, own.length);
            return all;
        });
    }

    /** Unlike the engine's count, this resolves no default, which may mention the type itself. */
    private int requiredCount(TypeParameter[] own) {
        int count = own.length;
        while (count > 0
                && own[count - 1].declaredAt().declaration instanceof Symbol symbol
                && symbol.site() instanceof TypeParameterNode node
                && node.fallback() != null) count--;
        return count;
    }

    private static boolean isRecord(Symbol symbol) {
        return symbol.name().equals("Record")
                && StandardLibrary.holds(symbol.file().file());
    }

    private Type applyAlias(Symbol symbol, TypeNode.Reference node, @Nullable Alias alias, Supplier<Type[]> arguments) {
        NamedTypes home = checker.unit(symbol).named;
        Alias.Declared declared = home.alias(symbol);
        TypeNode body = ((Stmt.Alias) symbol.site()).type();
        if (home.declaredType(symbol) == types.error) return types.error;
        Supplier<Type> applied = () -> ops.instantiator.applyAlias(declared, arguments.get(), alias);
        if (!(body instanceof TypeNode.Shape || body instanceof TypeNode.Function || isRecord(symbol))
                || !mayRecurse(node.arguments())) return applied.get();
        // The recursion goes through an object after all, as in "type Json = string | Record<string, Json>".
        return types.shape(
                site("", node, node),
                Traits.TYPE_LITERAL | Traits.CLOSED,
                scopeAt(node),
                alias,
                types.lazyMembers(() ->
                        applied.get() instanceof ObjectType object ? ops.structure.members(object) : Members.EMPTY));
    }

    /** Whether these types stand in an alias, and may lead back to it. */
    boolean mayRecurse(List<TypeNode> written) {
        Map.Entry<Integer, Symbol> around =
                written.isEmpty() ? null : aliasAt.floorEntry(written.get(0).start());
        if (around == null
                || around.getValue().site().end() < written.get(0).end()
                || aliasBodies.get(around.getValue().index()) != null) return false;
        return AliasGraph.leadsTo(checker, around.getValue(), written);
    }

    /** Checks written type arguments against their constraints. */
    boolean checkArguments(TypeParameter[] own, Type[] arguments, List<TypeNode> written, boolean takesEnums) {
        boolean all = true;
        for (int i = 0; i < written.size(); i++) {
            Type constraint = ops.constraints.of(own[i]);
            if (constraint == null
                    || unit.written.isVouchedFor(written.get(i), arguments[i])
                    || (takesEnums && unit.written.isKey(arguments[i]))) continue;
            Mapper mapper = Mapper.of(own, arguments);
            Type wanted = ops.instantiate(constraint, mapper);
            if (fits(arguments[i], wanted)) continue;
            all = false;
            Situation situation = constraint instanceof KeyofType keys
                    ? Situation.of(
                            CommonCode.CONSTRAINT_VIOLATION,
                            quoted(arguments[i]) + " is not a key of " + quoted(ops.instantiate(keys.operand, mapper)))
                    : Situation.constraint(own[i].name());
            unit.conformance.refuse(arguments[i], wanted, written.get(i), situation.declaredAt(placeOf(own[i].site)));
        }
        return all;
    }

    void meets(Type argument, Type constraint, Node at, TypeParameter parameter) {
        if (fits(argument, constraint)) return;
        unit.conformance.refuse(
                argument, constraint, at, Situation.constraint(parameter.name()).declaredAt(placeOf(parameter.site)));
    }

    /** The type parameters that an alias, a class or an interface declares. */
    TypeParameter[] ownParameters(Symbol symbol) {
        Node site = symbol.site();
        if (site instanceof Stmt.Alias) return alias(symbol).parameters;
        if (site instanceof Stmt.ClassDeclaration declared) return parameters(declared.typeParameters());
        return site instanceof Stmt.Interface declared ? parameters(declared.typeParameters()) : types.noParameters;
    }

    /** The type that a declaration names, in terms of its own type parameters. */
    Type declaredType(Symbol symbol) {
        return switch (symbol.kind()) {
            case ALIAS -> aliasBody(symbol);
            case ENUM -> unit.enums.type(symbol);
            case CLASS, INTERFACE -> unit.classes.blueprint(symbol).type();
            default -> unknown;
        };
    }

    Alias.Declared alias(Symbol symbol) {
        return aliases.computeIfAbsent(
                symbol.index(),
                () -> new Alias.Declared(
                        site(symbol.name(), symbol.nameNode(), symbol),
                        parameters(((Stmt.Alias) symbol.site()).typeParameters()),
                        () -> aliasBody(symbol)));
    }

    private Type aliasBody(Symbol symbol) {
        Type known = aliasBodies.get(symbol.index());
        if (known != null) return known;
        Stmt.Alias declaration = (Stmt.Alias) symbol.site();
        aliasAt.put(declaration.start(), symbol);
        boolean isInner = checker.aliasCycles.isOpen(symbol);
        Type body = checker.aliasCycles.guard(
                symbol,
                () -> unit.written.of(declaration.type(), alias(symbol).ofBody()),
                types.error,
                () -> error(
                        CommonCode.CIRCULAR_TYPE,
                        declaration.name(),
                        "'" + symbol.name()
                                + "' stands for itself; it may recurse only through an object, an array, a tuple or a function"));
        return isInner ? body : aliasBodies.put(symbol.index(), body);
    }
}
