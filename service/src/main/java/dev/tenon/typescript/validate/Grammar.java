package dev.tenon.typescript.validate;

import dev.tenon.budget.Budget;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.StatementError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.program.Aliases;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.BreakStatement;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.ContinueStatement;
import dev.tenon.typescript.syntax.Decorator;
import dev.tenon.typescript.syntax.DoStatement;
import dev.tenon.typescript.syntax.EmptyStatement;
import dev.tenon.typescript.syntax.EnumMember;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ForInStatement;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Generic;
import dev.tenon.typescript.syntax.GlobalExportDeclaration;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.IfStatement;
import dev.tenon.typescript.syntax.ImportCall;
import dev.tenon.typescript.syntax.ImportDeclaration;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.ImportTypeNode;
import dev.tenon.typescript.syntax.IndexSignature;
import dev.tenon.typescript.syntax.InferTypeNode;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.LabeledStatement;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MetaProperty;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.ReturnStatement;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.SwitchStatement;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeOperatorNode;
import dev.tenon.typescript.syntax.TypePredicateNode;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.UpdateExpression;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableKind;
import dev.tenon.typescript.syntax.VariableStatement;
import dev.tenon.typescript.syntax.WithStatement;
import dev.tenon.typescript.syntax.YieldExpression;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks a file, and applies the rules that need neither symbols nor types. */
final class Grammar {
    private final Report report;
    private final Budget budget;
    private final Program program;
    private final boolean inModule;
    private final boolean mustErase;
    private final ModifierGrammar modifiers;
    private final FunctionGrammar functions;
    private final VariableGrammar variables;
    private final ModuleGrammar modules;
    private final ExpressionGrammar expressions;
    private final TypeGrammar types;
    private final NameGrammar names;
    private final FormatGrammar format;
    private final TargetGrammar target;
    /** Whether the code is in strict mode wherever it stands. Classes and functions that say so are, too. */
    private final boolean isStrictFile;

    private final Consumer<Node> visitor = this::visit;
    private final Set<Node> withAmbientStatement = new HashSet<>();
    private Surroundings around;
    private int classes;

    Grammar(Report report, Program program, SourceFileNode root) {
        this.report = report;
        this.budget = program.budget();
        this.program = program;
        inModule = program.fileOf(root).module() != null;
        isStrictFile = inModule || program.has(Flag.ALWAYS_STRICT) || FunctionGrammar.saysStrict(root.statements());
        format = new FormatGrammar(report, program.options(), program.projectFileOf(root));
        target = new TargetGrammar(report, program, root);
        mustErase = program.has(Flag.ERASABLE_SYNTAX_ONLY);
        modifiers = new ModifierGrammar(report);
        functions = new FunctionGrammar(report);
        variables = new VariableGrammar(report);
        modules = new ModuleGrammar(report, !program.options().module().isEcmaScript(), inModule);
        expressions = new ExpressionGrammar(report);
        types = new TypeGrammar(report);
        names = new NameGrammar(report, inModule);
        around = new Surroundings(report, null, null);
    }

    void check(Node root) {
        SyntaxTree tree = root.tree();
        tree.grammarErrors().forEach(report::add);
        if (tree.isDeclarationFile()) modules.checkDeclarationFile(tree.root());
        tree.root().forEachChild(visitor);
    }

    private void visit(Node node) {
        if (node.has(Modifiers.DOC)
                && (node instanceof Identifier
                        || node instanceof ImportDeclaration
                        || node instanceof ModuleDeclaration)) return;
        if (node instanceof Identifier name) {
            if (isStrict(name) || name.text().equals("await")) names.check(name, around.container, classes > 0);
            if (name.text().equals("arguments") && !NameGrammar.isMemberName(name)) around.readsArguments(name);
            return;
        }
        budget.enter();
        if (node.has(Modifiers.KEYWORDS)) modifiers.check(node);
        if (mustErase && !node.has(Modifiers.AMBIENT | Modifiers.DOC) && !isErasable(node))
            report.error(
                    node,
                    DeclarationError.NOT_ERASABLE,
                    "this is more than types on JavaScript, which 'erasableSyntaxOnly' forbids");
        target.check(node);
        if (node instanceof Expression) expression(node);
        else if (node instanceof TypeNode) type(node);
        else if (node instanceof Statement statement) statement(statement);
        else part(node);
        descend(node);
        budget.leave();
    }

