package dev.tenon.luanext.gradual;

import dev.tenon.luanext.annotation.Tag;
import dev.tenon.types.model.Property;
import org.jspecify.annotations.Nullable;

/**
 * What annotations say of a field besides its type. The site of its property holds this.
 *
 * @param owner the class that has it
 * @param listed whether a {@code @field} or a table type lists it
 * @param annotated whether an annotation gives its type, so that what is written to it must fit
 */
public record FieldFacts(
        @Nullable LuaClass owner, Tag.Visibility visibility, boolean deprecated, boolean listed, boolean annotated) {
    public static @Nullable FieldFacts of(@Nullable Property property) {
        return property != null && property.site != null && property.site.declaration instanceof FieldFacts facts
                ? facts
                : null;
    }
}
