package dev.tenon.types.explain;

import dev.tenon.types.model.Property;
import dev.tenon.types.print.Notation;

/** The pieces of a path from an outer type to a part of it, such as {@code .lines[].total()}. */
public final class Paths {
    public static final String ELEMENT = "[]";
    public static final String RESULT = "()";
    private static final int LONGEST = 240;

    private Paths() {}

    public static String member(Property property, Notation notation) {
        String name = Words.clip(property.displayName());
        return !property.hasSpecialName() ? notation.access(name) : property.hasPrivateName() ? "." + name : name;
    }

    public static String parameter(String name) {
        return "(" + Words.clip(name) + ")";
    }

    public static String typeArgument(String name) {
        return "<" + Words.clip(name) + ">";
    }

    /** A long path loses its middle. */
    public static String shorten(CharSequence path) {
        if (path.length() <= LONGEST) return path.toString();
        int head = LONGEST / 2;
        int tail = path.length() - LONGEST / 2;
        if (Character.isLowSurrogate(path.charAt(head))) head--;
        if (Character.isLowSurrogate(path.charAt(tail))) tail++;
        return path.subSequence(0, head) + " ... " + path.subSequence(tail, path.length());
    }
}
