package dev.tenon.luanext;

import dev.tenon.budget.Budget;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.source.BundlePaths;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which files of a bundle get diagnostics. The others only give their types. */
final class CheckedFiles {
    private final Program program;

    /** Null where the request names none, and so wants all. */
    private final @Nullable Set<BoundFile> wanted;

    /** @param only files and folders; what they import is checked too */
    CheckedFiles(Program program, List<String> only, Budget budget) {
        this.program = program;
        wanted = only.isEmpty() ? null : reachedFrom(program, Set.copyOf(only), budget);
    }

    private static Set<BoundFile> reachedFrom(Program program, Set<String> only, Budget budget) {
        Set<BoundFile> reached = new HashSet<>();
        for (BoundFile file : program.files()) {
            String path = file.file().path();
            while (!only.contains(path) && !path.isEmpty()) path = BundlePaths.folderOf(path);
            if (only.contains(path)) reached.add(file);
        }
        Deque<BoundFile> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            BoundFile from = pending.remove();
            for (Expr.Literal specifier : from.specifiers()) {
                budget.spend();
                BoundFile found = program.resolveFile(from, specifier);
                if (found != null && reached.add(found)) pending.add(found);
            }
        }
        return reached;
    }

    boolean contains(BoundFile file) {
        if (wanted != null && !wanted.contains(file)) return false;
        return file.tree().kind() != FileKind.PLAIN
                || !program.libraries().spares(file.file().path());
    }
}
