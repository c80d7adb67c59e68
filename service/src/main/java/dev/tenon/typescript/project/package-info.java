/** Finds the projects of a workspace, and loads the files of each. Checking starts from what it gives, and reads nothing more. */
@NullMarked
package dev.tenon.typescript.project;

import org.jspecify.annotations.NullMarked;
