package dev.tenon.typescript.syntax;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.BundlePaths;
import dev.tenon.source.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One parsed file. */
public final class SyntaxTree {
    private static final Pattern DECLARATION_PATH = Pattern.compile("\\.d\\.(?:[cm]?ts|[^./]+\\.ts)$");
    private static final List<String> JAVASCRIPT = List.of(".js", ".jsx", ".mjs", ".cjs");

    private final SourceFile file;
    private final boolean isDeclarationFile;
    private final boolean isJavaScript;
    private final boolean allowsJsx;
    private @Nullable SourceFileNode root;
    private int nodeCount;
    private boolean isModule;
    private boolean isCommonJs;
    private List<Diagnostic> errors = List.of();
    private List<Diagnostic> grammarErrors = List.of();
    private List<Reference> references = List.of();
    private List<Directive> directives = List.of();
    private List<StringLiteral> moduleSpecifiers = List.of();
    private Map<StringLiteral, ImportAttributes> attributes = Map.of();
    private Map<String, String> pragmas = Map.of();

    SyntaxTree(SourceFile file) {
        this.file = file;
        this.isDeclarationFile = isDeclarationPath(file.path());
        this.isJavaScript = isJavaScriptPath(file.path());
        this.allowsJsx = allowsJsx(file.path());
    }

    public static boolean isDeclarationPath(String path) {
        return path.contains(".d.") && DECLARATION_PATH.matcher(path).find();
    }

    static boolean isJavaScriptPath(String path) {
        for (String extension : JAVASCRIPT) if (BundlePaths.hasExtension(path, extension)) return true;
        return false;
    }

    /** Whether an angle bracket in a file of this name starts an element, and not a cast. */
    public static boolean allowsJsx(String path) {
        return BundlePaths.hasExtension(path, ".tsx") || isJavaScriptPath(path);
    }

    void complete(SourceFileNode parsed, int nodes, boolean asModule, boolean asCommonJs, Findings findings) {
        isCommonJs = asCommonJs;
        root = parsed;
        nodeCount = nodes;
        isModule = asModule;
        if (findings.size() == 0) return;
        errors = findings.syntaxErrors();
        grammarErrors = findings.grammarErrors();
        references = findings.all(Reference.class);
        directives = findings.all(Directive.class);
        moduleSpecifiers = findings.all(StringLiteral.class);
        attributes = findings.all(ImportAttributes.class).stream()
                .collect(Collectors.toUnmodifiableMap(ImportAttributes::module, each -> each));
        pragmas = findings.all(Comments.Pragma.class).stream()
                .collect(Collectors.toUnmodifiableMap(
                        Comments.Pragma::name, Comments.Pragma::value, (earlier, later) -> later));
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
        return isModule;
    }

    /** Whether it is JavaScript with no import or export, that calls {@code require} or assigns to its exports. */
    public boolean isCommonJs() {
        return isCommonJs;
    }

    /** Whether it starts with a ts-nocheck comment. */
    public boolean isUnchecked() {
        return "false".equals(pragmas.get("ts-check"));
    }

    /** Whether it starts with a ts-check comment. */
    public boolean asksForCheck() {
        return "true".equals(pragmas.get("ts-check"));
    }

    /** The settings in its leading comments, such as {@code jsximportsource}, by their names in lower case. */
    public Map<String, String> pragmas() {
        return pragmas;
    }

    /** The text that could not be parsed, and any limit that ended the parse. */
    public List<Diagnostic> errors() {
        return errors;
    }

    /** Text that parses but breaks a rule of the grammar. These are semantic errors, which validation reports. */
    public List<Diagnostic> grammarErrors() {
        return grammarErrors;
    }

    public List<Reference> references() {
        return references;
    }

    public List<Directive> directives() {
        return directives;
    }

    /** The modules named by imports, exports, import types and import calls. Names of {@code declare module} are not among them. */
    public List<StringLiteral> moduleSpecifiers() {
        return moduleSpecifiers;
    }

    public @Nullable ImportAttributes attributesOf(StringLiteral specifier) {
        return attributes.get(specifier);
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
