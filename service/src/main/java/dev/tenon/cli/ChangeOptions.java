package dev.tenon.cli;

import dev.tenon.engine.CheckRequest;
import dev.tenon.intake.PatchText;
import dev.tenon.language.InvalidRequest;
import dev.tenon.patch.Patch;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that narrow a check to a change. What they give has paths relative to the check's root. */
final class ChangeOptions {
    private static final Pattern LONE_RETURN = Pattern.compile("\r(?!\n)");

    @Option(
            names = "--since",
            paramLabel = "<ref>",
            description =
                    "Shows only the errors that are new since the working tree parted from this git branch or commit.")
    @Nullable
    String since;

    @Option(
            names = "--patch",
            paramLabel = "<file>",
            description =
                    "Shows only the errors that this unified diff brought, wherever they are; - is standard input.")
    @Nullable
    String patch;

    @Option(
            names = "--diff",
            paramLabel = "<file>",
            description = "Shows only what is on the lines that this unified diff adds; - is standard input.")
    @Nullable
    String diff;

    @Nullable
    Patch patch(Environment environment, Path root) {
        if (since != null && patch != null) throw new UsageError("give --since or --patch, not both");
        if ("-".equals(patch) && "-".equals(diff))
            throw new UsageError("only one of --patch and --diff can be standard input");
        if (since == null) return patch == null ? null : read("--patch", patch, environment, root);
        Git git = new Git(root);
        return git.changesSince(since).moved(from(git.top(), root));
    }

    @Nullable
    Map<String, List<CheckRequest.Lines>> changedLines(Environment environment, Path root) {
        if (diff == null) return null;
        Map<String, List<CheckRequest.Lines>> changed = new TreeMap<>();
        read("--diff", diff, environment, root)
                .addedLines()
                .forEach((path, lines) ->
                        changed.put(path, stretches(inLinesOf(new File(root.toFile(), path), lines))));
        return changed;
    }

    /** For git only a line feed ends a line, and for a check a lone carriage return does too. */
    private static List<Integer> inLinesOf(File file, List<Integer> gitLines) {
        String text = gitLines.isEmpty() || !file.isFile()
                ? ""
                : Disk.read(file.toPath(), "").content();
        if (!LONE_RETURN.matcher(text).find() || !text.contains("\n")) return gitLines;
        Set<Integer> added = Set.copyOf(gitLines);
        List<Integer> lines = new ArrayList<>();
        SourceFile source = new SourceFile("", text);
        int gitLine = 1;
        for (int line = 1; line <= source.lineCount(); line++) {
            if (line > 1 && text.charAt(source.lineStart(line) - 1) == '\n') gitLine++;
            if (added.contains(gitLine)) lines.add(line);
        }
        return lines;
    }

    private static List<CheckRequest.Lines> stretches(List<Integer> lines) {
        List<CheckRequest.Lines> stretches = new ArrayList<>();
        for (int line : lines) {
            boolean continues =
                    !stretches.isEmpty() && stretches.get(stretches.size() - 1).last() == line - 1;
            stretches.add(new CheckRequest.Lines(
                    continues ? stretches.remove(stretches.size() - 1).first() : line, line));
        }
        return stretches;
    }

    private static Patch read(String flag, String name, Environment environment, Path root) {
        Patch read;
        try {
            read = Patch.parse(PatchText.decode(
                    name.equals("-")
                            ? environment.in().readAllBytes()
                            : Files.readAllBytes(environment.existing(name))));
        } catch (IOException failure) {
            throw name.equals("-")
                    ? new UsageError("cannot read standard input: " + failure.getMessage())
                    : Disk.unreadable(environment.existing(name), failure);
        } catch (InvalidRequest malformed) {
            throw new UsageError(flag + " takes a unified diff, but " + malformed.getMessage());
        }
        return read.moved(from(baseOf(read, environment.folder()), root));
    }

    /** Git's paths start at the top of the repository, wherever it is run. Other tools' start at the working folder. */
    private static Path baseOf(Patch patch, Path working) {
        Path top = working;
        while (top != null && !Files.exists(top.resolve(".git"))) top = top.getParent();
        return top != null && filesFound(patch, top) > filesFound(patch, working) ? top : working;
    }

    private static long filesFound(Patch patch, Path base) {
        return patch.newPaths().stream()
                .filter(path -> new File(base.toFile(), path).exists())
                .count();
    }

    private static UnaryOperator<String> from(Path base, Path root) {
        String up = Gatherer.nameOf(root, base);
        String down = Gatherer.nameOf(base, root);
        boolean isInside = !down.startsWith("..");
        return path -> isInside ? BundlePaths.relative(down, path) : BundlePaths.resolve(up, path);
    }
}
