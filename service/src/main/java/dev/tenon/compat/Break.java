package dev.tenon.compat;

import dev.tenon.compat.proof.Move;
import dev.tenon.compat.proof.Way;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a use of an old type fails with the new one: a path of steps that ends in a fault. */
sealed interface Break {
    /** @param path the piece that it adds to the member path */
    record Step(
            Move move,
            String path,
            @Nullable Place oldPlace,
            @Nullable Place newPlace,
            Break cause,
            @Nullable Pair pair)
            implements Break {
        Step(Move move, String path, @Nullable Place oldPlace, @Nullable Place newPlace, Break cause) {
            this(move, path, oldPlace, newPlace, cause, null);
        }

        Way way() {
            return move.way();
        }

        @Override
        public Step of(@Nullable Pair other) {
            return new Step(move, path, oldPlace, newPlace, cause, other);
        }
    }

    /** @param detail a Type, a Signature, a Property or a word, for the faults that name one */
    record End(
            Fault fault,
            Use use,
            Type old,
            Type now,
            @Nullable Object detail,
            @Nullable Pair pair) implements Break {
        End(Fault fault, Use use, Type old, Type now, @Nullable Object detail) {
            this(fault, use, old, now, detail, null);
        }

        @Override
        public End of(@Nullable Pair other) {
            return new End(fault, use, old, now, detail, other);
        }
    }

    /** The types that this is a break of, and which may have others. Null inside one rule's own steps. */
    @Nullable
    Pair pair();

    Break of(@Nullable Pair pair);

    default End end() {
        Break next = this;
        while (next instanceof Step step) next = step.cause();
        return (End) next;
    }

    default List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        for (Break next = this; next instanceof Step step; next = step.cause()) steps.add(step);
        return steps;
    }

    static Break of(Fault fault, Use use, Type old, Type now) {
        return new End(fault, use, old, now, null);
    }

    static @Nullable Break through(Move move, String path, @Nullable Break cause) {
        return cause == null ? null : new Step(move, path, null, null, cause);
    }
}
