package dev.tenon.npm;

import java.util.Comparator;
import java.util.regex.Pattern;

/** One version of a package. */
public record Release(String name, String version) implements Comparable<Release> {
    /** Narrower than what a registry could hold: a name and a version become parts of an address and of a path. */
    private static final Pattern NAME = Pattern.compile("(@[\\w~-][\\w.~-]{0,100}/)?[\\w~-][\\w.~-]{0,213}");

    private static final Pattern VERSION = Pattern.compile("\\d{1,16}\\.\\d{1,16}\\.\\d{1,16}([-+][\\w.+-]{1,200})?");
    private static final Comparator<Release> ORDER =
            Comparator.comparing(Release::name).thenComparing(Release::version);

    public static boolean isName(String text) {
        // A registry's own routes are under "-".
        return NAME.matcher(text).matches()
                && !text.equals("-")
                && !text.equals("node_modules")
                && !text.endsWith("/node_modules");
    }

    static boolean isVersion(String text) {
        return VERSION.matcher(text).matches();
    }

    /** The name in {@code name@version} or {@code name@range}, or all of a bare name. */
    static String nameIn(String specifier) {
        int at = specifier.indexOf('@', 1);
        return at < 0 ? specifier : specifier.substring(0, at);
    }

    /** What follows the name and its {@code @}. */
    static String afterName(String specifier) {
        return specifier.substring(Math.min(nameIn(specifier).length() + 1, specifier.length()));
    }

    @Override
    public int compareTo(Release other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return name + "@" + version;
    }
}
