package dev.tenon.luanext.inspect;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.gradual.Expressions;
import dev.tenon.luanext.gradual.LuaFile;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One family of checks, at work on one file. */
abstract class Check {
    private static final int LONGEST_QUOTE = 40;

    final Typing typing;
    final LuaFile file;
    final Findings findings;
    final Types types;
    final Operators ops;
    final boolean strict;

    Check(Typing typing, LuaFile file, Findings findings) {
        this.typing = typing;
        this.file = file;
        this.findings = findings;
        types = typing.types;
        ops = typing.ops;
        strict = typing.program.options().strictAnnotations();
    }

    final Type typeOf(Expr expression) {
        return typing.expressions.typeOf(file, expression);
    }

    /** How many values a list of expressions gives at most. Only annotations and plain returns tell that of a call. */
    final int valueCount(List<Expr> nodes) {
        if (nodes.isEmpty() || !Expressions.givesSeveral(nodes.get(nodes.size() - 1))) return nodes.size();
        ValueList last = typing.expressions.values(file, nodes.subList(nodes.size() - 1, nodes.size()));
        return last.tail() != null
                ? Integer.MAX_VALUE
                : nodes.size() - 1 + last.fixed().size();
    }

    final String quoted(Type type) {
        return typing.explainer.printer.quoted(type);
    }

    /** The text of a short expression, for a message. */
    final String quoted(Node node, String otherwise) {
        String text = node.end() - node.start() > LONGEST_QUOTE
                ? "\n"
                : file.span(node).text();
        return text.contains("\n") || text.contains("\r") ? otherwise : "'" + text + "'";
    }

    static Diagnostic declaredAt(Diagnostic diagnostic, @Nullable Site site) {
        if (site == null || site.span == null) return diagnostic;
        return diagnostic.withRelated(
                site.span, (site.name.isEmpty() ? "it" : "'" + site.name + "'") + " is declared here");
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
