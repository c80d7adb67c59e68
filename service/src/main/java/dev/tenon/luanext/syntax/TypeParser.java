package dev.tenon.luanext.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses types. */
final class TypeParser {
    private final Parser parser;
    private final Cursor in;

    TypeParser(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.in = cursor;
    }

    /** The type after a colon, if one follows. */
    @Nullable
    TypeNode annotation() {
        if (!in.at(Token.COLON)) return null;
        if (in.plain) throw in.fail("plain Lua has no type annotations; those need a .luax file");
        in.next();
        return type();
    }

    TypeNode type() {
        in.descend();
        int start = in.start;
        in.accept(Token.BAR);
        TypeNode type = intersection();
        if (atUnionBar()) {
            List<TypeNode> members = new ArrayList<>(List.of(type));
            while (atUnionBar() && in.accept(Token.BAR)) members.add(intersection());
            type = new TypeNode.Union(in.id(), start, in.previousEnd, members);
        }
        in.ascend();
        return type;
    }

    private boolean atUnionBar() {
        return in.at(Token.BAR) && !in.within(Cursor.BEFORE_BAR) && !(in.startsLine && in.within(Cursor.IN_ARM));
    }

    private TypeNode intersection() {
        TypeNode first = conditional();
        if (!in.at(Token.AMPERSAND)) return first;
        List<TypeNode> parts = new ArrayList<>(List.of(first));
        while (in.accept(Token.AMPERSAND)) parts.add(conditional());
        return new TypeNode.Intersection(in.id(), first.start(), in.previousEnd, parts);
    }

    private TypeNode conditional() {
        TypeNode checked = postfix();
        if (!in.acceptInfix("extends")) return checked;
        TypeNode bound = in.in(Cursor.IN_EXTENDS, this::type);
        in.expect(Token.QUESTION);
        TypeNode whenTrue = in.in(0, this::type);
        in.expect(Token.COLON);
        TypeNode whenFalse = type();
        return new TypeNode.Conditional(in.id(), checked.start(), in.previousEnd, checked, bound, whenTrue, whenFalse);
    }

    private TypeNode postfix() {
        int start = in.start;
        int depth = in.nesting;
        TypeNode type = atom();
        while (!in.startsLine) {
            if (in.at(Token.OPEN_BRACKET)) {
                int outer = in.enterBrackets(Token.OPEN_BRACKET);
                TypeNode key = in.at(Token.CLOSE_BRACKET) ? null : type();
                in.leaveBrackets(Token.CLOSE_BRACKET, start, outer);
                type = key == null
                        ? new TypeNode.Array(in.id(), start, in.previousEnd, type)
                        : new TypeNode.Indexed(in.id(), start, in.previousEnd, type, key);
            } else if (atNilSuffix()) {
                in.readFrom(in.start + 1);
                type = new TypeNode.Nilable(in.id(), start, in.previousEnd, type);
            } else break;
            in.descend();
        }
        in.nesting = depth;
        return type;
    }

    private boolean atNilSuffix() {
        return (in.at(Token.QUESTION) || in.at(Token.COALESCE))
                && !in.within(Cursor.IN_EXTENDS)
                && (in.isTight() || !in.within(Cursor.IN_CAST));
    }

    private TypeNode atom() {
        int start = in.start;
        if (in.atLiteral()) {
            Expr.Literal value = in.signedLiteral();
            return new TypeNode.Literal(in.id(), start, value.end(), value);
        }
        return switch (in.token) {
            case NAME -> word();
            case FUNCTION -> {
                in.next();
                yield new TypeNode.AnyFunction(in.id(), start, in.previousEnd);
            }
            case OPEN_PAREN, LESS -> parenthesized();
            case OPEN_BRACE -> {
                if (in.lookingAt(this::opensMapped)) yield mapped();
                List<Member> members = parser.members.body(start, () -> parser.members.typeMember(false));
                yield new TypeNode.Shape(in.id(), start, in.previousEnd, members);
            }
            case OPEN_BRACKET -> {
                List<TypeNode> elements = in.list(Token.OPEN_BRACKET, Token.CLOSE_BRACKET, this::tupleElement);
                yield new TypeNode.Tuple(in.id(), start, in.previousEnd, elements, false);
            }
            case ELLIPSIS -> {
                in.next();
                in.descend();
                TypeNode inner = postfix();
                in.ascend();
                yield new TypeNode.Variadic(in.id(), start, in.previousEnd, inner);
            }
            case BACKTICK -> {
                List<String> texts = new ArrayList<>();
                List<TypeNode> holes = in.template(texts, this::type);
                yield new TypeNode.Template(in.id(), start, in.previousEnd, texts, holes);
            }
            default -> throw in.expected("a type");
        };
    }

