package dev.tenon.luanext.query;

import dev.tenon.language.TypeAt;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.values.Facts;
import dev.tenon.query.Insight;
import dev.tenon.query.TypeOffers;
import dev.tenon.source.Span;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.print.Detail;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers for one file. */
final class FileInsight {
    private final Program program;
    private final BoundFile file;
    private final Facts facts;
    private final TypeOffers offers;

    FileInsight(Program program, BoundFile file, Facts facts) {
        this.program = program;
        this.file = file;
        this.facts = facts;
        this.offers = new TypeOffers(facts.ops(), facts.printer(), site -> site == null ? null : site.span);
    }

    private Spot spotAt(int offset) {
        return Spot.in(file, offset, facts.ops().types.budget());
    }

    Insight.@Nullable Offer offerAt(int offset) {
        return new Completer(program, file, facts, offers).at(spotAt(offset));
    }

    Insight.@Nullable Subject subjectAt(int offset) {
        Span annotated = AnnotationNames.typeAt(file, offset);
        Type named = annotated == null ? null : facts.annotatedTypes().get(annotated.text());
        if (annotated != null && named != null) {
            Site site = named.alias != null
                    ? named.alias.declared().site
                    : named instanceof ReferenceType instance ? instance.blueprint.site : null;
            List<Span> places = site == null || site.span == null ? List.of() : List.of(site.span);
            return new Insight.Subject(
                    annotated,
                    () -> facts.printer().definition(named, Detail.HOVER),
                    places,
                    site == null ? null : site.span);
        }
        TypeAt typed = facts.typeAt(offset);
        Spot spot = spotAt(offset);
        Span declared = declarationAt(spot);
        // A client has no file of the library to show.
        List<Span> places = declared == null || StandardLibrary.holds(declared.file()) ? List.of() : List.of(declared);
        if (typed != null) return new Insight.Subject(typed.span(), typed::type, places, declared);
        return declared == null
                ? null
                : new Insight.Subject(file.tree().span(spot.innermost()), () -> null, places, declared);
    }

    private @Nullable Span declarationAt(Spot spot) {
        int offset = spot.offset();
        Expr.Literal specifier = spot.specifier(file);
        if (specifier != null) return placeOf(program.resolve(file, specifier));
        Spot.Selection selection = spot.selection();
        if (selection != null) return placeOf(facts.member(selection.object(), selection.name()));
        TypeNode.Reference type = facts.typeNameAt(offset);
        if (type != null) {
            int parts = TypeNames.positionIn(type, offset) + 1;
            return placeOf(TypeNames.meaningOf(
                    program,
                    file,
                    type.path().subList(0, parts),
                    parts == type.path().size()));
        }
        Expr.Name key = spot.key();
        if (key != null) {
            for (Type expected : spot.expected((Expr) spot.innermost(), facts)) {
                for (Type choice : expected.alternatives()) {
                    Span place = placeOf(facts.ops().structure.property(choice, key.text()));
                    if (place != null) return place;
                }
            }
            return file.tree().span(key);
        }
        if (spot.innermost() instanceof Expr.Name name) return placeOf(name);
        for (Member member : membersOf(spot.innermost())) {
            if (Spot.holds(member.name(), offset)) return file.tree().span(member.name());
        }
        Spot.Imported imported = spot.imported();
        for (Symbol symbol : file.symbols()) {
            boolean isImported = imported != null
                    && symbol.site() instanceof Symbol.Link link
                    && link.specifier().original() == imported.name();
            if (isImported || (symbol.kind() != Symbol.Kind.SELF && Spot.holds(symbol.nameNode(), offset)))
                return placeOf(symbol);
        }
        return null;
    }

    private static List<Member> membersOf(Node declaration) {
        if (declaration instanceof Stmt.ClassDeclaration owner) return owner.members();
        if (declaration instanceof Stmt.Interface owner) return owner.members();
        return declaration instanceof Stmt.EnumDeclaration owner ? owner.members() : List.of();
    }

    private static @Nullable Span placeOf(@Nullable Property property) {
        return property == null || property.site == null ? null : property.site.span;
    }

    private @Nullable Span placeOf(Expr.Name name) {
        Symbol own = file.symbol(name);
        for (Property global : own == null ? facts.assignedGlobals() : List.<Property>of()) {
            if (global.name.equals(name.text()) && placeOf(global) != null) return placeOf(global);
        }
        return own != null
                ? placeOf(own)
                : placeOf(program.global(name.text(), file.tree().kind() == FileKind.PLAIN));
    }

    /** Past imports, as far as they lead. */
    private Span placeOf(Symbol symbol) {
        Span value = placeOf(program.follow(symbol, false));
        return value != null ? value : Objects.requireNonNullElse(placeOf(program.follow(symbol, true)), symbol.span());
    }

    private static @Nullable Span placeOf(@Nullable Meaning meaning) {
        if (meaning == null) return null;
        if (meaning.symbol() != null) return meaning.symbol().span();
        BoundFile module =
                meaning.namespace() == null ? null : meaning.namespace().module();
        return module == null ? null : module.file().span(0, 0);
    }

    Insight.@Nullable OpenCall callAt(int offset) {
        for (Node node : spotAt(offset - 1).nodes()) {
            if (node instanceof Block) break;
            Callee callee = offset < node.end() ? Callee.of(node, facts) : null;
            int open = callee == null
                    ? -1
                    : file.file().text().indexOf('(', callee.name().end());
            if (callee != null && open >= 0 && open < offset) return open(callee);
        }
        return null;
    }

    private Insight.OpenCall open(Callee callee) {
        Expr.Name name = callee.name() instanceof Expr.Name plain ? plain : null;
        Span declared = callee.member() != null || name == null ? placeOf(callee.member()) : placeOf(name);
        return new Insight.OpenCall(
                callee.signatures().stream()
                        .map(signature ->
                                offers.overload(name == null ? "" : name.text(), signature, callee.skipped(), declared))
                        .toList(),
                -1,
                callee.arguments().stream().map(Expr::end).toList());
    }
}
