package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.values.Slots;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.IndexedAccess;
import dev.tenon.types.operator.Unions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns written types into types. Whatever is lazy in one is also queued, so that checking a file reaches all of it. */
final class WrittenTypes extends Part {
    private final Slots<Type> known = new Slots<>();
    /** The offsets in the true branch of a conditional type, where more is known of a type parameter than its constraint. */
    private final BitSet inTrueBranch = new BitSet();

    WrittenTypes(Unit unit) {
        super(unit);
    }

    Type of(TypeNode node) {
        return of(node, null);
    }

    /** The alias is given when the node is that alias's whole right side. */
    Type of(TypeNode node, @Nullable Alias alias) {
        Type type = known.get(node.id());
        if (type != null) return type;
        types.budget().enter();
        type = known.computeIfAbsent(node.id(), () -> resolve(node, alias));
        types.budget().leave();
        unit.note(node, type);
        return type;
    }

    List<Type> all(List<? extends TypeNode> nodes) {
        List<Type> all = new ArrayList<>(nodes.size());
        for (TypeNode node : nodes) all.add(of(node));
        return all;
    }

    Type[] array(List<TypeNode> nodes) {
        return nodes.isEmpty() ? types.none : all(nodes).toArray(types.none);
    }

    /** Whether an abstract type that is written here need not meet a constraint by its own. */
    boolean isVouchedFor(Node node, Type type) {
        return type.has(Traits.VARIABLE) && inTrueBranch.get(node.start());
    }

    private Type resolve(TypeNode node, @Nullable Alias alias) {
        return switch (node.kind()) {
            case REFERENCE -> unit.named.reference((TypeNode.Reference) node, alias);
            case LITERAL -> luaTypes.of(((TypeNode.Literal) node).value());
            case ANY_FUNCTION -> luaTypes.callable();
            case TEMPLATE ->
                ops.templates.of(((TypeNode.Template) node).texts(), array(((TypeNode.Template) node).holes()));
            case UNION -> ops.unions.of(all(((TypeNode.Union) node).members()), Unions.Reduction.LITERALS, alias);
            case INTERSECTION -> ops.intersections.of(all(((TypeNode.Intersection) node).parts()), alias, false);
            case NILABLE ->
                ops.unions.of(List.of(of(((TypeNode.Nilable) node).inner()), nil), Unions.Reduction.LITERALS, alias);
            case ARRAY ->
                instance(ops.globals.array(false), node, List.of(((TypeNode.Array) node).element()), alias, () ->
                        new Type[] {of(((TypeNode.Array) node).element())});
            case TUPLE -> tuple((TypeNode.Tuple) node, alias);
            case VARIADIC ->
                error(CommonCode.UNKNOWN_TYPE, node, "'...' can stand only in a result, or last in a list or a tuple");
            case SHAPE -> shape((TypeNode.Shape) node, alias);
            case FUNCTION -> {
                Expr.Function function = ((TypeNode.Function) node).function();
                unit.later(node, () -> unit.functions.checkSignature(function));
                yield unit.functions.typeOf(List.of(function), Traits.TYPE_LITERAL, alias);
            }
            case KEY_OF -> ops.keys.of(of(((TypeNode.KeyOf) node).operand()));
            case INDEXED -> indexed((TypeNode.Indexed) node, alias);
            case CONDITIONAL -> conditional((TypeNode.Conditional) node, alias);
            case INFER -> {
                Symbol symbol = bound.symbol(((TypeNode.Infer) node).name());
                yield symbol == null ? types.error : unit.named.parameter(symbol);
            }
            case MAPPED -> mapped((TypeNode.Mapped) node, alias);
            case QUERY -> ops.widening.regularLiterals(unit.variables.queried(((TypeNode.Query) node).value()));
            case PREDICATE -> ((TypeNode.Predicate) node).asserts() ? types.voidType : types.booleanType;
        };
    }

