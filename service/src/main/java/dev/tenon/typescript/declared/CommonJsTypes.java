package dev.tenon.typescript.declared;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.SourceFileNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values of CommonJS: what {@code require} gives, and the variables {@code module} and {@code exports}. */
public final class CommonJsTypes {
    private final Declared declared;
    private final Program program;
    private final Types types;
    private final Table<Symbol, Type> known;

    CommonJsTypes(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.types = declared.types;
        this.known = types.journal.table();
    }

    /** The whole of a module. One that assigns a value has the properties that it then assigns to that, too. */
    public Type ofModule(Symbol module) {
        Symbol assigned = program.modules.valueOf(module);
        Type whole = declared.typeOf(assigned);
        if (assigned.equals(module)
                || !module.declarations().get(0).tree().isCommonJs()
                || whole.is(Kinds.ANY | Kinds.PRIMITIVE)) return whole;
        if (module.exports().values().stream()
                        .filter(export -> export.has(Meaning.VALUE | Meaning.ALIAS))
                        .count()
                < 2) return whole;
        return known.computeIfAbsent(module, unused -> withExports(whole, module));
    }

    /** A property that is assigned both ways may hold either value. */
    private Type withExports(Type whole, Symbol module) {
        Type exports = declared.typeOf(module);
        if (!(whole instanceof ObjectType object)
                || module.exports().keySet().stream()
                        .noneMatch(name -> declared.ops.structure.property(whole, name, false) != null))
            return declared.ops.intersection(whole, exports);
        Members own = declared.ops.structure.members(object);
        Map<String, Property> all = new LinkedHashMap<>();
        own.properties.forEach(property -> all.put(property.name, property));
        for (Property export : declared.ops.structure.properties(exports))
            all.merge(
                    export.name,
                    export,
                    (first, second) ->
                            first.withType(types.journal.lazy(() -> declared.ops.union(first.type(), second.type()))));
        return types.shape(
                declared.siteOf(module),
                Traits.CLOSED,
                types.noParameters,
                null,
                Lazy.of(new Members(List.copyOf(all.values()), own.calls, own.constructors, own.indexes)));
    }

    Type variable(Symbol variable, SourceFileNode root) {
        Symbol module = program.symbolOf(root);
        if (variable.name().equals("exports")) return ofModule(module);
        return known.computeIfAbsent(variable, unused -> {
            Property exports = new Property(
                    "exports", 0, null, null, null, types.journal.lazy(() -> ofModule(module), () -> types.any), null);
            return types.shape(
                    declared.siteOf(variable),
                    Traits.CLOSED,
                    types.noParameters,
                    null,
                    Lazy.of(Members.ofProperties(List.of(exports), List.of())));
        });
    }
}
