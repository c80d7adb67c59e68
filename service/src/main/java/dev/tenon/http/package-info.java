/** The HTTP service: routes, problems, admission, metrics and health. */
@NullMarked
package dev.tenon.http;

import org.jspecify.annotations.NullMarked;
