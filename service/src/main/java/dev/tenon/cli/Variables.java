package dev.tenon.cli;

import dev.tenon.diagnostic.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a setting the value of its {@code TENON_*} variable when its flag is absent. */
record Variables(Environment environment, Set<String> flags) implements IDefaultValueProvider {
    private static final String PREFIX = "TENON_";

    static String nameOf(String flag) {
        return PREFIX + flag.substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
    }

    static String both(String flag) {
        return flag + " or " + nameOf(flag);
    }

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        return argument instanceof OptionSpec option && flags.contains(option.longestName())
                ? environment.variable(nameOf(option.longestName()))
                : null;
    }

    /** A variable that is nearly a setting was surely meant as one, and a service without it may be unsafe. */
    void refuseMisspelt() {
        if (environment.variable("TENON_TOKEN") != null && environment.variable("TENON_TOKENS") == null)
            LoggerFactory.getLogger(Variables.class)
                    .warn("TENON_TOKEN is for the command line; the service reads TENON_TOKENS");
        List<String> known = flags.stream()
                .map(flag -> nameOf(flag).substring(PREFIX.length()))
                .toList();
        for (String name : new TreeSet<>(environment.variables().keySet())) {
            if (!name.startsWith(PREFIX) || known.contains(name.substring(PREFIX.length()))) continue;
            String nearest = Spelling.nearest(name.substring(PREFIX.length()), known);
            if (nearest != null)
                throw new UsageError(name + " is not a setting; did you mean " + PREFIX + nearest + "?");
        }
    }
}
