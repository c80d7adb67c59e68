/** What an editor asks about TypeScript and JavaScript. Only what an answer needs is typed. */
@NullMarked
package dev.tenon.typescript.query;

import org.jspecify.annotations.NullMarked;
