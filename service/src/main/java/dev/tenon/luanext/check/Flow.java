package dev.tenon.luanext.check;

import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.syntax.Children;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Pattern;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.Narrower;
import dev.tenon.luanext.values.Reference;
import dev.tenon.luanext.values.Slots;
import dev.tenon.types.flow.FlowNode;
import dev.tenon.types.flow.FlowQuery;
import dev.tenon.types.flow.Reachability;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Unions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The current type of a reference, and whether a point is reached. The engine walks the graph; this says what LuaNext's assignments and calls do there. */
final class Flow extends Part {
    private static final int MOST_LOOP_ROUNDS = 12;

    /** What a call's declaration says may follow from it. */
    enum Effect {
        NONE,
        NEVER_RETURNS,
        ASSERTS_ARGUMENT,
        PREDICATE
    }

    /** Two checkers of one file may find different types, and share the walker. */
    private record Subject(Unit unit, Reference reference) {}

    private final Slots<Effect> effects = new Slots<>();
    /** The references, by node, whose declared type is a union. */
    private final BitSet unions = new BitSet();

    private final Narrower.Facts facts = new TestFacts();
    private @Nullable Reachability<Node> reachability;
    private @Nullable Reachability<Node> pastCalls;

    Flow(Unit unit) {
        super(unit);
    }

    Type ofVariable(Expr.Name name, Symbol symbol, Type declared) {
        // A variable that nothing tests or assigns is all that its declaration made it.
        Type type = declared != types.auto && !bound.shortcuts().mayNarrow(name.text())
                ? initialValue(symbol, declared)
                : ofPath(name, declared);
        return type.is(Kinds.UNION) && type.includes(LuaTypes.NIL) && isVouchedFor(symbol, name)
                ? luaTypes.withoutNil(type)
                : type;
    }

    /**
     * Whether the first result of a library call shows that a later one is there: the other captures once {@code match} or {@code find} has matched, and the
     * message once a function like {@code io.open} has failed.
     */
    private boolean isVouchedFor(Symbol later, Expr.Name read) {
        if (!(later.site() instanceof Stmt.Variables site)
                || site.values().size() != 1
                || !(site.values().get(0) instanceof Expr.Call call)) return false;
        Symbol first = site.bindings().get(0).target() instanceof Pattern.Bind bind ? bound.symbol(bind.name()) : null;
        String callee = unit.calls.libraryCallee(call);
        FlowNode<Node> point = bound.flow(read);
        if (first == null
                || first == later
                || callee == null
                || point == null
                || first.isAssigned()
                || later.isAssigned()
                || later.annotation() != null) return false;
        Type now = checker.engine.walker.typeAt(
                point,
                new Query(
                        new Reference(first, first.name(), List.of(), bound),
                        unit.variables.declaredType(first),
                        false,
                        true));
        return (callee.equals("match") || callee.equals("find") ? luaTypes.falsy(now) : luaTypes.truthy(now))
                .is(Kinds.NEVER);
    }

    Type ofPath(Expr path, Type declared) {
        Expr.Name root = References.root(path);
        FlowNode<Node> point = root == null ? null : bound.flow(root);
        boolean auto = declared == types.auto;
        if (root == null
                || point == null
                || declared == types.error
                || (!auto && !bound.shortcuts().mayNarrow(root.text()))) return auto ? unknown : declared;
        Reference reference = Objects.requireNonNull(Reference.of(path, bound));
        types.budget().spend(reference.steps().size());
        boolean isUnion = auto || luaTypes.concrete(declared).is(Kinds.UNION);
        if (isUnion) unions.set(path.id());
        boolean isWalked = auto || bound.tree().isBroken() || bound.shortcuts().mayNarrowMember(path.bare());
        Type type = isWalked
                ? checker.engine.walker.typeAt(point, new Query(reference, auto ? unknown : declared, auto, isUnion))
                : declared;
        // A boolean that a test has settled is still a boolean where it is copied.
        if (type.is(Kinds.BOOLEAN_LITERAL)
                && Unions.contains(declared, types.trueType)
                && Unions.contains(declared, types.falseType)) return types.fresh(type);
        return declared.includes(Kinds.TYPE_VARIABLE)
                        && type != declared
                        && type.is(Kinds.UNION)
                        && isWhole(type, declared)
                ? declared
                : type;
    }

