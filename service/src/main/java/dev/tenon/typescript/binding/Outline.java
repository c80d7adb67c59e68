package dev.tenon.typescript.binding;

import dev.tenon.source.Digests;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Hashes of a file.
 *
 * @param surface of all that other files can learn from it: its text without the bodies that no type is inferred from. In
 *     JavaScript any body may declare a member.
 * @param whole of all its text
 */
public record Outline(String surface, String whole) {
    static Outline of(BoundFile file) {
        List<Node> bodies = new ArrayList<>();
        for (Node owner : file.bodies.keySet()) {
            if (owner instanceof FunctionLike function && isOpaque(function))
                bodies.add(Objects.requireNonNull(function.body()));
        }
        bodies.sort(Comparator.comparingInt(Node::start));
        String text = file.source().text();
        List<String> outside = new ArrayList<>();
        List<String> inside = new ArrayList<>();
        int from = 0;
        for (Node body : file.tree.errors().isEmpty() && !file.tree.isJavaScript() ? bodies : List.<Node>of()) {
            if (body.start() < from) continue;
            outside.add(text.substring(from, body.start()));
            inside.add(text.substring(body.start(), body.end()));
            Body facts = file.bodies.get(body.parent());
            outside.add(facts != null && facts.usesThis() ? "this" : "");
            from = body.end();
        }
        outside.add(text.substring(from));
        // Whether a body assigns a variable decides how far the others may narrow it.
        outside.add(file.assignedFromAfar.toString());
        String surface = Digests.of(outside);
        inside.add(surface);
        return new Outline(surface, Digests.of(inside));
    }

    /** A constructor's body gives their types to the properties that have neither one nor a value. */
    private static boolean isOpaque(FunctionLike function) {
        if (!(function instanceof ConstructorDeclaration constructor)) return function.returnType() != null;
        return constructor.parent() instanceof ClassLike owner
                && owner.members().stream()
                        .noneMatch(member -> member instanceof PropertyDeclaration property
                                && property.type() == null
                                && property.initializer() == null);
    }
}
