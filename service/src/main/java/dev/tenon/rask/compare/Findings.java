package dev.tenon.rask.compare;

import dev.tenon.diagnostic.Reason;
import dev.tenon.language.Change;
import dev.tenon.language.CompareRules;
import dev.tenon.language.Side;
import dev.tenon.rask.infer.Checker;
import dev.tenon.rask.infer.Witnesses;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeParam;
import dev.tenon.rask.model.TypeScope;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.relation.Coercions;
import dev.tenon.rask.relation.Reasons;
import dev.tenon.rask.relation.Rules;
import dev.tenon.rask.syntax.Decl;
import dev.tenon.source.Position;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The changes found so far, and the ways of judging one type against another. */
final class Findings {
    /** Which way values of a type travel between the library and its consumers. */
    enum Flow {
        /** Consumers supply them, so the earlier type must coerce to the later. */
        IN,
        /** Consumers receive them: the type must stay, though a result may lose errors. */
        OUT,
        /** Both, so the type must stay. */
        BOTH
    }

    private static final Set<String> INTERNAL_TAGS = Set.of("internal", "hidden", "alpha", "experimental");
    private static final Pattern TAG = Pattern.compile("@(\\w+)");

    final List<Change> changes = new ArrayList<>();

    /** The export that is being compared. */
    String export = "";

    final List<Causes.Break> breaks = new ArrayList<>();

    private Part part = new Part(null, null, List::of, false);
    private String remark = "";
    private final Checker after;
    private final Unit entry;
    private final Rules relation;
    private final Versions versions;
    private final CompareRules rules;

    Findings(Checker after, Unit entry, Versions versions, CompareRules rules) {
        this.after = after;
        this.entry = entry;
        this.relation = after.program().rules(entry);
        this.versions = versions;
        this.rules = rules;
    }

    boolean isSkipped(Unit unit, Decl.Header header) {
        return !Collections.disjoint(tags(unit, header), rules.skipTags());
    }

    /** Whether consumers only receive a type, and never build or implement it. */
    boolean isSealed(TypeDef def) {
        return rules.sealed().contains(def.name)
                || rules.sealed().contains(export)
                || tags(def.unit, def.header).contains("sealed");
    }

    /** Its attributes, and the {@code @words} in the doc comment above it. */
    private Set<String> tags(Unit unit, Decl.Header header) {
        Set<String> tags = new HashSet<>(header.attributes());
        SourceFile file = unit.file();
        Position start = file.position(header.start());
        for (int at = header.start() - 1; at >= file.lineStart(start.line()); at--)
            if (file.text().charAt(at) > ' ') return tags;
        for (int line = start.line() - 1; line > 0; line--) {
            String text = file.text()
                    .substring(file.lineStart(line), file.lineEnd(line))
                    .strip();
            if (!text.startsWith("///")) break;
            TAG.matcher(text).results().forEach(tag -> tags.add(tag.group(1)));
        }
        return tags;
    }

    private String subject(String member) {
        return Reporter.quote(export + member);
    }

    /** Attributes what some work finds to a declaration. */
    void about(
            @Nullable Definition earlier, @Nullable Definition later, Supplier<List<String>> consumers, Runnable work) {
        boolean internal = earlier != null
                && (earlier.name.startsWith("_")
                        || !Collections.disjoint(tags(earlier.unit, earlier.header), INTERNAL_TAGS));
        within(
                new Part(
                        earlier == null ? null : Consumers.headerOf(earlier),
                        later == null ? null : Consumers.headerOf(later),
                        consumers,
                        internal || part.internal()),
                work);
    }

    /** The same for a field or a variant, by the place of its name. */
    void aboutMember(@Nullable Span earlier, @Nullable Span later, Supplier<List<String>> consumers, Runnable work) {
        boolean internal = part.internal() || (earlier != null && earlier.text().startsWith("_"));
        within(
                new Part(
                        earlier == null ? null : Consumers.lineOf(earlier),
                        later == null ? null : Consumers.lineOf(later),
                        consumers,
                        internal),
                work);
    }

    private void within(Part inner, Runnable work) {
        Part outer = part;
        part = inner;
        work.run();
        part = outer;
    }

    /** Marks what some work finds as something that few consumers meet, unless the reason is empty. */
    void unlikely(String reason, Runnable work) {
        remark = reason;
        work.run();
        remark = "";
    }

    private void add(Change change) {
        relation.budget.retain(400);
        changes.add(change);
        String what = change.message().substring(subject(change.member()).length() + 1);
        if (change.breaking()) breaks.add(new Causes.Break(change, what, part, remark));
    }

    void added(String member, Span span, List<Change.Audience> breaks, String consequence) {
        add(new Change(
                export,
                member,
                member.isEmpty() ? Change.Kind.ADDED : Change.Kind.CHANGED,
                breaks,
                subject(member) + " was added" + consequence,
                List.of(),
                null,
                span));
    }

    void removed(String member, Span span, Change.Audience breaks) {
        add(new Change(
                export,
                member,
                member.isEmpty() ? Change.Kind.REMOVED : Change.Kind.CHANGED,
                List.of(breaks),
                subject(member) + " was removed, or is no longer public",
                List.of(),
                null,
                span,
                Side.BEFORE,
                Change.MAIN_ENTRY));
    }

    void changed(String member, Span span, List<Change.Audience> breaks, String what) {
        add(new Change(
                export, member, Change.Kind.CHANGED, breaks, subject(member) + " " + what, List.of(), null, span));
    }

    /** Where a type stands in the later version, and who relies on it. */
    record Slot(String member, Span span, List<TypeParam> params, List<Change.Audience> audience) {}

    void compareTypes(Slot slot, Type earlierWritten, Type laterWritten, Flow flow) {
        Type earlier = versions.carry(earlierWritten, slot.params());
        Type later = laterWritten.resolved();
        if (relation.unifier.couldUnify(earlier, later)) return;
        String message = subject(slot.member()) + " changed from "
                + earlierWritten.resolved().expanded().quoted() + " to "
                + later.expanded().quoted();
        boolean inwards = flow == Flow.IN
                || (flow == Flow.BOTH && !relation.coercions.coerce(earlier, later, Coercions.Site.PLAIN));
        Type source = inwards ? earlier : later;
        Type target = inwards ? later : earlier;
        boolean fits = relation.coercions.coerce(
                source, target, flow == Flow.IN ? Coercions.Site.ARGUMENT : Coercions.Site.PLAIN);
        boolean harmless = fits
                && (flow == Flow.IN
                        || (flow == Flow.OUT && source.is(Type.Kind.RESULT) && target.is(Type.Kind.RESULT)));
        List<Reason> reasons = harmless
                ? List.of()
                : fits
                        ? List.of(new Reason(
                                "inferred-type",
                                "",
                                source.toString(),
                                target.toString(),
                                "consumers' locals take the new type, which has other operators and methods"))
                        : Reasons.of(source, target, relation);
        String witness = fits ? null : Witnesses.find(after, new TypeScope(entry), source, target);
        add(new Change(
                export,
                slot.member(),
                Change.Kind.CHANGED,
                harmless ? List.of() : slot.audience(),
                message,
                reasons,
                witness,
                slot.span()));
    }
}
