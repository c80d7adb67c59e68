package dev.tenon.rask.syntax;

import java.util.ArrayList;
import java.util.List;

/** Parses patterns, and the binders of {@code let} and {@code for}. */
final class PatternParser {
    private final Parser parser;
    private final Cursor in;

    PatternParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
    }

    private Pat pattern() {
        return pattern(true);
    }

    /** In the head of a control statement, a brace opens the body and not a list of fields. */
    Pat pattern(boolean braces) {
        int start = in.start();
        List<Pat> choices = in.separated(Token.PIPE, () -> single(braces));
        return choices.size() == 1 ? choices.get(0) : new Pat.Or(choices, start, in.end());
    }

    private Pat single(boolean braces) {
        in.enter();
        int start = in.start();
        Pat pattern;
        if (in.takeName("_")) pattern = new Pat.Wildcard(start, in.end());
        else if (in.take(Token.NONE)) pattern = new Pat.None(start, in.end());
        else if (in.take(Token.LPAREN)) pattern = tuple(in.list(Token.RPAREN, this::pattern), start);
        else if (in.at(Token.NAME)) pattern = named(braces);
        else {
            Expr low = literal();
            Expr high = in.take(Token.RANGE_TO) ? literal() : null;
            pattern = new Pat.Literal(low, high, start, in.end());
        }
        in.leave();
        return pattern;
    }

    private Pat tuple(List<Pat> parts, int start) {
        return parts.size() == 1 ? parts.get(0) : new Pat.Tuple(parts, start, in.end());
    }

    private Expr literal() {
        int start = in.start();
        if (in.at(Token.MINUS) && (in.peek(1) == Token.INT || in.peek(1) == Token.FLOAT)) {
            in.advance();
            return in.at(Token.INT) ? parser.expressions.negativeInteger(start) : parser.expressions.primary();
        }
        return switch (in.kind()) {
            case INT, FLOAT, CHAR, STRING, TRUE, FALSE -> parser.expressions.primary();
            default -> throw in.expected("a pattern");
        };
    }

    private Pat named(boolean braces) {
        TypeExpr.Named name = parser.types.named();
        if (name.isBare()) parser.findings.sawName(name.last().text());
        List<Pat> parts = null;
        List<Pat.Field> fields = null;
        Ident alias = null;
        if (in.take(Token.LPAREN)) parts = in.list(Token.RPAREN, this::pattern);
        else if (braces && in.take(Token.LBRACE)) fields = fields();
        else if (in.take(Token.AS)) alias = in.name();
        return new Pat.Named(name, parts, fields, alias, name.start(), in.end());
    }

    private List<Pat.Field> fields() {
        List<Pat.Field> fields = new ArrayList<>();
        while (in.nextItem()) {
            if (in.take(Token.RANGE)) continue;
            Ident name = in.peek(1) == Token.COLON ? in.word() : in.name();
            fields.add(new Pat.Field(name, in.take(Token.COLON) ? pattern() : binding(name)));
        }
        return fields;
    }

    Pat binder() {
        boolean struct = in.at(Token.NAME) && Ident.isCapitalised(in.value(String.class)) && in.peek(1) == Token.LBRACE;
        return struct ? named(true) : names();
    }

    /** A name, or a tuple of names. */
    Pat names() {
        int start = in.start();
        if (!in.take(Token.LPAREN)) return binding(in.name());
        in.enter();
        Pat tuple = tuple(in.list(Token.RPAREN, this::names), start);
        in.leave();
        return tuple;
    }

    private static Pat binding(Ident name) {
        return name.text().equals("_")
                ? new Pat.Wildcard(name.start(), name.end())
                : new Pat.Binding(name, name.start(), name.end());
    }
}
