package dev.tenon.typescript.binding;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Weighed;
import dev.tenon.source.SourceFile;
import dev.tenon.types.flow.FlowNode;
import dev.tenon.typescript.syntax.CaseClause;
import dev.tenon.typescript.syntax.ConditionalTypeNode;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A parsed file with its symbols, scopes and flow graph. It is immutable, and shared between requests and threads. */
public final class BoundFile implements Weighed {
    private static final int BYTES_PER_FILE = 2000;
    private static final int BYTES_PER_NODE = 130;

    final SyntaxTree tree;
    final @Nullable Symbol[] symbols;
    final Scope[] scopes;
    final List<FlowNode<Node>> flows;
    final Map<Node, Body> bodies = new HashMap<>();
    final Map<Node, FlowNode<Node>> clauseEnds = new HashMap<>();
    final Map<Node, Symbol> receivers = new HashMap<>();
    final Set<Node> interfacesWithThis = new HashSet<>();
    final List<ModuleDeclaration> augmentations = new ArrayList<>();
    final Map<String, Symbol> globalExports = new LinkedHashMap<>();
    final List<Diagnostic> errors = new ArrayList<>();
    final Set<String> assignedFromAfar = new TreeSet<>();
    FlowNode<Node> end = FlowNode.unreachable();

    BoundFile(SyntaxTree tree) {
        this.tree = tree;
        symbols = new Symbol[tree.nodeCount()];
        scopes = new Scope[tree.nodeCount()];
        flows = new ArrayList<>(Collections.nCopies(tree.nodeCount(), FlowNode.<Node>unreachable()));
    }

    /** A tree that is too deep or too large for the budget ends in a {@code LimitExceeded}. */
    public static BoundFile bind(SyntaxTree tree, Budget budget) {
        return bind(tree, tree.isModule() || tree.isCommonJs(), budget);
    }

    public static BoundFile bind(SyntaxTree tree, boolean asModule, Budget budget) {
        BoundFile file = new BoundFile(tree);
        new Binder(file, budget).bindFile(asModule);
        return file;
    }

    public SyntaxTree tree() {
        return tree;
    }

    public SourceFile source() {
        return tree.file();
    }

    /** The file as a module, or null for a script. */
    public @Nullable Symbol module() {
        return symbols[tree.root().id()];
    }

    public Scope topScope() {
        return scopes[tree.root().id()];
    }

    /** What a declaration declares, before any merge across files. Plain properties of object literals have none. */
    public @Nullable Symbol symbolOf(Node declaration) {
        return symbols[declaration.id()];
    }

    /** The scope in which a node stands. */
    public Scope scopeAt(Node node) {
        return scopes[node.id()];
    }

    /** The flow just before a node. For a function it is the flow around it. */
    public FlowNode<Node> flowAt(Node node) {
        return flows.get(node.id());
    }

    /** The flow after the last statement. */
    public FlowNode<Node> flowAtEnd() {
        return end;
    }

    /** Null for a function with no body. */
    public @Nullable Body bodyOf(Node function) {
        return bodies.get(function);
    }

    /** The flow that falls out of a clause that has statements. */
    public @Nullable FlowNode<Node> flowAfter(CaseClause clause) {
        return clauseEnds.get(clause);
    }

    /** In JavaScript, the function or class whose instance is the {@code this} of a constructor function or a prototype's method. */
    public @Nullable Symbol receiverOf(Node function) {
        return receivers.get(function);
    }

    public boolean mentionsThisType(InterfaceDeclaration declaration) {
        return interfacesWithThis.contains(declaration);
    }

    /** The type parameters that a conditional type's extends clause infers. */
    public Collection<Symbol> inferred(ConditionalTypeNode type) {
        return scopeAt(type.trueType()).names().values();
    }

    /** Each {@code declare global}, and each {@code declare module "m"} that adds to a module declared elsewhere. */
    public List<ModuleDeclaration> augmentations() {
        return augmentations;
    }

    /** The names of {@code export as namespace}. */
    public Map<String, Symbol> globalExports() {
        return globalExports;
    }

    /** Declarations in this file that conflict. */
    public List<Diagnostic> errors() {
        return errors;
    }

    @Override
    public long retainedBytes() {
        return BYTES_PER_FILE
                + (long) BYTES_PER_NODE * tree.nodeCount()
                + 2L * source().text().length();
    }
}
