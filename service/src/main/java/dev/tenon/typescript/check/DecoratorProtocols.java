package dev.tenon.typescript.check;

import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the protocol for each thing that can be decorated, in the standard form and in the older proposal's. */
final class DecoratorProtocols extends Part {
    DecoratorProtocols(Typer typer) {
        super(typer);
    }

    private boolean isLegacy() {
        return program.has(Flag.EXPERIMENTAL_DECORATORS);
    }

    DecoratorProtocol of(Node target) {
        return isLegacy() ? legacyProtocol(target) : standardProtocol(target);
    }

    /** The function that a decorator is expected to be, from which a call that makes one infers. Null where none may stand. */
    @Nullable
    Type expected(Node target) {
        if (!Nodes.canBeDecorated(target, isLegacy())) return null;
        DecoratorProtocol protocol = of(target);
        List<Parameter> parameters = protocol.arguments().stream()
                .map(type -> Parameter.of("arg", type))
                .toList();
        return types.functionOf(types.signature()
                .parameters(parameters, parameters.size(), false)
                .result(Lazy.of(protocol.result()))
                .build());
    }

    private DecoratorProtocol standardProtocol(Node target) {
        if (target instanceof ClassLike) {
            Type statics = declared.typeOf(program.symbolOf(target));
            return new DecoratorProtocol(
                    List.of(statics, global("ClassDecoratorContext", statics)), 1, orVoid(statics));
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
        Type context = ops.intersection(
                global("Class" + sort + "DecoratorContext", self, value),
                types.shape(null, 0, null, null, Lazy.of(Members.ofProperties(known, List.of()))));
        return new DecoratorProtocol(List.of(given, context), 1, orVoid(replacement != null ? replacement : given));
    }

    private DecoratorProtocol legacyProtocol(Node target) {
        if (target instanceof ClassLike) {
            Type statics = declared.typeOf(program.symbolOf(target));
            return new DecoratorProtocol(List.of(statics), 1, orVoid(statics));
        }
        if (target.parent() instanceof FunctionLike function) {
            Type key = function instanceof ConstructorDeclaration ? types.undefined : keyOf(function.node());
            return new DecoratorProtocol(
                    List.of(
                            receiver(function.node()),
                            key,
                            types.numberLiteral(function.parameters().indexOf(target))),
                    3,
                    types.voidType);
        }
        if (target instanceof PropertyDeclaration && !target.has(Modifiers.ACCESSOR))
            return new DecoratorProtocol(List.of(receiver(target), keyOf(target)), 2, types.voidType);
        Type descriptor = global("TypedPropertyDescriptor", valueOf(target));
        return new DecoratorProtocol(
                List.of(receiver(target), keyOf(target), descriptor),
                2,
                target instanceof PropertyDeclaration ? types.voidType : orVoid(descriptor));
    }

    private Type receiver(Node member) {
        Symbol owner = program.symbolOf(member.parent());
        return member.has(Modifiers.STATIC) || member instanceof ConstructorDeclaration
                ? declared.typeOf(owner)
                : declared.declaredType(owner);
    }

    private Type valueOf(Node member) {
        return member instanceof MethodDeclaration method && !isLegacy()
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
        var parameters = value == null ? List.<Parameter>of() : List.of(Parameter.of("value", value));
        return types.functionOf(types.signature()
                .receiver(self == null ? null : Lazy.of(self))
                .parameters(parameters, parameters.size(), false)
                .result(Lazy.of(result))
                .build());
    }

    private Type orVoid(Type type) {
        return ops.union(type, types.voidType);
    }
}
