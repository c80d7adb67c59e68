package dev.tenon.compat.proof;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.operator.Operators;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes calls, with plain values for the arguments that do not matter. */
final class Calls {
    private static final int EXTRA_ARGUMENTS = 3;

    private final Operators ops;
    private final Script script;
    private final Fillers fillers;
    private final boolean explicit;

    /** @param explicit whether type arguments are spelt out */
    Calls(Operators ops, Script script, Fillers fillers, boolean explicit) {
        this.ops = ops;
        this.script = script;
        this.fillers = fillers;
        this.explicit = explicit;
    }

    /** A callee with its type arguments. */
    final class Call {
        private final String head;
        private final Signature signature;

        private Call(String head, Signature signature) {
            this.head = head;
            this.signature = signature;
        }

        Signature signature() {
            return signature;
        }

        int required() {
            return ops.signatures.required(signature);
        }

        /** The call with so many arguments, of which one may be given. */
        String with(int count, int position, String argument) {
            return with(count, i -> i == position ? argument : filler(i, ops.signatures.typeAt(signature, i)));
        }

        private String with(int count, IntFunction<String> argument) {
            return head + "(" + IntStream.range(0, count).mapToObj(argument).collect(Collectors.joining(", ")) + ")";
        }

        private String filler(int position, Type type) {
            return fillers.value(type, ops.signatures.nameAt(signature, position));
        }
    }

    /** The callee's own version of a signature, or else its first. */
    @Nullable
    Signature overload(Operand callee, @Nullable Signature wanted) {
        List<Signature> all = ops.structure.signatures(callee.type(), callee.constructs());
        for (Signature one : all) if (wanted != null && one.site == wanted.site) return one;
        return all.isEmpty() ? null : all.get(0);
    }

    /** @param atConstraint the position of a type parameter that is to take its constraint, whatever its default */
    Call of(Operand callee, Signature declared, int atConstraint) {
        if (!declared.isGeneric()) return new Call(callee.callee(), declared);
        Type[] arguments = fillers.typeArguments(declared.typeParameters, atConstraint);
        script.spellsOutInferred |= explicit && infersAll(declared);
        String written = explicit ? fillers.written(arguments, arguments.length) : "";
        return new Call(callee.callee() + written, ops.signatures.withArguments(declared, arguments));
    }

    private boolean infersAll(Signature signature) {
        for (TypeParameter parameter : signature.typeParameters) {
            Mapper without = Mapper.with(parameter, ops.types.unknown, null);
            boolean inferred =
                    signature.parameters.stream().anyMatch(one -> ops.instantiate(one.type(), without) != one.type());
            if (!inferred && (parameter == signature.typeParameters[0] || parameter.defaultType() == null))
                return false;
        }
        return true;
    }

    /** One of the calls that a signature takes: the shortest, the longest, and then ones with other members of each union. */
    @Nullable
    String varied(Operand callee, @Nullable Signature wanted, int choice) {
        Signature declared = overload(callee, wanted);
        if (declared == null) return null;
        Call call = of(callee, declared, Move.NOWHERE);
        int most = ops.signatures.count(call.signature) + (ops.signatures.isOpen(call.signature) ? EXTRA_ARGUMENTS : 0);
        String text = call.with(choice == 0 ? call.required() : most, i -> {
            Type type = ops.signatures.typeAt(call.signature, i);
            Type[] cases = ops.unions.without(type, Kinds.UNDEFINED).alternatives();
            return call.filler(
                    i, choice < 3 || cases.length == 0 ? type : cases[(cases.length + choice - 4) % cases.length]);
        });
        String result = choice == 2 ? script.pinnedType(call.signature.resultType()) : null;
        return result == null
                ? script.syntax.statement(text)
                : script.syntax.constant(script.fresh("result"), result, text);
    }

    /** Uses a type guard or an assertion, and then relies on what it showed. */
    @Nullable
    String narrowing(Operand callee, @Nullable Signature wanted) {
        Signature declared = overload(callee, wanted);
        Call call = declared == null ? null : of(callee, declared, Move.NOWHERE);
        TypePredicate guard = call == null ? null : call.signature.typePredicate();
        String shown = guard == null || guard.type() == null ? null : script.pinnedType(guard.type());
        if (call == null || guard == null || shown == null || guard.parameter() == TypePredicate.RECEIVER) return null;
        Type tested = ops.signatures.typeAt(call.signature, guard.parameter());
        String value = script.given("value", tested.is(Kinds.TOP) ? "unknown" : script.type(tested));
        String test = call.with(Math.max(call.required(), guard.parameter() + 1), guard.parameter(), value);
        String use = script.syntax.constant(script.fresh("narrowed"), shown, value);
        return guard.asserts() ? script.syntax.statement(test) + "\n" + use : script.syntax.when(test, use);
    }
}
