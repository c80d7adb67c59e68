package dev.tenon.luanext.api;

import dev.tenon.compat.Export;
import dev.tenon.compat.NamedType;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.check.Checker;
import dev.tenon.luanext.program.Exports;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Namespace;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.source.Span;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists the exports of one version's modules, for a comparison of two versions. */
public final class ModuleExports {
    private final Checker checker;
    private final Program program;
    private final Operators ops;
    private final Map<Namespace, Map<String, Export>> listed = new HashMap<>();
    private final IdentityHashMap<Object, Site> sites = new IdentityHashMap<>();

    public ModuleExports(Checker checker) {
        this.checker = checker;
        this.program = checker.program;
        this.ops = checker.engine.system.ops;
    }

    /** A module that exports nothing offers what it returns: the fields of a table, or else one default export. */
    public Map<String, Export> of(BoundFile entry) {
        Span start = entry.file().span(0, 0);
        Map<String, Export> exported = membersOf(program.namespaceOf(entry), start);
        if (!exported.isEmpty()) return exported;
        Type returned = checker.returnedBy(entry);
        if (returned.is(Kinds.ANY | Kinds.VOID_LIKE | Kinds.NEVER)) return exported;
        boolean isTable = returned instanceof ShapeType
                && !returned.has(Traits.CLASS_OBJECT)
                && !ops.structure.hasSignatures(returned);
        if (!isTable) return Map.of("default", value(Site.synthetic("default"), start, returned));
        Map<String, Export> fields = new LinkedHashMap<>();
        for (Property field : ops.structure.properties(returned)) {
            fields.put(
                    field.name,
                    value(field.site != null ? field.site : Site.synthetic(field.name), start, field.type()));
        }
        return fields;
    }

    private static Export value(Site site, Span fallback, Type type) {
        return new Export(site, placeOf(site, fallback), type, null, Map::of, false);
    }

    private static Span placeOf(Site site, Span fallback) {
        return site.span == null || StandardLibrary.holds(site.span.file()) ? fallback : site.span;
    }

    private Map<String, Export> membersOf(Namespace namespace, Span fallback) {
        Map<String, Export> known = listed.get(namespace);
        if (known != null) return known;
        Exports exports = program.exports();
        Set<String> names = new LinkedHashSet<>(exports.names(namespace, false));
        names.addAll(exports.names(namespace, true));
        Map<String, Export> all = new LinkedHashMap<>();
        for (String name : names) {
            ops.types.budget().spend();
            Meaning asValue = exports.find(namespace, name, false);
            Meaning asType = exports.find(namespace, name, true);
            Meaning either = asValue != null ? asValue : asType;
            if (either != null)
                all.put(
                        name,
                        export(name, either, asValue == null || asValue.typeOnly() ? null : asValue, asType, fallback));
        }
        listed.put(namespace, all);
        return all;
    }

    private Export export(
            String name, Meaning either, @Nullable Meaning asValue, @Nullable Meaning asType, Span fallback) {
        Symbol symbol = either.symbol();
        Namespace inner = either.namespace();
        Site site = sites.computeIfAbsent(
                inner != null ? inner : symbol != null ? symbol : name,
                key -> symbol == null ? Site.synthetic(name) : new Site(symbol.name(), symbol.span(), symbol));
        Span span = placeOf(site, fallback);
        Type value = asValue == null ? null : inner != null ? ops.types.emptyObject : valueOf(asValue);
        return new Export(
                site,
                span,
                value,
                asType == null ? null : namedType(asType),
                inner == null ? Map::of : () -> membersOf(inner, span),
                false);
    }

    /** A class object keeps its constructor as a field, where a comparison looks for a signature. */
    private Type valueOf(Meaning meaning) {
        Type type = checker.typeOf(meaning);
        Symbol symbol = meaning.symbol();
        if (symbol == null
                || !(symbol.site() instanceof Stmt.ClassDeclaration declaration)
                || !(type instanceof ShapeType statics)) return type;
        Signature written = checker.constructor(symbol);
        int abstractness = declaration.modifiers().has(Modifiers.Word.ABSTRACT) ? Signature.ABSTRACT_CONSTRUCTOR : 0;
        Signature constructor = ops.types
                .signature()
                .copying(written)
                .flags(written.flags | Signature.CONSTRUCTS | abstractness)
                .build();
        Members members = statics.members();
        return ops.types.shapeLike(
                statics,
                statics.traits,
                Lazy.of(new Members(members.properties, members.calls, List.of(constructor), members.indexes)));
    }

    private @Nullable NamedType namedType(Meaning meaning) {
        if (meaning.isUntyped()) return new NamedType(NamedType.Form.ALIAS, ops.types.any, ops.types.noParameters);
        Symbol symbol = meaning.symbol();
        if (symbol == null || meaning.namespace() != null) return null;
        // Importers cannot merge into an interface, so it promises no more than an alias does.
        NamedType.Form form = symbol.kind() == Symbol.Kind.CLASS
                ? NamedType.Form.CLASS
                : symbol.kind() == Symbol.Kind.ENUM ? NamedType.Form.ENUM : NamedType.Form.ALIAS;
        return new NamedType(form, checker.declaredType(symbol), checker.typeParameters(symbol));
    }
}
