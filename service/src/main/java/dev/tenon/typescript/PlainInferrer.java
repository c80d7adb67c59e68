package dev.tenon.typescript;

import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.declared.Inferrer;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.Optional;

/** Types only literals and names. */
final class PlainInferrer implements Inferrer {
    private final Declared declared;

    PlainInferrer(Declared declared) {
        this.declared = declared;
    }

    @Override
    public Type variable(VariableLike declaration) {
        Expression value = declaration.initializer();
        if (value == null)
            return declaration.node().has(Modifiers.REST)
                    ? declared.ops.tuples.array(declared.types.any)
                    : declared.types.any;
        boolean constant = declaration.node().has(Modifiers.READONLY)
                || (declaration instanceof VariableDeclaration variable
                        && variable.variableKind().isConstant());
        return constant ? expression(value) : declared.ops.widening.literals(expression(value));
    }

    @Override
    public Type result(FunctionLike function) {
        return declared.types.error;
    }

    @Override
    public Optional<TypePredicate> predicate(FunctionLike function) {
        return Optional.empty();
    }

    @Override
    public Type expression(Expression expression) {
        return Nodes.isEntityName(expression)
                ? reference(expression)
                : declared.types.fresh(declared.nodes.literal(expression));
    }

    @Override
    public Type reference(Node name) {
        return declared.entities.of(name);
    }
}
