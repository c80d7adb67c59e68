package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.Span;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.CaseClause;
import dev.tenon.typescript.syntax.Characters;
import dev.tenon.typescript.syntax.ClassExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.TypeParameter;
import java.util.function.Consumer;

/** Where the rules put their errors. */
final class Report {
    private final Consumer<Diagnostic> sink;

    Report(Consumer<Diagnostic> sink) {
        this.sink = sink;
    }

    void add(Diagnostic diagnostic) {
        sink.accept(diagnostic);
    }

    void error(Span span, TsError problem, String message) {
        add(of(span, problem, message));
    }

    void error(Node node, TsError problem, String message) {
        add(of(node, problem, message));
    }

    static Diagnostic of(Span span, TsError problem, String message) {
        return TsError.at(span, problem, message);
    }

    static Diagnostic of(Node node, TsError problem, String message) {
        return of(place(node), problem, message);
    }

    /** A declaration's name, a statement's first word, or else the whole node. */
    static Span place(Node node) {
        if (node instanceof Parameter || node instanceof TypeParameter) return node.span();
        Node shown = Nodes.nameOrSelf(node);
        boolean isLong = shown instanceof Statement
                || shown instanceof ClassExpression
                || shown instanceof ConstructorDeclaration
                || shown instanceof CaseClause;
        return isLong ? firstToken(shown) : shown.span();
    }

    static Span firstToken(Node node) {
        return Characters.tokenAt(node.tree().file(), node.start());
    }

    static Span tokenAfter(Node node) {
        return Characters.tokenAt(node.tree().file(), node.end());
    }

    /** A declaration's name as it is written, in quotes. */
    static String quoted(Node declaration) {
        Node name = declaration instanceof Named named ? named.name() : declaration;
        if (name == null)
            return declaration instanceof ClassLike
                    ? "this class"
                    : declaration instanceof ConstructorDeclaration ? "the constructor" : "this function";
        String text = name instanceof StringLiteral literal
                ? literal.value()
                : name.span().text();
        return "'" + (text.length() > 80 ? text.substring(0, 80) + "…" : text) + "'";
    }
}
