package dev.tenon.typescript.parser;

import dev.tenon.source.Span;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One tag of a doc comment. Places are offsets in the file.
 *
 * @param name without the at sign
 * @param body where the text after that name starts
 * @param type what stands between braces after the name, or after the subject
 * @param subject the name, with its dots, of what the tag declares; empty if it has none
 * @param isBracketed whether the subject is in brackets, which makes it optional
 */
record DocTag(
        String name,
        int start,
        int body,
        int end,
        @Nullable Span type,
        String subject,
        int subjectStart,
        boolean isBracketed) {
    boolean is(String... names) {
        return Arrays.asList(names).contains(name);
    }

    boolean isParameter() {
        return is("param", "arg", "argument");
    }

    boolean isResult() {
        return is("returns", "return");
    }

    int subjectEnd() {
        return subjectStart + subject.length();
    }
}
