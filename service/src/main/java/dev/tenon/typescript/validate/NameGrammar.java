package dev.tenon.typescript.validate;

import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportSpecifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words that cannot be names. All code is in strict mode. */
final class NameGrammar {
    private static final Set<String> STRICT_WORDS = Set.of(
            "implements",
            "interface",
            "let",
            "package",
            "private",
            "protected",
            "public",
            "static",
            "yield",
            "await",
            "eval",
            "arguments");
    private static final Set<String> BUILT_IN_TYPES = Set.of(
            "any",
            "unknown",
            "never",
            "number",
            "bigint",
            "boolean",
            "string",
            "symbol",
            "void",
            "object",
            "undefined");

    private final Report report;
    private final boolean inModule;

    NameGrammar(Report report, boolean inModule) {
        this.report = report;
        this.inModule = inModule;
    }

    static boolean isStrictName(String name) {
        return name.equals("eval") || name.equals("arguments");
    }

    /** The container is the nearest function, static block or property, if there is one. */
    void check(Identifier name, @Nullable Node container, boolean inClass) {
        String text = name.text();
        if (name.isAmbient() || !STRICT_WORDS.contains(text) || isMemberName(name)) return;
        if (isStrictName(text)) {
            Node parent = name.parent();
            boolean isDeclared = (parent instanceof VariableLike || parent instanceof FunctionLike)
                    && Nodes.nameOrSelf(parent).equals(name);
            if (isDeclared)
                refuse(
                        name,
                        inClass
                                ? NameError.STRICT_NAME_IN_CLASS
                                : inModule ? NameError.STRICT_NAME_IN_MODULE : NameError.STRICT_NAME,
                        "cannot be declared in strict mode");
        } else if (!text.equals("await")) {
            refuse(
                    name,
                    inClass
                            ? NameError.RESERVED_IN_CLASS
                            : inModule ? NameError.RESERVED_IN_MODULE : NameError.RESERVED_IN_STRICT_MODE,
                    "is a keyword in strict code, so it names nothing");
        } else if (container == null
                || (container instanceof FunctionDeclaration
                        && name.parent().equals(container)
                        && container.parent() instanceof SourceFileNode)) {
            if (inModule)
                refuse(
                        name,
                        NameError.AWAIT_AS_MODULE_NAME,
                        "is a keyword outside a module's functions, so it names nothing");
        } else if (container instanceof StaticBlock
                || (container.has(Modifiers.ASYNC)
                        && !(container instanceof FunctionDeclaration
                                && name.parent().equals(container)))) {
            refuse(name, NameError.RESERVED_HERE, "is a keyword here, so it names nothing");
        }
    }

    static boolean isMemberName(Identifier name) {
        Node parent = name.parent();
        return switch (parent.kind()) {
            case PROPERTY_ACCESS -> ((PropertyAccess) parent).name().equals(name);
            case QUALIFIED_NAME -> ((QualifiedName) parent).right().equals(name);
            case PROPERTY_DECLARATION, METHOD_DECLARATION, ACCESSOR_DECLARATION, PROPERTY_ASSIGNMENT, ENUM_MEMBER ->
                Nodes.nameOrSelf(parent).equals(name);
            case BINDING_ELEMENT -> name.equals(((BindingElement) parent).propertyName());
            case IMPORT_SPECIFIER -> name.equals(((ImportSpecifier) parent).propertyName());
            case EXPORT_SPECIFIER, NAMESPACE_EXPORT, META_PROPERTY, TUPLE_ELEMENT, IMPORT_TYPE -> true;
            default -> false;
        };
    }

    void typeName(Named declaration, TsError problem) {
        if (declaration.name() instanceof Identifier name && BUILT_IN_TYPES.contains(name.text()))
            refuse(name, problem, "is a built-in type, so it cannot name another");
    }

    private void refuse(Identifier name, TsError problem, String fault) {
        report.error(name, problem, "'" + name.text() + "' " + fault);
    }
}
