package dev.tenon.typescript.syntax;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.SourceFile;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One parsed file. */
public final class SyntaxTree {
    private static final Pattern DECLARATION_PATH = Pattern.compile("\\.d\\.(?:[cm]?ts|[^./]+\\.ts)$");

    /** What the parser found. */
    record Contents(
            SourceFileNode root,
            int nodeCount,
            boolean isModule,
            boolean isUnchecked,
            List<Diagnostic> errors,
            List<Diagnostic> grammarErrors,
            List<Reference> references,
            List<Directive> directives,
            List<StringLiteral> moduleSpecifiers) {}

    private final SourceFile file;
    private final boolean isDeclarationFile;
    private @Nullable Contents contents;

    SyntaxTree(SourceFile file) {
        this.file = file;
        this.isDeclarationFile = file.path().contains(".d.")
                && DECLARATION_PATH.matcher(file.path()).find();
    }

    void complete(Contents found) {
        contents = found;
    }

    private Contents contents() {
        return Objects.requireNonNull(contents);
    }

    public SourceFile file() {
        return file;
    }

    public SourceFileNode root() {
        return contents().root;
    }

    public int nodeCount() {
        return contents().nodeCount;
    }

    public boolean isDeclarationFile() {
        return isDeclarationFile;
    }

    /** Whether it has a top-level import or export, or uses {@code import.meta}. */
    public boolean isModule() {
        return contents().isModule;
    }

    /** Whether it starts with a ts-nocheck comment. */
    public boolean isUnchecked() {
        return contents().isUnchecked;
    }

    /** The text that could not be parsed, and any limit that ended the parse. */
    public List<Diagnostic> errors() {
        return contents().errors;
    }

    /** Text that parses but breaks a rule of the grammar. These are semantic errors, which validation reports. */
    public List<Diagnostic> grammarErrors() {
        return contents().grammarErrors;
    }

    public List<Reference> references() {
        return contents().references;
    }

    public List<Directive> directives() {
        return contents().directives;
    }

    /** The modules named by imports, exports, import types and import calls. Names of {@code declare module} are not among them. */
    public List<StringLiteral> moduleSpecifiers() {
        return contents().moduleSpecifiers;
    }

    /** The doc comment just before a declaration, with its delimiters. */
    public @Nullable String docComment(Node declaration) {
        Node first = declaration instanceof VariableDeclaration ? declaration.parent() : declaration;
        String text = file.text();
        int end = first.start();
        while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) end--;
        if (!text.startsWith("*/", end - 2)) return null;
        int start = text.lastIndexOf("/**", end - 4);
        return start >= 0 && text.indexOf("*/", start + 2) == end - 2 ? text.substring(start, end) : null;
    }
}
