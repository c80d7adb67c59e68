package dev.tenon.engine;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.language.Cause;
import dev.tenon.language.Change;
import dev.tenon.language.Checked;
import dev.tenon.language.Differences;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Job;
import dev.tenon.language.Language;
import dev.tenon.language.PairResult;
import dev.tenon.language.Pairs;
import dev.tenon.language.Query;
import dev.tenon.language.Selection;
import dev.tenon.language.TypeAt;
import dev.tenon.query.Question;
import dev.tenon.query.Result;
import dev.tenon.source.Bundle;
import dev.tenon.source.Position;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers one request, on the worker that {@link Tenon#submit} lends it with. It must not leave that thread. */
public final class Checker {
    /** The option that asks for declaration files. */
    public static final String EMIT_DECLARATIONS = "emitDeclarations";

    /** The name under which a request's declarations appear as a file. */
    static final String DECLARATIONS = "declarations";

    private static final Comparator<Change> BY_EXPORT = Comparator.comparing(Change::subpath)
            .thenComparing(Change::export)
            .thenComparing(Change::member)
            .thenComparing(Change::message);
    /** Under a filter any diagnostic may be among those shown, so more of them are explained in full. */
    private static final int EXPLAINED_UNDER_FILTER = 10;

    private final Languages languages;
    private final Sessions sessions;
    private final Limits limits;
    private final Budget budget;
    private final Runnable requireFinal;
    private final long startNanos = System.nanoTime();

    /** The last argument throws if the work so far was cut short and is to be done again with a larger budget. */
    Checker(Languages languages, Sessions sessions, Limits limits, Budget budget, Runnable requireFinal) {
        this.languages = languages;
        this.sessions = sessions;
        this.limits = limits;
        this.budget = budget;
        this.requireFinal = requireFinal;
    }

    public Limits limits() {
        return limits;
    }

    /** See {@link Tenon#check}. */
    public CheckAnswer check(CheckRequest request) {
        return check(request, null);
    }

    /** The same, but all the diagnostics pass through a revision before they are capped and counted. It may check too. */
    public CheckAnswer check(CheckRequest request, @Nullable UnaryOperator<List<Diagnostic>> revision) {
        Bundle bundle = Inputs.bundle(request.files(), "/files", limits);
        Selection selection = Inputs.selection(request, bundle, limits);
        Map<Language, List<SourceFile>> byLanguage = sourcesOf(bundle, selection, request.options(), "files");
        Map<String, Object> options = new LinkedHashMap<>(request.options());
        boolean emit = takeEmitDeclarations(options);
        Inputs.requireKnown(options, byLanguage.keySet());
        List<Query> queries = queries(request.queries(), bundle);
        Map<String, List<CheckRequest.Lines>> changed = request.changedLines();
        Diagnostics diagnostics = new Diagnostics(
                limits.diagnostics() * (changed == null && revision == null ? 1 : EXPLAINED_UNDER_FILTER), budget);

        Map<Query, TypeAt> types = new HashMap<>();
        List<SourceFile> declarations = new ArrayList<>();
        List<SourceFile> checkedFiles = new ArrayList<>();
        byLanguage.forEach((language, files) -> {
            Set<SourceFile> own = Collections.newSetFromMap(new IdentityHashMap<>());
            if (!queries.isEmpty()) own.addAll(files);
            List<Query> asked = queries.stream()
                    .filter(query -> query.offset() >= 0 && own.contains(query.file()))
                    .toList();
            Job job = new Job(bundle, Inputs.optionsFor(language, options), budget, diagnostics, selection);
            Checked checked = sessions.of(language).check(job, files, asked, emit);
            types.putAll(checked.types());
            declarations.addAll(checked.declarations());
            Set<SourceFile> skipped = Set.copyOf(checked.skipped());
            files.stream().filter(file -> !skipped.contains(file)).forEach(checkedFiles::add);
        });
        requireFinal.run();
        if (checkedFiles.isEmpty() && diagnostics.sorted().isEmpty()) throw nothingToCheck(bundle, "files");

        List<@Nullable TypeAt> answers = new ArrayList<>();
        for (Query query : queries) answers.add(types.get(query));
        Predicate<Diagnostic> wanted = changed == null ? diagnostic -> true : new ChangedLines(changed);
        Caps caps = new Caps(limits);
        List<@Nullable TypeAt> shownTypes = caps.types(answers, diagnostics);
        List<SourceFile> shownDeclarations = caps.declarations(declarations, checkedFiles, diagnostics);
        List<Diagnostic> found = revision == null ? diagnostics.sorted() : revision.apply(diagnostics.sorted());
        return new CheckAnswer(
                Findings.select(found, wanted, limits.diagnostics()),
                shownTypes,
                shownDeclarations,
                caps.paths(skipped(bundle, checkedFiles)),
                Stats.of(nameOf(byLanguage.keySet()), checkedFiles, sessions, startNanos));
    }

    /** See {@link Tenon#query}. */
    public QueryAnswer query(QueryRequest request) {
        CheckRequest given = request.bundle();
        Bundle bundle = Inputs.bundle(given.files(), "/files", limits);
        Selection selection = Inputs.selection(given, bundle, limits);
        Map<String, Object> options = new LinkedHashMap<>(given.options());
        for (QueryRequest.Asked asked : request.queries())
            languages
                    .all()
                    .forEach(language -> language.optionsToRead(asked.path()).forEach(options::putIfAbsent));
        Map<Language, List<SourceFile>> byLanguage = sourcesOf(bundle, selection, options, "files");
        Inputs.requireKnown(given.options(), byLanguage.keySet());
        TooLarge.require(request.queries().size(), limits.pairs(), "queries", "maxPairs");
        List<Question> questions = new ArrayList<>();
        for (QueryRequest.Asked asked : request.queries())
            questions.add(Inquiry.question(asked, questions.size(), bundle));

        Diagnostics diagnostics = new Diagnostics(limits.diagnostics());
        Allowance room = new Allowance(Inquiry.ALLOWANCES * limits.diagnostics());
        Map<Question, Result> results = new HashMap<>();
        byLanguage.forEach((language, files) -> {
            Job job = new Job(bundle, Inputs.optionsFor(language, options), budget, diagnostics, selection);
            results.putAll(new Inquiry(sessions.of(language), job, files, room).answer(questions));
        });
        requireFinal.run();
        return new QueryAnswer(
                questions.stream().<@Nullable Result>map(results::get).toList(),
                Findings.select(diagnostics.sorted(), diagnostic -> true, limits.diagnostics()),
                Stats.of(
                        nameOf(byLanguage.keySet()),
                        questions.stream().map(Question::file).distinct().toList(),
                        sessions,
                        startNanos));
    }

    private static String nameOf(Set<Language> languages) {
        return languages.size() == 1 ? languages.iterator().next().name() : "mixed";
    }

    /** See {@link Tenon#relate}. */
    public AssignabilityAnswer relate(AssignabilityRequest request) {
        Language language = languages.named(request.language());
        TooLarge.require(request.pairs().size(), limits.pairs(), "pairs", "maxPairs");
        Bundle bundle = Inputs.bundle(request.files(), "/files", limits);
        Inputs.requireKnown(request.options(), List.of(language));
        List<Pairs.Pair> pairs = new ArrayList<>(request.pairs().size());
        for (AssignabilityRequest.TypePair pair : request.pairs()) {
            String field = "pairs[" + pairs.size();
            pairs.add(
                    new Pairs.Pair(field(field + "].source", pair.source()), field(field + "].target", pair.target())));
        }
        SourceFile declarations = field(DECLARATIONS, request.declarations());
        Job job = job(bundle, Inputs.optionsFor(language, request.options()), request.language());
        List<PairResult> results = sessions.of(language)
                .relate(
                        job,
                        new Pairs(
                                declarations,
                                field("typeParameters", withoutBrackets(request.typeParameters())),
                                pairs));
        requireFinal.run();

        List<SourceFile> read = new ArrayList<>(bundle.files());
        if (!declarations.text().isEmpty()) read.add(declarations);
        return new AssignabilityAnswer(
                new Caps(limits).results(results),
                findings(job),
                Stats.of(language.name(), read, sessions, startNanos));
    }

    /** See {@link Tenon#compare}. */
    public CompatibilityAnswer compare(CompatibilityRequest request) {
        Bundle earlier = Inputs.bundle(request.before().files(), "/before/files", limits);
        Bundle later = Inputs.bundle(request.after().files(), "/after/files", limits);
        EntryPoint entryBefore = entry(request, request.before(), earlier, "before");
        EntryPoint entryAfter = entry(request, request.after(), later, "after");
        Language language = entryAfter.language();
        if (entryBefore.language() != language)
            throw new InvalidRequest("/entry", "the entries of 'before' and 'after' are in different languages");
        Inputs.requireKnown(request.options(), List.of(language));
        Job before = job(earlier, Inputs.optionsFor(language, request.options()), request.language());
        Job after = job(later, Inputs.optionsFor(language, request.options()), request.language());
        Differences found = sessions.of(language)
                .compare(
                        before,
                        Objects.requireNonNull(earlier.file(entryBefore.path())),
                        after,
                        Objects.requireNonNull(later.file(entryAfter.path())),
                        request.rules());
        requireFinal.run();

        List<SourceFile> read = new ArrayList<>(earlier.files());
        read.addAll(later.files());
        List<Change> kept = found.changes().stream()
                .filter(change -> !request.rules().ignore().contains(change.export()))
                .sorted(BY_EXPORT)
                .toList();
        List<Change> shown = new Caps(limits).changes(kept);
        List<Cause> causes = new Caps(limits)
                .causes(found.causes().stream().sorted(Cause.ORDER).toList());
        return new CompatibilityAnswer(
                shown,
                causes,
                findings(before),
                findings(after)
                        .omitting(kept.size() - shown.size() + found.causes().size() - causes.size()),
                Stats.of(language.name(), read, sessions, startNanos));
    }

    private EntryPoint entry(
            CompatibilityRequest request, CompatibilityRequest.Version version, Bundle bundle, String side) {
        String named = version.entry() != null ? version.entry() : request.entry();
        if (named == null) return EntryPoint.find(bundle, bundle.paths(), side, languages, request.language());
        String field = version.entry() != null ? side + ".entry" : "entry";
        return EntryPoint.named(
                Inputs.file(bundle, named, "/" + field.replace('.', '/'), field).path(),
                field,
                languages,
                request.language());
    }

    private Map<Language, List<SourceFile>> sourcesOf(
            Bundle bundle, Selection selection, Map<String, Object> options, String field) {
        Map<Language, List<SourceFile>> sources = languages.sort(bundle, selection, options);
        if (sources.isEmpty()) throw nothingToCheck(bundle, field);
        return sources;
    }

    private InvalidRequest nothingToCheck(Bundle bundle, String field) {
        String cause = bundle.files().isEmpty() ? "it is empty" : "no path ends in one of " + languages.extensions();
        if (bundle.paths().stream().anyMatch(languages::isConfiguration))
            cause += ". JavaScript is checked under a valid jsconfig.json, or a valid tsconfig.json with 'allowJs'";
        return new InvalidRequest("/" + field.replace('.', '/'), "'" + field + "' has nothing to check: " + cause);
    }

    private static List<String> skipped(Bundle bundle, List<SourceFile> checked) {
        if (checked.size() == bundle.files().size()) return List.of();
        Set<String> paths = checked.stream().map(SourceFile::path).collect(Collectors.toSet());
        return bundle.files().stream()
                .map(SourceFile::path)
                .filter(path -> !paths.contains(path) && !Languages.isData(path))
                .toList();
    }

    private static boolean takeEmitDeclarations(Map<String, Object> options) {
        Object value = options.remove(EMIT_DECLARATIONS);
        if (value == null || value instanceof Boolean) return Boolean.TRUE.equals(value);
        throw new InvalidRequest(
                "/options/" + EMIT_DECLARATIONS, "'options." + EMIT_DECLARATIONS + "' must be true or false");
    }

    private List<Query> queries(List<CheckRequest.Place> places, Bundle bundle) {
        TooLarge.require(places.size(), limits.pairs(), "queries", "maxPairs");
        List<Query> queries = new ArrayList<>();
        for (CheckRequest.Place place : places) {
            int index = queries.size();
            SourceFile file =
                    Inputs.file(bundle, place.path(), "/queries/" + index + "/path", "queries[" + index + "].path");
            queries.add(new Query(file, file.offset(new Position(place.line(), place.column()))));
        }
        return queries;
    }

    /** Type parameters may stand in their angle brackets. Spaces take their place, so that no position moves. */
    private static String withoutBrackets(String parameters) {
        String written = parameters.strip();
        if (!written.startsWith("<") || !written.endsWith(">")) return parameters;
        StringBuilder bare = new StringBuilder(parameters);
        bare.setCharAt(parameters.indexOf('<'), ' ');
        bare.setCharAt(parameters.lastIndexOf('>'), ' ');
        return bare.toString();
    }

    private static SourceFile field(String name, String text) {
        return new SourceFile(name, InputFile.of(name, text).content());
    }

    private Job job(Bundle bundle, Map<String, Object> options, @Nullable String language) {
        Selection selection = Selection.of(language, List.of(), List.of());
        return new Job(bundle, options, budget, new Diagnostics(limits.diagnostics(), budget), selection);
    }

    private Findings findings(Job job) {
        return Findings.select(job.diagnostics().sorted(), diagnostic -> true, limits.diagnostics());
    }
}
