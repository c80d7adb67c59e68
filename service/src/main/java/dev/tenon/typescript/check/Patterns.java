package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.UNDEFINED;
import static dev.tenon.types.model.Kinds.UNION;
import static dev.tenon.types.model.Kinds.UNKNOWN;

import dev.tenon.types.flow.Values;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Keys;
import dev.tenon.types.operator.Spreads;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.syntax.ArrayLiteral;
import dev.tenon.typescript.syntax.ArrayPattern;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.CatchClause;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.ObjectPattern;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Destructuring: what each entry of a pattern takes from a value, and what a pattern says of that value. */
final class Patterns extends Part {
    private final Table<Node, Type> expectations = types.journal.table();
    private final Set<Node> narrowing = new HashSet<>();

    Patterns(Typer typer) {
        super(typer);
    }

    /** Whether an expression is, or is inside, the value of a destructuring declaration or assignment. */
    boolean mayReceive(Expression value) {
        Node outer = value.parent();
        while ((outer instanceof Expression
                        && !(outer instanceof FunctionLike
                                || outer instanceof CallExpression
                                || (outer instanceof BinaryExpression binary && binary.operator() == Token.ASSIGN)))
                || outer instanceof PropertyAssignment) outer = outer.parent();
        return outer instanceof BinaryExpression assignment
                ? assignment.left() instanceof ObjectLiteral
                : outer instanceof VariableLike variable && variable.name() instanceof BindingPattern;
    }

    /** The type of the value that a declaration's pattern takes apart. */
    private Type sourceOf(VariableLike owner) {
        Type type = owner.type() != null
                        || owner instanceof Parameter
                        || owner.node().parent() instanceof CatchClause
                ? declared.values.of(owner)
                : typer.variables.unwidened(owner);
        if (type == null) return types.any;
        boolean present = owner.node().isAmbient()
                ? Nodes.rootDeclaration(owner.node()) instanceof Parameter
                : owner instanceof Parameter && owner.node().has(Modifiers.OPTIONAL);
        if (present) return values.nonNullable(type);
        boolean defaulted = owner.initializer() != null
                && type.includes(UNDEFINED)
                && !values.mayHold(typer.expressions.quick(owner.initializer()), Values.UNDEFINEDS);
        return defaulted ? ops.unions.without(type, UNDEFINED) : type;
    }

    Type ofElement(BindingElement element) {
        VariableLike owner = (VariableLike) element.parent().parent();
        Type source = sourceOf(owner);
        return ofElement(element, element.has(Modifiers.REST) ? keptAbstract(owner, source) : source, false);
    }

    /** The other entries read a type parameter as the union that bounds it, but a rest stays a part of the parameter. */
    private Type keptAbstract(VariableLike owner, Type source) {
        Expression beside = valueOf(owner.name());
        if (beside == null || owner.type() != null) return source;
        Expression value = Nodes.skipParentheses(beside);
        if (!(value instanceof Identifier) && !Syntax.isAccess(value)) return source;
        Type written = typer.expressions.check(value, Expressions.INFERRING);
        return written.includes(ABSTRACT_VALUE) ? written : source;
    }

    private Type ofElement(BindingElement element, Type source, boolean lenient) {
        boolean isRest = element.has(Modifiers.REST);
        boolean hasDefault = element.initializer() != null || lenient;
        Type type;
        if (element.parent() instanceof ArrayPattern pattern) {
            type = element(source, pattern.elements().indexOf(element), isRest, hasDefault, pattern, element);
        } else if (isRest) {
            type = rest(
                    source,
                    ((ObjectPattern) element.parent())
                            .elements().stream()
                                    .filter(other -> other != element)
                                    .map(Patterns::keyNode)
                                    .toList(),
                    element);
        } else {
            type = property(source, keyNode(element), hasDefault, element);
        }
        if (element.initializer() == null || source.is(ANY)) return type;
        Type fallback = typer.variables.ofInitializer(element, element.initializer());
        Type present = typer.nullability.withoutUndefined(type);
        if (((VariableLike) Nodes.rootDeclaration(element)).type() != null)
            return values.isNullable(fallback, Values.UNDEFINEDS) ? type : present;
        return typer.variables.widenedUnlessConstant(
                element, ops.unions.of(List.of(present, fallback), Unions.Reduction.SUBTYPES));
    }

