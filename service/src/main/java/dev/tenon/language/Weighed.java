package dev.tenon.language;

/** A parsed file that can tell its own memory. Any other is taken to hold all that its parser allocated. */
public interface Weighed {
    /** An estimate that is not too low, however dense the source is. */
    long retainedBytes();
}
