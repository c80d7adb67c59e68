package dev.tenon.luanext.program;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.source.Components;
import dev.tenon.source.Digests;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names all that the check of a module depends on: its text, the options, and the surface of each file that it reaches. */
public final class ModuleKeys {
    private final Program program;
    private final Map<BoundFile, String> reached = new HashMap<>();
    private final String shared;

    public ModuleKeys(Program program, Budget budget) {
        this.program = program;
        List<BoundFile> typed = program.files().stream()
                .filter(file -> file.tree().kind() != FileKind.PLAIN)
                .toList();
        for (List<BoundFile> component : Components.of(typed, this::dependencies, budget)) {
            component.sort(Comparator.comparing(file -> file.file().path()));
            List<String> parts = new ArrayList<>();
            for (BoundFile file : component) describe(file, parts);
            String hash = Digests.of(parts);
            component.forEach(file -> reached.put(file, hash));
        }
        Options options = program.options();
        List<String> parts = new ArrayList<>(List.of(options.toString()));
        parts.addAll(options.globals());
        program.ambientFiles().forEach(file -> parts.add(reached.get(file)));
        shared = Digests.of(parts);
    }

    public String of(BoundFile file) {
        return "luanext " + shared + reached.get(file) + program.parsed(file).contentHash()
                + file.file().path();
    }

    private List<BoundFile> dependencies(BoundFile file) {
        List<BoundFile> files = new ArrayList<>();
        for (Expr.Literal specifier : file.specifiers()) {
            BoundFile target = program.resolveFile(file, specifier);
            if (target != null && target.tree().kind() != FileKind.PLAIN) files.add(target);
        }
        return files;
    }

    private void describe(BoundFile file, List<String> parts) {
        parts.add(file.file().path());
        parts.add(program.parsed(file).surfaceHash());
        for (Expr.Literal specifier : file.specifiers()) {
            BoundFile target = program.resolveFile(file, specifier);
            parts.add(
                    target != null
                            ? reached.getOrDefault(target, "") + " "
                                    + target.file().path()
                            : program.resolve(file, specifier) == null ? "missing" : "declared");
        }
    }
}
