package dev.tenon.typescript.parser;

import dev.tenon.budget.Budget;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.Characters;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.Token;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads one token at a time. The parser asks again where the grammar decides: at a slash, an angle bracket or a brace in a template. */
class Lexer {
    private static final Map<String, Token> KEYWORDS = Arrays.stream(Token.values())
            .filter(word -> word.isWord() && word != Token.IDENTIFIER)
            .collect(Collectors.toUnmodifiableMap(Token::text, word -> word));
    /** Zeros after the text let the scanners look ahead without a bounds test. */
    private static final int PADDING = 8;

    final Findings findings;
    final Budget budget;
    private final String source;
    private final char[] chars;
    private final int length;
    private final LiteralScanner literals;
    private final Comments comments;
    /** Recent words by hash, so that equal names are mostly one string. A collision only costs a copy. */
    private final String[] words;

    private final Token[] wordTokens;
    private final int[] wordStarts;

    Token token = Token.INVALID;
    int start;
    int end;
    int previousEnd;
    boolean afterLineBreak;
    /** In JavaScript, where each doc comment ends, by where it starts. */
    final NavigableMap<Integer, Integer> docComments = new TreeMap<>();

    /** While a part of a doc comment is read, where that part ends. Otherwise 0. */
    int docEnd;

    private final boolean isJavaScript;
    private boolean sawEscape;

    /** The text of a word or literal. */
    String value = "";

    Lexer(SourceFile file, Budget budget) {
        source = file.text();
        this.budget = budget;
        isJavaScript = SyntaxTree.isJavaScriptPath(file.path());
        length = source.length();
        chars = new char[length + PADDING];
        source.getChars(0, length, chars, 0);
        findings = new Findings(file, budget);
        literals = new LiteralScanner(chars, length, findings, budget);
        comments = new Comments(file, findings);
        words = new String[Integer.highestOneBit(Math.min(Math.max(length / 8, 32), 8192))];
        wordTokens = new Token[words.length];
        wordStarts = new int[words.length];
    }

    final void next() {
        budget.spend();
        if (sawEscape) refuseEscapedKeyword();
        previousEnd = end;
        afterLineBreak = false;
        char[] text = chars;
        int at = docEnd == 0 ? end : skipMargins(end);
        if (at == docEnd && docEnd > 0) {
            start = at;
            token = endOfFile();
            return;
        }
        while (true) {
            char c = text[at];
            if (c == ' ') {
                at++;
            } else if (c == '\n') {
                afterLineBreak = true;
                at++;
            } else if (c == '/' && text[at + 1] == '/') {
                at = lineComment(at);
            } else if (c == '/' && text[at + 1] == '*') {
                at = blockComment(at);
            } else if (c > '#' && c < 127) {
                break;
            } else if (Characters.isLineBreak(c) || Characters.isSpace(c)) {
                afterLineBreak |= Characters.isLineBreak(c);
                at++;
            } else if (at == 0 && c == '#' && text[1] == '!') {
                at = lineComment(at);
            } else {
                break;
            }
        }
        start = at;
        char first = text[at];
        token = first > '9' && Characters.isAsciiNamePart(first) ? word(at) : symbol(first, text[at + 1]);
    }

    /** Skips space in a doc comment, with the star that leads each line. */
    private int skipMargins(int from) {
        boolean leadsLine = false;
        int at = from;
        for (; at < docEnd; at++) {
            char c = chars[at];
            if (Characters.isLineBreak(c)) {
                afterLineBreak = true;
                leadsLine = true;
            } else if (c == '*' && leadsLine) {
                leadsLine = false;
            } else if (c == '/' && chars[at + 1] == '/') {
                while (at + 1 < docEnd && !Characters.isLineBreak(chars[at + 1])) at++;
            } else if (!Characters.isSpace(c)) {
                break;
            }
        }
        return Math.min(at, docEnd);
    }

    private int lineComment(int from) {
        int at = from + 2;
        while (at < length && !Characters.isLineBreak(chars[at])) at++;
        comments.line(from, at, previousEnd == 0);
        return at;
    }

    private int blockComment(int from) {
        int lineStart = from;
        for (int at = from + 2; at < length; at++) {
            char c = chars[at];
            if (c != '*' && c > '\r' && c < 0x2028) continue;
            if (c == '*' && chars[at + 1] == '/') {
                comments.block(lineStart, at + 2);
                if (isJavaScript && chars[from + 2] == '*' && at > from + 2) docComments.put(from, at + 2);
                if (previousEnd == 0 && SyntaxTree.allowsJsx(findings.path())) comments.leadingBlock(from, at);
                return at + 2;
            }
            if (Characters.isLineBreak(c)) {
                afterLineBreak = true;
                lineStart = at + 1;
            }
        }
        findings.syntaxError(length, length, SyntaxError.UNCLOSED_COMMENT, "a comment has no closing '*/'");
        return length;
    }

