package dev.tenon.typescript.query;

import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.ImportTypeNode;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.ObjectPattern;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.TypeQueryNode;
import dev.tenon.typescript.syntax.TypeReferenceNode;

/** What the syntax around a name says of it. */
final class Places {
    private Places() {}

    /** Whether a name, or a dotted one, follows {@code typeof} in a type. */
    static boolean isInTypeQuery(Node name) {
        Node around = name.parent();
        while (around instanceof QualifiedName) around = around.parent();
        return around instanceof TypeQueryNode || (around instanceof ImportTypeNode imported && imported.isTypeOf());
    }

    /** Whether a name is the property that a destructuring pattern reads. */
    static boolean isKeyOf(BindingElement element, Node name) {
        return element.parent() instanceof ObjectPattern
                && !element.has(Modifiers.REST)
                && name.equals(element.propertyName() != null ? element.propertyName() : element.name());
    }

    /** The bits of {@link Meaning} that a name, or the last part of a dotted one, may have. */
    static int meaningOf(Node name) {
        Node parent = name.parent();
        if (parent instanceof ExportAssignment
                || parent instanceof ExportSpecifier
                || parent instanceof ImportEqualsDeclaration) return Meaning.ANY;
        if (isInTypeQuery(name)) return Meaning.VALUE;
        if (parent instanceof QualifiedName) return Meaning.NAMESPACE;
        if (parent instanceof TypeReferenceNode || parent instanceof ImportTypeNode) return Meaning.TYPE;
        Node around = parent;
        while (around instanceof PropertyAccess) around = around.parent();
        boolean namesType = around instanceof HeritageType
                && !(around.parent() instanceof ClassLike owner && around.equals(owner.superclass()));
        return !namesType ? Meaning.VALUE : around.equals(parent) ? Meaning.TYPE : Meaning.NAMESPACE;
    }
}
