package dev.tenon.types.model;

import java.util.List;

/** A template literal type with at least one hole. There is one more text than holes. */
public final class TemplateType extends Type {
    public final List<String> texts;
    public final Type[] holes;

    TemplateType(int id, List<String> texts, Type[] holes) {
        super(
                TypeKind.TEMPLATE,
                id,
                Traits.inheritedFrom(holes) & Traits.VARIABLE,
                null,
                null,
                texts.hashCode() + fingerprintOf(holes));
        this.texts = texts;
        this.holes = holes;
    }

    public String prefix() {
        return texts.get(0);
    }

    public String suffix() {
        return texts.get(holes.length);
    }
}
