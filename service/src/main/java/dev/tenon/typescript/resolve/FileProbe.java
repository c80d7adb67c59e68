package dev.tenon.typescript.resolve;

import dev.tenon.budget.Budget;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the file that a path stands for, by its extensions, and by a folder's manifest or index. */
final class FileProbe {
    private final FileTree tree;
    private final Packages packages;
    private final Lookup lookup;
    private final Map<String, String> sourcesByOutput;
    private final Budget budget;

    /** A link that leads to nothing, met since this was last cleared. */
    @Nullable
    String brokenLink;

    FileProbe(FileTree tree, Packages packages, Lookup lookup, Map<String, String> sourcesByOutput, Budget budget) {
        this.tree = tree;
        this.packages = packages;
        this.lookup = lookup;
        this.sourcesByOutput = sourcesByOutput;
        this.budget = budget;
    }

    @Nullable
    String fileOrFolder(String path, Search search) {
        String file = file(path, search);
        return file != null || search.exact() ? file : folder(path, packages.in(path), search);
    }

    @Nullable
    String file(String path, Search search) {
        String named = named(path, search);
        if (named != null || search.exact()) return named;
        return search.seeks(Search.Sought.CONFIGURATION) ? at(path + ".json") : among(path, Extension.JS, search);
    }

    /** The file that a manifest names. One of TypeScript's own is taken as it is written. */
    @Nullable
    String declared(String path, Search search) {
        Extension extension = Extension.of(path);
        return extension != null && extension.isTypeScript() && search.admits(extension)
                ? at(path)
                : named(path, search);
    }

    /** The file that a path with an extension stands for: {@code a.js} names {@code a.ts}. */
    private @Nullable String named(String path, Search search) {
        int dot = path.lastIndexOf('.');
        if (dot <= path.lastIndexOf('/') || path.endsWith(".")) return null;
        Extension extension = Extension.of(path);
        if (extension != null && extension != Extension.JSON) return among(extension.stemOf(path), extension, search);
        String declaration = search.seeks(Search.Sought.DECLARATION)
                ? at(path.substring(0, dot) + ".d" + path.substring(dot) + ".ts")
                : null;
        return declaration == null && extension != null && search.admits(extension) ? at(path) : declaration;
    }

    private @Nullable String among(String stem, Extension written, Search search) {
        for (Extension extension : written.standIns()) {
            String found = search.admits(extension) ? at(stem + extension.text()) : null;
            if (found != null) return found;
        }
        return null;
    }

    /** The manifest may be that of a package further up, whose {@code typesVersions} then still count. */
    @Nullable
    String folder(String path, @Nullable Manifest manifest, Search search) {
        String index = BundlePaths.join(path, search.seeks(Search.Sought.CONFIGURATION) ? "tsconfig" : "index");
        if (manifest != null) {
            String field = manifest.folder().equals(path) ? entryOf(manifest, search) : null;
            String entry = field == null ? index : BundlePaths.resolve(path, field);
            Search inside = "module".equals(manifest.text("type")) ? search : search.lenient();
            StarPatterns.Match<Optional<Object>> versioned = BundlePaths.isWithin(entry, path)
                    ? manifest.typesVersion().best(BundlePaths.relative(path, entry), budget)
                    : null;
            if (versioned != null) return substituted(path, versioned, target -> entry(target, inside));
            String found = field == null ? null : entry(entry, inside);
            if (found != null) return found;
        }
        return search.exact() ? null : file(index, search);
    }

    private static @Nullable String entryOf(Manifest manifest, Search search) {
        if (search.seeks(Search.Sought.CONFIGURATION)) return manifest.text("tsconfig");
        for (String field : search.seeks(Search.Sought.DECLARATION) ? List.of("typings", "types") : List.<String>of()) {
            if (manifest.text(field) != null) return manifest.text(field);
        }
        return manifest.text("main");
    }

    /** A package of types may name a source as its entry. */
    private @Nullable String entry(String path, Search search) {
        Search wider = search.sought().equals(Set.of(Search.Sought.DECLARATION))
                ? search.seeking(EnumSet.of(Search.Sought.SOURCE, Search.Sought.DECLARATION))
                : search;
        String found = declared(path, search);
        if (found == null) found = file(path, wider);
        return found != null ? found : folder(path, null, wider);
    }

    /** Tries each substitution of an entry of {@code typesVersions}. */
    @Nullable
    String substituted(
            String folder, StarPatterns.Match<Optional<Object>> match, Function<String, @Nullable String> load) {
        List<String> targets = Json.strings(match.value().orElse(null));
        for (String target : targets == null ? List.<String>of() : targets) {
            String found = substitution(BundlePaths.resolve(folder, match.fill(target)), target, load);
            if (found != null) return found;
        }
        return null;
    }

    /** A substitution that is written with an extension names that very file, if it exists. */
    @Nullable
    String substitution(String path, String written, Function<String, @Nullable String> load) {
        String exact = Extension.of(written) == null ? null : at(path);
        return exact != null ? exact : load.apply(path);
    }

    /** The path with one of the suffixes before its extension. What another project would build leads to its source. */
    @Nullable
    String at(String path) {
        for (String suffix : lookup.suffixes()) {
            Extension extension = suffix.isEmpty() ? null : Extension.of(path);
            String tried = extension == null ? path + suffix : extension.stemOf(path) + suffix + extension.text();
            String source = sourcesByOutput.isEmpty() ? null : sourcesByOutput.get(tree.realPath(tried));
            if (source != null) return source;
            if (tree.isFile(tried)) return tried;
            if (brokenLink == null) brokenLink = tree.brokenLink(tried);
        }
        return null;
    }

    boolean isFolder(String path) {
        if (brokenLink == null) brokenLink = tree.brokenLink(path);
        return tree.isFolder(path);
    }
}