    /** Whether the halves that tests made of a type parameter have all come together again. */
    private boolean isWhole(Type joined, Type declared) {
        return fits(declared, joined)
                || (joined.some(member -> member.includes(LuaTypes.NIL))
                        && fits(luaTypes.withoutNil(declared), joined));
    }

    private static boolean remembersIntegers(@Nullable Symbol symbol, Type declared) {
        return symbol != null
                && symbol.kind() == Symbol.Kind.VARIABLE
                && symbol.annotation() == null
                && declared.includes(Kinds.NUMBER)
                && !(symbol.site() instanceof Stmt.Evaluate)
                && !(symbol.site() instanceof Stmt.Variables variables && variables.ambient());
    }

    private Type initialValue(Symbol symbol, Type declared) {
        return remembersIntegers(symbol, declared)
                ? withIntegers(declared, unit.assignments.given(symbol.nameNode(), symbol.site()))
                : declared;
    }

    /** Has {@code integer} in place of {@code number}, if every number in the value is an integer. */
    private Type withIntegers(Type type, Type value) {
        Type numbers = ops.unions.filter(value, member -> member.is(Kinds.NUMBER_LIKE));
        if (numbers.is(Kinds.NEVER) && value != types.silentNever) return type;
        return luaTypes.isInteger(numbers)
                ? ops.unions.map(type, member -> member.is(Kinds.NUMBER) ? types.integer : member)
                : type;
    }

    boolean isReachable(FlowNode<Node> point) {
        if (reachability == null) reachability = new Reachability<>(types, this::blocks);
        return reachability.isReachable(point);
    }

    /** Asks nothing of the types of variables, so a walk of the flow may ask it. */
    private boolean passesCalls(FlowNode<Node> point) {
        if (pastCalls == null)
            pastCalls = new Reachability<>(
                    types,
                    each -> each.kind() == FlowNode.Kind.CALL
                            ? neverReturns((Expr.Call) each.syntax())
                            : each.kind() == FlowNode.Kind.CLAUSES && each.firstClause() == each.endClause());
        return pastCalls.isReachable(point);
    }

    private boolean blocks(FlowNode<Node> point) {

        if (point.kind() == FlowNode.Kind.CALL) return neverReturns((Expr.Call) point.syntax());
        if (isPastAllArms(point)) return true;
        return point.kind() == FlowNode.Kind.CLAUSES && point.syntax() instanceof Stmt.If chain && usesUpUnion(chain);
    }

    private static boolean isPastAllArms(FlowNode<Node> point) {
        return point.kind() == FlowNode.Kind.CLAUSES && point.syntax() instanceof Expr.Match && point.endClause() == 0;
    }

    private boolean neverReturns(Expr.Call call) {
        Effect effect = effectOf(call);
        return effect == Effect.NEVER_RETURNS
                || (effect == Effect.ASSERTS_ARGUMENT
                        && call.arguments().get(0) instanceof Expr.Literal literal
                        && (literal.token() == Token.FALSE || literal.token() == Token.NIL));
    }

    /** Whether nothing is left of some union when the last test of a chain fails too. */
    private boolean usesUpUnion(Stmt.If chain) {
        Expr test = chain.branches().get(chain.branches().size() - 1).condition();
        List<Expr> subjects = new ArrayList<>();
        collectSubjects(test, subjects);
        return checker.guesses.evaluate(() -> {
            unit.expressions.check(test, null);
            for (Expr subject : subjects) {
                Reference reference = unions.get(subject.id()) ? Reference.of(subject, bound) : null;
                if (reference != null
                        && new Narrower(facts, luaTypes, reference, true)
                                .narrow(unit.expressions.last(subject), test, false)
                                .is(Kinds.NEVER)) return true;
            }
            return false;
        });
    }

    private void collectSubjects(Expr expression, List<Expr> subjects) {
        if (subjects.size() > 16) return;
        types.budget().enter();
        Expr node = expression.bare();
        Expr object = References.object(node);
        if (node instanceof Expr.Name || object != null) subjects.add(node);
        if (object != null) subjects.add(object.bare());
        else if (node instanceof Expr.Binary || node instanceof Expr.Unary || node instanceof Expr.Call)
            new Children(child -> collectSubjects((Expr) child, subjects)).of((Node) node);
        types.budget().leave();
    }

