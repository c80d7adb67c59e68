package dev.tenon.luanext.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses the members of classes, interfaces, enums and object types. */
final class MemberParser {
    private final Parser parser;
    private final Cursor in;

    /** The fields that the parameters of the member just read declare. */
    private List<Member> parameterFields = List.of();

    /** What stands before a member's name. */
    private record Head(int start, List<Decorator> decorators, Modifiers modifiers) {}

    MemberParser(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.in = cursor;
    }

    /** Members in braces, or closed by {@code end}. */
    List<Member> body(int opener, Supplier<Member> member) {
        Token closer = in.accept(Token.OPEN_BRACE) ? Token.CLOSE_BRACE : Token.END;
        int outer = in.context;
        in.context = 0;
        List<Member> members = new ArrayList<>();
        while (!atCloser()) {
            if (!in.accept(Token.SEMICOLON) && (members.isEmpty() || !in.accept(Token.COMMA))) {
                members.add(member.get());
                members.addAll(parameterFields);
                parameterFields = List.of();
            }
        }
        in.leaveBrackets(closer, opener, outer);
        return members;
    }

    private boolean atCloser() {
        if (in.at(Token.END)) return in.peek() != Token.COLON && in.peek() != Token.QUESTION;
        return in.at(Token.CLOSE_BRACE) || in.at(Token.EOF);
    }

    List<Decorator> decorators() {
        if (!in.at(Token.AT)) return List.of();
        List<Decorator> decorators = new ArrayList<>();
        while (in.at(Token.AT)) {
            int start = in.start;
            in.next();
            Expr.Name root = in.name();
            StringBuilder name = new StringBuilder(root.text());
            List<Expr> arguments = new ArrayList<>();
            while (true) {
                if (in.accept(Token.DOT))
                    name.append('.').append(in.memberName().text());
                else if (in.at(Token.OPEN_PAREN) && !in.startsLine) arguments.addAll(parser.operands.argumentList());
                else break;
            }
            decorators.add(new Decorator(start, in.previousEnd, name.toString(), root, arguments));
        }
        return decorators;
    }

    private Head head() {
        int start = in.start;
        List<Decorator> decorators = decorators();
        Modifiers modifiers = Modifiers.NONE;
        while (in.at(Token.NAME)) {
            Modifiers.Word word = Modifiers.Word.of(in.value);
            if (word == null || namesMember()) break;
            modifiers = modifiers.with(word);
            in.next();
        }
        return new Head(start, decorators, modifiers);
    }

    private Head bareHead() {
        return new Head(in.start, List.of(), Modifiers.NONE);
    }

    /** Whether the word here is a member's name, by what follows it. */
    private boolean namesMember() {
        return switch (in.peek()) {
            case COLON, ASSIGN, QUESTION, OPEN_PAREN, LESS -> true;
            default -> false;
        };
    }

    /** Reads one parameter of a primary constructor, and adds its field to the list. */
    ParameterNode primaryParameter(List<Member> fields) {
        Head head = head();
        Expr.Name name = in.name();
        in.expect(Token.COLON);
        TypeNode type = parser.types.type();
        Expr fallback = in.accept(Token.ASSIGN) ? parser.expressions.expression() : null;
        Expr.Name fieldName = new Expr.Name(in.id(), name.start(), name.end(), name.text());
        fields.add(field(head, head.modifiers().with(Modifiers.Word.PRIMARY), fieldName, type, null));
        return new ParameterNode(
                name.start(),
                in.previousEnd,
                new Pattern.Bind(name.start(), name.end(), name, null),
                false,
                false,
                type,
                fallback);
    }

    Member classMember() {
        Head head = head();
        boolean hasBody = !parser.ambient && !head.modifiers().has(Modifiers.Word.ABSTRACT);
        if (in.at("operator") && atOperator()) return operator(head, hasBody);
        if ((in.at("get") || in.at("set")) && !namesMember()) {
            Member.Kind kind = in.at("get") ? Member.Kind.GETTER : Member.Kind.SETTER;
            in.next();
            return method(head, kind, in.name(), hasBody);
        }
        boolean marked = in.accept(Token.FUNCTION);
        if (!in.at(Token.NAME)) throw in.expected("a member");
        Expr.Name name = in.name();
        if (in.at(Token.OPEN_PAREN) && kindOfMethod(name) == Member.Kind.CONSTRUCTOR)
            return constructor(head, name, hasBody);
        if (marked || atSignature()) return method(head, kindOfMethod(name), name, hasBody);
        Modifiers modifiers =
                in.accept(Token.QUESTION) ? head.modifiers().with(Modifiers.Word.OPTIONAL) : head.modifiers();
        if (!in.at(Token.COLON) && !in.at(Token.ASSIGN)) throw in.expected("':', '=' or '(' after the member's name");
        TypeNode type = parser.types.annotation();
        return field(head, modifiers, name, type, in.accept(Token.ASSIGN) ? parser.expressions.expression() : null);
    }

