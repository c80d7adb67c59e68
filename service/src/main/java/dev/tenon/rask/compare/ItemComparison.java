package dev.tenon.rask.compare;

import dev.tenon.language.Change.Audience;
import dev.tenon.rask.model.BuiltinTrait;
import dev.tenon.rask.model.ConstDef;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.Extensions;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeParam;
import dev.tenon.rask.model.TypePrinter;
import dev.tenon.rask.relation.Method;
import dev.tenon.rask.relation.Traits;
import dev.tenon.rask.resolve.Program;
import dev.tenon.rask.syntax.Mode;
import dev.tenon.source.Span;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares two versions of one function, constant or type, member by member. */
final class ItemComparison {
    private static final List<Audience> NOBODY = List.of();
    private static final List<Audience> CALLERS = List.of(Audience.CALLERS);
    private static final List<Audience> READERS = List.of(Audience.READERS);
    private static final List<Audience> IMPORTERS = List.of(Audience.IMPORTERS);
    private static final List<Audience> IMPLEMENTERS = List.of(Audience.IMPLEMENTERS);
    private static final List<Audience> CONSTRUCTORS = List.of(Audience.CONSTRUCTORS);
    private static final List<Audience> READERS_AND_WRITERS = List.of(Audience.READERS, Audience.WRITERS);
    private static final List<BuiltinTrait> DERIVED = List.of(
            BuiltinTrait.EQUAL,
            BuiltinTrait.COMPARABLE,
            BuiltinTrait.HASHABLE,
            BuiltinTrait.DEFAULT,
            BuiltinTrait.ENCODE,
            BuiltinTrait.ERROR);

    private final Program before;
    private final Program after;
    private final Versions versions;
    private final Findings findings;

    ItemComparison(Program before, Program after, Versions versions, Findings findings) {
        this.before = before;
        this.after = after;
        this.versions = versions;
        this.findings = findings;
    }

    void compare(String path, Definition earlier, Definition later) {
        after.budget.spend();
        if (earlier != later)
            findings.about(earlier, later, () -> Consumers.of(earlier), () -> byKind(path, earlier, later));
    }

    private void byKind(String path, Definition earlier, Definition later) {
        if (!kindOf(earlier).equals(kindOf(later)))
            findings.changed(path, later.span, IMPORTERS, "was " + kindOf(earlier) + ", and is now " + kindOf(later));
        else if (earlier instanceof FuncDef func) function(path, func, (FuncDef) later, false);
        else if (earlier instanceof ConstDef constant)
            findings.compareTypes(
                    new Findings.Slot(path, later.span, List.of(), READERS),
                    constant.type,
                    ((ConstDef) later).type,
                    Findings.Flow.OUT);
        else type(path, (TypeDef) earlier, (TypeDef) later);
    }

    private static String kindOf(Definition definition) {
        if (!(definition instanceof TypeDef def)) return definition instanceof FuncDef ? "a function" : "a constant";
        return switch (def.form) {
            case STRUCT -> "a struct";
            case ENUM -> "an enum";
            case NEWTYPE -> "a new type";
            case ALIAS -> "an alias";
            case TRAIT -> "a trait";
        };
    }

    /** Those who implement a trait's method must match it exactly. */
    private void function(String path, FuncDef earlier, FuncDef later, boolean implemented) {
        List<Audience> users = implemented ? List.of(Audience.CALLERS, Audience.IMPLEMENTERS) : CALLERS;
        List<Audience> ifExact = implemented ? IMPLEMENTERS : NOBODY;
        if (!typeParameters(path, earlier.typeParams(), later.typeParams(), later.span, users)) return;
        if (earlier.selfMode() != later.selfMode())
            findings.changed(
                    path,
                    later.span,
                    earlier.hasSelf() && later.selfMode() == Mode.PLAIN ? ifExact : users,
                    "takes 'self' in another way");
        if (!earlier.syntax.unsafe() && later.syntax.unsafe())
            findings.changed(path, later.span, CALLERS, "is now unsafe");
        for (int i = 0; i < Math.max(earlier.params.size(), later.params.size()); i++) {
            FuncDef.Param old = i < earlier.params.size() ? earlier.params.get(i) : null;
            FuncDef.Param now = i < later.params.size() ? later.params.get(i) : null;
            if (old != null && now != null) parameter(path, old, now, later, implemented);
            else if (old != null) findings.changed(path + "(" + old.name() + ")", later.span, users, "was removed");
            else if (now != null)
                findings.added(
                        path + "(" + now.name() + ")",
                        later.unit.span(now.syntax().name()),
                        now.isOptional() ? ifExact : users,
                        now.isOptional() ? ", with a default" : ", with no default");
        }
        Span result = later.syntax.result() == null ? later.span : later.unit.span(later.syntax.result());
        findings.compareTypes(
                new Findings.Slot(path + "()", result, later.typeParams(), users),
                earlier.result,
                later.result,
                implemented ? Findings.Flow.BOTH : Findings.Flow.OUT);
        for (Type context : later.contexts)
            if (earlier.contexts.stream()
                    .noneMatch(old -> after.unifier.couldUnify(versions.carry(old, later.typeParams()), context)))
                findings.changed(path, later.span, users, "now needs the context " + context.quoted());
    }

