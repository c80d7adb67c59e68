package dev.tenon.typescript.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about syntax that several passes ask. */
public final class Nodes {
    private Nodes() {}

    /** The text of a name that is not computed, or is computed from a literal. */
    public static @Nullable String nameText(@Nullable Node name) {
        if (name == null) return null;
        return switch (name.kind()) {
            case IDENTIFIER -> ((Identifier) name).text();
            case PRIVATE_NAME -> ((PrivateName) name).text();
            case STRING_LITERAL -> ((StringLiteral) name).value();
            case NUMBER_LITERAL -> ((NumberLiteral) name).text();
            case BIGINT_LITERAL -> ((BigIntLiteral) name).digits();
            case COMPUTED_NAME -> {
                Expression key = ((ComputedName) name).expression();
                yield key instanceof StringLiteral || key instanceof NumberLiteral ? nameText(key) : null;
            }
            default -> null;
        };
    }

    /** A declaration's name if it has one, or else the node: where an error about it belongs. */
    public static Node nameOrSelf(Node node) {
        Node name = node instanceof Named named ? named.name() : null;
        return name != null ? name : node;
    }

    public static Expression skipParentheses(Expression expression) {
        Expression inner = expression;
        while (inner instanceof ParenthesizedExpression wrapped) inner = wrapped.expression();
        return inner;
    }

    public static TypeNode skipParentheses(TypeNode type) {
        TypeNode inner = type;
        while (inner instanceof ParenthesizedTypeNode wrapped) inner = wrapped.type();
        return inner;
    }

    /** Whether it is a name, or names joined by dots. */
    public static boolean isEntityName(Expression expression) {
        Expression left = expression;
        while (left instanceof PropertyAccess access && access.name() instanceof Identifier) left = access.expression();
        return left instanceof Identifier;
    }

    /** The {@code a} of {@code a.b} or {@code a[b]}; null for any other node. */
    public static @Nullable Expression accessedObject(@Nullable Node node) {
        if (node instanceof PropertyAccess access) return access.expression();
        return node instanceof ElementAccess access ? access.expression() : null;
    }

    /** The {@code b} of {@code a.b} or {@code a["b"]}; null for any other node. */
    public static @Nullable String accessedName(@Nullable Node node) {
        if (node instanceof PropertyAccess access) return access.nameText();
        return node instanceof ElementAccess access
                        && (access.index() instanceof StringLiteral || access.index() instanceof NumberLiteral)
                ? nameText(access.index())
                : null;
    }

    /** Whether it is a link of an optional chain, at or after a {@code ?.}. */
    public static boolean isInChain(Node node) {
        return switch (node.kind()) {
            case PROPERTY_ACCESS -> ((PropertyAccess) node).inChain();
            case ELEMENT_ACCESS -> ((ElementAccess) node).inChain();
            case CALL_EXPRESSION -> ((CallExpression) node).inChain();
            case NON_NULL_EXPRESSION -> ((NonNullExpression) node).inChain();
            default -> false;
        };
    }

    /** The variable or parameter whose pattern holds a binding element. Any other node is its own root. */
    public static Node rootDeclaration(Node declaration) {
        Node root = declaration;
        while (root instanceof BindingElement) root = root.parent().parent();
        return root;
    }

    /** @param legacy whether decorators follow the older proposal */
    public static boolean canBeDecorated(Node target, boolean legacy) {
        if (legacy && nameOrSelf(target) instanceof PrivateName) return false;
        if (target instanceof ClassLike) return !legacy || target instanceof ClassDeclaration;
        boolean isParameter = target.kind() == Kind.PARAMETER;
        Node member = isParameter ? target.parent() : target;
        if (legacy
                ? !(member.parent() instanceof ClassDeclaration)
                : isParameter || !(member.parent() instanceof ClassLike)) return false;
        return member instanceof FunctionLike function
                ? function.body() != null
                : legacy || !member.has(Modifiers.ABSTRACT | Modifiers.DECLARE);
    }

    public static List<Decorator> decorators(Node node) {
        return switch (node.kind()) {
            case CLASS_DECLARATION, CLASS_EXPRESSION -> ((ClassLike) node).decorators();
            case PROPERTY_DECLARATION -> ((PropertyDeclaration) node).decorators();
            case METHOD_DECLARATION -> ((MethodDeclaration) node).decorators();
            case ACCESSOR_DECLARATION -> ((AccessorDeclaration) node).decorators();
            case PARAMETER -> ((Parameter) node).decorators();
            default -> List.of();
        };
    }

    /** The nearest node of a class above this one. */
    public static <T> @Nullable T enclosing(Node node, Class<T> wanted) {
        for (Node above = node.parentOrNull(); above != null; above = above.parentOrNull()) {
            if (wanted.isInstance(above)) return wanted.cast(above);
        }
        return null;
    }

    /** The innermost node that covers an offset. */
    public static Node at(SyntaxTree tree, int offset) {
        List<Statement> statements = tree.root().statements();
        int low = 0;
        for (int high = statements.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (statements.get(middle).end() <= offset) low = middle + 1;
            else high = middle;
        }
        if (low == statements.size() || statements.get(low).start() > offset) return tree.root();
        Node[] found = {statements.get(low)};
        Node outer;
        do {
            outer = found[0];
            outer.forEachChild(child -> {
                if (child.start() <= offset && offset < child.end()) found[0] = child;
            });
        } while (!found[0].equals(outer));
        return outer;
    }
}
