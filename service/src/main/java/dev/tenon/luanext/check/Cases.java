package dev.tenon.luanext.check;

import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Pattern;
import dev.tenon.luanext.values.Narrower;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.print.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Splits the subject of a match into cases, and cuts from them what a pattern takes. */
final class Cases extends Part {
    /** How much counts as taken by a pattern that matches only some values of a case. */
    enum Share {
        /** None of it. */
        SURE,
        /** All of it, if the case is open: a number, a string or an array. */
        OPEN,
        /** All of it. */
        POSSIBLE
    }

    /**
     * The values of one member of a union.
     *
     * @param parts what is left of each property or element that some pattern tested
     * @param shortest with {@code longest}, the lengths that are left of an array
     */
    record Case(Type type, Map<String, List<Case>> parts, int shortest, int longest) {
        Case with(String key, List<Case> part) {
            Map<String, List<Case>> changed = new LinkedHashMap<>(parts);
            changed.put(key, part);
            return new Case(type, changed, shortest, longest);
        }
    }

    /** What a pattern takes of some cases, and what it leaves. */
    record Cut(List<Case> taken, List<Case> left) {}

    /** A pattern with its names resolved, since a name may stand for a member of the subject's enum. */
    interface Meanings {
        /** The one value that a pattern stands for, or null. */
        @Nullable
        Type valueOf(Pattern pattern);
    }

    private final Meanings meanings;

    Cases(Unit unit, Meanings meanings) {
        super(unit);
        this.meanings = meanings;
    }

    List<Case> split(Type type) {
        List<Case> cases = new ArrayList<>();
        for (Type member : ops.structure.reduced(type).alternatives()) {
            Type base = luaTypes.concrete(member);
            for (Type each : base.is(Kinds.UNION) ? base.alternatives() : new Type[] {member})
                cases.add(new Case(each, Map.of(), 0, Integer.MAX_VALUE));
        }
        types.budget().spend(cases.size() / 4);
        return cases;
    }

    Type typeOf(List<Case> cases) {
        return ops.unions.of(cases.stream().map(Case::type).toList());
    }

    static @Nullable String keyOf(Pattern.Entry entry, int position) {
        if (entry.key() == null) return Integer.toString(position + 1);
        return entry.computed() ? References.string(entry.key()) : ((Expr.Name) entry.key()).text();
    }

    /** The cases of one entry of a pattern, or null if the case has no such part. */
    @Nullable
    List<Case> part(Case whole, Pattern.Entry entry, int position) {
        String key = keyOf(entry, position);
        List<Case> known = key == null ? null : whole.parts().get(key);
        if (known != null) return known;
        Type table = luaTypes.concrete(whole.type());
        if (key == null || isDynamic(table)) return split(unknown);
        Type type;
        if (entry.key() == null) type = unit.constructors.wantedElement(table, position);
        else {
            Accesses.Found found = luaTypes.isTable(table) ? unit.accesses.lookUp(table, key, null) : null;
            type = found == null ? null : unit.accesses.valueOf(List.of(found));
        }
        return type == null ? null : split(unit.destructuring.withDefault(type, entry.fallback()));
    }

    private static boolean isDynamic(Type type) {
        return type.is(Kinds.ANY | Kinds.NON_PRIMITIVE | Kinds.ABSTRACT_VALUE) || type.has(Traits.OPEN);
    }

    boolean isOpen(Type member) {
        Type type = luaTypes.concrete(member);
        return isDynamic(type)
                || type.is(Kinds.NUMBER | Kinds.INTEGER | Kinds.STRING | Kinds.TEMPLATE)
                || ops.tuples.isArray(type)
                || (Tuples.isTuple(type) && ((ReferenceType) type).shape().isOpen());
    }

    Cut cut(List<Case> cases, Pattern pattern, Share share) {
        types.budget().enter();
        types.budget().spend(cases.size() / 4);
        Cut cut = new Cut(new ArrayList<>(), new ArrayList<>(cases.size()));
        Type value = meanings.valueOf(pattern);
        if (pattern instanceof Pattern.Either either) {
            List<Case> left = cases;
            for (Pattern alternative : either.alternatives()) {
                Cut one = cut(left, alternative, share);
                cut.taken().addAll(one.taken());
                left = one.left();
            }
            cut.left().addAll(left);
        } else for (Case each : cases) cutOne(each, pattern, value, share, cut);
        types.budget().leave();
        return cut;
    }

    private void cutOne(Case whole, Pattern pattern, @Nullable Type value, Share share, Cut cut) {
        Type type = whole.type();
        if (value != null) {
            if (type.is(Kinds.UNIT | Kinds.VOID)) sort(whole, Narrower.isSameValue(type, value), cut);
            else
                partly(
                        whole,
                        value.is(Kinds.ANY)
                                || (isDynamic(luaTypes.concrete(type)) && !type.is(Kinds.NON_PRIMITIVE))
                                || fits(value, luaTypes.concrete(type)),
                        share,
                        cut);
        } else if (pattern instanceof Pattern.Bind bind && bind.type() != null) {
            Type tested = unit.written.of(bind.type());
            if (fits(type, tested) && (!type.is(Kinds.ANY) || tested.is(Kinds.ANY))) sort(whole, true, cut);
            else partly(whole, isDynamic(type) || tested.some(member -> fits(member, type)), share, cut);
        } else if (pattern instanceof Pattern.Template template) {
            Type shape = ops.templates.of(
                    template.texts(),
                    Collections.nCopies(template.holes().size(), types.string).toArray(types.none));
            if (!type.is(Kinds.ANY) && fits(type, shape)) sort(whole, true, cut);
            else
                partly(
                        whole,
                        luaTypes.concrete(type).is(Kinds.ANY | Kinds.STRING | Kinds.TEMPLATE | Kinds.ABSTRACT_VALUE),
                        share,
                        cut);
        } else if (pattern instanceof Pattern.Array array) sequence(whole, array, share, cut);
        else if (pattern instanceof Pattern.Shape shape) {
            Type table = luaTypes.concrete(type);
            if (isDynamic(table)) partly(whole, true, share, cut);
            else if (!luaTypes.isTable(table)) sort(whole, false, cut);
            else entries(whole, shape.entries(), share, cut);
        } else sort(whole, true, cut);
    }

