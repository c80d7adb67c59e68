package dev.tenon.typescript.program;

import dev.tenon.source.Components;
import dev.tenon.source.Digests;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Reference;
import dev.tenon.typescript.syntax.StringLiteral;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The files of a bundle with each after those that it imports, and keys that name all that a file's check depends on. */
public final class ModuleOrder {
    private final Sources sources;
    private final List<List<BoundFile>> components;
    private final Map<BoundFile, String> reached = new HashMap<>();
    private @Nullable String shared;

    public ModuleOrder(Sources sources) {
        this.sources = sources;
        this.components =
                Components.of(sources.files(), this::imports, sources.job().budget());
    }

    public List<BoundFile> files() {
        List<BoundFile> files = new ArrayList<>();
        components.forEach(files::addAll);
        return files;
    }

    /** Covers the file's text, the options, and the surface of each file that it can reach or that declares globals. */
    public String keyOf(BoundFile file) {
        if (shared == null) shared = hashAll();
        return "typescript " + shared + reached.get(file) + file.outline().whole()
                + file.source().path();
    }

    private String hashAll() {
        Options options = sources.options();
        List<String> everywhere =
                new ArrayList<>(List.of(options.flags().toString(), new TreeSet<>(options.lib()).toString()));
        for (List<BoundFile> component : components) {
            List<String> parts = new ArrayList<>();
            for (BoundFile file : component) describe(file, parts);
            String hash = Digests.of(parts);
            for (BoundFile file : component) {
                reached.put(file, hash);
                if (isSeenEverywhere(file)) everywhere.add(hash);
            }
        }
        return Digests.of(everywhere);
    }

    private static boolean isSeenEverywhere(BoundFile file) {
        return file.module() == null
                || !file.augmentations().isEmpty()
                || !file.globalExports().isEmpty()
                || file.tree().references().stream().anyMatch(reference -> reference.target() == Reference.Target.LIB);
    }

    private void describe(BoundFile file, List<String> parts) {
        parts.add(file.source().path());
        parts.add(file.outline().surface());
        for (StringLiteral specifier : specifiers(file)) {
            SourceFile source = sources.fileFor(specifier);
            BoundFile target = source == null ? null : sources.file(source);
            parts.add(source == null ? "" : source.path());
            parts.add(
                    target != null
                            ? reached.getOrDefault(target, "")
                            : source != null && source.path().endsWith(".json") ? source.text() : "");
        }
    }

    static List<StringLiteral> specifiers(BoundFile file) {
        List<StringLiteral> all = new ArrayList<>(file.tree().moduleSpecifiers());
        for (ModuleDeclaration augmentation : file.augmentations()) {
            if (augmentation.name() instanceof StringLiteral name) all.add(name);
        }
        return all;
    }

    private List<BoundFile> imports(BoundFile file) {
        List<BoundFile> imported = new ArrayList<>();
        for (StringLiteral specifier : specifiers(file)) {
            SourceFile source = sources.fileFor(specifier);
            BoundFile target = source == null ? null : sources.file(source);
            if (target != null) imported.add(target);
        }
        return imported;
    }
}
