package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Keys;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Tuples;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ArrayTypeNode;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportTypeNode;
import dev.tenon.typescript.syntax.IndexedAccessTypeNode;
import dev.tenon.typescript.syntax.InferTypeNode;
import dev.tenon.typescript.syntax.MappedTypeNode;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.TemplateTypeNode;
import dev.tenon.typescript.syntax.TupleElementNode;
import dev.tenon.typescript.syntax.TupleTypeNode;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeParameter;
import dev.tenon.typescript.syntax.TypePredicateNode;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The rules on written types. */
final class TypeRules {
    private final Context cx;
    private final Declared declared;
    private final Operators ops;
    private final Types types;

    TypeRules(Context context) {
        cx = context;
        declared = cx.declared;
        ops = cx.ops;
        types = cx.types;
    }

    void check(TypeNode node) {
        switch (node.kind()) {
            case TYPE_REFERENCE -> reference(node, ((TypeReferenceNode) node).typeArguments());
            case IMPORT_TYPE -> reference(node, ((ImportTypeNode) node).typeArguments());
            case HERITAGE_TYPE -> {
                HeritageType heritage = (HeritageType) node;
                if (!ClassRules.isSuperclass(heritage) && Nodes.isEntityName(heritage.expression()))
                    reference(node, heritage.typeArguments());
            }
            case INDEXED_ACCESS_TYPE -> indexed((IndexedAccessTypeNode) node);
            case MAPPED_TYPE -> mapped((MappedTypeNode) node);
            case TEMPLATE_TYPE -> template((TemplateTypeNode) node);
            case TUPLE_TYPE -> tuple((TupleTypeNode) node);
            case TYPE_PREDICATE -> predicate((TypePredicateNode) node);
            case INFER_TYPE -> infer(((InferTypeNode) node).parameter());
            case THIS_TYPE -> {
                if (!(node.parent() instanceof TypePredicateNode predicate
                        && predicate.subject().equals(node))) declared.type(node);
            }
            case TYPE_QUERY, INTERSECTION_TYPE -> declared.type(node);
            default -> {}
        }
    }

    private void reference(TypeNode node, List<TypeNode> arguments) {
        if (declared.type(node) == types.error || arguments.isEmpty()) return;
        Symbol symbol = declared.references.symbolOf(node);
        if (symbol != null) arguments(declared.parameters.ownedBy(symbol), arguments);
    }

    /** Reports the first type argument that does not fit its constraint, and says whether all do. */
    boolean arguments(dev.tenon.types.model.TypeParameter[] parameters, List<TypeNode> written) {
        Type[] arguments = null;
        for (int i = 0; i < Math.min(parameters.length, written.size()); i++) {
            var parameter = parameters[i];
            Type constraint = ops.constraints.of(parameter);
            if (constraint == null) continue;
            if (arguments == null) arguments = ops.instantiator.withDefaults(parameters, declared.nodes.all(written));
            Type wanted = ops.instantiate(constraint, Mapper.of(parameters, arguments));
            if (cx.fits(arguments[i], wanted)) continue;
            Diagnostic error = cx.mismatch(
                    arguments[i],
                    wanted,
                    written.get(i).span(),
                    TypeError.CONSTRAINT_UNMET,
                    cx.quoted(arguments[i]) + " does not fit " + cx.quoted(wanted) + ", the constraint of '"
                            + parameter.name() + "'");
            cx.report.add(cx.withDeclaration(
                    error,
                    Context.declarationAt(parameter.declaredAt()),
                    "'" + parameter.name() + "' is declared here"));
            return false;
        }
        return true;
    }

    private void indexed(IndexedAccessTypeNode node) {
        if (!(cx.asWritten(node) instanceof IndexedType access)) return;
        Type object = access.object;
        Type keys = object instanceof MappedType mapped
                        && ops.generics.isGenericMapped(mapped)
                        && ops.mapped.renames(mapped)
                ? ops.mapped.propertyKeys(mapped, false)
                : ops.keys.of(object);
        if (access.index.every(key -> cx.fits(key, keys)
                || (ops.structure.index(object, types.number) != null && ops.keys.isServedBy(key, types.number))))
            return;
        String name = Keys.nameOf(access.index);
        for (Type apparent :
                name == null ? types.none : ops.constraints.apparent(object).alternatives()) {
            Property property = ops.structure.property(apparent, Objects.requireNonNull(name));
            if (property == null || !property.has(Property.HIDDEN)) continue;
            cx.report.error(
                    node,
                    ClassError.HIDDEN_MEMBER_LOOKED_UP,
                    "'" + name + "' is not public, so it cannot be looked up in a type parameter");
            return;
        }
        cx.report.error(
                node,
                ExpressionError.KEY_NOT_KNOWN,
                cx.quoted(access.index) + " is not known to be a key of " + cx.quoted(object));
    }

