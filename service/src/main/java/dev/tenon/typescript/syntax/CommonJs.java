package dev.tenon.typescript.syntax;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The forms of CommonJS, as far as syntax tells them. */
public final class CommonJs {
    private CommonJs() {}

    /** The name in {@code require("name")}, or null for any other node. */
    public static @Nullable StringLiteral required(@Nullable Node node) {
        return node instanceof CallExpression call
                        && isRequire(call)
                        && call.arguments().get(0) instanceof StringLiteral name
                ? name
                : null;
    }

    public static boolean isRequire(Node node) {
        return node instanceof CallExpression call
                && isName(call.callee(), "require")
                && call.arguments().size() == 1
                && node.tree().isJavaScript();
    }

    /** The module that a variable, or an entry of its pattern, takes its value from: all of it, or one export. */
    public static @Nullable StringLiteral importedBy(Node declaration) {
        if (!declaration.tree().isJavaScript()) return null;
        boolean isEntry = declaration instanceof BindingElement entry
                && entry.parent() instanceof ObjectPattern
                && !entry.has(Modifiers.REST)
                && entry.initializer() == null
                && !(entry.propertyName() instanceof ComputedName);
        if (!((isEntry ? declaration.parent().parent() : declaration) instanceof VariableDeclaration variable)
                || !(((VariableLike) declaration).name() instanceof Identifier)
                || variable.type() != null
                || variable.parent().has(Modifiers.EXPORT)) return null;
        return required(
                !isEntry && variable.initializer() instanceof PropertyAccess access
                        ? access.expression()
                        : variable.initializer());
    }

    /** The name of the export that such a declaration takes, or null if it takes the whole module. */
    public static @Nullable Node importedName(Node declaration) {
        if (declaration instanceof BindingElement entry)
            return Objects.requireNonNullElse(entry.propertyName(), entry.name());
        return ((VariableDeclaration) declaration).initializer() instanceof PropertyAccess access
                ? access.name()
                : null;
    }

    public static boolean isModuleExports(Node node) {
        return "exports".equals(Nodes.accessedName(node)) && isName(Nodes.accessedObject(node), "module");
    }

    /** Whether it is {@code exports} or {@code module.exports}. */
    public static boolean isExports(@Nullable Node node) {
        return node != null && (isName(node, "exports") || isModuleExports(node));
    }

    /** Whether it is {@code Object.defineProperty(object, "name", descriptor)}. */
    public static boolean definesProperty(Node node) {
        return node instanceof CallExpression call
                && call.arguments().size() == 3
                && "defineProperty".equals(Nodes.accessedName(call.callee()))
                && isName(Nodes.accessedObject(call.callee()), "Object")
                && (call.arguments().get(1) instanceof StringLiteral
                        || call.arguments().get(1) instanceof NumberLiteral);
    }

    /** Whether it shows that its file is a CommonJS module. */
    public static boolean marksModule(Node node) {
        if (node instanceof BinaryExpression assignment && assignment.operator() == Token.ASSIGN)
            return isModuleExports(assignment.left())
                    || (isExports(Nodes.accessedObject(assignment.left()))
                            && Nodes.accessedName(assignment.left()) != null);
        return isRequire(node)
                || (definesProperty(node)
                        && isExports(((CallExpression) node).arguments().get(0)));
    }

    private static boolean isName(@Nullable Node node, String text) {
        return node instanceof Identifier name && name.text().equals(text);
    }
}
