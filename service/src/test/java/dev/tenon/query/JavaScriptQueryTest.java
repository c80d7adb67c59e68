package dev.tenon.query;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** An editor's questions about JavaScript, which need no option. */
class JavaScriptQueryTest {
    private static final String DECLARATIONS = """
        const lib = require("./lib");
        /**
         * @typedef {object} Line
         * @property {number} price in cents
         */
        /**
         * Adds up.
         * @param {Line[]} lines the order
         */
        function total(lines) { return 0; }
        class Shelf { constructor() { this.label = "a"; } }
        """;
    private static final String LIBRARY = """
        /** Twice as much. */
        exports.double = (n) => n * 2;
        """;

    private static Cursor at(String text) {
        return Cursor.in("main.js", DECLARATIONS + text, "lib.js", LIBRARY);
    }

    @Test
    void membersComeFromCommentsAssignmentsAndExports() {
        assertThat(at("/** @param {Line} line */\nfunction f(line) { line.‸ }").labels())
                .containsExactly("price");
        assertThat(at("new Shelf().‸").labels()).containsExactly("label");
        assertThat(at("lib.‸").labels()).containsExactly("double");
        assertThat(at("total([{ ‸ }])").labels()).containsExactly("price");
    }

    @Test
    void commentsDocument() {
        assertThat(at("lib.dou‸ble").hover().documentation()).isEqualTo("Twice as much.");
        assertThat(at("/** @param {Line} line */\nfunction f(line) { line.pri‸ce }")
                        .hover()
                        .documentation())
                .isEqualTo("in cents");
        assertThat(at("total(‸").signature()).isEqualTo("total(«lines: Line[]»): number");
        assertThat(at("total(‸").signatures().signatures().get(0).parameters())
                .map(Result.Parameter::documentation)
                .containsExactly("the order");
    }

    @Test
    void definitionsLeadToAssignments() {
        assertThat(at("new Shelf().la‸bel").definitions()).containsExactly("main.js:11:label");
        assertThat(at("lib.dou‸ble").definitions()).containsExactly("lib.js:2:double");
    }
}
