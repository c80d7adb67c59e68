package dev.tenon.intake;

import dev.tenon.engine.InputFile;
import dev.tenon.source.BundlePaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the scripts that lead to no package, going by their text. In doubt, a script is taken to lead to one. */
final class SelfContained {
    private static final Pattern SPECIFIER =
            Pattern.compile("\\b(?:from|import|require|types)[\\s(=]{0,80}[\"'`]([^\"'`\\n]{1,1024})");
    private static final Pattern ENDING = Pattern.compile("(?:(?:^|/)index)?(?:\\.d)?(?:\\.[cm]?[jt]sx?)?$");

    private SelfContained() {}

    /** The doubtful paths are known to need a package, as is whatever imports them. */
    static Set<String> among(List<InputFile> scripts, Set<String> doubtful) {
        Set<String> modules = new HashSet<>();
        for (InputFile script : scripts) modules.add(moduleOf(script.path()));
        Map<String, List<String>> importers = new HashMap<>();
        Deque<String> needy = new ArrayDeque<>(doubtful);
        for (InputFile script : scripts) {
            // JSX imports its runtime without saying so.
            if (script.path().endsWith("x")) needy.add(script.path());
            for (Matcher found = SPECIFIER.matcher(script.content()); found.find(); ) {
                String module = moduleOf(BundlePaths.resolve(BundlePaths.folderOf(script.path()), found.group(1)));
                if (found.group(1).startsWith(".") && modules.contains(module))
                    importers
                            .computeIfAbsent(module, unused -> new ArrayList<>())
                            .add(script.path());
                else needy.add(script.path());
            }
        }
        Set<String> contained = new HashSet<>();
        for (InputFile script : scripts) contained.add(script.path());
        while (!needy.isEmpty()) {
            String path = needy.remove();
            if (contained.remove(path)) needy.addAll(importers.getOrDefault(moduleOf(path), List.of()));
        }
        return contained;
    }

    /** What all the ways to name a script have in common. */
    private static String moduleOf(String path) {
        return ENDING.matcher(path).replaceFirst("");
    }
}
