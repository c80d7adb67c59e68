package dev.tenon.luanext.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the statements that a contextual word starts: types, classes, imports, exports and ambient declarations. */
final class DeclarationParser {
    private final Parser parser;
    private final Cursor in;

    DeclarationParser(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.in = cursor;
    }

    SyntaxTree.@Nullable NamespaceHeader namespaceHeader() {
        if (in.plain || !in.at("namespace") || !atDeclaration()) return null;
        return in.attempt(Cursor.Reading.MEMBER, () -> {
            int start = in.start;
            in.next();
            List<Expr.Name> path = in.dotted();
            return parser.ambient && in.at(Token.OPEN_BRACE)
                    ? null
                    : new SyntaxTree.NamespaceHeader(start, in.previousEnd, path);
        });
    }

    /** Whether the word here is a keyword that starts a declaration. */
    boolean atDeclaration() {
        if (!in.at(Token.NAME)) return in.at(Token.AT);
        return switch (in.value) {
            case "class", "interface", "enum", "type", "namespace", "declare", "abstract", "final" -> wordFollows();
            case "global", "let", "const" ->
                wordFollows()
                        || ((in.peek() == Token.OPEN_BRACKET || in.peek() == Token.OPEN_BRACE)
                                && in.peekStart > in.end);
            case "import" ->
                wordFollows() || in.peek() == Token.OPEN_BRACE || in.peek() == Token.STAR || in.peek() == Token.STRING;
            case "export" ->
                wordFollows() || in.peek() == Token.OPEN_BRACE || in.peek() == Token.STAR || in.peek() == Token.AT;
            case "module" -> parser.ambient && (wordFollows() || in.peek() == Token.STRING);
            default -> false;
        };
    }

    private boolean wordFollows() {
        Token next = in.peek();
        boolean endsExpression = next == Token.END || next == Token.AND || next == Token.OR;
        return !in.peekStartsLine && (next == Token.NAME || (next.isReserved() && !endsExpression));
    }

    /** The declaration that starts here, if one does. */
    @Nullable
    Stmt declaration() {
        if (!atDeclaration()) return null;
        int start = in.start;
        List<Decorator> decorators = parser.members.decorators();
        if (in.at("import") || in.at("export")) {

            if (in.accept("export")) return export(start, decorators);
            if (decorators.isEmpty()) return importStatement();
        }
        return exportable(start, decorators);
    }

    private Stmt exportable(int start, List<Decorator> decorators) {
        if (atClass()) return classDeclaration(start, decorators);
        if (!decorators.isEmpty())
            throw new Cursor.Failure(
                    decorators.get(0).start(),
                    decorators.get(0).end(),
                    "a decorator needs a class, a member or a primary parameter");
        if (in.at(Token.FUNCTION)) return parser.functions.declaration(start, Stmt.Scope.UNMARKED);
        if (in.accept(Token.LOCAL) || in.accept("let")) return parser.statements.local(start, Stmt.Scope.LOCAL);
        if (in.accept("const")) return parser.statements.local(start, Stmt.Scope.CONST);
        if (in.accept("global")) return parser.statements.local(start, Stmt.Scope.GLOBAL);
        if (in.accept("type")) return alias(start);
        if (in.accept("interface")) return interfaceDeclaration(start);
        if (in.accept("enum")) return enumDeclaration(start);
        if (in.accept("declare")) return ambient(start);
        if (parser.ambient && (in.at("namespace") || in.at("module"))) return namespace(start);
        if (in.at("namespace")) throw in.fail("'namespace' must be the first statement of a file");
        throw in.expected("a declaration");
    }

    private boolean atClass() {
        return in.at("class") || in.at("abstract") || in.at("final");
    }

    private Stmt ambient(int start) {
        boolean outer = parser.ambient;
        parser.ambient = true;
        in.descend();
        Stmt declaration = exportable(start, List.of());
        in.ascend();
        parser.ambient = outer;
        return declaration;
    }

