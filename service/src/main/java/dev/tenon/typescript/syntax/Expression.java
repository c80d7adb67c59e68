package dev.tenon.typescript.syntax;

/** An expression. */
public abstract sealed class Expression extends Node
        permits Identifier,
                PrivateName,
                StringLiteral,
                NumberLiteral,
                BigIntLiteral,
                BooleanLiteral,
                NullLiteral,
                RegexLiteral,
                ThisExpression,
                SuperExpression,
                TemplateExpression,
                TaggedTemplate,
                ArrayLiteral,
                OmittedExpression,
                SpreadElement,
                ObjectLiteral,
                PropertyAccess,
                ElementAccess,
                CallExpression,
                NewExpression,
                ImportCall,
                MetaProperty,
                InstantiationExpression,
                ParenthesizedExpression,
                FunctionExpression,
                ArrowFunction,
                ClassExpression,
                UnaryExpression,
                UpdateExpression,
                AwaitExpression,
                YieldExpression,
                BinaryExpression,
                ConditionalExpression,
                AsExpression,
                SatisfiesExpression,
                NonNullExpression,
                JsxElement,
                JsxProps {
    Expression(Kind kind) {
        super(kind);
    }
}
