package dev.tenon.typescript.parser;

import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.ArrayTypeNode;
import dev.tenon.typescript.syntax.BigIntLiteral;
import dev.tenon.typescript.syntax.ConditionalTypeNode;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.FunctionTypeNode;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportTypeNode;
import dev.tenon.typescript.syntax.IndexedAccessTypeNode;
import dev.tenon.typescript.syntax.InferTypeNode;
import dev.tenon.typescript.syntax.IntersectionTypeNode;
import dev.tenon.typescript.syntax.KeywordTypeNode;
import dev.tenon.typescript.syntax.LiteralTypeNode;
import dev.tenon.typescript.syntax.MappedTypeNode;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.NumberLiteral;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.ParenthesizedTypeNode;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.Sign;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.TemplateTypeNode;
import dev.tenon.typescript.syntax.ThisTypeNode;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TupleElementNode;
import dev.tenon.typescript.syntax.TupleTypeNode;
import dev.tenon.typescript.syntax.TypeLiteralNode;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeOperatorNode;
import dev.tenon.typescript.syntax.TypeParameter;
import dev.tenon.typescript.syntax.TypePredicateNode;
import dev.tenon.typescript.syntax.TypeQueryNode;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import dev.tenon.typescript.syntax.UnionTypeNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses type syntax. */
final class TypeParser {
    private final Parser p;

    TypeParser(Parser parser) {
        p = parser;
    }

    @Nullable
    TypeNode annotation() {
        return p.eat(Token.COLON) ? type() : null;
    }

    TypeNode type() {
        return typeIn(0);
    }

    private TypeNode typeIn(int restriction) {
        int outer = p.change(restriction, Cursor.IN_GENERATOR | Cursor.IN_ASYNC | Cursor.NO_CONDITIONAL_TYPE);
        p.enter();
        TypeNode type = atFunctionType() ? functionType() : conditionalType();
        p.leave();
        p.context = outer;
        return type;
    }

    private TypeNode conditionalType() {
        int start = p.start;
        TypeNode checked = joined(Token.BAR);
        if (!p.at(Token.EXTENDS) || p.afterLineBreak || p.in(Cursor.NO_CONDITIONAL_TYPE)) return checked;
        p.next();
        TypeNode bound = typeIn(Cursor.NO_CONDITIONAL_TYPE);
        p.expect(Token.QUESTION);
        TypeNode whenTrue = type();
        p.expect(Token.COLON);
        return p.finish(new ConditionalTypeNode(checked, bound, whenTrue, p.chained(this::type)), start);
    }

    /** A return type, which may be a predicate. */
    TypeNode returnType() {
        if (!p.atName() || !mayBeFollowedByIs() || !p.nextOnLineIs(Token.IS)) return type();
        int start = p.start;
        Identifier subject = p.word();
        p.next();
        return p.finish(new TypePredicateNode(false, subject, type()), start);
    }

    private boolean mayBeFollowedByIs() {
        return p.following() != ';' && p.following() != '<';
    }

    private boolean atFunctionType() {
        return switch (p.token) {
            case LESS, NEW -> true;
            case OPEN_PAREN -> p.lookAhead(this::startsParameters);
            case ABSTRACT -> p.peek() == Token.NEW;
            default -> false;
        };
    }

    private boolean startsParameters() {
        p.next();
        if (p.at(Token.CLOSE_PAREN) || p.at(Token.ELLIPSIS)) return true;
        while (Modifiers.of(p.token) != 0 && p.peek().isWord()) p.next();
        if (p.atName() || p.at(Token.THIS)) p.next();
        else if (!skipPattern()) return false;
        return switch (p.token) {
            case COLON, COMMA, QUESTION, ASSIGN -> true;
            case CLOSE_PAREN -> p.peek() == Token.ARROW;
            default -> false;
        };
    }

