package dev.tenon.typescript.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A class declaration or expression. */
public interface ClassLike extends Named, Generic {
    /** What the two forms of class share. */
    record Parts(
            List<Decorator> decorators,
            @Nullable Identifier name,
            List<TypeParameter> typeParameters,
            @Nullable HeritageType superclass,
            List<HeritageType> interfaces,
            List<Member> members) {
        void forEachChild(Consumer<Node> action) {
            Node.visit(decorators, action);
            Node.visit(name, action);
            Node.visit(typeParameters, action);
            Node.visit(superclass, action);
            Node.visit(interfaces, action);
            Node.visit(members, action);
        }
    }

    Parts parts();

    default List<Decorator> decorators() {
        return parts().decorators;
    }

    @Override
    default @Nullable Identifier name() {
        return parts().name;
    }

    @Override
    default List<TypeParameter> typeParameters() {
        return parts().typeParameters;
    }

    default @Nullable HeritageType superclass() {
        return parts().superclass;
    }

    default List<HeritageType> interfaces() {
        return parts().interfaces;
    }

    default List<Member> members() {
        return parts().members;
    }
}
