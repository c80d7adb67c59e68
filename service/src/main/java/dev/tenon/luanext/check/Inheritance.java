package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Decorator;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks the declarations of classes, interfaces and enums: their heritage, overrides, operators and decorators. */
final class Inheritance extends Part {
    private static final Set<String> BUILT_IN_DECORATORS = Set.of("readonly", "sealed", "deprecated");
    private static final Set<String> COMPARISONS = Set.of("==", "~=", "<", "<=", ">", ">=");

    Inheritance(Unit unit) {
        super(unit);
    }

    void check(Stmt.Interface declared, Symbol symbol) {
        Blueprint blueprint = unit.classes.blueprint(symbol);
        List<Type> bases = blueprint.bases();
        if (declared.typeParameters().size() != blueprint.parameters.length - blueprint.outerCount) {
            error(
                    CommonCode.TYPE_ARGUMENT_COUNT,
                    declared.name(),
                    "each declaration of '" + symbol.name() + "' needs the same type parameters");
        }
        bodies(declared.members(), blueprint.type(), blueprint.type());
        if (declared.parents().size() > 1) parentsAgree(declared, blueprint);
        IndexSignature strings = blueprint.ownMembers().indexes.stream()
                .filter(index -> index.key() == types.string)
                .findFirst()
                .orElse(null);
        for (Member member : declared.members()) {
            Property own = propertyOf(member, blueprint.ownMembers());
            if (own == null) continue;
            for (Type base : bases) {
                Property inherited = ops.structure.property(base, own.name);
                if (inherited != null) redeclares(own, inherited, member, base);
            }
            if (strings != null && member.kind() == Member.Kind.FIELD) {
                Type type = own.isOptional() ? ops.unions.withoutMissing(own.type()) : own.type();
                if (!fits(type, strings.value()))
                    unit.conformance.refuse(
                            type,
                            strings.value(),
                            member.name(),
                            Situation.of(
                                            CommonCode.NOT_ASSIGNABLE,
                                            "'" + own.name + "' does not fit the interface's index signature")
                                    .declaredAt(placeOf(strings.site())));
            }
        }
    }

    /** An interface must fit each of its parents, so a member that it takes from one must fit the others' too. */
    private void parentsAgree(Stmt.Interface declared, Blueprint blueprint) {
        for (TypeNode.Reference parent : declared.parents()) {
            for (Property wanted : ops.structure.properties(unit.written.of(parent))) {
                types.budget().spend();
                Property taken = blueprint.ownMembers().property(wanted.name) != null
                        ? null
                        : ops.structure.property(blueprint.type(), wanted.name);
                if (taken == null || taken.site == wanted.site || fits(alone(wanted), alone(taken))) continue;
                holds(
                        taken,
                        wanted,
                        parent,
                        () -> Situation.of(
                                CommonCode.INVALID_HERITAGE,
                                "the parents of '" + declared.name().text() + "' disagree about '"
                                        + wanted.displayName() + "'"));
            }
        }
    }

    /** The property that a member declares, unless an earlier member has its name. */
    private static @Nullable Property propertyOf(Member member, Members members) {
        Property property = members.property(MemberTables.nameOf(member));
        return property != null && property.site != null && property.site.declaration == member ? property : null;
    }

    private void bodies(List<Member> members, Type instance, Type classObject) {
        for (Member member : members) {
            if (member.function() != null)
                unit.functions.setReceiver(
                        member.function(), member.is(Modifiers.Word.STATIC) ? classObject : instance);
        }
        unit.statements.members(members);
    }

