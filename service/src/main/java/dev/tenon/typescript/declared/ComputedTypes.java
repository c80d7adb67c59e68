package dev.tenon.typescript.declared;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.IndexedAccess;
import dev.tenon.types.operator.Keys;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.print.Notation;
import dev.tenon.typescript.binding.Scope;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.ConditionalTypeNode;
import dev.tenon.typescript.syntax.IndexedAccessTypeNode;
import dev.tenon.typescript.syntax.Kind;
import dev.tenon.typescript.syntax.LiteralTypeNode;
import dev.tenon.typescript.syntax.MappedTypeNode;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Sign;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TupleTypeNode;
import dev.tenon.typescript.syntax.TypeLiteralNode;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeOperatorNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Indexed access, mapped and conditional types, and what a conditional's true branch knows. */
final class ComputedTypes {
    private final Declared declared;
    private final Operators ops;
    private final Types types;

    ComputedTypes(Declared declared) {
        this.declared = declared;
        this.ops = declared.ops;
        this.types = declared.types;
    }

    Type indexed(IndexedAccessTypeNode node) {
        Type object = declared.type(node.objectType());
        Type index = declared.type(node.indexType());
        if (index == types.error) return index;
        Type found = ops.indexed.find(object, index, IndexedAccess.WRITTEN, declared.nodes.aliasOf(node));
        if (found instanceof IndexedType || object == types.error) return found == null ? object : found;
        if (found != null && !object.some(Tuples::isTuple) && !index.includes(Kinds.SYMBOL_LIKE | Kinds.ANY))
            return found;
        for (Type key : index.alternatives()) {
            if (checkKey(node.indexType(), object, key)) break;
        }
        return found == null ? types.error : found;
    }

    /** Reports a key that the object lacks, and says whether it did. */
    private boolean checkKey(TypeNode place, Type object, Type key) {
        String name = Keys.nameOf(key);
        boolean found = ops.indexed.find(object, key) != null;
        if (name != null
                && object.every(Tuples::isTuple)
                && Numerals.isNumericName(name)
                && ops.structure.property(object, name) == null
                && !object.some(Tuples::isGenericTuple)) {
            boolean negative = Numerals.parse(name) < 0;
            if (object.some(tuple -> ((ReferenceType) tuple).shape().isOpen())) return false;
            declared.error(
                    place,
                    object.is(Kinds.UNION)
                            ? ExpressionError.NO_COMMON_ELEMENT
                            : negative ? ExpressionError.NEGATIVE_POSITION : ExpressionError.POSITION_OUT_OF_RANGE,
                    declared.quoted(object) + " has no element at index " + name);
            return true;
        }
        boolean byStringIndex = found
                && key.is(Kinds.SYMBOL_LIKE)
                && !object.is(Kinds.ANY | Kinds.NEVER)
                && ops.structure.applicableIndex(object, key) == null
                && (name == null || ops.structure.property(object, name) == null);
        boolean byAny = key.is(Kinds.ANY)
                && !object.is(Kinds.ANY | Kinds.NEVER)
                && ops.structure.indexes(object).isEmpty();
        if (found && !byStringIndex && !byAny) return false;
        if (name != null && !key.is(Kinds.UNIQUE_SYMBOL)) {
            Diagnostic error = TsError.at(
                    place.span(),
                    ExpressionError.UNKNOWN_PROPERTY,
                    declared.quoted(object) + " has no property '" + name + "'");
            String nearest = place instanceof LiteralTypeNode && !declared.program.isFull()
                    ? Spelling.nearest(
                            name,
                            ops.structure.properties(object).stream()
                                    .map(Property::displayName)
                                    .toList())
                    : null;
            declared.program.report(error.suggesting(nearest == null ? null : Notation.TYPESCRIPT.quote(nearest)));
        } else if (key.is(Kinds.STRING | Kinds.NUMBER)) {
            declared.error(
                    place,
                    ExpressionError.INDEX_SIGNATURE_MISSING,
                    declared.quoted(object) + " has no index signature for " + declared.quoted(key));
        } else {
            declared.error(
                    place,
                    ExpressionError.NOT_A_KEY,
                    declared.quoted(key) + " cannot be used as an index of " + declared.quoted(object));
        }
        return true;
    }

    Type mapped(MappedTypeNode node) {
        TypeParameter key = declared.parameters.of(declared.program.symbolOf(node.parameter()));
        Alias alias = declared.nodes.aliasOf(node);
        TypeNode operand =
                node.parameter().constraint() instanceof TypeOperatorNode keys && keys.operator() == Token.KEYOF
                        ? keys.operand()
                        : null;
        TypeNode template = node.type();
        MappedType type = types.mapped(
                new MappedType.Declared(
                        Declared.siteAt(node),
                        declared.scopes.mentionedIn(node, alias),
                        key,
                        operand == null ? null : lazily(operand),
                        node.nameType() == null ? null : lazily(node.nameType()),
                        template == null ? Lazy.of(types.error) : lazily(template),
                        change(node.optional()),
                        change(node.readonly())),
                alias);
        // Keys that need the type itself make its alias circular, and that must show now.
        key.declaredConstraint();
        return type;
    }