    static Node keyNode(BindingElement element) {
        return element.propertyName() != null ? element.propertyName() : element.name();
    }

    private Type keyOf(Node name) {
        Type key = declared.names.keyOf(name);
        return key != null ? key : types.stringLiteral(Objects.requireNonNullElse(Nodes.nameText(name), ""));
    }

    Type property(Type source, Node name, boolean hasDefault, Node entry) {
        Type key = name instanceof ComputedName computed ? typer.objects.checkedKey(computed) : keyOf(name);
        if (source.is(ANY) || source == types.silentNever) return source;
        String text = Keys.nameOf(key);
        Property property = text == null ? null : ops.structure.property(source, text);
        if (property != null)
            typer.visibility.check(entry, valueOf(entry.parent()), ops.constraints.apparent(source), property, name);
        return narrowedEntry(entry, typer.indexing.destructured(source, key, hasDefault, name));
    }

    /** The expression that a pattern takes apart, if it is written beside it. */
    private static @Nullable Expression valueOf(Node pattern) {
        if (pattern.parent() instanceof VariableDeclaration variable) return variable.initializer();
        return pattern.parent() instanceof BinaryExpression assignment && assignment.left() == pattern
                ? assignment.right()
                : null;
    }

    Type element(Type source, int position, boolean isRest, boolean hasDefault, Node pattern, Node entry) {
        Type each = typer.iteration.element(source, false, pattern);
        if (each == types.error || source.is(ANY) || source == types.silentNever) return each;
        if (isRest) {
            Type bound = ops.unions.map(
                    source, member -> member.is(ABSTRACT_VALUE) ? ops.constraints.baseOrSelf(member) : member);
            return bound.every(Tuples::isTuple)
                    ? ops.unions.map(bound, tuple -> ops.tuples.slice((ReferenceType) tuple, position, 0))
                    : ops.tuples.array(each);
        }
        if (!ops.tuples.isArrayLike(source))
            return program.has(Flag.NO_UNCHECKED_INDEXED_ACCESS) ? ops.unions.orMissing(each) : each;
        return narrowedEntry(
                entry,
                typer.indexing.destructured(
                        source, types.numberLiteral(position), hasDefault, Nodes.nameOrSelf(entry)));
    }

    /** {@code const { a } = b} sees what is known of {@code b.a}. */
    private Type narrowedEntry(Node entry, Type type) {
        Reference reference = referenceOf(entry);
        Node root = Nodes.rootDeclaration(entry);
        Node place = root instanceof VariableDeclaration variable && variable.initializer() != null
                ? variable.initializer()
                : entry;
        return reference == null || type == types.error ? type : typer.flow.typeAt(place, reference, type, type, null);
    }

    private @Nullable Reference referenceOf(Node entry) {
        Node pattern = entry.parent();
        Node owner = pattern.parent();
        Expression value = valueOf(pattern);
        Reference whole = value != null
                ? typer.references.of(value)
                : (owner instanceof BindingElement || owner instanceof PropertyAssignment) ? referenceOf(owner) : null;
        String name = whole == null ? null : nameOf(entry);
        return whole == null || name == null ? null : whole.dot(name);
    }

    /** The property that an entry of a pattern reads, or null if it is not one known property. */
    @Nullable
    String nameOf(Node entry) {
        if (entry.parent() instanceof ArrayPattern pattern)
            return Integer.toString(pattern.elements().indexOf(entry));
        if (entry.parent() instanceof ArrayLiteral pattern)
            return Integer.toString(pattern.elements().indexOf(entry));
        return nameOfKey(entry instanceof BindingElement element ? keyNode(element) : Nodes.nameOrSelf(entry));
    }

    /** The property that a key in a pattern or an object literal names. A private name is not allowed there. */
    @Nullable
    String nameOfKey(Node key) {
        return key instanceof PrivateName ? null : declared.names.of(key);
    }

