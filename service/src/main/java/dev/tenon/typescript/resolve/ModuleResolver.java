package dev.tenon.typescript.resolve;

import dev.tenon.budget.Budget;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the files that imports, references and {@code extends} name, under one project's options. */
public final class ModuleResolver {
    private static final int LONGEST_SPECIFIER = 4096;

    private record Question(String folder, String specifier, boolean requires) {}

    private final FileTree tree;
    private final Packages packages;
    private final Lookup lookup;
    private final Budget budget;
    private final FileProbe files;
    private final PackageProbe byName;
    private final Map<Question, Resolution> answers = new HashMap<>();

    /** @param sourcesByOutput for each declaration file that a referenced project would build, its source */
    public ModuleResolver(
            FileTree tree, Packages packages, Lookup lookup, Map<String, String> sourcesByOutput, Budget budget) {
        this.tree = tree;
        this.packages = packages;
        this.lookup = lookup;
        this.budget = budget;
        this.files = new FileProbe(tree, packages, lookup, sourcesByOutput, budget);
        this.byName = new PackageProbe(tree, packages, files, lookup, budget);
    }

    public static boolean isRelative(String specifier) {
        String start = specifier.substring(0, Math.min(3, specifier.length())).replace('\\', '/');
        return start.startsWith("./")
                || start.startsWith("/")
                || List.of("../", ".", "..").contains(start);
    }

    /** @param requires whether the import runs as CommonJS does */
    public Resolution module(String folder, String specifier, boolean requires) {
        if (specifier.isEmpty() || specifier.length() > LONGEST_SPECIFIER) return Resolution.to(null);
        budget.spend(1L + specifier.length() / 16);
        return answers.computeIfAbsent(new Question(folder, specifier, requires), this::answer);
    }

    private Resolution answer(Question question) {
        String specifier = question.specifier;
        Set<Search.Sought> sought =
                EnumSet.of(Search.Sought.SOURCE, Search.Sought.DECLARATION, Search.Sought.JAVASCRIPT);
        if (lookup.has(Lookup.Feature.JSON)) sought.add(Search.Sought.JSON);
        Search search = searchFor(sought, question.requires);
        boolean isOld = lookup.strategy() == Lookup.Strategy.NODE10 || lookup.strategy() == Lookup.Strategy.CLASSIC;
        files.brokenLink = null;
        for (Search attempt : isOld ? search.typesFirst() : List.of(search)) {
            String near = nearby(question.folder, specifier, attempt);
            String found =
                    near != null || isRelative(specifier) ? near : inPackages(question.folder, specifier, attempt);
            if (found == null) continue;
            boolean namesSource = (near != null || specifier.startsWith("#")) && namesSource(specifier, found);
            return new Resolution(near != null ? tree.canonical(found) : real(found), namesSource, null, null);
        }
        boolean lacksExtension = search.exact() && isRelative(specifier) && Extension.of(specifier) == null;
        return new Resolution(null, false, lacksExtension ? inFull(question, search) : null, files.brokenLink);
    }

    private Search searchFor(Set<Search.Sought> sought, boolean requires) {
        return new Search(sought, requires, !requires && lookup.strategy() == Lookup.Strategy.NODE16);
    }

    private static boolean namesSource(String specifier, String found) {
        Extension written = Extension.of(specifier);
        Extension actual = Extension.of(found);
        return written != null
                && written.isTypeScript()
                && actual != null
                && BundlePaths.nameOf(actual.stemOf(found)).equals(BundlePaths.nameOf(written.stemOf(specifier)));
    }

    private String inFull(Question question, Search search) {
        String path = BundlePaths.resolve(question.folder, question.specifier);
        String file = files.file(path, search.lenient());
        String found = file != null ? file : files.folder(path, null, search.lenient());
        Extension extension = found == null ? null : Extension.of(found);
        if (extension == null) return question.specifier;
        return question.specifier.replaceFirst("/$", "")
                + (file == null ? "/index" : "")
                + extension.whenBuilt().text();
    }

    /** By the path alone, or by the options that map names to paths. */
    private @Nullable String nearby(String folder, String specifier, Search search) {
        if (isRelative(specifier)) return relative(specifier.startsWith("/") ? "" : folder, specifier, search);
        StarPatterns.Match<List<String>> match = lookup.paths().best(specifier, budget);
        String base = lookup.baseUrl();
        if (match == null) return base == null ? null : load(BundlePaths.resolve(base, specifier), search);
        for (String target : match.value()) {
            String found =
                    files.substitution(BundlePaths.normalize(match.fill(target)), target, path -> load(path, search));
            if (found != null) return found;
        }
        return null;
    }

    private @Nullable String load(String path, Search search) {
        return lookup.strategy() == Lookup.Strategy.CLASSIC
                ? files.file(path, search)
                : files.fileOrFolder(path, search);
    }

