package dev.tenon.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the paths that a configuration starts with a variable. It runs no program. */
record OutsidePaths(Map<String, String> variables) {
    private static final Pattern VARIABLE = Pattern.compile("^~(?=/|$)|\\$\\{(?:env:)?(\\w++)}|\\$(\\w++)");

    /** Null if a variable is not known, or the path is not absolute. */
    @Nullable
    Path expand(String written) {
        Matcher variable = VARIABLE.matcher(written);
        StringBuilder path = new StringBuilder();
        try {
            while (variable.find()) {
                String value = valueOf(
                        variable.group(1) != null
                                ? variable.group(1)
                                : Objects.requireNonNullElse(variable.group(2), "HOME"));
                if (value == null) return null;
                variable.appendReplacement(path, Matcher.quoteReplacement(value));
            }
            Path expanded = Path.of(variable.appendTail(path).toString());
            return expanded.isAbsolute() && Files.exists(expanded) ? expanded.toRealPath() : null;
        } catch (InvalidPathException | IOException notThere) {
            return null;
        }
    }

    private @Nullable String valueOf(String name) throws IOException {
        String value = variables.get(name);
        if (value != null && !value.isBlank()) return value;
        return switch (name) {
            case "VIMRUNTIME" -> installedWith("nvim", List.of("share/nvim/runtime"));
            case "3rd" ->
                installedWith(
                        "lua-language-server",
                        List.of(
                                "meta/3rd",
                                "libexec/meta/3rd",
                                "libexec/lua-language-server/meta/3rd",
                                "lib/lua-language-server/meta/3rd"));
            default -> null;
        };
    }

    /** One of some folders beside the {@code bin} that has a program. */
    private @Nullable String installedWith(String program, List<String> folders) throws IOException {
        for (String bin : variables.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            Path found = Path.of(bin, program);
            if (!found.isAbsolute() || !Files.isRegularFile(found)) continue;
            for (String folder : folders) {
                Path beside =
                        found.toRealPath().resolve("../..").resolve(folder).normalize();
                if (Files.isDirectory(beside)) return beside.toString();
            }
        }
        return null;
    }
}
