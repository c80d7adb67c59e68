package dev.tenon.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A real git repository, on the branch main, which none of the user's settings reach. */
public record GitRepository(Path folder) {
    public static final Map<String, String> VARIABLES = Map.of(
            "GIT_CONFIG_GLOBAL", "/dev/null",
            "GIT_CONFIG_NOSYSTEM", "1",
            "GIT_AUTHOR_NAME", "Test",
            "GIT_AUTHOR_EMAIL", "test@example.com",
            "GIT_COMMITTER_NAME", "Test",
            "GIT_COMMITTER_EMAIL", "test@example.com");

    public static GitRepository in(Path folder) throws IOException, InterruptedException {
        Tools.assume(Tools.onPath("git").isPresent(), "git");
        GitRepository repository = new GitRepository(Files.createDirectories(folder));
        repository.run("git init --quiet --initial-branch main");
        return repository;
    }

    /** The arguments are a path, its text or bytes, the next path, and so on. */
    public GitRepository write(Object... pathsAndContents) throws IOException {
        for (Map.Entry<String, Object> file : Archives.named(pathsAndContents).entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.write(folder.resolve(file.getKey()), Api.bytes(file.getValue()));
        }
        return this;
    }

    public GitRepository commit() throws IOException, InterruptedException {
        run("git add --all && git commit --quiet --allow-empty --message change");
        return this;
    }

    /** What a shell command prints. It must succeed. */
    public byte[] run(String command) throws IOException, InterruptedException {
        Path printed = Files.createTempFile("printed", null);
        try {
            Tools.Ran ran = Tools.run(folder, VARIABLES, "bash", "-c", "{ " + command + "; } >'" + printed + "'");
            assertThat(ran.exitCode()).as("%s: %s", command, ran.output()).isZero();
            return Files.readAllBytes(printed);
        } finally {
            Files.delete(printed);
        }
    }
}
