package dev.tenon.compat;

import dev.tenon.compat.proof.Way;
import dev.tenon.language.Change;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Judges whether ordinary consumers take each step of a way to a break. Null means that they do. */
final class Rarities {
    private static final Pattern INTERNAL_SUBPATH =
            Pattern.compile("/(?:_|internals?(?:[/.]|$)|unstable|experimental|private(?:/|$))");

    private final Uses uses;
    private final Operators ops;
    private final Supplier<Collection<Export>> exports;
    private @Nullable Roles roles;

    /** @param exports those of the earlier version, with the members of its namespaces */
    Rarities(Uses uses, Supplier<Collection<Export>> exports) {
        this.uses = uses;
        this.ops = uses.ops;
        this.exports = exports;
    }

    private Roles roles() {
        if (roles == null) roles = new Roles(uses, exports.get());
        return roles;
    }

    static @Nullable Rarity of(Entry entry) {
        return INTERNAL_SUBPATH.matcher(entry.subpath()).find()
                ? Rarity.INTERNAL
                : entry.unlisted() ? Rarity.UNLISTED : null;
    }

    @Nullable
    Rarity of(ExportUses.Failure failure) {
        Subject subject = failure.subject();
        Rarity ofEntry = of(subject.entry());
        if (ofEntry != null) return ofEntry;
        for (String name : subject.name().split("\\.", -1))
            if (uses.scope.isInternal(name, subject.old().site())) return Rarity.INTERNAL;
        if (failure.audience() == Change.Audience.WRITERS) return Rarity.WRITE;
        NamedType type = subject.old().type();
        boolean ofStructure = failure.audience() == null && !subject.asValue();
        return ofStructure && type != null && type.form() != NamedType.Form.CLASS
                ? roles().ofExport(type.type(), failure.use())
                : null;
    }

    @Nullable
    Rarity of(List<Break.Step> steps) {
        boolean computed = false;
        for (Break.Step step : steps) {
            Rarity rarity = of(step);
            if (rarity != null && rarity != Rarity.COMPUTED) return rarity;
            computed |= rarity != null;
        }
        return computed ? Rarity.COMPUTED : null;
    }

    private @Nullable Rarity of(Break.Step step) {
        Property member = step.move().member();
        if (member != null && (uses.scope.isInternal(member.displayName(), member.site) || isKeyedByOwnSymbol(member)))
            return Rarity.INTERNAL;
        if (step.way() == Way.WRITE) return Rarity.WRITE;
        if (step.way() == Way.COMPUTATION) return Rarity.COMPUTED;
        if (step.way() == Way.DEFAULT_ARGUMENT && step.cause().end().fault() != Fault.DEFAULT_CHANGED)
            return Rarity.COMPUTED;
        if (member != null
                && member.has(Property.PROTECTED)
                && step.way() != Way.IMPLEMENTATION
                && !isMadeToExtend(member.owner)) return Rarity.SUBCLASS;
        Pair holder = step.pair();
        if (holder == null || step.way() == Way.TYPE_ARGUMENT) return null;
        Rarity ofHolder = roles().ofMembers(holder.old(), holder.use());
        // An option is still one in a mapped type or an intersection that is made from its interface.
        boolean derived = holder.use() == Use.RECEIVE && !(holder.old() instanceof ReferenceType);
        return ofHolder == null && derived && member != null && member.owner != null
                ? roles().ofMembers(member.owner.type(), Use.RECEIVE)
                : ofHolder;
    }

    private boolean isKeyedByOwnSymbol(Property member) {
        return member.key != null
                && member.key.is(Kinds.UNIQUE_SYMBOL)
                && !member.displayName().startsWith("[Symbol.");
    }

    private boolean isMadeToExtend(@Nullable Blueprint owner) {
        return owner != null
                && owner.ownMembers().properties.stream().anyMatch(member -> member.has(Property.ABSTRACT_MEMBER));
    }

    @Nullable
    Rarity of(Node.Fact fact) {
        Rarity onTheWay = of(fact.steps());
        if (onTheWay != null) return onTheWay;
        Break.End end = fact.end();
        Pair holder = end.pair();
        Rarity ofHolder =
                holder == null || end.fault().isAboutValues() ? null : roles().ofMembers(holder.old(), holder.use());
        if (ofHolder != null) return ofHolder;
        return switch (end.fault()) {
            case VALUE_GAINED, TYPE_GAINED -> Rarity.NAME_CLASH;
            case NO_LONGER_MERGES -> Rarity.MERGE;
            case ENUM_MEMBER_ADDED, GUARD_NARROWED -> Rarity.EXHAUSTIVE;
            case MADE_READONLY -> Rarity.WRITE;
            case ENUM_VALUE_CHANGED -> Rarity.EXACT_VALUE;
            case TYPE_PARAMETER_REMOVED -> fact.steps().isEmpty() ? null : Rarity.TYPE_ARGUMENTS;
            case TYPE_CHANGED, CASE_ADDED, CASE_REMOVED ->
                isStandIn(end) ? Rarity.STAND_IN : end.use() == Use.RECEIVE ? ofReceived(fact) : null;
            default -> null;
        };
    }

    private boolean isStandIn(Break.End end) {
        Site old = end.old().site;
        Site now = end.now().site;
        return old != null
                && now != null
                && !old.name.isEmpty()
                && old.name.equals(now.name)
                && uses.scope.isStandard(old) != uses.scope.isStandard(now);
    }

    private @Nullable Rarity ofReceived(Node.Fact fact) {
        Break.End end = fact.end();
        if (end.old().is(Kinds.ANY)) return end.now().is(Kinds.UNKNOWN) ? null : Rarity.WAS_UNTYPED;
        if (ops.structure.isEmptyObject(ops.unions.without(end.old(), Kinds.NULLISH))
                && end.now().is(Kinds.UNKNOWN)) return Rarity.WAS_UNTYPED;
        if (end.now().includes(Kinds.NULLISH & ~nullishIn(end.old()))) return null;
        Type old = ops.unions.without(end.old(), Kinds.NULLISH);
        Type now = ops.unions.without(end.now(), Kinds.NULLISH);
        boolean literals =
                !old.is(Kinds.NEVER) && old.every(one -> one.is(Kinds.STRING_LITERAL | Kinds.NUMBER_LITERAL));
        if (end.fault() == Fault.CASE_ADDED) {
            boolean isSetOfCases = literals
                    || (old.is(Kinds.UNION)
                            && !Unions.isBoolean(old)
                            && (fact.steps().isEmpty()
                                    || (end.detail() instanceof Type added
                                            && added.every(one -> one.is(Kinds.STRUCTURED | Kinds.UNIT)))));
            return isSetOfCases ? Rarity.EXHAUSTIVE : null;
        }
        if (!literals || ops.widening.primitiveOf(old) != ops.widening.primitiveOf(now)) return null;
        if (!now.is(Kinds.UNIT | Kinds.UNION)) return Rarity.EXHAUSTIVE;
        boolean isConstant = fact.steps().isEmpty()
                && fact.node().failure != null
                && fact.node().subject().asValue();
        return isConstant
                        || ChangeWriter.pathOf(fact.steps())
                                .toLowerCase(Locale.ROOT)
                                .contains("version")
                ? Rarity.EXACT_VALUE
                : null;
    }

    private static long nullishIn(Type type) {
        return (type.includes(Kinds.NULL) ? Kinds.NULL : 0) | (type.includes(Kinds.VOID_LIKE) ? Kinds.UNDEFINED : 0);
    }
}