    private static void sort(Case whole, boolean taken, Cut cut) {
        (taken ? cut.taken() : cut.left()).add(whole);
    }

    private void partly(Case whole, boolean matchesSome, Share share, Cut cut) {
        sort(whole, matchesSome && (share == Share.POSSIBLE || (share == Share.OPEN && isOpen(whole.type()))), cut);
    }

    private void sequence(Case whole, Pattern.Array pattern, Share share, Cut cut) {
        Type type = luaTypes.concrete(whole.type());
        if (!ops.tuples.isArrayOrTuple(type)) {
            partly(whole, isDynamic(type), share, cut);
            return;
        }
        TupleShape shape = ops.tuples.shapeOf((ReferenceType) type);
        int shortest = Math.max(whole.shortest(), shape.fixedLength);
        int longest = shape.isOpen() ? whole.longest() : shape.fixedLength;
        int from = Math.max(shortest, pattern.entries().size());
        int to = pattern.rest() == null ? Math.min(longest, pattern.entries().size()) : longest;
        if (from > to) {
            sort(whole, false, cut);
            return;
        }
        Cut inner = new Cut(new ArrayList<>(), new ArrayList<>());
        entries(new Case(whole.type(), whole.parts(), from, to), pattern.entries(), share, inner);
        if (inner.taken().isEmpty() || (shape.isOpen() && share == Share.OPEN)) {
            sort(whole, !inner.taken().isEmpty(), cut);
            return;
        }
        cut.taken().addAll(inner.taken());
        if (shortest < from) cut.left().add(new Case(whole.type(), whole.parts(), shortest, from - 1));
        cut.left().addAll(inner.left());
        if (to < longest) cut.left().add(new Case(whole.type(), whole.parts(), to + 1, longest));
    }

    /** What is left is, for each entry, the values that pass the entries before it and fail that one. */
    private void entries(Case whole, List<Pattern.Entry> entries, Share share, Cut cut) {
        List<Case> left = new ArrayList<>(0);
        Case passing = whole;
        for (int i = 0; i < entries.size(); i++) {
            Pattern.Entry entry = entries.get(i);
            List<Case> part = part(passing, entry, i);
            Cut inner = part == null ? null : cut(part, entry.pattern(), share);
            if (inner == null || inner.taken().isEmpty()) {
                sort(whole, false, cut);
                return;
            }
            String key = keyOf(entry, i);
            if (key == null || inner.left().isEmpty()) continue;
            types.budget().retain(100L * (passing.parts().size() + 2));
            left.add(passing.with(key, inner.left()));
            passing = passing.with(key, inner.taken());
        }
        cut.taken().add(passing);
        cut.left().addAll(left);
    }

    /** A case for a message: by its type, or by the parts of it that are left. */
    String describe(Case each) {
        return "'"
                + (each.parts().isEmpty() || patternFor(each).equals("_")
                        ? checker.printer().brief(each.type())
                        : patternFor(each))
                + "'";
    }

    /** A pattern that takes all of a case, and as little else as is easy. */
    String patternFor(Case each) {
        Type type = each.type();
        if (type instanceof LiteralType member && member.enumeration != null)
            return Objects.requireNonNull(type.site).name;
        if (type.is(Kinds.UNIT)) return checker.printer().complete(type);
        types.budget().enter();
        List<String> entries = new ArrayList<>();
        boolean positional = type instanceof ReferenceType tuple
                && tuple.isTuple()
                && !tuple.shape().isOpen();
        if (positional) {
            for (int i = 1; i <= ((ReferenceType) type).shape().size(); i++)
                entries.add(patternFor(each.parts().get(Integer.toString(i))));
        } else if (!ops.tuples.isArrayOrTuple(type) && luaTypes.isTable(type)) {
            for (Property property : ops.structure.properties(type)) {
                boolean isTag = entries.isEmpty()
                        && !property.has(Property.METHOD)
                        && property.type().is(Kinds.LITERAL);
                String pattern =
                        patternFor(isTag ? split(property.type()) : each.parts().get(property.name));
                if (!pattern.equals("_") && Notation.LUANEXT.isPlainName(property.name))
                    entries.add(property.name + ": " + pattern);
            }
        }
        types.budget().leave();
        return entries.isEmpty()
                ? "_"
                : positional ? "[" + String.join(", ", entries) + "]" : "{ " + String.join(", ", entries) + " }";
    }

    private String patternFor(@Nullable List<Case> part) {
        List<String> alternatives = part == null || part.size() > 8
                ? List.of("_")
                : part.stream().map(this::patternFor).toList();
        return alternatives.contains("_") ? "_" : String.join(" | ", alternatives);
    }
}
