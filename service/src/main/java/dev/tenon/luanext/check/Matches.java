package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Severity;
import dev.tenon.luanext.binding.Body;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Pattern;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.values.Fixes;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.Slots;
import dev.tenon.source.SourceFile;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The match expression: what each arm sees and binds, which arms can be reached, and which cases none covers. */
final class Matches extends Part {
    private static final int MOST_CASES_SHOWN = 4;
    private static final int MOST_ARMS_ADDED = 20;
    /** Up to this many, each arm simply looks at all. */
    private static final int FEW_CASES = 16;

    /** The subject's type in each arm, and the type of each name that the patterns bind. */
    private record Analysis(List<Type> subjects, IdentityHashMap<Expr, Type> bindings, boolean isExhaustive) {}

    private final Slots<Analysis> analyses = new Slots<>();
    private final BitSet queued = new BitSet();

    Matches(Unit unit) {
        super(unit);
    }

    Type check(Expr.Match match, @Nullable Hint hint) {
        analysis(match);
        if (!queued.get(match.id())) unit.later(match, () -> checkArms(match));
        queued.set(match.id());
        List<Type> results = new ArrayList<>();
        for (Expr.Arm arm : match.arms()) {
            if (!(arm.body() instanceof Block block)) {
                results.add(unit.expressions.check((Expr) arm.body(), hint));
                continue;
            }
            Body body = bound.body(block);
            for (Stmt.Return each : body.returns())
                results.add(unit.expressions.values(each.values(), hint).at(0, types));
            if (unit.flow.isReachable(body.end())) results.add(nil);
        }
        return match.arms().isEmpty() ? types.error : ops.unions.of(results);
    }

    private void checkArms(Expr.Match match) {
        for (Expr.Arm arm : match.arms()) {
            if (arm.guard() != null)
                unit.conformance.require(
                        arm.guard(),
                        types.booleanType,
                        Situation.of(CommonCode.NOT_ASSIGNABLE, "a guard must be a boolean"));
            if (arm.body() instanceof Block block) unit.statements.block(block);
        }
    }

    boolean isExhaustive(Expr.Match match) {
        return analysis(match).isExhaustive();
    }

    Type subjectInArm(Expr.Match match, int arm) {
        return analysis(match).subjects().get(arm);
    }

    void bind(Expr.Match match, BiConsumer<Expr, Type> give) {
        analysis(match).bindings().forEach(give);
    }

    private Analysis analysis(Expr.Match match) {
        Analysis known = analyses.get(match.id());
        if (known != null) return known;
        int frame = checker.guesses.begin();
        try {
            Analysis analysis = new Analyser(match).run();
            return checker.guesses.isGuessing() ? analysis : analyses.put(match.id(), analysis);
        } finally {
            checker.guesses.end(frame);
        }
    }

    /** Goes through the arms of one match. */
    private final class Analyser {
        private final Expr.Match match;
        private final IdentityHashMap<Pattern, Type> values = new IdentityHashMap<>();
        private final IdentityHashMap<Expr, Type> bindings = new IdentityHashMap<>();
        private final Map<Type, Map<String, Type>> enumMembers = new HashMap<>();
        private final Cases cases = new Cases(unit, values::get);
        private boolean faulty;

        Analyser(Expr.Match match) {
            this.match = match;
        }

