package dev.tenon.rask.resolve;

import dev.tenon.budget.Budget;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.ParsedFile;
import dev.tenon.source.BundlePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Groups files into packages, tells their editions, and finds the package that an import means. */
final class Packages {
    private static final String MANIFEST = "build.rk";

    record Member(Unit unit, ParsedFile file) {}

    private final Budget budget;
    private final Map<String, List<Namespace>> byLastName = new HashMap<>();

    Packages(Budget budget) {
        this.budget = budget;
    }

    List<Member> arrange(List<ParsedFile> files, @Nullable Boolean olderEdition) {
        Map<String, List<ParsedFile>> byFolder = new TreeMap<>();
        boolean manifest = false;
        for (ParsedFile file : files) {
            String path = file.source().path();
            if (lastName(path).equals(MANIFEST)) manifest = true;
            else
                byFolder.computeIfAbsent(BundlePaths.folderOf(path), folder -> new ArrayList<>())
                        .add(file);
        }
        List<Member> members = new ArrayList<>();
        for (Map.Entry<String, List<ParsedFile>> folder : byFolder.entrySet()) {
            List<ParsedFile> inFolder = folder.getValue();
            if (manifest || inFolder.stream().filter(ParsedFile::hasMain).count() < 2)
                add(folder.getKey(), inFolder, olderEdition, members);
            else for (ParsedFile file : inFolder) add(folder.getKey(), List.of(file), olderEdition, members);
        }
        return members;
    }

    private static String lastName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private void add(String folder, List<ParsedFile> files, @Nullable Boolean olderEdition, List<Member> members) {
        Namespace namespace = new Namespace(folder, false);
        byLastName.computeIfAbsent(lastName(folder), name -> new ArrayList<>(1)).add(namespace);
        boolean usesWrappers =
                files.stream().anyMatch(file -> !file.spellings().wrapperNames().isEmpty());
        Set<String> ownNames = usesWrappers ? namesIn(files) : Set.of();
        for (ParsedFile file : files) {
            namespace.incomplete |= !file.problems().isEmpty();
            ParsedFile.Spellings seen = file.spellings();
            boolean older = olderEdition != null
                    ? olderEdition
                    : !seen.mut() && (seen.older() || !ownNames.containsAll(seen.wrapperNames()));
            members.add(new Member(new Unit(file.source(), namespace, older), file));
        }
    }

    private static Set<String> namesIn(List<ParsedFile> files) {
        Set<String> names = new HashSet<>();
        for (ParsedFile file : files) {
            for (Decl decl : file.declarations()) {
                if (decl instanceof Decl.OfType type) names.add(type.name().text());
                else if (decl instanceof Decl.Func func) names.add(func.name().text());
                else if (decl instanceof Decl.Const constant)
                    names.add(constant.name().text());
                if (decl instanceof Decl.Enumeration declared)
                    for (Decl.Variant variant : declared.variants())
                        names.add(variant.name().text());
            }
        }
        return names;
    }

    /** Of the other packages whose directory ends with the path, the nearest to the importer. */
    @Nullable
    Namespace find(List<Ident> path, Namespace importer) {
        List<Namespace> candidates = byLastName.get(path.get(path.size() - 1).text());
        if (candidates == null) return null;
        budget.spend((long) candidates.size() + path.size());
        String ending = path.stream().map(Ident::text).collect(Collectors.joining("/", "/", ""));
        Namespace nearest = null;
        int least = Integer.MAX_VALUE;
        for (Namespace candidate : candidates) {
            if (candidate == importer || !("/" + candidate.name).endsWith(ending)) continue;
            int distance = distance(importer.name, candidate.name);
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** Steps up the tree count for more than any number of steps down, so that the importer's own branch wins. */
    private int distance(String from, String to) {
        String[] up = from.isEmpty() ? new String[0] : from.split("/", -1);
        String[] down = to.split("/", -1);
        budget.spend((long) up.length + down.length);
        int shared = 0;
        while (shared < up.length && shared < down.length && up[shared].equals(down[shared])) shared++;
        return ((up.length - shared) << 16) + down.length - shared;
    }

    /** The names by which an import finds a package in one word. */
    Set<String> lastNames() {
        return byLastName.keySet();
    }
}
