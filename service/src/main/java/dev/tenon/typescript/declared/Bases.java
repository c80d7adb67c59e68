package dev.tenon.typescript.declared;

import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NullLiteral;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What classes and interfaces extend. */
public final class Bases {
    private final Declared declared;

    private final Operators ops;
    private final Types types;
    private final Table<Symbol, Type> constructors;
    private final Table<Symbol, List<Type>> written;
    private final Table<Symbol, Boolean> circular;

    Bases(Declared declared) {
        this.declared = declared;

        this.ops = declared.ops;
        this.types = declared.types;
        this.constructors = types.journal.table();
        this.written = types.journal.table();
        this.circular = types.journal.table();
    }

    private static @Nullable HeritageType superclassOf(Symbol symbol) {
        ClassLike declaration = symbol.declaration(ClassLike.class);
        return declaration == null ? null : declaration.superclass();
    }

    /** The type of the value that a class extends: null if it extends nothing, and the error type after a fault. */
    public @Nullable Type constructorType(Symbol symbol) {
        HeritageType superclass = superclassOf(symbol);
        if (superclass == null) return null;
        Type known = constructors.get(symbol);
        if (known != null) return known;
        Expression base = superclass.expression();
        boolean reentered = declared.cycles.isOpen(superclass);
        Type type = declared.cycles.guard(
                superclass,
                () -> {
                    Type found = declared.entities.ofExpression(base);
                    // Resolving its members now shows a cycle through the base's own base.
                    ops.structure.signatures(found, true);
                    return found;
                },
                types.error,
                () -> declared.error(
                        Nodes.nameOrSelf(superclass.parent()),
                        TypeError.CIRCULAR_BASE_EXPRESSION,
                        "'" + declared.siteOf(symbol).name + "' is needed by its own base class"));
        if (reentered) return type;
        if (!type.is(Kinds.ANY) && !(Nodes.skipParentheses(base) instanceof NullLiteral) && !isConstructor(type)) {
            type = declared.error(
                    base,
                    ClassError.BASE_NOT_CONSTRUCTOR,
                    declared.quoted(type) + " is no constructor, so a class cannot extend it");
        }
        return constructors.put(symbol, type);
    }

    private boolean isConstructor(Type type) {
        return !ops.structure.signatures(type, true).isEmpty();
    }

    /** The base's constructors that take the class's type arguments, with those applied. */
    public List<Signature> inheritedConstructors(Symbol symbol) {
        HeritageType superclass = superclassOf(symbol);
        Type base = constructorType(symbol);
        if (superclass == null || base == null) return List.of();
        Type[] arguments = declared.nodes.all(superclass.typeArguments());
        List<Signature> fitting = new ArrayList<>();
        for (Signature signature : ops.structure.signatures(base, true)) {
            boolean isLoose = superclass.tree().isJavaScript();
            if (!declared.signatures.takes(signature, arguments.length)
                    && !(isLoose && arguments.length <= signature.typeParameters.length)) continue;
            fitting.add(
                    signature.isGeneric()
                            ? ops.signatures.withArguments(
                                    signature, declared.references.filled(signature.typeParameters, arguments, isLoose))
                            : signature);
        }
        return fitting;
    }

    /** The bases that are valid and close no cycle. */
    List<Type> of(Symbol symbol) {
        List<Type> all = writtenBases(symbol);
        if (all.isEmpty() || !isCircular(symbol)) return all;
        for (Node node : symbol.declarations()) {
            if (node instanceof ClassLike || node instanceof InterfaceDeclaration) {
                declared.error(
                        Nodes.nameOrSelf(node),
                        TypeError.CIRCULAR_BASE,
                        "'" + declared.siteOf(symbol).name + "' extends itself");
            }
        }
        return List.of();
    }

    /** Searches the bases depth first, and settles every class or interface on the way. */
    private boolean isCircular(Symbol symbol) {
        Boolean known = circular.get(symbol);
        if (known != null) return known;
        Object key = declared.siteOf(symbol);
        boolean reentered = declared.cycles.isOpen(key);
        types.budget().enter();
        boolean found = declared.cycles.guard(
                key,
                () -> {
                    for (Type base : writtenBases(symbol)) {
                        for (Type part : base instanceof IntersectionType parts ? parts.members : new Type[] {base}) {
                            if (part instanceof ReferenceType reference
                                    && reference.blueprint.site.declaration instanceof Symbol next) isCircular(next);
                        }
                    }
                    return false;
                },
                true,
                () -> true);
        types.budget().leave();
        return reentered ? found : circular.put(symbol, found);
    }

    private List<Type> writtenBases(Symbol symbol) {
        List<Type> known = written.get(symbol);
        if (known != null) return known;
        List<Type> all = new ArrayList<>();
        HeritageType superclass = superclassOf(symbol);
        Type instance = superclass == null ? null : baseInstance(symbol, superclass);
        if (instance != null && instance != types.error) all.add(instance);
        for (Node node : symbol.declarations()) {
            if (!(node instanceof InterfaceDeclaration declaration)) continue;
            for (HeritageType supertype : declaration.supertypes()) {
                Type base = ops.structure.reduced(declared.type(supertype));
                if (base == types.error) continue;
                if (canBeExtended(base)) all.add(base);
                else
                    declared.error(
                            supertype,
                            ClassError.INTERFACE_BASE_NOT_OBJECT,
                            "an interface can extend only object types whose members are known, and "
                                    + declared.quoted(base) + " is none");
            }
        }
        return written.put(symbol, all);
    }

    private @Nullable Type baseInstance(Symbol symbol, HeritageType superclass) {
        Type constructor = ops.constraints.apparent(Objects.requireNonNull(constructorType(symbol)));
        if (!constructor.is(Kinds.OBJECT | Kinds.INTERSECTION | Kinds.ANY)) return null;
        Type base = constructor;
        if (constructor.has(Traits.CLASS_OBJECT)
                && constructor.site != null
                && constructor.site.declaration instanceof Symbol parent
                && declared.named.blueprint(parent).outerCount == 0) {
            base = declared.references.apply(superclass, parent, superclass.typeArguments());
        } else if (!constructor.is(Kinds.ANY)) {
            List<Signature> fitting = inheritedConstructors(symbol);
            if (fitting.isEmpty())
                return declared.error(
                        superclass.expression(),
                        TypeError.BASE_TYPE_ARGUMENT_COUNT,
                        "no constructor of the base class takes "
                                + superclass.typeArguments().size() + " type arguments");
            base = fitting.get(0).resultType();
        }
        Type reduced = ops.structure.reduced(base);
        if (canBeExtended(reduced)) return reduced;
        return declared.error(
                superclass.expression(),
                ClassError.BASE_MAKES_NO_OBJECT,
                "the base class makes " + declared.quoted(reduced) + ", which is no object type with known members");
    }

    /** Whether a type can follow {@code extends} or {@code implements}. */
    public boolean canBeExtended(Type type) {
        if (type.is(Kinds.TYPE_PARAMETER)) {
            Type constraint = ops.constraints.base(type);
            return constraint != null && canBeExtended(constraint);
        }
        if (type instanceof IntersectionType parts) return parts.allMembers(this::canBeExtended);
        return type.is(Kinds.OBJECT | Kinds.NON_PRIMITIVE | Kinds.ANY) && !ops.generics.isGenericMapped(type);
    }
}
