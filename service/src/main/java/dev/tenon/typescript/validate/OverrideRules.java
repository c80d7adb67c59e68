package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.print.Detail;
import dev.tenon.types.print.Notation;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.ClassExpression;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** How a class's members relate to the inherited ones: abstract members, kinds of member, and the keyword override. */
final class OverrideRules {
    private static final int MOST_NAMED = 4;
    private static final int MOST_WRITTEN = 50;
    private static final int ACCESSOR = Property.GETTER | Property.SETTER;

    private final Context cx;
    private final InitializationRules initialization;

    OverrideRules(Context context, InitializationRules initialization) {
        cx = context;
        this.initialization = initialization;
    }

    void check(ClassLike node, Blueprint blueprint, Type base) {
        List<Property> unimplemented = new ArrayList<>();
        Members ofBase = cx.ops.structure.asMembers(base);
        List<Property> relevant =
                ofBase.mayHave(Property.ABSTRACT_MEMBER) && !node.node().has(Modifiers.ABSTRACT)
                        ? ofBase.properties
                        : blueprint.ownMembers().properties.stream()
                                .map(own -> ofBase.property(own.name))
                                .filter(Objects::nonNull)
                                .toList();
        for (Property inherited : relevant) {
            cx.types.budget().spend();
            Property own = blueprint.ownMembers().property(inherited.name);
            if (own != null && !inherited.has(Property.PRIVATE) && !own.has(Property.PRIVATE))
                kinds(node, own, inherited, base);
            else if (own == null
                    && inherited.has(Property.ABSTRACT_MEMBER)
                    && !node.node().has(Modifiers.ABSTRACT)
                    && !isInAnotherBase(blueprint, inherited)) unimplemented.add(inherited);
        }
        if (unimplemented.isEmpty()) return;
        boolean isOne = unimplemented.size() == 1;
        TsError problem = node instanceof ClassExpression
                ? isOne ? ClassError.EXPRESSION_LACKS_ABSTRACT_MEMBER : ClassError.EXPRESSION_LACKS_ABSTRACT_MEMBERS
                : isOne ? ClassError.ABSTRACT_MEMBER_MISSING : ClassError.ABSTRACT_MEMBERS_MISSING;
        cx.report.add(lacking(
                node,
                unimplemented,
                problem,
                Report.quoted(node.node()) + " must implement what is abstract in " + cx.quoted(base) + ": "));
    }

    private boolean isInAnotherBase(Blueprint blueprint, Property inherited) {
        return blueprint.bases().stream()
                .skip(1)
                .map(other -> cx.ops.structure.property(other, inherited.name, false))
                .anyMatch(other -> other != null && !Objects.equals(other.site, inherited.site));
    }

    Diagnostic lacking(ClassLike node, List<Property> missing, TsError problem, String lead) {
        String names = missing.stream()
                .limit(MOST_NAMED)
                .map(property -> "'" + property.displayName() + "'")
                .collect(Collectors.joining(", "));
        String message =
                lead + names + (missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "");
        Diagnostic error = Diagnostic.error(CommonCode.MISSING_MEMBER, Report.place(node.node()), message)
                .withTsc(problem.number());
        for (Property property : missing.subList(0, Math.min(missing.size(), MOST_NAMED)))
            error = cx.withDeclaration(
                    error, Context.declarationAt(property.site), "'" + property.displayName() + "' is declared here");
        if (missing.size() > MOST_WRITTEN
                || cx.program.isFull()
                || missing.stream().anyMatch(property -> property.has(Property.PRIVATE) || property.hasSpecialName()))
            return error;
        int brace = node.node().end() - 1;
        String stubs = missing.stream()
                .map(property -> "  " + stub(property, node.node().isAmbient()) + "\n")
                .collect(Collectors.joining());
        return error.withFix(
                Fix.of("Add the missing members", node.node().tree().file().span(brace, brace), stubs));
    }

    private String stub(Property property, boolean isAmbient) {
        String name = Notation.TYPESCRIPT.isPlainName(property.name)
                ? property.name
                : Notation.TYPESCRIPT.quote(property.name);
        String head = (property.has(Property.PROTECTED) ? "protected " : "") + name;
        Signature method =
                property.has(Property.METHOD) ? cx.ops.structure.onlySignature(property.type(), false) : null;
        if (method == null) return head + (isAmbient ? ": " : "!: ") + cx.printer.hover(property.type()) + ";";
        return head
                + cx.printer.signature(method, Detail.HOVER)
                + (isAmbient ? ";" : " { throw new Error(\"not implemented\"); }");
    }

