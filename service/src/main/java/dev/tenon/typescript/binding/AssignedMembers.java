package dev.tenon.typescript.binding;

import dev.tenon.budget.Budget;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ClassExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.CommonJs;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionExpression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.UnaryExpression;
import dev.tenon.typescript.syntax.VariableDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What JavaScript declares by assigning to it: exports, the members of instances and prototypes, and those of functions and objects. */
final class AssignedMembers {
    private final BoundFile file;
    private final Declarations declarations;
    private final Budget budget;
    private final List<Expression> candidates = new ArrayList<>();
    private final List<Node> constructors = new ArrayList<>();
    private final List<Node> mentionsOfModule = new ArrayList<>();

    AssignedMembers(BoundFile file, Declarations declarations, Budget budget) {
        this.file = file;
        this.declarations = declarations;
        this.budget = budget;
    }

    /** Takes note of any node. They are applied last, as a name may be used before its declaration. */
    void note(Node node) {
        if (node.has(Modifiers.CONSTRUCTS)
                && (node instanceof FunctionDeclaration || node instanceof FunctionExpression)) constructors.add(node);
        if (CommonJs.isModuleExports(node)) mentionsOfModule.add(node);
        boolean declares = node instanceof BinaryExpression assignment
                ? assignment.operator() == Token.ASSIGN
                        && (Nodes.accessedName(assignment.left()) != null || isComputedOnThis(assignment.left()))
                : Nodes.accessedName(node) != null
                        ? node.parent() instanceof ExpressionStatement statement && statement.type() != null
                        : CommonJs.definesProperty(node);
        if (declares) candidates.add((Expression) node);
    }

    private static boolean isComputedOnThis(Expression target) {
        return target instanceof ElementAccess access
                && access.expression() instanceof ThisExpression
                && Nodes.isEntityName(access.index());
    }

    void apply() {
        for (Node function : constructors) asConstructor(Objects.requireNonNull(file.symbolOf(function)));
        if (file.tree.isCommonJs()) declareModuleVariables();
        // What "this" is depends on the prototypes, so those come first.
        for (Expression node : candidates) if (!isThis(objectOf(node))) declare(node);
        for (Expression node : candidates) if (isThis(objectOf(node))) declareOnThis(node);
    }

    /** Whether it is {@code this}, or a variable of the same function that holds it. */
    private boolean isThis(Expression object) {
        Symbol variable = object instanceof Identifier name ? lookUpNear(name) : null;
        return object instanceof ThisExpression
                || (variable != null
                        && variable.valueDeclaration() instanceof VariableDeclaration declaration
                        && declaration.initializer() instanceof ThisExpression);
    }

    /** Only the function that declares a variable can add members to it. */
    private @Nullable Symbol lookUpNear(Identifier name) {
        Symbol found = lookUp(name);
        Node declaration = found == null || found.declarations().isEmpty()
                ? null
                : found.declarations().get(0);
        return declaration != null
                        && Objects.equals(
                                Nodes.enclosing(declaration, FunctionLike.class),
                                Nodes.enclosing(name, FunctionLike.class))
                ? found
                : null;
    }

    private void declareModuleVariables() {
        Map<String, Symbol> names = file.topScope().table();
        for (String name : mentionsOfModule.isEmpty() ? List.of("exports") : List.of("exports", "module"))
            names.putIfAbsent(name, Symbol.of(name, Meaning.PROPERTY, file.tree.root()));
    }

    private static Expression targetOf(Expression node) {
        return node instanceof BinaryExpression assignment ? assignment.left() : node;
    }

    private static Expression objectOf(Expression node) {
        return node instanceof CallExpression call
                ? call.arguments().get(0)
                : targetOf(node) instanceof ElementAccess access
                        ? access.expression()
                        : Objects.requireNonNull(Nodes.accessedObject(targetOf(node)));
    }

    private static String nameOf(Expression node) {
        return Objects.requireNonNullElse(
                node instanceof CallExpression call
                        ? Nodes.nameText(call.arguments().get(1))
                        : Nodes.accessedName(targetOf(node)),
                Symbol.COMPUTED);
    }

