package dev.tenon.typescript.program;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Merger;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.LibraryNames;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.Extension;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Reference;
import dev.tenon.typescript.syntax.StringLiteral;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Joins the files of a bundle: merges their globals and augmentations, and follows their references. */
final class Linker {
    private final Program program;
    private final Sources sources;
    private final Merger merger;

    Linker(Program program, Sources sources, Merger merger) {
        this.program = program;
        this.sources = sources;
        this.merger = merger;
    }

    void reportFaults() {
        for (BoundFile file : sources.files()) {
            file.errors().forEach(program::report);
            file.tree().references().forEach(reference -> follow(file, reference));
        }
    }

    /** In place of {@link #merge}, with what that gave for the same files before. */
    void restore(Map<String, Symbol> globals, List<Diagnostic> conflicts) {
        globals.forEach(this::define);
        conflicts.forEach(program::report);
    }

    void merge() {
        List<BoundFile> files = sources.files();
        for (BoundFile file : files) {
            for (Map<String, Symbol> table : StandardLibrary.globalTables(file)) table.forEach(this::addGlobal);
        }
        for (BoundFile file : files) {
            file.globalExports().forEach(this::addModuleAsGlobal);
        }
        for (BoundFile file : files) {
            for (ModuleDeclaration augmentation : file.augmentations()) {
                if (augmentation.name() instanceof StringLiteral name) augment(name, program.symbolOf(augmentation));
            }
        }
    }

    private void addGlobal(String name, Symbol symbol) {
        program.budget().spend();
        Symbol existing = program.declaredGlobal(name, sources);
        if (program.globalThis.equals(existing) && symbol.has(Meaning.MODULE)) {
            symbol.exports().forEach(this::addGlobal);
            return;
        }
        Symbol joined = existing == null ? symbol : merger.merge(existing, symbol);
        define(name, joined);
    }

    /** A namespace of its name inside {@code declare global} adds to such a module. Any other global hides it. */
    private void addModuleAsGlobal(String name, Symbol alias) {
        Symbol existing = program.declaredGlobal(name, sources);
        boolean addsToIt = existing != null
                && !existing.declarations().isEmpty()
                && existing.declarations().stream()
                        .allMatch(node -> node instanceof ModuleDeclaration
                                && node.parent() instanceof ModuleDeclaration outer
                                && outer.isGlobal());
        if (existing != null && !addsToIt) return;
        sources.globals.put(name, alias);
        if (existing != null && program.aliases.resolve(alias).has(Meaning.MODULE)) merger.merge(alias, existing);
        program.modules.forgetExports();
    }

    private void define(String name, Symbol joined) {
        sources.globals.put(name, joined);
        if (joined.isExternalModule() && name.contains("*"))
            sources.wildcardModules.put(name.substring(1, name.length() - 1), joined);
    }

    private void augment(StringLiteral name, Symbol additions) {
        Symbol module = program.modules.find(name);
        if (module == null) {
            String path = sources.resolutionOf(name).path();
            if (path != null && Extension.isJavaScript(path)) {
                program.error(
                        name,
                        ModuleError.UNTYPED_MODULE_AUGMENTED,
                        "'" + name.value() + "' is JavaScript with no types, so none can be added to it");
            } else if (!name.parent().parent().isAmbient()) {
                program.error(
                        name,
                        ModuleError.AUGMENTED_MODULE_MISSING,
                        "there is no module '" + name.value() + "' to add to");
            }
            return;
        }
        Symbol target = program.modules.valueOf(module);
        if (target.equals(program.unknown)) return;
        if (!target.has(Meaning.NAMESPACE)) {
            program.error(
                    name,
                    ModuleError.VALUE_MODULE_AUGMENTED,
                    "'" + name.value() + "' exports one value and no namespace, so nothing can be added to it");
            return;
        }
        // What the module passes on with export * is merged where it is declared.
        Map<String, Symbol> visible = program.modules.exportsOf(target);
        additions.exports().forEach((member, addition) -> {
            Symbol passedOn = target.exports().containsKey(member) ? null : visible.get(member);
            if (passedOn != null) merger.merge(passedOn, addition);
        });
        merger.merge(target, additions);
        program.modules.forgetExports();
    }

    private void follow(BoundFile file, Reference reference) {
        String name = reference.value();
        ProjectFile loaded = Objects.requireNonNull(sources.fileOf(file.tree().root()));
        if (file.source().path().equals(loaded.references().get(reference))
                && reference.target() == Reference.Target.PATH)
            program.report(missing(reference, ModuleError.FILE_REFERS_TO_ITSELF, "a file cannot refer to itself"));
        boolean found = reference.target() == Reference.Target.LIB
                ? LibraryNames.fileFor(name) != null
                : loaded.references().containsKey(reference) || program.has(Flag.NO_RESOLVE);
        if (found) return;
        Diagnostic missing = switch (reference.target()) {
            case PATH ->
                missing(reference, ModuleError.REFERENCED_FILE_MISSING, "the file '" + name + "' is not in the bundle");
            case TYPES ->
                missing(
                        reference,
                        ModuleError.REFERENCED_TYPES_MISSING,
                        "the types of '" + name + "' are not in the bundle");
            case LIB ->
                missing(reference, ModuleError.REFERENCED_LIBRARY_MISSING, "there is no library '" + name + "'");
        };
        program.report(missing);
    }

    private static Diagnostic missing(Reference reference, TsError problem, String message) {
        return TsError.at(reference.span(), problem, message);
    }
}
