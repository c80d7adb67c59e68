package dev.tenon.compat.proof;

import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Instantiator;
import dev.tenon.types.operator.Operators;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes one consumer by following moves through the old types. What it receives becomes an expression that grows to the
 * right; what it supplies becomes a literal that grows inwards. Null means that there is no such consumer.
 */
final class UseWriter {
    private static final int MOST_MOVES = 24;

    private final Operators ops;
    private final Script script;
    private final Syntax syntax;
    private final Fillers fillers;
    private final Endings endings;
    private final Calls calls;
    private final Cases cases;
    private final Occurrences occurrences;
    private final Goal goal;
    private final int choice;
    private final boolean explicit;
    private int moved;

    /**
     * @param choice which of the ways to end is taken
     * @param explicit whether calls spell out their type arguments
     */
    UseWriter(Operators ops, Script script, Occurrences occurrences, Goal goal, int choice, boolean explicit) {
        this.ops = ops;
        this.script = script;
        this.syntax = script.syntax;
        this.fillers = new Fillers(ops, script);
        this.endings = new Endings(ops, script, fillers, goal, choice);
        this.calls = new Calls(ops, script, fillers, explicit);
        this.cases = new Cases(ops, script);
        this.occurrences = occurrences;
        this.goal = goal;
        this.choice = choice;
        this.explicit = explicit;
    }

    @Nullable
    String write(Start start, List<Move> moves) {
        String name = script.export(start.name());
        boolean onlyImports = moves.isEmpty() && goal.kind() == Goal.Kind.MENTION && choice == 0;
        if (onlyImports && !syntax.isAnnotatedLua() && !start.name().contains(".")) return "";
        if (start.isValue()) return receive(new Operand(name, start.type(), "value"), moves);
        Move first = moves.isEmpty() ? null : moves.get(0);
        int required = Instantiator.requiredCount(start.parameters());
        boolean ofOwnParameter =
                first != null && first.signature() == null && first.position() < start.parameters().length;
        if (first != null && ofOwnParameter && first.way() == Way.CONSTRAINT)
            return withTypeArgument(name, start, Math.max(required, first.position() + 1), first);
        Type[] arguments = fillers.typeArguments(start.parameters(), Move.NOWHERE);
        boolean namesType = first == null && (goal.kind() == Goal.Kind.NAME_TYPE || goal.kind() == Goal.Kind.MENTION);
        String text = name + fillers.written(arguments, namesType && choice > 1 ? arguments.length : required);
        if (namesType) return syntax.statement("type Mine = " + text);
        Type type = ops.instantiate(start.type(), Mapper.of(start.parameters(), arguments));
        if (first != null && ofOwnParameter && first.way() == Way.DEFAULT_ARGUMENT)
            return byRoute(
                    new Operand(script.given(name, text), type, "value"),
                    start.type(),
                    start.parameters()[first.position()],
                    rest(moves));
        if (first != null
                && (first.way() == Way.IMPLEMENTATION
                        || (first.member() != null && first.member().has(Property.PROTECTED))))
            return subclass(text, type, moves);
        if (!start.supplied()) return receive(new Operand(script.given(name, text), type, "value"), moves);
        String value = supply(type, moves, "value");
        return value == null ? null : syntax.constant(script.fresh(name), text, value);
    }

    private @Nullable String withTypeArgument(String name, Start start, int count, Move move) {
        Type[] arguments = fillers.typeArguments(start.parameters(), move.position());
        StringJoiner all = new StringJoiner(", ", "<", ">");
        for (int i = 0; i < count; i++) {
            String text = i == move.position() ? endings.refusedArgument(arguments[i]) : script.type(arguments[i]);
            if (text == null && i == move.position()) return null;
            all.add(text == null ? syntax.notation().dynamic : text);
        }
        return syntax.statement("type Mine = " + name + all);
    }

    private @Nullable String subclass(String base, Type type, List<Move> moves) {
        Move first = moves.get(0);
        List<String> members = new ArrayList<>();
        for (Property member : ops.structure.properties(type)) {
            if (!member.has(Property.ABSTRACT_MEMBER)) continue;
            Signature method = member.has(Property.METHOD) ? ops.structure.onlySignature(member.type(), false) : null;
            String head = method == null ? null : script.printer.exactHead(method, true);
            String declared = script.type(member.type());
            if (head != null)
                members.add(method(
                        member.name + head, syntax.isLua() ? "error(\"to do\")" : "throw new Error(\"to do\");"));
            else if (declared != null)
                members.add(syntax.statement(
                        member.name + ": " + declared + " = " + fillers.value(member.type(), member.name)));
            else return null;
        }
        if (first.way() != Way.IMPLEMENTATION) {
            String use = receive(new Operand(syntax.isLua() ? "self" : "this", type, "value"), moves);
            if (use == null) return null;
            members.add(method("mine()", use));
        }
        String body = members.isEmpty() ? "" : "\n" + Syntax.indented(String.join("\n", members)) + "\n";
        return "class Mine extends " + base + " {" + body + "}";
    }

