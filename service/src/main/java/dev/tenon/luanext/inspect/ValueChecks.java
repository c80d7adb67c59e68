package dev.tenon.luanext.inspect;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Reason;
import dev.tenon.luanext.gradual.FieldFacts;
import dev.tenon.luanext.gradual.LuaClass;
import dev.tenon.luanext.gradual.LuaFile;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.outline.Outline;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.values.Fixes;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Explainer;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.relation.Mismatch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds a value against the type that it must have. A constructor is held against it field by field. */
final class ValueChecks extends Check {
    /** A finding that waits until it is known which member of a union was meant. */
    private record Fault(Finding kind, Node at, Supplier<Diagnostic> diagnostic) {}

    ValueChecks(Typing typing, LuaFile file, Findings findings) {
        super(typing, file, findings);
    }

    /** A returned table is often filled by its caller, so only strict checks ask for all its fields. */
    void require(Expr value, Type target, Finding kind, Node line, Situation situation) {
        List<Fault> faults = new ArrayList<>(0);
        collect(value, target, kind, line, situation, faults);
        for (Fault fault : faults) {
            if (strict || kind != Finding.RETURN_TYPE_MISMATCH || fault.kind() != Finding.MISSING_FIELDS)
                findings.add(fault.kind(), fault.at(), fault.diagnostic());
        }
    }

    /** For a value that has no expression of its own. */
    void require(Type source, Type target, Finding kind, Node at, Situation situation) {
        if (!typing.tolerance.accepts(source, target))
            findings.add(kind, at, () -> refusal(source, target, at, situation));
    }

    /** The table of a class need not have its instances' fields, but those that it has must fit. */
    void requireFields(Expr.Table table, Type target) {
        List<Fault> faults = new ArrayList<>(0);
        fields(table, target, faults);
        for (Fault fault : faults) if (fault.at() != table) findings.add(fault.kind(), fault.at(), fault.diagnostic());
    }

    boolean suits(Expr value, Type target) {
        List<Fault> faults = new ArrayList<>(0);
        collect(value, target, Finding.PARAM_TYPE_MISMATCH, value, Situation.assignment(), faults);
        return faults.isEmpty();
    }

    /** @param line what a finding must start on the line of: the value, or the target that is given it */
    private void collect(Expr value, Type target, Finding kind, Node line, Situation situation, List<Fault> faults) {
        if (target.is(Kinds.ANY)) return;
        Type source = typing.tolerance.asUsed(value, typeOf(value));
        Node at = isOnOneLine(line, value) ? value : line;
        if (!typing.tolerance.accepts(source, target))
            faults.add(new Fault(kind, at, () -> refusal(source, target, at, situation)));
        else if (value instanceof Expr.Table table && file.bound.annotations().assertionOf(table) == null)
            constructor(table, target, faults);
    }

    private boolean isOnOneLine(Node first, Node second) {
        return first == second
                || file.bound.file().position(first.start()).line()
                        == file.bound.file().position(second.start()).line();
    }

    /** Against a union, it is enough that one member has no fault. */
    private void constructor(Expr.Table table, Type target, List<Fault> faults) {
        types.budget().enter();
        List<Fault> fewest = null;
        for (Type member : target.alternatives()) {
            if (!typing.tolerance.isTable(member)) continue;
            List<Fault> own = new ArrayList<>(0);
            if (member.is(Kinds.OBJECT) && !member.has(Traits.OPEN)) fields(table, member, own);
            if (fewest == null || own.size() < fewest.size()) fewest = own;
            if (own.isEmpty()) break;
        }
        if (fewest != null) faults.addAll(fewest);
        types.budget().leave();
    }

