package dev.tenon.luanext.outline;

import dev.tenon.luanext.annotation.DocComment;
import dev.tenon.luanext.annotation.DocType;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One place where a variable or a field is given a value.
 *
 * @param target the name, the path, or the key in a constructor
 * @param site the statement or the constructor
 * @param values all those of the site, of which the last may give several
 * @param position which of the site's targets this is
 */
public record Definition(BoundFile file, Expr target, Node site, List<Expr> values, int position, DocComment doc) {
    /** The expression that is written for this target. */
    public @Nullable Expr value() {
        return position < values.size() ? values.get(position) : null;
    }

    /** The class or enum whose table this makes. */
    public Tag.@Nullable Declaration declaration() {
        return position == 0 ? doc.declaration() : null;
    }

    /** What an annotation says that it holds. A loop's variable may be given as a parameter. */
    public @Nullable DocType annotation() {
        boolean isLoop = site instanceof Stmt.GenericFor || site instanceof Stmt.NumericFor;
        Tag.Param parameter = isLoop ? doc.parameter(((Expr.Name) target).text()) : null;
        return parameter != null ? parameter.type() : doc.type(position);
    }

    /** Whether an annotation gives its type, so that its value need not. */
    public boolean isAnnotated() {
        return declaration() != null || annotation() != null || (position == 0 && doc.module() != null);
    }

    /** The last name of its target. */
    public Span span() {
        return file.tree().span(target instanceof Expr.Member member ? member.name() : target);
    }
}
