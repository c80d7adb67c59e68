package dev.tenon.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;

class SourceFileTest {
    @Property(seed = "1")
    void eachKindOfBreakEndsOneLine(@ForAll @Chars({'a', '\r', '\n', 'λ'}) String text) {
        SourceFile file = new SourceFile("a.lua", text);
        assertThat(IntStream.rangeClosed(1, file.lineCount())
                        .mapToObj(line -> text.substring(file.lineStart(line), file.lineEnd(line))))
                .containsExactly(text.split("\r\n|\r|\n", -1));
    }
}
