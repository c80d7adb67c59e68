package dev.tenon.rask.resolve;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.rask.model.Definition;
import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.syntax.Decl;
import dev.tenon.rask.syntax.Ident;
import dev.tenon.rask.syntax.TypeExpr;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The rules that a declaration must meet on its own. */
public final class DeclarationRules {
    private final Reporter reporter;

    DeclarationRules(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Whether a context is one of those that only a {@code using} block can provide. */
    public static boolean isRuntime(TypeExpr context) {
        return context instanceof TypeExpr.Named named
                && (named.last().text().equals("Multitasking")
                        || named.last().text().equals("ThreadPool"));
    }

    void function(FuncDef def) {
        if (def.header.isPublic()) {
            for (FuncDef.Param param : def.params) {
                if (param.syntax().type() != null) continue;
                invalid(
                        def,
                        "a public function must annotate every parameter, but " + Reporter.quote(param.name())
                                + " has no type");
                break;
            }
            boolean gathers =
                    def.result.is(Type.Kind.RESULT) && def.result.arg(1).isUnsolved();
            if (def.infersResult() || gathers) invalid(def, "a public function must write its result type in full");
        }
        List<Decl.Context> contexts = def.syntax.contexts();
        if (!contexts.isEmpty() && def.name.equals("main") && !def.isMethod())
            invalid(def, "'main' cannot have a 'using' clause: it has no caller to provide one");
        else if (contexts.stream().anyMatch(context -> isRuntime(context.type())))
            invalid(def, "'Multitasking' and 'ThreadPool' cannot be in a signature: start them with a 'using' block");
    }

    void trait(TypeDef def) {
        if (def.isDuck() && def.header.isPublic()) invalid(def, "a duck trait cannot be public");
    }

    void discriminants(TypeDef def, List<Decl.Variant> variants) {
        if (variants.stream().allMatch(variant -> variant.discriminant() == null)) return;
        Set<BigInteger> seen = new TreeSet<>();
        for (Decl.Variant variant : variants) {
            String fault = null;
            if (!variant.payload().isEmpty()) fault = " has a payload, which an enum with discriminants cannot have";
            else if (variant.discriminant() == null)
                fault = " has no discriminant, though others have: give all or none";
            else if (!seen.add(variant.discriminant())) fault = " repeats the discriminant " + variant.discriminant();
            if (fault == null) continue;
            Diagnostic error = Diagnostic.error(
                    RaskCode.INVALID_DECLARATION,
                    def.span,
                    "the variant " + Reporter.quote(variant.name().text()) + fault);
            reporter.add(def.relate(error, variant.name(), "the variant is here"));
            return;
        }
    }

    void repeated(TypeDef def, Ident member, Ident earlier) {
        Diagnostic warning = Diagnostic.warning(
                CommonCode.DUPLICATE_MEMBER,
                def.unit.span(member),
                Reporter.quote(def.name) + " declares " + Reporter.quote(member.text()) + " twice");
        reporter.add(def.relate(warning, earlier, "the earlier one is here"));
    }

    private void invalid(Definition def, String message) {
        reporter.error(RaskCode.INVALID_DECLARATION, def.span, message);
    }
}
