/** Each error that TypeScript reports, by name, with its code and the number that tsc gives it. */
@NullMarked
package dev.tenon.typescript.errors;

import org.jspecify.annotations.NullMarked;
