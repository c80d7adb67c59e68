package dev.tenon.luanext.gradual;

import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.CastPoint;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.outline.Definition;
import dev.tenon.luanext.outline.Place;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.Narrower;
import dev.tenon.luanext.values.Reference;
import dev.tenon.types.flow.FlowNode;
import dev.tenon.types.flow.FlowQuery;
import dev.tenon.types.flow.Reachability;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Unions;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One question to the engine's walker of the flow graph: says what Lua's assignments, calls and casts do to a reference. */
public final class Flow extends Part implements FlowQuery<Node>, Narrower.Facts {
    private static final int MOST_LOOP_ROUNDS = 4;

    private final LuaFile file;
    private final Reference reference;
    private final Type declared;
    private final Narrower narrower;
    private boolean isOfPresence;

    /** @param declared {@code any} for a variable that takes the type of whatever it is given */
    Flow(Typing typing, LuaFile file, Reference reference, Type declared) {
        super(typing);
        this.file = file;
        this.reference = reference;
        this.declared = declared;
        narrower = new Narrower(this, luaTypes, reference, true);
    }

    /** Asks only whether a variable that is never assigned is there: it stands for a table or nil, and its type is not tested. */
    static Flow ofPresence(Typing typing, LuaFile file, Reference reference) {
        Flow flow =
                new Flow(typing, file, reference, typing.ops.union(typing.types.nonPrimitive, typing.types.undefined));
        flow.isOfPresence = true;
        return flow;
    }

    /** Whether any path leads to a point, past the calls that never come back. */
    public static boolean isReachable(Typing typing, LuaFile file, FlowNode<Node> point) {
        if (file.reachability == null) {
            file.reachability = new Reachability<>(
                    typing.types,
                    each -> each.kind() == FlowNode.Kind.CALL
                            ? neverReturns((Expr.Call) each.syntax())
                            : each.syntax() instanceof Expr.Literal test && each.holds() != isTruthy(test));
        }
        return file.reachability.isReachable(point);
    }

    private static boolean isTruthy(Expr.Literal literal) {
        return literal.token() != Token.NIL && literal.token() != Token.FALSE;
    }

    private static boolean neverReturns(Expr.Call call) {
        if (References.calls(call, "assert"))
            return !call.arguments().isEmpty()
                    && call.arguments().get(0) instanceof Expr.Literal literal
                    && !isTruthy(literal);
        return References.calls(call, "error")
                || (call.callee() instanceof Expr.Member member
                        && member.name().text().equals("exit")
                        && member.object() instanceof Expr.Name table
                        && table.text().equals("os"));
    }

    /** The type where a name is read. */
    Type at(Expr.Name read) {
        FlowNode<Node> point = file.bound.flow(read);
        return point == null ? declared : orAny(typing.walker.typeAt(point, this));
    }

    @Override
    public Type declared() {
        return declared;
    }

    @Override
    public Type initial() {
        return declared;
    }

    @Override
    public Object key() {
        return isOfPresence ? List.of(reference) : reference;
    }

    @Override
    public @Nullable FlowNode<Node> shortcut(FlowNode<Node> point) {
        FlowNode<Node> earlier = file.bound.shortcuts().from(point, reference.name());
        return earlier != null && isReachable(typing, file, point) ? earlier : null;
    }

    @Override
    public int loopRounds() {
        return MOST_LOOP_ROUNDS;
    }

    @Override
    public Type afterRound(Type entry, Type back) {
        return typing.strict || entry.includes(LuaTypes.NIL) ? back : present(back);
    }

    @Override
    public @Nullable Type after(FlowNode<Node> point, Past<Node> past) {
        if (point.syntax() instanceof CastPoint cast)
            return isAbout(cast) ? cast(cast.tag(), () -> past.at(point.previous())) : null;
        if (point.kind() == FlowNode.Kind.CALL) {
            Expr.Call call = (Expr.Call) point.syntax();
            if (neverReturns(call)) return typing.walker.unreachable;
            if (!References.calls(call, "assert")
                    || call.arguments().isEmpty()
                    || !narrower.mentions(call.arguments().get(0))) return null;
            return narrower.narrow(past.at(point.previous()), call.arguments().get(0), true);
        }
        if (point.syntax() instanceof Stmt.Broken broken) return broken.mayChange(reference.name(), true) ? any : null;
        Expr target = (Expr) point.syntax();
        int length = reference.lengthOfPrefix(target);
        if (length < 0) return null;
        Definition definition = Objects.requireNonNull(file.outline.definitionOf(target));
        return length < reference.steps().size() ? declared : assigned(definition);
    }

    private boolean isAbout(CastPoint cast) {
        if (cast.symbol() != reference.symbol()) return false;
        List<String> path = cast.path();
        return path.get(0).equals(reference.name())
                && path.subList(1, path.size()).equals(reference.steps());
    }