    private Member constructor(Head head, Expr.Name name, boolean hasBody) {
        List<Member> fields = new ArrayList<>(0);
        List<ParameterNode> parameters =
                in.list(Token.OPEN_PAREN, Token.CLOSE_PAREN, () -> constructorParameter(!hasBody, fields));
        TypeNode result = in.accept(Token.COLON) ? parser.types.result() : null;
        Member constructor = withSignature(
                head,
                Member.Kind.CONSTRUCTOR,
                name,
                new SignatureNode(List.of(), parameters, result, parser.functions.thrown()),
                hasBody);
        parameterFields = fields;
        return constructor;
    }

    /** One with a visibility or {@code readonly} also adds its field to the list. */
    private ParameterNode constructorParameter(boolean bodiless, List<Member> fields) {
        Head head = bareHead();
        Modifiers modifiers = Modifiers.NONE;
        while ((in.at("public") || in.at("private") || in.at("protected") || in.at("readonly"))
                && in.peek() == Token.NAME) {
            modifiers = modifiers.with(Objects.requireNonNull(Modifiers.Word.of(in.value)));
            in.next();
        }
        ParameterNode parameter = parser.functions.parameter(bodiless);
        Expr.Name name = parameter.name();
        if (name == null || modifiers.equals(Modifiers.NONE)) return parameter;
        if (parameter.optional()) modifiers = modifiers.with(Modifiers.Word.OPTIONAL);
        fields.add(field(
                head,
                modifiers.with(Modifiers.Word.PRIMARY),
                new Expr.Name(in.id(), name.start(), name.end(), name.text()),
                parameter.type(),
                parameter.type() == null ? parameter.fallback() : null));
        return parameter;
    }

    private boolean atSignature() {
        return in.at(Token.OPEN_PAREN) || in.at(Token.LESS);
    }

    private static Member.Kind kindOfMethod(Expr.Name name) {
        return name.text().equals("constructor") ? Member.Kind.CONSTRUCTOR : Member.Kind.METHOD;
    }

    private Member field(
            Head head, Modifiers modifiers, Expr.Name name, @Nullable TypeNode type, @Nullable Expr value) {
        return new Member(
                head.start(),
                in.previousEnd,
                Member.Kind.FIELD,
                head.decorators(),
                modifiers,
                name,
                null,
                type,
                value,
                null,
                null);
    }

    private Member method(Head head, Member.Kind kind, Expr.Name name, boolean hasBody) {
        return withSignature(head, kind, name, parser.functions.signature(!hasBody), hasBody);
    }

    private Member withSignature(
            Head head, Member.Kind kind, Expr.Name name, SignatureNode signature, boolean hasBody) {
        // A body on an abstract method is read, so that the checker can name the real fault.
        boolean stray = !parser.ambient
                && head.modifiers().has(Modifiers.Word.ABSTRACT)
                && (in.at(Token.OPEN_BRACE) || atStatement());
        Block body = hasBody || stray ? parser.statements.body(head.start()) : null;
        Expr.Function function = new Expr.Function(in.id(), name.start(), in.previousEnd, name, signature, body, false);
        return new Member(
                head.start(),
                in.previousEnd,
                kind,
                head.decorators(),
                head.modifiers(),
                name,
                null,
                null,
                null,
                function,
                null);
    }

    private boolean atStatement() {
        return switch (in.token) {
            case RETURN, LOCAL, IF, FOR, WHILE, REPEAT, DO -> true;
            default -> false;
        };
    }

    private boolean atOperator() {
        Token next = in.peek();
        if (next == Token.OPEN_PAREN)
            return in.lookingAt(() -> {
                in.next();
                in.next();
                return in.at(Token.CLOSE_PAREN);
            });
        return next != Token.COLON && next != Token.ASSIGN && next != Token.QUESTION;
    }

    private Member operator(Head head, boolean hasBody) {
        in.next();
        int start = in.start;
        String symbol;
        if (in.accept(Token.OPEN_BRACKET)) {
            in.expect(Token.CLOSE_BRACKET);
            symbol = in.accept(Token.ASSIGN) ? "[]=" : "[]";
        } else if (in.accept(Token.OPEN_PAREN)) {
            in.expect(Token.CLOSE_PAREN);
            symbol = "()";
        } else {
            if (in.token.compareTo(Token.PLUS) < 0
                    || in.token.compareTo(Token.GREATER_EQUAL) > 0
                    || in.at(Token.ELLIPSIS)) throw in.expected("an operator that a class can define");
            symbol = in.token.text();
            in.next();
        }
        Expr.Name name = new Expr.Name(in.id(), start, in.previousEnd, symbol);
        List<ParameterNode> parameters = in.at(Token.OPEN_PAREN) ? parser.functions.parameters(false) : List.of();
        TypeNode result = in.accept(Token.COLON) ? parser.types.result() : null;
        return withSignature(
                head, Member.Kind.OPERATOR, name, new SignatureNode(List.of(), parameters, result, List.of()), hasBody);
    }

