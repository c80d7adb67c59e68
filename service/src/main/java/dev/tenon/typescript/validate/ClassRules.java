package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import java.util.Arrays;
import java.util.List;

/** A class fits what it extends and implements, and its constructor sets it up. */
final class ClassRules {
    private final Context cx;
    private final Declared declared;
    private final Operators ops;
    private final MemberRules members;
    private final TypeRules typeRules;
    private final OverloadRules overloads;
    private final OverrideRules overrides;
    private final InitializationRules initialization;

    ClassRules(Context context, MemberRules members, TypeRules typeRules, OverloadRules overloads) {
        cx = context;
        declared = cx.declared;
        ops = cx.ops;
        this.members = members;
        this.typeRules = typeRules;
        this.overloads = overloads;
        initialization = new InitializationRules(cx);
        overrides = new OverrideRules(cx, initialization);
    }

    static boolean isSuperclass(HeritageType heritage) {
        return heritage.parent() instanceof ClassLike owner && heritage.equals(owner.superclass());
    }

    void check(ClassLike node) {
        Symbol symbol = cx.program.symbolOf(node.node());
        Blueprint blueprint = declared.named.blueprint(symbol);
        members.duplicates(node.node(), node.members());
        members.duplicateIndexes(symbol);
        overloads.check(node.members().stream()
                .filter(ConstructorDeclaration.class::isInstance)
                .map(Node.class::cast)
                .toList());
        Type constructor = declared.bases.constructorType(symbol);
        HeritageType superclass = node.superclass();
        Type base = blueprint.bases().isEmpty() || constructor == cx.types.error
                ? null
                : blueprint.bases().get(0);
        if (superclass != null && !superclass.isAmbient()) cx.typer.typeOf(superclass.expression());
        if (superclass != null && constructor != null && base != null) {
            extension(node, symbol, superclass, constructor, base);
            overrides.check(node, blueprint, base);
            overrides.keywords(node, base, constructor);
        } else if (superclass == null) {
            overrides.keywordsWithoutBase(node);
        }
        for (HeritageType implemented : node.interfaces()) implementation(node, blueprint, implemented);
        members.againstIndexes(blueprint.type(), symbol, false);
        members.againstIndexes(declared.typeOf(symbol), symbol, true);
        initialization.check(node);
    }

    private void extension(ClassLike node, Symbol symbol, HeritageType superclass, Type constructor, Type base) {
        Type statics = ops.constraints.apparent(constructor);
        List<Signature> constructors = ops.structure.signatures(statics, true);
        if (!constructors.isEmpty()) requireAccessible(superclass, constructors.get(0));
        for (Signature signature : constructors)
            if (declared.signatures.takes(signature, superclass.typeArguments().size())
                    && !typeRules.arguments(signature.typeParameters, superclass.typeArguments())) break;
        Blueprint blueprint = declared.named.blueprint(symbol);
        Type own = declared.typeOf(symbol);
        boolean fits = (blueprint.bases().size() == 1
                        && cx.overridesFit(
                                cx.withThisOf(blueprint, blueprint.type()),
                                blueprint.ownMembers(),
                                cx.withThisOf(blueprint, base)))
                || fitsInstance(node, blueprint, base, ClassError.CLASS_MISFITS_BASE, "extends");
        if (fits && !cx.overridesFit(own, declared.members.ofStatics(symbol), statics)) {
            cx.require(
                    own,
                    withoutSignatures(statics),
                    node.node(),
                    ClassError.STATICS_MISFIT_BASE,
                    () -> "the static members of " + Report.quoted(node.node()) + " do not fit those of "
                            + cx.quoted(base));
        }
        if (constructor.is(Kinds.TYPE_VARIABLE)) {
            mixin(node, own, constructors);
        } else if (!statics.has(Traits.CLASS_OBJECT)
                && declared.bases.inheritedConstructors(symbol).stream()
                        .anyMatch(signature -> !cx.relation.isIdentical(signature.resultType(), base))) {
            cx.report.error(
                    superclass.expression(),
                    ClassError.BASE_CONSTRUCTORS_DISAGREE,
                    "the constructors of a base class must all make the same type");
        }
    }

