package dev.tenon.types.relation;

import static dev.tenon.types.model.Kinds.ABSTRACT;
import static dev.tenon.types.model.Kinds.NON_PRIMITIVE;
import static dev.tenon.types.model.Kinds.STRUCTURED;

import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether one type fits another, and on a second walk says why not. */
public final class Relation {
    public final RelationCache cache;
    public final Variances variances;
    public final Discriminants discriminants;

    final Operators ops;
    final SimpleRules simple;
    final Normalizer normalizer;
    final UnionIndex unionIndex;
    final KnownProperties known;
    final CompositeRules composites;
    final StructuralRules structural;
    final AbstractSourceRules abstractSources;
    final AbstractTargetRules abstractTargets;
    final PropertyRules properties;
    final TupleRules tuples;
    final IndexRules indexes;
    final SignatureRules signatures;
    final IdentityRules identity;

    public Relation(Operators ops, SignatureInstantiator instantiator, int cacheEntries) {
        this.ops = ops;
        this.cache = new RelationCache(ops.types.journal, cacheEntries);
        this.variances = new Variances(this, ops);
        this.discriminants = new Discriminants(ops);
        this.unionIndex = new UnionIndex(ops, discriminants);
        this.simple = new SimpleRules(ops);
        this.normalizer = new Normalizer(ops);
        this.known = new KnownProperties(ops, discriminants);
        this.composites = new CompositeRules(this, ops);
        this.structural = new StructuralRules(this, ops);
        this.abstractSources = new AbstractSourceRules(this, ops);
        this.abstractTargets = new AbstractTargetRules(this, ops);
        this.properties = new PropertyRules(this, ops);
        this.tuples = new TupleRules(ops);
        this.indexes = new IndexRules(ops);
        this.signatures = new SignatureRules(ops, variances, instantiator);
        this.identity = new IdentityRules(this, ops);
    }

    public boolean isAssignable(Type source, Type target) {
        return holds(source, target, Strength.ASSIGNABLE);
    }

    public boolean isSubtype(Type source, Type target) {
        return holds(source, target, Strength.SUBTYPE);
    }

    public boolean isComparable(Type source, Type target) {
        return holds(source, target, Strength.COMPARABLE);
    }

    /** Whether either is comparable to the other. */
    public boolean overlap(Type a, Type b) {
        return isComparable(a, b) || isComparable(b, a);
    }

    public boolean isIdentical(Type a, Type b) {
        return holds(a, b, Strength.IDENTICAL);
    }

    public boolean holds(Type source, Type target, Strength strength) {
        if (source == target) return true;
        if (strength != Strength.IDENTICAL) {
            if (simple.holdsEitherWay(source.regular(), target.regular(), strength)) return true;
            if (!source.is(STRUCTURED | ABSTRACT | NON_PRIMITIVE) && !target.is(STRUCTURED | ABSTRACT)) return false;
        }
        return new Walk(this, strength, false).relate(source, target).holds();
    }

    /** Why the source is not assignable to the target, or null if it is. */
    public @Nullable Mismatch explain(Type source, Type target) {
        return explain(source, target, Strength.ASSIGNABLE);
    }

    public @Nullable Mismatch explain(Type source, Type target, Strength strength) {
        return new Walk(this, strength, true).explain(source, target);
    }

    /** Whether an implementation can serve one of its overloads' parameters, with generics erased. */
    public boolean acceptsParametersOf(Signature implementation, Signature overload) {
        Walk walk = new Walk(this, Strength.ASSIGNABLE, false);
        return signatures
                .relateParameters(walk, ops.signatures.erased(implementation), ops.signatures.erased(overload))
                .holds();
    }

    /** The required properties of the target that the source lacks. */
    public List<Property> missingProperties(Type source, Type target) {
        return ops.structure.properties(target).stream()
                .filter(wanted -> properties.isMissing(source, wanted, false))
                .toList();
    }

    /** Whether an object literal may have this property when it is given for the target. */
    public boolean isKnownProperty(Type target, String name) {
        return known.isKnown(target, name);
    }

    /** Whether all the properties of the type are taken to be known, so that it can fit an index signature. */
    public boolean isClosed(Type type) {
        return indexes.isClosed(type);
    }
}
