package dev.tenon.luanext.values;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.types.model.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A variable, or a path of names and literal indexes from one.
 *
 * @param symbol null for a name of the bundle or the library
 */
public record Reference(@Nullable Symbol symbol, String name, List<String> steps, BoundFile file) {
    /** Null if the expression is no reference. */
    public static @Nullable Reference of(Expr expression, BoundFile file) {
        List<String> steps = new ArrayList<>(0);
        Expr at = expression.bare();
        for (String step = step(at); step != null; step = step(at)) {
            steps.add(step);
            at = Objects.requireNonNull(References.object(at)).bare();
        }
        Collections.reverse(steps);
        return at instanceof Expr.Name root ? new Reference(file.symbol(root), root.text(), steps, file) : null;
    }

    /** The key that a member or a literal index selects. A number has a mark, to tell it from a string. */
    private static @Nullable String step(Expr access) {
        String key = References.key(access);
        if (key != null) return key;
        return access instanceof Expr.Index index && index.key() instanceof Expr.Literal literal
                ? Property.specialName(literal.token().name(), String.valueOf(literal.number()))
                : null;
    }

    public boolean matches(Expr expression) {
        return lengthOfPrefix(expression) == steps.size();
    }

    /** How many of this reference's steps the expression has, if it is this reference or the start of it. Otherwise -1. */
    public int lengthOfPrefix(Expr expression) {
        Expr last = expression.bare();
        Expr root = last;
        int length = 0;
        for (Expr object = References.object(root); object != null; object = References.object(root)) {
            if (++length > steps.size()) return -1;
            root = object.bare();
        }
        if (!(root instanceof Expr.Name variable)
                || file.symbol(variable) != symbol
                || (symbol == null && !variable.text().equals(name))) return -1;
        for (int i = length - 1; i >= 0; i--) {
            if (!steps.get(i).equals(step(last))) return -1;
            last = Objects.requireNonNull(References.object(last)).bare();
        }
        return length;
    }
}
