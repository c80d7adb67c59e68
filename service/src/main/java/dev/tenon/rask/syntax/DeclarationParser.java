package dev.tenon.rask.syntax;

import dev.tenon.diagnostic.Diagnostic;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Parses the top level of a file. */
final class DeclarationParser {
    private final Parser parser;
    private final Cursor in;
    private final TypeParser types;
    private final List<Decl> declarations = new ArrayList<>();
    private final List<Stmt> script = new ArrayList<>();
    private boolean declaresMain;

    DeclarationParser(Parser parser, Cursor in) {
        this.parser = parser;
        this.in = in;
        this.types = parser.types;
    }

    List<Decl> declarations() {
        return declarations;
    }

    boolean hasMain() {
        return declaresMain || !script.isEmpty();
    }

    void file() {
        for (in.skipSeparators(); !in.at(Token.EOF); in.skipSeparators()) {
            Cursor.Mark mark = in.mark();
            try {
                if (atDeclaration()) declaration(header());
                else if (in.at(Token.MUT))
                    throw in.error("'mut' cannot stand at the top level: use 'const', or move it into a function");
                else script.add(parser.statements.statement());
            } catch (SyntaxError error) {
                parser.recover(error, mark);
            }
        }
        if (script.isEmpty()) return;
        Stmt first = script.get(0);
        declarations.add(new Decl.Script(new Expr.Block(script, first.start(), in.end()), false));
        // After another error, what looks like a statement is most often the rest of a broken function.
        List<Diagnostic> problems = parser.findings.problems;
        if (declaresMain && (problems.isEmpty() || problems.get(0).span().start() > first.start()))
            problems.add(
                    0,
                    in.error(
                                    first.start(),
                                    first.end(),
                                    "a file that declares 'main' cannot have statements at its top level")
                            .diagnostic());
    }

    private boolean atDeclaration() {
        Token next = in.peek(1);
        return switch (in.kind()) {
            case AT,
                    PUBLIC,
                    FUNC,
                    STRUCT,
                    ENUM,
                    TRAIT,
                    EXTEND,
                    TYPE,
                    UNION,
                    EXTERN,
                    IMPORT,
                    EXPORT,
                    TEST,
                    BENCHMARK,
                    PACKAGE -> true;
            case CONST -> next != Token.LPAREN;
            case COMPTIME -> next == Token.FUNC || next == Token.TEST || next == Token.BENCHMARK;
            case UNSAFE ->
                next == Token.FUNC
                        || next == Token.TRAIT
                        || next == Token.EXTEND
                        || in.peek(2) == Token.TRAIT
                        || in.peek(2) == Token.EXTEND;
            case NAME -> (next == Token.TRAIT && in.atName("duck")) || (next == Token.EXTEND && in.atName("scoped"));
            default -> false;
        };
    }

    private Decl.Header header() {
        int start = in.start();
        Set<String> attributes = in.at(Token.AT) ? new HashSet<>() : Set.of();
        while (in.take(Token.AT)) {
            attributes.add(in.word().text());
            if (in.take(Token.LPAREN)) in.skipBalanced(Token.LPAREN, Token.RPAREN);
            in.skipNewline();
        }
        if (in.atName("pub") && in.peek(1).isWord())
            throw in.misspelt("Rask writes 'public' for 'pub'", in.span(), "public");
        Decl.Visibility visibility = Decl.Visibility.PACKAGE;
        if (in.peek(1) != Token.COLON) {
            if (in.take(Token.PUBLIC)) visibility = Decl.Visibility.PUBLIC;
            else if (in.take(Token.PRIVATE)) visibility = Decl.Visibility.PRIVATE;
        }
        if (in.atName("fn") && in.peek(1).isWord()) throw in.misspelt("Rask writes 'func' for 'fn'", in.span(), "func");
        return new Decl.Header(attributes, visibility, start);
    }

    private void declaration(Decl.Header header) {
        in.take(Token.COMPTIME);
        boolean unsafe = in.take(Token.UNSAFE);
        boolean duck = in.takeName("duck");
        in.takeName("scoped");
        switch (in.kind()) {
            case FUNC -> freeFunction(header, unsafe, false);
            case STRUCT, UNION -> struct(header);
            case ENUM -> enumeration(header);
            case TRAIT -> trait(header, duck);
            case EXTEND -> extend();
            case TYPE -> naming(header);
            case CONST -> constant(header);
            case EXTERN -> extern(header);
            case IMPORT -> importing(header.isPublic());
            case EXPORT -> exporting();
            case TEST, BENCHMARK -> {
                in.advance();
                in.expect(Token.STRING);
                declarations.add(new Decl.Script(parser.statements.block(), true));
            }
            case PACKAGE -> {
                in.advance();
                in.expect(Token.STRING);
                in.expect(Token.STRING);
                if (in.takeAcrossLines(Token.LBRACE)) in.skipBalanced(Token.LBRACE, Token.RBRACE);
            }
            default -> throw in.expected("a declaration");
        }
    }

