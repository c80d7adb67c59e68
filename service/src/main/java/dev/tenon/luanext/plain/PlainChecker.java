package dev.tenon.luanext.plain;

import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.language.TypeAt;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.check.Checker;
import dev.tenon.luanext.inspect.Finding;
import dev.tenon.luanext.inspect.Findings;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.syntax.Children;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.luanext.values.FormatString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks one file of plain Lua. */
public final class PlainChecker {
    private final BoundFile file;
    private final Checker checker;
    private final BundleFacts bundle;
    private final Findings findings;
    private final Budget budget;
    private final KnownCalls known;
    private final Guards guards;

    private final Deque<Expr.Function> functions = new ArrayDeque<>();
    private final Set<String> seenGlobals = new HashSet<>();
    private final List<Diagnostic> found = new ArrayList<>();

    /** @param findings receives the unknown globals, which annotations and settings may silence */
    public PlainChecker(BoundFile file, Checker checker, BundleFacts bundle, Findings findings) {
        this.file = file;
        this.checker = checker;
        this.bundle = bundle;
        this.findings = findings;
        budget = checker.engine.system.types.budget();
        known = new KnownCalls(file, checker, bundle.assignedGlobals());
        guards = new Guards(file, checker.engine.system.types);
    }

    public List<Diagnostic> check() {
        if (file.annotations().isMeta()) return found;
        for (Expr operation : file.operations()) check(operation);
        new VariableLimits(file, checker.program.options().target(), budget, found).check();
        return found;
    }

    /** The type of the innermost expression or declared name at an offset. */
    public @Nullable TypeAt typeAt(int offset) {

        budget.spend(file.symbols().size() / 16);
        for (Symbol symbol : file.symbols())
            if (holds(symbol.nameNode(), offset))
                return new TypeAt(symbol.span(), shown(symbol.isAssigned() ? null : symbol.initializer()));
        Deque<Node> path = new ArrayDeque<>(List.of(file.tree().block()));
        Children descend = new Children(child -> {
            budget.spend();
            if (holds(child, offset)) path.push(child);
        });
        for (int depth = 0; depth < path.size(); ) {
            depth = path.size();
            descend.of(path.element());
        }
        if (!(path.element() instanceof Expr found)
                || ((found instanceof Expr.Table || found instanceof Expr.Function) && offset > found.start()))
            return null;
        return new TypeAt(
                file.tree()
                        .span(
                                found instanceof Expr.Member member && holds(member.name(), offset)
                                        ? member.name()
                                        : found),
                shown(found));
    }

    /** A function is shown with the names of its parameters, which is all that is known of it. */
    private String shown(@Nullable Expr value) {
        Symbol symbol = value instanceof Expr.Name ? file.symbol(value) : null;
        if (!((symbol == null || symbol.isAssigned() ? value : symbol.initializer())
                instanceof Expr.Function function)) {
            return value == null ? "unknown" : checker.engine.explainer.printer.hover(known.typeOf(value));
        }
        return "("
                + String.join(
                        ", ",
                        function.signature().parameters().stream()
                                .map(parameter -> file.tree().span(parameter).text())
                                .toList())
                + ") -> unknown";
    }

    private static boolean holds(Node node, int offset) {
        return node.start() <= offset && offset < node.end();
    }

    private void check(Expr node) {
        budget.spend();
        if (node instanceof Expr.Name name) {
            if (!seenGlobals.contains(name.text())) global(name);
        } else if (node instanceof Expr.Call call) call(call);
        else if (node instanceof Expr.Function function) {
            if (functions.peek() == function) functions.pop();
            else functions.push(function);
        } else if (node instanceof Expr.Member member) index(member.object(), member.name());
        else if (node instanceof Expr.Index index) index(index.object(), index.key());
        else if (node instanceof Expr.Binary binary) binary(binary);
        else if (node instanceof Expr.Unary unary) unary(unary);
    }

    /** Only the first read of each name in a file is reported. */
    private void global(Expr.Name name) {
        Program program = checker.program;
        boolean isKnown = bundle.assignedGlobals().contains(name.text())
                || program.global(name.text(), true) != null
                || program.settings().declaresGlobal(name.text(), file.file())
                || !program.libraries().missing().isEmpty();
        if (isKnown) seenGlobals.add(name.text());
        else findings.add(Finding.UNDEFINED_GLOBAL, name, () -> unknownGlobal(name));
    }

