package dev.tenon.compat.proof;

import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;

/**
 * The export that a consumer starts from.
 *
 * @param name with the namespaces around it
 * @param type its type as a value, or else the type that it declares
 * @param parameters those of the type that it declares
 * @param supplied whether the consumer writes a value of the type, and is not given one
 */
public record Start(String name, boolean isValue, Type type, TypeParameter[] parameters, boolean supplied) {}