    private Token word(int from) {
        int hash = 0;
        int at = from;
        char c = chars[at];
        do {
            hash = hash * 31 + c;
            c = chars[++at];
        } while (Characters.isAsciiNamePart(c));
        if (c >= 128 || c == '\\') return unusualWord(from, at);
        end = at;
        return share(from, at, hash);
    }

    private Token share(int from, int to, int hash) {
        int slot = (hash ^ (hash >>> 13)) & (words.length - 1);
        String known = words[slot];
        if (known == null || known.length() != to - from || !isRepeat(wordStarts[slot], from, to)) {
            known = source.substring(from, to);
            words[slot] = known;
            wordStarts[slot] = from;
            wordTokens[slot] = KEYWORDS.getOrDefault(known, Token.IDENTIFIER);
        }
        value = known;
        return wordTokens[slot];
    }

    private boolean isRepeat(int earlier, int from, int to) {
        for (int at = from, old = earlier; at < to; at++, old++) if (chars[at] != chars[old]) return false;
        return true;
    }

    /** Goes on with a word that holds an escape or a character outside ASCII. */
    private Token unusualWord(int from, int plainEnd) {
        StringBuilder word = new StringBuilder().append(chars, from, plainEnd - from);
        int at = nameParts(plainEnd, word);
        if (at == from) return stray();
        end = at;
        value = word.toString();
        sawEscape |= isEscaped();
        return KEYWORDS.getOrDefault(value, Token.IDENTIFIER);
    }

    /** Adds the characters that go on with a name, and gives their end. */
    private int nameParts(int from, StringBuilder name) {
        int at = from;
        while (true) {
            int escapeEnd = chars[at] == '\\' && chars[at + 1] == 'u' ? literals.codePointEnd(at) : -1;
            int c = escapeEnd >= 0 ? literals.codePoint(at, escapeEnd) : Character.codePointAt(chars, at);
            if (name.isEmpty() ? !Characters.isNameStart(c) : !Characters.isNamePart(c)) return at;
            name.appendCodePoint(c);
            at = escapeEnd >= 0 ? escapeEnd : at + Character.charCount(c);
        }
    }

    private boolean isEscaped() {
        return end - start != value.length();
    }

    /** A keyword that is taken as a name has become an identifier by now. */
    private void refuseEscapedKeyword() {
        if (token.isWord() && token != Token.IDENTIFIER && isEscaped())
            findings.syntaxError(start, end, SyntaxError.ESCAPE_IN_KEYWORD, "write '" + value + "' without escapes");
    }

    private Token stray() {
        end = start + Character.charCount(Character.codePointAt(chars, start));
        findings.syntaxError(start, end, SyntaxError.STRAY_CHARACTER, "this character cannot stand here");
        return Token.INVALID;
    }

    private Token symbol(char c, char second) {
        end = start + 1;
        return switch (c) {
            case '{' -> Token.OPEN_BRACE;
            case '}' -> Token.CLOSE_BRACE;
            case '(' -> Token.OPEN_PAREN;
            case ')' -> Token.CLOSE_PAREN;
            case '[' -> Token.OPEN_BRACKET;
            case ']' -> Token.CLOSE_BRACKET;
            case ';' -> Token.SEMICOLON;
            case ',' -> Token.COMMA;
            case ':' -> Token.COLON;
            case '@' -> Token.AT;
            case '~' -> Token.TILDE;
            case '>' -> Token.GREATER;
            case '.' ->
                Characters.isDigit(second)
                        ? literal(literals.number(start))
                        : second == '.' && chars[start + 2] == '.' ? spelt(Token.ELLIPSIS) : Token.DOT;
            case '?' ->
                second == '.' && !Characters.isDigit(chars[start + 2])
                        ? spelt(Token.QUESTION_DOT)
                        : take('?') ? orAssign(Token.COALESCE, Token.COALESCE_ASSIGN) : Token.QUESTION;
            case '=' -> take('>') ? Token.ARROW : take('=') ? orAssign(Token.EQUAL, Token.STRICT_EQUAL) : Token.ASSIGN;
            case '!' -> take('=') ? orAssign(Token.NOT_EQUAL, Token.STRICT_NOT_EQUAL) : Token.NOT;
            case '<' ->
                take('<')
                        ? orAssign(Token.SHIFT_LEFT, Token.SHIFT_LEFT_ASSIGN)
                        : orAssign(Token.LESS, Token.LESS_EQUAL);
            case '+' -> take('+') ? Token.INCREMENT : orAssign(Token.PLUS, Token.PLUS_ASSIGN);
            case '-' -> take('-') ? Token.DECREMENT : orAssign(Token.MINUS, Token.MINUS_ASSIGN);
            case '*' -> take('*') ? orAssign(Token.POWER, Token.POWER_ASSIGN) : orAssign(Token.STAR, Token.STAR_ASSIGN);
            case '&' ->
                take('&') ? orAssign(Token.AND, Token.AND_ASSIGN) : orAssign(Token.AMPERSAND, Token.AMPERSAND_ASSIGN);
            case '|' -> take('|') ? orAssign(Token.OR, Token.OR_ASSIGN) : orAssign(Token.BAR, Token.BAR_ASSIGN);
            case '/' -> orAssign(Token.SLASH, Token.SLASH_ASSIGN);
            case '%' -> orAssign(Token.PERCENT, Token.PERCENT_ASSIGN);
            case '^' -> orAssign(Token.CARET, Token.CARET_ASSIGN);
            case '"', '\'' -> string(c);
            case '`' -> literal(literals.template(start, false));
            case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> literal(literals.number(start));
            case '$' -> word(start);
            case '#' -> privateName();
            default -> start < length ? unusualWord(start, start) : endOfFile();
        };
    }

