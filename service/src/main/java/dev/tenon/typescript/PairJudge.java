package dev.tenon.typescript;

import dev.tenon.budget.Budget;
import dev.tenon.budget.LimitExceeded;
import dev.tenon.diagnostic.Category;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Diagnostics;
import dev.tenon.diagnostic.Reason;
import dev.tenon.language.PairResult;
import dev.tenon.language.Pairs;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.types.explain.Explainer;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Notation;
import dev.tenon.typescript.api.VisibleNames;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.errors.TsCode;
import dev.tenon.typescript.parser.Parser;
import dev.tenon.typescript.program.Sources;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.KeywordTypeNode;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decides pairs. Each side is a file of its own that sees the type parameters, which see the declarations. */
final class PairJudge {
    private static final String BEFORE_PARAMETERS = "function _<";
    private static final String AFTER_PARAMETERS = "\n>(): void {;}";

    private final Checker checker;
    private final Sources sources;
    private final Budget budget;
    private final Explainer explainer;
    private final List<Diagnostic> sharedFaults = new ArrayList<>();
    /** By their text: a batch often asks about one type many times. */
    private final Map<String, Type> sourceTypes = new HashMap<>();

    private final Map<String, Type> targetTypes;
    private Node aroundSource;
    /** With type parameters, the source is a parameter and the target stands in the body, where more counts as mentioned. */
    private Node aroundTarget;

    PairJudge(Checker checker, Run run, BoundFile declarations, SourceFile typeParameters) {
        this.checker = checker;
        this.sources = run.sources();
        this.budget = sources.job().budget();
        this.aroundSource = declarations.tree().root();
        this.aroundTarget = aroundSource;
        this.explainer =
                new Explainer(checker.system, Notation.TYPESCRIPT, new VisibleNames(checker.program, aroundSource));
        if (!declarations.tree().errors().isEmpty())
            sharedFaults.add(declarations.tree().errors().get(0));
        else if (!typeParameters.text().isBlank()) declareParameters(typeParameters);
        this.targetTypes = aroundTarget == aroundSource ? sourceTypes : new HashMap<>();
    }

    /** They are parsed as those of a function, and their faults are moved back into the request's own text. */
    private void declareParameters(SourceFile written) {
        SyntaxTree tree = Parser.parse(
                new SourceFile(written.path(), BEFORE_PARAMETERS + written.text() + AFTER_PARAMETERS), budget);
        List<Statement> statements = tree.root().statements();
        List<Diagnostic> faults = new ArrayList<>(tree.errors());
        if (faults.isEmpty()
                && statements.size() == 1
                && statements.get(0) instanceof FunctionDeclaration function
                && function.parameters().isEmpty()
                && function.returnType() instanceof KeywordTypeNode inside
                && function.body() != null
                && function.body().statements().size() == 1) {
            faults.addAll(enter(tree, aroundSource));
            faults.removeIf(fault -> fault.code() == TsCode.UNUSED_DECLARATION);
            aroundSource = inside;
            aroundTarget = function.body().statements().get(0);
        } else if (faults.isEmpty()) {
            faults.add(Diagnostic.error(
                    CommonCode.SYNTAX_ERROR,
                    tree.root().span(),
                    "expected only type parameters, such as 'T, K extends keyof T'"));
        }
        for (Diagnostic fault : faults) {
            Span span = written.span(
                    moved(fault.span().start(), written), moved(fault.span().end(), written));
            boolean isPastEnd = fault.category() == Category.SYNTAX
                    && span.start() == written.text().length();
            sharedFaults.add(new Diagnostic(
                    fault.code(),
                    fault.severity(),
                    isPastEnd ? "the type parameters end too early" : fault.message(),
                    span,
                    fault.reasons(),
                    List.of(),
                    List.of(),
                    null,
                    fault.tsc()));
        }
    }

    private static int moved(int offset, SourceFile written) {
        return Math.max(
                0, Math.min(offset - BEFORE_PARAMETERS.length(), written.text().length()));
    }

