package dev.tenon.luanext.syntax;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed file, or a parsed fragment such as one side of a pair. It never changes. */
public final class SyntaxTree {
    private final SourceFile file;
    private final FileKind kind;
    private final Block block;
    private final @Nullable NamespaceHeader namespace;
    private final int nodeCount;
    private final List<Diagnostic> diagnostics;
    private final int[] commentOffsets;
    private final boolean broken;
    private final Damage damage;

    /** The {@code namespace A.B} that a file starts with. */
    public record NamespaceHeader(int start, int end, List<Expr.Name> path) implements Node {}

    SyntaxTree(Cursor cursor, FileKind kind, Block block, @Nullable NamespaceHeader namespace) {
        this.file = cursor.file;
        this.kind = kind;
        this.block = block;
        this.namespace = namespace;
        this.nodeCount = cursor.nodeCount();
        this.diagnostics = cursor.diagnostics();
        this.broken = diagnostics.stream().anyMatch(Diagnostic::isError);
        this.commentOffsets = cursor.commentOffsets();
        this.damage = broken ? new Damage(cursor, block) : new Damage();
    }

    /** A guess at what a file with these errors was meant to be. */
    SyntaxTree(SyntaxTree mended, List<Diagnostic> diagnostics) {
        this.file = mended.file;
        this.kind = mended.kind;
        this.block = mended.block;
        this.namespace = mended.namespace;
        this.nodeCount = mended.nodeCount;
        this.diagnostics = diagnostics;
        this.broken = true;
        this.commentOffsets = mended.commentOffsets;
        this.damage = mended.damage;
    }

    /** Stands for a file that was too much to read. */
    public SyntaxTree(SourceFile file, FileKind kind, Diagnostic limit) {
        this.file = file;
        this.kind = kind;
        this.block = new Block(0, 0, List.of());
        this.namespace = null;
        this.nodeCount = 0;
        this.diagnostics = List.of(limit);
        this.broken = true;
        this.commentOffsets = new int[0];
        this.damage = new Damage();
    }

    public SourceFile file() {
        return file;
    }

    public FileKind kind() {
        return kind;
    }

    public Block block() {
        return block;
    }

    public @Nullable NamespaceHeader namespace() {
        return namespace;
    }

    /** One more than the highest node id. */
    public int nodeCount() {
        return nodeCount;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Whether parts of the text are missing from the tree. */
    public boolean isBroken() {
        return broken;
    }

    /** Whether enough of it was read to check its types. A syntax error spoils only its own statement. */
    public boolean isCheckable() {
        return !broken || diagnostics.stream().noneMatch(Diagnostic::isIncomplete);
    }

    public Damage damage() {
        return damage;
    }

    public Span span(Node node) {
        return file.span(node.start(), node.end());
    }

    /** The comments that stand just before an offset, with only white space after each. */
    public List<Span> commentsBefore(int offset) {
        int found = Arrays.binarySearch(commentOffsets, offset);
        Deque<Span> comments = new ArrayDeque<>();
        int next = offset;
        for (int i = (found < 0 ? -found - 1 : found + 1) / 2 * 2 - 2; i >= 0; i -= 2) {
            if (!file.text().substring(commentOffsets[i + 1], next).isBlank()) break;
            comments.addFirst(file.span(commentOffsets[i], commentOffsets[i + 1]));
            next = commentOffsets[i];
        }
        return List.copyOf(comments);
    }

    public int commentCount() {
        return commentOffsets.length / 2;
    }

    public int commentStart(int index) {
        return commentOffsets[2 * index];
    }

    public int commentEnd(int index) {
        return commentOffsets[2 * index + 1];
    }
}
