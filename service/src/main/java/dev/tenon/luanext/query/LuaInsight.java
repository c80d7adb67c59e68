package dev.tenon.luanext.query;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Parser;
import dev.tenon.luanext.syntax.Target;
import dev.tenon.luanext.values.Facts;
import dev.tenon.query.Dialect;
import dev.tenon.query.Insight;
import dev.tenon.source.SourceFile;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers for the files of one program. */
public final class LuaInsight implements Insight {
    /** A name alone is no statement, so a line may also be finished as a call. */
    public static final Dialect DIALECT = new Dialect(
            Dialect.Comments.DASHES,
            "",
            List.of("()", " then", " do", " then end", " do end", " end", "() end", " = nil", "() end end"),
            "\nend",
            (file, budget) -> Parser.parse(file, FileKind.of(file.path()), Target.AUTO, budget).diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .toList());

    private final Program program;
    private final Function<BoundFile, Facts> facts;

    public LuaInsight(Program program, Function<BoundFile, Facts> facts) {
        this.program = program;
        this.facts = facts;
    }

    private FileInsight of(SourceFile file) {
        BoundFile bound = Objects.requireNonNull(program.file(file));
        return new FileInsight(program, bound, facts.apply(bound));
    }

    @Override
    public @Nullable Subject subjectAt(SourceFile file, int offset) {
        return of(file).subjectAt(offset);
    }

    @Override
    public @Nullable Offer offerAt(SourceFile file, int offset) {
        return of(file).offerAt(offset);
    }

    @Override
    public @Nullable OpenCall callAt(SourceFile file, int offset) {
        return of(file).callAt(offset);
    }
}
