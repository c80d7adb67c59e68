package dev.tenon.luanext.query;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Namespace;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.values.Facts;
import dev.tenon.query.Candidate;
import dev.tenon.query.Candidate.Relevance;
import dev.tenon.query.Insight;
import dev.tenon.query.ModulePaths;
import dev.tenon.query.TypeOffers;
import dev.tenon.source.Span;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.print.Detail;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides what kind of thing may stand at a spot, and gathers those. */
final class Completer {
    private static final String LUA_KEYWORDS =
            "and break do else elseif end false for function goto if in local nil not or repeat return then true until while";
    private static final String MORE_KEYWORDS =
            " class const continue enum export import interface match new throw try type";
    private static final Pattern MODULE =
            Pattern.compile("(.*?)(?:/init)?(?:\\.d)?\\.(?:luax|lnx|lua)", Pattern.CASE_INSENSITIVE);

    private final Program program;
    private final BoundFile file;
    private final Facts facts;
    private final TypeOffers offers;
    private final boolean isPlain;

    Completer(Program program, BoundFile file, Facts facts, TypeOffers offers) {
        this.program = program;
        this.file = file;
        this.facts = facts;
        this.offers = offers;
        this.isPlain = file.tree().kind() == FileKind.PLAIN;
    }

    Insight.@Nullable Offer at(Spot spot) {
        Span annotated = isPlain ? AnnotationNames.typeAt(file, spot.offset()) : null;
        if (annotated != null) return new Insight.Offer(annotationTypes(), annotated);
        Expr.Literal specifier = spot.specifier(file);
        if (specifier != null)
            return Insight.Offer.inString(
                    modules(spot.innermost() instanceof Stmt), file.tree().span(specifier));
        if (spot.innermost() instanceof Expr.Literal literal && literal.token() == Token.STRING) {
            boolean isKey = spot.parent() instanceof Expr.Index index && index.key() == literal;
            return Insight.Offer.inString(
                    isKey
                            ? offers.keys(facts.typeOf(((Expr.Index) spot.parent()).object()), key -> true)
                            : literals(literal, spot, true),
                    file.tree().span(literal));
        }
        List<Candidate> names = forName(spot);
        return names == null ? null : Insight.Offer.ofNames(names);
    }

    private @Nullable List<Candidate> forName(Spot spot) {
        Spot.Selection selection = spot.selection();
        if (selection != null) return members(selection);
        Spot.Imported imported = spot.imported();
        if (imported != null) return importable(imported);
        TypeNode.Reference type = facts.typeNameAt(spot.offset());
        if (type != null) return types(type, spot.offset());
        if (spot.key() != null) return keys((Expr.Table) spot.innermost(), spot);
        if (!(spot.innermost() instanceof Expr.Name name)) return null;
        List<Candidate> all = new ArrayList<>();
        if (spot.parent() instanceof Expr.Table table
                && table.fields().stream()
                        .anyMatch(field -> field.value() == name
                                && (field.key() == null || field.key().start() == name.start())))
            all.addAll(keys(table, spot));
        if (!all.isEmpty()) return all;
        all.addAll(literals(name, spot, false));
        all.addAll(inScope(name.start(), false));
        all.addAll(Candidate.keywords(isPlain ? LUA_KEYWORDS : LUA_KEYWORDS + MORE_KEYWORDS));
        return all;
    }

    /** A colon must call something. After a dot, a method is seldom what is meant. */
    private List<Candidate> members(Spot.Selection selection) {
        List<Candidate> all = new ArrayList<>();
        for (Property property : facts.members(facts.typeOf(selection.object()), selection.name())) {
            if (isAt(property, selection.name().start())) continue;
            boolean isCallable = !facts.signatures(property.type(), false).isEmpty();
            if (!facts.printer().notation.isPlainName(property.name)
                    || (selection.hasColon() && !isCallable && !property.type().is(Kinds.TOP))) continue;
            boolean isMethod =
                    (property.has(Property.METHOD) && !property.has(Property.STATIC)) || takesSelf(property.type());
            Candidate.Kind kind = isMethod || selection.hasColon()
                    ? Candidate.Kind.METHOD
                    : isCallable
                            ? Candidate.Kind.FUNCTION
                            : property.type() instanceof LiteralType literal
                                            && literal.enumeration != null
                                            && facts.typeOf(selection.object()).has(Traits.ENUM_OBJECT)
                                    ? Candidate.Kind.ENUM_MEMBER
                                    : Candidate.Kind.PROPERTY;
            all.add(offers.member(property, kind, isMethod == selection.hasColon() ? Relevance.NEAR : Relevance.OUTER));
        }
        return all;
    }

