package dev.tenon.types.explain;

import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.source.Span;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Notation;
import dev.tenon.types.relation.Mismatch;
import dev.tenon.types.relation.Mismatch.Step;
import dev.tenon.types.relation.Relation;
import dev.tenon.types.witness.Witnesses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The edits that types alone suggest. Each is offered only where the source text is what the types say that it is. */
final class Fixes {
    private static final int MOST_ADDED = 12;
    private static final int LONGEST_LEAD = 300;
    private static final Pattern BEFORE_VALUE = Pattern.compile("return\\s++|[\\w$.]++\\s*+(?::[^=;\\n]*+=|[:=])\\s*+");

    private final Operators ops;
    private final Relation relation;
    private final Notation notation;
    private final Witnesses witnesses;

    Fixes(Operators ops, Relation relation, Notation notation, Witnesses witnesses) {
        this.ops = ops;
        this.relation = relation;
        this.notation = notation;
        this.witnesses = witnesses;
    }

    @Nullable
    Fix forCause(Mismatch mismatch, Span span) {
        Mismatch root = mismatch.root();
        if (root.step() == Step.MISSING_PROPERTY) return addMissing(root, span);
        Mismatch holder = mismatch;
        for (Mismatch inner = holder.cause(); inner != null && inner.cause() != null; inner = inner.cause())
            holder = inner;
        Span key = keyInLiteral(holder);
        return respellLiteral(root, key != null && key.file().equals(span.file()) ? key : span);
    }

    private @Nullable Span keyInLiteral(Mismatch holder) {
        Property wanted = holder.property();
        Property given = wanted == null || !holder.source().has(Traits.OBJECT_LITERAL)
                ? null
                : ops.structure.property(holder.source(), wanted.name, false);
        return given == null || given.site == null ? null : given.site.span;
    }

    private @Nullable Fix respellLiteral(Mismatch root, Span span) {
        String meant = Clashes.nearestLiteral(root.source(), root.target());
        Span written = meant == null ? null : findString(((LiteralType) root.source()).text(), span);
        if (meant == null || written == null) return null;
        char quote = written.text().charAt(0);
        String quoted = notation.quote(meant);
        boolean needsNoEscape = quoted.length() == meant.length() + 2 && meant.indexOf(quote) < 0;
        return Fix.of("Change to " + quoted, written, needsNoEscape ? quote + meant + quote : quoted);
    }

    /** The string at a span; or, as an error may stand at the key, variable or {@code return} before it, the one that this is given. */
    private static @Nullable Span findString(String value, Span span) {
        String text = span.file().text();
        Matcher lead =
                BEFORE_VALUE.matcher(text).region(span.start(), Math.min(text.length(), span.start() + LONGEST_LEAD));
        int start = isString(text, span.start(), value) ? span.start() : lead.lookingAt() ? lead.end() : -1;
        return start >= 0 && isString(text, start, value) ? span.file().span(start, start + value.length() + 2) : null;
    }

    private static boolean isString(String text, int at, String value) {
        return text.startsWith('"' + value + '"', at) || text.startsWith("'" + value + "'", at);
    }

    private @Nullable Fix addMissing(Mismatch root, Span span) {
        Type source = root.source();
        Span literal = source.site != null && source.site.span != null ? source.site.span : span;
        String text = literal.file().text();
        boolean inPlace =
                literal.file().equals(span.file()) && (source.has(Traits.FRESH) || literal.start() == span.start());
        if (!source.has(Traits.OBJECT_LITERAL) || !inPlace || !text.startsWith("{", literal.start())) return null;
        List<Property> missing = relation.missingProperties(source, Reasons.presentTarget(ops, root));
        String fields = missing.isEmpty() || missing.size() > MOST_ADDED ? null : witnesses.fieldsFor(missing);
        if (fields == null) return null;
        int start = literal.start() + 1;
        int next = skipSpace(text, start);
        String gap = text.substring(start, next);
        String added = text.startsWith("}", next)
                ? " " + fields + (gap.isEmpty() ? " " : "")
                : gap + fields + (gap.isEmpty() ? ", " : ",");
        return Fix.of("Add " + Words.names(missing), literal.file().span(start, start), added);
    }

    /** The property of the target that an excess one was probably meant to be. */
    @Nullable
    Property meantProperty(Mismatch excess, Property given) {
        Map<String, Property> unused = new HashMap<>();
        for (Type member : excess.target().alternatives()) {
            if (member.is(Kinds.PRIMITIVE)) continue;
            List<Property> all = ops.structure.properties(member);
            ops.types.budget().spend(1 + all.size());
            for (Property wanted : all) {
                boolean free = notation.isPlainName(wanted.name)
                        && ops.structure.property(excess.source(), wanted.name, false) == null;
                if (free && !wanted.has(Property.HIDDEN)) unused.putIfAbsent(wanted.name, wanted);
            }
        }
        String name = Spelling.nearest(given.name, unused.keySet());
        return name == null ? null : unused.get(name);
    }

    /** Renames the key at a span. A shorthand property keeps its value. */
    @Nullable
    Fix rename(Span key, Property given, Property meant) {
        if (!key.text().equals(given.name)) return null;
        String text = key.file().text();
        int next = skipSpace(text, key.end());
        boolean shorthand = text.startsWith(",", next) || text.startsWith("}", next);
        return Fix.of("Change to '" + meant.name + "'", key, shorthand ? meant.name + ": " + given.name : meant.name);
    }

    private static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) at++;
        return at;
    }
}
