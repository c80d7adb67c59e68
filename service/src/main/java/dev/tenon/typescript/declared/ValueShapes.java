package dev.tenon.typescript.declared;

import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.PropertyView;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Keys;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.program.Aliases;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.CommonJs;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.NamespaceImport;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.VariableDeclaration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The object types of functions, methods, classes, enums and namespaces as values. */
final class ValueShapes {
    private final Declared declared;
    private final Program program;
    private final Operators ops;
    private final Types types;
    private final Table<Symbol, Type> namespaceImports;

    ValueShapes(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.ops = declared.ops;
        this.types = declared.types;
        this.namespaceImports = types.journal.table();
    }

    Type of(Symbol symbol) {
        Site site = declared.siteOf(symbol);
        if (symbol.has(Meaning.CLASS)) return ofClass(symbol, site);
        if (symbol.has(Meaning.METHOD)) {
            Type method = types.shape(
                    site,
                    Traits.FUNCTION,
                    scopeOfMethod(symbol),
                    null,
                    types.lazyMembers(
                            () -> Members.ofSignatures(declared.signatures.visible(symbol.declarations()), false)));
            return symbol.declarations().stream().anyMatch(node -> node.has(Modifiers.OPTIONAL))
                    ? ops.unions.orMissing(method)
                    : method;
        }
        int traits = symbol.has(Meaning.ENUM)
                ? Traits.ENUM_OBJECT | Traits.CLOSED
                : (symbol.has(Meaning.FUNCTION) ? Traits.FUNCTION : 0)
                        | (symbol.has(Meaning.VALUE_MODULE) ? Traits.NAMESPACE | Traits.CLOSED : 0);
        if (symbol.valueDeclaration() instanceof ObjectLiteral)
            traits = Traits.CLOSED | (program.has(Flag.NO_IMPLICIT_ANY) ? 0 : Traits.OPEN);
        TypeParameter[] scope = symbol.has(Meaning.FUNCTION)
                ? declared.scopes.around(symbol.declarations().get(0))
                : types.noParameters;
        return types.shape(site, traits, scope, null, types.lazyMembers(() -> exports(symbol)));
    }

    private TypeParameter[] scopeOfMethod(Symbol symbol) {
        Node first = symbol.declarations().get(0);
        return first.parent() instanceof ObjectLiteral
                ? declared.scopes.around(first)
                : declared.scopes.mentionedIn(symbol.declarations());
    }

    private Members exports(Symbol symbol) {
        List<Property> properties = new ArrayList<>();
        boolean global = symbol.equals(program.globalThis);
        program.modules.exportsOf(symbol).forEach((name, export) -> {
            types.budget().spend();
            boolean hidden = global
                    ? export.has(Meaning.BLOCK_VARIABLE | Meaning.CLASS | Meaning.ENUM) || export.isExternalModule()
                    : name.equals(Symbol.EXPORT_EQUALS) || program.modules.typeOnlyStar(symbol, name) != null;
            if (name.equals(Symbol.COMPUTED)) addAssigned(symbol.exports(), export, properties);
            Property property = hidden ? null : exported(name, export);
            if (property != null) properties.add(property);
        });
        types.budget().retain(150L * properties.size());
        boolean mapsNumbersBack = symbol.has(Meaning.ENUM)
                && (properties.isEmpty()
                        || properties.stream().anyMatch(member -> member.type().is(Kinds.NUMBER_LIKE)));
        List<IndexSignature> indexes =
                mapsNumbersBack ? List.of(new IndexSignature(types.number, types.string, true, null)) : List.of();
        List<Signature> calls = declared.signatures.visible(symbol.declarations());
        if (!symbol.has(Meaning.CONSTRUCTOR_FUNCTION)) return new Members(properties, calls, List.of(), indexes);
        Lazy<Type> instance = Lazy.of(declared.named.blueprint(symbol).type());
        List<Signature> constructors = calls.stream()
                .map(call -> types.signature()
                        .copying(call)
                        .flags(call.flags | Signature.CONSTRUCTS)
                        .result(instance)
                        .build())
                .toList();
        return new Members(properties, calls, constructors, indexes);
    }

    /** {@code f[key] = value} declares a property if the key is one string, number or symbol. */
    void addAssigned(Map<String, Symbol> named, Symbol assignments, List<Property> properties) {
        Map<Type, List<Symbol>> byKey = new LinkedHashMap<>();
        for (Node node : assignments.declarations()) {
            Type key = declared.inferrer()
                    .expression(((ElementAccess) ((BinaryExpression) node).left()).index())
                    .regular();
            String name = Keys.nameOf(key);
            if (name != null && !named.containsKey(name))
                byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(Symbol.of(name, Meaning.PROPERTY, node));
        }
        byKey.forEach((key, parts) -> {
            Symbol whole = Symbol.joining(parts.get(0).name(), parts);
            properties.add(new Property(
                    whole.name(),
                    0,
                    declared.siteOf(whole),
                    null,
                    key,
                    types.journal.lazy(() -> declared.typeOf(whole)),
                    null));
        });
    }

    /** The property that an export is, or null if it is no value. */
    @Nullable
    Property exported(String name, Symbol export) {
        if (name.equals(Symbol.COMPUTED)) return null;
        Symbol symbol = program.merged(export);
        Symbol target = program.aliases.resolve(symbol, Meaning.VALUE);
        if (target == null || program.aliases.typeOnlyDeclaration(symbol) != null) return null;
        boolean constant = symbol.valueDeclaration() != null
                && Nodes.rootDeclaration(symbol.valueDeclaration()) instanceof VariableDeclaration variable
                && variable.variableKind().isConstant();
        Node declaration = symbol.valueDeclaration();
        constant |= declaration != null
                && CommonJs.definesProperty(declaration)
                && !Descriptors.isWritable((CallExpression) declaration);
        int flags = constant || symbol.has(Meaning.ENUM_MEMBER) || symbol.equals(program.globalThis)
                ? Property.READONLY
                : 0;
        return new Property(
                name,
                flags,
                declared.siteOf(target),
                null,
                null,
                types.journal.lazy(() -> declared.typeOf(symbol)),
                null);
    }

