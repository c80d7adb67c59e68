package dev.tenon.luanext;

import dev.tenon.language.Reach;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the modules that Lua and LuaNext files may import. It goes by a pattern; the check resolves each import exactly. */
final class RequiredFiles {
    private static final Pattern IMPORT = Pattern.compile(String.join(
            "|",
            "\\b(?:from|import|require)\\s*\\(?\\s*[\"']([^\"'\\n]{1,300})[\"']",
            "--\\[(?<level>=*)\\[(?s:.*?)]\\k<level>]",
            "--.*",
            "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|`[^`\\n]*+`"));
    private static final List<String> ENDINGS =
            List.of(".luax", ".d.luax", ".lnx", ".lua", "/init.luax", "/init.lua", "/index.luax");

    private RequiredFiles() {}

    static void read(Workspace workspace, Reach reach) {
        FileTree tree = new FileTree(workspace, reach.budget());
        Set<String> seen = new HashSet<>();
        Deque<String> unread = new ArrayDeque<>(reach.sources());
        while (!unread.isEmpty()) {
            String path = unread.remove();
            SourceFile file = seen.add(path) ? tree.read(path) : null;
            if (file == null) continue;
            IMPORT.matcher(file.text())
                    .results()
                    .filter(found -> found.group(1) != null)
                    .forEach(found -> {
                        String name = found.group(1);
                        String stem = name.startsWith(".")
                                ? BundlePaths.resolve(BundlePaths.folderOf(path), name)
                                : BundlePaths.normalize(name.replace('.', '/'));
                        if (stem.matches(".*\\.(luax?|lnx)")) unread.add(stem);
                        for (String ending : ENDINGS) unread.add(BundlePaths.normalize(stem + ending));
                    });
        }
    }
}
