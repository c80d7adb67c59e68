/** The operators on types: unions, instantiation, members, keyof, indexed, mapped, conditional and template types. */
@NullMarked
package dev.tenon.types.operator;

import org.jspecify.annotations.NullMarked;
