package dev.tenon.typescript.declared;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.ConditionalTypeNode;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportTypeNode;
import dev.tenon.typescript.syntax.IndexedAccessTypeNode;
import dev.tenon.typescript.syntax.IntersectionTypeNode;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ParenthesizedTypeNode;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeOperatorNode;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import dev.tenon.typescript.syntax.UnionTypeNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The types that names stand for, with their type arguments. */
public final class TypeReferences {
    private final Declared declared;
    private final Program program;
    private final Operators ops;
    private final Types types;

    TypeReferences(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.ops = declared.ops;
        this.types = declared.types;
    }

    Type of(TypeNode node, Node name, List<TypeNode> arguments) {
        Type inDoc = node.has(Modifiers.DOC) && node instanceof TypeReferenceNode
                ? declared.docReferences.of(name, arguments)
                : null;
        return inDoc != null ? inDoc : apply(node, program.names.entity(name, Meaning.TYPE), arguments);
    }

    /** What a type reference, an entry of a heritage clause or an import type names, in silence; or null. */
    public @Nullable Symbol symbolOf(TypeNode node) {
        if (node instanceof TypeReferenceNode reference)
            return program.names.findEntity(reference.name(), Meaning.TYPE);
        if (node instanceof HeritageType heritage) return program.names.findEntity(heritage.expression(), Meaning.TYPE);
        return node instanceof ImportTypeNode imported && !imported.isTypeOf() ? importedSymbol(imported) : null;
    }

    Type imported(ImportTypeNode node) {
        if (node.isTypeOf()) {
            Symbol module = program.modules.resolve(node.module());
            if (module == null) return types.error;
            Type whole = declared.commonJs.ofModule(module);
            Type named = node.qualifier() == null ? whole : declared.entities.inside(whole, node.qualifier());
            return declared.entities.instantiate(named, node.typeArguments(), node);
        }
        Type ofValue = node.has(Modifiers.DOC) ? importedValue(node) : null;
        if (ofValue != null) return ofValue;
        Symbol symbol = importedSymbol(node);
        if (symbol.has(Meaning.TYPE)) return apply(node, symbol, node.typeArguments());
        return declared.error(
                node,
                NameError.MODULE_AS_TYPE,
                "the module '" + node.module().value()
                        + "' is no type; write 'typeof' before it, or name one of its types");
    }

    /** In a doc comment, an export that is only a value stands for its type. */
    private @Nullable Type importedValue(ImportTypeNode node) {
        Symbol module = program.modules.resolve(node.module());
        Node name = node.qualifier();
        if (module == null || find(holderOf(module, name), name, Meaning.TYPE) != null) return null;
        Type whole = declared.commonJs.ofModule(module);
        if (name != null) return declared.docReferences.inside(whole, name, null, node.typeArguments());
        return declared.docReferences.asType(whole, node.typeArguments());
    }

    private @Nullable Symbol find(Symbol holder, @Nullable Node name, int meaning) {
        if (name == null) return holder.has(meaning) ? holder : null;
        if (!(name instanceof QualifiedName dotted))
            return program.names.findMember(holder, ((Identifier) name).text(), meaning);
        Symbol outer = find(holder, dotted.left(), Meaning.NAMESPACE);
        return outer == null ? null : find(outer, dotted.right(), meaning);
    }

    /** What the module assigns as a whole, unless the module itself has the type. */
    private Symbol holderOf(Symbol module, @Nullable Node name) {
        return name != null && find(module, name, Meaning.TYPE) != null ? module : program.modules.valueOf(module);
    }

    private Symbol importedSymbol(ImportTypeNode node) {
        Symbol module = program.modules.resolve(node.module());
        if (module == null) return program.unknown;
        Symbol whole = holderOf(module, node.qualifier());
        return node.qualifier() == null ? whole : inside(whole, node.qualifier(), Meaning.TYPE);
    }