    private boolean isStrict(Node node) {
        if (isStrictFile || classes > 0) return true;
        for (FunctionLike outer = Nodes.enclosing(node, FunctionLike.class);
                outer != null;
                outer = Nodes.enclosing(outer.node(), FunctionLike.class))
            if (outer.body() instanceof Block body && FunctionGrammar.saysStrict(body.statements())) return true;
        return false;
    }

    private void awaits(Node node, TsError notAsync, TsError notModule) {
        around.awaits(node, inModule, notAsync, notModule);
        if (around.container == null) format.topLevelAwait(node);
    }

    private static boolean isErasable(Node node) {
        return switch (node.kind()) {
            case ENUM_DECLARATION -> false;
            case IMPORT_EQUALS_DECLARATION -> ((ImportEqualsDeclaration) node).typeOnly();
            case MODULE_DECLARATION -> !ModuleRules.emitsCode((Statement) node);
            case EXPORT_ASSIGNMENT -> !((ExportAssignment) node).isExportEquals();
            case PARAMETER -> !((Parameter) node).isProperty();
            case AS_EXPRESSION ->
                node.start() == ((AsExpression) node).expression().start();
            default -> true;
        };
    }

    private void descend(Node node) {
        switch (node.kind()) {
            case FUNCTION_DECLARATION,
                    FUNCTION_EXPRESSION,
                    ARROW_FUNCTION,
                    METHOD_DECLARATION,
                    ACCESSOR_DECLARATION,
                    CONSTRUCTOR_DECLARATION,
                    CALL_SIGNATURE,
                    FUNCTION_TYPE -> {
                functions.check((FunctionLike) node);
                types.typeParameters((Generic) node);
                container(node, ((FunctionLike) node).body());
            }
            case ENUM_MEMBER -> container(node, ((EnumMember) node).initializer());
            // Nothing is known of the names inside, so nothing there is checked.
            case WITH_STATEMENT -> visit(((WithStatement) node).expression());
            case STATIC_BLOCK -> container(node, ((StaticBlock) node).body());
            case PROPERTY_DECLARATION -> container(node, ((PropertyDeclaration) node).initializer());
            case CLASS_DECLARATION, CLASS_EXPRESSION -> {
                names.typeName((Named) node, NameError.RESERVED_CLASS_NAME);
                types.typeParameters((Generic) node);
                classes++;
                node.forEachChild(visitor);
                classes--;
            }
            case DO_STATEMENT, WHILE_STATEMENT, FOR_STATEMENT, FOR_IN_STATEMENT, FOR_OF_STATEMENT -> {
                around.loops++;
                node.forEachChild(visitor);
                around.loops--;
            }
            case SWITCH_STATEMENT -> {
                around.switches++;
                node.forEachChild(visitor);
                around.switches--;
            }
            case LABELED_STATEMENT -> {
                boolean isUsed = around.labeled((LabeledStatement) node, () -> node.forEachChild(visitor));
                if (!isUsed && !program.has(Flag.ALLOW_UNUSED_LABELS))
                    report.error(node, NameError.UNUSED_LABEL, "no 'break' or 'continue' uses this label");
            }
            default -> node.forEachChild(visitor);
        }
    }

    /** Computed names and decorators belong to the code around a container. */
    private void container(Node node, @Nullable Node body) {
        if (body == null) {
            node.forEachChild(visitor);
            return;
        }
        Surroundings outer = around;
        Surroundings inner = new Surroundings(report, outer, node);
        node.forEachChild(child -> {
            around = child instanceof ComputedName || child instanceof Decorator ? outer : inner;
            inner.inParameters = child instanceof Parameter;
            visit(child);
        });
        around = outer;
    }

    private void expression(Node node) {
        switch (node.kind()) {
            case BINARY_EXPRESSION -> expressions.check((BinaryExpression) node);
            case UNARY_EXPRESSION -> expressions.check((UnaryExpression) node);
            case UPDATE_EXPRESSION ->
                expressions.reference(
                        ((UpdateExpression) node).operand(),
                        ExpressionError.UNASSIGNABLE_OPERAND,
                        ExpressionError.CHAIN_UPDATED);
            case OBJECT_LITERAL -> expressions.check((ObjectLiteral) node);
            case JSX_PROPS -> expressions.check((JsxProps) node);
            case IMPORT_CALL -> {
                expressions.check((ImportCall) node);
                format.check((ImportCall) node);
            }
            case META_PROPERTY -> {
                expressions.check((MetaProperty) node);
                format.check((MetaProperty) node);
            }
            case PRIVATE_NAME -> expressions.check((PrivateName) node, classes > 0);
            case REGEX_LITERAL -> new RegexGrammar(report, node.span()).check();
            case AWAIT_EXPRESSION -> awaits(node, StatementError.AWAIT_OUTSIDE_ASYNC, StatementError.AWAIT_IN_SCRIPT);
            case YIELD_EXPRESSION -> around.yields((YieldExpression) node);
            default -> {}
        }
    }

