package dev.tenon.luanext.check;

import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Options;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.ParameterNode;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks the statements of a file, and asks for the type of everything in them. */
final class Statements extends Part {
    Statements(Unit unit) {
        super(unit);
    }

    void file() {
        Block block = bound.tree().block();
        block(block);
        for (Stmt.Return each : bound.body(block).returns())
            unit.guarded(each, () -> unit.expressions.values(each.values(), (Hint) null));
        unit.runDeferred();
        for (Symbol symbol : bound.symbols())
            if (symbol.nameNode().id() >= 0) unit.guarded(symbol.nameNode(), () -> declared(symbol));
    }

    /** The rules that hold for a name wherever it is declared. */
    private void declared(Symbol symbol) {
        Options options = checker.program.options();
        Expr.Name name = symbol.nameNode();
        if (!unit.answers.isEmpty()
                && !unit.answers.subMap(name.start(), name.end()).isEmpty()) unit.note(name, shownType(symbol));
        if (symbol.isImplicit() && !(symbol.owner() instanceof Block) && unit.variables.own(name) != null) {
            warn(
                    LuaCode.IMPLICIT_GLOBAL,
                    name,
                    "this declares the global '" + name.text() + "'; write 'local' or 'global' to say which you mean");
        }

        if (options.noImplicitUnknown()
                && takesTypeFromValue(symbol)
                && unit.assignments.given(name, symbol.site()) == unknown) {
            error(
                    LuaCode.IMPLICIT_UNKNOWN,
                    name,
                    "'" + name.text() + "' starts as an unknown value, so it needs an annotation");
        }
        boolean namesType =
                symbol.isType() && symbol.kind() != Symbol.Kind.IMPORT && symbol.kind() != Symbol.Kind.TYPE_PARAMETER;
        if (options.strictNaming() != null
                && namesType
                && (!Character.isUpperCase(name.text().charAt(0)) || name.text().contains("_"))) {
            report(fault(LuaCode.NAMING, name, "the name of a type must start with a capital and have no '_'")
                    .withSeverity(options.strictNaming()));
        }
    }

    private boolean takesTypeFromValue(Symbol symbol) {
        Expr.Name name = symbol.nameNode();
        if (!(symbol.site() instanceof Stmt.Variables variables))
            return symbol.isImplicit() && unit.variables.own(name) != null;
        types.budget().spend(variables.bindings().size() / 8);
        return !variables.values().isEmpty()
                && variables.bindings().stream()
                        .anyMatch(binding -> binding.type() == null
                                && binding.target().start() <= name.start()
                                && name.end() <= binding.target().end());
    }

    private Type shownType(Symbol symbol) {
        if (symbol.kind() == Symbol.Kind.TYPE_PARAMETER) return unit.named.parameter(symbol);
        boolean asType = symbol.isType() && symbol.kind() != Symbol.Kind.IMPORT;
        Meaning meaning = asType ? null : checker.program.follow(symbol, false);
        if (meaning != null) return checker.typeOf(meaning);
        meaning = checker.program.follow(symbol, true);
        return meaning == null || meaning.symbol() == null ? unknown : checker.declaredType(meaning.symbol());
    }

    void block(Block block) {
        types.budget().enter();
        for (Stmt statement : block.statements()) unit.guarded(statement, () -> statement(statement));
        types.budget().leave();
    }

