package dev.tenon.http;

import dev.tenon.archive.Archive;
import dev.tenon.archive.ArchiveLimits;
import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.Checker;
import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.QueryAnswer;
import dev.tenon.engine.QueryRequest;
import dev.tenon.engine.Tenon;
import dev.tenon.engine.Wording;
import dev.tenon.http.RequestReader.CheckFields;
import dev.tenon.http.RequestReader.QueryFields;
import dev.tenon.intake.Demand;
import dev.tenon.intake.Gathered;
import dev.tenon.intake.Intake;
import dev.tenon.intake.IntakeThreads;
import dev.tenon.intake.PatchText;
import dev.tenon.intake.PreparedCheck;
import dev.tenon.intake.PreparedComparison;
import dev.tenon.intake.Repository;
import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Side;
import dev.tenon.npm.Registry;
import dev.tenon.npm.Unavailable;
import dev.tenon.patch.Patch;
import dev.tenon.report.Rendered;
import dev.tenon.report.Renderer;
import dev.tenon.source.BundlePaths;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does all that a request must wait for, other than a worker: it unpacks archives, and fetches packages. */
final class Preparations implements AutoCloseable {
    private static final String PATCH = "patch";

    private final RequestReader reader;
    private final ArchiveLimits archives;
    private final Intake intake;
    private final IntakeThreads threads;

    /** It owns the registry. */
    Preparations(Tenon tenon, ArchiveLimits archives, @Nullable Registry registry) {
        this.reader = new RequestReader(tenon.limits(), new KnownTexts(tenon.caches()));
        this.archives = archives;
        this.threads = new IntakeThreads(tenon.capacity());
        this.intake = new Intake(
                tenon.languages(), registry, tenon.caches().forGathering(), tenon.limits(), tenon::gatheringBudget);
    }

    /** It starts on a thread that serves other connections too. Plain JSON is not even parsed here, but by its worker. */
    @SuppressWarnings("FutureReturnValueIgnored") // The stage only lets memory go.
    CompletableFuture<Work> prepare(Received received) {
        if (intake.registry() == null && !Upload.isIn(received))
            return CompletableFuture.completedFuture(plain(received, received.body()));
        Executor executor = threads.forSize(received.body().length());
        Holding memory = new Holding(received.memory());
        CompletableFuture<Work> work = CompletableFuture.completedFuture(received)
                .thenComposeAsync(unused -> gather(received, intake.start(executor), memory), executor);
        work.whenComplete((unused, failure) -> {
            if (failure != null) memory.abandon();
        });
        return work;
    }

    private CompletableFuture<Work> gather(Received received, Intake.Run run, Holding memory) {
        return switch (received.operation()) {
            case CHECK -> check(received, run, memory);
            case QUERY -> query(received, run, memory);
            case COMPATIBILITY -> comparison(received, run, memory);
            case ASSIGNABILITY ->
                CompletableFuture.completedFuture(
                        plain(received, upload(received, List.of(), memory).request()));
        };
    }

    private Upload upload(Received received, List<String> parts, Holding memory) {
        return new Upload(received, parts, archives, intake.kinds(), memory);
    }

    /** JSON that holds all its files. */
    private Work plain(Received received, Body json) {
        Renderer renderer = received.renderer();
        return new Work(json.length(), checker -> switch (received.operation()) {
            case CHECK -> checkBundle(reader.check(json, false), checker, renderer);
            case QUERY -> {
                QueryFields fields = reader.query(json, false);
                intake.requireRegistryFor(fields.packages());
                yield renderer.render(checker.query(fields.request()));
            }
            case ASSIGNABILITY -> {
                AssignabilityRequest request = reader.assignability(json);
                yield renderer.render(request, checker.relate(request));
            }
            case COMPATIBILITY -> {
                RequestReader.ComparisonFields fields = reader.compatibility(json, Set.of());
                if (!fields.packages().isEmpty())
                    throw Intake.noRegistry(
                            "/" + fields.packages().keySet().iterator().next().field() + "/package");
                CompatibilityRequest request = fields.request();
                yield renderer.render(request, checker.compare(request));
            }
        });
    }

    private Rendered checkBundle(CheckFields fields, Checker checker, Renderer renderer) {
        intake.requireRegistryFor(fields.packages());
        if (fields.patch() == null) return renderer.render(fields.request(), checker.check(fields.request()));
        PreparedCheck check = intake.prepareBundle(fields.request(), patchOf(fields.patch(), renderer));
        return renderer.render(check.request(), check.run(checker));
    }

