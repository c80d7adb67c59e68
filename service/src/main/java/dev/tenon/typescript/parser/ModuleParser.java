package dev.tenon.typescript.parser;

import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.DefaultImport;
import dev.tenon.typescript.syntax.EmptyStatement;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.GlobalExportDeclaration;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportAttributes;
import dev.tenon.typescript.syntax.ImportDeclaration;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.ImportSpecifier;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.NamespaceExport;
import dev.tenon.typescript.syntax.NamespaceImport;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses namespaces, imports and exports. */
final class ModuleParser {
    private record Specifier(boolean typeOnly, @Nullable Identifier propertyName, Identifier name) {}

    private final Parser p;

    ModuleParser(Parser parser) {
        p = parser;
    }

    Statement module() {
        if (p.at(Token.GLOBAL)) return new ModuleDeclaration(p.word(), true, true, p.statements.braced());
        boolean saysModule = p.at(Token.MODULE);
        p.next();
        if (!saysModule || !p.at(Token.STRING_LITERAL)) return namespace(p.name(), saysModule);
        Expression name = p.operands.literal();
        if (p.at(Token.OPEN_BRACE)) return new ModuleDeclaration(name, false, true, p.statements.braced());
        p.semicolon();
        return new ModuleDeclaration(name, false, false, List.of());
    }

    private Statement namespace(Identifier name, boolean saysModule) {
        if (saysModule)
            p.grammarError(
                    name.start(),
                    name.end(),
                    DeclarationError.MODULE_KEYWORD_FOR_NAMESPACE,
                    "a namespace is declared with 'namespace', not 'module'");
        if (!p.eat(Token.DOT)) return new ModuleDeclaration(name, false, true, p.statements.braced());
        int start = p.start;
        p.enter();
        Statement inner = p.finish(namespace(p.anyWord(), saysModule), start, Modifiers.EXPORT);
        p.leave();
        return new ModuleDeclaration(name, false, true, List.of(inner));
    }

    /** The name of a module. What is not a string is parsed in another way, and gives an empty name. */
    StringLiteral specifier(Supplier<Node> otherwise) {
        if (p.at(Token.STRING_LITERAL)) {
            StringLiteral module = p.consume(new StringLiteral(p.value));
            p.findings.add(module);
            return module;
        }
        Node other = otherwise.get();
        p.grammarError(other.start(), other.end(), ModuleError.SPECIFIER_NOT_LITERAL, "a module is named by a string");
        return p.finish(new StringLiteral(""), other.start());
    }

    private StringLiteral specifierToEnd() {
        StringLiteral module = specifier(p.expressions::expression);
        if (p.at(Token.WITH) || (p.at(Token.ASSERT) && !p.afterLineBreak)) {
            boolean saysAssert = p.at(Token.ASSERT);
            int start = p.start;
            p.next();
            Map<String, String> values = new HashMap<>();
            if (p.expect(Token.OPEN_BRACE)) p.commaList(Token.CLOSE_BRACE, () -> attribute(values));
            p.findings.add(new ImportAttributes(
                    module, p.tree.file().span(start, p.previousEnd), Map.copyOf(values), saysAssert));
        }
        if (!p.in(Cursor.IN_DOC)) p.semicolon();
        return module;
    }

    /** The second argument of an import type, {@code { with: { … } }}. */
    void attributesOfType(StringLiteral module) {
        Expression options = p.expressions.assignment();
        Map<String, String> values = new HashMap<>();
        options.forEachChild(with -> with.forEachChild(object -> object.forEachChild(member -> {
            if (member instanceof PropertyAssignment each && each.initializer() instanceof StringLiteral value)
                values.put(String.valueOf(Nodes.nameText(each.name())), value.value());
        })));
        boolean saysAssert = options instanceof ObjectLiteral object
                && !object.members().isEmpty()
                && "assert"
                        .equals(Nodes.nameText(Nodes.nameOrSelf(object.members().get(0))));
        p.findings.add(new ImportAttributes(module, options.span(), Map.copyOf(values), saysAssert));
    }

    private Node attribute(Map<String, String> values) {
        Identifier name = exportedName();
        p.expect(Token.COLON);
        Expression value = p.expressions.assignment();
        if (value instanceof StringLiteral text) values.put(name.text(), text.value());
        else
            p.grammarError(
                    value.start(),
                    value.end(),
                    ModuleError.ATTRIBUTE_NOT_STRING,
                    "an import attribute's value must be a string");
        return value;
    }

