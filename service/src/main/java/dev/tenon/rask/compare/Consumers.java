package dev.tenon.rask.compare;

import dev.tenon.rask.model.ConstDef;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeParam;
import dev.tenon.rask.model.TypePrinter;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Mode;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes functions that use a declaration of the earlier version. They take what they need as parameters, so no value is made up. */
final class Consumers {
    private Consumers() {}

    static List<String> of(Definition definition) {
        if (definition instanceof FuncDef function) return calling(function, null);
        if (definition instanceof ConstDef constant)
            return List.of(function(List.of(), List.of(), constant.type, constant.name));
        TypeDef def = (TypeDef) definition;
        if (def.form == TypeDef.Form.TRAIT)
            return List.of(implementing(def), "func use<T: " + def.name + ">(value: T) {}");
        String own = "value: " + nameOf(def);
        List<String> all = new ArrayList<>(List.of(function(def.params, List.of(own), null, null)));
        if (def.aliased != null) {
            Type meant = def.aliased.resolved().expanded();
            all.add(function(def.params, List.of(own), meant, "value"));
            all.add(head(def.params, List.of("value: " + text(meant))) + " -> " + nameOf(def)
                    + " {\n    return value\n}");
        }
        return all;
    }

    private static String nameOf(TypeDef def) {
        return def.params.isEmpty()
                ? def.name
                : def.params.stream().map(param -> param.name).collect(Collectors.joining(", ", def.name + "<", ">"));
    }

    private static String text(Type type) {
        return TypePrinter.full(type);
    }

    private static String head(List<TypeParam> generics, List<String> parameters) {
        StringJoiner all = new StringJoiner(", ", "<", ">").setEmptyValue("");
        for (TypeParam param : generics)
            all.add(param.name
                    + (param.bounds.isEmpty()
                            ? ""
                            : param.bounds.stream()
                                    .map(TypePrinter::trait)
                                    .collect(Collectors.joining(" + ", ": ", ""))));
        return "func use" + all + "(" + String.join(", ", parameters) + ")";
    }

    private static String function(
            List<TypeParam> generics, List<String> parameters, @Nullable Type result, @Nullable String body) {
        boolean returns = result != null && result.resolved() != Type.VOID;
        String inside = body == null ? "" : "\n    " + (returns ? "return " : "") + body + "\n";
        return head(generics, parameters) + (result != null && returns ? " -> " + text(result) : "") + " {" + inside
                + "}";
    }

    private static String declared(@Nullable Mode mode, String name, String type) {
        return (mode == null || mode == Mode.PLAIN ? "" : mode.name().toLowerCase(Locale.ROOT) + " ") + name + ": "
                + type;
    }

    /** With the arguments that are needed, with all of them, and with all by name. */
    static List<String> calling(FuncDef function, @Nullable TypeDef owner) {
        List<FuncDef.Param> needed =
                function.params.stream().filter(param -> !param.isOptional()).toList();
        Set<String> all = new LinkedHashSet<>();
        for (boolean marked : new boolean[] {false, true}) {
            all.add(call(function, owner, needed, false, marked));
            all.add(call(function, owner, function.params, false, marked));
            all.add(call(function, owner, function.params, true, marked));
        }
        return List.copyOf(all);
    }

    /** @param marked whether an argument says that it is given up or changed */
    private static String call(
            FuncDef function, @Nullable TypeDef owner, List<FuncDef.Param> given, boolean byName, boolean marked) {
        List<String> parameters = new ArrayList<>();
        StringJoiner arguments = new StringJoiner(", ", "(", ")");
        if (owner != null && function.hasSelf())
            parameters.add(declared(
                    function.selfMode(), "value", (owner.form == TypeDef.Form.TRAIT ? "any " : "") + nameOf(owner)));
        for (FuncDef.Param param : given) {
            parameters.add(declared(param.mode(), param.name(), text(param.type())));
            String mark = !marked || param.mode() == Mode.PLAIN ? "" : param.mode() == Mode.MUTATE ? "mutate " : "own ";
            arguments.add((byName ? param.name() + ": " : "") + mark + param.name());
        }
        String callee = owner == null ? "" : function.hasSelf() ? "value." : owner.name + ".";
        List<TypeParam> generics = function.typeParams().stream()
                .filter(param -> !param.name.equals("Self"))
                .toList();
        return function(generics, parameters, function.result, callee + function.name + arguments);
    }

