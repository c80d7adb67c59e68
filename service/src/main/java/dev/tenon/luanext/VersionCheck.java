package dev.tenon.luanext;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.compat.Comparison;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Change;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Job;
import dev.tenon.luanext.api.LuaDeclarations;
import dev.tenon.luanext.api.ModuleExports;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.check.Engine;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.source.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One version of a library in a comparison. */
record VersionCheck(Job job, BundleCheck check, List<SourceFile> files, SourceFile entry) {
    /** Checks both versions, and gives the changes from this one to the later. */
    List<Change> changesTo(VersionCheck later, CompareRules rules) {
        BoundFile from = checkedEntry();
        BoundFile to = later.checkedEntry();
        if (from == null || to == null) return List.of();
        Engine engine = check.checker.engine;
        try {
            return new Comparison(
                            engine.system,
                            engine.explainer,
                            new LuaDeclarations(check.program, later.check.program),
                            rules,
                            later.job)
                    .of(new ModuleExports(check.checker).of(from), new ModuleExports(later.check.checker).of(to));
        } catch (LimitExceeded limit) {
            later.check.stopAt(later.entry, limit);
            return List.of();
        }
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
        if (bound != null && bound.tree().kind() != FileKind.PLAIN)
            return bound.tree().isBroken() ? null : bound;
        job.diagnostics()
                .add(Diagnostic.unsupported(
                        entry.span(0, 0), "plain Lua has no types to compare; give a .d.luax file as the entry"));
        return null;
    }
}
