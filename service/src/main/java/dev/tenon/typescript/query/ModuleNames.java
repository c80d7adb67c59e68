package dev.tenon.typescript.query;

import dev.tenon.query.Candidate;
import dev.tenon.query.Candidate.Relevance;
import dev.tenon.query.ModulePaths;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What may stand between the quotes of an import. */
final class ModuleNames {
    private static final Pattern SOURCE = Pattern.compile("(.*?)(?:/index)?(?:\\.d)?\\.[jt]sx?");
    private static final Pattern WITH_FORMAT = Pattern.compile("(.*?)(?:\\.d)?\\.([cm])[jt]s");
    private static final Pattern PACKAGE =
            Pattern.compile("(?:.*/)?node_modules/(?:@types/)?((?:@[^/]+/)?[^/.][^/]*)/package\\.json");

    private ModuleNames() {}

    /** Among the globals, those in quotes are the modules of {@code declare module}. */
    static List<Candidate> from(SourceFile importer, Bundle bundle, Set<String> globals) {
        List<Candidate> all = new ArrayList<>();
        for (SourceFile file : bundle.files()) {
            String path = file.path();
            if (path.contains("node_modules/")) {
                Matcher installed = PACKAGE.matcher(path);
                if (installed.matches())
                    all.add(module(installed.group(1).replaceFirst("^(.+)__", "@$1/"), Relevance.OUTER));
            } else if (!path.equals(importer.path())) {
                String relative = ModulePaths.relative(importer, path);
                Matcher source = SOURCE.matcher(relative);
                Matcher withFormat = WITH_FORMAT.matcher(relative);
                if (source.matches()) all.add(module(source.group(1), Relevance.NEAR));
                else if (withFormat.matches()) all.add(module(withFormat.replaceFirst("$1.$2js"), Relevance.NEAR));
            }
        }
        for (String name : globals) {
            if (name.startsWith("\"") && !name.contains("*"))
                all.add(module(name.substring(1, name.length() - 1), Relevance.FAR));
        }
        return all;
    }

    private static Candidate module(String name, Relevance relevance) {
        return Candidate.plain(name, Candidate.Kind.MODULE, relevance);
    }
}
