package dev.tenon.rask.infer;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.rask.coverage.Constructors;
import dev.tenon.rask.coverage.Shape;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Symbol;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.relation.Coercions;
import dev.tenon.rask.relation.ErrorSet;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Pat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One pattern that starts with a name: a variant, a struct, a constant, or a branch of an optional or result. */
final class NamedPattern {
    private final Body body;
    private final Pat.Named pattern;
    private final Ident name;
    private final Type subject;
    private final Captures captures;

    NamedPattern(Body body, Pat.Named pattern, Type subject, Captures captures) {
        this.body = body;
        this.pattern = pattern;
        this.name = pattern.name().last();
        this.subject = subject;
        this.captures = captures;
    }

    Shape check() {
        Meaning meaning = pattern.name().isBare() ? bare() : body.paths.path(pattern.name());
        if (meaning instanceof Meaning.Variant variant) return variant(variant);
        if (meaning instanceof Meaning.Wrapper wrapper) return wrapper(wrapper);
        if (meaning instanceof Meaning.OfType named)
            return pattern.fields() != null
                    ? struct(named.type().resolved())
                    : branch(named.type().resolved());
        if (meaning.equals(Meaning.UNKNOWN)) return body.patterns.abandon(pattern, captures);
        if (!(meaning instanceof Meaning.Value constant) || !pattern.isPlain())
            return refuse(Reporter.quote(name.text()) + " is not a variant, a type or a constant");
        boolean fits = body.rules.coercions.coerce(constant.type(), subject, Coercions.Site.PLAIN);
        return fits
                ? Shape.Leaf.SOME_VALUES
                : refuse("this constant is " + Fits.describe(constant.type()) + ", but the value is "
                        + Fits.describe(subject));
    }

    private Shape refuse(String message) {
        return body.patterns.refuse(pattern, captures, message);
    }

    /** A name on its own is first looked for among the variants that the subject can be. */
    private Meaning bare() {
        body.seeName(name, subject, true);
        String text = name.text();
        if (subject.is(TypeDef.Form.ENUM) && subject.def().variants.containsKey(text)) return variantOf(subject);
        Meaning.Wrapper wrapper = Meaning.Wrapper.named(text);
        Symbol symbol = body.program.names.peek(body.unit, text);
        if (wrapper != null && (symbol == null || pattern.parts() != null)) return wrapper;
        if (subject.is(Type.Kind.RESULT) && !(symbol instanceof TypeDef def && isBranch(def))) {
            Type error = body.unifier.errors(subject.arg(1)).withVariant(text);
            if (error != null) return variantOf(error);
        }
        if (symbol != null || body.scope.find(text) != null || body.library.ordering.variants.containsKey(text))
            return body.paths.path(pattern.name());
        if (subject.is(TypeDef.Form.ENUM)) body.paths.noSuchVariant(subject, name);
        else if (!subject.isUnsolved()
                && !body.unifier.holds(subject, Type.UNKNOWN)
                && !body.unit.namespace().incomplete)
            body.error(
                    CommonCode.INVALID_PATTERN,
                    pattern,
                    Reporter.quote(text) + " is not a variant, branch or constant that " + Fits.describe(subject)
                            + " can match");
        return Meaning.UNKNOWN;
    }

    private boolean isBranch(TypeDef def) {
        return pattern.parts() == null
                && (def.form == TypeDef.Form.ALIAS
                        || innermostSuccess().is(def)
                        || !body.unifier
                                .errors(subject.arg(1))
                                .candidates(def.type)
                                .isEmpty());
    }

    private Type innermostSuccess() {
        Type type = subject.arg(0);
        while (type.is(Type.Kind.OPTIONAL)) type = type.arg(0);
        return type;
    }

    private Meaning variantOf(Type owner) {
        return new Meaning.Variant(
                owner, Objects.requireNonNull(owner.def().variants.get(name.text())));
    }

    /** The constructor for the error that a type unifies with, or -1. */
    private int errorCase(Type type) {
        if (!subject.is(Type.Kind.RESULT)) return -1;
        ErrorSet errors = body.unifier.errors(subject.arg(1));
        for (Type error : errors.candidates(type))
            if (body.unifier.unify(type, error)) return Constructors.FIRST_ERROR + errors.indexOf(error);
        return -1;
    }

    private Shape variant(Meaning.Variant found) {
        Type owner = found.owner();
        int error = errorCase(owner);
        if (error < 0 && !body.unifier.unify(owner, subject))
            return refuse("this is a variant of " + Reporter.quote(owner.def().name) + ", but the value is "
                    + Fits.describe(subject));
        TypeDef.Variant variant = found.variant();
        List<Type> payload = Substitution.of(owner, body.budget).applyAll(variant.payload());
        body.note(name, owner);
        List<Shape> parts = payload(payload);
        if (pattern.fields() != null)
            parts = fields(
                    pattern.fields(),
                    payload.size(),
                    field -> variant.names().get(field.text()),
                    (field, index) -> index == null ? body.records.noSuchField(variant, field) : payload.get(index));
        Shape shape = new Shape.Case(variant.index(), parts);
        return error < 0 ? shape : Shape.Case.of(error, shape);
    }

