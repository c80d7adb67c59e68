package dev.tenon.typescript.check;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Assigned;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.CommonJs;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.ThisExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types of what JavaScript declares by assigning to it. */
final class AssignedTypes extends Part {
    AssignedTypes(Typer typer) {
        super(typer);
    }

    /** What a constructor leaves in a member decides. Otherwise a base's member does, or else all that is assigned. */
    Type of(Symbol member) {
        Node first = Objects.requireNonNull(member.valueDeclaration());
        Node constructor = constructorOf(member);
        Type inherited = inherited(member);
        Type settled = constructor == null
                ? null
                : typer.flow.atExit(
                        member.name(),
                        first,
                        types.auto,
                        Objects.requireNonNullElse(inherited, types.undefined),
                        constructor);
        if (settled != null && typer.evolving.isAutomatic(settled))
            return unknown(member, settled == types.auto ? types.any : ops.tuples.array(types.any));
        if (settled != null && !settled.every(each -> each.is(Kinds.NULLISH))) return ops.widening.of(settled);
        if (constructor == null && inherited != null) return inherited;
        List<Type> all = new ArrayList<>();
        for (Node declaration : member.declarations()) {
            if (declaration instanceof Expression || declaration.parentOrNull() instanceof ObjectLiteral)
                all.add(valueOf(declaration, member));
        }
        boolean onlyInMethods = constructor == null
                && program.parentOf(member) != null
                && member.declarations().stream().allMatch(Assigned::isOnThis);
        if (onlyInMethods && strictNulls()) all.add(types.undefined);
        Type type = ops.widening.of(ops.unions.of(all));
        return type.every(each -> each.is(Kinds.NULLISH)) && !type.is(Kinds.NEVER) && !isDescribed(first)
                ? unknown(member, types.any)
                : type;
    }

    private boolean isDescribed(Node declaration) {
        Expression value = Assigned.valueOf(declaration);
        return declaration instanceof CallExpression || (value != null && typer.contexts.expected(value) != null);
    }

    /** The result of a function that is called where it is written, with the members that are then assigned to it. */
    Type extended(Expression call, Type result) {
        Symbol members = call.tree().isJavaScript() && !CommonJs.definesProperty(call)
                ? program.fileOf(call).symbolOf(call)
                : null;
        return members == null || members.exports().isEmpty()
                ? result
                : ops.intersection(result, declared.typeOf(members));
    }

    private Type unknown(Symbol member, Type instead) {
        if (program.has(Flag.NO_IMPLICIT_ANY))
            error(
                    Objects.requireNonNull(member.valueDeclaration()),
                    TypeError.UNTYPED_MEMBER,
                    "nothing says what type '" + member.name() + "' has; add a '@type' comment");
        return instead;
    }

    /** The constructor that assigns a member to {@code this}, if one does and no comment gives the member a type. */
    @Nullable
    Node constructorOf(Symbol member) {
        if (!Assigned.isOnThis(member.valueDeclaration()) || Assigned.annotationOf(member) != null) return null;
        for (Node declaration : member.declarations()) {
            Node user = Assigned.isOnThis(declaration) ? typer.containers.thisOf(declaration, false) : null;
            if (user instanceof ConstructorDeclaration
                    || (user != null && program.symbolOf(user).has(Meaning.CONSTRUCTOR_FUNCTION))) return user;
        }
        return null;
    }

    @Nullable
    Type inherited(Symbol member) {
        Symbol owner = program.parentOf(member);
        if (owner == null || !owner.has(Meaning.CLASS) || !owner.members().containsKey(member.name())) return null;
        List<Type> bases = declared.named.blueprint(owner).bases();
        return bases.isEmpty() ? null : ops.structure.propertyType(bases.get(0), member.name());
    }

    private Type valueOf(Node declaration, Symbol member) {
        if (declaration instanceof CallExpression definition)
            return ofDescriptor(typer.typeOf(definition.arguments().get(2)));
        Expression value = Assigned.valueOf(declaration);
        if (value == null || (Assigned.isOnThis(declaration) && mentions(value, member.name()))) return types.never;
        if (Syntax.isEmptyArray(value) && typer.contexts.expected(value) == null)
            return unknown(member, ops.tuples.array(types.any));
        Type type = typer.typeOf(value);
        Symbol owner = program.parentOf(member);
        return owner == null || owner.isExternalModule()
                ? ops.widening.regularLiterals(type)
                : ops.widening.literalsUnlessExpected(type, typer.contexts.expected(value));
    }

    /** {@code this.count = this.count + 1} says nothing of its own. */
    private boolean mentions(Node node, String member) {
        if (node instanceof FunctionLike) return false;
        types.budget().enter();
        boolean[] found = {
            Nodes.accessedObject(node) instanceof ThisExpression && member.equals(Nodes.accessedName(node))
        };
        node.forEachChild(child -> found[0] = found[0] || mentions(child, member));
        types.budget().leave();
        return found[0];
    }

    private Type ofDescriptor(Type descriptor) {
        Type value = ops.structure.propertyType(descriptor, "value");
        if (value != null) return value;
        for (String accessor : List.of("get", "set")) {
            Type function = ops.structure.propertyType(descriptor, accessor);
            Signature only = function == null ? null : ops.structure.onlySignature(function, false);
            if (only != null) return accessor.equals("get") ? only.resultType() : ops.signatures.typeAt(only, 0);
        }
        return types.any;
    }

    /** Whether an assignment declares what it assigns to, with no annotation, so that nothing is expected of the value. */
    boolean isOpen(BinaryExpression assignment) {
        Symbol member = program.fileOf(assignment).symbolOf(assignment);
        return member != null && Assigned.annotationOf(member) == null;
    }

    /** Whether it gives a module its value or a function its prototype, which are then whatever it assigns. */
    boolean replacesWhole(BinaryExpression assignment) {
        if (!assignment.tree().isJavaScript()) return false;
        if (assignment.left() instanceof Identifier name)
            return typer.identifiers.symbolOf(name).valueDeclaration() instanceof SourceFileNode;
        return isOpen(assignment)
                && List.of(Symbol.EXPORT_EQUALS, "prototype")
                        .contains(program.symbolOf(assignment).name());
    }

    /** What a call of {@code require} gives, or null if the node is none, or names a function of the program's own. */
    @Nullable
    Type required(Expression call) {
        if (!CommonJs.isRequire(call)) return null;
        Symbol own = program.names.find(call, "require", Meaning.VALUE);
        if (own != null
                && (own.valueDeclaration() == null || !own.valueDeclaration().isAmbient())) return null;
        StringLiteral specifier = CommonJs.required(call);
        if (specifier == null) {
            ((CallExpression) call).arguments().forEach(this::check);
            return own == null ? types.any : null;
        }
        Symbol module = program.modules.resolve(specifier);
        return module == null ? types.any : declared.commonJs.ofModule(module);
    }
}