    private CompletableFuture<Work> check(Received received, Intake.Run run, Holding memory) {
        Upload upload = upload(received, List.of(Upload.ARCHIVE, PATCH), memory);
        Renderer renderer = received.renderer();
        if (upload.part(Upload.ARCHIVE) == null && upload.part(Upload.REQUEST) == null)
            throw new InvalidRequest("", "the form lacks the part 'archive'");
        CheckFields fields = reader.check(upload.request(), upload.part(Upload.ARCHIVE) != null);
        Body diff = upload.part(PATCH);
        if (diff != null && fields.patch() != null)
            throw new InvalidRequest("/patch", "'patch' is both a part of the form and a field of its 'request'");
        String text = diff != null ? PatchText.decode(diff.bytes()) : fields.patch();
        Patch patch = text == null ? null : patchOf(text, renderer);
        CheckRequest request = fields.request();
        Repository repository = repositoryOf(upload, request, patch == null ? List.of() : patch.newPaths());
        return run.prepare(repository, request, Demand.of(request, fields.packages(), memory), patch)
                .thenApply(check -> {
                    memory.keep(received.body().length() + check.bytes());
                    return new Work(check.bytes(), checker -> renderer.render(check.request(), check.run(checker)));
                });
    }

    private CompletableFuture<Work> query(Received received, Intake.Run run, Holding memory) {
        Upload upload = upload(received, List.of(Upload.ARCHIVE), memory);
        QueryFields fields = reader.query(upload.request(), upload.part(Upload.ARCHIVE) != null);
        CheckRequest bundle = fields.request().bundle();
        Repository repository = repositoryOf(upload, bundle, List.of());
        return run.gather(repository, Demand.of(bundle, fields.packages(), memory))
                .thenApply(gathered -> {
                    memory.keep(received.body().length() + gathered.bytes());
                    QueryRequest request = new QueryRequest(
                            bundle.withFiles(gathered.files()), fields.request().queries());
                    return new Work(gathered.bytes(), checker -> {
                        QueryAnswer answer = checker.query(request);
                        return received.renderer()
                                .render(new QueryAnswer(
                                        answer.results(),
                                        gathered.explain(answer.findings()),
                                        answer.stats(),
                                        gathered.packages()));
                    });
                });
    }

    private CompletableFuture<Work> comparison(Received received, Intake.Run run, Holding memory) {
        Upload upload =
                upload(received, Stream.of(Side.values()).map(Side::field).toList(), memory);
        Set<Side> archived = Stream.of(Side.values())
                .filter(side -> upload.part(side.field()) != null)
                .collect(Collectors.toSet());
        RequestReader.ComparisonFields fields = reader.compatibility(upload.request(), archived);
        Function<Side, CompletableFuture<Gathered>> gather = side -> versionOf(side, fields, upload, run)
                .thenCompose(repository ->
                        run.gather(repository, PreparedComparison.demandOf(fields.request(), side, memory)));
        return gather.apply(Side.BEFORE)
                .thenCompose(before -> gather.apply(Side.AFTER).thenApply(after -> {
                    PreparedComparison comparison = PreparedComparison.of(fields.request(), before, after);
                    memory.keep(received.body().length() + comparison.bytes());
                    return new Work(
                            comparison.bytes(),
                            checker -> received.renderer().render(comparison.request(), comparison.run(checker)));
                }));
    }

    private CompletableFuture<Repository> versionOf(
            Side side, RequestReader.ComparisonFields fields, Upload upload, Intake.Run run) {
        String specifier = fields.packages().get(side);
        if (specifier != null) {
            String pointer = "/" + side.field() + "/package";
            return run.published(specifier, pointer).exceptionally(failure -> {
                if (!((failure instanceof CompletionException ? failure.getCause() : failure)
                        instanceof Unavailable cause)) throw new CompletionException(failure);
                String detail = "'" + side.field() + ".package' names " + Wording.quote(specifier)
                        + ", which could not be had: " + cause.getMessage();
                throw cause.isAbsent() ? new InvalidRequest(pointer, detail) : new Problem(Problem.Kind.BUSY, detail);
            });
        }
        Archive archive = upload.archive(side.field());
        return CompletableFuture.completedFuture(
                archive != null
                        ? Repository.of(upload.stripped(archive), intake.kinds())
                        : intake.repositoryOf(fields.request().version(side).files(), "/" + side.field() + "/files"));
    }

    /** The archive, if there is one, else the request's files. */
    private Repository repositoryOf(Upload upload, CheckRequest request, List<String> patched) {
        Archive archive = upload.archive(Upload.ARCHIVE);
        if (archive == null) return intake.repositoryOf(request.files(), "/files");
        Repository repository = Repository.of(upload.stripped(archive, patched), intake.kinds());
        intake.requireSources(repository, request);
        return repository;
    }

    /** With a root, a patch's paths are the whole repository's, as the answer's are. */
    private static Patch patchOf(String text, Renderer renderer) {
        String root = BundlePaths.normalize(renderer.root());
        Patch patch = Patch.parse(text);
        return root.isEmpty()
                ? patch
                : patch.moved(path -> path.startsWith(root + "/")
                        ? path.substring(root.length() + 1)
                        : BundlePaths.relative(root, path));
    }

    @Override
    public void close() {
        threads.close();
        if (intake.registry() != null) intake.registry().close();
    }
}
