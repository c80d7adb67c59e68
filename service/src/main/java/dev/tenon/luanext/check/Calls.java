package dev.tenon.luanext.check;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.values.FormatString;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.Narrower;
import dev.tenon.luanext.values.Reference;
import dev.tenon.luanext.values.Slots;
import dev.tenon.source.Span;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypePredicate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out what a call calls, and with which receiver. {@link Invocation} then checks the arguments. */
final class Calls extends Part {

    private final Slots<Narrower.Claim> claims = new Slots<>();
    private final Slots<String> libraryCallees = new Slots<>();

    Calls(Unit unit) {
        super(unit);
    }

    Narrower.@Nullable Claim claimOf(Expr.Call call) {
        unit.expressions.result(call, null);
        return claims.get(call.id());
    }

    /** The name of the library function that a call was found to call, or null. */
    @Nullable
    String libraryCallee(Expr.Call call) {
        return libraryCallees.get(call.id());
    }

    Type call(Expr.Call call, @Nullable Hint hint) {
        Diagnostic shortFormat = FormatString.check(bound, call);
        if (shortFormat != null) report(shortFormat);
        Expr callee = call.callee();
        if (callee instanceof Expr.Super && call.method() == null) return parentConstructor(call);
        if (call.method() != null) {
            Type receiver = unit.accesses.receiver(callee, call.optional());
            return unit.accesses.linked(
                    call, callee, call.optional(), member(call, callee, receiver, call.method(), hint));
        }
        if (!(callee instanceof Expr.Member member))
            return unit.accesses.linked(
                    call, callee, call.optional(), plain(call, unit.accesses.receiver(callee, call.optional()), hint));
        Type receiver = unit.accesses.receiver(member.object(), member.optional());
        Type result = member(call, member.object(), receiver, member.name(), hint);
        return unit.accesses.linked(call, callee, call.optional(), result);
    }

    private Type plain(Expr.Call call, Type callee, @Nullable Hint hint) {
        return invoke(call, call.callee(), callee, null, hint);
    }

    /** {@code o:m(a)} or {@code o.m(a)}. */
    private Type member(Expr.Call call, Expr object, Type receiver, Expr.Name name, @Nullable Hint hint) {
        boolean colon = call.method() != null;
        Type value = colon ? unknown : unit.accesses.receiver(call.callee(), call.optional());
        Symbol made = name.text().equals("new") && !colon ? Classes.classBehind(receiver) : null;
        List<Accesses.Found> all =
                value == types.error ? List.of() : unit.accesses.find(receiver, name.text(), name, false);
        Property only = all.size() == 1 ? all.get(0).property() : null;
        if (made != null && only != null && only.has(Property.PROTOTYPE)) {
            return construct(
                    call,
                    made,
                    object instanceof Expr.Instantiation generic ? generic.typeArguments() : call.typeArguments(),
                    call.arguments(),
                    hint);
        }
        if (!colon
                && all.stream()
                        .noneMatch(found -> found.isMethod() || found.receiver().includes(Kinds.STRING_LIKE)))
            return plain(call, value, hint);
        if (all.isEmpty()) return plain(call, types.never, hint);
        if (object instanceof Expr.Super && only != null && only.has(Property.ABSTRACT_MEMBER))
            error(
                    CommonCode.INVALID_SUPER,
                    object,
                    "the parent's '" + name.text() + "' is abstract, so it cannot be called");
        Map<Type, Type> results = new LinkedHashMap<>();
        for (Accesses.Found found : all) {
            if (results.containsKey(found.type()) && found.isMethod()) continue;
            Type function =
                    colon ? callable(call, object, name, found) : ops.unions.without(found.type(), LuaTypes.NIL);
            Operations.Operand self = new Operations.Operand(object, all.size() == 1 ? receiver : found.receiver());
            Type result = colon || object instanceof Expr.Super
                    ? invoke(call, name, function, found.isMethod() ? null : self, hint)
                    : withDot(call, name, found, function, self, hint);
            if (result == types.error) return result;
            results.merge(found.type(), result, (a, b) -> ops.union(a, b));
        }
        return ops.unions.of(new ArrayList<>(results.values()));
    }

