package dev.tenon.luanext.inspect;

import dev.tenon.luanext.annotation.DocType;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.gradual.Expressions;
import dev.tenon.luanext.gradual.FieldFacts;
import dev.tenon.luanext.gradual.Fields;
import dev.tenon.luanext.gradual.LuaClass;
import dev.tenon.luanext.gradual.LuaFile;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.outline.Definition;
import dev.tenon.luanext.outline.Outline;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Token;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks what variables and fields are given. */
final class AssignmentChecks extends Check {
    private final ValueChecks values;

    AssignmentChecks(Typing typing, LuaFile file, Findings findings, ValueChecks values) {
        super(typing, file, findings);
        this.values = values;
    }

    void check(Expr target) {
        Definition definition = Objects.requireNonNull(file.outline.definitionOf(target));
        Symbol local = target instanceof Expr.Name name ? file.bound.symbol(name) : null;
        boolean reassigns = local != null && local.nameNode() != target;
        Type wanted = typing.expectations.ofTarget(file, target);
        if (wanted == null && reassigns) wanted = firstType(Objects.requireNonNull(local));
        if (wanted == null && target instanceof Expr.Member member) wanted = inferredInClass(member);
        if (wanted == null
                || wanted.is(Kinds.ANY)
                || definition.values().isEmpty()
                || definition.doc().module() != null) return;
        Expr value = definition.value();
        // A variable may start empty, and to assign nil is how a field is removed.
        if (!reassigns && value instanceof Expr.Literal literal && literal.token() == Token.NIL) return;
        Finding kind = reassigns && !definition.isAnnotated() ? Finding.CAST_LOCAL_TYPE : Finding.ASSIGN_TYPE_MISMATCH;
        if (definition.declaration() != null) {
            Type given = ops.unions.without(typing.places.valueOf(definition), LuaTypes.NIL);
            if (given.every(member -> member.is(Kinds.PRIMITIVE & ~Kinds.OPAQUE)))
                values.require(given, wanted, kind, value == null ? target : value, Situation.assignment());
            if (value instanceof Expr.Table table && LuaClass.of(wanted) != null) values.requireFields(table, wanted);
            return;
        }
        boolean isEntry = target instanceof Expr.Index || (target instanceof Expr.Member member && isEntry(member));
        hold(
                definition,
                isEntry ? ops.union(wanted, types.undefined) : wanted,
                kind,
                local != null
                        ? Situation.initialiser(local.name())
                        : target instanceof Expr.Member member
                                ? Situation.property(member.name().text())
                                : Situation.assignment());
    }

    /** A field that its class only ever gives strings, or only numbers, takes no other from outside. */
    private @Nullable Type inferredInClass(Expr.Member target) {
        Fields.Field field =
                typing.fields.find(typeOf(target.object()), target.name().text());
        FieldFacts facts = field == null ? null : FieldFacts.of(field.property());
        boolean isPlain = field != null
                && facts != null
                && facts.owner() != null
                && field.type().every(each -> each.is(Kinds.STRING | Kinds.NUMBER_LIKE));
        return field != null && isPlain ? ops.union(field.type(), types.undefined) : null;
    }

    private boolean isEntry(Expr.Member target) {
        Fields.Field field =
                typing.fields.find(typeOf(target.object()), target.name().text());
        return field != null && field.property() == null;
    }

    /** In a file with annotations, a local that starts as a class's instance or as a constant keeps that type. */
    private @Nullable Type firstType(Symbol local) {
        if (local.kind() != Symbol.Kind.VARIABLE
                || !file.bound.annotations().isCertain()
                || local.name().equals("_")) return null;
        Type first = typing.variables.initialType(file, local);
        return first.is(Kinds.NEVER | Kinds.ANY) ? null : ops.union(ops.widening.primitiveOf(first), types.undefined);
    }

    private void hold(Definition definition, Type wanted, Finding kind, Situation situation) {
        Expr value = definition.value();
        if (value != null) values.require(value, wanted, kind, definition.target(), situation);
        else if (Expressions.givesSeveral(
                definition.values().get(definition.values().size() - 1)))
            values.require(typing.places.valueOf(definition), wanted, kind, definition.target(), situation);
    }

    /** Checks the fields of a constructor that have a {@code @type} of their own. */
    void annotatedFields(Expr.Table table) {
        for (Expr.Field field : table.fields()) {
            String name = Outline.nameOf(field);
            Definition definition = name == null ? null : file.outline.definitionOf(table, field);
            DocType written = definition == null ? null : definition.annotation();
            if (name != null
                    && definition != null
                    && written != null
                    && !typeOf(field.value()).is(LuaTypes.NIL))
                hold(
                        definition,
                        typing.written.of(file, written),
                        Finding.ASSIGN_TYPE_MISMATCH,
                        Situation.property(name));
        }
    }
}