    void check(Stmt.ClassDeclaration declared, Symbol symbol) {
        // An empty class that the full one follows says nothing.
        if (symbol.site() != declared) return;
        Blueprint blueprint = unit.classes.blueprint(symbol);
        ShapeType classObject = unit.classes.classObject(symbol);
        Type parent = unit.classes.parent(symbol);
        Symbol parentClass = parent == null ? null : Classes.classOf(parent);
        bodies(declared.members(), blueprint.type(), classObject);
        Expr.Function primary = declared.primary();
        if (primary != null) unit.later(primary, () -> unit.statements.function(primary));
        decorators(declared.decorators());
        oneConstructor(
                declared.members(),
                primary != null && bound.file().text().charAt(primary.start()) == '(' ? primary : null);
        if (parentClass != null && declared.parent() != null && isFinal(Classes.declaration(parentClass))) {
            report(fault(
                            LuaCode.FINAL_VIOLATION,
                            declared.parent(),
                            "'" + parentClass.name() + "' is final, so it cannot be extended")
                    .withRelated(parentClass.span(), "it is declared here"));
        }
        if (declared.parent() != null && unit.named.isTypeOnly(declared.parent()) && !declared.ambient())
            unit.variables.typeOnly(declared.parent().path().get(0));
        boolean isAbstract = declared.modifiers().has(Modifiers.Word.ABSTRACT);
        for (Member member : declared.members()) {
            decorators(member.decorators());
            if (member.kind() == Member.Kind.OPERATOR) operator(member);
            if (member.is(Modifiers.Word.ABSTRACT)) abstractMember(member, isAbstract);
            boolean isStatic = member.is(Modifiers.Word.STATIC);
            Property own = propertyOf(member, isStatic ? classObject.members() : blueprint.ownMembers());
            Type above = isStatic && parentClass != null
                    ? checker.unit(parentClass).classes.classObject(parentClass)
                    : parent;
            if (own != null && (above == null || !above.is(Kinds.ANY))) overrides(own, member, above, declared);
            if (own != null
                    && !isAbstract
                    && (above == null || (!above.is(Kinds.ANY) && ops.structure.property(above, own.name) == null)))
                requireSet(own, member, declared);
        }
        if (!isAbstract && parent != null) {
            missing(
                    declared.name(),
                    ops.structure.properties(parent).stream()
                            .filter(each -> each.has(Property.ABSTRACT_MEMBER)
                                    && blueprint.ownMembers().property(each.name) == null)
                            .toList(),
                    parent);
        }
        implementsAll(declared.name(), blueprint.type(), declared.interfaces(), declared);
    }

    /** A decorator may set its field. */
    private void requireSet(Property field, Member member, Stmt.ClassDeclaration declared) {
        boolean isSet = member.value() != null
                || member.is(Modifiers.Word.PRIMARY)
                || member.decorators().stream().anyMatch(each -> !BUILT_IN_DECORATORS.contains(each.name()));
        if (member.kind() != Member.Kind.FIELD
                || isSet
                || declared.ambient()
                || bound.writesMember(field.name, declared)
                || fits(nil, field.type())
                || bound.tree().damage().liesIn(declared)) return;
        warn(
                LuaCode.UNSET_FIELD,
                member.name(),
                "nothing in '" + declared.name().text() + "' sets '" + field.name
                        + "', so it is nil; set it in the constructor, or write '" + field.name + "?'");
    }

    private static boolean isFinal(Stmt.ClassDeclaration declared) {
        return declared.modifiers().has(Modifiers.Word.FINAL)
                || declared.decorators().stream()
                        .anyMatch(decorator -> decorator.name().equals("sealed"));
    }

    private void oneConstructor(List<Member> members, Expr.@Nullable Function primary) {
        Member first = Classes.writtenConstructor(members);
        for (Member member : members) {
            if (first == null || member.kind() != Member.Kind.CONSTRUCTOR) continue;
            if (member != first) unit.tables.duplicate(member.name(), first.name());
            else if (primary != null
                    && !MemberTables.function(member).signature().parameters().isEmpty())
                unit.tables.duplicate(member.name(), primary);
        }
    }

    private void abstractMember(Member member, boolean inAbstractClass) {
        if (!inAbstractClass)
            error(CommonCode.INVALID_ABSTRACT, member.name(), "only an abstract class can have an abstract member");
        else if (member.function() != null && member.function().body() != null)
            error(CommonCode.INVALID_ABSTRACT, member.name(), "an abstract method cannot have a body");
    }

