package dev.tenon.compat;

import dev.tenon.source.Span;
import dev.tenon.types.model.Site;
import org.jspecify.annotations.Nullable;

/**
 * Where a part of an API is written.
 *
 * @param span the declaration's name, or one of its parameters
 */
record Place(Site declaration, Span span) {
    static @Nullable Place of(@Nullable Site site) {
        return site == null || site.span == null ? null : new Place(site, site.span);
    }

    static Place of(Export export) {
        return new Place(export.site(), export.span());
    }
}
