package dev.tenon.types.operator;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.types.model.Element;
import dev.tenon.types.model.Key;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.model.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Instantiates and combines signatures, and reads their parameters by position, looking into rest tuples. */
public final class Signatures {
    private final Operators ops;
    private final Types types;
    private final Table<Key, Signature> derived;

    Signatures(Operators ops, Types types) {
        this.ops = ops;
        this.types = types;
        this.derived = types.journal.table();
    }

    /** Replaces type parameters of enclosing declarations. The signature's own are copied, since their constraints may change. */
    public Signature instantiate(Signature signature, Mapper outer) {
        if (!signature.isGeneric()) return substitute(signature, outer, types.noParameters);
        TypeParameter[] copies = new TypeParameter[signature.typeParameters.length];
        Mapper own = Mapper.of(signature.typeParameters, copies);
        Mapper mapper = parameter -> {
            Type copy = own.map(parameter);
            return copy != parameter ? copy : outer.map(parameter);
        };
        Arrays.setAll(copies, i -> types.copyOf(signature.typeParameters[i], type -> ops.instantiate(type, mapper)));
        return substitute(signature, mapper, copies);
    }

    /** Replaces the signature's own type parameters, which leaves it with none. */
    public Signature apply(Signature signature, Mapper mapper) {
        return substitute(signature, mapper, types.noParameters);
    }

    /** Missing type arguments take their defaults. */
    public Signature withArguments(Signature signature, Type[] given) {
        Type[] arguments = ops.instantiator.withDefaults(signature.typeParameters, given);
        return derived.computeIfAbsent(
                Key.of(signature, arguments), key -> apply(signature, Mapper.of(signature.typeParameters, arguments)));
    }

    private Signature substitute(Signature signature, Mapper mapper, TypeParameter[] typeParameters) {
        List<Parameter> parameters = new ArrayList<>(signature.parameters.size());
        for (Parameter parameter : signature.parameters) {
            Lazy<Type> type = ops.instantiator.lazily(parameter.lazyType(), mapper);
            parameters.add(
                    type == parameter.lazyType() ? parameter : new Parameter(parameter.name(), type, parameter.span()));
        }
        Lazy<Optional<TypePredicate>> predicate = signature.predicate;
        return types.signature()
                .copying(signature)
                .instantiationOf(signature, mapper)
                .typeParameters(typeParameters)
                .receiver(signature.receiver == null ? null : ops.instantiator.lazily(signature.receiver, mapper))
                .parameters(parameters, signature.required, signature.hasRest)
                .result(ops.instantiator.lazily(signature.result, mapper))
                .predicate(
                        predicate == null
                                ? null
                                : types.journal.lazy(() -> predicate.get().map(found -> instantiate(found, mapper))))
                .build();
    }

    private TypePredicate instantiate(TypePredicate predicate, Mapper mapper) {
        Type type = predicate.type();
        return type == null
                ? predicate
                : new TypePredicate(predicate.asserts(), predicate.parameter(), ops.instantiate(type, mapper));
    }

    /** With {@code any} for each of its type parameters. */
    public Signature erased(Signature signature) {
        if (!signature.isGeneric()) return signature;
        Type[] arguments = new Type[signature.typeParameters.length];
        Arrays.fill(arguments, types.any);
        return withArguments(signature, arguments);
    }

    /** With its type parameters left abstract. Unconstrained ones are the declared ones, so that equal questions share answers. */
    public Signature canonical(Signature signature) {
        if (!signature.isGeneric()) return signature;
        Type[] arguments = new Type[signature.typeParameters.length];
        for (int i = 0; i < arguments.length; i++) {
            TypeParameter declared = signature.typeParameters[i];
            while (declared.original != null) declared = declared.original;
            arguments[i] = declared.declaredConstraint() == null ? declared : signature.typeParameters[i];
        }
        return withArguments(signature, arguments);
    }