    private void overrides(Property own, Member member, @Nullable Type parent, Stmt.ClassDeclaration declared) {
        Property inherited = parent == null ? null : ops.structure.property(parent, own.name);
        if (parent == null || inherited == null || inherited.has(Property.PROTOTYPE)) {
            if (!member.is(Modifiers.Word.OVERRIDE)
                    || unit.written.all(declared.interfaces()).stream().anyMatch(type -> hasDefault(type, own.name)))
                return;
            error(
                    CommonCode.INVALID_OVERRIDE,
                    member.name(),
                    "'" + own.displayName() + "' overrides nothing"
                            + (parent == null ? ", since the class has no parent" : " in " + quoted(parent)));
            return;
        }
        Property sealed = finalAncestor(inherited);
        if (sealed != null)
            report(declaredAt(
                    fault(
                            LuaCode.FINAL_VIOLATION,
                            member.name(),
                            "'" + own.displayName() + "' is final, so it cannot be declared again"),
                    sealed.site));
        else if (secrecy(own) > secrecy(inherited)) {
            report(declaredAt(
                    fault(
                            CommonCode.INVALID_OVERRIDE,
                            member.name(),
                            "'" + own.displayName() + "' cannot be less visible than it is in " + quoted(parent)),
                    inherited.site));
        } else if (redeclares(own, inherited, member, parent)
                && member.kind() == Member.Kind.METHOD
                && !member.is(Modifiers.Word.OVERRIDE)
                && !declared.ambient()) {
            int at = member.decorators().isEmpty()
                    ? member.start()
                    : member.decorators().get(member.decorators().size() - 1).end();
            report(Diagnostic.warning(
                            LuaCode.MISSING_OVERRIDE,
                            span(member.name()),
                            "'" + own.name + "' overrides a method of " + quoted(parent) + ", but does not say so")
                    .withFix(Fix.of(
                            "Add 'override'",
                            bound.file().span(at, at),
                            at == member.start() ? "override " : " override")));
        }
    }

    private boolean hasDefault(Type implemented, String name) {
        Property method = ops.structure.property(implemented, name);
        return method != null && method.has(Property.HAS_DEFAULT);
    }

    private @Nullable Property finalAncestor(Property nearest) {
        for (Property at = nearest; at != null; ) {
            types.budget().spend();
            if (at.site != null && at.site.declaration instanceof Member member && member.is(Modifiers.Word.FINAL))
                return at;
            if (at.owner == null || !at.owner.isClass || at.owner.bases().isEmpty()) return null;
            at = ops.structure.property(at.owner.bases().get(0), at.name);
        }
        return null;
    }

    private static int secrecy(Property property) {
        return property.has(Property.PRIVATE) ? 2 : property.has(Property.PROTECTED) ? 1 : 0;
    }

    private boolean redeclares(Property own, Property inherited, Member member, Type parent) {
        return holds(
                own,
                inherited,
                member.name(),
                () -> Situation.of(
                        CommonCode.INVALID_OVERRIDE,
                        "'" + own.displayName() + "' does not fit the member that it overrides in " + quoted(parent)));
    }

    /** Compares two members as the only ones of two objects, so that a method and a function can stand for each other. */
    private boolean holds(Property given, Property wanted, Node at, Supplier<Situation> situation) {
        if (fits(alone(given), alone(wanted))) return true;
        boolean alike = given.has(Property.METHOD) == wanted.has(Property.METHOD);
        report(declaredAt(
                unit.conformance.refusal(
                        alike ? given.type() : alone(given),
                        alike ? wanted.type() : alone(wanted),
                        at,
                        situation.get()),
                wanted.site));
        return false;
    }

    private Type alone(Property property) {
        Property plain = new Property(
                property.name,
                property.flags & (Property.METHOD | Property.OPTIONAL),
                null,
                null,
                null,
                property.read,
                null);
        return types.shape(null, 0, types.noParameters, null, Lazy.of(Members.ofProperties(List.of(plain), List.of())));
    }

    private void implementsAll(Expr.Name name, Type instance, List<TypeNode.Reference> interfaces, Node body) {
        for (TypeNode.Reference written : interfaces) {
            Type wanted = unit.classes.objectType(written, "implemented");
            List<Property> absent = new ArrayList<>();
            boolean fine = true;
            for (Property required : ops.structure.properties(wanted)) {
                Property given = ops.structure.property(instance, required.name);
                if (given == null) {
                    if (!required.has(Property.OPTIONAL | Property.HAS_DEFAULT)
                            && ops.structure.index(instance, types.string) == null) absent.add(required);
                    continue;
                }
                Node at = given.site != null
                                && given.site.declaration instanceof Member member
                                && given.site.span != null
                                && given.site.span.file() == bound.file()
                                && member.start() >= body.start()
                                && member.end() <= body.end()
                        ? member.name()
                        : name;
                if (secrecy(given) > secrecy(required)) {
                    error(
                            CommonCode.NOT_ASSIGNABLE,
                            at,
                            "'" + given.name + "' must be public to implement " + quoted(wanted));
                    fine = false;
                } else
                    fine &= holds(
                            given,
                            required,
                            at,
                            () -> Situation.of(
                                    CommonCode.NOT_ASSIGNABLE,
                                    "'" + given.displayName() + "' does not fit its declaration in " + quoted(wanted)));
            }
            missing(name, absent, wanted);
            if (fine
                    && absent.isEmpty()
                    && !ops.structure.signatures(wanted, false).isEmpty()
                    && !fits(instance, wanted)) {
                error(
                        ops.structure.signatures(instance, false).isEmpty()
                                ? CommonCode.MISSING_MEMBER
                                : CommonCode.NOT_ASSIGNABLE,
                        name,
                        "'" + name.text() + "' needs an 'operator ()' that fits " + quoted(wanted));
            }
        }
    }

