package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.syntax.Directive;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.TsCode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
                    TsCode.UNUSED_DIRECTIVE, directive.span(), 2578, "no error follows this '@ts-expect-error'");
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

    /** The lines of the top-level statements that hold or touch a syntax error. */
    private static BitSet brokenLines(SyntaxTree tree) {
        BitSet errorLines = new BitSet();
        for (Diagnostic error : tree.errors())
            errorLines.set(error.span().startPosition().line());
        BitSet broken = (BitSet) errorLines.clone();
        for (Statement statement : tree.root().statements()) {
            int first = statement.span().startPosition().line();
            int last = statement.span().endPosition().line();
            if (!errorLines.get(first, last + 1).isEmpty()) broken.set(first, last + 1);
        }
        return broken;
    }
}
