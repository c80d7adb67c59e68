package dev.tenon.typescript.parser;

import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.Assembly;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.ClassExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.Decorator;
import dev.tenon.typescript.syntax.EmptyStatement;
import dev.tenon.typescript.syntax.EnumDeclaration;
import dev.tenon.typescript.syntax.EnumMember;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionLike.Header;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.InstantiationExpression;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeParameter;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableKind;
import dev.tenon.typescript.syntax.VariableStatement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses declarations, with their decorators and modifiers. */
final class DeclarationParser {
    private record Heritage(List<HeritageType> extended, List<HeritageType> implemented) {
        @Nullable
        HeritageType superclass() {
            return extended.isEmpty() ? null : extended.get(0);
        }
    }

    /** A longer run of modifiers is taken for a declaration without looking further. */
    private static final int MOST_MODIFIERS = 16;

    private final Parser p;

    DeclarationParser(Parser parser) {
        p = parser;
    }

    boolean atDeclaration() {
        return switch (p.token) {
            case VAR, CONST, FUNCTION, CLASS, ENUM, AT, EXPORT -> true;
            default -> p.token.isWord() && p.lookAhead(this::startsDeclaration);
        };
    }

    private boolean startsDeclaration() {
        for (int words = 0; words < MOST_MODIFIERS; words++) {
            Token word = p.token;
            if (!word.isWord()) return false;
            p.next();
            boolean onLine = !p.afterLineBreak;
            switch (word) {
                case VAR, CONST, FUNCTION, CLASS, ENUM, EXPORT -> {
                    return true;
                }
                case LET -> {
                    return p.token.isBindingName() || p.at(Token.OPEN_BRACE) || p.at(Token.OPEN_BRACKET);
                }
                case USING -> {
                    return onLine && (p.token.isBindingName() || p.at(Token.OPEN_BRACE));
                }
                case AWAIT -> {
                    if (!onLine || !p.at(Token.USING)) return false;
                }
                case INTERFACE, TYPE -> {
                    return onLine && p.atName();
                }
                case MODULE, NAMESPACE -> {
                    return onLine && (p.atName() || p.at(Token.STRING_LITERAL));
                }
                case GLOBAL -> {
                    return p.at(Token.OPEN_BRACE);
                }
                case IMPORT -> {
                    return !p.at(Token.OPEN_PAREN) && !p.at(Token.DOT) && !p.at(Token.LESS);
                }
                case ABSTRACT, ACCESSOR, ASYNC, DECLARE, PRIVATE, PROTECTED, PUBLIC, READONLY, STATIC -> {
                    if (!onLine) return false;
                }
                default -> {
                    return false;
                }
            }
        }
        return true;
    }

    List<Decorator> decorators() {
        if (!p.at(Token.AT)) return List.of();
        int list = p.openList();
        int outer = p.change(Cursor.IN_DECORATOR, 0);
        p.enter();
        while (p.at(Token.AT)) {
            int start = p.start;
            p.next();
            p.add(p.finish(new Decorator(p.operands.operand()), start));
        }
        p.leave();
        p.context = outer;
        return p.closeList(list);
    }

    void refuse(List<Decorator> decorators) {
        if (!decorators.isEmpty())
            p.grammarError(
                    decorators.get(0).start(),
                    decorators.get(0).end(),
                    ClassError.MISPLACED_DECORATOR,
                    "a decorator cannot stand here");
    }

    /** Takes any modifiers. Whether they suit the declaration is checked later. */
    int modifiers(boolean allowsConst) {
        int bits = 0;
        for (int bit = Modifiers.of(p.token); bit != 0; bit = Modifiers.of(p.token)) {
            if ((bit & bits & Modifiers.STATIC) != 0 || !isModifierHere(allowsConst)) break;
            bits |= bit;
            p.next();
        }
        return bits;
    }

    private boolean isModifierHere(boolean allowsConst) {
        if (p.at(Token.EXPORT)) return p.lookAhead(this::exportsDeclaration);
        if (p.at(Token.DEFAULT)) return p.lookAhead(this::defaultsDeclaration);
        Token after = p.peek();
        if (p.at(Token.CONST) && !allowsConst) return after == Token.ENUM;
        return (p.at(Token.STATIC) || !p.peekedLineBreak) && mayFollowModifier(after);
    }

    private static boolean mayFollowModifier(Token token) {
        return token.isLiteralName()
                || token == Token.OPEN_BRACKET
                || token == Token.OPEN_BRACE
                || token == Token.STAR
                || token == Token.ELLIPSIS;
    }