        Analysis run() {
            // A constructor as the subject is a tuple to the array patterns.
            Pattern first = match.arms().isEmpty() ? null : match.arms().get(0).pattern();
            Hint hint = match.subject().bare() instanceof Expr.Table && first instanceof Pattern.Array
                    ? Hint.of(unit.destructuring.impliedBy(first))
                    : null;
            Type subject = unit.expressions.check(match.subject(), hint);
            if (first == null) error(CommonCode.INVALID_PATTERN, match, "a match needs at least one arm");
            List<Cases.Case> all = cases.split(subject);
            String tag = all.size() > FEW_CASES ? tag() : null;
            CasePool whole = new CasePool(all, each -> filedUnder(each.type(), tag));
            CasePool left = new CasePool(all, each -> filedUnder(each.type(), tag));
            CasePool untouched = new CasePool(all, each -> filedUnder(each.type(), tag));
            Set<Type> seen = new HashSet<>();
            List<Type> subjects = new ArrayList<>();
            for (Expr.Arm arm : match.arms()) {
                Pattern pattern = arm.pattern();
                List<Type> wanted = all.size() > FEW_CASES ? valuesWanted(pattern, tag, subject) : null;
                List<Cases.Case> possible = whole.with(wanted);
                boolean valid = resolve(pattern, possible.isEmpty() ? all : possible, subject);
                List<Cases.Case> taken = cases.cut(left.with(wanted), pattern, Cases.Share.POSSIBLE)
                        .taken();
                subjects.add(valid ? refined(taken, pattern) : types.error);
                bind(pattern, taken, valid);
                Type value = values.get(pattern);
                boolean repeated = value != null
                        && value.is(Kinds.UNIT)
                        && (arm.guard() == null ? !seen.add(value.regular()) : seen.contains(value.regular()));
                boolean exempt =
                        subject.is(Kinds.NEVER) || subject instanceof LiteralType || (value == nil && !left.isEmpty());
                if (valid && (repeated || (taken.isEmpty() && !exempt)))
                    warn(CommonCode.UNREACHABLE_PATTERN, pattern, "no value that is left for this arm matches it");
                faulty |= !valid;
                if (arm.guard() == null)
                    left.cut(
                            wanted,
                            some -> cases.cut(some, pattern, Cases.Share.SURE).left());
                untouched.cut(
                        wanted,
                        some -> arm.guard() == null
                                ? cases.cut(some, pattern, Cases.Share.OPEN).left()
                                : withoutOpen(some, pattern));
            }
            if (first != null
                    && !faulty
                    && !left.isEmpty()
                    && !luaTypes.concrete(subject).is(Kinds.ANY | Kinds.ABSTRACT_VALUE))
                reportMissing((untouched.isEmpty() ? left : untouched).with(null), untouched.isEmpty());
            bindings.forEach(unit::note);
            return new Analysis(subjects, bindings, left.isEmpty());
        }

        /** The first property that an arm tests against a value, or null. */
        private @Nullable String tag() {
            for (Expr.Arm arm : match.arms()) {
                for (Pattern.Entry entry :
                        arm.pattern() instanceof Pattern.Shape shape ? shape.entries() : List.<Pattern.Entry>of()) {
                    if (entry.pattern() instanceof Pattern.Value) return Cases.keyOf(entry, 0);
                }
            }
            return null;
        }

        private @Nullable Type filedUnder(Type member, @Nullable String tag) {
            return tag == null ? member : ops.structure.propertyType(member, tag);
        }

        /** The values that a pattern needs the subject, or else its tag, to have. Null if it may take any. */
        private @Nullable List<Type> valuesWanted(Pattern pattern, @Nullable String tag, Type subject) {
            if (pattern instanceof Pattern.Either either) {
                List<Type> all = new ArrayList<>();
                for (Pattern alternative : either.alternatives()) {
                    List<Type> some = valuesWanted(alternative, tag, subject);
                    if (some == null) return null;
                    all.addAll(some);
                }
                return all;
            }
            if (tag != null) {
                for (Pattern.Entry entry :
                        pattern instanceof Pattern.Shape shape ? shape.entries() : List.<Pattern.Entry>of()) {
                    if (tag.equals(Cases.keyOf(entry, 0)) && entry.fallback() == null)
                        return valuesWanted(entry.pattern(), null, unknown);
                }
                return null;
            }
            Type value = pattern instanceof Pattern.Value literal
                    ? unit.expressions.check(literal.value(), null)
                    : pattern instanceof Pattern.Bind bind ? enumMember(bind, subject) : null;
            return value != null && value.is(Kinds.UNIT) ? List.of(value) : null;
        }

        private @Nullable Type enumMember(Pattern.Bind bind, Type against) {
            return bind.type() == null
                    ? enumMembers
                            .computeIfAbsent(against, this::enumMembersIn)
                            .get(bind.name().text())
                    : null;
        }

        /** A guarded arm covers nothing, but it does match part of an open case. */
        private List<Cases.Case> withoutOpen(List<Cases.Case> untouched, Pattern pattern) {
            return untouched.stream()
                    .filter(each -> !cases.isOpen(each.type())
                            || cases.cut(List.of(each), pattern, Cases.Share.POSSIBLE)
                                    .taken()
                                    .isEmpty())
                    .toList();
        }

