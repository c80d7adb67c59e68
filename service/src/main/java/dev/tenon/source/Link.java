package dev.tenon.source;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A symbolic link in a bundle.
 *
 * @param target as a link on a disk holds it: relative to the folder of the link
 */
public record Link(String path, String target) {
    /** Starts a target at the bundle's root, whose name a link above it cannot know. */
    private static final String ROOT = "${root}";

    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z]:");

    /** A link to a path from the root, or to nothing. */
    public static Link to(String path, @Nullable String destination) {
        if (destination == null) return new Link(path, "/");
        if (path.startsWith("..")) return new Link(path, BundlePaths.join(ROOT, destination));
        String relative = BundlePaths.relative(BundlePaths.folderOf(path), destination);
        return new Link(path, relative.isEmpty() ? "." : relative);
    }

    /** Where it leads, from the root. An absolute target leads nowhere. */
    public @Nullable String destination() {
        if (target.startsWith(ROOT)) return BundlePaths.normalize(target.substring(ROOT.length()));
        return ABSOLUTE.matcher(target).lookingAt() ? null : BundlePaths.resolve(BundlePaths.folderOf(path), target);
    }
}
