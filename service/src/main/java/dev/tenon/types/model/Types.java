package dev.tenon.types.model;

import dev.tenon.budget.Budget;
import dev.tenon.types.model.StringMappingType.Mapping;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes and interns the types of one worker. It applies no rule: unions, tuples and computed types are normalised by
 * the operators, which front ends should call instead.
 */
public final class Types {
    public final Dialect dialect;
    private static final int BYTES_PER_TYPE = 200;

    public final Journal journal = new Journal();
    public final Type[] none = new Type[0];
    public final TypeParameter[] noParameters = new TypeParameter[0];

    private final Table<Key, Type> interned = journal.table();
    private final Table<Object, LiteralType> literals = journal.table();
    private final Set<Rule> rules;
    private final Lazy<Optional<Type>> absent = Lazy.of(Optional.empty());
    private Budget budget = Budget.unlimited();
    private int nextId;
    private int firstRecentId;

    public final Type any = intrinsic(TypeKind.ANY, "any", 0);
    /** Stands for something that was already reported, and causes no further error. */
    public final Type error = intrinsic(TypeKind.ANY, "any", 0);
    /** Stands for a type parameter when asking whether any instantiation could fit. It absorbs every operator. */
    public final Type wildcard = intrinsic(TypeKind.ANY, "any", 0);
    /** The declared type of a variable that takes the type of whatever was last assigned to it. */
    public final Type auto = intrinsic(TypeKind.ANY, "any", Traits.NON_INFERRABLE);

    public final Type unknown = intrinsic(TypeKind.UNKNOWN, "unknown", 0);
    public final Type never = intrinsic(TypeKind.NEVER, "never", 0);
    /** Stands for a type that is not known yet. Operations on it report nothing. */
    public final Type silentNever = intrinsic(TypeKind.NEVER, "never", Traits.NON_INFERRABLE);
    /** The element type of an empty array literal. */
    public final Type implicitNever = intrinsic(TypeKind.NEVER, "never", 0);
    /** Also LuaNext's {@code nil}. */
    public final Type undefined = intrinsic(TypeKind.UNDEFINED, "undefined", 0);
    /** What an optional property adds. It is {@link #undefined} unless {@link Rule#EXACT_OPTIONALS} holds. */
    public final Type missing;

    public final Type nullType = intrinsic(TypeKind.NULL, "null", 0);
    public final Type voidType = intrinsic(TypeKind.VOID, "void", 0);
    public final Type string = intrinsic(TypeKind.STRING, "string", 0);
    public final Type number = intrinsic(TypeKind.NUMBER, "number", 0);
    public final Type integer = intrinsic(TypeKind.INTEGER, "integer", 0);
    public final Type bigint = intrinsic(TypeKind.BIGINT, "bigint", 0);
    public final Type symbol = intrinsic(TypeKind.SYMBOL, "symbol", 0);
    /** TypeScript's {@code object} and LuaNext's {@code table}. */
    public final Type nonPrimitive = intrinsic(TypeKind.NON_PRIMITIVE, "object", 0);

    public final LiteralType falseType = literal(TypeKind.BOOLEAN_LITERAL, false);
    public final LiteralType trueType = literal(TypeKind.BOOLEAN_LITERAL, true);
    public final Type booleanType = union(new Type[] {falseType, trueType}, null, null);
    /** {@code {}} as it is written. Use it for every empty object type that has no alias. */
    public final ShapeType emptyLiteral =
            shape(null, Traits.TYPE_LITERAL | Traits.CLOSED, noParameters, null, Lazy.of(Members.EMPTY));
    /** An object of which nothing is known. */
    public final ShapeType emptyObject = shape(null, 0, noParameters, null, Lazy.of(Members.EMPTY));
    /** The part of {@code unknown} that is neither null nor undefined, while it is narrowed. */
    public final ShapeType unknownObject = shape(null, 0, noParameters, null, Lazy.of(Members.EMPTY));
    /** Stands for a function expression that has not been checked yet. */
    public final ShapeType uncheckedFunction =
            shape(null, Traits.NON_INFERRABLE, noParameters, null, Lazy.of(Members.EMPTY));

    public Types(Dialect dialect, Set<Rule> rules) {
        this.dialect = dialect;
        this.rules = EnumSet.noneOf(Rule.class);
        this.rules.addAll(rules);
        this.missing = rules.contains(Rule.EXACT_OPTIONALS) ? intrinsic(TypeKind.UNDEFINED, "undefined", 0) : undefined;
        journal.onEveryRollBack(() -> nextId = firstRecentId);
    }

    public boolean follows(Rule rule) {
        return rules.contains(rule);
    }

    public Budget budget() {
        return budget;
    }

    /** Charges all further work to a request. */
    public void chargeTo(Budget request) {
        budget = request;
    }