        /** Finds the values that a pattern names, and tells whether it suits the type that it stands against. */
        private boolean resolve(Pattern pattern, List<Cases.Case> against, Type type) {
            if (pattern instanceof Pattern.Either either) {
                boolean valid = true;
                for (Pattern alternative : either.alternatives()) valid &= resolve(alternative, against, type);
                return valid && bindsAlike(either);
            }
            if (pattern instanceof Pattern.Bind bind) {
                Type member = enumMember(bind, type);
                if (member != null) values.put(pattern, member);
                return bind.type() == null || suits(pattern, unit.written.of(bind.type()), type);
            }
            if (pattern instanceof Pattern.Value literal) {
                Type value = unit.expressions.check(literal.value(), null);
                values.put(pattern, value);
                return value != types.error && (value == nil || suits(pattern, value, type));
            }
            if (pattern instanceof Pattern.Wildcard) return true;
            if (pattern instanceof Pattern.Template) return suits(pattern, types.string, type);
            boolean valid = suits(pattern, types.nonPrimitive, type);
            List<Pattern.Entry> entries = entriesOf(pattern);
            for (int i = 0; i < entries.size(); i++) {
                Pattern.Entry entry = entries.get(i);
                if (entry.computed()) unit.expressions.check(Objects.requireNonNull(entry.key()), null);
                List<Cases.Case> part = parts(against, entry, i);
                valid &= resolve(entry.pattern(), part, part.isEmpty() ? unknown : cases.typeOf(part));
            }
            return valid;
        }

        private Map<String, Type> enumMembersIn(Type type) {
            Map<String, Type> members = new HashMap<>();
            for (Type member : luaTypes.concrete(type).alternatives()) {
                if (member instanceof LiteralType literal
                        && literal.enumeration != null
                        && !members.containsKey(Objects.requireNonNull(member.site).name)) {
                    for (Type sibling : literal.enumeration.type().alternatives())
                        members.putIfAbsent(Objects.requireNonNull(sibling.site).name, sibling);
                }
            }
            return members;
        }

        private boolean suits(Pattern pattern, Type matched, Type type) {
            if (matched.is(Kinds.ANY | Kinds.NEVER | LuaTypes.NIL) || type.is(Kinds.NEVER)) return true;
            Type subject = luaTypes.concrete(type);
            boolean suits = luaTypes.concrete(matched)
                    .some(wanted -> subject.some(member -> {
                        String own = luaTypes.luaType(member);
                        return own == null || luaTypes.luaType(wanted) == null || own.equals(luaTypes.luaType(wanted));
                    }));
            if (!suits)
                error(
                        CommonCode.INVALID_PATTERN,
                        pattern,
                        "this pattern can never match " + quoted(ops.widening.literals(type)));
            return suits;
        }

        private boolean bindsAlike(Pattern.Either either) {
            Set<String> first = namesOf(either.alternatives().get(0));
            for (Pattern alternative : either.alternatives()) {
                if (namesOf(alternative).equals(first)) continue;
                error(
                        CommonCode.INVALID_PATTERN,
                        alternative,
                        "each alternative of a pattern must bind the same names");
                return false;
            }
            return true;
        }

        private Set<String> namesOf(Pattern pattern) {
            Set<String> names = new HashSet<>();
            if (pattern instanceof Pattern.Either either)
                return namesOf(either.alternatives().get(0));
            if (pattern instanceof Pattern.Array || pattern instanceof Pattern.Shape) {
                for (Pattern.Entry entry : entriesOf(pattern)) names.addAll(namesOf(entry.pattern()));
                if (restOf(pattern) != null)
                    names.add(Objects.requireNonNull(restOf(pattern)).text());
            } else if (!values.containsKey(pattern)) pattern.forEachName(name -> names.add(name.text()));
            names.remove("_");
            return names;
        }

        private List<Cases.Case> parts(List<Cases.Case> wholes, Pattern.Entry entry, int position) {
            List<Cases.Case> parts = new ArrayList<>();
            for (Cases.Case whole : wholes)
                parts.addAll(Objects.requireNonNullElse(cases.part(whole, entry, position), List.of()));
            return parts;
        }

        /** The type of the cases that a pattern takes, made as narrow as the pattern says. */
        private Type refined(List<Cases.Case> taken, Pattern pattern) {
            if (pattern instanceof Pattern.Either either) {
                return ops.unions.of(either.alternatives().stream()
                        .map(each -> refined(
                                cases.cut(taken, each, Cases.Share.POSSIBLE).taken(), each))
                        .toList());
            }
            Type tested = pattern instanceof Pattern.Bind bind && bind.type() != null
                    ? unit.written.of(bind.type())
                    : pattern instanceof Pattern.Template ? types.string : values.get(pattern);
            Type type = cases.typeOf(taken);
            if (tested == null || tested.is(Kinds.ANY)) return type;
            return ops.unions.map(type, member -> {
                if (member.is(Kinds.ANY)) return tested;
                if (member.is(Kinds.UNIT) || fits(member, tested)) return member;
                return member.includes(Kinds.ABSTRACT_VALUE)
                        ? ops.intersection(member, tested.regular())
                        : ops.unions.filter(tested, each -> fits(each, member));
            });
        }

