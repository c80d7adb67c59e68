package dev.tenon.typescript.syntax;

import java.util.List;

/** A declaration that may have type parameters. */
public interface Generic {
    List<TypeParameter> typeParameters();
}
