package dev.tenon.typescript.binding;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.Span;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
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
        TsError problem = later.get(0) instanceof Member ? NameError.DUPLICATE_MEMBER : NameError.DUPLICATE_DECLARATION;
        String message = "'" + name + "' is declared more than once";
        if ((both & Meaning.ENUM) != 0) {
            problem = NameError.ENUM_MERGED_WITH_OTHER;
            message = "'" + name + "' is an enum, which merges only with a namespace or an enum of its kind";
        } else if (((acrossFiles ? both : earlier.meanings()) & Meaning.BLOCK_VARIABLE) != 0) {
            problem = NameError.DUPLICATE_BLOCK_VARIABLE;
        }
        boolean isDefault = name.equals(Symbol.DEFAULT)
                && (later.get(0) instanceof ExportAssignment || later.get(0).has(Modifiers.DEFAULT));
        if (isDefault) {
            problem = ModuleError.SECOND_DEFAULT_EXPORT;
            message = "a module has only one default export";
        }

        if (earlier.declarations().isEmpty()) {
            for (Node node : later)
                report.accept(TsError.at(
                        place(node),
                        NameError.BUILT_IN_REDECLARED,
                        "'" + name + "' is built in, and cannot be declared"));
            return;
        }
        if (reported.add(earlier)) {
            for (Node node : earlier.declarations()) report.accept(error(problem, message, node, later.get(0)));
        }
        for (Node node : later)
            report.accept(error(problem, message, node, earlier.declarations().get(0)));
    }

    /** Two declarations that would merge, were they exported alike. */
    void partlyExported(String name, Node declaration, Node other, boolean asDefault) {
        String message = asDefault
                ? "a default export cannot merge with another '" + name + "'; write 'export default " + name
                        + "' on its own"
                : "the declarations of '" + name + "' must all be exported, or none";
        report.accept(error(
                asDefault ? NameError.DEFAULT_EXPORT_MERGED : NameError.PARTLY_EXPORTED, message, declaration, other));
    }

    void notAugmentable(Symbol target, Node augmentation) {
        String message = "'" + target.name() + "' holds only types, so values cannot be added to it";
        report.accept(TsError.at(place(augmentation), NameError.VALUE_ADDED_TO_TYPES, message));
    }

    private static Diagnostic error(TsError problem, String message, Node declaration, Node other) {
        return TsError.at(place(declaration), problem, message).withRelated(place(other), "it is also declared here");
    }

    private static Span place(Node declaration) {
        if (declaration instanceof ExportAssignment export && export.expression() instanceof Identifier name)
            return name.span();
        return Nodes.nameOrSelf(declaration).span();
    }
}
