package dev.tenon.fuzz;

import static dev.tenon.testing.Archives.named;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.tenon.archive.ArchiveLimits;
import dev.tenon.archive.ArchiveReader;
import dev.tenon.archive.ArchiveWorkspace;
import dev.tenon.archive.Retention;
import dev.tenon.budget.Budget;
import dev.tenon.engine.TooLarge;
import dev.tenon.intake.PatchText;
import dev.tenon.language.InvalidRequest;
import dev.tenon.npm.NpmParsers;
import dev.tenon.patch.EarlierVersion;
import dev.tenon.patch.Patch;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import dev.tenon.testing.Api;
import dev.tenon.testing.Archives;
import dev.tenon.testing.StubRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.params.provider.MethodSource;

/** The readers of archives, diffs and package managers' files, on any bytes. Each may refuse, and may not fail otherwise. */
class RepositoryFuzzTest {
    private static final String DURATION = "10m";
    private static final ArchiveLimits LIMITS = new ArchiveLimits(1 << 20, 4 << 20, 100);
    private static final Bundle FILES =
            new Bundle(List.of(new SourceFile("a.ts", "one\ntwo\nthree"), new SourceFile("d/é b.ts", "one\r\n")));

    static Stream<byte[]> archiveSeeds() throws IOException {
        Map<String, Object> files = named("p/package.json", "{}", "p/" + "é".repeat(60) + ".ts", "let a;");
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry("p/a.ts"));
            zip.write(Api.bytes("let a;"));
        }
        return Stream.of(Arrays.copyOf(Archives.tar(files), 4096), Archives.tgz(files), zipped.toByteArray());
    }

    static Stream<byte[]> patchSeeds() {
        return Stream.of(
                        "--- a/a.ts\n+++ b/a.ts\n@@ -1,2 +1,3 @@\n one\n-2\n+two\n+three\n\\ No newline at end of file\n",
                        "diff --git a/c.ts \"b/d/\\303\\251 b.ts\"\nrename from c.ts\nrename to \"d/\\303\\251 b.ts\"\n",
                        "From " + "0".repeat(40)
                                + " x\ndiff --git a/l b/l\ndeleted file mode 120000\n--- a/l\n+++ /dev/null\n@@ -1 +0,0 @@\n-d\n",
                        "diff --git a.ts a.ts\nindex 1a2b..3c4d 100644\nBinary files a.ts and a.ts differ\n")
                .map(Api::bytes);
    }

    static Stream<byte[]> packagesSeeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>(List.of(
                Api.bytes(
                        "{\"dist-tags\": {\"latest\": \"1.0.0\"}, \"versions\": {\"1.0.0\": {\"dist\": {\"shasum\": \"0\"}}}}"),
                Api.bytes(">=1.2.3-a.1 <2 || ~0.x || 1 - 2")));
        try (Stream<Path> files = Files.walk(StubRegistry.FIXTURES, 2)) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(json|yaml|lock)"))
                    .toList()) seeds.add(Files.readAllBytes(file));
        }
        return seeds.stream();
    }

    @MethodSource("archiveSeeds")
    @FuzzTest(maxDuration = DURATION)
    void archive(byte[] bytes) {
        try {
            ArchiveReader reader = new ArchiveReader(LIMITS, path -> Retention.CONTENT, size -> {});
            ArchiveWorkspace files =
                    new ArchiveWorkspace(reader.read(bytes, bytes.length).unwrapped());
            files.list("");
            for (String path : files.filePaths()) {
                assertThat(List.of(path.split("/", -1))).doesNotContain("", ".", "..");
                assertThat(files.read(path)).isNotNull();
            }
        } catch (InvalidRequest | TooLarge refused) {
            assertThat(refused.getMessage()).contains("archive");
        }
    }

    @MethodSource("patchSeeds")
    @FuzzTest(maxDuration = DURATION)
    void patch(byte[] bytes) {
        try {
            Patch patch = Patch.parse(PatchText.decode(bytes));
            patch.addedLines();
            patch.text();
            EarlierVersion earlier = EarlierVersion.of(FILES, patch, path -> path.endsWith(".ts"), Budget.unlimited());
            earlier.pathsOf(FILES.paths()).forEach(earlier::read);
            earlier.list("");
        } catch (InvalidRequest refused) {
            assertThat(refused.getMessage()).startsWith("the patch ");
        }
    }

    @MethodSource("packagesSeeds")
    @FuzzTest(maxDuration = DURATION)
    void packages(byte[] bytes) throws IOException {
        NpmParsers.readAsEach(bytes);
    }
}
