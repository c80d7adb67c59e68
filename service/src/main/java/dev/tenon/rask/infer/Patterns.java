package dev.tenon.rask.infer;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.rask.coverage.Constructors;
import dev.tenon.rask.coverage.Shape;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Sighting;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Pat;
import dev.tenon.rask.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks a pattern against the type of its subject, gathers its bindings, and reduces it to a shape. */
final class Patterns {
    private final Body body;

    Patterns(Body body) {
        this.body = body;
    }

    Shape check(Pat pattern, Type subjectType, Captures captures) {
        body.budget.enter();
        Type subject = body.solver.look(subjectType);
        Shape shape = Shape.Leaf.ANYTHING;
        if (pattern instanceof Pat.Binding binding) captures.add(binding.name(), subject);
        else if (pattern instanceof Pat.Tuple && !subject.isPromised()) shape = known(pattern, subject, captures);
        else if (pattern instanceof Pat.Literal literal) shape = literal(literal, subject, captures);
        else if (pattern instanceof Pat.Or or) shape = choice(or, subject, captures);
        else if (pattern instanceof Pat.Named named && isBinding(named, subject)) {
            body.program.probes.see(body.unit, named, () -> new Sighting.Binding(subject));
            captures.add(named.name().last(), subject);
        } else if (!(pattern instanceof Pat.Wildcard))
            shape = subject.isUnsolved() ? later(pattern, subject, captures) : known(pattern, subject, captures);
        body.budget.leave();
        return shape;
    }

    private boolean isBinding(Pat.Named pattern, Type subject) {
        String name = pattern.name().last().text();
        if (!pattern.isPlain() || !pattern.name().isBare() || Ident.isCapitalised(name)) return false;
        if (subject.is(TypeDef.Form.ENUM) && subject.def().variants.containsKey(name)) return false;
        return !(body.program.names.peek(body.unit, name) instanceof TypeDef);
    }

    private Shape known(Pat pattern, Type subject, Captures captures) {
        if (subject.fitsAll()) return loosely(pattern, captures);
        if (pattern instanceof Pat.Tuple tuple) return tuple(tuple, subject, captures);
        if (pattern instanceof Pat.Named named) return new NamedPattern(body, named, subject, captures).check();
        if (subject.isUnsolved()) body.unifier.unify(subject, Type.optional(new TypeVar()));
        Shape none = new Shape.Case(Constructors.NONE, List.of());
        if (subject.resolved().is(Type.Kind.OPTIONAL)) return none;
        if (subject.is(Type.Kind.RESULT) && subject.arg(0).is(Type.Kind.OPTIONAL))
            return Shape.Case.of(Constructors.SUCCESS, none);
        int member = subject.is(Type.Kind.RESULT)
                ? body.unifier.errors(subject.arg(1)).indexOf(Type.NONE)
                : -1;
        if (member >= 0) return new Shape.Case(Constructors.FIRST_ERROR + member, List.of());
        return refuse(
                pattern, captures, "'none' cannot match " + Fits.describe(subject) + ", which is not an optional");
    }

    /** The names are bound now, as promises, and the pattern is checked when its subject is known. */
    private Shape later(Pat pattern, Type subject, Captures captures) {
        Captures promised = new Captures();
        loosely(pattern, promised);
        promised.names.replaceAll((text, name) -> new Captures.Name(name.name(), TypeVar.promise()));
        captures.names.putAll(promised.names);
        Shape.Later shape = new Shape.Later();
        Consumer<Type> rule = type -> {
            if (shape.isSet()) return;
            Captures actual = new Captures();
            shape.set(known(pattern, type, actual));
            captures.faulty |= actual.faulty;
            promised.names.forEach((text, name) -> body.solver.keep(
                    name.name(),
                    name.type(),
                    actual.names
                            .getOrDefault(text, new Captures.Name(name.name(), Type.UNKNOWN))
                            .type()));
        };
        body.solver.when(subject, rule, () -> rule.accept(subject.resolved()));
        return shape;
    }

