package dev.tenon.typescript.config;

import dev.tenon.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the library files that the build took from the typescript package. */
public final class LibraryNames {
    /** Tenon's own library, with a small {@code console} for a bundle that has no configuration. */
    public static final String CONSOLE = "<console>";

    private static final Pattern NAME = Pattern.compile("[a-z0-9]{1,20}(\\.[a-z0-9]{1,20}){0,2}");

    private static final Map<String, String> RENAMED = Map.ofEntries(
            Map.entry("es6", "es2015"), Map.entry("es7", "es2016"),
            Map.entry("esnext.symbol", "es2019.symbol"), Map.entry("esnext.asynciterable", "es2018.asynciterable"),
            Map.entry("esnext.bigint", "es2020.bigint"), Map.entry("esnext.string", "es2024.string"),
            Map.entry("esnext.promise", "es2025.promise"), Map.entry("esnext.weakref", "es2021.weakref"),
            Map.entry("esnext.object", "es2024.object"), Map.entry("esnext.regexp", "es2024.regexp"),
            Map.entry("esnext.iterator", "es2025.iterator"), Map.entry("esnext.float16", "es2025.float16"));

    private LibraryNames() {}

    /** The file that a name in {@code lib} or in a {@code <reference lib>} stands for, if any. */
    public static @Nullable String fileFor(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String file = RENAMED.getOrDefault(lower, lower);
        return NAME.matcher(file).matches() && LibraryNames.class.getResource(resource(file)) != null ? file : null;
    }

    /** As in tsc, a target with no lib brings its edition of the language and the DOM. */
    static String fileFor(Target target) {
        return switch (target) {
            case ES5 -> "";
            case ES2015 -> "es6";
            default -> target.name().toLowerCase(Locale.ROOT) + ".full";
        };
    }

    public static SourceFile read(String file) {
        if (file.equals(CONSOLE)) return read("/dev/tenon/typescript/console.d.ts", "lib.console.d.ts");
        return read(resource(file), fileName(file));
    }

    private static SourceFile read(String resource, String path) {
        try (InputStream in = LibraryNames.class.getResourceAsStream(resource)) {
            if (in == null) throw new IllegalStateException("the build did not unpack " + resource);
            return new SourceFile(path, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String resource(String file) {
        return "/dev/tenon/typescript/lib/" + fileName(file);
    }

    private static String fileName(String file) {
        return file.isEmpty() ? "lib.d.ts" : "lib." + file + ".d.ts";
    }
}
