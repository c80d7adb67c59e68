package dev.tenon.typescript.config;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How JSX is translated, which decides where its types come from.
 *
 * @param namespace the value of {@code reactNamespace}
 */
public record JsxOptions(
        Mode mode,
        @Nullable String factory,
        @Nullable String fragmentFactory,
        @Nullable String importSource,
        @Nullable String namespace) {
    /** The values of {@code jsx}. Without one, JSX is an error. */
    public enum Mode {
        NONE,
        PRESERVE,
        REACT,
        REACT_NATIVE,
        REACT_JSX,
        REACT_JSXDEV;

        /** Whether each file imports a runtime by itself. */
        public boolean isAutomatic() {
            return this == REACT_JSX || this == REACT_JSXDEV;
        }
    }

    JsxOptions withMode(Mode other) {
        return new JsxOptions(other, factory, fragmentFactory, importSource, namespace);
    }

    /** The module that a file with these pragmas imports for its JSX, or null if it calls a factory that is in scope. */
    public @Nullable String runtimeFor(Map<String, String> pragmas) {
        String runtime = pragmas.get("jsxruntime");
        String source = pragmas.getOrDefault("jsximportsource", importSource);
        if ("classic".equals(runtime) || !(mode.isAutomatic() || source != null || "automatic".equals(runtime)))
            return null;
        return Objects.requireNonNullElse(source, "react")
                + (mode == Mode.REACT_JSXDEV ? "/jsx-dev-runtime" : "/jsx-runtime");
    }
}
