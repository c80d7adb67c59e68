package dev.tenon.luanext.syntax;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What the syntax errors of a file have cost, so that no other error is reported for the same fault. */
public final class Damage {
    private static final Set<String> DECLARING_WORDS =
            Set.of("const", "let", "global", "class", "interface", "enum", "type", "namespace");
    private static final Set<Code> OF_ABSENT_NAMES = Set.of(
            CommonCode.UNKNOWN_NAME,
            CommonCode.UNKNOWN_TYPE,
            CommonCode.UNKNOWN_MEMBER,
            CommonCode.EXCESS_PROPERTY,
            LuaCode.UNKNOWN_DECORATOR,
            LuaCode.IMPLICIT_GLOBAL);

    /** From the start of each spoiled range to its end. None lies in another. */
    private final TreeMap<Integer, Integer> spoiled = new TreeMap<>();

    private final Set<String> words = new HashSet<>();

    /** For a file that has none. */
    Damage() {}

    Damage(Cursor cursor, Block top) {
        List<Node> ranges = new ArrayList<>(cursor.brokenStatements);
        List<Stmt> statements = top.statements();
        // What is indented more than the file's first statement has lost the block that it stood in.
        int margin = statements.isEmpty()
                ? 0
                : cursor.file.position(statements.get(0).start()).column();
        for (Stmt statement : statements)
            if (cursor.file.position(statement.start()).column() > margin) ranges.add(statement);
        for (Stmt.Broken statement : cursor.brokenStatements) words.addAll(statement.words());
        if (cursor.endsTooEarly && !statements.isEmpty()) {
            Stmt open = statements.get(statements.size() - 1);
            ranges.add(open);
            words.addAll(statement(
                            new Lexer(
                                    cursor.text.substring(open.start(), open.end()),
                                    false,
                                    cursor.target,
                                    cursor.budget),
                            open.start(),
                            open.end())
                    .words());
        }
        ranges.sort(Comparator.comparingInt(Node::start).thenComparingInt(range -> -range.end()));
        for (Node range : ranges) {
            if (spoiled.isEmpty() || spoiled.lastEntry().getValue() < range.end())
                spoiled.put(range.start(), range.end());
        }
    }

    /** Guesses from its words what a statement was meant to do. The lexer reads its text alone. */
    static Stmt.Broken statement(Lexer in, int start, int end) {
        Set<String> words = new HashSet<>();
        Set<String> declared = new HashSet<>();
        boolean mayNarrow = false;
        boolean declares = false;
        in.next();
        for (int count = 0; in.token != Token.EOF; count++, in.next()) {
            if (in.token == Token.NAME) words.add(in.value);
            if (in.token == Token.NAME && declares) declared.add(in.value);
            mayNarrow |= in.token == Token.IF
                    || in.token == Token.WHILE
                    || in.token == Token.UNTIL
                    || in.token == Token.THEN
                    || (in.token == Token.ASSIGN && declared.isEmpty())
                    || (in.token == Token.NAME && in.value.startsWith("assert"));
            boolean isKeyword = in.token == Token.LOCAL
                    || in.token == Token.FUNCTION
                    || (in.token == Token.NAME && DECLARING_WORDS.contains(in.value));
            declares = (count < 3 && isKeyword)
                    || (declares && (in.token == Token.COMMA || (in.token == Token.NAME && !in.startsLine)));
        }
        return new Stmt.Broken(start, end, words, declared, mayNarrow);
    }

    /** Whether a part of a node's text did not parse. */
    public boolean liesIn(Node node) {
        Integer next = spoiled.ceilingKey(node.start());
        return next != null && next < node.end();
    }

    /** Whether a diagnostic is in a spoiled statement, or misses a name that one may have declared. */
    public boolean explains(Diagnostic found) {
        if (spoiled.isEmpty() || found.isIncomplete()) return false;
        Map.Entry<Integer, Integer> around = spoiled.floorEntry(found.span().start());
        if (around != null && found.span().start() < around.getValue()) return true;
        return OF_ABSENT_NAMES.contains(found.code())
                && words.contains(found.span().text().split("\\.", -1)[0]);
    }
}
