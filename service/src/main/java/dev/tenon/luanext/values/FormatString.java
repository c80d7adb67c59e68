package dev.tenon.luanext.values;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.syntax.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts the values that a format takes. */
public final class FormatString {
    private FormatString() {}

    /** A warning for a call of {@code string.format} that has a literal format and too few arguments, and so must fail. Otherwise null. */
    public static @Nullable Diagnostic check(BoundFile file, Expr.Call call) {
        List<Expr> arguments = call.arguments();
        Expr format;
        if (call.method() != null) format = call.method().text().equals("format") ? call.callee() : null;
        else {
            boolean isLibrary = call.callee() instanceof Expr.Member member
                    && member.name().text().equals("format")
                    && member.object() instanceof Expr.Name table
                    && table.text().equals("string")
                    && file.symbol(table) == null;
            format = isLibrary && !arguments.isEmpty() ? arguments.get(0) : null;
        }
        String text = format == null ? null : References.string(format);
        if (text == null || arguments.stream().anyMatch(Expr.Spread.class::isInstance)) return null;
        Expr last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
        int given = arguments.size() - (call.method() == null ? 1 : 0);
        int wanted = conversions(text);
        if (given >= wanted || last instanceof Expr.Call || last instanceof Expr.Vararg) return null;
        return Diagnostic.warning(
                CommonCode.ARGUMENT_COUNT,
                file.tree().span(call),
                "this format takes " + wanted + (wanted == 1 ? " value" : " values") + ", but gets "
                        + (given == 0 ? "none" : given));
    }

    private static int conversions(String format) {
        int count = 0;
        for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', at + 2))
            if (!format.startsWith("%%", at)) count++;
        return count;
    }
}
