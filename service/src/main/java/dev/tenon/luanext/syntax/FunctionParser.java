package dev.tenon.luanext.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses signatures, functions and arrows. */
final class FunctionParser {
    private final Parser parser;
    private final Cursor in;

    FunctionParser(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.in = cursor;
    }

    Stmt declaration(int start, Stmt.Scope scope) {
        in.expect(Token.FUNCTION);
        Expr.Name name = parser.ambient ? in.memberName() : in.name();
        Expr target = name;
        boolean method = false;
        while (!method && scope != Stmt.Scope.LOCAL && (in.at(Token.DOT) || in.at(Token.COLON))) {
            method = in.at(Token.COLON);
            in.next();
            name = in.memberName();
            target = new Expr.Member(in.id(), target.start(), name.end(), target, name, false);
        }
        Expr.Function function = function(start, name, !parser.ambient);
        return new Stmt.Function(start, in.previousEnd, scope, target, method, function);
    }

    /** A signature and, if wanted, a body. */
    Expr.Function function(int start, Expr.@Nullable Name name, boolean hasBody) {
        int outer = in.context;
        in.context = 0;
        SignatureNode signature = signature(!hasBody);
        Block body = hasBody ? parser.statements.body(start) : null;
        in.context = outer;
        return new Expr.Function(in.id(), start, in.previousEnd, name, signature, body, false);
    }

    SignatureNode signature(boolean bodiless) {
        if (in.plain) return new SignatureNode(List.of(), parameters(false), null, List.of());
        List<TypeParameterNode> typeParameters = parser.types.typeParameters();
        List<ParameterNode> parameters = parameters(bodiless);
        TypeNode result = in.accept(Token.COLON) ? parser.types.result() : null;
        return new SignatureNode(typeParameters, parameters, result, thrown());
    }

    List<TypeNode> thrown() {
        if (!in.acceptInfix("throws")) return List.of();
        List<TypeNode> types = new ArrayList<>(List.of(parser.types.type()));
        while (in.at(Token.COMMA) && !in.lookingAt(this::commaEndsThrown)) {
            in.next();
            types.add(parser.types.type());
        }
        return types;
    }

    /** After a function type, a comma may lead to the next parameter or member instead. */
    private boolean commaEndsThrown() {
        in.next();
        if (!in.accept(Token.NAME))
            return in.at(Token.CLOSE_PAREN) || in.at(Token.CLOSE_BRACE) || in.at(Token.ELLIPSIS);
        return in.at(Token.COLON) || in.at(Token.QUESTION) || (in.at(Token.OPEN_PAREN) && in.isTight());
    }

    List<ParameterNode> parameters(boolean bodiless) {
        return in.list(Token.OPEN_PAREN, Token.CLOSE_PAREN, () -> parameter(bodiless));
    }

    ParameterNode parameter(boolean bodiless) {
        int start = in.start;
        if (in.accept(Token.ELLIPSIS)) {
            if (in.plain && !in.at(Token.CLOSE_PAREN)) throw in.expected("')'");
            Pattern name = in.at(Token.NAME) ? parser.patterns.target() : null;
            TypeNode type = parser.types.annotation();
            return new ParameterNode(start, in.previousEnd, name, false, true, type, null);
        }
        Pattern target =
                bodiless && in.token.isReserved() ? PatternParser.bind(in.memberName()) : parser.patterns.target();
        boolean optional = in.accept(Token.QUESTION);
        if (!optional) in.accept(Token.BANG);
        TypeNode type = parser.types.annotation();
        Expr fallback = !in.plain && in.accept(Token.ASSIGN) ? parser.expressions.expression() : null;
        return new ParameterNode(start, in.previousEnd, target, optional, false, type, fallback);
    }

    /** The arrow function that starts here, if one does. */
    @Nullable
    Expr arrow() {
        int start = in.start;
        SignatureNode signature;
        if (in.at(Token.NAME)) {
            if (in.peek() != Token.FAT_ARROW) return null;
            Pattern name = parser.patterns.target();
            signature = new SignatureNode(
                    List.of(),
                    List.of(new ParameterNode(start, name.end(), name, false, false, null, null)),
                    null,
                    List.of());
        } else if (in.at(Token.LESS) || (in.at(Token.OPEN_PAREN) && in.lookingAt(this::mayOpenParameters))) {
            signature = in.attempt(Cursor.Reading.ARROW, this::arrowHead);
            if (signature == null) return null;
        } else return null;
        in.next();
        Node body = arrowBody();
        if (body instanceof Block block)
            return new Expr.Function(in.id(), start, in.previousEnd, null, signature, block, false);
        Block returning = new Block(
                body.start(), body.end(), List.of(new Stmt.Return(body.start(), body.end(), List.of((Expr) body))));
        return new Expr.Function(in.id(), start, in.previousEnd, null, signature, returning, true);
    }

    /** A cheap test that spares most parentheses an attempt. */
    private boolean mayOpenParameters() {
        in.next();
        if (!in.accept(Token.NAME))
            return in.at(Token.CLOSE_PAREN)
                    || in.at(Token.ELLIPSIS)
                    || in.at(Token.OPEN_BRACE)
                    || in.at(Token.OPEN_BRACKET);
        return switch (in.token) {
            case COMMA, COLON, QUESTION, BANG, ASSIGN, CLOSE_PAREN -> true;
            default -> false;
        };
    }

    private @Nullable SignatureNode arrowHead() {
        List<TypeParameterNode> typeParameters = parser.types.typeParameters();
        List<ParameterNode> parameters = parameters(false);
        TypeNode result = in.accept(Token.COLON) ? in.in(Cursor.BEFORE_FAT_ARROW, parser.types::result) : null;
        if (in.at(Token.FAT_ARROW)) return new SignatureNode(typeParameters, parameters, result, List.of());
        in.note(in.expected("'=>'"));
        return null;
    }

    /** What follows {@code =>}: a block if it reads as one, and otherwise an expression. */
    Node arrowBody() {
        Block block = in.at(Token.OPEN_BRACE) ? in.attempt(Cursor.Reading.BLOCK, this::blockUnlessTable) : null;
        return block != null ? block : parser.expressions.expression();
    }

    /** {@code { x = 1, y = 2 }} also reads as one assignment with a spare value, which nobody means. */
    private @Nullable Block blockUnlessTable() {
        Block block = parser.statements.braces();
        boolean table = block.statements().size() == 1
                && block.statements().get(0) instanceof Stmt.Assign assign
                && assign.targets().size() == 1
                && assign.values().size() > 1
                && assign.values().get(1) instanceof Expr.Assign;
        return table ? null : block;
    }
}
