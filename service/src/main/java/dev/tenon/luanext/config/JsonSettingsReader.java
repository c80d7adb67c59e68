package dev.tenon.luanext.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.tenon.budget.Budget;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Severity;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** Reads a {@code .luarc.json} or an {@code .emmyrc.json}. Keys may be dotted or nested, and may start with {@code Lua.}. */
final class JsonSettingsReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    private static final int LONGEST_KEY = 200;
    private static final int LONGEST_VALUE = 1000;
    private static final String SEVERITY = "diagnostics.severity.";
    private static final String STATUS = "diagnostics.neededFileStatus.";

    private final Settings settings;
    private final SourceFile file;
    private final Budget budget;
    private final List<String> requirePath = new ArrayList<>();

    JsonSettingsReader(Settings settings, SourceFile file, Budget budget) {
        this.settings = settings;
        this.file = file;
        this.budget = budget;
    }

    void read() {
        int offset = 0;
        try (JsonParser parser = JSON.createParser(file.text())) {
            Deque<String> keys = new ArrayDeque<>(List.of(""));
            String key = "";
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                budget.spend();
                offset = (int) parser.currentTokenLocation().getCharOffset();
                if (token.isStructStart()) keys.push(key);
                else if (token.isStructEnd()) key = keys.pop();
                else if (token == JsonToken.FIELD_NAME)
                    key = keys.element().length() > LONGEST_KEY
                            ? keys.element()
                            : keys.element() + "." + parser.currentName();
                else if (!key.isEmpty() && parser.getTextLength() <= LONGEST_VALUE)
                    take(
                            key.substring(key.startsWith(".Lua.") ? ".Lua.".length() : 1),
                            parser.getText(),
                            file.span(offset, (int) parser.currentLocation().getCharOffset()));
            }
        } catch (IOException broken) {
            settings.faults.add(Diagnostic.warning(
                    LuaCode.INVALID_SETTINGS,
                    file.span(offset, offset),
                    "this file is not valid JSON after this point, so the rest of it is ignored"));
        }
        if (!requirePath.isEmpty()) settings.requirePath = requirePath;
    }

    /** Each element of a list comes under the list's key. */
    private void take(String key, String value, Span span) {
        budget.retain(100L + value.length());
        switch (key) {
            case "runtime.version" -> version(value, span);
            case "runtime.path", "runtime.requirePattern" -> requirePath.add(value);
            case "runtime.pathStrict" -> settings.strictPath = value.equals("true");
            case "workspace.library", "workspace.library.path" ->
                settings.libraries.add(new Settings.Entry(value, span));
            case "workspace.ignoreDir", "workspace.ignoreGlobs" -> settings.ignored.add(value);
            case "diagnostics.globals" -> settings.globals.add(value);
            case "diagnostics.disable" -> settings.disabled.add(value);
            case "diagnostics.enable" -> settings.silent = value.equals("false");
            default -> {
                String level = value.toLowerCase(Locale.ROOT);
                if (key.startsWith(STATUS) && level.startsWith("none"))
                    settings.disabled.add(key.substring(STATUS.length()));
                if (key.startsWith(SEVERITY))
                    settings.severities.put(
                            key.substring(SEVERITY.length()),
                            level.startsWith("error")
                                    ? Severity.ERROR
                                    : level.startsWith("warning") ? Severity.WARNING : Severity.INFO);
            }
        }
    }

    private void version(String written, Span span) {
        switch (written.replace(" ", "").toLowerCase(Locale.ROOT)) {
            case "luajit" -> settings.version = Target.JIT;
            case "lua5.1" -> settings.version = Target.LUA_51;
            case "lua5.2" -> settings.version = Target.LUA_52;
            case "lua5.3" -> settings.version = Target.LUA_53;
            case "lua5.4", "lua5.5", "lualatest" -> settings.version = Target.LUA_54;
            default ->
                settings.faults.add(Diagnostic.warning(
                        LuaCode.INVALID_SETTINGS,
                        span,
                        "this is no version of Lua; write \"LuaJIT\", or one from \"Lua 5.1\" to \"Lua 5.5\""));
        }
    }
}
