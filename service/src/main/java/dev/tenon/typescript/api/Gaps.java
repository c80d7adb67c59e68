package dev.tenon.typescript.api;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.Digests;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.errors.TsCode;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.resolve.Packages;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportTypeNode;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeQueryNode;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the names and modules that an API reaches and that are not there, whether or not its files are checked. */
public final class Gaps {
    private static final Set<Code> MISSING = Set.of(
            CommonCode.MODULE_NOT_FOUND,
            CommonCode.UNKNOWN_NAME,
            CommonCode.UNKNOWN_TYPE,
            CommonCode.UNKNOWN_EXPORT,
            TsCode.UNTYPED_MODULE);
    /** tsc's numbers for a file that is no module, a namespace that lacks a member, and a default export that is not there. */
    private static final Set<Integer> ALSO_MISSING = Set.of(2306, 2694, 1192);

    /**
     * One thing that is missing.
     *
     * @param users a digest of the statements of its file that mention something missing, without layout
     */
    public record Gap(Diagnostic diagnostic, String users) {
        /** Whether the other version lacks the same thing, for declarations that are written the same. */
        public boolean isAlsoIn(List<Gap> others) {
            return others.stream()
                    .anyMatch(other ->
                            other.diagnostic.message().equals(diagnostic.message()) && other.users.equals(users));
        }
    }

    private final Declared declared;
    private final Program program;
    private final Sources sources;
    private final Set<Symbol> seen = new HashSet<>();
    private final Deque<Symbol> pending = new ArrayDeque<>();
    private final Map<SourceFile, Set<String>> users = new HashMap<>();
    private int told;

    public Gaps(Declared declared, Sources sources) {
        this.declared = declared;
        this.program = declared.program;
        this.sources = sources;
        this.told = sources.reported().size();
    }

    /** Those that the entries reach, and that no earlier call found. What a dependency declares is taken as it is. */
    public List<Gap> behind(List<BoundFile> entries) {
        for (BoundFile entry : entries) {
            if (entry.module() != null) follow(entry.module());
            else entry.topScope().names().values().forEach(this::follow);
            for (ModuleDeclaration block : entry.augmentations()) if (block.isGlobal()) walk(block);
        }
        while (!pending.isEmpty()) open(pending.remove());
        List<Diagnostic> reported = sources.reported();
        Map<SourceFile, String> digests = new HashMap<>();
        List<Gap> gaps = reported.subList(told, reported.size()).stream()
                .filter(found -> MISSING.contains(found.code()) || ALSO_MISSING.contains(found.tsc()))
                .map(found -> new Gap(
                        found,
                        digests.computeIfAbsent(
                                found.span().file(),
                                file -> Digests.of(List.copyOf(users.getOrDefault(file, Set.of()))))))
                .toList();
        told = reported.size();
        return gaps;
    }

    private void follow(@Nullable Symbol symbol) {
        if (symbol != null && seen.add(program.merged(symbol))) pending.add(program.merged(symbol));
    }

    private void open(Symbol symbol) {
        program.budget().retain(50);
        if (symbol.has(Meaning.ALIAS)) follow(program.aliases.resolve(symbol));
        List<Node> own = symbol.declarations().stream()
                .filter(node -> !program.isInLibrary(node)
                        && !Packages.isInstalled(node.tree().file().path()))
                .toList();
        if (symbol.has(Meaning.MODULE) && !own.isEmpty())
            program.modules.exportsOf(symbol).values().forEach(this::follow);
        for (Node declaration : own)
            if (!(declaration instanceof SourceFileNode || declaration instanceof ModuleDeclaration)) walk(declaration);
    }

    private void walk(Node declaration) {
        Deque<Node> nodes = new ArrayDeque<>(List.of(declaration));
        boolean lacksSomething = false;
        while (!nodes.isEmpty()) {
            Node node = nodes.pop();
            program.budget().spend();
            if (node instanceof Block || node.has(Modifiers.PRIVATE)) continue;
            lacksSomething |= node instanceof TypeNode written && isMissing(written);
            node.forEachChild(nodes::push);
        }
        if (lacksSomething)
            users.computeIfAbsent(declaration.tree().file(), file -> new TreeSet<>())
                    .add(declaration.span().text().replaceAll("[\\s;,'\"]++", ""));
    }

    private boolean isMissing(TypeNode node) {
        Symbol symbol;
        if (node instanceof HeritageType base
                && base.parent() instanceof ClassLike owner
                && node.equals(owner.superclass())) {
            if (!Nodes.isEntityName(base.expression())) return false;
            symbol = program.names.entity(base.expression(), Meaning.VALUE);
        } else if (node instanceof TypeQueryNode query) {
            Node first = query.name();
            while (first instanceof QualifiedName dotted) first = dotted.left();
            symbol = program.names.findEntity(query.name(), Meaning.VALUE);
            if (symbol == null
                    && first instanceof Identifier name
                    && !name.text().equals("this")) symbol = program.names.entity(name, Meaning.VALUE);
        } else if (node instanceof ImportTypeNode imported && imported.isTypeOf()) {
            symbol = Objects.requireNonNullElse(program.modules.resolve(imported.module()), program.unknown);
        } else if (node instanceof TypeReferenceNode
                || node instanceof HeritageType
                || node instanceof ImportTypeNode) {
            symbol = declared.references.symbolOf(node);
            if (symbol == null) return !isConstAssertion(node) && declared.type(node) == declared.types.error;
        } else {
            return false;
        }
        follow(symbol);
        return program.unknown.equals(symbol);
    }

    private static boolean isConstAssertion(TypeNode node) {
        return node instanceof TypeReferenceNode reference
                && reference.name() instanceof Identifier name
                && name.text().equals("const");
    }
}