    private void type(Node node) {
        switch (node.kind()) {
            case INFER_TYPE -> types.check((InferTypeNode) node);
            case TYPE_OPERATOR -> types.check((TypeOperatorNode) node);
            case TYPE_PREDICATE -> types.check((TypePredicateNode) node);
            case HERITAGE_TYPE -> types.check((HeritageType) node);
            case IMPORT_TYPE -> format.check((ImportTypeNode) node);
            default -> {}
        }
    }

    private void part(Node node) {
        if (node instanceof Member && node instanceof Named named && named.name() != null)
            variables.memberName(node, Nodes.nameOrSelf(node));
        switch (node.kind()) {
            case PROPERTY_DECLARATION -> variables.check((PropertyDeclaration) node);
            case VARIABLE_DECLARATION -> variables.check((VariableDeclaration) node);
            case BINDING_ELEMENT -> variables.check((BindingElement) node);
            case ENUM_MEMBER -> variables.check((EnumMember) node);
            case INDEX_SIGNATURE -> functions.check((IndexSignature) node);
            case TYPE_PARAMETER -> names.typeName((Named) node, NameError.RESERVED_TYPE_PARAMETER_NAME);
            case DECORATOR -> decorator(node, node.parent());
            case DEFAULT_IMPORT, NAMESPACE_IMPORT, IMPORT_SPECIFIER, NAMESPACE_EXPORT, EXPORT_SPECIFIER -> {
                if (!Aliases.isTypeOnly(node)) format.alias(node);
            }
            default -> {}
        }
    }

    private void decorator(Node decorator, Node target) {
        if (target instanceof AccessorDeclaration && program.has(Flag.EXPERIMENTAL_DECORATORS)) {
            Node first = program.symbolOf(target).declarations().get(0);
            if (!first.equals(target) && !Nodes.decorators(first).isEmpty())
                report.error(
                        decorator,
                        ClassError.BOTH_ACCESSORS_DECORATED,
                        "of a getter and its setter, only one can have decorators");
        }
        if (!Nodes.decorators(target).get(0).equals(decorator)
                || Nodes.canBeDecorated(target, program.has(Flag.EXPERIMENTAL_DECORATORS))) return;
        boolean needsOption = target instanceof Parameter && !program.has(Flag.EXPERIMENTAL_DECORATORS);
        report.error(
                decorator,
                target instanceof MethodDeclaration method && method.body() == null
                        ? ClassError.OVERLOAD_DECORATED
                        : ClassError.MISPLACED_DECORATOR,
                needsOption
                        ? "a decorator on a parameter needs the option 'experimentalDecorators'"
                        : "a decorator cannot stand here");
    }

    private void statement(Statement node) {
        format.declaration(node, inModule);
        switch (node.kind()) {
            case VARIABLE_STATEMENT -> {
                VariableStatement statement = (VariableStatement) node;
                variables.check(statement);
                if (statement.variableKind() == VariableKind.AWAIT_USING)
                    awaits(node, StatementError.AWAIT_USING_OUTSIDE_ASYNC, StatementError.AWAIT_USING_IN_SCRIPT);
                if (statement.variableKind() != VariableKind.VAR) requireBlock(node);
            }
            case INTERFACE_DECLARATION, TYPE_ALIAS_DECLARATION -> {
                names.typeName(
                        (Named) node,
                        node instanceof InterfaceDeclaration
                                ? NameError.RESERVED_INTERFACE_NAME
                                : NameError.RESERVED_ALIAS_NAME);
                types.typeParameters((Generic) node);
                requireBlock(node);
            }
            case ENUM_DECLARATION -> names.typeName((Named) node, NameError.RESERVED_ENUM_NAME);
            case CLASS_DECLARATION -> {
                if (((Named) node).name() == null && !node.has(Modifiers.DEFAULT))
                    report.error(node, DeclarationError.CLASS_WITHOUT_NAME, "this class needs a name");
            }
            case FUNCTION_DECLARATION -> {}
            case MODULE_DECLARATION -> modules.check((ModuleDeclaration) node);
            case IMPORT_DECLARATION -> {
                ImportDeclaration imports = (ImportDeclaration) node;
                modules.check(imports);
                format.attributes(node, imports.module(), imports.typeOnly());
            }
            case IMPORT_EQUALS_DECLARATION -> modules.check((ImportEqualsDeclaration) node);
            case EXPORT_DECLARATION -> {
                ExportDeclaration exports = (ExportDeclaration) node;
                modules.check(exports);
                format.attributes(node, exports.module(), exports.typeOnly());
            }
            case EXPORT_ASSIGNMENT -> {
                modules.check((ExportAssignment) node);
                if (!ModuleGrammar.isNamespace(node.parent())) format.check((ExportAssignment) node);
            }
            case GLOBAL_EXPORT_DECLARATION -> modules.check((GlobalExportDeclaration) node);
            default -> executable(node);
        }
    }