    /** Binds and validates one more file, and gives its faults. */
    private List<Diagnostic> enter(SyntaxTree tree, Node surroundings) {
        if (!tree.errors().isEmpty()) return tree.errors();
        BoundFile file = BoundFile.bind(tree, true, budget);
        checker.program.include(file, sources);
        checker.program.names.nest(tree, surroundings);
        List<Diagnostic> reported = sources.reported();
        int before = reported.size();
        Diagnostics own = new Diagnostics(Integer.MAX_VALUE);
        own.addAll(file.errors());
        try {
            checker.validate(file);
        } finally {
            if (reported.size() > before)
                reported.subList(before, reported.size()).removeIf(found -> {
                    boolean isOwn = found.span().file().equals(tree.file());
                    if (isOwn) own.add(found);
                    return isOwn;
                });
        }
        return own.sorted();
    }

    PairResult decide(Pairs.Pair pair) {
        if (!sharedFaults.isEmpty()) return refuse(sharedFaults);
        for (SourceFile side : List.of(pair.source(), pair.target())) {
            if (side.text().isBlank())
                return refuse(List.of(Diagnostic.error(
                        CommonCode.SYNTAX_ERROR, side.span(0, 0), "expected a type, but this side is empty")));
        }
        int depth = budget.depth();
        checker.system.ops.instantiator.beginUnit();
        try {
            List<Diagnostic> faults = new ArrayList<>();
            Type given = read(pair.source(), aroundSource, sourceTypes, faults);
            // The same text written twice makes two types, which need not fit each other.
            boolean isEcho = pair.source().text().equals(pair.target().text());
            Type wanted = read(pair.target(), aroundTarget, isEcho ? new HashMap<>() : targetTypes, faults);
            if (!faults.isEmpty()) return refuse(faults);

            if (isConstEnumObject(given)) {
                String message = "a const enum does not exist as a value, so it cannot be assigned";
                return PairResult.notAssignable(
                        List.of(new Reason(
                                "const-enum",
                                "",
                                checker.printer.brief(given),
                                checker.printer.brief(wanted),
                                message)),
                        null);
            }
            Type read = asRead(given, wanted);
            PairResult result = explainer.pair(read, wanted);
            // A value of a constraint is no value of the abstract type that it bounds.
            return read == given || result.witness() == null
                    ? result
                    : PairResult.notAssignable(result.reasons(), null);
        } catch (LimitExceeded limit) {
            if (limit.endsRequest()) throw limit;
            budget.unwindTo(depth);
            return PairResult.undecided(
                    Diagnostic.limit(pair.source().span(0, pair.source().text().length()), limit));
        }
    }

    private static PairResult refuse(List<Diagnostic> faults) {
        for (Diagnostic fault : faults) {
            if (fault.isIncomplete()) return PairResult.undecided(fault);
        }
        return PairResult.invalid(faults);
    }

    /** A side with faults is read anew each time, since they point into its own text. */
    private Type read(SourceFile side, Node surroundings, Map<String, Type> known, List<Diagnostic> faults) {
        Type type = known.get(side.text());
        if (type != null) return type;
        SyntaxTree tree = Parser.parseType(side, budget);
        if (faults.addAll(enter(tree, surroundings))) return checker.system.types.any;
        type = checker.declared.type(
                ((TypeAliasDeclaration) tree.root().statements().get(0)).type());
        known.put(side.text(), type);
        return type;
    }

    /** A variable whose abstract type is bound to a union is read as that union where nothing abstract is expected. */
    private Type asRead(Type source, Type wanted) {
        Operators ops = checker.system.ops;
        if (!source.includes(Kinds.ABSTRACT) || ops.generics.isGeneric(wanted) || !source.some(this::isBoundToUnion))
            return source;
        return ops.unions.map(source, ops.constraints::baseOrSelf);
    }

    private boolean isBoundToUnion(Type type) {
        if (type instanceof IntersectionType parts) return parts.anyMember(this::isBoundToUnion);
        return type.is(Kinds.ABSTRACT)
                && checker.system.ops.constraints.baseOrSelf(type).is(Kinds.UNION | Kinds.NULLISH);
    }

    private static boolean isConstEnumObject(Type type) {
        return type.has(Traits.ENUM_OBJECT)
                && type.site != null
                && type.site.declaration instanceof Symbol symbol
                && symbol.has(Meaning.CONST_ENUM);
    }
}
