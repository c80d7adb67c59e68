package dev.tenon.types.witness;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Notation;
import dev.tenon.types.print.Printer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes values in a language's syntax, and gives each its type. Null means that it cannot be written. */
final class Values {
    private static final int TABLE = Traits.OBJECT_LITERAL | Traits.CLOSED;

    private final Operators ops;
    private final Types types;
    private final Printer printer;
    private final Notation notation;
    private boolean withoutContext;

    Values(Operators ops, Printer printer) {
        this.ops = ops;
        this.types = ops.types;
        this.printer = printer;
        this.notation = printer.notation;
    }

    /** One entry of an object. */
    record Field(String name, @Nullable Type key, Value value) {}

    Value absent() {
        return new Value(notation.absent, types.undefined);
    }

    Value nullValue() {
        return new Value("null", types.nullType);
    }

    Value symbol() {
        return new Value("Symbol()", types.symbol);
    }

    Value string(String text) {
        return plain(types.stringLiteral(text));
    }

    Value whole(long number) {
        return plain(notation.isLua() ? types.integerLiteral(number) : types.numberLiteral((double) number));
    }

    Value bigint(long number) {
        return plain(types.bigintLiteral(BigInteger.valueOf(number)));
    }

    Value plain(LiteralType literal) {
        return new Value(notation.value(literal), literal.regular());
    }

    @Nullable
    Value literal(LiteralType literal) {
        if (literal.site == null)
            return literal.value instanceof String text && text.length() > Samples.LONGEST_TEXT ? null : plain(literal);
        String name = printer.valueName(literal);
        return name == null ? null : new Value(name, literal.regular());
    }

    @Nullable
    Value object(List<Field> fields) {
        StringBuilder text = new StringBuilder("{");
        List<Property> properties = new ArrayList<>(fields.size());
        for (Field field : fields) {
            String key = keyOf(field);
            if (key == null) return null;
            text.append(properties.isEmpty() ? " " : ", ")
                    .append(key)
                    .append(notation.isLua() ? " = " : ": ")
                    .append(field.value().text());
            properties.add(
                    new Property(field.name(), 0, null, null, field.key(), Lazy.of(typeInside(field.value())), null));
        }
        Type type = types.shape(
                null, TABLE, types.noParameters, null, Lazy.of(Members.ofProperties(properties, List.of())));
        return new Value(text.append(fields.isEmpty() ? "}" : " }").toString(), type);
    }

    private @Nullable String keyOf(Field field) {
        String name = field.name();
        if (name.length() > Samples.LONGEST_TEXT) return null;
        if (field.key() instanceof LiteralType key && key.is(Kinds.UNIQUE_SYMBOL)) {
            String symbol = printer.valueName(key);
            return symbol == null ? null : "[" + symbol + "]";
        }
        if (notation.isPlainName(name) && !name.equals("__proto__")) return name;
        boolean numeric = !name.startsWith("-") && Numerals.isNumericName(name);
        if (notation.isLua()) return "[" + (numeric ? name : notation.quote(name)) + "]";
        return numeric && field.key() != null && field.key().is(Kinds.NUMBER_LITERAL)
                ? name
                : name.equals("__proto__") ? "[\"__proto__\"]" : notation.quote(name);
    }

    Value sequence(List<Value> elements) {
        String inside = join(elements);
        if (notation == Notation.LUACATS)
            return new Value(inside.isEmpty() ? "{}" : "{ " + inside + " }", ops.tuples.tuple(typesOf(elements)));
        // Two opening brackets would start a long string in Lua.
        String gap = notation.isLua() && inside.startsWith("[") ? " " : "";
        return new Value("[" + gap + inside + gap + "]", ops.tuples.tuple(typesOf(elements)));
    }

    /** In Lua, {@code []} and {@code {}} are one value, so a type that takes either takes both. */
    boolean isEmptyTableFor(Value value, Type type) {
        if (!notation.isLua() || !(value.text().equals("[]") || value.text().equals("{}"))) return false;
        return ops.judge.isAssignable(types.emptyLiteral, type)
                || ops.judge.isAssignable(sequence(List.of()).type(), type);
    }

    Value frozenEmptyArray() {
        return new Value("Object.freeze([])", ops.tuples.array(types.never, true));
    }

    /** A function that takes nothing and gives these results. */
    Value giving(List<Value> results) {
        return new Value(
                function("()", results, false),
                types.functionOf(
                        types.signature().result(Lazy.of(resultOf(results))).build()));
    }

    /** The same, in the place of a signature. Null if the results may need its type parameters in scope. */
    @Nullable
    Value giving(Signature signature, List<Value> results) {
        if (signature.isGeneric()) return null;
        return needsAnnotation(signature, results)
                ? declaring(
                        plainCopy(signature)
                                .receiver(null)
                                .parameters(List.of(), 0, false)
                                .build(),
                        results)
                : giving(results);
    }

    /** A function with the parameters of a signature, which gives these results. */
    @Nullable
    Value taking(Signature signature, List<Value> results) {
        if (needsAnnotation(signature, results)) return declaring(signature, results);
        Signature own = plainCopy(signature)
                .predicate(null)
                .result(Lazy.of(resultOf(results)))
                .build();
        String head = printer.exactHead(own, false);
        return head == null ? null : new Value(function(head, results, own.receiver != null), functionOf(own));
    }

    /** TypeScript gives an empty body the result {@code undefined} wherever that is expected. */
    private Type resultOf(List<Value> results) {
        return results.isEmpty() && !notation.isLua() ? types.undefined : ops.tuples.valueList(typesOf(results), null);
    }