    /** Matches what is in round brackets, or after {@code as}, against a payload. With neither, any payload matches. */
    private List<Shape> payload(List<Type> types) {
        List<Pat> parts = pattern.parts();
        if (pattern.alias() != null)
            captures.add(pattern.alias(), types.size() == 1 ? types.get(0) : Type.tuple(types));
        if (parts == null) return List.of();
        if (parts.size() == types.size()) return body.patterns.all(parts, types, captures);
        body.error(
                RaskCode.ARITY_MISMATCH,
                pattern,
                Reporter.quote(name.text()) + " holds " + Reporter.count(types.size(), "value")
                        + ", but this pattern has " + parts.size());
        body.patterns.abandon(pattern, captures);
        return List.of();
    }

    private List<Shape> fields(
            List<Pat.Field> fields,
            int count,
            Function<Ident, @Nullable Integer> indexOf,
            BiFunction<Ident, @Nullable Integer, Type> typeOf) {
        body.budget.spend(count);
        List<Shape> parts = new ArrayList<>(Collections.nCopies(count, Shape.Leaf.ANYTHING));
        for (Pat.Field field : fields) {
            Integer index = indexOf.apply(field.name());
            Shape shape = body.patterns.check(field.pattern(), typeOf.apply(field.name(), index), captures);
            if (index == null) captures.faulty = true;
            else parts.set(index, shape);
        }
        return parts;
    }

    private Shape struct(Type type) {
        if (!type.is(TypeDef.Form.STRUCT) && !type.is(TypeDef.Form.NEWTYPE))
            return refuse(type.quoted() + " is not a struct");
        if (!body.unifier.unify(type, subject))
            return refuse("this pattern is for " + type.quoted() + ", but the value is " + Fits.describe(subject));
        Map<String, Integer> indices = new HashMap<>();
        for (String field : type.def().fields.keySet()) indices.put(field, indices.size());
        return new Shape.Case(
                0,
                fields(
                        Objects.requireNonNull(pattern.fields()),
                        indices.size(),
                        field -> indices.get(field.text()),
                        (field, index) -> {
                            TypeDef.Field declared = type.def().fields.get(field.text());
                            return declared == null
                                    ? body.access.noSuchField(type, field)
                                    : body.access.visibleField(type, declared, field);
                        }));
    }

    private Shape wrapper(Meaning.Wrapper wrapper) {
        boolean optional = wrapper.type().is(Type.Kind.OPTIONAL);
        if (pattern.fields() != null || !body.unifier.unify(wrapper.type(), subject))
            return refuse("'" + wrapper.name() + "' matches " + (optional ? "an optional" : "a result")
                    + ", but the value is " + Fits.describe(subject));
        Type type = subject.resolved();
        if (wrapper.isEmpty()) return new Shape.Case(Constructors.NONE, payload(List.of()));
        if (!wrapper.isError()) return new Shape.Case(Constructors.SUCCESS, payload(List.of(type.arg(0))));
        List<Type> errors = body.unifier.errors(type.arg(1)).members();
        if (errors.size() == 1) return new Shape.Case(Constructors.FIRST_ERROR, payload(errors));
        if (pattern.parts() != null
                && pattern.parts().size() == 1
                && pattern.parts().get(0) instanceof Pat.Named inner
                && Ident.isCapitalised(inner.name().last().text())) return body.patterns.check(inner, type, captures);
        payload(List.of(type.arg(1)));
        body.budget.spend(errors.size());
        List<Shape> each = new ArrayList<>();
        while (each.size() < errors.size()) each.add(new Shape.Case(Constructors.FIRST_ERROR + each.size(), List.of()));
        return new Shape.Choice(each);
    }

    private Shape branch(Type type) {
        if (pattern.parts() != null)
            return refuse(type.quoted() + " is a type, so it has no payload: write '" + name.text() + " as v'");
        if (subject.isUnsolved()) return body.patterns.loosely(pattern, captures);
        if (!subject.isWrapper())
            return refuse(
                    "a type matches a branch of an optional or result, but the value is " + Fits.describe(subject));
        if (pattern.alias() != null) captures.add(pattern.alias(), type);
        body.note(name, type);
        // A side that is still open must not take a type that the other side is known to have.
        int error = subject.arg(0).is(Type.Kind.VAR)
                        && subject.is(Type.Kind.RESULT)
                        && !subject.arg(1).is(Type.Kind.VAR)
                ? errorCase(type)
                : -1;
        Shape success = error < 0 ? success(type) : null;
        if (success != null) return success;
        if (error < 0) error = errorCase(type);
        if (error >= 0) return new Shape.Case(error, List.of());
        return refuse(type.quoted() + " is not a branch of " + subject.quoted());
    }

    /** The success of the subject, or that of an optional inside it. */
    private @Nullable Shape success(Type type) {
        int layers = 1;
        for (Type inner = subject.arg(0); !body.unifier.unify(type, inner); inner = inner.arg(0)) {
            if (!inner.is(Type.Kind.OPTIONAL)) return null;
            layers++;
        }
        Shape shape = Shape.Leaf.ANYTHING;
        for (int i = 0; i < layers; i++) shape = Shape.Case.of(Constructors.SUCCESS, shape);
        return shape;
    }
}