    private boolean exportsDeclaration() {
        p.next();
        if (p.at(Token.DEFAULT)) return defaultsDeclaration();
        p.eat(Token.TYPE);
        return p.at(Token.AT)
                || (!p.at(Token.STAR) && !p.at(Token.AS) && !p.at(Token.OPEN_BRACE) && mayFollowModifier(p.token));
    }

    private boolean defaultsDeclaration() {
        p.next();
        return switch (p.token) {
            case CLASS, FUNCTION, INTERFACE, AT -> true;
            case ABSTRACT -> p.nextOnLineIs(Token.CLASS);
            case ASYNC -> p.nextOnLineIs(Token.FUNCTION);
            default -> false;
        };
    }

    Statement declaration() {
        int start = p.start;
        List<Decorator> decorators = decorators();
        int modifiers = modifiers(false);
        if (p.at(Token.AT)) {
            if (!decorators.isEmpty())
                p.grammarError(
                        p.start,
                        p.end,
                        ClassError.DECORATORS_AROUND_EXPORT,
                        "decorators go before 'export' or after it, not both");
            decorators = decorators();
            modifiers |= modifiers(false);
        }
        if (!p.at(Token.CLASS)) refuse(decorators);
        int outer = p.change((modifiers & Modifiers.DECLARE) != 0 ? Cursor.AMBIENT : 0, 0);
        Statement declaration = p.finish(
                switch (p.token) {
                    case VAR, LET, CONST, USING, AWAIT -> {
                        Statement variables = variables();
                        p.semicolon();
                        yield variables;
                    }
                    case FUNCTION -> function(modifiers);
                    case CLASS -> new ClassDeclaration(classParts(decorators));
                    case INTERFACE -> interfaceDeclaration();
                    case TYPE -> alias();
                    case ENUM -> enumDeclaration();
                    case MODULE, NAMESPACE, GLOBAL -> p.modules.module();
                    case IMPORT -> p.modules.importDeclaration();
                    case EXPORT -> p.modules.exportDeclaration();
                    default -> {
                        if (p.start > start)
                            p.errorAt(
                                    p.previousEnd,
                                    p.previousEnd,
                                    SyntaxError.DECLARATION_EXPECTED,
                                    "expected a declaration");
                        yield new EmptyStatement();
                    }
                },
                start,
                modifiers);
        p.context = outer;
        return declaration;
    }

    VariableStatement variables() {
        VariableKind kind = switch (p.token) {
            case VAR -> VariableKind.VAR;
            case LET -> VariableKind.LET;
            case CONST -> VariableKind.CONST;
            case USING -> VariableKind.USING;
            default -> VariableKind.AWAIT_USING;
        };
        p.next();
        if (kind == VariableKind.AWAIT_USING) p.expect(Token.USING);
        int list = p.openList();
        if (endsVariables()) {
            p.grammarError(p.previousEnd, p.previousEnd, DeclarationError.NO_VARIABLE, "this declares no variable");
        } else {
            p.add(variable());
            while (p.eat(Token.COMMA)) {
                if (endsVariables())
                    p.grammarError(
                            p.previousEnd - 1,
                            p.previousEnd,
                            DeclarationError.VARIABLES_END_WITH_COMMA,
                            "variables cannot end with a comma");
                else p.add(variable());
            }
        }
        return new VariableStatement(kind, p.closeList(list));
    }

    private boolean endsVariables() {
        if (p.token.isBindingName() || p.at(Token.OPEN_BRACE) || p.at(Token.OPEN_BRACKET)) return false;
        return p.atStatementEnd() || p.at(Token.IN);
    }

    VariableDeclaration variable() {
        int start = p.start;
        Node name = p.signatures.nameOrPattern();
        int modifiers = name instanceof Identifier && !p.afterLineBreak ? p.eatAs(Token.NOT, Modifiers.DEFINITE) : 0;
        return p.finish(
                new VariableDeclaration(name, p.types.annotation(), p.signatures.initializer()), start, modifiers);
    }

    private Statement function(int modifiers) {
        p.next();
        int generator = p.eatAs(Token.STAR, Modifiers.GENERATOR);
        Identifier name = (modifiers & Modifiers.DEFAULT) != 0 && !p.token.isBindingName() ? null : p.bindingName();
        Header signature = p.signatures.signature(modifiers | generator);
        Block body = p.signatures.bodyOrSemicolon(modifiers | generator);
        Statement function = new FunctionDeclaration(name, signature, body);
        Assembly.addModifiers(function, generator);
        return function;
    }

