package dev.tenon.patch;

import java.util.ArrayList;
import java.util.List;

/**
 * One stretch of changes in a file.
 *
 * @param header as in {@code @@ -1,2 +1,3 @@}
 * @param newStart the index, from 0, of the new version's line at which it starts
 */
record Hunk(String header, int newStart, List<Line> lines) {
    /** Which versions have a line. */
    enum Side {
        BOTH,
        OLD,
        NEW
    }

    /** The text has its line end, if it had one. */
    record Line(Side side, String text) {}

    /** The numbers, from 1, of the lines that only the new version has. */
    List<Integer> addedLines() {
        List<Integer> numbers = new ArrayList<>();
        int number = newStart;
        for (Line line : lines) {
            if (line.side() != Side.OLD) number++;
            if (line.side() == Side.NEW) numbers.add(number);
        }
        return numbers;
    }
}
