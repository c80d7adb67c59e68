package dev.tenon.compat;

import dev.tenon.source.Span;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Type;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One name that a module or namespace offers.
 *
 * @param site its declaration, which tells one namespace from another
 * @param span its name in the bundle
 * @param value its type as a value, if it is one; {@code Types.emptyObject} for a namespace that is nothing else
 * @param type what it declares as a type, if anything
 * @param members what it holds as a namespace. They are left out when its value is compared.
 * @param writable whether consumers may assign to it
 */
public record Export(
        Site site,
        Span span,
        @Nullable Type value,
        @Nullable NamedType type,
        Supplier<Map<String, Export>> members,
        boolean writable) {}
