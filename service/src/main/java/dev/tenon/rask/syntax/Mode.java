package dev.tenon.rask.syntax;

/** How a parameter takes its argument, or how an argument is marked. {@code own} marks an argument for {@code take}. */
public enum Mode {
    PLAIN,
    MUTATE,
    TAKE,
    DELETING
}