    private Type ofClass(Symbol symbol, Site site) {
        ClassLike declaration = Objects.requireNonNull(symbol.declaration(ClassLike.class));
        Type statics = types.shape(
                site,
                Traits.CLASS_OBJECT,
                declared.scopes.around(declaration.node()),
                null,
                types.journal.lazy(() -> statics(symbol, declaration), () -> declared.members.ofStatics(symbol)));
        // Only inside a generic function can a class extend a type parameter, as a mixin does.
        Type base = declaration.superclass() != null && declared.scopes.around(declaration.node()).length > 0
                ? declared.bases.constructorType(symbol)
                : null;
        for (Type part : base instanceof IntersectionType parts
                ? parts.members
                : base == null ? types.none : new Type[] {base}) {
            if (part.is(Kinds.TYPE_VARIABLE)) return ops.intersection(statics, part);
        }
        return statics;
    }

    private Members statics(Symbol symbol, ClassLike declaration) {
        Blueprint blueprint = declared.named.blueprint(symbol);
        Members own = declared.members.ofStatics(symbol);
        Type[] arguments = Type.copyOf(blueprint.parameters);
        Arrays.fill(arguments, types.any);
        Map<String, Property> properties = new LinkedHashMap<>();
        properties.put(
                "prototype", Property.of("prototype", Property.PROTOTYPE, null, types.reference(blueprint, arguments)));
        for (Property property : own.properties) properties.putIfAbsent(property.name, property);
        List<IndexSignature> indexes = own.indexes;
        Type base = declared.bases.constructorType(symbol);
        List<Members> layers = new ArrayList<>();
        layers.add(Members.ofProperties(new ArrayList<>(properties.values()), List.of()));
        if (base != null) {
            layers.add(ops.structure.asMembers(base));
            if (indexes.isEmpty() && base == types.any)
                indexes = List.of(new IndexSignature(types.string, types.any, false, null));
        }
        List<Signature> constructors = declared.signatures.visible(declaration.members().stream()
                .filter(ConstructorDeclaration.class::isInstance)
                .toList());
        return new Members(
                PropertyView.layering(types, layers, inherited -> !inherited.hasPrivateName()),
                declared.signatures.visible(symbol.declarations()),
                constructors.isEmpty() ? impliedConstructors(symbol, declaration) : constructors,
                indexes);
    }

    /** A class with no constructor has its base's, or one without parameters. */
    private List<Signature> impliedConstructors(Symbol symbol, ClassLike declaration) {
        int abstractness = declaration.node().has(Modifiers.ABSTRACT) ? Signature.ABSTRACT_CONSTRUCTOR : 0;
        Type base = declared.bases.constructorType(symbol);
        List<Signature.Builder> builders = new ArrayList<>();
        if (base == null || ops.structure.signatures(base, true).isEmpty())
            builders.add(types.signature().flags(Signature.CONSTRUCTS | abstractness));
        for (Signature inherited : declared.bases.inheritedConstructors(symbol)) {
            builders.add(types.signature()
                    .copying(inherited)
                    .flags((inherited.flags & ~Signature.ABSTRACT_CONSTRUCTOR) | abstractness));
        }
        Lazy<Type> instance = Lazy.of(declared.named.blueprint(symbol).type());
        return builders.stream()
                .map(builder -> builder.typeParameters(declared.parameters.ownedBy(symbol))
                        .result(instance)
                        .build())
                .toList();
    }

    /** {@code import * as m} of a CommonJS module is an object with the module's properties, and the module as its default. */
    Type asImported(Symbol alias, Type target) {
        Symbol module = alias.meanings() == Meaning.ALIAS ? program.aliases.moduleImportedBy(alias) : null;
        if (module == null) return target;
        Node declaration = Aliases.declarationOf(alias);
        StringLiteral specifier = Objects.requireNonNull(Aliases.specifierOf(declaration));
        Type whole = declared.commonJs.ofModule(module);
        if (!(declaration instanceof NamespaceImport) || whole.is(Kinds.ANY) || !program.has(Flag.ES_MODULE_INTEROP))
            return whole;
        boolean hasDefault = ops.structure.property(whole, Symbol.DEFAULT, false) != null;
        if (!(program.modules.isWrapped(module, specifier) || ops.structure.hasSignatures(whole) || hasDefault))
            return whole;
        boolean isOwnDefault = program.modules.isOwnDefault(module, specifier);
        if (!isOwnDefault && !ops.structure.hasSignatures(whole)) return whole;
        return namespaceImports.computeIfAbsent(
                alias,
                key -> types.shape(
                        declared.siteOf(alias),
                        Traits.NAMESPACE | Traits.CLOSED,
                        types.noParameters,
                        null,
                        types.lazyMembers(() -> {
                            List<Property> properties = new ArrayList<>(ops.structure.properties(whole));
                            if (isOwnDefault) {
                                properties.removeIf(property -> property.name.equals(Symbol.DEFAULT));
                                properties.add(Property.of(Symbol.DEFAULT, 0, null, whole));
                            }
                            return Members.ofProperties(properties, ops.structure.indexes(whole));
                        })));
    }
}
