package dev.tenon.types.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The name under which a type was written, with its type arguments. */
public record Alias(Declared declared, Type[] arguments) {
    /** A type alias's declaration. Make one for each. */
    public static final class Declared {
        public final Site site;
        public final TypeParameter[] parameters;
        /** The right-hand side. */
        public final Supplier<Type> body;

        public Declared(Site site, TypeParameter[] parameters, Supplier<Type> body) {
            this.site = site;
            this.parameters = parameters;
            this.body = body;
        }

        /** The alias to put on the right-hand side. */
        public Alias ofBody() {
            return new Alias(this, Type.copyOf(parameters));
        }
    }

    public String name() {
        return declared.site.name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Alias alias && declared == alias.declared && Key.areSame(arguments, alias.arguments);
    }

    @Override
    public int hashCode() {
        return Key.mix(declared.site.hashCode(), arguments);
    }
}
