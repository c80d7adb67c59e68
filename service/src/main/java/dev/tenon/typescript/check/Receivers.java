package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.NEVER;

import dev.tenon.types.inference.InferenceContext;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.EnumDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionExpression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MetaProperty;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NullLiteral;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.Token;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code this}, {@code super} and the meta properties. */
final class Receivers extends Part {
    Receivers(Typer typer) {
        super(typer);
    }

    Type ofThis(Node node) {
        Node container = typer.containers.thisOf(node, false);
        if (container instanceof ConstructorDeclaration
                && typer.containers.thisOf(node, true) == container
                && !Syntax.isInTypeQuery(node)) checkAfterSuper(node, container, ClassError.THIS_BEFORE_SUPER);
        if (container instanceof ModuleDeclaration)
            error(node, ClassError.THIS_IN_NAMESPACE, "a namespace has no 'this'");
        if (container instanceof EnumDeclaration) error(node, ClassError.THIS_IN_ENUM, "an enum has no 'this'");
        if (container instanceof PropertyDeclaration
                && container.has(Modifiers.STATIC)
                && program.has(Flag.EXPERIMENTAL_DECORATORS)
                && !Nodes.decorators(container.parent()).isEmpty())
            error(node, ClassError.THIS_IN_DECORATED_STATIC, "a static field of a decorated class cannot use 'this'");
        if (container instanceof SourceFileNode
                && program.has(Flag.NO_IMPLICIT_THIS)
                && program.fileOf(node).module() == null
                && Syntax.functionAround(node) instanceof ArrowFunction)
            error(
                    node,
                    TypeError.GLOBAL_THIS_CAPTURED,
                    "this arrow function takes 'this' from the top level, where it is the global object");
        ComputedName key = Nodes.enclosing(node, ComputedName.class);
        if (key != null && key.parent().parent() instanceof ClassLike && Syntax.contains(container, key)) {
            return error(node, ClassError.THIS_IN_COMPUTED_NAME, "a computed name of a class member cannot use 'this'");
        }
        Type type = declaredThis(container);
        if (type != null)
            return container instanceof SourceFileNode
                    ? type
                    : typer.flow.typeAt(node, Reference.THIS, type, type, null);
        if (program.has(Flag.NO_IMPLICIT_THIS))
            error(
                    node,
                    TypeError.UNTYPED_THIS,
                    "the type of 'this' is not known here; declare a 'this' parameter, or use an arrow function");
        return types.any;
    }

    /** What {@code this} is in a container before any narrowing, or null if nothing says. */
    @Nullable
    Type declaredThis(Node container) {
        if (container instanceof FunctionLike function) {
            Type own = writtenThis(function);
            Signature whole = own == null ? declared.signatures.ofWholeType(function) : null;
            if (whole != null) own = whole.receiverType();
            Symbol maker = own == null ? program.fileOf(container).receiverOf(container) : null;
            if (maker != null)
                return Objects.requireNonNull(
                        declared.named.blueprint(program.merged(maker)).thisType());
            if (own == null) own = expectedThis(function);
            if (own != null) return own;
        }
        if (container instanceof SourceFileNode && container.tree().isCommonJs())
            return declared.commonJs.ofModule(program.symbolOf(container));
        if (container instanceof SourceFileNode)
            return program.fileOf(container).module() != null ? types.undefined : declared.typeOf(program.globalThis);
        return container.parent() instanceof ClassLike ? ofClass(container) : null;
    }

    @Nullable
    Type writtenThis(FunctionLike function) {
        return function.parameters().isEmpty() || !function.parameters().get(0).isThis()
                ? null
                : declared.signatures.of(function).receiverType();
    }

    Type ofClass(Node member) {
        Symbol owner = program.symbolOf(member.parent());
        if (member.has(Modifiers.STATIC) || member instanceof StaticBlock) return declared.typeOf(owner);
        Blueprint blueprint = declared.named.blueprint(owner);
        return Objects.requireNonNullElse(blueprint.thisType(), blueprint.type());
    }

    private @Nullable Type expectedThis(FunctionLike function) {
        Node node = function.node();
        Type given = Syntax.isFunctionValue(node) ? typer.functions.expectedReceiver(function) : null;
        if (given != null || !(program.has(Flag.NO_IMPLICIT_THIS) || node.tree().isJavaScript())) return given;
        Node holder =
                node.parent() instanceof PropertyAssignment ? node.parent().parent() : node.parent();
        if (holder instanceof ObjectLiteral literal) return inLiteral(literal);
        if (Syntax.withParentheses(node).parent() instanceof BinaryExpression assignment
                && assignment.operator() == Token.ASSIGN
                && Syntax.isAccess(assignment.left())) {
            return ops.widening.of(
                    typer.expressions.settled(Objects.requireNonNull(Syntax.objectOf(assignment.left()))));
        }
        return null;
    }