    private String method(String head, String body) {
        return head + " {\n" + Syntax.indented(body) + "\n}";
    }

    private static List<Move> rest(List<Move> moves) {
        return moves.subList(1, moves.size());
    }

    private static List<Move> joined(List<Move> first, List<Move> then) {
        List<Move> all = new ArrayList<>(first);
        all.addAll(then);
        return all;
    }

    private boolean isLeftOut(List<Move> moves) {
        return moves.size() == 1 && goal.kind() == Goal.Kind.OMIT;
    }

    private @Nullable String receive(Operand value, List<Move> moves) {
        if (++moved > MOST_MOVES) return null;
        if (moves.isEmpty()
                && (goal.kind() == Goal.Kind.TYPE
                        || goal.kind() == Goal.Kind.MENTION
                        || goal.kind() == Goal.Kind.ASSIGN)) return end(value);
        Move next = moves.isEmpty() ? null : moves.get(0);
        return cases.narrowed(value, next, one -> next == null ? end(one) : step(one, next, rest(moves), moves));
    }

    private @Nullable String step(Operand value, Move move, List<Move> rest, List<Move> all) {
        Type type = value.type();
        return switch (move.way()) {
            case PROPERTY, WRITE -> member(value, move, rest);
            case CONSTRUCTOR -> receive(value.constructed(), rest);
            case PARAMETER, RESULT, CONSTRAINT, DEFAULT_ARGUMENT -> call(value, move, all);
            case ELEMENT -> {
                int position = Math.max(move.position(), 0);
                Type element = cases.elementAt(type, move.position());
                yield element == null
                        ? null
                        : receive(
                                new Operand(
                                        value.text() + "[" + (position + ops.tuples.firstIndex()) + "]",
                                        element,
                                        "item"),
                                rest);
            }
            case ENTRY -> {
                List<IndexSignature> indexes = ops.structure.indexes(type);
                yield indexes.isEmpty() ? null : receive(entry(value, indexes.get(0)), rest);
            }
            case TYPE_ARGUMENT -> {
                Generic generic = Generic.of(type, move.position());
                yield generic == null ? null : byRoute(value, generic.declared(), generic.parameter(), rest);
            }
            case NAMESPACE_MEMBER, IMPLEMENTATION, LISTED_RESULT, COMPUTATION -> null;
        };
    }

    private Operand entry(Operand value, IndexSignature index) {
        String key = index.key().is(Kinds.STRING) ? "\"key\"" : fillers.value(index.key(), "key");
        return new Operand(value.text() + "[" + key + "]", index.value(), "entry");
    }

    private @Nullable String byRoute(Operand value, Type declared, TypeParameter parameter, List<Move> rest) {
        for (Occurrences.Route route : occurrences.of(declared, parameter))
            if (route.flipped() == startsSupplied(rest)) return receive(value, joined(route.moves(), rest));
        return null;
    }

    /** Whether the consumer supplies the value that these last moves start from. */
    private boolean startsSupplied(List<Move> moves) {
        boolean supplied = goal.supplied();
        for (Move move : moves) supplied ^= move.way() == Way.PARAMETER || move.way() == Way.WRITE;
        return supplied;
    }

    private @Nullable String member(Operand owner, Move move, List<Move> rest) {
        Property wanted = move.member();
        Property member = wanted == null ? null : ops.structure.property(owner.type(), wanted.name);
        if (member == null || member.hasSpecialName()) return null;
        String text = owner.text() + syntax.notation().access(member.name);
        if (move.way() == Way.WRITE) {
            String written = rest.isEmpty() && goal.kind() == Goal.Kind.OMIT
                    ? syntax.notation().absent
                    : supply(member.writeType(), rest, member.name);
            return written == null ? null : syntax.statement(text + " = " + written);
        }
        boolean takesSelf = syntax.isLua() && member.has(Property.METHOD) && !member.has(Property.STATIC);
        return receive(
                new Operand(
                        text, takesSelf ? owner.text() + ":" + member.name : text, false, member.type(), member.name),
                rest);
    }

