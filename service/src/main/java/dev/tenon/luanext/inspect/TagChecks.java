package dev.tenon.luanext.inspect;

import dev.tenon.luanext.annotation.Annotations;
import dev.tenon.luanext.annotation.DocComment;
import dev.tenon.luanext.annotation.DocType;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.CastPoint;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.gradual.LuaFile;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Checks the annotations themselves: the names in them, and their casts. */
final class TagChecks extends Check {
    TagChecks(Typing typing, LuaFile file, Findings findings) {
        super(typing, file, findings);
    }

    void file() {
        Annotations annotations = file.bound.annotations();
        for (CastPoint cast : file.bound.casts()) cast(cast);
        if (!annotations.isCertain() || !typing.program.libraries().missing().isEmpty()) return;
        for (DocType written : annotations.written())
            written.forEachName(name -> requireKnown(name, Finding.UNDEFINED_DOC_NAME));
        for (Tag.Declaration declaration : annotations.declarations()) {
            if (!(declaration instanceof Tag.ClassDeclaration declared)) continue;
            for (DocType parent : declared.parents())
                parent.forEachName(name ->
                        requireKnown(name, name == parent ? Finding.UNDEFINED_DOC_CLASS : Finding.UNDEFINED_DOC_NAME));
        }
    }

    private void requireKnown(DocType.Name written, Finding kind) {
        types.budget().spend();
        if (typing.written.isKnown(file, written.name())) return;
        findings.add(
                kind,
                written,
                () -> findings.suggesting(
                        findings.describe(
                                kind, written, "no class, alias or enum is called " + quoted(written, "this")),
                        written.name(),
                        () -> {
                            List<String> names = new ArrayList<>(new TreeSet<>(Annotations.BUILT_IN_TYPES));
                            names.addAll(typing.declarations.names());
                            return names;
                        }));
    }

    void parameters(Expr.Function function) {
        DocComment doc = file.outline.commentOf(function);
        if (doc.parameters().isEmpty()
                || !file.bound.annotations().isCertain()
                || file.outline.parentOf(function) instanceof Expr.Call) return;
        Set<String> names = new LinkedHashSet<>();
        for (Parameter parameter : typing.functions.signature(file, function).parameters) names.add(parameter.name());
        for (Tag.Param tag : doc.parameters()) {
            if (names.contains(tag.name()) || tag.isRest()) continue;
            findings.add(
                    Finding.UNDEFINED_DOC_PARAM,
                    tag,
                    () -> findings.suggesting(
                            findings.describe(
                                    Finding.UNDEFINED_DOC_PARAM,
                                    tag,
                                    "the function has no parameter " + quoted(tag, "of this name")),
                            tag.name(),
                            () -> names));
        }
    }

    /** A cast may narrow a variable or widen it, but not make it something that it cannot be. */
    private void cast(CastPoint cast) {
        Symbol local = cast.symbol();
        Tag.Cast.Step step = cast.tag().steps().get(0);
        if (local == null || cast.path().size() > 1 || step.change() != Tag.Cast.Change.SET) return;
        Type declared = typing.variables.annotatedType(file, local);
        if (declared == null && !local.isAssigned())
            declared = ops.widening.literals(typing.variables.initialType(file, local));
        Type wanted = typing.written.of(file, step.type());
        Type from = declared;
        if (from == null
                || wanted.some(member -> typing.tolerance.accepts(member, from))
                || from.some(member -> typing.tolerance.accepts(member, wanted))) return;
        findings.add(
                Finding.CAST_TYPE_MISMATCH,
                step.type(),
                "'" + local.name() + "' is " + quoted(from) + ", which can never be " + quoted(wanted));
    }
}
