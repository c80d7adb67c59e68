package dev.tenon.compat;

import dev.tenon.compat.proof.Move;
import dev.tenon.compat.proof.Way;
import dev.tenon.language.Change.Audience;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds what the uses of one old export run into in the new version. */
final class ExportUses {
    private final Uses uses;
    private final Operators ops;
    private final Scope scope;
    private final Set<List<Site>> openNamespaces = new HashSet<>();
    private final List<Failure> failures = new ArrayList<>();

    ExportUses(Uses uses) {
        this.uses = uses;
        this.ops = uses.ops;
        this.scope = uses.scope;
    }

    /**
     * One way in which a use of an export fails.
     *
     * @param use what the consumer does with the export itself
     * @param audience whom it breaks, where the path does not tell
     */
    record Failure(
            Subject subject, Break why, Use use, @Nullable Audience audience) {}

    List<Failure> compare(Subject subject) {
        Export old = subject.old();
        Export now = subject.now();
        NamedType type = old.type();
        // An importer may declare its own value under the name of a type, or its own type under that of a value.
        boolean hadValue = type == null
                || old.value() != null
                || type.form() == NamedType.Form.CLASS
                || type.form().isEnum();
        if (now != null
                && ops.types.dialect.typing().importsByMeaning()
                && old.members().get().isEmpty()) {
            if (!hadValue && now.value() != null) report(subject, Fault.VALUE_GAINED, Audience.IMPORTERS);
            if (type == null && old.value() != null && now.type() != null)
                report(subject, Fault.TYPE_GAINED, Audience.IMPORTERS);
        }
        if (now == null) report(subject, Fault.REMOVED, Audience.IMPORTERS);
        else compare(subject, old, now);
        return failures;
    }

    private void report(Subject subject, Fault fault, Audience audience) {
        failures.add(new Failure(
                subject, Break.of(fault, Use.RECEIVE, ops.types.never, ops.types.never), Use.RECEIVE, audience));
    }

    private void compare(Subject subject, Export old, Export now) {
        String name = subject.name();
        Subject value = subject.as(true);
        Subject type = subject.as(false);
        NamedType oldType = old.type();
        NamedType newType = now.type();
        Type oldValue = old.value();
        Type newValue = now.value();
        Map<String, Export> members = old.members().get();
        boolean onlyNamespace = oldValue == ops.types.emptyObject;
        if (oldValue != null && newValue == null && !onlyNamespace) report(value, Fault.VALUE_LOST, Audience.IMPORTERS);
        if (oldType != null && newType == null) report(type, Fault.TYPE_LOST, Audience.IMPORTERS);
        if (members.isEmpty()
                && (oldValue == null || newValue != null)
                && old.writable() == now.writable()
                && isUnchanged(old, now)) return;
        boolean sealed =
                scope.isSealed(name, old.site()) || (scope.isSealed(name, now.site()) && !scope.isFinal(now.site()));
        boolean extended = oldType != null
                && oldType.form() == NamedType.Form.CLASS
                && !sealed
                && oldValue != null
                && ops.structure.signatures(oldValue, true).stream()
                        .noneMatch(constructor -> constructor.has(Signature.PRIVATE));
        if (extended && scope.isFinal(now.site())) report(type, Fault.MADE_FINAL, Audience.IMPLEMENTERS);
        if (oldType != null
                && newType != null
                && oldType.form().isEnum()
                && newType.form().isEnum()
                && oldValue != null
                && newValue != null) {
            if (newType.form() != oldType.form() && newType.form() == NamedType.Form.CONST_ENUM)
                report(value, Fault.MADE_CONST_ENUM, Audience.READERS);
            enumMembers(oldValue, newValue, value);
        } else {
            if (oldType != null && newType != null) types(oldType, newType, sealed, extended, type);
            if (oldValue != null && newValue != null && !onlyNamespace)
                values(oldValue, now, newValue == ops.types.emptyObject ? asObject(now) : newValue, extended, value);
        }
        if (!members.isEmpty() && openNamespaces.add(List.of(old.site(), now.site())))
            namespaces(subject, members, now);
    }

    /** A name may also be a type from one declaration and a value from another, and only one of those is its site. */
    private boolean isUnchanged(Export old, Export now) {
        return (old.value() == null || old.type() == null || old.type().form() == NamedType.Form.CLASS)
                && scope.unchanged.same(old.site(), now.site());
    }

    private void values(Type oldValue, Export now, Type newValue, boolean extended, Subject subject) {
        Export old = subject.old();
        each(oldValue, newValue, Use.RECEIVE, extended, old.members().get().keySet(), subject);
        if (!old.writable()) return;
        Break write = now.writable()
                ? uses.check(oldValue, newValue, Use.SUPPLY)
                : Break.of(Fault.MADE_READONLY, Use.RECEIVE, oldValue, newValue);
        if (write != null) failures.add(new Failure(subject, write, Use.RECEIVE, Audience.WRITERS));
    }

    private void namespaces(Subject outer, Map<String, Export> old, Export container) {
        Map<String, Export> now = container.members().get();
        ops.types.budget().enter();
        new TreeMap<>(old).forEach((member, before) -> {
            ops.types.budget().spend();
            String qualified = outer.name() + "." + member;
            if (scope.isSkipped(before.site()) || scope.isIgnored(qualified)) return;
            Export after = now.containsKey(member) ? now.get(member) : asProperty(container, member);
            List<Break.Step> steps = new ArrayList<>(outer.namespaces());
            steps.add(new Break.Step(
                    Move.of(Way.NAMESPACE_MEMBER),
                    uses.printer.notation.access(member),
                    Place.of(before),
                    after == null ? null : Place.of(after),
                    Uses.changed(ops.types.never, ops.types.never, Use.RECEIVE)));
            Subject inner = new Subject(
                    outer.entry(),
                    outer.export(),
                    qualified,
                    steps,
                    before,
                    after,
                    before.value() != null,
                    now.isEmpty());
            if (after == null) report(inner, Fault.REMOVED, Audience.IMPORTERS);
            else compare(inner, before, after);
        });
        ops.types.budget().leave();
    }

