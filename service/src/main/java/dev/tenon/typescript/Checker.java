package dev.tenon.typescript;

import dev.tenon.types.TypeSystem;
import dev.tenon.types.explain.Explainer;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Library;
import dev.tenon.types.model.Rule;
import dev.tenon.types.print.Notation;
import dev.tenon.types.print.Printer;
import dev.tenon.typescript.api.VisibleNames;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.check.Typer;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.config.Options;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.declared.Inferrer;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.program.StandardLibrary;
import dev.tenon.typescript.validate.Validator;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that checks TypeScript under one set of options. One worker owns it, and it serves one request at a time. */
final class Checker {
    final TypeSystem system;
    final Program program;
    final Declared declared;
    final Typer inferrer;

    final Explainer explainer;
    final Printer printer;

    Checker(StandardLibrary library, Options options, int relationEntries) {
        system = new TypeSystem(TypeScriptDialect.POLICIES, rulesOf(options), this::find, relationEntries);
        program = new Program(library, options, system.types.journal);
        declared = new Declared(program, system.ops, this::inferrer);
        explainer = new Explainer(system, Notation.TYPESCRIPT, new VisibleNames(program, null));
        inferrer = new Typer(declared, system, explainer);
        printer = explainer.printer;
    }

    private @Nullable Blueprint find(Library.Global global) {
        return declared.find(global);
    }

    private Inferrer inferrer() {
        return inferrer;
    }

    private static Set<Rule> rulesOf(Options options) {
        Set<Rule> rules = EnumSet.noneOf(Rule.class);
        if (options.has(Flag.STRICT_NULL_CHECKS)) rules.add(Rule.STRICT_NULLS);
        if (options.has(Flag.STRICT_FUNCTION_TYPES)) rules.add(Rule.STRICT_PARAMETERS);
        if (options.has(Flag.EXACT_OPTIONAL_PROPERTY_TYPES) && options.has(Flag.STRICT_NULL_CHECKS))
            rules.add(Rule.EXACT_OPTIONALS);

        return rules;
    }

    /** Ends a request. */
    void reset() {
        system.types.journal.rollBack();
    }

    /** Reports all errors of one file to the program. */
    void validate(BoundFile file) {
        program.modules.check(file);
        new Validator(system, inferrer).validate(file);
        inferrer.finish();
    }
}