    private void parameter(String path, FuncDef.Param old, FuncDef.Param now, FuncDef later, boolean implemented) {
        String member = path + "(" + now.name() + ")";
        Span span = later.unit.span(now.syntax().name());
        List<Audience> users = implemented ? List.of(Audience.CALLERS, Audience.IMPLEMENTERS) : CALLERS;
        if (!old.name().equals(now.name()))
            findings.unlikely(
                    old.isOptional() ? "" : "only calls that name the argument break",
                    () -> findings.changed(
                            member,
                            span,
                            CALLERS,
                            "was named " + Reporter.quote(old.name())
                                    + ", which calls with named arguments still use"));
        if (old.mode() != now.mode())
            findings.changed(
                    member,
                    span,
                    users,
                    "is now "
                            + (now.mode() == Mode.PLAIN
                                    ? "a plain"
                                    : "a '" + now.mode().name().toLowerCase(Locale.ROOT) + "'")
                            + " parameter");
        if (old.isOptional() != now.isOptional())
            findings.changed(
                    member,
                    span,
                    now.isOptional() ? NOBODY : CALLERS,
                    now.isOptional() ? "now has a default" : "lost its default");
        findings.compareTypes(
                new Findings.Slot(member, span, later.typeParams(), users),
                old.type(),
                now.type(),
                implemented || now.mode() == Mode.MUTATE ? Findings.Flow.BOTH : Findings.Flow.IN);
    }

    /** False if their number differs, so that nothing inside can be compared. */
    private boolean typeParameters(
            String path, List<TypeParam> earlier, List<TypeParam> later, Span span, List<Audience> users) {
        if (earlier.size() != later.size()) {
            findings.changed(
                    path,
                    span,
                    users,
                    "has " + Reporter.count(later.size(), "type parameter") + ", and had " + earlier.size());
            return false;
        }
        for (TypeParam now : later) {
            TypeParam old = new TypeParam(now.name, now.index);
            for (Type bound : earlier.get(now.index).bounds) old.bounds.add(versions.carry(bound, later));
            for (Type bound : now.bounds.subList(now.inheritedBounds, now.bounds.size()))
                if (!after.current().traits.satisfies(old, bound))
                    findings.changed(
                            path + "<" + now.name + ">",
                            span,
                            users,
                            "must now satisfy '" + TypePrinter.trait(bound) + "'");
        }
        return true;
    }

    private void type(String path, TypeDef earlier, TypeDef later) {
        if (!typeParameters(path, earlier.params, later.params, later.span, IMPORTERS)) return;
        if (earlier.aliased != null && later.aliased != null) {
            findings.compareTypes(
                    new Findings.Slot(path, later.span, later.params, READERS_AND_WRITERS),
                    earlier.aliased,
                    later.aliased,
                    Findings.Flow.BOTH);
            return;
        }
        fields(path, earlier, later);
        variants(path, earlier, later);
        methods(path, earlier, later);
        if (later.form == TypeDef.Form.TRAIT) supertraits(path, earlier, later);
        else traits(path, earlier, later);
    }

    private static Map<String, TypeDef.Field> publicFields(TypeDef def) {
        Map<String, TypeDef.Field> fields = new LinkedHashMap<>(def.fields);
        fields.values().removeIf(field -> !field.header().isPublic());
        return fields;
    }

