package dev.tenon.rask.relation;

import dev.tenon.budget.Budget;
import dev.tenon.rask.model.Extensions;
import dev.tenon.rask.model.Library;

/** The relations between types in one edition. The two editions of a program share its unifier and its methods. */
public final class Rules {
    public final Library library;
    public final Extensions extensions;
    public final Unifier unifier;
    public final Budget budget;

    /** Whether the edition is 2026-02. */
    public final boolean older;

    public final Methods methods;
    public final Traits traits;
    public final Derivation derivation;
    public final Coercions coercions;

    public Rules(Library library, Extensions extensions, Unifier unifier, Budget budget, boolean older) {
        this.library = library;
        this.extensions = extensions;
        this.unifier = unifier;
        this.budget = budget;
        this.older = older;
        this.methods = new Methods(this);
        this.traits = new Traits(this);
        this.derivation = new Derivation(this);
        this.coercions = new Coercions(this);
    }
}
