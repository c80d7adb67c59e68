package dev.tenon.typescript.query;

import dev.tenon.language.Query;
import dev.tenon.language.TypeAt;
import dev.tenon.types.model.Type;
import dev.tenon.types.print.Detail;
import dev.tenon.types.print.Printer;
import dev.tenon.typescript.binding.BoundFile;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.check.Typer;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Generic;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportSpecifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyAssignment;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.TupleElementNode;
import dev.tenon.typescript.syntax.TypeAliasDeclaration;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypePredicateNode;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the type of what stands at a position. */
public final class NodeTypes {
    private final Typer typer;
    private final Printer printer;
    private final Program program;
    private final Declared declared;

    public NodeTypes(Typer typer) {
        this.typer = typer;
        this.printer = typer.explainer.printer;
        this.declared = typer.declared;
        this.program = declared.program;
    }

    public Optional<TypeAt> answer(@Nullable BoundFile file, Query query) {
        if (file == null) return Optional.empty();
        declared.types.budget().spend();
        Node node = Nodes.at(file.tree(), query.offset());
        return Optional.ofNullable(printed(node)).map(type -> new TypeAt(node.span(), type));
    }

    @Nullable
    String printed(Node node) {
        if (node instanceof SourceFileNode) return null;
        Node parent = node.parent();
        boolean namesType = parent instanceof TypeAliasDeclaration alias
                ? alias.name().equals(node)
                : parent instanceof TypeReferenceNode && node instanceof Identifier;
        Type type = typeAt(node, parent);
        if (type == null || type == declared.types.error) return null;
        Type shown = type == declared.types.auto ? declared.types.any : type;
        return namesType ? printer.definition(shown, Detail.HOVER) : printer.hover(shown);
    }

    private @Nullable Type typeAt(Node node, Node parent) {
        if (node instanceof TypeNode written) return declared.type(written);
        if (parent instanceof Named named && node.equals(named.name())) return ofDeclaration(parent);
        if (parent instanceof ImportSpecifier || parent instanceof ExportSpecifier) return ofDeclaration(parent);
        if (parent instanceof BindingElement element && node.equals(element.propertyName()))
            return declared.values.of(element);
        if (parent instanceof PropertyAccess access && node.equals(access.name()))
            return typeAt(access, access.parent());
        if (parent instanceof QualifiedName dotted) return inDottedName(node.equals(dotted.right()) ? dotted : node);
        if (parent instanceof HeritageType
                && !(parent.parent() instanceof ClassLike owner && parent.equals(owner.superclass())))
            return declared.type((TypeNode) parent);
        if (node instanceof Identifier name
                && (parent instanceof TypePredicateNode || parent instanceof ExportAssignment)) {
            Symbol symbol = program.names.find(name, name.text(), Meaning.ANY);
            return symbol == null ? null : ofSymbol(symbol);
        }
        if (parent instanceof TypeNode written) return declared.type(written);
        if (parent instanceof TupleElementNode element) return declared.type(element.type());
        return node instanceof Expression expression && holdsValues(parent) ? typer.expression(expression) : null;
    }

    private static boolean holdsValues(Node parent) {
        return switch (parent.kind()) {
            case LABELED_STATEMENT,
                    BREAK_STATEMENT,
                    CONTINUE_STATEMENT,
                    IMPORT_DECLARATION,
                    EXPORT_DECLARATION,
                    IMPORT_EQUALS_DECLARATION,
                    META_PROPERTY -> false;

            default -> true;
        };
    }

    private @Nullable Type inDottedName(Node name) {
        if (name.parent() instanceof TypeNode written) return declared.type(written);
        Symbol symbol = program.names.findEntity(name, Meaning.ANY);
        return symbol == null ? null : ofSymbol(symbol);
    }

    private @Nullable Type ofDeclaration(Node declaration) {
        if (declaration instanceof VariableLike variable) return declared.values.of(variable);
        if (declaration instanceof PropertyAssignment property) return typer.expression(property.initializer());
        if (declaration instanceof ShorthandProperty property) return typer.expression(property.name());
        Symbol symbol =
                declaration instanceof Member ? declared.members.symbolOf(declaration) : program.symbolOf(declaration);
        return declaration instanceof Generic && !(declaration instanceof FunctionLike)
                ? declared.declaredType(symbol)
                : ofSymbol(symbol);
    }

    private Type ofSymbol(Symbol symbol) {
        return program.aliases.resolve(symbol, Meaning.VALUE) != null
                ? declared.typeOf(symbol)
                : declared.declaredType(symbol);
    }
}
