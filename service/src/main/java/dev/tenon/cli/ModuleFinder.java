package dev.tenon.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files on the disk that an import may stand for. */
final class ModuleFinder {
    static final String DEPENDENCIES = "node_modules";
    static final String MANIFEST = "package.json";

    private static final Pattern PACKAGE = Pattern.compile("((?:@[\\w.-]+/)?\\w[\\w.-]*)(?:/(.+))?");
    private static final Pattern SCRIPT = Pattern.compile("\\.([cm]?)jsx?$");
    private static final List<String> TYPED_ENDINGS =
            List.of(".ts", ".tsx", ".d.ts", "/index.ts", "/index.tsx", "/index.d.ts");
    private static final List<String> UNTYPED_ENDINGS = List.of("", ".js", ".jsx", "/index.js", "/index.jsx");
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
    private final Map<Path, Tsconfig> configs = new LinkedHashMap<>();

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

    static boolean isJavaScript(String path) {
        return SCRIPT.matcher(path).find();
    }

    /** Takes note of a tsconfig's aliases, and gives the files that it extends and the types that it lists. */
    List<Path> configure(Path file) {
        if (configs.containsKey(file)) return List.of();
        Tsconfig config = new Tsconfig(file, Disk.readJson(onDisk(file)));
        configs.put(file, config);
        List<Path> needed = new ArrayList<>(List.of(file));
        for (String name : config.bases()) base(file, name).ifPresent(base -> needed.addAll(configure(base)));
        for (String name : config.types()) needed.addAll(find(file, name));
        return needed;
    }

    private Optional<Path> base(Path config, String name) {
        Matcher parts = PACKAGE.matcher(name);
        Path folder = parts.matches() ? packageFolder(config, parts.group(1)) : config.getParent();
        if (folder == null) return Optional.empty();
        String rest = parts.matches() ? Objects.requireNonNullElse(parts.group(2), "") : name;
        return files(folder, Stream.of(rest, rest + ".json", rest + "/tsconfig.json"))
                .findFirst();
    }

    List<Path> find(Path importer, String specifier) {
        Path folder = Objects.requireNonNull(importer.getParent());
        boolean isRelative = specifier.startsWith(".");
        if (Imports.isLua(importer.toString())) {
            if (isRelative) return existing(folder, specifier, LUA_ENDINGS);
            return specifier.startsWith("/") ? List.of() : existing(root, specifier.replace('.', '/'), LUA_ENDINGS);
        }
        if (isRelative) return module(folder, specifier);
        List<Path> found = new ArrayList<>(aliased(specifier));
        if (specifier.startsWith("#")) found.addAll(inOwnPackage(importer, specifier));
        else found.addAll(inPackages(importer, specifier.startsWith("node:") ? "node" : specifier));
        return found;
    }

    /** The files with the module's types, or else its JavaScript. */
    private List<Path> module(Path folder, String name) {
        List<Path> typed = existing(folder, name, TYPED_ENDINGS);
        return typed.isEmpty() ? untyped(folder, name).toList() : typed;
    }

    private Stream<Path> untyped(Path folder, String name) {
        return files(folder, UNTYPED_ENDINGS.stream().map(name::concat).filter(ModuleFinder::isJavaScript));
    }

    private List<Path> existing(Path folder, String name, List<String> endings) {
        List<String> names = new ArrayList<>();
        if (name.matches(".*\\.([cm]?ts|tsx|json|luax?|lnx)")) names.add(name);
        for (String typed : List.of(".$1ts", ".$1tsx", ".d.$1ts")) {
            if (isJavaScript(name)) names.add(SCRIPT.matcher(name).replaceFirst(typed));
        }
        for (String ending : endings) names.add(name + ending);
        return files(folder, names.stream()).toList();
    }

    private Stream<Path> files(Path folder, Stream<String> names) {
        return names.flatMap(name -> Disk.resolve(folder, name).stream())
                .filter(each -> Files.isRegularFile(onDisk(each)));
    }

    /** Tries every tsconfig's {@code paths} against every {@code baseUrl}, and leaves the choice to the checker. */
    private List<Path> aliased(String specifier) {
        List<Path> bases = configs.values().stream()
                .flatMap(config -> config.baseUrl(root).stream())
                .toList();
        List<Path> found = new ArrayList<>();
        for (Path base : bases) found.addAll(module(base, specifier));
        for (Tsconfig config : configs.values()) {
            for (String target : config.aliases(specifier)) {
                found.addAll(module(config.startOf(target, root), Tsconfig.relative(target)));
                for (Path base : bases) found.addAll(module(base, target));
            }
        }
        return found;
    }

    /** The nearest manifest, and what its {@code imports} give for the name. */
    private List<Path> inOwnPackage(Path importer, String name) {
        for (Path folder = importer.getParent(); folder != null; folder = folder.getParent()) {
            List<Path> found = new ArrayList<>(existing(folder, MANIFEST, List.of()));
            if (found.isEmpty()) continue;
            for (String target : manifestOf(folder).imported(name))
                found.addAll(target.startsWith(".") ? module(folder, target) : inPackages(importer, target));
            return found;
        }
        return List.of();
    }

    private List<Path> inPackages(Path importer, String specifier) {
        Matcher parts = PACKAGE.matcher(specifier);
        if (!parts.matches()) return List.of();
        String name = parts.group(1);
        String subpath = Objects.requireNonNullElse(parts.group(2), "");
        List<Path> found = new ArrayList<>();
        List<Path> untyped = new ArrayList<>();
        for (String candidate : List.of(name, "@types/" + name.replace("@", "").replace("/", "__"))) {
            Path folder = packageFolder(importer, candidate);
            if (folder == null) continue;
            found.addAll(existing(folder, MANIFEST, List.of()));
            List<String> targets = manifestOf(folder).targets(subpath);
            Optional<Path> typed =
                    entry(folder, targets.stream().flatMap(target -> existing(folder, target, TYPED_ENDINGS).stream()));
            typed.ifPresent(found::add);
            if (typed.isPresent()) return found;
            entry(folder, targets.stream().flatMap(target -> untyped(folder, target)))
                    .ifPresent(untyped::add);
        }
        if (found.isEmpty() && NODE_MODULES.contains(name)) return inPackages(importer, "node");
        found.addAll(untyped);
        return found;
    }

    private static Optional<Path> entry(Path packageFolder, Stream<Path> candidates) {
        return candidates.filter(file -> file.startsWith(packageFolder)).findFirst();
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

    private PackageManifest manifestOf(Path folder) {
        return manifests.computeIfAbsent(
                folder, unused -> new PackageManifest(Disk.readJson(onDisk(folder.resolve(MANIFEST)))));
    }
}
