package dev.tenon.query;

import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The comment above a declaration, without its markers. */
final class Documentation {
    private static final int LONGEST = 8000;
    private static final Documentation NONE = new Documentation("", Dialect.Comments.JSDOC);
    private static final Pattern MARGIN = Pattern.compile("^\\s*(?:\\*(?!\\*)|/{2,3}|-{2,3})? ?");
    private static final Pattern DEPRECATED = Pattern.compile("(?<!\\S)@deprecated\\b");
    private static final Pattern PARAMETER_NAME = Pattern.compile("\\.\\.\\.$|[\\p{L}\\p{N}_$]+(?=\\??(?::|$))");

    /** Annotations of Lua that give a type and say nothing to a reader. */
    private static final Pattern ANNOTATION =
            Pattern.compile("@(?:type|class|field|generic|overload|alias|enum|cast|diagnostic|meta)\\b.*");

    /** A Lua type: words and bracketed parts, which only a bar or a colon joins across a space. */
    private static final String LUA_TYPE =
            "(?:[^\\s(<{\\[|:]++|[|:]\\s*+|\\s++(?=\\|)|\\([^)]*+\\)|<[^>]*+>|\\{[^}]*+}|\\[[^]]*+])++";

    private static final Pattern FIELD =
            Pattern.compile("---\\s*@field\\s++(?:(?:public|private|protected|package)\\s++)?\\S++\\s++" + LUA_TYPE
                    + "\\s*+[-#@]*+(.*)");

    private static final Pattern UNDESCRIBED = Pattern.compile("@(?:return|param\\s++\\S++)\\s++" + LUA_TYPE);

    private static final Pattern PROPERTY =
            Pattern.compile("@prop(?:erty)?\\s++\\{.*?}\\s++\\S++[ \t]*+-?(.*?)(?=\\s@\\w|\\*/)", Pattern.DOTALL);

    private final String comment;
    private final Dialect.Comments style;
    private final boolean hasLuaTypes;

    private Documentation(String comment, Dialect.Comments style) {
        this.comment = comment;
        this.style = style;
        this.hasLuaTypes = style == Dialect.Comments.DASHES && comment.contains("---@");
    }

    /** The span may start at the declaration's name, past its keywords. */
    static Documentation of(@Nullable Span declaration, Dialect dialect) {
        if (declaration == null) return NONE;
        String text = declaration.file().text();
        Dialect.Comments style = dialect.comments();
        Documentation ofTag = style == Dialect.Comments.DASHES ? ofLuaTag(declaration) : ofJsDocTag(declaration);
        if (ofTag != null) return ofTag;
        int start = declaration.start();
        int floor = Math.max(0, start - LONGEST);
        while (start > floor && (dialect.isNameAt(text, start - 1) || " \t.:".indexOf(text.charAt(start - 1)) >= 0))
            start--;
        int end = start;
        while (end > floor && Character.isWhitespace(text.charAt(end - 1))) end--;
        if (text.startsWith(style.close, end - style.close.length())) {
            String above = text.substring(floor, end - style.close.length());
            int open = above.lastIndexOf(style == Dialect.Comments.JSDOC ? "/**" : style.open);
            if (open >= 0 && above.indexOf(style.close, open + 1) < 0)
                return new Documentation(above.substring(open + style.open.length()), style);
        }
        return style == Dialect.Comments.JSDOC
                ? NONE
                : new Documentation(linesAbove(declaration.file(), start, style), style);
    }

    /** A property that a tag declares is described after its name. */
    private static @Nullable Documentation ofJsDocTag(Span declaration) {
        String text = declaration.file().text();
        if (!text.startsWith("@", declaration.start())) return null;
        Matcher tag = PROPERTY.matcher(text)
                .region(declaration.start(), Math.min(text.length(), declaration.start() + LONGEST));
        return tag.lookingAt() ? new Documentation(tag.group(1), Dialect.Comments.JSDOC) : NONE;
    }

    /** What a Lua annotation declares is described after its type, or by the plain lines just above it. */
    private static @Nullable Documentation ofLuaTag(Span declaration) {
        SourceFile file = declaration.file();
        int line = declaration.startPosition().line();
        if (file.lineEnd(line) - file.lineStart(line) > LONGEST) return null;
        String own =
                file.text().substring(file.lineStart(line), file.lineEnd(line)).strip();
        if (!own.startsWith("---")) return null;
        Matcher field = FIELD.matcher(own);
        if (field.matches() && !field.group(1).isBlank())
            return new Documentation(field.group(1), Dialect.Comments.DASHES);
        String above = linesAbove(file, file.lineStart(line), Dialect.Comments.DASHES);
        int lastTag = above.lastIndexOf("---@");
        int afterTags = lastTag < 0 ? 0 : above.indexOf('\n', lastTag);
        return new Documentation(afterTags < 0 ? "" : above.substring(afterTags), Dialect.Comments.DASHES);
    }

    /** The unbroken run of comment lines that ends at a line's start, passing over attributes. */
    private static String linesAbove(SourceFile file, int start, Dialect.Comments style) {
        int line = file.position(start).line();
        if (file.lineStart(line) != start) return "";
        Deque<String> lines = new ArrayDeque<>();
        while (--line > 0 && start - file.lineStart(line) < LONGEST) {
            String above = file.text()
                    .substring(file.lineStart(line), file.lineEnd(line))
                    .strip();
            if (above.startsWith(style.line) || above.startsWith("@deprecated")) lines.addFirst(above);
            else if (!above.startsWith("@")) break;
        }
        return String.join("\n", lines);
    }

    String text() {
        return comment.lines()
                .map(line -> MARGIN.matcher(line).replaceFirst("").stripTrailing())
                .filter(line -> !isBareAnnotation(line))
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private boolean isBareAnnotation(String line) {
        return style == Dialect.Comments.DASHES
                && (ANNOTATION.matcher(line).matches()
                        || (hasLuaTypes && UNDESCRIBED.matcher(line).matches()));
    }

    boolean isDeprecated() {
        return comment.contains("@deprecated") && DEPRECATED.matcher(text()).find();
    }

    /** What its {@code @param} says of a parameter, which is given as it is declared. */
    String ofParameter(String declared) {
        Matcher name = PARAMETER_NAME.matcher(declared);
        if (!name.find()) return "";
        Matcher tag = Pattern.compile(
                        "@param\\s++(?:\\{[^\n]*?}\\s++)?\\[?" + Pattern.quote(name.group())
                                + "(?:=[^]]*+)?[]?]?(?![\\w.])" + (hasLuaTypes ? "[ \t]++" + LUA_TYPE : "")
                                + "[ \t]*+[-#:]?(.*?)(?=\\s@\\w|\\z)",
                        Pattern.DOTALL)
                .matcher(text());
        return tag.find() ? tag.group(1).strip() : "";
    }
}
