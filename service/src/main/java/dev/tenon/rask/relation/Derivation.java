package dev.tenon.rask.relation;

import dev.tenon.rask.model.BuiltinTrait;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.syntax.Decl;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The properties that a type has through its parts: derived traits, and holding a resource. Each is a search for one offending
 * part, so recursive types need no special care, and a definition that was judged once is not entered again.
 */
public final class Derivation {
    /** A part to look at. In a field, type parameters stand for arguments that are looked at apart. */
    private record Part(
            Type type,
            boolean trustsParams,
            boolean inStruct,
            @Nullable Holder holder) {}

    /** The definition whose fields a part is in, and the one whose fields that is in. */
    private static final class Holder {
        final Question question;
        final @Nullable Holder outer;

        Holder(Question question, @Nullable Holder outer) {
            this.question = question;
            this.outer = outer;
        }
    }

    private record Question(TypeDef def, @Nullable BuiltinTrait trait) {}

    private enum Verdict {
        CLEAR,
        OFFENDS,
        LOOK_INSIDE
    }

    private final Rules rules;
    private final Set<Question> cleared = new HashSet<>();
    private final Map<Question, Type> offenders = new HashMap<>();

    Derivation(Rules rules) {
        this.rules = rules;
    }

    boolean derives(Type type, BuiltinTrait trait) {
        return offender(type, trait) == null;
    }

    /** The part that keeps a type from deriving a trait, or null. */
    public @Nullable Type offender(Type type, BuiltinTrait trait) {
        return search(new Part(type, false, false, null), trait);
    }

    /** Like {@link #offender}, but takes type parameters on trust, as an annotation does. */
    public @Nullable Type unhashablePart(Type key) {
        return search(new Part(key, true, false, null), BuiltinTrait.HASHABLE);
    }

    public boolean holdsResource(Type type) {
        return asResource(type.resolved()) != Verdict.CLEAR && search(new Part(type, false, false, null), null) != null;
    }

    /** With no trait, the search is for a resource. */
    private @Nullable Type search(Part first, @Nullable BuiltinTrait trait) {
        Set<Part> seen = new HashSet<>();
        Set<Question> entered = new HashSet<>();
        Deque<Part> rest = new ArrayDeque<>();
        for (Part part = first; part != null; part = rest.poll()) {
            rules.budget.spend();
            Type type = part.type().resolved();
            if (!seen.add(part)) continue;
            Verdict verdict = trait == null ? asResource(type) : asTrait(type, part, trait);
            if (verdict == Verdict.OFFENDS) return blame(type, part.holder());
            if (verdict == Verdict.CLEAR) continue;
            boolean own = type.is(Type.Kind.NAMED) && !type.def().isLibrary();
            for (Type arg : type.args())
                rest.add(new Part(arg, part.trustsParams(), part.inStruct() || own, part.holder()));
            if (!type.is(Type.Kind.NAMED)) continue;
            Question question = new Question(type.def(), trait);
            Type known = offenders.get(question);
            if (known != null) return blame(known, part.holder());
            if (!cleared.contains(question) && entered.add(question))
                addFields(new Holder(question, part.holder()), rest);
        }
        cleared.addAll(entered);
        return null;
    }

    private Type blame(Type offender, @Nullable Holder innermost) {
        for (Holder holder = innermost; holder != null; holder = holder.outer) offenders.put(holder.question, offender);
        return offender;
    }

    private static void addFields(Holder holder, Deque<Part> rest) {
        TypeDef def = holder.question.def();
        boolean serialising =
                holder.question.trait() == BuiltinTrait.ENCODE || holder.question.trait() == BuiltinTrait.DECODE;
        for (TypeDef.Field field : def.fields.values()) {
            boolean skipped = field.header().visibility() == Decl.Visibility.PRIVATE
                    || field.header().attributes().contains("no_serialize");
            if (!serialising || !skipped) rest.add(new Part(field.type(), true, true, holder));
        }
        for (TypeDef.Variant variant : def.variantsInOrder)
            for (Type type : variant.payload()) rest.add(new Part(type, true, true, holder));
    }

    private static Verdict asResource(Type type) {
        return switch (type.kind()) {
            case TUPLE, OPTIONAL, ARRAY -> Verdict.LOOK_INSIDE;
            case NAMED ->
                type.def().isLibrary()
                        ? Verdict.CLEAR
                        : type.def().has("resource") ? Verdict.OFFENDS : Verdict.LOOK_INSIDE;
            default -> Verdict.CLEAR;
        };
    }

    private Verdict asTrait(Type type, Part part, BuiltinTrait trait) {
        if (type.isFloat())
            return verdict(trait != BuiltinTrait.HASHABLE && !(trait == BuiltinTrait.COMPARABLE && part.inStruct()));
        return switch (type.kind()) {
            case UNKNOWN, NEVER, VOID, NONE, SCALAR, VAR -> Verdict.CLEAR;
            case TUPLE, ARRAY, SLICE, OPTIONAL -> Verdict.LOOK_INSIDE;
            case FUNCTION, RESULT, UNION -> Verdict.OFFENDS;
            case POINTER ->
                verdict(trait == BuiltinTrait.EQUAL
                        || trait == BuiltinTrait.COMPARABLE
                        || trait == BuiltinTrait.HASHABLE);
            case PARAM -> verdict(part.trustsParams() || rules.older || isWritten(type, trait));
            case ANY -> verdict(isWritten(type, trait));
            case NAMED -> {
                if (isWritten(type, trait)) yield Verdict.CLEAR;
                boolean derived =
                        type.is(TypeDef.Form.STRUCT) || (type.is(TypeDef.Form.ENUM) && trait != BuiltinTrait.DEFAULT);
                yield derived ? Verdict.LOOK_INSIDE : Verdict.OFFENDS;
            }
        };
    }

    private static Verdict verdict(boolean clear) {
        return clear ? Verdict.CLEAR : Verdict.OFFENDS;
    }

    /** Whether a type has the trait without deriving it. */
    private boolean isWritten(Type type, BuiltinTrait trait) {
        List<String> methods = switch (trait) {
            case EQUAL -> List.of("eq", "compare", "hash");
            case COMPARABLE -> List.of("compare");
            case HASHABLE -> List.of("hash");
            case DEFAULT -> List.of("default");
            default -> List.of();
        };
        for (String name : methods) if (rules.methods.declared(type, name) != null) return true;
        return rules.traits.conforms(type, rules.library.trait(trait));
    }
}