    Type rest(Type written, List<Node> taken, Node entry) {
        Type source = ops.structure.reduced(written);
        if (source.is(ANY)) return source;
        if (source.is(UNKNOWN) || !typer.objects.canSpread(source))
            return error(
                    entry, ExpressionError.REST_NOT_OBJECT, "only an object has a rest, but this is " + quoted(source));
        Type keys = ops.unions.of(taken.stream().map(this::keyOf).toList());
        return ops.unions.map(ops.unions.without(source, NULLISH), member -> {
            if (!ops.generics.isGenericObject(member) && !ops.generics.isGenericIndex(keys))
                return typer.objects.shape(entry, Traits.CLOSED, ops.spreads.rest(member, keys));
            List<Type> omitted = new ArrayList<>(List.of(keys));
            for (Property property : ops.structure.properties(member))
                if (!Spreads.isCopied(property)) omitted.add(ops.keys.publicKey(property));
            return ops.unions.of(omitted).is(NEVER) ? member : global("Omit", member, ops.unions.of(omitted));
        });
    }

    /** Constants that were taken from one union narrow each other, and so do parameters that are one union of tuples. */
    Type dependent(Identifier use, Node declaration, Type type) {
        if (declaration instanceof Parameter parameter)
            return parameter.type() == null && parameter.initializer() == null
                    ? dependentParameter(use, parameter, type)
                    : type;
        if (!(declaration instanceof BindingElement element)
                || element.initializer() != null
                || element.has(Modifiers.REST)) return type;
        Node pattern = element.parent();
        Node root = Nodes.rootDeclaration(element);
        boolean unchanging = root instanceof VariableDeclaration variable
                ? variable.variableKind().isConstant()
                : !isAssigned(root);
        if (!unchanging
                || (pattern instanceof ObjectPattern object
                                ? object.elements().size()
                                : ((ArrayPattern) pattern).elements().size())
                        < 2
                || !narrowing.add(pattern)) return type;
        Type source;
        try {
            source = ops.unions.map(
                    typer.walker.apartFromLoops(() -> sourceOf((VariableLike) pattern.parent())),
                    ops.constraints::baseOrSelf);
        } finally {
            narrowing.remove(pattern);
        }
        if (!source.is(UNION)) return type;
        Type narrowed = typer.flow.typeAt(use, Reference.toParts(pattern), source, source, null);
        return narrowed == source ? type : narrowed.is(NEVER) ? narrowed : ofElement(element, narrowed, true);
    }

    private Type dependentParameter(Identifier use, Parameter parameter, Type type) {
        if (!(parameter.parent() instanceof FunctionLike function)
                || function.parameters().size() < 2
                || parameter.has(Modifiers.REST)
                || !typer.functions.hasModel(function)) return type;
        Signature model = Objects.requireNonNull(typer.functions.modelOf(function));
        Type rest = model.hasRest && model.parameters.size() == 1
                ? ops.structure.reducedApparent(model.parameters.get(0).type())
                : null;
        if (rest == null
                || !rest.is(UNION)
                || !rest.every(Tuples::isTuple)
                || function.parameters().stream().anyMatch(this::isAssigned)) return type;
        return ops.indexed.of(
                typer.flow.typeAt(use, Reference.toParts(function.node()), rest, rest, null),
                types.numberLiteral(function.parameters().indexOf(parameter)));
    }

    private boolean isAssigned(Node declaration) {
        if (!(declaration instanceof VariableLike variable)) return false;
        if (variable.name() instanceof ObjectPattern pattern)
            return pattern.elements().stream().anyMatch(this::isAssigned);
        if (variable.name() instanceof ArrayPattern pattern)
            return pattern.elements().stream().anyMatch(this::isAssigned);
        return program.symbolOf(declaration).lastAssignment() != Symbol.NEVER_ASSIGNED;
    }

    /** What a pattern expects of its initialiser, or null if it is empty. */
    @Nullable
    Type asExpectation(BindingPattern pattern) {
        boolean empty = pattern instanceof ObjectPattern object
                ? object.elements().isEmpty()
                : ((ArrayPattern) pattern).elements().isEmpty();
        return empty ? null : expectations.computeIfAbsent(pattern, key -> implied(pattern, true));
    }