    private void declare(Expression node) {
        Expression object = objectOf(node);
        String name = nameOf(node);
        Expression value = Assigned.valueOf(node);
        if (file.tree.isCommonJs() && CommonJs.isModuleExports(targetOf(node)) && isAmbientName(object)) {
            if (value != null) exportWhole(node, value);
        } else if (file.tree.isCommonJs() && isExports(object, 0)) {
            if (!isPlaceholder(value)
                    && !(value instanceof Identifier word
                            && word.text().equals("undefined")
                            && isAssignedAgain(node, name))) export(node, name, value);
        } else if ("prototype".equals(Nodes.accessedName(object))) {
            Symbol owner = holderOf(Objects.requireNonNull(Nodes.accessedObject(object)));
            if (owner != null && owner.has(Meaning.FUNCTION | Meaning.CLASS)) addToPrototype(owner, node, name, value);
        } else {
            Symbol owner = holderOf(object);
            if (owner == null || isPlaceholder(value)) return;
            if (!name.equals("prototype")) add(owner.exportTable(), owner, node, name);
            else if (value instanceof ObjectLiteral literal && owner.has(Meaning.FUNCTION))
                replacePrototype(owner, node, literal);
        }
    }

    /** Compilers write {@code exports.a = void 0} ahead of the real assignment. */
    private static boolean isPlaceholder(@Nullable Expression value) {
        return value instanceof UnaryExpression unary && unary.operator() == Token.VOID;
    }

    private boolean isAssignedAgain(Expression node, String name) {
        budget.spend(candidates.size());
        return candidates.stream()
                .anyMatch(other -> other.start() > node.start()
                        && nameOf(other).equals(name)
                        && CommonJs.isExports(objectOf(other)));
    }

    /** Whether nothing in the file declares a name, so that {@code module} and {@code exports} are Node's. */
    private boolean isAmbientName(Expression name) {
        Symbol found = lookUp((Identifier) name);
        return found == null || found.valueDeclaration() instanceof SourceFileNode;
    }

    private @Nullable Symbol lookUp(Identifier name) {
        for (Scope scope = file.scopeAt(name); scope != null; scope = scope.parent()) {
            budget.spend();
            Symbol found = Assignments.valueIn(scope, name.text());
            if (found != null) return found;
        }
        return null;
    }

    /** Whether it is the module's exports, by their name or by that of a variable that holds them. */
    private boolean isExports(@Nullable Expression object, int steps) {
        if (object instanceof BinaryExpression assignment && assignment.operator() == Token.ASSIGN)
            return isExports(assignment.left(), steps) || isExports(assignment.right(), steps);
        if (object != null && CommonJs.isModuleExports(object))
            return isAmbientName(Objects.requireNonNull(Nodes.accessedObject(object)));
        if (!(object instanceof Identifier name) || steps > 8) return false;
        Symbol found = lookUp(name);
        if (found != null && found.valueDeclaration() instanceof VariableDeclaration variable)
            return isExports(variable.initializer(), steps + 1);
        return name.text().equals("exports") && isAmbientName(name);
    }

    private void exportWhole(Expression node, Expression value) {
        Symbol module = Objects.requireNonNull(file.module());
        boolean isAnnotated = Assigned.annotationOf(node) != null;
        if (!isAnnotated
                && value instanceof ObjectLiteral literal
                && literal.members().stream().allMatch(ShorthandProperty.class::isInstance)) {
            for (Member member : literal.members())
                export(member, ((ShorthandProperty) member).name().text(), ((ShorthandProperty) member).name());
        } else if (!CommonJs.isExports(value)) {
            export(node, Symbol.EXPORT_EQUALS, value);
        }
        if (file.symbolOf(node) == null) declarations.alone(node, Symbol.EXPORT_EQUALS, Meaning.PROPERTY, module);
    }

    /** An export of a name or a class is an alias, as long as it is assigned only once. */
    private void export(Node node, String name, @Nullable Expression value) {
        Symbol module = Objects.requireNonNull(file.module());
        Symbol existing = module.exports().get(name);
        boolean isAlias = value != null
                && (value instanceof ClassExpression
                        || (Nodes.isEntityName(value) && !CommonJs.isExports(Nodes.accessedObject(value))))
                && Assigned.annotationOf(node) == null
                && (existing == null || !existing.has(Meaning.ALIAS | Meaning.PROPERTY));
        if (existing != null && !isAlias) existing.demoteAlias();
        declarations.into(module.exportTable(), module, node, name, isAlias ? Meaning.ALIAS : Meaning.PROPERTY, 0);
    }

    /** The function, class or empty object that a name stands for, if members can be added to it. */
    private @Nullable Symbol holderOf(Expression name) {
        budget.enter();
        Symbol found = null;
        if (name instanceof Identifier plain) {
            found = lookUpNear(plain);
        } else if (Nodes.accessedName(name) != null) {
            Expression object = Objects.requireNonNull(Nodes.accessedObject(name));
            Symbol outer = file.tree.isCommonJs() && isExports(object, 0) ? file.module() : holderOf(object);
            found = outer == null ? null : outer.exports().get(Objects.requireNonNull(Nodes.accessedName(name)));
        }
        budget.leave();
        if (found == null || found.has(Meaning.FUNCTION | Meaning.CLASS)) return found;
        Node declaration = found.valueDeclaration() != null
                ? found.valueDeclaration()
                : found.declarations().get(0);
        if (declaration instanceof VariableDeclaration variable) return holderIn(variable.initializer());
        return Assigned.annotationOf(declaration) != null ? null : holderIn(Assigned.valueOf(declaration));
    }

