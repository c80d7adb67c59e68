package dev.tenon.typescript.check;

import dev.tenon.types.model.Property;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.Decorator;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ForInStatement;
import dev.tenon.typescript.syntax.ForOfStatement;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.StaticBlock;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.VariableDeclaration;

/** Finds variables, classes, enums and fields that are used before they exist. */
final class DeclarationOrder extends Part {
    DeclarationOrder(Typer typer) {
        super(typer);
    }

    void checkUse(Identifier name, Symbol symbol) {
        if (!symbol.has(Meaning.BLOCK_VARIABLE | Meaning.CLASS | Meaning.REGULAR_ENUM)) return;
        Node declaration = symbol.has(Meaning.CLASS) && symbol.declaration(ClassLike.class) instanceof Node made
                ? made
                : symbol.valueDeclaration();
        if (declaration == null
                || declaration.isAmbient()
                || declaration.tree() != name.tree()
                || name.isAmbient()
                || isReady(declaration, name)) return;
        report(
                name,
                name.text(),
                declaration,
                symbol.has(Meaning.CLASS)
                        ? NameError.CLASS_USED_EARLY
                        : symbol.has(Meaning.REGULAR_ENUM) ? NameError.ENUM_USED_EARLY : NameError.VARIABLE_USED_EARLY);
    }

    private void report(Node use, String name, Node declaration, TsError problem) {
        program.report(TsError.at(use.span(), problem, "'" + name + "' is used before its declaration has run")
                .withRelated(Nodes.nameOrSelf(declaration).span(), "it is declared here"));
    }

    private boolean isReady(Node declaration, Node use) {
        if (Syntax.isInTypeQuery(use) || (use.parent() instanceof ExportAssignment export && export.isExportEquals()))
            return true;
        if (declaration.start() > use.start()) return isPutOff(use, declaration);
        if (declaration instanceof ClassLike) {
            Decorator decorator = Nodes.enclosing(use, Decorator.class);
            if (decorator != null
                    && !program.has(Flag.EXPERIMENTAL_DECORATORS)
                    && (decorator.parent() == declaration || decorator.parent().parent() == declaration))
                return Syntax.functionAround(use) instanceof Node function && Syntax.contains(decorator, function);
            ComputedName key = Nodes.enclosing(use, ComputedName.class);
            return key == null || key.parent().parent() != declaration || isPutOff(use, declaration);
        }
        if (!(Nodes.rootDeclaration(declaration) instanceof VariableDeclaration variable)) return true;
        Statement loop = Syntax.loopDeclaring(variable);
        Node collection = loop instanceof ForInStatement in
                ? in.expression()
                : loop instanceof ForOfStatement of ? of.expression() : null;
        boolean inPattern = declaration != variable && Syntax.contains(variable.name(), use);
        boolean inOwnValue = Syntax.contains(inPattern ? declaration : variable, use)
                || (collection != null && Syntax.contains(collection, use));
        return !inOwnValue || isPutOff(use, declaration);
    }

    /** Whether the use is in a function or an instance field that does not hold the declaration, and so runs later. */
    private static boolean isPutOff(Node use, Node declaration) {
        Node inner = use;
        for (Node outer = use.parent();
                outer.parentOrNull() != null && (outer == declaration || !Syntax.contains(outer, declaration));
                outer = outer.parent()) {
            boolean inName = outer instanceof Named named && named.name() == inner;
            if (outer instanceof FunctionLike function
                    && !inName
                    && (Syntax.immediateCall(outer) == null || function.isAsync() || function.isGenerator()))
                return true;
            if (outer instanceof PropertyDeclaration && !inName && !outer.has(Modifiers.STATIC)) return true;
            if (outer instanceof TypeNode && !(outer instanceof HeritageType)) return true;
            if (outer instanceof InterfaceDeclaration) return true;
            inner = outer;
        }
        return false;
    }

    private boolean isInherited(Property property) {
        return property.owner != null
                && property.owner.bases().stream()
                        .anyMatch(base -> ops.structure.property(base, property.name, false) != null);
    }

    /** A field's initialiser may not read a field of the same class that is set later. */
    void checkField(PropertyAccess access, Property property) {
        Node declaration = Accesses.declarationOf(property);
        if (declaration == null
                || declaration.tree() != access.tree()
                || access.isAmbient()
                || Syntax.isAccess(access.expression())) return;
        if (!(declaration instanceof PropertyDeclaration || declaration instanceof Parameter)
                || property.isOptional()
                || declaration.isAmbient()) return;
        Node user = typer.containers.thisOf(access, true);
        Node owner = declaration instanceof Parameter ? declaration.parent().parent() : declaration.parent();
        boolean isStatic = user instanceof StaticBlock || user.has(Modifiers.STATIC);
        if (isStatic && Syntax.functionAround(access) instanceof Node method && Syntax.contains(user, method)) return;
        if (!(user instanceof PropertyDeclaration || user instanceof StaticBlock)
                || user.parent() != owner
                || isStatic != declaration.has(Modifiers.STATIC)) return;
        boolean unset = declaration instanceof PropertyDeclaration field
                && field.initializer() == null
                && !field.has(Modifiers.DEFINITE)
                && !isStatic
                && access.expression() instanceof ThisExpression;
        if (declaration instanceof Parameter && !program.options().keepsClassFields()) return;
        if (!program.has(Flag.USE_DEFINE_FOR_CLASS_FIELDS) && isInherited(property)) return;
        if (declaration instanceof Parameter || declaration.end() > access.start() || unset)
            report(access.name(), access.nameText(), declaration, NameError.FIELD_USED_EARLY);
    }
}
