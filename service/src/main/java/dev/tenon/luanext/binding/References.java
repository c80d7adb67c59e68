package dev.tenon.luanext.binding;

import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Token;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the paths that can be narrowed: a variable, then names and literal indexes. */
public final class References {
    /** A longer path is not narrowed, since each of its links would cost its whole length. */
    private static final int LONGEST_PATH = 64;

    private References() {}

    /** The variable that a path starts from, or null if this is no such path. */
    public static Expr.@Nullable Name root(Expr path) {
        Expr at = path.bare();
        for (int steps = 0;
                steps < LONGEST_PATH
                        && (at instanceof Expr.Member
                                || (at instanceof Expr.Index index && index.key() instanceof Expr.Literal));
                steps++) at = Objects.requireNonNull(object(at)).bare();
        return at instanceof Expr.Name name ? name : null;
    }

    /** What a member or an index is taken from. */
    public static @Nullable Expr object(Expr access) {
        if (access instanceof Expr.Member member) return member.object();
        return access instanceof Expr.Index index ? index.object() : null;
    }

    /** The name in {@code t.name} or {@code t["name"]}. */
    public static @Nullable String key(Expr access) {
        if (access instanceof Expr.Member member) return member.name().text();
        return access instanceof Expr.Index index ? string(index.key()) : null;
    }

    /** The value of a string literal. */
    public static @Nullable String string(Expr expression) {
        return expression.bare() instanceof Expr.Literal literal && literal.token() == Token.STRING
                ? literal.text()
                : null;
    }

    /** Whether this is a call of a function by a plain name. */
    public static boolean calls(Expr.Call call, String name) {
        return call.method() == null
                && call.callee() instanceof Expr.Name callee
                && callee.text().equals(name);
    }
}
