package dev.tenon.intake;

import dev.tenon.engine.InputFile;
import java.util.Arrays;

/** Decodes a diff. Git copies each file's bytes into it, so one diff may hold several encodings. */
public final class PatchText {
    private PatchText() {}

    public static String decode(byte[] bytes) {
        InputFile whole = InputFile.decode("", bytes);
        boolean isMixed = whole.encoding() == InputFile.Encoding.WINDOWS_1252
                || (whole.encoding() == InputFile.Encoding.UTF_8
                        && whole.content().indexOf(InputFile.UNDECODABLE) >= 0);
        if (!isMixed) return whole.content();
        StringBuilder text = new StringBuilder(bytes.length);
        int start = 0;
        for (int end = 1; end <= bytes.length; end++) {
            if (end < bytes.length && bytes[end - 1] != '\n') continue;
            text.append(
                    InputFile.decode("", Arrays.copyOfRange(bytes, start, end)).content());
            start = end;
        }
        return text.toString();
    }
}
