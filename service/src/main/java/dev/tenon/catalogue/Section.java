package dev.tenon.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What stands under one {@code ##} heading of a Markdown file.
 *
 * @param prose the text outside the fences
 */
public record Section(String heading, String prose, List<Fence> fences) {
    private static final Map<String, String> EXTENSIONS =
            Map.of("luanext", "luax", "lua", "lua", "typescript", "ts", "rask", "rk", "json", "json");

    /**
     * A fenced block.
     *
     * @param kind the first word after the backquotes
     * @param argument the rest of that line
     * @param line where the opening backquotes stand, from 1
     */
    public record Fence(String kind, String argument, String text, int line) {
        /** Whether it holds a file of a bundle. */
        public boolean isFile() {
            return EXTENSIONS.containsKey(kind);
        }

        public String path() {
            return argument.isEmpty() ? "main." + EXTENSIONS.get(kind) : argument;
        }
    }

    public static List<Section> parse(String markdown) {
        List<String> lines = markdown.lines().toList();
        List<Section> sections = new ArrayList<>();
        String heading = null;
        StringBuilder prose = new StringBuilder();
        List<Fence> fences = new ArrayList<>();
        int index = 0;
        while (index < lines.size()) {
            String line = lines.get(index++);
            if (line.startsWith("## ")) {
                if (heading != null)
                    sections.add(new Section(heading, prose.toString().strip(), List.copyOf(fences)));
                heading = line.substring(3).strip();
                prose.setLength(0);
                fences.clear();
            } else if (line.startsWith("```")) {
                String info = line.replaceFirst("^`+", "");
                int length =
                        lines.subList(index, lines.size()).indexOf(line.substring(0, line.length() - info.length()));
                if (length < 0) throw new IllegalArgumentException("the fence on line " + index + " is not closed");
                String[] words = info.strip().split("\\s+", 2);
                String text = lines.subList(index, index + length).stream()
                        .map(each -> each + "\n")
                        .collect(Collectors.joining());
                fences.add(new Fence(words[0], words.length > 1 ? words[1] : "", text, index));
                index += length + 1;
            } else {
                prose.append(line).append('\n');
            }
        }
        if (heading != null) sections.add(new Section(heading, prose.toString().strip(), List.copyOf(fences)));
        return sections;
    }

    public List<Fence> files() {
        return fences.stream().filter(Fence::isFile).toList();
    }

    public List<Fence> fencesOf(String kind) {
        return fences.stream().filter(fence -> fence.kind().equals(kind)).toList();
    }
}