    /** Keeps all that exists now through every {@link Journal#rollBack}. */
    public void freeze() {
        firstRecentId = nextId;
        journal.freeze();
    }

    /** Lets what is resolved from now on join the base, until the next {@link #freeze}. Call it after a roll-back. */
    public void thaw() {
        firstRecentId = 0;
        journal.thaw();
    }

    public <T> T remember(Type type, Memo<T> memo, T value) {
        if (type.memos == null) type.memos = new Object[Memo.COUNT];
        @Nullable Object[] memos = type.memos;
        if (type.id < firstRecentId) {
            Object before = memos[memo.slot];
            journal.onNextRollBack(() -> memos[memo.slot] = before);
        }
        memos[memo.slot] = value;
        return value;
    }

    /** Takes back a placeholder that {@link #remember} was given. */
    public void forget(Type type, Memo<?> memo) {
        if (type.memos != null) type.memos[memo.slot] = null;
    }

    private int newId() {
        budget.retain(BYTES_PER_TYPE);
        return nextId++;
    }

    private Type intrinsic(TypeKind kind, String name, int traits) {
        return new IntrinsicType(kind, newId(), name, traits);
    }

    /** A new type of an intrinsic kind, distinct from all others: {@code coroutine}, or a private placeholder. */
    public Type distinct(TypeKind kind, String name) {
        return intrinsic(kind, name, 0);
    }

    private LiteralType literal(TypeKind kind, Object value) {
        LiteralType known = literals.get(value);
        return known != null ? known : literals.put(value, new LiteralType(kind, newId(), value, null, null, null));
    }

    public LiteralType stringLiteral(String value) {
        return literal(TypeKind.STRING_LITERAL, value);
    }

    public LiteralType numberLiteral(double value) {
        return literal(TypeKind.NUMBER_LITERAL, value == 0 ? 0.0 : value);
    }

    /** A LuaNext integer literal. It differs from the float of the same value. */
    public LiteralType integerLiteral(long value) {
        return literal(TypeKind.NUMBER_LITERAL, value);
    }

    public LiteralType bigintLiteral(BigInteger value) {
        return literal(TypeKind.BIGINT_LITERAL, value);
    }

    public LiteralType booleanLiteral(boolean value) {
        return value ? trueType : falseType;
    }

    /** A new unique symbol. Its property name comes from {@link Property#specialName}. */
    public LiteralType uniqueSymbol(Site site, String propertyName) {
        return new LiteralType(TypeKind.UNIQUE_SYMBOL, newId(), propertyName, site, null, null);
    }

    /** A new enum member. Its value is a String, Double or Long; or null if it is computed, or the enum is rich. */
    public LiteralType enumMember(Enumeration enumeration, Site member, @Nullable Object value) {
        TypeKind kind = value instanceof String
                ? TypeKind.STRING_LITERAL
                : value != null
                        ? TypeKind.NUMBER_LITERAL
                        : enumeration.memberShape != null ? TypeKind.RICH_ENUM : TypeKind.COMPUTED_ENUM;
        return new LiteralType(kind, newId(), value == null ? member.name : value, member, enumeration, null);
    }

    /** The twin of a literal type that an expression has, and that widens. Any other type stays as it is. */
    public Type fresh(Type type) {
        if (!(type instanceof LiteralType literal) || literal.isFresh() || type.kind == TypeKind.UNIQUE_SYMBOL)
            return type;
        if (literal.fresh != null) return literal.fresh;
        LiteralType twin = new LiteralType(type.kind, newId(), literal.value, type.site, literal.enumeration, literal);
        literal.fresh = twin;
        if (type.id < firstRecentId) journal.onNextRollBack(() -> literal.fresh = null);
        return twin;
    }

    /** A new type parameter. The suppliers give an empty value where there is no constraint or default. */
    public TypeParameter typeParameter(
            Site site,
            int modifiers,
            @Nullable Supplier<Optional<Type>> constraint,
            @Nullable Supplier<Optional<Type>> fallback) {
        return new TypeParameter(
                newId(),
                site,
                modifiers,
                constraint == null ? absent : journal.lazy(constraint, Optional::empty),
                fallback == null ? absent : journal.lazy(fallback, Optional::empty),
                null);
    }

    /** A copy of a type parameter whose constraint and default are changed on first use. */
    public TypeParameter copyOf(TypeParameter original, UnaryOperator<Type> change) {
        return new TypeParameter(
                newId(),
                original.declaredAt(),
                original.modifiers,
                original.constraint == absent
                        ? absent
                        : journal.lazy(() -> original.constraint.get().map(change)),
                original.fallback == absent
                        ? absent
                        : journal.lazy(() -> original.fallback.get().map(change)),
                original);
    }

