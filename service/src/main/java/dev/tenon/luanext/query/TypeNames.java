package dev.tenon.luanext.query;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Namespace;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.TypeNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the parts of a type's dotted name. */
final class TypeNames {
    private TypeNames() {}

    /** Which part holds an offset, counted from 0. */
    static int positionIn(TypeNode.Reference type, int offset) {
        return (int) type.path().stream()
                .skip(1)
                .filter(part -> part.start() <= offset)
                .count();
    }

    /** All parts but the last are namespaces. */
    static @Nullable Meaning meaningOf(Program program, BoundFile file, List<Expr.Name> path, boolean isType) {
        Expr.Name first = path.get(0);
        boolean isBare = isType && path.size() == 1;
        Symbol own = file.symbol(first);
        Meaning meaning = own != null
                ? program.follow(own, isBare)
                : isBare
                        ? new Meaning(program.globalType(first.text()), null, false)
                        : program.global(first.text(), false);
        for (int i = 1; i < path.size(); i++) {
            Namespace namespace = meaning == null ? null : meaning.namespace();
            meaning = namespace == null
                    ? null
                    : program.exports().find(namespace, path.get(i).text(), isType && i == path.size() - 1);
        }
        return meaning;
    }
}
