package dev.tenon.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes one option to clients.
 *
 * @param type {@code boolean}, {@code string}, {@code array} or {@code object}
 * @param choices the values allowed, where there is a fixed set
 * @param follows the option whose value, where it is given, is this one's default
 */
public record OptionInfo(
        String name,
        String type,
        @Nullable Object defaultValue,
        List<String> choices,
        String description,
        @Nullable String follows) {
    public OptionInfo(
            String name, String type, @Nullable Object defaultValue, List<String> choices, String description) {
        this(name, type, defaultValue, choices, description, null);
    }
}