    /** A type in the place of a result, where parentheses and {@code ...} make a list of values. */
    Type result(TypeNode node) {
        if (node instanceof TypeNode.Variadic) return valueList(List.of(node));
        if (node instanceof TypeNode.Tuple list && list.parenthesized()) return valueList(list.elements());
        if (node instanceof TypeNode.Union union)
            return ops.unions.of(union.members().stream().map(this::result).toList());
        return node instanceof TypeNode.Nilable nilable ? ops.union(result(nilable.inner()), nil) : of(node);
    }

    Type valueList(List<TypeNode> nodes) {
        if (nodes.isEmpty() || !(nodes.get(nodes.size() - 1) instanceof TypeNode.Variadic last))
            return ops.tuples.valueList(all(nodes), null);
        List<Type> values = all(nodes.subList(0, nodes.size() - 1));
        Type tail = of(last.inner());
        if (!luaTypes.isSequence(tail) || ops.tuples.isArray(tail))
            return ops.tuples.valueList(values, Objects.requireNonNullElse(ops.tuples.elementOfArray(tail), tail));
        return sequence(values, tail, Element.VARIADIC, true);
    }

    private Type sequence(List<Type> fixed, Type last, Element role, boolean valueList) {
        List<Element> roles = new ArrayList<>(Collections.nCopies(fixed.size(), Element.REQUIRED));
        roles.add(role);
        fixed.add(last);
        return ops.tuples.tuple(new TupleShape(roles, List.of(), false, valueList), fixed.toArray(types.none));
    }

    private Type tuple(TypeNode.Tuple tuple, @Nullable Alias alias) {
        List<TypeNode> nodes = new ArrayList<>(tuple.elements());
        List<Element> roles = new ArrayList<>(Collections.nCopies(nodes.size(), Element.REQUIRED));
        int last = nodes.size() - 1;
        if (last >= 0 && nodes.get(last) instanceof TypeNode.Variadic tail) {
            if (!(tail.inner() instanceof TypeNode.Array array)) {
                Type inner = of(tail.inner());
                return sequence(
                        all(nodes.subList(0, last)),
                        inner,
                        luaTypes.isSequence(inner) ? Element.VARIADIC : Element.REST,
                        false);
            }
            nodes.set(last, array.element());
            roles.set(last, Element.REST);
        }
        return instance(ops.tuples.blueprint(TupleShape.of(roles, false)), tuple, nodes, alias, () -> array(nodes));
    }

    /** An array, a tuple or a generic class or interface. Where an alias may recurse through it, its arguments wait. */
    Type instance(
            Blueprint blueprint,
            TypeNode node,
            List<TypeNode> written,
            @Nullable Alias alias,
            Supplier<Type[]> arguments) {
        if (!unit.named.mayRecurse(written)) return types.reference(blueprint, arguments.get());
        ReferenceType deferred =
                types.deferredReference(blueprint, site("", node, node), unit.named.scopeAt(node), alias, arguments);
        unit.later(node, deferred::arguments);
        return deferred;
    }

    private Type shape(TypeNode.Shape shape, @Nullable Alias alias) {
        if (shape.members().isEmpty() && alias == null) return types.emptyLiteral;
        Member only = shape.members().size() == 1 ? shape.members().get(0) : null;
        Symbol key = only != null && only.key() instanceof TypeNode.Reference reference
                ? unit.named.declarationOf(reference)
                : null;
        if (only != null && key != null && key.kind() == Symbol.Kind.TYPE_PARAMETER)
            return keyedBy(key, only, shape, alias);
        ShapeType type = types.shape(
                site("", shape, shape),
                Traits.TYPE_LITERAL | Traits.CLOSED,
                unit.named.scopeAt(shape),
                alias,
                types.lazyMembers(() -> unit.tables.of(shape.members(), null, false)));
        unit.later(shape, () -> {
            type.members();
            unit.statements.members(shape.members());
        });
        return type;
    }

