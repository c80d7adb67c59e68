package dev.tenon.testing;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Reason;
import dev.tenon.engine.Languages;
import dev.tenon.language.Caches;
import dev.tenon.language.Cause;
import dev.tenon.language.Change;
import dev.tenon.language.Checked;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Differences;
import dev.tenon.language.Job;
import dev.tenon.language.Language;
import dev.tenon.language.OptionInfo;
import dev.tenon.language.PairResult;
import dev.tenon.language.Pairs;
import dev.tenon.language.Query;
import dev.tenon.language.Session;
import dev.tenon.language.Side;
import dev.tenon.language.TypeAt;
import dev.tenon.report.Json;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A language that does as its source says, for tests of the service around it. In a {@code .pup} file each {@code bad} is
 * an error and {@code odd} is unsupported. A file that starts with {@code wait} holds its worker until released, {@code stick}
 * does so after one step, {@code spin}
 * works until its budget ends, {@code hoard} retains memory until then, and {@code crash} throws.
 */
public final class Puppet implements Language {
    public final Semaphore release = new Semaphore(0);
    public final AtomicInteger sessionsOpened = new AtomicInteger();
    public final List<String> checked = Collections.synchronizedList(new ArrayList<>());

    public Languages alone() {
        return new Languages(List.of(this));
    }

    @Override
    public String name() {
        return "puppet";
    }

    @Override
    public List<String> aliases() {
        return List.of("pup");
    }

    @Override
    public List<String> extensions() {
        return List.of(".pup", ".d.ts");
    }

    @Override
    public List<OptionInfo> options() {
        return List.of(new OptionInfo("strict", "boolean", true, List.of(), "Has no effect."));
    }

    @Override
    public List<Code> codes() {
        return List.of();
    }

    @Override
    public Session openSession(Caches caches) {
        sessionsOpened.incrementAndGet();
        return new Session() {
            @Override
            public Checked check(Job job, List<SourceFile> files, List<Query> queries, boolean emitDeclarations) {
                for (SourceFile file : files) obey(job, caches.parsed(file, "", SourceFile.class, () -> file));
                Map<Query, TypeAt> types = queries.stream()
                        .collect(Collectors.toMap(
                                query -> query,
                                query -> new TypeAt(query.file().span(query.offset(), query.offset() + 1), "string")));
                return new Checked(types, emitDeclarations ? files : List.of());
            }

            @Override
            public List<PairResult> relate(Job job, Pairs pairs) {
                return pairs.pairs().stream().map(Puppet::sameText).toList();
            }

            @Override
            public Differences compare(
                    Job before, SourceFile entryBefore, Job after, SourceFile entryAfter, CompareRules rules) {
                obey(before, entryBefore);
                obey(after, entryAfter);
                List<Change> changes = new ArrayList<>(
                        linesOnlyIn(entryBefore, entryAfter, Change.Kind.REMOVED, List.of(Change.Audience.IMPORTERS)));
                changes.addAll(linesOnlyIn(entryAfter, entryBefore, Change.Kind.ADDED, List.of()));
                List<Cause> causes = changes.stream()
                        .filter(Change::breaking)
                        .map(change -> new Cause(
                                change.export(),
                                change.message(),
                                Cause.Likelihood.LIKELY,
                                "",
                                List.of("."),
                                List.of(change.export()),
                                null,
                                change.span(),
                                Side.BEFORE,
                                change.span(),
                                null))
                        .toList();
                return new Differences(changes, causes);
            }
        };
    }

    private static PairResult sameText(Pairs.Pair pair) {
        String source = pair.source().text();
        String target = pair.target().text();
        return source.equals(target)
                ? PairResult.assignable()
                : PairResult.notAssignable(List.of(new Reason("text", "", source, target, "the texts differ")), "1");
    }

    /** Each line is an export. */
    private static List<Change> linesOnlyIn(
            SourceFile file, SourceFile other, Change.Kind kind, List<Change.Audience> breaks) {
        return file.text()
                .lines()
                .filter(line -> other.text().lines().noneMatch(line::equals))
                .map(line -> new Change(
                        line,
                        "",
                        kind,
                        breaks,
                        "'" + line + "' was " + Json.id(kind),
                        List.of(),
                        null,
                        file.span(file.text().indexOf(line), file.text().indexOf(line) + line.length())))
                .toList();
    }

    private void obey(Job job, SourceFile file) {
        String text = file.text();
        checked.add(text);
        if (text.startsWith("crash")) throw new IllegalStateException("cannot handle " + text);
        if (text.startsWith("wait")) release.acquireUninterruptibly();
        try {
            if (text.startsWith("stick")) {
                job.budget().spend();
                release.acquireUninterruptibly();
            }
            while (text.startsWith("spin")) job.budget().spend();
            while (text.startsWith("hoard")) job.budget().retain(1 << 20);
        } catch (LimitExceeded limit) {
            job.diagnostics().add(Diagnostic.limit(file.span(0, 0), limit));
        }
        Pattern.compile("bad|odd").matcher(text).results().forEach(word -> {
            Span span = file.span(word.start(), word.end());
            job.diagnostics()
                    .add(
                            word.group().equals("odd")
                                    ? Diagnostic.unsupported(span, "this is odd")
                                    : Diagnostic.error(CommonCode.UNKNOWN_NAME, span, "'bad' is not declared")
                                            .suggesting("good"));
        });
    }
}
