package dev.tenon.archive;

import static dev.tenon.testing.Archives.FORM;
import static dev.tenon.testing.Archives.form;
import static dev.tenon.testing.Archives.named;
import static dev.tenon.testing.Archives.tar;
import static dev.tenon.testing.Archives.tgz;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tenon.testing.Api;
import dev.tenon.testing.GitRepository;
import dev.tenon.testing.Reply;
import dev.tenon.testing.Service;
import dev.tenon.testing.Tools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
    private static final String CHECK = "/v1/check";
    private static final String WRONG = "const n: number = \"one\"\n";
    private static final String LONG = "src/" + "a-long-folder/".repeat(12) + "é 名.ts";
    private static final Service SERVICE = Service.start(
            "--max-entries=200", "--max-unpacked-mb=64", "--max-archive-mb=1", "--max-body-mb=2", "--body-memory-mb=8");

    @TempDir
    Path folder;

    @AfterAll
    static void stop() {
        SERVICE.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git archive --format=tar HEAD",
                "git archive --format=tar.gz HEAD",
                "git archive --format=zip HEAD",
                "git archive --format=tar.gz --prefix=acme-shop-1a2b3c/ HEAD",
                "git archive --format=zip --prefix=shop-main/ HEAD",
                "git archive --format=tar.gz HEAD | gzip",
                "git archive --format=tar HEAD | split -b 4096 --filter=gzip",
                "tar --format=gnu -c .",
                "tar --format=pax -cz -C .. shop",
                "zip -qry ../shop.zip . && cat ../shop.zip"
            })
    void aRepositoryIsReadAsEachToolPacksIt(String command) throws IOException, InterruptedException {
        Tools.assume(Tools.onPath(command.split(" ", 2)[0]).isPresent(), command);
        GitRepository shop = GitRepository.in(folder.resolve("shop"));
        shop.write("README.md", "", "logo.png", new byte[] {0, 1}, "tsconfig.json", "{\"include\": [\"src\"]}");
        shop.write(".lib/id.ts", "export const id = 7;", "main.luax", WRONG.getBytes(StandardCharsets.UTF_16));
        shop.write("src/wrong.ts", "import { id } from './shared/id';\nexport const name: string = id;");
        Files.createSymbolicLink(shop.folder().resolve("src/shared"), Path.of("../.lib"));
        // The shell makes this one, since Java names files in the locale's encoding.
        shop.run("name=$(printf '" + octal(LONG) + "'); mkdir -p \"${name%/*}\"; cp src/wrong.ts \"$name\"");
        Reply reply = SERVICE.post(CHECK, shop.commit().run(command));
        assertThat(reply.places())
                .filteredOn(place -> !place.endsWith("excluded-file"))
                .containsExactly(
                        "main.luax:1 not-assignable", LONG + ":1 module-not-found", "src/wrong.ts:2 not-assignable");
    }

    private static String octal(String text) {
        StringBuilder escaped = new StringBuilder();
        for (byte each : text.getBytes(StandardCharsets.UTF_8)) escaped.append("\\%03o".formatted(each & 0xFF));
        return escaped.toString();
    }

    private static byte[] zip(Charset names, Map<String, Object> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setEncoding(names.name());
            zip.setUseLanguageEncodingFlag(false);
            for (Map.Entry<String, Object> file : files.entrySet()) {
                zip.putArchiveEntry(new ZipArchiveEntry(file.getKey()) {
                    @Override
                    public String getName() {
                        return file.getKey();
                    }
                });
                zip.write(Api.bytes(file.getValue()));
                zip.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void zipsOfWindowsAndMacOsHaveTheirOwnNames() throws IOException {
        String main = "import { n } from './café';\nexport const s: string = n;";
        Map<String, Object> windows =
                named("app\\README.txt", "", "app\\café.ts", "export const n = 1;", "app\\main.ts", main);
        assertThat(SERVICE.post(CHECK, zip(Charset.forName("IBM437"), windows)).places())
                .containsExactly("main.ts:2 not-assignable");
        Map<String, Object> mac =
                named("app/package.json", "{}", "app/cafe\u0301.ts", "export const n = 1;", "app/main.ts", main);
        mac.putAll(named("__MACOSX/app/._main.ts", new byte[] {0, 5, 22, 7}, ".DS_Store", ""));
        assertThat(SERVICE.post(CHECK, zip(StandardCharsets.UTF_8, mac)).places())
                .containsExactly("main.ts:2 not-assignable");
    }

    @Test
    void aTopFolderIsStrippedOnlyIfItWrapsAProject() {
        byte[] bare = tgz(named("src/a.luax", WRONG));
        byte[] wrapped = tgz(named("package/package.json", "{}", "package/a.luax", WRONG));
        assertThat(SERVICE.post(CHECK, bare).at("/diagnostics/0/path")).isEqualTo("src/a.luax");
        assertThat(SERVICE.post(CHECK + "?strip=1", bare).at("/diagnostics/0/path"))
                .isEqualTo("a.luax");
        assertThat(SERVICE.post(CHECK, wrapped).at("/diagnostics/0/path")).isEqualTo("a.luax");
        assertThat(SERVICE.post(CHECK + "?strip=0", wrapped).at("/diagnostics/0/path"))
                .isEqualTo("package/a.luax");
        assertThat(SERVICE.post(CHECK + "?strip=2", wrapped).at("/detail")).contains("'strip' must be 0 or 1");
        String patch = "--- /dev/null\n+++ b/package/a.luax\n@@ -0,0 +1 @@\n+" + WRONG;
        assertThat(SERVICE.post(CHECK, form("archive", wrapped, "patch", patch), FORM)
                        .places())
                .containsExactly("package/a.luax:1 not-assignable");
    }

    @Test
    void aHardLinkIsAnotherNameForAFile() throws IOException, InterruptedException {
        GitRepository files = GitRepository.in(folder).write("a.luax", WRONG, ".keep", "", "notes.txt", WRONG);
        files.run("ln a.luax b.luax && ln .keep c.luax && ln notes.txt d.luax");
        assertThat(SERVICE.post(CHECK, files.run("tar -c a.luax b.luax .keep c.luax"))
                        .places())
                .containsExactly("a.luax:1 not-assignable", "b.luax:1 not-assignable");
        assertRefused(SERVICE.post(CHECK, files.run("tar -c notes.txt d.luax")), "--hard-dereference");
    }

    @Test
    void workspacesAreLinkedWithNoRegistry() {
        Map<String, Object> files =
                named("package.json", "{\"workspaces\": [\"libs/*\"]}", "libs/ui/index.ts", "export const n = 1;");
        files.putAll(named(
                "libs/ui/package.json", "{\"name\": \"ui\"}", "a.ts", "import { n } from 'ui';\nconst s: string = n;"));
        assertThat(SERVICE.post(CHECK, tar(files)).places()).containsExactly("a.ts:2 not-assignable");
    }

    @Test
    void aFormCarriesTheOtherFields() {
        byte[] archive = tgz(named("a.ts", "export function f(x) {}\nconst abc = 1;", "b.luax", WRONG));
        Reply reply = SERVICE.post(CHECK, form("request", "{\"language\": \"ts\"}", "archive", archive), FORM);
        assertThat(reply.places()).containsExactly("a.ts:1 implicit-any");
        String hover = "{\"queries\": [{\"kind\": \"hover\", \"path\": \"a.ts\", \"line\": 2, \"column\": 8}]}";
        assertThat(SERVICE.post("/v1/query", form("archive", archive, "request", hover), FORM)
                        .at("/results/0/type"))
                .contains("1");
    }

    @Test
    void aWrongFormSaysWhatIsWrong() {
        byte[] archive = tgz(named("a.luax", WRONG));
        byte[] whole = form("archive", archive);
        assertRefused(SERVICE.post(CHECK, form("archiv", archive), FORM), "did you mean 'archive'?");
        assertRefused(SERVICE.post(CHECK, form("archive", archive, "archive", archive), FORM), "twice");
        assertRefused(SERVICE.post(CHECK, form("patch", ""), FORM), "lacks the part 'archive'");
        assertRefused(SERVICE.post(CHECK, form("archive", "repo.tgz"), FORM), "put @ before it");
        assertRefused(SERVICE.post(CHECK, form("archive", ""), FORM), "is empty");
        assertRefused(
                SERVICE.post(CHECK, form("archive", archive, "request", "{\"files\": []}"), FORM),
                "although an archive");
        assertRefused(SERVICE.post(CHECK, Arrays.copyOf(whole, whole.length - 30), FORM), "cut short");
        assertRefused(SERVICE.post(CHECK, whole, "Content-Type", "multipart/form-data"), "no boundary");
        assertRefused(SERVICE.post("/v1/assignability", archive), "this route takes JSON");
    }

    @Test
    void whatIsNoSoundArchiveIsRefused() throws IOException {
        Map<String, Object> files = named("a.luax", WRONG.repeat(100), "b.luax", WRONG);
        byte[] tar = tar(files);
        for (int length : new int[] {600, 3072, 4096})
            assertRefused(SERVICE.post(CHECK, Arrays.copyOf(tar, length)), "cut short");
        byte[] tgz = tgz(files);
        assertRefused(SERVICE.post(CHECK, Arrays.copyOf(tgz, tgz.length - 4)), "cut short");
        tgz[tgz.length - 6] ^= 1;
        assertRefused(SERVICE.post(CHECK, tgz), "damaged");
        tar[3072] = 'c';
        assertRefused(SERVICE.post(CHECK, tar), "damaged");
        byte[] zip = zip(StandardCharsets.UTF_8, files);
        assertRefused(SERVICE.post(CHECK, Arrays.copyOf(zip, zip.length - 30)), "cut short");
        zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
        assertRefused(SERVICE.post(CHECK, zip), "'a.luax' does not match its size and checksum");
        assertRefused(SERVICE.post(CHECK, new byte[] {0x28, (byte) 0xb5, 0x2f, (byte) 0xfd, 0}), "packed with zstd");
        assertRefused(SERVICE.post(CHECK, tar(named("a/../../x.png", ""))), "'a/../../x.png' climbs out");
        assertRefused(SERVICE.post(CHECK, tar(named("README.md", ""))), "the archive has nothing to check");
        assertRefused(SERVICE.post(CHECK, withLongHeader()), "headers of one entry");
    }

    private static byte[] withLongHeader() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            TarArchiveEntry entry = new TarArchiveEntry("a.luax");
            entry.addPaxHeader("comment", "a".repeat(300_000));
            tar.putArchiveEntry(entry);
            tar.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }

    @Test
    void eachLimitIsNamed() throws IOException {
        Map<String, Object> many = new HashMap<>();
        for (int i = 0; i <= 200; i++) many.put(i + ".png", "");
        byte[] noise = new byte[3 << 19];
        new Random(1).nextBytes(noise);
        assertThat(limitOf(tgz(many))).isEqualTo("maxEntries");
        assertThat(limitOf(zip(StandardCharsets.UTF_8, many))).isEqualTo("maxEntries");
        assertThat(limitOf(tgz(named("a.png", noise)))).isEqualTo("maxArchiveBytes");
        assertThat(limitOf(tgz(named("a.png", new byte[65 << 20])))).isEqualTo("maxUnpackedBytes");
        assertThat(limitOf(zip(StandardCharsets.UTF_8, named("a.png", new byte[65 << 20]))))
                .isEqualTo("maxUnpackedBytes");
        assertThat(limitOf(tgz(named("a.luax", new byte[33 << 20])))).isEqualTo("maxFileBytes");
        assertThat(limitOf(tgz(named("a.luax", new byte[7 << 20])))).isEqualTo("maxSourceBytes");
    }

    @Test
    void whatNoCheckReadsTakesNoRoom() throws InterruptedException {
        byte[] archive = tgz(named("a.luax", WRONG, "film.mp4", new byte[20 << 20], "data.json", new byte[20 << 20]));
        assertThat(SERVICE.post(CHECK, archive).places()).containsExactly("a.luax:1 not-assignable");
        SERVICE.awaitMetric("tenon_body_bytes 0.0");
    }

    @Test
    void anArchiveThatIsTooLargeForABodyIsReadAsItArrives() throws IOException, InterruptedException {
        byte[] noise = new byte[9 << 20];
        new Random(1).nextBytes(noise);
        byte[] archive = tgz(named("film.mp4", noise, "a.luax", WRONG));
        String[] binary = {"Content-Type", "application/octet-stream"};
        try (Service small = Service.start("--max-body-mb=1", "--body-memory-mb=4", "--max-archive-mb=10")) {
            assertThat(small.post(CHECK, archive, binary).places()).containsExactly("a.luax:1 not-assignable");
            assertThat(small.post(CHECK, form("archive", archive, "patch", ""), FORM)
                            .at("/before/unchanged"))
                    .isEqualTo("1");
            assertThat(chunked(small, archive)).contains("not-assignable");
            assertThat(chunked(small, tgz(named("a.mp4", noise, "b.mp4", noise))))
                    .contains("maxArchiveBytes");
            assertRefused(small.post(CHECK, Arrays.copyOf(archive, 5 << 20), binary), "cut short");
            assertThat(small.post(CHECK, noise, binary).at("/limit/name")).isEqualTo("maxBodyBytes");
            assertThat(small.post(CHECK, form("patch", noise), FORM).at("/limit/name"))
                    .isEqualTo("maxSourceBytes");
            small.awaitMetric("tenon_body_bytes 0.0");
        }
    }

    private static String chunked(Service service, byte[] body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(service.url() + CHECK))
                .version(HttpClient.Version.HTTP_1_1)
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    private static String limitOf(byte[] archive) {
        Reply reply = SERVICE.post(CHECK, archive);
        assertThat(reply.status()).as(reply.text()).isEqualTo(413);
        return reply.at("/limit/name");
    }

    private static void assertRefused(Reply reply, String cause) {
        assertThat(reply.status()).as(reply.text()).isEqualTo(400);
        assertThat(reply.at("/detail")).contains(cause);
    }
}
