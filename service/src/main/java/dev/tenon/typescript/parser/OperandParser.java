package dev.tenon.typescript.parser;

import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.BigIntLiteral;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.BooleanLiteral;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionExpression;
import dev.tenon.typescript.syntax.FunctionLike.Header;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportCall;
import dev.tenon.typescript.syntax.InstantiationExpression;
import dev.tenon.typescript.syntax.MetaProperty;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.NewExpression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NonNullExpression;
import dev.tenon.typescript.syntax.NullLiteral;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.OmittedExpression;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.RegexLiteral;
import dev.tenon.typescript.syntax.SpreadElement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.TaggedTemplate;
import dev.tenon.typescript.syntax.TemplateExpression;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses literals and names, and the accesses and calls that follow them. */
final class OperandParser {
    private final Parser p;

    OperandParser(Parser parser) {
        p = parser;
    }

    Expression operand() {
        int start = p.start;
        return suffixes(start, primary(), true);
    }

    private Expression primary() {
        int start = p.start;
        return switch (p.token) {
            case IDENTIFIER -> p.word();
            case STRING_LITERAL, NUMBER_LITERAL, BIGINT_LITERAL, TRUE, FALSE, TEMPLATE_END -> literal();
            case THIS -> p.consume(new ThisExpression());
            case NULL -> p.consume(new NullLiteral());
            case SUPER -> superExpression();
            case PRIVATE_NAME -> p.consume(new PrivateName(p.value));
            case TEMPLATE_PART -> template(false);
            case SLASH, SLASH_ASSIGN -> {
                p.rescanRegex();
                yield p.consume(new RegexLiteral());
            }
            case OPEN_PAREN -> {
                p.next();
                yield p.finish(new ParenthesizedExpression(p.expressions.enclosed(Token.CLOSE_PAREN)), start);
            }
            case OPEN_BRACKET -> p.finish(new ArrayLiteral(bracketed(Token.CLOSE_BRACKET, this::arrayElement)), start);
            case OPEN_BRACE ->
                p.finish(new ObjectLiteral(bracketed(Token.CLOSE_BRACE, p.members::objectMember)), start);
            case FUNCTION -> function();
            case ASYNC -> p.nextOnLineIs(Token.FUNCTION) ? function() : p.word();
            case CLASS, AT -> p.declarations.classExpression();
            case NEW -> newExpression();
            case IMPORT -> importExpression();
            default -> p.atName() ? p.word() : p.missingName("an expression", SyntaxError.EXPRESSION_EXPECTED);
        };
    }

    /** The current token, which is a string, number, bigint or boolean. */
    Expression literal() {
        if (p.at(Token.TEMPLATE_END)) p.rescanTemplate(false);
        return p.consume(
                switch (p.token) {
                    case NUMBER_LITERAL ->
                        new NumberLiteral(
                                p.value.length() == 1 ? p.value.charAt(0) - '0' : Double.parseDouble(p.value), p.value);
                    case BIGINT_LITERAL -> new BigIntLiteral(p.value);
                    case TRUE, FALSE -> new BooleanLiteral(p.at(Token.TRUE));
                    default -> new StringLiteral(p.value);
                });
    }

    private <T extends Node> List<T> bracketed(Token close, Supplier<T> element) {
        p.next();
        int outer = p.change(0, Cursor.NO_IN | Cursor.IN_DECORATOR);
        List<T> elements = p.commaList(close, element);
        p.context = outer;
        return elements;
    }

    private Expression arrayElement() {
        return p.at(Token.COMMA) ? p.finish(new OmittedExpression(), p.start) : argument();
    }

    private Expression argument() {
        int start = p.start;
        return p.eat(Token.ELLIPSIS)
                ? p.finish(new SpreadElement(p.expressions.assignment()), start)
                : p.expressions.assignment();
    }

    private List<Expression> arguments() {
        return bracketed(Token.CLOSE_PAREN, this::argument);
    }