    private Type cast(Tag.Cast cast, Supplier<Type> before) {
        Type type = cast.steps().get(0).change() == Tag.Cast.Change.SET ? any : before.get();
        for (Tag.Cast.Step step : cast.steps()) {
            Type operand = typing.written.of(file, step.type());
            type = switch (step.change()) {
                case SET -> operand;
                case ADD -> ops.union(type, operand);
                case REMOVE -> ops.unions.filter(type, member -> !typing.tolerance.isAmong(member, operand));
            };
        }
        return type;
    }

    private Type assigned(Definition definition) {
        Symbol symbol = reference.steps().isEmpty() ? reference.symbol() : null;
        if (isOfPresence) return declared;
        if (symbol != null && symbol.nameNode() == definition.target())
            return typing.variables.initialType(file, symbol);
        Type annotated = typing.places.annotatedType(definition);
        if (annotated != null) return annotated;
        if (symbol == null && !declared.is(Kinds.UNION)) return declared;
        Type value = typing.places.valueOf(definition);
        if (symbol != null && declared.is(Kinds.ANY)) return typing.variables.held(file, symbol, value);
        if (value.is(Kinds.ANY)) return present(declared).is(Kinds.UNION) ? any : present(declared);
        Type kept = ops.unions.map(value, this::asDeclared);
        return kept.is(Kinds.NEVER) ? declared : kept;
    }

    /** The members of the declared type that one member of a value may be. A class or an array says more than those. */
    private Type asDeclared(Type value) {
        if (Unions.contains(declared, value.regular())) return value.regular();
        Type kept = ops.unions.filter(declared, member -> typing.tolerance.accepts(value, member));
        if (value.is(Kinds.OBJECT) && kept.is(Kinds.UNION)) return value.has(Traits.OPEN) ? any : value;
        return LuaClass.of(value) != null && kept.is(Kinds.OBJECT) ? value : kept;
    }

    @Override
    public Type narrow(FlowNode<Node> point, Type before) {
        Expr test = (Expr) point.syntax();
        return narrower.mentions(test) ? narrower.narrow(before, test, point.holds()) : before;
    }

    @Override
    public @Nullable FlowNode<Node> outside(Node container) {
        Symbol symbol = reference.symbol();
        if (symbol != null && symbol.owner() == container) return null;
        // A field may have changed by the time that a function runs, and few locals have.
        boolean isShared = !reference.steps().isEmpty() && (symbol == null || symbol.owner() instanceof Block);
        return !isShared && container instanceof Expr.Function function
                ? file.bound.body(Objects.requireNonNull(function.body())).created()
                : null;
    }

    @Override
    public Type join(List<Type> arriving) {
        Type union = ops.unions.of(arriving);
        if (union.is(Kinds.NEVER)) return arriving.get(0);
        if (declared.is(Kinds.ANY)) return union;
        // What a test made of a member is no other member.
        Type whole = ops.unions.filter(
                union,
                member -> Unions.contains(declared, member)
                        || LuaClass.of(member) == null
                        || !union.some(other -> other != member
                                && Unions.contains(declared, other)
                                && LuaClass.of(other) != null
                                && typing.tolerance.accepts(member, other)));
        return whole instanceof UnionType joined
                        && declared instanceof UnionType written
                        && Arrays.equals(joined.members, written.members)
                ? declared
                : whole;
    }

    /** Only a constant tells anything: two tables may be equal whatever their types. */
    @Override
    public Type typeOf(Expr expression) {
        return expression.bare() instanceof Expr.Literal literal && (!isOfPresence || literal.token() == Token.NIL)
                ? luaTypes.of(literal)
                : any;
    }

    @Override
    public @Nullable Expr typeTested(Expr side) {
        Expr node = side instanceof Expr.Name name ? heldBy(name) : side;
        return node instanceof Expr.Call call
                        && References.calls(call, "type")
                        && call.arguments().size() == 1
                ? call.arguments().get(0)
                : null;
    }

    @Override
    public @Nullable Type fieldType(Type member, String name) {
        Fields.Field field = typing.fields.find(member, name);
        FieldFacts facts = field == null ? null : FieldFacts.of(field.property());
        return field == null ? null : facts != null && facts.annotated() ? field.type() : any;
    }

    @Override
    public @Nullable Expr testHeldBy(Expr.Name variable, Reference tested) {
        Expr value = heldBy(variable);
        boolean isTest = value instanceof Expr.Binary
                || value instanceof Expr.Unary
                || (value instanceof Expr.Call call && References.calls(call, "type"));
        return isTest ? value : null;
    }

    /** The value of a local that is never assigned again, unless the reference has been since. */
    private @Nullable Expr heldBy(Expr.Name variable) {
        Symbol holder = file.bound.symbol(variable);
        Expr value = holder == null || holder.isAssigned() ? null : holder.initializer();
        if (value == null) return null;
        Place own = reference.symbol() == null ? null : file.outline.placeOf(reference.symbol());
        for (Definition definition : own == null ? List.<Definition>of() : own.definitions()) {
            types.budget().spend();
            if (definition.site().start() > value.start() && definition.site().end() < variable.start()) return null;
        }
        return value.bare();
    }
}