    private TypeNode tupleElement() {
        if (in.atWord() && in.peek() == Token.COLON) {
            in.next();
            in.next();
        }
        return type();
    }

    private TypeNode word() {
        int start = in.start;
        if (in.at("keyof") && ExpressionParser.startsExpression(in.peek()) && in.accept("keyof")) {
            in.descend();
            TypeNode operand = atom();
            in.ascend();
            return new TypeNode.KeyOf(in.id(), start, in.previousEnd, operand);
        }
        if (in.at("typeof") && (in.peek() == Token.NAME || in.peek() == Token.OPEN_PAREN) && in.accept("typeof")) {
            Expr value = in.at(Token.NAME)
                    ? parser.operands.path()
                    : parser.operands.enclosed(Token.OPEN_PAREN, Token.CLOSE_PAREN);
            return new TypeNode.Query(in.id(), start, in.previousEnd, value);
        }
        if (in.at("infer") && in.peek() == Token.NAME && in.accept("infer")) {
            Expr.Name name = in.name();
            return new TypeNode.Infer(in.id(), start, name.end(), name);
        }
        return reference();
    }

    TypeNode.Reference reference() {
        int start = in.start;
        List<Expr.Name> path = in.dotted();
        List<TypeNode> arguments = null;
        // After a cast, the sign may also compare.
        if (in.at(Token.LESS) && !in.startsLine)
            arguments = in.within(Cursor.IN_CAST)
                    ? in.attempt(Cursor.Reading.TYPE_ARGUMENTS, this::typeArguments)
                    : typeArguments();
        return new TypeNode.Reference(in.id(), start, in.previousEnd, path, arguments == null ? List.of() : arguments);
    }

    List<TypeNode> typeArguments() {
        int outer = in.enterBrackets(Token.LESS);
        List<TypeNode> arguments = new ArrayList<>(2);
        do arguments.add(type());
        while (in.accept(Token.COMMA) && in.charAt(in.start) != '>');
        in.closeAngle();
        in.context = outer;
        return arguments;
    }

    List<TypeParameterNode> typeParameters() {
        if (!in.accept(Token.LESS)) return List.of();
        List<TypeParameterNode> parameters = in.in(0, this::typeParameterList);
        in.closeAngle();
        return parameters;
    }

    List<TypeParameterNode> typeParameterList() {
        List<TypeParameterNode> parameters = new ArrayList<>(2);
        do {
            Expr.Name name = in.name();
            TypeNode constraint = in.accept("extends") || in.accept("implements") ? type() : null;
            TypeNode fallback = in.accept(Token.ASSIGN) ? type() : null;
            parameters.add(new TypeParameterNode(name.start(), in.previousEnd, name, constraint, fallback));
        } while (in.accept(Token.COMMA) && !in.at(Token.EOF) && in.charAt(in.start) != '>');
        return parameters;
    }

    /** What a function returns: a type or a predicate. */
    TypeNode result() {
        int start = in.start;
        boolean asserts = in.at("asserts") && in.peek() == Token.NAME && !in.peekStartsLine && in.accept("asserts");
        if (!asserts
                && !(in.at(Token.NAME)
                        && in.peekIs("is")
                        && in.lookingAt(() -> {
                            in.next();
                            return in.atInfix("is");
                        }))) return type();
        Expr.Name parameter = in.name();
        TypeNode type = in.acceptInfix("is") ? type() : null;
        return new TypeNode.Predicate(in.id(), start, in.previousEnd, asserts, parameter, type);
    }

