package dev.tenon.typescript.project;

import dev.tenon.typescript.config.Configuration;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.resolve.Resolution;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A configuration with the files that it picks and all that they lead to, parsed and bound. */
public final class Project {
    private final Configuration configuration;
    private final Map<String, ProjectFile> byPath;
    private final List<ProjectFile> files;
    private final Set<String> checked;
    private final Function<String, Resolution> atRoot;

    /** @param checked the paths of the files whose errors it reports */
    Project(
            Configuration configuration,
            List<ProjectFile> files,
            Set<String> checked,
            Function<String, Resolution> atRoot) {
        this.atRoot = atRoot;
        this.configuration = configuration;
        this.files = files;
        this.checked = checked;
        this.byPath = new HashMap<>();
        for (ProjectFile file : files) byPath.put(file.path(), file);
    }

    public Options options() {
        return configuration.options();
    }

    public Configuration configuration() {
        return configuration;
    }

    /** Each after those that it imports, as far as cycles allow. Globals merge in this order. */
    public List<ProjectFile> files() {
        return files;
    }

    public @Nullable ProjectFile file(@Nullable String path) {
        return byPath.get(path);
    }

    /** Whether a file's errors are this project's to report. Those of a referenced project's source are that project's. */
    public boolean checks(ProjectFile file) {
        return checked.contains(file.path());
    }

    /** Where a specifier leads from the workspace's root, for text that is no file, as a side of a pair is. No file is added. */
    public Resolution resolveAtRoot(String specifier) {
        return atRoot.apply(specifier);
    }

    /** With other versions of its files. It keeps nothing of the request that loaded it, and so resolves no more. */
    Project withFiles(List<ProjectFile> others) {
        return new Project(configuration.withoutMentions(), others, checked, specifier -> Resolution.to(null));
    }

    /** The same without some files, which none of the others that matter may import. */
    public Project without(Set<String> paths) {
        return new Project(
                configuration,
                files.stream().filter(file -> !paths.contains(file.path())).toList(),
                checked,
                atRoot);
    }

    Project checking(Set<String> paths) {
        return new Project(configuration, files, paths, atRoot);
    }

    /** The given files, and all that they import or refer to. */
    public Set<String> reachedFrom(Collection<String> starts) {
        Set<String> reached = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            ProjectFile file = byPath.get(pending.remove());
            if (file == null || !reached.add(file.path())) continue;
            file.imported().forEach(pending::add);
            pending.addAll(file.references().values());
        }
        return reached;
    }
}
