package dev.tenon.luanext.annotation;

import dev.tenon.budget.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses the types in annotations. */
final class DocTypeParser {
    /** A type that nests deeper is not read. */
    private static final int MOST_NESTING = 100;

    private static final int BYTES_PER_TYPE = 60;

    private final DocCursor in;
    private final Budget budget;
    private final Set<String> typeParameters;
    private int nesting;

    /** @param typeParameters receives the names of those that are declared */
    DocTypeParser(DocCursor in, Budget budget, Set<String> typeParameters) {
        this.in = in;
        this.budget = budget;
        this.typeParameters = typeParameters;
    }

    DocType type() {
        int outer = nesting;
        try {
            descend();
            in.accept('|');
            DocType first = suffixed();
            if (in.peek() != '|') return first;
            List<DocType> members = new ArrayList<>(List.of(first));
            while (in.accept('|') && !in.atRemark()) {
                nesting = outer + 1;
                members.add(suffixed());
            }
            return union(members);
        } finally {
            nesting = outer;
        }
    }

    private void descend() {
        budget.spend();
        budget.retain(BYTES_PER_TYPE);
        if (++nesting > MOST_NESTING) throw new DocCursor.Unreadable();
    }

    static DocType union(List<DocType> members) {
        return members.size() == 1
                ? members.get(0)
                : new DocType.Union(
                        members.get(0).start(), members.get(members.size() - 1).end(), members);
    }

    static DocType builtIn(String name, int offset) {
        return new DocType.Name(offset, offset, name, List.of());
    }

    private DocType suffixed() {
        DocType type = atom();
        while (true) {
            descend();
            if (in.accept("[]")) type = new DocType.Array(type.start(), in.at, type);
            else if (in.accept('?')) type = union(List.of(type, builtIn("nil", in.at)));
            else return type;
        }
    }

    private DocType atom() {
        char first = in.peek();
        int start = in.at;
        if (first == '"' || first == '\'') return string(first);
        if (first == '`') return captured(start, "");
        if (first == '(') {
            List<DocType> inner = list('(', ')', this::type);
            if (inner.isEmpty()) throw new DocCursor.Unreadable();
            return inner.get(0);
        }
        if (first == '[') {
            List<DocType> elements = list('[', ']', this::type);
            return new DocType.Tuple(start, in.at, elements);
        }
        if (first == '{') {
            List<Tag.Field> fields = list('{', '}', this::shapeField);
            return new DocType.Shape(start, in.at, fields);
        }
        if (in.accept(Tag.REST)) return builtIn("any", in.at);
        return named(start, in.acceptTight('-') ? "-" + in.name() : in.name());
    }

    private DocType named(int start, String name) {
        int end = in.at;
        if (name.equals("async") && in.accept("fun")) return function(start);
        if (name.equals("fun") && (in.peek() == '(' || in.here() == '<')) return function(start);
        if (name.equals("true") || name.equals("false")) return new DocType.Literal(start, end, Boolean.valueOf(name));
        Object number = number(name);
        if (number != null) return new DocType.Literal(start, end, number);
        if (in.text.startsWith(".`", end)) in.at++;
        if (in.here() == '`') return captured(start, in.text.substring(start, in.at));
        List<DocType> arguments = in.here() == '<' ? list('<', '>', this::type) : List.of();
        return new DocType.Name(start, end, name, arguments);
    }

    private static @Nullable Object number(String word) {
        if (word.charAt(0) != '-' && !Character.isDigit(word.charAt(0))) return null;
        try {
            if (word.indexOf('.') >= 0) return Double.valueOf(word);
            return word.contains("0x") ? Long.decode(word) : Long.valueOf(word);
        } catch (NumberFormatException notNumber) {
            return null;
        }
    }

    private String quoted(char quote) {
        int start = ++in.at;
        while (in.at < in.end && in.here() != quote) in.at += in.here() == '\\' ? 2 : 1;
        if (!in.acceptTight(quote)) throw new DocCursor.Unreadable();
        return in.text.substring(start, in.at - 1);
    }

