package dev.tenon.typescript.declared;

import dev.tenon.types.model.Property;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Keys;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.VariableDeclaration;
import org.jspecify.annotations.Nullable;

/** The names of members as the engine knows them: plain, private, or keyed by a unique symbol. */
public final class MemberNames {
    private final Declared declared;
    private final Program program;
    private final Types types;
    private final Table<Symbol, Type> uniqueSymbols;
    private final Table<Node, Type> keys;

    MemberNames(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.types = declared.types;
        this.uniqueSymbols = types.journal.table();
        this.keys = types.journal.table();
    }

    /** The name of the property that {@code [Symbol.iterator]} and its kin select. */
    public static String wellKnown(String name) {
        return Property.specialName("Symbol." + name, "");
    }

    /** The name of a class's {@code #member}, which no other class shares. */
    public String privateName(Symbol owner, String text) {
        return Property.specialName(text, placeOf(owner));
    }

    private static String placeOf(Symbol symbol) {
        Node declaration = symbol.declarations().get(0);
        return declaration.tree().file().path() + ":" + declaration.start();
    }

    /** The name of the property that a member declares, or null if it is computed and not one key. */
    public @Nullable String of(Node name) {
        if (name instanceof PrivateName hidden)
            return privateName(program.symbolOf(name.parent().parent()), hidden.text());
        String text = Nodes.nameText(name);
        return text != null || !(name instanceof ComputedName computed) ? text : Keys.nameOf(key(computed));
    }

    /** The type of a member's key, where that is not its name as a string. */
    public @Nullable Type keyOf(@Nullable Node name) {
        if (name instanceof NumberLiteral number) return types.numberLiteral(number.value());
        return name instanceof ComputedName computed ? key(computed) : null;
    }

    /** The regular type of a computed name's expression. */
    public Type key(ComputedName name) {
        return keys.computeIfAbsent(name, unused -> {
            Expression expression = name.expression();
            if (expression instanceof StringLiteral || expression instanceof NumberLiteral)
                return declared.nodes.literal(expression);
            return declared.ops.widening.regularLiterals(declared.entities.ofExpression(expression));
        });
    }

    /** The unique symbol of a constant or a readonly property. Any other declaration gets plain {@code symbol}. */
    public Type uniqueSymbolFor(Node declaration) {
        boolean constant = declaration instanceof VariableDeclaration variable
                && variable.variableKind().isConstant()
                && variable.name() instanceof Identifier;
        boolean fixed = declaration instanceof PropertyDeclaration
                && declaration.has(Modifiers.READONLY)
                && (declaration.has(Modifiers.STATIC) || !(declaration.parent() instanceof ClassLike));
        return constant || fixed ? uniqueSymbol(program.symbolOf(declaration)) : types.symbol;
    }

    Type uniqueSymbol(Symbol symbol) {
        return uniqueSymbols.computeIfAbsent(symbol, key -> {
            Site site = declared.siteOf(symbol);
            if (!isWellKnown(symbol))
                return types.uniqueSymbol(site, Property.specialName(symbol.name(), placeOf(symbol)));
            return types.uniqueSymbol(new Site("Symbol." + symbol.name(), site.span, symbol), wellKnown(symbol.name()));
        });
    }

    boolean isWellKnown(Symbol symbol) {
        Symbol parent = program.parentOf(symbol);
        return parent != null
                && parent.name().equals("SymbolConstructor")
                && parent.equals(program.global(parent.name(), null));
    }
}
