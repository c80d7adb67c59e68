package dev.tenon.luanext.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member of a class, an interface, an enum or an object type.
 *
 * @param name for an operator its symbol, and for a signature its opening bracket
 * @param key the key type of an index signature
 * @param value the initializer of a field, or the value of an enum's constant
 * @param arguments those of an enum's constant, if it has parentheses
 */
public record Member(
        int start,
        int end,
        Kind kind,
        List<Decorator> decorators,
        Modifiers modifiers,
        Expr.Name name,
        @Nullable TypeNode key,
        @Nullable TypeNode type,
        @Nullable Expr value,
        Expr.@Nullable Function function,
        @Nullable List<Expr> arguments)
        implements Node {
    /** What a member declares. */
    public enum Kind {
        FIELD,
        METHOD,
        CONSTRUCTOR,
        GETTER,
        SETTER,
        OPERATOR,
        INDEX,
        CALL,
        CONSTANT
    }

    public boolean is(Modifiers.Word word) {
        return modifiers.has(word);
    }

    public boolean hasDecorator(String decorator) {
        return !decorators.isEmpty()
                && decorators.stream().anyMatch(each -> each.name().equals(decorator));
    }
}
