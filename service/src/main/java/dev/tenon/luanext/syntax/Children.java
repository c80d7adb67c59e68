package dev.tenon.luanext.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Visits the statements and expressions directly inside a node, for passes that care about only a few kinds. Types are left out. */
public final class Children {
    private final Consumer<Node> visit;

    public Children(Consumer<Node> visit) {
        this.visit = visit;
    }

    public void of(Node node) {
        node.visitChildren(this);
    }

    void of(Block block) {
        all(block.statements());
    }

    void of(Expr node) {
        switch (node.kind()) {
            case NAME, LITERAL, VARARG, SUPER, PLACEHOLDER -> {}
            case TEMPLATE -> all(((Expr.Template) node).holes());
            case PAREN -> one(((Expr.Paren) node).inner());
            case SPREAD -> one(((Expr.Spread) node).inner());
            case FUNCTION -> one(((Expr.Function) node).body());
            case MEMBER -> one(((Expr.Member) node).object());
            case INSTANTIATION -> one(((Expr.Instantiation) node).generic());
            case UNARY -> one(((Expr.Unary) node).operand());
            case CAST -> one(((Expr.Cast) node).value());
            case INDEX -> two(((Expr.Index) node).object(), ((Expr.Index) node).key());
            case BINARY -> two(((Expr.Binary) node).left(), ((Expr.Binary) node).right());
            case ASSIGN -> two(((Expr.Assign) node).target(), ((Expr.Assign) node).value());
            case TRY -> two(((Expr.Try) node).attempt(), ((Expr.Try) node).fallback());
            case TABLE -> {
                for (Expr.Field field : ((Expr.Table) node).fields())
                    two(field.computed() ? field.key() : null, field.value());
            }
            case CALL -> {
                one(((Expr.Call) node).callee());
                all(((Expr.Call) node).arguments());
            }
            case NEW -> {
                one(((Expr.New) node).callee());
                all(((Expr.New) node).arguments());
            }
            case TERNARY -> {
                Expr.Ternary choice = (Expr.Ternary) node;
                one(choice.condition());
                two(choice.whenTrue(), choice.whenFalse());
            }
            case MATCH -> {
                one(((Expr.Match) node).subject());
                for (Expr.Arm arm : ((Expr.Match) node).arms()) two(arm.guard(), arm.body());
            }
        }
    }

    void of(Stmt node) {
        switch (node.kind()) {
            case BREAK, GOTO, LABEL, ALIAS, NAMESPACE, IMPORT, EXPORT_LIST, BROKEN -> {}
            case VARIABLES -> all(((Stmt.Variables) node).values());
            case FUNCTION -> two(((Stmt.Function) node).target(), ((Stmt.Function) node).function());
            case ASSIGN -> {
                all(((Stmt.Assign) node).targets());
                all(((Stmt.Assign) node).values());
            }
            case DESTRUCTURE -> one(((Stmt.Destructure) node).value());
            case EVALUATE -> one(((Stmt.Evaluate) node).expression());
            case IF -> {
                for (Stmt.Branch branch : ((Stmt.If) node).branches()) two(branch.condition(), branch.body());
                one(((Stmt.If) node).otherwise());
            }
            case WHILE -> two(((Stmt.While) node).condition(), ((Stmt.While) node).body());
            case REPEAT -> two(((Stmt.Repeat) node).body(), ((Stmt.Repeat) node).condition());
            case NUMERIC_FOR -> {
                all(((Stmt.NumericFor) node).range());
                one(((Stmt.NumericFor) node).body());
            }
            case GENERIC_FOR -> {
                all(((Stmt.GenericFor) node).values());
                one(((Stmt.GenericFor) node).body());
            }
            case DO -> one(((Stmt.Do) node).body());
            case RETURN -> all(((Stmt.Return) node).values());
            case THROW -> one(((Stmt.Throw) node).value());
            case TRY -> {
                Stmt.Try attempt = (Stmt.Try) node;
                one(attempt.body());
                for (Stmt.Catch clause : attempt.catches()) one(clause.body());
                one(attempt.cleanup());
            }
            case INTERFACE -> members(((Stmt.Interface) node).members());
            case CLASS_DECLARATION -> members(((Stmt.ClassDeclaration) node).members());
            case ENUM_DECLARATION -> members(((Stmt.EnumDeclaration) node).members());
            case EXPORT -> one(((Stmt.Export) node).declaration());
        }
    }

    private void members(List<Member> members) {
        for (Member member : members) two(member.value(), member.function());
    }

    private void all(List<? extends Node> nodes) {
        for (int i = 0; i < nodes.size(); i++) visit.accept(nodes.get(i));
    }

    private void two(@Nullable Node first, @Nullable Node second) {
        one(first);
        one(second);
    }

    private void one(@Nullable Node node) {
        if (node != null) visit.accept(node);
    }
}
