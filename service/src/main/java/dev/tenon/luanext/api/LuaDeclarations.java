package dev.tenon.luanext.api;

import dev.tenon.compat.Declarations;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.gradual.FieldFacts;
import dev.tenon.luanext.gradual.LuaClass;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.types.model.Site;
import java.util.List;

/** Answers a comparison's questions about the declarations of either version. */
public final class LuaDeclarations implements Declarations {
    private final List<Program> versions;

    public LuaDeclarations(Program earlier, Program later) {
        this.versions = List.of(earlier, later);
    }

    @Override
    public boolean isInStandardLibrary(Site declaration) {
        return declaration.span != null && StandardLibrary.holds(declaration.span.file());
    }

    @Override
    public boolean isInternal(Site declaration) {
        return AnnotatedExports.isInternal(declaration);
    }

    /** Only its library makes the instances of a Lua class that has methods. */
    @Override
    public boolean isFinal(Site declaration) {
        if (declaration.declaration instanceof LuaClass declared) return declared.hasMethods();
        return declaration.declaration instanceof Symbol symbol
                && symbol.site() instanceof Stmt.ClassDeclaration written
                && written.modifiers().has(Modifiers.Word.FINAL);
    }

    @Override
    public String docComment(Site declaration) {
        if (declaration.span == null) return "";
        int start = declaration.declaration instanceof Member member
                ? member.start()
                : declaration.declaration instanceof Symbol symbol
                        ? statementStart(symbol)
                        : declaration.declaration instanceof FieldFacts field && !field.listed()
                                ? codeStart(declaration.span)
                                : -1;
        for (Program version : versions) {
            BoundFile file = start < 0 ? null : version.file(declaration.span.file());
            if (file != null && file.file().equals(declaration.span.file()))
                return String.join(
                        "\n",
                        file.tree().commentsBefore(start).stream()
                                .map(Span::text)
                                .toList());
        }
        return "";
    }

    private static int codeStart(Span name) {
        int start = name.file().lineStart(name.startPosition().line());
        while (start < name.start() && name.file().text().charAt(start) <= ' ') start++;
        return start;
    }

    /** A comment stands before the words that lead a declaration, such as {@code export}, which are on its line. */
    private static int statementStart(Symbol symbol) {
        SourceFile file = symbol.file().file();
        int start = symbol.site().start();
        while (start > 0
                && (Character.isLetter(file.text().charAt(start - 1))
                        || file.text().charAt(start - 1) == ' ')) start--;
        while (file.text().startsWith(" ", start)) start++;
        return start;
    }
}
