package dev.tenon.typescript.validate;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.check.JsxNamespaces;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.program.Aliases;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ArrayPattern;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.EnumDeclaration;
import dev.tenon.typescript.syntax.EnumMember;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportDeclaration;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.MappedTypeNode;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.ObjectPattern;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import dev.tenon.typescript.syntax.TypeParameter;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableStatement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What is declared and never read, for the options noUnusedLocals and noUnusedParameters. */
final class UnusedRules {
    private static final Pattern LINK =
            Pattern.compile("\\{@link(?:code|plain)?\\s++([\\p{javaJavaIdentifierPart}]++)");

    private static final Pattern LINK_OR_TYPE = Pattern.compile(
            "(?:\\{@link(?:code|plain)?\\s++|@(?:type|param|returns?) \\{)([\\p{javaJavaIdentifierPart}]++)");

    private final Context cx;
    private final Program program;
    private final Report report;
    private final Set<Symbol> read = new HashSet<>();
    /** A private member counts as read if a string or a pattern has its name. */
    private final Set<String> readMembers = new HashSet<>();

    private final Map<String, List<PropertyAccess>> accesses = new HashMap<>();

    /** Uses inside a declaration of its own name do not count. */
    private final Set<Symbol> open = new HashSet<>();

    private final List<Node> declarations = new ArrayList<>();

    UnusedRules(Context cx) {
        this.cx = cx;
        this.program = cx.program;
        this.report = cx.report;
    }

    void check(Node root) {
        collect(root);
        links(root);
        Map<Node, List<Node>> groups = new LinkedHashMap<>();
        for (Node node : declarations)
            if (isUnused(node))
                groups.computeIfAbsent(groupOf(node), group -> new ArrayList<>())
                        .add(node);
        groups.forEach((group, unused) -> {
            if (unused.size() > 1 && unused.size() == sizeOf(group)) {
                TsError problem = group instanceof ImportDeclaration
                        ? NameError.UNUSED_IMPORTS
                        : group instanceof BindingPattern ? NameError.UNUSED_PATTERN : NameError.UNUSED_VARIABLES;
                report.error(group.span(), problem, "none of these names is ever read");
                return;
            }
            for (Node node : unused) {
                boolean isType = node instanceof InterfaceDeclaration
                        || node instanceof TypeAliasDeclaration
                        || node instanceof ClassDeclaration
                        || node instanceof EnumDeclaration;
                TsError problem = isType
                        ? NameError.UNUSED_TYPE
                        : node instanceof Parameter parameter && parameter.isProperty()
                                ? NameError.UNUSED_PARAMETER_PROPERTY
                                : NameError.UNUSED_NAME;
                report.error(
                        sizeOf(group) == 1
                                ? group.span()
                                : Nodes.nameOrSelf(node).span(),
                        problem,
                        Report.quoted(node) + " is never " + (isType ? "used" : "read"));
            }
        });
    }

    private static Node groupOf(Node node) {
        return node instanceof BindingElement
                        || node.parent() instanceof ImportDeclaration
                        || (node instanceof VariableDeclaration && sizeOf(node.parent()) > 1)
                ? node.parent()
                : node;
    }

    private static int sizeOf(Node group) {
        return switch (group.kind()) {
            case IMPORT_DECLARATION -> {
                ImportDeclaration imports = (ImportDeclaration) group;
                yield imports.specifiers().size()
                        + (imports.defaultImport() == null ? 0 : 1)
                        + (imports.namespaceImport() == null ? 0 : 1);
            }
            case OBJECT_PATTERN -> ((ObjectPattern) group).elements().size();
            case ARRAY_PATTERN -> ((ArrayPattern) group).elements().size();
            case VARIABLE_STATEMENT ->
                ((VariableStatement) group).declarations().size();
            default -> 0;
        };
    }

    private void collect(Node node) {
        program.budget().enter();
        if (node instanceof JsxElement element) factories(element);
        else if (node instanceof Identifier name) reference(name);
        else if (node instanceof PropertyAccess access
                && !isInOwnMethod(access)
                && (!isOnlyWritten(access) || isSetter(access)))
            accesses.computeIfAbsent(access.nameText(), name -> new ArrayList<>())
                    .add(access);
        else if (node instanceof StringLiteral key && !(node.parent() instanceof Member)) readMembers.add(key.value());
        else if (node instanceof PrivateName name && node.parent() instanceof BinaryExpression)
            readMembers.add(name.text());
        else if (node instanceof BindingElement element)
            readMembers.add(
                    String.valueOf(Nodes.nameText(Objects.requireNonNullElse(element.propertyName(), element.name()))));
        else if (node instanceof ObjectLiteral pattern && isOnlyWritten(pattern))
            pattern.members()
                    .forEach(member -> readMembers.add(String.valueOf(Nodes.nameText(Nodes.nameOrSelf(member)))));
        if (node instanceof Named named
                && named.name() != null
                && !(named.name() instanceof BindingPattern)
                && !node.isAmbient()
                && !(node.has(Modifiers.DOC) && isExempt(node))) declarations.add(node);
        boolean hidesOwnUses = node instanceof Statement && node instanceof Named && open.add(program.symbolOf(node));
        node.forEachChild(this::collect);
        if (hidesOwnUses) open.remove(program.symbolOf(node));
        program.budget().leave();
    }

