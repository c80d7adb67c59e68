package dev.tenon.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes one option to clients.
 *
 * @param type {@code boolean}, {@code string}, {@code array} or {@code object}
 * @param choices the values allowed, where there is a fixed set
 */
public record OptionInfo(
        String name, String type, @Nullable Object defaultValue, List<String> choices, String description) {}
