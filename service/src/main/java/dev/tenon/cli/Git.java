package dev.tenon.cli;

import dev.tenon.intake.PatchText;
import dev.tenon.patch.Patch;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Asks the user's own git about the repository around a folder. */
record Git(Path folder) {
    /** The top of the working tree, to which git's paths are relative. */
    Path top() {
        return folder.resolve(text("rev-parse", "--show-cdup")).normalize();
    }

    /** What the working tree has changed since it parted from a branch, a tag or a commit. Untracked files are new. */
    Patch changesSince(String ref) {
        String base = mergeBase(ref);
        // Each flag overrules a setting that a user may have.
        byte[] diff = run(
                "diff",
                "--no-color",
                "--no-ext-diff",
                "--no-textconv",
                "--no-relative",
                "--find-renames",
                "--unified=3",
                "--ignore-submodules",
                "--src-prefix=a/",
                "--dst-prefix=b/",
                base,
                "--");
        List<String> untracked = Stream.of(text(
                                "ls-files",
                                "-z",
                                "--others",
                                "--exclude-standard",
                                "--exclude=node_modules",
                                "--full-name",
                                ":/")
                        .split("\0", -1))
                .filter(path -> !path.isEmpty())
                .toList();
        return Patch.parse(PatchText.decode(diff)).withNewFiles(untracked);
    }

    private String mergeBase(String ref) {
        if (ref.startsWith("-")) throw new UsageError("'" + ref + "' is no branch, tag or commit");
        top();
        try {
            return text("merge-base", ref, "HEAD");
        } catch (UsageError failure) {
            boolean isShallow = text("rev-parse", "--is-shallow-repository").equals("true");
            throw new UsageError("git finds no commit that '" + ref + "' and HEAD share"
                    + (isShallow ? "; the clone is shallow, so fetch more of its history" : ""));
        }
    }

    /** What git prints, without its last line end. */
    String text(String... arguments) {
        return new String(run(arguments), StandardCharsets.UTF_8).replaceFirst("\r?\n\\z", "");
    }

    /** What git prints. If it fails, its own words are the error. */
    byte[] run(String... arguments) {
        List<String> command = new ArrayList<>(List.of("git"));
        command.addAll(List.of(arguments));
        try {
            Process git = new ProcessBuilder(command).directory(folder.toFile()).start();
            git.getOutputStream().close();
            CompletableFuture<byte[]> complaint =
                    CompletableFuture.supplyAsync(() -> all(git.getErrorStream()), task -> new Thread(task).start());
            byte[] printed = git.getInputStream().readAllBytes();
            if (git.onExit().join().exitValue() == 0) return printed;
            throw new UsageError(
                    "git " + arguments[0] + " failed: " + new String(complaint.join(), StandardCharsets.UTF_8).strip());
        } catch (IOException failure) {
            throw new UsageError("cannot run git: " + failure.getMessage());
        }
    }

    private static byte[] all(InputStream stream) {
        try {
            return stream.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
