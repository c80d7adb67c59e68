package dev.tenon.rask.infer;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Edit;
import dev.tenon.diagnostic.Fix;
import dev.tenon.rask.aliasing.Borrows;
import dev.tenon.rask.model.ConstDef;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Place;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.Variable;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Mode;
import dev.tenon.rask.syntax.Node;
import dev.tenon.rask.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Assignments, and every other way of changing a place. They are judged at the end, when it is known which paths pass a handle. */
final class Changes {
    /** How a place is changed. */
    enum How {
        ASSIGNMENT,
        COMPOUND_ASSIGNMENT,
        METHOD,
        ARGUMENT,
        TAKE;

        boolean assigns() {
            return this == ASSIGNMENT || this == COMPOUND_ASSIGNMENT;
        }
    }

    /** The root is null for a target that is no place. */
    private record Change(Expr target, @Nullable Variable root, How how) {}

    private final Body body;
    private final List<Change> changes = new ArrayList<>();

    /** The steps that reach behind a handle, or into something unknown, with the type that they are taken from. */
    private final IdentityHashMap<Expr, Type> indirect = new IdentityHashMap<>(2);

    private final IdentityHashMap<Node, ConstDef> constantUses = new IdentityHashMap<>(2);
    private final Map<ConstDef, Variable> constants = new HashMap<>();
    private final List<Type> frozen = new ArrayList<>(0);

    Changes(Body body) {
        this.body = body;
    }

    void passesThrough(Expr step, Type base) {
        indirect.putIfAbsent(step, base);
    }

    void sawConstant(ConstDef def, Node use) {
        constantUses.put(use, def);
    }

    /** Forbids assigning through the handles of a type. */
    void freeze(Type element) {
        frozen.add(element);
    }

    /** The place that an expression is, if it is one. It must have been checked just now. */
    @Nullable
    Place place(Expr expr) {
        for (Expr step = expr; step != null; step = step.container()) {
            ConstDef def = constantUses.isEmpty() ? null : constantUses.get(step);
            Variable root =
                    def != null ? constant(def) : step instanceof Expr.Name name ? body.locals.find(name.text()) : null;
            if (root != null) return new Place(expr, root);
        }
        return null;
    }

    private Variable constant(ConstDef def) {
        return constants.computeIfAbsent(
                def,
                same -> new Variable(
                        def.name, def.type, body.bindings.constantAccess(), Variable.Origin.CONSTANT, def.span));
    }

    /** An operand that is an element borrows its collection until the operator or call is done. */
    void hold(@Nullable Place operand, Expr whole) {
        if (operand != null && operand.isElement())
            body.borrows.borrow(
                    operand.root(),
                    Borrows.Kind.ELEMENT,
                    operand.expr(),
                    operand.expr().end(),
                    whole.end());
    }

    void receiver(Place place, FuncDef method, Expr.MethodCall call) {
        boolean mutates = method.selfMode() == Mode.MUTATE;
        if (mutates) change(place, How.METHOD);
        if (!place.isWhole()) return;
        for (Expr.Arg arg : call.args())
            if (arg.value() instanceof Expr.Closure closure)
                body.borrows.borrow(
                        place.root(),
                        mutates ? Borrows.Kind.EXCLUSIVE_RECEIVER : Borrows.Kind.RECEIVER,
                        place.expr(),
                        closure.start(),
                        closure.end());
    }

    void change(Place place, How how) {
        changes.add(new Change(place.expr(), place.root(), how));
    }

    Type assign(Expr.Assign assign) {
        Type target = body.infer(assign.target());
        boolean plain = assign.operator() == Token.ASSIGN;
        write(assign.target(), target, plain ? How.ASSIGNMENT : How.COMPOUND_ASSIGNMENT);
        Variable variable = assign.target() instanceof Expr.Name name ? body.locals.find(name.text()) : null;
        Want want = Want.of(
                target.resolved() == Type.NEVER ? Type.UNKNOWN : target, variable == null ? null : variable.span);
        if (!plain)
            body.fits.coerce(
                    assign,
                    body.operators.apply(
                            new Operators.Use(assign.operator(), assign, assign.value()), assign.target(), target),
                    want);
        else if (body.solver.look(target).isPromised()) {
            Type value = body.infer(assign.value());
            body.solver.when(
                    target,
                    known -> body.fits.coerce(assign.value(), value, want),
                    () -> body.unifier.unify(target, value));
        } else body.check(assign.value(), want);
        return Type.VOID;
    }