    private @Nullable String call(Operand callee, Move move, List<Move> moves) {
        Signature declared = calls.overload(callee, move.signature());
        if (declared == null) return null;
        if (move.way() == Way.CONSTRAINT || move.way() == Way.DEFAULT_ARGUMENT)
            return genericCall(callee, declared, move, rest(moves));
        Calls.Call call = calls.of(callee, declared, Move.NOWHERE);
        if (move.way() == Way.PARAMETER) return passing(call, moves);
        String text = call.with(call.required(), Move.NOWHERE, "");
        List<Move> rest = rest(moves);
        Type result = call.signature().resultType();
        boolean listed = !rest.isEmpty() && rest.get(0).way() == Way.LISTED_RESULT;
        if (!listed) return receive(new Operand(text, result, "result"), rest);
        List<String> names = new ArrayList<>();
        int position = rest.get(0).position();
        while (names.size() <= position) names.add(script.fresh("result"));
        String use =
                receive(new Operand(names.get(position), ops.tuples.resultAt(result, position), "value"), rest(rest));
        return use == null ? null : "local " + String.join(", ", names) + " = " + text + "\n" + use;
    }

    private @Nullable String passing(Calls.Call call, List<Move> moves) {
        int position = moves.get(0).position();
        if (position == Move.NOWHERE) return null;
        if (isLeftOut(moves)) return syntax.statement(call.with(call.required(), Move.NOWHERE, ""));
        Type type = ops.signatures.findTypeAt(call.signature(), position);
        String argument =
                type == null ? null : supply(type, rest(moves), ops.signatures.nameAt(call.signature(), position));
        // A parameter that was taken out shifts those after it, which shows only if they are given.
        int count = moves.size() == 1 && goal.kind() == Goal.Kind.MENTION && choice > 0
                ? call.signature().fixedCount()
                : call.required();
        return argument == null ? null : syntax.statement(call.with(Math.max(count, position + 1), position, argument));
    }

    private @Nullable String genericCall(Operand callee, Signature declared, Move move, List<Move> rest) {
        if (move.position() == Move.NOWHERE || move.position() >= declared.typeParameters.length)
            return plainCall(calls.of(callee, declared, Move.NOWHERE));
        boolean constrained = move.way() == Way.CONSTRAINT;
        for (Occurrences.Route route :
                occurrences.of(ops.types.functionOf(declared), declared.typeParameters[move.position()])) {
            if (route.flipped() != startsSupplied(rest)) continue;
            List<Move> all = joined(route.moves(), rest);
            if (!constrained) return receive(callee, all);
            if (all.get(0).way() == Way.PARAMETER) return passing(calls.of(callee, declared, move.position()), all);
        }
        return constrained ? plainCall(calls.of(callee, declared, move.position())) : null;
    }

    private String plainCall(Calls.Call call) {
        return syntax.statement(call.with(call.required(), Move.NOWHERE, ""));
    }

    private @Nullable String end(Operand value) {
        Signature wanted = goal.focus() instanceof Signature signature ? signature : null;
        return switch (goal.kind()) {
            case TYPE -> endings.relyOn(value.text(), value.type(), value.hint());
            case MENTION -> {
                Signature first = value.type().is(Kinds.OBJECT | Kinds.INTERSECTION) && choice % 2 == 0
                        ? calls.overload(value, null)
                        : null;
                if (first != null) yield plainCall(calls.of(value, first, Move.NOWHERE));
                yield syntax.constant(script.fresh(value.hint()), null, value.text());
            }
            case ASSIGN -> syntax.statement(value.text() + " = " + fillers.value(value.type(), "value"));
            case CALL -> calls.varied(value, wanted, choice);
            case CONSTRUCT -> calls.varied(value.constructed(), null, choice);
            case NARROW -> calls.narrowing(value, wanted);
            case INDEX -> {
                List<IndexSignature> indexes = ops.structure.indexes(value.type());
                yield choice < indexes.size()
                        ? syntax.constant(
                                script.fresh("entry"),
                                null,
                                entry(value, indexes.get(choice)).text())
                        : null;
            }
            case OMIT, NAME_TYPE -> null;
        };
    }

