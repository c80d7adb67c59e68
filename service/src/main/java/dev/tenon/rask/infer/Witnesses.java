package dev.tenon.rask.infer;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeScope;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.resolve.Program;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Parser;
import dev.tenon.source.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a small value that one type accepts and another rejects. Each is checked as an initialiser before it is given out. */
public final class Witnesses {
    private Witnesses() {}

    /** Null where there is none, or none small enough. Its names are looked up in the scope. */
    public static @Nullable String find(Checker checker, TypeScope scope, Type source, Type target) {
        return find(checker, scope, source, target, Want.Use.VALUE);
    }

    static @Nullable String find(Checker checker, TypeScope scope, Type source, Type target, Want.Use use) {
        Program program = checker.program;
        if (program.reporter.isOnTrial() || program.unifier.isOpen(source) || program.unifier.isOpen(target))
            return null;
        for (Samples.Style style : Samples.Style.values()) {
            String text = new Samples(program.rules(scope.unit()), style).of(source, target);
            if (text == null) continue;
            SourceFile file = new SourceFile("", text);
            Expr value = Parser.parseExpression(file, program.budget).syntax();
            if (value == null) continue;
            TypeScope inFile = scope.in(
                    new Unit(file, scope.unit().namespace(), scope.unit().older()));
            if (faults(checker, inFile, value, Want.of(source)).isEmpty()
                    && faults(checker, inFile, value, new Want(target, use, null)).stream()
                            .anyMatch(Witnesses::isMisfit)) return text;
        }
        return null;
    }

    private static boolean isMisfit(Diagnostic fault) {
        return fault.code() == RaskCode.TYPE_MISMATCH || fault.code() == RaskCode.LITERAL_RANGE;
    }

    private static List<Diagnostic> faults(Checker checker, TypeScope scope, Expr value, Want want) {
        Body body = new Body(checker, scope, scope.unit().span(value));
        return checker.program.reporter.trial(() -> checker.agenda.afresh(() -> {
            if (body.check(value, want) == Type.UNKNOWN) body.unsupported(value, "this value");
            body.finish();
        }));
    }
}
