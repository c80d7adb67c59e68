package dev.tenon.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The registry that the user's own npm would ask for a package, and its token, from the variables and files that npm reads. */
record NpmSettings(String registry, @Nullable String token) {
    private static final String PUBLIC_REGISTRY = "https://registry.npmjs.org/";
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w++)\\??}");

    static NpmSettings of(Environment environment, String packageName) {
        Map<String, String> settings = new HashMap<>();
        String userFile = setting(environment, "userconfig");
        String home = Objects.requireNonNullElse(
                environment.variable("HOME"), Objects.requireNonNullElse(environment.variable("USERPROFILE"), ""));
        if (userFile != null) read(environment.folder().resolve(userFile), environment, settings);
        else if (!home.isEmpty()) read(Path.of(home, ".npmrc"), environment, settings);
        Path project = environment.folder();
        while (project != null && !Files.exists(project.resolve("package.json"))) project = project.getParent();
        if (project != null) read(project.resolve(".npmrc"), environment, settings);
        String named = setting(environment, "registry");
        if (named != null) settings.put("registry", named);
        String scope = packageName.startsWith("@") ? packageName.split("/", 2)[0] : "";
        String registry =
                settings.getOrDefault(scope + ":registry", settings.getOrDefault("registry", PUBLIC_REGISTRY));
        return new NpmSettings(registry, tokenFor(registry, settings));
    }

    private static @Nullable String setting(Environment environment, String name) {
        String lower = environment.variable("npm_config_" + name);
        return lower != null ? lower : environment.variable("NPM_CONFIG_" + name.toUpperCase(Locale.ROOT));
    }

    /** A token belongs to an address without its scheme, and to all below it. */
    private static @Nullable String tokenFor(String registry, Map<String, String> settings) {
        String address = registry.replaceFirst("^\\w+:", "").replaceFirst("/*$", "/");
        for (;
                address.length() > "//".length();
                address = address.substring(0, address.lastIndexOf('/', address.length() - 2) + 1)) {
            String token = settings.get(address + ":_authToken");
            if (token != null && !token.isEmpty()) return token;
        }
        return null;
    }

    private static void read(Path file, Environment environment, Map<String, String> settings) {
        if (!Files.isRegularFile(file)) return;
        for (String line :
                Disk.read(file, ".npmrc").content().lines().map(String::strip).toList()) {
            String[] parts = line.split("=", 2);
            if (parts.length < 2 || line.startsWith("#") || line.startsWith(";")) continue;
            String value = VARIABLE.matcher(parts[1].strip().replaceFirst("^([\"'])(.*)\\1$", "$2"))
                    .replaceAll(name -> Matcher.quoteReplacement(
                            Objects.requireNonNullElse(environment.variable(name.group(1)), "")));
            settings.put(parts[0].strip(), value);
        }
    }
}