    /** Skips brackets that could be a pattern. It gives up at what only a type can hold. */
    private boolean skipPattern() {
        if (!p.at(Token.OPEN_BRACE) && !p.at(Token.OPEN_BRACKET)) return false;
        int depth = 0;
        boolean hasDefault = false;
        do {
            switch (p.token) {
                case OPEN_BRACE, OPEN_BRACKET -> depth++;
                case CLOSE_BRACE, CLOSE_BRACKET -> depth--;
                case ASSIGN -> hasDefault = true;
                case END_OF_FILE -> {
                    return false;
                }
                case OPEN_PAREN, SEMICOLON, QUESTION, LESS, BAR, TEMPLATE_PART -> {
                    if (!hasDefault) return false;
                }
                default -> {}
            }
            if (depth > p.budget.maxNesting()) return false;
            p.next();
        } while (depth > 0);
        return true;
    }

    private TypeNode functionType() {
        int start = p.start;
        int modifiers = p.eatAs(Token.ABSTRACT, Modifiers.ABSTRACT);
        boolean isConstructor = p.eat(Token.NEW);
        List<TypeParameter> typeParameters = p.signatures.typeParameters();
        List<Parameter> parameters = p.signatures.parameters();
        p.expect(Token.ARROW);
        return p.finish(
                new FunctionTypeNode(isConstructor, new FunctionLike.Header(typeParameters, parameters, returnType())),
                start,
                modifiers);
    }

    /** A union, or an intersection, or the only operand of one. */
    private TypeNode joined(Token operator) {
        int start = p.start;
        TypeNode first = operand(operator, p.eat(operator));
        if (!p.at(operator)) return first;
        int list = p.openList();
        p.add(first);
        while (p.eat(operator)) p.add(operand(operator, true));
        List<TypeNode> parts = p.closeList(list);
        return p.finish(operator == Token.BAR ? new UnionTypeNode(parts) : new IntersectionTypeNode(parts), start);
    }

    private TypeNode operand(Token operator, boolean followsOperator) {
        if (followsOperator && atFunctionType()) {
            p.errorAt(
                    p.previousEnd,
                    p.end,
                    operator == Token.BAR
                            ? SyntaxError.BARE_FUNCTION_IN_UNION
                            : SyntaxError.BARE_FUNCTION_IN_INTERSECTION,
                    "a function type after '" + operator.text() + "' needs parentheses");
            return type();
        }
        return operator == Token.BAR ? joined(Token.AMPERSAND) : prefixed();
    }

    private TypeNode prefixed() {
        int start = p.start;
        Token operator = p.token;
        if (operator == Token.INFER) return infer();
        if (operator != Token.KEYOF && operator != Token.READONLY && operator != Token.UNIQUE) return postfixed();
        p.next();
        p.enter();
        TypeNode operand = prefixed();
        p.leave();
        return p.finish(new TypeOperatorNode(operator, operand), start);
    }

    private TypeNode infer() {
        int start = p.start;
        p.next();
        Identifier name = p.name();
        TypeNode constraint = null;
        if (p.at(Token.EXTENDS))
            constraint = p.in(Cursor.NO_CONDITIONAL_TYPE)
                    ? inferConstraint()
                    : p.speculate(0, this::constraintOutsideCondition);
        return p.finish(new InferTypeNode(p.finish(new TypeParameter(name, constraint, null), name.start())), start);
    }

    private TypeNode inferConstraint() {
        p.next();
        return typeIn(Cursor.NO_CONDITIONAL_TYPE);
    }

    private @Nullable TypeNode constraintOutsideCondition() {
        TypeNode constraint = inferConstraint();
        return p.at(Token.QUESTION) ? null : constraint;
    }

