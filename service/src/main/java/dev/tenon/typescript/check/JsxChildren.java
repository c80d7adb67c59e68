package dev.tenon.typescript.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.JsxChild;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The children of an element, as the prop that they are passed in. */
final class JsxChildren extends Part {
    private final JsxNamespaces namespaces;

    JsxChildren(Typer typer, JsxNamespaces namespaces) {
        super(typer);
        this.namespaces = namespaces;
    }

    /** Null if it has none, or they are not passed as a prop. */
    @Nullable
    String nameIn(JsxProps props) {
        return props.children().isEmpty() ? null : namespaces.childrenName(props);
    }

    /** One child is passed as it is, and several as an array. */
    Type typeOf(JsxProps props, int mode) {
        List<Type> each =
                props.children().stream().map(child -> typeOf(child, mode)).toList();
        if (each.size() == 1) return each.get(0);
        Type expected = expectedOfAll(props, typer.contexts.apparentExpected(props, false));
        if (expected != null && expected.some(member -> !ops.tuples.isArray(member) && ops.tuples.isTupleLike(member)))
            return ops.tuples.tuple(
                    TupleShape.of(Collections.nCopies(each.size(), Element.REQUIRED), false), each.toArray(types.none));
        return ops.tuples.array(ops.unions.of(each));
    }

    private Type typeOf(JsxChild child, int mode) {
        Expression value = child.expression();
        if (value == null) return types.string;
        Type type = typer.expressions.checkStored(value, mode);
        typer.contexts.noteCheckedPart(value, type, mode);
        if (child.has(Modifiers.REST) && !type.is(Kinds.ANY) && !ops.tuples.isArray(type))
            error(
                    child,
                    ExpressionError.CHILD_SPREAD_NOT_ARRAY,
                    "only an array can be spread among children, but this is " + quoted(type));
        return type;
    }

    private @Nullable Type expectedOfAll(JsxProps props, @Nullable Type whole) {
        String name = nameIn(props);
        return name == null || whole == null || whole.is(Kinds.ANY)
                ? null
                : typer.expectedMembers.ofProperty(whole, name, null);
    }

    @Nullable
    Type expected(JsxChild child, @Nullable Type ofProps) {
        JsxProps props = (JsxProps) child.parent();
        Type all = expectedOfAll(props, ofProps);
        if (all == null || props.children().size() == 1) return all;
        Type position = types.numberLiteral(
                Collections.binarySearch(props.children(), child, Comparator.comparingInt(Node::start)));
        return ops.unions.map(
                all,
                member -> ops.tuples.isArrayLike(member) ? ops.indexed.find(member, position) : member,
                Unions.Reduction.NONE,
                null);
    }

    /** The errors of children that do not fit their prop: at each wrong child, or at the tag if their number is wrong. */
    List<Diagnostic> diagnose(JsxProps props, Type source, Type target) {
        String name = nameIn(props);
        Type wanted = name == null ? null : ops.indexed.find(target, types.stringLiteral(name));
        Type given = name == null ? null : ops.structure.propertyType(source, name);
        if (name == null
                || wanted == null
                || given == null
                || wanted.is(Kinds.INDEXED)
                || relation.isAssignable(given, wanted)) return List.of();
        List<JsxChild> children = props.children();
        boolean several = children.size() > 1;
        Type suited = ops.unions.filter(wanted, member -> isSequence(member) == several);
        if (suited.is(Kinds.NEVER)) {
            Situation situation = Situation.of(
                    CommonCode.NOT_ASSIGNABLE,
                    "'" + name + "' is " + quoted(wanted) + ", which takes "
                            + (several
                                    ? "one child, but there are " + children.size()
                                    : "several children, but there is one"));
            return typer.assignability.diagnose(
                    given,
                    wanted,
                    null,
                    ((JsxElement) props.parent()).tag().span(),
                    situation,
                    several ? TypeError.TOO_MANY_CHILDREN : TypeError.TOO_FEW_CHILDREN);
        }
        List<Diagnostic> found = new ArrayList<>();
        for (int i = 0; i < children.size(); i++) {
            JsxChild child = children.get(i);
            Type each = several ? elementOf(suited, i) : wanted;
            Type own = several ? typeOf(child, 0) : given;
            if (each != null && !relation.isAssignable(own, each))
                found.addAll(typer.assignability.diagnose(
                        own,
                        each,
                        child.expression(),
                        child.span(),
                        Situation.property(name),
                        child.expression() == null ? TypeError.TEXT_AS_CHILD : TypeError.NOT_ASSIGNABLE));
        }
        return found;
    }

    private boolean isSequence(Type type) {
        return !type.is(Kinds.NULLISH) && typer.iteration.ofIterable(type, false) != null;
    }

    private @Nullable Type elementOf(Type sequences, int position) {
        Type each = ops.unions.map(
                sequences,
                member -> ops.tuples.isArrayLike(member)
                        ? ops.indexed.find(member, types.numberLiteral(position))
                        : typer.iteration.element(member, false, null));
        return each.is(Kinds.NEVER) ? null : each;
    }
}
