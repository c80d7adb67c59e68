package dev.tenon.typescript;

import dev.tenon.diagnostic.Code;
import dev.tenon.language.Caches;
import dev.tenon.language.Language;
import dev.tenon.language.OptionInfo;
import dev.tenon.language.Reach;
import dev.tenon.language.Selection;
import dev.tenon.language.Session;
import dev.tenon.language.Side;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Workspace;
import dev.tenon.typescript.api.ReleaseLoader;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.OptionTable;
import dev.tenon.typescript.errors.TsCode;
import dev.tenon.typescript.program.Libraries;
import dev.tenon.typescript.project.Projects;
import dev.tenon.typescript.resolve.Extension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** TypeScript, as tsc 6.0.3 checks it. */
public final class TypeScript implements Language {
    private static final Pattern CONFIGURATION = Pattern.compile("package\\.json|[tj]sconfig\\.json");

    private final Libraries libraries = new Libraries();

    @Override
    public String name() {
        return "typescript";
    }

    @Override
    public List<String> aliases() {
        return List.of("ts", "javascript", "js");
    }

    @Override
    public List<String> extensions() {
        return List.of(".ts", ".tsx", ".mts", ".cts");
    }

    @Override
    public List<String> furtherExtensions(List<String> paths, Selection selection, Map<String, Object> options) {
        boolean mayCheck = Projects.asksForJavaScript(selection)
                || Stream.of(Flag.ALLOW_JS, Flag.CHECK_JS)
                        .anyMatch(flag -> Objects.equals(options.get(flag.option()), true))
                || Projects.hasConfiguration(paths, selection);
        return mayCheck ? List.of(".js", ".jsx", ".mjs", ".cjs") : List.of();
    }

    @Override
    public Map<String, Object> optionsToRead(String path) {
        return Extension.isJavaScript(path) ? Map.of(Flag.ALLOW_JS.option(), true) : Map.of();
    }

    @Override
    public boolean isConfiguration(String name) {
        return CONFIGURATION.matcher(name).matches();
    }

    @Override
    public boolean asksForTheSame(SourceFile before, SourceFile after, Reach reach) {
        return Projects.askForTheSame(before, after, reach.caches(), TypeScriptSession.VARIANT, reach.budget());
    }

    @Override
    public void reach(Workspace workspace, Reach reach) {
        if (reach.sources().isEmpty() && reach.selection().projects().isEmpty()) return;
        Projects.Input input = new Projects.Input(
                workspace,
                reach.sources(),
                reach.offered(),
                reach.selection(),
                reach.options(),
                new SourceFile("", ""));
        Projects projects = new Projects(input, reach.caches(), TypeScriptSession.VARIANT, reach.budget(), fault -> {});
        projects.announceTo(options -> reach.caches().onIdleCore(() -> libraries.get(options.lib())));
        if (reach.byProjects()) projects.all(List.of());
        else projects.whole(null);
    }

    static boolean isCode(String path) {
        return Extension.of(path) != null && Extension.of(path) != Extension.JSON;
    }

    @Override
    public boolean isEntry(String path) {
        return isCode(path) || ReleaseLoader.isManifest(path);
    }

    @Override
    public void reachApi(Workspace workspace, Reach reach, SourceFile entry, Side side) {
        List<String> sources =
                reach.offered().stream().filter(TypeScript::isCode).toList();
        Projects.Input input =
                new Projects.Input(workspace, sources, reach.offered(), reach.selection(), reach.options(), entry);
        new ReleaseLoader(input, reach.caches(), TypeScriptSession.variantOf(side), reach.budget(), fault -> {}).load();
    }

    @Override
    public List<OptionInfo> options() {
        List<OptionInfo> all = new ArrayList<>();
        all.add(new OptionInfo(
                "strict",
                "boolean",
                true,
                List.of(),
                "The default of strictNullChecks, noImplicitAny and the other strict options"));
        for (Flag flag : Flag.values())
            all.add(new OptionInfo(
                    flag.option(),
                    "boolean",
                    flag.byDefault(true),
                    List.of(),
                    flag.description(),
                    flag.byDefault(true) == flag.byDefault(false) ? null : "strict"));
        all.add(new OptionInfo(
                "module",
                "string",
                "esnext",
                List.of(),
                "The format of modules, such as \"commonjs\" or \"nodenext\""));
        all.add(new OptionInfo(
                "target",
                "string",
                null,
                List.of(),
                "The edition of ECMAScript that must run the code, such as \"es2020\""));
        all.add(new OptionInfo(
                "jsx",
                "string",
                null,
                List.of("preserve", "react", "react-native", "react-jsx", "react-jsxdev"),
                "How JSX is translated"));
        all.add(new OptionInfo(
                "lib",
                "array",
                List.of("es2023"),
                List.of(),
                "The standard libraries, such as \"es2020\" and \"dom\""));
        all.add(new OptionInfo(
                "baseUrl", "string", null, List.of(), "The folder in which module names are looked up first"));
        all.add(new OptionInfo(
                "paths", "object", null, List.of(), "For each pattern of module names, the places to look"));
        return all;
    }

    @Override
    public boolean takesOption(String name) {
        return OptionTable.all().containsKey(name);
    }

    @Override
    public List<Code> codes() {
        return List.of(TsCode.values());
    }

    @Override
    public Session openSession(Caches caches) {
        return new TypeScriptSession(libraries, caches);
    }
}
