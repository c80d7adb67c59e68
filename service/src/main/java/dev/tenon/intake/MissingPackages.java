package dev.tenon.intake;

import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.diagnostic.Reason;
import dev.tenon.engine.InputFile;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a package that could not be had from causing errors. A package may declare globals and add to other modules, so
 * nearly any error of meaning could be its doing. In a file that leads to a package, only those are kept that no
 * declaration could have prevented.
 */
record MissingPackages(List<InputFile> files, Map<String, String> causes) {
    private static final String TYPES = "@types/";

    /** These follow from the project's own text, whatever the types in it are. */
    private static final Set<String> CERTAIN = Set.of(
            "assign-to-const",
            "duplicate-member",
            "duplicate-label",
            "invalid-break",
            "invalid-modifier",
            "invalid-statement",
            "invalid-assignment-target",
            "used-before-declaration");

    /** A file with one of these may be using a package's globals. */
    private static final Set<String> OF_MISSING_NAMES = Set.of("unknown-name", "unknown-type", "module-not-found");

    /** What a package's additions to global types may prevent, in a file that never names it. */
    private static final Set<String> OF_GLOBALS =
            Set.of("unknown-member", "implicit-any", "unused-directive", "no-overload");

    /** A mismatch of two plain types is certain too. One that a package is missing from holds any, unknown or a name. */
    private static final String PLAIN = "(?:string|number|boolean|bigint|true|false|-?[\\d.]+|\"[^\"]*+\")(?:\\[])?";

    private static final Pattern PLAIN_TYPE = Pattern.compile(PLAIN);
    private static final Pattern SCRIPT = Pattern.compile("(?i)\\.(?:[cm]?[jt]sx?|json)$");

    List<Diagnostic> explain(List<Diagnostic> found) {
        Diagnostics all = new Diagnostics(Integer.MAX_VALUE);
        causes.forEach((name, cause) -> {
            // The fallback of a package that is missing itself is no second loss.
            if (!name.startsWith(TYPES) || !causes.containsKey(typedBy(name)))
                all.add(Diagnostic.error(
                        CommonCode.PACKAGE_UNAVAILABLE,
                        placeOf(name, found),
                        "the package '" + name + "' could not be had, so what uses it was not checked: " + cause));
        });
        Set<String> contained = selfContained(found);
        for (Diagnostic diagnostic : found) {
            boolean isOwn = contained.contains(diagnostic.span().file().path())
                    && !OF_GLOBALS.contains(diagnostic.code().id());
            if (isOwn || isCertain(diagnostic)) all.add(diagnostic);
        }
        return all.sorted();
    }

    /** None, if a configuration extends a missing package: the options are then not known. */
    private Set<String> selfContained(List<Diagnostic> found) {
        Set<String> doubtful = new HashSet<>();
        for (Diagnostic diagnostic : found) {
            String path = diagnostic.span().file().path();
            if (OF_MISSING_NAMES.contains(diagnostic.code().id())) doubtful.add(path);
        }
        List<InputFile> scripts = files.stream()
                .filter(file -> SCRIPT.matcher(file.path()).find() && !isDependency(file.path()))
                .toList();
        boolean extendsMissing = scripts.stream()
                .filter(file -> BundlePaths.nameOf(file.path()).contains("config")
                        && file.content().contains("\"extends\""))
                .anyMatch(file ->
                        causes.keySet().stream().anyMatch(name -> file.content().contains("\"" + name)));
        return extendsMissing ? Set.of() : SelfContained.among(scripts, doubtful);
    }

    private static boolean isCertain(Diagnostic diagnostic) {
        if (diagnostic.category() != Category.SEMANTIC
                || !SCRIPT.matcher(diagnostic.span().file().path()).find()) return true;
        if (CERTAIN.contains(diagnostic.code().id())) return true;
        if (diagnostic.code() != CommonCode.NOT_ASSIGNABLE
                || diagnostic.reasons().isEmpty()) return false;
        Reason cause = diagnostic.reasons().get(diagnostic.reasons().size() - 1);
        return PLAIN_TYPE.matcher(cause.source()).matches()
                && PLAIN_TYPE.matcher(cause.target()).matches();
    }

    /** The package that an {@code @types} package describes. */
    private static String typedBy(String name) {
        String bare = name.substring(TYPES.length());
        return bare.contains("__") ? "@" + bare.replace("__", "/") : bare;
    }

    /** The first import that failed for it, in the project's own files if there is one. Else where the project names it. */
    private Span placeOf(String name, List<Diagnostic> found) {
        String imported = name.startsWith(TYPES) ? typedBy(name) : name;
        Pattern specifier =
                Pattern.compile("[\"']?(?:" + Pattern.quote(name) + "|" + Pattern.quote(imported) + ")(?:[\"'/]|$)");
        Span inDependency = null;
        for (Diagnostic diagnostic : found) {
            boolean isImport = diagnostic.code() == CommonCode.MODULE_NOT_FOUND
                    || !diagnostic.code().id().startsWith("unknown");
            if (!isImport || !specifier.matcher(diagnostic.span().text()).lookingAt()) continue;
            if (!isDependency(diagnostic.span().file().path())) return diagnostic.span();
            if (inDependency == null) inDependency = diagnostic.span();
        }
        Span declared = mentionOf(name);
        if (declared != null) return declared;
        if (inDependency != null) return inDependency;
        InputFile first = files.stream()
                .filter(file -> file.link() == null && !isDependency(file.path()))
                .findFirst()
                .orElse(files.get(0));
        return sourceOf(first).span(0, 0);
    }

    private @Nullable Span mentionOf(String name) {
        Pattern key = Pattern.compile("(\"" + Pattern.quote(name) + "\")\\s*:");
        for (InputFile file : files) {
            if (!BundlePaths.nameOf(file.path()).equals("package.json") || isDependency(file.path())) continue;
            Matcher mention = key.matcher(file.content());
            if (mention.find()) return sourceOf(file).span(mention.start(1), mention.end(1));
        }
        return null;
    }

    private static SourceFile sourceOf(InputFile file) {
        return new SourceFile(file.path(), file.content());
    }

    private static boolean isDependency(String path) {
        return ("/" + path).contains("/node_modules/");
    }
}
