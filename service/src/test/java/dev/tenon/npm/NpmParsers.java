package dev.tenon.npm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Lets the fuzzer at this package's parsers. */
public final class NpmParsers {
    private NpmParsers() {}

    public static void readAsEach(byte[] bytes) throws IOException {
        String text = new String(bytes, StandardCharsets.UTF_8);
        for (String name : LockFile.NAMES.subList(1, LockFile.NAMES.size())) LockFile.parse(name, text);
        Manifest.parse(text).declared(true).forEach(Dependency::of);
        Ranges.allows(text, "1.2.3-a.1");
        try {
            Packument.read(new ByteArrayInputStream(bytes)).pick("^1");
        } catch (Unavailable refused) {
            assertThat(refused.getMessage()).startsWith("the registry");
        }
    }
}