    /** With each of its type parameters replaced by its constraint. */
    public Signature atConstraints(Signature signature) {
        if (!signature.isGeneric()) return signature;
        TypeParameter[] parameters = signature.typeParameters;
        Type[] constraints = new Type[parameters.length];
        Arrays.setAll(
                constraints, i -> Objects.requireNonNullElse(ops.constraints.of(parameters[i]), ops.generics.top()));
        Mapper toConstraint = Mapper.of(parameters, constraints);
        Type[] arguments = constraints;
        for (int i = 1; i < parameters.length; i++) arguments = ops.instantiator.all(arguments, toConstraint);
        List<TypeParameter> own = Arrays.asList(parameters);
        return withArguments(
                signature,
                ops.instantiator.all(arguments, parameter -> own.contains(parameter) ? types.any : parameter));
    }

    private static @Nullable ReferenceType restTuple(Signature signature) {
        return signature.restType() instanceof ReferenceType tuple && tuple.isTuple() ? tuple : null;
    }

    /** The number of positions, with a rest parameter as one. */
    public int count(Signature signature) {
        ReferenceType tuple = restTuple(signature);
        return tuple == null
                ? signature.parameters.size()
                : signature.fixedCount()
                        + tuple.shape().fixedLength
                        + (tuple.shape().isOpen() ? 1 : 0);
    }

    /** Whether it takes any number of arguments. */
    public boolean isOpen(Signature signature) {
        ReferenceType tuple = restTuple(signature);
        return tuple == null ? signature.hasRest : tuple.shape().isOpen();
    }

    /** How many arguments a call must give. In TypeScript, a last parameter that takes {@code void} may be left out. */
    public int required(Signature signature) {
        int required = requiredAsWritten(signature);
        if (types.dialect.nil().absorbsVoid()) return required;
        while (required > 0 && typeAt(signature, required - 1).some(member -> member.is(VOID))) required--;
        return required;
    }

    public int requiredAsWritten(Signature signature) {
        ReferenceType tuple = restTuple(signature);
        int leading = 0;
        while (tuple != null && leading < tuple.shape().size() && tuple.shape().at(leading) == Element.REQUIRED)
            leading++;
        return leading > 0 ? signature.fixedCount() + leading : signature.required;
    }

    /** {@code any} past the last parameter. */
    public Type typeAt(Signature signature, int position) {
        Type type = findTypeAt(signature, position);
        return type == null ? types.any : type;
    }

    public @Nullable Type findTypeAt(Signature signature, int position) {
        if (position < signature.fixedCount())
            return signature.parameters.get(position).type();
        Type rest = signature.restType();
        if (rest == null) return null;
        int index = position - signature.fixedCount();
        if (rest instanceof ReferenceType tuple && tuple.isTuple()) {
            if (index < tuple.shape().fixedLength) return tuple.arguments()[index];
            if (!tuple.shape().isOpen()) return null;
        }
        Type element = ops.tuples.elementOfArray(rest);
        return element != null ? element : ops.indexed.of(rest, types.numberLiteral(index + ops.tuples.firstIndex()));
    }

    public String nameAt(Signature signature, int position) {
        if (position < signature.fixedCount())
            return signature.parameters.get(position).name();
        if (!signature.hasRest) return "arg" + position;
        String rest = signature.parameters.get(signature.fixedCount()).name();
        ReferenceType tuple = restTuple(signature);
        int index = position - signature.fixedCount();
        if (tuple == null || index >= tuple.shape().size()) return rest;
        return tuple.shape().label(index).isEmpty()
                ? rest + "_" + index
                : tuple.shape().label(index);
    }

    /** The array or tuple that takes the arguments after the fixed positions, or null. */
    public @Nullable Type openRest(Signature signature) {
        Type rest = signature.restType();
        ReferenceType tuple = restTuple(signature);
        if (tuple != null) return tuple.shape().isOpen() ? ops.tuples.slice(tuple, tuple.shape().fixedLength, 0) : null;
        return rest != null && rest.is(ANY) && rest != types.wildcard ? ops.tuples.array(types.any) : rest;
    }