    private void fields(Expr.Table table, Type target, List<Fault> faults) {
        Set<String> given = new HashSet<>();
        long position = 0;
        for (Expr.Field field : table.fields()) {
            types.budget().spend();
            Expr key = field.key();
            String name = Outline.nameOf(field);
            Type wanted = name != null
                    ? typing.expectations.ofField(target, name)
                    : typing.containers.declaredAt(
                            target, key == null ? types.integerLiteral(++position) : typeOf(key));
            given.add(name);
            if (wanted == null
                    || (name != null && file.outline.definitionOf(table, field).isAnnotated())) continue;
            Property property = name == null ? null : ops.structure.property(target, name);
            Situation situation = name == null
                    ? Situation.element()
                    : Situation.property(name)
                            .declaredAt(property == null || property.site == null ? null : property.site.span);
            collect(
                    field.value(),
                    !strict ? ops.union(wanted, types.undefined) : wanted,
                    Finding.ASSIGN_TYPE_MISMATCH,
                    key == null ? field.value() : key,
                    situation,
                    faults);
        }
        if (!strict && (LuaClass.of(target) == null || ((ReferenceType) target).arguments().length > 0)) return;
        List<Property> missing = ops.structure.properties(target).stream()
                .filter(each -> !given.contains(each.name) && isRequired(each, LuaClass.of(target)))
                .toList();
        if (!missing.isEmpty())
            faults.add(new Fault(Finding.MISSING_FIELDS, table, () -> lacking(table, target, missing)));
    }

    private boolean isRequired(Property field, @Nullable LuaClass of) {
        FieldFacts facts = FieldFacts.of(field);
        if (facts != null && of != null && facts.owner() != of && of.isPartial()) return false;
        return facts != null
                && facts.listed()
                && field.key == null
                && !field.isOptional()
                && !field.type().includes(LuaTypes.NIL);
    }

    /** The engine words this, and offers the fields, from a table with none and a type with just those. */
    private Diagnostic lacking(Expr.Table table, Type target, List<Property> missing) {
        String names =
                missing.stream().limit(5).map(each -> "'" + each.name + "'").collect(Collectors.joining(", "))
                        + (missing.size() > 5 ? " and " + (missing.size() - 5) + " more" : "");
        String headline = "this table lacks " + names + ", which " + quoted(target) + " requires";
        if (!findings.explains()) return findings.describe(Finding.MISSING_FIELDS, table, headline);
        Type empty = types.shape(
                new Site("", file.span(table), table),
                Traits.OBJECT_LITERAL | Traits.CLOSED,
                types.noParameters,
                null,
                Lazy.of(Members.EMPTY));
        Alias name = target.site == null || target.site.name.isEmpty()
                ? null
                : new Alias.Declared(target.site, types.noParameters, () -> target).ofBody();
        Type wanted = types.shape(null, 0, types.noParameters, name, Lazy.of(Members.ofProperties(missing, List.of())));
        return typing.explainer
                .notAssignable(empty, wanted, file.span(table), Situation.of(CommonCode.NOT_ASSIGNABLE, headline))
                .withWitness(null);
    }

    private Diagnostic refusal(Type source, Type target, Node at, Situation situation) {
        Explainer explainer = typing.explainer;
        Span span = file.span(at);
        if (!findings.explains()) return explainer.brief(source, target, span, situation);
        Type refused = typing.tolerance.refused(source, target);
        Type culprit = refused.alternatives()[0];
        Diagnostic diagnostic;
        if (LuaClass.of(culprit) != null && target.some(member -> LuaClass.of(member) != null)) {
            Type wanted = ops.unions.filter(target, member -> LuaClass.of(member) != null);
            diagnostic = declaredAt(explainer.brief(source, target, span, situation), culprit.site)
                    .withReasons(List.of(new Reason(
                            "class",
                            "",
                            explainer.printer.brief(culprit),
                            explainer.printer.brief(wanted),
                            "classes go by their names, and " + quoted(culprit) + " does not extend "
                                    + quoted(wanted))));
        } else {
            // The engine must not blame a member that annotations allow, such as a number for an integer.
            Mismatch whole = refused == source
                    ? explainer.mismatch(source, target)
                    : new Mismatch(
                            Mismatch.Step.SOURCE_MEMBER, source, target, null, -1, explainer.mismatch(culprit, target));
            diagnostic = explainer.notAssignable(whole, span, situation);
        }
        boolean onlyNil = refused.is(LuaTypes.NIL)
                && source.is(Kinds.UNION)
                && at instanceof Expr value
                && file.outline.definitionOf(value) == null
                && !(at instanceof Expr.Vararg);
        return onlyNil ? diagnostic.withFix(Fixes.assertion(span)) : diagnostic;
    }
}
