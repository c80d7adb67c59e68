/** Tar and zip archives, read under limits and without a disk. */
@NullMarked
package dev.tenon.archive;

import org.jspecify.annotations.NullMarked;
