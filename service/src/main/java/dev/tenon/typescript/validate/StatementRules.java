package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.types.flow.FlowNode;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Type;
import dev.tenon.types.print.Notation;
import dev.tenon.typescript.check.Typer;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.StatementError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.CaseClause;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ForInStatement;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.IfStatement;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SwitchStatement;
import dev.tenon.typescript.syntax.VariableKind;
import dev.tenon.typescript.syntax.VariableStatement;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rules on loops and switches. */
final class StatementRules {
    private final Context cx;
    private final Typer typer;
    private final boolean allowsUnreachable;
    private @Nullable Node dead;

    StatementRules(Context context) {
        cx = context;
        typer = cx.typer;
        allowsUnreachable = cx.program.has(Flag.ALLOW_UNREACHABLE_CODE);
    }

    /** Reports the first of each run of statements that cannot be reached. */
    void reachability(Node statement) {
        if (allowsUnreachable || !runs(statement)) return;
        if (dead != null
                && dead.tree().equals(statement.tree())
                && Objects.equals(
                        Nodes.enclosing(dead, FunctionLike.class), Nodes.enclosing(statement, FunctionLike.class))
                && dead.start() <= statement.start()
                && statement.end() <= (dead.parent() instanceof IfStatement ? dead : dead.parent()).end()) return;
        if (typer.isReachable(cx.program.fileOf(statement).flowAt(statement))) return;
        dead = statement;
        cx.report.error(Report.firstToken(statement), StatementError.UNREACHABLE_CODE, "this can never run");
    }

    private boolean runs(Node statement) {
        return !statement.isAmbient()
                && switch (statement.kind()) {
                    case FUNCTION_DECLARATION, EMPTY_STATEMENT, BLOCK, IMPORT_DECLARATION, EXPORT_DECLARATION -> false;
                    case VARIABLE_STATEMENT ->
                        ((VariableStatement) statement).variableKind() != VariableKind.VAR
                                || ((VariableStatement) statement)
                                        .declarations().stream().anyMatch(variable -> variable.initializer() != null);
                    case ENUM_DECLARATION ->
                        !statement.has(Modifiers.CONST) || cx.program.has(Flag.PRESERVE_CONST_ENUMS);
                    default -> ModuleRules.emitsCode((Statement) statement);
                };
    }

    void check(ForOfStatement loop) {
        Type iterable = typer.typeOf(loop.expression());
        if (loop.initializer() instanceof Expression target)
            typer.assign(
                    target,
                    typer.iterated(typer.nonNullish(iterable, loop.expression()), loop.expression(), loop.isAwait()));
    }

    void check(ForInStatement loop) {
        Type written = typer.typeOf(loop.expression());
        Type object = written.is(Kinds.NULLISH) && !cx.program.has(Flag.STRICT_NULL_CHECKS)
                ? cx.types.any
                : cx.ops.unions.without(written, Kinds.NULLISH);
        if (loop.initializer() instanceof Expression target
                && !(target instanceof ArrayLiteral || target instanceof ObjectLiteral)) {
            Type variable = typer.typeOf(target);
            if (!cx.fits(typer.keysEnumerated(object), variable))
                cx.report.error(
                        target,
                        TypeError.KEY_TARGET_NOT_STRING,
                        "'for...in' gives strings, but this is " + cx.quoted(variable));
        }
        if (object.is(Kinds.NEVER)
                || !(object.every(part -> part.is(Kinds.ABSTRACT_VALUE)) || cx.fits(object, cx.types.nonPrimitive)))
            cx.report.error(
                    loop.expression(),
                    ExpressionError.KEYS_OF_NON_OBJECT,
                    "'for...in' needs an object, but this is " + cx.quoted(written));
    }

    void check(SwitchStatement statement) {
        Type subject = typer.typeOf(statement.expression());
        List<CaseClause> clauses = statement.clauses();
        for (int i = 0; i < clauses.size(); i++) {
            CaseClause clause = clauses.get(i);
            Expression test = clause.test();
            Type tested = test == null ? subject : typer.typeOf(test);
            if (test != null && !tested.is(Kinds.NULLISH) && !cx.relation.overlap(tested, subject))
                cx.report.add(neverMatches(test, tested, subject));
            if (!cx.program.has(Flag.NO_FALLTHROUGH_CASES_IN_SWITCH) || i == clauses.size() - 1) continue;
            FlowNode<Node> end = cx.program.fileOf(clause).flowAfter(clause);
            if (end != null && typer.isReachable(end))
                cx.report.error(clause, StatementError.FALLTHROUGH, "this case runs on into the next");
        }
    }

    private Diagnostic neverMatches(Expression test, Type tested, Type subject) {
        Diagnostic error = Report.of(
                test,
                ExpressionError.CASE_NEVER_MATCHES,
                "this case never matches, as " + cx.quoted(subject) + " is never " + cx.quoted(tested));
        if (!(test instanceof StringLiteral text) || cx.program.isFull()) return error;
        List<String> choices = Arrays.stream(subject.alternatives())
                .filter(part -> part.is(Kinds.STRING_LITERAL) && ((LiteralType) part).enumeration == null)
                .map(part -> ((LiteralType) part).text())
                .toList();
        String meant = Spelling.nearest(text.value(), choices);
        return error.suggesting(meant == null ? null : Notation.TYPESCRIPT.quote(meant));
    }
}
