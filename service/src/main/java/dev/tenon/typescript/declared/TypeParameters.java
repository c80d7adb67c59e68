package dev.tenon.typescript.declared;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.ConditionalTypeNode;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Generic;
import dev.tenon.typescript.syntax.InferTypeNode;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Kind;
import dev.tenon.typescript.syntax.MappedTypeNode;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.ParenthesizedTypeNode;
import dev.tenon.typescript.syntax.TemplateTypeNode;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Type parameters, with their constraints and defaults. */
public final class TypeParameters {
    private final Declared declared;
    private final Program program;
    private final Operators ops;
    private final Types types;
    private final Table<Symbol, TypeParameter> bySymbol;
    private final Table<Symbol, TypeParameter[]> byOwner;
    private final Table<Symbol, Map<String, List<Node>>> sharedByName;

    TypeParameters(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.ops = declared.ops;
        this.types = declared.types;
        this.bySymbol = types.journal.table();
        this.byOwner = types.journal.table();
        this.sharedByName = types.journal.table();
    }

    /** The declarations of a merged interface share their type parameters by name. */
    public TypeParameter of(Symbol symbol) {
        TypeParameter known = bySymbol.get(symbol);
        if (known != null) return known;
        List<Node> declarations = declarationsOf(symbol);
        Symbol first = program.symbolOf(declarations.get(0));
        return bySymbol.put(symbol, first.equals(symbol) ? create(symbol, declarations) : of(first));
    }

    /** Those of a function, signature or one declaration of a type. */
    public TypeParameter[] of(Generic declaration) {
        if (declaration.typeParameters().isEmpty()) return types.noParameters;
        Set<TypeParameter> all = new LinkedHashSet<>();
        addAll(declaration, all);
        return all.toArray(types.noParameters);
    }

    /** Those of a class, interface or alias, without those of the declarations around it. */
    public TypeParameter[] ownedBy(Symbol owner) {
        return byOwner.computeIfAbsent(owner, key -> {
            Set<TypeParameter> all = new LinkedHashSet<>();
            for (Node node : owner.declarations()) {
                if (node instanceof Generic generic
                        && (!(node instanceof FunctionLike) || owner.has(Meaning.CONSTRUCTOR_FUNCTION)))
                    addAll(generic, all);
            }
            return all.toArray(types.noParameters);
        });
    }

    private void addAll(Generic declaration, Set<TypeParameter> all) {
        for (Node node : declaration.typeParameters()) all.add(of(program.symbolOf(node)));
    }

    /** How many type arguments must be written. It resolves no default, as one may mention its own declaration. */
    public int requiredCount(TypeParameter[] parameters) {
        int count = parameters.length;
        while (count > 0
                && parameters[count - 1].declaredAt().declaration instanceof Symbol symbol
                && written(declarationsOf(symbol), false) != null) count--;
        return count;
    }

    private List<Node> declarationsOf(Symbol symbol) {
        List<Node> own = symbol.declarations();
        Node holder = own.get(0).kind() == Kind.TYPE_PARAMETER ? own.get(0).parent() : null;
        List<Node> holders = holder instanceof InterfaceDeclaration || holder instanceof ClassDeclaration
                ? program.symbolOf(holder).declarations()
                : List.of();
        if (holders.size() < 2) return own;
        return sharedByName
                .computeIfAbsent(program.symbolOf(Objects.requireNonNull(holder)), TypeParameters::byName)
                .getOrDefault(symbol.name(), own);
    }

    private static Map<String, List<Node>> byName(Symbol owner) {
        Map<String, List<Node>> all = new HashMap<>();
        for (Node node : owner.declarations()) {
            if (!(node instanceof Generic generic) || node instanceof FunctionLike) continue;
            for (var parameter : generic.typeParameters())
                all.computeIfAbsent(parameter.name().text(), name -> new ArrayList<>())
                        .add(parameter);
        }
        return all;
    }