    /** The target of an assignment or of {@code take}, which has to be a place or lie behind a call or pointer. */
    void write(Expr target, Type type, How how) {
        Place place = place(target);
        if (place != null) change(place, how);
        else if (type != Type.UNKNOWN) changes.add(new Change(target, null, how));
    }

    private static boolean liesBehindCallOrPointer(Expr target) {
        Expr root = target.root();
        if (root instanceof Expr.Unary unary && unary.operator() == Token.STAR) return true;
        if (root == target) return false;
        while (root instanceof Expr.Force || root instanceof Expr.Try)
            root = (root instanceof Expr.Force force ? force.operand() : ((Expr.Try) root).operand()).root();
        return root instanceof Expr.Call || root instanceof Expr.MethodCall;
    }

    void check() {
        for (Change change : changes) {
            Type through = null;
            for (Expr step = change.target();
                    through == null && step != null && !indirect.isEmpty();
                    step = step.container()) through = indirect.get(step);
            if (through != null) behindHandle(change, through);
            else if (change.root() != null) inPlace(change, change.root());
            else if (!liesBehindCallOrPointer(change.target()))
                body.error(
                        RaskCode.READ_ONLY,
                        change.target(),
                        "this is not a variable, field or element, so it cannot be "
                                + (change.how().assigns() ? "assigned to" : "taken from"));
        }
    }

    private void behindHandle(Change change, Type handle) {
        if (!change.how().assigns() || !handle.is(body.library.handle)) return;
        body.budget.spend(frozen.size());
        if (frozen.stream().anyMatch(element -> body.unifier.same(element, handle.arg(0))))
            body.error(
                    RaskCode.READ_ONLY,
                    change.target(),
                    "the pool of this " + handle.quoted() + " is frozen here, so nothing can be assigned through it");
    }

    private void inPlace(Change change, Variable root) {
        Place place = new Place(change.target(), root);
        boolean assigns = change.how().assigns();
        boolean refused = switch (root.access) {
            case MUTABLE -> false;
            case READ_ONLY -> true;
            case FIXED -> assigns && place.isWhole();
            case PUBLIC_SELF -> assigns || (change.how() == How.METHOD && place.isWhole());
        };
        if (refused) refuse(change, root);
        else body.borrows.change(place, change.how() == How.ASSIGNMENT && place.isWhole());
    }

    private void refuse(Change change, Variable root) {
        String name = Reporter.quote(root.name);
        String what = switch (root.origin) {
            case LOCAL -> " is a read-only local";
            case PARAMETER -> " is a read-only parameter";
            case LOOP -> " is a loop variable without 'mutate'";
            case BINDING -> " is a read-only binding";
            case CONSTANT -> " is a constant";
        };
        String action = switch (change.how()) {
            case ASSIGNMENT, COMPOUND_ASSIGNMENT -> "this assignment";
            case METHOD -> "this 'mutate self' method";
            case ARGUMENT -> "a 'mutate' parameter";
            case TAKE -> "'take'";
        };
        Diagnostic error = Diagnostic.error(
                RaskCode.READ_ONLY, body.span(change.target()), name + what + ", so " + action + " cannot change it");
        if (root.origin != Variable.Origin.CONSTANT || body.unit.file().equals(root.span.file()))
            error = error.withRelated(root.span, name + " is declared here");
        Edit edit = root.toMutable;
        body.report(
                edit == null
                        ? error
                        : error.withFix(new Fix(
                                "Declare " + name + " with '" + edit.text().strip() + "'", List.of(edit))));
    }
}
