package dev.tenon.rask.model;

import java.math.BigInteger;
import java.util.Locale;

/** The primitive types. */
public enum Scalar {
    I8(8),
    I16(16),
    I32(32),
    I64(64),
    I128(128),
    U8(8),
    U16(16),
    U32(32),
    U64(64),
    U128(128),
    F32(32),
    F64(64),
    BOOL(1),
    CHAR(32),
    STRING(0);

    private final int bits;
    private final String text = name().toLowerCase(Locale.ROOT);

    Scalar(int bits) {
        this.bits = bits;
    }

    /** The type that a number's suffix names. */
    public static Scalar ofSuffix(String suffix) {
        return valueOf(suffix.replace("size", "64").toUpperCase(Locale.ROOT));
    }

    public String text() {
        return text;
    }

    public int bits() {
        return bits;
    }

    public boolean isInteger() {
        return compareTo(U128) <= 0;
    }

    public boolean isSigned() {
        return compareTo(I128) <= 0;
    }

    public boolean isFloat() {
        return this == F32 || this == F64;
    }

    /** Whether both are integer types, and each value of this one is a value of the other. */
    public boolean widensTo(Scalar other) {
        if (!isInteger() || !other.isInteger()) return false;
        return isSigned() == other.isSigned() ? bits <= other.bits : other.isSigned() && bits < other.bits;
    }

    public boolean holds(BigInteger value) {
        return isSigned() ? value.bitLength() < bits : value.signum() >= 0 && value.bitLength() <= bits;
    }

    public BigInteger smallest() {
        return isSigned() ? BigInteger.ONE.shiftLeft(bits - 1).negate() : BigInteger.ZERO;
    }

    public BigInteger largest() {
        return BigInteger.ONE.shiftLeft(isSigned() ? bits - 1 : bits).subtract(BigInteger.ONE);
    }
}
