package dev.tenon.types.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as JavaScript writes and reads them. */
public final class Numerals {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
    private static final Pattern WITH_RADIX =
            Pattern.compile("0([xX]\\p{XDigit}{1,300}|[oO][0-7]{1,400}|[bB][01]{1,1100})");
    private static final int MOST_PLAIN_DIGITS = 21;

    private Numerals() {}

    public static String format(double value) {
        if (Math.abs(value) < 1e15 && value == Math.rint(value)) return Long.toString((long) value);
        if (!Double.isFinite(value)) return Double.toString(value);
        if (value < 0) return "-" + format(-value);
        BigDecimal shortest = shortestDecimal(value);
        String digits = shortest.unscaledValue().toString();
        int point = digits.length() - shortest.scale();
        if (point > -6 && point <= MOST_PLAIN_DIGITS) return shortest.toPlainString();
        String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
        return digits.charAt(0) + fraction + (point > 0 ? "e+" : "e") + (point - 1);
    }

    /** Java 17's own conversion does not always give the fewest digits. */
    private static BigDecimal shortestDecimal(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (rounded.doubleValue() == value) return rounded.stripTrailingZeros();
        }
    }

    /** The number that the text converts to, or NaN. */
    public static double parse(String text) {
        String bare = text.strip();
        if (bare.isEmpty()) return 0;
        if (DECIMAL.matcher(bare).matches()) return Double.parseDouble(bare);
        BigInteger whole = parseWithRadix(bare);
        return whole == null ? Double.NaN : whole.doubleValue();
    }

    /** The value of a bigint literal written without its {@code n}, or null. */
    public static @Nullable BigInteger parseBigInt(String text) {
        String digits = text.startsWith("-") ? text.substring(1) : text;
        boolean decimal = !digits.isEmpty()
                && digits.length() < 10_000
                && digits.chars().allMatch(c -> c >= '0' && c <= '9')
                && (digits.length() == 1 || digits.charAt(0) != '0');
        BigInteger value = decimal ? new BigInteger(digits) : parseWithRadix(digits);
        return value != null && text.startsWith("-") ? value.negate() : value;
    }

    private static @Nullable BigInteger parseWithRadix(String text) {
        if (!WITH_RADIX.matcher(text).matches()) return null;
        char mark = Character.toLowerCase(text.charAt(1));
        return new BigInteger(text.substring(2), mark == 'x' ? 16 : mark == 'o' ? 8 : 2);
    }

    /** Whether a property name is how some number is written. */
    public static boolean isNumericName(String name) {
        if (name.isEmpty()) return false;
        char first = name.charAt(0);
        if ((first < '0' || first > '9') && first != '-') return name.equals("NaN") || name.equals("Infinity");
        return name.equals("-Infinity") || format(parse(name)).equals(name);
    }
}
