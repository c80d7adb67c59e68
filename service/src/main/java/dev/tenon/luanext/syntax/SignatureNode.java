package dev.tenon.luanext.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The head of a function. */
public record SignatureNode(
        List<TypeParameterNode> typeParameters,
        List<ParameterNode> parameters,
        @Nullable TypeNode result,
        List<TypeNode> thrown) {}
