package dev.tenon.typescript.api;

import dev.tenon.compat.Declarations;
import dev.tenon.source.Span;
import dev.tenon.types.model.Site;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.resolve.Packages;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import dev.tenon.typescript.syntax.VariableStatement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Answers a comparison's questions about the declarations of either version. */
public final class ApiDeclarations implements Declarations {
    private static final int MOST_ALIASES = 40;

    private final Declared declared;
    private final Program program;
    private final UnchangedDeclarations unchanged;
    private final Map<Site, List<NamedAlias>> aliases = new HashMap<>();

    public ApiDeclarations(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.unchanged = new UnchangedDeclarations(declared);
    }

    @Override
    public boolean isInStandardLibrary(Site declaration) {
        List<Node> nodes = nodesOf(declaration);
        return !nodes.isEmpty() && program.isInLibrary(nodes.get(0));
    }

    @Override
    public boolean isUnchanged(Site old, Site now) {
        return old.declaration != null && now.declaration != null && unchanged.test(old.declaration, now.declaration);
    }

    /** A name with several declarations has the tags of its first, but an overloaded function only those that all overloads share. */
    @Override
    public String docComment(Site declaration) {
        List<Node> nodes = nodesOf(declaration);
        if (nodes.isEmpty() || program.isInLibrary(nodes.get(0))) return "";
        boolean overloaded = nodes.size() > 1
                && (nodes.get(0) instanceof FunctionDeclaration || nodes.get(0) instanceof MethodDeclaration);
        String first = commentOn(nodes.get(0));
        return overloaded && commentOn(nodes.get(1)).indexOf('@') < 0 ? "" : first;
    }

    private static String commentOn(Node declaration) {
        Node holder = declaration instanceof VariableDeclaration ? declaration.parent() : declaration;
        return holder instanceof SourceFileNode
                ? ""
                : Objects.requireNonNullElse(holder.tree().docComment(holder), "");
    }

    private static List<Node> nodesOf(Site site) {
        if (site.declaration instanceof Symbol symbol) return symbol.declarations();
        return site.declaration instanceof Node node ? List.of(node) : List.of();
    }

    @Override
    public String namespaceOf(Site declaration) {
        StringBuilder names = new StringBuilder();
        Symbol outer = declaration.declaration instanceof Symbol symbol ? program.parentOf(symbol) : null;
        for (; outer != null && outer.has(Meaning.MODULE) && !outer.isExternalModule(); outer = program.parentOf(outer))
            names.insert(0, outer.name() + ".");
        return names.toString();
    }

    @Override
    public boolean isInDependency(Site declaration) {
        return declaration.span != null
                && Packages.isInstalled(declaration.span.file().path());
    }

    @Override
    public boolean hasMissingBase(Site declaration) {
        List<Node> nodes = new ArrayList<>(nodesOf(declaration));
        Set<Symbol> seen = new HashSet<>();
        for (int i = 0; i < nodes.size(); i++) {
            program.budget().spend();
            if (!nodes.get(i).tree().errors().isEmpty()) return true;
            List<HeritageType> bases = nodes.get(i) instanceof InterfaceDeclaration written
                    ? written.supertypes()
                    : nodes.get(i) instanceof ClassLike written && written.superclass() != null
                            ? List.of(written.superclass())
                            : List.of();
            for (HeritageType base : bases) {
                if (!Nodes.isEntityName(base.expression())) continue;
                Symbol symbol = program.names.findEntity(
                        base.expression(), nodes.get(i) instanceof ClassLike ? Meaning.VALUE : Meaning.TYPE);
                if (symbol == null || symbol.equals(program.unknown)) return true;
                if (seen.add(symbol)) nodes.addAll(symbol.declarations());
            }
        }
        return false;
    }

    @Override
    public Span extentOf(Site declaration, Span part) {
        List<Node> nodes = nodesOf(declaration);
        Node node = nodes.stream()
                .filter(one ->
                        one.tree().file() == part.file() && one.start() <= part.start() && part.end() <= one.end())
                .findFirst()
                .orElse(null);
        if (node == null || node instanceof SourceFileNode) return part;
        if (node instanceof Identifier) node = node.parent();
        // The signature of a function type is shown with the name that it is given to.
        Node named = node.parentOrNull();
        if (node instanceof FunctionLike function
                && function.name() == null
                && !(node instanceof Member)
                && named instanceof Named) node = named;
        int end = bodyStart(node);
        if (node instanceof VariableDeclaration)
            node = node.parent() instanceof VariableStatement ? node.parent() : node;
        return part.file().span(node.start(), end);
    }

    private static int bodyStart(Node node) {
        Node inner =
                node instanceof VariableLike variable && variable.initializer() != null ? variable.initializer() : node;
        return inner instanceof FunctionLike function && function.body() instanceof Block body
                ? body.start()
                : node.end();
    }

    @Override
    public List<NamedAlias> aliasesIn(Site declaration) {
        return aliases.computeIfAbsent(declaration, site -> {
            Set<Symbol> found = new LinkedHashSet<>();
            Deque<Node> pending = new ArrayDeque<>(nodesOf(site));
            while (!pending.isEmpty() && found.size() < MOST_ALIASES) {
                Node node = pending.remove();
                program.budget().spend();
                if (node instanceof Block || program.isInLibrary(node)) continue;
                node.forEachChild(pending::add);
                Symbol symbol = node instanceof TypeNode written ? declared.references.symbolOf(written) : null;
                TypeAliasDeclaration alias = symbol == null ? null : symbol.declaration(TypeAliasDeclaration.class);
                if (symbol != null && alias != null && !program.isInLibrary(alias) && found.add(symbol))
                    pending.add(alias.type());
            }
            List<NamedAlias> all = new ArrayList<>();
            for (Symbol symbol : found)
                all.add(0, new NamedAlias(declared.siteOf(symbol), declared.declaredType(symbol)));
            return all;
        });
    }
}
