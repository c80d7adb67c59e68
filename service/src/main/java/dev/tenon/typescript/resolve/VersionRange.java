package dev.tenon.typescript.resolve;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says whether the TypeScript version that Tenon follows lies in a range of {@code typesVersions} or {@code types@}. */
final class VersionRange {
    private static final List<Integer> VERSION = List.of(6, 0, 3);
    private static final Pattern COMPARATOR = Pattern.compile("(<=|>=|[<>=~^])? ?v?([\\dxX*][\\w.*+-]{0,40})");
    private static final int LONGEST = 200;

    private VersionRange() {}

    static boolean holds(String range) {
        if (range.length() > LONGEST) return false;
        for (String alternative : range.split("\\|\\|", -1)) {
            int hyphen = alternative.indexOf(" - ");
            String comparators = hyphen < 0
                    ? alternative
                    : ">=" + alternative.substring(0, hyphen).strip() + " <="
                            + alternative.substring(hyphen + 3).strip();
            if (allHold(comparators)) return true;
        }
        return false;
    }

    private static boolean allHold(String comparators) {
        Matcher matcher = COMPARATOR.matcher(comparators);
        boolean any = comparators.isBlank();
        while (matcher.find()) {
            if (!holds(
                    Objects.requireNonNullElse(matcher.group(1), "="),
                    matcher.group(2).split("[.+-]", -1))) return false;
            any = true;
        }
        return any;
    }

    private static boolean holds(String operator, String[] parts) {
        int order = compare(parts, 3);
        return switch (operator) {
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            case ">=" -> order >= 0;
            case "^" -> order >= 0 && compare(parts, 1) == 0;
            case "~" -> order >= 0 && compare(parts, 2) == 0;
            default -> order == 0;
        };
    }

    /** Compares only the leading parts that are numbers, so that {@code 6} and {@code 6.x} equal every 6. */
    private static int compare(String[] parts, int count) {
        for (int i = 0; i < Math.min(parts.length, count) && parts[i].matches("\\d{1,9}"); i++) {
            int order = Integer.compare(VERSION.get(i), Integer.parseInt(parts[i]));
            if (order != 0) return order;
        }
        return 0;
    }
}
