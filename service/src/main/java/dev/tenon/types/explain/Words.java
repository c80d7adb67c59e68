package dev.tenon.types.explain;

import dev.tenon.types.model.Property;
import java.util.List;

/** Small pieces of English. */
public final class Words {
    private static final int LONGEST_NAME = 80;
    private static final int MOST_LISTED = 4;

    private Words() {}

    /** A user's name in quotes, cut short if it is very long. */
    public static String quote(String name) {
        return "'" + clip(name) + "'";
    }

    public static String clip(String name) {
        if (name.length() <= LONGEST_NAME) return name;
        return name.substring(
                        0, Character.isHighSurrogate(name.charAt(LONGEST_NAME - 1)) ? LONGEST_NAME - 1 : LONGEST_NAME)
                + "...";
    }

    /** {@code 1 element}, {@code 2 elements}, {@code no elements}. */
    public static String count(int number, String noun) {
        return (number == 0 ? "no" : Integer.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }

    /** {@code 'a', 'b' and 'c'}, with the number of the others if there are many. */
    static String names(List<Property> properties) {
        int shown = properties.size() > MOST_LISTED ? MOST_LISTED - 1 : properties.size();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < shown; i++) {
            text.append(i == 0 ? "" : i == properties.size() - 1 ? " and " : ", ")
                    .append(quote(properties.get(i).displayName()));
        }
        return shown == properties.size() ? text.toString() : text + " and " + (properties.size() - shown) + " more";
    }
}
