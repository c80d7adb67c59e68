package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.TYPE_PARAMETER;
import static dev.tenon.types.model.Kinds.UNDEFINED;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ClassError;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.NamespaceImport;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.ThisExpression;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code a.b}. */
final class Accesses extends Part {
    Accesses(Typer typer) {
        super(typer);
    }

    /** The node that declares a property's value, or null. */
    static @Nullable Node declarationOf(Property property) {
        Object declaration = property.site == null ? null : property.site.declaration;
        return declaration instanceof Symbol symbol
                ? symbol.valueDeclaration()
                : declaration instanceof Node node ? node : null;
    }

    Type check(PropertyAccess access, int mode) {
        Nullability.Link link = typer.nullability.linkOf(access, access.expression(), check(access.expression()));
        Type object = typer.nullability.require(link.object(), access.expression());
        return typer.nullability.completed(
                access, link, member(access, access.expression(), object, access.name(), mode));
    }

    /** A dotted name after {@code typeof}. */
    Type qualified(QualifiedName name) {
        // What a module exports only as a type is no property of it, and still has a type to ask for.
        Symbol holder = name.left() instanceof Identifier ? program.names.findEntity(name.left(), Meaning.VALUE) : null;
        Symbol export = holder == null || !holder.isExternalModule()
                ? null
                : program.modules.export(holder, name.right().text());
        if (export != null && program.aliases.typeOnlyDeclaration(export) != null) return declared.typeOf(export);
        return member(
                name,
                name.left(),
                typer.nullability.require(typer.reference(name.left()), name.left()),
                name.right(),
                0);
    }

    private Type member(Node access, Node objectNode, Type object, Node name, int mode) {
        boolean written = Syntax.writeTo(access) != Syntax.Write.NONE;
        Type apparent = ops.constraints.apparent(written || Syntax.isCallee(access) ? ops.widening.of(object) : object);
        String key =
                name instanceof PrivateName hidden ? typer.visibility.privateName(hidden) : ((Identifier) name).text();

        if ((apparent == types.any && key != null)
                || (apparent.is(ANY) && apparent != types.any)
                || apparent == types.silentNever) return apparent;
        if (key != null && key.isEmpty()) return types.error;
        Property property = key == null ? null : ops.structure.property(apparent, key);
        if (property == null) {
            IndexSignature index = key == null || name instanceof PrivateName || (written && isAbstractObject(object))
                    ? null
                    : ops.structure.indexForName(apparent, key);
            return index == null
                    ? missing(name, objectNode, object, apparent)
                    : flowing(access, null, throughIndex(access, name, index), name, mode);
        }
        if (access instanceof PropertyAccess dotted && property.owner != null && property.owner.isClass)
            typer.order.checkField(dotted, property);
        typer.visibility.check(access, objectNode, apparent, property, name);
        if (written && isReadonlyAt(access, property)) return readonly(name, property);
        if (Syntax.writeTo(access) != Syntax.Write.PLAIN
                && property.hasPrivateName()
                && property.has(Property.SETTER)
                && !property.has(Property.GETTER)) {
            error(
                    name,
                    ClassError.PRIVATE_SETTER_READ,
                    "'" + property.displayName() + "' has no getter, so it cannot be read");
        }
        if (isBeingInferred(access, property)) return inferredSoFar(access, property);
        return flowing(
                access,
                property,
                Syntax.writeTo(access) == Syntax.Write.PLAIN ? property.writeType() : property.type(),
                name,
                mode);
    }

    /** What a compound assignment may store, which a setter can make wider than what was read. */
    Type takenBy(Expression target, Type read) {
        String name = target instanceof PropertyAccess && read != types.error ? typer.references.nameOf(target) : null;
        Property property =
                name == null ? null : ops.structure.property(check(((PropertyAccess) target).expression()), name);
        return property == null || property.writeType() == property.type()
                ? read
                : ops.widening.primitiveOf(property.writeType());
    }

    /** A field with neither type nor value gets its type from the constructor, so in there it has none yet. */
    private boolean isBeingInferred(Node access, Property property) {
        if (access.tree().isJavaScript()
                && Syntax.objectOf(access) instanceof ThisExpression
                && symbolOf(property) instanceof Symbol member
                && typer.containers.thisOf(access, true) == typer.assigned.constructorOf(member)) return true;
        return Syntax.objectOf(access) instanceof ThisExpression
                && declarationOf(property) instanceof PropertyDeclaration field
                && field.type() == null
                && field.initializer() == null
                && program.has(Flag.NO_IMPLICIT_ANY)
                && typer.containers.thisOf(access, true) instanceof Member user
                && user.parent() == field.parent()
                && (field.has(Modifiers.STATIC) ? user instanceof StaticBlock : user instanceof ConstructorDeclaration);
    }

