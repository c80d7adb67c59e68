package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Fix;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Scope;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ArrayPattern;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.CatchClause;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Kind;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.ObjectPattern;
import dev.tenon.typescript.syntax.OmittedExpression;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeQueryNode;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableKind;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.List;

/** The rules on variables, parameters, properties and the parts of patterns. */
final class VariableRules {
    private static final int MUST_AGREE = Modifiers.OPTIONAL
            | Modifiers.PRIVATE
            | Modifiers.PROTECTED
            | Modifiers.ABSTRACT
            | Modifiers.READONLY
            | Modifiers.STATIC;

    private final Context cx;

    VariableRules(Context context) {
        cx = context;
    }

    void check(VariableLike variable) {
        Node node = variable.node();
        if (node.parent().kind() == Kind.INDEX_SIGNATURE) return;
        if (node instanceof BindingElement element && isUselessRenaming(element)) return;
        Type type = cx.declared.values.of(variable);
        Expression initializer = variable.initializer();
        if (initializer != null) initializer(variable, initializer, type);
        if (variable.name() instanceof BindingPattern pattern) emptyPattern(variable, pattern, type);
        else redeclaration(variable, type);
        if (initializer != null && Nodes.rootDeclaration(node) instanceof Parameter parameter)
            refuseLaterParameters(initializer, node, parameter.parent());
        if (node.parent() instanceof CatchClause) catchVariable(variable, (CatchClause) node.parent());
        else if (Nodes.rootDeclaration(node) instanceof VariableDeclaration root
                && root.variableKind() == VariableKind.VAR) hoisting(variable);
    }

    private void initializer(VariableLike variable, Expression initializer, Type type) {
        Type value = cx.typer.typeOf(initializer);
        if (variable instanceof VariableDeclaration declaration && VariableGrammar.isUsing(declaration.variableKind()))
            disposable(declaration, initializer, value);
        if (variable.type() == null
                && (variable instanceof VariableDeclaration || variable instanceof PropertyDeclaration)) return;
        // In JavaScript, an empty object that gets its members one by one is taken to become what its comment says.
        if (initializer instanceof ObjectLiteral
                && cx.program.fileOf(initializer).symbolOf(initializer) != null) return;
        if (cx.fits(value, type)) return;
        String name = Nodes.nameText(variable.name());
        Situation situation = name == null ? Situation.assignment() : Situation.initialiser(name);
        cx.typer.require(
                initializer,
                value,
                type,
                Report.place(variable.node()),
                variable.type() == null
                        ? situation
                        : situation.declaredAt(variable.type().span()));
    }

    private void disposable(VariableDeclaration variable, Expression initializer, Type value) {
        Type plain = cx.declared.globalType("Disposable");
        Type async =
                variable.variableKind() == VariableKind.AWAIT_USING ? cx.declared.globalType("AsyncDisposable") : plain;
        if (plain == null || async == null) {
            cx.report.error(
                    variable,
                    NameError.DISPOSABLE_MISSING,
                    "'using' needs the type 'Disposable'; add 'esnext.disposable' to the option 'lib'");
            return;
        }
        cx.require(
                cx.ops.widening.of(value),
                cx.ops.union(plain, async, cx.types.nullType, cx.types.undefined),
                initializer,
                plain == async ? TypeError.NOT_DISPOSABLE : TypeError.NOT_ASYNC_DISPOSABLE,
                () -> "'using' needs a value that can be disposed of, but " + cx.quoted(value) + " cannot");
    }

    /** A pattern with elements meets these errors as each element takes its type. */
    private void emptyPattern(VariableLike variable, BindingPattern pattern, Type type) {
        if (pattern.isAmbient()
                || (pattern.parent().parent() instanceof FunctionLike function && function.body() == null)) return;
        Expression initializer = variable.initializer();
        if (pattern instanceof ArrayPattern array
                && array.elements().stream().allMatch(OmittedExpression.class::isInstance)) {
            cx.typer.iterated(type, pattern, false);
        } else if (pattern instanceof ObjectPattern object
                && object.elements().isEmpty()
                && cx.program.has(Flag.STRICT_NULL_CHECKS)) {
            Type source = initializer != null && variable.type() == null ? cx.typer.typeOf(initializer) : type;
            if (cx.typer.nonNullish(source, pattern).is(Kinds.VOID))
                cx.report.error(pattern, ExpressionError.VALUE_POSSIBLY_UNDEFINED, "'void' cannot be taken apart");
        }
    }

    private boolean isUselessRenaming(BindingElement element) {
        if (element.propertyName() == null || !(element.name() instanceof Identifier name)) return false;
        if (!(Nodes.rootDeclaration(element).parent() instanceof FunctionLike function) || function.body() != null)
            return false;
        if (!element.tree().isDeclarationFile() && !isQueried(function.node(), name.text()))
            cx.report.error(
                    name,
                    DeclarationError.RENAMING_IN_SIGNATURE,
                    "this renames " + Report.quoted(element.propertyName()) + " to '" + name.text()
                            + "'; a type goes after the whole pattern");
        return true;
    }

    private boolean isQueried(Node node, String name) {
        cx.types.budget().spend();
        boolean[] found = {
            node instanceof Identifier word
                    && word.text().equals(name)
                    && (word.parent() instanceof TypeQueryNode || word.parent() instanceof QualifiedName)
        };
        node.forEachChild(child -> found[0] = found[0] || isQueried(child, name));
        return found[0];
    }

