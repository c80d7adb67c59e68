package dev.tenon.rask.compare;

import dev.tenon.language.Side;
import java.util.List;
import java.util.Set;

/** Checks consumers of the package that is compared. */
public interface ConsumerCheck {
    /** What they import it by. */
    String packageName();

    /** Those among the files' texts that have no error against one version. Each is a package of its own. */
    Set<String> passing(List<String> consumers, Side side);
}
