package dev.tenon.typescript.parser;

import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BooleanLiteral;
import dev.tenon.typescript.syntax.Characters;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.JsxChild;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.SpreadAssignment;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses JSX. The last token of a tag or of braces is left for the caller, who knows whether text follows it. */
final class JsxParser {
    private final Parser p;

    JsxParser(Parser parser) {
        p = parser;
    }

    /** An element where an expression stands. Others right after it are parsed too, for the error's sake. */
    Expression expression() {
        p.usesJsx = true;
        int start = p.start;
        Expression first = element(List.of(), p::next);
        if (!p.at(Token.LESS) || p.following() == '/' || !p.lookAhead(this::startsSibling)) return first;
        p.errorAt(
                start,
                first.end(),
                SyntaxError.ADJACENT_ELEMENTS,
                "elements that stand side by side need one around them, such as <>…</>");
        int comma = p.start;
        return p.finish(new BinaryExpression(first, Token.COMMA, comma, p.chained(this::expression)), start);
    }

    private boolean startsSibling() {
        p.next();
        return p.token.isWord() || p.at(Token.GREATER);
    }

    /**
     * @param around the names of the open tags around it, outermost first
     * @param advance takes its last token
     */
    private JsxElement element(List<String> around, Runnable advance) {
        p.enter();
        int start = p.start;
        p.next();
        Expression tag = p.at(Token.GREATER) ? p.finish(new StringLiteral(""), start) : tag();
        List<TypeNode> typeArguments = p.tree.isJavaScript() ? List.of() : p.types.arguments();
        int propsStart = p.previousEnd;
        List<Member> attributes = attributes();
        List<JsxChild> children = List.of();
        boolean hasContent = p.at(Token.GREATER);
        String name = nameOf(tag);
        if (hasContent) {
            p.nextJsxChild();
            children = children(around.isEmpty() ? List.of(name) : List.of(around.get(around.size() - 1), name));
        }
        JsxProps props = p.finish(new JsxProps(attributes, children), propsStart);
        Expression closing = null;
        if (hasContent && (!p.at(Token.LESS) || closesOuter(name, around))) {
            p.errorAt(
                    start,
                    tag.end(),
                    name.isEmpty() ? SyntaxError.UNCLOSED_FRAGMENT : SyntaxError.UNCLOSED_ELEMENT,
                    "'<" + name + ">' has no closing tag");
        } else {
            if (hasContent) closing = closingTag(name);
            else p.expect(Token.SLASH);
            if (p.at(Token.GREATER)) advance.run();
            else p.expect(Token.GREATER);
        }
        p.leave();
        return p.finish(new JsxElement(tag, typeArguments, props, closing), start);
    }

    private static String nameOf(Expression tag) {
        if (tag instanceof PropertyAccess access) return nameOf(access.expression()) + "." + access.nameText();
        return tag instanceof ThisExpression ? "this" : Objects.requireNonNull(Nodes.nameText(tag));
    }

    private boolean closesOuter(String name, List<String> around) {
        if (around.isEmpty() || around.get(around.size() - 1).equals(name)) return false;
        String text = p.tree.file().text();
        String outer = around.get(around.size() - 1);
        int at = Characters.skipTrivia(text, p.end + 1);
        return text.startsWith(outer, at) && text.startsWith(">", Characters.skipTrivia(text, at + outer.length()));
    }

    private @Nullable Expression closingTag(String opened) {
        int start = p.start;
        p.next();
        p.expect(Token.SLASH);
        Expression tag = p.at(Token.GREATER) ? null : tag();
        if (!opened.equals(tag == null ? "" : nameOf(tag)))
            p.errorAt(
                    tag == null ? start : tag.start(),
                    p.previousEnd,
                    opened.isEmpty() ? SyntaxError.FRAGMENT_CLOSED_BY_TAG : SyntaxError.WRONG_CLOSING_TAG,
                    "expected '</" + opened + ">'");
        return tag;
    }

    private Expression tag() {
        int start = p.start;
        String name = name();
        boolean isIntrinsic = name.contains("-")
                || name.contains(":")
                || (!name.isEmpty() && name.charAt(0) >= 'a' && name.charAt(0) <= 'z');

        if (isIntrinsic && !p.at(Token.DOT) && !name.equals("this")) return p.finish(new StringLiteral(name), start);
        Expression tag = p.finish(name.equals("this") ? new ThisExpression() : new Identifier(name), start);
        while (p.eat(Token.DOT)) {
            p.budget.spend(p.previousEnd - start);
            tag = p.finish(new PropertyAccess(tag, false, false, p.anyWord()), start);
        }
        return tag;
    }