    /** The type that a pattern implies alone. Unless it is only an expectation, an entry with no default is an implicit any. */
    Type implied(BindingPattern pattern, boolean expectation) {
        if (pattern instanceof ArrayPattern array) {
            List<Element> roles = new ArrayList<>();
            for (Node entry : array.elements()) {
                roles.add(
                        entry.has(Modifiers.REST)
                                ? Element.REST
                                : entry instanceof BindingElement element && element.initializer() == null
                                        ? Element.REQUIRED
                                        : Element.OPTIONAL);
            }
            if (roles.isEmpty() || roles.get(0) == Element.REST)
                return global("Iterable", types.any, types.voidType, types.undefined);
            return ops.tuples.tuple(
                    TupleShape.of(roles, false),
                    array.elements().stream()
                            .map(entry -> impliedBy(entry, expectation))
                            .toArray(Type[]::new));
        }
        Map<String, Property> properties = new LinkedHashMap<>();
        List<IndexSignature> indexes = List.of();
        int traits = Traits.CLOSED | (expectation ? Traits.PATTERN : 0);
        for (BindingElement element : ((ObjectPattern) pattern).elements()) {
            String name = nameOf(element);
            if (element.has(Modifiers.REST))
                indexes = List.of(new IndexSignature(types.string, types.any, false, null));
            else if (name == null) traits |= Traits.OPEN;
            else
                properties.put(
                        name,
                        Property.of(
                                name,
                                element.initializer() == null ? 0 : Property.OPTIONAL,
                                null,
                                impliedBy(element, expectation)));
        }
        return typer.objects.shape(
                pattern, traits, Members.ofProperties(new ArrayList<>(properties.values()), indexes));
    }

    private Type impliedBy(Node entry, boolean expectation) {
        if (!(entry instanceof BindingElement element)) return types.any;
        if (element.initializer() != null) {
            // A default may use an earlier name of the same pattern, whose type is not known yet.
            if (expectation
                    && !typer.operations.canBeConst(element.initializer())
                    && !(element.initializer() instanceof FunctionLike)) return types.any;
            Type expected = element.name() instanceof BindingPattern inner ? implied(inner, true) : types.unknown;
            return ops.unions.orUndefined(ops.widening.of(
                    ops.widening.literals(typer.expressions.checkExpecting(element.initializer(), expected, null, 0))));
        }
        if (element.name() instanceof BindingPattern inner) return implied(inner, expectation);
        if (!expectation) typer.variables.reportImplicitAny(element);
        return types.any;
    }

    /** A parameter's default value, with the entries of its pattern that have their own defaults added as optional. */
    Type padded(Type type, BindingPattern pattern) {
        if (pattern instanceof ObjectPattern object && type.has(Traits.OBJECT_LITERAL)) {
            Members members = ((ShapeType) type).members();
            List<Property> properties = new ArrayList<>(members.properties);
            for (BindingElement element : object.elements()) {
                String name = element.initializer() == null ? null : nameOf(element);
                if (name != null && members.property(name) == null)
                    properties.add(Property.of(name, Property.OPTIONAL, null, impliedBy(element, false)));
                String inner = element.name() instanceof BindingPattern ? nameOf(element) : null;
                if (inner != null)
                    properties.replaceAll(property -> property.name.equals(inner)
                            ? property.withType(Lazy.of(padded(property.type(), (BindingPattern) element.name())))
                            : property);
            }
            return typer.objects.shape(
                    pattern, type.traits & ~Traits.VARIABLE, Members.ofProperties(properties, members.indexes));
        }
        if (!(pattern instanceof ArrayPattern array)
                || !(type instanceof ReferenceType tuple)
                || !tuple.isTuple()
                || tuple.shape().isOpen()) return type;
        List<Type> elements = new ArrayList<>(Arrays.asList(tuple.arguments()));
        List<Element> roles = new ArrayList<>(tuple.shape().elements);
        for (int i = elements.size();
                i < array.elements().size() && !array.elements().get(i).has(Modifiers.REST);
                i++) {
            elements.add(impliedBy(array.elements().get(i), false));
            roles.add(Element.OPTIONAL);
        }
        return ops.tuples.tuple(TupleShape.of(roles, tuple.shape().readonly), elements.toArray(types.none));
    }
}
