package dev.tenon.typescript.syntax;

/** A statement, or a declaration that stands where one can. */
public abstract sealed class Statement extends Node
        permits Block,
                EmptyStatement,
                ExpressionStatement,
                VariableStatement,
                IfStatement,
                DoStatement,
                WhileStatement,
                ForStatement,
                ForInStatement,
                ForOfStatement,
                BreakStatement,
                ContinueStatement,
                ReturnStatement,
                ThrowStatement,
                WithStatement,
                SwitchStatement,
                LabeledStatement,
                TryStatement,
                FunctionDeclaration,
                ClassDeclaration,
                InterfaceDeclaration,
                TypeAliasDeclaration,
                EnumDeclaration,
                ModuleDeclaration,
                ImportDeclaration,
                ImportEqualsDeclaration,
                ExportDeclaration,
                ExportAssignment,
                GlobalExportDeclaration {
    Statement(Kind kind) {
        super(kind);
    }
}
