package dev.tenon.rask;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.language.Job;
import dev.tenon.language.Side;
import dev.tenon.rask.compare.ConsumerCheck;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks consumers beside each version of a package, all in one run. */
final class ConsumerRuns implements ConsumerCheck {
    private static final Pattern DECLARED_NAME = Pattern.compile("(?m)^package\\s++\"([A-Za-z_]\\w{0,100})\"");
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_]\\w*+");

    /** The files of one version, and the folder of the package that is compared. */
    record Version(Job job, List<SourceFile> files, String folder) {}

    private final Version before;
    private final Version after;
    private final BiConsumer<Job, List<SourceFile>> run;
    private final String name;

    /** @param run checks files, and reports to the job */
    ConsumerRuns(Version before, Version after, BiConsumer<Job, List<SourceFile>> run) {
        this.before = before;
        this.after = after;
        this.run = run;
        SourceFile manifest = before.job.bundle().file(BundlePaths.join(before.folder, "build.rk"));
        Matcher declared = DECLARED_NAME.matcher(manifest == null ? "" : manifest.text());
        String folder = BundlePaths.nameOf(before.folder);
        this.name =
                declared.find() ? declared.group(1) : PLAIN_NAME.matcher(folder).matches() ? folder : "lib";
    }

    @Override
    public String packageName() {
        return name;
    }

    /** The package is moved into a folder of its name, and the consumers stand beside that. */
    @Override
    public Set<String> passing(List<String> consumers, Side side) {
        if (consumers.isEmpty()) return Set.of();
        Version version = side == Side.BEFORE ? before : after;
        List<SourceFile> files = new ArrayList<>();
        String home = version.folder.isEmpty() ? name : BundlePaths.join(BundlePaths.folderOf(version.folder), name);
        for (SourceFile file : version.files) {
            String path = file.path();
            boolean inside = BundlePaths.isWithin(path, version.folder);
            files.add(
                    inside
                            ? new SourceFile(
                                    BundlePaths.join(home, BundlePaths.relative(version.folder, path)), file.text())
                            : file);
        }
        for (int i = 0; i < consumers.size(); i++)
            files.add(new SourceFile(
                    BundlePaths.join(BundlePaths.folderOf(home), "consumer " + i + "/main.rk"), consumers.get(i)));
        Job job = new Job(version.job.bundle(), version.job.options(), version.job.budget(), new Diagnostics(0));
        run.accept(job, files);
        Set<String> passing = new HashSet<>(consumers);
        for (Diagnostic found : job.diagnostics().sorted()) {
            if (found.category() == Category.LIMIT) throw LimitExceeded.local("the proofs could not be checked");
            if (found.isError() || found.isIncomplete())
                passing.remove(found.span().file().text());
        }
        return passing;
    }
}