    private DocType string(char quote) {
        int start = in.at;
        String value = quoted(quote);
        boolean quotedTwice = value.length() > 1
                && (value.charAt(0) == '"' || value.charAt(0) == '\'')
                && value.endsWith(value.substring(0, 1));
        // Escapes are rare here, and any string is a safe reading of one that has them.
        if (value.indexOf('\\') >= 0) return builtIn("string", in.at);
        return new DocType.Literal(start, in.at, quotedTwice ? value.substring(1, value.length() - 1) : value);
    }

    private DocType captured(int start, String prefix) {
        String parameter = quoted('`');
        return new DocType.Captured(start, in.at, prefix, parameter);
    }

    private <T> List<T> list(char opener, char closer, Supplier<T> item) {
        in.expect(opener);
        in.brackets++;
        List<T> items = new ArrayList<>(2);
        while (in.peek() != closer) {
            items.add(item.get());
            if (!in.accept(',') && !in.accept(';')) break;
        }
        in.expect(closer);
        in.brackets--;
        return items;
    }

    /** The name of a field as a string literal, or the type in brackets. */
    DocType key() {
        if (in.accept('[')) {
            DocType key = type();
            in.expect(']');
            return key;
        }
        int start = in.at;
        String name = in.name();
        return new DocType.Literal(start, in.at, name);
    }

    private Tag.Field shapeField() {
        DocType key = key();
        boolean optional = in.accept('?');
        in.expect(':');
        DocType type = type();
        return new Tag.Field(key.start(), key.end(), key, optional, type, Tag.Visibility.PUBLIC);
    }

    /** {@code <T, U: Bound>}, if that follows at once. */
    List<Tag.Generic> generics() {
        return in.here() == '<' ? list('<', '>', this::generic) : List.of();
    }

    Tag.Generic generic() {
        String name = in.name();
        int end = in.at;
        typeParameters.add(name);
        return new Tag.Generic(end - name.length(), end, name, in.accept(':') ? type() : null);
    }

    private DocType function(int start) {
        generics();
        List<Tag.Param> parameters = list('(', ')', this::parameter);
        List<Tag.Return> results = new ArrayList<>(1);
        if (in.accept(':')) {
            List<Tag.Return> listed = in.peek() == '(' ? in.attempt(this::resultsInParentheses) : null;
            if (listed != null) results = listed;
            else
                for (Tag.Return next = result(); next != null; next = in.attempt(this::furtherResult))
                    results.add(next);
        }
        return new DocType.Function(start, in.at, parameters, results);
    }

    /** Null if the parentheses only group the start of one type. */
    private @Nullable List<Tag.Return> resultsInParentheses() {
        List<Tag.Return> results = list('(', ')', this::result);
        if (results.size() != 1) return results;
        Tag.Return only = results.get(0);
        // Reading it again as a type would double the work at each level.
        DocType type = in.accept("[]") ? new DocType.Array(only.start(), in.at, only.type()) : only.type();
        return List.of(new Tag.Return(only.start(), in.at, only.optional(), only.repeated(), type));
    }

    private Tag.Param parameter() {
        String name = in.accept(Tag.REST) ? Tag.REST : in.name();
        int end = in.at;
        boolean optional = in.accept('?');
        boolean typed = in.accept(':') || (name.equals(Tag.REST) && DocCursor.startsName(in.here()));
        return new Tag.Param(end - name.length(), end, name, optional || !typed, typed ? type() : builtIn("any", end));
    }

    /** Inside brackets, a comma and a label start the next parameter or field. */
    private Tag.@Nullable Return furtherResult() {
        if (!in.accept(',')) return null;
        boolean endsType = in.brackets > 0
                && (in.attempt(this::label) != null || in.peek() == '[' || in.text.startsWith(Tag.REST, in.at));
        return endsType ? null : result();
    }

    private @Nullable String label() {
        String name = in.accept(Tag.REST) ? Tag.REST : in.name();
        String mark = in.acceptTight('?') ? "?" : "";
        return in.acceptTight(':') ? name + mark : null;
    }

    private Tag.Return result() {
        String label = Objects.requireNonNullElse(in.attempt(this::label), "");
        boolean repeated = label.startsWith(Tag.REST) || in.accept(Tag.REST);
        DocType type = repeated && label.isEmpty() && !DocCursor.startsName(in.here()) ? builtIn("any", in.at) : type();
        return new Tag.Return(type.start(), type.end(), label.endsWith("?"), repeated || in.accept(Tag.REST), type);
    }
}
