package dev.tenon.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.tenon.engine.InputFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Reads files, and words the failures for a person. */
final class Disk {
    private Disk() {}

    static InputFile read(Path file, String name) {
        if (name.indexOf(InputFile.UNDECODABLE) >= 0) throw misnamed(name);
        try {
            return InputFile.decode(name, Files.readAllBytes(file));
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    /** A file that is missing or malformed has no fields. It is for the checker to report it. */
    static JsonNode readJson(Path file) {
        if (!Files.isRegularFile(file)) return MissingNode.getInstance();
        try {
            return Mapper.LENIENT.readTree(read(file, "").content());
        } catch (JsonProcessingException malformed) {
            return MissingNode.getInstance();
        }
    }

    /** Empty for a name that can be no path. One that starts with a slash stays inside the folder. */
    static Optional<Path> resolve(Path folder, String name) {
        try {
            return Optional.of(folder.resolve("./" + name.replace('\\', '/')).normalize());
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    static UsageError unreadable(Path path, IOException failure) {
        if (failure instanceof AccessDeniedException denied)
            return new UsageError("cannot read '" + denied.getFile() + "': permission denied");
        return new UsageError("cannot read '" + path + "': " + failure.getMessage());
    }

    /** Java reads the names of files in the locale's encoding, which in a container is often ASCII. */
    static UsageError misnamed(String name) {
        return new UsageError(
                "the name '" + name + "' is not a path in this locale's encoding; set LC_ALL=C.UTF-8 if it is UTF-8");
    }

    /** Loaded only by a project that has JSON, since it slows the start. */
    private static final class Mapper {
        static final JsonMapper LENIENT = JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
    }
}
