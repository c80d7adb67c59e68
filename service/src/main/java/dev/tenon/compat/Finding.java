package dev.tenon.compat;

import dev.tenon.language.Change.Audience;
import dev.tenon.source.Span;
import dev.tenon.types.model.Property;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One break of one export.
 *
 * @param use what the consumer does with the export itself
 * @param fixedAudience whom it breaks, where the path does not tell
 */
record Finding(String export, Break why, Use use, @Nullable Audience fixedAudience, Span oldPlace, Span newPlace) {
    List<Break.Step> steps() {
        List<Break.Step> steps = new ArrayList<>();
        for (Break next = why; next instanceof Break.Step step; next = step.cause()) steps.add(step);
        return steps;
    }

    Break.End end() {
        return why.end();
    }

    Audience audience() {
        if (fixedAudience != null) return fixedAudience;
        Break.End end = end();
        for (Break.Step step : steps()) {
            Break.Way way = step.way();
            if (way == Break.Way.WRITE) return Audience.WRITERS;
            boolean intoCall = way == Break.Way.CONSTRUCTOR || way == Break.Way.PARAMETER || way == Break.Way.RESULT;
            if (way == Break.Way.IMPLEMENTATION || (intoCall && use == Use.SUPPLY)) return Audience.IMPLEMENTERS;
            if (way == Break.Way.CONSTRUCTOR) return Audience.CONSTRUCTORS;
            if (way == Break.Way.PARAMETER) return Audience.CALLERS;
        }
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
