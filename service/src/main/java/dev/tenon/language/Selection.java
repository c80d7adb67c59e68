package dev.tenon.language;

import dev.tenon.source.BundlePaths;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Which of its files a request wants checked.
 *
 * @param language the name or alias that the request gave, in lower case
 * @param projects the configurations to check, in place of those that are found
 * @param only files and folders. If there are any, the other files of a project are checked only where these import them.
 */
public record Selection(@Nullable String language, List<String> projects, List<String> only) {
    public static Selection everything() {
        return new Selection(null, List.of(), List.of());
    }

    /** The same, with the name in lower case and the paths normal. */
    public static Selection of(@Nullable String language, List<String> projects, List<String> only) {
        return new Selection(
                language == null ? null : language.strip().toLowerCase(Locale.ROOT),
                projects.stream().map(BundlePaths::normalize).distinct().toList(),
                only.stream().map(BundlePaths::normalize).distinct().toList());
    }
}
