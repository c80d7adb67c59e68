package dev.tenon.npm;

import java.util.function.Predicate;
import org.semver4j.Semver;
import org.semver4j.range.RangeList;
import org.semver4j.range.RangeListFactory;

/** npm's version ranges. */
final class Ranges {
    private static final int LONGEST = 256;

    private Ranges() {}

    /** A range that cannot be read has no version in it. */
    static Predicate<Semver> parse(String range) {
        if (range.length() > LONGEST) return version -> false;
        try {
            RangeList list = RangeListFactory.create(range.isBlank() ? "*" : range);
            return list::isSatisfiedBy;
        } catch (RuntimeException unreadable) {
            return version -> false;
        }
    }

    static boolean allows(String range, String version) {
        Semver parsed = Release.isVersion(version) ? Semver.parse(version) : null;
        return parsed != null && (range.equals(version) || parse(range).test(parsed));
    }
}
