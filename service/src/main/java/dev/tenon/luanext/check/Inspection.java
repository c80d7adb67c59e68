package dev.tenon.luanext.check;

import dev.tenon.language.TypeAt;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.values.Facts;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Detail;
import dev.tenon.types.print.Printer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The facts of a LuaNext file that has been checked. */
public final class Inspection extends Part implements Facts {
    public Inspection(Checker checker, BoundFile file) {
        super(checker.unit(file));
    }

    @Override
    public Operators ops() {
        return ops;
    }

    @Override
    public Printer printer() {
        return checker.printer();
    }

    @Override
    public Type typeOf(Expr expression) {
        return unit.expressions.last(expression);
    }

    @Override
    public @Nullable TypeAt typeAt(int offset) {
        return answerAt(offset).filter(answer -> answer.type() != types.error).isEmpty()
                ? null
                : checker.answer(bound, offset);
    }

    private Optional<Unit.Answer> answerAt(int offset) {
        return unit.answers.getOrDefault(offset, Optional.empty());
    }

    @Override
    public List<Type> expected(Expr expression) {
        return unit.expectations.getOrDefault(expression, Set.of()).stream()
                .map(luaTypes::concrete)
                .toList();
    }

    /** Of a union, those that every alternative has. */
    @Override
    public List<Property> members(Type receiver, Node place) {
        Type present = luaTypes.concrete(luaTypes.withoutNil(receiver));
        Type holder = ops.unions.map(
                present, each -> each.includes(Kinds.STRING_LIKE) ? unit.accesses.stringLibrary() : each);
        return ops.structure.properties(holder).stream()
                .filter(property -> !property.hasSpecialName() && isVisible(property, place))
                .toList();
    }

    private boolean isVisible(Property property, Node place) {
        return !property.has(Property.HIDDEN)
                || property.owner == null
                || !(property.owner.site.declaration instanceof Symbol owner)
                || unit.classes.mayUse(place, owner, property.has(Property.PRIVATE));
    }

    @Override
    public List<Signature> signatures(Type callee, boolean constructs) {
        Type present = luaTypes.concrete(luaTypes.withoutNil(callee));
        Symbol made = constructs ? Classes.classBehind(present) : null;
        return made != null ? List.of(checker.constructor(made)) : ops.structure.signatures(present, false);
    }

    @Override
    public Type declaredType(Symbol symbol) {
        Meaning meaning = checker.program.follow(symbol, false);
        return meaning == null ? unknown : checker.typeOf(meaning);
    }

    @Override
    public TypeNode.@Nullable Reference typeNameAt(int offset) {
        return answerAt(offset).map(Unit.Answer::node).orElse(null) instanceof TypeNode.Reference name ? name : null;
    }

    @Override
    public List<String> builtInTypes() {
        return NamedTypes.BUILT_IN;
    }

    @Override
    public String definition(Symbol type) {
        return printer().definition(checker.declaredType(type), Detail.BRIEF);
    }
}
