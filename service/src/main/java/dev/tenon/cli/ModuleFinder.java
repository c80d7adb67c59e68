package dev.tenon.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files on the disk that an import may stand for. */
final class ModuleFinder {
    static final String DEPENDENCIES = "node_modules";

    private static final Pattern PACKAGE = Pattern.compile("((?:@[\\w.-]+/)?\\w[\\w.-]*)(?:/(.+))?");
    private static final Pattern SCRIPT = Pattern.compile("\\.([cm]?)js$");
    private static final List<String> SCRIPT_ENDINGS = List.of(".ts", ".d.ts", "/index.ts", "/index.d.ts");
    private static final List<String> LUA_ENDINGS =
            List.of(".luax", ".d.luax", ".lnx", ".lua", "/init.luax", "/init.lua", "/index.luax");
    /** Node's modules that are often imported without {@code node:}. Its types package declares them all. */
    private static final List<String> NODE_MODULES = List.of(
            "assert buffer child_process crypto events fs http https net os path process readline stream tls url util zlib"
                    .split(" ", -1));

    private final Path root;
    /** Packages that only a link leads to, as pnpm installs them: where each lies, by its place in the bundle. */
    private final Map<Path, Path> linked = new HashMap<>();

    private final Map<Path, PackageManifest> manifests = new HashMap<>();

    ModuleFinder(Path root) {
        this.root = root;
    }

    /** Where a file of the bundle really lies. */
    Path onDisk(Path path) {
        for (Path folder = path; folder != null && !linked.isEmpty(); folder = folder.getParent()) {
            Path real = linked.get(folder);
            if (real != null) return real.resolve(folder.relativize(path));
        }
        return path;
    }

    List<Path> find(Path importer, String specifier) {
        Path folder = Objects.requireNonNull(importer.getParent());
        if (importer.toString().endsWith(".json") && specifier.startsWith("."))
            return existing(folder, specifier, List.of(".json"));
        boolean fromLua = LUA_ENDINGS.stream().anyMatch(importer.toString()::endsWith);
        try {
            if (specifier.startsWith(".")) return existing(folder, specifier, fromLua ? LUA_ENDINGS : SCRIPT_ENDINGS);
            if (fromLua)
                return specifier.startsWith("/") ? List.of() : existing(root, specifier.replace('.', '/'), LUA_ENDINGS);
            return inPackages(importer, specifier.startsWith("node:") ? "node" : specifier);
        } catch (InvalidPathException notAPath) {
            return List.of();
        }
    }

    private List<Path> existing(Path folder, String name, List<String> endings) {
        List<String> names = new ArrayList<>();
        if (name.matches(".*\\.([cm]?ts|json|luax?|lnx)")) names.add(name);
        for (String typed : List.of(".$1ts", ".d.$1ts")) {
            if (SCRIPT.matcher(name).find()) names.add(SCRIPT.matcher(name).replaceFirst(typed));
        }
        for (String ending : endings) names.add(name + ending);
        return names.stream()
                .map(each -> folder.resolve("./" + each).normalize())
                .filter(each -> Files.isRegularFile(onDisk(each)))
                .toList();
    }

    private List<Path> inPackages(Path importer, String specifier) {
        Matcher parts = PACKAGE.matcher(specifier);
        if (!parts.matches()) return List.of();
        String name = parts.group(1);
        String subpath = Objects.requireNonNullElse(parts.group(2), "");
        List<Path> found = new ArrayList<>();
        for (String candidate : List.of(name, "@types/" + name.replace("@", "").replace("/", "__"))) {
            Path folder = packageFolder(importer, candidate);
            if (folder != null && found.stream().allMatch(file -> file.endsWith("package.json")))
                found.addAll(inPackage(folder, subpath));
        }
        if (found.isEmpty() && NODE_MODULES.contains(name)) return inPackages(importer, "node");
        return found;
    }

    /** One that lies above the root, or beside a linked importer, is given a place inside the root. */
    private @Nullable Path packageFolder(Path importer, String name) {
        Path atRoot = root.resolve(DEPENDENCIES).resolve(name);
        Path found = nearest(importer, name);
        if (found != null && (found.startsWith(root) || !importer.startsWith(root))) return found;
        if (found == null) found = nearest(realPath(onDisk(importer)), name);
        if (found == null) return null;
        linked.putIfAbsent(atRoot, found);
        return atRoot;
    }

    private @Nullable Path nearest(Path importer, String name) {
        for (Path folder = importer.getParent(); folder != null; folder = folder.getParent()) {
            Path candidate = folder.resolve(DEPENDENCIES).resolve(name);
            if (Files.isDirectory(onDisk(candidate))) return candidate;
        }
        return null;
    }

    private static Path realPath(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException gone) {
            return path;
        }
    }

    /** The package's manifest, and the file that it gives for the subpath. */
    private List<Path> inPackage(Path folder, String subpath) {
        PackageManifest manifest = manifests.computeIfAbsent(
                folder, unused -> PackageManifest.read(onDisk(folder.resolve("package.json"))));
        Stream<Path> entry = manifest.targets(subpath).stream()
                .flatMap(target -> existing(folder, target, SCRIPT_ENDINGS).stream())
                .filter(file -> file.startsWith(folder))
                .limit(1);
        return Stream.concat(existing(folder, "package.json", List.of()).stream(), entry)
                .toList();
    }
}
