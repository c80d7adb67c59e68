package dev.tenon.typescript.binding;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.Span;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.TsCode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Words the errors for declarations that cannot share a name. */
final class Conflicts {
    private final Consumer<Diagnostic> report;
    /** Symbols whose own declarations have their errors, so that each further clash costs one error. */
    private final Set<Symbol> reported = new HashSet<>();

    Conflicts(Consumer<Diagnostic> report) {
        this.report = report;
    }

    void clash(Symbol earlier, List<Node> later, int laterMeanings, boolean acrossFiles) {
        String name = earlier.name();
        int both = earlier.meanings() | laterMeanings;
        int tsc = 2300;
        String message = "'" + name + "' is declared more than once";
        if ((both & Meaning.ENUM) != 0) {
            tsc = 2567;
            message = "'" + name + "' is an enum, which merges only with a namespace or an enum of its kind";
        } else if (((acrossFiles ? both : earlier.meanings()) & Meaning.BLOCK_VARIABLE) != 0) {
            tsc = 2451;
        }
        boolean isDefault = name.equals(Symbol.DEFAULT)
                && (later.get(0) instanceof ExportAssignment || later.get(0).has(Modifiers.DEFAULT));
        if (isDefault) {
            tsc = 2528;
            message = "a module has only one default export";
        }
        Code code = isDefault
                ? CommonCode.DUPLICATE_EXPORT
                : later.get(0) instanceof Member ? CommonCode.DUPLICATE_MEMBER : CommonCode.DUPLICATE_DECLARATION;
        if (earlier.declarations().isEmpty()) {
            for (Node node : later)
                report.accept(Diagnostic.error(code, place(node), "'" + name + "' is built in, and cannot be declared")
                        .withTsc(2397));
            return;
        }
        if (reported.add(earlier)) {
            for (Node node : earlier.declarations()) report.accept(error(code, tsc, message, node, later.get(0)));
        }
        for (Node node : later)
            report.accept(error(code, tsc, message, node, earlier.declarations().get(0)));
    }

    /** Two declarations that would merge, were they exported alike. */
    void partlyExported(String name, Node declaration, Node other, boolean asDefault) {
        String message = asDefault
                ? "a default export cannot merge with another '" + name + "'; write 'export default " + name
                        + "' on its own"
                : "the declarations of '" + name + "' must all be exported, or none";
        report.accept(error(TsCode.CONFLICTING_DECLARATIONS, asDefault ? 2652 : 2395, message, declaration, other));
    }

    void notAugmentable(Symbol target, Node augmentation) {
        String message = "'" + target.name() + "' holds only types, so values cannot be added to it";
        report.accept(Diagnostic.error(TsCode.CONFLICTING_DECLARATIONS, place(augmentation), message)
                .withTsc(2649));
    }

    private static Diagnostic error(Code code, int tsc, String message, Node declaration, Node other) {
        return Diagnostic.error(code, place(declaration), message)
                .withTsc(tsc)
                .withRelated(place(other), "it is also declared here");
    }

    private static Span place(Node declaration) {
        if (declaration instanceof ExportAssignment export && export.expression() instanceof Identifier name)
            return name.span();
        return Nodes.nameOrSelf(declaration).span();
    }
}
