package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.StatementError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.BreakStatement;
import dev.tenon.typescript.syntax.Characters;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionExpression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.LabeledStatement;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.ReturnStatement;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.VariableStatement;
import dev.tenon.typescript.syntax.YieldExpression;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What encloses a place inside one function, and so which jumps, returns, awaits and yields may stand there. */
final class Surroundings {
    private final Report report;
    private final @Nullable Surroundings outer;
    private final Map<String, LabeledStatement> labels = new HashMap<>();
    private final Set<String> usedLabels = new HashSet<>();

    /** A function, a static block or a property; null at the top level. */
    final @Nullable Node container;

    int loops;
    int switches;
    boolean inParameters;

    Surroundings(Report report, @Nullable Surroundings outer, @Nullable Node container) {
        this.report = report;
        this.outer = outer;
        this.container = container;
    }

    /** Checks a label and what it stands on, and says whether a jump goes to it. */
    boolean labeled(LabeledStatement statement, Runnable inside) {
        String name = statement.label().text();
        boolean isNew = labels.putIfAbsent(name, statement) == null;
        if (!isNew)
            report.error(
                    statement.label(),
                    StatementError.DUPLICATE_LABEL,
                    "an enclosing statement already has the label '" + name + "'");
        if (statement.body() instanceof Named || statement.body() instanceof VariableStatement)
            report.error(statement.label(), StatementError.LABELLED_DECLARATION, "a declaration cannot have a label");
        inside.run();
        if (isNew) labels.remove(name);
        return !isNew || usedLabels.remove(name);
    }

    void jump(Statement jump, @Nullable Identifier label) {
        boolean breaks = jump instanceof BreakStatement;
        Node target = label == null ? null : labels.get(label.text());
        if (label != null && target != null) {
            usedLabels.add(label.text());
            while (target instanceof LabeledStatement labeled) target = labeled.body();
            if (!breaks && !isLoop(target))
                report.error(
                        jump, StatementError.CONTINUE_TO_NON_LOOP, "'continue' can go only to the label of a loop");
        } else if (label != null) {
            report.error(
                    jump,
                    outer != null
                            ? StatementError.JUMP_ACROSS_FUNCTION
                            : breaks ? StatementError.BREAK_TO_UNKNOWN_LABEL : StatementError.CONTINUE_TO_NON_LOOP,
                    "no enclosing statement " + (outer != null ? "in this function " : "") + "has the label '"
                            + label.text() + "'");
        } else if (loops == 0 && (!breaks || switches == 0)) {
            report.error(
                    jump,
                    outer != null
                            ? StatementError.JUMP_ACROSS_FUNCTION
                            : breaks ? StatementError.BREAK_OUTSIDE_LOOP : StatementError.CONTINUE_OUTSIDE_LOOP,
                    (breaks ? "'break' needs a loop or a switch around it" : "'continue' needs a loop around it")
                            + (outer != null ? ", in the same function" : ""));
        }
    }

    static boolean isLoop(Node node) {
        return switch (node.kind()) {
            case DO_STATEMENT, WHILE_STATEMENT, FOR_STATEMENT, FOR_IN_STATEMENT, FOR_OF_STATEMENT -> true;
            default -> false;
        };
    }

    void readsArguments(Identifier name) {
        Surroundings owner = this;
        while (owner.container instanceof ArrowFunction && owner.outer != null) owner = owner.outer;
        if (owner.container instanceof PropertyDeclaration || owner.container instanceof StaticBlock)
            report.error(name, NameError.ARGUMENTS_IN_FIELD, "a field's value or a static block has no 'arguments'");
    }

    void returns(ReturnStatement statement) {
        if (!(container instanceof FunctionLike))
            report.error(
                    statement,
                    container == null ? StatementError.RETURN_OUTSIDE_FUNCTION : StatementError.RETURN_IN_STATIC_BLOCK,
                    "'return' can stand only in a function");
    }

    /** The errors are those for a function that is not async, and for a script. */
    void awaits(Node node, boolean inModule, TsError notAsync, TsError notModule) {
        Span word = Report.firstToken(node);
        if (container == null) {
            if (Nodes.enclosing(node, ModuleDeclaration.class) != null)
                report.error(word, notAsync, "'await' cannot stand in a namespace");
            else if (!inModule)
                report.add(Report.of(
                                word,
                                notModule,
                                "'await' at the top level needs a module, but this file has no import or export")
                        .withFix(Fix.of(
                                "Add 'export {}'",
                                word.file()
                                        .span(
                                                word.file().text().length(),
                                                word.file().text().length()),
                                "\nexport {};\n")));
        } else if (!container.has(Modifiers.ASYNC)) {
            Diagnostic error = Report.of(
                    word,
                    container instanceof StaticBlock ? StatementError.AWAIT_IN_STATIC_BLOCK : notAsync,
                    "'await' needs an async function around it");
            report.add(withAsyncFix(error, container));
        } else if (inParameters) {
            report.error(word, StatementError.AWAIT_IN_PARAMETER, "a parameter's default value cannot use 'await'");
        }
    }

    private static Diagnostic withAsyncFix(Diagnostic error, Node function) {
        boolean canBeAsync = function instanceof FunctionDeclaration
                || function instanceof FunctionExpression
                || function instanceof ArrowFunction
                || function instanceof MethodDeclaration;
        if (!canBeAsync
                || ((FunctionLike) function).returnType() != null
                || !Nodes.decorators(function).isEmpty()) return error;
        List<Modifiers.Written> modifiers = Modifiers.written(function);
        SourceFile file = function.tree().file();
        int at = modifiers.isEmpty()
                ? function.start()
                : Characters.skipTrivia(
                        file.text(), modifiers.get(modifiers.size() - 1).span().end());
        return error.withFix(Fix.of("Make the function async", file.span(at, at), "async "));
    }

    void yields(YieldExpression expression) {
        if (container == null || !container.has(Modifiers.GENERATOR))
            report.error(
                    Report.firstToken(expression),
                    StatementError.YIELD_OUTSIDE_GENERATOR,
                    "'yield' needs a generator around it");
        else if (inParameters)
            report.error(
                    Report.firstToken(expression),
                    StatementError.YIELD_IN_PARAMETER,
                    "a parameter's default value cannot use 'yield'");
    }
}
