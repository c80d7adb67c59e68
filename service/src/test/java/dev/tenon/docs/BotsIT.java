package dev.tenon.docs;

import static dev.tenon.testing.StubRegistry.answer;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.tenon.testing.Api;
import dev.tenon.testing.GitRepository;
import dev.tenon.testing.Jar;
import dev.tenon.testing.Service;
import dev.tenon.testing.StubRegistry;
import dev.tenon.testing.Tools;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Action, the GitLab template and the example bot on a pull request that breaks a caller. */
class BotsIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final String ANNOTATION = "::error file=src/main.ts,line=2,";

    @TempDir
    static Path scratch;

    private static StubRegistry registry;
    private static Service service;
    private static GitRepository origin;

    @BeforeAll
    static void openPullRequest() throws IOException, InterruptedException {
        registry = new StubRegistry().withFixtures();
        service = Service.start("--npm-registry=" + registry.url(), "--tokens=secret");
        origin = GitRepository.in(scratch.resolve("origin"));
        origin.write(
                "package.json",
                "{\"dependencies\": {\"host\": \"1\"}}",
                "tsconfig.json",
                "{}",
                "src/old.ts",
                "let o: 1 = 2;\n");
        origin.write(
                "src/id.ts",
                "export const id = 1;\n",
                "src/main.ts",
                "import { id } from './id';\nconst n: number = id;\n");
        origin.commit().run("git switch --quiet --create change");
        origin.write("src/id.ts", "export { version as id } from 'host';\n")
                .commit()
                .run("git switch --quiet main");
        origin.write("src/later.ts", "let l: 1 = 2;\n").commit();
        origin.run(
                "git switch --quiet --create merge && git merge --quiet --no-ff change && git config uploadpack.allowAnySHA1InWant true");
    }

    @AfterAll
    static void stop() {
        service.close();
        registry.close();
    }

    private static String commitOf(String ref) throws IOException, InterruptedException {
        return new String(origin.run("git rev-parse " + ref), StandardCharsets.UTF_8).strip();
    }

    private static Path checkOut(String branch, String... flags) throws IOException, InterruptedException {
        Path clone = Files.createTempDirectory(scratch, "clone");
        origin.run("git clone --quiet --branch " + branch + " " + String.join(" ", flags) + " \"file://$PWD\" '" + clone
                + "'");
        return clone;
    }

    private static JsonNode yaml(String path) throws IOException {
        return new YAMLMapper().readTree(ROOT.resolve(path).toFile());
    }

    /** Runs the last step as a runner does, and adds the job's summary to its output. */
    private static Tools.Ran action(String branch, Map<String, String> inputs)
            throws IOException, InterruptedException {
        JsonNode action = yaml("action.yml");
        JsonNode step = action.at("/runs/steps").get(action.at("/runs/steps").size() - 1);
        Map<String, String> given = new HashMap<>(Map.of("npm-registry", registry.url(), "jar", Jar.PATH.toString()));
        given.putAll(inputs);
        Path temp = Files.createTempDirectory(scratch, "runner");
        Map<String, String> variables = new HashMap<>(GitRepository.VARIABLES);
        variables.putAll(Map.of(
                "GITHUB_ACTION_PATH", ROOT.toString(), "RUNNER_TEMP", temp.toString(), "GITHUB_BASE_REF", "main"));
        variables.putAll(Map.of("GITHUB_REF", "refs/pull/7/merge", "GITHUB_SHA", commitOf("merge")));
        variables.put(
                "GITHUB_STEP_SUMMARY", Files.createFile(temp.resolve("summary")).toString());
        for (Map.Entry<String, JsonNode> variable : step.get("env").properties()) {
            String input = variable.getValue().asText().replaceFirst("\\$\\{\\{ inputs\\.(\\S+) }}", "$1");
            variables.put(
                    variable.getKey(),
                    given.getOrDefault(
                            input,
                            action.get("inputs").get(input).get("default").asText()));
        }
        Tools.Ran ran = Tools.run(
                checkOut(branch, "--depth=1"),
                variables,
                "bash",
                "-e",
                "-c",
                step.get("run").asText());
        return new Tools.Ran(ran.exitCode(), ran.output() + Files.readString(temp.resolve("summary")));
    }

    private static void assertFindsTheCaller(Tools.Ran ran) {
        assertThat(ran.output()).contains(ANNOTATION, "## 1 new type error").doesNotContain("old.ts", "later.ts");
        assertThat(ran.exitCode()).isOne();
    }

    @Test
    void theActionChecksAShallowCloneThatWasNeverInstalled() throws IOException, InterruptedException {
        assertFindsTheCaller(action("merge", Map.of()));
    }

    @Test
    void theActionAsksAServerAboutTheMergeOrTheHead() throws IOException, InterruptedException {
        Map<String, String> inputs = Map.of("server", service.url(), "token", "secret", "path", "src");
        assertFindsTheCaller(action("merge", inputs));
        assertFindsTheCaller(action("change", inputs));
        Tools.Ran clean = action("merge", Map.of("server", service.url(), "token", "secret", "since", "HEAD"));
        assertThat(clean)
                .matches(ran -> ran.exitCode() == 0 && ran.output().endsWith("3 unchanged.\n"), clean.output());
        Tools.Ran refused = action("merge", Map.of("server", service.url()));
        assertThat(refused)
                .matches(ran -> ran.exitCode() == 2 && ran.output().contains("bearer token"), refused.output());
    }

    @Test
    void theGitLabTemplateWritesItsReport() throws IOException, InterruptedException {
        List<String> script = new ArrayList<>();
        yaml("examples/gitlab/tenon.yaml").at("/tenon/script").forEach(line -> script.add(line.asText()));
        Path clone = checkOut("change");
        Map<String, String> variables = Map.of(
                "TENON_JAR_URL", Jar.PATH.toUri().toString(),
                "TENON_NPM_REGISTRY", registry.url(),
                "TMPDIR", Jar.PATH.getParent().toString(),
                "CI_MERGE_REQUEST_DIFF_BASE_SHA", commitOf("change~"));
        Tools.Ran ran = Tools.run(
                clone, variables, "bash", "-e", "-c", "trap 'rm \"$jar\"' EXIT\n" + String.join("\n", script));
        assertThat(ran).matches(job -> job.exitCode() == 1 && job.output().contains("1 new error"), ran.output());
        assertThat(Api.JSON.readTree(
                        clone.resolve("gl-code-quality-report.json").toFile()))
                .map(found -> found.at("/location/path").asText())
                .containsExactly("src/main.ts");
    }

    @Test
    void theBotKeepsOneComment() throws IOException, InterruptedException {
        Path bot = ROOT.resolve("examples/bot/review.js");
        assertThat(Files.readAllLines(bot)).hasSizeLessThan(60);
        byte[] tarball = origin.run("git archive --format=tar.gz --prefix=acme-shop-1a2b3c/ change");
        byte[] diff = origin.run("git diff main...change");
        List<String> written = new CopyOnWriteArrayList<>();
        try (StubRegistry host = new StubRegistry()) {
            String shop = "/repos/acme/shop/";
            host.faults.put(
                    shop + "pulls/7",
                    call -> answer(call, 200, Map.of("base", Map.of("sha", "b"), "head", Map.of("sha", "h"))));
            host.faults.put(shop + "tarball/h", call -> answer(call, 302, "", "Location", "/download"));
            host.faults.put("/download", call -> answer(call, 200, tarball));
            host.faults.put(
                    shop + "compare/b...h",
                    call -> answer(
                            call,
                            200,
                            call.getRequestHeaders().getFirst("Accept").endsWith(".diff") ? diff : "{}"));
            for (String route : List.of("issues/7/comments", "issues/comments/5"))
                host.faults.put(shop + route, call -> {
                    if (!call.getRequestMethod().equals("GET"))
                        written.add(call.getRequestMethod() + " "
                                + Api.JSON
                                        .readTree(call.getRequestBody())
                                        .get("body")
                                        .asText());
                    Map<String, Object> own = Map.of("id", 5, "body", "<!-- tenon -->", "user", Map.of("type", "Bot"));
                    answer(call, 200, written.isEmpty() ? List.of() : List.of(own));
                });
            Map<String, String> variables = Map.of(
                    "GITHUB_API_URL",
                    host.url(),
                    "GITHUB_TOKEN",
                    "own",
                    "TENON_SERVER",
                    service.url(),
                    "TENON_TOKEN",
                    "secret");
            for (int run = 0; run < 2; run++)
                assertThat(Tools.run(scratch, variables, "node", bot.toString(), "acme/shop", "7"))
                        .isEqualTo(new Tools.Ran(1, ""));
            assertThat(host.authorizations).containsOnly("Bearer own");
        }
        assertThat(written).map(comment -> comment.split(" ", 2)[0]).containsExactly("POST", "PATCH");
        assertThat(written)
                .allMatch(comment -> comment.contains("## 1 new type error") && comment.contains("`src/main.ts:2:"));
    }

    /** The example is linted with this repository as its action, so that its inputs are held against action.yml. */
    @Test
    void theWorkflowsPassActionlint() throws IOException, InterruptedException {
        Tools.assume(Tools.onPath("actionlint").isPresent(), "actionlint");
        GitRepository linted = GitRepository.in(scratch.resolve("linted"));
        String example = Files.readString(ROOT.resolve("examples/github/tenon.yaml"));
        linted.write(
                "action.yml", Files.readString(ROOT.resolve("action.yml")), ".github/workflows/example.yaml", example);
        linted.write(".github/workflows/local.yaml", example.replaceFirst("uses: \\S+/tenon@\\S+", "uses: ./"));
        try (Stream<Path> own = Files.list(ROOT.resolve(".github/workflows"))) {
            for (Path workflow : own.toList())
                linted.write(".github/workflows/" + workflow.getFileName(), Files.readString(workflow));
        }
        assertThat(Tools.run(linted.folder(), Map.of(), "actionlint")).isEqualTo(new Tools.Ran(0, ""));
    }
}