    private Expression superExpression() {
        Expression parent = p.consume(new SuperExpression());
        if (!p.at(Token.OPEN_PAREN) && !p.at(Token.DOT) && !p.at(Token.OPEN_BRACKET))
            p.expected("arguments or a member after 'super'", SyntaxError.BARE_SUPER);
        return parent;
    }

    private TemplateExpression template(boolean isTagged) {
        int start = p.start;
        int list = p.openList();
        int outer = p.change(0, Cursor.NO_IN | Cursor.IN_DECORATOR);
        List<String> texts = templateTexts(isTagged, p.expressions::expression);
        p.context = outer;
        return p.finish(new TemplateExpression(texts, p.closeList(list)), start);
    }

    /** Parses a template, and adds its substitutions to the open list. */
    List<String> templateTexts(boolean isTagged, Supplier<Node> substitution) {
        List<String> texts = new ArrayList<>();
        while (true) {
            p.rescanTemplate(isTagged);
            texts.add(p.value);
            if (p.eat(Token.TEMPLATE_END)) break;
            p.next();
            p.add(substitution.get());
            if (!p.at(Token.CLOSE_BRACE)) {
                p.expect(Token.CLOSE_BRACE);
                texts.add("");
                break;
            }
        }
        return List.copyOf(texts);
    }

    private Expression function() {
        int start = p.start;
        int modifiers = p.eatAs(Token.ASYNC, Modifiers.ASYNC);
        p.next();
        modifiers |= p.eatAs(Token.STAR, Modifiers.GENERATOR);
        Identifier name = p.token.isBindingName() ? p.word() : null;
        Header signature = p.signatures.signature(modifiers);
        Block body = p.signatures.body(modifiers);
        return p.finish(new FunctionExpression(name, signature, body), start, modifiers);
    }

    private Expression newExpression() {
        int start = p.start;
        p.next();
        if (p.eat(Token.DOT)) return p.finish(new MetaProperty(Token.NEW, p.anyWord()), start);
        p.enter();
        int calleeStart = p.start;
        Expression callee = suffixes(calleeStart, primary(), false);
        p.leave();
        if (p.at(Token.QUESTION_DOT))
            p.errorAt(p.start, p.end, SyntaxError.CHAIN_AFTER_NEW, "'new' cannot take an optional chain");
        List<Expression> arguments = p.at(Token.OPEN_PAREN) ? arguments() : List.of();
        if (callee instanceof InstantiationExpression generic)
            return p.finish(new NewExpression(generic.expression(), generic.typeArguments(), arguments), start);
        return p.finish(new NewExpression(callee, List.of(), arguments), start);
    }

    private Expression importExpression() {
        int start = p.start;
        Token after = p.peek();
        if (after != Token.DOT && after != Token.OPEN_PAREN && after != Token.LESS)
            return p.missingName("an expression", SyntaxError.EXPRESSION_EXPECTED);
        p.next();
        if (p.eat(Token.DOT) && !p.eat(Token.DEFER)) {
            p.usesImportMeta = true;
            return p.finish(new MetaProperty(Token.IMPORT, p.anyWord()), start);
        }
        if (!p.types.arguments().isEmpty())
            p.grammarError(
                    start, p.previousEnd, ModuleError.IMPORT_WITH_TYPE_ARGUMENTS, "'import' takes no type arguments");
        if (!p.at(Token.OPEN_PAREN)) return p.missingName("'('", SyntaxError.TOKEN_EXPECTED);
        List<Expression> arguments = arguments();
        if (!arguments.isEmpty() && arguments.get(0) instanceof StringLiteral module) p.findings.add(module);
        return p.finish(new ImportCall(arguments), start);
    }