    /** Binds all the names of a pattern as unknown. */
    Shape loosely(Pat pattern, Captures captures) {
        if (!(pattern instanceof Pat.Named named)) {
            if (pattern instanceof Pat.Tuple tuple) for (Pat part : tuple.parts()) check(part, Type.UNKNOWN, captures);
            return Shape.Leaf.ANYTHING;
        }
        if (named.parts() != null) for (Pat part : named.parts()) check(part, Type.UNKNOWN, captures);
        if (named.fields() != null)
            for (Pat.Field field : named.fields()) check(field.pattern(), Type.UNKNOWN, captures);
        if (named.alias() != null) captures.add(named.alias(), Type.UNKNOWN);
        return Shape.Leaf.ANYTHING;
    }

    Shape refuse(Pat pattern, Captures captures, String message) {
        body.error(CommonCode.INVALID_PATTERN, pattern, message);
        return abandon(pattern, captures);
    }

    /** For a pattern whose error has been reported. */
    Shape abandon(Pat pattern, Captures captures) {
        captures.faulty = true;
        return loosely(pattern, captures);
    }

    private Shape tuple(Pat.Tuple tuple, Type subject, Captures captures) {

        int count = tuple.parts().size();

        if (subject.isUnsolved()) body.unifier.unify(subject, Type.tuple(Substitution.freshVariables(count)));
        Type type = subject.resolved();
        if (!(type.is(Type.Kind.TUPLE) || type == Type.VOID) || type.args().size() != count)
            return refuse(
                    tuple,
                    captures,
                    "this pattern is a tuple of " + count + ", but the value is " + Fits.describe(type));
        return new Shape.Case(0, all(tuple.parts(), type.args(), captures));
    }

    List<Shape> all(List<Pat> patterns, List<Type> types, Captures captures) {
        List<Shape> shapes = new ArrayList<>(patterns.size());
        for (Pat pattern : patterns) shapes.add(check(pattern, types.get(shapes.size()), captures));
        return shapes;
    }

    private Shape literal(Pat.Literal literal, Type subject, Captures captures) {
        for (Expr end : literal.high() == null ? List.of(literal.low()) : List.of(literal.low(), literal.high())) {
            Type type = body.infer(end);
            if (!subject.fitsAll() && !body.unifier.unify(type, subject))
                return refuse(
                        literal,
                        captures,
                        "this pattern is " + Fits.describe(type) + ", but the value is " + Fits.describe(subject));
            if (literal.high() != null && (type == Type.STRING || type == Type.BOOL))
                return refuse(literal, captures, "a range pattern is for numbers and characters");
        }
        if (literal.low() instanceof Expr.Atom atom && atom.token() != Token.CHAR)
            return new Shape.Case(atom.token() == Token.TRUE ? 1 : 0, List.of());
        return Shape.Leaf.SOME_VALUES;
    }

    private Shape choice(Pat.Or or, Type subject, Captures captures) {
        List<Shape> shapes = new ArrayList<>();
        Captures first = new Captures();
        for (Pat choice : or.choices()) {
            Captures own = shapes.isEmpty() ? first : new Captures();
            shapes.add(check(choice, subject, own));
            first.faulty |= own.faulty;
            String difference = own == first || first.faulty ? null : difference(first, own);
            if (difference != null) {
                body.error(
                        CommonCode.INVALID_PATTERN,
                        choice,
                        "each side of '|' must bind the same names with the same types, but " + difference);
                first.faulty = true;
            }
            if (first.faulty) own.names.forEach((text, name) -> captures.add(name.name(), Type.UNKNOWN));
        }
        first.names.forEach((text, name) -> captures.add(name.name(), first.faulty ? Type.UNKNOWN : name.type()));
        captures.faulty |= first.faulty;
        return new Shape.Choice(shapes);
    }

    private @Nullable String difference(Captures first, Captures other) {
        body.budget.spend(first.names.size());
        for (String name : other.names.keySet())
            if (!first.names.containsKey(name)) return "only this one binds " + Reporter.quote(name);
        for (Map.Entry<String, Captures.Name> entry : first.names.entrySet()) {
            Captures.Name same = other.names.get(entry.getKey());
            if (same == null) return "this one does not bind " + Reporter.quote(entry.getKey());
            if (!body.unifier.unify(same.type(), entry.getValue().type()))
                return Reporter.quote(entry.getKey()) + " is " + same.type().quoted() + " here and "
                        + entry.getValue().type().quoted() + " before";
        }
        return null;
    }
}