    /**
     * A new class or interface.
     *
     * @param mayUseThis false spares instantiating its members, where neither it nor a base mentions {@code this}
     * @param bases must leave out any base that would make a cycle
     */
    public Blueprint blueprint(
            Site site,
            boolean isClass,
            TypeParameter[] parameters,
            int outerCount,
            boolean mayUseThis,
            Supplier<Members> ownMembers,
            Supplier<List<Type>> bases) {
        return blueprint(
                site,
                isClass,
                parameters,
                outerCount,
                mayUseThis,
                journal.lazy(ownMembers, () -> Members.EMPTY),
                bases);
    }

    /** The same, for a front end that has some members to show while they are being resolved. */
    public Blueprint blueprint(
            Site site,
            boolean isClass,
            TypeParameter[] parameters,
            int outerCount,
            boolean mayUseThis,
            Lazy<Members> ownMembers,
            Supplier<List<Type>> bases) {
        return complete(
                new Blueprint(site, isClass, parameters, outerCount, null, ownMembers, journal.lazy(bases, List::of)),
                mayUseThis);
    }

    public Blueprint tupleBlueprint(
            Site site,
            TupleShape shape,
            TypeParameter[] parameters,
            Supplier<Members> ownMembers,
            Supplier<List<Type>> bases) {
        return complete(
                new Blueprint(site, false, parameters, 0, shape, journal.lazy(ownMembers), journal.lazy(bases)), true);
    }

    private Blueprint complete(Blueprint blueprint, boolean mayUseThis) {
        ReferenceType type = reference(blueprint, Type.copyOf(blueprint.parameters));
        blueprint.type = type;
        if (mayUseThis) {
            Site site = new Site("this", blueprint.site.span, blueprint.site.declaration);
            blueprint.thisType =
                    new TypeParameter(newId(), site, TypeParameter.THIS, Lazy.of(Optional.of(type)), absent, null);
        }
        return blueprint;
    }

    public ReferenceType reference(Blueprint blueprint, Type... arguments) {
        Key key = new Key(blueprint, arguments, null);
        Type known = interned.get(key);
        return (ReferenceType)
                (known != null ? known : interned.put(key, new ReferenceType(newId(), 0, blueprint, arguments, null)));
    }

    /** The same reference, with another meaning of {@code this} in its members. */
    public ReferenceType withThis(ReferenceType reference, Type thisArgument) {
        Key key = Key.of("this", reference, thisArgument);
        Type known = interned.get(key);
        return (ReferenceType)
                (known != null
                        ? known
                        : interned.put(
                                key,
                                new ReferenceType(
                                        newId(), 0, reference.blueprint, reference.arguments(), thisArgument)));
    }

    /** The twin of an array or tuple that a literal has. */
    public Type arrayLiteral(Type type) {
        if (!(type instanceof ReferenceType reference) || type.has(Traits.ARRAY_LITERAL)) return type;
        return interned.computeIfAbsent(
                Key.of("literal", type),
                key -> new ReferenceType(
                        newId(),
                        Traits.ARRAY_LITERAL | Traits.UNWIDENED,
                        reference.blueprint,
                        reference.arguments(),
                        null));
    }

    /** A reference whose arguments resolve on first use. A tuple with a variadic element cannot be one. */
    public ReferenceType deferredReference(
            Blueprint blueprint, Site site, TypeParameter[] scope, @Nullable Alias alias, Supplier<Type[]> arguments) {
        // Without gradual types, the supplier is entered again, so that it can find and report the cycle.
        Lazy<Type[]> written = dialect.typing().isGradual()
                ? journal.lazy(arguments, () -> errors(blueprint.parameters.length))
                : journal.lazy(arguments);
        ReferenceType.Deferred deferred = new ReferenceType.Deferred(site, scope, written);
        ReferenceType type = new ReferenceType(newId(), blueprint, deferred, Type.copyOf(scope), written, alias);
        if (scope.length > 0) interned.put(new Key(deferred, type.scopeArguments(), alias), type);
        return type;
    }

    public Type deferredInstance(
            Blueprint blueprint,
            ReferenceType.Deferred deferred,
            Type[] scopeArguments,
            @Nullable Alias alias,
            Supplier<Type[]> arguments) {
        return interned.computeIfAbsent(
                new Key(deferred, scopeArguments, alias),
                key -> new ReferenceType(
                        newId(),
                        blueprint,
                        deferred,
                        scopeArguments,
                        journal.lazy(arguments, () -> errors(blueprint.parameters.length)),
                        alias));
    }

    private Type[] errors(int count) {
        Type[] all = new Type[count];
        Arrays.fill(all, error);
        return all;
    }