    /** {@code { [K]: V }} for a type parameter is a mapped type, whose keys are known once that is. */
    private Type keyedBy(Symbol key, Member signature, TypeNode.Shape node, @Nullable Alias alias) {
        TypeParameter each =
                types.typeParameter(Site.synthetic("P"), 0, () -> Optional.of(unit.named.parameter(key)), null);
        Lazy<Type> value = types.journal.lazy(() -> of(Objects.requireNonNull(signature.type())));
        unit.later(node, value::get);
        MappedType.Change readonly =
                signature.is(Modifiers.Word.READONLY) ? MappedType.Change.ADD : MappedType.Change.KEEP;
        return types.mapped(
                new MappedType.Declared(
                        site("", node, node),
                        unit.named.scopeAt(node),
                        each,
                        null,
                        null,
                        value,
                        MappedType.Change.KEEP,
                        readonly),
                alias);
    }

    private Type indexed(TypeNode.Indexed node, @Nullable Alias alias) {
        Type object = of(node.object());
        Type key = of(node.key());
        Type found = object.is(Kinds.NON_PRIMITIVE) ? unknown : ops.indexed.find(object, key, 0, alias);
        if (found == null) return lacks(node, object, key);
        if (found instanceof IndexedType && !isVouchedFor(node, found)) {
            unit.later(node, () -> {
                if (!hasKey(object, key)) lacks(node, object, key);
            });
        }
        return found;
    }

    private boolean hasKey(Type object, Type key) {
        if (fits(key, ops.keys.of(object))) return true;
        Type found =
                ops.indexed.find(luaTypes.concrete(object), luaTypes.concrete(key), IndexedAccess.EXPRESSION, null);
        return found != null && !(found instanceof IndexedType);
    }

    private Type lacks(TypeNode.Indexed node, Type object, Type key) {
        return error(CommonCode.UNKNOWN_MEMBER, node.key(), quoted(object) + " has no key " + quoted(key));
    }

    private Type conditional(TypeNode.Conditional node, @Nullable Alias alias) {
        inTrueBranch.set(node.whenTrue().start(), node.whenTrue().end());
        Type checked = of(node.checked());
        TypeParameter[] inferred =
                bound.inferred(node).stream().map(unit.named::parameter).toArray(TypeParameter[]::new);
        Lazy<Type> whenTrue = types.journal.lazy(() -> of(node.whenTrue()));
        Lazy<Type> whenFalse = types.journal.lazy(() -> of(node.whenFalse()));
        unit.later(node, () -> {
            whenTrue.get();
            whenFalse.get();
        });
        boolean wrapped = node.checked() instanceof TypeNode.Tuple left
                && node.bound() instanceof TypeNode.Tuple right
                && left.elements().size() == right.elements().size();
        return ops.conditionals.of(new ConditionalType.Declared(
                site("", node, node),
                unit.named.scopeAt(node),
                checked,
                of(node.bound()),
                inferred,
                whenTrue,
                whenFalse,
                wrapped,
                Lazy.of(checked instanceof TypeParameter),
                alias));
    }

    private Type mapped(TypeNode.Mapped node, @Nullable Alias alias) {
        TypeParameter parameter = unit.named.parameter(Objects.requireNonNull(bound.symbol(node.parameter())));
        Lazy<Type> operand =
                node.keys() instanceof TypeNode.KeyOf keys ? types.journal.lazy(() -> of(keys.operand())) : null;
        Lazy<Type> template = types.journal.lazy(() -> of(node.value()));
        Type keys = of(node.keys());
        unit.later(node, () -> {
            template.get();
            if (!isKey(keys) && !isVouchedFor(node, keys))
                error(
                        CommonCode.CONSTRAINT_VIOLATION,
                        node.keys(),
                        quoted(keys) + " cannot be a key, which is a string, a number or an enum");
        });
        return types.mapped(
                new MappedType.Declared(
                        site("", node, node),
                        unit.named.scopeAt(node),
                        parameter,
                        operand,
                        null,
                        template,
                        change(node.optional()),
                        change(node.readonly())),
                alias);
    }

    boolean isKey(Type type) {
        return fits(ops.unions.without(luaTypes.concrete(type), Kinds.RICH_ENUM), ops.keys.anyKey());
    }

    private static MappedType.Change change(TypeNode.Change written) {
        return switch (written) {
            case KEEP -> MappedType.Change.KEEP;
            case ADD -> MappedType.Change.ADD;
            case REMOVE -> MappedType.Change.REMOVE;
        };
    }
}