    Member typeMember(boolean inInterface) {
        Head head = bareHead();
        if (in.at(Token.OPEN_PAREN) || in.at(Token.LESS)) return callSignature(head);
        Modifiers modifiers = in.at("readonly") && !namesMember() && in.accept("readonly")
                ? Modifiers.NONE.with(Modifiers.Word.READONLY)
                : Modifiers.NONE;
        if (in.at(Token.OPEN_BRACKET)) return indexSignature(head, modifiers);
        boolean marked = in.at(Token.FUNCTION) && !namesMember() && in.accept(Token.FUNCTION);
        if (!in.atWord() && !in.at(Token.STRING)) throw in.expected("a member");
        Expr.Name name = in.takeAsName(in.value);
        if (in.accept(Token.QUESTION)) modifiers = modifiers.with(Modifiers.Word.OPTIONAL);
        if (marked || atSignature()) {
            SignatureNode signature = parser.functions.signature(true);
            boolean hasBody = inInterface && (in.at(Token.OPEN_BRACE) || (marked && !atNextMember()));
            return withSignature(
                    new Head(head.start(), List.of(), modifiers), Member.Kind.METHOD, name, signature, hasBody);
        }
        in.expect(Token.COLON);
        return field(head, modifiers, name, parser.types.type(), null);
    }

    /** Whether an interface goes on here, rather than the body of the method before. */
    private boolean atNextMember() {
        if (atCloser() || in.at(Token.COMMA) || in.at(Token.SEMICOLON)) return true;
        if (in.at(Token.FUNCTION)) return true;
        if (atStatement() && in.peek() != Token.COLON && in.peek() != Token.QUESTION) return false;
        return in.lookingAt(() -> {
            if (in.at(Token.NAME)
                    && in.peek() == Token.COLON
                    && in.lookingAt(() -> {
                        in.next();
                        return parser.operands.atTightMethodCall();
                    })) return false;
            Expr.Function method = typeMember(false).function();
            return method == null ? !in.at(Token.ASSIGN) : method.signature().result() != null;
        });
    }

    private Member callSignature(Head head) {
        Expr.Name name = new Expr.Name(in.id(), in.start, in.end, "(");
        List<TypeParameterNode> typeParameters = parser.types.typeParameters();
        List<ParameterNode> parameters = parser.functions.parameters(true);
        if (!in.accept(Token.THIN_ARROW) && !in.accept(Token.FAT_ARROW)) in.expect(Token.COLON);
        return withSignature(
                head,
                Member.Kind.CALL,
                name,
                new SignatureNode(typeParameters, parameters, parser.types.result(), List.of()),
                false);
    }

    private Member indexSignature(Head head, Modifiers modifiers) {
        Expr.Name name = in.takeAsName("[");
        if (in.atWord() && in.peek() == Token.COLON) {
            in.next();
            in.next();
        }
        TypeNode key = parser.types.type();
        in.expect(Token.CLOSE_BRACKET);
        in.expect(Token.COLON);
        TypeNode value = parser.types.type();
        return new Member(
                head.start(),
                in.previousEnd,
                Member.Kind.INDEX,
                List.of(),
                modifiers,
                name,
                key,
                value,
                null,
                null,
                null);
    }

    Member enumItem() {
        Head head = bareHead();
        boolean marked = in.accept(Token.FUNCTION);
        if (!in.at(Token.NAME)) throw in.expected("a member");
        Expr.Name name = in.name();
        if (marked || (atSignature() && (kindOfMethod(name) == Member.Kind.CONSTRUCTOR || atEnumMethod())))
            return method(head, kindOfMethod(name), name, !parser.ambient);
        if (in.accept(Token.COLON)) return field(head, Modifiers.NONE, name, parser.types.type(), null);
        Expr value = null;
        List<Expr> arguments = null;
        if (in.accept(Token.ASSIGN)) {
            if (!in.atLiteral() || in.token.isReserved()) throw in.expected("a number or a string");
            value = in.signedLiteral();
        } else if (in.at(Token.OPEN_PAREN))
            arguments = in.list(Token.OPEN_PAREN, Token.CLOSE_PAREN, this::labelledArgument);
        return new Member(
                head.start(),
                in.previousEnd,
                Member.Kind.CONSTANT,
                List.of(),
                Modifiers.NONE,
                name,
                null,
                null,
                value,
                null,
                arguments);
    }

    private boolean atEnumMethod() {
        return in.at(Token.LESS)
                || in.lookingAt(() -> {
                    parser.functions.parameters(false);
                    return in.at(Token.COLON) || in.at(Token.OPEN_BRACE);
                });
    }

    private Expr labelledArgument() {
        if (in.at(Token.NAME) && in.peek() == Token.ASSIGN) {
            in.next();
            in.next();
        }
        return parser.expressions.expression();
    }
}
