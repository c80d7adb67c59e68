package dev.tenon.typescript.syntax;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints numbers as JavaScript does. */
public final class Numbers {
    private Numbers() {}

    public static String print(double value) {
        if (value == (int) value) return Integer.toString((int) value);
        if (!Double.isFinite(value)) return Double.toString(value);
        if (value < 0) return "-" + print(-value);
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        // Java 17 may print more digits than it needs.
        while (decimal.precision() > 15) {
            BigDecimal shorter =
                    decimal.round(new MathContext(decimal.precision() - 1)).stripTrailingZeros();
            if (shorter.doubleValue() != value) break;
            decimal = shorter;
        }
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -6 && exponent < 21) return decimal.toPlainString();
        return decimal.movePointLeft(exponent).toPlainString() + (exponent < 0 ? "e" : "e+") + exponent;
    }
}
