package dev.tenon.typescript.project;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Selection;
import dev.tenon.source.Bundle;
import dev.tenon.source.Link;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.config.ModuleKind;
import dev.tenon.typescript.parser.Parser;
import dev.tenon.typescript.resolve.Extension;
import dev.tenon.typescript.resolve.ModuleFormat;
import dev.tenon.typescript.resolve.Resolution;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Reference;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The projects that an earlier bundle came to. Most edits change no path, configuration or import, and then no import is
 * resolved again.
 *
 * @param goals how each of their files was parsed
 * @param faults what finding and loading them reported
 * @param configurations the files that were read as those, which may have any name
 */
record KnownProjects(
        List<Project> projects,
        List<List<Parser.Goal>> goals,
        List<Diagnostic> faults,
        List<SourceFile> configurations) {
    private static final int BYTES_PER_FILE = 1000;

    /** All that the search reads, other than the text of the sources. */
    record Key(
            String variant,
            List<String> paths,
            List<Link> links,
            List<SourceFile> json,
            List<String> sources,
            Selection selection,
            Map<String, Object> options,
            List<String> wanted) {
        static Key of(String variant, Bundle bundle, Projects.Input input, List<String> wanted) {
            return new Key(
                    variant,
                    input.offered(),
                    List.copyOf(bundle.links()),
                    bundle.files().stream()
                            .filter(file -> Extension.of(file.path()) == Extension.JSON)
                            .toList(),
                    input.sources(),
                    input.selection(),
                    input.options(),
                    wanted);
        }

        long bytes() {
            return 200L * paths.size()
                    + json.stream().mapToLong(file -> 2L * file.text().length()).sum();
        }
    }

    /** Without the trees, which the cache of parsed files counts, and drops at about the same time. */
    long bytes() {
        long bytes = 0;
        for (Project project : projects) {
            for (ProjectFile file : project.files())
                bytes += BYTES_PER_FILE + 200L * file.imports().size();
        }
        return bytes;
    }

    /** The same projects over a bundle's present sources, or null if those ask for other files. */
    @Nullable
    KnownProjects updated(Bundle bundle, BiFunction<SourceFile, Parser.Goal, @Nullable BoundFile> parse) {
        if (!configurations.stream().allMatch(file -> file.equals(bundle.file(file.path())))) return null;
        List<Project> updated = new ArrayList<>();
        for (Project project : projects) {
            Iterator<Parser.Goal> goal = goals.get(updated.size()).iterator();
            List<ProjectFile> files = new ArrayList<>(project.files().size());
            for (ProjectFile file : project.files()) {
                SourceFile source = bundle.file(file.path());
                BoundFile bound = source == null ? null : parse.apply(source, goal.next());
                ProjectFile present =
                        bound == null ? null : bound.equals(file.bound()) ? file : carriedOver(file, bound);
                if (present == null) return null;
                files.add(present);
            }
            updated.add(project.withFiles(files));
        }
        return new KnownProjects(updated, goals, faults, configurations);
    }

    private static @Nullable ProjectFile carriedOver(ProjectFile earlier, BoundFile bound) {
        ProjectFile file = new ProjectFile(
                bound,
                earlier.format(),
                earlier.module(),
                new LinkedHashMap<>(),
                earlier.implied(),
                new LinkedHashMap<>());
        if (!demandsOf(file).equals(demandsOf(earlier))) return null;
        Iterator<StringLiteral> before = specifiersOf(earlier.bound()).iterator();
        for (StringLiteral specifier : specifiersOf(bound)) {
            Resolution resolution = earlier.imports().get(before.next());
            if (resolution != null) file.imports().put(specifier, resolution);
        }
        List<Reference> references = bound.tree().references();
        for (Reference.Target target : Reference.Target.values()) {
            for (int i = 0; i < references.size(); i++) {
                String path = earlier.references()
                        .get(earlier.bound().tree().references().get(i));
                if (path != null && references.get(i).target() == target)
                    file.references().put(references.get(i), path);
            }
        }
        return file;
    }

    /** These two formats between them tell every kind of import from every other. */
    static List<List<Object>> demandsInAnyFormat(BoundFile bound) {
        return Stream.of(ModuleFormat.ECMASCRIPT, ModuleFormat.COMMON_JS)
                .map(format ->
                        demandsOf(new ProjectFile(bound, format, ModuleKind.PRESERVE, Map.of(), Map.of(), Map.of())))
                .toList();
    }

    /** All that {@link ProjectLoader} reads of a file's syntax. */
    private static List<Object> demandsOf(ProjectFile file) {
        SyntaxTree tree = file.bound().tree();
        List<Object> demands = new ArrayList<>(
                List.of(tree.isModule(), tree.pragmas(), tree.moduleSpecifiers().size()));
        for (StringLiteral specifier : specifiersOf(file.bound())) {
            demands.add(specifier.value());
            demands.add(file.requires(specifier));
        }
        for (Reference reference : tree.references())
            demands.add(List.of(reference.target(), reference.value(), String.valueOf(reference.mode())));
        return demands;
    }

    private static List<StringLiteral> specifiersOf(BoundFile file) {
        List<StringLiteral> specifiers = new ArrayList<>(file.tree().moduleSpecifiers());
        for (ModuleDeclaration augmentation : file.augmentations())
            if (augmentation.name() instanceof StringLiteral name) specifiers.add(name);
        return specifiers;
    }
}
