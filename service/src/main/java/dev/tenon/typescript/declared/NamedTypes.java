package dev.tenon.typescript.declared;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.EnumDeclaration;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionExpression;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.KeywordTypeNode;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SpreadAssignment;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types that classes, interfaces, aliases and enums declare. */
public final class NamedTypes {
    private final Declared declared;
    private final Program program;
    private final Operators ops;
    private final Types types;
    private final Table<Symbol, Blueprint> blueprints;
    private final Table<Symbol, Alias.Declared> aliases;
    private final Table<Symbol, Type> bodies;
    private final Table<Symbol, Boolean> usesThis;

    NamedTypes(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.ops = declared.ops;
        this.types = declared.types;
        this.blueprints = types.journal.table();
        this.aliases = types.journal.table();
        this.bodies = types.journal.table();
        this.usesThis = types.journal.table();
    }

    /** A generic type has its own parameters as arguments. A symbol that is no type gives the error type. */
    public Type of(Symbol named) {
        Symbol symbol = program.aliases.resolve(named, Meaning.TYPE);
        if (symbol == null || symbol.equals(program.unknown)) return types.error;
        if (symbol.has(Meaning.CLASS | Meaning.INTERFACE))
            return blueprint(symbol).type();
        if (symbol.has(Meaning.TYPE_ALIAS)) return body(symbol);
        if (symbol.has(Meaning.TYPE_PARAMETER)) return declared.parameters.of(symbol);
        return symbol.has(Meaning.ENUM) ? declared.enums.type(symbol) : declared.enums.memberType(symbol);
    }

    /** For a class or interface. */
    public Blueprint blueprint(Symbol symbol) {
        Blueprint known = blueprints.get(symbol);
        if (known != null) return known;
        Node declaration = symbol.declarations().stream()
                .filter(node ->
                        symbol.has(Meaning.CLASS) ? node instanceof ClassLike : node instanceof InterfaceDeclaration)
                .findFirst()
                .orElse(symbol.declarations().get(0));
        List<TypeParameter> all = new ArrayList<>();
        for (TypeParameter outer : declared.scopes.around(declaration))
            if (!outer.hasModifier(TypeParameter.THIS)) all.add(outer);
        int outerCount = all.size();
        Collections.addAll(all, declared.parameters.ownedBy(symbol));
        return blueprints.put(
                symbol,
                types.blueprint(
                        declared.siteOf(symbol),
                        symbol.has(Meaning.CLASS),
                        all.toArray(types.noParameters),
                        outerCount,
                        mayUseThis(symbol),
                        types.journal.lazy(
                                () -> declared.members.ofInstance(symbol, blueprint(symbol)),
                                () -> declared.members.meanwhile(symbol, blueprint(symbol))),
                        () -> declared.bases.of(symbol)));
    }

    private boolean mayUseThis(Symbol symbol) {
        if (symbol.has(Meaning.CLASS | Meaning.CONSTRUCTOR_FUNCTION) || !symbol.has(Meaning.INTERFACE)) return true;
        Boolean known = usesThis.get(symbol);
        if (known != null) return known;
        usesThis.put(symbol, true);
        types.budget().enter();
        boolean uses = false;
        for (Node node : symbol.declarations()) {
            if (!(node instanceof InterfaceDeclaration declaration)) continue;
            uses |= program.fileOf(node).mentionsThisType(declaration);
            for (HeritageType supertype : declaration.supertypes()) {
                Symbol base = uses ? null : declared.references.symbolOf(supertype);
                uses |= base != null && mayUseThis(base);
            }
        }
        types.budget().leave();
        return usesThis.put(symbol, uses);
    }

    /** What the type {@code this} means at a place, or null outside the instance members of a class or interface. */
    public @Nullable Type thisTypeAt(Node place) {
        Node below = place;
        Node member = place.parentOrNull();
        while (member != null && !bindsThis(member, below)) {
            below = member;
            member = member.parentOrNull();
        }
        Symbol maker = member == null ? null : program.fileOf(member).receiverOf(member);
        if (maker != null) return blueprint(program.merged(maker)).thisType();
        if (!(member instanceof Member) || member.has(Modifiers.STATIC) || member instanceof StaticBlock) return null;
        if (member instanceof ConstructorDeclaration constructor && !below.equals(constructor.body())) return null;
        Node holder = member.parent();
        return holder instanceof ClassLike || holder instanceof InterfaceDeclaration
                ? blueprint(program.symbolOf(holder)).thisType()
                : null;
    }

    private static boolean bindsThis(Node node, Node child) {
        if (node instanceof Member)
            return !(child instanceof ComputedName
                    || node instanceof PropertyAssignment
                    || node instanceof SpreadAssignment
                    || node instanceof ShorthandProperty);
        return node instanceof FunctionDeclaration
                || node instanceof FunctionExpression
                || node instanceof ModuleDeclaration
                || node instanceof EnumDeclaration;
    }

    /** For a type alias. */
    public Alias.Declared alias(Symbol symbol) {
        Alias.Declared known = aliases.get(symbol);
        return known != null
                ? known
                : aliases.put(
                        symbol,
                        new Alias.Declared(
                                declared.siteOf(symbol), declared.parameters.ownedBy(symbol), () -> body(symbol)));
    }

    private Type body(Symbol symbol) {
        Type known = bodies.get(symbol);
        if (known != null) return known;
        TypeAliasDeclaration declaration = Objects.requireNonNull(symbol.declaration(TypeAliasDeclaration.class));
        boolean reentered = declared.cycles.isOpen(declaration);
        Type body = declared.cycles.guard(
                declaration,
                () -> rightHandSide(symbol, declaration),
                types.error,
                () -> declared.error(
                        declaration.name(),
                        TypeError.CIRCULAR_ALIAS,
                        "the type '" + symbol.name() + "' needs itself to be worked out"));
        if (reentered) return body;
        known = bodies.get(symbol);
        return known != null ? known : bodies.put(symbol, body);
    }

    private Type rightHandSide(Symbol symbol, TypeAliasDeclaration declaration) {
        if (!(declaration.type() instanceof KeywordTypeNode keyword) || keyword.keyword() != Token.INTRINSIC)
            return declared.type(declaration.type());
        TypeParameter[] parameters = declared.parameters.ownedBy(symbol);
        StringMappingType.Mapping mapping = StringMappingType.Mapping.named(symbol.name());
        if (parameters.length == 1 && mapping != null) return ops.templates.mapping(mapping, parameters[0]);
        if (parameters.length == 1 && symbol.name().equals("NoInfer")) return ops.generics.noInfer(parameters[0]);
        if (symbol.name().equals("BuiltinIteratorReturn"))
            return program.has(Flag.STRICT_BUILTIN_ITERATOR_RETURN) ? types.undefined : types.any;
        return declared.error(
                keyword, TypeError.INTRINSIC_OUTSIDE_LIBRARY, "only the library's own types can be 'intrinsic'");
    }
}
