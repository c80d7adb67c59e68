package dev.tenon.luanext.check;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells from their text alone whether types lead back to the alias that they stand in. Those must be resolved lazily. */
final class AliasGraph {
    private static final int MOST_STEPS = 300;

    private final Checker checker;
    private final Symbol goal;
    private final Set<Symbol> seen = new HashSet<>();
    private int steps;

    private AliasGraph(Checker checker, Symbol goal) {
        this.checker = checker;
        this.goal = goal;
    }

    /** A search that grows long says yes, which is always safe. */
    static boolean leadsTo(Checker checker, Symbol alias, List<TypeNode> written) {
        AliasGraph graph = new AliasGraph(checker, alias);
        boolean found = graph.any(alias.file(), written);
        checker.types.budget().spend(graph.steps);
        return found;
    }

    private boolean any(BoundFile file, List<TypeNode> nodes) {
        for (TypeNode node : nodes) if (reaches(file, node)) return true;
        return false;
    }

    private boolean reaches(BoundFile file, TypeNode node) {
        if (node.kind() != TypeNode.Kind.LITERAL && ++steps > MOST_STEPS) return true;
        return switch (node.kind()) {
            case LITERAL, ANY_FUNCTION, SHAPE, FUNCTION, INFER, PREDICATE, QUERY -> false;
            case REFERENCE -> reference(file, (TypeNode.Reference) node);
            case TEMPLATE -> any(file, ((TypeNode.Template) node).holes());
            case UNION -> any(file, ((TypeNode.Union) node).members());
            case INTERSECTION -> any(file, ((TypeNode.Intersection) node).parts());
            case TUPLE -> any(file, ((TypeNode.Tuple) node).elements());
            case NILABLE -> reaches(file, ((TypeNode.Nilable) node).inner());
            case ARRAY -> reaches(file, ((TypeNode.Array) node).element());
            case VARIADIC -> reaches(file, ((TypeNode.Variadic) node).inner());
            case KEY_OF -> reaches(file, ((TypeNode.KeyOf) node).operand());
            case MAPPED -> reaches(file, ((TypeNode.Mapped) node).keys());
            case INDEXED -> any(file, List.of(((TypeNode.Indexed) node).object(), ((TypeNode.Indexed) node).key()));
            case CONDITIONAL -> {
                TypeNode.Conditional choice = (TypeNode.Conditional) node;
                yield any(file, List.of(choice.checked(), choice.bound(), choice.whenTrue(), choice.whenFalse()));
            }
        };
    }

    private boolean reference(BoundFile file, TypeNode.Reference reference) {
        if (any(file, reference.arguments())) return true;
        Symbol symbol = checker.unit(file).named.declarationOf(reference);
        if (symbol == goal) return true;
        return symbol != null
                && symbol.site() instanceof Stmt.Alias alias
                && !StandardLibrary.holds(symbol.file().file())
                && seen.add(symbol)
                && reaches(symbol.file(), alias.type());
    }
}