    /** Does work on values whose place offers several signatures, so that a function there takes no result type from it. */
    <T extends @Nullable Object> T amongSignatures(boolean several, Supplier<T> work) {
        boolean outer = withoutContext;
        withoutContext |= several;
        try {
            return work.get();
        } finally {
            withoutContext = outer;
        }
    }

    /** With no expected result, a literal would widen and a tuple would be an array. */
    private boolean needsAnnotation(Signature signature, List<Value> results) {
        if (!withoutContext || results.isEmpty()) return false;
        Type first = results.get(0).type();
        return results.size() > 1
                || !first.is(Kinds.PRIMITIVE)
                || !ops.judge.isAssignable(ops.widening.primitiveOf(first), signature.resultType());
    }

    /** A function that declares the whole signature. Without results to give, it never returns. */
    @Nullable
    Value declaring(Signature signature, @Nullable List<Value> results) {
        Signature own = plainCopy(signature).build();
        // Inference from such a result may go astray, so that the function does not fit even its own type.
        if (own.isGeneric()
                && own.resultType().is(Kinds.UNION)
                && own.resultType().includes(Kinds.TYPE_PARAMETER)
                && own.resultType().includes(Kinds.CONDITIONAL | Kinds.INDEXED | Kinds.KEYOF)) return null;
        String head = printer.exactHead(own, true);
        if (head == null) return null;
        return new Value(
                function(
                        head,
                        results != null && fit(results, own) ? results : parameterAsResult(own),
                        own.receiver != null),
                functionOf(own));
    }

    private boolean fit(List<Value> results, Signature signature) {
        return ops.judge.isAssignable(ops.tuples.valueList(typesOf(results), null), signature.resultType());
    }

    private @Nullable List<Value> parameterAsResult(Signature signature) {
        TypePredicate predicate = signature.typePredicate();
        for (int i = 0; i < signature.fixedCount() && predicate == null; i++) {
            Parameter parameter = signature.parameters.get(i);
            if (parameter.type() == signature.resultType() && notation.isPlainName(parameter.name()))
                return List.of(new Value(parameter.name(), parameter.type()));
        }
        return null;
    }

    private Signature.Builder plainCopy(Signature signature) {
        return types.signature()
                .typeParameters(signature.typeParameters)
                .receiver(signature.receiver)
                .parameters(signature.parameters, signature.required, signature.hasRest)
                .result(signature.result)
                .predicate(signature.predicate);
    }

    private String function(String head, @Nullable List<Value> results, boolean hasReceiver) {
        String given = results == null ? "" : join(results);
        if (notation.isLua())
            return "function" + (notation == Notation.LUACATS ? "(...)" : head)
                    + (results == null ? " error(\"\")" : given.isEmpty() ? "" : " return " + given) + " end";
        String block = results == null ? "{ throw 0; }" : given.isEmpty() ? "{}" : "{ return " + given + "; }";
        if (hasReceiver) return "function " + head + " " + block;
        return head + " => " + (given.isEmpty() ? block : given.startsWith("{") ? "(" + given + ")" : given);
    }

    /** A class with this constructor and no members. */
    @Nullable
    Value emptyClass(Signature constructor) {
        if (notation.isLua() || constructor.isGeneric()) return null;
        Signature own = plainCopy(constructor)
                .flags(Signature.CONSTRUCTS | Signature.METHOD)
                .result(Lazy.of(types.emptyObject))
                .build();
        String head = printer.exactHead(own, false);
        if (head == null) return null;
        Members members = new Members(
                List.of(Property.of("prototype", Property.PROTOTYPE, null, types.emptyObject)),
                List.of(),
                List.of(own),
                List.of());
        return new Value(
                own.parameters.isEmpty() ? "class {}" : "class { constructor" + head + " {} }",
                types.shape(null, 0, types.noParameters, null, Lazy.of(members)));
    }

    /** An instance of one of JavaScript's own classes, holding one value for each type argument, or none. */
    @Nullable
    Value builtIn(BuiltIn kind, ReferenceType type, List<Value> contents) {
        for (int i = 0; i < contents.size(); i++)
            if (!ops.judge.isAssignable(contents.get(i).type(), type.arguments()[i])) return null;
        List<String> arguments = new ArrayList<>();
        for (Type argument : type.arguments()) {
            String text = printer.exact(argument);
            if (text == null) return null;
            arguments.add(text);
        }
        String text = kind.write(arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">", join(contents));
        return new Value(text, type);
    }

    private static String join(List<Value> values) {
        StringBuilder text = new StringBuilder();
        for (Value value : values) text.append(text.length() == 0 ? "" : ", ").append(value.text());
        return text.toString();
    }

    /** An enum member whose value is not known widens to its enum inside another value, whatever is expected. */
    private static Type typeInside(Value value) {
        return value.type() instanceof LiteralType member
                        && member.is(Kinds.COMPUTED_ENUM)
                        && member.enumeration != null
                ? member.enumeration.type()
                : value.type();
    }

    /** A function that is written out has type parameters of its own. */
    private Type functionOf(Signature signature) {
        return types.functionOf(
                signature.isGeneric() ? ops.signatures.instantiate(signature, parameter -> parameter) : signature);
    }

    private static List<Type> typesOf(List<Value> values) {
        List<Type> all = new ArrayList<>(values.size());
        for (Value value : values) all.add(typeInside(value));
        return all;
    }
}