    private @Nullable String relative(String folder, String specifier, Search search) {
        String path = BundlePaths.resolve(folder, specifier);
        if (specifier.endsWith("/") || BundlePaths.nameOf(specifier).matches("\\.\\.?"))
            return search.exact() ? null : files.folder(path, packages.in(path), search);
        String found = load(path, search);
        budget.spend(lookup.rootDirs().size());
        String root = lookup.rootDirs().stream()
                .filter(each -> BundlePaths.isWithin(path, each))
                .max(Comparator.comparingInt(String::length))
                .orElse(null);
        for (String other : lookup.rootDirs()) {
            if (found == null && root != null)
                found = load(BundlePaths.resolve(other, path.substring(root.length())), search);
        }
        return found;
    }

    private @Nullable String inPackages(String folder, String specifier, Search search) {
        String found = null;
        if (lookup.strategy() != Lookup.Strategy.CLASSIC) {
            found = byName.find(folder, specifier, search);
        } else {
            for (String above : tree.upwardsFrom(folder)) {
                if (found == null) found = files.file(BundlePaths.resolve(above, specifier), search);
            }
            if (found == null) found = byName.installed(folder, "@types/" + PackageProbe.typesName(specifier), search);
        }
        boolean triesRoots = found == null && lookup.typeRoots() != null && search.seeks(Search.Sought.DECLARATION);
        return triesRoots ? inTypeRoots(specifier, search.seeking(Set.of(Search.Sought.DECLARATION))) : found;
    }

    private String real(String path) {
        return lookup.has(Lookup.Feature.LINKS) ? tree.realPath(path) : tree.canonical(path);
    }

    /** The file of a {@code <reference types>}, or of an entry of the option {@code types}. */
    public @Nullable String types(String folder, String name, boolean requires) {
        if (name.isEmpty() || name.length() > LONGEST_SPECIFIER) return null;
        Search search = searchFor(Set.of(Search.Sought.DECLARATION), requires);
        String found = isRelative(name)
                ? files.fileOrFolder(BundlePaths.resolve(folder, name), search.lenient())
                : inTypeRoots(name, search);
        if (found == null && !isRelative(name)) found = byName.installed(folder, name, search);
        return found == null ? null : real(found);
    }

    private @Nullable String inTypeRoots(String name, Search search) {
        for (String root : typeRoots()) {
            String path = BundlePaths.resolve(
                    root, root.endsWith("node_modules/@types") ? PackageProbe.typesName(name) : name);
            String found = lookup.typeRoots() == null ? null : files.file(path, search.lenient());
            if (found == null) found = files.folder(path, packages.in(path), search.lenient());
            if (found != null) return found;
        }
        return null;
    }

    private List<String> typeRoots() {
        List<String> given = lookup.typeRoots();
        if (given != null) return given;
        return tree.upwardsFrom(lookup.folder()).stream()
                .map(above -> BundlePaths.join(above, "node_modules/@types"))
                .toList();
    }

    /** What a {@code *} in the option {@code types} stands for. */
    public List<String> allTypePackages() {
        List<String> names = new ArrayList<>();
        for (String root : typeRoots()) {
            for (Workspace.Entry entry : tree.list(root)) {
                if (entry.kind() != Workspace.Kind.FOLDER || entry.name().startsWith(".")) continue;
                Manifest manifest = packages.in(BundlePaths.join(root, entry.name()));
                if (manifest == null || !manifest.isStub()) names.add(entry.name());
            }
        }
        return names;
    }

    /** The file of a {@code <reference path>}. */
    public @Nullable String referenced(String folder, String relative) {
        String path = tree.canonical(BundlePaths.resolve(folder, relative));
        if (Extension.of(path) != null) return files.at(path);
        return files.file(path, new Search(EnumSet.of(Search.Sought.SOURCE, Search.Sought.DECLARATION), true, false));
    }

    /** The file that an {@code extends} names. */
    public static @Nullable String configuration(
            FileTree tree, Packages packages, String folder, String name, Budget budget) {
        if (name.isEmpty() || name.length() > LONGEST_SPECIFIER) return null;
        Lookup asNode = new Lookup(
                Lookup.Strategy.NODE16,
                folder,
                null,
                new StarPatterns<>(),
                List.of(),
                null,
                List.of(),
                List.of(""),
                Set.of(Lookup.Feature.values()),
                null);
        ModuleResolver resolver = new ModuleResolver(tree, packages, asNode, Map.of(), budget);
        Search search = new Search(Set.of(Search.Sought.CONFIGURATION), true, false);
        if (!isRelative(name)) {
            String found = resolver.byName.find(folder, name, search);
            return found == null ? null : tree.realPath(found);
        }
        String path = tree.canonical(BundlePaths.resolve(folder, name));
        return tree.isFile(path) ? path : resolver.files.fileOrFolder(path, search);
    }
}