    private void freeFunction(Decl.Header header, boolean unsafe, boolean extern) {
        in.expect(Token.FUNC);
        Decl.Func func = signatureAndBody(header, in.name(), unsafe, extern);
        declaresMain |= func.name().text().equals("main");
        declarations.add(func);
    }

    private Decl.Func signatureAndBody(Decl.Header header, Ident name, boolean unsafe, boolean mayLackBody) {
        List<Decl.TypeParam> typeParams = types.typeParameters();
        List<Decl.Param> params = parameters();
        List<Decl.Context> contexts = new ArrayList<>(contexts());
        if (in.at(Token.OR))
            throw in.misspelt("a function that can only fail returns 'void or E'", in.span(), "-> void or");
        TypeExpr result = in.take(Token.ARROW) ? types.type() : null;
        contexts.addAll(contexts());
        List<Decl.TypeParam> where = types.where();
        StatementParser.Frame outer = parser.statements.openFrame();
        Expr.Block body = parser.statements.atBlock() ? parser.statements.block() : null;
        Decl.Summary summary = parser.statements.summary();
        parser.statements.closeFrame(outer);
        if (body == null && !in.atEnd() && !in.at(Token.COMMA) && !in.at(Token.FUNC)) throw in.expected("'{'");
        if (body == null && !mayLackBody) body = new Expr.Block(List.of(), in.end() - 1, in.end());
        return new Decl.Func(header, name, unsafe, typeParams, params, result, contexts, where, body, summary);
    }

    private List<Decl.Param> parameters() {
        in.expect(Token.LPAREN);
        List<Decl.Param> params = in.list(Token.RPAREN, this::parameter);
        for (int i = 1; i < params.size(); i++) {
            Ident name = params.get(i).name();
            if (params.get(i).fallback() == null && params.get(i - 1).fallback() != null)
                throw in.error(
                        name.start(),
                        name.end(),
                        "'" + name.text() + "' needs a default: parameters with defaults come last");
        }
        return params;
    }

    private Decl.Param parameter() {
        if (in.at(Token.AMP)) throw in.misspelt("Rask has no references: write 'self' or 'mutate self'", in.span(), "");
        Mode mode = Mode.PLAIN;
        if (in.peek(1).isWord() && in.take(Token.TAKE)) mode = Mode.TAKE;
        else if (in.peek(1).isWord() && in.take(Token.MUTATE)) mode = Mode.MUTATE;
        if (in.peek(1).isWord() && in.takeName("deleting")) mode = Mode.DELETING;
        Ident name = in.word();
        TypeExpr type = in.take(Token.COLON) ? types.type() : null;
        return new Decl.Param(mode, name, type, fallback());
    }

    private @Nullable Expr fallback() {
        return in.at(Token.ASSIGN) ? parser.statements.initialiser() : null;
    }

    private List<Decl.Context> contexts() {
        if (!in.takeAcrossLines(Token.USING)) return List.of();
        return in.separated(Token.COMMA, () -> {
            boolean frozen = in.peek(1) == Token.NAME && in.takeName("frozen");
            Ident name = in.peek(1) == Token.COLON ? in.name() : null;
            if (name != null) in.advance();
            return new Decl.Context(frozen, name, types.type());
        });
    }

    /** Parses each member between braces, recovering after a broken one. */
    private void members(Consumer<Decl.Header> member) {
        in.openBrace();
        while (in.nextItem()) {
            Cursor.Mark mark = in.mark();
            try {
                member.accept(header());
            } catch (SyntaxError error) {
                parser.recover(error, mark);
            }
        }
    }

    private boolean atMethod() {
        return (in.at(Token.FUNC) || in.at(Token.UNSAFE) || in.at(Token.COMPTIME)) && in.peek(1) != Token.COLON;
    }

    private Decl.Func method(Decl.Header header, boolean inTrait) {
        if (in.peek(1) == Token.FUNC) in.take(Token.COMPTIME);
        boolean unsafe = in.peek(1) == Token.FUNC && in.take(Token.UNSAFE);
        if (!in.take(Token.FUNC) && !inTrait) throw in.expected("'func'");
        return signatureAndBody(header, in.word(), unsafe, inTrait);
    }

    private void struct(Decl.Header header) {
        boolean union = in.at(Token.UNION);
        in.advance();
        Decl.Struct struct =
                new Decl.Struct(header, in.name(), union, types.typeParameters(), new ArrayList<>(), new ArrayList<>());
        declarations.add(struct);
        members(member -> {
            if (atMethod()) struct.methods().add(method(member, false));
            else struct.fields().add(new Decl.Field(member, in.word(), annotation(), fallback()));
        });
    }

    private TypeExpr annotation() {
        in.expect(Token.COLON);
        return types.type();
    }

