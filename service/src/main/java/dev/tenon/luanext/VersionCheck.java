package dev.tenon.luanext;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.compat.Comparison;
import dev.tenon.compat.Entry;
import dev.tenon.compat.Export;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Change;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Differences;
import dev.tenon.language.Job;
import dev.tenon.language.Side;
import dev.tenon.luanext.api.AnnotatedExports;
import dev.tenon.luanext.api.LuaDeclarations;
import dev.tenon.luanext.api.ModuleExports;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.check.Engine;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.program.PathResolver;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.source.SourceFile;
import dev.tenon.types.model.Kinds;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One version of a library in a comparison. */
record VersionCheck(Job job, BundleCheck check, List<SourceFile> files, SourceFile entry) {
    /** Checks both versions, and gives the changes from this one to the later. */
    Differences changesTo(VersionCheck later, CompareRules rules) {
        BoundFile from = checkedEntry();
        BoundFile to = later.checkedEntry();
        if (from == null || to == null) return Differences.NONE;
        boolean isAnnotated = check.program.isAnnotated() || later.check.program.isAnnotated();
        if (!isAnnotated && (isLua(from) || isLua(to))) {
            refuseUntyped(from);
            later.refuseUntyped(to);
            return Differences.NONE;
        }

        Engine engine = check.checker.engine;
        try {
            return new Comparison(
                            engine.system,
                            isLua(to) ? engine.annotationExplainer : engine.explainer,
                            new LuaDeclarations(check.checker, later.check.checker),
                            rules,
                            later.job)
                    .of(List.of(entry(later, exportsOf(from), later.exportsOf(to))), later.entry.span(0, 0));
        } catch (LimitExceeded limit) {
            later.check.stopAt(later.entry, limit);
            return Differences.NONE;
        }
    }

    private Entry entry(VersionCheck later, Map<String, Export> before, Map<String, Export> after) {
        if (before.isEmpty() && after.isEmpty())
            later.job
                    .diagnostics()
                    .add(Diagnostic.unsupported(
                            later.entry.span(0, 0), "neither version exports anything, so nothing was compared"));
        String consumer = isPlain() ? "consumer.lua" : "consumer.luax";
        while (job.bundle().file(consumer) != null || later.job.bundle().file(consumer) != null)
            consumer = "_" + consumer;
        return new Entry(
                Change.MAIN_ENTRY,
                specifier(),
                consumer,
                entry.span(0, 0),
                false,
                Entry.Exports.of(before),
                new Entry.Exports(later.lacksModule() ? Entry.State.PARTLY_KNOWN : Entry.State.KNOWN, after),
                (file, side) -> side == Side.BEFORE
                        ? check.fails(file)
                        // The entry may have moved, which is no break.
                        : later.check.fails(new SourceFile(
                                file.path(),
                                file.text().replace('"' + specifier() + '"', '"' + later.specifier() + '"'))));
    }

    private String specifier() {
        String stem = PathResolver.withoutExtension(entry.path());
        return isPlain()
                ? stem.replaceFirst("^lua/", "").replaceFirst("/init$", "").replace('/', '.')
                : "./" + stem;
    }

    private boolean isPlain() {
        return FileKind.of(entry.path()) == FileKind.PLAIN;
    }

    private boolean lacksModule() {
        return job.diagnostics().sorted().stream().anyMatch(found -> found.code() == CommonCode.MODULE_NOT_FOUND);
    }

    /** Null if it has no exports to go by, which is reported. */
    private @Nullable BoundFile checkedEntry() {
        try {
            check.checkAll(files, List.of());
        } catch (LimitExceeded limit) {
            check.stopAt(entry, limit);
            return null;
        }
        BoundFile bound = check.program.file(entry);
        return bound == null || bound.tree().isBroken() ? null : bound;
    }

    private static boolean isLua(BoundFile file) {
        return file.tree().kind() == FileKind.PLAIN;
    }

    private void refuseUntyped(BoundFile file) {
        if (isLua(file))
            job.diagnostics()
                    .add(
                            Diagnostic.unsupported(
                                    entry.span(0, 0),
                                    "Lua with no annotations has no types to compare; annotate it, or give a .d.luax file as the entry"));
    }

    private Map<String, Export> exportsOf(BoundFile file) {
        if (!isLua(file)) return new ModuleExports(check.checker).of(file);
        Typing typing = check.typing();
        if (typing.returnedBy(file).is(Kinds.ANY))
            job.diagnostics()
                    .add(Diagnostic.unsupported(
                            entry.span(0, 0),
                            "the type of what this module returns is not known; give it a '@class' or a '@type'"));
        return AnnotatedExports.of(typing, file);
    }
}
