package dev.tenon.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tenon.engine.InputFile;
import dev.tenon.intake.FileKinds;
import dev.tenon.intake.PreparedCheck;
import dev.tenon.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A check as a service is asked it.
 *
 * @param rootName the root as the query names it
 */
record RemoteCheck(PreparedCheck check, @Nullable Patch patch, Path root, String rootName) {
    void write(JsonGenerator json) throws IOException {
        Map<String, InputFile> files = new TreeMap<>();
        for (InputFile file : check.sharedWithEarlierVersion()) files.put(file.path(), file);
        for (InputFile file : check.request().files()) files.put(file.path(), file);
        addInstallFiles(files);
        RequestWriter.write(json, check.request().withFiles(List.copyOf(files.values())));
        if (patch == null) return;
        Patch sent = patch.keeping(path -> files.containsKey(path) && !isUnread(files.get(path)));
        json.writeStringField("patch", (rootName.isEmpty() ? sent : sent.moved(path -> rootName + "/" + path)).text());
    }

    /** A file that was only seen to exist is sent empty, and no hunk would fit it. */
    private boolean isUnread(InputFile file) {
        return file.link() == null
                && file.content().isEmpty()
                && root.resolve(file.path()).toFile().length() > 0;
    }

    /** For a project that was never installed, a service with a registry needs to know the versions. */
    private void addInstallFiles(Map<String, InputFile> files) {
        for (String path : List.copyOf(files.keySet())) {
            if (!path.endsWith("package.json") || path.contains("node_modules/")) continue;
            String folder = path.substring(0, path.length() - "package.json".length());
            if (Files.isDirectory(root.resolve(folder + "node_modules"))) continue;
            for (String name : FileKinds.INSTALL_FILES) {
                Path file = root.resolve(folder + name);
                if (Files.isRegularFile(file)) files.put(folder + name, Disk.read(file, folder + name));
            }
        }
    }
}
