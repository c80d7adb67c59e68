package dev.tenon.typescript.parser;

import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.AsExpression;
import dev.tenon.typescript.syntax.Assembly;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.Characters;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ExpressionStatement;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.ParenthesizedExpression;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.SatisfiesExpression;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeParameter;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableStatement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives a parsed JavaScript file the annotations and declarations that its doc comments stand for, so that it is checked as
 * TypeScript is. The new nodes lie in the comments, and have {@link Modifiers#DOC}.
 */
final class DocLowering {
    private final Parser p;
    private final String text;
    private final DocTypeParser types;
    private final DocSignatures signatures;
    private final DocDeclarations declarations;
    private final Map<Integer, DocComment> comments = new HashMap<>();

    /** The comments whose named types are not yet in a block, by where they start. */
    private final NavigableMap<Integer, DocComment> unplaced = new TreeMap<>();

    /** Each {@code @type} and {@code @satisfies} is about one node, the outermost that can have it. */
    private final Set<DocTag> taken = new HashSet<>();

    private boolean usesArguments;

    DocLowering(Parser parser) {
        p = parser;
        text = p.tree.file().text();
        types = p.docTypes;
        DocScanner scanner = new DocScanner(p.tree.file());
        signatures = new DocSignatures(p, scanner);
        declarations = new DocDeclarations(p, signatures);
        p.docComments.forEach((start, end) -> {
            p.budget.spend(1L + (end - start) / 8);
            comments.put(start, DocComment.of(scanner.tags(start, end)));
        });
        unplaced.putAll(comments);
    }

    /** The doc comments right before an offset, the last one first. */
    private List<DocComment> allBefore(int offset) {
        List<DocComment> found = new ArrayList<>(1);
        int next = offset;
        for (Map.Entry<Integer, Integer> each = p.docComments.lowerEntry(offset);
                each != null;
                each = p.docComments.lowerEntry(next)) {
            if (!isOnlyTrivia(each.getValue(), next)) break;
            found.add(Objects.requireNonNull(comments.get(each.getKey())));
            next = each.getKey();
        }
        return found;
    }

    private boolean isOnlyTrivia(int from, int to) {
        int token = Characters.skipTrivia(text, from);
        p.budget.spend((token - from) / 16);
        return token >= to;
    }

    private DocComment before(Node node) {
        Map.Entry<Integer, Integer> last = p.docComments.lowerEntry(node.start());
        return last != null && isOnlyTrivia(last.getValue(), node.start())
                ? Objects.requireNonNull(comments.get(last.getKey()))
                : DocComment.NONE;
    }

    /** A value's own comment, or else that of the declaration or assignment that gives it a name. */
    private DocComment about(Node node) {
        DocComment own = before(node);
        Node parent = node.parent();
        if (!own.equals(DocComment.NONE)) return own;
        boolean inherits = switch (parent.kind()) {
            case VARIABLE_DECLARATION, PROPERTY_DECLARATION, PROPERTY_ASSIGNMENT, EXPORT_ASSIGNMENT, RETURN_STATEMENT ->
                node instanceof Expression;
            case VARIABLE_STATEMENT ->
                ((VariableStatement) parent).declarations().get(0).equals(node);
            case BINARY_EXPRESSION ->
                parent instanceof BinaryExpression binary
                        && binary.right().equals(node)
                        && (binary.operator().isAssignment()
                                || binary.operator() == Token.OR
                                || binary.operator() == Token.COALESCE);
            default -> false;
        };
        return inherits ? about(parent) : own;
    }

    private @Nullable TypeNode take(DocComment doc, String tagName) {
        DocTag tag = doc.first(tagName);
        return tag != null && taken.add(tag) ? types.typeOf(tag) : null;
    }

    void lower(Node node) {
        p.budget.enter();
        boolean outerUsesArguments = usesArguments;
        boolean hasOwnArguments = node instanceof FunctionLike && !(node instanceof ArrowFunction);
        usesArguments = node instanceof Identifier name
                && name.text().equals("arguments")
                && !(node.parent() instanceof PropertyAccess access
                        && access.name().equals(node))
                && !(node.parent() instanceof PropertyAssignment entry
                        && entry.name().equals(node));
        annotate(node);
        node.forEachChild(child -> {
            if (!child.has(Modifiers.DOC)) lower(child);
        });
        complete(node);
        p.adoptChildren(node);
        usesArguments = outerUsesArguments || (usesArguments && !hasOwnArguments);
        p.budget.leave();
    }

    /** Before the children, which would otherwise take the tag. */
    private void annotate(Node node) {
        if (node instanceof VariableDeclaration variable) {
            if (variable.type() == null) Assembly.annotate(variable, take(about(node), "type"));
        } else if (node instanceof PropertyDeclaration property) {
            if (property.type() == null) Assembly.annotate(property, take(before(node), "type"));
        } else if (node instanceof ExpressionStatement statement && namesProperty(statement)) {
            Assembly.annotate(statement, take(before(node), "type"));
            Assembly.addModifiers(statement.expression(), before(node).modifiers());
        } else if (node instanceof Parameter parameter
                && parameter.type() == null
                && node.start() > node.parent().start()) {
            DocTag tag = before(node).first("type");
            if (tag != null) signatures.annotate(parameter, tag);
        }
        if (node instanceof Member && node.parent() instanceof ClassLike) modify(node, before(node));
    }

    private void modify(Node member, DocComment doc) {
        DocTag access = doc.first("public", "protected", "private");
        if (access != null && Nodes.nameOrSelf(member) instanceof PrivateName)
            p.grammarError(
                    access.start(),
                    access.body(),
                    DeclarationError.ACCESSIBILITY_ON_PRIVATE_NAME,
                    "'@" + access.name() + "' cannot stand on a '#' member");
        else Assembly.addModifiers(member, doc.modifiers());
    }

    private boolean namesProperty(ExpressionStatement statement) {
        Expression target =
                statement.expression() instanceof BinaryExpression binary && binary.operator() == Token.ASSIGN
                        ? binary.left()
                        : statement.expression();
        return (target instanceof PropertyAccess || target instanceof ElementAccess)
                && text.charAt(statement.start()) != '(';
    }

    private void complete(Node node) {
        switch (node.kind()) {
            case FUNCTION_DECLARATION,
                    FUNCTION_EXPRESSION,
                    ARROW_FUNCTION,
                    METHOD_DECLARATION,
                    ACCESSOR_DECLARATION,
                    CONSTRUCTOR_DECLARATION -> function((FunctionLike) node);
            case CLASS_DECLARATION, CLASS_EXPRESSION -> Assembly.replaceParts(node, classParts((ClassLike) node));
            case SOURCE_FILE ->
                Assembly.replaceStatements(node, withDeclared(((SourceFileNode) node).statements(), node));
            case BLOCK -> Assembly.replaceStatements(node, withDeclared(((Block) node).statements(), node));
            case PARENTHESIZED_EXPRESSION -> {
                ParenthesizedExpression wrapped = (ParenthesizedExpression) node;
                Assembly.replaceValue(wrapped, cast(tested(wrapped.expression(), before(node)), before(node), 0));
            }
            case PROPERTY_ASSIGNMENT -> {
                PropertyAssignment entry = (PropertyAssignment) node;
                Assembly.replaceValue(
                        entry, cast(tested(entry.initializer(), before(node)), before(node), Modifiers.ANNOTATES));
            }
            case EXPORT_ASSIGNMENT -> {
                ExportAssignment export = (ExportAssignment) node;
                Assembly.replaceValue(
                        export, cast(tested(export.expression(), before(node)), before(node), Modifiers.ANNOTATES));
            }
            case VARIABLE_DECLARATION -> {
                VariableDeclaration variable = (VariableDeclaration) node;
                if (variable.initializer() != null)
                    Assembly.replaceValue(variable, tested(variable.initializer(), about(node)));
            }
            case BINARY_EXPRESSION -> {
                BinaryExpression binary = (BinaryExpression) node;
                if (binary.operator() == Token.ASSIGN)
                    Assembly.replaceValue(binary, tested(binary.right(), before(node)));
            }
            default -> {}
        }
    }

    private Expression cast(Expression value, DocComment doc, int modifiers) {
        DocTag tag = doc.first("type");
        boolean isConst =
                tag != null && tag.type() != null && tag.type().text().strip().equals("const");
        TypeNode type = isConst ? null : take(doc, "type");
        if (type == null && !isConst) return value;
        return p.documented(new AsExpression(value, type), value.start(), value.end(), isConst ? 0 : modifiers);
    }

    private Expression tested(Expression value, DocComment doc) {
        TypeNode type = take(doc, "satisfies");
        return type == null ? value : p.documented(new SatisfiesExpression(value, type), value.start(), value.end(), 0);
    }

    private void function(FunctionLike function) {
        Node node = function.node();
        DocComment doc = about(node);
        boolean readsArguments = usesArguments && !(node instanceof ArrowFunction);
        if (doc.equals(DocComment.NONE) && !readsArguments) return;
        if (doc.first("class", "constructor") != null) Assembly.addModifiers(node, Modifiers.CONSTRUCTS);
        Assembly.replaceHeader(node, signatures.complete(function, doc, take(doc, "type"), readsArguments));
    }

    private ClassLike.Parts classParts(ClassLike owner) {
        DocComment doc = about(owner.node());
        HeritageType superclass = owner.superclass();
        if (superclass != null && types.typeOf(doc.first("extends", "augments")) instanceof TypeReferenceNode base)
            extend(superclass, base);
        List<HeritageType> interfaces = new ArrayList<>(owner.interfaces());
        for (DocTag tag : doc.own()) {
            if (tag.is("implements") && types.typeOf(tag) instanceof TypeReferenceNode type)
                interfaces.add(p.documented(
                        new HeritageType(asExpression(type.name()), type.typeArguments()),
                        type.start(),
                        type.end(),
                        0));
        }
        List<Member> members = new ArrayList<>();
        for (Member member : owner.members()) {
            if (member instanceof MethodDeclaration || member instanceof ConstructorDeclaration)
                overloadsOf(member).forEach(overload -> members.add((Member) overload));
            members.add(member);
        }
        List<TypeParameter> generic = owner.typeParameters().isEmpty()
                ? signatures.typeParameters(doc.ownTemplates())
                : owner.typeParameters();
        return new ClassLike.Parts(
                owner.decorators(), owner.name(), generic, superclass, List.copyOf(interfaces), List.copyOf(members));
    }

    private void extend(HeritageType superclass, TypeReferenceNode documented) {
        Node said = documented.name() instanceof QualifiedName dotted ? dotted.right() : documented.name();
        String actual = Nodes.nameText(
                superclass.expression() instanceof PropertyAccess access ? access.name() : superclass.expression());
        if (actual != null && !actual.equals(Nodes.nameText(said)))
            p.grammarError(
                    said.start(),
                    said.end(),
                    SyntaxError.DOCUMENTED_BASE_DIFFERS,
                    "this class extends '" + actual + "', not what its comment says");
        if (superclass.typeArguments().isEmpty()) Assembly.addTypeArguments(superclass, documented.typeArguments());
        p.adoptChildren(superclass);
    }

    private Expression asExpression(Node name) {
        if (!(name instanceof QualifiedName dotted)) return (Identifier) name;
        p.budget.enter();
        Expression left = asExpression(dotted.left());
        p.budget.leave();
        return p.documented(new PropertyAccess(left, false, false, dotted.right()), name.start(), name.end(), 0);
    }

    private List<Node> overloadsOf(Node function) {
        List<Node> all = new ArrayList<>();
        for (DocComment doc : allBefore(function.start()))
            all.addAll(0, declarations.overloads(doc, (FunctionLike) function));
        return all;
    }

    /** A named type belongs to the innermost block around its comment. */
    private List<Statement> withDeclared(List<Statement> written, Node block) {
        List<Statement> all = new ArrayList<>();
        Map<Integer, DocComment> inside = unplaced.subMap(block.start(), block.end());
        inside.values().forEach(doc -> declarations.addTypesAndImports(doc, all));
        inside.clear();
        for (Statement statement : written) {
            if (statement instanceof FunctionDeclaration)
                overloadsOf(statement).forEach(overload -> all.add((Statement) overload));
            if (statement instanceof VariableStatement variables
                    && !variables.declarations().isEmpty()
                    && variables.declarations().get(0).name() instanceof Identifier name)
                addNamedAfter(name, before(statement), all);
        }
        if (all.isEmpty()) return written;
        all.addAll(written);
        all.sort(Comparator.comparingInt(Node::start));
        return List.copyOf(all);
    }

    /** An {@code @enum}, and a {@code @typedef} with no name, take that of the variable after them. */
    private void addNamedAfter(Identifier name, DocComment doc, List<Statement> into) {
        DocTag tag = doc.first("enum");
        Statement enumeration = tag == null ? null : declarations.enumeration(tag, name);
        if (enumeration != null) into.add(enumeration);
        for (List<DocTag> group : doc.groups()) {
            DocTag head = group.get(0);
            if (head.is("typedef") && head.subject().isEmpty())
                into.add(declarations.alias(
                        doc, group, p.documented(new Identifier(name.text()), head.start() + 1, head.body(), 0)));
        }
    }
}
