package dev.tenon.typescript.validate;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.types.TypeSystem;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.check.Typer;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.CommonJs;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.Decorator;
import dev.tenon.typescript.syntax.DoStatement;
import dev.tenon.typescript.syntax.EnumDeclaration;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.ForInStatement;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.ForStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.IfStatement;
import dev.tenon.typescript.syntax.IndexSignature;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.ObjectPattern;
import dev.tenon.typescript.syntax.ReturnStatement;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.SwitchStatement;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.ThrowStatement;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import dev.tenon.typescript.syntax.TypeLiteralNode;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeParameter;
import dev.tenon.typescript.syntax.VariableLike;
import dev.tenon.typescript.syntax.WhileStatement;
import dev.tenon.typescript.syntax.WithStatement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks the files of one request. It walks each once, and hands every node to the rules for its kind. */
public final class Validator {
    private final Context cx;
    private final Typer typer;
    private final Budget budget;
    private final TypeRules types;
    private final TypeParameterRules typeParameters;
    private final VariableRules variables;
    private final FunctionRules functions;
    private final OverloadRules overloads;
    private final MemberRules members;
    private final InterfaceRules interfaces;
    private final ClassRules classes;
    private final ModuleRules modules;
    private final StatementRules statements;
    private final Decorators decorators;
    private final Consumer<Node> visitor = this::visit;
    /** Elements, and functions and classes that are values. What surrounds them is checked first, as they may refer to it. */
    private final Deque<Node> postponed = new ArrayDeque<>();

    private @Nullable FunctionLike function;

    public Validator(TypeSystem system, Typer typer) {
        cx = new Context(system, typer);
        this.typer = typer;
        budget = system.types.budget();
        types = new TypeRules(cx);
        typeParameters = new TypeParameterRules(cx);
        variables = new VariableRules(cx);
        functions = new FunctionRules(cx);
        overloads = new OverloadRules(cx);
        members = new MemberRules(cx);
        interfaces = new InterfaceRules(cx, members);
        classes = new ClassRules(cx, members, types, overloads);
        modules = new ModuleRules(cx);
        statements = new StatementRules(cx);
        decorators = new Decorators(cx, system.inference.calls);
    }

    /** Reports to the program. Only a limit that ends the whole request is thrown. */
    public void validate(BoundFile file) {
        SyntaxTree tree = file.tree();
        SourceFileNode root = tree.root();
        if (tree.errors().isEmpty()) guarded(root, new Grammar(cx.report, cx.program, root)::check);
        root.forEachChild(visitor);
        while (!postponed.isEmpty()) guarded(postponed.remove(), this::declaration);
        boolean wantsUnused = cx.program.has(Flag.NO_UNUSED_LOCALS) || cx.program.has(Flag.NO_UNUSED_PARAMETERS);
        if (wantsUnused && tree.errors().isEmpty() && !tree.isDeclarationFile())
            guarded(root, new UnusedRules(cx)::check);
        if (file.module() != null) guarded(root, node -> modules.exports(cx.program.symbolOf(node)));
        if (!cx.program.has(Flag.DECLARATION)
                || tree.isDeclarationFile()
                || !tree.errors().isEmpty()) return;
        boolean isIsolated = cx.program.has(Flag.ISOLATED_DECLARATIONS) && !tree.isJavaScript();
        Consumer<Node> rules = isIsolated ? new IsolatedDeclarations(cx)::check : new DeclarationRules(cx)::check;
        for (Node export : Exports.of(cx.program, root)) guarded(export, rules);
    }

    private void guarded(Node node, Consumer<Node> check) {
        int depth = budget.depth();
        FunctionLike outer = function;
        cx.ops.instantiator.beginUnit();
        try {
            check.accept(node);
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            budget.unwindTo(depth);
            function = outer;
            cx.report.add(Diagnostic.limit(Report.place(node), limit));
        }
    }

    private void visit(Node node) {
        switch (node.kind()) {
            case IDENTIFIER, KEYWORD_TYPE, LITERAL_TYPE, STRING_LITERAL, NUMBER_LITERAL, QUALIFIED_NAME -> {}
            case FUNCTION_EXPRESSION, ARROW_FUNCTION, CLASS_EXPRESSION, JSX_ELEMENT -> postponed.add(node);
            default -> {
                budget.enter();
                if (node instanceof Statement) guarded(node, this::statement);
                else if (node instanceof FunctionLike && node.parent() instanceof ObjectLiteral) postponed.add(node);
                else if (node instanceof Expression) node.forEachChild(visitor);
                else declaration(node);
                budget.leave();
            }
        }
    }