    private void mapped(MappedTypeNode node) {
        if (node.type() == null && cx.program.has(Flag.NO_IMPLICIT_ANY))
            cx.report.error(node, TypeError.UNTYPED_MAPPED_TYPE, "this mapped type needs a type for its properties");
        if (!(cx.asWritten(node) instanceof MappedType type)) return;
        TypeNode written =
                node.nameType() != null ? node.nameType() : node.parameter().constraint();
        Type name = ops.mapped.name(type);
        Type keys = name != null ? name : ops.mapped.keys(type);
        if (written != null && !ops.constraints.isCircular(type.parameter))
            cx.require(
                    keys,
                    ops.keys.anyKey(),
                    written,
                    TypeError.NOT_ASSIGNABLE,
                    () -> "a key must be a string, number or symbol, but " + cx.quoted(keys) + " may not be");
    }

    private void template(TemplateTypeNode node) {
        Type printable =
                ops.union(types.string, types.number, types.bigint, types.booleanType, types.nullType, types.undefined);
        for (TypeNode hole : node.types()) {
            Type type = declared.type(hole);
            cx.require(
                    type,
                    printable,
                    hole,
                    TypeError.NOT_ASSIGNABLE,
                    () -> "a template can hold only primitives other than symbols, but " + cx.quoted(type)
                            + " may not be one");
        }
        declared.type(node);
    }

    private void tuple(TupleTypeNode node) {
        boolean afterOptional = false;
        boolean afterRest = false;
        for (TupleElementNode element : node.elements()) {
            TsError problem = null;
            if (element.has(Modifiers.REST)) {
                boolean isArray = element.type() instanceof ArrayTypeNode;
                Type type = isArray ? types.any : declared.type(element.type());
                if (!isArray && !ops.tuples.isArrayLike(type)) {
                    cx.report.error(
                            element,
                            TypeError.TUPLE_SPREAD_NOT_ARRAY,
                            "only an array or tuple can be spread, but " + cx.quoted(type) + " may not be one");
                    return;
                }
                if (!isArray
                        && !ops.tuples.isArray(type)
                        && !(Tuples.isTuple(type)
                                && ((ReferenceType) type).shape().has(Element.REST))) continue;
                if (afterRest) problem = TypeError.SECOND_REST_ELEMENT;
                afterRest = true;
            } else if (element.has(Modifiers.OPTIONAL)) {
                if (afterRest) problem = TypeError.OPTIONAL_AFTER_REST;
                afterOptional = true;
            } else if (afterOptional) {
                problem = TypeError.REQUIRED_ELEMENT_AFTER_OPTIONAL;
            }
            if (problem == null) continue;
            cx.report.error(
                    element,
                    problem,
                    problem == TypeError.REQUIRED_ELEMENT_AFTER_OPTIONAL
                            ? "put this element before the optional ones, or make it optional too"
                            : (problem == TypeError.SECOND_REST_ELEMENT ? "a second rest" : "an optional")
                                    + " element has no place after '...'");
            return;
        }
    }

    private void predicate(TypePredicateNode node) {
        if (!TypeGrammar.isWellPlaced(node) || !(node.subject() instanceof Identifier name)) return;
        FunctionLike function = (FunctionLike) node.parent();
        Signature signature = declared.signatures.of(function);
        TypePredicate predicate = signature.typePredicate();
        if (predicate == null) {
            Symbol bound = cx.program.fileOf(node).scopeAt(node).get(name.text());
            if (bound != null && bound.valueDeclaration() instanceof BindingElement) {
                cx.report.error(
                        name, TypeError.PREDICATE_ON_PATTERN, "a predicate cannot be about a part of a pattern");
                return;
            }
            cx.report.add(Report.of(
                            name, TypeError.PREDICATE_SUBJECT_MISSING, "there is no parameter '" + name.text() + "'")
                    .suggesting(
                            cx.program.isFull()
                                    ? null
                                    : Spelling.nearest(
                                            name.text(),
                                            signature.parameters.stream()
                                                    .map(parameter -> parameter.name())
                                                    .toList())));
        } else if (signature.hasRest && predicate.parameter() == signature.parameters.size() - 1) {
            cx.report.error(
                    name, TypeError.PREDICATE_ON_REST, "a predicate tests one argument, and this parameter holds many");
        } else if (node.type() != null && predicate.parameter() >= 0) {
            Type narrowed = declared.type(node.type());
            Type whole = declared.values.of(function.parameters()
                    .get(predicate.parameter() + function.parameters().size() - signature.parameters.size()));
            cx.require(
                    narrowed,
                    whole,
                    node.type(),
                    TypeError.PREDICATE_MISFITS_PARAMETER,
                    () -> "'" + name.text() + "' is " + cx.quoted(whole) + ", which cannot be narrowed to "
                            + cx.quoted(narrowed));
        }
    }

    private void infer(TypeParameter parameter) {
        Symbol symbol = cx.program.symbolOf(parameter);
        if (symbol.declarations().size() < 2 || !cx.isFirst(this, symbol)) return;
        List<Type> constraints = new ArrayList<>();
        for (Node node : symbol.declarations())
            if (node instanceof TypeParameter other && other.constraint() != null)
                constraints.add(declared.type(other.constraint()));
        if (constraints.stream().allMatch(constraint -> cx.relation.isIdentical(constraint, constraints.get(0))))
            return;
        for (Node node : symbol.declarations())
            cx.report.error(
                    node,
                    NameError.INFER_CONSTRAINTS_DISAGREE,
                    "each 'infer " + symbol.name() + "' must have the same constraint");
    }
}