    private Stmt namespace(int start) {
        boolean isModule = in.at("module");
        boolean quoted = isModule && in.peek() == Token.STRING;
        in.next();
        List<Expr.Name> path = quoted ? List.of(in.takeAsName(in.value)) : in.dotted();
        int opener = in.start;
        in.expect(Token.OPEN_BRACE);
        List<Stmt> members = new ArrayList<>();
        while (!in.at(Token.CLOSE_BRACE) && !in.at(Token.EOF)) {
            if (!in.accept(Token.SEMICOLON) && !in.accept(Token.COMMA)) members.add(namespaceMember());
        }
        in.close(Token.CLOSE_BRACE, opener);
        return new Stmt.Namespace(
                start, in.previousEnd, path, isModule, quoted, new Block(opener, in.previousEnd, members));
    }

    private Stmt namespaceMember() {
        int start = in.start;
        if (in.at("export") && atDeclaration()) in.next();
        if (in.accept("default")) {
            Stmt declaration = ambient(in.start);
            return new Stmt.Export(start, in.previousEnd, declaration, true);
        }
        boolean bareFunction = in.atWord() && (in.peek() == Token.OPEN_PAREN || in.peek() == Token.LESS);
        if (!bareFunction) return ambient(start);
        Expr.Name name = in.memberName();
        Expr.Function function = parser.functions.function(start, name, false);
        return new Stmt.Function(start, in.previousEnd, Stmt.Scope.UNMARKED, name, false, function);
    }

    private Stmt alias(int start) {
        Expr.Name name = in.name();
        List<TypeParameterNode> parameters = parser.types.typeParameters();
        in.expect(Token.ASSIGN);
        TypeNode type = parser.types.type();
        return new Stmt.Alias(start, in.previousEnd, name, parameters, type);
    }

    private Stmt interfaceDeclaration(int start) {
        Expr.Name name = in.name();
        List<TypeParameterNode> parameters = parser.types.typeParameters();
        List<TypeNode.Reference> parents = references("extends");
        List<Member> members = parser.members.body(start, () -> parser.members.typeMember(true));
        return new Stmt.Interface(start, in.previousEnd, name, parameters, parents, members);
    }

    private List<TypeNode.Reference> references(String keyword) {
        return in.acceptInfix(keyword) ? in.commaSeparated(parser.types::reference) : List.of();
    }

    private Stmt enumDeclaration(int start) {
        Expr.Name name = in.name();
        List<TypeNode.Reference> interfaces = references("implements");
        List<Member> members = parser.members.body(start, parser.members::enumItem);
        return new Stmt.EnumDeclaration(start, in.previousEnd, name, interfaces, members);
    }

    private Stmt classDeclaration(int start, List<Decorator> decorators) {
        Modifiers modifiers = Modifiers.NONE;
        while (!in.accept("class")) {
            if (in.accept("abstract")) modifiers = modifiers.with(Modifiers.Word.ABSTRACT);
            else if (in.accept("final")) modifiers = modifiers.with(Modifiers.Word.FINAL);
            else throw in.expected("'class'");
        }
        Expr.Name name = in.name();
        List<TypeParameterNode> typeParameters = parser.types.typeParameters();
        boolean outer = parser.inClass;
        parser.inClass = true;
        int primaryStart = in.start;
        boolean hasPrimary = in.at(Token.OPEN_PAREN);
        List<Member> members = new ArrayList<>();
        List<ParameterNode> parameters = hasPrimary
                ? in.list(Token.OPEN_PAREN, Token.CLOSE_PAREN, () -> parser.members.primaryParameter(members))
                : List.of();
        TypeNode.Reference parent = in.acceptInfix("extends") ? parser.types.reference() : null;
        List<Stmt> setup = parent != null && in.at(Token.OPEN_PAREN) ? List.of(parentCall(parent)) : List.of();
        Expr.Function primary = null;
        if (hasPrimary || !setup.isEmpty()) {
            SignatureNode signature = new SignatureNode(List.of(), parameters, null, List.of());
            primary = new Expr.Function(
                    in.id(),
                    primaryStart,
                    in.previousEnd,
                    null,
                    signature,
                    new Block(primaryStart, in.previousEnd, setup),
                    false);
        }
        List<TypeNode.Reference> interfaces = references("implements");
        members.addAll(parser.members.body(start, parser.members::classMember));
        parser.inClass = outer;
        return new Stmt.ClassDeclaration(
                start,
                in.previousEnd,
                name,
                decorators,
                modifiers,
                typeParameters,
                primary,
                parent,
                interfaces,
                members,
                parser.ambient);
    }

