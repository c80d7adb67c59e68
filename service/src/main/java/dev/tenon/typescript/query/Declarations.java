package dev.tenon.typescript.query;

import dev.tenon.source.Span;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.check.Inspection;
import dev.tenon.typescript.check.Typer;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.CallSignature;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportSpecifier;
import dev.tenon.typescript.syntax.JsxElement;
import dev.tenon.typescript.syntax.JsxProps;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.NamespaceImport;
import dev.tenon.typescript.syntax.NewExpression;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where what a name stands for is declared. */
final class Declarations {
    private final Typer typer;
    private final Inspection inspection;
    private final Program program;
    private final Operators ops;

    Declarations(Typer typer, Inspection inspection) {
        this.typer = typer;
        this.inspection = inspection;
        this.program = typer.declared.program;
        this.ops = typer.declared.ops;
    }

    static List<Node> of(@Nullable Site site) {
        Object declaration = site == null ? null : site.declaration;
        if (declaration instanceof Symbol symbol) return symbol.declarations();
        return declaration instanceof Node node ? List.of(node) : List.of();
    }

    /** The first of the declarations that has a doc comment. */
    static @Nullable Span commented(List<Node> declarations) {
        for (Node declaration : declarations) {
            Node first = declaration instanceof VariableDeclaration ? declaration.parent() : declaration;
            if (declaration.tree().docComment(declaration) != null) return first.span();
            if (first.tree().isJavaScript() && first.tree().file().text().startsWith("@", first.start()))
                return first.span();
        }
        return null;
    }

    static Span placeOf(Node declaration) {
        Node assigned = declaration instanceof BinaryExpression assignment ? assignment.left() : declaration;
        if (assigned instanceof PropertyAccess access) return access.name().span();
        return declaration instanceof SourceFileNode
                ? declaration.tree().file().span(0, 0)
                : Nodes.nameOrSelf(declaration).span();
    }

    /** A name that is called leads to the overload that the call takes. */
    List<Node> at(Node name) {
        List<Node> declarations = named(name);
        Node callee =
                name.parent() instanceof PropertyAccess access && access.name().equals(name) ? access : name;
        boolean isCalled = callee.parent() instanceof CallExpression call
                ? call.callee().equals(callee)
                : callee.parent() instanceof NewExpression made && made.callee().equals(callee);
        Signature chosen = isCalled ? inspection.chosen((Expression) callee.parent()) : null;
        List<Node> taken = chosen == null ? List.of() : of(chosen.site);
        if (taken.isEmpty()) return declarations;
        // A function that CommonJS exports is declared by that assignment, but is better found where it is written.
        boolean isNamesake = taken.get(0) instanceof FunctionDeclaration function
                && Objects.equals(Nodes.nameText(function.name()), Nodes.nameText(name));
        if (isNamesake || declarations.contains(taken.get(0))) return taken;
        boolean addsConstructor =
                taken.get(0) instanceof ConstructorDeclaration || taken.get(0) instanceof CallSignature;
        return addsConstructor
                ? Stream.concat(declarations.stream(), taken.stream()).toList()
                : declarations;
    }

    private List<Node> named(Node name) {
        Node parent = name.parent();
        if (name instanceof StringLiteral text && name.tree().moduleSpecifiers().contains(text))
            return of(program.modules.resolve(text));
        if (name instanceof ThisExpression || name instanceof SuperExpression)
            return of(typer.typeOf((Expression) name).site);
        String text = Nodes.nameText(name);
        if (text == null) return List.of();
        if (parent instanceof JsxElement && name instanceof StringLiteral)
            return ofProperty(inspection.intrinsicElements(name), text);
        if (parent instanceof PropertyAccess access && access.name().equals(name)) {
            Symbol entity = Nodes.isEntityName(access) ? program.names.findEntity(access, Meaning.ANY) : null;
            return entity != null ? of(entity) : ofProperty(typer.typeOf(access.expression()), text);
        }
        if (parent instanceof ElementAccess access
                && !(name instanceof Identifier)
                && access.index().equals(name)) return ofProperty(typer.typeOf(access.expression()), text);
        if (parent instanceof QualifiedName dotted && dotted.right().equals(name)) {
            Symbol entity = program.names.findEntity(dotted, Meaning.ANY);
            return entity != null || !Places.isInTypeQuery(dotted)
                    ? of(entity)
                    : ofProperty(typer.reference(dotted.left()), text);
        }
        if (parent instanceof ImportSpecifier || parent instanceof ExportSpecifier) return of(program.symbolOf(parent));
        if (parent instanceof BindingElement element && Places.isKeyOf(element, name))
            return ofProperty(
                    typer.declared.values.of((VariableLike) element.parent().parent()), text);
        if (parent instanceof Named named && name.equals(named.name()) && !(parent instanceof ShorthandProperty))
            return declaredBy(parent, text);
        Symbol symbol = name instanceof Identifier ? program.names.find(name, text, Places.meaningOf(name)) : null;
        // A module as a whole has no declaration that says more than its import does.
        List<Node> found = symbol != null && symbol.declaration(NamespaceImport.class) != null
                ? symbol.declarations()
                : of(symbol);
        if (!(parent instanceof ShorthandProperty)) return found;
        return Stream.concat(found.stream(), expectedKey(parent, text).stream()).toList();
    }

    /** The key of an object literal leads to the property that it gives a value. */
    private List<Node> declaredBy(Node declaration, String name) {
        List<Node> all = declaration.parent() instanceof ObjectLiteral || declaration.parent() instanceof JsxProps
                ? expectedKey(declaration, name)
                : of(program.symbolOf(declaration));
        if (declaration instanceof FunctionDeclaration || declaration instanceof MethodDeclaration) {
            for (Node other : all) {
                if (other instanceof FunctionLike implementation && implementation.body() != null)
                    return List.of(other);
            }
        }
        return all.isEmpty() ? List.of(declaration) : all;
    }

    private List<Node> expectedKey(Node member, String name) {
        for (Type expected : inspection.expectations(member.parent())) {
            List<Node> found = ofProperty(expected, name);
            if (!found.isEmpty() && !found.contains(member)) return found;
        }
        return List.of();
    }

    /** Past imports, as far as they lead. */
    List<Node> of(@Nullable Symbol symbol) {
        if (symbol == null) return List.of();
        List<Node> target = program.aliases.resolve(symbol).declarations();
        return target.isEmpty() ? symbol.declarations() : target;
    }

    List<Node> ofProperty(Type object, String name) {
        Set<Node> found = new LinkedHashSet<>();
        for (Type alternative : inspection.present(object).alternatives()) {
            Type[] parts = alternative instanceof IntersectionType all ? all.members : new Type[] {alternative};
            for (Type part : parts) {
                Property property = property(ops.constraints.apparent(part), name);
                if (property == null || property.site == null) continue;
                found.addAll(property.site.declaration instanceof Symbol symbol ? of(symbol) : of(property.site));
            }
        }
        IndexSignature index = found.isEmpty() ? ops.structure.indexForName(inspection.present(object), name) : null;
        return index != null ? of(index.site()) : List.copyOf(found);
    }

    private @Nullable Property property(Type object, String name) {
        if (!name.startsWith("#")) return ops.structure.property(object, name);
        return ops.structure.properties(object).stream()
                .filter(each -> each.displayName().equals(name))
                .findFirst()
                .orElse(null);
    }
}