    private ClassLike.Parts classParts(List<Decorator> decorators) {
        Identifier name = className();
        List<TypeParameter> typeParameters = p.signatures.typeParameters();
        Heritage heritage = heritage(true);
        return new ClassLike.Parts(
                decorators,
                name,
                typeParameters,
                heritage.superclass(),
                heritage.implemented,
                p.members.classMembers());
    }

    Expression classExpression() {
        int start = p.start;
        p.enter();
        Expression value = new ClassExpression(classParts(decorators()));
        p.leave();
        return p.finish(value, start);
    }

    private @Nullable Identifier className() {
        p.expect(Token.CLASS);
        return p.token.isBindingName() && !(p.at(Token.IMPLEMENTS) && p.peek().isWord()) ? p.word() : null;
    }

    private Heritage heritage(boolean ofClass) {
        List<HeritageType> extended = List.of();
        List<HeritageType> implemented = List.of();
        while (p.at(Token.EXTENDS) || p.at(Token.IMPLEMENTS)) {
            int start = p.start;
            int end = p.end;
            Token keyword = p.token;
            List<HeritageType> types = heritageTypes();
            if (types.isEmpty()) {
                badHeritage(end, end, ClassError.EMPTY_HERITAGE, "'" + keyword.text() + "' needs a type");
            } else if (!(keyword == Token.EXTENDS ? extended : implemented).isEmpty()) {
                badHeritage(
                        start,
                        end,
                        keyword == Token.EXTENDS ? ClassError.SECOND_EXTENDS : ClassError.SECOND_IMPLEMENTS,
                        "there is already an '" + keyword.text() + "' clause");
            } else if (keyword == Token.IMPLEMENTS) {
                if (!ofClass)
                    badHeritage(
                            start,
                            end,
                            ClassError.INTERFACE_IMPLEMENTS,
                            "'implements' is for classes; an interface uses 'extends'");
                implemented = types;
            } else {
                if (ofClass && !implemented.isEmpty())
                    badHeritage(
                            start, end, ClassError.EXTENDS_AFTER_IMPLEMENTS, "'extends' must come before 'implements'");
                else if (ofClass && types.size() > 1)
                    badHeritage(
                            types.get(1).start(),
                            types.get(1).end(),
                            ClassError.SEVERAL_BASE_CLASSES,
                            "a class can extend only one class");
                extended = types;
            }
        }
        return new Heritage(extended, implemented);
    }

    private void badHeritage(int start, int end, TsError problem, String message) {
        p.findings.error(start, end, problem, message);
    }

    private List<HeritageType> heritageTypes() {
        p.next();
        int list = p.openList();
        while (!p.at(Token.OPEN_BRACE) && !p.at(Token.EXTENDS) && !p.at(Token.IMPLEMENTS)) {
            int start = p.start;
            Expression base = p.operands.operand();
            p.add(p.finish(
                    base instanceof InstantiationExpression generic
                            ? new HeritageType(generic.expression(), generic.typeArguments())
                            : new HeritageType(base, p.types.arguments()),
                    start));
            if (!p.eat(Token.COMMA)) break;
            if (p.at(Token.OPEN_BRACE))
                badHeritage(
                        p.previousEnd - 1,
                        p.previousEnd,
                        ClassError.HERITAGE_ENDS_WITH_COMMA,
                        "this list cannot end with a comma");
        }
        return p.closeList(list);
    }

    private Statement interfaceDeclaration() {
        p.next();
        return new InterfaceDeclaration(
                p.name(), p.signatures.typeParameters(), heritage(false).extended, p.members.typeMembers());
    }

    private Statement alias() {
        p.next();
        Identifier name = p.name();
        List<TypeParameter> typeParameters = p.signatures.typeParameters();
        p.expect(Token.ASSIGN);
        TypeNode type = p.at(Token.INTRINSIC) && p.following() != '.' ? p.types.keyword() : p.types.type();
        p.semicolon();
        return new TypeAliasDeclaration(name, typeParameters, type);
    }

    private Statement enumDeclaration() {
        p.next();
        Identifier name = p.name();
        return new EnumDeclaration(
                name, p.expect(Token.OPEN_BRACE) ? p.commaList(Token.CLOSE_BRACE, this::enumMember) : List.of());
    }

    private EnumMember enumMember() {
        int start = p.start;
        return p.finish(new EnumMember(p.members.name(), p.signatures.initializer()), start);
    }
}
