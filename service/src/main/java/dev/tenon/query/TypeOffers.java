package dev.tenon.query;

import dev.tenon.source.Span;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Detail;
import dev.tenon.types.print.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Candidates and signatures from the types of the structural engine, for the languages that share it. */
public final class TypeOffers {
    private final Operators ops;
    private final Printer printer;
    private final Function<@Nullable Site, @Nullable Span> commented;

    /** The function finds the declaration whose comment describes what a site declares. */
    public TypeOffers(Operators ops, Printer printer, Function<@Nullable Site, @Nullable Span> commented) {
        this.ops = ops;
        this.printer = printer;
        this.commented = commented;
    }

    public Candidate member(Property property, Candidate.Relevance relevance) {
        Candidate.Kind kind = property.has(Property.METHOD) ? Candidate.Kind.METHOD : Candidate.Kind.PROPERTY;
        return member(property, kind, relevance);
    }

    public Candidate member(Property property, Candidate.Kind kind, Candidate.Relevance relevance) {
        return new Candidate(
                property.displayName(),
                kind,
                relevance,
                commented.apply(property.site),
                () -> printer.brief(property.type()));
    }

    /** The keys that a literal of the expected type may still be given. Those that it must have come first. */
    public List<Candidate> keys(Type expected, Predicate<String> isFree) {
        List<Candidate> keys = new ArrayList<>();
        for (Type alternative : expected.alternatives()) {
            if (alternative.is(Kinds.PRIMITIVE) || alternative.is(Kinds.TOP) || ops.tuples.isArrayOrTuple(alternative))
                continue;
            for (Property property : ops.structure.properties(ops.constraints.apparent(alternative))) {
                if (property.hasSpecialName() || property.has(Property.HIDDEN) || !isFree.test(property.name)) continue;
                keys.add(member(
                        property, property.isOptional() ? Candidate.Relevance.NEAR : Candidate.Relevance.EXPECTED));
            }
        }
        return keys;
    }

    /** The values of the expected type that can be written out: inside quotes, only its strings, and without quotes. */
    public List<Candidate> literals(Type expected, boolean inString) {
        List<Candidate> literals = new ArrayList<>();
        for (Type alternative : ops.constraints.baseOrSelf(expected).alternatives()) {
            if (!(alternative instanceof LiteralType literal) || !literal.is(Kinds.UNIT & ~Kinds.UNIQUE_SYMBOL))
                continue;
            boolean isMember = literal.enumeration != null;
            if (inString && (isMember || !literal.is(Kinds.STRING_LITERAL))) continue;
            String written = isMember ? printer.valueName(literal) : printer.notation.value(literal);
            if (written == null) continue;
            literals.add(new Candidate(
                    inString ? written.substring(1, written.length() - 1) : written,
                    isMember ? Candidate.Kind.ENUM_MEMBER : Candidate.Kind.LITERAL,
                    Candidate.Relevance.EXPECTED,
                    commented.apply(literal.site),
                    () -> printer.brief(literal)));
        }
        return literals;
    }

    /**
     * @param skipped how many leading parameters the call gives without writing them
     * @param fallback whose comment counts if the signature has no declaration of its own
     */
    public Insight.Overload overload(String name, Signature signature, int skipped, @Nullable Span fallback) {
        List<String> parameters = printer.parameters(signature, Detail.BRIEF);
        boolean hasRest =
                !parameters.isEmpty() && parameters.get(parameters.size() - 1).startsWith("...");
        Span own = commented.apply(signature.site);
        return new Insight.Overload(
                name + printer.typeParameters(signature.typeParameters, Detail.BRIEF),
                parameters.subList(Math.min(skipped, parameters.size() - (hasRest ? 1 : 0)), parameters.size()),
                hasRest,
                ": " + printer.result(signature, Detail.BRIEF),
                own != null ? own : fallback);
    }
}