    private boolean takesSelf(Type function) {
        return facts.signatures(function, false).stream()
                .anyMatch(signature -> !signature.parameters.isEmpty()
                        && signature.parameters.get(0).name().equals("self"));
    }

    private List<Candidate> annotationTypes() {
        List<Candidate> all = new ArrayList<>();
        facts.annotatedTypes()
                .forEach((name, type) -> all.add(new Candidate(
                        name,
                        type.is(Kinds.OBJECT) ? Candidate.Kind.CLASS : Candidate.Kind.TYPE,
                        Relevance.NEAR,
                        null,
                        () -> facts.printer().definition(type, Detail.BRIEF))));
        for (String name : facts.builtInTypes())
            all.add(Candidate.plain(name, Candidate.Kind.KEYWORD, Relevance.KEYWORD));
        return all;
    }

    private List<Candidate> keys(Expr.Table table, Spot spot) {
        Set<String> taken = new HashSet<>();
        for (Expr.Field field : table.fields()) {
            if (field.key() instanceof Expr.Name key && !field.computed() && !Spot.holds(key, spot.offset()))
                taken.add(key.text());
        }
        List<Candidate> all = new ArrayList<>();
        for (Type expected : spot.expected(table, facts))
            all.addAll(offers.keys(
                    facts.ops().unions.filter(expected, choice -> agreesWithTags(choice, table)),
                    key -> !taken.contains(key) && facts.printer().notation.isPlainName(key)));
        return all;
    }

    /** Whether each string that the table already has is among those that the type allows for that key. */
    private boolean agreesWithTags(Type choice, Expr.Table table) {
        for (Expr.Field field : table.fields()) {
            if (!(field.key() instanceof Expr.Name key)
                    || !(field.value() instanceof Expr.Literal tag)
                    || tag.token() != Token.STRING) continue;
            Type wanted = facts.ops().structure.propertyType(choice, key.text());
            if (wanted instanceof LiteralType only && !only.text().equals(tag.text())) return false;
        }
        return true;
    }

    private List<Candidate> literals(Expr value, Spot spot, boolean inString) {
        return spot.expected(value, facts).stream()
                .flatMap(type -> offers.literals(type, inString).stream())
                .toList();
    }

    private List<Candidate> importable(Spot.Imported imported) {
        List<Candidate> all = new ArrayList<>();
        Meaning module = program.resolve(file, imported.statement().module());
        if (!imported.statement().typeOnly()) all.addAll(exportsOf(module, false));
        all.addAll(exportsOf(module, true));
        for (Stmt.Specifier other : imported.statement().specifiers()) {
            if (other.original() != imported.name())
                all.removeIf(
                        candidate -> candidate.label().equals(other.original().text()));
        }
        return all;
    }

    private List<Candidate> types(TypeNode.Reference type, int offset) {
        int position = TypeNames.positionIn(type, offset);
        if (position > 0)
            return exportsOf(TypeNames.meaningOf(program, file, type.path().subList(0, position), false), true);
        List<Candidate> all = inScope(offset, true);
        for (String name : facts.builtInTypes())
            all.add(Candidate.plain(name, Candidate.Kind.KEYWORD, Relevance.KEYWORD));
        return all;
    }

    private List<Candidate> exportsOf(@Nullable Meaning container, boolean ofTypes) {
        Namespace namespace = container == null ? null : container.namespace();
        if (namespace == null) return List.of();
        return program.exports().names(namespace, ofTypes).stream()
                .map(name -> candidate(name, program.exports().find(namespace, name, ofTypes), ofTypes, Relevance.NEAR))
                .toList();
    }

