package dev.tenon.rask.infer;

import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where {@code return}, {@code try} and {@code break} lead inside one function or closure. */
final class Frame {
    /** A loop, with the values that leave it. */
    record Loop(@Nullable String label, @Nullable Join breaks) {}

    /** What a returned value must fit; null while the result is inferred. */
    final @Nullable Want result;

    final Deque<Loop> loops = new ArrayDeque<>(0);

    /** The values of the {@code return}s, while the result is inferred. */
    final List<Typed> returned = new ArrayList<>(0);

    /** Gathers what {@code try} passes on, while the result is inferred. */
    final TypeVar errors = TypeVar.gathering();

    /** Whether {@code try} passes on an absence, which makes an inferred result an optional. */
    boolean triesOptional;

    /** Whether it is a test, where {@code try} may pass on anything. */
    boolean test;

    /** Gathers the errors of the innermost {@code try} block. */
    @Nullable
    TypeVar catcher;

    private Frame(@Nullable Want result) {
        this.result = result;
    }

    static Frame returning(Type result, @Nullable Span declared) {
        return new Frame(new Want(result, Want.Use.RETURN, declared));
    }

    static Frame inferring() {
        return new Frame(null);
    }
}
