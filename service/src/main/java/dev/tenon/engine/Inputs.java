package dev.tenon.engine;

import dev.tenon.language.InvalidRequest;
import dev.tenon.language.Language;
import dev.tenon.language.OptionInfo;
import dev.tenon.language.Selection;
import dev.tenon.source.Bundle;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.Link;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the fields that all requests share into what a language takes, and refuses what is wrong with them. */
final class Inputs {
    private static final int LONGEST_PATH = 1024;
    private static final int LARGEST_CONFIGURATION = 4 << 20;
    private static final Pattern CONFIGURATION = Pattern.compile("package\\.json|[tj]sconfig.*\\.json");

    private Inputs() {}

    /** The pointer names the list of files in the request. */
    static Bundle bundle(List<InputFile> files, String pointer, Limits limits) {
        String field = pointer.substring(1).replace('/', '.');
        TooLarge.require(files.size(), limits.files(), field, "maxFiles");
        Set<String> paths = new HashSet<>();
        List<SourceFile> sources = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (InputFile file : files) {
            int index = paths.size();
            String path = file.path().length() > LONGEST_PATH ? file.path() : BundlePaths.normalize(file.path());
            String fault = faultOf(path);
            if (fault == null && !paths.add(path)) fault = "names " + Wording.quote(path) + ", as an earlier file does";
            if (fault != null)
                throw new InvalidRequest(
                        pointer + "/" + index + "/path", "'" + field + "[" + index + "].path' " + fault);
            requireModest(path, file.content());
            String target = file.link();
            fault = target == null ? null : faultOf(target);
            if (fault != null)
                throw new InvalidRequest(
                        pointer + "/" + index + "/link", "'" + field + "[" + index + "].link' " + fault);
            if (target == null) sources.add(new SourceFile(path, file.content()));
            else links.add(new Link(path, target));
        }
        return new Bundle(sources, links);
    }

    /** A configuration is read into a tree that takes many times its text. */
    private static void requireModest(String path, String content) {
        if (content.length() > LARGEST_CONFIGURATION
                && CONFIGURATION.matcher(BundlePaths.nameOf(path)).matches())
            throw new TooLarge(
                    "maxConfigurationBytes",
                    LARGEST_CONFIGURATION,
                    Wording.quote(path) + " is larger than the limit of 4 MiB for a configuration file");
    }

    private static @Nullable String faultOf(String path) {
        if (path.isEmpty()) return "is empty";
        return path.length() > LONGEST_PATH ? "is longer than " + LONGEST_PATH + " characters" : null;
    }

    /** The file of a bundle that a field of the request names. */
    static SourceFile file(Bundle bundle, String path, String pointer, String field) {
        if (path.length() > LONGEST_PATH) throw new InvalidRequest(pointer, "'" + field + "' " + faultOf(path));
        SourceFile file = bundle.file(BundlePaths.normalize(path));
        if (file != null) return file;
        List<String> paths = bundle.paths();
        throw new InvalidRequest(
                pointer,
                "'" + field + "' names " + Wording.quote(path) + ", which is not among the files"
                        + Wording.hint(path, paths));
    }

    /** Refuses a path among a request's projects, or among the only ones to check, at which the bundle has nothing. */
    static Selection selection(CheckRequest request, Bundle bundle, Limits limits) {
        requirePresent(request.projects(), "project", bundle, limits);
        requirePresent(request.only(), "only", bundle, limits);
        return Selection.of(request.language(), request.projects(), request.only());
    }

    private static void requirePresent(List<String> paths, String field, Bundle bundle, Limits limits) {
        TooLarge.require(paths.size(), limits.files(), field, "maxFiles");
        for (int i = 0; i < paths.size(); i++) {
            if (bundle.kindOf(BundlePaths.normalize(paths.get(i))) == Workspace.Kind.NOTHING)
                file(bundle, paths.get(i), "/" + field + "/" + i, field + "[" + i + "]");
        }
    }

    /** Refuses an option that none of the request's languages takes. */
    static void requireKnown(Map<String, Object> options, Collection<Language> languages) {
        for (String name : options.keySet()) {
            Optional<Language> owner = languages.stream()
                    .filter(language -> language.name().equals(name))
                    .findFirst();
            if (owner.isPresent()) requireKnown(nested(options, name), List.of(owner.get()));
            if (owner.isPresent() || languages.stream().anyMatch(language -> language.takesOption(name))) continue;
            List<String> known = languages.stream()
                    .flatMap(language -> language.options().stream())
                    .map(OptionInfo::name)
                    .toList();
            String hint = Wording.hint(name, known);
            if (hint.isEmpty() && !known.isEmpty()) hint = "; the options are " + String.join(", ", known);
            throw new InvalidRequest(
                    "/options" + Wording.pointerStep(name),
                    "'options' has the unknown field " + Wording.quote(name) + hint);
        }
    }

    /** The options that it takes, and over them those that stand under its name. */
    static Map<String, Object> optionsFor(Language language, Map<String, Object> options) {
        if (options.isEmpty()) return options;
        Map<String, Object> own = new LinkedHashMap<>(options);
        own.keySet().removeIf(name -> !language.takesOption(name));
        own.putAll(nested(options, language.name()));
        return own;
    }

    private static Map<String, Object> nested(Map<String, Object> options, String language) {
        if (!(options.getOrDefault(language, Map.of()) instanceof Map<?, ?> fields))
            throw new InvalidRequest("/options/" + language, "'options." + language + "' must be an object");
        Map<String, Object> nested = new LinkedHashMap<>();
        fields.forEach((name, value) -> nested.put(String.valueOf(name), value));
        return nested;
    }
}