    /** The later of two declarations hides the earlier, so it comes first. */
    private List<Candidate> inScope(int offset, boolean ofTypes) {
        List<Candidate> all = new ArrayList<>();
        List<Symbol> symbols = file.symbols();
        for (int i = symbols.size() - 1; i >= 0; i--) {
            Symbol symbol = symbols.get(i);
            if (!symbol.isVisibleAt(offset)
                    || !(ofTypes ? symbol.isType() : symbol.isValue())
                    || isBeingDeclared(symbol, offset)) continue;
            Meaning meaning = isPlain ? new Meaning(symbol, null, false) : program.follow(symbol, ofTypes);
            if (meaning != null)
                all.add(candidate(
                        symbol.name(),
                        meaning,
                        ofTypes,
                        symbol.owner() == file.tree().block() ? Relevance.OUTER : Relevance.NEAR));
        }
        for (Property global : ofTypes ? List.<Property>of() : facts.assignedGlobals()) {
            if (!isAt(global, offset)) all.add(offers.member(global, Candidate.Kind.VARIABLE, Relevance.OUTER));
        }
        for (String name : program.globalNames(ofTypes)) {
            Meaning meaning =
                    ofTypes ? new Meaning(program.globalType(name), null, false) : program.global(name, isPlain);
            if (meaning != null) all.add(candidate(name, meaning, ofTypes, Relevance.FAR));
        }
        return all;
    }

    /** Whether the name at the cursor is what declares it. */
    private boolean isAt(Property property, int offset) {
        Span declared = property.site == null ? null : property.site.span;
        return declared != null
                && declared.file().equals(file.file())
                && declared.start() <= offset
                && offset < declared.end();
    }

    /** A variable is not in scope in its own statement, and an assignment at the cursor declares nothing yet. */
    private static boolean isBeingDeclared(Symbol symbol, int offset) {
        return Spot.holds(symbol.nameNode(), offset)
                || (symbol.site() instanceof Stmt.Variables statement && Spot.holds(statement, offset));
    }

    private Candidate candidate(String name, @Nullable Meaning meaning, boolean isType, Relevance relevance) {
        Symbol symbol = meaning == null ? null : meaning.symbol();
        if (symbol == null)
            return Candidate.plain(
                    name,
                    meaning == null || meaning.isUntyped() ? Candidate.Kind.VARIABLE : Candidate.Kind.MODULE,
                    relevance);
        Candidate.Kind kind = switch (symbol.kind()) {
            case VARIABLE, PARAMETER, SELF, IMPORT ->
                symbol.isConstant() ? Candidate.Kind.CONSTANT : Candidate.Kind.VARIABLE;
            case FUNCTION -> Candidate.Kind.FUNCTION;
            case CLASS -> Candidate.Kind.CLASS;
            case ENUM -> Candidate.Kind.ENUM;
            case ALIAS -> Candidate.Kind.TYPE;
            case INTERFACE -> Candidate.Kind.INTERFACE;
            case TYPE_PARAMETER -> Candidate.Kind.TYPE_PARAMETER;
            case NAMESPACE -> Candidate.Kind.MODULE;
        };
        return new Candidate(
                name,
                kind,
                relevance,
                symbol.span(),
                () -> kind == Candidate.Kind.MODULE
                        ? null
                        : isType ? facts.definition(symbol) : facts.printer().brief(facts.declaredType(symbol)));
    }

    /** An import names a file by its way from this one, and {@code require} by its folders from the root. */
    private List<Candidate> modules(boolean isImport) {
        List<Candidate> all = new ArrayList<>();
        for (BoundFile other : program.files()) {
            Matcher path = MODULE.matcher(other.file().path());
            if (other == file || !path.matches()) continue;
            String name = isImport
                    ? ModulePaths.relative(file.file(), path.group(1))
                    : path.group(1).replace('/', '.');
            all.add(Candidate.plain(name, Candidate.Kind.MODULE, Relevance.NEAR));
            for (String declared : other.declaredModules().keySet())
                all.add(Candidate.plain(declared, Candidate.Kind.MODULE, Relevance.OUTER));
        }
        return all;
    }
}
