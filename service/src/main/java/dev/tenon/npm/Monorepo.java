package dev.tenon.npm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.FileTree;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The folders that a package manager installs together: a root, and its workspaces if it has any. */
final class Monorepo {
    private static final Pattern HOISTING =
            Pattern.compile("(?im)^(shamefully-?hoist\\W+true|node-?linker\\W+hoisted|public-?hoist)");

    private final FileTree tree;
    private final String root;
    private final JsonNode pnpm;
    private final Map<String, Member> byFolder = new TreeMap<>();
    private final Map<String, Member> byName = new HashMap<>();
    private @Nullable JsonNode yarn;

    /**
     * A folder with a {@code package.json}.
     *
     * @param relative its path from the root, as lock files have it
     */
    record Member(String folder, String relative, Manifest manifest) {}

    Monorepo(FileTree tree, String root) {
        this.tree = tree;
        this.root = root;
        this.pnpm = yaml("pnpm-workspace.yaml");
        List<String> patterns = new ArrayList<>(add("").manifest().workspaces());
        if (pnpm.has("packages")) patterns = Manifest.texts(pnpm.path("packages"));
        Set<String> found = new TreeSet<>();
        for (String pattern : patterns) {
            Set<String> matches = new HashSet<>();
            String glob = BundlePaths.normalize(pattern.startsWith("!") ? pattern.substring(1) : pattern);
            expand("", List.of(glob.split("/", -1)), matches, new HashSet<>());
            if (pattern.startsWith("!")) found.removeAll(matches);
            else found.addAll(matches);
        }
        for (String relative : found) {
            Member member = add(relative);
            byName.putIfAbsent(member.manifest().name(), member);
        }
    }

    /** Takes in a workspace, or a folder that the lock file lists. */
    Member add(String relative) {
        String folder = folderAt(relative);
        return byFolder.computeIfAbsent(
                folder, unused -> new Member(folder, relative, Manifest.parse(text(relative, Manifest.FILE))));
    }

    /** The walk follows no link, and comes to no folder twice with the same parts left. */
    private void expand(String relative, List<String> parts, Set<String> matches, Set<String> visited) {
        if (!visited.add(parts.size() + "/" + relative)) return;
        if (parts.isEmpty()) {
            if (tree.isFile(BundlePaths.join(folderAt(relative), Manifest.FILE))) matches.add(relative);
            return;
        }
        String part = parts.get(0);
        List<String> rest = parts.subList(1, parts.size());
        if (!part.contains("*")) {
            String next = BundlePaths.resolve(relative, part);
            if (tree.isFolder(folderAt(next))) expand(next, rest, matches, visited);
            return;
        }
        if (part.equals("**")) expand(relative, rest, matches, visited);
        for (Workspace.Entry entry : tree.list(folderAt(relative))) {
            String name = entry.name();
            String path = BundlePaths.join(folderAt(relative), name);
            boolean isSkipped = entry.kind() != Workspace.Kind.FOLDER
                    || name.startsWith(".")
                    || name.equals("node_modules")
                    || (part.equals("**")
                            && !path.startsWith("..")
                            && !tree.realPath(path).equals(path));
            if (!isSkipped && matches(part, name))
                expand(BundlePaths.join(relative, name), part.equals("**") ? parts : rest, matches, visited);
        }
    }

    /** Each star stands for any characters. */
    private static boolean matches(String pattern, String name) {
        String[] pieces = pattern.split("\\*", -1);
        if (!name.startsWith(pieces[0])) return false;
        int at = pieces[0].length();
        for (int i = 1; i < pieces.length - 1; i++) {
            at = name.indexOf(pieces[i], at);
            if (at < 0) return false;
            at += pieces[i].length();
        }
        return name.substring(at).endsWith(pieces[pieces.length - 1]);
    }

    /** The root as a member. */
    Member top() {
        return add("");
    }

    String root() {
        return root;
    }

    String folderAt(String relative) {
        return tree.realPath(BundlePaths.resolve(root, relative));
    }

    boolean hasFolder(String relative) {
        return tree.isFolder(folderAt(relative));
    }

    /** The root first. */
    List<Member> members() {
        List<Member> members = new ArrayList<>(byFolder.values());
        members.sort(Comparator.comparing(Member::relative));
        return members;
    }

    @Nullable
    Member memberAt(String folder) {
        return byFolder.get(folder);
    }

    @Nullable
    Member workspaceNamed(String name) {
        return byName.get(name);
    }

    /** As against a folder that is only linked to. */
    boolean isWorkspace(Member member) {
        return byName.containsValue(member);
    }

    /** Whether pnpm is told to lay packages out as the others do. */
    boolean asksForHoisting() {
        return HOISTING.matcher(text("", ".npmrc") + "\n" + text("", "pnpm-workspace.yaml"))
                .find();
    }

    /** What the root's settings put in place of every range of a package. */
    @Nullable
    String overrideOf(String name) {
        String set = pnpm.path("overrides").path(name).textValue();
        return set != null ? set : add("").manifest().overrides().get(name);
    }

    /** The specifier that {@code catalog:} or {@code catalog:name} stands for. */
    @Nullable
    String inCatalog(String catalog, String name) {
        if (yarn == null) yarn = yaml(".yarnrc.yml");
        JsonNode manifest = Documents.json(text("", Manifest.FILE));
        for (JsonNode settings : List.of(pnpm, yarn, manifest, manifest.path("workspaces"))) {
            boolean isDefault = catalog.isEmpty() || catalog.equals("default");
            JsonNode entries = isDefault && settings.has("catalog")
                    ? settings.path("catalog")
                    : settings.path("catalogs").path(isDefault ? "default" : catalog);
            if (entries.has(name)) return entries.path(name).asText();
        }
        return null;
    }

    private JsonNode yaml(String name) {
        String text = text("", name);
        return text.isEmpty() ? MissingNode.getInstance() : Documents.yaml(text);
    }

    /** Empty for a file that is not there. */
    String text(String relative, String name) {
        SourceFile file = tree.read(BundlePaths.join(folderAt(relative), name));
        return file == null ? "" : file.text();
    }
}
