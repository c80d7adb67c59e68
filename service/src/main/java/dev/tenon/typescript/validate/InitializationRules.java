package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Fix;
import dev.tenon.source.Span;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Body;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NullLiteral;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A constructor calls its base's, and every field gets a value. */
final class InitializationRules {
    private final Context cx;

    InitializationRules(Context context) {
        cx = context;
    }

    private static @Nullable ConstructorDeclaration constructorOf(ClassLike node) {
        for (Member member : node.members())
            if (member instanceof ConstructorDeclaration constructor && constructor.body() != null) return constructor;
        return null;
    }

    /** Whether the constructor assigns a field on every path, whatever the value. */
    boolean isAssigned(ClassLike node, PropertyDeclaration field) {
        cx.types.budget().spend(node.members().size() / 16);
        ConstructorDeclaration constructor = constructorOf(node);
        return constructor != null && cx.typer.isAssignedIn(constructor, field, cx.types.nonPrimitive);
    }

    void check(ClassLike node) {
        if (node.node().isAmbient()) return;
        ConstructorDeclaration constructor = constructorOf(node);
        HeritageType superclass = node.superclass();
        if (constructor != null && superclass != null)
            superCall(constructor, Nodes.skipParentheses(superclass.expression()) instanceof NullLiteral);
        if (!cx.program.options().keepsClassFields()) new MovedFields(cx).check(node, constructor);
        if (!cx.program.has(Flag.STRICT_NULL_CHECKS) || !cx.program.has(Flag.STRICT_PROPERTY_INITIALIZATION)) return;
        Set<String> plainlyAssigned = constructor == null ? Set.of() : plainlyAssigned(constructor);
        for (Member member : node.members()) {
            if (!(member instanceof PropertyDeclaration field)
                    || field.initializer() != null
                    || field.name() instanceof StringLiteral
                    || field.name() instanceof NumberLiteral) continue;
            if (field.has(Modifiers.DECLARE | Modifiers.STATIC | Modifiers.ABSTRACT | Modifiers.DEFINITE)) continue;
            String name = Nodes.nameText(field.name());
            if (name != null && plainlyAssigned.contains(name)) continue;
            Type type = cx.declared.typeOf(cx.declared.members.symbolOf(field));
            if (type.is(Kinds.TOP)
                    || type.some(part -> part.is(Kinds.UNDEFINED))
                    || (constructor != null && cx.typer.isAssignedIn(constructor, field, type))) continue;
            Span afterName =
                    field.tree().file().span(field.name().end(), field.name().end());
            cx.report.add(Report.of(
                            field,
                            ClassError.UNINITIALIZED_PROPERTY,
                            Report.quoted(field) + " has no initialiser, and "
                                    + (constructor == null
                                            ? "there is no constructor to assign it"
                                            : "the constructor does not always assign it"))
                    .withFix(Fix.of("Make it optional", afterName, "?")));
        }
    }

    /** The fields that the constructor's own statements assign. This spares a walk of its whole flow for each field. */
    private Set<String> plainlyAssigned(ConstructorDeclaration constructor) {
        Body body = cx.program.fileOf(constructor).bodyOf(constructor);
        if (body == null || !body.returns().isEmpty()) return Set.of();
        Set<String> names = new HashSet<>();
        for (Statement statement : Objects.requireNonNull(constructor.body()).statements()) {
            if (statement instanceof ExpressionStatement lone
                    && lone.expression() instanceof BinaryExpression assignment
                    && assignment.operator() == Token.ASSIGN
                    && assignment.left() instanceof PropertyAccess field
                    && field.expression() instanceof ThisExpression) names.add(field.nameText());
        }
        return names;
    }

    private void superCall(ConstructorDeclaration constructor, boolean extendsNull) {
        Node call = firstSuperCall(Objects.requireNonNull(constructor.body()));
        if (call != null && extendsNull)
            cx.report.error(call, ClassError.SUPER_OF_NULL, "a class that extends 'null' has no 'super' to call");
        else if (call == null && !extendsNull)
            cx.report.error(
                    constructor,
                    ClassError.SUPER_CALL_MISSING,
                    "the constructor of a derived class must call 'super(...)'");
    }

    private @Nullable Node firstSuperCall(Node node) {
        if (node instanceof CallExpression call && call.callee() instanceof SuperExpression) return node;
        if (node instanceof FunctionLike) return null;
        cx.types.budget().enter();
        List<Node> found = new ArrayList<>(0);
        node.forEachChild(child -> {
            Node call = found.isEmpty() ? firstSuperCall(child) : null;
            if (call != null) found.add(call);
        });
        cx.types.budget().leave();
        return found.isEmpty() ? null : found.get(0);
    }
}