    private Symbol inside(Symbol module, Node name, int meaning) {
        if (name instanceof QualifiedName dotted)
            return program.names.member(inside(module, dotted.left(), Meaning.NAMESPACE), dotted.right(), meaning);
        return program.names.member(module, (Identifier) name, meaning);
    }

    /** A type symbol with the type arguments that are written at a node. */
    Type apply(TypeNode node, Symbol symbol, List<TypeNode> arguments) {
        if (symbol.equals(program.unknown)) return types.error;
        if (symbol.has(Meaning.CLASS | Meaning.INTERFACE)) return ofBlueprint(node, symbol, arguments);
        if (symbol.has(Meaning.TYPE_ALIAS)) return ofAlias(node, symbol, arguments);
        return hasRightCount(node, symbol, types.noParameters, arguments)
                ? declared.named.of(symbol).regular()
                : types.error;
    }

    private Type ofBlueprint(TypeNode node, Symbol symbol, List<TypeNode> written) {
        Blueprint blueprint = declared.named.blueprint(symbol);
        TypeParameter[] own = declared.parameters.ownedBy(symbol);
        boolean isLoose = node.tree().isJavaScript();
        if (!(isLoose && !program.has(Flag.NO_IMPLICIT_ANY)) && !hasRightCount(node, symbol, own, written) && !isLoose)
            return types.error;
        if (own.length == 0) return blueprint.type();
        Supplier<Type[]> arguments = () -> {
            Type[] all = Type.copyOf(blueprint.parameters);
            System.arraycopy(
                    filled(own, declared.nodes.all(written), isLoose), 0, all, blueprint.outerCount, own.length);
            return all;
        };
        if (node instanceof TypeReferenceNode && mustWait(node, written, written.size() < own.length))
            return deferred(blueprint, node, arguments);
        return types.reference(blueprint, arguments.get());
    }

    /** The type arguments with the defaults of those that are left out. In JavaScript, one with no default is {@code any}. */
    public Type[] filled(TypeParameter[] parameters, Type[] written, boolean isJavaScript) {
        if (!isJavaScript) return ops.instantiator.withDefaults(parameters, written);
        int required = declared.parameters.requiredCount(parameters);
        Type[] given = Arrays.copyOf(written, Math.min(Math.max(written.length, required), parameters.length));
        for (int i = written.length; i < given.length; i++) given[i] = types.any;
        Type[] all = Type.copyOf(ops.instantiator.withDefaults(parameters, given));
        for (int i = given.length; i < all.length; i++)
            if (all[i].is(Kinds.UNKNOWN) || all[i] == types.emptyLiteral) all[i] = types.any;
        return all;
    }

    private Type ofAlias(TypeNode node, Symbol symbol, List<TypeNode> written) {
        Type body = declared.named.of(symbol);
        Alias.Declared alias = declared.named.alias(symbol);
        if (!hasRightCount(node, symbol, alias.parameters, written)) return types.error;
        if (alias.parameters.length == 0 || body == types.error) return body;
        Alias name = declared.nodes.aliasOf(node);
        if (name != null && isLocal(node) && !isLocal(symbol.declarations().get(0))) name = null;
        return ops.instantiator.applyAlias(
                alias, ops.instantiator.withDefaults(alias.parameters, declared.nodes.all(written)), name);
    }

    private static boolean isLocal(Node node) {
        return Nodes.enclosing(node, FunctionLike.class) != null;
    }

