package dev.tenon.rask.resolve;

import dev.tenon.budget.Budget;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.Extensions;
import dev.tenon.rask.model.Library;
import dev.tenon.rask.model.Namespace;
import dev.tenon.rask.model.Probes;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.relation.Rules;
import dev.tenon.rask.relation.Unifier;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.ParsedFile;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files of one request with all their declarations resolved. Bodies are not checked here. */
public final class Program {
    public final Library library;
    public final Extensions extensions;
    public final Budget budget;
    public final Reporter reporter;
    public final Probes probes;
    public final Unifier unifier;
    public final Names names;
    public final TypeResolver types;

    /** Every definition in the order of the source, those that a later one hides included. */
    public final List<Definition> definitions = new ArrayList<>();

    public final List<Script> scripts = new ArrayList<>();

    /** The declaration that is being worked on, which is where a limit is reported. */
    public @Nullable Span reached;

    final Packages packages;
    final Annotations annotations;
    final Conformances conformances;
    private final Rules current;
    private final Rules older;

    /** A test, or the statements at the top of a file. */
    public record Script(Unit unit, Expr.Block body, boolean test) {}

    public Program(Library library, Budget budget, Reporter reporter, Probes probes) {
        this(library, new Extensions(library.extensions), budget, reporter, probes);
    }

    Program(Library library, Extensions extensions, Budget budget, Reporter reporter, Probes probes) {
        this.library = library;
        this.extensions = extensions;
        this.budget = budget;
        this.reporter = reporter;
        this.probes = probes;
        this.unifier = new Unifier(budget);
        this.current = new Rules(library, extensions, unifier, budget, false);
        this.older = new Rules(library, extensions, unifier, budget, true);
        this.packages = new Packages(budget);
        this.names = new Names(this);
        this.types = new TypeResolver(this);
        this.annotations = new Annotations(this);
        this.conformances = new Conformances(this);
    }

    /**
     * Adds the files, once.
     *
     * @param olderEdition the edition of all files, or null to let each decide
     * @return each file in its package, by path; manifests are left out
     */
    public Map<String, Unit> load(List<ParsedFile> files, @Nullable Boolean olderEdition) {
        for (ParsedFile file : files) if (!file.problems().isEmpty()) reporter.mute(file);
        Declarations declarations = new Declarations(reporter);
        Map<String, Unit> units = new LinkedHashMap<>();
        for (Packages.Member member : packages.arrange(files, olderEdition)) {
            budget.spend(member.file().declarations().size());
            declarations.declare(member.unit(), member.file());
            units.put(member.unit().file().path(), member.unit());
        }
        resolve(declarations);
        return units;
    }

    void resolve(Declarations declarations) {
        definitions.addAll(declarations.definitions);
        scripts.addAll(declarations.scripts);
        for (Namespace.Import imported : declarations.imports) names.imports.bind(imported.unit(), imported.syntax());
        new Signatures(this).resolve(declarations);
        annotations.checkWaiting();
    }

    /** Checks each {@code extend ... with}. It comes after the bodies, which decide the types that methods leave out. */
    public void checkConformances() {
        conformances.check();
    }

    public Rules current() {
        return current;
    }

    public Rules rules(Unit unit) {
        return unit.older() ? older : current;
    }
}
