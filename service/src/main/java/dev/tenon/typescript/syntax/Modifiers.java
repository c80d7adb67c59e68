package dev.tenon.typescript.syntax;

import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The bits of {@link Node#modifiers}: modifier keywords, and the marks that act like them. */
public final class Modifiers {
    public static final int EXPORT = 1;
    public static final int DEFAULT = 1 << 1;
    public static final int DECLARE = 1 << 2;
    public static final int PUBLIC = 1 << 3;
    public static final int PROTECTED = 1 << 4;
    public static final int PRIVATE = 1 << 5;
    public static final int STATIC = 1 << 6;
    public static final int ABSTRACT = 1 << 7;
    public static final int OVERRIDE = 1 << 8;
    public static final int READONLY = 1 << 9;
    public static final int ACCESSOR = 1 << 10;
    public static final int ASYNC = 1 << 11;
    public static final int CONST = 1 << 12;
    public static final int IN = 1 << 13;
    public static final int OUT = 1 << 14;
    /** A {@code ?} on a member, parameter or tuple element. */
    public static final int OPTIONAL = 1 << 15;
    /** A {@code ...} on a parameter, binding element or tuple element. */
    public static final int REST = 1 << 16;
    /** A {@code !} after the name of a variable or property. */
    public static final int DEFINITE = 1 << 17;
    /** A {@code *} on a function or method. */
    public static final int GENERATOR = 1 << 18;
    /** On every node in a declaration file, and in or under a {@code declare}. */
    public static final int AMBIENT = 1 << 19;

    /** On every node that a doc comment of a JavaScript file stands for. */
    public static final int DOC = 1 << 20;
    /** On a function that a doc comment calls a class. */
    public static final int CONSTRUCTS = 1 << 21;
    /** On a cast that stands for a doc comment's annotation of a value, which must then fit the type; and on a parameter that has a tag. */
    public static final int ANNOTATES = 1 << 22;

    public static final int ACCESSIBILITY = PUBLIC | PROTECTED | PRIVATE;
    public static final int PARAMETER_PROPERTY = ACCESSIBILITY | READONLY | OVERRIDE;

    /** The bits that stand for keywords. */
    public static final int KEYWORDS = OPTIONAL - 1;

    private static final List<String> SPELLINGS = List.of(
            "export",
            "default",
            "declare",
            "public",
            "protected",
            "private",
            "static",
            "abstract",
            "override",
            "readonly",
            "accessor",
            "async",
            "const",
            "in",
            "out");

    /** One keyword in the source. */
    public record Written(int bit, Span span) {}

    private Modifiers() {}

    /** The keyword of the lowest bit. */
    public static String spelling(int bits) {
        return SPELLINGS.get(Integer.numberOfTrailingZeros(bits));
    }

    /** A node's modifier keywords, in order and with repeats. The tree keeps only the bits, so they are read again. */
    public static List<Written> written(Node node) {
        List<Written> found = new ArrayList<>(2);
        SourceFile file = node.tree().file();
        Node name = node instanceof Named named ? named.name() : null;
        Iterator<Decorator> decorators = Nodes.decorators(node).iterator();
        int at = node.start();
        while (true) {
            Span word = Characters.tokenAt(file, at);
            String text = word.text();
            int index = SPELLINGS.indexOf(text);
            if (text.equals("@") && decorators.hasNext()) {
                at = decorators.next().end();
            } else if (index >= 0 && node.has(1 << index) && (name == null || word.start() < name.start())) {
                found.add(new Written(1 << index, word));
                at = word.end();
            } else {
                return found;
            }
        }
    }

    public static int of(Token keyword) {
        return switch (keyword) {
            case EXPORT -> EXPORT;
            case DEFAULT -> DEFAULT;
            case DECLARE -> DECLARE;
            case PUBLIC -> PUBLIC;
            case PROTECTED -> PROTECTED;
            case PRIVATE -> PRIVATE;
            case STATIC -> STATIC;
            case ABSTRACT -> ABSTRACT;
            case OVERRIDE -> OVERRIDE;
            case READONLY -> READONLY;
            case ACCESSOR -> ACCESSOR;
            case ASYNC -> ASYNC;
            case CONST -> CONST;
            case IN -> IN;
            case OUT -> OUT;
            default -> 0;
        };
    }
}