    private boolean hasRightCount(TypeNode node, Symbol symbol, TypeParameter[] parameters, List<TypeNode> written) {
        if (written.size() == parameters.length) return true;
        int required = declared.parameters.requiredCount(parameters);
        if (written.size() >= required && written.size() < parameters.length) return true;
        String name = "'" + declared.siteOf(symbol).name + "'";
        String count =
                required == parameters.length ? Integer.toString(required) : required + " to " + parameters.length;
        String message = parameters.length == 0
                ? name + " takes no type arguments"
                : name + " takes " + count + (count.equals("1") ? " type argument" : " type arguments") + ", but has "
                        + written.size();
        TsError problem = parameters.length == 0
                ? TypeError.NOT_GENERIC
                : required == parameters.length ? TypeError.TYPE_ARGUMENT_COUNT : TypeError.TYPE_ARGUMENT_RANGE;
        program.report(TsError.at(node.span(), problem, message)
                .withRelated(Nodes.nameOrSelf(symbol.declarations().get(0)).span(), name + " is declared here"));
        return false;
    }

    Type deferred(Blueprint blueprint, TypeNode node, Supplier<Type[]> arguments) {
        Alias alias = declared.nodes.aliasOf(node);
        return types.deferredReference(
                blueprint,
                Declared.siteAt(node),
                declared.scopes.mentionedIn(node, alias),
                alias,
                () -> declared.cycles.guard(node, arguments, errors(blueprint), () -> {
                    declared.error(
                            node,
                            blueprint.tuple == null ? TypeError.CIRCULAR_TYPE_ARGUMENTS : TypeError.CIRCULAR_TUPLE,
                            "these type arguments need themselves to be worked out");
                    return errors(blueprint);
                }));
    }

    private Type[] errors(Blueprint blueprint) {
        Type[] all = new Type[blueprint.parameters.length];
        Arrays.fill(all, types.error);
        return all;
    }

    /** Whether the arguments of an array, tuple or reference may lead back to the alias that is being resolved. */
    boolean mustWait(TypeNode node, List<TypeNode> arguments, boolean usesDefaults) {
        if (declared.nodes.aliasOf(node) != null) return true;
        Node above = node.parent();
        while (isResolvedWithParent(above)) above = above.parent();
        return above instanceof TypeAliasDeclaration alias
                && !alias.name().text().isEmpty()
                && (usesDefaults || anyMayResolveAlias(arguments));
    }

    private static boolean isResolvedWithParent(Node node) {
        return switch (node.kind()) {
            case PARENTHESIZED_TYPE,
                    TUPLE_ELEMENT,
                    TYPE_REFERENCE,
                    UNION_TYPE,
                    INTERSECTION_TYPE,
                    INDEXED_ACCESS_TYPE,
                    CONDITIONAL_TYPE,
                    TYPE_OPERATOR,
                    ARRAY_TYPE,
                    TUPLE_TYPE -> true;
            default -> false;
        };
    }

    private boolean anyMayResolveAlias(List<TypeNode> nodes) {
        for (TypeNode node : nodes) if (mayResolveAlias(node)) return true;
        return false;
    }

    private boolean mayResolveAlias(TypeNode node) {
        types.budget().spend();
        return switch (node.kind()) {
            case TYPE_REFERENCE -> {
                Symbol symbol = symbolOf(node);
                yield symbol != null && symbol.has(Meaning.TYPE_ALIAS);
            }
            case TYPE_QUERY -> true;
            case TYPE_OPERATOR -> mayResolveAlias(((TypeOperatorNode) node).operand());
            case PARENTHESIZED_TYPE -> mayResolveAlias(((ParenthesizedTypeNode) node).type());
            case UNION_TYPE -> anyMayResolveAlias(((UnionTypeNode) node).types());
            case INTERSECTION_TYPE -> anyMayResolveAlias(((IntersectionTypeNode) node).types());
            case INDEXED_ACCESS_TYPE ->
                mayResolveAlias(((IndexedAccessTypeNode) node).objectType())
                        || mayResolveAlias(((IndexedAccessTypeNode) node).indexType());
            case CONDITIONAL_TYPE -> {
                ConditionalTypeNode choice = (ConditionalTypeNode) node;
                yield anyMayResolveAlias(
                        List.of(choice.checkType(), choice.extendsType(), choice.trueType(), choice.falseType()));
            }
            default -> false;
        };
    }
}
