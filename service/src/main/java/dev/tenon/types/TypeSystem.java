package dev.tenon.types;

import dev.tenon.types.inference.Inference;
import dev.tenon.types.model.Dialect;
import dev.tenon.types.model.Library;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Rule;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Judge;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.relation.Relation;
import dev.tenon.types.relation.SignatureInstantiator;
import dev.tenon.types.relation.Strength;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The engine of one worker, for one set of rules. It ties together the parts that need each other. */
public final class TypeSystem {
    public final Types types;
    public final Operators ops;
    public final Relation relation;
    public final Inference inference;

    /** @param cacheEntries the most results that the relation cache may hold */
    public TypeSystem(Dialect dialect, Set<Rule> rules, Library library, int cacheEntries) {
        Wiring wiring = new Wiring();
        this.types = new Types(dialect, rules);
        this.ops = new Operators(types, library, wiring);
        this.relation = new Relation(ops, wiring, cacheEntries);
        this.inference = new Inference(ops, relation);
    }

    private final class Wiring implements Judge, SignatureInstantiator {
        @Override
        public boolean isAssignable(Type source, Type target) {
            return relation.isAssignable(source, target);
        }

        @Override
        public boolean isSubtype(Type source, Type target) {
            return relation.isSubtype(source, target);
        }

        @Override
        public boolean isStrictSubtype(Type source, Type target) {
            return relation.holds(source, target, Strength.STRICT_SUBTYPE);
        }

        @Override
        public boolean isIdentical(Type a, Type b) {
            return relation.isIdentical(a, b);
        }

        @Override
        public Mapper inferMatch(TypeParameter[] inferred, @Nullable Type check, Type bound, @Nullable Mapper outer) {
            return inference.match(inferred, check, bound, outer);
        }

        @Override
        public Signature fit(Signature generic, Signature model, BiPredicate<Type, Type> fits) {
            return inference.fit(generic, model, null, fits);
        }
    }
}
