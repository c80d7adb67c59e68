package dev.tenon.typescript.parser;

import dev.tenon.typescript.syntax.Modifiers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tags of one doc comment, by whom they are about.
 *
 * @param own those about the code after the comment
 * @param groups each {@code @typedef}, {@code @callback} or {@code @overload}, followed by the tags that belong to it
 * @param templates each {@code @template}; they are the named types' if the comment declares any
 */
record DocComment(List<DocTag> own, List<List<DocTag>> groups, List<DocTag> templates) {
    static final DocComment NONE = new DocComment(List.of(), List.of(), List.of());

    static DocComment of(List<DocTag> tags) {
        DocComment comment = new DocComment(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<DocTag> open = null;
        for (DocTag tag : tags) {
            if (tag.is("template")) {
                comment.templates.add(tag);
            } else if (tag.is("typedef", "callback", "overload")) {
                open = new ArrayList<>(List.of(tag));
                comment.groups.add(open);
            } else if (open != null && continues(open, tag)) {
                open.add(tag);
            } else {
                comment.own.add(tag);
                if (tag.isParameter() || tag.isResult() || tag.is("type")) open = null;
            }
        }
        return comment;
    }

    private static boolean continues(List<DocTag> group, DocTag tag) {
        DocTag head = group.get(0);
        if (head.is("typedef"))
            return tag.is("property", "prop") || (tag.is("type") && head.type() == null && group.size() == 1);
        return !group.get(group.size() - 1).isResult() && (tag.isParameter() || tag.isResult() || tag.is("this"));
    }

    @Nullable
    DocTag first(String... names) {
        for (DocTag tag : own) if (tag.is(names)) return tag;
        return null;
    }

    /** Those of the function or class after the comment. */
    List<DocTag> ownTemplates() {
        return groups.stream().allMatch(group -> group.get(0).is("overload")) ? templates : List.of();
    }

    int modifiers() {
        int bits = 0;
        for (DocTag tag : own) {
            bits |= switch (tag.name()) {
                case "public" -> Modifiers.PUBLIC;
                case "protected" -> Modifiers.PROTECTED;
                case "private" -> Modifiers.PRIVATE;
                case "readonly" -> Modifiers.READONLY;
                case "override" -> Modifiers.OVERRIDE;
                default -> 0;
            };
        }
        return bits;
    }
}