    /** The open rest, if it is no plain array and so has to be compared as a whole. */
    public @Nullable Type wholeRest(Signature signature) {
        Type rest = openRest(signature);
        return rest == null || rest.is(ANY) || ops.tuples.isArray(rest) ? null : rest;
    }

    /** The parameters from a position on, as a tuple. */
    public Type restFrom(Signature signature, int position, boolean readonly) {
        int count = count(signature);
        Type rest = openRest(signature);
        if (rest != null && position >= count - 1)
            return position == count - 1 ? rest : ops.tuples.array(ops.indexed.of(rest, types.number));
        int required = required(signature);
        List<Type> elements = new ArrayList<>();
        List<Element> roles = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (int i = position; i < count; i++) {
            boolean spread = rest != null && i == count - 1;
            elements.add(rest != null && spread ? rest : typeAt(signature, i));
            roles.add(spread ? Element.VARIADIC : i < required ? Element.REQUIRED : Element.OPTIONAL);
            labels.add(nameAt(signature, i));
        }
        return ops.tuples.tuple(new TupleShape(roles, labels, readonly, false), elements.toArray(types.none));
    }

    /** Whether the signatures are the one constructor of a mixin: {@code new (...args: any[])}. */
    public boolean isMixin(List<Signature> constructors) {
        if (constructors.size() != 1
                || constructors.get(0).isGeneric()
                || constructors.get(0).parameters.size() != 1) return false;
        Type rest = constructors.get(0).restType();
        return rest != null && (rest.is(ANY) || ops.tuples.elementOfArray(rest) == types.any);
    }

    /**
     * Whether two signatures are the same, by a test of their parts.
     *
     * @param partial whether the first may ask for fewer arguments
     */
    public boolean match(
            Signature a,
            Signature b,
            boolean partial,
            boolean withReceiver,
            boolean withResult,
            BiPredicate<Type, Type> same) {
        if (a == b) return true;
        boolean sameArity = count(a) == count(b) && required(a) == required(b) && isOpen(a) == isOpen(b);
        if ((!sameArity && !(partial && required(a) <= required(b))) || !haveSameTypeParameters(a, b, true, same))
            return false;
        Signature source = a.isGeneric() ? withArguments(a, Type.copyOf(b.typeParameters)) : a;
        Type sourceReceiver = withReceiver ? source.receiverType() : null;
        Type targetReceiver = sourceReceiver == null ? null : b.receiverType();
        if (sourceReceiver != null && targetReceiver != null && !same.test(sourceReceiver, targetReceiver))
            return false;
        for (int i = 0; i < count(b); i++) if (!same.test(typeAt(b, i), typeAt(source, i))) return false;
        if (!withResult) return true;
        TypePredicate left = source.typePredicate();
        TypePredicate right = b.typePredicate();
        if (left == null && right == null) return same.test(source.resultType(), b.resultType());
        if (left == null || right == null || !left.isSameKindAs(right)) return false;
        return left.type() == right.type()
                || (left.type() != null && right.type() != null && same.test(left.type(), right.type()));
    }

    private boolean haveSameTypeParameters(
            Signature a, Signature b, boolean withDefaults, BiPredicate<Type, Type> same) {
        if (a.typeParameters.length != b.typeParameters.length) return false;
        Mapper mapper = Mapper.of(a.typeParameters, b.typeParameters);
        BiPredicate<@Nullable Type, @Nullable Type> sameBound = (left, right) -> same.test(
                left == null ? types.unknown : ops.instantiate(left, mapper), right == null ? types.unknown : right);
        for (int i = 0; i < a.typeParameters.length; i++) {
            TypeParameter left = a.typeParameters[i];
            TypeParameter right = b.typeParameters[i];
            if (left != right
                    && !(sameBound.test(left.declaredConstraint(), right.declaredConstraint())
                            && (!withDefaults || sameBound.test(left.defaultType(), right.defaultType()))))
                return false;
        }
        return true;
    }