    /** A {@code ThisType<T>} marker on the literal or one around it decides; otherwise the literal's expected or own type. */
    private Type inLiteral(ObjectLiteral literal) {
        Type expected = typer.contexts.apparentExpected(literal, false);
        Blueprint marker = declared.global("ThisType", 1);
        Type around = expected;
        for (Expression outer = literal; around != null; around = typer.contexts.apparentExpected(outer, false)) {
            Type marked = ops.unions.map(around, member -> markedThis(member, marker));
            InferenceContext inference = typer.contexts.inferenceAt(literal);
            if (!marked.is(NEVER)) return ops.instantiate(marked, inference == null ? null : inference.fixing());
            if (!(outer.parent() instanceof PropertyAssignment)) break;
            outer = (Expression) outer.parent().parent();
        }
        return ops.widening.of(expected != null ? values.nonNullable(expected) : typer.expressions.settled(literal));
    }

    private static @Nullable Type markedThis(Type type, @Nullable Blueprint marker) {
        for (Type part : type instanceof IntersectionType parts ? parts.members : new Type[] {type}) {
            if (part instanceof ReferenceType reference && reference.blueprint == marker)
                return reference.arguments()[0];
        }
        return null;
    }

    private void checkAfterSuper(Node node, Node constructor, TsError problem) {
        HeritageType base = ((ClassLike) constructor.parent()).superclass();
        if (base == null
                || Nodes.skipParentheses(base.expression()) instanceof NullLiteral
                || typer.effects.isAfterSuper(program.fileOf(node).flowAt(node))) return;
        error(
                node,
                problem,
                "a derived class must call 'super(...)' before it uses '"
                        + node.span().text() + "'");
    }

    Type ofSuper(Node node) {
        boolean called = node.parent() instanceof CallExpression call && call.callee() == node;
        Node member = typer.containers.thisOf(node, called);
        if (called
                ? !(member instanceof ConstructorDeclaration)
                : !(member instanceof Member
                        && (member.parent() instanceof ClassLike || member.parent() instanceof ObjectLiteral))) {
            return called
                    ? error(
                            node,
                            ClassError.SUPER_CALL_OUTSIDE_CONSTRUCTOR,
                            "'super(...)' belongs directly in a constructor")
                    : error(
                            node,
                            ClassError.SUPER_OUTSIDE_MEMBER,
                            "'super' belongs in a member of a class or an object literal");
        }
        if (!(member.parent() instanceof ClassLike owner)) return types.any;
        if (!called && member instanceof ConstructorDeclaration && typer.containers.thisOf(node, true) == member)
            checkAfterSuper(node, member, ClassError.SUPER_MEMBER_BEFORE_CALL);
        if (owner.superclass() == null)
            return error(node, ClassError.SUPER_WITHOUT_BASE, "this class extends nothing, so it has no 'super'");
        if (Nodes.skipParentheses(owner.superclass().expression()) instanceof NullLiteral)
            return called ? types.error : types.nullType;
        Symbol symbol = program.symbolOf(owner.node());
        List<Type> bases = declared.named.blueprint(symbol).bases();
        if (bases.isEmpty()) return types.error;
        if (member instanceof ConstructorDeclaration constructor
                && constructor.parameters().stream().anyMatch(parameter -> Syntax.contains(parameter, node))) {
            return error(node, ClassError.SUPER_IN_PARAMETER, "a constructor's parameters cannot use 'super'");
        }
        boolean statics = called || member.has(Modifiers.STATIC) || member instanceof StaticBlock;
        return statics
                ? Objects.requireNonNullElse(declared.bases.constructorType(symbol), types.error)
                : ops.structure.withThis(bases.get(0), ofClass(member));
    }

    Type ofMeta(MetaProperty meta) {
        if (meta.keyword() == Token.IMPORT) return global("ImportMeta");
        Node container = typer.containers.thisOf(meta, false);
        if (container instanceof ConstructorDeclaration) return declared.typeOf(program.symbolOf(container.parent()));
        return container instanceof FunctionDeclaration || container instanceof FunctionExpression
                ? declared.typeOf(program.symbolOf(container))
                : types.error;
    }
}