    /** A name that a doc comment links to is read. In JavaScript so is one that starts a type, even in a comment about nothing. */
    private void links(Node root) {
        Matcher link = (root.tree().isJavaScript() ? LINK_OR_TYPE : LINK)
                .matcher(root.tree().file().text());
        while (link.find()) {
            Symbol symbol = program.names.find(root, link.group(1), Meaning.ANY);
            if (symbol != null) read.add(program.merged(symbol));
        }
    }

    /** An element reads the factory that it is translated to. */
    private void factories(JsxElement element) {
        JsxNamespaces jsx = cx.typer.jsx;
        String runtime = jsx.runtime(element);
        if (runtime != null && program.modules.implied(element, runtime) != null) return;
        for (String factory :
                Arrays.asList(jsx.factory(element), element.isFragment() ? jsx.fragmentFactory(element) : null)) {
            Symbol symbol = factory == null
                    ? null
                    : program.names.find(element, JsxNamespaces.firstName(factory), Meaning.VALUE);
            if (symbol != null) read.add(program.merged(symbol));
        }
    }

    /** A method's call of itself does not make it used. */
    private static boolean isInOwnMethod(PropertyAccess access) {
        return Nodes.enclosing(access, FunctionLike.class) instanceof MethodDeclaration method
                && access.nameText().equals(Nodes.nameText(method.name()))
                && method.parent() instanceof ClassLike owner
                && (access.expression() instanceof ThisExpression
                        || (access.expression() instanceof Identifier name
                                && name.text().equals(Nodes.nameText(owner.name()))));
    }

    private boolean isSetter(PropertyAccess access) {
        ClassLike owner = Nodes.enclosing(access, ClassLike.class);
        Symbol member =
                owner == null ? null : program.symbolOf(owner.node()).members().get(access.nameText());
        if (member == null && owner != null)
            member = program.symbolOf(owner.node()).exports().get(access.nameText());
        return member != null && member.has(Meaning.SETTER);
    }

    /** Of what doc comments declare, only imports, type parameters and a block's own types can go unused. */
    private static boolean isExempt(Node node) {
        if (node instanceof TypeAliasDeclaration) return !(node.parent() instanceof Block);
        return !(node instanceof TypeParameter || node.parent() instanceof ImportDeclaration);
    }

    private void reference(Identifier name) {
        int meaning = meaningOf(name);
        if (meaning != 0 && name.isAmbient()) meaning |= Meaning.ALIAS;
        Symbol symbol = meaning == 0 || isOnlyWritten(name) ? null : program.names.find(name, name.text(), meaning);
        if (symbol != null && !open.contains(program.merged(symbol))) read.add(program.merged(symbol));
    }

    private static int meaningOf(Identifier name) {
        Node parent = name.parent();
        if (parent instanceof ExportSpecifier export)
            return export.local().equals(name) && Aliases.specifierOf(export) == null ? Meaning.ANY : 0;
        if (NameGrammar.isMemberName(name)
                || (Nodes.nameOrSelf(parent).equals(name) && !(parent instanceof ShorthandProperty))) return 0;
        Node holder = parent;
        while (holder instanceof QualifiedName || holder instanceof PropertyAccess) holder = holder.parent();
        return switch (holder.kind()) {
            case LABELED_STATEMENT, BREAK_STATEMENT, CONTINUE_STATEMENT, IMPORT_TYPE -> 0;
            case EXPORT_ASSIGNMENT, IMPORT_EQUALS_DECLARATION -> Meaning.ANY;
            case TYPE_REFERENCE, HERITAGE_TYPE ->
                holder instanceof HeritageType heritage && ClassRules.isSuperclass(heritage)
                        ? Meaning.VALUE
                        : name.has(Modifiers.DOC)
                                ? Meaning.ANY
                                : holder.equals(parent) ? Meaning.TYPE : Meaning.NAMESPACE;
            default -> Meaning.VALUE;
        };
    }

