package dev.tenon.typescript.syntax;

/** A type as it is written. */
public abstract sealed class TypeNode extends Node
        permits KeywordTypeNode,
                ThisTypeNode,
                LiteralTypeNode,
                TypeReferenceNode,
                HeritageType,
                TypeQueryNode,
                ImportTypeNode,
                TypeLiteralNode,
                ArrayTypeNode,
                TupleTypeNode,
                UnionTypeNode,
                IntersectionTypeNode,
                FunctionTypeNode,
                ConditionalTypeNode,
                InferTypeNode,
                ParenthesizedTypeNode,
                TypeOperatorNode,
                IndexedAccessTypeNode,
                MappedTypeNode,
                TemplateTypeNode,
                TypePredicateNode {
    TypeNode(Kind kind) {
        super(kind);
    }
}
