package dev.tenon.catalogue;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.language.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Every diagnostic code, with what it means and an example. The text is read on first use. */
public final class Catalogue {
    /** The name of the part that holds the codes which languages share. */
    public static final String COMMON = "common";

    private final List<Language> languages;
    private final Map<String, List<Entry>> byCode = new TreeMap<>();
    private final List<String> undocumented = new ArrayList<>();

    /**
     * One code, as one part of the catalogue describes it.
     *
     * @param part {@link #COMMON}, or the name of a language
     */
    public record Entry(Code code, String part, Section section) {
        /** The prose, with each paragraph on one line. */
        public String description() {
            return section.prose().replaceAll("\n{2,}", "\n\n").replaceAll("(?<!\n)\n(?!\n)", " ");
        }

        /** The language of the example. */
        public String language() {
            return section.files().stream()
                    .map(Section.Fence::kind)
                    .filter(kind -> !kind.equals("json"))
                    .map(kind -> kind.equals("lua") ? "luanext" : kind)
                    .findFirst()
                    .orElse(part);
        }

        /** The first sentence. An ellipsis in an example ends none. */
        public String summary() {
            return description().split("(?<=[^.]\\.)\\s", 2)[0];
        }
    }

    public Catalogue(List<Language> languages) {
        this.languages = List.copyOf(languages);
    }

    private synchronized void readOnce() {
        if (!byCode.isEmpty()) return;
        List<Code> common = new ArrayList<>(List.of(CommonCode.values()));
        common.addAll(List.of(ChangeCode.values()));
        read(COMMON, common, List.of());
        for (Language language : languages) read(language.name(), language.codes(), common);
    }

    /** A language's part may also say what a shared code means in that language. */
    private void read(String part, List<Code> own, List<Code> shared) {
        Map<String, Section> sections = new HashMap<>();
        for (Section section : Section.parse(text(part))) sections.put(section.heading(), section);
        for (List<Code> codes : List.of(own, shared)) {
            for (Code code : codes) {
                Section section = sections.remove(code.id());
                if (section != null)
                    byCode.computeIfAbsent(code.id(), unused -> new ArrayList<>())
                            .add(new Entry(code, part, section));
                else if (codes == own) undocumented.add(part + ": " + code.id());
            }
        }
    }

    private static String text(String part) {
        try (InputStream bytes = Catalogue.class.getResourceAsStream(part + ".md")) {
            return bytes == null ? "" : new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** In alphabetical order. */
    public Set<String> codes() {
        readOnce();
        return Collections.unmodifiableSet(byCode.keySet());
    }

    /** The shared entry first, then each language's; empty for an unknown code. */
    public List<Entry> entries(String code) {
        readOnce();
        return List.copyOf(byCode.getOrDefault(code, List.of()));
    }

    /** The codes that lack an entry. */
    List<String> undocumented() {
        readOnce();
        return List.copyOf(undocumented);
    }
}