    private Lazy<Type> lazily(TypeNode node) {
        return types.journal.lazy(() -> declared.type(node));
    }

    private static MappedType.Change change(Sign sign) {
        return switch (sign) {
            case KEEP -> MappedType.Change.KEEP;
            case ADD -> MappedType.Change.ADD;
            case REMOVE -> MappedType.Change.REMOVE;
        };
    }

    Type conditional(ConditionalTypeNode node) {
        Type check = declared.type(node.checkType());
        Alias alias = declared.nodes.aliasOf(node);
        TypeParameter[] inferred = declared.program.fileOf(node).inferred(node).stream()
                .map(declared.parameters::of)
                .toArray(TypeParameter[]::new);
        int length = plainTupleLength(node.checkType());
        return ops.conditionals.of(new ConditionalType.Declared(
                Declared.siteAt(node),
                declared.scopes.mentionedIn(node, alias),
                check,
                declared.type(node.extendsType()),
                inferred,
                lazily(node.trueType()),
                lazily(node.falseType()),
                length > 0 && length == plainTupleLength(node.extendsType()),
                types.journal.lazy(() -> check instanceof TypeParameter variable
                        && (declared.scopes.mentions(node.trueType(), variable)
                                || declared.scopes.mentions(node.falseType(), variable))),
                alias));
    }

    private static int plainTupleLength(TypeNode node) {
        if (!(Nodes.skipParentheses(node) instanceof TupleTypeNode tuple)) return 0;
        return tuple.elements().stream().anyMatch(element -> element.has(Modifiers.OPTIONAL | Modifiers.REST))
                ? 0
                : tuple.elements().size();
    }

    /** In the true branch of {@code T extends U}, {@code T} is also known to be a {@code U}. */
    Type asKnownAt(Type type, TypeNode node) {
        List<Type> known = null;
        for (Scope scope = declared.program.fileOf(node).scopeAt(node);
                scope != null && isInsideType(scope.node());
                scope = scope.parent()) {
            Type more = null;
            if (scope.node() instanceof ConditionalTypeNode around) {
                types.budget().spend();
                more = implied(type, around.checkType(), around.extendsType());
                if (more != null && !type.is(Kinds.TYPE_VARIABLE) && !isCovariantIn(node, around)) more = null;
            } else if (type instanceof TypeParameter key
                    && scope.node() instanceof MappedTypeNode around
                    && isPositionIn(key, node, around)) {
                more = ops.union(types.number, ops.templates.numericString());
            }
            if (more == null) continue;
            if (known == null) known = new ArrayList<>();
            known.add(more);
        }
        return known == null ? type : ops.generics.substitution(type, ops.intersections.of(known));
    }

    private static boolean isInsideType(Node scopeOwner) {
        return scopeOwner instanceof TypeNode
                || (scopeOwner instanceof Member && scopeOwner.parent() instanceof TypeLiteralNode);
    }

    private @Nullable Type implied(Type type, TypeNode check, TypeNode bound) {
        if (check instanceof TupleTypeNode left
                && bound instanceof TupleTypeNode right
                && left.elements().size() == 1
                && right.elements().size() == 1) {
            return implied(
                    type, left.elements().get(0).type(), right.elements().get(0).type());
        }
        return ops.generics.plainVariable(declared.nodes.plain(check)) == ops.generics.plainVariable(type)
                ? declared.type(bound)
                : null;
    }

    private static boolean isCovariantIn(Node node, Node around) {
        boolean covariant = true;
        for (Node above = node; !above.equals(around); above = above.parent()) {
            if (above.kind() == Kind.PARAMETER) covariant = !covariant;
        }
        return covariant;
    }

    /** Whether it is the key, in the template, of a mapped type over something that must be an array. */
    private boolean isPositionIn(TypeParameter key, TypeNode node, MappedTypeNode mapped) {
        TypeNode template = mapped.type();
        if (mapped.nameType() != null
                || template == null
                || node.start() < template.start()
                || !key.name().equals(mapped.parameter().name().text())) return false;
        if (key != declared.parameters.of(declared.program.symbolOf(mapped.parameter()))) return false;
        Type source =
                key.declaredConstraint() instanceof KeyofType keys ? ops.generics.plainVariable(keys.operand) : null;
        Type constraint = source instanceof TypeParameter ? ops.constraints.of(source) : null;
        return constraint != null && constraint.every(ops.tuples::isArrayOrTuple);
    }
}
