package dev.tenon.typescript.declared;

import dev.tenon.diagnostic.Spelling;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeQueryNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The types of values that are named in type syntax and in ambient code, where nothing is narrowed. */
public final class Entities {
    private final Declared declared;
    private final Program program;
    private final Operators ops;
    private final Types types;

    Entities(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.ops = declared.ops;
        this.types = declared.types;
    }

    Type query(TypeQueryNode node) {
        Type named = node.isAmbient() ? of(node.name()) : declared.inferrer().reference(node.name());
        return ops.widening.regularLiterals(ops.widening.of(instantiate(named, node.typeArguments(), node)));
    }

    /** Names in ambient code, the library's among them, need no checker of expressions. */
    Type ofExpression(Expression expression) {
        return expression.isAmbient() && Nodes.isEntityName(expression)
                ? of(expression)
                : declared.inferrer().expression(expression);
    }

    /** The declared type of a name, or of names joined by dots. A fault is reported. */
    public Type of(Node name) {
        if (name instanceof QualifiedName dotted) return member(of(dotted.left()), dotted.right());
        if (name instanceof PropertyAccess access) return member(of(access.expression()), (Identifier) access.name());
        Identifier first = (Identifier) name;
        if (first.text().equals("this")) return Objects.requireNonNullElse(declared.named.thisTypeAt(first), types.any);
        Type type = declared.typeOf(program.names.resolve(first, Meaning.VALUE));
        return type == types.auto ? types.any : type;
    }

    Type inside(Type object, Node name) {
        return name instanceof QualifiedName dotted
                ? member(inside(object, dotted.left()), dotted.right())
                : member(object, (Identifier) name);
    }

    private Type member(Type object, Identifier name) {
        if (object.is(Kinds.ANY) || name.text().isEmpty()) return object.is(Kinds.ANY) ? object : types.error;
        Property property = ops.structure.property(object, name.text());
        if (property != null) return property.type();
        var index = ops.structure.indexForName(object, name.text());
        if (index != null) return index.value();
        String nearest = program.isFull()
                ? null
                : Spelling.nearest(
                        name.text(),
                        ops.structure.properties(object).stream()
                                .map(Property::displayName)
                                .toList());
        program.report(TsError.at(
                        name.span(),
                        nearest == null ? ExpressionError.UNKNOWN_PROPERTY : ExpressionError.PROPERTY_MISSPELT,
                        declared.quoted(object) + " has no property '" + name.text() + "'")
                .suggesting(nearest));
        return types.error;
    }

    /** {@code f<T>} without a call: the value with only the signatures that take these type arguments, applied. */
    public Type instantiate(Type type, List<TypeNode> written, Node place) {
        if (written.isEmpty() || type == types.error || type == types.silentNever) return type;
        Instantiation instantiation = new Instantiation(written, place);
        Type result = instantiation.apply(type);
        if (!instantiation.applied || instantiation.refused) {
            String count = written.size() + (written.size() == 1 ? " type argument" : " type arguments");
            program.error(
                    written.get(0),
                    TypeError.NO_SIGNATURE_FOR_TYPE_ARGUMENTS,
                    declared.quoted(type) + " has no signature that takes " + count);
        }
        return result;
    }

    private final class Instantiation {
        private final List<TypeNode> written;
        private final Node place;
        boolean applied;
        /** Whether a member of a union has signatures, of which none takes the arguments. */
        boolean refused;

        Instantiation(List<TypeNode> written, Node place) {
            this.written = written;
            this.place = place;
        }

        Type apply(Type type) {
            if (type.is(Kinds.UNION)) return ops.unions.map(type, this::applyToAlternative);
            if (type instanceof IntersectionType parts)
                return ops.intersections.of(
                        Arrays.stream(parts.members).map(this::apply).toList());
            if (type.is(Kinds.ABSTRACT_VALUE)) {
                Type constraint = ops.constraints.base(type);
                Type instance = constraint == null ? null : apply(constraint);
                return instance == null || instance == constraint ? type : instance;
            }
            if (!(type instanceof ObjectType object) || !ops.structure.hasSignatures(type)) return type;
            Members members = ops.structure.members(object);
            Members instance =
                    new Members(members.properties, apply(members.calls), apply(members.constructors), members.indexes);
            return types.shape(Declared.siteAt(place), 0, declared.scopes.around(place), null, Lazy.of(instance));
        }

        private Type applyToAlternative(Type member) {
            boolean before = applied;
            applied = false;
            Type instance = apply(member);
            refused |= !applied && ops.structure.hasSignatures(member);
            applied |= before;
            return instance;
        }

        private List<Signature> apply(List<Signature> signatures) {
            List<Signature> instances = new ArrayList<>();
            for (Signature signature : signatures) {
                if (!declared.signatures.takes(signature, written.size())) continue;
                applied = true;
                instances.add(
                        meetsConstraints(signature)
                                ? ops.signatures.withArguments(signature, declared.nodes.all(written))
                                : signature);
            }
            return instances;
        }

        private boolean meetsConstraints(Signature signature) {
            Type[] arguments = ops.instantiator.withDefaults(signature.typeParameters, declared.nodes.all(written));
            for (int i = 0; i < written.size(); i++) {
                Type constraint = ops.constraints.of(signature.typeParameters[i]);
                Type bound = constraint == null
                        ? types.unknown
                        : ops.instantiate(constraint, Mapper.of(signature.typeParameters, arguments));
                if (ops.judge.isAssignable(arguments[i], bound)) continue;
                program.error(
                        written.get(i),
                        TypeError.CONSTRAINT_UNMET,
                        declared.quoted(arguments[i]) + " does not meet the constraint " + declared.quoted(bound));
                return false;
            }
            return true;
        }
    }
}
