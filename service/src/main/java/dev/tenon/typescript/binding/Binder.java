package dev.tenon.typescript.binding;

import dev.tenon.budget.Budget;
import dev.tenon.types.flow.FlowNode;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.BreakStatement;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConditionalExpression;
import dev.tenon.typescript.syntax.ConditionalTypeNode;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ContinueStatement;
import dev.tenon.typescript.syntax.DoStatement;
import dev.tenon.typescript.syntax.EnumDeclaration;
import dev.tenon.typescript.syntax.EnumMember;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.ForInStatement;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.ForStatement;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Generic;
import dev.tenon.typescript.syntax.GlobalExportDeclaration;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.IfStatement;
import dev.tenon.typescript.syntax.InferTypeNode;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.LabeledStatement;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.ReturnStatement;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.SwitchStatement;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TryStatement;
import dev.tenon.typescript.syntax.TypeLiteralNode;
import dev.tenon.typescript.syntax.TypeParameter;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.UpdateExpression;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import dev.tenon.typescript.syntax.WhileStatement;
import dev.tenon.typescript.syntax.YieldExpression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks a file once. It opens the scopes itself, and leaves symbols and flow to the classes beside it. */
final class Binder implements Walk {
    private final BoundFile file;
    private final Budget budget;
    private final Declarations declarations;
    private final Assignments assignments;
    private final @Nullable AssignedMembers assignedMembers;
    private final ExpressionFlow expressions;
    private final StatementFlow statements;
    private final Consumer<Node> binding = this::bind;
    private Scope scope;
    private Flow flow;
    /** Where an {@code infer} declares its name: the true branch of the conditional whose extends clause is open. */
    private @Nullable Scope inferScope;

    private boolean sawThis;

    Binder(BoundFile file, Budget budget) {
        this.file = file;
        this.budget = budget;
        declarations = new Declarations(file);
        assignments = new Assignments(file, declarations, budget);
        assignedMembers = file.tree.isJavaScript() ? new AssignedMembers(file, declarations, budget) : null;
        expressions = new ExpressionFlow(this, assignments);
        statements = new StatementFlow(this, expressions, file);
        scope = new Scope(Scope.Role.SCRIPT, file.tree.root(), null, null);
        flow = new Flow(FlowNode.start(file.tree.root()));
    }

    void bindFile(boolean asModule) {
        SourceFileNode root = file.tree.root();
        if (asModule) {
            String name = '"' + file.source().path() + '"';
            scope = new Scope(
                    Scope.Role.MODULE, root, null, declarations.alone(root, name, Meaning.VALUE_MODULE, null));
            declarations.openModule(scope, file.tree.isDeclarationFile(), root.statements());
        }
        enter(root);
        bindStatements(root.statements());
        file.end = flow.current;
        leave();
        declarations.closeModule(scope);
        assignments.apply();
        if (assignedMembers != null) assignedMembers.apply();
    }

    @Override
    public Flow flow() {
        return flow;
    }

    @Override
    public void enter(Node node) {
        budget.enter();
        file.scopes[node.id()] = scope;
        if (assignedMembers != null) assignedMembers.note(node);
        file.flows.set(node.id(), flow.current);
    }

    @Override
    public void leave() {
        budget.leave();
    }

    @Override
    public void bind(@Nullable Node node) {
        if (node == null) return;
        Scope outer = scope;
        enter(node);
        if (node instanceof Expression expression) bindExpression(expression);
        else if (node instanceof Statement statement) bindStatement(statement);
        else bindOther(node);
        scope = outer;
        leave();
    }

    private void bindAll(List<? extends Node> nodes) {
        for (int i = 0; i < nodes.size(); i++) bind(nodes.get(i));
    }

