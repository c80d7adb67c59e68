package dev.tenon.typescript.binding;

import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionExpression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.UpdateExpression;
import dev.tenon.typescript.syntax.VariableDeclaration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that other files can learn from a module: its exports, the statements that those mention, and none of the bodies
 * that no type is inferred from. If two versions have the same surface, their importers need no second check.
 */
public final class Surface {
    private final BoundFile file;
    private final boolean cutsInferred;
    private final Set<Node> visible = new HashSet<>();
    private final Set<String> mentioned = new HashSet<>();
    private final Deque<Node> pending = new ArrayDeque<>();
    private final List<Node> cuts = new ArrayList<>();
    private final List<Node> inferred = new ArrayList<>();

    /**
     * @param cutsInferred whether to leave out the text that the types of top-level functions, methods and variables are
     *     inferred from. The caller must then compare the types of what is {@link #inferred}.
     */
    public Surface(BoundFile file, boolean cutsInferred) {
        this.file = file;
        this.cutsInferred = cutsInferred;
        List<Statement> statements = file.tree.root().statements();
        for (Statement statement : statements) if (isAlwaysVisible(statement)) show(statement);
        // An assertion or a throw decides what a later variable is inferred to be.
        for (int i = statements.size() - 1, last = -1; i >= 0; i--) {
            while (!pending.isEmpty()) read(pending.pop());
            if (last < 0) last = visible.stream().mapToInt(Node::end).max().orElse(0);
            if (statements.get(i).start() < last && !isDeclaration(statements.get(i))) show(statements.get(i));
        }
        while (!pending.isEmpty()) read(pending.pop());
        cuts.sort(Comparator.comparingInt(Node::start));
        inferred.sort(Comparator.comparingInt(Node::start));
    }

    /** The declarations whose bodies or values were left out of the text, although they decide a type. */
    public List<Node> inferred() {
        return inferred;
    }

    /** In pieces. In JavaScript comments declare types and any statement may export, so all but the last comments count. */
    public List<String> text() {
        String text = file.source().text();
        List<Statement> statements = file.tree.root().statements();
        if (file.module() == null || !file.tree.errors().isEmpty() || statements.isEmpty()) return List.of(text);
        if (file.tree.isJavaScript()) {
            int end = statements.get(statements.size() - 1).end();
            return List.of(text.indexOf('@', end) < 0 ? text.substring(0, end) : text);
        }
        // Whether a body assigns a variable decides how far the others may narrow it.
        List<String> pieces = new ArrayList<>(
                List.of(file.assignedFromAfar.toString(), file.tree.pragmas().toString()));
        int next = 0;
        for (Statement statement : statements) {
            if (!visible.contains(statement)) continue;
            int from = statement.start();
            for (; next < cuts.size() && cuts.get(next).start() < statement.end(); next++) {
                Body facts = file.bodies.get(cuts.get(next).parent());
                pieces.add(text.substring(from, cuts.get(next).start()));
                pieces.add(facts != null && facts.usesThis() ? "this" : "");
                from = cuts.get(next).end();
            }
            pieces.add(text.substring(from, statement.end()));
        }
        return pieces;
    }

    private static boolean isAlwaysVisible(Statement statement) {
        // A declaration file exports all that it declares, unless it has an export list.
        return statement.tree().isDeclarationFile()
                || statement.has(Modifiers.EXPORT | Modifiers.DECLARE)
                || statement instanceof ExportDeclaration
                || statement instanceof ExportAssignment
                || assigns(statement);
    }

    /** Outside its functions. That may add a property to a function, or narrow a variable. */
    private static boolean assigns(Node statement) {
        Deque<Node> parts = new ArrayDeque<>(List.of(statement));
        while (!parts.isEmpty()) {
            Node node = parts.pop();
            if (node instanceof UpdateExpression
                    || (node instanceof BinaryExpression binary
                            && binary.operator().isAssignment())) return true;
            if (!(node instanceof FunctionLike)) node.forEachChild(parts::push);
        }
        return false;
    }

    private static boolean isDeclaration(Statement statement) {
        return switch (statement.kind()) {
            case IMPORT_DECLARATION,
                    VARIABLE_STATEMENT,
                    FUNCTION_DECLARATION,
                    CLASS_DECLARATION,
                    INTERFACE_DECLARATION,
                    TYPE_ALIAS_DECLARATION,
                    ENUM_DECLARATION -> true;
            default -> false;
        };
    }

    private void show(Node statement) {
        if (visible.add(statement)) pending.push(statement);
    }

    private void read(Node node) {
        if (node instanceof Identifier name) {
            if (mentioned.add(name.text())) showDeclarationsOf(name.text());
            return;
        }
        Node cut = cutFrom(node);
        if (cut != null) cuts.add(cut);
        node.forEachChild(child -> {
            if (!child.equals(cut)) pending.push(child);
        });
    }

    private void showDeclarationsOf(String name) {
        Symbol symbol = file.topScope().get(name);
        for (Node declaration : symbol == null ? List.<Node>of() : symbol.declarations()) {
            // CommonJS's own variables are declared by the file as a whole.
            if (declaration instanceof SourceFileNode) continue;
            Node statement = declaration;
            while (!(statement.parent() instanceof SourceFileNode)) statement = statement.parent();
            show(statement);
        }
    }

    /** The child of a node that is no part of the surface, if it has one. */
    private @Nullable Node cutFrom(Node node) {
        if (node instanceof FunctionLike function && isOpaque(function)) return function.body();
        Node source = cutsInferred ? sourceOfType(node) : null;
        if (source != null) inferred.add(node);
        return source;
    }

    /** A constructor's body gives their types to the properties that have neither one nor a value. */
    private static boolean isOpaque(FunctionLike function) {
        if (!(function instanceof ConstructorDeclaration constructor)) return function.returnType() != null;
        return constructor.parent() instanceof ClassLike owner
                && owner.members().stream()
                        .noneMatch(member -> member instanceof PropertyDeclaration property
                                && property.type() == null
                                && property.initializer() == null);
    }

    /** Any other value may be a constant that an enum or a template elsewhere computes with. */
    private static @Nullable Node sourceOfType(Node node) {
        Node holder = node.parent();
        if (node instanceof FunctionDeclaration function)
            return holder instanceof SourceFileNode ? function.body() : null;
        boolean isOneBelowTop = holder.parentOrNull() instanceof SourceFileNode;
        if (node instanceof MethodDeclaration method)
            return isOneBelowTop && holder instanceof ClassDeclaration ? method.body() : null;
        Node value =
                node instanceof VariableDeclaration variable && isOneBelowTop && variable.name() instanceof Identifier
                        ? variable.initializer()
                        : null;
        boolean isComputed = value instanceof ArrowFunction
                || value instanceof FunctionExpression
                || value instanceof CallExpression
                || value instanceof ObjectLiteral;
        return isComputed ? value : null;
    }
}
