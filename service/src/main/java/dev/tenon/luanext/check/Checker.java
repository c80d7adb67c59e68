package dev.tenon.luanext.check;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.language.TypeAt;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Namespace;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.model.Cycles;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Printer;
import dev.tenon.types.relation.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks the LuaNext files of one program, and gives the types of what they declare. It lives for one request. */
public final class Checker {
    public final Program program;
    public final Engine engine;
    final Types types;
    final Operators ops;
    final Relation relation;
    public final LuaTypes luaTypes;
    final Guesses guesses;
    final Cycles aliasCycles = new Cycles();
    final Cycles heritageCycles = new Cycles();

    private final Map<BoundFile, Unit> units = new HashMap<>();
    private final Map<Namespace, Type> namespaces = new HashMap<>();
    private final Map<BoundFile, Type> returned = new HashMap<>();
    private final Diagnostics diagnostics;
    private int pendingDiagnostics;

    @Nullable
    LuaModules lua;

    /** The diagnostics are only asked whether they are full. */
    public Checker(Program program, Engine engine, Diagnostics diagnostics) {
        this.program = program;
        this.engine = engine;
        this.diagnostics = diagnostics;
        types = engine.system.types;
        ops = engine.system.ops;
        relation = engine.system.relation;
        guesses = new Guesses(engine.walker);
        luaTypes = new LuaTypes(engine.system, engine.coroutine, engine.userdata, this::nonNilable);
    }

    /** Gives types to what comes from Lua files, which is otherwise unknown. Do so before any file is checked. */
    public void seeLuaThrough(LuaModules modules) {
        lua = modules;
    }

    /** Asks for the type at an offset. Do so before any file is checked. */
    public void ask(BoundFile file, int offset) {
        unit(file).answers.put(offset, Optional.empty());
    }

    public @Nullable TypeAt answer(BoundFile file, int offset) {
        return unit(file)
                .answers
                .getOrDefault(offset, Optional.empty())
                .map(found ->
                        new TypeAt(file.tree().span(found.node()), printer().hover(found.type())))
                .orElse(null);
    }

    /** Checks all of a file. */
    public void check(BoundFile file) {
        Unit unit = unit(file);
        pendingDiagnostics = unit.found.size();
        unit.statements.file();
        unit.runDeferred();
    }

    /** What has been found wrong in a file so far, besides the faults of its syntax, its scopes and its imports. */
    public List<Diagnostic> found(BoundFile file) {
        return unit(file).found;
    }

    /** Resolves one side of a pair, and gives its type. */
    public Type checkFragment(BoundFile fragment) {
        Unit unit = unit(fragment);
        Stmt.Alias holder = (Stmt.Alias) fragment.tree().block().statements().get(0);
        unit.named.parameters(holder.typeParameters());
        Type type = unit.written.of(holder.type());
        unit.runDeferred();
        return type;
    }

    /** The type of a value. */
    public Type typeOf(Meaning meaning) {
        if (lua != null && meaning.fromLua() != null) return lua.value(meaning.fromLua());
        BoundFile module =
                meaning.namespace() == null ? null : meaning.namespace().module();
        if (lua != null && module != null && module.tree().kind() == FileKind.PLAIN) return lua.returnedBy(module);
        if (meaning.namespace() != null) return typeOf(meaning.namespace());
        Symbol symbol = meaning.symbol();
        Type type = symbol == null ? types.any : unit(symbol).variables.declaredType(symbol);
        return type == types.auto ? types.any : type;
    }

    /** The type that an alias, a class, an interface or an enum names, in terms of its {@link #typeParameters}. */
    public Type declaredType(Symbol symbol) {
        return unit(symbol).named.declaredType(symbol);
    }

    public TypeParameter[] typeParameters(Symbol symbol) {
        return unit(symbol).named.ownParameters(symbol);
    }

    /** How to make an instance of a class. */
    public Signature constructor(Symbol symbol) {
        return unit(symbol).classes.constructor(symbol);
    }

    /** The signature of a function or a method. */
    public Signature signature(BoundFile file, Expr.Function function, boolean method) {
        return unit(file).functions.signature(function, method);
    }

