package dev.tenon.typescript.check;

import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.ThisExpression;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who may use a private or protected member. */
final class Visibility extends Part {
    Visibility(Typer typer) {
        super(typer);
    }

    List<Blueprint> classesAround(Node node) {
        List<Blueprint> classes = new ArrayList<>(1);
        for (ClassLike owner = Nodes.enclosing(node, ClassLike.class);
                owner != null;
                owner = Nodes.enclosing(owner.node(), ClassLike.class)) {
            classes.add(declared.named.blueprint(program.symbolOf(owner.node())));
        }
        return classes;
    }

    /** The property that a {@code #name} means here: that of the nearest class that declares it; or null. */
    @Nullable
    String privateName(PrivateName name) {
        Symbol owner = ownerOf(name);
        return owner == null ? null : declared.names.privateName(owner, name.text());
    }

    private @Nullable Symbol ownerOf(PrivateName name) {
        for (ClassLike around = Nodes.enclosing(name, ClassLike.class);
                around != null;
                around = Nodes.enclosing(around.node(), ClassLike.class)) {
            types.budget().spend(around.members().size() / 8);
            for (Member member : around.members()) {
                if (member instanceof Named named
                        && named.name() instanceof PrivateName own
                        && own.text().equals(name.text())) return program.symbolOf(around.node());
            }
        }
        return null;
    }

    /** What {@code #name in value} proves the value to be. */
    @Nullable
    Type brandOf(PrivateName name) {
        Symbol owner = ownerOf(name);
        if (owner == null) return null;
        Type instance = declared.declaredType(owner);
        return ops.structure.property(instance, declared.names.privateName(owner, name.text())) != null
                ? instance
                : declared.typeOf(owner);
    }

    /** Reports a {@code #name} that the type has, but from a class that is not the one in reach. */
    boolean reportsForeignPrivate(PrivateName name, Type object) {
        for (Property property : ops.structure.properties(object)) {
            if (!property.hasPrivateName() || !property.displayName().equals(name.text())) continue;
            boolean shadowed = classesAround(name).contains(property.owner);
            refuse(
                    name,
                    property,
                    shadowed ? ClassError.PRIVATE_NAME_SHADOWED : ClassError.PRIVATE_NAME_OUTSIDE,
                    shadowed
                            ? "is hidden here by another member of that name"
                            : "can be used only inside " + ownerName(property));
            return true;
        }
        return false;
    }

    private static String ownerName(Property property) {
        return property.owner == null || property.owner.site.name.isEmpty()
                ? "its class"
                : "'" + property.owner.site.name + "'";
    }

    private void refuse(Node place, Property property, TsError problem, String why) {
        program.report(typer.accesses.declaredAt(
                TsError.at(place.span(), problem, "'" + property.displayName() + "' " + why), property));
    }

    boolean isVisible(Node place, Property property) {
        Blueprint owner = property.owner;
        if (!property.has(Property.HIDDEN) || owner == null) return true;
        return classesAround(place).stream()
                .anyMatch(around -> around == owner || (!property.has(Property.PRIVATE) && around.derivesFrom(owner)));
    }

    void check(Node access, @Nullable Node objectNode, Type object, Property property, Node name) {
        Blueprint owner = property.owner;
        if (owner == null || !owner.isClass) return;
        boolean written = Syntax.writeTo(access) != Syntax.Write.NONE;
        if (written && property.hasPrivateName() && property.has(Property.METHOD))
            refuse(
                    name,
                    property,
                    ClassError.PRIVATE_METHOD_ASSIGNED,
                    "is a private method, and cannot be assigned to");
        if (objectNode instanceof SuperExpression && !checkThroughSuper(name, property)) return;
        if (objectNode instanceof ThisExpression
                && property.has(Property.ABSTRACT_MEMBER)
                && !property.has(Property.METHOD)) checkAbstractField(access, name, property);
        int flags = written && property.has(Property.SETTER) ? setterFlags(property) : property.flags;
        if ((flags & Property.PRIVATE) != 0) {
            if (!classesAround(access).contains(owner))
                refuse(name, property, ClassError.PRIVATE_MEMBER, "is private to " + ownerName(property));
        } else if ((flags & Property.PROTECTED) != 0 && !(objectNode instanceof SuperExpression)) {
            checkProtected(access, object, property, owner, name);
        }
    }

