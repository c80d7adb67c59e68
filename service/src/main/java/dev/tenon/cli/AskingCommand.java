package dev.tenon.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.tenon.archive.ArchiveLimits;
import dev.tenon.budget.Budget;
import dev.tenon.catalogue.Catalogue;
import dev.tenon.engine.Capacity;
import dev.tenon.engine.Languages;
import dev.tenon.engine.Limits;
import dev.tenon.engine.ParsedOnce;
import dev.tenon.engine.Tenon;
import dev.tenon.intake.Intake;
import dev.tenon.language.Caches;
import dev.tenon.npm.Registry;
import dev.tenon.report.Format;
import dev.tenon.report.Rendered;
import dev.tenon.report.Renderer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that asks one question, of this process or of a service, and prints the answer. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:clean, assignable or compatible",
            "1:not so, or not fully checked",
            "2:no answer: wrong usage, an unreadable file or a failed request"
        })
abstract class AskingCommand implements Callable<Integer> {
    private static final Duration TERMINAL_TICK = Duration.ofSeconds(1);
    private static final Duration LOG_TICK = Duration.ofSeconds(10);
    /** On one's own machine only time and memory need a limit. */
    private static final int UNLIMITED = 10_000_000;

    final Environment environment;
    private final Caches parsed = new ParsedOnce();

    /** When to use colour. */
    enum Color {
        AUTO,
        ALWAYS,
        NEVER
    }

    @Option(
            names = {"-f", "--format"},
            description =
                    "text (the default) or json; for check and compat also sarif, rdjson, github, gitlab or markdown.")
    String format = "text";

    @Option(
            names = {"-l", "--language"},
            description = "luanext, typescript or rask.")
    @Nullable
    String language;

    @Option(
            names = {"-o", "--option"},
            paramLabel = "<name=value>",
            description = "An option of the language, such as strict=false.")
    Map<String, String> options = new LinkedHashMap<>();

    @Option(
            names = "--color",
            paramLabel = "<when>",
            description = "auto (a terminal, unless NO_COLOR is set), always or never.")
    Color color = Color.AUTO;

    @Option(names = "--server", paramLabel = "<url>", description = "Asks a running service. Also TENON_SERVER.")
    @Nullable
    String server;

    @Option(names = "--token", description = "That service's bearer token. Also TENON_TOKEN.")
    @Nullable
    String token;

    @Mixin
    RegistryOptions npm = new RegistryOptions();

    @Option(names = "--timeout", paramLabel = "<seconds>", description = "How long to work or wait; 300 by default.")
    int timeoutSeconds = 300;

    AskingCommand(Environment environment) {
        this.environment = environment;
    }

    abstract Question question(Languages languages);

    Gatherer gatherer(Languages languages) {
        // A service has its own registry, or none.
        return gatherer(languages, server != null ? new RegistryOptions() : npm);
    }

    Gatherer gatherer(Languages languages, RegistryOptions from) {
        Registry registry =
                from.open(Duration.ofSeconds(timeoutSeconds), UNLIMITED, Long.MAX_VALUE, 0, ArchiveLimits.DEFAULT);
        return new Gatherer(
                new Intake(languages, registry, parsed, limits(), Budget::unlimited), language, languageOptions());
    }

    private Limits limits() {
        return new Limits(
                UNLIMITED,
                UNLIMITED,
                Limits.DEFAULT.nesting(),
                Long.MAX_VALUE / 2,
                Duration.ofSeconds(timeoutSeconds),
                Limits.DEFAULT.diagnostics());
    }

    @Override
    public Integer call() throws InterruptedException {
        if (timeoutSeconds < 1) throw new UsageError("--timeout must be at least 1");
        Languages languages = Languages.installed();
        Question question = question(languages);
        Renderer renderer = new Renderer(
                Format.named(format, question.formats()), colored(), question.root(), new Catalogue(languages.all()));
        Duration timeout = Duration.ofSeconds(timeoutSeconds);
        if (server != null) {
            RemoteService remote = new RemoteService(server, token, timeout, environment);
            return print(await(CompletableFuture.supplyAsync(() -> remote.ask(question, renderer)), question));
        }
        Capacity capacity = Capacity.ofThisMachine().withWorkers(1).withoutCaches();
        try (Tenon tenon = Tenon.startWith(parsed, languages, limits(), capacity)) {
            // Being the only request, it goes straight to the heavy lane and takes all the memory.
            return print(await(
                    tenon.submit(
                            capacity.checkBytes(), checker -> question.local().apply(checker, renderer)),
                    question));
        }
    }

    /** The options as JSON values: text that is not JSON is a string, as is a version number such as 5.1. */
    Map<String, Object> languageOptions() {
        Map<String, Object> values = new LinkedHashMap<>();
        options.forEach((name, text) -> values.put(name, valueOf(name, text)));
        return values;
    }

    private static Object valueOf(String name, String text) {
        if (text.equals("true") || text.equals("false")) return Boolean.valueOf(text);
        if (!text.startsWith("[") && !text.startsWith("{") && !text.startsWith("\"")) return text;
        try {
            return new JsonMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readValue(text, Object.class);
        } catch (JsonProcessingException malformed) {
            throw new UsageError(
                    "the value of the option '" + name + "' is not valid JSON; a list looks like [\"es2020\",\"dom\"]");
        }
    }

    private boolean colored() {
        if (color != Color.AUTO) return color == Color.ALWAYS;
        return environment.terminal()
                && environment.variable("NO_COLOR") == null
                && !"dumb".equals(environment.variable("TERM"));
    }

    /** Says on standard error that a long run is still going. */
    private Rendered await(CompletableFuture<Rendered> answer, Question question) throws InterruptedException {
        Duration tick = environment.terminal() ? TERMINAL_TICK : LOG_TICK;
        String shown = "";
        try {
            for (int ticks = 1; ; ticks++) {
                try {
                    return answer.get(tick.toMillis(), TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    shown = question.activity() + "... "
                            + tick.multipliedBy(ticks).toSeconds() + " s";
                    environment.err().print(environment.terminal() ? "\r" + shown : shown + "\n");
                }
            }
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } finally {
            if (environment.terminal() && !shown.isEmpty())
                environment.err().print("\r" + " ".repeat(shown.length()) + "\r");
        }
    }

    private int print(Rendered answer) {
        byte[] body = answer.body();
        environment.out().write(body, 0, body.length);
        if (body.length > 0 && body[body.length - 1] != '\n') environment.out().write('\n');
        environment.out().flush();
        return answer.ok() ? 0 : 1;
    }
}