    /** It may hold hyphens, and one colon. */
    private String name() {
        String first = part();
        return p.eat(Token.COLON) ? first + ":" + part() : first;
    }

    private String part() {
        if (!p.token.isWord()) {
            p.expected("a name", SyntaxError.NAME_EXPECTED);
            return "";
        }
        p.rescanJsxName();
        String text = p.value;
        p.next();
        return text;
    }

    private List<Member> attributes() {
        int list = p.openList();
        while (p.token.isWord() || p.at(Token.OPEN_BRACE)) p.add(p.token.isWord() ? attribute() : spread());
        if (!p.at(Token.GREATER) && !p.at(Token.SLASH))
            p.expected("an attribute, '>' or '/>'", SyntaxError.NAME_EXPECTED);
        return p.closeList(list);
    }

    private Member spread() {
        int start = p.start;
        p.next();
        p.expect(Token.ELLIPSIS);
        return p.finish(new SpreadAssignment(p.expressions.enclosed(Token.CLOSE_BRACE)), start);
    }

    private Member attribute() {
        int start = p.start;
        Identifier name = p.finish(new Identifier(name()), start);
        if (!p.at(Token.ASSIGN))
            return p.finish(new PropertyAssignment(name, p.finish(new BooleanLiteral(true), p.previousEnd)), start);
        p.nextJsxValue();
        Expression value = switch (p.token) {
            case STRING_LITERAL -> p.operands.literal();
            case LESS -> element(List.of(), p::next);
            case OPEN_BRACE -> attributeValue();
            default -> p.missingName("a string, an element or '{'", SyntaxError.ATTRIBUTE_VALUE_EXPECTED);
        };
        return p.finish(new PropertyAssignment(name, value), start);
    }

    private Expression attributeValue() {
        int start = p.start;
        p.next();
        if (!p.eat(Token.CLOSE_BRACE)) return withoutComma(p.expressions.enclosed(Token.CLOSE_BRACE));
        p.grammarError(start, p.previousEnd, ExpressionError.EMPTY_ATTRIBUTE_BRACES, "these braces need a value");
        return p.finish(new Identifier(""), start);
    }

    private Expression withoutComma(Expression value) {
        if (value instanceof BinaryExpression pair && pair.operator() == Token.COMMA)
            p.grammarError(
                    value.start(),
                    value.end(),
                    ExpressionError.COMMA_IN_JSX_BRACES,
                    "braces in JSX hold one value; for several, write an array");
        return value;
    }

    /** Up to a closing tag, or the end of the file. */
    private List<JsxChild> children(List<String> open) {
        int list = p.openList();
        while (!p.at(Token.END_OF_FILE) && !(p.at(Token.LESS) && p.following() == '/')) {
            int start = p.start;
            if (p.at(Token.LESS)) {
                p.add(p.finish(new JsxChild(element(open, p::nextJsxChild)), start));
            } else if (p.at(Token.OPEN_BRACE)) {
                braced();
            } else if (p.at(Token.JSX_TEXT)) {
                String text = p.tree.file().text().substring(start, p.end);
                p.nextJsxChild();
                if (!text.isBlank())
                    p.add(p.finish(
                            new JsxChild(null),
                            start + text.length() - text.stripLeading().length()));
                else if (text.chars().noneMatch(c -> Characters.isLineBreak((char) c)))
                    p.add(p.finish(new JsxChild(null), start));
            } else {
                p.nextJsxChild();
            }
        }
        return p.closeList(list);
    }

    private void braced() {
        int start = p.start;
        p.next();
        int modifiers = p.eatAs(Token.ELLIPSIS, Modifiers.REST);
        int outer = p.change(0, Cursor.NO_IN | Cursor.IN_DECORATOR);
        Expression value = p.at(Token.CLOSE_BRACE) && modifiers == 0 ? null : withoutComma(p.expressions.expression());
        p.context = outer;
        if (p.at(Token.CLOSE_BRACE)) p.nextJsxChild();
        else p.expect(Token.CLOSE_BRACE);
        if (value != null) p.add(p.finish(new JsxChild(value), start, modifiers));
    }
}
