package dev.tenon.typescript.declared;

import dev.tenon.source.Span;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Cycles;
import dev.tenon.types.model.Library;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Notation;
import dev.tenon.types.print.Printer;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The types of one program's declarations. Its parts are mutually recursive, and reach each other through this. */
public final class Declared implements Library {
    public final Program program;
    public final Operators ops;
    public final Types types;
    public final Cycles cycles = new Cycles();
    public final TypeNodes nodes;
    public final TypeReferences references;
    public final TypeParameters parameters;
    public final NamedTypes named;
    public final Bases bases;
    public final MemberNames names;
    public final MemberTables members;
    public final SignatureTypes signatures;
    public final ValueTypes values;
    public final Entities entities;
    public final Enums enums;
    public final CommonJsTypes commonJs;
    final DocReferences docReferences;
    final TypeScopes scopes;
    final ComputedTypes computed;
    final ValueShapes shapes;
    private final Supplier<Inferrer> inferrer;
    private final Table<Symbol, Site> sites;

    /** The inferrer is built on this, so it is asked for only when it is needed. */
    public Declared(Program program, Operators ops, Supplier<Inferrer> inferrer) {
        this.program = program;
        this.ops = ops;
        this.types = ops.types;
        this.inferrer = inferrer;
        sites = types.journal.table();
        nodes = new TypeNodes(this);
        references = new TypeReferences(this);
        parameters = new TypeParameters(this);
        scopes = new TypeScopes(this);
        computed = new ComputedTypes(this);
        named = new NamedTypes(this);
        bases = new Bases(this);
        names = new MemberNames(this);
        members = new MemberTables(this);
        signatures = new SignatureTypes(this);
        values = new ValueTypes(this);
        shapes = new ValueShapes(this);
        entities = new Entities(this);
        enums = new Enums(this);
        commonJs = new CommonJsTypes(this);
        docReferences = new DocReferences(this);
    }

    /** The type that type syntax stands for. */
    public Type type(TypeNode node) {
        return nodes.of(node);
    }

    /** The type of a symbol as a value, before any narrowing. */
    public Type typeOf(Symbol symbol) {
        return values.of(symbol);
    }

    /** The type that a class, interface, alias, enum, enum member or type parameter declares. */
    public Type declaredType(Symbol symbol) {
        return named.of(symbol);
    }

    /** The type parameters that what is written inside a node can mention, from the declarations around it. */
    public TypeParameter[] scopeAround(Node node) {
        return scopes.around(node);
    }

    /** A global class or interface with this many type parameters, or null. */
    public @Nullable Blueprint global(String name, int arity) {
        Symbol symbol = program.global(name, null);
        Blueprint found =
                symbol != null && symbol.has(Meaning.CLASS | Meaning.INTERFACE) ? named.blueprint(symbol) : null;
        return found != null && found.parameters.length == arity ? found : null;
    }

    /** A global class, interface or alias applied to all its type arguments, or null. */
    public @Nullable Type globalType(String name, Type... arguments) {
        Symbol symbol = program.global(name, null);
        if (symbol != null && symbol.has(Meaning.TYPE_ALIAS)) {
            Alias.Declared alias = named.alias(symbol);
            return alias.parameters.length == arguments.length
                    ? ops.instantiator.applyAlias(alias, arguments, null)
                    : null;
        }
        Blueprint blueprint = global(name, arguments.length);
        return blueprint == null ? null : types.reference(blueprint, arguments);
    }

    @Override
    public @Nullable Blueprint find(Global global) {
        boolean isFunction = global == Global.CALLABLE_FUNCTION || global == Global.NEWABLE_FUNCTION;
        if (isFunction && !program.has(Flag.STRICT_BIND_CALL_APPLY)) return find(Global.FUNCTION);
        return global(global.typeName, global == Global.ARRAY || global == Global.READONLY_ARRAY ? 1 : 0);
    }

    /** The one site of a symbol. Its {@link Site#declaration} is the symbol. */
    public Site siteOf(Symbol symbol) {
        Site known = sites.get(symbol);
        if (known != null) return known;
        Node place = symbol.declarations().isEmpty()
                ? null
                : Nodes.nameOrSelf(symbol.declarations().get(0));
        String name =
                symbol.name().equals(Symbol.DEFAULT) && place instanceof Identifier own ? own.text() : symbol.name();
        Span span = place == null
                ? null
                : place instanceof SourceFileNode ? place.tree().file().span(0, 0) : place.span();
        return sites.put(symbol, new Site(name, span, symbol));
    }

    /** A new site, whose {@link Site#declaration} is the node. */
    static Site siteAt(Node node) {
        return new Site("", node.span(), node);
    }

    Inferrer inferrer() {
        return inferrer.get();
    }

    /** Reports an error, and gives the type that stands for one. */
    Type error(Node at, TsError problem, String message) {
        program.error(at, problem, message);
        return types.error;
    }

    String quoted(Type type) {
        return new Printer(ops, Notation.TYPESCRIPT).quoted(type);
    }
}
