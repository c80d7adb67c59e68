package dev.tenon.cli;

import dev.tenon.engine.InputFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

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
}
