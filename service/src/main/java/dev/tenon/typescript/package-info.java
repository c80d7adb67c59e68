/** TypeScript as a language of the service. The packages below depend one way: syntax, binding, resolve, config, project, program, declared, check, validate. */
@NullMarked
package dev.tenon.typescript;

import org.jspecify.annotations.NullMarked;