    private Diagnostic unknownGlobal(Expr.Name name) {
        seenGlobals.add(name.text());
        List<String> names = seenGlobals.size() > 200 ? new ArrayList<>() : checker.program.globalNames(false);
        for (int i = 0; !names.isEmpty() && i < Math.min(file.symbols().size(), 2000); i++)
            if (file.symbols().get(i).isVisibleAt(name.start()))
                names.add(file.symbols().get(i).name());
        names.removeAll(checker.program.library().extensions().values().keySet());
        return Diagnostic.warning(
                        LuaCode.UNKNOWN_GLOBAL,
                        file.tree().span(name),
                        "the global '" + name.text() + "' is set neither in the bundle nor by the library")
                .suggesting(Spelling.nearest(name.text(), names));
    }

    private void call(Expr.Call call) {
        Diagnostic shortFormat = FormatString.check(file, call);
        if (shortFormat != null && !bundle.assignedGlobals().contains("string.format")) found.add(shortFormat);
        if (call.method() != null) {
            index(call.callee(), call.method());
            return;
        }
        Certain callee = Certain.of(call.callee(), file);
        if (callee != null && callee.sort() != Certain.Sort.FUNCTION)
            fail(
                    CommonCode.NOT_CALLABLE,
                    call.callee(),
                    call.callee(),
                    callee.sort().withArticle() + " cannot be called",
                    callee);
        Diagnostic doubt = callee == null && !checker.program.isAnnotated() ? known.check(call) : null;
        if (doubt == null) return;
        budget.retain(400);
        Certain[] values = call.arguments().stream()
                .map(argument -> Certain.of(argument, file))
                .filter(Objects::nonNull)
                .toArray(Certain[]::new);
        if (guards.mayRun(call.callee(), holders(values), functions)) found.add(doubt);
    }

    private void index(Expr object, Expr key) {
        Certain value = Certain.of(object, file);
        if (value != null && value.sort() != Certain.Sort.STRING && value.sort() != Certain.Sort.TABLE) {
            fail(CommonCode.UNKNOWN_MEMBER, object, key, value.sort().withArticle() + " cannot be indexed", value);
        }
    }

    private void unary(Expr.Unary unary) {
        Certain value = unary.operator() == Token.NOT ? null : Certain.of(unary.operand(), file);
        if (value == null) return;
        boolean length = unary.operator() == Token.HASH;
        if (length ? value.sort() == Certain.Sort.STRING || value.sort() == Certain.Sort.TABLE : value.isNumeric())
            return;
        fail(
                CommonCode.INVALID_OPERAND,
                unary.operand(),
                unary.operand(),
                needs(unary.operator(), length ? "a string or a table" : "a number", value),
                value);
    }

    /** Both operands must be certain, since either could have a metamethod. */
    private void binary(Expr.Binary binary) {
        Token operator = binary.operator();
        if (!operator.isArithmetic() && !operator.isBitwise() && !operator.isOrdering() && operator != Token.CONCAT)
            return;
        Certain left = Certain.of(binary.left(), file);
        Certain right = left == null ? null : Certain.of(binary.right(), file);
        if (left == null || right == null) return;
        boolean takesText = operator == Token.CONCAT || operator.isOrdering();
        Predicate<Certain> allowed = value -> takesText
                ? value.sort() == Certain.Sort.STRING || value.sort() == Certain.Sort.NUMBER
                : value.isNumeric();
        boolean leftFails = !allowed.test(left);
        if (!leftFails && allowed.test(right) && (!operator.isOrdering() || left.sort() == right.sort())) return;
        String wanted =
                operator.isOrdering() ? "two numbers or two strings" : takesText ? "a string or a number" : "a number";
        Expr operand = leftFails ? binary.left() : binary.right();
        fail(
                CommonCode.INVALID_OPERAND,
                operand,
                operand,
                needs(operator, wanted, leftFails ? left : right),
                leftFails ? left : right,
                leftFails ? right : left);
    }

    private static String needs(Token operator, String wanted, Certain value) {
        return "'" + operator.text() + "' needs " + wanted + ", but this is "
                + value.sort().withArticle();
    }

    private static List<Symbol> holders(Certain... values) {
        return Arrays.stream(values)
                .map(Certain::holder)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The first value is the one at fault. */
    private void fail(Code code, Expr operand, Expr at, String message, Certain... values) {
        if (bundle.mayHaveMetamethods(values) || !guards.mayRun(operand, holders(values), functions)) return;
        budget.retain(400);
        Diagnostic error = Diagnostic.error(code, file.tree().span(at), message);
        Symbol holder = values[0].holder();
        found.add(
                holder == null
                        ? error
                        : error.withRelated(
                                holder.span(),
                                "'" + holder.name() + "' starts as "
                                        + values[0].sort().withArticle() + " here, and is never assigned again"));
    }
}
