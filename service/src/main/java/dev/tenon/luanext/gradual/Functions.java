package dev.tenon.luanext.gradual;

import dev.tenon.luanext.annotation.DocComment;
import dev.tenon.luanext.annotation.DocType;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.outline.Place;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.ParameterNode;
import dev.tenon.luanext.syntax.Pattern;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The signatures of functions: what their annotations say, and otherwise what their bodies return. */
public final class Functions extends Part {
    Functions(Typing typing) {
        super(typing);
    }

    /** Its overloads come first, since they are the special cases. */
    Type typeOf(LuaFile file, Expr.Function function) {
        return file.functions.computeIfAbsent(
                function.id(),
                () -> types.shape(
                        new Site("", file.span(function), function),
                        Traits.FUNCTION,
                        types.noParameters,
                        null,
                        types.lazyMembers(() -> {
                            Signature own = signature(file, function);
                            List<Signature> all = new ArrayList<>(1);
                            for (DocType.Function overload :
                                    file.outline.commentOf(function).overloads())
                                all.add(overload(file, function, overload, own));
                            all.add(own);
                            return Members.ofSignatures(all, false);
                        })));
    }

    /** An overload of a method may leave out the receiver. */
    private Signature overload(LuaFile file, Expr.Function function, DocType.Function written, Signature own) {
        Signature overload = typing.written
                .signature(file, written, scope(file, function, own.typeParameters))
                .typeParameters(own.typeParameters)
                .build();
        if (methodOf(file, function) == null) return overload;
        boolean listsSelf = !written.parameters().isEmpty()
                && (written.parameters().get(0).name().equals("self")
                        || (overload.parameters.get(0).type()
                                        == own.parameters.get(0).type()
                                && LuaClass.of(own.parameters.get(0).type()) != null));
        return listsSelf ? overload : luaTypes.withSelf(overload, any);
    }

    /** The statement {@code function t:f} that defines it, or null. */
    private static Stmt.@Nullable Function methodOf(LuaFile file, Expr.Function function) {
        return file.outline.parentOf(function) instanceof Stmt.Function named && named.method() ? named : null;
    }

    /** The table that a statement defines it in. */
    public Type ownerOf(LuaFile file, Expr.Function function) {
        Node parent = file.outline.parentOf(function);
        Expr target = parent instanceof Stmt.Function named
                ? named.target()
                : parent instanceof Stmt.Assign assign ? assign.targets().get(0) : null;
        if (parent instanceof Expr.Table table && file.outline.parentOf(table) instanceof Stmt.Variables variables)
            return typing.expressions.typeOf(
                    file, ((Pattern.Bind) variables.bindings().get(0).target()).name());
        return target instanceof Expr.Member member
                ? orAny(present(typing.expressions.typeOf(file, member.object())))
                : any;
    }

    private TypeScope scope(LuaFile file, Expr.Function function, TypeParameter[] parameters) {
        return TypeScope.of(parameters, () -> typing.walker.apartFromLoops(() -> ownerOf(file, function)));
    }

    /** A method lists {@code self} first. A parameter with no annotation takes anything, or nothing. */
    public Signature signature(LuaFile file, Expr.Function function) {
        Signature known = file.signatures.get(function.id());
        if (known != null) return known;
        DocComment doc = file.outline.commentOf(function);
        Tag.ClassDeclaration owner = genericClassOf(file, function);
        List<Tag.Generic> declared = new ArrayList<>(owner == null ? List.of() : owner.generics());
        declared.addAll(doc.generics());
        TypeParameter[] generics = typing.written.parameters(file, declared);
        TypeScope scope = scope(file, function, generics);
        List<Parameter> parameters = new ArrayList<>();
        int required = 0;
        if (methodOf(file, function) != null) {
            Tag.Param self = tagOf(file, doc, "self");
            parameters.add(
                    self != null
                            ? typing.written.parameter(file, self, scope)
                            : new Parameter(
                                    "self",
                                    typing.lazy(() -> owner == null
                                            ? ownerOf(file, function)
                                            : Objects.requireNonNull(typing.declarations.type(
                                                    owner.name(),
                                                    List.<Type>of(generics)
                                                            .subList(
                                                                    0,
                                                                    owner.generics()
                                                                            .size())))),
                                    null));
            required = 1;
        }
        boolean hasRest = false;
        for (ParameterNode written : function.signature().parameters()) {
            hasRest = written.rest();
            String name =
                    hasRest ? Tag.REST : Objects.requireNonNull(written.name()).text();
            Tag.Param tag = tagOf(file, doc, name);
            Parameter parameter = tag != null
                    ? typing.written.parameter(file, tag, scope)
                    : Parameter.of(name, hasRest ? ops.tuples.array(any) : any);
            parameters.add(parameter);
            if (tag != null && typing.written.isRequired(file, tag, parameter)) required = parameters.size();
        }
        List<Tag.Return> results =
                doc.results().stream().allMatch(result -> typing.written.isMeant(file, result.type()))
                        ? doc.results()
                        : List.of();
        Expr.Name name = function.name();
        return file.signatures.put(
                function.id(),
                types.signature()
                        .site(new Site(
                                name == null ? "" : name.text(),
                                file.span(name == null ? function : name),
                                new FunctionFacts(doc.parameters(), results, doc.isNoDiscard())))
                        .typeParameters(generics)
                        .parameters(parameters, required, hasRest)
                        .result(typing.lazy(() -> results.isEmpty()
                                ? inferResult(file, function)
                                : typing.written.results(file, results, scope)))
                        .build());
    }

