package dev.tenon.luanext.plain;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Children;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.types.flow.FlowNode;
import dev.tenon.types.flow.Reachability;
import dev.tenon.types.model.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells whether the tests on the way rule out a bad operation, as {@code if f then f() end} does when {@code f} is nil. */
final class Guards {
    private final BoundFile file;
    private final Types types;
    private final Map<List<Symbol>, Reachability<Node>> walkers = new HashMap<>();

    Guards(BoundFile file, Types types) {
        this.file = file;
        this.types = types;
    }

    /** Whether an operation on the values of some locals can be reached, inside these functions. */
    boolean mayRun(Expr operand, List<Symbol> holders, Iterable<Expr.Function> functions) {
        Reachability<Node> walker =
                walkers.computeIfAbsent(holders, key -> new Reachability<>(types, point -> blocks(point, holders)));
        if (!walker.isReachable(Objects.requireNonNull(file.flow(operand)))) return false;
        for (Expr.Function function : functions) {
            FlowNode<Node> created =
                    file.body(Objects.requireNonNull(function.body())).created();
            if (created != null && !walker.isReachable(created)) return false;
        }
        return true;
    }

    private boolean blocks(FlowNode<Node> point, List<Symbol> holders) {
        if (point.kind() == FlowNode.Kind.CONDITION) return rulesOut((Expr) point.syntax(), point.holds(), holders);
        if (!(point.syntax() instanceof Expr.Call call)) return false;
        if (References.calls(call, "assert"))
            return !call.arguments().isEmpty() && rulesOut(call.arguments().get(0), true, holders);
        return References.calls(call, "error")
                || (call.callee() instanceof Expr.Member member
                        && member.name().text().equals("exit"));
    }

    /** A test that mentions the value in some way that is not understood gets the benefit of the doubt. */
    private boolean rulesOut(Expr test, boolean outcome, List<Symbol> holders) {
        Boolean known = truth(test);
        return known != null ? known != outcome : mentions(test, holders);
    }

    private @Nullable Boolean truth(Expr expression) {
        Expr test = expression.bare();
        Certain value = valueOf(test);
        if (value != null) return value.isTruthy();
        types.budget().enter();
        Boolean truth = null;
        if (test instanceof Expr.Unary not && not.operator() == Token.NOT) truth = negated(truth(not.operand()));
        else if (test instanceof Expr.Binary binary
                && (binary.operator() == Token.EQUAL || binary.operator() == Token.NOT_EQUAL)) {
            Certain left = valueOf(binary.left());
            Certain right = valueOf(binary.right());
            Boolean equal = (left == null || right == null) ? null : left.isEqualTo(right);
            truth = binary.operator() == Token.EQUAL ? equal : negated(equal);
        } else if (test instanceof Expr.Binary binary && binary.operator().isOrdering())
            truth = ordered(binary.operator(), valueOf(binary.left()), valueOf(binary.right()));
        types.budget().leave();
        return truth;
    }

    private static @Nullable Boolean ordered(Token operator, @Nullable Certain left, @Nullable Certain right) {
        if (left == null || right == null || left.sort() != Certain.Sort.NUMBER || right.sort() != Certain.Sort.NUMBER)
            return null;
        double difference = Objects.requireNonNull(left.literal()).number()
                - Objects.requireNonNull(right.literal()).number();
        return switch (operator) {
            case LESS -> difference < 0;
            case LESS_EQUAL -> difference <= 0;
            case GREATER -> difference > 0;
            default -> difference >= 0;
        };
    }

    private static @Nullable Boolean negated(@Nullable Boolean truth) {
        return truth == null ? null : Boolean.valueOf(!truth);
    }

    /** Also knows what {@code type} gives for a certain value. */
    private @Nullable Certain valueOf(Expr node) {
        if (!(node.bare() instanceof Expr.Call call
                && References.calls(call, "type")
                && call.arguments().size() == 1)) return Certain.of(node, file);
        Certain tested = Certain.of(call.arguments().get(0), file);
        return tested == null
                ? null
                : new Certain(
                        Certain.Sort.STRING,
                        new Expr.Literal(-1, 0, 0, Token.STRING, tested.sort().luaName(), 0),
                        null);
    }

    private boolean mentions(Node node, List<Symbol> holders) {
        if (node instanceof Expr.Name name) return file.symbol(name) != null && holders.contains(file.symbol(name));
        boolean[] found = {false};
        types.budget().enter();
        new Children(child -> found[0] = found[0] || mentions(child, holders)).of(node);
        types.budget().leave();
        return found[0];
    }
}