    private void missing(Expr.Name name, List<Property> absent, Type source) {
        if (absent.isEmpty()) return;
        List<Property> shown = absent.subList(0, Math.min(absent.size(), 5));
        String names = String.join(
                        ", ",
                        shown.stream()
                                .map(property -> "'" + property.displayName() + "'")
                                .toList())
                + (absent.size() > shown.size() ? " and " + (absent.size() - shown.size()) + " more" : "");
        Diagnostic fault = fault(
                CommonCode.MISSING_MEMBER, name, "'" + name.text() + "' lacks " + names + " of " + quoted(source));
        for (Property property : shown) fault = declaredAt(fault, property.site);
        report(fault);
    }

    private void operator(Member member) {
        String symbol = member.name().text();
        Signature signature = unit.functions.signature(MemberTables.function(member), true);
        int given = signature.parameters.size();
        String wanted = switch (symbol) {
            case "()" -> null;
            case "#" -> given == 0 ? null : "no parameter";
            case "-", "~" -> given <= 1 ? null : "no parameter, or one";
            case "[]=" -> given == 2 ? null : "two parameters";
            default -> given == 1 ? null : "one parameter";
        };
        if (wanted != null) error(LuaCode.INVALID_OPERATOR, member.name(), "'operator " + symbol + "' takes " + wanted);
        else if (COMPARISONS.contains(symbol) && !fits(signature.resultType(), types.booleanType))
            error(LuaCode.INVALID_OPERATOR, member.name(), "'operator " + symbol + "' must return a boolean");
    }

    private void decorators(List<Decorator> decorators) {
        Set<String> seen = new HashSet<>();
        for (Decorator decorator : decorators) {
            for (Expr argument : decorator.arguments()) unit.expressions.check(argument, null);
            if (!checker.program.options().enableDecorators())
                error(
                        LuaCode.DECORATORS_DISABLED,
                        decorator,
                        "decorators are turned off by the option 'enableDecorators'");
            else if (!seen.add(decorator.name()))
                warn(
                        LuaCode.DUPLICATE_DECORATOR,
                        decorator,
                        "'@" + decorator.name() + "' is already on this declaration");
            else if (!BUILT_IN_DECORATORS.contains(decorator.name())
                    && unit.variables.meaning(decorator.root()) == null) {
                warn(
                        LuaCode.UNKNOWN_DECORATOR,
                        decorator.root(),
                        "'" + decorator.root().text() + "' is not declared");
            }
        }
    }

    void check(Stmt.EnumDeclaration declared, Symbol symbol) {
        Type type = unit.enums.type(symbol);
        bodies(declared.members(), type, type);
        oneConstructor(declared.members(), null);
        boolean rich = declared.isRich();
        Signature withArguments = unit.enums.constructor(declared, true);
        Signature without = unit.enums.constructor(declared, false);
        for (Member member : declared.members()) {
            if (member.kind() != Member.Kind.CONSTANT) continue;
            unit.note(
                    member.name(),
                    Objects.requireNonNull(
                            unit.enums.constants(symbol).get(member.name().text())));
            List<Expr> arguments = Objects.requireNonNullElse(member.arguments(), List.of());
            if (rich)
                new Invocation(
                                unit,
                                member,
                                () -> "'" + symbol.name() + "'",
                                List.of(arguments.isEmpty() ? without : withArguments),
                                new Arguments(unit, arguments, null),
                                List.of(),
                                null)
                        .resolve();
        }
        Type shape = type.is(Kinds.NEVER) ? types.emptyLiteral : ops.constraints.apparent(type.alternatives()[0]);
        ops.structure.properties(shape);
        if (!type.is(Kinds.NEVER)) implementsAll(declared.name(), shape, declared.interfaces(), declared);
    }
}
