package dev.tenon.typescript.query;

import dev.tenon.query.Candidate;
import dev.tenon.query.Candidate.Relevance;
import dev.tenon.types.model.Type;
import dev.tenon.types.print.Detail;
import dev.tenon.types.print.Notation;
import dev.tenon.types.print.Printer;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Scope;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.check.Typer;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.VariableDeclaration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Candidates from symbols: the names in scope, and the exports of modules and namespaces. */
final class ScopeOffers {
    private final Program program;
    private final Declared declared;
    private final Printer printer;

    ScopeOffers(Typer typer) {
        this.declared = typer.declared;
        this.program = declared.program;
        this.printer = typer.explainer.printer;
    }

    /** The innermost first, so that a name hides those around it. */
    List<Candidate> inScope(Node place, int meaning) {
        List<Candidate> all = new ArrayList<>();
        Node declaring = declaredAround(place);
        for (Scope scope = program.fileOf(place).scopeAt(place); scope != null; scope = scope.parent()) {
            Set<String> names = new LinkedHashSet<>(scope.names().keySet());
            if (scope.owner() != null)
                program.merged(scope.owner())
                        .exports()
                        .values()
                        .forEach(symbol -> names.add(declared.siteOf(symbol).name));
            for (String name : names) {
                program.budget().spend();
                Symbol symbol = program.names.find(place, name, meaning);
                if (symbol != null && (declaring == null || !declaring.equals(symbol.valueDeclaration())))
                    add(all, name, symbol, meaning, scope.parent() == null ? Relevance.OUTER : Relevance.NEAR);
            }
        }
        program.globals(place).forEach((name, symbol) -> {
            if (declaring == null || !declaring.equals(symbol.valueDeclaration()))
                add(all, name, symbol, meaning, Relevance.FAR);
        });
        return all;
    }

    /** The variable in whose own initialiser a place stands, where it has no value yet. */
    private static @Nullable Node declaredAround(Node place) {
        Node around = place.parent();
        while ((around instanceof Expression || around instanceof Member)
                && !(around instanceof FunctionLike || around instanceof ClassLike)) around = around.parent();
        return around instanceof VariableDeclaration ? around : null;
    }

    List<Candidate> exportsOf(@Nullable Symbol container, int meaning) {
        List<Candidate> all = new ArrayList<>();
        if (container == null) return all;
        program.modules.exportsOf(program.modules.valueOf(container)).forEach((name, symbol) -> {
            if (!name.equals(Symbol.DEFAULT)) add(all, name, symbol, meaning, Relevance.NEAR);
        });
        return all;
    }

    private void add(List<Candidate> all, String name, Symbol symbol, int meaning, Relevance relevance) {
        Symbol target = program.aliases.resolve(symbol, meaning);
        if (target == null || !Notation.TYPESCRIPT.isPlainName(name) || name.equals("prototype")) return;
        boolean isValue = target.has(meaning & Meaning.VALUE & ~(meaning == Meaning.VALUE ? 0 : Meaning.TYPE));
        all.add(new Candidate(
                name,
                kindOf(target, isValue),
                relevance,
                Declarations.commented(target.declarations()),
                () -> typeOf(target, isValue)));
    }

    private @Nullable String typeOf(Symbol symbol, boolean isValue) {
        if (symbol.equals(program.unknown) || !symbol.has(Meaning.VALUE | Meaning.TYPE)) return null;
        if (!isValue && symbol.has(Meaning.TYPE))
            return printer.definition(declared.declaredType(symbol), Detail.BRIEF);
        Type type = declared.typeOf(symbol);
        return printer.brief(type == declared.types.auto ? declared.types.any : type);
    }

    static Candidate.Kind kindOf(Symbol symbol, boolean isValue) {
        if (symbol.declarations().isEmpty()) return Candidate.Kind.VARIABLE;
        if (symbol.has(Meaning.CLASS)) return Candidate.Kind.CLASS;
        if (symbol.has(Meaning.ENUM)) return Candidate.Kind.ENUM;
        if (symbol.has(Meaning.ENUM_MEMBER)) return Candidate.Kind.ENUM_MEMBER;
        if (isValue && symbol.has(Meaning.FUNCTION)) return Candidate.Kind.FUNCTION;
        if (isValue && symbol.has(Meaning.VARIABLE)) {
            boolean isConstant =
                    Nodes.rootDeclaration(symbol.declarations().get(0)) instanceof VariableDeclaration variable
                            && variable.variableKind().isConstant();
            return isConstant ? Candidate.Kind.CONSTANT : Candidate.Kind.VARIABLE;
        }
        if (symbol.has(Meaning.INTERFACE)) return Candidate.Kind.INTERFACE;
        if (symbol.has(Meaning.TYPE_ALIAS)) return Candidate.Kind.TYPE;
        if (symbol.has(Meaning.TYPE_PARAMETER)) return Candidate.Kind.TYPE_PARAMETER;
        if (symbol.has(Meaning.MODULE)) return Candidate.Kind.MODULE;
        return symbol.has(Meaning.METHOD) ? Candidate.Kind.METHOD : Candidate.Kind.PROPERTY;
    }
}
