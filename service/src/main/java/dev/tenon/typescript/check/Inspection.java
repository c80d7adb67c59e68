package dev.tenon.typescript.check;

import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.NewExpression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.SuperExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an editor asks of the rules for expressions, beyond their types. */
public final class Inspection extends Part {
    public Inspection(Typer typer) {
        super(typer);
    }

    /** Whether the access may name this property of the object, as far as its being private or protected goes. */
    public boolean mayUse(PropertyAccess access, Type object, Property property) {
        Blueprint owner = property.owner;
        if (owner == null) return !property.hasPrivateName();
        if (property.hasPrivateName())
            return typer.visibility.classesAround(access).contains(owner);
        if (!typer.visibility.isVisible(access, property)) return false;
        return !property.has(Property.PROTECTED)
                || property.has(Property.STATIC)
                || access.expression() instanceof SuperExpression
                || typer.visibility.classesAround(access).stream()
                        .anyMatch(around -> typer.narrowings.derives(object, around.type()));
    }

    /** The signature that a call or {@code new} takes, with its type arguments. */
    public @Nullable Signature chosen(Expression call) {
        return typer.calls.signatureOf(call);
    }

    /** The same for a call that is being written: with an argument that has no type yet, the first that the others fit. */
    public @Nullable Signature likeliest(Expression call) {
        Signature chosen = chosen(call);
        List<Type> given =
                CallSite.of(call).arguments().stream().map(typer::typeOf).toList();
        if (!given.contains(types.error)) return chosen;
        return candidates(call).stream()
                .filter(candidate -> fits(given, ops.signatures.erased(candidate)))
                .findFirst()
                .orElse(chosen);
    }

    private boolean fits(List<Type> arguments, Signature signature) {
        return IntStream.range(0, arguments.size()).allMatch(position -> {
            Type wanted = ops.signatures.findTypeAt(signature, position);
            return wanted != null && relation.isAssignable(arguments.get(position), wanted);
        });
    }

    /** All the signatures among which a call or {@code new} chooses. */
    public List<Signature> candidates(Expression call) {
        Expression callee = CallSite.of(call).callee();
        if (callee instanceof SuperExpression) {
            ClassLike owner = Nodes.enclosing(call, ClassLike.class);
            return owner == null ? List.of() : declared.bases.inheritedConstructors(program.symbolOf(owner.node()));
        }
        return ops.structure.signatures(present(typer.typeOf(callee)), call instanceof NewExpression);
    }

    /** The type whose properties are the tags that a place may use without a component. */
    public Type intrinsicElements(Node place) {
        return Objects.requireNonNullElse(typer.jsx.type(typer.jsx.at(place), "IntrinsicElements"), types.unknown);
    }

    /** The type in the form whose members count, without null and undefined. */
    public Type present(Type type) {
        return ops.structure.reducedApparent(
                values.nonNullable(type.is(Kinds.ABSTRACT) ? ops.constraints.baseOrSelf(type) : type));
    }

    /** What the place of an expression expects once its call is resolved, cut down by an object literal's discriminants. */
    public @Nullable Type expected(Node node) {
        return typer.contexts.apparentExpected(node, false);
    }

    /**
     * All that could be expected. A half-written argument decides the overload and the type arguments by what it is so far, so
     * what each overload declares counts too.
     */
    public List<Type> expectations(Node node) {
        List<Type> all = new ArrayList<>();
        Type resolved = expected(node);
        if (resolved != null) all.add(resolved);
        for (Type type : declaredExpectations(node)) {
            boolean discriminates = node instanceof ObjectLiteral && type instanceof UnionType;
            all.add(
                    discriminates
                            ? typer.expectedMembers.discriminate(
                                    (ObjectLiteral) node, ((ObjectLiteral) node).members(), (UnionType) type)
                            : type);
        }
        return all;
    }

    private List<Type> declaredExpectations(Node node) {
        Node parent = node.parent();
        Stream<@Nullable Type> found = Stream.empty();
        types.budget().enter();
        if (parent instanceof CallExpression || parent instanceof NewExpression) {
            int position = CallSite.of((Expression) parent).arguments().indexOf(node);
            List<Signature> candidates = position < 0 ? List.of() : candidates((Expression) parent);
            found = candidates.stream()
                    .filter(signature -> candidates.size() > 1 || signature.isGeneric())
                    .map(signature -> ops.signatures.findTypeAt(signature, position));
        } else if (parent instanceof JsxElement element && node instanceof JsxProps) {
            found = Objects.requireNonNullElse(typer.elements.candidates(element), List.<Signature>of()).stream()
                    .map(signature -> ops.signatures.findTypeAt(signature, 0));
        } else if (parent instanceof PropertyAssignment member) {
            found = declaredExpectations(parent.parent()).stream()
                    .map(whole -> typer.expectedMembers.ofMember(member, whole));
        } else if (parent instanceof ArrayLiteral array) {
            found = declaredExpectations(array).stream()
                    .map(whole -> typer.expectedMembers.ofElement(array, node, whole));
        }
        types.budget().leave();
        return found.filter(Objects::nonNull).map(ops.constraints::baseOrSelf).toList();
    }
}
