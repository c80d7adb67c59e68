/** Packages from an npm registry: lock files, version ranges, downloads and their cache. */
@NullMarked
package dev.tenon.npm;

import org.jspecify.annotations.NullMarked;
