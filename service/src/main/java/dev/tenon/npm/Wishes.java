package dev.tenon.npm;

import java.util.List;
import java.util.Map;

/**
 * What a request says about packages, beside its files.
 *
 * @param packages ranges or versions, by name. The last of each is the root's; any may pin another package's range.
 * @param takesAnyImport whether a name that nothing declares stands for the registry's latest version
 */
record Wishes(Map<String, List<String>> packages, boolean takesAnyImport) {}