    private TypeNode postfixed() {
        int start = p.start;
        TypeNode type = primary();
        while (!p.afterLineBreak) {
            if (p.eat(Token.OPEN_BRACKET)) {
                TypeNode index = p.at(Token.CLOSE_BRACKET) || !startsType(p.token) ? null : type();
                p.expect(Token.CLOSE_BRACKET);
                type = p.finish(
                        index == null ? new ArrayTypeNode(type) : new IndexedAccessTypeNode(type, index), start);
            } else if (p.in(Cursor.IN_DOC)) {
                TypeNode marked = p.docTypes.postfixed(type);
                if (marked == null) break;
                type = marked;
            } else if (p.at(Token.NOT) || (p.at(Token.QUESTION) && isStrayQuestion())) {
                p.grammarError(
                        start, p.end, TypeError.DOC_SUFFIX_IN_TYPE, "'" + p.token.text() + "' cannot follow a type");
                p.next();
            } else {
                break;
            }
        }
        return type;
    }

    /** Whether a question mark belongs to neither a conditional nor, perhaps, a tuple element. */
    private boolean isStrayQuestion() {
        return switch (p.peek()) {
            case SEMICOLON, ASSIGN, CLOSE_PAREN, CLOSE_BRACE, GREATER, ARROW, END_OF_FILE -> true;
            default -> false;
        };
    }

    static boolean startsType(Token token) {
        return token.isBindingName()
                || switch (token) {
                    case VOID,
                            NULL,
                            THIS,
                            TYPEOF,
                            NEW,
                            TRUE,
                            FALSE,
                            IMPORT,
                            FUNCTION,
                            OPEN_BRACE,
                            OPEN_BRACKET,
                            OPEN_PAREN,
                            LESS,
                            BAR,
                            AMPERSAND,
                            MINUS,
                            QUESTION,
                            NOT,
                            STAR,
                            ELLIPSIS,
                            STRING_LITERAL,
                            NUMBER_LITERAL,
                            BIGINT_LITERAL,
                            TEMPLATE_PART,
                            TEMPLATE_END -> true;
                    default -> false;
                };
    }

    TypeNode primary() {
        TypeNode ofDoc = p.in(Cursor.IN_DOC) ? p.docTypes.primary() : null;
        if (ofDoc != null) return ofDoc;
        int start = p.start;
        return switch (p.token) {
            case ANY, UNKNOWN, STRING, NUMBER, BIGINT, SYMBOL, BOOLEAN, UNDEFINED, NEVER, OBJECT ->
                p.following() == '.' ? reference() : keyword();
            case VOID, NULL -> keyword();
            case STRING_LITERAL, NUMBER_LITERAL, BIGINT_LITERAL, TRUE, FALSE, TEMPLATE_END ->
                p.finish(new LiteralTypeNode(p.operands.literal()), start);
            case MINUS -> negativeLiteral();
            case THIS -> thisType();
            case TYPEOF -> query();
            case IMPORT -> importType(start, false);
            case OPEN_BRACE ->
                p.lookAhead(this::startsMappedType)
                        ? mappedType()
                        : p.finish(new TypeLiteralNode(p.members.typeMembers()), start);
            case OPEN_BRACKET -> tuple();
            case OPEN_PAREN -> parenthesized();
            case TEMPLATE_PART -> template();
            case ASSERTS -> p.peek().isWord() && !p.peekedLineBreak ? assertion() : reference();
            case QUESTION, NOT, STAR -> docCommentType();
            default -> reference();
        };
    }

    TypeNode keyword() {
        return p.consume(new KeywordTypeNode(p.token));
    }

    private TypeNode docCommentType() {
        int start = p.start;
        Token mark = p.token;
        p.grammarError(
                start,
                p.end,
                mark == Token.STAR ? TypeError.DOC_STAR_IN_TYPE : TypeError.DOC_PREFIX_IN_TYPE,
                "'" + mark.text() + "' in a type is only for doc comments");
        p.next();
        return mark != Token.STAR && startsType(p.token) ? type() : p.finish(new KeywordTypeNode(Token.ANY), start);
    }

