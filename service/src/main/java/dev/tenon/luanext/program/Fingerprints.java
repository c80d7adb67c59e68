package dev.tenon.luanext.program;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.source.Digests;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Hashes for cache keys. */
final class Fingerprints {
    private Fingerprints() {}

    /** A hash of all that other files can learn from this one: its text, less the function bodies that no type is inferred from. */
    static String ofSurface(BoundFile file) {
        String text = file.file().text();
        List<String> parts = new ArrayList<>();
        StringBuilder assignments = new StringBuilder();
        boolean leaksGlobals = false;
        for (Symbol symbol : file.symbols()) {
            boolean top = symbol.owner() instanceof Block;
            leaksGlobals |= symbol.isGlobal() && !top;
            if (top) assignments.append(symbol.isAssignedElsewhere() ? 2 : symbol.isAssigned() ? 1 : 0);
        }
        int from = 0;
        for (Expr.Function function : leaksGlobals ? List.<Expr.Function>of() : file.outerFunctions()) {
            Block body = Objects.requireNonNull(function.body());
            int mostValues = file.body(body).returns().stream()
                    .mapToInt(each -> each.values().size())
                    .max()
                    .orElse(0);
            if (body.start() < from
                    || (mostValues > 0 && function.signature().result() == null)
                    || body.start() == function.start()) continue;
            parts.add(text.substring(from, body.start()));
            parts.add(
                    mostValues > 1 && function.signature().result() instanceof TypeNode.Tuple ? "several values" : "");
            from = body.end();
        }
        parts.addAll(List.of(
                text.substring(from),
                assignments.toString(),
                String.valueOf(file.tree().isBroken())));
        return Digests.of(parts);
    }
}
