package dev.tenon.rask.syntax;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses Rask. It holds what the parts of the grammar share, and recovers at the next statement or declaration. */
public final class Parser {
    private static final Set<String> WRAPPER_NAMES = Set.of("Some", "None", "Ok", "Err");

    final SourceFile file;
    final Budget budget;
    final Cursor in;
    final TypeParser types;
    final PatternParser patterns;
    final ExpressionParser expressions;
    final ControlParser control;
    final StatementParser statements;
    final Findings findings;

    /** What is learnt on the way through one file, its strings' holes included. */
    static final class Findings {
        final List<Diagnostic> problems = new ArrayList<>();
        final Set<String> wrapperNames = new HashSet<>();
        boolean mut;
        boolean older;

        void sawName(String name) {
            if (name.length() <= "Some".length() && WRAPPER_NAMES.contains(name)) wrapperNames.add(name);
        }

        /** One error at a place is enough: those that follow it there are its echoes. */
        void report(SyntaxError error) {
            Diagnostic found = error.diagnostic();
            if (problems.isEmpty()
                    || problems.get(problems.size() - 1).span().start()
                            < found.span().start()) problems.add(found);
        }
    }

    /** A piece of syntax parsed on its own. It is null if there are problems. */
    public record Fragment<T>(@Nullable T syntax, List<Diagnostic> problems) {}

    Parser(SourceFile file, Cursor in, Budget budget, Findings findings) {
        this.file = file;
        this.in = in;
        this.budget = budget;
        this.findings = findings;
        this.types = new TypeParser(in, findings);
        this.patterns = new PatternParser(this, in);
        this.expressions = new ExpressionParser(this, in);
        this.control = new ControlParser(this, in);
        this.statements = new StatementParser(this, in);
    }

    private static Parser over(SourceFile file, Budget budget) {
        Tokens tokens = Lexer.scan(file.text(), 0, file.text().length(), false, budget);
        return new Parser(file, new Cursor(file, tokens, budget, 0), budget, new Findings());
    }

    /** Throws only when the whole request has run out of budget. */
    public static ParsedFile parse(SourceFile file, Budget budget) {
        Parser parser = over(file, budget);
        DeclarationParser declarations = new DeclarationParser(parser, parser.in);
        parser.guarded(declarations::file);
        Findings found = parser.findings;
        return new ParsedFile(
                file,
                declarations.declarations(),
                List.copyOf(found.problems),
                declarations.hasMain(),
                new ParsedFile.Spellings(found.mut, found.older, Set.copyOf(found.wrapperNames)));
    }

    public static Fragment<TypeExpr> parseType(SourceFile file, Budget budget) {
        return fragment(file, budget, parser -> parser.types.type());
    }

    /** Parses what would stand between the angle brackets of a generic declaration. */
    public static Fragment<List<Decl.TypeParam>> parseTypeParameters(SourceFile file, Budget budget) {
        return fragment(file, budget, parser -> parser.in.list(Token.EOF, parser.types::typeParameter));
    }

    public static Fragment<Expr> parseExpression(SourceFile file, Budget budget) {
        return fragment(file, budget, parser -> parser.expressions.expression());
    }

    private static <T> Fragment<T> fragment(SourceFile file, Budget budget, Function<Parser, T> rule) {
        Parser parser = over(file, budget);
        List<T> parsed = new ArrayList<>();
        parser.guarded(() -> {
            parsed.add(rule.apply(parser));
            parser.in.skipNewline();
            parser.in.expect(Token.EOF);
        });
        List<Diagnostic> problems = parser.findings.problems;
        return new Fragment<>(problems.isEmpty() ? parsed.get(0) : null, problems);
    }

    private void guarded(Runnable rule) {
        try {
            rule.run();
        } catch (SyntaxError error) {
            findings.report(error);
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            findings.problems.add(Diagnostic.limit(in.span(), limit));
        }
    }

    void recover(SyntaxError error, Cursor.Mark from) {
        findings.report(error);
        in.recover(from);
    }
}
