package dev.tenon.luanext.api;

import dev.tenon.compat.Export;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.gradual.FieldFacts;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.source.Span;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists what an annotated Lua module offers: the fields of the table that it returns, or else that value as its default export. */
public final class AnnotatedExports {
    private AnnotatedExports() {}

    /** Classes and aliases count where an export takes or gives them, since that decides who is broken by a change. */
    public static Map<String, Export> of(Typing typing, BoundFile entry) {
        Type returned = typing.returnedBy(entry);
        Span start = entry.file().span(0, 0);
        Map<String, Export> exports = new LinkedHashMap<>();
        if (returned.is(Kinds.ANY)) return exports;
        boolean isTable = returned.is(Kinds.OBJECT)
                && typing.tolerance.isTable(returned)
                && !typing.ops.tuples.isArrayOrTuple(returned);
        List<Signature> calls = isTable ? typing.calls.signatures(returned) : List.of();
        if (!isTable || !calls.isEmpty()) {
            Type value = isTable
                    ? typing.types.shape(
                            null, 0, typing.types.noParameters, null, Lazy.of(Members.ofSignatures(calls, false)))
                    : returned;
            exports.put("default", new Export(Site.synthetic("default"), start, value, null, Map::of, false));
        }
        for (Property field : isTable ? typing.fields.properties(returned) : List.<Property>of()) {
            Site site = field.site;
            if (site == null || isInternal(site)) continue;
            Span span = site.span == null || StandardLibrary.holds(site.span.file()) ? start : site.span;
            exports.putIfAbsent(field.name, new Export(site, span, field.type(), null, Map::of, false));
        }
        return exports;
    }

    /** Lua's custom is that a name which starts with an underscore is no part of an interface. */
    static boolean isInternal(Site field) {
        return field.declaration instanceof FieldFacts facts
                && (facts.visibility() != Tag.Visibility.PUBLIC || field.name.startsWith("_"));
    }
}
