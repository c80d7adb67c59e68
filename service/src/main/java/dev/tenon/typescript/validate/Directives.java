package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.errors.StatementError;
import dev.tenon.typescript.syntax.Characters;
import dev.tenon.typescript.syntax.Directive;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies the comments that silence errors, and drops the errors that a syntax error is likely to have caused. */
public final class Directives {
    private Directives() {}

    /** What remains of one file's semantic diagnostics, and an error for each ts-expect-error that met none. */
    public static List<Diagnostic> apply(SyntaxTree tree, List<Diagnostic> found) {
        if (tree.isUnchecked()) return List.of();
        if (tree.directives().isEmpty() && tree.errors().isEmpty()) return found;
        SourceFile file = tree.file();
        Map<Integer, Directive> byGuardedLine = guardedLines(tree);
        BitSet broken = brokenLines(tree);
        Set<Directive> used = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Diagnostic> kept = new ArrayList<>();
        for (Diagnostic diagnostic : found) {
            int line = diagnostic.span().startPosition().line();
            Directive directive = byGuardedLine.get(line);
            if (directive != null) used.add(directive);
            if (diagnostic.isIncomplete() || (directive == null && !broken.get(line))) kept.add(diagnostic);
        }
        if (!tree.errors().isEmpty() || found.stream().anyMatch(diagnostic -> diagnostic.category() == Category.LIMIT))
            return kept;
        for (Directive directive : tree.directives()) {
            if (!directive.expectsError() || used.contains(directive)) continue;
            Diagnostic unused = Report.of(
                    directive.span(), StatementError.UNUSED_DIRECTIVE, "no error follows this '@ts-expect-error'");
            boolean isWholeComment =
                    file.text().startsWith("//", directive.span().start())
                            || file.text().startsWith("/*", directive.span().start());
            kept.add(isWholeComment ? unused.withFix(Fix.of("Remove the comment", directive.span(), "")) : unused);
        }
        return kept;
    }

    /** A directive guards the next line that is neither blank nor a line comment, unless another directive is nearer. */
    private static Map<Integer, Directive> guardedLines(SyntaxTree tree) {
        SourceFile file = tree.file();
        Map<Integer, Directive> guarded = new HashMap<>();
        List<Directive> directives = tree.directives();
        for (int i = 0; i < directives.size(); i++) {
            int last = i + 1 < directives.size()
                    ? directives.get(i + 1).span().endPosition().line()
                    : file.lineCount();
            for (int line = directives.get(i).span().endPosition().line() + 1; line <= last; line++) {
                String text = file.text()
                        .substring(file.lineStart(line), file.lineEnd(line))
                        .strip();
                if (text.isEmpty() || text.startsWith("//")) continue;
                guarded.put(line, directives.get(i));
                break;
            }
        }
        return guarded;
    }

    /** The lines of the innermost statement or member around each syntax error. */
    private static BitSet brokenLines(SyntaxTree tree) {
        BitSet broken = new BitSet();
        for (Diagnostic error : tree.errors()) {
            int line = error.span().startPosition().line();
            broken.set(line);
            Node spoilt = spoiltBy(tree.root(), error.span().start());
            if (spoilt != null)
                broken.set(
                        spoilt.span().startPosition().line(),
                        spoilt.span().endPosition().line() + 1);
        }
        return broken;
    }

    /** What follows a block that was never closed is read as a part of it, so at the end of a file that is all of the last statement. */
    private static @Nullable Node spoiltBy(SourceFileNode root, int offset) {
        String text = root.tree().file().text();
        boolean isAtEnd = Characters.skipTrivia(text, offset) >= text.length();
        Node innermost = null;
        for (Node node = childAt(root, offset); node != null; node = childAt(node, offset)) {
            if (node instanceof Statement || (node instanceof Member && !(node.parent() instanceof Expression)))
                innermost = node;
            if (isAtEnd) break;
        }
        return innermost;
    }

    /** The last child that starts before an offset, if only space lies between them. */
    private static @Nullable Node childAt(Node parent, int offset) {
        List<Node> before = new ArrayList<>();
        parent.forEachChild(child -> {
            if (child.start() < offset && !child.has(Modifiers.DOC)) before.add(child);
        });
        Node last = before.isEmpty() ? null : before.get(before.size() - 1);
        return last != null && Characters.skipTrivia(parent.tree().file().text(), last.end()) >= offset ? last : null;
    }
}
