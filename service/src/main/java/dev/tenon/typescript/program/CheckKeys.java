package dev.tenon.typescript.program;

import dev.tenon.budget.Budget;
import dev.tenon.source.Components;
import dev.tenon.source.Digests;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.syntax.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keys that name all that a file's check depends on. */
public final class CheckKeys {
    private final Sources sources;
    private final Budget budget;
    private final List<List<BoundFile>> components;
    private final Map<BoundFile, String> reached = new HashMap<>();
    private @Nullable String shared;

    public CheckKeys(Sources sources) {
        this.sources = sources;
        this.budget = sources.job().budget();
        this.components = Components.of(sources.files(), this::imports, budget);
    }

    /** Covers the file's text, the options, and the surface of each file that it can reach or that declares globals. */
    public String keyOf(BoundFile file) {
        if (shared == null) shared = hashAll();
        return "typescript " + shared + reached.get(file) + file.outline().whole()
                + file.source().path();
    }

    private String hashAll() {
        for (List<BoundFile> component : components) {
            List<String> parts = new ArrayList<>();
            for (BoundFile file : component) describe(inProject(file), parts);
            String hash = Digests.of(parts);
            for (BoundFile file : component) reached.put(file, hash);
        }
        List<String> everywhere = new ArrayList<>(List.of(sources.options().toString()));
        for (BoundFile file : sources.files()) {
            if (isSeenEverywhere(file)) everywhere.add(file.source().path() + reached.get(file));
        }
        return Digests.of(everywhere);
    }

    private static boolean isSeenEverywhere(BoundFile file) {
        return file.module() == null
                || !file.augmentations().isEmpty()
                || !file.globalExports().isEmpty()
                || file.tree().references().stream().anyMatch(reference -> reference.target() == Reference.Target.LIB);
    }

    private void describe(ProjectFile file, List<String> parts) {
        budget.spend(file.bound().source().text().length() / 64);
        parts.add(file.path() + " " + file.format() + " " + file.module() + " "
                + file.bound().tree().isModule());
        parts.add(file.bound().outline().surface());
        Stream.concat(file.implied().values().stream(), file.imports().values().stream())
                .forEach(resolution -> {
                    BoundFile target = sources.fileAt(resolution.path());
                    String described = resolution + (target == null ? "" : reached.getOrDefault(target, "cycle"));
                    budget.spend(1L + described.length() / 16);
                    parts.add(described);
                });
    }

    private ProjectFile inProject(BoundFile file) {
        return Objects.requireNonNull(sources.fileOf(file.tree().root()));
    }

    private List<BoundFile> imports(BoundFile file) {
        return inProject(file)
                .imported()
                .map(sources::fileAt)
                .filter(Objects::nonNull)
                .toList();
    }
}
