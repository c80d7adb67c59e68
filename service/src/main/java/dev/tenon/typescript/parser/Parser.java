package dev.tenon.typescript.parser;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.Assembly;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Parses TypeScript. Broken text gives a tree with errors; only a limit that ends the whole request is thrown. */
public final class Parser extends Cursor {
    /** What makes a file a module. An import or an export always does. */
    public enum Goal {
        AS_WRITTEN,
        MODULE_WITH_JSX,
        MODULE
    }

    final TypeParser types = new TypeParser(this);
    final SignatureParser signatures = new SignatureParser(this);
    final MemberParser members = new MemberParser(this);
    final OperandParser operands = new OperandParser(this);
    final ExpressionParser expressions = new ExpressionParser(this);
    final StatementParser statements = new StatementParser(this);
    final DeclarationParser declarations = new DeclarationParser(this);
    final ModuleParser modules = new ModuleParser(this);
    final JsxParser jsx = new JsxParser(this);
    final DocTypeParser docTypes = new DocTypeParser(this);

    boolean usesImportMeta;
    boolean usesJsx;
    private final Goal goal;
    /** Whether an await outside any function was read as a name, which is wrong if the file turns out to be a module. */
    boolean tookAwaitForName;

    private Parser(SourceFile file, Goal goal, Budget budget) {
        super(file, budget);
        this.goal = goal;
    }

    public static SyntaxTree parse(SourceFile file, Budget budget) {
        return parse(file, Goal.AS_WRITTEN, budget);
    }

    public static SyntaxTree parse(SourceFile file, Goal goal, Budget budget) {
        Parser parser = new Parser(file, goal, budget);
        SyntaxTree tree = parser.file(parser.statements::topLevel);
        if (!parser.tookAwaitForName || !tree.isModule() || tree.isDeclarationFile()) return tree;
        Parser again = new Parser(file, goal, budget);
        again.context |= IN_ASYNC;
        return again.file(again.statements::topLevel);
    }

    /** Parses a file that is one type. Its only statement is an alias with an empty name, unless a limit was reached. */
    public static SyntaxTree parseType(SourceFile file, Budget budget) {
        Parser parser = new Parser(file, Goal.AS_WRITTEN, budget);
        return parser.file(parser::loneType);
    }

    private void loneType(List<Statement> into) {
        Identifier name = finish(new Identifier(""), 0);
        into.add(finish(new TypeAliasDeclaration(name, List.of(), types.type()), 0));
        if (!at(Token.END_OF_FILE)) expected("the end of the type", SyntaxError.TOKEN_EXPECTED);
    }

    private SyntaxTree file(Consumer<List<Statement>> contents) {
        List<Statement> parsed = new ArrayList<>();
        int depth = budget.depth();
        try {
            next();
            contents.accept(parsed);
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            budget.unwindTo(depth);
            findings.add(Diagnostic.limit(tree.file().span(start, end), limit));
        }
        previousEnd = tree.file().text().length();
        SourceFileNode root = finish(new SourceFileNode(List.copyOf(parsed)), 0);
        boolean saysModule = usesImportMeta;
        for (Statement statement : parsed) saysModule |= makesModule(statement);
        boolean isCommonJs = tree.isJavaScript() && readAsJavaScript(root) && !saysModule;
        boolean isModule = saysModule || goal == Goal.MODULE || (goal == Goal.MODULE_WITH_JSX && usesJsx);
        Assembly.complete(tree, root, nodeCount, findings.facts(isModule, isCommonJs));
        return tree;
    }

    /** Lowers the doc comments, and says whether the file uses CommonJS. */
    private boolean readAsJavaScript(SourceFileNode root) {
        JavaScriptSurvey survey = new JavaScriptSurvey(this);
        int depth = budget.depth();
        try {
            survey.visit(root);
            new DocLowering(this).lower(root);
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            budget.unwindTo(depth);
            findings.add(Diagnostic.limit(tree.file().span(0, 0), limit));
            Assembly.replaceStatements(root, List.of());
        }
        return survey.isCommonJs;
    }

    private static boolean makesModule(Statement statement) {
        return statement.has(Modifiers.EXPORT)
                || switch (statement.kind()) {
                    case IMPORT_DECLARATION, EXPORT_DECLARATION, EXPORT_ASSIGNMENT -> true;
                    case IMPORT_EQUALS_DECLARATION ->
                        ((ImportEqualsDeclaration) statement).reference() instanceof StringLiteral;
                    default -> false;
                };
    }
}
