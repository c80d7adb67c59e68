package dev.tenon.typescript.binding;

import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A name with all its declarations. It does not change once its file is bound or its merge is done. */
public final class Symbol {
    public static final String DEFAULT = "default";
    public static final String EXPORT_EQUALS = "export=";
    /** Among a function's exports, holds the assignments to properties whose names are computed. */
    public static final String COMPUTED = "\0computed";
    /** What {@link #lastAssignment} gives for a variable that is never assigned after its declaration. */
    public static final int NEVER_ASSIGNED = -1;

    private final String name;
    private final @Nullable Symbol parent;
    private int meanings;
    private List<Node> declarations = List.of();
    private @Nullable Node valueDeclaration;
    private @Nullable Map<String, Symbol> exports;
    private @Nullable Map<String, Symbol> members;
    private int lastAssignment = NEVER_ASSIGNED;
    private boolean plainlyAssigned;

    Symbol(String name, @Nullable Symbol parent) {
        this.name = name;
        this.parent = parent;
    }

    /** A symbol that no source declares, such as {@code undefined}. */
    public static Symbol builtIn(String name, int meanings) {
        Symbol symbol = new Symbol(name, null);
        symbol.meanings = meanings;
        return symbol;
    }

    /** A symbol for a declaration that the binder could not place. */
    public static Symbol of(String name, int meanings, Node declaration) {
        Symbol symbol = new Symbol(name, null);
        symbol.add(declaration, meanings);
        return symbol;
    }

    /** One symbol for several, such as the overloads of a method whose name is computed. */
    public static Symbol joining(String name, List<Symbol> parts) {
        Symbol joined = new Symbol(name, parts.get(0).parent);
        for (Symbol part : parts) {
            joined.absorb(part);
            if (part.exports != null) joined.exportTable().putAll(part.exports);
            if (part.members != null) joined.memberTable().putAll(part.members);
        }
        return joined;
    }

    /** Empty if it has none, or a computed one. A module's name is in double quotes. */
    public String name() {
        return name;
    }

    /** The module, namespace, enum, class, interface or type literal that holds it, before any merge across files. */
    public @Nullable Symbol parent() {
        return parent;
    }

    /** Bits of {@link Meaning}. */
    public int meanings() {
        return meanings;
    }

    public boolean has(int anyMeaning) {
        return (meanings & anyMeaning) != 0;
    }

    public List<Node> declarations() {
        return declarations;
    }

    /** The first declaration that gives it a value. A namespace counts only if nothing else does. */
    public @Nullable Node valueDeclaration() {
        return valueDeclaration;
    }

    /** The first declaration of a class of node. */
    public <T> @Nullable T declaration(Class<T> wanted) {
        for (int i = 0; i < declarations.size(); i++) {
            if (wanted.isInstance(declarations.get(i))) return wanted.cast(declarations.get(i));
        }
        return null;
    }

    /** What a module or namespace exports by name, an enum's members, a class's statics, a function's properties. */
    public Map<String, Symbol> exports() {
        return exports == null ? Map.of() : exports;
    }

    /** The instance members whose names are not computed. */
    public Map<String, Symbol> members() {
        return members == null ? Map.of() : members;
    }

    /**
     * The offset after which its own function no longer assigns a variable: {@link #NEVER_ASSIGNED}, or the largest int
     * if another function assigns it or an export list names it.
     */
    public int lastAssignment() {
        return lastAssignment;
    }

    /** Whether some assignment sets it outright, as {@code =} does and {@code +=} does not. */
    public boolean isPlainlyAssigned() {
        return plainlyAssigned;
    }

    /** Whether it is a file or a {@code declare module "m"}. */
    public boolean isExternalModule() {
        return has(Meaning.MODULE) && name.startsWith("\"");
    }

    @Override
    public String toString() {
        return name;
    }

    void add(Node declaration, int meaning) {
        meanings |= meaning;
        if (declarations.isEmpty()) {
            declarations = List.of(declaration);
        } else {
            if (declarations.size() == 1) declarations = new ArrayList<>(declarations);
            declarations.add(declaration);
        }
        if ((meaning & Meaning.VALUE) != 0) offerValue(declaration);
    }

    void gain(int meaning) {
        meanings |= meaning;
    }

    /** An export that is assigned again holds a value, and is no longer another name for the first. */
    void demoteAlias() {
        if (!has(Meaning.ALIAS) || declarations.get(0).has(Modifiers.DOC)) return;
        meanings = (meanings & ~Meaning.ALIAS) | Meaning.PROPERTY;
        offerValue(declarations.get(0));
    }

    void absorb(Symbol other) {
        for (Node declaration : other.declarations) add(declaration, 0);
        meanings |= other.meanings;
        if (other.valueDeclaration != null) offerValue(other.valueDeclaration);
        lastAssignment = Math.max(lastAssignment, other.lastAssignment);
        plainlyAssigned |= other.plainlyAssigned;
    }

    private void offerValue(Node declaration) {
        if (valueDeclaration == null
                || (valueDeclaration instanceof ModuleDeclaration && !(declaration instanceof ModuleDeclaration))) {
            valueDeclaration = declaration;
        }
    }

    void assigned(int until, boolean plainly) {
        lastAssignment = Math.max(lastAssignment, until);
        plainlyAssigned |= plainly;
    }

    Map<String, Symbol> exportTable() {
        if (exports == null) exports = new LinkedHashMap<>();
        return exports;
    }

    Map<String, Symbol> memberTable() {
        if (members == null) members = new LinkedHashMap<>();
        return members;
    }
}
