package dev.tenon.typescript.parser;

import dev.tenon.source.Span;
import dev.tenon.typescript.errors.SyntaxError;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ArrayTypeNode;
import dev.tenon.typescript.syntax.Assembly;
import dev.tenon.typescript.syntax.Characters;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.Token;
import dev.tenon.typescript.syntax.TypeLiteralNode;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the parameters, type parameters and results that the tags of a doc comment describe. */
final class DocSignatures {
    private static final Pattern OBJECT = Pattern.compile("\\s*[Oo]bject(\\[])?(=)?\\s*");

    /** A tag, with the tags of its properties: {@code options.depth} after {@code options}. */
    private record Described(DocTag tag, List<Described> parts) {}

    private final Parser p;
    private final DocTypeParser types;
    private final DocScanner scanner;

    DocSignatures(Parser parser, DocScanner scanner) {
        p = parser;
        types = parser.docTypes;
        this.scanner = scanner;
    }

    /** The header of a function in the code, with what its comment adds. */
    FunctionLike.Header complete(
            FunctionLike function, DocComment doc, @Nullable TypeNode wholeType, boolean usesArguments) {
        List<Described> tags =
                nested(doc.own().stream().filter(DocTag::isParameter).toList());
        List<Parameter> parameters = new ArrayList<>(function.parameters());
        Map<String, Described> byName = new HashMap<>();
        for (Described each : tags) byName.putIfAbsent(each.tag.subject(), each);
        Set<String> matched = new HashSet<>();
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            Described described = parameter.name() instanceof Identifier name
                    ? byName.get(name.text())
                    : i < tags.size() ? tags.get(i) : null;
            if (described != null && matched.add(described.tag.subject()) && parameter.type() == null)
                describe(parameter, described);
        }
        List<Described> unmatched = tags.stream()
                .filter(each -> !matched.contains(each.tag.subject()))
                .toList();
        boolean hasRest = parameters.stream().anyMatch(parameter -> parameter.has(Modifiers.REST));
        Described last = unmatched.isEmpty() ? null : unmatched.get(unmatched.size() - 1);
        if (usesArguments && !hasRest) parameters.add(arguments(function.node(), last));
        if (!usesArguments) unmatched.forEach(this::refuseUnmatched);
        Parameter receiver = receiver(doc.first("this"));
        if (receiver != null) parameters.add(0, receiver);
        boolean isSetter = function instanceof AccessorDeclaration accessor && !accessor.isGetter();
        TypeNode result = function.returnType() != null || isSetter
                ? function.returnType()
                : types.typeOf(doc.first("returns", "return"));
        List<TypeParameter> generic =
                function.typeParameters().isEmpty() ? typeParameters(doc.ownTemplates()) : function.typeParameters();
        if (result == null && function instanceof AccessorDeclaration && !isSetter)
            return new FunctionLike.Header(generic, List.copyOf(parameters), wholeType);
        return new FunctionLike.Header(
                generic, List.copyOf(parameters), result, function instanceof AccessorDeclaration ? null : wholeType);
    }

    private void refuseUnmatched(Described described) {
        DocTag tag = described.tag;
        if (tag.subject().isEmpty()
                || (tag.type() != null && tag.type().start() > tag.subjectStart())
                || (tag.type() == null && !tag.subject().contains("."))) return;
        boolean isPart = tag.subject().contains(".");
        String message = isPart
                ? "'" + tag.subject() + "' needs a tag before it that makes what holds it an {object}"
                : "this function has no parameter '" + tag.subject() + "'";
        p.grammarError(
                tag.subjectStart(),
                tag.subjectEnd(),
                isPart ? SyntaxError.DOCUMENTED_PROPERTY_WITHOUT_OBJECT : SyntaxError.DOCUMENTED_PARAMETER_MISSING,
                message);
    }

    /** A function that reads {@code arguments} takes any number of them. */
    private Parameter arguments(Node function, @Nullable Described last) {
        DocTypeParser.Marked marked = last == null ? null : typeOf(last);
        int at = function.start();
        TypeNode element = marked != null && marked.isRest() ? marked.type() : types.keyword(Token.ANY, at, at);
        if (last != null
                && marked != null
                && !marked.isRest()
                && !(marked.type() instanceof ArrayTypeNode)
                && !last.tag.subject().contains("."))
            p.grammarError(
                    last.tag.subjectStart(),
                    last.tag.subjectEnd(),
                    SyntaxError.DOCUMENTED_ARGUMENTS_NOT_REST,
                    "this function has no parameter '" + last.tag.subject()
                            + "'; to describe 'arguments', write {...Type}");
        return p.documented(
                new Parameter(List.of(), p.documented(new Identifier("args"), at, at, 0), types.arrayOf(element), null),
                at,
                at,
                Modifiers.REST);
    }

    private void describe(Parameter parameter, Described described) {
        DocTypeParser.Marked marked = typeOf(described);
        boolean isOptional = described.tag.isBracketed() || (marked != null && marked.isOptional());
        if (isOptional && parameter.initializer() == null && !parameter.has(Modifiers.REST))
            Assembly.addModifiers(parameter, Modifiers.OPTIONAL);
        Assembly.addModifiers(parameter, Modifiers.ANNOTATES);
        if (marked == null) return;
        if (marked.isRest())
            Assembly.annotate(
                    parameter,
                    parameter.has(Modifiers.REST)
                            ? types.arrayOf(marked.type())
                            : types.or(marked.type(), Token.UNDEFINED));
        else
            Assembly.annotate(
                    parameter,
                    isOptional && parameter.initializer() != null
                            ? types.or(marked.type(), Token.UNDEFINED)
                            : marked.type());
        p.adoptChildren(parameter);
    }

    /** An inline {@code @type} before a parameter. */
    void annotate(Parameter parameter, DocTag tag) {
        describe(parameter, new Described(tag, List.of()));
    }

    /** The header that a {@code @callback} or an {@code @overload} and the tags after it give. */
    FunctionLike.Header declared(List<DocTag> group, List<TypeParameter> typeParameters) {
        List<Parameter> parameters = new ArrayList<>();
        for (Described each : nested(group.stream().filter(DocTag::isParameter).toList())) {
            DocTag tag = each.tag;
            DocTypeParser.Marked marked = typeOf(each);
            boolean isRest = marked != null && marked.isRest();
            boolean isOptional = tag.isBracketed() || (marked != null && marked.isOptional());
            TypeNode type = marked == null ? null : isRest ? types.arrayOf(marked.type()) : marked.type();
            parameters.add(p.documented(
                    new Parameter(List.of(), nameOf(tag, 0), type, null),
                    tag.start(),
                    tag.subjectEnd(),
                    isRest ? Modifiers.REST : isOptional ? Modifiers.OPTIONAL : 0));
        }
        Parameter receiver = receiver(
                group.stream().filter(tag -> tag.is("this")).findFirst().orElse(null));
        if (receiver != null) parameters.add(0, receiver);
        DocTag last = group.get(group.size() - 1);
        return new FunctionLike.Header(
                typeParameters, List.copyOf(parameters), last.isResult() ? types.typeOf(last) : null);
    }

    private @Nullable Parameter receiver(@Nullable DocTag tag) {
        TypeNode type = types.typeOf(tag);
        if (tag == null || type == null) return null;
        Identifier name = p.documented(new Identifier("this"), tag.start() + 1, tag.body(), 0);
        return p.documented(new Parameter(List.of(), name, type, null), tag.start(), type.end(), 0);
    }

    /** The part of a tag's subject from an offset on. */
    Identifier nameOf(DocTag tag, int from) {
        return p.documented(
                new Identifier(tag.subject().substring(from)), tag.subjectStart() + from, tag.subjectEnd(), 0);
    }

    private List<Described> nested(List<DocTag> tags) {
        List<Described> outermost = new ArrayList<>();
        Map<String, Described> objects = new HashMap<>();
        for (DocTag tag : tags) {
            String path = tag.subject().replace("[]", "");
            Described holder = objects.get(path.substring(0, Math.max(path.lastIndexOf('.'), 0)));
            Described described = new Described(tag, new ArrayList<>());
            (holder != null ? holder.parts : outermost).add(described);
            if (!path.isEmpty() && isPlainObject(tag)) objects.put(path, described);
        }
        return outermost;
    }

    private static boolean isPlainObject(DocTag tag) {
        return tag.type() != null && OBJECT.matcher(tag.type().text()).matches();
    }

    private DocTypeParser.@Nullable Marked typeOf(Described described) {
        Span written = described.tag.type();
        if (written == null) return null;
        if (described.parts.isEmpty()) return types.read(written);
        return new DocTypeParser.Marked(
                objectOf(described.tag, described.parts), written.text().contains("="), false);
    }

    /** The type that a {@code @typedef} and the tags after it give. */
    TypeNode named(List<DocTag> group) {
        DocTag head = group.get(0);
        List<DocTag> properties =
                group.stream().filter(tag -> tag.is("property", "prop")).toList();
        DocTag typed = group.size() > 1 && group.get(1).is("type") ? group.get(1) : head;
        if (!properties.isEmpty() && (typed.type() == null || isPlainObject(typed)))
            return objectOf(typed, nested(properties));
        TypeNode type = types.typeOf(typed);
        if (type != null) return type;
        p.grammarError(
                head.subjectStart(),
                head.subjectEnd(),
                SyntaxError.TYPEDEF_WITHOUT_TYPE,
                "'@typedef' needs a type, or '@property' tags after it");
        return types.keyword(Token.ANY, head.start(), head.body());
    }

    private TypeNode objectOf(DocTag head, List<Described> parts) {
        p.budget.enter();
        List<Member> members = new ArrayList<>();
        for (Described part : parts) {
            DocTag tag = part.tag;
            DocTypeParser.Marked marked = typeOf(part);
            boolean isOptional = tag.isBracketed() || (marked != null && marked.isOptional());
            TypeNode type = marked == null ? types.keyword(Token.ANY, tag.start(), tag.body()) : marked.type();
            if (marked != null && marked.isOptional()) type = types.or(type, Token.UNDEFINED);
            Identifier name = nameOf(tag, tag.subject().lastIndexOf('.') + 1);
            members.add(p.documented(
                    new PropertyDeclaration(List.of(), name, type, null),
                    tag.start(),
                    tag.end(),
                    isOptional ? Modifiers.OPTIONAL : 0));
        }
        p.budget.leave();
        TypeNode object = p.documented(
                new TypeLiteralNode(List.copyOf(members)),
                head.start(),
                parts.get(parts.size() - 1).tag.end(),
                0);
        return head.type() != null && head.type().text().contains("[]") ? types.arrayOf(object) : object;
    }

    /** Each tag names one or more, and its constraint is that of the first. */
    List<TypeParameter> typeParameters(List<DocTag> tags) {
        List<TypeParameter> all = new ArrayList<>();
        for (DocTag tag : tags) {
            TypeNode constraint = tag.type() == null ? null : types.type(tag.type());
            int from = tag.type() == null ? tag.body() : tag.type().end() + 1;
            List<TypeParameter> named = p.inComment(from, namesEnd(from, tag.end()), () -> typeParameters(constraint));
            if (named != null) all.addAll(named);
        }
        return List.copyOf(all);
    }

    /** Prose may follow the names, and must not be read as code. */
    private int namesEnd(int from, int end) {
        String text = p.tree.file().text();
        int at = from;
        while (true) {
            int start = scanner.skipMargins(at, end);
            at = start < end && text.charAt(start) == '['
                    ? Math.max(scanner.closing(start, end, '[', ']') + 1, start)
                    : start;
            while (at < end && Characters.isNamePart(text.charAt(at))) at++;
            int after = scanner.skipMargins(at, end);
            if (after < end && text.charAt(after) == ',') at = after + 1;
            else if (!List.of("const", "in", "out").contains(text.substring(start, at))) return at;
        }
    }

    private List<TypeParameter> typeParameters(@Nullable TypeNode constraint) {
        List<TypeParameter> named = new ArrayList<>();
        do {
            int start = p.start;
            int modifiers = p.declarations.modifiers(true);
            boolean hasDefault = p.eat(Token.OPEN_BRACKET);
            modifiers |= p.declarations.modifiers(true);
            Identifier name = p.anyWord();
            TypeNode fallback = hasDefault && p.expect(Token.ASSIGN) ? p.types.type() : null;
            if (hasDefault) p.expect(Token.CLOSE_BRACKET);
            named.add(
                    p.finish(new TypeParameter(name, named.isEmpty() ? constraint : null, fallback), start, modifiers));
        } while (p.eat(Token.COMMA));
        return named;
    }
}
