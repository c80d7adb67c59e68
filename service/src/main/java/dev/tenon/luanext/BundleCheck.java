package dev.tenon.luanext;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.diagnostic.Severity;
import dev.tenon.language.Caches;
import dev.tenon.language.Checked;
import dev.tenon.language.Job;
import dev.tenon.language.Query;
import dev.tenon.language.TypeAt;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.check.Checker;
import dev.tenon.luanext.check.Engine;
import dev.tenon.luanext.check.Inspection;
import dev.tenon.luanext.emit.DeclarationWriter;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.inspect.Findings;
import dev.tenon.luanext.inspect.Inspector;
import dev.tenon.luanext.plain.BundleFacts;
import dev.tenon.luanext.plain.PlainChecker;
import dev.tenon.luanext.program.ImportChecker;
import dev.tenon.luanext.program.ModuleKeys;
import dev.tenon.luanext.program.Options;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.query.AnnotatedFacts;
import dev.tenon.luanext.query.LuaInsight;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.query.Insight;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the files of one request, and reuses what earlier requests found for modules that have not changed. */
final class BundleCheck {
    /** What checking a module found. None of it points into another file, whose places may have moved. */
    private record CheckedModule(List<Diagnostic> diagnostics) {}

    final Program program;
    final Checker checker;

    private final Job job;
    private final Caches caches;
    private final BundleFacts facts = new BundleFacts();
    private @Nullable Typing typing;

    /** Checks LuaNext as if Lua had no types. What only the other checker finds rests on annotations. */
    private Checker withoutAnnotations;
    /** The files that are not done yet, in order. */
    private final Deque<SourceFile> pending = new ArrayDeque<>();

    BundleCheck(Job job, Options options, StandardLibrary library, Engine engine, Caches caches) {
        this.job = job;
        this.caches = caches;
        program = new Program(job.bundle(), options, library, job.budget());
        checker = new Checker(program, engine, job.diagnostics());
        withoutAnnotations = checker;
    }

    /** The types of the Lua files, once all files are added. */
    Typing typing() {
        return typing != null ? typing : new Typing(checker);
    }

    Checked run(List<SourceFile> files, List<Query> queries, boolean emitDeclarations) {
        Map<Query, TypeAt> answers = new HashMap<>();
        List<SourceFile> declarations = new ArrayList<>();
        try {
            checkAll(files, queries);
            for (Query query : queries) answer(query, answers);
            for (SourceFile file : emitDeclarations ? files : List.<SourceFile>of()) emit(file, declarations);
        } catch (LimitExceeded limit) {
            stopAt(files.get(0), limit);
        }
        return new Checked(answers, declarations);
    }

    /** Checks only the files that hold the places. Of the others, what those need is worked out on demand. */
    Insight insight(List<SourceFile> files, List<Query> places) {
        for (SourceFile file : files) program.add(file, caches);
        Typing lua = new Typing(checker);
        if (program.isAnnotated()) checker.seeLuaThrough(lua);
        Set<BoundFile> queried = new LinkedHashSet<>();
        for (Query place : places) {
            BoundFile file = Objects.requireNonNull(program.file(place.file()));
            if (file.tree().kind() == FileKind.PLAIN) continue;
            checker.ask(file, place.offset());
            queried.add(file);
        }
        queried.forEach(checker::check);
        return new LuaInsight(
                program,
                file -> file.tree().kind() == FileKind.PLAIN
                        ? new AnnotatedFacts(lua, file)
                        : new Inspection(checker, file));
    }

    /** Says where the request's budget ran out. */
    void stopAt(SourceFile otherwise, LimitExceeded limit) {
        SourceFile file = pending.isEmpty() ? otherwise : pending.element();
        BoundFile bound = program.file(file);
        if (bound != null && !bound.tree().isBroken()) job.diagnostics().addAll(withoutAnnotations.found(bound));
        for (SourceFile unchecked : pending.isEmpty() ? List.of(file) : pending)
            job.diagnostics().add(Diagnostic.limit(unchecked.span(0, 0), limit));
    }

    void checkAll(List<SourceFile> files, List<Query> queries) {
        pending.addAll(files);
        for (SourceFile file : files) facts.add(program.add(file, caches));
        CheckedFiles checked = new CheckedFiles(program, job.selection().only(), job.budget());
        for (BoundFile file : program.files())
            if (checked.contains(file)) job.diagnostics().addAll(file.tree().diagnostics());
        job.diagnostics().addAll(program.settings().faults());
        job.diagnostics().addAll(program.libraries().missing());
        if (program.isAnnotated()) {
            typing = new Typing(checker);
            checker.seeLuaThrough(typing);
            withoutAnnotations = new Checker(program, checker.engine, job.diagnostics());
        }
        Set<SourceFile> queried = new HashSet<>();
        for (Query query : queries) {
            BoundFile file = program.file(query.file());
            if (file != null && file.tree().kind() != FileKind.PLAIN) checker.ask(file, query.offset());
            queried.add(query.file());
        }
        ImportChecker imports = new ImportChecker(program, job.budget());
        ModuleKeys keys =
                caches.enabled() && files.size() > 1 && typing == null ? new ModuleKeys(program, job.budget()) : null;
        while (!pending.isEmpty()) {
            BoundFile file = Objects.requireNonNull(program.file(pending.element()));
            boolean isQueried = queried.contains(file.file());
            if (file.tree().isCheckable() && checked.contains(file)) check(file, imports, isQueried ? null : keys);
            else if (isQueried && file.tree().kind() != FileKind.PLAIN) checker.check(file);
            pending.remove();
        }
    }