    /** Functions are hoisted, so they are declared first. */
    private void bindStatements(List<Statement> list) {
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i) instanceof FunctionDeclaration function) declare(function, Meaning.FUNCTION);
        }
        bindAll(list);
    }

    private Symbol declare(Named declaration, int meaning) {
        return declarations.inScope(scope, declaration.node(), Nodes.nameText(declaration.name()), meaning);
    }

    private void open(Scope.Role role, Node node) {
        scope = new Scope(role, node, scope, null);
    }

    private void bindExpression(Expression node) {
        switch (node.kind()) {
            case IDENTIFIER, STRING_LITERAL, NUMBER_LITERAL -> {}
            case THIS_EXPRESSION, SUPER_EXPRESSION -> sawThis = true;
            case BINARY_EXPRESSION -> expressions.binary((BinaryExpression) node);
            case CONDITIONAL_EXPRESSION -> expressions.conditional((ConditionalExpression) node);
            case PROPERTY_ACCESS, ELEMENT_ACCESS, NON_NULL_EXPRESSION, CALL_EXPRESSION -> {
                if (Nodes.isInChain(node)) expressions.joined(node);
                else if (node instanceof CallExpression call) expressions.call(call);
                else node.forEachChild(binding);
            }
            case UPDATE_EXPRESSION -> {
                node.forEachChild(binding);
                expressions.assign(((UpdateExpression) node).operand(), false);
            }
            case UNARY_EXPRESSION -> {
                UnaryExpression unary = (UnaryExpression) node;
                bind(unary.operand());
                if (unary.operator() == Token.DELETE && unary.operand() instanceof PropertyAccess)
                    expressions.assign(unary.operand(), false);
            }
            case YIELD_EXPRESSION -> {
                flow.yields.add((YieldExpression) node);
                node.forEachChild(binding);
            }
            case OBJECT_LITERAL -> bindObject((ObjectLiteral) node);
            case FUNCTION_EXPRESSION, ARROW_FUNCTION -> {
                declareOwnName((FunctionLike) node, Meaning.FUNCTION);
                bindFunction((FunctionLike) node);
            }
            case CLASS_EXPRESSION -> bindClass((ClassLike) node, declareOwnName((ClassLike) node, Meaning.CLASS));
            default -> node.forEachChild(binding);
        }
    }

    /** The name of a function or class expression is in scope only inside it. */
    private Symbol declareOwnName(Named expression, int meaning) {
        String name = Nodes.nameText(expression.name());
        if (name == null) return declarations.alone(expression.node(), "", meaning, null);
        open(Scope.Role.BLOCK, expression.node());
        return declarations.into(scope.table(), null, expression.node(), name, meaning);
    }

    private void bindObject(ObjectLiteral object) {
        Map<String, Symbol> accessors = new HashMap<>();
        for (Member member : object.members()) {
            if (member instanceof FunctionLike function) declarations.literalMember(accessors, function);
            bind(member);
        }
    }

    private void bindStatement(Statement node) {
        switch (node.kind()) {
            case BLOCK -> {
                open(Scope.Role.BLOCK, node);
                bindStatements(((Block) node).statements());
            }
            case EXPRESSION_STATEMENT -> {
                node.forEachChild(binding);
                expressions.noteAssertion(((ExpressionStatement) node).expression());
            }
            case IF_STATEMENT -> statements.branch((IfStatement) node);
            case DO_STATEMENT -> statements.doLoop((DoStatement) node);
            case WHILE_STATEMENT ->
                statements.loop(node, ((WhileStatement) node).condition(), null, ((WhileStatement) node).body());
            case FOR_STATEMENT, FOR_IN_STATEMENT, FOR_OF_STATEMENT -> bindFor(node);
            case BREAK_STATEMENT -> statements.jump(((BreakStatement) node).label(), true);
            case CONTINUE_STATEMENT -> statements.jump(((ContinueStatement) node).label(), false);
            case RETURN_STATEMENT -> {
                node.forEachChild(binding);
                flow.returns.add((ReturnStatement) node);
                flow.jump(flow.returnTarget);
            }
            case THROW_STATEMENT -> {
                node.forEachChild(binding);
                flow.jump(null);
            }
            case SWITCH_STATEMENT -> {
                bind(((SwitchStatement) node).expression());
                open(Scope.Role.BLOCK, node);
                statements.clauses((SwitchStatement) node);
            }
            case LABELED_STATEMENT -> statements.labeled((LabeledStatement) node);
            case TRY_STATEMENT -> statements.attempt((TryStatement) node);
            default -> bindDeclaration(node);
        }
    }

    private void bindFor(Statement node) {
        open(Scope.Role.BLOCK, node);
        if (node instanceof ForStatement loop) {
            bind(loop.initializer());
            statements.loop(loop, loop.condition(), loop.update(), loop.body());
        } else if (node instanceof ForInStatement loop) {
            statements.eachLoop(loop, loop.initializer(), loop.expression(), loop.body());
        } else if (node instanceof ForOfStatement loop) {
            statements.eachLoop(loop, loop.initializer(), loop.expression(), loop.body());
        }
    }

    private void bindDeclaration(Statement node) {
        switch (node.kind()) {
            case FUNCTION_DECLARATION -> {
                if (file.symbolOf(node) == null) declare((Named) node, Meaning.FUNCTION);
                bindFunction((FunctionLike) node);
            }
            case CLASS_DECLARATION -> bindClass((ClassLike) node, declare((Named) node, Meaning.CLASS));
            case INTERFACE_DECLARATION -> bindInterface((InterfaceDeclaration) node);
            case TYPE_ALIAS_DECLARATION -> {
                declare((Named) node, Meaning.TYPE_ALIAS);
                if (!((Generic) node).typeParameters().isEmpty()) open(Scope.Role.BLOCK, node);
                node.forEachChild(binding);
            }
            case ENUM_DECLARATION -> bindEnum((EnumDeclaration) node);
            case MODULE_DECLARATION -> bindModule((ModuleDeclaration) node);
            case IMPORT_EQUALS_DECLARATION -> {
                declare((Named) node, Meaning.ALIAS);
                node.forEachChild(binding);
            }
            case EXPORT_ASSIGNMENT -> {
                declarations.exportAssignment(scope, (ExportAssignment) node);
                node.forEachChild(binding);
            }
            case GLOBAL_EXPORT_DECLARATION -> {
                if (file.module() != null && node.parent() instanceof SourceFileNode) {
                    declarations.into(
                            file.globalExports,
                            file.module(),
                            node,
                            ((GlobalExportDeclaration) node).name().text(),
                            Meaning.ALIAS);
                }
                node.forEachChild(binding);
            }
            default -> node.forEachChild(binding);
        }
    }

    private void bindOther(Node node) {
        switch (node.kind()) {
            case KEYWORD_TYPE -> {}
            case THIS_TYPE -> sawThis = true;
            case METHOD_DECLARATION, ACCESSOR_DECLARATION, CONSTRUCTOR_DECLARATION, CALL_SIGNATURE, FUNCTION_TYPE ->
                bindFunction((FunctionLike) node);
            case PROPERTY_DECLARATION -> bindProperty((PropertyDeclaration) node);
            case STATIC_BLOCK -> {
                Flow outer = flow;
                open(Scope.Role.BODY, node);
                flow = new Flow(outer.current);
                flow.returnTarget = FlowNode.join();
                bindBody(((StaticBlock) node).body());
                closeBody(node, outer, true);
            }
            case TYPE_LITERAL -> bindMembers(declarations.alone(node, "", 0, null), ((TypeLiteralNode) node).members());
            case CONDITIONAL_TYPE -> bindConditionalType((ConditionalTypeNode) node);
            case INFER_TYPE, MAPPED_TYPE, INDEX_SIGNATURE, CATCH_CLAUSE -> {
                open(Scope.Role.BLOCK, node);
                node.forEachChild(binding);
            }
            case TYPE_PARAMETER -> bindTypeParameter((TypeParameter) node);
            case PARAMETER, BINDING_ELEMENT -> bindDefaulted((VariableLike) node);
            case VARIABLE_DECLARATION -> {
                VariableDeclaration variable = (VariableDeclaration) node;
                declarations.variable(scope, variable);
                node.forEachChild(binding);
                Node holder = node.parent().parent();
                boolean iterates =
                        (holder instanceof ForInStatement in && in.initializer().equals(node.parent()))
                                || (holder instanceof ForOfStatement of
                                        && of.initializer().equals(node.parent()));
                if (variable.initializer() != null || iterates) expressions.initialize(variable);
            }
            case COMPUTED_NAME -> {
                Node holder = node.parent().parent();
                if (holder instanceof ClassLike || holder instanceof InterfaceDeclaration)
                    open(Scope.Role.COMPUTED_NAME, holder);
                node.forEachChild(binding);
            }
            case DEFAULT_IMPORT, NAMESPACE_IMPORT, IMPORT_SPECIFIER -> {
                declare((Named) node, Meaning.ALIAS);
                node.forEachChild(binding);
            }
            case NAMESPACE_EXPORT, EXPORT_SPECIFIER -> {
                declarations.export(scope, node, Objects.requireNonNull(Nodes.nameText(((Named) node).name())));
                if (node instanceof ExportSpecifier specifier
                        && node.parent() instanceof ExportDeclaration export
                        && export.module() == null) {
                    assignments.exported(specifier.local());
                }
                node.forEachChild(binding);
            }
            default -> node.forEachChild(binding);
        }
    }

    private void bindTypeParameter(TypeParameter parameter) {
        String name = parameter.name().text();
        if (inferScope != null && parameter.parent() instanceof InferTypeNode) {
            scope.table()
                    .put(name, declarations.into(inferScope.table(), null, parameter, name, Meaning.TYPE_PARAMETER));
        } else {
            declarations.into(scope.table(), null, parameter, name, Meaning.TYPE_PARAMETER);
        }
        parameter.forEachChild(binding);
    }

    private void bindConditionalType(ConditionalTypeNode type) {
        Scope around = scope;
        Scope outerInfer = inferScope;
        Scope trueBranch = new Scope(Scope.Role.BLOCK, type, scope, null);
        bind(type.checkType());
        inferScope = trueBranch;
        bind(type.extendsType());
        inferScope = outerInfer;
        scope = trueBranch;
        bind(type.trueType());
        scope = around;
        bind(type.falseType());
    }

    private void bindDefaulted(VariableLike variable) {
        declarations.variable(scope, variable);
        if (variable instanceof BindingElement element) bind(element.propertyName());
        if (variable instanceof Parameter parameter) {
            bindAll(parameter.decorators());
            Symbol owner =
                    parameter.isProperty() ? file.symbolOf(parameter.parent().parent()) : null;
            if (owner != null) declarations.parameterProperty(owner, parameter);
        }
        bind(variable.type());
        expressions.bindDefault(variable.initializer());
        bind(variable.name());
    }

    private void bindFunction(FunctionLike function) {
        Node node = function.node();
        if (node instanceof MethodDeclaration method) bindAll(method.decorators());
        if (node instanceof AccessorDeclaration accessor) bindAll(accessor.decorators());
        bind(function.name());
        bind(function.header().wholeType());
        Node body = function.body();
        Flow outer = flow;
        boolean outerSawThis = sawThis;
        boolean inline = isCalledAtOnce(function);
        if (body != null) {
            flow = new Flow(inline ? outer.current : FlowNode.start(node));
            if (inline || node instanceof ConstructorDeclaration || file.tree.isJavaScript())
                flow.returnTarget = FlowNode.join();
            sawThis = false;
        }
        open(Scope.Role.SIGNATURE, node);
        bindAll(function.typeParameters());
        bindAll(function.parameters());
        bind(function.returnType());
        if (body == null) return;
        open(Scope.Role.BODY, node);
        bindBody(body);
        closeBody(node, outer, inline);
        sawThis = outerSawThis || (sawThis && node instanceof ArrowFunction);
    }

    private static boolean isCalledAtOnce(FunctionLike function) {
        if (!(function instanceof Expression) || function.isAsync() || function.isGenerator()) return false;
        Node callee = function.node();
        while (callee.parent() instanceof ParenthesizedExpression) callee = callee.parent();
        return callee.parent() instanceof CallExpression call && call.callee().equals(callee);
    }

    private void bindBody(Node body) {
        if (body instanceof Block block) {
            enter(block);
            bindStatements(block.statements());
            leave();
        } else {
            bind(body);
        }
    }

    /** Goes back to the flow around a body. One that runs on the spot leaves its effects there. */
    private void closeBody(Node owner, Flow outer, boolean inline) {
        FlowNode<Node> end = flow.current;
        if (flow.returnTarget != null) flow.meet(flow.returnTarget);
        file.bodies.put(
                owner, new Body(end, flow.current, List.copyOf(flow.returns), List.copyOf(flow.yields), sawThis));
        if (inline) {
            outer.current = flow.current;
            outer.effects += flow.effects;
        }
        flow = outer;
    }

    private void bindProperty(PropertyDeclaration property) {
        bindAll(property.decorators());
        bind(property.name());
        bind(property.type());
        if (property.initializer() == null) return;
        Flow outer = flow;
        flow = new Flow(FlowNode.start(property));
        bind(property.initializer());
        closeBody(property, outer, false);
    }

    private void bindClass(ClassLike declaration, Symbol symbol) {
        bindAll(declaration.decorators());
        bind(declaration.name());
        open(Scope.Role.BLOCK, declaration.node());
        bindAll(declaration.typeParameters());
        HeritageType superclass = declaration.superclass();
        if (superclass != null) {
            enter(superclass);
            bindIn(Scope.Role.BASE_EXPRESSION, superclass.expression());
            bindAll(superclass.typeArguments());
            leave();
        }
        bindAll(declaration.interfaces());
        boolean outerSawThis = sawThis;
        bindMembers(symbol, declaration.members());
        sawThis = outerSawThis;
    }

    private void bindIn(Scope.Role role, Node node) {
        Scope outer = scope;
        open(role, outer.node());
        bind(node);
        scope = outer;
    }

    private void bindInterface(InterfaceDeclaration declaration) {
        Symbol symbol = declare(declaration, Meaning.INTERFACE);
        boolean outerSawThis = sawThis;
        sawThis = false;
        bind(declaration.name());
        open(Scope.Role.BLOCK, declaration);
        bindAll(declaration.typeParameters());
        bindAll(declaration.supertypes());
        bindMembers(symbol, declaration.members());
        if (sawThis) file.interfacesWithThis.add(declaration);
        sawThis = outerSawThis;
    }

    private void bindMembers(Symbol owner, List<Member> members) {
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            if (member instanceof Named named && named.name() != null) declarations.member(owner, named);
            if (member.has(Modifiers.STATIC) || member instanceof StaticBlock) bindIn(Scope.Role.STATIC_MEMBER, member);
            else bind(member);
        }
    }

    private void bindEnum(EnumDeclaration declaration) {
        Symbol symbol =
                declare(declaration, declaration.has(Modifiers.CONST) ? Meaning.CONST_ENUM : Meaning.REGULAR_ENUM);
        bind(declaration.name());
        scope = new Scope(Scope.Role.ENUM, declaration, scope, symbol);
        for (EnumMember member : declaration.members()) {
            String name = Nodes.nameText(member.name());
            if (name == null) declarations.alone(member, "", Meaning.ENUM_MEMBER, symbol);
            else declarations.into(symbol.exportTable(), symbol, member, name, Meaning.ENUM_MEMBER);
            bind(member);
        }
    }

    private void bindModule(ModuleDeclaration module) {
        Symbol symbol = declarations.module(scope, module);
        bind(module.name());
        scope = new Scope(Scope.Role.MODULE, module, scope, symbol);
        declarations.openModule(scope, module.isAmbient(), module.statements());
        Flow outer = flow;
        flow = new Flow(FlowNode.start(module));
        bindStatements(module.statements());
        flow = outer;
        declarations.closeModule(scope);
    }
}
