package dev.tenon.luanext.plain;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.syntax.Token;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/** What any file of a bundle may have done by the time that another runs. */
public final class BundleFacts {
    private final Set<String> assignedGlobals = new HashSet<>();
    private final Set<Certain.Sort> givenMetatables = EnumSet.noneOf(Certain.Sort.class);

    public void add(BoundFile file) {
        assignedGlobals.addAll(file.globalsWritten());
        for (Token literal : file.givenMetatables()) givenMetatables.add(Certain.Sort.of(literal));
    }

    /** With the fields of globals too, as {@code string.trim}. */
    Set<String> assignedGlobals() {
        return assignedGlobals;
    }

    /** Whether the bundle reaches for the metatable that all values of one of these sorts share. */
    boolean mayHaveMetamethods(Certain... values) {
        return Arrays.stream(values).anyMatch(value -> givenMetatables.contains(value.sort()));
    }
}