    private Stmt parentCall(TypeNode.Reference parent) {
        Expr callee = new Expr.Super(in.id(), parent.start(), parent.end());
        List<Expr> arguments = parser.operands.argumentList();
        return new Stmt.Evaluate(
                parent.start(),
                in.previousEnd,
                new Expr.Call(in.id(), parent.start(), in.previousEnd, callee, null, List.of(), arguments, false));
    }

    private Stmt importStatement() {
        int start = in.start;
        in.next();
        List<Stmt.Specifier> specifiers = new ArrayList<>();
        boolean typeOnly = in.at("type")
                && !in.peekIs("from")
                && !in.peekIs("as")
                && in.peek() != Token.COMMA
                && in.accept("type");
        if (!in.at(Token.STRING)) {
            if (in.at(Token.STAR)) {
                Expr.Name star = in.takeAsName("*");
                in.expect("as");
                specifiers.add(new Stmt.Specifier(star, in.name(), typeOnly));
            } else if (in.at(Token.NAME)) {
                Expr.Name name = in.name();
                specifiers.add(new Stmt.Specifier(
                        new Expr.Name(in.id(), name.start(), name.end(), "default"),
                        in.accept("as") ? in.name() : name,
                        typeOnly));
                if (in.accept(Token.COMMA)) specifiers.addAll(specifiers(typeOnly));
            } else specifiers.addAll(specifiers(typeOnly));
            in.expect("from");
        }
        Expr.Literal module = in.string();
        return new Stmt.Import(start, in.previousEnd, specifiers, module, typeOnly);
    }

    private List<Stmt.Specifier> specifiers(boolean typeOnly) {
        return in.list(Token.OPEN_BRACE, Token.CLOSE_BRACE, () -> {
            boolean marked = in.at("type") && in.peek() == Token.NAME && !in.peekIs("as") && in.accept("type");
            Expr.Name original = in.name();
            return new Stmt.Specifier(original, in.accept("as") ? in.name() : original, typeOnly || marked);
        });
    }

    private Stmt export(int start, List<Decorator> before) {
        boolean typeOnly =
                in.at("type") && (in.peek() == Token.OPEN_BRACE || in.peek() == Token.STAR) && in.accept("type");
        if (before.isEmpty() && (in.at(Token.OPEN_BRACE) || in.at(Token.STAR))) {
            boolean all = in.accept(Token.STAR);
            List<Stmt.Specifier> specifiers = all ? List.of() : specifiers(typeOnly);
            if (all && !in.at("from")) throw in.expected("'from'");
            Expr.Literal module = in.acceptInfix("from") ? in.string() : null;
            return new Stmt.ExportList(start, in.previousEnd, specifiers, module, typeOnly, all);
        }
        boolean isDefault = in.accept("default");
        int inner = in.start;
        List<Decorator> decorators = new ArrayList<>(before);
        decorators.addAll(parser.members.decorators());
        boolean declares = !isDefault
                || !decorators.isEmpty()
                || (atClass() && atDeclaration())
                || (in.at(Token.FUNCTION) && in.peek() == Token.NAME);
        Stmt declaration;
        if (declares) declaration = exportable(inner, decorators);
        else {
            Expr value = parser.expressions.expression();
            declaration = new Stmt.Evaluate(inner, in.previousEnd, value);
        }
        return new Stmt.Export(start, in.previousEnd, declaration, isDefault);
    }
}
