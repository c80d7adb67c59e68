package dev.tenon.types.explain;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.source.Span;
import dev.tenon.types.print.Notation;
import org.jspecify.annotations.Nullable;

/** Where a value meets a type, so that the wording fits the place. */
public final class Situation {
    final Code code;
    final @Nullable Span declaration;
    private final Headline headline;
    private final String subject;

    /** Words a refusal, given the two types in quotes. */
    @FunctionalInterface
    private interface Headline {
        String of(String source, String target, Notation notation);
    }

    private Situation(Code code, Headline headline, String subject, @Nullable Span declaration) {
        this.code = code;
        this.headline = headline;
        this.subject = subject;
        this.declaration = declaration;
    }

    private static Situation assigning(String ending, String subject) {
        return new Situation(
                CommonCode.NOT_ASSIGNABLE,
                (source, target, notation) -> source + " is not assignable to " + target + ending,
                subject,
                null);
    }

    public static Situation assignment() {
        return assigning("", "the expected type");
    }

    public static Situation initialiser(String variable) {
        return variable.isEmpty()
                ? assignment()
                : assigning(", the type of " + Words.quote(variable), "the type of " + Words.quote(variable));
    }

    /** The name may be empty. */
    public static Situation argument(String parameter) {
        String subject = parameter.isEmpty() ? "the parameter" : "parameter " + Words.quote(parameter);
        return assigning(", the type of " + subject, subject);
    }

    public static Situation result() {
        return assigning(", the return type", "the return type");
    }

    public static Situation property(String name) {
        return new Situation(
                CommonCode.NOT_ASSIGNABLE,
                (source, target, notation) -> source + " is not assignable to " + target + ", the type of "
                        + notation.memberNoun + " " + Words.quote(name),
                Words.quote(name),
                null);
    }

    public static Situation element() {
        return assigning(", the type of the element", "the expected type");
    }

    public static Situation constraint(String typeParameter) {
        return new Situation(
                CommonCode.CONSTRAINT_VIOLATION,
                (source, target, notation) ->
                        source + " does not meet " + target + ", the constraint of " + Words.quote(typeParameter),
                Words.quote(typeParameter),
                null);
    }

    /** A headline of the caller's own, with the same reasons under it. */
    public static Situation of(Code code, String headline) {
        return new Situation(code, (source, target, notation) -> headline, "the expected type", null);
    }

    /** Adds where the variable, parameter or type that sets the expectation is declared. Null changes nothing. */
    public Situation declaredAt(@Nullable Span place) {
        return place == null ? this : new Situation(code, headline, subject, place);
    }

    String headline(String source, String target, Notation notation) {
        return headline.of(source, target, notation);
    }

    String declarationNote() {
        return subject + " is declared here";
    }
}