    private TypeNode parenthesized() {
        int start = p.start;
        p.next();
        TypeNode inner = type();
        p.expect(Token.CLOSE_PAREN);
        return p.finish(new ParenthesizedTypeNode(inner), start);
    }

    private TypeNode negativeLiteral() {
        int start = p.start;
        Token digits = p.peek();
        if (digits != Token.NUMBER_LITERAL && digits != Token.BIGINT_LITERAL) return reference();
        p.next();
        String text = p.value.equals("0") ? "0" : "-" + p.value;
        p.next();
        Expression literal = digits == Token.NUMBER_LITERAL
                ? new NumberLiteral(Double.parseDouble(text), text)
                : new BigIntLiteral(text);
        return p.finish(new LiteralTypeNode(p.finish(literal, start)), start);
    }

    private TypeNode thisType() {
        ThisTypeNode self = p.consume(new ThisTypeNode());
        if (p.afterLineBreak || !p.eat(Token.IS)) return self;
        return p.finish(new TypePredicateNode(false, self, type()), self.start());
    }

    private TypeNode assertion() {
        int start = p.start;
        p.next();
        Node subject = p.at(Token.THIS) ? p.consume(new ThisTypeNode()) : p.name();
        return p.finish(new TypePredicateNode(true, subject, p.eat(Token.IS) ? type() : null), start);
    }

    private TypeNode reference() {
        int start = p.start;
        Node name = qualified(p.token.isWord() ? p.word() : p.missingName("a type", SyntaxError.TYPE_EXPECTED));
        return p.finish(new TypeReferenceNode(name, argumentsOnLine()), start);
    }

    /** Goes on with the dotted names after a first one. */
    Node qualified(Identifier first) {
        Node name = first;
        while (p.eat(Token.DOT) && !(p.in(Cursor.IN_DOC) && p.at(Token.LESS)))
            name = p.finish(
                    new QualifiedName(name, p.at(Token.PRIVATE_NAME) ? p.word() : p.wordAfterDot()), first.start());
        return name;
    }

    private TypeNode query() {
        int start = p.start;
        p.next();
        if (p.at(Token.IMPORT)) return importType(start, true);
        Node name = qualified(p.anyWord());
        return p.finish(new TypeQueryNode(name, argumentsOnLine()), start);
    }

    private TypeNode importType(int start, boolean isTypeOf) {
        p.next();
        p.expect(Token.OPEN_PAREN);
        StringLiteral module = p.modules.specifier(this::type);
        if (p.eat(Token.COMMA) && !p.at(Token.CLOSE_PAREN)) p.modules.attributesOfType(module);
        p.eat(Token.COMMA);
        p.expect(Token.CLOSE_PAREN);
        Node qualifier = p.eat(Token.DOT) ? qualified(p.anyWord()) : null;
        return p.finish(new ImportTypeNode(isTypeOf, module, qualifier, argumentsOnLine()), start);
    }

    private List<TypeNode> argumentsOnLine() {
        return p.afterLineBreak ? List.of() : arguments();
    }

    /** Type arguments, if there are any. */
    List<TypeNode> arguments() {
        p.rescanLess();
        if (!p.at(Token.LESS)) return List.of();
        List<TypeNode> arguments = argumentsBeforeClose();
        p.expect(Token.GREATER);
        return arguments;
    }

    List<TypeNode> argumentsBeforeClose() {
        int start = p.start;
        p.next();
        if (p.at(Token.GREATER)) {
            p.grammarError(start, p.end, TypeError.EMPTY_TYPE_ARGUMENTS, "a list of type arguments cannot be empty");
            return List.of();
        }
        int list = p.openList();
        p.add(type());
        while (p.eat(Token.COMMA)) {
            if (p.at(Token.GREATER))
                p.grammarError(
                        p.previousEnd - 1,
                        p.previousEnd,
                        TypeError.TYPE_ARGUMENTS_END_WITH_COMMA,
                        "type arguments cannot end with a comma");
            else p.add(type());
        }
        return p.closeList(list);
    }

