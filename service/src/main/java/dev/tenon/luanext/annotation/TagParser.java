package dev.tenon.luanext.annotation;

import dev.tenon.source.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses tags, and gathers those of one run of comments. */
final class TagParser {
    private final SourceFile file;
    private final DocCursor in;
    private final DocTypeParser types;
    private final Annotations found;
    private @Nullable DocComment comment;

    /** The class that takes the fields, operators and overloads that follow. */
    private Tag.@Nullable ClassDeclaration open;

    TagParser(SourceFile file, DocCursor in, DocTypeParser types, Annotations found) {
        this.file = file;
        this.in = in;
        this.types = types;
        this.found = found;
    }

    boolean hasComment() {
        return comment != null;
    }

    /** Ends the run of comments. */
    DocComment takeComment() {
        DocComment taken = comment();
        comment = null;
        open = null;
        return taken;
    }

    void resume(DocComment earlier) {
        comment = earlier;
    }

    private DocComment comment() {
        if (comment == null) comment = new DocComment();
        return comment;
    }

    /** A tag about a function or a variable ends the class above it, which then has no table. */
    private DocComment outsideClass() {
        if (open != null) takeComment();
        return comment();
    }

    /**
     * Reads the tag after an {@code @}.
     *
     * @param codeEnd where the code before the comment ends
     * @param tight whether no space comes before the {@code @}, which LDoc never writes
     */
    void parse(int codeEnd, boolean tight) {
        String tag = in.word();
        try {
            switch (tag) {
                case "param" -> parameter(in.accept(Tag.REST) ? Tag.REST : in.name(), tight);
                case "vararg" -> parameter(Tag.REST, true);
                case "return" -> results(tight);
                case "field" -> field();
                case "deprecated" -> comment().deprecated = true;
                case "private", "protected", "package" -> comment().visibility = visibility(tag);
                case "diagnostic" -> diagnostic();
                default -> {
                    if (!parseTyped(tag, codeEnd)) return;
                    // LDoc has these three too, with other meanings.
                    boolean isSure = tight
                            || !(tag.equals("class")
                                    || tag.equals("type")
                                    || tag.equals("alias")
                                    || tag.equals("module"));
                    found.certain |= isSure;
                    found.typed |= isSure || !tag.equals("module");
                }
            }
        } catch (DocCursor.Unreadable prose) {
            // The results after one that is not understood would be out of place.
            if (tag.equals("return"))
                outsideClass()
                        .results
                        .add(new Tag.Return(in.at, in.at, true, true, DocTypeParser.builtIn("any", in.at)));
        }
    }

