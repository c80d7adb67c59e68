package dev.tenon.typescript.query;

import dev.tenon.budget.Budget;
import dev.tenon.query.Dialect;
import dev.tenon.query.Insight;
import dev.tenon.query.TypeOffers;
import dev.tenon.source.Bundle;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.types.model.Signature;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.check.Inspection;
import dev.tenon.typescript.check.Typer;
import dev.tenon.typescript.parser.Parser;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.NewExpression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers for the files of one program. */
public final class TypeScriptInsight implements Insight {
    /** The parser closes open blocks by itself. */
    public static final Dialect DIALECT = new Dialect(
            Dialect.Comments.JSDOC,
            "$#",
            List.of(" />", " {}"),
            "",
            (file, budget) -> Parser.parse(file, budget).errors());

    private final Function<SourceFile, @Nullable BoundFile> files;
    private final Budget budget;
    private final Inspection inspection;
    private final NodeTypes types;
    private final Declarations declarations;
    private final TypeOffers offers;
    private final Completer completer;

    public TypeScriptInsight(Typer typer, Bundle bundle, Function<SourceFile, @Nullable BoundFile> files) {
        this.files = files;
        this.budget = typer.declared.program.budget();
        this.inspection = new Inspection(typer);
        this.types = new NodeTypes(typer);
        this.declarations = new Declarations(typer, inspection);
        this.offers = new TypeOffers(
                typer.declared.ops, typer.explainer.printer, site -> Declarations.commented(Declarations.of(site)));
        this.completer = new Completer(typer, inspection, offers, bundle);
    }

    private @Nullable Node nodeAt(SourceFile file, int offset) {
        BoundFile bound = files.apply(file);
        if (bound == null) return null;
        budget.spend(1 + bound.tree().nodeCount() / 256);
        return Nodes.at(bound.tree(), offset);
    }

    @Override
    public @Nullable Subject subjectAt(SourceFile file, int offset) {
        Node node = nodeAt(file, offset);
        if (node == null
                || node instanceof SourceFileNode
                || Character.isWhitespace(file.text().charAt(offset))) return null;
        List<Node> found = declarations.at(node);
        return new Subject(
                node.span(),
                () -> types.printed(node),
                found.stream().map(Declarations::placeOf).toList(),
                Declarations.commented(found));
    }

    @Override
    public @Nullable Offer offerAt(SourceFile file, int offset) {
        Node node = nodeAt(file, offset);
        return node == null ? null : completer.at(node);
    }

    /** The search starts at the character before the cursor, which belongs to the call even if that is not closed. */
    @Override
    public @Nullable OpenCall callAt(SourceFile file, int offset) {
        for (Node node = nodeAt(file, offset - 1);
                node != null && !(node instanceof Block);
                node = node.parentOrNull()) {
            if (node instanceof CallExpression call && isInside(call, call.callee(), call.typeArguments(), offset))
                return open(call, call.callee(), call.arguments());
            if (node instanceof NewExpression made && isInside(made, made.callee(), made.typeArguments(), offset))
                return open(made, made.callee(), made.arguments());
        }
        return null;
    }

    private static boolean isInside(Node call, Node callee, List<TypeNode> typeArguments, int offset) {
        String text = call.tree().file().text();
        int open = text.indexOf(
                '(', (typeArguments.isEmpty() ? callee : typeArguments.get(typeArguments.size() - 1)).end());
        return open >= 0 && open < offset && (offset < call.end() || text.charAt(call.end() - 1) != ')');
    }

    private OpenCall open(Expression call, Expression callee, List<Expression> arguments) {
        Node name = callee instanceof PropertyAccess access ? access.name() : callee;
        String head = name instanceof SuperExpression ? "super" : Objects.requireNonNullElse(Nodes.nameText(name), "");
        Span ofCallee = Declarations.commented(declarations.at(name));
        Signature chosen = inspection.likeliest(call);
        List<Overload> overloads = new ArrayList<>();
        int active = -1;
        List<Signature> candidates = inspection.candidates(call);
        for (Signature candidate : candidates) {
            boolean isChosen =
                    active < 0 && chosen != null && chosen.site != null && chosen.site.equals(candidate.site);
            if (isChosen) active = overloads.size();
            overloads.add(offers.overload(head, candidate, 0, candidates.size() == 1 ? ofCallee : null));
        }
        return new OpenCall(overloads, active, arguments.stream().map(Node::end).toList());
    }
}
