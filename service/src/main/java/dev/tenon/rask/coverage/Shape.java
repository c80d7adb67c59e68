package dev.tenon.rask.coverage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern, reduced to what matters for coverage. */
public sealed interface Shape {
    /** The shapes that have no parts. */
    enum Leaf implements Shape {
        /** A wildcard or a binding. */
        ANYTHING,
        /** Some of the endless values of a number, character or string, which never add up to all. */
        SOME_VALUES
    }

    /** One constructor of the subject's type, numbered as in {@link Constructors}. With no parts, any payload. */
    record Case(int index, List<Shape> parts) implements Shape {
        public static Case of(int index, Shape part) {
            return new Case(index, List.of(part));
        }
    }

    record Choice(List<Shape> choices) implements Shape {}

    /** A pattern whose subject's type is not known yet. */
    final class Later implements Shape {
        private @Nullable Shape shape;

        public boolean isSet() {
            return shape != null;
        }

        public void set(Shape known) {
            shape = known;
        }

        public Shape get() {
            return shape == null ? Leaf.ANYTHING : shape;
        }
    }
}
