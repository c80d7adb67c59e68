package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.NULLISH;
import static dev.tenon.types.model.Kinds.OBJECT;

import dev.tenon.types.flow.Values;
import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Keys;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SpreadAssignment;
import dev.tenon.typescript.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The type of an object literal. */
final class ObjectLiterals extends Part {
    private static final int LITERAL_TRAITS = Traits.OBJECT_LITERAL | Traits.UNWIDENED | Traits.CLOSED;

    private final Table<Node, Site> sites = types.journal.table();

    /** Shared by each check of a literal, so that comparing two of them needs no getter's type, which may depend on the call around. */
    private final Table<Symbol, Property> accessors = types.journal.table();

    ObjectLiterals(Typer typer) {
        super(typer);
    }

    Site siteOf(Node node) {
        return sites.computeIfAbsent(
                node, key -> new Site("", Nodes.nameOrSelf(node).span(), Nodes.nameOrSelf(node)));
    }

    Type check(ObjectLiteral literal, int mode) {
        Symbol extended = literal.members().isEmpty() ? program.fileOf(literal).symbolOf(literal) : null;
        return extended != null ? declared.typeOf(extended) : new Builder(literal, literal.members(), mode).build();
    }

    Type check(JsxProps props, int mode) {
        return new Builder(props, props.attributes(), mode).build();
    }

    /** An object type made from an expression. It mentions the type parameters around it only if its members do. */
    Type shape(Node node, int traits, Members members) {
        int inherited = 0;
        for (Property property : members.properties)
            inherited |= property.read.isResolved() ? property.type().traits : Traits.VARIABLE;
        for (IndexSignature index : members.indexes) inherited |= index.value().traits;
        return types.shape(
                siteOf(node),
                traits | (inherited & Traits.NON_INFERRABLE),
                (inherited & Traits.VARIABLE) == 0 ? types.noParameters : typer.functions.scopeAround(node),
                null,
                Lazy.of(members));
    }

    Type checkedKey(ComputedName name) {
        Type key = declared.names.key(name);
        if (key.is(NULLISH) || !relation.isAssignable(key, ops.keys.anyKey())) {
            error(
                    name,
                    ExpressionError.COMPUTED_NAME_NOT_KEY,
                    "a computed name must be a string, number or symbol, but this is " + quoted(key));
        }
        return key;
    }

    /** Whether a value of this type can be spread into an object. */
    boolean canSpread(Type type) {
        Type truthy = values.keep(ops.unions.map(type, ops.constraints::baseOrSelf), Values.TRUTHY);
        return truthy instanceof CompositeType parts
                ? parts.allMembers(part -> part != type && canSpread(part))
                : truthy.is(ANY | NON_PRIMITIVE | OBJECT | ABSTRACT_VALUE);
    }

    private final class Builder {
        private final Expression literal;
        private final List<Member> members;
        private final int literalTraits;
        private final int mode;
        private final boolean constant;
        private final boolean isTarget;
        private final Map<String, Property> properties = new LinkedHashMap<>();
        /** All that were written out so far, to find those that a later spread overwrites. */
        private final Map<String, Node> written = new HashMap<>();

        private final Map<Type, List<Type>> computed = new LinkedHashMap<>();
        /** Those of them that a later spread may give another value. They are then no excess. */
        private final Set<String> respread = new HashSet<>();

        private Type spread = types.emptyObject;

        Builder(Expression literal, List<Member> members, int mode) {
            this.members = members;
            // Where any may be implicit, a JavaScript object may get properties that its literal does not list.
            boolean isOpen = literal.tree().isJavaScript()
                    && !program.has(Flag.NO_IMPLICIT_ANY)
                    && typer.contexts.expected(literal) == null;
            this.literalTraits =
                    LITERAL_TRAITS | (literal instanceof JsxProps ? Traits.ATTRIBUTES : isOpen ? Traits.OPEN : 0);
            this.literal = literal;
            this.mode = mode;
            this.constant = typer.expressions.isConstContext(literal);
            this.isTarget = Syntax.writeTo(literal) != Syntax.Write.NONE;
        }

