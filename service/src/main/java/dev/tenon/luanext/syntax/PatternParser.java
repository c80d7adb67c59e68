package dev.tenon.luanext.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses patterns, and the match expression. */
final class PatternParser {
    private final Parser parser;
    private final Cursor in;

    PatternParser(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.in = cursor;
    }

    static Pattern bind(Expr.Name name) {
        return new Pattern.Bind(name.start(), name.end(), name, null);
    }

    /** What a declaration or a parameter binds. */
    Pattern target() {
        if (!in.plain && in.at(Token.OPEN_BRACKET)) return entries(Token.OPEN_BRACKET, Token.CLOSE_BRACKET, false);
        if (!in.plain && in.at(Token.OPEN_BRACE)) return entries(Token.OPEN_BRACE, Token.CLOSE_BRACE, false);
        return bind(in.name());
    }

    /** The match that starts at the word {@code match}, or null if that word is a name. */
    @Nullable
    Expr match() {
        int start = in.start;
        Expr subject = in.attempt(Cursor.Reading.SUBJECT, () -> subject(Cursor.BEFORE_BAR));
        if (subject == null) subject = in.attempt(Cursor.Reading.SUBJECT_WITH_BAR, () -> subject(0));
        if (subject == null) return null;
        int outer = in.context;
        in.context = Cursor.IN_ARM;
        List<Expr.Arm> arms = new ArrayList<>();
        if (in.accept(Token.OPEN_BRACE)) {
            while (!in.at(Token.CLOSE_BRACE) && !in.at(Token.EOF)) {
                arms.add(arm(Token.FAT_ARROW));
                if (!in.accept(Token.COMMA)) in.accept(Token.SEMICOLON);
            }
            in.leaveBrackets(Token.CLOSE_BRACE, start, outer);
        } else {
            while (in.accept(Token.BAR)) arms.add(arm(Token.THIN_ARROW));
            in.leaveBrackets(Token.END, start, outer);
        }
        return new Expr.Match(in.id(), start, in.previousEnd, subject, arms);
    }

    private @Nullable Expr subject(int flags) {
        in.next();
        Expr subject = in.in(Cursor.IN_HEAD | Cursor.IN_GUARD | flags, parser.expressions::expression);
        boolean armFollows = (in.at(Token.OPEN_BRACE) || in.at(Token.BAR))
                && in.lookingAt(() -> {
                    boolean braced = in.at(Token.OPEN_BRACE);
                    in.next();
                    if (braced && in.at(Token.CLOSE_BRACE)) return true;
                    pattern(true);
                    return atGuard() || in.at(braced ? Token.FAT_ARROW : Token.THIN_ARROW);
                });
        return armFollows ? subject : null;
    }

    /** Whether the {@code |} here starts an arm, on the line of the one before. */
    boolean atArmWithBar() {
        return in.lookingAt(() -> {
            in.next();
            pattern(true);
            return in.at("when") || in.at(Token.THIN_ARROW);
        });
    }

    private boolean atGuard() {
        return in.at("when") || in.at(Token.IF);
    }

    private Expr.Arm arm(Token arrow) {
        Pattern pattern = pattern(true);
        Expr guard = null;
        if (atGuard()) {
            in.next();
            guard = in.in(Cursor.IN_GUARD, parser.expressions::expression);
        }
        int opener = in.start;
        in.expect(arrow);
        if (arrow == Token.FAT_ARROW) return new Expr.Arm(pattern, guard, parser.functions.arrowBody());
        return new Expr.Arm(
                pattern, guard, in.startsLine ? parser.statements.blockToEnd(opener) : parser.expressions.expression());
    }

    private Pattern pattern(boolean inMatch) {
        in.descend();
        Pattern pattern = alternative(inMatch);
        if (in.at(Token.BAR)) {
            List<Pattern> alternatives = new ArrayList<>(List.of(pattern));
            while (in.accept(Token.BAR)) alternatives.add(alternative(inMatch));
            pattern = new Pattern.Either(pattern.start(), in.previousEnd, alternatives);
        }
        in.ascend();
        return pattern;
    }