    private boolean parseTyped(String tag, int codeEnd) {
        switch (tag) {
            case "class" -> classDeclaration();
            case "alias" -> alias();
            case "enum" -> enumDeclaration();
            case "type" -> variableTypes();
            case "generic" -> generics();
            case "overload" -> overload();
            case "operator" -> operator();
            case "cast" -> cast();
            case "as" -> found.assertions.put(codeEnd, type());
            case "nodiscard" -> outsideClass().noDiscard = true;
            case "meta" -> found.meta = in.word();
            case "module" -> {
                if (!(types.type() instanceof DocType.Literal name)) return false;
                outsideClass().module = name.value().toString();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private DocType type() {
        DocType type = types.type();
        found.written.add(type);
        return type;
    }

    /** Adds the alternatives of the {@code ---|} lines below. Prose may stand between those of an alias. */
    private DocType withAlternatives(@Nullable DocType first, boolean ofAlias) {
        List<DocType> members = new ArrayList<>(first == null ? List.of() : List.of(first));
        in.brackets = 0;
        while (in.nextLine()) {
            if (!in.accept('|')) {
                if (ofAlias) continue;
                break;
            }
            if (!in.accept('>')) in.accept('+');
            DocType member = in.attempt(types::type);
            // Prose has tables and links that start with a bar too.
            if (member == null || !(member instanceof DocType.Literal || in.atRemark() || (ofAlias && first == null)))
                continue;
            found.written.add(member);
            members.add(member);
        }
        if (members.isEmpty()) throw new DocCursor.Unreadable();
        return DocTypeParser.union(members);
    }

    private DocType typeWithAlternatives(boolean ofAlias) {
        return withAlternatives(in.atRemark() ? null : type(), ofAlias);
    }

    /** LDoc has prose where LuaCATS has a type, and prose may start with a word such as "string". */
    private void weigh(DocType type, boolean tight) {
        boolean isWord = type instanceof DocType.Name name && name.arguments().isEmpty();
        boolean isBuiltIn = type instanceof DocType.Name name && Annotations.BUILT_IN_TYPES.contains(name.name());
        boolean isCompound = !isWord && !(type instanceof DocType.Literal || type instanceof DocType.Captured);
        found.certain |= ((isBuiltIn || isCompound) && (tight || in.atRemark())) || (tight && in.atRemark());
        found.typed |= found.certain || isBuiltIn || isCompound;
    }

    private void parameter(String name, boolean tight) {
        int end = in.at;
        boolean optional = in.accept('?');
        DocType first = in.atRemark() ? null : type();
        if (first != null) weigh(first, tight);
        outsideClass()
                .parameters
                .add(new Tag.Param(end - name.length(), end, name, optional, withAlternatives(first, false)));
    }

    private void results(boolean tight) {
        List<Tag.Return> results = outsideClass().results;
        do {
            boolean repeated = in.accept(Tag.REST);
            DocType type = repeated && !DocCursor.startsName(in.here()) ? DocTypeParser.builtIn("any", in.at) : type();
            weigh(type, tight);
            repeated |= in.accept(Tag.REST);
            boolean optional = !repeated && !in.word().isEmpty() && in.acceptTight('?');
            boolean isLast = !in.accept(',') || in.atRemark();
            results.add(new Tag.Return(
                    type.start(), type.end(), optional, repeated, isLast ? withAlternatives(type, false) : type));
            if (isLast) return;
        } while (true);
    }

    private static Tag.Visibility visibility(String word) {
        return switch (word) {
            case "private" -> Tag.Visibility.PRIVATE;
            case "protected" -> Tag.Visibility.PROTECTED;
            case "package" -> Tag.Visibility.PACKAGE;
            default -> Tag.Visibility.PUBLIC;
        };
    }

    /** A field may itself be called {@code package} or {@code private}. */
    private Tag.@Nullable Visibility fieldVisibility() {
        String word = in.word();
        if ((visibility(word) == Tag.Visibility.PUBLIC && !word.equals("public")) || in.here() > ' ') return null;
        int key = in.at;
        types.key();
        in.acceptTight('?');
        boolean hasType = in.here() <= ' ' && !in.atRemark() && in.here() != '|';
        in.at = key;
        return hasType ? visibility(word) : null;
    }

    private void field() {
        Tag.ClassDeclaration owner = open;
        if (owner == null) return;
        Tag.Visibility visibility = Objects.requireNonNullElse(in.attempt(this::fieldVisibility), comment().visibility);
        DocType key = types.key();
        found.written.add(key);
        boolean optional = in.accept('?');
        owner.fields()
                .add(new Tag.Field(key.start(), key.end(), key, optional, typeWithAlternatives(false), visibility));
        comment().deprecated = false;
        comment().visibility = Tag.Visibility.PUBLIC;
    }

    /** The words in parentheses before a name, such as {@code (exact)}. */
    private List<String> attributes() {
        List<String> words = new ArrayList<>();
        if (!in.accept('(')) return words;
        do words.add(in.word());
        while (in.accept(','));
        in.expect(')');
        return words;
    }

    private void classDeclaration() {
        List<String> attributes = attributes();
        String name = in.name();
        int end = in.at;
        List<Tag.Generic> generics = types.generics();
        List<DocType> parents = new ArrayList<>(0);
        DocType parent = in.accept(':') ? in.attempt(types::type) : null;
        for (; parent != null; parent = in.accept(',') ? in.attempt(types::type) : null) parents.add(parent);
        takeComment();
        open = new Tag.ClassDeclaration(
                end - name.length(),
                end,
                name,
                attributes,
                generics,
                parents,
                new ArrayList<>(),
                new ArrayList<>(0),
                new ArrayList<>(0));
        found.declarations.add(open);
        comment().declaration = open;
    }

    private void alias() {
        attributes();
        String name = in.name();
        int end = in.at;
        List<Tag.Generic> generics = types.generics();
        DocType type = Objects.requireNonNullElse(
                in.attempt(() -> typeWithAlternatives(true)), DocTypeParser.builtIn("any", end));
        outsideClass();
        found.declarations.add(new Tag.AliasDeclaration(end - name.length(), end, name, generics, type));
    }

    private void enumDeclaration() {
        boolean ofKeys = attributes().contains("key");
        String name = in.name();
        Tag.Declaration declared = new Tag.EnumDeclaration(in.at - name.length(), in.at, name, ofKeys);
        found.declarations.add(declared);
        outsideClass().declaration = declared;
    }

    private void variableTypes() {
        List<DocType> listed = new ArrayList<>(List.of(type()));
        while (in.accept(',') && !in.atRemark()) listed.add(type());
        listed.add(withAlternatives(listed.remove(listed.size() - 1), false));
        outsideClass().types.clear();
        comment().types.addAll(listed);
    }

    private void generics() {
        do outsideClass().generics.add(types.generic());
        while (in.accept(','));
    }

    private void overload() {
        if (type() instanceof DocType.Function function)
            (open != null ? open.calls() : comment().overloads).add(function);
    }

    private void operator() {
        String name = in.name();
        int end = in.at;
        DocType operand = null;
        if (in.accept('(')) {
            operand = in.peek() == ')' ? null : type();
            in.expect(')');
        }
        in.expect(':');
        DocType result = type();
        if (open != null) open.operators().add(new Tag.Operator(end - name.length(), end, name, operand, result));
    }

    private void cast() {
        String name = in.name();
        int end = in.at;
        List<Tag.Cast.Step> steps = new ArrayList<>(1);
        do {
            Tag.Cast.Change change = in.accept('+')
                    ? Tag.Cast.Change.ADD
                    : in.accept('-') ? Tag.Cast.Change.REMOVE : Tag.Cast.Change.SET;
            steps.add(new Tag.Cast.Step(change, in.accept('?') ? DocTypeParser.builtIn("nil", in.at) : type()));
        } while (in.accept(','));
        found.casts.add(new Tag.Cast(end - name.length(), end, name, steps));
    }

    private void diagnostic() {
        String action = in.name();
        Set<String> codes = new HashSet<>();
        if (in.accept(':')) {
            do codes.add(in.word());
            while (in.accept(','));
        }
        int line = file.position(in.at).line();
        int next = Math.min(line + 1, file.lineCount());
        int last = file.text().length() + 1;
        switch (action) {
            case "disable", "enable" ->
                found.switches.add(new Tag.Switch(file.lineStart(line), last, action.equals("enable"), codes));
            case "disable-line" ->
                found.switches.add(new Tag.Switch(file.lineStart(line), file.lineEnd(line) + 1, false, codes));
            case "disable-next-line" ->
                found.switches.add(new Tag.Switch(file.lineStart(line), file.lineEnd(next) + 1, false, codes));
            default -> {}
        }
    }
}
