package dev.tenon.typescript.validate;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.source.Span;
import dev.tenon.types.TypeSystem;
import dev.tenon.types.explain.Explainer;
import dev.tenon.types.explain.Situation;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Printer;
import dev.tenon.types.relation.Relation;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.check.Typer;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the rules that need types share. */
final class Context {
    final Program program;
    final Declared declared;
    final Operators ops;
    final Types types;
    final Relation relation;
    final Typer typer;
    final Report report;
    final Printer printer;
    private final Explainer explainer;
    private final Set<List<Object>> done = new HashSet<>();

    Context(TypeSystem system, Typer typer) {
        this.declared = typer.declared;
        this.program = declared.program;
        this.ops = system.ops;
        this.types = system.types;
        this.relation = system.relation;
        this.explainer = typer.explainer;
        this.printer = explainer.printer;
        this.typer = typer;
        this.report = new Report(program::report);
    }

    /** True only the first time that a rule asks about a symbol, so that merged declarations are checked together, once. */
    boolean isFirst(Object rule, Symbol symbol) {
        return symbol.declarations().size() < 2 || done.add(List.of(rule, symbol));
    }

    /** The type of a node, without what a conditional type around it knows of the whole. */
    Type asWritten(TypeNode node) {
        Type type = declared.type(node);
        return type instanceof SubstitutionType narrowed ? narrowed.base : type;
    }

    String quoted(Type type) {
        return printer.quoted(type);
    }

    boolean fits(Type source, Type target) {
        return relation.isAssignable(source, target);
    }

    /** An error with the reasons why the source does not fit. */
    Diagnostic mismatch(Type source, Type target, Span place, TsError problem, String headline) {
        if (program.isFull()) return Report.of(place, problem, headline);
        return explainer
                .notAssignable(source, target, place, Situation.of(problem.code(), headline))
                .withTsc(problem.number());
    }

    /** Reports a source that does not fit, and says whether it does. */
    boolean require(Type source, Type target, Node place, TsError problem, Supplier<String> headline) {
        if (fits(source, target)) return true;
        report.add(mismatch(source, target, Report.place(place), problem, headline.get()));
        return false;
    }

    /** Where a member or a type is declared. */
    static @Nullable Node declarationAt(@Nullable Site site) {
        if (site == null) return null;
        if (!(site.declaration instanceof Symbol symbol)) return site.declaration instanceof Node node ? node : null;
        return symbol.valueDeclaration() != null || symbol.declarations().isEmpty()
                ? symbol.valueDeclaration()
                : symbol.declarations().get(0);
    }

    Diagnostic withDeclaration(Diagnostic error, @Nullable Node declaration, String note) {
        return declaration == null || program.isInLibrary(declaration)
                ? error
                : error.withRelated(Report.place(declaration), note);
    }

    /** The class, interface or type literal that declares a member or a parameter property. */
    static Node holderOf(Node member) {
        return member instanceof Parameter ? member.parent().parent() : member.parent();
    }

    /** A class's or interface's type, with its own {@code this} in the members of another. */
    /**
     * Whether a type with one base is sure to fit it, going only by the properties that it overrides. In a long chain that
     * spares comparing each link's inherited members with themselves.
     */
    boolean overridesFit(Type derived, Members own, Type base) {
        if (!(base instanceof ObjectType object) || !own.indexes.isEmpty()) return false;
        Members inherited = ops.structure.members(object);
        if (!inherited.isWide() || !inherited.indexes.isEmpty()) return false;
        List<Property> overridden = own.properties.stream()
                .map(property -> inherited.property(property.name))
                .filter(Objects::nonNull)
                .toList();
        return overridden.isEmpty()
                || fits(
                        derived,
                        types.shape(null, 0, null, null, Lazy.of(Members.ofProperties(overridden, List.of()))));
    }

    Type withThisOf(Blueprint owner, Type type) {
        Type self = owner.thisType();
        return self == null ? type : ops.structure.withThis(type, self);
    }

    static boolean isPrivateAndAmbient(Node member) {
        return member.isAmbient() && (member.has(Modifiers.PRIVATE) || Nodes.nameOrSelf(member) instanceof PrivateName);
    }
}
