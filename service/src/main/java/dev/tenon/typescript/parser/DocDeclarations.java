package dev.tenon.typescript.parser;

import dev.tenon.typescript.syntax.Assembly;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.FunctionTypeNode;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the declarations that stand only in doc comments: named types, imports of types, and overloads. */
final class DocDeclarations {
    private final Parser p;
    private final DocSignatures signatures;

    DocDeclarations(Parser parser, DocSignatures signatures) {
        p = parser;
        this.signatures = signatures;
    }

    void addTypesAndImports(DocComment doc, List<Statement> into) {
        for (DocTag tag : doc.own()) {
            Statement imports = tag.is("import") ? p.inComment(tag.start() + 1, tag.end(), this::imports) : null;
            if (imports != null) into.add(imports);
        }
        for (List<DocTag> group : doc.groups()) {
            DocTag head = group.get(0);
            if (!head.is("overload") && !head.subject().isEmpty())
                into.add(inNamespaces(
                        head,
                        alias(doc, group, signatures.nameOf(head, head.subject().lastIndexOf('.') + 1))));
        }
    }

    private Statement imports() {
        int start = p.start;
        return p.docTypes.withoutProse(p.finish(p.modules.importDeclaration(), start));
    }

    /** A {@code @typedef} or a {@code @callback}. */
    Statement alias(DocComment doc, List<DocTag> group, Identifier name) {
        DocTag head = group.get(0);
        int end = group.get(group.size() - 1).end();
        TypeNode type = head.is("typedef")
                ? signatures.named(group)
                : p.documented(
                        new FunctionTypeNode(false, withResult(signatures.declared(group, List.of()), head)),
                        head.start(),
                        end,
                        0);
        return p.documented(
                new TypeAliasDeclaration(name, signatures.typeParameters(doc.templates()), type), head.start(), end, 0);
    }

    private FunctionLike.Header withResult(FunctionLike.Header header, DocTag head) {
        if (header.returnType() != null) return header;
        return new FunctionLike.Header(
                header.typeParameters(), header.parameters(), p.docTypes.keyword(Token.ANY, head.start(), head.body()));
    }

    /** {@code @typedef A.B} declares a B in the namespace A. */
    private Statement inNamespaces(DocTag head, Statement alias) {
        Statement inner = alias;
        String subject = head.subject();
        for (int end = subject.lastIndexOf('.'); end > 0; end = subject.lastIndexOf('.', end - 1)) {
            int start = subject.lastIndexOf('.', end - 1) + 1;
            Identifier name = p.documented(
                    new Identifier(subject.substring(start, end)),
                    head.subjectStart() + start,
                    head.subjectStart() + end,
                    0);
            Assembly.addModifiers(inner, Modifiers.EXPORT);
            inner = p.documented(
                    new ModuleDeclaration(name, false, true, List.of(inner)), alias.start(), alias.end(), 0);
        }
        return inner;
    }

    /** {@code @enum} makes the name of an object a type too: that of its values. */
    @Nullable
    Statement enumeration(DocTag tag, Identifier name) {
        TypeNode type = p.docTypes.typeOf(tag);
        Identifier own = p.documented(new Identifier(name.text()), tag.start() + 1, tag.body(), 0);
        return type == null
                ? null
                : p.documented(new TypeAliasDeclaration(own, List.of(), type), tag.start(), tag.end(), 0);
    }

    /** The overloads that a comment gives a function, method or constructor. Each has its name at its tag. */
    List<Node> overloads(DocComment doc, FunctionLike function) {
        List<Node> all = new ArrayList<>();
        for (List<DocTag> group : doc.groups()) {
            DocTag head = group.get(0);
            String text = Nodes.nameText(function.name());
            if (!head.is("overload") || (text == null && function.name() != null)) continue;
            Identifier name =
                    text == null ? null : p.documented(new Identifier(text), head.start() + 1, head.body(), 0);
            FunctionLike.Header header = signatures.declared(group, signatures.typeParameters(doc.ownTemplates()));
            Node overload = function instanceof FunctionDeclaration
                    ? new FunctionDeclaration(name, header, null)
                    : name == null
                            ? new ConstructorDeclaration(header, null)
                            : new MethodDeclaration(List.of(), name, header, null);
            int shared = function.node().modifiers() & ~(Modifiers.ASYNC | Modifiers.GENERATOR);
            all.add(p.documented(
                    overload, head.start(), group.get(group.size() - 1).end(), shared));
        }
        return all;
    }
}
