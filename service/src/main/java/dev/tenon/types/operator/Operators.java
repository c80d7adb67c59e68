package dev.tenon.types.operator;

import dev.tenon.types.model.Library;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The operators of one worker. They are mutually recursive, and reach each other through this. */
public final class Operators {
    public final Types types;
    public final Judge judge;
    public final Globals globals;
    public final Unions unions;
    public final Intersections intersections;
    public final Tuples tuples;
    public final Instantiator instantiator;
    public final Signatures signatures;
    public final Structure structure;
    public final Generics generics;
    public final Constraints constraints;
    public final Keys keys;
    public final IndexedAccess indexed;
    public final Simplifier simplifier;
    public final MappedTypes mapped;
    public final Conditionals conditionals;
    public final Templates templates;
    public final TemplateMatcher matcher;
    public final Widening widening;
    public final Spreads spreads;

    public Operators(Types types, Library library, Judge judge) {
        this.types = types;
        this.judge = judge;
        this.globals = new Globals(types, library);
        this.unions = new Unions(this, types);
        this.intersections = new Intersections(this, types);
        this.tuples = new Tuples(this, types);
        this.instantiator = new Instantiator(this, types);
        this.signatures = new Signatures(this, types);
        this.structure = new Structure(this, types);
        this.generics = new Generics(this, types);
        this.constraints = new Constraints(this, types);
        this.keys = new Keys(this, types);
        this.indexed = new IndexedAccess(this, types);
        this.simplifier = new Simplifier(this, types);
        this.mapped = new MappedTypes(this, types);
        this.conditionals = new Conditionals(this, types);
        this.templates = new Templates(this, types);
        this.matcher = new TemplateMatcher(this, types);
        this.widening = new Widening(this, types);
        this.spreads = new Spreads(this, types);
    }

    public Type union(Type... members) {
        return unions.of(Arrays.asList(members));
    }

    public Type intersection(Type... members) {
        return intersections.of(Arrays.asList(members));
    }

    public Type instantiate(Type type, @Nullable Mapper mapper) {
        return mapper == null || !type.has(Traits.VARIABLE) ? type : instantiator.instantiate(type, mapper, null);
    }
}
