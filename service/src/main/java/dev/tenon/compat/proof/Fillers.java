package dev.tenon.compat.proof;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.witness.Witnesses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The values and type arguments that a consumer needs only to make its point elsewhere. */
final class Fillers {
    private static final int LONGEST_VALUE = 48;
    private static final int MOST_FIELDS = 6;
    private static final int MOST_LEVELS = 2;

    final Witnesses witnesses;
    private final Operators ops;
    private final Script script;
    private int level;

    Fillers(Operators ops, Script script) {
        this.ops = ops;
        this.script = script;
        this.witnesses = new Witnesses(ops, script.printer);
    }

    /** A literal where that is short, and otherwise a declared value. */
    String value(Type type, String hint) {
        String plain = literal(type);
        if (plain != null) return plain;
        Type present = ops.unions.without(type, Kinds.NULLISH);
        String name = script.type(present);
        if (name == null && present.is(Kinds.UNION)) return value(present.alternatives()[0], hint);
        if (name != null || level >= MOST_LEVELS) return script.given(hint, name);
        level++;
        String written = written(present);
        level--;
        return written != null ? written : script.given(hint, null);
    }

    @Nullable
    String literal(Type type) {
        if (type.is(Kinds.ANY)) return script.syntax.notation().quote("");
        if (type instanceof ReferenceType instance && instance.blueprint.isClass) return null;
        Type present = ops.unions.without(type, Kinds.NULLISH);
        String sample = witnesses.sample(present.is(Kinds.NEVER) ? type : present);
        return sample != null && sample.length() <= LONGEST_VALUE ? sample : null;
    }

    private @Nullable String written(Type type) {
        if (!type.is(Kinds.STRUCTURED) || ops.tuples.isArrayOrTuple(type)) return null;
        List<Signature> calls = ops.structure.signatures(type, false);
        if (!calls.isEmpty()) return script.syntax.function(List.of(), "", result(concrete(calls.get(0))));
        List<String> fields = requiredFields(type, "");
        return fields == null ? null : script.syntax.object(fields);
    }

    /** What a function with this signature returns; null if it need not. */
    @Nullable
    String result(Signature signature) {
        Type result = signature.resultType();
        if (result.includes(Kinds.VOID | Kinds.TOP) || result.is(Kinds.UNDEFINED)) return null;
        if (!Tuples.isValueList(result)) return value(result, "result");
        List<String> each = new ArrayList<>();
        for (int i = 0; i < Tuples.resultCount(result); i++) each.add(value(ops.tuples.resultAt(result, i), "result"));
        return String.join(", ", each);
    }

    /** Null if nobody would write the object out. */
    @Nullable
    List<String> requiredFields(Type object, String except) {
        List<Property> required = ops.structure.properties(object).stream()
                .filter(property ->
                        !property.has(Property.OPTIONAL | Property.HAS_DEFAULT) && !property.name.equals(except))
                .toList();
        if (required.stream().anyMatch(property -> property.has(Property.HIDDEN) || property.hasSpecialName())
                || required.size() > (level == 0 ? 2 * MOST_FIELDS : MOST_FIELDS)) return null;
        List<String> fields = new ArrayList<>();
        for (Property property : required)
            fields.add(script.syntax.field(property.name, value(property.type(), property.name)));
        return fields;
    }

    /** Each is its default, or else its constraint, or else {@code string}. */
    Type[] typeArguments(TypeParameter[] parameters, int atConstraint) {
        Type[] arguments = new Type[parameters.length];
        Arrays.fill(arguments, ops.types.any);
        for (int i = 0; i < parameters.length; i++) {
            Type written = i == atConstraint ? null : parameters[i].defaultType();
            if (written == null) written = parameters[i].declaredConstraint();
            arguments[i] = written != null && (!written.is(Kinds.TOP) || written == parameters[i].defaultType())
                    ? ops.instantiate(written, Mapper.of(parameters, arguments.clone()))
                    : i == atConstraint ? ops.generics.top() : ops.types.string;
        }
        return arguments;
    }

    Signature concrete(Signature signature) {
        return signature.isGeneric()
                ? ops.signatures.withArguments(signature, typeArguments(signature.typeParameters, Move.NOWHERE))
                : signature;
    }

    /** {@code <A, B>}, or nothing. An argument with no name here becomes the dynamic type, in the array too. */
    String written(Type[] arguments, int count) {
        StringJoiner all = new StringJoiner(", ", "<", ">").setEmptyValue("");
        for (int i = 0; i < count; i++) {
            String text = script.type(arguments[i]);
            if (text == null) arguments[i] = ops.types.any;
            all.add(text == null ? script.syntax.notation().dynamic : text);
        }
        return all.toString();
    }
}