    private @Nullable String supply(Type written, List<Move> moves, String hint) {
        if (++moved > MOST_MOVES) return null;
        if (moves.isEmpty()) {
            if (goal.kind() == Goal.Kind.TYPE) return endings.refusedValue(written, hint);
            List<IndexSignature> indexes =
                    goal.kind() == Goal.Kind.INDEX ? ops.structure.indexes(cases.taking(written, null)) : List.of();
            return indexes.isEmpty()
                    ? fillers.value(written, hint)
                    : object(
                            cases.taking(written, null),
                            "key",
                            fillers.value(indexes.get(0).value(), "entry"));
        }
        Move move = moves.get(0);
        Type type = cases.taking(written, move);
        return switch (move.way()) {
            case PROPERTY -> withField(type, moves);
            case PARAMETER, RESULT -> function(type, moves);
            case ELEMENT -> sequence(type, move.position(), rest(moves));
            case ENTRY -> {
                List<IndexSignature> indexes = ops.structure.indexes(type);
                String entry = indexes.isEmpty() ? null : supply(indexes.get(0).value(), rest(moves), "entry");
                yield entry == null
                        ? null
                        : object(type, indexes.get(0).key().is(Kinds.NUMBER_LIKE) ? "1" : "key", entry);
            }
            case TYPE_ARGUMENT -> holding(type, move.position(), rest(moves), hint);
            case NAMESPACE_MEMBER,
                    WRITE,
                    IMPLEMENTATION,
                    CONSTRUCTOR,
                    LISTED_RESULT,
                    CONSTRAINT,
                    DEFAULT_ARGUMENT,
                    COMPUTATION -> null;
        };
    }

    private @Nullable String withField(Type type, List<Move> moves) {
        String name = Objects.requireNonNull(moves.get(0).member()).name;
        if (isLeftOut(moves)) return object(type, name, null);
        Property member = ops.structure.property(type, name, false);
        String value = member == null || member.hasSpecialName() ? null : supply(member.type(), rest(moves), name);
        return value == null ? null : object(type, name, value);
    }

    private @Nullable String object(Type type, String name, @Nullable String value) {
        List<String> fields = fillers.requiredFields(type, name);
        if (fields == null) return null;
        if (value != null) fields.add(syntax.field(name, value));
        return syntax.object(fields);
    }

    private @Nullable String function(Type type, List<Move> moves) {
        Move move = moves.get(0);
        Signature declared = calls.overload(new Operand("", type, ""), move.signature());
        if (declared == null) return null;
        Signature signature = fillers.concrete(declared);
        if (move.way() == Way.RESULT) {
            String result = supply(signature.resultType(), rest(moves), "result");
            return result == null ? null : syntax.function(List.of(), "", result);
        }
        Type given = move.position() == Move.NOWHERE ? null : ops.signatures.findTypeAt(signature, move.position());
        if (given == null) return null;
        List<String> names = new ArrayList<>();
        for (int i = 0; i <= move.position(); i++) names.add(script.fresh(ops.signatures.nameAt(signature, i)));
        boolean onlyTaken = moves.size() == 1 && goal.kind() == Goal.Kind.MENTION && choice == 0;
        String body = onlyTaken ? "" : receive(new Operand(names.get(move.position()), given, "value"), rest(moves));
        return body == null
                ? null
                : syntax.function(names, body, isInferred(move.signature()) ? null : fillers.result(signature));
    }

    /** A callback may return nothing where the call infers a type argument from its result. */
    private boolean isInferred(@Nullable Signature callback) {
        return !explicit && callback != null && callback.resultType().includes(Kinds.TYPE_PARAMETER);
    }

    private @Nullable String sequence(Type type, int position, List<Move> rest) {
        Type element = cases.elementAt(type, position);
        String odd = element == null ? null : supply(element, rest, "item");
        if (odd == null) return null;
        ReferenceType list = (ReferenceType) type;
        int length = ops.tuples.shapeOf(list).minLength;
        int at = position == Move.NOWHERE ? length : position;
        List<String> elements = new ArrayList<>();
        for (int i = 0; i < Math.max(length, at + 1); i++)
            elements.add(i == at ? odd : fillers.value(list.arguments()[i], "item"));
        return syntax.sequence(elements);
    }

    /** A value of a generic type that holds one of its argument. */
    private @Nullable String holding(Type type, int position, List<Move> rest, String hint) {
        Generic generic = Generic.of(type, position);
        if (generic == null) return null;
        String form = syntax.isLua() ? null : generic.constructorCall();
        if (form != null) {
            String content = supply(generic.argument(), rest, hint);
            return content == null ? null : form.replace("%", content);
        }
        for (Occurrences.Route route : occurrences.of(generic.declared(), generic.parameter()))
            if (route.flipped() != startsSupplied(rest)) return supply(type, joined(route.moves(), rest), hint);
        return null;
    }
}
