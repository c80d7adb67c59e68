package dev.tenon.typescript.check;

import dev.tenon.types.model.Journal;
import dev.tenon.types.model.Table;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.Decorator;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.SourceFileNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Finds what encloses a node. Long ways up are remembered, so that each term of a long sum does not walk it again. */
final class Containers {
    private static final int SHORT_WAY = 24;

    private final Table<Node, Node> ofFlow;
    private final Table<Node, Node> ofThis;

    Containers(Journal journal) {
        this.ofFlow = journal.table();
        this.ofThis = journal.table();
    }

    /** The function, property, namespace or file whose flow graph holds a node. A function that is called at once has none. */
    Node flowOf(Node node) {
        return above(
                node,
                ofFlow,
                outer -> (outer instanceof FunctionLike && Syntax.immediateCall(outer) == null)
                        || outer instanceof PropertyDeclaration
                        || outer instanceof ModuleDeclaration
                        || outer instanceof SourceFileNode);
    }

    /** What decides the meaning of {@code this} at a node. Computed names and decorators belong to what is around their class. */
    Node thisOf(Node node, boolean stopAtArrows) {
        Node outer = above(node, ofThis, Containers::bearsOnThis);
        if (outer instanceof ComputedName) return thisOf(outer.parent().parent(), stopAtArrows);
        if (outer instanceof Decorator) {
            Node decorated =
                    outer.parent() instanceof Parameter ? outer.parent().parent() : outer.parent();
            return thisOf(decorated instanceof Member ? decorated.parent() : decorated, stopAtArrows);
        }
        return outer instanceof ArrowFunction && !stopAtArrows ? thisOf(outer, false) : outer;
    }

    private static boolean bearsOnThis(Node node) {
        return switch (node.kind()) {
            case COMPUTED_NAME,
                    DECORATOR,
                    PROPERTY_DECLARATION,
                    STATIC_BLOCK,
                    MODULE_DECLARATION,
                    ENUM_DECLARATION,
                    SOURCE_FILE -> true;
            case FUNCTION_TYPE -> false;
            default -> node instanceof FunctionLike;
        };
    }

    private static Node above(Node node, Table<Node, Node> known, Predicate<Node> wanted) {
        Node outer = node.parent();
        for (int i = 0; i < SHORT_WAY; i++, outer = outer.parent()) if (wanted.test(outer)) return outer;
        List<Node> passed = new ArrayList<>();
        Node found = known.get(outer);
        while (found == null && !wanted.test(outer)) {
            passed.add(outer);
            outer = outer.parent();
            found = known.get(outer);
        }
        for (Node below : passed) known.put(below, found == null ? outer : found);
        return found == null ? outer : found;
    }
}