    /** A function type, a value list, or a type in parentheses. The entries are read once, and what follows them decides. */
    private TypeNode parenthesized() {
        int start = in.start;
        List<TypeParameterNode> typeParameters = typeParameters();
        List<ParameterNode> entries = in.list(Token.OPEN_PAREN, Token.CLOSE_PAREN, this::parameterOrType);
        if (in.accept(Token.THIN_ARROW)
                || (!in.within(Cursor.BEFORE_FAT_ARROW | Cursor.IN_GUARD) && in.accept(Token.FAT_ARROW))) {
            SignatureNode signature = new SignatureNode(typeParameters, entries, result(), parser.functions.thrown());
            return new TypeNode.Function(
                    in.id(),
                    start,
                    in.previousEnd,
                    new Expr.Function(in.id(), start, in.previousEnd, null, signature, null, false));
        }
        List<TypeNode> types = new ArrayList<>();
        for (ParameterNode entry : entries) {
            TypeNode type = entry.type();
            if (type == null || entry.target() != null || !typeParameters.isEmpty()) throw in.expected("'->'");
            types.add(entry.rest() ? new TypeNode.Variadic(in.id(), entry.start(), entry.end(), type) : type);
        }
        return types.size() == 1 ? types.get(0) : new TypeNode.Tuple(in.id(), start, in.previousEnd, types, true);
    }

    private ParameterNode parameterOrType() {
        if (in.at(Token.OPEN_BRACE) || in.at(Token.OPEN_BRACKET)) {
            ParameterNode destructured = in.attempt(Cursor.Reading.PATTERN, () -> {
                ParameterNode parameter = parser.functions.parameter(true);
                return parameter.type() == null ? null : parameter;
            });
            if (destructured != null) return destructured;
        } else if (in.lookingAt(this::opensNamedParameter)) return parser.functions.parameter(true);
        int start = in.start;
        boolean rest = in.accept(Token.ELLIPSIS);
        TypeNode type = type();
        return new ParameterNode(start, in.previousEnd, null, false, rest, type, null, true);
    }

    private boolean opensNamedParameter() {
        if (in.accept(Token.ELLIPSIS) && (in.at(Token.COLON) || in.at(Token.CLOSE_PAREN) || in.at(Token.COMMA)))
            return true;
        if (!in.atWord()) return false;
        in.next();
        in.accept(Token.QUESTION);
        return in.at(Token.COLON) || in.at(Token.ASSIGN) || in.at(Token.BANG);
    }

    private boolean opensMapped() {
        in.next();
        if (in.at(Token.PLUS) || in.at(Token.MINUS)) return true;
        in.accept("readonly");
        return in.accept(Token.OPEN_BRACKET) && in.accept(Token.NAME) && in.at(Token.IN);
    }

    private TypeNode mapped() {
        int start = in.start;
        int outer = in.enterBrackets(Token.OPEN_BRACE);
        TypeNode.Change readonly = change(in.at("readonly"));
        if (readonly != TypeNode.Change.KEEP) in.expect("readonly");
        in.expect(Token.OPEN_BRACKET);
        Expr.Name parameter = in.name();
        in.expect(Token.IN);
        TypeNode keys = type();
        in.expect(Token.CLOSE_BRACKET);
        TypeNode.Change optional = change(in.at(Token.QUESTION));
        if (optional != TypeNode.Change.KEEP) in.expect(Token.QUESTION);
        in.expect(Token.COLON);
        TypeNode value = type();
        if (!in.accept(Token.COMMA)) in.accept(Token.SEMICOLON);
        in.leaveBrackets(Token.CLOSE_BRACE, start, outer);
        return new TypeNode.Mapped(in.id(), start, in.previousEnd, parameter, keys, value, readonly, optional);
    }

    private TypeNode.Change change(boolean atModifier) {
        if (in.accept(Token.MINUS)) return TypeNode.Change.REMOVE;
        return atModifier || in.accept(Token.PLUS) ? TypeNode.Change.ADD : TypeNode.Change.KEEP;
    }
}
