package dev.tenon.compat.proof;

import dev.tenon.types.print.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How statements and values are written. TypeScript, LuaNext and annotated Lua differ in little else than this. */
record Syntax(Notation notation) {
    boolean isLua() {
        return notation.isLua();
    }

    /** Whether types stand in comments, and a module is one table. */
    boolean isAnnotatedLua() {
        return notation == Notation.LUACATS;
    }

    String declaration(String name, String type) {
        return isAnnotatedLua()
                ? "---@type " + type + "\nlocal " + name
                : statement("declare const " + name + ": " + type);
    }

    String statement(String text) {
        return isLua() ? text : text + ";";
    }

    String constant(String name, @Nullable String type, String value) {
        if (isAnnotatedLua()) return (type == null ? "local " + name : declaration(name, type)) + " = " + value;
        return statement("const " + name + (type == null ? "" : ": " + type) + " = " + value);
    }

    String when(String condition, String body) {
        return isLua()
                ? "if " + condition + " then\n" + indented(body) + "\nend"
                : "if (" + condition + ") {\n" + indented(body) + "\n}";
    }

    String equality(String left, String right) {
        return left + (isLua() ? " == " : " === ") + right;
    }

    /** @param body statements, or nothing */
    String function(List<String> parameters, String body, @Nullable String result) {
        String head = "(" + String.join(", ", parameters) + ")";
        if (body.isEmpty() && result != null && !isLua())
            return head + " => " + (result.startsWith("{") ? "(" + result + ")" : result);
        String all = result == null ? body : (body.isEmpty() ? "" : body + "\n") + statement("return " + result);
        if (isLua()) return "function" + head + (all.isEmpty() ? " end" : "\n" + indented(all) + "\nend");
        return head + " => {" + (all.isEmpty() ? "}" : "\n" + indented(all) + "\n}");
    }

    String field(String name, String value) {
        String key =
                notation.isPlainName(name) ? name : isLua() ? "[" + notation.quote(name) + "]" : notation.quote(name);
        return key + (isLua() ? " = " : ": ") + value;
    }

    String object(List<String> fields) {
        return fields.isEmpty() ? "{}" : "{ " + String.join(", ", fields) + " }";
    }

    String sequence(List<String> elements) {
        if (isAnnotatedLua()) return object(elements);
        String inside = String.join(", ", elements);
        // Two opening brackets would start a long string in Lua.
        return isLua() && inside.startsWith("[") ? "[ " + inside + " ]" : "[" + inside + "]";
    }

    static String indented(String lines) {
        return "  " + lines.replace("\n", "\n  ");
    }
}
