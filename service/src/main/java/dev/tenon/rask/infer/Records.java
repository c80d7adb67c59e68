package dev.tenon.rask.infer;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Fix;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Sighting;
import dev.tenon.rask.model.Substitution;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds structs, variants and new types. */
final class Records {
    private static final int MOST_NAMES_LISTED = 5;

    private final Body body;
    private @Nullable Node shorthand;

    Records(Body body) {
        this.body = body;
    }

    /** Whether a value is the {@code x} of <code>{ x }</code>, after which nothing can be written. */
    boolean isShorthand(Node value) {
        return value == shorthand;
    }

    /** Lets the type that is wanted fill in the arguments of the one being built, so that they reach its fields. */
    void adopt(Type built, Want want) {
        Type core = built.hasVars() ? want.core() : null;
        if (core != null && core.head() == built.head()) body.unifier.unify(built, core);
    }

    /** The payload types of a variant that is being built. */
    List<Type> payload(Meaning.Variant variant, Node use) {
        return instantiate(variant.owner(), use).applyAll(variant.variant().payload());
    }

    private Substitution instantiate(Type type, Node use) {
        Substitution substitution = Substitution.of(type, body.budget);
        body.calls.requireBounds(type.def().params, substitution, true, use);
        return substitution;
    }

    Type variantCall(Meaning.Variant variant, CallSite site, Want want) {
        adopt(variant.owner(), want);
        List<Type> payload = payload(variant, site.name);
        return body.arguments.positional(site, payload, variant.variant().names(), variant.owner(), Want.Use.VALUE);
    }

    Type newTypeCall(Type type, CallSite site, Want want) {
        adopt(type, want);
        TypeDef.Field value = Objects.requireNonNull(type.def().fields.get("value"));
        Type wrapped = instantiate(type, site.name).apply(value.type());
        return body.arguments.positional(site, List.of(wrapped), Map.of("value", 0), type, Want.Use.VALUE);
    }

    Type literal(Expr.Struct literal, Want want) {
        Meaning meaning = body.paths.path(literal.type());
        if (meaning instanceof Meaning.Variant variant) return variant(literal, variant, want);
        Type type = meaning instanceof Meaning.OfType named ? named.type().resolved() : Type.UNKNOWN;
        if (type.is(TypeDef.Form.NEWTYPE) || (type.is(TypeDef.Form.STRUCT) && !isOpaque(type.def())))
            return struct(literal, type, want);
        if (!meaning.equals(Meaning.UNKNOWN))
            body.error(
                    CommonCode.UNKNOWN_TYPE,
                    literal.type(),
                    Reporter.quote(literal.type().last().text()) + " is not a struct that a literal can build");
        for (Expr.Init init : literal.fields()) body.check(init.value(), Want.ANYTHING);
        if (literal.base() != null) body.check(literal.base(), Want.ANYTHING);
        return Type.UNKNOWN;
    }

    private static boolean isOpaque(TypeDef def) {
        return def.isLibrary() && def.fields.isEmpty();
    }

    private Type struct(Expr.Struct literal, Type type, Want want) {
        TypeDef def = type.def();
        adopt(type, want);
        instantiate(type, literal.type());
        body.note(literal.type(), type);
        Set<String> given = fields(literal, name -> {
            body.program.probes.see(body.unit, name, () -> new Sighting.Key(body.scope, type, literal));
            TypeDef.Field field = def.fields.get(name.text());
            if (field == null) return Want.of(body.access.noSuchField(type, name));
            return Want.of(
                    body.access.visibleField(type, field, name), def.isLibrary() ? null : def.unit.span(field.name()));
        });
        if (literal.base() != null) body.check(literal.base(), Want.of(type));
        else if (given.size() != def.fields.size()) {
            body.budget.spend(def.fields.size());
            requireAll(
                    literal,
                    def,
                    given,
                    def.fields.keySet(),
                    name -> Objects.requireNonNull(def.fields.get(name)).fallback() == null);
        }
        return type;
    }

    private Type variant(Expr.Struct literal, Meaning.Variant variant, Want want) {
        adopt(variant.owner(), want);
        List<Type> payload = payload(variant, literal.type());
        Map<String, Integer> names = variant.variant().names();
        Set<String> given = fields(literal, name -> {
            Integer index = names.get(name.text());
            if (index == null) return Want.of(noSuchField(variant.variant(), name));
            body.note(name, payload.get(index));
            return Want.of(payload.get(index));
        });
        if (literal.base() != null) body.check(literal.base(), Want.of(variant.owner()));
        else if (names.size() < payload.size() && given.isEmpty())
            body.error(
                    RaskCode.ARITY_MISMATCH,
                    literal.type(),
                    Reporter.quote(variant.variant().name()) + " takes its payload by position, in round brackets");
        else requireAll(literal, variant.owner().def(), given, names.keySet(), name -> true);
        return variant.owner();
    }

    Type noSuchField(TypeDef.Variant variant, Ident name) {
        return body.misspelt(
                RaskCode.NO_SUCH_FIELD,
                name,
                "the variant " + Reporter.quote(variant.name()) + " has no field " + Reporter.quote(name.text()),
                () -> List.of(variant.names().keySet()));
    }

    /** Checks each field's value, and gives the names. */
    private Set<String> fields(Expr.Struct literal, Function<Ident, Want> target) {
        Set<String> given = new HashSet<>();
        for (Expr.Init init : literal.fields()) {
            if (!given.add(init.name().text()))
                body.error(
                        CommonCode.DUPLICATE_MEMBER,
                        init.name(),
                        "the field " + Reporter.quote(init.name().text()) + " is given twice");
            shorthand = init.value().start() == init.name().start() ? init.value() : null;
            body.check(init.value(), target.apply(init.name()));
        }
        return given;
    }

    private void requireAll(
            Expr.Struct literal, TypeDef def, Set<String> given, Set<String> declared, Predicate<String> required) {
        List<String> missing = new ArrayList<>(declared.stream()
                .filter(name -> !given.contains(name) && required.test(name))
                .toList());
        if (missing.isEmpty()) return;
        // A misspelt field has been reported, and is not missing as well.
        for (String name : given) if (!declared.contains(name)) missing.remove(Spelling.nearest(name, missing));
        if (missing.isEmpty()) return;
        String listed =
                missing.stream().limit(MOST_NAMES_LISTED).map(Reporter::quote).collect(Collectors.joining(", "))
                        + (missing.size() > MOST_NAMES_LISTED
                                ? " and " + (missing.size() - MOST_NAMES_LISTED) + " more"
                                : "");
        Diagnostic error = def.relate(Diagnostic.error(
                RaskCode.MISSING_FIELDS,
                body.span(literal.type()),
                "this " + Reporter.quote(literal.type().last().text()) + " lacks the field"
                        + (missing.size() == 1 ? " " : "s ") + listed));
        if (body.program.reporter.wantsDetail()) {
            int brace = body.unit.file().text().indexOf('{', literal.type().end()) + 1;
            String text = missing.stream().map(name -> " " + name + ": todo()").collect(Collectors.joining(","))
                    + (literal.fields().isEmpty() ? " " : ",");
            error = error.withFix(
                    Fix.of("Add the missing fields", body.unit.file().span(brace, brace), text));
        }
        body.report(error);
    }
}
