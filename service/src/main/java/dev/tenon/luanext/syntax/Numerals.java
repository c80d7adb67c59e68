package dev.tenon.luanext.syntax;

import java.util.regex.Pattern;

/** Lua's ways to write a number. */
public final class Numerals {
    private static final Pattern DECIMAL = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern HEX =
            Pattern.compile("0[xX](\\p{XDigit}++\\.?+\\p{XDigit}*+|\\.\\p{XDigit}++)([pP][-+]?\\d++)?");
    private static final Pattern BINARY = Pattern.compile("0[bB][01]++");
    private static final Pattern JIT_SUFFIX = Pattern.compile("(?i)(U?LL|I)$");

    private Numerals() {}

    /** Whether Lua would turn this string into a number in arithmetic. */
    public static boolean converts(String text) {
        String bare = text.strip();
        return isNumeral(bare.startsWith("-") || bare.startsWith("+") ? bare.substring(1) : bare);
    }

    static boolean isNumeral(String text) {
        return DECIMAL.matcher(text).matches() || HEX.matcher(text).matches();
    }

    static boolean isBinary(String text) {
        return BINARY.matcher(text).matches();
    }

    /** Whether this is one of LuaJIT's 64-bit or imaginary numbers. */
    static boolean isJitNumeral(String text) {
        return isNumeral(JIT_SUFFIX.matcher(text).replaceFirst(""));
    }

    static boolean isInteger(String numeral) {
        String marks = isHex(numeral) ? ".pP" : ".eE";
        return numeral.chars().noneMatch(c -> marks.indexOf(c) >= 0);
    }

    static double value(String numeral) {
        if (isBinary(numeral))
            return numeral.chars().skip(2).asDoubleStream().reduce(0, (sum, digit) -> sum * 2 + (digit - '0'));
        boolean needsExponent = isHex(numeral) && numeral.indexOf('p') < 0 && numeral.indexOf('P') < 0;
        return Double.parseDouble(needsExponent ? numeral + "p0" : numeral);
    }

    private static boolean isHex(String numeral) {
        return numeral.regionMatches(true, 0, "0x", 0, 2);
    }
}
