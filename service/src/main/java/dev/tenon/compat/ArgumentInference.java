package dev.tenon.compat;

import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the type arguments under which a generic signature reads most like one of the other version, by laying the two side by side. */
final class ArgumentInference {
    private static final int MOST_LEVELS = 6;
    private static final int MOST_STEPS = 500;

    private final Operators ops;
    private final Signature generic;
    private final Map<Type, Type> found = new HashMap<>();
    private int steps;

    ArgumentInference(Operators ops, Signature generic) {
        this.ops = ops;
        this.generic = generic;
    }

    /** @param meets whether an argument meets a constraint. One that does not gives way to the constraint. */
    Signature with(Signature model, BiPredicate<Type, Type> meets) {
        match(generic, model, 0);
        TypeParameter[] parameters = generic.typeParameters;
        Type[] arguments = new Type[parameters.length];
        Arrays.fill(arguments, ops.generics.top());
        for (int i = 0; i < parameters.length; i++) arguments[i] = found.getOrDefault(parameters[i], arguments[i]);
        for (int i = 0; i < parameters.length; i++) {
            Mapper soFar = Mapper.of(parameters, arguments.clone());
            Type fallback = parameters[i].defaultType();
            if (fallback != null && !found.containsKey(parameters[i])) arguments[i] = ops.instantiate(fallback, soFar);
            Type written = parameters[i].declaredConstraint();
            Type bound = written == null ? null : ops.instantiate(written, soFar);
            if (bound != null && !meets.test(arguments[i], bound)) arguments[i] = bound;
        }
        return ops.signatures.withArguments(generic, arguments);
    }

    private void match(Signature pattern, Signature model, int level) {
        for (int i = 0; i < pattern.fixedCount(); i++)
            match(pattern.parameters.get(i).type(), ops.signatures.findTypeAt(model, i), level);
        Type rest = pattern.restType();
        if (rest != null) match(rest, ops.signatures.restFrom(model, pattern.fixedCount(), false), level);
        match(pattern.resultType(), model.resultType(), level);
    }

    private void match(Type pattern, @Nullable Type model, int level) {
        if (model == null || !pattern.has(Traits.VARIABLE) || level > MOST_LEVELS || ++steps > MOST_STEPS) return;
        if (pattern instanceof TypeParameter) {
            found.putIfAbsent(pattern, model);
        } else if (pattern.alias != null
                && model.alias != null
                && pattern.alias.name().equals(model.alias.name())) {
            matchAll(pattern.alias.arguments(), model.alias.arguments(), level);
        } else if (pattern instanceof CompositeType composite) {
            Type others = ops.unions.filter(model, member -> !Unions.contains(pattern, member));
            for (Type member : composite.members) {
                if (member instanceof TypeParameter) continue;
                for (Type candidate : others.alternatives()) match(member, candidate, level + 1);
            }
            for (Type member : composite.members) if (member instanceof TypeParameter) match(member, others, level + 1);
        } else if (pattern instanceof ReferenceType own
                && model instanceof ReferenceType other
                && own.arguments().length == other.arguments().length) {
            matchAll(own.arguments(), other.arguments(), level);
        } else if (pattern.is(Kinds.OBJECT) && model.is(Kinds.OBJECT) && !ops.generics.isGenericMapped(pattern)) {
            for (Property property : ops.structure.properties(pattern))
                match(property.type(), ops.structure.propertyType(model, property.name), level + 1);
            for (IndexSignature index : ops.structure.indexes(pattern))
                match(index.value(), ops.structure.indexValue(model, index.key()), level + 1);
            Signature call = ops.structure.onlySignature(pattern, false);
            Signature other = ops.structure.onlySignature(model, false);
            if (call != null && other != null) match(call, other, level + 1);
        }
    }

    private void matchAll(Type[] patterns, Type[] models, int level) {
        for (int i = 0; i < Math.min(patterns.length, models.length); i++) match(patterns[i], models[i], level + 1);
    }
}
