/** Finds the file that an import names, in any workspace. It knows paths and manifests, and no syntax. */
@NullMarked
package dev.tenon.typescript.resolve;

import org.jspecify.annotations.NullMarked;
