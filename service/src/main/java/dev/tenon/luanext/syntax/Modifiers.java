package dev.tenon.luanext.syntax;

import org.jspecify.annotations.Nullable;

/** A set of the words that may stand before a member. */
public record Modifiers(int bits) {
    public static final Modifiers NONE = new Modifiers(0);

    /** One modifier. */
    public enum Word {
        PUBLIC(1),
        PRIVATE(2),
        PROTECTED(4),
        STATIC(8),
        ABSTRACT(16),
        FINAL(32),
        OVERRIDE(64),
        READONLY(128),
        /** Written as {@code ?} after the name. */
        OPTIONAL(256),
        /** Marks the field that a parameter of a constructor declares. */
        PRIMARY(512);

        private final int bit;

        Word(int bit) {
            this.bit = bit;
        }

        static @Nullable Word of(String text) {
            return switch (text) {
                case "public" -> PUBLIC;
                case "private" -> PRIVATE;
                case "protected" -> PROTECTED;
                case "static" -> STATIC;
                case "abstract" -> ABSTRACT;
                case "final" -> FINAL;
                case "override" -> OVERRIDE;
                case "readonly" -> READONLY;
                default -> null;
            };
        }
    }

    public boolean has(Word word) {
        return (bits & word.bit) != 0;
    }

    Modifiers with(Word word) {
        return new Modifiers(bits | word.bit);
    }
}
