package dev.tenon.typescript.parser;

import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ArrayPattern;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.Decorator;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike.Header;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.ObjectPattern;
import dev.tenon.typescript.syntax.OmittedExpression;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeParameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses what functions share: type parameters, parameters, binding patterns and bodies. */
final class SignatureParser {

    private final Parser p;

    SignatureParser(Parser parser) {
        p = parser;
    }

    /** Enters a function that has these modifiers, and returns the context to put back. */
    int enterFunction(int modifiers) {
        int own = ((modifiers & Modifiers.ASYNC) != 0 ? Cursor.IN_ASYNC : 0)
                | ((modifiers & Modifiers.GENERATOR) != 0 ? Cursor.IN_GENERATOR : 0);
        return p.change(
                own | Cursor.IN_FUNCTION, Cursor.IN_ASYNC | Cursor.IN_GENERATOR | Cursor.IN_DECORATOR | Cursor.NO_IN);
    }

    Header signature(int modifiers) {
        int outer = enterFunction(modifiers);
        List<TypeParameter> typeParameters = typeParameters();
        List<Parameter> parameters = parameters();
        p.context = outer;
        return new Header(typeParameters, parameters, p.eat(Token.COLON) ? p.types.returnType() : null);
    }

    Block body(int modifiers) {
        int outer = enterFunction(modifiers);
        Block body = p.statements.block();
        p.context = outer;
        return body;
    }

    @Nullable
    Block bodyOrSemicolon(int modifiers) {
        if (p.at(Token.OPEN_BRACE) || !p.atStatementEnd()) return body(modifiers);
        p.semicolon();
        return null;
    }

    List<TypeParameter> typeParameters() {
        int start = p.start;
        if (!p.eat(Token.LESS)) return List.of();
        if (p.at(Token.GREATER))
            p.grammarError(start, p.end, TypeError.EMPTY_TYPE_PARAMETERS, "a list of type parameters cannot be empty");
        return p.commaList(Token.GREATER, this::typeParameter);
    }

    private TypeParameter typeParameter() {
        int start = p.start;
        int modifiers = p.declarations.modifiers(true);
        Identifier name = p.name();
        TypeNode constraint = p.eat(Token.EXTENDS) ? p.types.type() : null;
        return p.finish(
                new TypeParameter(name, constraint, p.eat(Token.ASSIGN) ? p.types.type() : null), start, modifiers);
    }

    List<Parameter> parameters() {
        return p.expect(Token.OPEN_PAREN) ? p.commaList(Token.CLOSE_PAREN, this::parameter) : List.of();
    }

    Parameter parameter() {
        int start = p.start;
        List<Decorator> decorators = p.declarations.decorators();
        int modifiers = p.declarations.modifiers(false);
        if (p.at(Token.THIS)) {
            if (start < p.start)
                p.errorAt(
                        start,
                        p.previousEnd,
                        SyntaxError.MODIFIED_THIS_PARAMETER,
                        "a 'this' parameter cannot have modifiers or decorators");
            return p.finish(new Parameter(decorators, p.word(), p.types.annotation(), null), start);
        }
        modifiers |= p.eatAs(Token.ELLIPSIS, Modifiers.REST);
        Node name = nameOrPattern();
        modifiers |= p.eatAs(Token.QUESTION, Modifiers.OPTIONAL);
        Parameter parameter =
                p.finish(new Parameter(decorators, name, p.types.annotation(), initializer()), start, modifiers);
        if (!p.in(Cursor.AMBIENT)) refuseCommaAfterRest(parameter, Token.CLOSE_PAREN);
        return parameter;
    }

    private void refuseCommaAfterRest(Node element, Token close) {
        if (element.has(Modifiers.REST) && p.at(Token.COMMA) && p.peek() == close)
            p.grammarError(p.start, p.end, ExpressionError.COMMA_AFTER_REST, "a comma cannot follow a rest element");
    }

    @Nullable
    Expression initializer() {
        return p.eat(Token.ASSIGN) ? p.expressions.assignment() : null;
    }

    Node nameOrPattern() {
        boolean isObject = p.at(Token.OPEN_BRACE);
        if (!isObject && !p.at(Token.OPEN_BRACKET)) return p.bindingName();
        int start = p.start;
        p.next();
        p.enter();
        int outer = p.change(0, Cursor.NO_IN);
        BindingPattern pattern = isObject
                ? new ObjectPattern(p.commaList(Token.CLOSE_BRACE, this::objectElement))
                : new ArrayPattern(p.commaList(Token.CLOSE_BRACKET, this::arrayElement));
        p.context = outer;
        p.leave();
        return p.finish(pattern, start);
    }

    private BindingElement objectElement() {
        int start = p.start;
        int modifiers = p.eatAs(Token.ELLIPSIS, Modifiers.REST);
        boolean mayBeShorthand = p.token.isBindingName();
        Node name = p.members.name();
        Node property = null;
        if (!mayBeShorthand || p.at(Token.COLON)) {
            p.expect(Token.COLON);
            property = name;
            name = nameOrPattern();
        }
        BindingElement element = p.finish(new BindingElement(property, name, initializer()), start, modifiers);
        refuseCommaAfterRest(element, Token.CLOSE_BRACE);
        return element;
    }

    private Node arrayElement() {
        int start = p.start;
        if (p.at(Token.COMMA)) return p.finish(new OmittedExpression(), start);
        int modifiers = p.eatAs(Token.ELLIPSIS, Modifiers.REST);
        BindingElement element = p.finish(new BindingElement(null, nameOrPattern(), initializer()), start, modifiers);
        refuseCommaAfterRest(element, Token.CLOSE_BRACKET);
        return element;
    }
}
