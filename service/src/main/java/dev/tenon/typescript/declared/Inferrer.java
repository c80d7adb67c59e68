package dev.tenon.typescript.declared;

import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.Optional;

/** What declarations need to know about expressions. Answers are cached, and cycles caught, by the caller. */
public interface Inferrer {
    /**
     * The widened type of a variable, parameter, property or binding element that has no annotation, without the
     * {@code undefined} that a {@code ?} adds. It reports an implicit {@code any}.
     */
    Type variable(VariableLike declaration);

    /** The widened result of a function or getter that has a body and no annotation. */
    Type result(FunctionLike function);

    /** The predicate that such a function's body implies, if any. */
    Optional<TypePredicate> predicate(FunctionLike function);

    /** The type of a computed name, a base class, an exported expression or a value assigned to a function's property. */
    Type expression(Expression expression);

    /** The type of what JavaScript declares by assignment, with no annotation. */
    Type assigned(Symbol member);

    /** The narrowed type of the name after {@code typeof}, an Identifier or QualifiedName, outside ambient code. */
    Type reference(Node name);
}