    /** The function of a call with a colon, which must be there. */
    private Type callable(Expr.Call call, Expr object, Expr.Name name, Accesses.Found found) {
        Type type = found.type();
        unit.note(name, type);
        if (!luaTypes.mayBeNil(type)) return type;
        Type current =
                unit.flow.ofPath(new Expr.Member(call.id(), object.start(), name.end(), object, name, false), type);
        return luaTypes.mayBeNil(current)
                ? error(LuaCode.POSSIBLY_NIL, name, "'" + name.text() + "' may be nil")
                : luaTypes.withoutNil(type);
    }

    /** A method that is called with a dot takes its receiver first. If that reading fails, it is checked as if it had a colon. */
    private Type withDot(
            Expr.Call call,
            Expr.Name name,
            Accesses.Found found,
            Type function,
            Operations.Operand self,
            @Nullable Hint hint) {
        if (!found.isMethod() && !found.receiver().includes(Kinds.STRING_LIKE))
            return invoke(call, name, function, null, hint);
        List<Signature> overloads = ops.structure.signatures(function, false);
        if (overloads.isEmpty()) return invoke(call, name, function, null, hint);
        Property property = found.property();
        List<Signature> explicit = found.isMethod()
                ? ops.structure.signatures(luaTypes.withSelf(function, self.type()), false)
                : overloads;
        Invocation asWritten = invocation(call, name, explicit, null, hint);
        Invocation asColon = invocation(call, name, overloads, found.isMethod() ? null : self, hint);
        boolean isStatic = property != null && property.has(Property.STATIC);
        Signature chosen = isStatic ? asColon.choose() : null;
        if (chosen != null) return accept(call, asColon, chosen);
        Expr first = call.arguments().isEmpty() ? null : call.arguments().get(0);
        chosen = first == null || unit.expressions.isContextSensitive(first) ? null : asWritten.choose();
        if (chosen != null) return accept(call, asWritten, chosen);
        chosen = asColon.choose();
        if (chosen == null) {
            Reference receiver = Reference.of(self.node(), bound);
            return first != null && receiver != null && receiver.matches(first) ? asWritten.refuse() : asColon.refuse();
        }
        Diagnostic warning = Diagnostic.warning(
                LuaCode.METHOD_WITHOUT_SELF,
                span(name),
                "'" + name.text() + "' is a method; call it with ':' so that it gets its receiver");
        Span dot = bound.file().span(name.start() - 1, name.start());
        report(dot.text().equals(".") ? warning.withFix(Fix.of("Call it with ':'", dot, ":")) : warning);
        return accept(call, asColon, chosen);
    }

    private Invocation invocation(
            Expr.Call call,
            Expr named,
            List<Signature> overloads,
            Operations.@Nullable Operand receiver,
            @Nullable Hint hint) {
        return new Invocation(
                unit,
                call,
                () -> describe(named, "this function"),
                overloads,
                new Arguments(unit, call.arguments(), receiver),
                call.typeArguments(),
                hint);
    }

    /** A union of functions must be suited in every member. */
    private Type invoke(
            Expr.Call call, Expr named, Type callee, Operations.@Nullable Operand receiver, @Nullable Hint hint) {
        List<Type> results = new ArrayList<>(1);
        for (Type member : luaTypes.concrete(callee).alternatives()) {
            List<Signature> overloads = ops.structure.signatures(member, false);
            if (overloads.isEmpty()) {
                boolean dynamic = member.is(Kinds.ANY)
                        || member == luaTypes.callable()
                        || (member instanceof IntersectionType parts
                                && parts.anyMember(part -> part == luaTypes.callable()));
                results.add(
                        member == types.error
                                ? member
                                : dynamic
                                        ? unknown
                                        : notCallable(call.method() == null ? call.callee() : named, member, callee));
            } else {
                Invocation invocation = invocation(call, named, overloads, receiver, hint);
                Signature chosen = invocation.choose();
                results.add(chosen == null ? invocation.refuse() : accept(call, invocation, chosen));
            }
            if (results.get(results.size() - 1) == types.error) break;
        }
        unit.written.all(call.typeArguments());
        for (Expr argument : call.arguments()) unit.expressions.loosely(argument);
        return callee.is(Kinds.NEVER) ? callee : ops.unions.of(results);
    }

