package dev.tenon.rask.syntax;

import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of integer literals. */
final class Numbers {
    private static final Set<String> SUFFIXES =
            Set.of("", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize");
    private static final int WIDEST = 128;
    private static final int DIGITS_THAT_FIT_A_LONG = 15;

    private Numbers() {}

    static boolean isIntegerSuffix(String suffix) {
        return SUFFIXES.contains(suffix);
    }

    /** Null if no integer type holds it. */
    static @Nullable BigInteger parse(String digits, int radix) {
        if (digits.length() <= DIGITS_THAT_FIT_A_LONG) return BigInteger.valueOf(Long.parseLong(digits, radix));
        int first = 0;
        while (first < digits.length() - 1 && digits.charAt(first) == '0') first++;
        if (digits.length() - first > WIDEST) return null;
        BigInteger value = new BigInteger(digits.substring(first), radix);
        return value.bitLength() <= WIDEST ? value : null;
    }

    static boolean fitsSigned(BigInteger value) {
        return value.bitLength() < WIDEST;
    }
}