    /** A namespace may have become an object, or its member a static one. */
    private @Nullable Export asProperty(Export container, String name) {
        Type value = container.value();
        Property property = value == null ? null : ops.structure.property(value, name, false);
        if (property == null || property.has(Property.HIDDEN)) return null;
        return new Export(
                property.site != null ? property.site : container.site(),
                container.span(),
                property.type(),
                null,
                Map::of,
                !property.has(Property.READONLY));
    }

    /** An object may have become a namespace. */
    private Type asObject(Export namespace) {
        List<Property> properties = new ArrayList<>();
        namespace.members().get().forEach((name, member) -> {
            Type value = member.value();
            if (value != null)
                properties.add(Property.of(name, member.writable() ? 0 : Property.READONLY, member.site(), value));
        });
        return ops.types.shape(
                null,
                Traits.CLOSED,
                ops.types.noParameters,
                null,
                Lazy.of(Members.ofProperties(properties, List.of())));
    }

    private void types(NamedType old, NamedType now, boolean sealed, boolean extended, Subject subject) {
        if (old.form() == NamedType.Form.OPEN_INTERFACE && now.form() == NamedType.Form.ALIAS && !sealed)
            report(subject, Fault.NO_LONGER_MERGES, Audience.IMPLEMENTERS);
        for (Break found : Breaks.all(
                out -> uses.generics.parameters(old.parameters(), now.parameters(), null, parameter -> false, out)))
            failures.add(new Failure(subject, found, Use.SUPPLY, Audience.IMPORTERS));
        Pair bodies = uses.generics.bodies(
                old.parameters(),
                given -> applied(old, given),
                now.parameters(),
                given -> applied(now, given),
                Use.RECEIVE);
        each(bodies.old(), bodies.now(), Use.RECEIVE, extended, Set.of(), subject);
        if (!sealed && old.form() != NamedType.Form.CLASS)
            each(bodies.old(), bodies.now(), Use.SUPPLY, false, Set.of(), subject);
    }

    private Type applied(NamedType declared, Type[] arguments) {
        return Arrays.equals(declared.parameters(), arguments)
                ? declared.type()
                : ops.instantiate(declared.type(), Mapper.of(declared.parameters(), arguments));
    }

    private void each(Type old, Type now, Use use, boolean extended, Set<String> settled, Subject subject) {
        if ((extended || !settled.isEmpty())
                && uses.isPlainObject(uses.plain(old))
                && uses.isPlainObject(uses.plain(now))) {
            for (Break found : uses.objects.each(old, now, use, extended, settled))
                failures.add(new Failure(subject, found, use, null));
            return;
        }
        Break whole = uses.check(old, now, use);
        if (whole != null) failures.add(new Failure(subject, whole, use, null));
    }

    private void enumMembers(Type old, Type now, Subject subject) {
        for (Property before : ops.structure.properties(old)) {
            ops.types.budget().spend();
            if (!isEnumMember(before) || scope.isSkipped(before.site)) continue;
            Property after = ops.structure.property(now, before.name, false);
            if (after == null) reportMember(subject, before, null, Break.of(Fault.REMOVED, Use.RECEIVE, old, now));
            else if (valueOf(before.type()) != valueOf(after.type())
                    && before.type().is(Kinds.LITERAL)) {
                reportMember(
                        subject,
                        before,
                        after,
                        Break.of(Fault.ENUM_VALUE_CHANGED, Use.RECEIVE, valueOf(before.type()), valueOf(after.type())));
            } else if (before.type().is(Kinds.RICH_ENUM) && after.type().is(Kinds.RICH_ENUM)) {
                Break found = uses.check(
                        ops.constraints.apparent(before.type()), ops.constraints.apparent(after.type()), Use.RECEIVE);
                if (found != null) reportMember(subject, before, after, found);
            }
        }
        for (Property after : ops.structure.properties(now)) {
            boolean added = isEnumMember(after) && ops.structure.property(old, after.name, false) == null;
            if (added && !scope.isSkipped(after.site))
                reportMember(subject, null, after, Break.of(Fault.ENUM_MEMBER_ADDED, Use.RECEIVE, old, now));
        }
    }

    private static boolean isEnumMember(Property property) {
        return property.type() instanceof LiteralType literal && literal.enumeration != null;
    }

    private Type valueOf(Type member) {
        if (!(member instanceof LiteralType literal) || !member.is(Kinds.LITERAL)) return ops.types.number;
        if (literal.value instanceof Long whole) return ops.types.integerLiteral(whole);
        return literal.value instanceof String text
                ? ops.types.stringLiteral(text)
                : ops.types.numberLiteral(literal.number());
    }

    private void reportMember(Subject subject, @Nullable Property old, @Nullable Property now, Break cause) {
        failures.add(new Failure(
                subject,
                Objects.requireNonNull(uses.objects.inProperty(Way.PROPERTY, old, now, cause)),
                Use.RECEIVE,
                Audience.READERS));
    }
}
