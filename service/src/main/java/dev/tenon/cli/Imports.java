package dev.tenon.cli;

import dev.tenon.engine.InputFile;
import dev.tenon.source.BundlePaths;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a source file imports by a pattern. The languages later resolve each import exactly. */
final class Imports {
    private static final String SPECIFIER = "\\s*[\"']([^\"'\\n]{1,300})[\"']";
    private static final String KEYWORD = "\\b(?:from|import|require)\\s*\\(?";

    /** Strings are passed over as comments are, since they may hold what looks like the start of one. */
    private static final String STRINGS = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|`[^`\\n]*+`";

    private static final Pattern IN_TYPESCRIPT = Pattern.compile(String.join(
            "|",
            "(?:" + KEYWORD + "|///\\s*<reference\\s+(?:path|types)\\s*=)" + SPECIFIER,
            "/\\*(?s:.*?)\\*/",
            "//.*",
            STRINGS));

    private static final Pattern IN_LUA = Pattern.compile(
            String.join("|", KEYWORD + SPECIFIER, "--\\[(?<level>=*)\\[(?s:.*?)]\\k<level>]", "--.*", STRINGS));

    private static final Pattern PATH_REFERENCE = Pattern.compile("///\\s*<reference\\s+path");

    private Imports() {}

    static boolean isLua(String path) {
        return Stream.of(".luax", ".lnx", ".lua").anyMatch(ending -> BundlePaths.hasExtension(path, ending));
    }

    static List<String> of(InputFile file) {
        if (file.path().endsWith(".json")) return List.of();
        return (isLua(file.path()) ? IN_LUA : IN_TYPESCRIPT)
                .matcher(file.content())
                .results()
                .filter(found -> found.group(1) != null)
                .map(found -> (PATH_REFERENCE.matcher(found.group()).lookingAt() ? "./" : "") + found.group(1))
                .toList();
    }
}
