package dev.tenon.luanext.binding;

import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.types.flow.FlowNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets a walk of the flow graph leap over the statements of a long block that neither test nor assign a variable. */
public final class Shortcuts {
    /** In a shorter block, and over a shorter way, walking costs less. */
    static final int FEWEST_STATEMENTS = 8;

    private static final int SEVERAL = -1;

    /** Where each statement of a block starts, in the text and in the flow. */
    record Starts(int[] offsets, List<FlowNode<Node>> points) {}

    private record Position(Starts block, int index) {}

    /** Built on first use, since Lua with no annotations never asks. Two requests may each build it, and either result serves. */
    private record Index(Map<String, Mentions> mentions, IdentityHashMap<FlowNode<Node>, Position> positions) {}

    /** Where a name is declared, tested or assigned. */
    private static final class Mentions {
        int[] offsets = new int[4];
        int count;
        boolean narrows;
    }

    private final List<String> names = new ArrayList<>();
    private final BitSet declarations = new BitSet();
    private final List<Starts> blocks = new ArrayList<>(0);
    /** By key: the one access that is tested or passed to a call, or {@link #SEVERAL}, which also stands for an assignment. */
    private final Map<String, Integer> members = new HashMap<>();

    private int[] offsets = new int[16];
    private volatile @Nullable Index index;

    void mention(String variable, int offset) {
        if (names.size() == offsets.length) offsets = Arrays.copyOf(offsets, 2 * offsets.length);
        offsets[names.size()] = offset;
        names.add(variable);
    }

    void mentionMember(Expr access, boolean assigns) {
        String key = References.key(access);
        if (key != null)
            members.merge(key, assigns ? SEVERAL : access.id(), (one, other) -> one.equals(other) ? one : SEVERAL);
    }

    void declare(String variable, int offset) {
        declarations.set(names.size());
        mention(variable, offset);
    }

    /** The block must have no label, so that each statement is entered from the one before it alone. */
    void add(Starts block) {
        blocks.add(block);
    }

    private Index index() {
        Index known = index;
        if (known != null) return known;
        known = new Index(new HashMap<>(), new IdentityHashMap<>(4));
        for (int i = 0; i < names.size(); i++) {
            Mentions own = known.mentions().computeIfAbsent(names.get(i), name -> new Mentions());
            if (own.count == own.offsets.length) own.offsets = Arrays.copyOf(own.offsets, 2 * own.count);
            own.offsets[own.count++] = offsets[i];
            own.narrows |= !declarations.get(i);
        }
        for (Mentions each :
                blocks.isEmpty() ? List.<Mentions>of() : known.mentions().values())
            Arrays.sort(each.offsets, 0, each.count);
        for (Starts block : blocks) {
            for (int i = FEWEST_STATEMENTS; i < block.offsets().length; i++)
                known.positions().putIfAbsent(block.points().get(i), new Position(block, i));
        }
        index = known;
        return known;
    }

    /** False when nothing in the file tests or assigns a variable of this name, or a path from one. */
    public boolean mayNarrow(String variable) {
        Mentions found = index().mentions().get(variable);
        return found != null && found.narrows;
    }

    /** False when nothing else in a LuaNext file tests or assigns a member of the name that this reads. */
    public boolean mayNarrowMember(Expr access) {
        String key = References.key(access);
        return key == null || members.getOrDefault(key, access.id()) != access.id();
    }

    /** The last offset before another at which a name is mentioned, or -1. */
    private int lastMention(String variable, int before) {
        Mentions all = index().mentions().get(variable);
        if (all == null) return -1;
        int found = Arrays.binarySearch(all.offsets, 0, all.count, before - 1);
        return found >= 0 ? before - 1 : found == -1 ? -1 : all.offsets[-found - 2];
    }

    /** An earlier point where the variable has the type that it has here, if this one is reached at all; or null. */
    public @Nullable FlowNode<Node> from(FlowNode<Node> point, String variable) {
        Position position = blocks.isEmpty() ? null : index().positions().get(point);
        if (position == null) return null;
        int[] starts = position.block().offsets();
        int found = Arrays.binarySearch(starts, lastMention(variable, starts[position.index()]) + 1);
        int first = found >= 0 ? found : -found - 1;
        FlowNode<Node> earlier = position.index() - first < FEWEST_STATEMENTS / 2
                ? point
                : position.block().points().get(first);
        return earlier == point ? null : earlier;
    }
}
