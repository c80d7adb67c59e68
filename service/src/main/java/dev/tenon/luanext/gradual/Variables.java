package dev.tenon.luanext.gradual;

import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.outline.Definition;
import dev.tenon.luanext.outline.Place;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Pattern;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.Reference;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types of locals: as they are declared, and at the point where they, or paths from them, are read. */
public final class Variables extends Part {
    Variables(Typing typing) {
        super(typing);
    }

    Type read(LuaFile file, Expr.Name name) {
        Symbol symbol = file.bound.symbol(name);
        if (symbol == null) return narrowed(file, name, typing.places.global(name.text()));
        if (symbol.nameNode() == name) return orAny(initialType(file, symbol));
        if (!symbol.isAssigned())
            return failedWithError(file, symbol, name) ? any : narrowed(file, name, orAny(initialType(file, symbol)));
        Type declared = annotatedType(file, symbol);
        boolean isShared =
                symbol.isAssignedElsewhere() || (file.bound.readsUpvalue(name) && isAssignedLater(file, symbol, name));
        if (declared == null && isShared) return any;
        Type type = new Flow(
                        typing,
                        file,
                        Objects.requireNonNull(Reference.of(name, file.bound)),
                        declared == null ? any : declared)
                .at(name);
        return isShared && type.is(LuaTypes.NIL) ? any : type;
    }

    private static boolean isAssignedLater(LuaFile file, Symbol symbol, Expr.Name read) {
        List<Definition> all =
                Objects.requireNonNull(file.outline.placeOf(symbol)).definitions();
        return all.get(all.size() - 1).site().end() > read.start();
    }

    /** Whether this is a later result of a {@code pcall} whose first is known to be false, so that it holds the error. */
    private boolean failedWithError(LuaFile file, Symbol symbol, Expr.Name read) {
        if (!(symbol.site() instanceof Stmt.Variables site)
                || site.values().size() != 1
                || !(site.values().get(0) instanceof Expr.Call call)
                || !(References.calls(call, "pcall") || References.calls(call, "xpcall"))) return false;
        Expr.Name first = ((Pattern.Bind) site.bindings().get(0).target()).name();
        return first != symbol.nameNode()
                && new Flow(typing, file, Objects.requireNonNull(Reference.of(first, file.bound)), types.booleanType)
                                .at(read)
                        == types.falseType;
    }

    /** Whether the tests on the way have found a local to be nil or false, whatever its type. */
    public boolean isKnownFalsy(LuaFile file, Expr.Name name) {
        Symbol symbol = file.bound.symbol(name);
        if (symbol == null || symbol.isAssigned() || !file.bound.shortcuts().mayNarrow(name.text())) return false;
        return Flow.ofPresence(typing, file, Objects.requireNonNull(Reference.of(name, file.bound)))
                        .at(name)
                == nil;
    }

    /** The type of a variable or a path once the tests, assignments and casts on the way are applied. */
    Type narrowed(LuaFile file, Expr path, Type declared) {
        boolean mayChange = declared.is(Kinds.UNION)
                || (declared.is(Kinds.ANY) && path instanceof Expr.Name)
                || !file.bound.casts().isEmpty();
        Expr.Name root = mayChange ? References.root(path) : null;
        if (root == null || !file.bound.shortcuts().mayNarrow(root.text())) return declared;
        return new Flow(typing, file, Objects.requireNonNull(Reference.of(path, file.bound)), declared).at(root);
    }

    /** The type that its annotation holds a local to, or null. */
    public @Nullable Type annotatedType(LuaFile file, Symbol symbol) {
        if (symbol.kind() == Symbol.Kind.PARAMETER || symbol.kind() == Symbol.Kind.SELF) {
            Type type = initialType(file, symbol);
            return type.is(Kinds.ANY) ? null : type;
        }
        return annotatedDefinition(file, symbol) == null ? null : initialType(file, symbol);
    }

    /** That of its declaration, or of the assignment that makes it a class's table. */
    private @Nullable Definition annotatedDefinition(LuaFile file, Symbol symbol) {
        List<Definition> all =
                Objects.requireNonNull(file.outline.placeOf(symbol)).definitions();
        if (all.get(0).isAnnotated()) return all.get(0);
        return all.size() > 1
                        && all.get(1).declaration() != null
                        && all.get(0).values().isEmpty()
                ? all.get(1)
                : null;
    }

    /** The type of a local at its declaration. One that starts as nil with no annotation has no value yet, which is {@code never}. */
    public Type initialType(LuaFile file, Symbol symbol) {
        Lazy<Type> known = file.variables.get(symbol.index());
        if (known == null) known = file.variables.put(symbol.index(), typing.lazy(() -> resolve(file, symbol)));
        return known.get();
    }

    private Type resolve(LuaFile file, Symbol symbol) {
        if (symbol.kind() == Symbol.Kind.PARAMETER)
            return typing.functions.parameterType(file, (Expr.Function) symbol.site(), symbol.name());
        if (symbol.site() instanceof Symbol.Receiver receiver)
            return typing.functions.parameterType(file, ((Stmt.Function) receiver.container()).function(), "self");
        Place place = Objects.requireNonNull(file.outline.placeOf(symbol));
        Definition annotated = annotatedDefinition(file, symbol);
        if (annotated != null)
            return typing.places.withFields(Objects.requireNonNull(typing.places.annotatedType(annotated)), place);
        Type value = typing.places.valueOf(place.definitions().get(0));
        return value.is(LuaTypes.NIL)
                ? (symbol.isAssigned() ? types.never : typing.places.withFields(types.never, place))
                : held(file, symbol, value);
    }

    /** The type of a local that is given a value. A flag may be set later in ways that are not followed. */
    Type held(LuaFile file, Symbol symbol, Type value) {
        boolean widens =
                value.is(Kinds.BOOLEAN_LITERAL) || (symbol.isAssigned() && value.includes(Kinds.NUMBER_LITERAL));
        return typing.places.withFields(widens ? ops.widening.literals(value) : value, file.outline.placeOf(symbol));
    }
}