    private void requireBlock(Statement declaration) {
        Node parent = declaration.parent();
        while (parent instanceof LabeledStatement) parent = parent.parent();
        boolean isBody = parent instanceof IfStatement
                || parent instanceof WithStatement
                || parent instanceof DoStatement
                || (Surroundings.isLoop(parent) && parent.end() == declaration.end());
        if (isBody)
            report.error(
                    declaration, DeclarationError.DECLARATION_NEEDS_BLOCK, "this declaration needs a block around it");
    }

    private void executable(Statement node) {
        if (node.isAmbient() && ModuleGrammar.isAtTop(node) && withAmbientStatement.add(node.parent())) {
            report.error(
                    node, DeclarationError.STATEMENT_IN_AMBIENT, "only declarations can stand in an ambient context");
            return;
        }
        switch (node.kind()) {
            case BREAK_STATEMENT -> around.jump(node, ((BreakStatement) node).label());
            case CONTINUE_STATEMENT -> around.jump(node, ((ContinueStatement) node).label());
            case RETURN_STATEMENT -> around.returns((ReturnStatement) node);
            case WITH_STATEMENT ->
                report.error(
                        node,
                        isStrict(node) ? StatementError.WITH_IN_STRICT_MODE : StatementError.WITH_STATEMENT,
                        "'with' hides what names mean, so it cannot be used");
            case IF_STATEMENT -> {
                Statement branch = ((IfStatement) node).thenBranch();
                if (branch instanceof EmptyStatement && branch.end() == branch.start() + 1)
                    report.error(branch, StatementError.EMPTY_IF_BODY, "this ';' is the whole body of the 'if'");
            }
            case SWITCH_STATEMENT ->
                ((SwitchStatement) node)
                        .clauses().stream()
                                .filter(clause -> clause.test() == null)
                                .skip(1)
                                .findFirst()
                                .ifPresent(second -> report.error(
                                        second,
                                        StatementError.SECOND_DEFAULT_CLAUSE,
                                        "this switch already has a default"));
            case FOR_IN_STATEMENT -> {
                Node target = ((ForInStatement) node).initializer();
                if (target instanceof ArrayLiteral || target instanceof ObjectLiteral)
                    report.error(
                            target,
                            ExpressionError.KEY_DESTRUCTURED,
                            "'for...in' gives keys, which cannot be taken apart");
                else if (target instanceof Expression variable)
                    expressions.reference(
                            variable, ExpressionError.UNASSIGNABLE_KEY_TARGET, ExpressionError.CHAIN_AS_KEY_TARGET);
            }
            case FOR_OF_STATEMENT -> {
                ForOfStatement loop = (ForOfStatement) node;
                if (loop.isAwait())
                    awaits(node, StatementError.FOR_AWAIT_OUTSIDE_ASYNC, StatementError.FOR_AWAIT_IN_SCRIPT);
                else if (loop.initializer() instanceof Identifier name
                        && name.text().equals("async"))
                    report.error(
                            name,
                            NameError.LOOP_VARIABLE_NAMED_ASYNC,
                            "the variable of 'for...of' cannot be named 'async'");
                if (loop.initializer() instanceof Expression target)
                    expressions.target(
                            target, ExpressionError.UNASSIGNABLE_LOOP_TARGET, ExpressionError.CHAIN_AS_LOOP_TARGET);
            }
            default -> {}
        }
    }
}