    private static @Nullable Object symbolOf(Property property) {
        return property.site == null ? null : property.site.declaration;
    }

    private Type inferredSoFar(Node access, Property property) {
        Type inherited = symbolOf(property) instanceof Symbol member ? typer.assigned.inherited(member) : null;
        Reference reference = Syntax.writeTo(access) == Syntax.Write.PLAIN ? null : typer.references.of(access);
        Type type = reference == null
                ? types.any
                : typer.flow.typeAt(
                        access, reference, types.auto, Objects.requireNonNullElse(inherited, types.undefined), null);
        return type == types.auto ? types.any : type;
    }

    /** Whether it is an abstract type other than {@code this}, whose index signatures its instantiations may narrow. */
    boolean isAbstractObject(Type type) {
        return ops.generics.isGenericObject(type)
                && !(type instanceof TypeParameter parameter && parameter.hasModifier(TypeParameter.THIS));
    }

    private Type throughIndex(Node access, Node name, IndexSignature index) {
        Syntax.Write write = Syntax.writeTo(access);
        if (index.readonly() && (write != Syntax.Write.NONE || Syntax.isDeleted(access))) readonlyIndex(access);
        if (program.has(Flag.NO_PROPERTY_ACCESS_FROM_INDEX_SIGNATURE) && access instanceof PropertyAccess) {
            error(
                    name,
                    ExpressionError.INDEX_SIGNATURE_READ_WITH_DOT,
                    Syntax.describe(name)
                            + " is not a declared property; with 'noPropertyAccessFromIndexSignature', read it with brackets");
        }
        return program.has(Flag.NO_UNCHECKED_INDEXED_ACCESS) && write != Syntax.Write.PLAIN
                ? ops.union(index.value(), types.missing)
                : index.value();
    }

    void readonlyIndex(Node access) {
        error(
                access,
                ExpressionError.READONLY_ELEMENTS,
                "the elements of " + Syntax.describe(Objects.requireNonNull(Syntax.objectOf(access)))
                        + " are readonly");
    }

    Type readonly(Node name, Property property) {
        program.report(declaredAt(
                TsError.at(
                        name.span(), ExpressionError.READONLY_PROPERTY, "'" + property.displayName() + "' is readonly"),
                property));
        return types.error;
    }

    Diagnostic declaredAt(Diagnostic diagnostic, Property property) {
        Node declaration = declarationOf(property);
        return declaration == null || program.isInLibrary(declaration)
                ? diagnostic
                : diagnostic.withRelated(
                        Nodes.nameOrSelf(declaration).span(), "'" + property.displayName() + "' is declared here");
    }

    /** A class's own constructor may set its readonly fields. Nothing may set what a namespace import holds. */
    boolean isReadonlyAt(Node access, Property property) {
        Expression object = Nodes.skipParentheses(Objects.requireNonNull(Syntax.objectOf(access)));
        if (!property.has(Property.READONLY)) {
            return object instanceof Identifier name
                    && typer.identifiers.symbolOf(name).declaration(NamespaceImport.class) != null;
        }
        Node declaration = declarationOf(property);
        if (!(object instanceof ThisExpression) || declaration == null || property.has(Property.GETTER)) return true;
        Node container = typer.containers.flowOf(access);
        if (declaration instanceof Expression)
            return !(container instanceof FunctionLike) || container != typer.containers.flowOf(declaration);
        return !(container instanceof ConstructorDeclaration
                && (container.parent() == declaration.parent() || container == declaration.parent()));
    }

    /** Narrows the type of a property or element by the tests and assignments before it. */
    Type flowing(Node access, @Nullable Property property, Type type, Node name, int mode) {
        Syntax.Write write = Syntax.writeTo(access);
        if (write == Syntax.Write.PLAIN) return ops.unions.presentType(type, property != null && property.isOptional());
        Reference reference = property != null && property.has(Property.METHOD) && !type.is(UNION)
                ? null
                : typer.references.of(access);
        Type narrowable = typer.flow.narrowable(type, access, mode);
        boolean mayBeUnset = property != null && isUnsetInConstructor(access, property) && !narrowable.is(TOP);
        Type narrowed = reference == null
                ? narrowable
                : typer.flow.typeAt(
                        access,
                        reference,
                        narrowable,
                        mayBeUnset ? ops.unions.orUndefined(narrowable) : narrowable,
                        null);
        if (mayBeUnset && !narrowable.includes(UNDEFINED) && narrowed.includes(UNDEFINED)) {
            error(
                    name,
                    NameError.PROPERTY_USED_BEFORE_ASSIGNMENT,
                    Syntax.describe(access) + " is used before it is sure to have been assigned");
            return narrowable;
        }
        return write == Syntax.Write.NONE ? narrowed : ops.widening.primitiveOf(narrowed);
    }

