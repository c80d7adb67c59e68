package dev.tenon.typescript.check;

import dev.tenon.types.model.Type;
import java.util.List;

/**
 * How the runtime calls a decorator, and what it may give back.
 *
 * @param fewest how many of the arguments a decorator must take; it may ignore the others
 */
public record DecoratorProtocol(List<Type> arguments, int fewest, Type result) {}