    private Expression suffixes(int start, Expression first, boolean allowsCalls) {
        Expression left = first;
        boolean inChain = false;
        while (true) {
            Expression longer = switch (p.token) {
                case DOT -> {
                    p.next();
                    yield property(left, false, inChain);
                }
                case QUESTION_DOT -> allowsCalls ? optionalLink(left) : null;
                case OPEN_BRACKET -> p.in(Cursor.IN_DECORATOR) ? null : element(left, false, inChain);
                case OPEN_PAREN -> allowsCalls ? call(left, inChain) : null;
                case NOT -> p.afterLineBreak ? null : nonNull(left, inChain);
                case TEMPLATE_PART, TEMPLATE_END -> tagged(left, inChain);
                case LESS, SHIFT_LEFT -> {
                    List<TypeNode> typeArguments = p.tree.isJavaScript() ? null : p.speculate(1, this::typeArguments);
                    yield typeArguments == null ? null : new InstantiationExpression(left, typeArguments);
                }
                default -> null;
            };
            if (longer == null) return left;
            left = p.finish(longer, start);
            if (!(left instanceof InstantiationExpression)) inChain = Nodes.isInChain(left);
        }
    }

    private Expression property(Expression object, boolean questionDot, boolean inChain) {
        if (object instanceof InstantiationExpression)
            p.errorAt(
                    object.start(),
                    object.end(),
                    SyntaxError.ACCESS_AFTER_TYPE_ARGUMENTS,
                    "a property access cannot follow type arguments");
        if (!p.at(Token.PRIVATE_NAME)) return new PropertyAccess(object, questionDot, inChain, p.wordAfterDot());
        if (inChain)
            p.errorAt(
                    p.start, p.end, SyntaxError.PRIVATE_NAME_IN_CHAIN, "an optional chain cannot hold a private name");
        return new PropertyAccess(object, questionDot, inChain, p.consume(new PrivateName(p.value)));
    }

    private Expression element(Expression object, boolean questionDot, boolean inChain) {
        p.next();
        return new ElementAccess(object, questionDot, inChain, p.expressions.enclosed(Token.CLOSE_BRACKET));
    }

    private Expression call(Expression callee, boolean inChain) {
        if (callee instanceof InstantiationExpression generic)
            return new CallExpression(generic.expression(), false, inChain, generic.typeArguments(), arguments());
        return new CallExpression(callee, false, inChain, List.of(), arguments());
    }

    private Expression optionalLink(Expression left) {
        p.next();
        if (p.at(Token.OPEN_BRACKET)) return element(left, true, true);
        if (p.token.isTemplate()) return tagged(left, true);
        List<TypeNode> typeArguments = p.types.arguments();
        if (p.at(Token.OPEN_PAREN)) return new CallExpression(left, true, true, typeArguments, arguments());
        if (!typeArguments.isEmpty()) p.expect(Token.OPEN_PAREN);
        return property(left, true, true);
    }

    private Expression nonNull(Expression operand, boolean inChain) {
        p.next();
        boolean goesOn = inChain
                && switch (p.token) {
                    case DOT, OPEN_BRACKET, OPEN_PAREN, NOT -> true;
                    default -> false;
                };
        return new NonNullExpression(operand, goesOn);
    }

    private Expression tagged(Expression tag, boolean inChain) {
        if (inChain)
            p.grammarError(
                    p.start,
                    p.end,
                    ExpressionError.TEMPLATE_IN_CHAIN,
                    "an optional chain cannot hold a tagged template");
        if (tag instanceof InstantiationExpression generic)
            return new TaggedTemplate(generic.expression(), generic.typeArguments(), template(true));
        return new TaggedTemplate(tag, List.of(), template(true));
    }

    /** Null where the angle bracket is a comparison. */
    private @Nullable List<TypeNode> typeArguments() {
        p.rescanLess();
        List<TypeNode> arguments = p.types.argumentsBeforeClose();
        p.rescanGreater();
        if (!p.eat(Token.GREATER)) return null;
        boolean mayFollow = switch (p.token) {
            case OPEN_PAREN, TEMPLATE_PART, TEMPLATE_END -> true;
            case PLUS, MINUS, LESS, GREATER -> false;
            default ->
                p.afterLineBreak
                        || ExpressionParser.isBinaryOperator(p.token)
                        || !ExpressionParser.startsExpression(p.token);
        };
        return mayFollow ? arguments : null;
    }
}
