package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.types.inference.Argument;
import dev.tenon.types.inference.Call;
import dev.tenon.types.inference.CallResolver;
import dev.tenon.types.inference.Resolution;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.program.Flag;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Decorator;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Kind;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.TsCode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A decorator takes what the runtime passes it, and gives back something that can replace its target. */
final class Decorators {
    /** @param fewest how many of the arguments a decorator must take; it may ignore the others */
    private record Protocol(List<Type> arguments, int fewest, Type result) {}

    private final Context cx;
    private final Declared declared;
    private final Types types;
    private final CallResolver calls;
    private final boolean legacy;

    Decorators(Context context, CallResolver calls) {
        cx = context;
        declared = cx.declared;
        types = cx.types;
        this.calls = calls;
        legacy = cx.program.has(Flag.EXPERIMENTAL_DECORATORS);
    }

    static boolean canBeDecorated(Node target, boolean legacy) {
        if (legacy && Nodes.nameOrSelf(target) instanceof PrivateName) return false;
        if (target instanceof ClassLike) return !legacy || target instanceof ClassDeclaration;
        boolean isParameter = target.kind() == Kind.PARAMETER;
        Node member = isParameter ? target.parent() : target;
        if (legacy
                ? !(member.parent() instanceof ClassDeclaration)
                : isParameter || !(member.parent() instanceof ClassLike)) return false;
        return member instanceof FunctionLike function
                ? function.body() != null
                : legacy || !member.has(Modifiers.ABSTRACT | Modifiers.DECLARE);
    }

    void check(Decorator decorator) {
        Node target = decorator.parent();
        Type callee = cx.typer.typeOf(decorator.expression());
        if (callee.is(Kinds.ANY) || !canBeDecorated(target, legacy)) return;
        List<Signature> signatures = cx.ops.structure.signatures(cx.ops.constraints.apparent(callee), false);
        if (signatures.isEmpty() && cx.fits(callee, cx.ops.globals.function())) return;
        if (!signatures.isEmpty()
                && signatures.stream().allMatch(signature -> signature.parameters.isEmpty())
                && !(decorator.expression() instanceof ParenthesizedExpression)) {
            cx.report.error(
                    TsCode.INVALID_DECORATOR,
                    decorator,
                    1329,
                    "this takes no arguments, so it is no decorator; perhaps it makes one when it is called");
            return;
        }
        Protocol protocol = legacy ? legacyProtocol(target) : standardProtocol(target);
        int tsc = target instanceof ClassLike
                ? 1238
                : target.kind() == Kind.PARAMETER ? 1239 : target instanceof PropertyDeclaration ? 1240 : 1241;
        String headline = Report.quoted(decorator) + " cannot decorate " + Report.quoted(target);
        Diagnostic error = Report.of(TsCode.INVALID_DECORATOR, decorator.expression(), tsc, headline);
        for (Signature signature : signatures) {
            int count =
                    Math.min(Math.max(cx.ops.signatures.count(signature), protocol.fewest), protocol.arguments.size());
            List<Argument> arguments =
                    protocol.arguments.stream().limit(count).map(Argument::of).toList();
            Resolution resolution =
                    calls.resolve(List.of(signature), new Call(arguments, types.none, null, Optional::empty));
            if (resolution.chosen() != null) {
                Type result = resolution.chosen().resultType();
                cx.require(
                        result,
                        protocol.result,
                        decorator.expression(),
                        TsCode.INVALID_DECORATOR,
                        protocol.result == types.voidType ? 1271 : 1270,
                        () -> "this decorator returns " + cx.quoted(result) + ", but may return only "
                                + cx.quoted(protocol.result));
                return;
            }
            for (Resolution.Refusal refusal : resolution.refusals())
                error = cx.mismatch(
                        refusal.given(), refusal.wanted(), error.span(), TsCode.INVALID_DECORATOR, tsc, headline);
        }
        cx.report.add(error);
    }

