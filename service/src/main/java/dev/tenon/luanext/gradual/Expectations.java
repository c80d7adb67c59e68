package dev.tenon.luanext.gradual;

import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.outline.Definition;
import dev.tenon.luanext.outline.Outline;
import dev.tenon.luanext.outline.Place;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Pattern;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the place of a function or a constructor expects of it, which gives a callback's parameters their types. */
public final class Expectations extends Part {
    Expectations(Typing typing) {
        super(typing);
    }

    /** The one function type that is expected of a function, or null. */
    public @Nullable Signature signatureOf(LuaFile file, Expr.Function function) {
        if (file.outline.parentOf(function) instanceof Stmt.Function named && named.method()) return null;
        Type expected = of(file, function);
        List<Signature> all = expected == null
                ? List.of()
                : typing.calls.signatures(ops.unions.filter(expected, ops.structure::isFunction));
        return all.size() == 1
                        && FunctionFacts.of(all.get(0)) != null
                        && !all.get(0).isGeneric()
                ? all.get(0)
                : all.size() == 1 && StandardLibrary.declares(all.get(0)) ? all.get(0) : null;
    }

    public @Nullable Type of(LuaFile file, Expr value) {
        types.budget().enter();
        Node parent = file.outline.parentOf(value);
        Type expected = null;
        if (parent instanceof Expr.Paren || parent instanceof Expr.Binary) expected = of(file, (Expr) parent);
        else if (parent instanceof Expr.Call call) expected = asArgument(file, call, value);
        else if (parent instanceof Expr.Table table) expected = asField(file, table, value);
        else if (parent instanceof Stmt.Return statement) expected = asResult(file, statement, value);
        else if (parent instanceof Stmt.Function named) expected = ofTarget(file, named.target());
        else if (parent instanceof Stmt.Assign assign
                && positionOf(value, assign.values()) < assign.targets().size())
            expected = ofTarget(file, assign.targets().get(positionOf(value, assign.values())));
        else if (parent instanceof Stmt.Variables variables
                && positionOf(value, variables.values()) < variables.bindings().size())
            expected = ofTarget(
                    file,
                    ((Pattern.Bind) variables
                                    .bindings()
                                    .get(positionOf(value, variables.values()))
                                    .target())
                            .name());
        types.budget().leave();
        return expected;
    }

    /** The size of the list if the value is not in it. */
    private int positionOf(Expr value, List<Expr> list) {
        int position = 0;
        while (position < list.size() && list.get(position) != value) position++;
        types.budget().spend(position / 8);
        return position;
    }

    private @Nullable Type asArgument(LuaFile file, Expr.Call call, Expr value) {
        List<Expr> arguments = Calls.arguments(call);
        if (value == call.callee()) return null;
        List<Signature> candidates =
                typing.calls.byCount(call, typing.calls.signatures(typing.calls.callee(file, call)));
        if (candidates.size() > 1) candidates = typing.calls.matching(file, call, candidates);
        if (candidates.size() != 1) return null;
        Signature signature = candidates.get(0);
        signature = typing.calls.overElements(file, call, signature);
        return ops.signatures.findTypeAt(
                typing.calls.instantiate(file, call, signature, false), positionOf(value, arguments));
    }

    private @Nullable Type asField(LuaFile file, Expr.Table table, Expr value) {
        Expr.Field field = fieldAt(table, value);
        String name = Outline.nameOf(field);
        Type own = name == null ? null : typing.places.annotatedType(file.outline.definitionOf(table, field));
        Type whole = own != null || field.value() != value ? null : of(file, table);
        if (whole == null) return own;
        return name != null
                ? ofField(whole, name)
                : typing.containers.at(
                        whole, field.key() == null ? types.integer : typing.expressions.typeOf(file, field.key()));
    }

    private static Expr.Field fieldAt(Expr.Table table, Expr part) {
        int low = 0;
        int high = table.fields().size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (table.fields().get(middle).value().end() < part.end()) low = middle + 1;
            else high = middle;
        }
        return table.fields().get(low);
    }

    private @Nullable Type asResult(LuaFile file, Stmt.Return statement, Expr value) {
        Expr.Function function = file.outline.functionOf(statement);
        if (function == null) return ofTarget(file, value);
        if (file.outline.commentOf(function).results().isEmpty()) return null;
        Signature signature = typing.functions.signature(file, function);
        if (Objects.requireNonNull(FunctionFacts.of(signature)).results().isEmpty()) return null;
        return ops.tuples.resultAt(
                typing.functions.erased(signature).resultType(), positionOf(value, statement.values()));
    }

    /** The type that annotations hold the target of a definition to, or null. */
    public @Nullable Type ofTarget(LuaFile file, Expr target) {
        Definition definition = file.outline.definitionOf(target);
        Type own = definition == null ? null : typing.places.annotatedType(definition);
        if (own != null) return own;
        if (target instanceof Expr.Name name) {
            Symbol local = file.bound.symbol(name);
            if (local != null) return typing.variables.annotatedType(file, local);
            Place global = typing.places.placeOf(file, name);
            return global != null && global.definitions().stream().anyMatch(Definition::isAnnotated)
                    ? typing.places.typeOf(global)
                    : null;
        }
        Expr object = References.object(target);
        if (object == null) return null;
        Type receiver = present(typing.expressions.typeOf(file, object));
        String name = References.key(target);
        return name != null
                ? ofField(receiver, name)
                : typing.containers.declaredAt(receiver, typing.expressions.typeOf(file, ((Expr.Index) target).key()));
    }

    /** The type that annotations give a field, or null. */
    public @Nullable Type ofField(Type table, String name) {
        List<Type> all = new ArrayList<>(1);
        for (Type member : table.alternatives()) {
            if (member.is(Kinds.PRIMITIVE)) continue;
            Property property = member.is(Kinds.OBJECT) ? ops.structure.property(member, name) : null;
            FieldFacts facts = FieldFacts.of(property);
            Type own = property == null
                    ? typing.containers.declaredAt(member, types.stringLiteral(name))
                    : facts != null && facts.annotated() ? property.type() : null;
            if (own != null) all.add(own);
            else if (property != null || !member.is(Kinds.OBJECT) || member.has(Traits.OPEN)) return null;
        }
        return all.isEmpty() ? null : ops.unions.of(all);
    }
}
