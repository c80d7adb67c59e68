/** Assignability and its kin, with a file to each family of rules. */
@NullMarked
package dev.tenon.types.relation;

import org.jspecify.annotations.NullMarked;