    private void enumeration(Decl.Header header) {
        in.advance();
        Ident name = in.name();
        List<Decl.TypeParam> typeParams = types.typeParameters();
        TypeExpr backing = in.take(Token.COLON) ? types.named() : null;
        Decl.Enumeration declared =
                new Decl.Enumeration(header, name, typeParams, backing, new ArrayList<>(), new ArrayList<>());
        declarations.add(declared);
        members(member -> {
            if (atMethod()) declared.methods().add(method(member, false));
            else declared.variants().add(new Decl.Variant(in.name(), payload(), discriminant()));
        });
    }

    private List<Decl.Payload> payload() {
        if (in.take(Token.LPAREN))
            return in.list(
                    Token.RPAREN,
                    () -> in.peek(1) == Token.COLON
                            ? new Decl.Payload(in.word(), annotation())
                            : new Decl.Payload(null, types.type()));
        List<Decl.Payload> fields = new ArrayList<>(0);
        if (in.take(Token.LBRACE)) while (in.nextItem()) fields.add(new Decl.Payload(in.word(), annotation()));
        return fields;
    }

    private @Nullable BigInteger discriminant() {
        if (!in.take(Token.ASSIGN)) return null;
        boolean negative = in.take(Token.MINUS);
        if (!in.at(Token.INT)) throw in.expected("an integer");
        BigInteger value = in.value(Expr.Int.class).value();
        in.advance();
        return negative ? value.negate() : value;
    }

    private void trait(Decl.Header header, boolean duck) {
        in.advance();
        Decl.Trait trait = new Decl.Trait(
                header, in.name(), duck, types.typeParameters(), typesAfter(Token.COLON), new ArrayList<>());
        declarations.add(trait);
        members(member -> trait.methods().add(method(member, true)));
    }

    private List<TypeExpr> typesAfter(Token token) {
        return in.take(token) ? in.separated(Token.COMMA, types::type) : List.of();
    }

    private void extend() {
        Decl.Extend extend =
                new Decl.Extend(in.word(), types.type(), typesAfter(Token.WITH), types.where(), new ArrayList<>());
        declarations.add(extend);
        members(member -> extend.methods().add(method(member, false)));
    }

    private void naming(Decl.Header header) {
        in.advance();
        boolean alias = in.peek(1) == Token.NAME && in.takeName("alias");
        Ident name = in.name();
        List<Decl.TypeParam> typeParams = types.typeParameters();
        in.expect(Token.ASSIGN);
        TypeExpr type = types.type();
        List<TypeExpr.Named> traits = List.of();
        if (in.take(Token.WITH)) {
            in.expect(Token.LPAREN);
            traits = in.list(Token.RPAREN, types::named);
        }
        in.expectEnd();
        declarations.add(new Decl.Naming(header, name, alias, typeParams, type, traits));
    }

    private void constant(Decl.Header header) {
        in.advance();
        declarations.add(new Decl.Const(
                header, in.name(), in.at(Token.COLON) ? annotation() : null, parser.statements.initialiser()));
        in.expectEnd();
    }

    private void extern(Decl.Header header) {
        in.advance();
        in.expect(Token.STRING);
        if (in.at(Token.FUNC)) freeFunction(header, true, true);
        else members(member -> freeFunction(header.isPublic() ? header : member, true, true));
    }

    private void importing(boolean exported) {
        int start = in.start();
        in.advance();
        if (in.atName("c") && (in.peek(1) == Token.STRING || in.peek(1) == Token.LBRACE)) foreignImport(start);
        else {
            in.take(Token.LAZY);
            List<Ident> path = types.path();
            if (!in.take(Token.DOT)) declarations.add(renamed(path, exported));
            else if (in.take(Token.STAR))
                declarations.add(new Decl.Import(path, path.get(path.size() - 1), true, exported));
            else {
                in.expect(Token.LBRACE);
                declarations.addAll(in.list(Token.RBRACE, () -> {
                    parser.budget.spend(path.size());
                    List<Ident> longer = new ArrayList<>(path);
                    longer.add(in.word());
                    return renamed(longer, exported);
                }));
            }
        }
        in.expectEnd();
    }

    private Decl.Import renamed(List<Ident> path, boolean exported) {
        return new Decl.Import(path, in.take(Token.AS) ? in.name() : path.get(path.size() - 1), false, exported);
    }

    private void foreignImport(int start) {
        Ident name = in.name();
        if (in.take(Token.LBRACE)) in.skipBalanced(Token.LBRACE, Token.RBRACE);
        else in.advance();
        if (in.take(Token.AS)) name = in.name();
        if (in.takeName("hiding")) {
            in.expect(Token.LBRACE);
            in.list(Token.RBRACE, in::name);
        }
        declarations.add(new Decl.ForeignImport(name, start, in.end()));
    }

    private void exporting() {
        in.advance();
        declarations.addAll(in.separated(Token.COMMA, () -> renamed(types.path(), true)));
        in.expectEnd();
    }
}