    private static int setterFlags(Property property) {
        if (property.site != null && property.site.declaration instanceof Symbol symbol) {
            for (Node node : symbol.declarations()) {
                if (node instanceof AccessorDeclaration setter && !setter.isGetter())
                    return node.has(Modifiers.PRIVATE)
                            ? Property.PRIVATE
                            : node.has(Modifiers.PROTECTED) ? Property.PROTECTED : 0;
            }
        }
        return property.flags;
    }

    private boolean checkThroughSuper(Node name, Property property) {
        Node declaration = Accesses.declarationOf(property);
        boolean field = !property.has(Property.STATIC | Property.GETTER)
                && declaration instanceof PropertyDeclaration
                && declaration.parent() instanceof ClassLike;
        if (property.has(Property.ABSTRACT_MEMBER))
            refuse(name, property, ClassError.ABSTRACT_THROUGH_SUPER, "is abstract, so 'super' has no such member");
        else if (field)
            refuse(
                    name,
                    property,
                    ClassError.FIELD_THROUGH_SUPER,
                    "is a field of the instance, so it is reached through 'this' and not 'super'");
        return !field && !property.has(Property.ABSTRACT_MEMBER);
    }

    private void checkAbstractField(Node access, Node name, Property property) {
        Node user = typer.containers.thisOf(access, true);
        if (user instanceof ConstructorDeclaration || user instanceof PropertyDeclaration)
            refuse(
                    name,
                    property,
                    ClassError.ABSTRACT_FIELD_IN_CONSTRUCTOR,
                    "is abstract, so it is not set yet while the object is constructed");
    }

    private void checkProtected(Node access, Type object, Property property, Blueprint owner, Node name) {
        List<Blueprint> owners = ownersOf(object, property, owner);
        Blueprint user = classesAround(access).stream()
                .filter(around -> owners.stream().allMatch(around::derivesFrom))
                .findFirst()
                .orElse(null);
        if (user == null
                && !property.has(Property.STATIC)
                && typer.containers.thisOf(access, false) instanceof FunctionLike function) {
            Type receiver = typer.receivers.declaredThis(function.node());
            if (receiver != null
                    && ops.constraints.baseOrSelf(receiver) instanceof ReferenceType reference
                    && owners.stream().allMatch(reference.blueprint::derivesFrom)) user = reference.blueprint;
        }
        if (user == null)
            refuse(
                    name,
                    property,
                    ClassError.PROTECTED_MEMBER,
                    "is protected, so only " + ownerName(property) + " and its subclasses can use it");
        else if (!property.has(Property.STATIC) && !typer.narrowings.derives(object, user.type())) {
            refuse(
                    name,
                    property,
                    ClassError.PROTECTED_ON_OTHER_INSTANCE,
                    "is protected, so it can be used here only on an instance of '" + user.site.name + "'");
        }
    }

    /** Each part of an intersection that declares a protected member protects it. */
    private List<Blueprint> ownersOf(Type object, Property property, Blueprint first) {
        List<Blueprint> owners = new ArrayList<>(List.of(first));
        for (Type part : object instanceof IntersectionType parts ? parts.members : types.none) {
            Property own = ops.structure.property(part, property.name, false);
            if (own != null && own.owner != null) owners.add(own.owner);
        }
        return owners;
    }

    /** Reports a private or protected constructor that is out of reach. */
    boolean checkConstructor(Node creation, Signature constructor) {
        if (!constructor.has(Signature.PRIVATE | Signature.PROTECTED)
                || constructor.site == null
                || !(constructor.site.declaration instanceof Node node)) return true;
        Blueprint owner = declared.named.blueprint(program.symbolOf(node.parent()));
        boolean isPrivate = constructor.has(Signature.PRIVATE);
        if (classesAround(creation).stream()
                .anyMatch(around -> around == owner || (!isPrivate && around.derivesFrom(owner)))) return true;
        error(
                creation,
                isPrivate ? ClassError.PRIVATE_CONSTRUCTOR : ClassError.PROTECTED_CONSTRUCTOR,
                "the constructor of '" + owner.site.name + "' is " + (isPrivate ? "private" : "protected"));
        return false;
    }
}