    static List<String> ofField(TypeDef def, TypeDef.Field field) {
        String name = field.name().text();
        return List.of(
                function(def.params, List.of("value: " + nameOf(def)), field.type(), "value." + name),
                function(
                        def.params,
                        List.of("mutate value: " + nameOf(def), "next: " + text(field.type())),
                        null,
                        "value." + name + " = next"));
    }

    static List<String> building(TypeDef def) {
        List<String> parameters = new ArrayList<>();
        StringJoiner fields = new StringJoiner(", ", " { ", " }").setEmptyValue(" {}");
        def.fields.forEach((name, field) -> {
            if (field.fallback() != null) return;
            parameters.add(name + ": " + text(field.type()));
            fields.add(name + ": " + name);
        });
        return List.of(function(def.params, parameters, def.type, def.name + fields));
    }

    static List<String> ofVariant(TypeDef def, TypeDef.Variant variant) {
        List<String> names = payloadNames(variant);
        List<String> parameters = new ArrayList<>();
        for (int i = 0; i < names.size(); i++)
            parameters.add(names.get(i) + ": " + text(variant.payload().get(i)));
        String pattern =
                def.name + "." + variant.name() + (names.isEmpty() ? "" : "(" + String.join(", ", names) + ")");
        List<String> all = new ArrayList<>(List.of(function(def.params, parameters, def.type, pattern)));
        for (int i = 0; i < names.size(); i++) {
            String match = "match value {\n        " + pattern + " => " + names.get(i) + "\n        _ => todo()\n    }";
            all.add(function(
                    def.params,
                    List.of("value: " + nameOf(def)),
                    variant.payload().get(i),
                    match));
        }
        return all;
    }

    private static List<String> payloadNames(TypeDef.Variant variant) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < variant.payload().size(); i++) names.add("part" + (i + 1));
        variant.names().forEach((name, position) -> names.set(position, name));
        return names;
    }

    static List<String> matching(TypeDef def) {
        StringBuilder arms = new StringBuilder("match value {\n");
        for (TypeDef.Variant variant : def.variantsInOrder) {
            String payload = variant.payload().isEmpty()
                    ? ""
                    : "("
                            + String.join(
                                    ", ", Collections.nCopies(variant.payload().size(), "_")) + ")";
            arms.append("        ")
                    .append(def.name)
                    .append('.')
                    .append(variant.name())
                    .append(payload)
                    .append(" => {}\n");
        }
        return List.of(function(def.params, List.of("value: " + nameOf(def)), null, arms + "    }"));
    }

    static String implementing(TypeDef trait) {
        StringBuilder text = new StringBuilder("struct Mine {}\n\nextend Mine with " + trait.name + " {\n");
        for (FuncDef method : trait.methods.values()) {
            if (method.syntax.body() == null)
                text.append("    ").append(headerOf(method).text().strip()).append(" { todo() }\n");
        }
        return text + "}";
    }

    static String needing(TypeDef def, Type trait) {
        return "func needs<T: " + TypePrinter.trait(trait) + ">(value: T) {}\n\n"
                + function(def.params, List.of("value: " + nameOf(def)), null, "needs(value)");
    }

    /** A declaration's text as far as its body, or as far as its line goes. */
    static Span headerOf(Definition definition) {
        SourceFile file = definition.unit.file();
        int end = file.lineEnd(definition.span.endPosition().line());
        if (definition instanceof FuncDef function) {
            Expr.Block body = function.syntax.body();
            for (FuncDef.Param param : function.params)
                end = Math.max(
                        end,
                        file.lineEnd(file.position(param.syntax().name().end()).line()));
            if (function.syntax.result() != null)
                end = Math.max(end, function.syntax.result().end());
            if (body != null) end = body.start();
            else if (function.syntax.result() != null)
                end = function.syntax.result().end();
            else
                end = Math.min(
                        end, Math.max(definition.span.end(), file.text().indexOf(')', definition.span.end()) + 1));
        }
        return file.span(Math.min(definition.header.start(), definition.span.start()), end);
    }

    static Span lineOf(Span name) {
        SourceFile file = name.file();
        int line = name.startPosition().line();
        int start = file.lineStart(line);
        while (start < name.start() && Character.isWhitespace(file.text().charAt(start))) start++;
        return file.span(start, file.lineEnd(line));
    }
}
