package dev.tenon.rask.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A list of tokens in parallel arrays, which also pairs each {@code <} with the {@code >} that could close it. */
final class Tokens {
    private Token[] kinds;
    private int[] starts;
    private int[] ends;
    private @Nullable Object[] values;
    private int count;
    private final Deque<Integer> openAngles = new ArrayDeque<>(0);

    Tokens(int capacity) {
        kinds = new Token[capacity];
        starts = new int[capacity];
        ends = new int[capacity];
        values = new Object[capacity];
    }

    /** The value is a word's text, a literal, the operator of a compound assignment, or what is malformed. */
    void add(Token kind, int start, int end, @Nullable Object value) {
        if (count == kinds.length) {
            kinds = Arrays.copyOf(kinds, count * 2);
            starts = Arrays.copyOf(starts, count * 2);
            ends = Arrays.copyOf(ends, count * 2);
            values = Arrays.copyOf(values, count * 2);
        }
        if (kind == Token.LT) openAngles.push(count);
        else if (!openAngles.isEmpty()) {
            if (kind == Token.GT) values[openAngles.pop()] = count;
            else if (kind == Token.NEWLINE || kind == Token.LBRACE || kind == Token.AND_AND) openAngles.clear();
        }
        kinds[count] = kind;
        starts[count] = start;
        ends[count] = end;
        values[count++] = value;
    }

    Token last() {
        return count == 0 ? Token.NEWLINE : kinds[count - 1];
    }

    void dropLast() {
        if (count > 0) count--;
    }

    Token kind(int index) {
        return index < count ? kinds[index] : Token.EOF;
    }

    int start(int index) {
        return starts[index];
    }

    int end(int index) {
        return ends[index];
    }

    <T> T value(int index, Class<T> type) {
        return type.cast(Objects.requireNonNull(values[index]));
    }

    /** The index of the {@code >} on the same line that matches the {@code <} at an index, or -1. */
    int closingAngle(int index) {
        return values[index] instanceof Integer closing ? closing : -1;
    }
}