        Type build() {
            boolean spreads = members.stream().anyMatch(SpreadAssignment.class::isInstance);
            for (Member member : members) {
                if (member instanceof SpreadAssignment entry) addSpread(entry);
                else if (member instanceof Named named && named.name() != null) add(member, named.name(), spreads);
            }
            if (literal instanceof JsxProps props && !props.children().isEmpty()) addChildren(props);
            types.budget().retain(60L * members.size());
            if (!spreads) return written(Traits.FRESH | (isTarget ? Traits.PATTERN : 0));
            flush();
            return ops.unions.map(spread, member -> member == types.emptyObject ? written(Traits.FRESH) : member);
        }

        private void addChildren(JsxProps props) {
            Type type = typer.children.typeOf(props, mode);
            String name = typer.children.nameIn(props);
            if (name == null || spread.is(ANY)) return;
            if (members.stream()
                    .anyMatch(member -> member instanceof Named named && name.equals(Nodes.nameText(named.name()))))
                error(
                        members.get(0),
                        NameError.CHILDREN_GIVEN_TWICE,
                        "'" + name + "' is given as an attribute, and again between the tags");
            Node tag = ((JsxElement) props.parent()).tag();
            properties.put(name, new Property(name, 0, siteOf(tag), null, null, Lazy.of(type), null));
            written.put(name, tag);
        }

        private void add(Member member, Node name, boolean spreads) {
            Type key = name instanceof ComputedName dynamic ? checkedKey(dynamic) : declared.names.keyOf(name);
            String text = key != null ? Keys.nameOf(key) : Nodes.nameText(name);
            int flags = constant ? Property.READONLY : 0;
            if (name instanceof PrivateName) return;
            if (member instanceof AccessorDeclaration && text != null) {
                properties.put(
                        text,
                        accessors.computeIfAbsent(
                                program.symbolOf(member), symbol -> declared.members.property(text, symbol, null)));
                return;
            }
            Type type = valueOf(member);
            if (text == null) {
                if (key != null)
                    computed.computeIfAbsent(primitiveKey(key), any -> new ArrayList<>())
                            .add(type);
                return;
            }
            if (member instanceof MethodDeclaration) flags |= Property.METHOD;
            if (isTarget && hasDefault(member)) flags |= Property.OPTIONAL;
            Property earlier =
                    properties.put(text, new Property(text, flags, siteOf(member), null, key, Lazy.of(type), null));
            if (earlier != null
                    && !isTarget
                    && (hasNamedKey(name) || (earlier.site != null && hasNamedKey(earlier.site.declaration))))
                error(
                        name,
                        NameError.DUPLICATE_LITERAL_PROPERTY,
                        "this object already has the member '" + earlier.displayName() + "'");
            if (spreads) written.put(text, member);
            respread.remove(text);
        }

        /** The grammar finds the other duplicates, since their names need no types. */
        private static boolean hasNamedKey(@Nullable Object name) {
            return name instanceof ComputedName computed && Nodes.isEntityName(computed.expression());
        }

        private Type primitiveKey(Type key) {
            return relation.isAssignable(key, types.number)
                    ? types.number
                    : relation.isAssignable(key, types.symbol) ? types.symbol : types.string;
        }

        private static boolean hasDefault(Member member) {
            return member instanceof ShorthandProperty shorthand
                    ? shorthand.defaultValue() != null
                    : member instanceof PropertyAssignment entry
                            && entry.initializer() instanceof BinaryExpression binary
                            && binary.operator() == Token.ASSIGN;
        }

