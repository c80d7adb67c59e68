package dev.tenon.archive;

/** What to keep of an entry. */
public enum Retention {
    NOTHING,
    /** That it exists. */
    NAME,
    CONTENT,
    /** The content, deflated: for what is held long, and mostly never read. */
    DEFLATED
}