    /** A return is checked with its function or its match, which knows what is expected of it. */
    private void statement(Stmt node) {
        switch (node.kind()) {
            case VARIABLES, ASSIGN, DESTRUCTURE -> unit.assignments.check(node);
            case FUNCTION -> functionStatement((Stmt.Function) node);
            case EVALUATE -> unit.expressions.check(((Stmt.Evaluate) node).expression(), null);
            case IF -> {
                for (Stmt.Branch branch : ((Stmt.If) node).branches()) guardedBy(branch.condition(), branch.body());
                optional(((Stmt.If) node).otherwise());
            }
            case WHILE -> guardedBy(((Stmt.While) node).condition(), ((Stmt.While) node).body());
            case REPEAT -> {
                block(((Stmt.Repeat) node).body());
                unit.expressions.check(((Stmt.Repeat) node).condition(), null);
            }
            case NUMERIC_FOR -> {
                unit.assignments.check(node);
                block(((Stmt.NumericFor) node).body());
            }
            case GENERIC_FOR -> {
                unit.assignments.check(node);
                block(((Stmt.GenericFor) node).body());
            }
            case DO -> block(((Stmt.Do) node).body());
            case THROW -> {
                Expr value = ((Stmt.Throw) node).value();
                if (value != null) unit.expressions.check(value, null);
            }
            case TRY -> attempt((Stmt.Try) node);
            case ALIAS -> unit.named.declaredType(symbol(((Stmt.Alias) node).name()));
            case INTERFACE ->
                new Inheritance(unit).check((Stmt.Interface) node, symbol(((Stmt.Interface) node).name()));
            case CLASS_DECLARATION ->
                new Inheritance(unit)
                        .check((Stmt.ClassDeclaration) node, symbol(((Stmt.ClassDeclaration) node).name()));
            case ENUM_DECLARATION ->
                new Inheritance(unit).check((Stmt.EnumDeclaration) node, symbol(((Stmt.EnumDeclaration) node).name()));
            case NAMESPACE -> block(((Stmt.Namespace) node).body());
            case EXPORT -> statement(((Stmt.Export) node).declaration());
            case RETURN, BREAK, GOTO, LABEL, IMPORT, EXPORT_LIST, BROKEN -> {}
        }
    }

    private Symbol symbol(Expr.Name name) {
        return Objects.requireNonNull(bound.symbol(name));
    }

    private void guardedBy(Expr condition, Block body) {
        unit.expressions.check(condition, null);
        block(body);
    }

    private void optional(@Nullable Block block) {
        if (block != null) block(block);
    }

    private void attempt(Stmt.Try attempt) {
        block(attempt.body());
        for (Stmt.Catch clause : attempt.catches()) {
            if (clause.type() != null) unit.written.of(clause.type());
            block(clause.body());
        }
        optional(attempt.cleanup());
    }

    private void functionStatement(Stmt.Function statement) {
        if (bound.site(statement.target()) == statement) unit.assignments.check(statement);
        else unit.later(statement.function(), () -> function(statement.function()));
    }

    /** Checks a function's head, and its body if it has one. */
    void function(Expr.Function function) {
        unit.functions.checkSignature(function);
        List<ParameterNode> parameters = function.signature().parameters();
        Block body = function.body();
        for (int i = 0; i < parameters.size(); i++) {
            ParameterNode parameter = parameters.get(i);
            Expr.Name name = parameter.name();
            if (parameter.fallback() != null) {
                unit.conformance.require(
                        parameter.fallback(),
                        unit.functions.parameterType(function, i),
                        name == null ? Situation.assignment() : Situation.initialiser(name.text()));
            }
            if (checker.program.options().noImplicitUnknown() && unit.functions.isImplicit(function, i)) {
                error(
                        LuaCode.IMPLICIT_UNKNOWN,
                        parameter,
                        describe(parameter, "this parameter")
                                + " needs an annotation, since nothing else gives it a type");
            }
        }
        if (body == null) return;
        unit.assignments.check(function);
        block(body);
        TypeNode result = function.signature().result();
        if (result != null)
            unit.conformance.checkReturns(function, unit.functions.declaredResult(function, result), span(result));
        else {
            unit.functions.signature(function, false).resultType();
            for (Stmt.Return each : bound.body(body).returns()) each.values().forEach(unit.expressions::last);
        }
    }

    /** Checks what is written in the members of any kind of type. */
    void members(List<Member> members) {
        for (Member member : members) {
            Expr.Function function = member.function();
            if (function != null) {
                Signature signature = unit.functions.signature(function, member.kind() != Member.Kind.CALL);
                unit.later(function, () -> {
                    function(function);
                    if (!unit.answers.isEmpty()) unit.note(member.name(), types.functionOf(signature));
                });
            } else if (member.kind() == Member.Kind.FIELD) unit.later(member, () -> field(member));
        }
    }

    private void field(Member field) {
        Type type = unit.tables.fieldType(field);
        unit.note(field.name(), type);
        if (field.value() != null && field.type() != null) {
            unit.conformance.require(
                    field.value(),
                    field.is(Modifiers.Word.OPTIONAL) ? ops.unions.orUndefined(type) : type,
                    Situation.initialiser(field.name().text()).declaredAt(span(field.type())));
        }
    }
}
