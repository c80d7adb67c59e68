package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.STRING_LIKE;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Key;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.Target;
import dev.tenon.typescript.declared.MemberNames;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.YieldExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What iterating over a value gives. */
final class Iteration extends Part {
    private static final Set<String> ITERATORS =
            Set.of("Iterable", "Iterator", "IterableIterator", "IteratorObject", "Generator");

    /** What an iterator yields, what it returns when it is done, and what its {@code next} takes. */
    record Steps(Type yielded, Type returned, Type sent) {}

    private final Table<Key, Optional<Steps>> known = types.journal.table();

    Iteration(Typer typer) {
        super(typer);
    }

    /** The type of each value. If there is a node to report at, a value that is not iterable is an error. */
    Type element(Type type, boolean async, @Nullable Node errorNode) {
        if (type == types.silentNever) return type;
        Steps steps = type.is(NEVER) ? null : ofIterable(type, async);
        if (steps != null) {
            if (errorNode != null
                    && program.options().target() == Target.ES5
                    && !program.has(Flag.DOWNLEVEL_ITERATION)
                    && !type.every(each -> each.is(ANY | STRING_LIKE) || ops.tuples.isArrayLike(each)))
                error(
                        errorNode,
                        ExpressionError.ITERATION_NEEDS_TARGET,
                        quoted(type)
                                + " is no array, so iterating over it needs 'downlevelIteration' or a later 'target'");
            // A yield* passes on what it is sent. Everything else sends nothing.
            boolean sendsNothing = errorNode != null && !(errorNode.parent() instanceof YieldExpression);
            if (errorNode != null && sendsNothing && !relation.isAssignable(types.undefined, steps.sent))
                error(
                        errorNode,
                        ExpressionError.ITERATOR_SENT_NOTHING,
                        "this iterator must be sent " + quoted(steps.sent)
                                + " at each step, but here it is sent nothing");
            return steps.yielded;
        }
        if (errorNode == null) return types.any;
        String hint = typer.promises.promised(type) != null ? "; is an 'await' missing?" : "";
        return error(
                errorNode,
                async ? ExpressionError.NOT_ASYNC_ITERABLE : ExpressionError.NOT_ITERABLE,
                quoted(type) + " cannot be iterated over" + hint);
    }

    @Nullable
    Steps ofIterable(Type type, boolean async) {
        if (type.is(ANY)) return new Steps(type, type, type);
        return known.computeIfAbsent(Key.of(async, type), key -> {
                    List<@Nullable Steps> each = new ArrayList<>();
                    for (Type member : ops.structure.reduced(type).alternatives()) each.add(ofOne(member, async));
                    return Optional.ofNullable(each.contains(null) ? null : joined(each));
                })
                .orElse(null);
    }

    private Steps joined(List<@Nullable Steps> each) {
        List<Steps> all = each.stream().filter(Objects::nonNull).toList();
        return new Steps(
                ops.unions.of(all.stream().map(Steps::yielded).toList()),
                ops.unions.of(all.stream().map(Steps::returned).toList()),
                ops.intersections.of(all.stream().map(Steps::sent).toList()));
    }

    private @Nullable Steps ofOne(Type type, boolean async) {
        if (isBoundToError(type)) return new Steps(types.error, types.error, types.error);
        Steps steps = async ? throughMethod(type, true) : null;
        if (steps != null) return steps;
        Type element = ops.tuples.isArrayOrTuple(type)
                ? ops.structure.indexValue(type, types.number)
                : type.is(STRING_LIKE) ? types.string : null;
        steps = element != null ? new Steps(element, types.undefined, types.unknown) : throughMethod(type, false);
        return steps == null || !async
                ? steps
                : new Steps(
                        typer.promises.awaited(steps.yielded, null),
                        typer.promises.awaited(steps.returned, null),
                        steps.sent);
    }

    private boolean isBoundToError(Type type) {
        return type instanceof IntersectionType parts
                ? parts.anyMember(this::isBoundToError)
                : type.is(ABSTRACT_VALUE) && ops.constraints.base(type) == types.error;
    }

    private @Nullable Steps throughMethod(Type type, boolean async) {
        Property method = ops.structure.property(type, MemberNames.wellKnown(async ? "asyncIterator" : "iterator"));
        if (method == null || method.isOptional()) return null;
        if (method.type().is(ANY)) return new Steps(types.any, types.any, types.any);
        List<Type> iterators = ops.structure.signatures(method.type(), false).stream()
                .filter(signature -> ops.signatures.required(signature) == 0)
                .map(Signature::resultType)
                .toList();
        return iterators.isEmpty() ? null : ofIterator(ops.intersections.of(iterators), async);
    }

    /** The steps that a generator's written or expected result calls for, or null. */
    @Nullable
    Steps ofResult(Type result, boolean async) {
        Steps steps = result.is(UNION | ANY) || (result instanceof ReferenceType && ops.tuples.isArrayOrTuple(result))
                ? ofIterable(result, async)
                : throughMethod(result, async);
        return steps != null ? steps : ofIterator(result, async);
    }

    private @Nullable Steps ofIterator(Type type, boolean async) {
        if (type.is(ANY)) return new Steps(type, type, type);
        if (type instanceof ReferenceType reference && isLibraryIterator(reference.blueprint, async)) {
            Type[] arguments = reference.arguments();
            return new Steps(resolved(arguments[0], async), resolved(arguments[1], async), arguments[2]);
        }
        Property next = ops.structure.property(type, "next");
        if (next == null || next.isOptional()) return null;
        if (next.type().is(ANY)) return new Steps(types.any, types.any, types.any);
        List<Signature> signatures = ops.structure.signatures(next.type(), false);
        if (signatures.isEmpty()) return null;
        Type result = resolved(
                ops.intersections.of(
                        signatures.stream().map(Signature::resultType).toList()),
                async);
        List<Type> sent = signatures.stream()
                .filter(signature -> !signature.parameters.isEmpty())
                .map(signature -> ops.signatures.typeAt(signature, 0))
                .toList();
        if (!result.is(ANY | NEVER) && !result.some(each -> ops.structure.property(each, "value") != null)) return null;
        return new Steps(
                resolved(valueWhen(result, types.falseType), async),
                valueWhen(result, types.trueType),
                sent.isEmpty() ? types.unknown : ops.unions.of(sent));
    }

    private boolean isLibraryIterator(Blueprint blueprint, boolean async) {
        String name = blueprint.site.name;
        return name.startsWith("Async") == async
                && ITERATORS.contains(async ? name.substring("Async".length()) : name)
                && blueprint == declared.global(name, 3);
    }

    private Type resolved(Type type, boolean async) {
        return async ? typer.promises.awaited(type, null) : type;
    }

    private Type valueWhen(Type results, Type done) {
        return ops.unions.map(results, result -> {
            if (result.is(ANY)) return result;
            boolean possible = relation.isAssignable(
                    done, Objects.requireNonNullElse(ops.structure.propertyType(result, "done"), types.falseType));
            return possible ? ops.structure.propertyType(result, "value") : null;
        });
    }
}
