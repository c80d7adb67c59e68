package dev.tenon.luanext.syntax;

/** What indentation means to the parser. It means something only in a second reading of a file that lacks an {@code end}. */
enum Layout {
    IGNORED,
    /** A block whose first statement is on the line that opens it ends with that line, unless the next is indented more or closes it. */
    ENDS_ONE_LINE_BLOCKS,
    ENDS_ALL_BLOCKS
}
