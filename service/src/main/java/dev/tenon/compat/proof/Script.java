package dev.tenon.compat.proof;

import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.print.Printer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One consumer while it is written: its imports, its names, and the values that it takes as given. */
final class Script {
    private static final int LONGEST_TYPE = 200;
    private static final Pattern WORD = Pattern.compile("(?<![\\w$.])[A-Za-z_$][\\w$]*+");
    private static final Set<String> RESERVED = Set.of(
            ("arguments await break case catch class const continue debugger default delete do else end enum eval export"
                            + " extends false finally for function if implements import in instanceof interface let new null"
                            + " package private protected public require return self static super switch this throw true"
                            + " try type typeof undefined var void while with yield")
                    .split(" "));

    final Syntax syntax;
    /** Prints with the names that the consumer can import. */
    final Printer printer;

    /** Whether a call has type arguments that it would infer without them. */
    boolean spellsOutInferred;

    private final Printer withoutAliases;
    private final Imports imports;
    /** The exports that may be needed, by the names that they have here. */
    private final Map<String, String> imported = new TreeMap<>();

    private final Set<String> names = new HashSet<>();
    private final List<String> declarations = new ArrayList<>();

    Script(Printer printer, Imports imports, Set<Site> aliases) {
        this.syntax = new Syntax(printer.notation);
        this.imports = imports;
        this.printer = printer.withNaming(this::nameOf);
        this.withoutAliases = printer.withNaming(site -> aliases.contains(site) ? null : nameOf(site));
    }

    private @Nullable String nameOf(Site declaration) {
        if (syntax.isAnnotatedLua()) return declaration.name;
        String name = imports.nameOf(declaration);
        return name != null ? export(name) : imports.isStandard(declaration) ? declaration.name : null;
    }

    /** How an export, or a member of an exported namespace, is written here. */
    String export(String dottedName) {
        if (imports.specifier() == null) return dottedName;
        if (syntax.isAnnotatedLua()) {
            names.add(nameForDefault());
            return nameForDefault()
                    + (dottedName.equals("default") ? "" : syntax.notation().access(dottedName));
        }
        if (dottedName.startsWith("global.")) return dottedName.substring("global.".length());
        int dot = dottedName.indexOf('.');
        String outer = dot < 0 ? dottedName : dottedName.substring(0, dot);
        String local = isUsable(outer) ? outer : outer.equals("default") ? nameForDefault() : "imported";
        imported.put(local, outer);
        names.add(local);
        return local + dottedName.substring(outer.length());
    }

    private String nameForDefault() {
        StringBuilder name = new StringBuilder();
        String specifier = String.valueOf(imports.specifier());
        for (String word : specifier.substring(specifier.lastIndexOf('/') + 1).split("[^A-Za-z0-9]+", -1)) {
            if (!word.isEmpty())
                name.append(name.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1));
        }
        return isUsable(name.toString()) && !imports.isValue(name.toString()) ? name.toString() : "library";
    }

    private boolean isUsable(String name) {
        return syntax.notation().isPlainName(name) && !RESERVED.contains(name);
    }

    /** A name that nothing else has, as near the hint as it can be. */
    String fresh(String hint) {
        String last = hint.substring(hint.lastIndexOf('.') + 1);
        String base = last.length() > 1 && Character.isUpperCase(last.charAt(1))
                ? last.toLowerCase(Locale.ROOT)
                : last.isEmpty() ? last : Character.toLowerCase(last.charAt(0)) + last.substring(1);
        if (!isUsable(base)) base = "value";
        String name = base;
        for (int i = 2; imports.isValue(name) || !names.add(name); i++) name = base + i;
        return name;
    }

    /** Null if it cannot be written here, or only at length. */
    @Nullable
    String type(Type type) {
        return ifShort(printer.exact(type));
    }

    /** The same with the changed aliases written out, so that the text means the old type in both versions. */
    @Nullable
    String pinnedType(Type type) {
        return ifShort(withoutAliases.exact(type));
    }

    private static @Nullable String ifShort(@Nullable String text) {
        return text == null || text.length() > LONGEST_TYPE ? null : text;
    }

    /** Declares a value that the consumer has from somewhere, and gives its name. */
    String given(String hint, @Nullable String type) {
        String name = fresh(hint);
        declarations.add(syntax.declaration(name, type == null ? syntax.notation().dynamic : type));
        return name;
    }

    /** The whole file. With no statements, it only imports. */
    String finish(String statements) {
        StringBuilder body = new StringBuilder();
        for (String declaration : declarations) body.append(declaration).append('\n');
        if (!statements.isEmpty()) {
            body.append(statements).append('\n');
            imported.keySet()
                    .retainAll(
                            WORD.matcher(body).results().map(MatchResult::group).collect(Collectors.toSet()));
        }
        String head = importLine();
        return head.isEmpty() || body.isEmpty() ? head + body : head + "\n" + body;
    }

    private String importLine() {
        String specifier = imports.specifier();
        if (specifier == null) return "";
        if (syntax.isAnnotatedLua())
            return "local " + nameForDefault() + " = require("
                    + syntax.notation().quote(specifier) + ")\n";
        List<String> clauses = new ArrayList<>();
        List<String> named = new ArrayList<>();
        boolean onlyTypes = !imported.isEmpty()
                && imported.values().stream().noneMatch(name -> imports.isValue(name) || name.equals("default"));
        imported.forEach((local, export) -> {
            String mark = onlyTypes || imports.isValue(export) ? "" : "type ";
            if (export.equals("default")) clauses.add(local);
            else if (local.equals(export)) named.add(mark + local);
            else
                named.add(mark
                        + (syntax.notation().isPlainName(export)
                                ? export
                                : syntax.notation().quote(export)) + " as " + local);
        });
        if (!named.isEmpty()) clauses.add("{ " + String.join(", ", named) + " }");
        String what = clauses.isEmpty() ? "" : (onlyTypes ? "type " : "") + String.join(", ", clauses) + " from ";
        return syntax.statement("import " + what + syntax.notation().quote(specifier)) + "\n";
    }
}
