package dev.tenon.typescript.parser;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.Directive;
import dev.tenon.typescript.syntax.ImportAttributes;
import dev.tenon.typescript.syntax.Reference;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a parse collects beside the tree. What a failed speculation found can be taken back. */
final class Findings {
    private final SourceFile file;
    private final Budget budget;
    private final List<Object> found = new ArrayList<>();

    Findings(SourceFile file, Budget budget) {
        this.file = file;
        this.budget = budget;
    }

    void syntaxError(int start, int end, TsError problem, String message) {
        error(start, end, problem, message);
    }

    void error(int start, int end, TsError problem, String message) {
        int length = file.text().length();
        budget.retain(200);
        add(TsError.at(file.span(Math.min(start, length), Math.min(end, length)), problem, message));
    }

    String path() {
        return file.path();
    }

    void add(Object finding) {
        found.add(finding);
    }

    int size() {
        return found.size();
    }

    void truncate(int size) {
        while (found.size() > size) found.remove(found.size() - 1);
    }

    private <T> List<T> all(Class<T> sort) {
        List<T> chosen = new ArrayList<>();
        for (Object finding : found) if (sort.isInstance(finding)) chosen.add(sort.cast(finding));
        return List.copyOf(chosen);
    }

    SyntaxTree.Facts facts(boolean isModule, boolean isCommonJs) {
        return new SyntaxTree.Facts(
                isModule,
                isCommonJs,
                syntaxErrors(),
                grammarErrors(),
                all(Reference.class),
                all(Directive.class),
                all(StringLiteral.class),
                all(ImportAttributes.class).stream()
                        .collect(Collectors.toUnmodifiableMap(ImportAttributes::module, each -> each)),
                all(Comments.Pragma.class).stream()
                        .collect(Collectors.toUnmodifiableMap(
                                Comments.Pragma::name, Comments.Pragma::value, (earlier, later) -> later)));
    }

    private List<Diagnostic> grammarErrors() {
        return all(Diagnostic.class).stream()
                .filter(error -> error.category() == Category.SEMANTIC)
                .toList();
    }

    /** At most one for each line, since the others tend to follow from it. */
    private List<Diagnostic> syntaxErrors() {
        List<Diagnostic> errors = new ArrayList<>(all(Diagnostic.class));
        errors.removeIf(error -> error.category() == Category.SEMANTIC);
        errors.sort(Comparator.comparingInt(error -> error.span().start()));
        Set<Integer> lines = new HashSet<>();
        return errors.stream()
                .filter(error -> error.category() == Category.LIMIT
                        || lines.add(error.span().startPosition().line()))
                .toList();
    }
}