    /** Goes by declared types alone, so that most calls on a path need not be checked to be passed. */
    Effect effectOf(Expr.Call call) {
        Effect known = effects.get(call.id());
        if (known != null) return known;
        int frame = checker.guesses.begin();
        try {
            Effect effect = checker.guesses.evaluate(() -> declaredEffect(call));
            return checker.guesses.isGuessing() ? effect : effects.put(call.id(), effect);
        } finally {
            checker.guesses.end(frame);
        }
    }

    private Effect declaredEffect(Expr.Call call) {
        Type callee = declaredTypeOf(call.callee());
        if (call.method() != null) callee = declaredMember(callee, call.method().text());
        List<Signature> overloads = callee.includes(Kinds.OBJECT) ? ops.structure.signatures(callee, false) : List.of();
        if (overloads.isEmpty()) return Effect.NONE;
        Intrinsic intrinsic = Intrinsic.of(overloads.get(0));
        if (intrinsic == Intrinsic.ASSERT) return call.arguments().isEmpty() ? Effect.NONE : Effect.ASSERTS_ARGUMENT;
        if (intrinsic == Intrinsic.ASSERT_TYPE || overloads.stream().anyMatch(signature -> signature.predicate != null))
            return Effect.PREDICATE;
        boolean never = overloads.stream()
                .allMatch(signature -> signature.site != null
                        && signature.site.declaration instanceof Expr.Function function
                        && function.signature().result() instanceof TypeNode.Reference
                        && signature.resultType().is(Kinds.NEVER));
        return never && !call.optional() ? Effect.NEVER_RETURNS : Effect.NONE;
    }

    private Type declaredTypeOf(Expr expression) {
        Expr node = expression.bare();
        if (node instanceof Expr.Super) return unit.expressions.check(node, null);
        if (References.root(node) == null) return unknown;
        if (node instanceof Expr.Member member)
            return declaredMember(declaredTypeOf(member.object()), member.name().text());
        Meaning meaning = node instanceof Expr.Name name ? unit.variables.meaning(name) : null;
        return meaning == null ? unknown : luaTypes.withoutNil(checker.typeOf(meaning));
    }

    private Type declaredMember(Type receiver, String name) {
        return ops.unions.map(luaTypes.concrete(receiver), member -> {
            Accesses.Found found = unit.accesses.lookUp(member, name, null);
            return found == null ? null : ops.unions.without(found.type(), LuaTypes.NIL);
        });
    }

    private final class TestFacts implements Narrower.Facts {
        @Override
        public Type typeOf(Expr expression) {
            return unit.expressions.check(expression, null);
        }

        @Override
        public @Nullable Expr typeTested(Expr side) {
            return unit.operations.typeTested(side);
        }

        @Override
        public @Nullable Type fieldType(Type member, String name) {
            Accesses.Found found = unit.accesses.lookUp(member, name, null);
            if (found == null) return null;
            return found.property() == null && !member.is(Kinds.STRING_LIKE) ? unknown : found.type();
        }

        @Override
        public Narrower.@Nullable Claim predicate(Expr.Call call) {
            return effectOf(call) == Effect.PREDICATE ? unit.calls.claimOf(call) : null;
        }

        @Override
        public @Nullable Type instanceType(Expr classObject) {
            Symbol tested = Classes.classBehind(typeOf(classObject));
            if (tested == null) return typeOf(classObject) == types.error ? types.error : null;
            Blueprint blueprint = checker.unit(tested).classes.blueprint(tested);
            return types.reference(
                    blueprint,
                    Collections.nCopies(blueprint.parameters.length, unknown).toArray(types.none));
        }
    }

    /** One question to the engine's walker. */
    private final class Query implements FlowQuery<Node> {
        private final Reference reference;
        private final Type declared;
        private final boolean auto;
        private final Narrower narrower;

        Query(Reference reference, Type declared, boolean auto, boolean isUnion) {
            this.reference = reference;
            this.declared = declared;
            this.auto = auto;
            narrower = new Narrower(facts, luaTypes, reference, isUnion);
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
            return new Subject(unit, reference);
        }

        @Override
        public @Nullable FlowNode<Node> shortcut(FlowNode<Node> point) {
            FlowNode<Node> earlier = bound.shortcuts().from(point, reference.name());
            // Whatever ends every path between the two is found by walking there.
            return earlier != null && passesCalls(point) ? earlier : null;
        }

        @Override
        public int loopRounds() {
            return MOST_LOOP_ROUNDS;
        }

