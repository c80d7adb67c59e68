package dev.tenon.typescript;

import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.language.Job;
import dev.tenon.source.SourceFile;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.config.ModuleKind;
import dev.tenon.typescript.errors.TsCode;
import dev.tenon.typescript.parser.Parser;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.project.Project;
import dev.tenon.typescript.project.ProjectFile;
import dev.tenon.typescript.resolve.Extension;
import dev.tenon.typescript.resolve.ModuleFormat;
import dev.tenon.typescript.resolve.Resolution;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks short consumers against one version of a library, on a checker that holds that version alone. */
final class ConsumerChecks {
    /** tsc's number for {@code import x = require()} where the option {@code module} rules it out. */
    private static final int REQUIRE_IN_MODULE = 1202;

    private final Job job;
    private final Sources sources;
    private final Checkers checkers;
    private @Nullable Checker checker;

    ConsumerChecks(Job job, Project project, Checkers checkers) {
        this.job = job;
        this.sources = new Sources(job, project);
        this.checkers = checkers;
    }

    /** @param entry the file that its import leads to, or null if this version has none */
    boolean fails(SourceFile consumer, @Nullable String entry) {
        if (checker == null) checker = checkers.apart(sources);
        SyntaxTree tree = Parser.parse(consumer, Parser.Goal.MODULE, job.budget());
        if (!tree.errors().isEmpty()) return true;
        BoundFile file = BoundFile.bind(tree, job.budget());
        Map<StringLiteral, Resolution> imports = new HashMap<>();
        for (StringLiteral specifier : tree.moduleSpecifiers()) imports.put(specifier, Resolution.to(entry));
        ModuleFormat format =
                Extension.of(consumer.path()) == Extension.CTS ? ModuleFormat.COMMON_JS : ModuleFormat.UNSTATED;
        sources.attach(new ProjectFile(file, format, ModuleKind.PRESERVE, imports, Map.of(), Map.of()));
        checker.program.include(file, sources);
        sources.reported().clear();
        checker.system.ops.instantiator.beginUnit();
        checker.validate(file);
        List<Diagnostic> own = Stream.concat(file.errors().stream(), sources.reported().stream())
                .filter(found -> found.span().file() == consumer && !isMatterOfOptions(found))
                .toList();
        if (own.stream().anyMatch(Diagnostic::isIncomplete))
            throw LimitExceeded.local("the consumer could not be checked");
        return own.stream().anyMatch(Diagnostic::isError);
    }

    /** The library's own options about unused names and module syntax do not bind its consumers. */
    private static boolean isMatterOfOptions(Diagnostic found) {
        return found.code() == TsCode.UNUSED_DECLARATION || found.tsc() == REQUIRE_IN_MODULE;
    }
}