    /** A method of a generic class takes the class's type parameters from its receiver. */
    private Tag.@Nullable ClassDeclaration genericClassOf(LuaFile file, Expr.Function function) {
        Stmt.Function method = methodOf(file, function);
        Place table = method == null ? null : typing.places.placeOf(file, ((Expr.Member) method.target()).object());
        Tag.Declaration declared = table == null || table.definitions().isEmpty()
                ? null
                : table.definitions().get(0).declaration();
        return declared instanceof Tag.ClassDeclaration owner
                        && !owner.generics().isEmpty()
                ? owner
                : null;
    }

    private Tag.@Nullable Param tagOf(LuaFile file, DocComment doc, String name) {
        types.budget().spend(doc.parameters().size() / 8);
        Tag.Param tag = doc.parameter(name);
        return tag != null && typing.written.isMeant(file, tag.type()) ? tag : null;
    }

    /** A parameter as the body sees it. For {@code ...} it is the type of each value. */
    Type parameterType(LuaFile file, Expr.Function function, String name) {
        Signature own = signature(file, function);
        int position = own.parameters.size() - 1;
        types.budget().spend(position / 8);
        while (position > 0 && !own.parameters.get(position).name().equals(name)) position--;
        boolean isReceiver = position == 0 && methodOf(file, function) != null;
        if (isReceiver || own.parameters.get(position).span() != null)
            return ops.signatures.typeAt(erased(own), position);
        Signature expected = name.equals(Tag.REST) ? null : typing.expectations.signatureOf(file, function);
        Type given = expected == null ? null : ops.signatures.findTypeAt(expected, position);
        if (given == null)
            return position == 0 && name.equals("self") && LuaClass.of(ownerOf(file, function)) != null
                    ? ownerOf(file, function)
                    : any;
        // A callback is often given one of two parameters, as an error or a result, and tests only the other.
        return typing.strict ? given : orAny(present(given));
    }

    /** With its bound, or {@code any}, in place of each type parameter. */
    public Signature erased(Signature signature) {
        if (!signature.isGeneric()) return signature;
        Type[] bounds = new Type[signature.typeParameters.length];
        Arrays.setAll(bounds, i -> Objects.requireNonNullElse(signature.typeParameters[i].declaredConstraint(), any));
        return ops.signatures.withArguments(signature, bounds);
    }

    /** A path that gives no value adds nothing: it is often one that the callers know they do not take. */
    private Type inferResult(LuaFile file, Expr.Function function) {
        if (file.bound.tree().damage().liesIn(function)) return any;
        List<List<Type>> positions = new ArrayList<>(1);
        boolean isOpen = false;
        for (Stmt.Return each :
                file.bound.body(Objects.requireNonNull(function.body())).returns()) {
            ValueList values = typing.expressions.values(file, each.values());
            int count = Math.max(
                    values.fixed().size(),
                    values.tail() == null ? 0 : each.values().size());
            for (int i = 0; i < count; i++) {
                if (i == positions.size()) positions.add(new ArrayList<>(2));
                Type value = values.at(i, types);
                positions
                        .get(i)
                        .add(
                                i < each.values().size()
                                        ? typing.tolerance.asUsed(each.values().get(i), value)
                                        : value);
            }
            isOpen |= values.tail() != null;
        }
        List<Type> fixed = new ArrayList<>(positions.size());
        for (List<Type> values : positions) fixed.add(typing.expressions.stored(ops.unions.of(values)));
        return new ValueList(fixed, isOpen || fixed.isEmpty() ? any : null).asResult(ops);
    }
}
