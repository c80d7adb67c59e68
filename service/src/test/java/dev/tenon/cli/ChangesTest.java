package dev.tenon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.GitRepository;
import dev.tenon.testing.Service;
import dev.tenon.testing.StubRegistry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** --since, --patch, --diff and --npm-registry, in a real repository whose project is in a folder. */
class ChangesTest {
    private static final String OLD = "export const old: number = '';\n";

    @TempDir
    Path folder;

    private GitRepository repository;
    private byte[] input = {};

    @BeforeEach
    void change() throws IOException, InterruptedException {
        repository = GitRepository.in(folder);
        repository.write(
                "app/tsconfig.json",
                "{}",
                "app/id.ts",
                "export const id = 1;\n",
                "app/before.ts",
                OLD,
                "app/gone.ts",
                "let g: 1 = 2;\n");
        repository.write(
                "app/main.ts", "import { id } from './id';\nconst n: number = id;\n", "tool.luax", "local a = 1\n");
        repository
                .commit()
                .run(
                        "git switch --quiet --create change && git mv app/before.ts app/after.ts && git rm --quiet app/gone.ts");
        repository.write("tool.luax", "local a = 2\n").commit();
        repository.write("app/id.ts", "export const id = '';\n", "app/Plan B/untracked.ts", OLD);
    }

    private String tenon(String within, String... arguments) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream both = new PrintStream(printed, true, StandardCharsets.UTF_8);
        Main.run(
                new Environment(folder.resolve(within), Map.of(), new ByteArrayInputStream(input), both, both, false),
                arguments);
        return printed.toString(StandardCharsets.UTF_8).replaceAll("(?m)^Checking .*\n", "");
    }

    @Test
    void sinceCountsTheWorkingTreeFromAnyFolderAndThroughAServer() {
        String local = tenon("", "check", "app", "--since", "main");
        assertThat(local)
                .contains("--> app/main.ts:2:", "--> app/Plan B/untracked.ts:1:", "likely cause (app/id.ts:1:1)")
                .endsWith("2 new errors in 4 files; 1 mended, 1 unchanged.\n");
        assertThat(tenon("app", "check", "--since", "main")).isEqualTo(local.replace("app/", ""));
        try (Service service = Service.start()) {
            assertThat(tenon("", "check", "app", "--since", "main", "--server", service.url()))
                    .isEqualTo(local);
            assertThat(tenon("app/Plan B", "check", "..", "--since", "main", "--server", service.url()))
                    .isEqualTo(tenon("app/Plan B", "check", "..", "--since", "main"));
        }
        assertThat(tenon("", "check", "app/after.ts", "--since", "main")).startsWith("No new errors");
        assertThat(tenon("", "check", "--since", "trunk")).contains("no commit that 'trunk' and HEAD share");
        assertThat(tenon("", "check", "--since=--output=x")).contains("is no branch");
    }

    @Test
    void aDiffMayHaveSpacesInItsNamesAndBeSavedByPowerShell() throws IOException, InterruptedException {
        repository.write("app/Plan B/untracked.ts", "// a\rb;\n" + OLD);
        String diff = new String(repository.commit().run("git diff main..."), StandardCharsets.UTF_8);
        input = diff.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
        assertThat(tenon("app", "check", "--patch", "-"))
                .contains("--> main.ts:2:", "--> Plan B/untracked.ts:3:")
                .doesNotContain("after.ts");
        assertThat(tenon("", "check", "--diff", "-"))
                .contains("--> app/Plan B/untracked.ts:3:")
                .doesNotContain("main.ts");
    }

    @Test
    void aCloneThatWasNeverInstalledIsCheckedByItsLockFile() throws IOException, InterruptedException {
        repository.run("cp -r '" + StubRegistry.FIXTURES.resolve("pnpm-9").toAbsolutePath() + "' shop");
        repository.write("shop/packages/app/a.ts", "import { version } from '@shop/ui';\nconst v: 0 = version;");
        repository.write("shop/packages/ui/index.ts", "export { version } from 'leaf';");
        try (StubRegistry registry = new StubRegistry().withFixtures();
                Service service = Service.start("--npm-registry=" + registry.url())) {
            String local = tenon("shop", "check", "--npm-registry", registry.url());
            assertThat(local).contains("\"1.1.0\"' is not assignable to '0'", "1 error in");
            assertThat(tenon("shop", "check", "--server", service.url())).isEqualTo(local);
            assertThat(tenon("shop/packages/app", "check", "--npm-registry", registry.url()))
                    .contains("\"1.1.0\"", "1 error in");
        }
        assertThat(tenon("shop", "check", "--npm-registry", "https://me:secret@127.0.0.1"))
                .contains("with no user")
                .doesNotContain("secret");
    }
}