        private void bind(Pattern pattern, List<Cases.Case> taken, boolean valid) {
            if (!valid) pattern.forEachName(name -> give(name, types.error));
            else if (pattern instanceof Pattern.Bind bind) give(bind.name(), refined(taken, pattern));
            else if (pattern instanceof Pattern.Template template)
                template.holes().forEach(hole -> give(hole, types.string));
            else if (pattern instanceof Pattern.Either either)
                either.alternatives()
                        .forEach(each -> bind(
                                each,
                                cases.cut(taken, each, Cases.Share.POSSIBLE).taken(),
                                true));
            else if (pattern instanceof Pattern.Array || pattern instanceof Pattern.Shape) {
                List<Pattern.Entry> entries = entriesOf(pattern);
                Set<String> keys = new HashSet<>();
                for (int i = 0; i < entries.size(); i++) {
                    Pattern inner = entries.get(i).pattern();
                    keys.add(Objects.requireNonNullElse(Cases.keyOf(entries.get(i), i), ""));
                    bind(
                            inner,
                            cases.cut(parts(taken, entries.get(i), i), inner, Cases.Share.POSSIBLE)
                                    .taken(),
                            true);
                }
                Expr.Name rest = restOf(pattern);
                Type whole = cases.typeOf(taken);
                if (rest != null)
                    give(
                            rest,
                            pattern instanceof Pattern.Array
                                    ? unit.destructuring.remainingElements(whole, entries.size())
                                    : unit.destructuring.remainingProperties(whole, keys));
            }
        }

        /** Alternatives share their names, which then have the union. */
        private void give(Expr.Name name, Type type) {
            bindings.merge(Objects.requireNonNull(bound.symbol(name)).nameNode(), type, (a, b) -> ops.union(a, b));
        }

        private void reportMissing(List<Cases.Case> missing, boolean onlyOpen) {
            List<String> shown = missing.stream()
                    .limit(MOST_CASES_SHOWN)
                    .map(cases::describe)
                    .toList();
            String more =
                    missing.size() > MOST_CASES_SHOWN ? " and " + (missing.size() - MOST_CASES_SHOWN) + " more" : "";
            Diagnostic fault = Diagnostic.error(
                    CommonCode.NON_EXHAUSTIVE_MATCH,
                    bound.file().span(match.start(), match.start() + "match".length()),
                    (onlyOpen ? "the arms match only some values of " : "no arm matches ")
                            + String.join(", ", shown)
                            + more);
            report(fault.withSeverity(onlyOpen ? Severity.WARNING : Severity.ERROR)
                    .withFix(addArms(missing)));
        }

        private Fix addArms(List<Cases.Case> missing) {
            List<String> each = missing.stream()
                    .limit(MOST_ARMS_ADDED + 1)
                    .map(cases::patternFor)
                    .distinct()
                    .toList();
            List<String> patterns = missing.size() > MOST_ARMS_ADDED || each.contains("_") ? List.of("_") : each;
            SourceFile file = bound.file();
            boolean braced = file.text().charAt(match.end() - 1) == '}';
            int at = match.end() - (braced ? 1 : 3);
            String indent = " "
                    .repeat(Math.min(
                            40,
                            Math.max(
                                    0,
                                    file.position(match.arms().get(0).pattern().start())
                                                    .column()
                                            - (braced ? 1 : 3))));
            while (file.text().charAt(at - 1) == ' ') at--;
            boolean ownLine = file.position(at).column() == 1;
            StringBuilder text = new StringBuilder(ownLine ? "" : "\n");
            for (String pattern : patterns)
                text.append(indent)
                        .append(braced ? pattern + " => " : "| " + pattern + " -> ")
                        .append(Fixes.PLACEHOLDER)
                        .append(braced ? ",\n" : "\n");
            return Fix.of(
                    patterns.size() == 1 ? "Add an arm for '" + patterns.get(0) + "'" : "Add the missing arms",
                    file.span(at, at),
                    text.toString());
        }
    }

    private static List<Pattern.Entry> entriesOf(Pattern pattern) {
        return pattern instanceof Pattern.Array array ? array.entries() : ((Pattern.Shape) pattern).entries();
    }

    private static Expr.@Nullable Name restOf(Pattern pattern) {
        return pattern instanceof Pattern.Array array ? array.rest() : ((Pattern.Shape) pattern).rest();
    }
}
