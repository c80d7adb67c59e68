package dev.tenon.typescript.check;

import dev.tenon.types.flow.Values;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.relation.Relation;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Node;
import java.util.Objects;

/** One family of rules of the {@link Typer}, with what all of them need at hand. */
abstract class Part {
    final Typer typer;
    final Declared declared;
    final Program program;
    final Operators ops;
    final Types types;
    final Relation relation;
    final Values values;

    Part(Typer typer) {
        this.typer = typer;
        this.declared = typer.declared;
        this.program = declared.program;
        this.ops = declared.ops;
        this.types = declared.types;
        this.relation = typer.relation;
        this.values = typer.narrowings.values;
    }

    /** Reports an error, and gives the type that stands for one. */
    final Type error(Node at, TsError problem, String message) {
        program.error(at, problem, message);
        return types.error;
    }

    final String quoted(Type type) {
        return typer.explainer.printer.quoted(type);
    }

    final Type check(Expression expression) {
        return typer.expressions.check(expression, 0);
    }

    final boolean strictNulls() {
        return program.has(Flag.STRICT_NULL_CHECKS);
    }

    /** A global class, interface or alias with these arguments; the error type if the library lacks it. */
    final Type global(String name, Type... arguments) {
        return Objects.requireNonNullElse(declared.globalType(name, arguments), types.error);
    }

    /** Whether the type is of these kinds, or fits the primitive that they belong to. */
    final boolean isOfKind(Type type, long kinds, Type primitive) {
        return type.is(kinds) || relation.isAssignable(type, primitive);
    }
}
