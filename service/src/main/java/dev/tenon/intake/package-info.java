/** What happens before a worker is taken: a repository, its packages and its earlier version become bundles. */
@NullMarked
package dev.tenon.intake;

import org.jspecify.annotations.NullMarked;
