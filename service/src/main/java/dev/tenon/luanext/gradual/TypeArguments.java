package dev.tenon.luanext.gradual;

import dev.tenon.luanext.annotation.DocType;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.operator.Unions;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what a call makes of a function's type parameters. Each takes the first type that it meets, and one that meets none is {@code any}. */
final class TypeArguments extends Part {
    private static final int MOST_DEPTH = 6;

    private final Signature signature;
    private final @Nullable Type[] found;

    TypeArguments(Typing typing, Signature signature) {
        super(typing);
        this.signature = signature;
        found = new Type[signature.typeParameters.length];
    }

    Signature from(LuaFile file, List<Expr> arguments, boolean withFunctions) {
        FunctionFacts facts = FunctionFacts.of(signature);
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            Type wanted = ops.signatures.findTypeAt(signature, i);
            if (facts != null && i < signature.fixedCount())
                capture(facts, signature.parameters.get(i).name(), argument);
            if (wanted == null
                    || !wanted.has(Traits.VARIABLE)
                    || (!withFunctions && argument.bare() instanceof Expr.Function)) continue;
            match(wanted, typing.tolerance.asUsed(argument, typing.expressions.typeOf(file, argument)), 0);
        }
        Type[] all = new Type[found.length];
        Arrays.setAll(all, i -> Objects.requireNonNullElse(found[i], any));
        return ops.signatures.withArguments(signature, all);
    }

    private void capture(FunctionFacts facts, String parameter, Expr argument) {
        String name = References.string(argument);
        for (Tag.Param tag : name == null ? List.<Tag.Param>of() : facts.parameters()) {
            DocType written =
                    tag.type() instanceof DocType.Union union ? union.members().get(0) : tag.type();
            if (!tag.name().equals(parameter) || !(written instanceof DocType.Captured captured)) continue;
            for (int i = 0; i < found.length; i++) {
                if (signature.typeParameters[i].name().equals(captured.parameter()))
                    found[i] = typing.declarations.type(captured.prefix() + name, List.of());
            }
        }
    }

    private void match(Type wanted, Type given, int depth) {
        types.budget().spend();
        if (!wanted.has(Traits.VARIABLE) || depth > MOST_DEPTH || given.is(Kinds.NEVER | LuaTypes.NIL)) return;
        if (wanted instanceof TypeParameter) {
            int index = Arrays.asList(signature.typeParameters).indexOf(wanted);
            if (index >= 0 && found[index] == null) found[index] = ops.widening.literals(given);
        } else if (wanted instanceof UnionType union) {
            Type rest = ops.unions.filter(
                    given,
                    member -> !Unions.contains(union, member)
                            && !(member.is(Kinds.OBJECT)
                                    && ops.structure.isFunction(member)
                                    && union.some(ops.structure::isFunction)));
            for (Type member : union.members) if (!(member instanceof TypeParameter)) match(member, given, depth + 1);
            for (Type member : union.members) if (member instanceof TypeParameter) match(member, rest, depth + 1);
        } else if (given.includes(Kinds.OBJECT)) matchParts(wanted, present(given), depth + 1);
    }

    private void matchParts(Type wanted, Type given, int depth) {
        Type element = ops.tuples.elementOfArray(wanted);
        Type[] entry = typing.containers.entryOf(wanted);
        if (element != null) match(element, typing.containers.elements(given), depth);
        else if (entry != null) {
            match(entry[0], typing.containers.entries(given, true), depth);
            match(entry[1], typing.containers.entries(given, false), depth);
        } else if (wanted instanceof ReferenceType generic) {
            if (!(given instanceof ReferenceType instance) || instance.blueprint != generic.blueprint) return;
            for (int i = 0; i < generic.arguments().length; i++)
                match(generic.arguments()[i], instance.arguments()[i], depth);
        } else if (wanted instanceof ShapeType shape && given instanceof ObjectType object) {
            for (Property property : shape.members().properties) {
                Fields.Field field = typing.fields.find(given, property.name);
                if (field != null) match(property.type(), field.type(), depth);
            }
            List<Signature> calls = ops.structure.members(object).calls;
            if (shape.members().calls.isEmpty()
                    || calls.size() != 1
                    || !shape.members().calls.get(0).resultType().has(Traits.VARIABLE)) return;
            Type model = shape.members().calls.get(0).resultType();
            Type result = typing.functions.erased(calls.get(0)).resultType();
            for (int i = 0; i < Tuples.resultCount(model); i++)
                match(ops.tuples.resultAt(model, i), ops.tuples.resultAt(result, i), depth);
        }
    }
}