    private boolean isUnsetInConstructor(Node access, Property property) {
        if (!(Syntax.objectOf(access) instanceof ThisExpression)
                || !(declarationOf(property) instanceof PropertyDeclaration field)
                || field.initializer() != null) return false;
        if (field.has(Modifiers.STATIC | Modifiers.ABSTRACT | Modifiers.DEFINITE | Modifiers.AMBIENT)
                || !strictNulls()
                || !program.has(Flag.STRICT_PROPERTY_INITIALIZATION)) return false;
        return typer.containers.flowOf(access) instanceof ConstructorDeclaration constructor
                && constructor.parent() == field.parent();
    }

    private Type missing(Node name, Node objectNode, Type object, Type apparent) {
        if (name instanceof PrivateName hidden && typer.visibility.reportsForeignPrivate(hidden, apparent))
            return types.error;
        if (apparent.every(member -> member.has(Traits.OPEN) && !member.has(Traits.PATTERN))) return types.any;
        String text = name.span().text();
        if (object == declared.typeOf(program.globalThis) && program.global(text, name) == null) {
            if (program.has(Flag.NO_IMPLICIT_ANY))
                error(name, ExpressionError.UNKNOWN_GLOBAL, "there is no global '" + text + "'");
            return types.any;
        }
        program.report(unknownMember(
                name, text, object.is(TYPE_PARAMETER) && objectNode instanceof ThisExpression ? apparent : object));
        return types.error;
    }

    /** Says which member of a union lacks the property, or what was probably meant. */
    Diagnostic unknownMember(Node place, String name, Type object) {
        String message = quoted(object) + " has no property '" + name + "'";
        if (program.isFull()) return TsError.at(place.span(), ExpressionError.UNKNOWN_PROPERTY, message);
        Type lacking = ops.unions.filter(object, member -> ops.structure.propertyOrIndexType(member, name) == null);
        Type promised = typer.promises.promised(object);
        TsError problem = ExpressionError.UNKNOWN_PROPERTY;
        String nearest = null;
        if (object.is(UNION) && lacking != object && !lacking.is(NEVER)) {
            message =
                    "'" + name + "' is not on every member of " + quoted(object) + ": " + quoted(lacking) + " lacks it";
        } else if (promised != null && ops.structure.property(promised, name) != null) {
            message += "; is an 'await' missing?";
        } else if (isOnWritableForm(object, name)) {
            message += ", since it is readonly";
        } else if (isStaticOf(object, name)) {
            message =
                    "'" + name + "' is static, so it belongs to the class and not to an instance of " + quoted(object);
            problem = ExpressionError.STATIC_ON_INSTANCE;
        } else if (place instanceof Identifier) {
            nearest = Spelling.nearest(
                    name,
                    ops.structure.properties(object).stream()
                            .filter(property ->
                                    !property.hasSpecialName() && typer.visibility.isVisible(place, property))
                            .map(property -> property.name)
                            .toList());
        }
        return TsError.at(place.span(), nearest == null ? problem : ExpressionError.PROPERTY_MISSPELT, message)
                .suggesting(nearest);
    }

    private boolean isStaticOf(Type instance, String name) {
        Property property = instance instanceof ReferenceType reference
                        && reference.blueprint.isClass
                        && reference.blueprint.site.declaration instanceof Symbol owner
                ? ops.structure.property(declared.typeOf(owner), name, false)
                : null;
        return property != null && property.has(Property.STATIC);
    }

    private boolean isOnWritableForm(Type object, String name) {
        if (!(object instanceof ReferenceType reference)) return false;
        String own = reference.blueprint.site.name;
        Blueprint writable = own.startsWith("Readonly")
                ? declared.global(own.substring("Readonly".length()), reference.blueprint.parameters.length)
                : null;
        if (ops.tuples.isReadonly(object)) writable = ops.globals.array(false);
        return writable != null && writable.ownMembers().property(name) != null;
    }
}
