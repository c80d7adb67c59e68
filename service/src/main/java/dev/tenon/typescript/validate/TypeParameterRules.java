package dev.tenon.typescript.validate;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Generic;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeParameter;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rules on constraints, defaults and variance annotations. */
final class TypeParameterRules {
    private final Context cx;
    private final Declared declared;
    private final Operators ops;

    TypeParameterRules(Context context) {
        cx = context;
        declared = cx.declared;
        ops = cx.ops;
    }

    void check(TypeParameter node) {
        TypeNode bound = node.constraint();
        TypeNode written = node.defaultType();
        if (bound == null && written == null && !node.has(Modifiers.IN | Modifiers.OUT)) return;
        var parameter = declared.parameters.of(cx.program.symbolOf(node));
        if (bound != null && ops.constraints.isCircular(parameter))
            cx.report.error(
                    bound,
                    TypeError.CIRCULAR_CONSTRAINT,
                    "the constraint of " + Report.quoted(node) + " leads back to it");
        if (node.has(Modifiers.IN | Modifiers.OUT)) variance(node, parameter);
        if (written == null) return;
        refuseLaterParameters(written, node);
        if (written instanceof TypeReferenceNode reference
                && cx.program.symbolOf(node.parent()).equals(declared.references.symbolOf(reference))
                && reference.typeArguments().size()
                        <= ((Generic) node.parent()).typeParameters().indexOf(node))
            cx.report.error(
                    written, TypeError.CIRCULAR_DEFAULT, "the default of " + Report.quoted(node) + " needs itself");
        Type constraint = ops.constraints.of(parameter);
        if (constraint == null) return;
        Type fallback = declared.type(written);
        Type wanted =
                ops.structure.withThis(ops.instantiate(constraint, Mapper.with(parameter, fallback, null)), fallback);
        cx.require(
                fallback,
                wanted,
                written,
                TypeError.CONSTRAINT_UNMET,
                () -> Report.quoted(node) + " must extend " + cx.quoted(wanted) + ", but its default "
                        + cx.quoted(fallback) + " does not");
    }

    private void refuseLaterParameters(Node node, TypeParameter current) {
        cx.types.budget().spend();
        if (node instanceof TypeReferenceNode reference && reference.name() instanceof Identifier name) {
            Symbol symbol = declared.references.symbolOf(reference);
            for (Node target :
                    symbol != null && symbol.has(Meaning.TYPE_PARAMETER) ? symbol.declarations() : List.<Node>of()) {
                if (target instanceof TypeParameter
                        && target.parent().equals(current.parent())
                        && target.start() >= current.start())
                    cx.report.error(
                            node,
                            TypeError.DEFAULT_USES_LATER_PARAMETER,
                            "a default can use only earlier type parameters, and '" + name.text() + "' is not one");
            }
        }
        node.forEachChild(child -> refuseLaterParameters(child, current));
    }

    private void variance(TypeParameter node, dev.tenon.types.model.TypeParameter parameter) {
        if (!(node.parent() instanceof Generic) || node.parent() instanceof FunctionLike) return;
        Symbol owner = cx.program.symbolOf(node.parent());
        boolean isAlias = node.parent() instanceof TypeAliasDeclaration;
        Type whole = declared.declaredType(owner);
        if (isAlias && !(whole instanceof ShapeType || whole instanceof MappedType)) {
            cx.report.error(
                    node,
                    TypeError.VARIANCE_ON_COMPUTED_ALIAS,
                    "'in' and 'out' are only for aliases of object, function and mapped types");
            return;
        }
        boolean out = parameter.hasModifier(dev.tenon.types.model.TypeParameter.OUT);
        if (out && parameter.hasModifier(dev.tenon.types.model.TypeParameter.IN)) return;
        var all = isAlias ? declared.named.alias(owner).parameters : declared.named.blueprint(owner).parameters;
        Function<Type[], Type> apply = arguments -> isAlias
                ? ops.instantiator.applyAlias(declared.named.alias(owner), arguments, null)
                : cx.types.reference(declared.named.blueprint(owner), arguments);
        Type wide = cx.types.typeParameter(Site.synthetic("super-" + parameter.name()), 0, null, null);
        Type narrow =
                cx.types.typeParameter(Site.synthetic("sub-" + parameter.name()), 0, () -> Optional.of(wide), null);
        int position = Arrays.asList(all).indexOf(parameter);
        Type source = cx.relation.variances.probe(all, position, out ? narrow : wide, apply);
        Type target = cx.relation.variances.probe(all, position, out ? wide : narrow, apply);
        cx.require(
                source,
                target,
                node,
                TypeError.VARIANCE_CONTRADICTED,
                () -> Report.quoted(node) + " is marked "
                        + (out ? "'out', but is also taken in" : "'in', but is also given out"));
    }

    /** All the declarations of a class or interface have the same type parameters. */
    void checkMerged(Symbol owner) {
        if (owner.declarations().size() < 2 || !cx.isFirst(this, owner)) return;
        List<Node> declarations = owner.declarations().stream()
                .filter(node -> node instanceof ClassDeclaration || node instanceof InterfaceDeclaration)
                .toList();
        var all = declared.parameters.ownedBy(owner);
        int required = declared.parameters.requiredCount(all);
        if (declarations.stream().allMatch(node -> agrees(((Generic) node).typeParameters(), all, required))) return;
        for (Node node : declarations)
            cx.report.error(
                    node,
                    NameError.TYPE_PARAMETERS_DISAGREE,
                    "all declarations of " + Report.quoted(node) + " must have the same type parameters");
    }

    private boolean agrees(List<TypeParameter> written, dev.tenon.types.model.TypeParameter[] all, int required) {
        if (written.size() < required || written.size() > all.length) return false;
        for (int i = 0; i < written.size(); i++) {
            TypeParameter node = written.get(i);
            if (!node.name().text().equals(all[i].name())
                    || differs(node.constraint(), ops.constraints.of(all[i]))
                    || differs(node.defaultType(), all[i].defaultType())) return false;
        }
        return true;
    }

    private boolean differs(@Nullable TypeNode written, @Nullable Type merged) {
        if (written == null || merged == null) return false;
        Type type = declared.type(written);
        return !cx.relation.isIdentical(type, merged) && !(type.is(Kinds.ANY) && merged.is(Kinds.UNKNOWN));
    }
}
