package dev.tenon.typescript.validate;

import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NullLiteral;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rules for a class whose fields are translated to assignments, in its constructor or after it. */
final class MovedFields {
    private static final Set<String> OF_FUNCTIONS = Set.of("name", "length", "caller", "arguments");

    private final Context cx;

    MovedFields(Context context) {
        cx = context;
    }

    void check(ClassLike owner, @Nullable ConstructorDeclaration constructor) {
        boolean movesAny =
                constructor != null && constructor.parameters().stream().anyMatch(Parameter::isProperty);
        for (Member member : owner.members()) {
            String name = Nodes.nameText(Nodes.nameOrSelf(member));
            if (member.has(Modifiers.STATIC)
                    && name != null
                    && OF_FUNCTIONS.contains(name)
                    && !cx.program.has(Flag.USE_DEFINE_FOR_CLASS_FIELDS))
                cx.report.error(
                        member,
                        NameError.STATIC_HIDES_BUILT_IN,
                        "every class has a static '" + name + "', which cannot be assigned");
            movesAny |= Nodes.nameOrSelf(member) instanceof PrivateName;
            if (!(member instanceof PropertyDeclaration field)
                    || field.initializer() == null
                    || field.has(Modifiers.STATIC)) continue;
            movesAny = true;
            if (constructor != null) refuseCaptures(field.initializer(), field, constructor);
        }
        HeritageType superclass = owner.superclass();
        if (movesAny && constructor != null && superclass != null && !(superclass.expression() instanceof NullLiteral))
            requireSuperFirst(constructor);
    }

    /** Once it is moved, a name in a field's value would mean what the constructor declares. */
    private void refuseCaptures(Node node, PropertyDeclaration field, ConstructorDeclaration constructor) {
        if (node instanceof TypeNode) return;
        cx.types.budget().enter();
        if (node instanceof Identifier name
                && !NameGrammar.isMemberName(name)
                && !name.text().equals("arguments")) {
            Symbol captured =
                    cx.program.names.find(Objects.requireNonNull(constructor.body()), name.text(), Meaning.VALUE);
            Symbol meant = captured == null || !isInside(captured, constructor)
                    ? null
                    : cx.program.names.find(name, name.text(), Meaning.VALUE);
            if (meant != null && !isInside(meant, field))
                cx.report.error(
                        name,
                        NameError.FIELD_CAPTURES_CONSTRUCTOR_NAME,
                        "this value is moved into the constructor, which has a '" + name.text() + "' of its own");
        }
        node.forEachChild(child -> refuseCaptures(child, field, constructor));
        cx.types.budget().leave();
    }

    private static boolean isInside(Symbol symbol, Node outer) {
        Node declaration = symbol.valueDeclaration();
        return declaration != null
                && declaration.tree().equals(outer.tree())
                && outer.start() <= declaration.start()
                && declaration.end() <= outer.end();
    }

    /** The fields are set right after the call, so it must be a statement of its own, before any use of the instance. */
    private void requireSuperFirst(ConstructorDeclaration constructor) {
        Block body = Objects.requireNonNull(constructor.body());
        Node call =
                first(body, node -> node instanceof CallExpression each && each.callee() instanceof SuperExpression);
        if (call == null) return;
        Node holder = call.parent();
        while (holder instanceof ParenthesizedExpression) holder = holder.parent();
        Node use = first(body, node -> node instanceof ThisExpression || node instanceof SuperExpression);
        if (!(holder instanceof ExpressionStatement) || !holder.parent().equals(body))
            cx.report.error(
                    call,
                    ClassError.SUPER_CALL_NESTED,
                    "this class sets fields, so 'super(...)' must be a statement of the constructor itself");
        else if (use != null && use.start() < call.start())
            cx.report.error(
                    constructor,
                    ClassError.SUPER_CALL_NOT_FIRST,
                    "this class sets fields, so 'super(...)' must come before any use of 'this'");
    }

    private @Nullable Node first(Node node, Predicate<Node> wanted) {
        if (wanted.test(node)) return node;
        if (node instanceof FunctionLike || node instanceof PropertyDeclaration) return null;
        cx.types.budget().enter();
        List<Node> found = new ArrayList<>(0);
        node.forEachChild(child -> {
            Node inner = found.isEmpty() ? first(child, wanted) : null;
            if (inner != null) found.add(inner);
        });
        cx.types.budget().leave();
        return found.isEmpty() ? null : found.get(0);
    }
}