    public Type fieldType(BoundFile file, Member field) {
        return unit(file).tables.fieldType(field);
    }

    /** The type that an expression was found to have. */
    public Type typeOf(BoundFile file, Expr expression) {
        return unit(file).expressions.last(expression);
    }

    /** The type of a literal. */
    public Type typeOf(Expr.Literal literal) {
        return luaTypes.of(literal);
    }

    /** A namespace as an object. Its site holds the namespace. */
    public Type typeOf(Namespace namespace) {
        return namespaces.computeIfAbsent(
                namespace,
                key -> types.shape(
                        new Site(namespace.name(), null, namespace),
                        Traits.NAMESPACE | Traits.CLOSED | (program.exports().isOpen(namespace) ? Traits.OPEN : 0),
                        types.noParameters,
                        null,
                        types.lazyMembers(() -> {
                            List<Property> properties = new ArrayList<>();
                            for (String name : program.exports().names(namespace, false)) {
                                Meaning meaning = program.exports().find(namespace, name, false);
                                if (meaning != null && !meaning.typeOnly()) properties.add(exported(name, meaning));
                            }
                            return Members.ofProperties(properties, List.of());
                        })));
    }

    /** Only the library's own variables, such as {@code package.path}, can be written through their namespace. */
    Property exported(String name, Meaning meaning) {
        Symbol symbol = meaning.symbol();
        boolean writable = symbol != null && symbol.isGlobal() && unit(symbol).isLibrary();
        return new Property(
                name,
                writable ? 0 : Property.READONLY,
                symbol == null ? null : new Site(name, symbol.span(), symbol),
                null,
                null,
                types.journal.lazy(() -> typeOf(meaning), () -> types.any),
                null);
    }

    /** What {@code require} gives for a specifier. */
    public Type required(BoundFile from, Expr.Literal specifier) {
        return required(program.resolve(from, specifier));
    }

    public Type required(@Nullable Meaning module) {
        Namespace namespace = module == null ? null : module.namespace();
        BoundFile file = namespace == null ? null : namespace.module();
        if (lua != null && file != null && file.tree().kind() == FileKind.PLAIN) return lua.returnedBy(file);
        if (namespace == null
                || (file != null
                        && (file.tree().kind() == FileKind.PLAIN || file.tree().isBroken()))) return types.any;
        if (file == null || !file.exports().isEmpty() || !file.starExports().isEmpty()) return typeOf(namespace);
        if (!file.body(file.tree().block()).returns().isEmpty()) return returnedBy(file);
        return file.tree().kind() == FileKind.DECLARATIONS ? typeOf(namespace) : types.any;
    }

    /** The type of a file's top-level {@code return}. While that is worked out, it is unknown. */
    public Type returnedBy(BoundFile file) {
        Type known = returned.putIfAbsent(file, types.any);
        if (known != null) return known;
        List<Type> values = new ArrayList<>();
        for (Stmt.Return each : file.body(file.tree().block()).returns())
            values.add(
                    each.values().isEmpty()
                            ? types.any
                            : unit(file).expressions.check(each.values().get(0), null));
        Type type = ops.widening.literals(ops.unions.of(values));
        returned.put(file, type);
        return type;
    }

    Unit unit(Symbol symbol) {
        return unit(symbol.file());
    }

    Unit unit(BoundFile file) {
        return units.computeIfAbsent(file, key -> new Unit(this, file));
    }

    Printer printer() {
        return engine.explainer.printer;
    }

    /** {@code NonNilable<T>}. */
    Type nonNilable(Type type) {
        Symbol alias =
                Objects.requireNonNull(program.library().extensions().types().get("NonNilable"));
        return ops.instantiator.applyAlias(unit(alias).named.alias(alias), new Type[] {type}, null);
    }

    void countDiagnostic() {
        pendingDiagnostics++;
    }

    /** A file's diagnostics reach the request only when it is done, so they are counted here too. */
    boolean explains() {
        return pendingDiagnostics < diagnostics.cap() && !diagnostics.isFull();
    }
}
