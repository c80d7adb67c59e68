package dev.tenon.report;

import dev.tenon.source.SourceFile;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** GitHub's {@code primaryLocationLineHash}: a hash of the 100 units from a line's start, and a count of repeats. */
final class LineHashes {
    private static final int UNITS = 100;
    private static final int BASE = 37;
    private static final char END_OF_FILE = 65535;

    private LineHashes() {}

    /** The fingerprint of each of the wanted lines. */
    static Map<Integer, String> of(SourceFile file, Set<Integer> wanted) {
        String units = significantUnits(file.text());
        int last = Collections.max(wanted);
        long[] hashes = new long[last];
        Map<Long, Integer> repeats = new HashMap<>();
        int start = 0;
        for (int line = 1; line <= last; line++) {
            long hash = 0;
            for (int i = start; i < start + UNITS; i++) hash = hash * BASE + (i < units.length() ? units.charAt(i) : 0);
            hashes[line - 1] = hash;
            if (wanted.contains(line)) repeats.put(hash, 0);
            start = units.indexOf('\n', start) + 1;
        }
        Map<Integer, String> fingerprints = new HashMap<>();
        for (int line = 1; line <= last; line++) {
            Integer count = repeats.computeIfPresent(hashes[line - 1], (hash, soFar) -> soFar + 1);
            if (wanted.contains(line)) fingerprints.put(line, Long.toHexString(hashes[line - 1]) + ":" + count);
        }
        return fingerprints;
    }

    private static String significantUnits(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n').replace(" ", "").replace("\t", "") + END_OF_FILE;
    }
}
