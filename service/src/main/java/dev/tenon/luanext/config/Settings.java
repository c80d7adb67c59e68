package dev.tenon.luanext.config;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Severity;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a project's configuration files say. Only their readers change it. */
public final class Settings {
    private static final String LUACHECK = ".luacheckrc";

    /** Where two of them disagree, the later one wins. */
    private static final List<String> FILE_NAMES = List.of(LUACHECK, ".emmyrc.json", ".luarc.jsonc", ".luarc.json");

    /** A path that a configuration file has, and where it is written. */
    public record Entry(String path, Span span) {}

    final Set<String> globals = new TreeSet<>();
    final Set<String> testGlobals = new HashSet<>();
    final Set<String> disabled = new HashSet<>();
    final Map<String, Severity> severities = new HashMap<>();
    final List<Entry> libraries = new ArrayList<>();
    final List<String> ignored = new ArrayList<>();
    final List<Diagnostic> faults = new ArrayList<>();
    List<String> requirePath = List.of("?.lua", "?/init.lua");
    boolean strictPath;
    boolean silent;

    @Nullable
    Target version;

    private boolean marksProject;
    private String root = "";

    /** Reads the configuration files that are nearest to the root, out of any files. */
    public static Settings of(List<SourceFile> files, Budget budget) {
        Settings settings = new Settings();
        List<SourceFile> found = files.stream()
                .filter(file -> isConfiguration(file.path()) && !file.path().startsWith("../"))
                .sorted(Comparator.<SourceFile>comparingLong(file ->
                                file.path().chars().filter(c -> c == '/').count())
                        .thenComparing(file -> BundlePaths.folderOf(file.path()))
                        .thenComparingInt(file -> rank(file.path())))
                .toList();
        for (SourceFile file : found) {
            settings.root = BundlePaths.folderOf(found.get(0).path());
            if (!BundlePaths.folderOf(file.path()).equals(settings.root)) break;
            settings.marksProject |= !file.path().endsWith(LUACHECK);
            if (file.path().endsWith(LUACHECK)) new LuacheckReader(settings, budget).read(file);
            else new JsonSettingsReader(settings, file, budget).read();
        }
        return settings;
    }

    private static int rank(String path) {
        return FILE_NAMES.indexOf(path.substring(path.lastIndexOf('/') + 1));
    }

    public static boolean isConfiguration(String path) {
        return rank(path) >= 0;
    }

    /** Whether a language server's file was read, which makes its folder one workspace. */
    public boolean marksProject() {
        return marksProject;
    }

    /** The folder that has them. */
    public String root() {
        return root;
    }

    /** The version whose library plain Lua has. */
    public @Nullable Target version() {
        return version;
    }

    /** Whether the host gives a file this global. */
    public boolean declaresGlobal(String name, SourceFile user) {
        return globals.contains(name)
                || (testGlobals.contains(name) && user.path().endsWith("_spec.lua"));
    }

    /** Whether findings with this code of lua-language-server's are turned off. */
    public boolean disables(String code) {
        return silent || disabled.contains(code);
    }

    public @Nullable Severity severityOf(String code) {
        return severities.get(code);
    }

    /** Where {@code require} looks. In each, {@code ?} stands for the module's name. */
    public List<String> requirePath() {
        return requirePath;
    }

    /** Whether that path starts only at the root and at libraries, and not in any folder. */
    public boolean hasStrictPath() {
        return strictPath;
    }

    public List<Entry> libraries() {
        return libraries;
    }

    /** The folders and files that get no findings, as patterns of a {@code .gitignore}. */
    public List<String> ignored() {
        return ignored;
    }

    /** What is wrong with the files. */
    public List<Diagnostic> faults() {
        return faults;
    }
}
