package dev.tenon.typescript.validate;

import dev.tenon.source.Span;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.TsError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The syntax of a regular expression's pattern and flags. It reports the first fault. */
final class RegexGrammar {
    private static final Pattern BOUNDS = Pattern.compile("\\{(\\d++)(?:,(\\d*+))?}");
    private static final Pattern GROUP_OPENING =
            Pattern.compile("\\(\\?(?:<?[=!]|<([^>=!()]++)>|[ims]*+(?:-[ims]++)?:)");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|c[a-zA-Z]|[1-9]\\d*+|k<[^<>\\\\]++>)");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\(?:u\\{0*(\\p{XDigit}{1,6})}|[pP]\\{[\\w=]++})");
    /** What an escape such as a class of digits has in place of one code point. */
    private static final int MANY = -1;

    private final Report report;
    private final Span span;
    private final String text;
    private final int end;
    private final boolean unicode;
    private final Set<String> groupNames = new HashSet<>();
    private final List<Span> backReferences = new ArrayList<>();
    private int groups;
    private int at = 1;
    private boolean failed;

    RegexGrammar(Report report, Span span) {
        this.report = report;
        this.span = span;
        text = span.text();
        end = text.lastIndexOf('/');
        unicode = text.indexOf('u', end) >= 0 || text.indexOf('v', end) >= 0;
    }

    void check() {
        if (end == 0) return;
        flags();
        pattern();
        for (Span reference : backReferences) {
            String target = reference.text().substring(1);
            boolean isNamed = target.startsWith("k");
            boolean exists = isNamed
                    ? groupNames.contains(target.substring(2, target.length() - 1))
                    : Double.parseDouble(target) <= groups;
            if (!exists)
                fault(
                        reference.start() - span.start(),
                        isNamed
                                ? ExpressionError.REGEX_NAMED_GROUP_MISSING
                                : groups == 0
                                        ? ExpressionError.REGEX_WITHOUT_GROUPS
                                        : ExpressionError.REGEX_GROUP_MISSING,
                        "this refers to a group that does not exist");
        }
    }

    private void flags() {
        for (int i = end + 1; i < text.length() && !failed; i++) {
            char flag = text.charAt(i);
            if ("dgimsuvy".indexOf(flag) < 0)
                fault(i, ExpressionError.REGEX_FLAG_UNKNOWN, "this is not a flag of regular expressions");
            else if (text.indexOf(flag, end) < i)
                fault(i, ExpressionError.REGEX_FLAG_REPEATED, "the flag '" + flag + "' is written twice");
            else if (flag == 'v' && text.indexOf('u', end) >= 0)
                fault(i, ExpressionError.REGEX_FLAGS_CONFLICT, "the flags 'u' and 'v' exclude each other");
        }
    }

    private void pattern() {
        Deque<Boolean> openGroups = new ArrayDeque<>();
        boolean repeatable = false;
        while (at < end && !failed) {
            char c = text.charAt(at);
            if (c == '*' || c == '+' || c == '?' || (c == '{' && match(BOUNDS) != null)) {
                quantifier(repeatable);
                repeatable = false;
            } else if (c == '(') {
                openGroups.push(group());
                repeatable = false;
            } else if (c == ')') {
                if (openGroups.isEmpty()) fault(at, ExpressionError.REGEX_STRAY_CHARACTER, "this ')' closes no group");
                else repeatable = openGroups.pop();
                at++;
            } else if (c == '[') {
                characterClass();
                repeatable = true;
            } else {
                repeatable =
                        c != '|' && c != '^' && c != '$' && !text.startsWith("\\b", at) && !text.startsWith("\\B", at);
                if (unicode && (c == '{' || c == '}' || c == ']'))
                    fault(at, ExpressionError.REGEX_STRAY_CHARACTER, "'" + c + "' needs a backslash before it");
                character(false);
            }
        }
        if (!openGroups.isEmpty()) fault(end, ExpressionError.REGEX_GROUP_MALFORMED, "a group has no closing ')'");
    }

    private void quantifier(boolean repeatable) {
        if (!repeatable) fault(at, ExpressionError.REGEX_REPEATS_NOTHING, "there is nothing here to repeat");
        Matcher bounds = match(BOUNDS);
        if (bounds != null
                && bounds.group(2) != null
                && !bounds.group(2).isEmpty()
                && Double.parseDouble(bounds.group(1)) > Double.parseDouble(bounds.group(2)))
            fault(at, ExpressionError.REGEX_BOUNDS_REVERSED, "the smaller count must come first");
        at = bounds != null ? bounds.end() : at + 1;
        if (text.charAt(at) == '?') at++;
    }

    /** Reads a group's opening, and says whether the group may be repeated. */
    private boolean group() {
        Matcher opening = match(GROUP_OPENING);
        if (opening == null || opening.group(1) != null) groups++;
        if (opening == null) {
            if (text.charAt(++at) == '?')
                fault(at, ExpressionError.REGEX_GROUP_MALFORMED, "this is not a kind of group");
            return true;
        }
        if (opening.group(1) != null) groupNames.add(opening.group(1));
        at = opening.end();
        boolean looks = text.charAt(at - 1) == '=' || text.charAt(at - 1) == '!';
        return !looks || (!unicode && text.charAt(at - 2) != '<');
    }

    private void characterClass() {
        boolean hasSets = text.indexOf('v', end) >= 0;
        int depth = 1;
        at += text.charAt(at + 1) == '^' ? 2 : 1;
        while (at < end && depth > 0) {
            char c = text.charAt(at);
            int from = at;
            if (hasSets || c == ']') {
                depth += c == '[' ? 1 : c == ']' ? -1 : 0;
                at += c == '\\' ? 2 : 1;
                continue;
            }
            int low = character(true);
            if (at + 1 >= end || text.charAt(at) != '-' || text.charAt(at + 1) == ']') continue;
            at++;
            int high = character(true);
            if (low != MANY && high != MANY && low > high)
                fault(from, ExpressionError.REGEX_RANGE_REVERSED, "this range runs backwards");
            else if (unicode && (low == MANY || high == MANY))
                fault(
                        from,
                        ExpressionError.REGEX_CLASS_IN_RANGE,
                        "a range cannot start or end with a class of characters");
        }
    }

    /** Reads one character or escape, and gives its code point. */
    private int character(boolean inClass) {
        if (text.charAt(at) != '\\') {
            int code = unicode ? text.codePointAt(at) : text.charAt(at);
            at += Character.charCount(code);
            return code;
        }
        int from = at;
        char c = text.charAt(at + 1);
        Matcher escape = match(UNICODE_ESCAPE);
        if (escape != null && !unicode)
            fault(
                    from,
                    c == 'u' ? ExpressionError.REGEX_CODE_POINT_NEEDS_FLAG : ExpressionError.REGEX_PROPERTY_NEEDS_FLAG,
                    "this escape needs the flag 'u' or 'v'");
        if (escape == null) escape = match(ESCAPE);
        at = escape != null ? escape.end() : at + 2;
        if (escape == null) return simpleEscape(c, from, inClass);
        if (c == 'x' || c == 'u')
            return Integer.parseInt(escape.group(1) != null ? escape.group(1) : escape.group(2), 16);
        if (c == 'c') return text.charAt(at - 1) % 32;
        if (c == 'p' || c == 'P') return MANY;
        if (!inClass) backReferences.add(span.file().span(span.start() + from, span.start() + at));
        else if (c != 'k')
            fault(
                    from,
                    ExpressionError.REGEX_NUMBERED_ESCAPE_IN_CLASS,
                    "a class of characters cannot hold a numbered escape");
        return MANY;
    }

    private int simpleEscape(char c, int from, boolean inClass) {
        if ("dDsSwW".indexOf(c) >= 0) return MANY;
        int control = "0btnvfr".indexOf(c);
        if (c == '0' && Character.isDigit(text.charAt(at)))
            fault(
                    from,
                    ExpressionError.OCTAL_ESCAPE_IN_REGEX,
                    "an escape cannot be octal; use '\\x' and two hexadecimal digits");
        if (control >= 0) return "\0\b\t\n\013\f\r".charAt(control);
        if (c == 'x' || c == 'u')
            fault(from, ExpressionError.REGEX_ESCAPE_NEEDS_DIGITS, "this escape needs hexadecimal digits");
        else if (unicode && "^$\\.*+?()[]{}|/B".indexOf(c) < 0 && !(inClass && c == '-'))
            fault(
                    from,
                    ExpressionError.REGEX_NEEDLESS_ESCAPE,
                    "this character cannot be escaped with the flag 'u' or 'v'");
        return c;
    }

    private @Nullable Matcher match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, end);
        return matcher.lookingAt() ? matcher : null;
    }

    private void fault(int offset, TsError problem, String message) {
        if (!failed) report.error(span.file().span(span.start() + offset, span.start() + offset + 1), problem, message);
        failed = true;
    }
}