    private TypeNode tuple() {
        int start = p.start;
        p.next();
        p.docTypes.tuples++;
        List<TupleElementNode> elements = p.commaList(Token.CLOSE_BRACKET, this::tupleElement);
        p.docTypes.tuples--;
        return p.finish(new TupleTypeNode(elements), start);
    }

    private TupleElementNode tupleElement() {
        int start = p.start;
        int modifiers = p.eatAs(Token.ELLIPSIS, Modifiers.REST);
        Identifier label = null;
        if (p.token.isWord() && p.lookAhead(this::startsLabel)) {
            label = p.word();
            modifiers |= p.eatAs(Token.QUESTION, Modifiers.OPTIONAL);
            p.next();
            if (modifiers == (Modifiers.REST | Modifiers.OPTIONAL)) {
                p.grammarError(
                        start,
                        p.previousEnd,
                        TypeError.OPTIONAL_REST_LABEL,
                        "'...' already allows none, so it takes no '?'");
                modifiers = Modifiers.REST;
            }
            if (p.eat(Token.ELLIPSIS))
                p.grammarError(
                        p.previousEnd - 3, p.previousEnd, TypeError.REST_AFTER_LABEL, "'...' goes before the label");
        }
        TypeNode type = type();
        if (p.eat(Token.QUESTION)) {
            if (label != null)
                p.grammarError(
                        type.start(),
                        p.previousEnd,
                        TypeError.OPTIONAL_MARK_AFTER_TYPE,
                        "'?' goes after the label, not after the type");
            else if (modifiers != 0)
                p.grammarError(
                        type.start(),
                        p.previousEnd,
                        TypeError.REST_ELEMENT_MARKED_OPTIONAL,
                        "'...' already allows none, so it takes no '?'");
            else modifiers = Modifiers.OPTIONAL;
        }
        return p.finish(new TupleElementNode(label, type), start, modifiers);
    }

    private boolean startsLabel() {
        p.next();
        p.eat(Token.QUESTION);
        return p.at(Token.COLON);
    }

    private boolean startsMappedType() {
        p.next();
        if (p.eat(Token.PLUS) || p.eat(Token.MINUS)) return p.at(Token.READONLY);
        p.eat(Token.READONLY);
        return p.eat(Token.OPEN_BRACKET) && p.atName() && p.peek() == Token.IN;
    }

    private TypeNode mappedType() {
        int start = p.start;
        p.next();
        Sign readonly = sign(Token.READONLY);
        p.expect(Token.OPEN_BRACKET);
        Identifier name = p.anyWord();
        p.expect(Token.IN);
        TypeParameter parameter = p.finish(new TypeParameter(name, type(), null), name.start());
        TypeNode nameType = p.eat(Token.AS) ? type() : null;
        p.expect(Token.CLOSE_BRACKET);
        Sign optional = sign(Token.QUESTION);
        TypeNode type = annotation();
        p.semicolon();
        if (!p.at(Token.CLOSE_BRACE))
            p.grammarError(
                    p.start, p.end, TypeError.MAPPED_TYPE_WITH_MEMBERS, "a mapped type cannot have other members");
        p.membersAfterBrace(p.members::typeMember);
        return p.finish(new MappedTypeNode(readonly, parameter, nameType, optional, type), start);
    }

    private Sign sign(Token modifier) {
        boolean removes = p.eat(Token.MINUS);
        if (!removes && !p.eat(Token.PLUS)) return p.eat(modifier) ? Sign.ADD : Sign.KEEP;
        p.expect(modifier);
        return removes ? Sign.REMOVE : Sign.ADD;
    }

    private TypeNode template() {
        int start = p.start;
        int list = p.openList();
        List<String> texts = p.operands.templateTexts(false, this::type);
        return p.finish(new TemplateTypeNode(texts, p.closeList(list)), start);
    }
}
