package dev.tenon.testing;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.tenon.catalogue.Section;
import dev.tenon.catalogue.Section.Fence;
import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Reason;
import dev.tenon.diagnostic.Severity;
import dev.tenon.engine.AssignabilityAnswer;
import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.AssignabilityRequest.TypePair;
import dev.tenon.engine.CheckAnswer;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.CompatibilityAnswer;
import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.engine.InputFile;
import dev.tenon.language.CompareRules;
import dev.tenon.language.PairResult;
import dev.tenon.language.TypeAt;
import dev.tenon.report.ComparisonReport;
import dev.tenon.report.Json;
import dev.tenon.report.Report;
import dev.tenon.report.TextReport;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs one section of a Markdown test, and lists what went otherwise than it says. CONTRIBUTING.md gives the format. */
final class SectionRun {
    private static final Pattern TYPE_QUERY =
            Pattern.compile("(?:--|//) *type: (.+?) = (.+?)\\s*(?:(?:--|//) *(?:error|warning|info|type): .*)?$");
    private static final Pattern PAIR = Pattern.compile("(.+?) (==>|=/=>|=!=>) (.+)");
    private static final Set<String> OTHER_FENCES = Set.of("options", "pairs", "registry", "snapshot", "text");
    private static final Map<String, PairResult.Verdict> ARROWS = Map.of(
            "==>",
            PairResult.Verdict.ASSIGNABLE,
            "=/=>",
            PairResult.Verdict.NOT_ASSIGNABLE,
            "=!=>",
            PairResult.Verdict.INVALID);

    private final Section section;
    private final String language;
    private final Map<String, Object> options = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();
    private final StringBuilder printed = new StringBuilder();

    /** The language is that of the section's pairs. */
    SectionRun(Section section, String language) throws IOException {
        this.section = section;
        this.language = language;
        for (Fence fence : section.fencesOf("options"))
            options.putAll(new JsonMapper().readValue(fence.text(), new TypeReference<Map<String, Object>>() {}));
        for (Fence fence : section.fences()) {
            if (!fence.isFile() && !OTHER_FENCES.contains(fence.kind()))
                fault(fence.line(), "unknown kind of fence '" + fence.kind() + "'");
        }
        List<Fence> pairs = section.fencesOf("pairs");
        if (section.files().isEmpty() && pairs.isEmpty()) faults.add("the section has nothing to check");
        else if (!version("before/").isEmpty() && !version("after/").isEmpty()) compare();
        else if (!section.files().isEmpty()) check();
        pairs.forEach(this::relate);
    }

    List<String> faults() {
        return faults;
    }

    /** The answers as the command line prints them. */
    String printed() {
        return printed.toString();
    }

