package dev.tenon.luanext.gradual;

import dev.tenon.luanext.outline.Place;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a table that has no annotation. The site of its type holds this.
 *
 * @param place has its fields
 * @param inherited where its metatable looks for other fields; {@code any} if that is not known, and null with no metatable
 * @param file that of the constructor, if one made it
 * @param elements the constructor's values that have no key
 * @param element the type that those have in common
 */
public record InferredTable(
        Place place, @Nullable Type inherited, @Nullable LuaFile file, List<Expr> elements, Lazy<Type> element) {
    public static @Nullable InferredTable of(Type type) {
        return type.site != null && type.site.declaration instanceof InferredTable table ? table : null;
    }

    InferredTable with(Place other) {
        return new InferredTable(other, inherited, file, elements, element);
    }

    InferredTable inheriting(Type other) {
        return new InferredTable(place, other, file, elements, element);
    }
}
