package dev.tenon.cli;

import dev.tenon.engine.Languages;
import dev.tenon.engine.Overloaded;
import dev.tenon.engine.Tenon;
import dev.tenon.engine.TooLarge;
import dev.tenon.http.HttpService;
import dev.tenon.language.InvalidRequest;
import dev.tenon.report.TextReport;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The jar's entry point. With no command it serves. */
@Command(
        name = "tenon",
        sortOptions = false,
        showDefaultValues = true,
        synopsisSubcommandLabel = "[COMMAND]",
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        description = {
            "Checks the types of LuaNext, Lua, TypeScript and Rask. With no command, serves the HTTP API.",
            "Each setting is also a variable: --max-files is TENON_MAX_FILES."
        },
        commandListHeading = "%nCommands:%n")
public final class Main implements Callable<Integer> {
    /** The exit code of a command that gave no answer. */
    static final int NO_ANSWER = 2;

    private static final Set<String> CLIENT_SETTINGS =
            Set.of("--server", "--token", "--npm-registry", "--npm-token", "--npm-origins");

    private final Environment environment;

    @Mixin
    ServeOptions options = new ServeOptions();

    @CommandLine.Spec
    @Nullable
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    private Main(Environment environment) {
        this.environment = environment;
    }

    public static void main(String[] arguments) {
        System.exit(run(Environment.ofThisProcess(), arguments));
    }

    /** Runs a command line, and gives its exit code. */
    public static int run(Environment environment, String... arguments) {
        CommandLine line = new CommandLine(new Main(environment));
        line.getCommandSpec().version("Tenon " + Tenon.version());
        commandsFor(environment, arguments).forEach(line::addSubcommand);
        // A command must not fail on a variable that only the service reads.
        boolean serves = arguments.length == 0 || !line.getSubcommands().containsKey(arguments[0]);
        return line.setDefaultValueProvider(
                        new Variables(environment, serves ? settings(line.getCommandSpec()) : CLIENT_SETTINGS))
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(new PrintWriter(environment.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(environment.err(), true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((wrong, unused) -> misused(wrong, serves))
                .setExecutionExceptionHandler((failure, command, unused) -> failed(failure, command.getErr()))
                .execute(arguments);
    }

    /** Reading a command's annotations slows the start, so only those are read that the arguments may need. */
    private static List<Object> commandsFor(Environment environment, String[] arguments) {
        if (arguments.length == 0) return List.of();
        if (arguments[0].equals(CheckCommand.NAME)) return List.of(new CheckCommand(environment));
        return List.of(
                new CheckCommand(environment),
                new CompatCommand(environment),
                new AssignableCommand(environment),
                new ExplainCommand(environment));
    }

    @Override
    public Integer call() throws InterruptedException {
        new Variables(environment, settings(Objects.requireNonNull(spec))).refuseMisspelt();
        HttpService service = options.start(Languages.installed());
        Runtime.getRuntime().addShutdownHook(new Thread(service::close, "tenon-stop"));
        service.awaitReady();
        Thread.currentThread().join();
        return 0;
    }

    private static Set<String> settings(CommandSpec serve) {
        Set<String> flags = new HashSet<>(CLIENT_SETTINGS);
        serve.options().stream()
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .forEach(option -> flags.add(option.longestName()));
        return flags;
    }

    private static int misused(ParameterException wrong, boolean serves) {
        PrintWriter err = wrong.getCommandLine().getErr();
        String variable = serves && wrong.getArgSpec() instanceof OptionSpec option
                ? " (the flag, or " + Variables.nameOf(option.longestName()) + ")"
                : "";
        err.println("tenon: " + wrong.getMessage() + variable);
        if (!CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err))
            err.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return NO_ANSWER;
    }

    private static int failed(Exception failure, PrintWriter err) {
        if (failure instanceof UsageError
                || failure instanceof InvalidRequest
                || failure instanceof TooLarge
                || failure instanceof Overloaded) {
            err.println("tenon: " + TextReport.harmless(String.valueOf(failure.getMessage())));
        } else {
            err.println("tenon: a fault in Tenon ended the command");
            failure.printStackTrace(err);
        }
        return NO_ANSWER;
    }
}