    private void fields(String path, TypeDef earlier, TypeDef later) {
        Map<String, TypeDef.Field> old = publicFields(earlier);
        Map<String, TypeDef.Field> now = publicFields(later);
        boolean built = !findings.isSealed(later)
                && earlier.fields.values().stream()
                        .allMatch(field -> field.header().isPublic() || field.fallback() != null);
        old.forEach((name, field) -> {
            TypeDef.Field same = now.get(name);
            if (findings.isSkipped(earlier.unit, field.header())) return;
            Span was = earlier.unit.span(field.name());
            findings.aboutMember(
                    was,
                    same == null ? null : later.unit.span(same.name()),
                    () -> Consumers.ofField(earlier, field),
                    () -> {
                        if (same == null) findings.removed(path + "." + name, was, Audience.READERS);
                        else
                            findings.compareTypes(
                                    new Findings.Slot(
                                            path + "." + name,
                                            later.unit.span(same.name()),
                                            later.params,
                                            READERS_AND_WRITERS),
                                    field.type(),
                                    same.type(),
                                    Findings.Flow.BOTH);
                    });
        });
        later.fields.forEach((name, field) -> {
            TypeDef.Field previous = earlier.fields.get(name);
            boolean demanded = built && field.fallback() == null && (previous == null || previous.fallback() != null);
            Span span = later.unit.span(field.name());
            if (demanded) {
                Runnable report = previous != null
                        ? () -> findings.changed(path + "." + name, span, CONSTRUCTORS, "lost its default")
                        : () -> findings.added(
                                path + "." + name,
                                span,
                                CONSTRUCTORS,
                                ", with no default, so existing literals lack it");
                String remark = isOnlyHandedOut(earlier)
                        ? "only code that writes out by hand what the library makes breaks"
                        : "";
                findings.aboutMember(
                        previous == null ? null : earlier.unit.span(previous.name()),
                        span,
                        () -> Consumers.building(earlier),
                        () -> findings.unlikely(remark, report));
            } else if (now.containsKey(name)
                    && !old.containsKey(name)
                    && !findings.isSkipped(later.unit, field.header()))
                findings.added(path + "." + name, span, NOBODY, "");
        });
    }

    /** Whether some public function returns it, and none takes it. */
    private boolean isOnlyHandedOut(TypeDef def) {
        boolean returned = false;
        for (Definition definition : before.definitions) {
            after.budget.spend();
            if (!(definition instanceof FuncDef function) || !function.isPublic()) continue;
            if (function.params.stream().anyMatch(param -> mentions(param.type(), def))) return false;
            returned |= mentions(function.result, def);
        }
        return returned;
    }

    private boolean mentions(Type type, TypeDef def) {
        after.budget.spend();
        return type.resolved().is(def) || type.resolved().args().stream().anyMatch(argument -> mentions(argument, def));
    }

    private void variants(String path, TypeDef earlier, TypeDef later) {
        for (TypeDef.Variant old : earlier.variantsInOrder) {
            String member = path + "." + old.name();
            TypeDef.Variant now = later.variants.get(old.name());
            Span was = earlier.unit.span(old.syntax().name());
            findings.aboutMember(
                    was,
                    now == null ? null : later.unit.span(now.syntax().name()),
                    () -> Consumers.ofVariant(earlier, old),
                    () -> {
                        if (now == null) findings.removed(member, was, Audience.READERS);
                        else variant(member, old, now, later);
                    });
        }
        for (TypeDef.Variant now : later.variantsInOrder) {
            if (earlier.variants.containsKey(now.name())) continue;
            Span span = later.unit.span(now.syntax().name());
            Runnable report = () -> findings.added(
                    path + "." + now.name(), span, READERS, ", so existing matches no longer cover every variant");
            findings.aboutMember(
                    null,
                    span,
                    () -> Consumers.matching(earlier),
                    () -> findings.unlikely("only code that handles every case breaks", report));
        }
    }

    private void variant(String member, TypeDef.Variant old, TypeDef.Variant now, TypeDef later) {
        Span span = later.unit.span(now.syntax().name());
        List<Audience> users = List.of(Audience.READERS, Audience.CONSTRUCTORS);
        if (old.payload().size() != now.payload().size()
                || !now.names().entrySet().containsAll(old.names().entrySet()))
            findings.changed(member, span, users, "has other fields in its payload");
        else
            for (int i = 0; i < old.payload().size(); i++)
                findings.compareTypes(
                        new Findings.Slot(member + "." + i, span, later.params, users),
                        old.payload().get(i),
                        now.payload().get(i),
                        Findings.Flow.BOTH);
        BigInteger value = old.syntax().discriminant();
        if (value != null && !value.equals(now.syntax().discriminant()))
            findings.unlikely(
                    "only code that relies on the exact value breaks",
                    () -> findings.changed(member, span, READERS, "no longer has the discriminant " + value));
    }