        @Override
        public @Nullable Type after(FlowNode<Node> point, Past<Node> past) {
            if (point.kind() == FlowNode.Kind.CALL) return afterCall((Expr.Call) point.syntax(), point, past);
            if (point.syntax() instanceof Stmt.Broken broken)
                return broken.mayChange(reference.name(), auto || declared.is(Kinds.UNION)) ? types.error : null;
            Expr target = (Expr) point.syntax();
            int length = reference.lengthOfPrefix(target);
            if (length < 0) return null;
            return length < reference.steps().size() ? declared : checker.guesses.evaluate(() -> assigned(target));
        }

        private Type assigned(Expr target) {
            Symbol symbol = reference.steps().isEmpty() ? reference.symbol() : null;
            boolean declares = symbol != null && symbol.nameNode() == target;
            if (symbol != null && declares && !auto) return initialValue(symbol, declared);
            boolean remembers = remembersIntegers(symbol, declared);
            if (!auto && !remembers && !declared.is(Kinds.UNION)) return declared;
            Type value = unit.assignments.given(
                    target, symbol != null && declares ? symbol.site() : Objects.requireNonNull(bound.site(target)));
            if (auto) return withIntegers(luaTypes.widened(value), value);
            if (value.is(Kinds.ANY)) return declared;
            Type kept = declared instanceof UnionType union
                    ? checker.engine.narrowings.byAssignment(union, value)
                    : declared;
            return remembers ? withIntegers(kept, value) : kept;
        }

        private @Nullable Type afterCall(Expr.Call call, FlowNode<Node> point, Past<Node> past) {
            Effect effect = effectOf(call);
            if (effect == Effect.NONE) return null;
            if (neverReturns(call)) return checker.engine.walker.unreachable;
            if (!narrower.mentions(call)) return null;
            Type before = past.at(point.previous());
            if (before.is(Kinds.NEVER)) return before;
            return checker.guesses.evaluate(() -> effect == Effect.ASSERTS_ARGUMENT
                    ? narrower.narrow(before, call.arguments().get(0), true)
                    : narrower.asserted(before, unit.calls.claimOf(call)));
        }

        @Override
        public Type narrow(FlowNode<Node> point, Type before) {
            if (!(point.syntax() instanceof Expr test) || isPastAllArms(point) || !narrower.mentions(test))
                return before;
            return checker.guesses.evaluate(() -> point.kind() == FlowNode.Kind.CONDITION
                    ? narrower.narrow(before, test, point.holds())
                    : clause(before, test, point.firstClause()));
        }

        /** After one side of {@code a ?? b}, or in one arm of a match. */
        private Type clause(Type before, Expr choice, int clause) {
            if (choice instanceof Expr.Binary coalesce) return narrower.coalesced(before, coalesce.left(), clause == 1);
            Expr.Match match = (Expr.Match) choice;
            return narrower.matched(before, match.subject(), unit.matches.subjectInArm(match, clause));
        }

        @Override
        public @Nullable FlowNode<Node> outside(Node container) {
            Symbol symbol = reference.symbol();
            if (auto || (symbol != null && (symbol.isAssigned() || symbol.owner() == container))) return null;
            return container instanceof Expr.Function function && function.body() != null
                    ? bound.body(function.body()).created()
                    : null;
        }

        @Override
        public boolean isImpossible(FlowNode<Node> path) {
            // A match that lets values pass must not leave its subject narrowed to those that it took.
            if (path.syntax() instanceof Expr.Match match)
                return !narrower.mentions(match) || unit.matches.isExhaustive(match);
            return path.syntax() instanceof Stmt.If chain && usesUpUnion(chain);
        }

        /** No member is dropped for fitting another: with structural classes and open tables, that would forget too much. */
        @Override
        public Type join(List<Type> arriving) {
            if (arriving.stream().allMatch(type -> type.is(Kinds.NEVER)))
                return arriving.stream()
                        .filter(type -> type != checker.engine.walker.unreachable)
                        .findFirst()
                        .orElse(arriving.get(0));
            Type union = ops.unions.of(arriving);
            if (!(union instanceof UnionType joined) || auto) return union;
            boolean whole = Arrays.equals(declared.alternatives(), joined.members)
                    || declared.every(member ->
                            joined.contains(member) || (member.is(Kinds.UNIT) && joined.contains(types.fresh(member))));
            return whole ? declared : union;
        }
    }
}