    private void check() {
        List<CheckRequest.Place> places = new ArrayList<>();
        List<BiConsumer<String, String>> judges = new ArrayList<>();
        List<String> wantedTypes = new ArrayList<>();
        for (Fence fence : section.files()) {
            List<String> lines = fence.text().lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                Matcher query = TYPE_QUERY.matcher(lines.get(i));
                if (!query.find()) continue;
                int line = fence.line() + i + 1;
                String name = query.group(1);
                Matcher use = Pattern.compile("(?<![\\w$])" + Pattern.quote(name) + "(?![\\w$])")
                        .matcher(lines.get(i));
                if (!use.find() || use.start() > query.start()) {
                    fault(line, "'" + name + "' is not on this line");
                    continue;
                }
                places.add(new CheckRequest.Place(fence.path(), i + 1, use.start() + 1));
                wantedTypes.add(query.group(2));
                judges.add((wanted, found) -> fault(line, "the type of " + name + " is " + found + ", not " + wanted));
            }
        }
        CheckRequest request = CheckRequest.of(files(section.files(), "")).withOptions(options);
        CheckAnswer answer = section.fencesOf("registry").isEmpty()
                ? Checks.tenon().check(request.withQueries(places))
                : Checks.withEmptyRegistry(request);
        for (int i = 0; i < places.size(); i++) {
            TypeAt type = answer.types().get(i);
            String found = type == null ? "not known" : type.type();
            if (!found.equals(wantedTypes.get(i))) judges.get(i).accept(wantedTypes.get(i), found);
        }
        match(section.files(), "", answer.diagnostics());
        for (Diagnostic diagnostic : answer.diagnostics()) {
            for (Fix fix : diagnostic.fixes()) tryFix(request, answer, diagnostic, fix);
        }
        if (section.fencesOf("pairs").isEmpty()) printed.append(TextReport.of(Report.of(answer), false));
    }

    private void tryFix(CheckRequest request, CheckAnswer answer, Diagnostic diagnostic, Fix fix) {
        CheckAnswer mended = Checks.tenon()
                .check(CheckRequest.of(Checks.apply(fix, request.files())).withOptions(options));
        Predicate<Diagnostic> same =
                other -> other.code() == diagnostic.code() && other.message().equals(diagnostic.message());
        Predicate<Diagnostic> syntax = other -> other.category() == Category.SYNTAX;
        if (count(mended, same) >= count(answer, same))
            faults.add("the fix \"" + fix.title() + "\" leaves " + describe(diagnostic));
        if (count(mended, syntax) > count(answer, syntax))
            faults.add("the fix \"" + fix.title() + "\" breaks the syntax");
    }

    private static long count(CheckAnswer answer, Predicate<Diagnostic> wanted) {
        return answer.diagnostics().stream().filter(wanted).count();
    }

    private void compare() {
        List<InputFile> before = files(version("before/"), "before/");
        List<InputFile> after = files(version("after/"), "after/");
        CompareRules rules =
                CompatibilityRequest.rules(takeNames("ignore"), takeNames("skipTags"), takeNames("sealed"));
        CompatibilityAnswer answer = Checks.tenon()
                .compare(new CompatibilityRequest(
                        new CompatibilityRequest.Version(before, null),
                        new CompatibilityRequest.Version(after, null),
                        (String) options.remove("entry"),
                        null,
                        options,
                        rules));
        Report report = ComparisonReport.of(answer, CompatibilityRequest.FailOn.BREAKING);
        Set<SourceFile> later = after.stream()
                .map(file -> new SourceFile(file.path(), file.content()))
                .collect(Collectors.toSet());
        Map<Boolean, List<Diagnostic>> isLater = report.diagnostics().stream()
                .collect(Collectors.partitioningBy(
                        each -> later.contains(each.span().file())));
        match(version("before/"), "before/", isLater.get(false));
        match(version("after/"), "after/", isLater.get(true));
        printed.append(TextReport.of(report, false));
    }

    private Set<String> takeNames(String option) {
        return options.remove(option) instanceof List<?> names
                ? names.stream().map(String::valueOf).collect(Collectors.toSet())
                : Set.of();
    }

    private List<Fence> version(String folder) {
        return section.files().stream()
                .filter(fence -> fence.path().startsWith(folder))
                .toList();
    }

    /** Each expectation takes one diagnostic. Any error or warning left over is a fault. */
    private void match(List<Fence> fences, String folder, List<Diagnostic> diagnostics) {
        List<Diagnostic> left = new ArrayList<>(diagnostics);
        for (Fence fence : fences) {
            Predicate<Diagnostic> here =
                    each -> (folder + each.span().file().path()).equals(BundlePaths.normalize(fence.path()));
            List<Expectation> expectations = Expectation.in(fence);
            expectations.sort(Comparator.comparing(expected -> expected.words().isEmpty()));
            for (Expectation expected : expectations) {
                left.stream()
                        .filter(here)
                        .filter(expected::isMetBy)
                        .findFirst()
                        .ifPresentOrElse(left::remove, () -> faults.add(expected.toString()));
            }
            for (Diagnostic extra : left.stream().filter(here).toList()) {
                if (extra.severity() != Severity.INFO)
                    fault(fence.line() + extra.span().startPosition().line(), "unexpected " + describe(extra));
                left.remove(extra);
            }
        }
        for (Diagnostic extra : left) faults.add("unexpected in " + extra.span().file() + ": " + describe(extra));
    }

    private void relate(Fence fence) {
        List<TypePair> pairs = new ArrayList<>();
        List<Integer> lineNumbers = new ArrayList<>();
        List<PairResult.Verdict> wanted = new ArrayList<>();
        List<String> lines = fence.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            Matcher pair = PAIR.matcher(line);
            if (line.isEmpty() || line.startsWith("//") || line.startsWith("--")) continue;
            if (!pair.matches()) {
                fault(fence.line() + i + 1, "this is not a pair");
                continue;
            }
            pairs.add(new TypePair(pair.group(1).strip(), pair.group(3).strip()));
            wanted.add(ARROWS.get(pair.group(2)));
            lineNumbers.add(fence.line() + i + 1);
        }
        Map<Boolean, List<Fence>> isMain = section.files().stream()
                .collect(Collectors.partitioningBy(
                        file -> file.argument().isEmpty() || file.path().startsWith("main.")));
        String declarations = isMain.get(true).stream().map(Fence::text).collect(Collectors.joining());
        String typeParameters = fence.argument().replaceFirst("^<(.*)>$", "$1");
        AssignabilityRequest request = new AssignabilityRequest(
                language, declarations, files(isMain.get(false), ""), typeParameters, pairs, options);
        AssignabilityAnswer answer = Checks.tenon().relate(request);
        for (int i = 0; i < pairs.size(); i++) {
            PairResult result = answer.results().get(i);
            if (result.verdict() != wanted.get(i))
                fault(
                        lineNumbers.get(i),
                        pairs.get(i).source() + " to " + pairs.get(i).target() + " is " + describe(result));
            else if (result.verdict() == PairResult.Verdict.NOT_ASSIGNABLE
                    && result.reasons().isEmpty()) fault(lineNumbers.get(i), "the refusal gives no reason");
        }
        if (section.files().stream().allMatch(file -> Expectation.in(file).isEmpty()))
            match(List.of(), "", answer.findings().diagnostics());
        printed.append(TextReport.of(request, answer, false));
    }

    private static List<InputFile> files(List<Fence> fences, String folder) {
        return fences.stream()
                .map(fence -> InputFile.of(fence.path().substring(folder.length()), fence.text()))
                .toList();
    }

    private static String describe(PairResult result) {
        Stream<String> why = Stream.concat(
                result.reasons().stream().map(Reason::message),
                result.diagnostics().stream().map(SectionRun::describe));
        return Json.id(result.verdict()) + why.map(line -> "\n    " + line).collect(Collectors.joining());
    }

    private static String describe(Diagnostic diagnostic) {
        return Json.id(diagnostic.severity()) + " [" + diagnostic.code().id() + "] " + diagnostic.message();
    }

    private void fault(int line, String text) {
        faults.add("line " + line + ": " + text);
    }
}
