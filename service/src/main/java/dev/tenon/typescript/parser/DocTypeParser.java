package dev.tenon.typescript.parser;

import dev.tenon.source.Span;
import dev.tenon.typescript.syntax.ArrayTypeNode;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.FunctionTypeNode;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.KeywordTypeNode;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.UnionTypeNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the types in doc comments. The forms that only they have become the nodes of TypeScript that mean the same. */
final class DocTypeParser {
    /** A type with the marks around it: {@code T=} is optional, and {@code ...T} is repeated. */
    record Marked(TypeNode type, boolean isOptional, boolean isRest) {}

    private final Parser p;

    /** How many tuples are open. In one, a question mark after a type makes the element optional. */
    int tuples;

    DocTypeParser(Parser parser) {
        p = parser;
    }

    /** What does not parse is {@code any}. */
    Marked read(Span text) {
        tuples = 0;
        Marked marked = p.inComment(text.start(), text.end(), this::marked);
        return marked != null ? marked : new Marked(keyword(Token.ANY, text.start(), text.end()), false, false);
    }

    /** The type of what is no parameter. */
    TypeNode type(Span text) {
        Marked marked = read(text);
        if (marked.isRest) return arrayOf(marked.type);
        return marked.isOptional ? or(marked.type, Token.UNDEFINED) : marked.type;
    }

    /** The type of a tag whose braces may be left out. Null if it has none. */
    @Nullable
    TypeNode typeOf(@Nullable DocTag tag) {
        if (tag == null) return null;
        if (tag.type() != null) return type(tag.type());
        if (!tag.is("type", "this", "enum", "extends", "augments", "implements")) return null;
        return p.inComment(tag.body(), tag.end(), () -> withoutProse(p.types.type()));
    }

    /** Passes over the rest of a tag. */
    <T> T withoutProse(T parsed) {
        p.end = p.docEnd;
        p.next();
        return parsed;
    }

    private Marked marked() {
        boolean isRest = p.eat(Token.ELLIPSIS);
        if (p.at(Token.STAR_ASSIGN)) return new Marked(p.consume(new KeywordTypeNode(Token.ANY)), true, isRest);
        TypeNode type = p.types.returnType();
        return new Marked(type, p.eat(Token.ASSIGN), isRest);
    }

    TypeNode keyword(Token word, int from, int to) {
        return p.documented(new KeywordTypeNode(word), from, to, 0);
    }

    TypeNode arrayOf(TypeNode element) {
        return p.documented(new ArrayTypeNode(element), element.start(), element.end(), 0);
    }

    TypeNode or(TypeNode type, Token word) {
        return p.documented(
                new UnionTypeNode(List.of(type, keyword(word, type.end(), type.end()))), type.start(), type.end(), 0);
    }

    /** {@code *}, {@code ?}, {@code ?T}, {@code !T}, {@code function(A): B} or {@code module:a/b}. Null for any other type. */
    @Nullable
    TypeNode primary() {
        int start = p.start;
        if (p.at(Token.STAR)) return p.consume(new KeywordTypeNode(Token.ANY));
        if (p.eat(Token.NOT)) return p.chained(p.types::primary);
        if (p.eat(Token.QUESTION))
            return TypeParser.startsType(p.token) && !p.at(Token.BAR)
                    ? or(p.types.type(), Token.NULL)
                    : keyword(Token.ANY, start, p.previousEnd);
        if (p.at(Token.FUNCTION) && p.peek() == Token.OPEN_PAREN) return function();
        if (!p.at(Token.MODULE) || p.following() != ':') return null;
        while (!p.at(Token.END_OF_FILE) && !p.at(Token.COMMA) && !p.at(Token.CLOSE_BRACE)) p.next();
        return keyword(Token.ANY, start, p.previousEnd);
    }

    /** {@code T!} or {@code T?}, or null if neither mark follows. */
    @Nullable
    TypeNode postfixed(TypeNode type) {
        if (p.eat(Token.NOT)) return type;
        if (!p.at(Token.QUESTION)) return null;
        Token after = p.peek();
        if (TypeParser.startsType(after) || (tuples > 0 && (after == Token.COMMA || after == Token.CLOSE_BRACKET)))
            return null;
        p.next();
        return or(type, Token.NULL);
    }

    private TypeNode function() {
        int start = p.start;
        p.next();
        p.next();
        List<Parameter> parameters = new ArrayList<>();
        TypeNode made = null;
        while (!p.at(Token.CLOSE_PAREN)) {
            int from = p.start;
            Token role = (p.at(Token.NEW) || p.at(Token.THIS)) && p.peek() == Token.COLON ? p.token : null;
            if (role != null) p.next();
            if (role != null) p.next();
            Marked marked = marked();
            Identifier name = p.finish(new Identifier(role == null ? "arg" + parameters.size() : "this"), from);
            int modifiers = marked.isRest ? Modifiers.REST : marked.isOptional ? Modifiers.OPTIONAL : 0;
            if (role == Token.NEW) made = marked.type;
            else
                parameters.add(p.finish(
                        new Parameter(List.of(), name, marked.isRest ? arrayOf(marked.type) : marked.type, null),
                        from,
                        modifiers));
            if (!p.eat(Token.COMMA)) break;
        }
        p.expect(Token.CLOSE_PAREN);
        TypeNode result = p.eat(Token.COLON) ? p.types.returnType() : null;
        return p.finish(
                new FunctionTypeNode(
                        made != null,
                        new FunctionLike.Header(List.of(), List.copyOf(parameters), made != null ? made : result)),
                start);
    }
}