    private Type accept(Expr.Call call, Invocation invocation, Signature chosen) {
        TypePredicate predicate = Intrinsic.of(chosen) == Intrinsic.ASSERT_TYPE
                ? new TypePredicate(true, 0, chosen.resultType())
                : chosen.typePredicate();
        if (chosen.site != null && StandardLibrary.declares(chosen)) libraryCallees.put(call.id(), chosen.site.name);
        if (predicate != null) {
            Expr receiver = call.method() != null ? call.callee() : References.object(call.callee());
            Expr subject = predicate.parameter() == TypePredicate.RECEIVER
                    ? receiver
                    : invocation.argumentAt(predicate.parameter());
            if (subject == null && predicate.parameter() == 0 && call.method() != null) subject = receiver;
            if (subject != null)
                claims.put(call.id(), new Narrower.Claim(predicate.asserts(), subject, predicate.type()));
        }
        if (!unit.answers.isEmpty() && (call.method() != null || References.root(call.callee()) != null)) {
            Expr callee = call.callee() instanceof Expr.Member member ? member.name() : call.callee();
            unit.note(call.method() != null ? call.method() : callee, types.functionOf(chosen));
        }
        return invocation.accept(chosen);
    }

    private Type notCallable(Expr callee, Type member, Type whole) {
        if (Classes.classBehind(member) == null) {
            return error(
                    CommonCode.NOT_CALLABLE,
                    callee,
                    describe(callee, "this") + " is " + quoted(ops.widening.literals(whole))
                            + ", which cannot be called");
        }
        Diagnostic fault =
                fault(CommonCode.NOT_CALLABLE, callee, "a class cannot be called; make an instance with 'new'");
        return report(
                References.root(callee) == null
                        ? fault
                        : fault.withFix(
                                Fix.of("Add 'new'", bound.file().span(callee.start(), callee.start()), "new ")));
    }

    Type construct(Expr.New node, @Nullable Hint hint) {
        Type callee = unit.accesses.receiver(node.callee(), false);
        List<Type> results = new ArrayList<>(1);
        for (Type member : luaTypes.concrete(callee).alternatives()) {
            Symbol made = Classes.classBehind(member);
            Accesses.Found own = made != null ? null : unit.accesses.lookUp(member, "new", null);
            List<Signature> overloads = own == null ? List.of() : ops.structure.signatures(own.type(), false);
            if (made != null) results.add(construct(node, made, node.typeArguments(), node.arguments(), hint));
            else if (!overloads.isEmpty())
                results.add(new Invocation(
                                unit,
                                node,
                                () -> "'new'",
                                overloads,
                                new Arguments(unit, node.arguments(), null),
                                node.typeArguments(),
                                hint)
                        .resolve());
            else
                results.add(
                        own != null && own.type().is(Kinds.ANY)
                                ? own.type()
                                : error(
                                        CommonCode.NOT_CALLABLE,
                                        node.callee(),
                                        "'new' needs a class, but this is " + quoted(callee)));
        }
        unit.written.all(node.typeArguments());
        for (Expr argument : node.arguments()) unit.expressions.loosely(argument);
        return ops.tuples.resultAt(ops.unions.of(results), 0);
    }

