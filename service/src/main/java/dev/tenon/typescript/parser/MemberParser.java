package dev.tenon.typescript.parser;

import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.CallSignature;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Decorator;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike.Header;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.IndexSignature;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SpreadAssignment;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the members of classes, object types and object literals. */
final class MemberParser {
    private final Parser p;

    MemberParser(Parser parser) {
        p = parser;
    }

    Node name() {
        return switch (p.token) {
            case STRING_LITERAL, NUMBER_LITERAL, BIGINT_LITERAL -> p.operands.literal();
            case PRIVATE_NAME -> p.consume(new PrivateName(p.value));
            case OPEN_BRACKET -> computedName();
            default -> p.token.isWord() ? p.word() : p.missingName("a member's name", SyntaxError.NAME_EXPECTED);
        };
    }

    private Node computedName() {
        int start = p.start;
        p.next();
        Expression key = p.expressions.enclosed(Token.CLOSE_BRACKET);
        return p.finish(new ComputedName(key), start);
    }

    List<Member> typeMembers() {
        return p.memberList(this::typeMember);
    }

    Member typeMember() {
        Member member = typeMemberBeforeSeparator();
        if (!p.eat(Token.COMMA) && !(member instanceof AccessorDeclaration accessor && accessor.body() != null))
            p.semicolon();
        return member;
    }

    private Member typeMemberBeforeSeparator() {
        int start = p.start;
        boolean isConstructor = p.at(Token.NEW) && startsSignature(p.peek());
        if (isConstructor || startsSignature(p.token)) {
            p.eat(Token.NEW);
            Header signature = p.signatures.signature(0);
            return p.finish(new CallSignature(isConstructor, signature), start);
        }
        int modifiers = p.declarations.modifiers(false);
        if (atAccessor()) return accessor(start, List.of(), modifiers, true);
        if (atIndexSignature()) return indexSignature(start, modifiers);
        Node name = name();
        modifiers |= p.eatAs(Token.QUESTION, Modifiers.OPTIONAL);
        if (!startsSignature(p.token)) {
            TypeNode type = p.types.annotation();
            return p.finish(
                    new PropertyDeclaration(List.of(), name, type, type == null ? null : p.signatures.initializer()),
                    start,
                    modifiers);
        }
        Header signature = p.signatures.signature(0);
        return p.finish(new MethodDeclaration(List.of(), name, signature, null), start, modifiers);
    }

    private static boolean startsSignature(Token token) {
        return token == Token.OPEN_PAREN || token == Token.LESS;
    }

    private boolean atAccessor() {
        if (!p.at(Token.GET) && !p.at(Token.SET)) return false;
        Token after = p.peek();
        return after.isLiteralName() || after == Token.OPEN_BRACKET;
    }

    private Member accessor(int start, List<Decorator> decorators, int modifiers, boolean leavesSeparator) {
        boolean isGetter = p.at(Token.GET);
        p.next();
        Node name = name();
        Header signature = p.signatures.signature(0);
        Block body = leavesSeparator && !p.at(Token.OPEN_BRACE) ? null : p.signatures.bodyOrSemicolon(0);
        return p.finish(new AccessorDeclaration(decorators, isGetter, name, signature, body), start, modifiers);
    }

    private boolean atIndexSignature() {
        return p.at(Token.OPEN_BRACKET) && p.lookAhead(this::startsIndexParameter);
    }

    private boolean startsIndexParameter() {
        p.next();
        if (p.at(Token.ELLIPSIS) || p.at(Token.CLOSE_BRACKET)) return true;
        boolean mayBeModifier = Modifiers.of(p.token) != 0;
        if (!mayBeModifier && !p.atName()) return false;
        p.next();
        if ((mayBeModifier && p.atName()) || p.at(Token.COLON) || p.at(Token.COMMA)) return true;
        return p.eat(Token.QUESTION) && (p.at(Token.COLON) || p.at(Token.COMMA) || p.at(Token.CLOSE_BRACKET));
    }

    private Member indexSignature(int start, int modifiers) {
        p.next();
        List<Parameter> parameters = p.commaList(Token.CLOSE_BRACKET, p.signatures::parameter);
        return p.finish(new IndexSignature(parameters, p.types.annotation()), start, modifiers);
    }