    /**
     * A new object type.
     *
     * @param scope the type parameters of enclosing declarations that its members may mention, or null if not known
     */
    public ShapeType shape(
            @Nullable Site site,
            int traits,
            TypeParameter @Nullable [] scope,
            @Nullable Alias alias,
            Lazy<Members> members) {
        return new ShapeType(
                newId(),
                traits,
                alias,
                site,
                scope,
                scope == null || scope.length == 0 ? none : Type.copyOf(scope),
                null,
                members);
    }

    /** Members that resolve on first use, for {@link #shape}. */
    public Lazy<Members> lazyMembers(Supplier<Members> resolve) {
        return journal.lazy(resolve, () -> Members.EMPTY);
    }

    /** An object type with the site and scope of another, and other members. */
    public ShapeType shapeLike(ShapeType model, int traits, Lazy<Members> members) {
        boolean sameScope = model.original == null || !model.has(Traits.VARIABLE);
        return shape(
                model.site,
                traits,
                !sameScope ? null : model.original == null ? model.scope : noParameters,
                null,
                members);
    }

    public Type shapeInstance(ShapeType original, Type[] arguments, @Nullable Alias alias, Supplier<Members> members) {
        Key key = new Key(original, arguments, alias);
        Type known = interned.get(key);
        if (known != null) return known;
        int traits = original.traits & ~(Traits.VARIABLE | Traits.FRESH);
        return interned.put(
                key,
                new ShapeType(
                        newId(),
                        traits,
                        alias,
                        original.site,
                        original.scope,
                        arguments,
                        original,
                        lazyMembers(members)));
    }

    /** The type of a function or constructor with one signature. */
    public ShapeType functionOf(Signature signature) {
        return shape(
                signature.site,
                0,
                null,
                null,
                Lazy.of(Members.ofSignatures(List.of(signature), signature.has(Signature.CONSTRUCTS))));
    }

    public Signature.Builder signature() {
        return new Signature.Builder(newId(), noParameters, Lazy.of(any));
    }

    /** The type of a mapped type's own declaration. */
    public MappedType mapped(MappedType.Declared declared, @Nullable Alias alias) {
        MappedType type =
                new MappedType(newId(), declared, Type.copyOf(declared.scope()), declared.parameter(), null, alias);
        interned.put(new Key(declared, type.scopeArguments(), alias), type);
        return type;
    }

    public Type mappedInstance(
            MappedType.Declared declared,
            Type[] arguments,
            @Nullable Alias alias,
            BiFunction<Type, Mapper, Type> instantiate) {
        Key key = new Key(declared, arguments, alias);
        Type known = interned.get(key);
        if (known != null) return known;
        Mapper outer = Mapper.of(declared.scope(), arguments);
        TypeParameter parameter = copyOf(declared.parameter(), keys -> instantiate.apply(keys, outer));
        Mapper mapper = Mapper.with(declared.parameter(), parameter, outer);
        return interned.put(key, new MappedType(newId(), declared, arguments, parameter, mapper, alias));
    }

    /** The members must be distinct, in {@link TypeOrder}, and at least two. */
    public Type union(Type[] members, @Nullable Alias alias, Type @Nullable [] written) {
        Key key = new Key(written == null ? "|" : Key.of("written", written), members, alias);
        Type known = interned.get(key);
        if (known != null) return known;
        budget.retain(4L * members.length);
        return interned.put(key, new UnionType(newId(), members, alias, written));
    }

    public Type intersection(Type[] members, @Nullable Alias alias) {
        return interned.computeIfAbsent(
                new Key("&", members, alias), key -> new IntersectionType(newId(), members, alias));
    }

    public Type keyof(Type operand) {
        return interned.computeIfAbsent(Key.of("keyof", operand), key -> new KeyofType(newId(), operand));
    }

    public Type indexed(Type object, Type index, boolean unchecked, @Nullable Alias alias) {
        return interned.computeIfAbsent(
                new Key(unchecked ? "[]?" : "[]", new Type[] {object, index}, alias),
                key -> new IndexedType(newId(), object, index, unchecked, alias));
    }

    public ConditionalType conditional(
            ConditionalType.Declared declared,
            Type check,
            Type bound,
            @Nullable Mapper mapper,
            @Nullable Mapper inferringMapper,
            @Nullable Alias alias) {
        return new ConditionalType(newId(), declared, check, bound, mapper, inferringMapper, alias);
    }

    public Type substitution(Type base, Type known) {
        return interned.computeIfAbsent(
                Key.of("substitution", base, known), key -> new SubstitutionType(newId(), base, known));
    }

    public Type template(List<String> texts, Type[] holes) {
        return interned.computeIfAbsent(new Key(texts, holes, null), key -> new TemplateType(newId(), texts, holes));
    }

    public Type stringMapping(Mapping mapping, Type operand) {
        return interned.computeIfAbsent(
                Key.of(mapping.typeName, operand), key -> new StringMappingType(newId(), mapping, operand));
    }
}