    private TypeParameter create(Symbol symbol, List<Node> declarations) {
        int modifiers = 0;
        for (Node node : declarations) {
            modifiers |= (node.has(Modifiers.CONST) ? TypeParameter.CONST : 0)
                    | (node.has(Modifiers.IN) ? TypeParameter.IN : 0)
                    | (node.has(Modifiers.OUT) ? TypeParameter.OUT : 0);
        }
        TypeNode constraint = written(declarations, true);
        TypeNode fallback = written(declarations, false);
        Supplier<Optional<Type>> bound = null;
        if (constraint != null) bound = () -> Optional.of(constraint(constraint));
        else if (declarations.get(0).parent() instanceof InferTypeNode) bound = () -> impliedConstraint(symbol);
        if (constraint == null && bound != null) modifiers |= TypeParameter.IMPLIED_CONSTRAINT;
        return types.typeParameter(
                declared.siteOf(symbol),
                modifiers,
                bound,
                fallback == null ? null : () -> Optional.of(declared.type(fallback)));
    }

    private static @Nullable TypeNode written(List<Node> declarations, boolean constraint) {
        for (Node node : declarations) {
            TypeNode found = node instanceof dev.tenon.typescript.syntax.TypeParameter parameter
                    ? (constraint ? parameter.constraint() : parameter.defaultType())
                    : null;
            if (found != null) return found;
        }
        return null;
    }

    private Type constraint(TypeNode node) {
        Type type = declared.type(node);
        if (!type.is(Kinds.ANY) || type == types.error) return type;
        return node.parent().parent() instanceof MappedTypeNode ? ops.keys.anyKey() : types.unknown;
    }

    /** What the places of an {@code infer T} demand of it. */
    private Optional<Type> impliedConstraint(Symbol symbol) {
        List<Type> demands = new ArrayList<>();
        for (Node declaration : symbol.declarations()) {
            Node place = declaration.parent();
            while (place.parent() instanceof ParenthesizedTypeNode) place = place.parent();
            Type demand = demandOn(place, place.parent());
            if (demand != null && demand != of(symbol)) demands.add(demand);
        }
        return demands.isEmpty() ? Optional.empty() : Optional.of(ops.intersections.of(demands));
    }

    private @Nullable Type demandOn(Node place, Node holder) {
        if (holder instanceof TypeReferenceNode reference)
            return demandAsArgument(reference, reference.typeArguments().indexOf(place));
        if (holder.has(Modifiers.REST)) return ops.tuples.array(types.unknown);
        if (holder instanceof TemplateTypeNode) return types.string;
        if (holder.kind() == Kind.TYPE_PARAMETER && holder.parent() instanceof MappedTypeNode) return ops.keys.anyKey();
        if (holder instanceof MappedTypeNode pattern
                && place.equals(pattern.type())
                && holder.parent() instanceof ConditionalTypeNode choice
                && choice.checkType() instanceof MappedTypeNode checked
                && checked.type() != null) {
            TypeParameter key = of(program.symbolOf(checked.parameter()));
            return ops.instantiate(
                    declared.type(checked.type()),
                    Mapper.with(key, Objects.requireNonNullElse(key.declaredConstraint(), ops.keys.anyKey()), null));
        }
        return null;
    }

    private @Nullable Type demandAsArgument(TypeReferenceNode reference, int position) {
        Symbol generic = declared.references.symbolOf(reference);
        TypeParameter[] parameters = generic == null ? types.noParameters : ownedBy(generic);
        Type constraint = position < parameters.length ? ops.constraints.of(parameters[position]) : null;
        if (constraint == null) return null;
        List<TypeNode> written = reference.typeArguments();
        return ops.instantiate(constraint, parameter -> {
            int at = Arrays.asList(parameters).indexOf(parameter);
            if (at < 0) return parameter;
            return at < written.size()
                    ? declared.type(written.get(at))
                    : ops.instantiator.withDefaults(parameters, declared.nodes.all(written))[at];
        });
    }
}
