package dev.tenon.rask.query;

import dev.tenon.language.Query;
import dev.tenon.language.TypeAt;
import dev.tenon.query.Candidate;
import dev.tenon.query.Dialect;
import dev.tenon.query.Insight;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Probes;
import dev.tenon.rask.model.Sighting;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypePrinter;
import dev.tenon.rask.resolve.Program;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Mode;
import dev.tenon.rask.syntax.Parser;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers for a program that was checked with probes at the positions. */
public final class RaskInsight implements Insight {
    public static final Dialect DIALECT = new Dialect(
            Dialect.Comments.SLASHES,
            "",
            List.of(" {}", " => 0", " = 0", " => 0 }", " {} }", " {"),
            "\n}",
            (file, budget) -> Parser.parse(file, budget).problems());

    private static final List<Candidate> KEYWORDS = Candidate.keywords(
            "break const continue else false for func if is let loop match mut none return true try while");

    private final Program program;
    private final Bundle bundle;
    private final Map<Query, TypeAt> types;

    public RaskInsight(Program program, Bundle bundle) {
        this.program = program;
        this.bundle = bundle;
        this.types = program.probes.answers();
    }

    @Override
    public @Nullable Subject subjectAt(SourceFile file, int offset) {
        Query query = new Query(file, offset);
        TypeAt typed = types.get(query);
        Probes.Seen seen = program.probes.name(query);
        if (seen == null || seen.sighting() instanceof Sighting.Binding) {
            if (typed == null) return null;
            // A name that has a type, and was not looked up, is being declared.
            boolean isName = Character.isLetter(file.text().charAt(typed.span().start()))
                    && typed.span().text().matches("\\w+(?<!^true|^false|^none)");
            return new Subject(
                    typed.span(),
                    typed::type,
                    isName ? List.of(typed.span()) : List.of(),
                    isName ? typed.span() : null);
        }
        Choice meant = Choices.at(seen, program).stream()
                .filter(choice -> choice.name().equals(seen.span().text()))
                .findFirst()
                .orElse(null);
        Span declared = meant == null ? null : meant.declared();
        boolean isOwnType = typed != null
                && (meant == null
                        || typed.span().end() == seen.span().end()
                        || seen.sighting() instanceof Sighting.TypeName);
        return new Subject(
                seen.span(),
                typed != null && isOwnType ? typed::type : meant == null ? () -> null : meant.type(),
                declared != null
                                && declared.file()
                                        .equals(bundle.file(declared.file().path()))
                        ? List.of(declared)
                        : List.of(),
                declared);
    }

    @Override
    public @Nullable Offer offerAt(SourceFile file, int offset) {
        Probes.Seen seen = program.probes.name(new Query(file, offset));
        if (seen == null) return null;
        Probes.Seen call = program.probes.call(new Query(file, offset));
        if (call != null && call.sighting() instanceof Sighting.Call around) seen = asArgument(seen, around);
        List<Candidate> all = new ArrayList<>(
                Choices.at(seen, program).stream().map(Choice::candidate).toList());
        if (seen.sighting() instanceof Sighting.Name name && !name.isPattern()) all.addAll(KEYWORDS);
        return Offer.ofNames(all);
    }

    /** The arguments of a call that lacks some are checked against nothing, though each has its parameter. */
    private static Probes.Seen asArgument(Probes.Seen seen, Sighting.Call call) {
        List<Type> parameters = call.function().parameters();
        for (int i = 0; i < Math.min(parameters.size(), call.args().size()); i++) {
            if (call.args().get(i).start() == seen.span().start() && seen.sighting() instanceof Sighting.Name name)
                return new Probes.Seen(
                        seen.unit(),
                        seen.span(),
                        new Sighting.Name(name.scope(), name.locals(), parameters.get(i), false));
        }
        return seen;
    }

    @Override
    public @Nullable OpenCall callAt(SourceFile file, int offset) {
        Probes.Seen seen = program.probes.call(new Query(file, offset));
        if (seen == null || !(seen.sighting() instanceof Sighting.Call call)) return null;
        List<String> parameters = new ArrayList<>();
        for (Type type : call.function().parameters())
            parameters.add(prefix(call, parameters.size()) + TypePrinter.brief(type));
        Type result = call.function().returned().resolved();
        FuncDef def = call.def();
        Overload only = new Overload(
                def == null ? seen.span().text() : def.name,
                parameters,
                def != null && def.isMarked("variadic") && !parameters.isEmpty(),
                result == Type.VOID ? "" : " -> " + TypePrinter.brief(result),
                def == null ? null : def.span);
        return new OpenCall(
                List.of(only), 0, call.args().stream().map(Expr.Arg::end).toList());
    }

    /** The mode and name of a parameter, as far as it has them. */
    private static String prefix(Sighting.Call call, int position) {
        if (call.def() == null)
            return call.positions().entrySet().stream()
                    .filter(named -> named.getValue() == position)
                    .map(named -> named.getKey() + ": ")
                    .findFirst()
                    .orElse("");
        FuncDef.Param param = call.def().params.get(position);
        return (param.mode() == Mode.PLAIN ? "" : param.mode().name().toLowerCase(Locale.ROOT) + " ") + param.name()
                + ": ";
    }
}