    private Type construct(
            Expr at, Symbol made, List<TypeNode> typeArguments, List<Expr> written, @Nullable Hint hint) {
        Signature constructor = checker.constructor(made);
        Arguments arguments = new Arguments(unit, written, null);
        boolean isAbstract = Classes.declaration(made).modifiers().has(Modifiers.Word.ABSTRACT);
        if (isAbstract)
            report(fault(
                            CommonCode.ABSTRACT_INSTANTIATION,
                            at,
                            "'" + made.name() + "' is abstract, so it has no instances of its own")
                    .withRelated(made.span(), "it is declared here"));
        if (!isAbstract && mayConstruct(constructor, at))
            return new Invocation(
                            unit,
                            at,
                            () -> "'" + made.name() + "'",
                            List.of(constructor),
                            arguments,
                            typeArguments,
                            hint)
                    .resolve();
        arguments.checkLoosely();
        return types.error;
    }

    private boolean mayConstruct(Signature constructor, Expr at) {
        if (!constructor.has(Signature.PRIVATE | Signature.PROTECTED)
                || constructor.site == null
                || !(constructor.site.declaration instanceof Symbol owner)) return true;
        if (unit.classes.mayUse(at, owner, constructor.has(Signature.PRIVATE))) return true;
        error(
                CommonCode.INACCESSIBLE_MEMBER,
                at,
                "the constructor of '" + owner.name() + "' is "
                        + (constructor.has(Signature.PRIVATE) ? "private" : "protected"));
        return false;
    }

    /** The type of {@code super}: the parent's instance, or in a static method its class object. */
    Type parent(Expr word) {
        Symbol self = bound.symbol(word);
        Symbol.Receiver receiver = self == null ? null : (Symbol.Receiver) self.site();
        Type parent = receiver != null && receiver.container() instanceof Stmt.ClassDeclaration
                ? unit.classes.parent(unit.variables.containerOf(receiver))
                : null;
        if (receiver == null || parent == null)
            return error(CommonCode.INVALID_SUPER, word, "'super' needs a class that extends another");
        Symbol parentClass = Classes.classOf(parent);
        return parentClass != null
                        && receiver.member() != null
                        && receiver.member().is(Modifiers.Word.STATIC)
                ? checker.unit(parentClass).classes.classObject(parentClass)
                : parent;
    }

    private Type parentConstructor(Expr.Call call) {
        Type parent = unit.expressions.check(call.callee(), null);
        Signature constructor = unit.classes.parentConstructor(parent);
        Arguments arguments = new Arguments(unit, call.arguments(), null);
        if (mayConstruct(constructor, call))
            new Invocation(
                            unit,
                            call,
                            () -> "the constructor of " + quoted(parent),
                            List.of(constructor),
                            arguments,
                            List.of(),
                            null)
                    .resolve();
        arguments.checkLoosely();
        return types.voidType;
    }

    /** The result of a class's operator. */
    Type operator(String symbol, Property operator, List<Operations.Operand> operands) {
        return ops.unions.map(operator.type(), member -> {
            List<Signature> overloads = ops.structure.signatures(member, false);
            if (overloads.isEmpty() || ops.signatures.count(overloads.get(0)) != operands.size()) return unknown;
            Signature signature = overloads.get(0);
            for (Operations.Operand operand : operands) {
                Type wanted = ops.signatures.typeAt(signature, 0);
                if (fits(operand.type(), wanted)) continue;
                if (fits(luaTypes.withoutNil(operand.type()), wanted)
                        && !operand.type().is(LuaTypes.NIL))
                    return unit.accesses.possiblyNil(operand.node(), operand.type());
                Code code = symbol.equals("[]") ? CommonCode.INVALID_INDEX : CommonCode.INVALID_OPERAND;
                return report(declaredAt(
                        fault(
                                code,
                                operand.node(),
                                "'operator " + symbol + "' takes " + quoted(wanted) + ", but this is "
                                        + quoted(operand.type())),
                        signature.site));
            }
            return ops.tuples.resultAt(signature.resultType(), 0);
        });
    }
}