    private Pattern alternative(boolean inMatch) {
        int start = in.start;
        if (in.at(Token.OPEN_BRACKET)) return entries(Token.OPEN_BRACKET, Token.CLOSE_BRACKET, inMatch);
        if (in.at(Token.OPEN_BRACE)) return entries(Token.OPEN_BRACE, Token.CLOSE_BRACE, inMatch);
        if (in.at(Token.BACKTICK)) return template();
        if (in.atLiteral() || (in.at(Token.NAME) && in.peek() == Token.DOT)) {
            Expr value = in.atLiteral() ? in.signedLiteral() : parser.operands.path();
            return new Pattern.Value(start, value.end(), value);
        }
        if (!in.at(Token.NAME)) throw in.expected("a pattern");
        Expr.Name name = in.name();
        TypeNode type = in.at(Token.COLON)
                ? in.in(Cursor.BEFORE_BAR | Cursor.BEFORE_FAT_ARROW, parser.types::annotation)
                : null;
        return type == null && name.text().equals("_")
                ? new Pattern.Wildcard(start, name.end())
                : new Pattern.Bind(start, in.previousEnd, name, type);
    }

    private Pattern template() {
        int start = in.start;
        List<String> texts = new ArrayList<>();
        List<Expr.Name> holes = in.template(texts, in::name);
        for (int i = 1; i < holes.size(); i++) {
            if (texts.get(i).isEmpty())
                in.report(
                        holes.get(i).start(), holes.get(i).end(), "two holes of a pattern need some text between them");
        }
        return new Pattern.Template(start, in.previousEnd, texts, holes);
    }

    private Pattern entries(Token opener, Token closer, boolean inMatch) {
        int start = in.start;
        int outer = in.enterBrackets(opener);
        List<Pattern.Entry> entries = new ArrayList<>();
        Expr.Name rest = null;
        while (!in.at(closer) && rest == null) {
            if (in.accept(Token.ELLIPSIS)) rest = in.name();
            else entries.add(opener == Token.OPEN_BRACKET ? element(inMatch) : property(inMatch));
            if (!in.accept(Token.COMMA)) break;
        }
        if (rest != null && !in.at(closer)) throw in.fail("a rest entry must come last in its pattern");
        in.leaveBrackets(closer, start, outer);
        if (opener == Token.OPEN_BRACE && entries.stream().allMatch(entry -> entry.key() != null))
            return new Pattern.Shape(start, in.previousEnd, entries, rest);
        entries.replaceAll(entry -> new Pattern.Entry(null, false, entry.pattern(), entry.fallback()));
        return new Pattern.Array(start, in.previousEnd, entries, rest);
    }

    private Pattern.Entry element(boolean inMatch) {
        if (in.at(Token.COMMA)) return new Pattern.Entry(null, false, new Pattern.Wildcard(in.start, in.start), null);
        return new Pattern.Entry(null, false, pattern(inMatch), fallback());
    }

    private Pattern.Entry property(boolean inMatch) {
        if (inMatch && (in.atLiteral() || in.at("_"))) return element(true);
        boolean computed = in.accept(Token.OPEN_BRACKET);
        Expr key = computed ? parser.expressions.expression() : in.name();
        if (computed) in.expect(Token.CLOSE_BRACKET);
        if (in.accept(Token.COLON) || (inMatch && in.accept(Token.ASSIGN)))
            return new Pattern.Entry(key, computed, pattern(inMatch), fallback());
        if (computed) throw in.expected("':'");
        return new Pattern.Entry(key, false, bind((Expr.Name) key), fallback());
    }

    private @Nullable Expr fallback() {
        return in.accept(Token.ASSIGN) ? parser.expressions.expression() : null;
    }
}
