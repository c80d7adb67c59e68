package dev.tenon.luanext.binding;

import dev.tenon.luanext.syntax.Node;
import dev.tenon.types.flow.FlowNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Lets a walk of the flow graph leap over the statements of a long block that neither test nor assign a variable. */
public final class Shortcuts {
    /** In a shorter block, and over a shorter way, walking costs less. */
    static final int FEWEST_STATEMENTS = 8;

    /** Where each statement of a block starts, in the text and in the flow. */
    record Starts(int[] offsets, List<FlowNode<Node>> points) {}

    private record Position(Starts block, int index) {}

    private final Map<String, NavigableSet<Integer>> mentions = new HashMap<>();
    private final Set<String> narrowed = new HashSet<>();
    private final IdentityHashMap<FlowNode<Node>, Position> positions = new IdentityHashMap<>(4);

    void mention(String variable, int offset) {
        narrowed.add(variable);
        declare(variable, offset);
    }

    void declare(String variable, int offset) {
        mentions.computeIfAbsent(variable, name -> new TreeSet<>()).add(offset);
    }

    /** The block must have no label, so that each statement is entered from the one before it alone. */
    void add(Starts block) {
        for (int i = FEWEST_STATEMENTS; i < block.offsets().length; i++)
            positions.putIfAbsent(block.points().get(i), new Position(block, i));
    }

    /** False when nothing in the file tests or assigns a variable of this name, or a path from one. */
    public boolean mayNarrow(String variable) {
        return narrowed.contains(variable);
    }

    /** An earlier point where the variable has the type that it has here, if this one is reached at all; or null. */
    public @Nullable FlowNode<Node> from(FlowNode<Node> point, String variable) {
        Position position = positions.get(point);
        if (position == null) return null;
        int[] offsets = position.block().offsets();
        Integer last =
                mentions.getOrDefault(variable, Collections.emptyNavigableSet()).lower(offsets[position.index()]);
        int found = Arrays.binarySearch(offsets, last == null ? 0 : last + 1);
        int first = found >= 0 ? found : -found - 1;
        FlowNode<Node> earlier = position.index() - first < FEWEST_STATEMENTS / 2
                ? point
                : position.block().points().get(first);
        return earlier == point ? null : earlier;
    }
}