    private static boolean isOnlyWritten(Node reference) {
        Node parent = reference.parent();
        return switch (parent.kind()) {
            case BINARY_EXPRESSION ->
                ((BinaryExpression) parent).operator() == Token.ASSIGN
                        && ((BinaryExpression) parent).left().equals(reference);
            case PARENTHESIZED_EXPRESSION, ARRAY_LITERAL, OBJECT_LITERAL, PROPERTY_ASSIGNMENT -> isOnlyWritten(parent);
            case SHORTHAND_PROPERTY -> Nodes.nameOrSelf(parent).equals(reference) && isOnlyWritten(parent);
            default -> false;
        };
    }

    private boolean isUnused(Node node) {
        String name = Nodes.nameText(Nodes.nameOrSelf(node));
        if (name == null || name.isEmpty()) return false;
        Node root = Nodes.rootDeclaration(node);
        if (node instanceof Member || (node instanceof Parameter parameter && parameter.isProperty())) {
            boolean isHidden = node.has(Modifiers.PRIVATE) || Nodes.nameOrSelf(node) instanceof PrivateName;
            boolean isSetter = node instanceof AccessorDeclaration accessor
                    && !accessor.isGetter()
                    && program.symbolOf(node).has(Meaning.GETTER);
            return program.has(Flag.NO_UNUSED_LOCALS)
                    && isHidden
                    && !isSetter
                    && !isRead(name, program.symbolOf(Context.holderOf(node)));
        }
        boolean isParameter = root instanceof Parameter || node instanceof TypeParameter;
        if (!program.has(isParameter ? Flag.NO_UNUSED_PARAMETERS : Flag.NO_UNUSED_LOCALS)
                || !isJudged(node, root)
                || (name.startsWith("_") && mayBeMarked(node))) return false;
        return !read.contains(program.symbolOf(node)) && !sharesExportedName(node, name);
    }

    private boolean isRead(String member, Symbol owner) {
        Node holder = owner.valueDeclaration();
        List<PropertyAccess> all = accesses.getOrDefault(member, List.of());
        program.budget().spend(all.size() / 16);
        return readMembers.contains(member)
                || holder == null
                || all.stream()
                        .anyMatch(access -> holder.start() <= access.start()
                                && access.end() <= holder.end()
                                && mayReadPrivate(access));
    }

    /** {@code options.size} does not read the private {@code size} of the class around it. */
    private boolean mayReadPrivate(PropertyAccess access) {
        if (access.name() instanceof PrivateName) return true;
        Type object = cx.ops.unions.without(cx.typer.typeOf(access.expression()), Kinds.NULLISH);
        return object.some(member -> {
            Property property = cx.ops.structure.property(member, access.nameText());
            return property == null || property.has(Property.PRIVATE);
        });
    }

    /** tsc takes a value and a type of one name together. */
    private boolean sharesExportedName(Node node, String name) {
        Symbol module = program.fileOf(node).module();
        Node root = Nodes.rootDeclaration(node);
        Node statement = root instanceof VariableDeclaration ? root.parent() : root;
        Symbol twin = module == null ? null : module.exports().get(name);
        return twin != null && !twin.has(Meaning.ALIAS) && statement.parent() instanceof SourceFileNode;
    }

    private boolean isJudged(Node node, Node root) {
        if (node.parent() instanceof ObjectPattern pattern
                && !node.has(Modifiers.REST)
                && pattern.elements().get(pattern.elements().size() - 1).has(Modifiers.REST)) return false;
        if (root instanceof Parameter parameter)
            return !parameter.isThis() && root.parent() instanceof FunctionLike function && function.body() != null;
        if (node instanceof TypeParameter)
            return !(node.parent() instanceof MappedTypeNode)
                    && program.symbolOf(node.parent()).declarations().size() < 2;
        Node statement = root instanceof Statement ? root : root.parent();
        if (!(statement instanceof Statement)
                || node instanceof Expression
                || node instanceof EnumMember
                || statement instanceof ExportDeclaration
                || statement.has(Modifiers.EXPORT)) return false;
        return !(statement.parent() instanceof SourceFileNode)
                || program.fileOf(node).module() != null;
    }

    /** Whether a leading underscore says that it is meant to be unused. */
    private static boolean mayBeMarked(Node node) {
        if (node instanceof BindingElement element)
            return element.propertyName() != null
                    || node.parent() instanceof ArrayPattern
                    || Nodes.rootDeclaration(node) instanceof Parameter;
        if (node instanceof VariableDeclaration variable)
            return VariableGrammar.isLoopVariable(node.parent()) || VariableGrammar.isUsing(variable.variableKind());
        return !(node instanceof Statement);
    }
}