    private void requireAccessible(HeritageType superclass, Signature constructor) {
        Node declaration = Context.declarationAt(constructor.site);
        if (declaration == null || !constructor.has(Signature.PRIVATE)) return;
        Node owner = declaration.parent();
        if (owner.tree().equals(superclass.tree())
                && owner.start() <= superclass.start()
                && superclass.end() <= owner.end()) return;
        cx.report.add(cx.withDeclaration(
                Report.of(
                        superclass,
                        ClassError.BASE_CONSTRUCTOR_PRIVATE,
                        Report.quoted(owner) + " has a private constructor, so it cannot be extended"),
                declaration,
                "the constructor is here"));
    }

    private void mixin(ClassLike node, Type own, List<Signature> baseConstructors) {
        if (!ops.signatures.isMixin(ops.structure.signatures(own, true)))
            cx.report.error(
                    node.node(),
                    ClassError.MIXIN_NEEDS_REST_CONSTRUCTOR,
                    "a class that extends a type parameter needs the constructor '(...args: any[])'");
        else if (!node.node().has(Modifiers.ABSTRACT)
                && baseConstructors.stream().anyMatch(signature -> signature.has(Signature.ABSTRACT_CONSTRUCTOR)))
            cx.report.error(
                    node.node(),
                    ClassError.MIXIN_NEEDS_ABSTRACT,
                    "this class's base may be abstract, so it must be abstract too");
    }

    private Type withoutSignatures(Type type) {
        if (type instanceof IntersectionType parts)
            return ops.intersections.of(
                    Arrays.stream(parts.members).map(this::withoutSignatures).toList());
        if (!(type instanceof ObjectType) || !ops.structure.hasSignatures(type)) return type;
        return cx.types.shape(
                null, 0, null, null, Lazy.of(Members.ofProperties(ops.structure.properties(type), List.of())));
    }

    private void implementation(ClassLike node, Blueprint blueprint, HeritageType written) {
        if (!Nodes.isEntityName(written.expression())) return;
        Type type = ops.structure.reduced(declared.type(written));
        if (!declared.bases.canBeExtended(type)) {
            cx.report.error(
                    written,
                    ClassError.IMPLEMENTED_NOT_OBJECT,
                    "a class can implement only object types whose members are known, and " + cx.quoted(type)
                            + " is none");
            return;
        }
        fitsInstance(
                node,
                blueprint,
                type,
                type instanceof ReferenceType reference && reference.blueprint.isClass
                        ? ClassError.CLASS_MISFITS_IMPLEMENTED_CLASS
                        : ClassError.CLASS_MISFITS_INTERFACE,
                "implements");
    }

    /** Blames the members whose types are wrong, or the class if there are none. */
    private boolean fitsInstance(ClassLike node, Blueprint blueprint, Type base, TsError problem, String verb) {
        Type self = cx.withThisOf(blueprint, blueprint.type());
        Type wanted = cx.withThisOf(blueprint, base);
        if (cx.fits(self, wanted)) return true;
        boolean blamed = false;
        for (Member member : node.members()) {
            String name = !member.has(Modifiers.STATIC) && member instanceof Named named && named.name() != null
                    ? declared.names.of(Nodes.nameOrSelf(member))
                    : null;
            Property own = name == null ? null : ops.structure.property(self, name);
            Property inherited = name == null ? null : ops.structure.property(wanted, name);
            if (own == null || inherited == null || cx.fits(own.type(), inherited.type())) continue;
            blamed = true;
            Diagnostic error = cx.mismatch(
                    own.type(),
                    inherited.type(),
                    Report.place(member),
                    ClassError.MEMBER_MISFITS_BASE,
                    Report.quoted(member) + " does not fit the member of that name in " + cx.quoted(base));
            cx.report.add(cx.withDeclaration(
                    error, Context.declarationAt(inherited.site), "there it is " + cx.quoted(inherited.type())));
        }
        if (blamed) return false;
        List<Property> missing = cx.relation.missingProperties(self, wanted);
        String name = Report.quoted(node.node());
        cx.report.add(
                missing.isEmpty()
                        ? cx.mismatch(
                                self,
                                wanted,
                                Report.place(node.node()),
                                problem,
                                name + " does not fit " + cx.quoted(base) + ", which it " + verb)
                        : overrides.lacking(
                                node, missing, problem, name + " " + verb + " " + cx.quoted(base) + ", but lacks "));
        return false;
    }
}