    Statement importDeclaration() {
        p.next();
        if (p.at(Token.STRING_LITERAL))
            return new ImportDeclaration(false, null, null, List.of(), true, specifierToEnd());
        boolean hasPhase = (p.at(Token.TYPE) || p.at(Token.DEFER)) && p.lookAhead(this::isPhase);
        boolean typeOnly = (hasPhase && p.at(Token.TYPE)) || p.in(Cursor.IN_DOC);
        int clauseStart = p.start;
        if (hasPhase) p.next();
        DefaultImport byDefault = null;
        if (p.token.isBindingName()) {
            Identifier name = p.word();
            if (!p.at(Token.COMMA) && !p.at(Token.FROM)) return importEquals(typeOnly, name);
            byDefault = p.finish(new DefaultImport(name), name.start());
        }
        NamespaceImport whole = null;
        List<ImportSpecifier> specifiers = List.of();
        if (byDefault == null || p.eat(Token.COMMA)) {
            if (typeOnly && byDefault != null && !p.in(Cursor.IN_DOC))
                p.grammarError(
                        clauseStart,
                        byDefault.end(),
                        ModuleError.TYPE_IMPORT_OF_BOTH_SORTS,
                        "'import type' takes a default import or named ones, not both");
            int start = p.start;
            if (p.eat(Token.STAR)) {
                p.expect(Token.AS);
                whole = p.finish(new NamespaceImport(p.bindingName()), start);
            } else if (p.expect(Token.OPEN_BRACE)) {
                specifiers = p.commaList(Token.CLOSE_BRACE, this::importSpecifier);
            }
        }
        p.expect(Token.FROM);
        return new ImportDeclaration(typeOnly, byDefault, whole, specifiers, false, specifierToEnd());
    }

    /** Whether the word type or defer modifies the import, and is not the name that it declares. */
    private boolean isPhase() {
        p.next();
        if (p.eat(Token.FROM)) return p.at(Token.FROM) || p.at(Token.ASSIGN);
        return p.token.isBindingName() || p.at(Token.STAR) || p.at(Token.OPEN_BRACE);
    }

    private Statement importEquals(boolean typeOnly, Identifier name) {
        p.expect(Token.ASSIGN);
        Node reference;
        if (p.at(Token.REQUIRE) && p.peek() == Token.OPEN_PAREN) {
            p.next();
            p.next();
            reference = specifier(p.expressions::expression);
            p.expect(Token.CLOSE_PAREN);
        } else {
            reference = p.types.qualified(p.name());
        }
        p.semicolon();
        return new ImportEqualsDeclaration(typeOnly, name, reference);
    }

    private ImportSpecifier importSpecifier() {
        int start = p.start;
        Specifier parts = namePair(true);
        return p.finish(new ImportSpecifier(parts.typeOnly, parts.propertyName, parts.name), start);
    }

    private ExportSpecifier exportSpecifier() {
        int start = p.start;
        Specifier parts = namePair(false);
        return p.finish(new ExportSpecifier(parts.typeOnly, parts.propertyName, parts.name), start);
    }

    private Specifier namePair(boolean declaresName) {
        boolean typeOnly = p.at(Token.TYPE) && p.lookAhead(this::isTypeModifier);
        if (typeOnly) p.next();
        if (p.peek() != Token.AS) return new Specifier(typeOnly, null, declaresName ? p.bindingName() : exportedName());
        Identifier property = exportedName();
        p.eat(Token.AS);
        return new Specifier(typeOnly, property, declaresName ? p.bindingName() : exportedName());
    }

    /** "type a" and "type a as b" have an even number of words, and "type" and "type as b" an odd one. */
    private boolean isTypeModifier() {
        int words = 0;
        for (; words < 4 && (p.token.isWord() || p.at(Token.STRING_LITERAL)); words++) p.next();
        return words % 2 == 0;
    }

    private Identifier exportedName() {
        return p.at(Token.STRING_LITERAL) ? p.word() : p.anyWord();
    }

    Statement exportDeclaration() {
        int keyword = p.start;
        p.next();
        if (p.at(Token.ASSIGN) || p.at(Token.DEFAULT)) {
            boolean isEquals = p.at(Token.ASSIGN);
            p.next();
            Expression value = p.expressions.assignment();
            p.semicolon();
            return new ExportAssignment(isEquals, value);
        }
        if (p.eat(Token.AS)) {
            p.expect(Token.NAMESPACE);
            Identifier name = p.name();
            p.semicolon();
            return new GlobalExportDeclaration(name);
        }
        boolean typeOnly = p.eat(Token.TYPE);
        int start = p.start;
        if (p.eat(Token.STAR)) {
            NamespaceExport named = p.eat(Token.AS) ? p.finish(new NamespaceExport(exportedName()), start) : null;
            p.expect(Token.FROM);
            return new ExportDeclaration(typeOnly, named == null, named, List.of(), specifierToEnd());
        }
        if (!p.eat(Token.OPEN_BRACE)) {
            p.errorAt(
                    keyword,
                    p.previousEnd,
                    SyntaxError.EXPORTED_DECLARATION_EXPECTED,
                    "expected a declaration after 'export'");
            return new EmptyStatement();
        }
        List<ExportSpecifier> specifiers = p.commaList(Token.CLOSE_BRACE, this::exportSpecifier);
        if (p.eat(Token.FROM)) return new ExportDeclaration(typeOnly, false, null, specifiers, specifierToEnd());
        p.semicolon();
        return new ExportDeclaration(typeOnly, false, null, specifiers, null);
    }
}
