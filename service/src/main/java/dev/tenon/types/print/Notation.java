package dev.tenon.types.print;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.Property;
import java.util.Set;

/** How a language writes types and values. */
public enum Notation {
    TYPESCRIPT("any", "undefined", "object", " => ", "; ", "property"),
    LUANEXT("unknown", "nil", "table", " -> ", ", ", "field"),
    /** The annotations in the comments of plain Lua. */
    LUACATS("any", "nil", "table", ": ", ", ", "field");

    private static final Set<String> LUA_RESERVED = Set.of(
            "and",
            "break",
            "do",
            "else",
            "elseif",
            "end",
            "false",
            "for",
            "function",
            "if",
            "in",
            "local",
            "nil",
            "not",
            "or",
            "repeat",
            "return",
            "then",
            "true",
            "until",
            "while");

    /** The type that fits everything, both ways. */
    public final String dynamic;
    /** The value of something that is absent. */
    public final String absent;
    /** The type of every object. */
    public final String anyObject;
    /** What users call a named member of an object. */
    public final String memberNoun;

    final String arrow;
    final String memberSeparator;

    Notation(String dynamic, String absent, String anyObject, String arrow, String memberSeparator, String memberNoun) {
        this.dynamic = dynamic;
        this.absent = absent;
        this.anyObject = anyObject;
        this.arrow = arrow;
        this.memberSeparator = memberSeparator;
        this.memberNoun = memberNoun;
    }

    public boolean isLua() {
        return this != TYPESCRIPT;
    }

    /** Whether a member of this name can be written without quotes. */
    public boolean isPlainName(String name) {
        if (name.isEmpty() || Character.isDigit(name.charAt(0))) return false;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean plain =
                    c == '_' || (Character.isLetterOrDigit(c) && (c < 128 || !isLua())) || (c == '$' && !isLua());
            if (!plain) return false;
        }
        return !isLua() || !LUA_RESERVED.contains(name);
    }

    /** What follows a value to select its member: {@code .name} or {@code ["odd name"]}. */
    public String access(String name) {
        return isPlainName(name) ? "." + name : "[" + (Numerals.isNumericName(name) ? name : quote(name)) + "]";
    }

    /** Whether only its own class sees a member. What has no key is a {@code #name} in TypeScript, and an operator in LuaNext. */
    public boolean isPrivate(Property member) {
        return member.has(Property.PRIVATE) || (!isLua() && member.hasPrivateName());
    }

    /** A string literal. */
    public String quote(String text) {
        return '"' + escape(text, '"') + '"';
    }

    /** The value of a literal type, as source text. */
    public String value(LiteralType literal) {
        if (literal.value instanceof String text) return quote(text);
        String text = literal.text();
        if (literal.is(Kinds.BIGINT_LITERAL)) return text + "n";
        if (!(literal.value instanceof Double number)) return text;
        if (number.isInfinite()) return number > 0 ? "1e999" : "-1e999";
        return isLua() && text.indexOf('.') < 0 && text.indexOf('e') < 0 ? text + ".0" : text;
    }

    String escape(String text, char quote) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (c == quote || c == '\\' || (c == '$' && quote == '`'))
                escaped.append('\\').append((char) c);
            else if (c == '\n') escaped.append("\\n");
            else if (c == '\r') escaped.append("\\r");
            else if (c == '\t') escaped.append("\\t");
            else if (c < ' ' || c == 0x7F) escaped.append(String.format("\\x%02X", c));
            else if (isUnprintable(c)) escaped.append(String.format("\\u{%X}", c));
            else escaped.appendCodePoint(c);
        });
        return escaped.toString();
    }

    private static boolean isUnprintable(int c) {
        int type = Character.getType(c);
        return type == Character.SURROGATE || type == Character.LINE_SEPARATOR || type == Character.PARAGRAPH_SEPARATOR;
    }
}
