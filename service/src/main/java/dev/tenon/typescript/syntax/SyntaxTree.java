package dev.tenon.typescript.syntax;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One parsed file. */
public final class SyntaxTree {
    /** What the parser found beside the nodes. The tree's methods of the same names say what each is. */
    public record Facts(
            boolean isModule,
            boolean isCommonJs,
            List<Diagnostic> errors,
            List<Diagnostic> grammarErrors,
            List<Reference> references,
            List<Directive> directives,
            List<StringLiteral> moduleSpecifiers,
            Map<StringLiteral, ImportAttributes> attributes,
            Map<String, String> pragmas) {
        private static final Facts NONE =
                new Facts(false, false, List.of(), List.of(), List.of(), List.of(), List.of(), Map.of(), Map.of());
    }

    private static final Pattern DECLARATION_PATH = Pattern.compile("\\.d\\.(?:[cm]?ts|[^./]+\\.ts)$");
    private static final List<String> JAVASCRIPT = List.of(".js", ".jsx", ".mjs", ".cjs");

    private final SourceFile file;
    private final boolean isDeclarationFile;
    private final boolean isJavaScript;
    private final boolean allowsJsx;
    private @Nullable SourceFileNode root;
    private int nodeCount;
    private Facts facts = Facts.NONE;

    public SyntaxTree(SourceFile file) {
        this.file = file;
        this.isDeclarationFile = isDeclarationPath(file.path());
        this.isJavaScript = isJavaScriptPath(file.path());
        this.allowsJsx = allowsJsx(file.path());
    }

    public static boolean isDeclarationPath(String path) {
        return path.contains(".d.") && DECLARATION_PATH.matcher(path).find();
    }

    public static boolean isJavaScriptPath(String path) {
        for (String extension : JAVASCRIPT) if (BundlePaths.hasExtension(path, extension)) return true;
        return false;
    }

    /** Whether an angle bracket in a file of this name starts an element, and not a cast. */
    public static boolean allowsJsx(String path) {
        return BundlePaths.hasExtension(path, ".tsx") || isJavaScriptPath(path);
    }

    void complete(SourceFileNode parsed, int nodes, Facts found) {
        root = parsed;
        nodeCount = nodes;
        facts = found;
    }

    public SourceFile file() {
        return file;
    }

    public boolean isDeclarationFile() {
        return isDeclarationFile;
    }

    public boolean isJavaScript() {
        return isJavaScript;
    }

    public boolean allowsJsx() {
        return allowsJsx;
    }

    public SourceFileNode root() {
        return Objects.requireNonNull(root);
    }

    public int nodeCount() {
        return nodeCount;
    }

    /** Whether it has a top-level import or export, uses {@code import.meta}, or was parsed as a module. */
    public boolean isModule() {
        return facts.isModule;
    }

    /** Whether it is JavaScript with no import or export, that calls {@code require} or assigns to its exports. */
    public boolean isCommonJs() {
        return facts.isCommonJs;
    }

    /** Whether it starts with a ts-nocheck comment. */
    public boolean isUnchecked() {
        return "false".equals(facts.pragmas.get("ts-check"));
    }

    /** Whether it starts with a ts-check comment. */
    public boolean asksForCheck() {
        return "true".equals(facts.pragmas.get("ts-check"));
    }

    /** The settings in its leading comments, such as {@code jsximportsource}, by their names in lower case. */
    public Map<String, String> pragmas() {
        return facts.pragmas;
    }

    /** The text that could not be parsed, and any limit that ended the parse. */
    public List<Diagnostic> errors() {
        return facts.errors;
    }

    /** Text that parses but breaks a rule of the grammar. These are semantic errors, which validation reports. */
    public List<Diagnostic> grammarErrors() {
        return facts.grammarErrors;
    }

    public List<Reference> references() {
        return facts.references;
    }

    public List<Directive> directives() {
        return facts.directives;
    }

    /** The modules named by imports, exports, import types and import calls. Names of {@code declare module} are not among them. */
    public List<StringLiteral> moduleSpecifiers() {
        return facts.moduleSpecifiers;
    }

    public @Nullable ImportAttributes attributesOf(StringLiteral specifier) {
        return facts.attributes.get(specifier);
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
