package dev.tenon.rask.syntax;

/** A name where it is written. */
public record Ident(String text, int start, int end) implements Node {
    public static boolean isCapitalised(String name) {
        return name.charAt(0) >= 'A' && name.charAt(0) <= 'Z';
    }
}