    private Token endOfFile() {
        end = start;
        return Token.END_OF_FILE;
    }

    private Token privateName() {
        if (!Characters.isNameStart(Character.codePointAt(chars, end)) && chars[end] != '\\') return stray();
        word(start);
        return Token.PRIVATE_NAME;
    }

    private boolean take(char c) {
        if (chars[end] != c) return false;
        end++;
        return true;
    }

    private Token orAssign(Token plain, Token withEquals) {
        return take('=') ? withEquals : plain;
    }

    private Token spelt(Token symbol) {
        end = start + symbol.text().length();
        return symbol;
    }

    private Token literal(int literalEnd) {
        end = literalEnd;
        value = literals.value;
        return literals.token;
    }

    private Token string(char quote) {
        int hash = 0;
        int at = start + 1;
        for (char c = chars[at]; c != quote; c = chars[++at]) {
            if (c == '\\' || c < ' ') {
                literal(literals.string(start));
                return Token.STRING_LITERAL;
            }
            hash = hash * 31 + c;
        }
        share(start + 1, at, hash);
        end = at + 1;
        return Token.STRING_LITERAL;
    }

    /** The character just after the token. */
    final char following() {
        return chars[end];
    }

    /** Joins a {@code >} with what follows it, where an operator may stand. */
    final void rescanGreater() {
        if (token != Token.GREATER) return;
        if (!take('>')) token = orAssign(Token.GREATER, Token.GREATER_EQUAL);
        else if (!take('>')) token = orAssign(Token.SHIFT_RIGHT, Token.SHIFT_RIGHT_ASSIGN);
        else token = orAssign(Token.SHIFT_RIGHT_UNSIGNED, Token.SHIFT_RIGHT_UNSIGNED_ASSIGN);
    }

    /** Splits a {@code <<}, where type arguments may stand. */
    final void rescanLess() {
        if (token == Token.SHIFT_LEFT) token = spelt(Token.LESS);
    }

    /** Takes the token, and reads what follows it between the tags of an element: text, a brace or an angle bracket. */
    final void nextJsxChild() {
        budget.spend();
        previousEnd = end;
        start = end;
        while (end < length && chars[end] != '<' && chars[end] != '{') {
            char c = chars[end++];
            if (c == '>' || c == '}')
                findings.syntaxError(
                        end - 1,
                        end,
                        c == '>' ? SyntaxError.ANGLE_IN_JSX_TEXT : SyntaxError.BRACE_IN_JSX_TEXT,
                        "'" + c + "' cannot stand in an element's text; write {'" + c + "'}");
        }
        if (end > start) token = Token.JSX_TEXT;
        else token = end == length ? Token.END_OF_FILE : spelt(chars[end] == '<' ? Token.LESS : Token.OPEN_BRACE);
    }

    /** Takes an attribute's equals sign. A string after it has no escapes, and may span lines. */
    final void nextJsxValue() {
        int open = Characters.skipTrivia(source, end);
        int close = chars[open] == '"' || chars[open] == '\'' ? source.indexOf(chars[open], open + 1) : -1;
        if (close < 0) {
            next();
            return;
        }
        previousEnd = end;
        start = open;
        end = close + 1;
        token = Token.STRING_LITERAL;
        value = source.substring(open + 1, close);
    }

    /** Lets a word go on over hyphens, as the names of tags and attributes do. */
    final void rescanJsxName() {
        token = Token.IDENTIFIER;
        if (chars[end] == '-') {
            StringBuilder name = new StringBuilder(value);
            while (chars[end] == '-') end = nameParts(end + 1, name.append('-'));
            value = name.toString();
        }
        if (isEscaped())
            findings.syntaxError(
                    start,
                    end,
                    SyntaxError.ESCAPE_IN_JSX_NAME,
                    "a name in JSX cannot hold an escape; write the character");
    }

    final void rescanRegex() {
        end = literals.regex(start);
        token = Token.REGEX_LITERAL;
    }

    final void rescanTemplate(boolean isTagged) {
        token = literal(literals.template(start, !isTagged));
    }
}
