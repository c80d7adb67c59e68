package dev.tenon.luanext;

import dev.tenon.language.Reach;
import dev.tenon.luanext.config.Libraries;
import dev.tenon.luanext.config.Settings;
import dev.tenon.luanext.program.ModuleResolver;
import dev.tenon.luanext.program.Options;
import dev.tenon.luanext.program.ParsedFile;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what Lua and LuaNext files need from a workspace: their modules, the rest of their project, and its libraries. */
final class RequiredFiles {
    private final Workspace workspace;
    private final Reach reach;
    private final FileTree tree;
    private final Map<String, SourceFile> read = new LinkedHashMap<>();
    private final Set<String> listed = new HashSet<>();

    RequiredFiles(Workspace workspace, Reach reach) {
        this.workspace = workspace;
        this.reach = reach;
        tree = new FileTree(workspace, reach.budget());
    }

    void read() {
        if (reach.sources().isEmpty()) return;
        reach.sources().forEach(this::file);
        Deque<SourceFile> unfollowed = new ArrayDeque<>(read.values());
        Settings settings = Settings.of(
                reach.offered().stream()
                        .filter(Settings::isConfiguration)
                        .map(tree::read)
                        .filter(Objects::nonNull)
                        .toList(),
                reach.budget());
        // Any file of a project may declare a class or a global that the others use.
        if (settings.marksProject()) folder(settings.root(), settings);
        Set<String> libraries = new LinkedHashSet<>();
        for (Settings.Entry library : settings.libraries()) {
            String inProject = Libraries.inProject(settings, library.path());
            String root = inProject != null ? inProject : workspace.locate(library.path());
            if (root == null || !libraries.add(root)) continue;
            if (isLua(root)) file(root);
            folder(root, null);
        }
        Options options = Options.of(reach.options());
        ModuleResolver resolver = new ModuleResolver(
                tree::read, List.copyOf(read.values()), options, settings, libraries, reach.budget());
        Set<SourceFile> followed = new HashSet<>(unfollowed);
        while (!unfollowed.isEmpty()) {
            SourceFile from = unfollowed.remove();
            for (Expr.Literal specifier : ParsedFile.of(from, options, reach.caches(), reach.budget())
                    .bound()
                    .specifiers()) {
                SourceFile found = resolver.find(from, specifier.text());
                if (found != null && followed.add(found)) unfollowed.add(found);
            }
        }
    }

    /** The modules that a file asks for. */
    static List<String> namesIn(SourceFile file, Reach reach) {
        return ParsedFile.of(file, Options.of(reach.options()), reach.caches(), reach.budget())
                .bound()
                .specifiers()
                .stream()
                .map(Expr.Literal::text)
                .toList();
    }

    private static boolean isLua(String path) {
        return FileKind.of(path) == FileKind.PLAIN;
    }

    private void file(String path) {
        SourceFile file = tree.read(path);
        if (file != null) read.put(path, file);
    }

    /** Leaves out hidden folders, and those that the settings ignore, if they are given. */
    private void folder(String path, @Nullable Settings settings) {
        if (!listed.add(tree.realPath(path))) return;
        reach.budget().enter();
        for (Workspace.Entry entry : tree.list(path)) {
            String child = BundlePaths.join(path, entry.name());
            if (entry.name().startsWith(".")
                    || entry.name().equals("node_modules")
                    || (settings != null && Libraries.isIgnored(settings, child, reach.budget()))) continue;
            if (entry.kind() == Workspace.Kind.FOLDER
                    && tree.realPath(child).equals(BundlePaths.join(tree.realPath(path), entry.name())))
                folder(child, settings);
            else if (isLua(child)) file(child);
        }
        reach.budget().leave();
    }
}