    List<Member> classMembers() {
        return p.memberList(this::classMember);
    }

    private @Nullable Member classMember() {
        if (p.eat(Token.SEMICOLON)) return null;
        int start = p.start;
        List<Decorator> decorators = p.declarations.decorators();
        int modifiers = p.declarations.modifiers(true);
        int outer = p.change((modifiers & Modifiers.DECLARE) != 0 ? Cursor.AMBIENT : 0, 0);
        Member member = classMember(start, decorators, modifiers);
        p.context = outer;
        if (Nodes.decorators(member).isEmpty()) p.declarations.refuse(decorators);
        return member;
    }

    private Member classMember(int start, List<Decorator> decorators, int modifiers) {
        if (p.at(Token.OPEN_BRACE) && (modifiers & Modifiers.STATIC) != 0)
            return p.finish(new StaticBlock(p.signatures.body(Modifiers.ASYNC)), start, modifiers);
        if (atAccessor()) return accessor(start, decorators, modifiers, false);
        if (p.at(Token.CONSTRUCTOR)
                || (p.at(Token.STRING_LITERAL) && p.value.equals("constructor") && p.peek() == Token.OPEN_PAREN)) {
            p.next();
            Header signature = p.signatures.signature(0);
            Block body = p.signatures.bodyOrSemicolon(0);
            return p.finish(new ConstructorDeclaration(signature, body), start, modifiers);
        }
        if (atIndexSignature()) {
            Member signature = indexSignature(start, modifiers);
            if (!p.eat(Token.COMMA)) p.semicolon();
            return signature;
        }
        int marks = modifiers | p.eatAs(Token.STAR, Modifiers.GENERATOR);
        Node name = name();
        marks |= p.eatAs(Token.QUESTION, Modifiers.OPTIONAL);
        if ((marks & Modifiers.GENERATOR) != 0 || startsSignature(p.token))
            return method(start, decorators, marks, name);
        if ((marks & Modifiers.OPTIONAL) == 0 && !p.afterLineBreak) marks |= p.eatAs(Token.NOT, Modifiers.DEFINITE);
        TypeNode type = p.types.annotation();
        int outer = p.signatures.enterFunction(0);
        Expression initializer = p.signatures.initializer();
        p.context = outer;
        if (p.at(Token.OPEN_PAREN)) p.expected("';'", SyntaxError.CALL_IN_FIELD_TYPE);
        p.semicolon();
        return p.finish(new PropertyDeclaration(decorators, name, type, initializer), start, marks);
    }

    private Member method(int start, List<Decorator> decorators, int modifiers, Node name) {
        Header signature = p.signatures.signature(modifiers);
        Block body = p.signatures.bodyOrSemicolon(modifiers);
        return p.finish(new MethodDeclaration(decorators, name, signature, body), start, modifiers);
    }

    Member objectMember() {
        int start = p.start;
        if (p.eat(Token.ELLIPSIS)) return p.finish(new SpreadAssignment(p.expressions.assignment()), start);
        p.declarations.refuse(p.declarations.decorators());
        int modifiers = p.declarations.modifiers(false);
        if (atAccessor()) return accessor(start, List.of(), modifiers, false);
        modifiers |= p.eatAs(Token.STAR, Modifiers.GENERATOR);
        boolean mayBeShorthand = p.atName();
        Node name = name();
        if (p.eat(Token.QUESTION))
            p.grammarError(
                    p.previousEnd - 1,
                    p.previousEnd,
                    ExpressionError.OPTIONAL_LITERAL_MEMBER,
                    "a member of an object literal cannot be optional");
        if (p.eat(Token.NOT))
            p.grammarError(
                    p.previousEnd - 1,
                    p.previousEnd,
                    ExpressionError.DEFINITE_MARK_IN_LITERAL,
                    "'!' cannot stand here");
        if ((modifiers & Modifiers.GENERATOR) != 0 || startsSignature(p.token))
            return method(start, List.of(), modifiers, name);
        if (mayBeShorthand && !p.at(Token.COLON))
            return p.finish(new ShorthandProperty((Identifier) name, p.signatures.initializer()), start, modifiers);
        p.expect(Token.COLON);
        return p.finish(new PropertyAssignment(name, p.expressions.assignment()), start, modifiers);
    }
}
