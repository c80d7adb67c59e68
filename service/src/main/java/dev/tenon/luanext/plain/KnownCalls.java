package dev.tenon.luanext.plain;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.check.Checker;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows names in plain Lua to the library and to LuaNext modules, and warns of calls that do not suit what it finds there. */
final class KnownCalls {
    private final BoundFile file;
    private final Checker checker;
    private final Set<String> assignedGlobals;
    private final Types types;
    private final Operators ops;
    private final Map<Symbol, Type> locals = new HashMap<>();
    private final Map<String, Type> globals = new HashMap<>();

    KnownCalls(BoundFile file, Checker checker, Set<String> assignedGlobals) {
        this.file = file;
        this.checker = checker;
        this.assignedGlobals = assignedGlobals;
        types = checker.engine.system.types;
        ops = checker.engine.system.ops;
    }

    /** The type of a certain value, or of something that has declarations. Anything else is unknown. */
    Type typeOf(Expr expression) {
        Expr node = expression.bare();
        if (node instanceof Expr.Name name) {
            Symbol symbol = file.symbol(name);
            if (symbol == null) return globals.computeIfAbsent(name.text(), this::global);
            return typeOf(symbol);
        }
        if (node instanceof Expr.Member member) {
            Type object = References.root(member) == null && !(member.object() instanceof Expr.Call)
                    ? types.any
                    : typeOf(member.object());
            Property property = object.is(Kinds.OBJECT)
                    ? ops.structure.property(object, member.name().text())
                    : null;
            return property == null || property.has(Property.METHOD) ? types.any : property.type();
        }
        if (node instanceof Expr.Call call) {
            boolean requires = References.calls(call, "require")
                    && file.symbol(call.callee()) == null
                    && !call.arguments().isEmpty();
            return requires && call.arguments().get(0) instanceof Expr.Literal module && module.token() == Token.STRING
                    ? checker.required(file, module)
                    : types.any;
        }
        Certain value = Certain.of(node, file);
        if (value == null) return types.any;
        return value.literal() != null
                ? checker.typeOf(value.literal())
                : value.sort() == Certain.Sort.FUNCTION ? ops.globals.function() : types.nonPrimitive;
    }

    private Type typeOf(Symbol local) {
        Expr value = local.initializer();
        if (value == null || local.isAssigned()) return types.any;
        Type known = locals.get(local);
        if (known != null) return known;
        types.budget().enter();
        Type type = typeOf(value);
        types.budget().leave();
        locals.put(local, type);
        return type;
    }

    private Type global(String name) {
        Meaning meaning = assignedGlobals.contains(name) ? null : checker.program.global(name, true);
        return meaning == null ? types.any : checker.typeOf(meaning);
    }

    /** A warning, if no overload takes the call's arguments. */
    @Nullable
    Diagnostic check(Expr.Call call) {
        Type callee = call.method() == null ? typeOf(call.callee()) : types.any;
        Diagnostic doubt = callee.is(Kinds.ANY) && call.method() == null && call.callee() instanceof Expr.Member member
                ? misspelt(member)
                : null;
        for (Signature overload :
                callee.is(Kinds.OBJECT) ? ops.structure.signatures(callee, false) : List.<Signature>of()) {
            Diagnostic found = check(call, ops.signatures.erased(overload));
            if (found == null) return null;
            if (doubt == null || found.code() == CommonCode.NOT_ASSIGNABLE) doubt = found;
        }
        return doubt;
    }

    /** Programs add to the library in many ways, so a member that it lacks is doubted only if it looks like one that it has. */
    private @Nullable Diagnostic misspelt(Expr.Member member) {
        String name = member.name().text();
        if (!(member.object() instanceof Expr.Name holder)) return null;
        Type namespace = typeOf(holder);
        if (!namespace.has(Traits.NAMESPACE)
                || namespace.has(Traits.OPEN)
                || ops.structure.property(namespace, name) != null
                || assignedGlobals.contains(holder.text() + "." + name)) return null;
        String nearest = Spelling.nearest(
                name,
                ops.structure.properties(namespace).stream()
                        .map(property -> property.name)
                        .toList());
        return nearest == null
                ? null
                : Diagnostic.warning(
                                CommonCode.UNKNOWN_MEMBER,
                                file.tree().span(member.name()),
                                "'" + holder.text() + "' has no member '" + name + "'")
                        .suggesting(nearest);
    }

    private @Nullable Diagnostic check(Expr.Call call, Signature signature) {
        List<Expr> arguments = call.arguments();
        Expr last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
        for (int i = 0; i < arguments.size(); i++) {
            Certain value = Certain.of(arguments.get(i), file);
            Type wanted = value == null ? types.any : ops.signatures.typeAt(signature, i);
            if (value == null || suits(value, wanted)) continue;
            return Diagnostic.warning(
                    CommonCode.NOT_ASSIGNABLE,
                    file.tree().span(arguments.get(i)),
                    "'" + ops.signatures.nameAt(signature, i) + "' must be "
                            + checker.engine.explainer.printer.quoted(wanted) + ", but this is "
                            + value.sort().withArticle());
        }
        int required = ops.signatures.required(signature);
        if (arguments.size() >= required
                || last instanceof Expr.Call
                || last instanceof Expr.Vararg
                || suits(new Certain(Certain.Sort.NIL, null, null), ops.signatures.typeAt(signature, arguments.size())))
            return null;
        return Diagnostic.warning(
                CommonCode.ARGUMENT_COUNT,
                file.tree().span(call),
                "this call gives no '" + ops.signatures.nameAt(signature, arguments.size()) + "'");
    }

    /** Lua turns numbers into strings and numerals into numbers. Only the Lua type of a table or a function is known. */
    private boolean suits(Certain value, Type wanted) {
        if (wanted.includes(Kinds.ANY | Kinds.ABSTRACT_VALUE)
                || (value.isNumeric() && wanted.includes(Kinds.STRING | Kinds.NUMBER | Kinds.INTEGER))) return true;
        if (value.sort() == Certain.Sort.TABLE || value.sort() == Certain.Sort.FUNCTION) {
            return wanted.some(member -> member.includes(Kinds.OBJECT | Kinds.NON_PRIMITIVE)
                    && ops.structure.isFunction(member) == (value.sort() == Certain.Sort.FUNCTION));
        }
        Type type = value.literal() == null ? types.undefined : checker.typeOf(value.literal());
        return checker.engine.system.relation.isAssignable(type, wanted)
                || wanted.some(member -> member instanceof LiteralType constant
                        && type instanceof LiteralType given
                        && constant.value.equals(given.value));
    }
}
