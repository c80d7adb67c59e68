package dev.tenon.types.inference;

import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has been found for one type variable. */
final class Candidates {
    final Type variable;
    final List<Type> covariant = new ArrayList<>(2);
    final List<Type> contravariant = new ArrayList<>(0);
    int priority = Priority.NONE;
    /** Whether it was only ever matched as a whole parameter, where a literal argument may widen. */
    boolean topLevel = true;
    /** Once something relied on the choice, later candidates are ignored. */
    boolean fixed;
    /** How many arguments a rest parameter of this type took, or -1. */
    int arity = -1;

    @Nullable
    Type choice;

    Candidates(Type variable) {
        this.variable = variable;
    }

    boolean isEmpty() {
        return covariant.isEmpty() && contravariant.isEmpty();
    }

    /** Whether that changed anything. */
    boolean add(Type candidate, int candidateRank, boolean flipped) {
        if (candidateRank < priority) {
            covariant.clear();
            contravariant.clear();
            topLevel = true;
            priority = candidateRank;
        }
        List<Type> list = flipped ? contravariant : covariant;
        return candidateRank == priority && !list.contains(candidate) && list.add(candidate);
    }

    Candidates copy() {
        Candidates copy = new Candidates(variable);
        copy.covariant.addAll(covariant);
        copy.contravariant.addAll(contravariant);
        copy.priority = priority;
        copy.topLevel = topLevel;
        copy.fixed = fixed;
        copy.arity = arity;
        copy.choice = choice;
        return copy;
    }
}
