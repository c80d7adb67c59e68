package dev.tenon.typescript.syntax;

/** A member of a class, interface, type literal or object literal. A name is an Identifier, PrivateName, StringLiteral, NumberLiteral, BigIntLiteral or ComputedName. */
public abstract sealed class Member extends Node
        permits PropertyDeclaration,
                MethodDeclaration,
                AccessorDeclaration,
                ConstructorDeclaration,
                CallSignature,
                IndexSignature,
                StaticBlock,
                PropertyAssignment,
                ShorthandProperty,
                SpreadAssignment {
    Member(Kind kind) {
        super(kind);
    }
}
