package dev.tenon.diagnostic;

/** Only an error makes a bundle fail. */
public enum Severity {
    ERROR,
    WARNING,
    INFO
}
