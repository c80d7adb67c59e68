package dev.tenon.typescript.check;

import dev.tenon.types.model.Property;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.JsxOptions;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the namespace {@code JSX} that gives an element its types, and the factories that JSX stands for. */
public final class JsxNamespaces {
    private final Program program;
    private final Declared declared;
    private final JsxOptions options;

    JsxNamespaces(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.options = program.options().jsx();
    }

    /** The module that a file imports for its JSX, or null where a factory in scope is called. */
    public @Nullable String runtime(Node place) {
        return options.runtimeFor(place.tree().pragmas());
    }

    /** The function that makes an element, as names joined by dots. */
    public String factory(Node place) {
        String named = place.tree().pragmas().getOrDefault("jsx", options.factory());
        return named != null ? named : Objects.requireNonNullElse(options.namespace(), "React") + ".createElement";
    }

    /** The component of a fragment, or null where it is the {@code Fragment} beside the factory. */
    public @Nullable String fragmentFactory(Node place) {
        return place.tree().pragmas().getOrDefault("jsxfrag", options.fragmentFactory());
    }

    public static String firstName(String dotted) {
        return dotted.split("\\.", 2)[0];
    }

    /** That of the runtime, or else that beside the factory, or else the global one. */
    @Nullable
    Symbol at(Node place) {
        String runtime = runtime(place);
        Symbol holder = runtime == null ? null : program.modules.implied(place, runtime);
        if (holder == null) holder = program.names.find(place, firstName(factory(place)), Meaning.NAMESPACE);
        else holder = program.modules.valueOf(holder);
        Symbol container = holder == null ? null : program.aliases.resolve(holder, Meaning.NAMESPACE);
        Symbol own = container == null ? null : program.names.findMember(container, "JSX", Meaning.NAMESPACE);
        if (own != null && !own.equals(program.unknown)) return own;
        Symbol global = program.global("JSX", place);
        return global == null ? null : program.aliases.resolve(global, Meaning.NAMESPACE);
    }

    private @Nullable Symbol member(@Nullable Symbol namespace, String name) {
        Symbol found = namespace == null ? null : program.names.findMember(namespace, name, Meaning.TYPE);
        return program.unknown.equals(found) ? null : found;
    }

    /** One of the namespace's types, with as many of these arguments as it takes. Null if it is missing, or needs more. */
    @Nullable
    Type type(@Nullable Symbol namespace, String name, Type... arguments) {
        Symbol symbol = member(namespace, name);
        if (symbol == null) return null;
        TypeParameter[] parameters = declared.parameters.ownedBy(symbol);
        if (parameters.length == 0) return arguments.length > 1 ? null : declared.declaredType(symbol);
        Type[] all = declared.ops.instantiator.withDefaults(
                parameters, Arrays.copyOf(arguments, Math.min(arguments.length, parameters.length)));
        return symbol.has(Meaning.TYPE_ALIAS)
                ? declared.ops.instantiator.applyAlias(declared.named.alias(symbol), all, null)
                : declared.types.reference(declared.named.blueprint(symbol), all);
    }

    /** The name of the one property of a marker interface: empty if it has none, and null if it is missing or has several. */
    @Nullable
    String markedName(@Nullable Symbol namespace, String marker) {
        Symbol symbol = member(namespace, marker);
        List<Property> properties =
                symbol == null ? null : declared.ops.structure.properties(declared.declaredType(symbol));
        if (symbol == null || properties == null) return null;
        if (properties.size() < 2) return properties.isEmpty() ? "" : properties.get(0).name;
        program.error(
                Nodes.nameOrSelf(symbol.declarations().get(0)),
                ExpressionError.MARKER_WITH_SEVERAL_PROPERTIES,
                "'JSX." + marker + "' may have only one property");
        return null;
    }

    /** The prop that takes an element's children, or null if they are not passed as one. */
    @Nullable
    String childrenName(Node place) {
        String name = options.mode().isAutomatic() ? "children" : markedName(at(place), "ElementChildrenAttribute");
        return name == null || name.isEmpty() ? null : name;
    }
}
