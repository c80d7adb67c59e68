package dev.tenon.luanext.check;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.diagnostic.Spelling;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.source.Span;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One family of rules, at work on one file. The families reach each other through the {@link Unit}. */
abstract class Part {
    final Unit unit;
    final Checker checker;
    final BoundFile bound;
    final Types types;
    final Operators ops;
    final LuaTypes luaTypes;
    /** LuaNext's {@code unknown} is the engine's dynamic type. */
    final Type unknown;

    final Type nil;

    Part(Unit unit) {
        this.unit = unit;
        checker = unit.checker;
        bound = unit.bound;
        types = checker.types;
        ops = checker.ops;
        luaTypes = checker.luaTypes;
        unknown = types.any;
        nil = types.undefined;
    }

    final Span span(Node node) {
        return bound.tree().span(node);
    }

    final Site site(String name, Node at, @Nullable Object declaration) {
        return new Site(name, span(at), declaration);
    }

    final boolean fits(Type source, Type target) {
        return checker.relation.isAssignable(source, target);
    }

    final String quoted(Type type) {
        return checker.printer().quoted(type);
    }

    final Diagnostic fault(Code code, Node at, String message) {
        return Diagnostic.error(code, span(at), message);
    }

    /** Reports an error, and gives the type of the faulty expression. */
    final Type error(Code code, Node at, String message) {
        return report(fault(code, at, message));
    }

    final void warn(Code code, Node at, String message) {
        report(Diagnostic.warning(code, span(at), message));
    }

    final Type report(Diagnostic diagnostic) {
        unit.report(diagnostic);
        return types.error;
    }

    /** Points at a declaration too, unless it is the library's. */
    static Diagnostic declaredAt(Diagnostic diagnostic, @Nullable Site site) {
        Span place = placeOf(site);
        return site == null || place == null
                ? diagnostic
                : diagnostic.withRelated(
                        place, (site.name.isEmpty() ? "it" : "'" + site.name + "'") + " is declared here");
    }

    static @Nullable Span placeOf(@Nullable Site site) {
        return site == null || site.span == null || StandardLibrary.holds(site.span.file()) ? null : site.span;
    }

    /** Adds "did you mean", while diagnostics are still few enough to be shown. */
    final Diagnostic suggesting(Diagnostic diagnostic, String name, Supplier<? extends Iterable<String>> candidates) {
        return unit.maySuggest() ? diagnostic.suggesting(Spelling.nearest(name, candidates.get())) : diagnostic;
    }

    /** The text of a short expression, for a message. */
    final String describe(Node node, String otherwise) {
        String text = node.end() - node.start() > 40 ? "\n" : span(node).text();
        return text.contains("\n") || text.contains("\r") ? otherwise : "'" + text + "'";
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
