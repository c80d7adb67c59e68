package dev.tenon.compat;

import dev.tenon.compat.proof.Way;
import dev.tenon.language.Change.Audience;
import dev.tenon.types.model.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One break of one export.
 *
 * @param steps from the export, through any namespaces
 * @param use what the consumer does with the export itself
 * @param fixedAudience whom it breaks, where the path does not tell
 */
record Finding(
        List<Break.Step> steps,
        Break.End end,
        Use use,
        @Nullable Audience fixedAudience,
        Subject subject) {
    String export() {
        return subject.export();
    }

    Audience audience() {
        if (fixedAudience != null) return fixedAudience;

        for (Break.Step step : steps) {
            Way way = step.way();
            if (way == Way.WRITE) return Audience.WRITERS;
            boolean intoCall = way == Way.CONSTRUCTOR || way == Way.PARAMETER || way == Way.RESULT;
            if (way == Way.IMPLEMENTATION || (intoCall && use == Use.SUPPLY)) return Audience.IMPLEMENTERS;
            if (way == Way.CONSTRUCTOR) return Audience.CONSTRUCTORS;
            if (way == Way.PARAMETER) return Audience.CALLERS;
        }
        // A type argument that the consumer supplies to a value that it received.
        if (use == Use.RECEIVE
                && end.use() == Use.SUPPLY
                && steps.stream().anyMatch(step -> step.way() == Way.TYPE_ARGUMENT)) return Audience.CALLERS;
        if (end.fault().isAboutCalls() || end.fault().isAboutNames())
            return use == Use.RECEIVE ? Audience.CALLERS : Audience.IMPLEMENTERS;
        if (use == Use.SUPPLY) return isMethod(end) ? Audience.IMPLEMENTERS : Audience.CONSTRUCTORS;
        if (end.fault() == Fault.MADE_ABSTRACT) return Audience.CONSTRUCTORS;
        return end.fault() == Fault.MADE_READONLY
                ? Audience.WRITERS
                : isMethod(end) ? Audience.CALLERS : Audience.READERS;
    }

    private static boolean isMethod(Break.End end) {
        return end.detail() instanceof Property property && property.has(Property.METHOD);
    }
}
