package dev.tenon.diagnostic;

/** What kind of finding a diagnostic is. The last two mean that something was not checked. */
public enum Category {
    SYNTAX,
    SEMANTIC,
    LIMIT,
    UNSUPPORTED
}
