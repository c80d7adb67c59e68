package dev.tenon.luanext.api;

import dev.tenon.compat.Declarations;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.check.Checker;
import dev.tenon.luanext.gradual.FieldFacts;
import dev.tenon.luanext.gradual.LuaClass;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.source.SourceFile;
import dev.tenon.source.Span;
import dev.tenon.types.model.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers a comparison's questions about the declarations of either version. */
public final class LuaDeclarations implements Declarations {
    private static final int LONGEST_EXTENT = 4000;
    private static final Pattern DECLARATION_LEAD = Pattern.compile("[\\sa-zA-Z_.:]{0,80}");
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*+");

    private final List<Checker> checkers;
    private final List<Program> versions;
    private final Map<Symbol, Site> sites = new HashMap<>();

    public LuaDeclarations(Checker earlier, Checker later) {
        this.checkers = List.of(earlier, later);
        this.versions = List.of(earlier.program, later.program);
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

    /** A function's text is cut after the line on which its parameters end. */
    @Override
    public Span extentOf(Site declaration, Span part) {
        Node node = declaration.declaration instanceof Symbol symbol
                ? symbol.site()
                : declaration.declaration instanceof Node own ? own : null;
        SourceFile file = part.file();
        String text = file.text();
        boolean holdsPart = node != null && node.start() <= part.start() && part.end() <= node.end();
        int start = node != null && holdsPart ? node.start() : part.start();
        int end = node != null && holdsPart
                ? node.end()
                : file.lineEnd(part.endPosition().line());
        end = Math.max(part.end(), Math.min(end, start + LONGEST_EXTENT));
        int lineStart = file.lineStart(file.position(start).line());
        if (DECLARATION_LEAD.matcher(text).region(lineStart, start).matches()) start = lineStart;
        if (node instanceof Stmt.Alias || node instanceof Stmt.EnumDeclaration) return file.span(start, end);
        int open = 0;
        for (int at = start; at < end; at++) {
            char c = text.charAt(at);
            open += c == '(' ? 1 : c == ')' ? -1 : 0;
            if ((c == '\n' || c == '\r') && open <= 0 && at >= part.end()) return file.span(start, at);
        }
        return file.span(start, end);
    }

    /** It goes by the words of the text, and by what they mean at the top of its file. */
    @Override
    public List<NamedAlias> aliasesIn(Site declaration) {
        Span place = declaration.span;
        List<NamedAlias> aliases = new ArrayList<>();
        for (Checker version : checkers) {
            BoundFile file = place == null ? null : version.program.file(place.file());
            if (place == null || file == null || file.file() != place.file()) continue;
            for (Matcher word = WORD.matcher(extentOf(declaration, place).text()); word.find(); ) {
                version.engine.system.types.budget().spend();
                Symbol named = file.topLevel().types().get(word.group());
                Meaning meaning = named == null ? null : version.program.follow(named, true);
                Symbol symbol = meaning == null ? null : meaning.symbol();
                if (symbol == null || !(symbol.site() instanceof Stmt.Alias)) continue;
                Site site = sites.computeIfAbsent(symbol, key -> new Site(key.name(), key.span(), key));
                aliases.add(new NamedAlias(site, version.declaredType(symbol)));
            }
        }
        return aliases;
    }
}
