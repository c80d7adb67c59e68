package dev.tenon.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Makes archives and forms. */
public final class Archives {
    public static final String[] FORM = {"Content-Type", "multipart/form-data; boundary=\"cut here\""};

    private Archives() {}

    /** The arguments are a name, its value, the next name, and so on. */
    public static Map<String, Object> named(Object... namesAndValues) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) named.put((String) namesAndValues[i], namesAndValues[i + 1]);
        return named;
    }

    public static Map<String, Object> filesIn(Path folder) throws IOException {
        Map<String, Object> files = new LinkedHashMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList())
                files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
        }
        return files;
    }

    /** Each content is text, bytes, or a value to write as JSON. */
    public static byte[] tar(Map<String, Object> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, Object> file : files.entrySet()) {
                byte[] content = Api.bytes(file.getValue());
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey(), true);
                entry.setSize(content.length);
                entry.setModTime(0);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    public static byte[] tgz(Map<String, Object> files) {
        try {
            return Api.gzip(tar(files));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The body that goes with {@link #FORM}. The arguments are a part's name, its content, and so on. */
    public static byte[] form(Object... namesAndContents) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (int i = 0; i < namesAndContents.length; i += 2) {
            body.writeBytes(Api.bytes(
                    "--cut here\r\nContent-Disposition: form-data; name=\"" + namesAndContents[i] + "\"\r\n\r\n"));
            body.writeBytes(Api.bytes(namesAndContents[i + 1]));
            body.writeBytes(Api.bytes("\r\n"));
        }
        body.writeBytes("--cut here--\r\n".getBytes(StandardCharsets.UTF_8));
        return body.toByteArray();
    }
}