    private void kinds(ClassLike node, Property own, Property inherited, Type base) {
        Node place = Context.declarationAt(own.site);
        Node original = Context.declarationAt(inherited.site);
        if (place == null || place instanceof Expression || original instanceof Expression) return;
        // What several bases of a mixin have may be a promise of an interface.
        if (base instanceof IntersectionType parts
                && Arrays.stream(parts.members)
                                .filter(part -> cx.ops.structure.property(part, own.name, false) != null)
                                .count()
                        > 1
                && !own.has(Property.METHOD)) return;
        TsError problem = null;
        if (own.has(Property.METHOD)) {
            if (!inherited.has(Property.METHOD))
                problem = inherited.has(ACCESSOR) ? ClassError.METHOD_OVER_ACCESSOR : ClassError.METHOD_OVER_PROPERTY;
        } else if (inherited.has(Property.METHOD)) {
            if (own.has(ACCESSOR)) problem = ClassError.ACCESSOR_OVER_METHOD;
        } else if (original != null
                && Context.holderOf(original) instanceof ClassLike
                && !isOnlyPromised(original, inherited)) {
            if (own.has(ACCESSOR) != inherited.has(ACCESSOR))
                problem = own.has(ACCESSOR) ? ClassError.ACCESSOR_OVER_PROPERTY : ClassError.PROPERTY_OVER_ACCESSOR;
            else if (place instanceof PropertyDeclaration field) overwriting(node, field, base);
        }
        if (problem == null) return;
        Diagnostic error = Report.of(
                Nodes.nameOrSelf(place),
                problem,
                "'" + own.displayName() + "' is " + kindOf(inherited) + " in " + cx.quoted(base) + ", so it cannot be "
                        + kindOf(own) + " here");
        cx.report.add(cx.withDeclaration(error, original, "it is inherited from here"));
    }

    private static boolean isOnlyPromised(Node declaration, Property property) {
        return property.has(Property.ABSTRACT_MEMBER)
                && !(declaration instanceof PropertyDeclaration field && field.initializer() != null);
    }

    private static String kindOf(Property property) {
        return property.has(Property.METHOD) ? "a method" : property.has(ACCESSOR) ? "an accessor" : "a property";
    }

    private void overwriting(ClassLike node, PropertyDeclaration field, Type base) {
        if (!cx.program.has(Flag.USE_DEFINE_FOR_CLASS_FIELDS)
                || field.initializer() != null
                || field.has(Modifiers.AMBIENT | Modifiers.ABSTRACT)) return;
        if (!field.has(Modifiers.DEFINITE)
                && field.name() instanceof Identifier
                && cx.program.has(Flag.STRICT_NULL_CHECKS)
                && initialization.isAssigned(node, field)) return;
        cx.report.error(
                field,
                ClassError.FIELD_RESETS_BASE,
                Report.quoted(field) + " would reset the property of " + cx.quoted(base)
                        + " to undefined; give it a value, or add 'declare'");
    }

    private static List<Node> overriders(ClassLike node) {
        List<Node> all = new ArrayList<>();
        for (Member member : node.members()) {
            if (member instanceof ConstructorDeclaration constructor)
                constructor.parameters().stream().filter(Parameter::isProperty).forEach(all::add);
            else if (member instanceof Named && !member.has(Modifiers.DECLARE)) all.add(member);
        }
        return all;
    }

    void keywordsWithoutBase(ClassLike node) {
        for (Node member : overriders(node))
            if (member.has(Modifiers.OVERRIDE))
                cx.report.add(needless(
                        member,
                        ClassError.OVERRIDE_WITHOUT_BASE,
                        Report.quoted(member) + " overrides nothing, as its class extends nothing"));
    }

    void keywords(ClassLike node, Type base, Type constructor) {
        boolean isRequired =
                cx.program.has(Flag.NO_IMPLICIT_OVERRIDE) && !node.node().isAmbient();
        for (Node member : overriders(node)) {
            if (!member.has(Modifiers.OVERRIDE) && !isRequired) continue;
            Type owner = member.has(Modifiers.STATIC) ? constructor : base;
            String name = cx.declared.names.of(Nodes.nameOrSelf(member));
            Property inherited = name == null ? null : cx.ops.structure.property(owner, name);
            if (inherited == null && member.has(Modifiers.OVERRIDE)) {
                String meant = name == null || cx.program.isFull()
                        ? null
                        : Spelling.nearest(
                                name,
                                cx.ops.structure.properties(owner).stream()
                                        .map(Property::displayName)
                                        .toList());
                String message = cx.quoted(base) + " has no " + Report.quoted(member) + " to override";
                cx.report.add(
                        meant == null
                                ? needless(
                                        member,
                                        name == null
                                                ? ClassError.OVERRIDE_OF_COMPUTED_NAME
                                                : ClassError.OVERRIDES_NOTHING,
                                        message)
                                : Report.of(Nodes.nameOrSelf(member), ClassError.OVERRIDE_MISSPELT, message)
                                        .suggesting(meant));
            } else if (inherited != null
                    && !member.has(Modifiers.OVERRIDE)
                    && (!inherited.has(Property.ABSTRACT_MEMBER) || member.has(Modifiers.ABSTRACT))) {
                cx.report.error(
                        member,
                        member instanceof Parameter
                                ? ClassError.PARAMETER_NEEDS_OVERRIDE
                                : ClassError.MEMBER_NEEDS_OVERRIDE,
                        Report.quoted(member) + " overrides a member of " + cx.quoted(base)
                                + ", so it needs 'override'");
            }
        }
    }

    private static Diagnostic needless(Node member, TsError problem, String message) {
        Diagnostic error = Report.of(member, problem, message);
        for (Modifiers.Written word : Modifiers.written(member))
            if (word.bit() == Modifiers.OVERRIDE) return error.withFix(ModifierGrammar.removal(word.span()));
        return error;
    }
}
