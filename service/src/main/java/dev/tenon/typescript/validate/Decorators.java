package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.types.inference.Argument;
import dev.tenon.types.inference.Call;
import dev.tenon.types.inference.CallResolver;
import dev.tenon.types.inference.Resolution;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.check.DecoratorProtocol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.ModuleKind;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.program.Aliases;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Decorator;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Kind;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A decorator takes what the runtime passes it, and gives back something that can replace its target. */
final class Decorators {
    private final Context cx;
    private final Types types;
    private final CallResolver calls;
    private final boolean legacy;

    Decorators(Context context, CallResolver calls) {
        cx = context;
        types = cx.types;
        this.calls = calls;
        legacy = cx.program.has(Flag.EXPERIMENTAL_DECORATORS);
    }

    void check(Decorator decorator) {
        Node target = decorator.parent();
        Type callee = cx.typer.typeOf(decorator.expression());
        if (cx.program.has(Flag.EMIT_DECORATOR_METADATA)
                && cx.program.has(Flag.ISOLATED_MODULES)
                && cx.program.options().module().compareTo(ModuleKind.ES2015) >= 0)
            recordedTypes(target).forEach(this::checkRecorded);
        if (callee.is(Kinds.ANY) || !Nodes.canBeDecorated(target, legacy)) return;
        List<Signature> signatures = cx.ops.structure.signatures(cx.ops.constraints.apparent(callee), false);
        if (!cx.ops.structure.hasSignatures(callee) && cx.fits(callee, cx.ops.globals.function())) return;
        if (!signatures.isEmpty()
                && signatures.stream().allMatch(signature -> signature.parameters.isEmpty())
                && !(decorator.expression() instanceof ParenthesizedExpression)) {
            cx.report.error(
                    decorator,
                    ClassError.DECORATOR_FACTORY_UNCALLED,
                    "this takes no arguments, so it is no decorator; perhaps it makes one when it is called");
            return;
        }
        DecoratorProtocol protocol = cx.typer.protocolOf(target);
        TsError problem = target instanceof ClassLike
                ? ClassError.CLASS_DECORATOR_MISFITS
                : target.kind() == Kind.PARAMETER
                        ? ClassError.PARAMETER_DECORATOR_MISFITS
                        : target instanceof PropertyDeclaration
                                ? ClassError.PROPERTY_DECORATOR_MISFITS
                                : ClassError.METHOD_DECORATOR_MISFITS;
        String headline = Report.quoted(decorator) + " cannot decorate " + Report.quoted(target);
        Diagnostic error = Report.of(decorator.expression(), problem, headline);
        for (Signature signature : signatures) {
            int count = Math.min(
                    Math.max(cx.ops.signatures.count(signature), protocol.fewest()),
                    protocol.arguments().size());
            List<Argument> arguments =
                    protocol.arguments().stream().limit(count).map(Argument::of).toList();
            Resolution resolution =
                    calls.resolve(List.of(signature), new Call(arguments, types.none, null, Optional::empty));
            if (resolution.chosen() != null) {
                Type result = resolution.chosen().resultType();
                cx.require(
                        result,
                        protocol.result(),
                        decorator.expression(),
                        protocol.result() == types.voidType
                                ? ClassError.DECORATOR_RETURNS_VALUE
                                : ClassError.DECORATOR_RESULT_MISFITS,
                        () -> "this decorator returns " + cx.quoted(result) + ", but may return only "
                                + cx.quoted(protocol.result()));
                return;
            }
            for (Resolution.Refusal refusal : resolution.refusals())
                error = cx.mismatch(refusal.given(), refusal.wanted(), error.span(), problem, headline);
        }
        cx.report.add(error);
    }

    /** The types that 'emitDecoratorMetadata' records, as values, for what is decorated. */
    private static Stream<TypeNode> recordedTypes(Node target) {
        if (target instanceof ClassLike owner)
            return owner.members().stream()
                    .filter(ConstructorDeclaration.class::isInstance)
                    .flatMap(Decorators::recordedTypes);
        if (target instanceof PropertyDeclaration field) return Stream.ofNullable(field.type());
        if (!(target instanceof FunctionLike function))
            return target.parent() instanceof FunctionLike ? recordedTypes(target.parent()) : Stream.empty();
        return Stream.concat(
                function.parameters().stream().flatMap(parameter -> Stream.ofNullable(parameter.type())),
                Stream.ofNullable(function.returnType()));
    }

    private void checkRecorded(TypeNode type) {
        if (!(type instanceof TypeReferenceNode reference) || !(reference.name() instanceof Identifier name)) return;
        Symbol symbol = cx.program.names.find(name, name.text(), Meaning.TYPE);
        if (symbol == null
                || symbol.meanings() != Meaning.ALIAS
                || cx.program.aliases.resolve(symbol, Meaning.VALUE) != null
                || Aliases.isTypeOnly(Aliases.declarationOf(symbol))) return;
        cx.report.error(
                name,
                ModuleError.TYPE_IN_DECORATOR_METADATA,
                "'" + name.text() + "' is only a type, and a decorator records it, so its import needs 'type'");
    }
}
