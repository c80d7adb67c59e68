package dev.tenon.typescript.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class declaration or expression. */
public interface ClassLike extends Named, Generic {
    List<Decorator> decorators();

    @Override
    @Nullable
    Identifier name();

    @Nullable
    HeritageType superclass();

    List<HeritageType> interfaces();

    List<Member> members();
}
