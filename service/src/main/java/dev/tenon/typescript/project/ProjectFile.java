package dev.tenon.typescript.project;

import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.config.ModuleKind;
import dev.tenon.typescript.resolve.Extension;
import dev.tenon.typescript.resolve.ModuleFormat;
import dev.tenon.typescript.resolve.Resolution;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.ImportAttributes;
import dev.tenon.typescript.syntax.ImportCall;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Reference;
import dev.tenon.typescript.syntax.StringLiteral;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A file as one project has it. The same syntax can be part of several, with other formats and other imports.
 *
 * @param format what its extension or its package says that it is
 * @param module the option of the project that it belongs to, which may be a referenced one
 * @param imports where each of its specifiers leads
 * @param implied where the modules lead that it imports without saying so: the runtime of JSX, and {@code tslib}
 * @param references the file of each triple-slash reference that has one
 */
public record ProjectFile(
        BoundFile bound,
        ModuleFormat format,
        ModuleKind module,
        Map<StringLiteral, Resolution> imports,
        Map<String, Resolution> implied,
        Map<Reference, String> references) {
    public String path() {
        return bound.source().path();
    }

    public boolean isJson() {
        return Extension.of(path()) == Extension.JSON;
    }

    /** Whether its import statements run as calls of {@code require}. */
    public boolean isCommonJs() {
        return format == ModuleFormat.COMMON_JS || (format == ModuleFormat.UNSTATED && module == ModuleKind.COMMONJS);
    }

    /** Whether they run as they are written, and it has no {@code require} or {@code module}. */
    public boolean isEcmaScript() {
        return format == ModuleFormat.ECMASCRIPT || (format == ModuleFormat.UNSTATED && module.isEcmaScript());
    }

    /** Whether one of its specifiers is resolved as a {@code require} is. */
    public boolean requires(StringLiteral specifier) {
        ImportAttributes attributes = bound.tree().attributesOf(specifier);
        String mode = attributes == null ? null : attributes.values().get("resolution-mode");
        if (mode != null) return mode.equals("require");
        Node user = specifier.parentOrNull();
        if (user instanceof ImportEqualsDeclaration || user instanceof CallExpression) return true;
        return isCommonJs() && !(user instanceof ImportCall && (module.isNode() || module == ModuleKind.PRESERVE));
    }

    /** The paths of all that it imports. */
    public Stream<String> imported() {
        return Stream.concat(implied.values().stream(), imports.values().stream())
                .map(Resolution::path)
                .filter(Objects::nonNull);
    }
}
