package dev.tenon.luanext.binding;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.annotation.Annotations;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.SyntaxTree;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.source.SourceFile;
import dev.tenon.types.flow.FlowNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A parsed file with its names resolved and its flow graph built. Once the binder is done it never changes, so requests share it. */
public final class BoundFile {
    private final SyntaxTree tree;
    final List<Diagnostic> diagnostics = new ArrayList<>();
    final List<Symbol> symbols = new ArrayList<>();
    final Names topLevel = new Names();
    final Names exports = new Names();
    final Set<String> typeOnlyExports = new HashSet<>();
    final Map<String, Symbol> declaredModules = new LinkedHashMap<>();
    final List<Stmt> links = new ArrayList<>();
    final List<Expr.Literal> required = new ArrayList<>();
    final List<Expr> operations = new ArrayList<>();
    final List<Stmt.ClassDeclaration> classes = new ArrayList<>();
    final Set<String> globalsWritten = new HashSet<>();
    int mostVariables;
    int capturedVariables;
    final Shortcuts shortcuts = new Shortcuts();
    final Map<String, NavigableSet<Integer>> memberWrites = new HashMap<>();
    final BitSet tested = new BitSet();
    final BitSet upvalueReads = new BitSet();
    final List<CastPoint> casts = new ArrayList<>();
    final Set<Token> givenMetatables = EnumSet.noneOf(Token.class);
    final IdentityHashMap<Stmt, Symbol> receivers = new IdentityHashMap<>(4);
    private final Annotations annotations;
    final IdentityHashMap<Node, Body> bodies = new IdentityHashMap<>();
    final IdentityHashMap<Node, List<Symbol>> inferred = new IdentityHashMap<>();
    final IdentityHashMap<Node, Node> sites = new IdentityHashMap<>();
    final @Nullable Symbol[] symbolByNode;
    final List<@Nullable FlowNode<Node>> flowByNode;
    final List<Stmt.ExportList> starExports = new ArrayList<>();
    final List<Expr.Function> outerFunctions = new ArrayList<>();
    /** From each offset on, the innermost type parameter in scope. */
    private final TreeMap<Integer, TypeScope> typeScopes = new TreeMap<>();

    boolean isModule;
    boolean hasExports;

    private record TypeScope(
            @Nullable Symbol parameter, @Nullable TypeScope outer) {}

    BoundFile(SyntaxTree tree, Annotations annotations) {
        this.annotations = annotations;
        this.tree = tree;
        symbolByNode = new Symbol[tree.nodeCount()];
        flowByNode = new ArrayList<>(Collections.nCopies(tree.nodeCount(), null));
    }

    public SyntaxTree tree() {
        return tree;
    }

    public SourceFile file() {
        return tree.file();
    }

    public Annotations annotations() {
        return annotations;
    }

    public List<CastPoint> casts() {
        return casts;
    }

    /** The {@code self} of {@code function t:f}. */
    public @Nullable Symbol selfOf(Stmt.Function method) {
        return receivers.get(method);
    }

    /** Whether a name in plain Lua reads a local of another function. */
    public boolean readsUpvalue(Expr.Name name) {
        return upvalueReads.get(name.id());
    }

    /** The kinds of literal whose shared metatable the file takes or sets, as {@code getmetatable("")} does. */
    public Set<Token> givenMetatables() {
        return givenMetatables;
    }

    /** The faults of scopes and jumps. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public List<Symbol> symbols() {
        return symbols;
    }

    /** What a name stands for, or null if the file does not declare it. For {@code super} it is {@code self}. */
    public @Nullable Symbol symbol(Expr name) {
        return symbolByNode[name.id()];
    }

    /** The point at which a name is read. In plain Lua, the point just after any expression. */
    public @Nullable FlowNode<Node> flow(Expr read) {
        return flowByNode.get(read.id());
    }

    /** The statement or expression that writes a target, or the function that a {@code ...} belongs to. */
    public @Nullable Node site(Expr target) {
        return sites.get(target);
    }

    /** The facts of a function's block, an arm's block or the file's. */
    public Body body(Block block) {
        return Objects.requireNonNull(bodies.get(block));
    }

    /** The type parameters that {@code infer} declares in a conditional type. */
    public List<Symbol> inferred(TypeNode.Conditional conditional) {
        return inferred.getOrDefault(conditional, List.of());
    }

