package dev.tenon.typescript.api;

import dev.tenon.types.model.Site;
import dev.tenon.types.print.Naming;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.ImportDeclaration;
import dev.tenon.typescript.syntax.NamespaceImport;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names by which code at some place reaches declarations, so that a witness can be pasted there. */
public final class VisibleNames implements Naming {
    private final Program program;
    private final @Nullable Node place;

    /** With no place, whatever stands at the top of a file counts as visible. */
    public VisibleNames(Program program, @Nullable Node place) {
        this.program = program;
        this.place = place;
    }

    @Override
    public @Nullable String nameOf(Site declaration) {
        if (!(declaration.declaration instanceof Symbol symbol) || declaration.name.startsWith("Symbol."))
            return declaration.name;
        return nameOf(symbol, declaration.name);
    }

    private @Nullable String nameOf(Symbol symbol, String name) {
        if (symbol.isExternalModule()) return importedAs(symbol);
        Symbol parent = program.parentOf(symbol);
        boolean nested =
                parent != null && !parent.isExternalModule() && !parent.name().equals("global");
        if (place == null ? !nested : leadsTo(program.names.find(place, name, symbol.meanings() & Meaning.ANY), symbol))
            return name;
        if (parent == null || !leadsTo(program.modules.export(parent, name), symbol)) return null;
        String outer = nameOf(parent, parent.name());
        return outer == null ? null : outer + "." + name;
    }

    private @Nullable String importedAs(Symbol module) {
        if (place == null) return null;
        for (Statement statement : place.tree().root().statements()) {
            program.budget().spend();
            List<String> found = new ArrayList<>(1);
            if (statement instanceof ImportDeclaration)
                statement.forEachChild(part -> {
                    if (part instanceof NamespaceImport whole && leadsTo(program.symbolOf(whole), module))
                        found.add(whole.name().text());
                });
            if (!found.isEmpty()) return found.get(0);
        }
        return null;
    }

    /** A witness may use an enum or a constant as a value, which an import of types alone forbids. */
    private boolean leadsTo(@Nullable Symbol found, Symbol wanted) {
        if (found == null || !program.aliases.resolve(found).equals(wanted)) return false;
        return !wanted.has(Meaning.ENUM | Meaning.VARIABLE | Meaning.MODULE)
                || program.aliases.typeOnlyDeclaration(found) == null;
    }
}