    private void checkLua(BoundFile file) {
        Findings findings = findingsOf(file);
        withinLimits(file.file(), () -> {
            // What must fail is judged only in a file that could be run.
            if (!file.tree().isBroken())
                job.diagnostics().addAll(new PlainChecker(file, checker, facts, findings).check());
            if (typing != null) new Inspector(typing, file, findings).run();
        });
        job.diagnostics().addAll(findings.all());
    }

    private Findings findingsOf(BoundFile file) {
        return new Findings(file, program, job.diagnostics(), job.budget());
    }

    /** What a LuaNext file gets wrong only by the annotations of Lua files has their severity. */
    private void checkBothWays(BoundFile file) {
        withoutAnnotations.check(file);
        checker.check(file);
        Set<Span> faulty = new HashSet<>();
        for (Diagnostic found : withoutAnnotations.found(file)) faulty.add(found.span());
        job.diagnostics().addAll(withoutAnnotations.found(file));
        boolean areErrors = program.options().annotations() == Options.AnnotationLevel.ERROR;
        for (Diagnostic found : checker.found(file)) {
            if (!faulty.contains(found.span()))
                job.diagnostics().add(areErrors || found.isIncomplete() ? found : found.withSeverity(Severity.WARNING));
        }
    }

    private void check(BoundFile file, ImportChecker imports, @Nullable ModuleKeys keys) {
        List<Diagnostic> found = new ArrayList<>(file.diagnostics());
        imports.check(file, found);
        if (file.tree().isBroken() && file.tree().kind() == FileKind.PLAIN) found.clear();
        found.removeIf(file.tree().damage()::explains);
        job.diagnostics().addAll(found);
        if (file.tree().kind() == FileKind.PLAIN) {
            checkLua(file);
            return;
        }
        if (typing != null) {
            checkBothWays(file);
            return;
        }
        String key = keys == null ? null : keys.of(file);
        CheckedModule before =
                key == null || job.diagnostics().isFull() ? null : caches.checked(key, CheckedModule.class);
        if (before == null) checker.check(file);
        List<Diagnostic> own = before != null ? before.diagnostics() : checker.found(file);
        job.diagnostics().addAll(own);
        if (key != null
                && before == null
                && !job.diagnostics().isFull()
                && own.stream().allMatch(BundleCheck::isSelfContained)) {
            caches.keepChecked(
                    key,
                    new CheckedModule(List.copyOf(own)),
                    own.isEmpty()
                            ? 400
                            : 1000 * own.size() + 2 * file.file().text().length());
        }
    }

    /** Whether one more module has errors, once the bundle is checked. They are not reported. */
    boolean fails(SourceFile consumer) {
        BoundFile file = program.add(consumer, Caches.none());
        List<Diagnostic> found = new ArrayList<>(file.tree().diagnostics());
        if (file.tree().isBroken()) return true;
        found.addAll(file.diagnostics());
        new ImportChecker(program, job.budget()).check(file, found);
        if (file.tree().kind() == FileKind.PLAIN) {
            Findings findings = new Findings(file, program, new Diagnostics(0), job.budget());
            Typing lua = typing();
            lua.include(file);
            new Inspector(lua, file, findings).run();
            found.addAll(findings.all());
        } else {
            checker.check(file);
            found.addAll(checker.found(file));
        }
        if (found.stream().anyMatch(Diagnostic::isIncomplete))
            throw LimitExceeded.local("the consumer could not be checked");
        // What breaks an annotation is a warning.
        return found.stream()
                .anyMatch(one ->
                        one.isError() || (file.tree().kind() == FileKind.PLAIN && one.severity() == Severity.WARNING));
    }

    private static boolean isSelfContained(Diagnostic diagnostic) {
        return !diagnostic.isIncomplete()
                && diagnostic.related().stream()
                        .allMatch(related ->
                                related.span().file() == diagnostic.span().file());
    }

    private void answer(Query query, Map<Query, TypeAt> answers) {
        BoundFile file = program.file(query.file());
        if (file == null) return;
        withinLimits(query.file(), () -> {
            TypeAt found;
            if (file.tree().kind() != FileKind.PLAIN) found = checker.answer(file, query.offset());
            else if (typing != null) found = new AnnotatedFacts(typing, file).typeAt(query.offset());
            else found = new PlainChecker(file, checker, facts, findingsOf(file)).typeAt(query.offset());
            if (found != null) answers.put(query, found);
        });
    }

    private void emit(SourceFile file, List<SourceFile> declarations) {
        BoundFile bound = Objects.requireNonNull(program.file(file));
        if (bound.tree().kind() == FileKind.LUANEXT && !bound.tree().isBroken())
            withinLimits(file, () -> declarations.add(new DeclarationWriter(withoutAnnotations, bound).write()));
    }

    private void withinLimits(SourceFile file, Runnable work) {
        int depth = job.budget().depth();
        try {
            work.run();
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            job.budget().unwindTo(depth);
            job.diagnostics().add(Diagnostic.limit(file.span(0, 0), limit));
        }
    }
}