    private static Map<String, FuncDef> publicMethods(Program program, TypeDef def) {
        Map<String, FuncDef> methods = new LinkedHashMap<>(def.methods);
        program.extensions
                .ownMethods(def.type)
                .forEach((name, all) ->
                        all.stream().filter(FuncDef::isPublic).forEach(method -> methods.put(name, method)));
        return methods;
    }

    private void methods(String path, TypeDef earlier, TypeDef later) {
        Map<String, FuncDef> old = publicMethods(before, earlier);
        Map<String, FuncDef> now = publicMethods(after, later);
        boolean implemented = later.form == TypeDef.Form.TRAIT && !findings.isSealed(later);
        old.forEach((name, method) -> {
            FuncDef same = now.get(name);
            if (findings.isSkipped(method.unit, method.header)) return;
            Supplier<List<String>> consumers = () -> Stream.concat(
                            Consumers.calling(method, earlier).stream(),
                            implemented ? Stream.of(Consumers.implementing(earlier)) : Stream.empty())
                    .toList();
            findings.about(method, same, consumers, () -> {
                if (same != null) {
                    function(path + "." + name, method, same, implemented && method.syntax.body() == null);
                    if (implemented && method.syntax.body() != null && same.syntax.body() == null)
                        findings.changed(path + "." + name, same.span, IMPLEMENTERS, "lost its default body");
                } else if (!isInherited(later, name))
                    findings.removed(path + "." + name, method.span, Audience.CALLERS);
            });
        });
        now.forEach((name, method) -> {
            boolean demanded = implemented && method.syntax.body() == null;
            if (old.containsKey(name) || (!demanded && findings.isSkipped(method.unit, method.header))) return;
            findings.about(
                    null,
                    method,
                    () -> List.of(Consumers.implementing(earlier)),
                    () -> findings.added(
                            path + "." + name,
                            method.span,
                            demanded ? IMPLEMENTERS : NOBODY,
                            demanded ? ", with no default body" : ""));
        });
    }

    /** Whether a type still has a method, from a trait or by deriving it. */
    private boolean isInherited(TypeDef def, String name) {
        Method method = after.current().methods.find(def.type, name);
        return method != null && method.trait() != null;
    }

    private void supertraits(String path, TypeDef earlier, TypeDef later) {
        List<Type> old = earlier.supertraits.stream()
                .map(parent -> versions.carry(parent, later.params))
                .toList();
        Traits traits = after.current().traits;
        for (Type parent : old)
            if (!traits.satisfies(later.type, parent))
                findings.changed(path, later.span, CALLERS, "no longer implies '" + TypePrinter.trait(parent) + "'");
        for (Type parent : later.supertraits)
            if (parent != Type.UNKNOWN && old.stream().noneMatch(known -> traits.satisfies(known, parent)))
                findings.changed(
                        path,
                        later.span,
                        findings.isSealed(later) ? NOBODY : IMPLEMENTERS,
                        "now also asks for '" + TypePrinter.trait(parent) + "'");
    }

    private void traits(String path, TypeDef earlier, TypeDef later) {
        // With a type that has every trait for each parameter, only the type's own declaration can make a difference.
        Type old = earlier.of(Collections.nCopies(earlier.params.size(), Type.UNKNOWN));
        Type now = later.of(Collections.nCopies(later.params.size(), Type.UNKNOWN));
        Set<Type> lost = new LinkedHashSet<>();
        for (Extensions.Conformance conformance : before.extensions.conformances(earlier.type)) {
            Type trait = conformance.trait();
            if (trait == Type.UNKNOWN || !trait.def().isPublic()) continue;
            Type carried = versions.carry(trait, later.params);
            if (!after.current().traits.satisfies(carried.hasParams() ? later.type : now, carried)) lost.add(carried);
        }
        for (BuiltinTrait builtin : DERIVED)
            if (before.current().traits.has(old, builtin)
                    && !after.current().traits.has(now, builtin)) lost.add(after.library.trait(builtin));
        if (lost.isEmpty()) return;
        String names =
                lost.stream().map(trait -> "'" + TypePrinter.trait(trait) + "'").collect(Collectors.joining(", "));
        findings.about(
                earlier,
                later,
                () -> lost.stream()
                        .map(trait -> Consumers.needing(earlier, trait))
                        .toList(),
                () -> findings.changed(path, later.span, CALLERS, "no longer satisfies " + names));
    }
}