    private void refuseLaterParameters(Node node, Node current, Node function) {
        if (node instanceof MethodDeclaration method) refuseLaterParameters(method.name(), current, function);
        boolean isPutOff = node instanceof FunctionLike later
                && (later.isAsync()
                        || later.isGenerator()
                        || !(node.parent() instanceof ParenthesizedExpression
                                && node.parent().parent() instanceof CallExpression call
                                && call.callee().equals(node.parent())));
        if (node instanceof TypeNode
                || isPutOff
                || (node instanceof PropertyDeclaration && !node.has(Modifiers.STATIC))) return;
        cx.types.budget().enter();
        if (node instanceof Identifier name && !NameGrammar.isMemberName(name)) {
            Symbol symbol = cx.program.names.find(name, name.text(), Meaning.VALUE);
            Node target = symbol == null ? null : symbol.valueDeclaration();
            if (target != null
                    && Nodes.rootDeclaration(target) instanceof Parameter other
                    && other.parent().equals(function)
                    && target.start() >= current.start()) {
                cx.report.error(
                        name,
                        target.equals(current) ? NameError.DEFAULT_USES_ITSELF : NameError.DEFAULT_USES_LATER_NAME,
                        "a default value can use only earlier parameters, and '" + name.text() + "' is not one");
            }
        }
        node.forEachChild(child -> refuseLaterParameters(child, current, function));
        cx.types.budget().leave();
    }

    private void redeclaration(VariableLike variable, Type type) {
        Node node = variable.node();
        boolean isProperty = node instanceof PropertyDeclaration;
        Symbol symbol = isProperty ? cx.declared.members.symbolOf(node) : cx.program.symbolOf(node);
        Node first = symbol.valueDeclaration();
        if (symbol.declarations().size() < 2 || first == null || first.equals(node)) return;
        boolean isDuplicate = isProperty
                && !(FunctionGrammar.isTypeMember(node) && variable.name() instanceof ComputedName)
                && Context.holderOf(first).equals(node.parent())
                && (first instanceof PropertyDeclaration || node.parent() instanceof ClassLike);
        if (isProperty && first instanceof VariableLike) sameModifiers(first, node);
        if (isDuplicate) return;
        Type earlier = anyIfAuto(cx.declared.typeOf(symbol));
        Type later = anyIfAuto(type);
        if (earlier != cx.types.error && later != cx.types.error && !cx.relation.isIdentical(earlier, later)) {
            cx.report.add(cx.withDeclaration(
                    Report.of(
                            node,
                            isProperty
                                    ? NameError.PROPERTY_REDECLARED_DIFFERENTLY
                                    : NameError.VARIABLE_REDECLARED_DIFFERENTLY,
                            Report.quoted(node) + " was declared as " + cx.quoted(earlier) + ", so it cannot be "
                                    + cx.quoted(later) + " here"),
                    first,
                    "it is first declared here"));
        }
    }

    private void sameModifiers(Node first, Node node) {
        if (((first.modifiers() ^ node.modifiers()) & MUST_AGREE) == 0) return;
        for (Node one : List.of(first, node))
            cx.report.error(
                    one,
                    NameError.MODIFIERS_DISAGREE,
                    "all declarations of " + Report.quoted(node)
                            + " must have the same modifiers, and all or none be optional");
    }

    private Type anyIfAuto(Type type) {
        if (type == cx.types.auto) return cx.types.any;
        return cx.ops.tuples.elementOfArray(type) == cx.types.auto ? cx.ops.tuples.array(cx.types.any) : type;
    }

    /** A var cannot rise through a block that has a let or const of its name. */
    private void hoisting(VariableLike variable) {
        if (!(variable.name() instanceof Identifier name)) return;
        for (Scope scope = cx.program.fileOf(name).scopeAt(name);
                scope != null && scope.role() == Scope.Role.BLOCK;
                scope = scope.parent()) {
            Symbol local = scope.get(name.text());
            if (local == null || !local.has(Meaning.BLOCK_VARIABLE) || scope.node() instanceof CatchClause) continue;
            cx.report.add(cx.withDeclaration(
                    Report.of(
                            name,
                            NameError.VAR_THROUGH_BLOCK_VARIABLE,
                            "this 'var' has the name of a variable of an enclosing block"),
                    local.valueDeclaration(),
                    "it is also declared here"));
            return;
        }
    }

    private void catchVariable(VariableLike variable, CatchClause clause) {
        TypeNode written = variable.type();
        if (written != null && !cx.declared.type(written).is(Kinds.TOP))
            cx.report.add(Report.of(
                            written,
                            DeclarationError.CATCH_VARIABLE_TYPED,
                            "anything can be thrown, so a catch variable is 'unknown' or 'any'")
                    .withFix(Fix.changeTo(written.span(), "unknown")));
        if (clause.block().statements().isEmpty()) return;
        BoundFile file = cx.program.fileOf(clause);
        Scope inner = file.scopeAt(clause.block().statements().get(0));
        for (Symbol caught : file.scopeAt(variable.node()).names().values()) {
            Symbol local = inner.node().equals(clause.block()) ? inner.get(caught.name()) : null;
            if (local != null && local.has(Meaning.BLOCK_VARIABLE))
                cx.report.error(
                        local.declarations().get(0),
                        NameError.CATCH_VARIABLE_REDECLARED,
                        "'" + caught.name() + "' is already the catch variable");
        }
    }
}