    private @Nullable Symbol holderIn(@Nullable Expression written) {
        Expression value = written instanceof BinaryExpression either
                        && (either.operator() == Token.OR || either.operator() == Token.COALESCE)
                ? either.right()
                : written;
        if (value instanceof FunctionLike || value instanceof ClassExpression) return file.symbolOf(value);
        boolean isCalledAtOnce =
                value instanceof CallExpression call && Nodes.skipParentheses(call.callee()) instanceof FunctionLike;
        if (value == null
                || !(isCalledAtOnce
                        || (value instanceof ObjectLiteral literal
                                && literal.members().isEmpty()))) return null;
        Symbol known = file.symbolOf(value);
        return known != null ? known : declarations.alone(value, "", Meaning.VALUE_MODULE, null);
    }

    /** What a class declares outright is only assigned. */
    private void add(Map<String, Symbol> table, @Nullable Symbol owner, Node node, String name) {
        Symbol existing = table.get(name);
        Node first = existing == null ? null : existing.valueDeclaration();
        if (first == null || first instanceof Expression || first.parent() instanceof ObjectLiteral)
            declarations.into(table, owner, node, name, Meaning.PROPERTY, 0);
    }

    private Symbol asConstructor(Symbol owner) {
        if (!owner.has(Meaning.FUNCTION) || owner.has(Meaning.CONSTRUCTOR_FUNCTION | Meaning.CLASS)) return owner;
        owner.gain(Meaning.CONSTRUCTOR_FUNCTION | Meaning.INTERFACE);
        for (Node function : owner.declarations()) file.receivers.put(function, owner);
        return owner;
    }

    private void addToPrototype(Symbol owner, Node node, String name, @Nullable Expression value) {
        add(asConstructor(owner).memberTable(), owner, node, name);
        if (value instanceof FunctionExpression) file.receivers.put(value, owner);
    }

    private void replacePrototype(Symbol owner, Expression node, ObjectLiteral literal) {
        declarations.alone(node, "prototype", Meaning.PROPERTY, asConstructor(owner));
        for (Member member : literal.members()) {
            String name = member instanceof Named named ? Nodes.nameText(named.name()) : null;
            if (name == null) continue;
            if (!(member instanceof FunctionLike)) {
                addToPrototype(owner, member, name, Assigned.valueOf(member));
                continue;
            }
            owner.memberTable().putIfAbsent(name, Objects.requireNonNull(file.symbolOf(member)));
            file.receivers.put(member, owner);
        }
    }

    private void declareOnThis(Expression node) {
        String name = nameOf(node);
        Node user = node.parent();
        while (!(user instanceof SourceFileNode || user instanceof PropertyDeclaration || user instanceof StaticBlock)
                && (!(user instanceof FunctionLike) || user instanceof ArrowFunction)) {
            budget.spend();
            user = user.parent();
        }
        if (name.startsWith("#")
                || node instanceof CallExpression
                || (name.equals(Symbol.COMPUTED) && !(user.parentOrNull() instanceof ClassLike))) return;
        if (user instanceof SourceFileNode) {
            if (file.tree.isCommonJs()) export(node, name, null);
            else if (file.module() == null && file.topScope().get(name) == null)
                add(file.topScope().table(), null, node, name);
            return;
        }
        boolean inClass = user.parent() instanceof ClassLike;
        Symbol owner = inClass ? file.symbolOf(user.parent()) : file.receivers.get(user);
        if (owner == null && mayConstruct(user)) owner = asConstructor(Objects.requireNonNull(file.symbolOf(user)));
        if (owner == null) return;
        add(
                inClass && (user.has(Modifiers.STATIC) || user instanceof StaticBlock)
                        ? owner.exportTable()
                        : owner.memberTable(),
                owner,
                node,
                name);
    }

    /** A function that says what its {@code this} is, or is a method of an object, makes no instances. */
    private static boolean mayConstruct(Node function) {
        if (!(function instanceof FunctionDeclaration || function instanceof FunctionExpression)) return false;
        FunctionLike.Header header = ((FunctionLike) function).header();
        return !(function.parent() instanceof PropertyAssignment)
                && header.wholeType() == null
                && (header.parameters().isEmpty() || !header.parameters().get(0).isThis());
    }
}
