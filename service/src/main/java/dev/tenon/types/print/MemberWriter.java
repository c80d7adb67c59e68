package dev.tenon.types.print;

import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.TypePredicate;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the members of object types, and signatures. */
final class MemberWriter {
    private final TypeWriter writer;
    private final Operators ops;
    private final Notation notation;
    private final Page page;

    MemberWriter(TypeWriter writer, Operators ops, Notation notation, Page page) {
        this.writer = writer;
        this.ops = ops;
        this.notation = notation;
        this.page = page;
    }

    void braces(Members members) {
        int calls = members.calls.size();
        int signatures = calls + members.constructors.size();
        int unnamed = signatures + members.indexes.size();
        if (members.isEmpty()) page.add("{}");
        else
            page.braces(() -> page.list(unnamed + members.properties.size(), notation.memberSeparator, i -> {
                if (i < calls) signature(members.calls.get(i), ": ");
                else if (i < signatures) {
                    page.add("new ");
                    signature(members.constructors.get(i - calls), ": ");
                } else if (i < unnamed) index(members.indexes.get(i - signatures));
                else property(members.properties.get(i - unnamed));
            }));
    }

    private void index(IndexSignature index) {
        page.add(index.readonly() ? "readonly [" : "[").add(notation.isLua() ? "" : "key: ");
        writer.type(index.key());
        page.add("]: ");
        writer.type(index.value());
    }

    void property(Property property) {
        Type type = property.isOptional() ? withoutAbsence(property.type()) : property.type();
        String name = name(property) + (property.isOptional() ? "?" : "");
        boolean writableAsMethod = !notation.isLua() || (!property.isOptional() && !name.startsWith("\""));
        List<Signature> overloads = property.has(Property.METHOD) && writableAsMethod && type instanceof ShapeType shape
                ? shape.members().calls
                : List.of();
        if (!overloads.isEmpty()) {
            page.list(overloads.size(), notation.memberSeparator, i -> {
                page.add(name);
                signature(overloads.get(i), ": ");
            });
            return;
        }
        page.add(property.has(Property.READONLY) ? "readonly " : "").add(name).add(": ");
        writer.type(type);
    }

    private String name(Property property) {
        String shown = page.clip(property.displayName());
        if (property.hasSpecialName() || notation.isPlainName(shown)) return shown;
        boolean numeric = !notation.isLua() && !shown.startsWith("-") && Numerals.isNumericName(shown);
        return numeric ? shown : notation.quote(shown);
    }

    /** The type of something optional, as it stands after the question mark. */
    Type withoutAbsence(Type type) {
        if (!(type instanceof UnionType union) || union.alias != null) return type;
        return ops.unions.filter(type, member -> member != ops.types.missing);
    }

    void functionType(Signature signature) {
        if (signature.has(Signature.CONSTRUCTS) && !notation.isLua()) {
            page.add(signature.has(Signature.ABSTRACT_CONSTRUCTOR) ? "abstract new " : "new ");
        }
        if (notation == Notation.LUACATS) page.add("fun");
        signature(signature, notation.arrow);
    }

    void signature(Signature signature, String beforeResult) {
        head(signature);
        if (notation == Notation.LUACATS
                && !signature.result.isRunning()
                && signature.resultType().is(Kinds.VOID)) return;
        page.add(beforeResult);
        result(signature);
    }

    void head(Signature signature) {
        typeParameters(signature.typeParameters);
        page.add("(");
        Type receiver = signature.receiverType();
        int count = parameterCount(signature, page.detail, notation);
        if (receiver != null && !notation.isLua()) {
            page.add("this: ");
            writer.type(receiver);
            if (count > 0) page.add(", ");
        }
        page.list(count, ", ", i -> parameterAt(signature, i));
        page.add(")");
    }

    static int parameterCount(Signature signature, Detail detail, Notation notation) {
        ReferenceType listed = listedRest(signature, detail, notation);
        return listed == null
                ? signature.parameters.size()
                : signature.fixedCount() + listed.shape().size();
    }

    void parameterAt(Signature signature, int position) {
        ReferenceType listed = position < signature.fixedCount() ? null : listedRest(signature, page.detail, notation);
        if (listed == null) parameter(signature, position);
        else element(listed, position - signature.fixedCount(), position);
    }

    /** A rest of a fixed length reads better as parameters. Their names may repeat, so text that must parse keeps the tuple. */
    private static @Nullable ReferenceType listedRest(Signature signature, Detail detail, Notation notation) {
        return detail != Detail.COMPLETE
                        && !notation.isLua()
                        && signature.restType() instanceof ReferenceType tuple
                        && tuple.isTuple()
                        && !tuple.shape().isOpen()
                ? tuple
                : null;
    }

    private void element(ReferenceType tuple, int index, int position) {
        String label = tuple.shape().label(index);
        page.add(notation.isPlainName(label) ? page.clip(label) : "arg" + (position + 1));
        annotation(tuple.arguments()[index], index >= tuple.shape().minLength);
    }

    private void parameter(Signature signature, int position) {
        Type type = signature.parameters.get(position).type();
        boolean rest = position == signature.fixedCount();
        boolean optional = !rest && position >= signature.required;
        if (rest && notation == Notation.LUACATS) {
            page.add("...");
            annotation(Objects.requireNonNullElse(ops.tuples.elementOfArray(type), ops.types.any), false);
            return;
        }
        page.add(rest ? "..." : "").add(parameterName(signature, position));
        annotation(type, optional);
    }

    private void annotation(Type type, boolean optional) {
        page.add(optional ? "?: " : ": ");
        writer.type(
                optional && type.is(Kinds.UNION) && type.alias == null
                        ? ops.unions.without(type, Kinds.UNDEFINED)
                        : type);
    }

    private String parameterName(Signature signature, int position) {
        String name = signature.parameters.get(position).name();
        if (notation.isPlainName(name)) return page.clip(name);
        return position == signature.fixedCount() ? "args" : "arg" + (position + 1);
    }

    void result(Signature signature) {
        // Printing must not be what makes the checker infer a result that it is already inferring.
        if (signature.result.isRunning()) {
            page.approximate(page.detail == Detail.COMPLETE ? notation.dynamic : Page.ELLIPSIS);
            return;
        }
        TypePredicate predicate = signature.typePredicate();
        if (predicate == null) {
            writer.type(signature.resultType());
            return;
        }
        if (predicate.asserts()) page.add("asserts ");
        if (predicate.parameter() == TypePredicate.RECEIVER) page.add(notation.isLua() ? "self" : "this");
        else page.add(parameterName(signature, predicate.parameter()));
        Type narrowed = predicate.type();
        if (narrowed != null) {
            page.add(" is ");
            writer.type(narrowed);
        }
    }

    void typeParameters(TypeParameter[] parameters) {
        if (parameters.length == 0) return;
        page.add("<");
        page.list(parameters.length, ", ", i -> {
            TypeParameter parameter = parameters[i];
            page.add(parameter.hasModifier(TypeParameter.CONST) ? "const " : "").add(page.clip(parameter.name()));
            clause(" extends ", parameter.declaredConstraint());
            clause(" = ", parameter.defaultType());
        });
        page.add(">");
    }

    private void clause(String keyword, @Nullable Type type) {
        if (type == null) return;
        page.add(keyword);
        writer.type(type);
    }
}