    private void declaration(Node node) {
        switch (node.kind()) {
            case FUNCTION_DECLARATION, METHOD_DECLARATION -> {
                function((FunctionLike) node);
                if (!(node.parent() instanceof ObjectLiteral)) overloads.check(cx.declared.members.symbolOf(node));
            }
            case FUNCTION_EXPRESSION,
                    ARROW_FUNCTION,
                    ACCESSOR_DECLARATION,
                    CONSTRUCTOR_DECLARATION,
                    CALL_SIGNATURE,
                    FUNCTION_TYPE -> function((FunctionLike) node);
            case CLASS_DECLARATION, CLASS_EXPRESSION -> {
                typeParameters.checkMerged(cx.program.symbolOf(node));
                classes.check((ClassLike) node);
                node.forEachChild(visitor);
            }
            case VARIABLE_DECLARATION, PARAMETER, PROPERTY_DECLARATION, BINDING_ELEMENT -> {
                if (CommonJs.importedBy(node) != null) modules.alias(node);
                else variables.check((VariableLike) node);
                node.forEachChild(visitor);
            }
            case COMPUTED_NAME -> {
                computedName((ComputedName) node);
                node.forEachChild(visitor);
            }
            case DECORATOR -> {
                decorators.check((Decorator) node);
                node.forEachChild(visitor);
            }
            case STATIC_BLOCK -> inside(null, node);
            case JSX_ELEMENT -> {
                typer.checkElement((JsxElement) node);
                node.forEachChild(visitor);
            }
            default -> {
                node.forEachChild(visitor);
                afterChildren(node);
            }
        }
    }

    private void afterChildren(Node node) {
        switch (node.kind()) {
            case TYPE_LITERAL -> members.check((TypeLiteralNode) node);
            case TYPE_PARAMETER -> typeParameters.check((TypeParameter) node);
            case INDEX_SIGNATURE -> members.key((IndexSignature) node);
            case DEFAULT_IMPORT, NAMESPACE_IMPORT, IMPORT_SPECIFIER, NAMESPACE_EXPORT, EXPORT_SPECIFIER ->
                modules.alias(node);
            default -> {
                if (node instanceof TypeNode type) types.check(type);
            }
        }
    }

    private void computedName(ComputedName name) {
        Node holder = name.parent().parent();
        if (holder instanceof ObjectLiteral || holder instanceof ObjectPattern) return;
        if (name.expression() instanceof BinaryExpression mapped && mapped.operator() == Token.IN) return;
        Type key = cx.declared.names.key(name);
        if (key.is(Kinds.NULLISH) || !cx.fits(key, cx.ops.keys.anyKey()))
            cx.report.error(
                    name,
                    ExpressionError.COMPUTED_NAME_NOT_KEY,
                    "a computed name must be a string, number or symbol, but this is " + cx.quoted(key));
    }

    private void function(FunctionLike node) {
        functions.signature(node);
        functions.body(node);
        inside(node, node.node());
    }

    private void inside(@Nullable FunctionLike owner, Node node) {
        FunctionLike outer = function;
        function = owner;
        node.forEachChild(visitor);
        function = outer;
    }

    private void statement(Node node) {
        statements.reachability(node);
        switch (node.kind()) {
            case FUNCTION_DECLARATION, CLASS_DECLARATION -> {
                declaration(node);
                return;
            }
            case INTERFACE_DECLARATION -> {
                typeParameters.checkMerged(cx.program.symbolOf(node));
                interfaces.check((InterfaceDeclaration) node);
            }
            case TYPE_ALIAS_DECLARATION -> {
                // The tags of a callback, which starts where its alias does, are judged only as far as they are used.
                if (node.has(Modifiers.DOC)
                        && ((TypeAliasDeclaration) node).type().start() == node.start()) return;
                node.forEachChild(visitor);
                cx.declared.declaredType(cx.program.symbolOf(node));
                return;
            }
            case IMPORT_DECLARATION -> {
                if (node.has(Modifiers.DOC)) return;
            }
            case ENUM_DECLARATION -> modules.check((EnumDeclaration) node);
            case MODULE_DECLARATION -> modules.check((ModuleDeclaration) node);
            case IMPORT_EQUALS_DECLARATION -> modules.alias(node);
            case EXPORT_DECLARATION -> modules.check((ExportDeclaration) node);
            case EXPORT_ASSIGNMENT -> modules.check((ExportAssignment) node);
            case EXPRESSION_STATEMENT -> typer.typeOf(((ExpressionStatement) node).expression());
            case THROW_STATEMENT -> typer.typeOf(((ThrowStatement) node).expression());
            case RETURN_STATEMENT -> {
                if (function == null) return;
                functions.check((ReturnStatement) node, function);
            }
            case IF_STATEMENT -> typer.condition(((IfStatement) node).condition(), ((IfStatement) node).thenBranch());
            case WHILE_STATEMENT -> typer.condition(((WhileStatement) node).condition(), null);
            case DO_STATEMENT -> typer.condition(((DoStatement) node).condition(), null);
            case FOR_STATEMENT -> {
                loop((ForStatement) node);
                return;
            }
            case FOR_IN_STATEMENT -> statements.check((ForInStatement) node);
            case FOR_OF_STATEMENT -> statements.check((ForOfStatement) node);
            case SWITCH_STATEMENT -> statements.check((SwitchStatement) node);
            case WITH_STATEMENT -> {
                typer.typeOf(((WithStatement) node).expression());
                return;
            }
            default -> {}
        }
        node.forEachChild(visitor);
    }

    private void loop(ForStatement loop) {
        loop.forEachChild(part -> {
            if (part.equals(loop.condition())) typer.condition((Expression) part, null);
            else if (part instanceof Expression expression) typer.typeOf(expression);
            visit(part);
        });
    }
}
