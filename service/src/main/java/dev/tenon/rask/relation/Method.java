package dev.tenon.rask.relation;

import dev.tenon.rask.model.FuncDef;
import dev.tenon.rask.model.Type;
import org.jspecify.annotations.Nullable;

/**
 * A method as one type has it.
 *
 * @param trait the trait that it comes from, with its arguments, or null for one of the type's own
 */
public record Method(FuncDef def, Type receiver, @Nullable Type trait) {}