        private Type valueOf(Member member) {
            if (member instanceof ShorthandProperty shorthand)
                return typer.expressions.checkStored(shorthand.name(), mode);
            if (member instanceof AccessorDeclaration) return declared.typeOf(program.symbolOf(member));
            Node value = member instanceof PropertyAssignment entry ? entry.initializer() : member;
            Type type = value instanceof Expression expression
                    ? typer.expressions.checkStored(expression, mode)
                    : typer.functions.asArgument(member, typer.functions.check((FunctionLike) member, mode), mode);
            typer.contexts.noteCheckedPart(value, type, mode);
            return type;
        }

        private void addSpread(SpreadAssignment entry) {
            flush();
            Type source =
                    ops.structure.reduced(typer.expressions.check(entry.expression(), mode & Expressions.INFERRING));
            if (!canSpread(source) && source != types.silentNever) {
                spread = error(
                        entry,
                        ExpressionError.SPREAD_NOT_OBJECT,
                        "only an object can be spread, but this is " + quoted(source));
            } else if (spread != types.error) {
                for (Property over : (written.isEmpty() || !strictNulls())
                        ? List.<Property>of()
                        : ops.structure.properties(source)) {
                    Node under =
                            over.isOptional() || over.has(Property.PARTIAL_FOR_WRITING) ? null : written.get(over.name);
                    if (under != null)
                        error(
                                under,
                                NameError.OVERWRITTEN_BY_SPREAD,
                                "'" + over.displayName() + "' is always overwritten by a later spread");
                }
                for (String name : written.keySet())
                    if (source.some(member -> ops.structure.property(member, name, false) != null)) respread.add(name);
                merge(source);
            }
        }

        private void flush() {
            if (spread != types.error && (!properties.isEmpty() || !computed.isEmpty())) merge(written(0));
            properties.clear();
            computed.clear();
        }

        private void merge(Type source) {
            spread = ops.spreads.spread(
                    spread,
                    source,
                    constant,
                    merged -> shape(
                            literal,
                            literalTraits | Traits.SPREAD | Traits.FRESH,
                            merged.map(
                                    property -> isWrittenHere(property)
                                            ? property
                                            : property.withFlags(property.flags | Property.FROM_SPREAD),
                                    signature -> signature,
                                    index -> index)));
        }

        private boolean isWrittenHere(Property property) {
            Node member = written.get(property.name);
            return member != null && property.site == siteOf(member) && !respread.contains(property.name);
        }

        private Type written(int traits) {
            List<IndexSignature> indexes = new ArrayList<>(0);
            for (Type key : computed.keySet()) {
                List<Type> held = new ArrayList<>();
                computed.forEach((other, each) -> held.addAll(ops.keys.isServedBy(other, key) ? each : List.of()));
                for (Property property : properties.values())
                    if (ops.keys.isServedBy(ops.keys.keyOf(property), key)) held.add(property.type());
                indexes.add(new IndexSignature(key, ops.unions.of(held, Unions.Reduction.SUBTYPES), constant, null));
            }
            return shape(literal, literalTraits | traits, Members.ofProperties(withPatternDefaults(), indexes));
        }

        /** A property that the receiving pattern has a default for is optional. */
        private List<Property> withPatternDefaults() {
            List<Property> all = new ArrayList<>(properties.values());
            if (literal instanceof JsxProps || !typer.patterns.mayReceive(literal) || isTarget) return all;
            Type expected = typer.contexts.apparentExpected(literal, false);
            if (expected == null || !expected.has(Traits.PATTERN)) return all;
            all.replaceAll(property -> {
                Property wanted = ops.structure.property(expected, property.name, false);
                if (wanted == null
                        && !expected.has(Traits.OPEN)
                        && ops.structure.index(expected, types.string) == null
                        && property.site != null
                        && property.site.declaration instanceof Node name) {
                    error(
                            name,
                            TypeError.EXCESS_PROPERTY,
                            "the pattern that takes this object apart has no '" + property.displayName() + "'");
                }
                return wanted != null && wanted.isOptional()
                        ? property.withFlags(property.flags | Property.OPTIONAL)
                        : property;
            });
            return all;
        }
    }
}
