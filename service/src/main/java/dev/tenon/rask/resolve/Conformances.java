package dev.tenon.rask.resolve;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypePrinter;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.relation.Traits;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Holds each {@code extend ... with} to its trait. */
final class Conformances {
    private record Claim(Type self, Type trait, Unit unit, Span span) {}

    private final Program program;
    private final List<Claim> claims = new ArrayList<>();

    Conformances(Program program) {
        this.program = program;
    }

    void claim(Type self, Type trait, Unit unit, Span span) {
        if (self != Type.UNKNOWN && trait != Type.UNKNOWN) claims.add(new Claim(self, trait, unit, span));
    }

    void check() {
        for (Claim claim : claims) {
            Traits.Shortfall shortfall = program.rules(claim.unit()).traits.shortfall(claim.self(), claim.trait());
            if (shortfall == null || (shortfall.found() == null && claim.unit().namespace().incomplete)) continue;
            String message = claim.self().quoted() + " does not conform to '" + TypePrinter.trait(claim.trait()) + "': "
                    + shortfall.difference();
            FuncDef required = shortfall.required();
            Diagnostic error = required.relate(
                    Diagnostic.error(RaskCode.BAD_CONFORMANCE, claim.span(), message),
                    required.syntax.name(),
                    "the trait asks for it here");
            program.reporter.add(
                    shortfall.found() == null ? error : shortfall.found().relate(error));
        }
    }
}