    private Protocol standardProtocol(Node target) {
        if (target instanceof ClassLike) {
            Type statics = declared.typeOf(cx.program.symbolOf(target));
            return new Protocol(List.of(statics, global("ClassDecoratorContext", statics)), 1, orVoid(statics));
        }
        Type self = receiver(target);
        Type value = valueOf(target);
        String sort;
        Type given = value;
        Type replacement = null;
        if (target instanceof AccessorDeclaration accessor) {
            sort = accessor.isGetter() ? "Getter" : "Setter";
            given = accessor.isGetter() ? function(null, null, value) : function(null, value, types.voidType);
        } else if (target instanceof MethodDeclaration) {
            sort = "Method";
        } else if (target.has(Modifiers.ACCESSOR)) {
            sort = "Accessor";
            given = global("ClassAccessorDecoratorTarget", self, value);
            replacement = global("ClassAccessorDecoratorResult", self, value);
        } else {
            sort = "Field";
            given = types.undefined;
            replacement = function(self, value, value);
        }
        List<Property> known = List.of(
                Property.of("name", 0, null, keyOf(target)),
                Property.of("private", 0, null, types.booleanLiteral(Nodes.nameOrSelf(target) instanceof PrivateName)),
                Property.of("static", 0, null, types.booleanLiteral(target.has(Modifiers.STATIC))));
        Type context = cx.ops.intersection(
                global("Class" + sort + "DecoratorContext", self, value),
                types.shape(null, 0, null, null, Lazy.of(Members.ofProperties(known, List.of()))));
        return new Protocol(List.of(given, context), 1, orVoid(replacement != null ? replacement : given));
    }

    private Protocol legacyProtocol(Node target) {
        if (target instanceof ClassLike) {
            Type statics = declared.typeOf(cx.program.symbolOf(target));
            return new Protocol(List.of(statics), 1, orVoid(statics));
        }
        if (target.parent() instanceof FunctionLike function) {
            Type key = function instanceof ConstructorDeclaration ? types.undefined : keyOf(function.node());
            return new Protocol(
                    List.of(
                            receiver(function.node()),
                            key,
                            types.numberLiteral(function.parameters().indexOf(target))),
                    3,
                    types.voidType);
        }
        if (target instanceof PropertyDeclaration && !target.has(Modifiers.ACCESSOR))
            return new Protocol(List.of(receiver(target), keyOf(target)), 2, types.voidType);
        Type descriptor = global("TypedPropertyDescriptor", valueOf(target));
        return new Protocol(
                List.of(receiver(target), keyOf(target), descriptor),
                2,
                target instanceof PropertyDeclaration ? types.voidType : orVoid(descriptor));
    }

    private Type receiver(Node member) {
        Symbol owner = cx.program.symbolOf(member.parent());
        return member.has(Modifiers.STATIC) || member instanceof ConstructorDeclaration
                ? declared.typeOf(owner)
                : declared.declaredType(owner);
    }

    private Type valueOf(Node member) {
        return member instanceof MethodDeclaration method && !legacy
                ? types.functionOf(declared.signatures.of(method))
                : declared.typeOf(declared.members.symbolOf(member));
    }

    private Type keyOf(Node member) {
        Node name = Nodes.nameOrSelf(member);
        return name instanceof ComputedName computed
                ? declared.names.key(computed)
                : types.stringLiteral(String.valueOf(Nodes.nameText(name)));
    }

    private Type function(@Nullable Type self, @Nullable Type value, Type result) {
        List<Parameter> parameters = value == null ? List.of() : List.of(Parameter.of("value", value));
        return types.functionOf(types.signature()
                .receiver(self == null ? null : Lazy.of(self))
                .parameters(parameters, parameters.size(), false)
                .result(Lazy.of(result))
                .build());
    }

    private Type global(String name, Type... arguments) {
        return Objects.requireNonNullElse(declared.globalType(name, arguments), types.error);
    }

    private Type orVoid(Type type) {
        return cx.ops.union(type, types.voidType);
    }
}
