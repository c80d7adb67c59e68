/** Compiler options, and the configuration files that set them. */
@NullMarked
package dev.tenon.typescript.config;

import org.jspecify.annotations.NullMarked;
