package dev.tenon.http;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tenon.archive.ArchiveLimits;
import dev.tenon.catalogue.Catalogue;
import dev.tenon.catalogue.Section;
import dev.tenon.engine.Limits;
import dev.tenon.engine.Tenon;
import dev.tenon.engine.Wording;
import dev.tenon.language.Language;
import dev.tenon.language.OptionInfo;
import dev.tenon.npm.Registry;
import dev.tenon.report.Json;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the service says about itself: its languages, limits and diagnostic codes. */
record Reference(
        Tenon tenon,
        HttpSettings settings,
        ArchiveLimits archives,
        @Nullable Registry registry,
        Catalogue catalogue) {
    byte[] info() {
        Limits limits = tenon.limits();
        return Json.object(json -> {
            json.writeStringField("version", Tenon.version());
            Json.objects(json, "languages", tenon.languages().all(), Reference::language);
            json.writeObjectFieldStart("limits");
            json.writeNumberField("maxBodyBytes", settings.maxBodyBytes());
            json.writeNumberField("maxFiles", limits.files());
            json.writeNumberField("maxPairs", limits.pairs());
            json.writeNumberField("maxNesting", limits.nesting());
            json.writeNumberField("maxSteps", limits.steps());
            json.writeNumberField("timeoutMillis", limits.time().toMillis());
            json.writeNumberField(
                    "timeoutMillisPerMebibyte", limits.timePerMebibyte().toMillis());
            json.writeNumberField("maxDiagnostics", limits.diagnostics());
            json.writeNumberField("maxArchiveBytes", archives.packedBytes());
            json.writeNumberField("maxUnpackedBytes", archives.unpackedBytes());
            json.writeNumberField("maxEntries", archives.entries());
            if (registry != null) {
                json.writeNumberField("maxPackages", registry.settings().maxPackages());
                json.writeNumberField("maxPackageBytes", registry.settings().maxBytes());
            }
            json.writeEndObject();
            json.writeBooleanField("packages", registry != null);
        });
    }

    byte[] codes() {
        return Json.object(json -> Json.objects(json, "codes", catalogue.codes(), this::code));
    }

    byte[] code(String code) {
        if (catalogue.entries(code).isEmpty())
            throw new Problem(
                    Problem.Kind.NOT_FOUND,
                    "there is no diagnostic code " + Wording.quote(code) + Wording.hint(code, catalogue.codes()));
        return Json.object(json -> code(json, code));
    }

    private void code(JsonGenerator json, String code) throws IOException {
        List<Catalogue.Entry> entries = catalogue.entries(code);
        json.writeStringField("code", code);
        json.writeStringField("category", Json.id(entries.get(0).code().category()));
        json.writeStringField("description", entries.get(0).description());
        Json.objects(json, "examples", entries, Reference::example);
    }

    private static void example(JsonGenerator json, Catalogue.Entry entry) throws IOException {
        json.writeStringField("language", entry.language());
        json.writeStringField("description", entry.description());
        Json.objects(json, "files", entry.section().files(), (file, fence) -> {
            file.writeStringField("path", fence.path());
            file.writeStringField("content", fence.text());
        });
        List<Section.Fence> options = entry.section().fencesOf("options");
        if (options.isEmpty()) return;
        json.writeFieldName("options");
        json.writeRawValue(options.get(0).text().strip());
    }

    private static void language(JsonGenerator json, Language language) throws IOException {
        json.writeStringField("name", language.name());
        Json.strings(json, "aliases", language.aliases());
        Json.strings(json, "extensions", language.extensions());
        Json.objects(json, "options", language.options(), Reference::option);
    }

    private static void option(JsonGenerator json, OptionInfo option) throws IOException {
        json.writeStringField("name", option.name());
        json.writeStringField("type", option.type());
        if (option.defaultValue() != null) {
            json.writeFieldName("default");
            Json.plain(json, option.defaultValue());
        }
        if (option.follows() != null) json.writeStringField("follows", option.follows());
        Json.strings(json, "choices", option.choices());
        json.writeStringField("description", option.description());
    }
}