    /** The signature in terms of another's type parameters, or null if both have some and they differ. */
    public @Nullable Signature withTypeParametersOf(Signature signature, Signature model) {
        if (!signature.isGeneric() || !model.isGeneric()) return signature;
        return haveSameTypeParameters(signature, model, false, ops.judge::isIdentical)
                ? withArguments(signature, Type.copyOf(model.typeParameters))
                : null;
    }

    /** The first signature, taking at each position what both take, or else what either takes. */
    public Signature combineParameters(Signature left, Signature right, boolean both) {
        Signature longer = count(left) >= count(right) ? left : right;
        Signature shorter = longer == left ? right : left;
        int count = count(longer);
        boolean open = isOpen(left) || isOpen(right);
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Type other = Objects.requireNonNullElse(findTypeAt(shorter, i), types.unknown);
            Type type = both ? ops.intersection(typeAt(longer, i), other) : ops.union(typeAt(longer, i), other);
            parameters.add(
                    Parameter.of(nameAt(longer, i), isOpen(longer) && i == count - 1 ? ops.tuples.array(type) : type));
        }
        if (open && !isOpen(longer)) parameters.add(Parameter.of("args", ops.tuples.array(typeAt(shorter, count))));
        Type leftReceiver = left.receiverType();
        Type rightReceiver = right.receiverType();
        Lazy<Type> receiver = leftReceiver == null
                ? right.receiver
                : rightReceiver == null
                        ? left.receiver
                        : Lazy.of(
                                both
                                        ? ops.intersection(leftReceiver, rightReceiver)
                                        : ops.union(leftReceiver, rightReceiver));
        return types.signature()
                .copying(left)
                .flags(left.flags | right.flags)
                .receiver(receiver)
                .typeParameters(left.isGeneric() ? left.typeParameters : right.typeParameters)
                .parameters(parameters, Math.max(requiredAsWritten(left), requiredAsWritten(right)), open)
                .build();
    }

    /** A signature with the parameters of the first, that gives what any of the parts gives. */
    public Signature unite(Signature shape, List<Signature> parts) {
        if (parts.size() == 1) return shape;
        List<Type> receivers = new ArrayList<>();
        int flags = shape.flags;
        for (Signature part : parts) {
            if (part.receiver != null) receivers.add(part.receiver.get());
            flags |= part.flags & Signature.ABSTRACT_CONSTRUCTOR;
        }
        // To tsc, each generic part has type parameters of its own, so none of their results covers another.
        Unions.Reduction reduction = shape.isGeneric() ? Unions.Reduction.LITERALS : Unions.Reduction.SUBTYPES;
        return types.signature()
                .copying(shape)
                .flags(flags)
                .receiver(receivers.isEmpty() ? null : Lazy.of(ops.intersections.of(receivers)))
                .result(types.journal.lazy(() ->
                        ops.unions.of(parts.stream().map(Signature::resultType).toList(), reduction)))
                .predicate(types.journal.lazy(() -> unitedPredicate(parts)))
                .build();
    }

    private Optional<TypePredicate> unitedPredicate(List<Signature> parts) {
        TypePredicate last = null;
        List<Type> tested = new ArrayList<>();
        for (Signature part : parts) {
            TypePredicate predicate = part.typePredicate();
            if (predicate == null && part.resultType().regular() == types.falseType) continue;
            if (predicate == null
                    || predicate.asserts()
                    || predicate.type() == null
                    || (last != null && !last.isSameKindAs(predicate))) return Optional.empty();
            tested.add(predicate.type());
            last = predicate;
        }
        return last == null
                ? Optional.empty()
                : Optional.of(new TypePredicate(false, last.parameter(), ops.unions.of(tested)));
    }
}