    /** The most that may be in scope at one place, in all the functions around it together, with the hidden ones of loops. */
    public int mostVariables() {
        return mostVariables;
    }

    /** How many locals of plain Lua a function other than their owner uses. */
    public int capturedVariables() {
        return capturedVariables;
    }

    public Shortcuts shortcuts() {
        return shortcuts;
    }

    /** Whether LuaNext code inside a node assigns a member of this name, or one whose name it computes. */
    public boolean writesMember(String name, Node within) {
        for (String key : List.of(name, "")) {
            Integer next = memberWrites
                    .getOrDefault(key, Collections.emptyNavigableSet())
                    .ceiling(within.start());
            if (next != null && next < within.end()) return true;
        }
        return false;
    }

    /** Whether a condition tests this member. */
    public boolean isTested(Expr member) {
        return tested.get(member.id());
    }

    public boolean hasExports() {
        return hasExports;
    }

    /** Its {@code export * from} statements. */
    public List<Stmt.ExportList> starExports() {
        return starExports;
    }

    /** The functions with bodies that stand in no other, in order. */
    public List<Expr.Function> outerFunctions() {
        return outerFunctions;
    }

    /** The type parameters in scope at an offset, outermost first. */
    public List<Symbol> typeParametersAt(int offset) {
        Map.Entry<Integer, TypeScope> entry = typeScopes.floorEntry(offset);
        if (entry == null || entry.getValue().parameter() == null) return List.of();
        List<Symbol> found = new ArrayList<>();
        for (TypeScope scope = entry.getValue(); scope != null && scope.parameter() != null; scope = scope.outer())
            found.add(scope.parameter());
        Collections.reverse(found);
        return found;
    }

    /** Works out the scopes of type parameters, which nest, from their ranges. The outer ones are in scope everywhere. */
    void indexTypeParameters(List<Symbol> outer) {
        TypeScope scope = new TypeScope(null, null);
        for (Symbol parameter : outer) scope = new TypeScope(parameter, scope);
        typeScopes.put(0, scope);
        for (Symbol next : symbols.stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.TYPE_PARAMETER)
                .sorted(Comparator.comparingInt(symbol -> symbol.visibleFrom))
                .toList()) {
            scope = new TypeScope(next, closeUpTo(scope, next.visibleFrom));
            typeScopes.put(next.visibleFrom, scope);
        }
        closeUpTo(scope, Integer.MAX_VALUE);
    }

    private TypeScope closeUpTo(TypeScope innermost, int offset) {
        TypeScope scope = innermost;
        for (Symbol last = scope.parameter(); last != null && last.visibleTo <= offset; last = scope.parameter()) {
            scope = Objects.requireNonNull(scope.outer());
            typeScopes.put(last.visibleTo, scope);
        }
        return scope;
    }

    public Names topLevel() {
        return topLevel;
    }

    public Names exports() {
        return exports;
    }

    public boolean isExportedAsType(String name) {
        return typeOnlyExports.contains(name);
    }

    /** Whether it has an import or an export. */
    public boolean isModule() {
        return isModule;
    }

    /** Its {@code declare module "name"} statements. */
    public Map<String, Symbol> declaredModules() {
        return declaredModules;
    }

    /** Its imports, and its exports from other modules. */
    public List<Stmt> links() {
        return links;
    }

    /** The literal arguments of its calls of {@code require}. */
    public List<Expr.Literal> required() {
        return required;
    }

    /**
     * What may fail in a Lua file, each after its operands: calls, reads of globals, and operations on a value that is written in place or
     * held by a local. A function is listed both before and after what is in it.
     */
    public List<Expr> operations() {
        return operations;
    }

    /** The names of all the modules that it requires, imports or exports from. */
    public List<Expr.Literal> specifiers() {
        List<Expr.Literal> all = new ArrayList<>(required);
        for (Stmt link : links)
            all.add(
                    link instanceof Stmt.Import statement
                            ? statement.module()
                            : Objects.requireNonNull(((Stmt.ExportList) link).module()));
        return all;
    }

    public List<Stmt.ClassDeclaration> classes() {
        return classes;
    }

    /** The globals that it assigns or declares, and in plain Lua also the members of globals, as {@code string.trim}. */
    public Set<String> globalsWritten() {
        return globalsWritten;
    }
}
