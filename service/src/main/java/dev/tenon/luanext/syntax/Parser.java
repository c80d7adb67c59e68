package dev.tenon.luanext.syntax;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Parses LuaNext and plain Lua. It gives a tree and errors, and throws only when the request's budget is spent. */
public final class Parser {
    final Cursor cursor;
    final StatementParser statements;
    final DeclarationParser declarations;
    final MemberParser members;
    final ExpressionParser expressions;
    final OperandParser operands;
    final FunctionParser functions;
    final PatternParser patterns;
    final TypeParser types;
    /** Whether declarations have no bodies here. */
    boolean ambient;

    boolean inClass;

    private Parser(SourceFile file, FileKind kind, Target target, Budget budget) {
        cursor = new Cursor(file, kind == FileKind.PLAIN, target, budget);
        ambient = kind == FileKind.DECLARATIONS;
        statements = new StatementParser(this, cursor);
        declarations = new DeclarationParser(this, cursor);
        members = new MemberParser(this, cursor);
        expressions = new ExpressionParser(this, cursor);
        operands = new OperandParser(this, cursor);
        functions = new FunctionParser(this, cursor);
        patterns = new PatternParser(this, cursor);
        types = new TypeParser(this, cursor);
        cursor.next();
    }

    /** A file that lacks an {@code end} is read again by its indentation. The errors stay those of the first reading. */
    public static SyntaxTree parse(SourceFile file, FileKind kind, Target target, Budget budget) {
        Parser first = new Parser(file, kind, target, budget);
        SyntaxTree tree = first.file(kind, Layout.IGNORED);
        for (Layout layout : first.cursor.mayLackEnd
                ? List.of(Layout.ENDS_ONE_LINE_BLOCKS, Layout.ENDS_ALL_BLOCKS)
                : List.<Layout>of()) {
            SyntaxTree mended = new Parser(file, kind, target, budget).file(kind, layout);
            if (!mended.isBroken()) return new SyntaxTree(mended, tree.diagnostics());
        }
        return tree;
    }

    private SyntaxTree file(FileKind kind, Layout layout) {
        cursor.layout = layout;
        List<Stmt> statements = new ArrayList<>();
        SyntaxTree.NamespaceHeader namespace = null;
        try {
            namespace = declarations.namespaceHeader();
            this.statements.file(statements);
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            cursor.reportLimit(limit);
        }
        return new SyntaxTree(cursor, kind, new Block(0, cursor.file.text().length(), statements), namespace);
    }

    /** Parses a text that is one type. The tree holds it as an alias with an empty name, or is empty if it does not parse. */
    public static SyntaxTree parseType(SourceFile file, Budget budget) {
        return fragment(file, false, budget);
    }

    /** Parses the inside of a list of type parameters. The tree holds them as those of an alias with an empty name. */
    public static SyntaxTree parseTypeParameters(SourceFile file, Budget budget) {
        return fragment(file, true, budget);
    }

    private static SyntaxTree fragment(SourceFile file, boolean parameters, Budget budget) {
        Parser parser = new Parser(file, FileKind.LUANEXT, Target.AUTO, budget);
        Cursor cursor = parser.cursor;
        int length = file.text().length();
        List<Stmt> statements = List.of();
        try {
            List<TypeParameterNode> declared =
                    parameters && !cursor.at(Token.EOF) ? parser.types.typeParameterList() : List.of();
            TypeNode type = parameters ? new TypeNode.Tuple(cursor.id(), 0, 0, List.of(), false) : parser.types.type();
            if (!cursor.at(Token.EOF)) throw cursor.expected("the end of the text");
            statements = List.of(new Stmt.Alias(0, length, new Expr.Name(cursor.id(), 0, 0, ""), declared, type));
        } catch (Cursor.Failure failure) {
            cursor.report(failure);
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            cursor.reportLimit(limit);
        }
        return new SyntaxTree(cursor, FileKind.LUANEXT, new Block(0, length, statements), null);
    }
}
