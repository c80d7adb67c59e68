package dev.tenon.typescript.validate;

import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PrivateName;

/** The rules on decorators. */
final class Decorators {
    private Decorators() {}

    static boolean canBeDecorated(Node target, boolean legacy) {
        if (legacy && Nodes.nameOrSelf(target) instanceof PrivateName) return false;
        if (target instanceof ClassLike) return !legacy || target instanceof ClassDeclaration;
        Node member = target instanceof Parameter ? target.parent() : target;
        if (legacy
                ? !(member.parent() instanceof ClassDeclaration)
                : target instanceof Parameter || !(member.parent() instanceof ClassLike)) return false;
        return member instanceof FunctionLike function
                ? function.body() != null
                : legacy || !member.has(Modifiers.ABSTRACT | Modifiers.DECLARE);
    }
}
