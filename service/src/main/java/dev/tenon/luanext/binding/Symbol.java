package dev.tenon.luanext.binding;

import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that a name stands for. Only the binder changes it. */
public final class Symbol {
    /** What declared a symbol. */
    public enum Kind {
        VARIABLE,
        PARAMETER,
        SELF,
        FUNCTION,
        CLASS,
        ENUM,
        ALIAS,
        INTERFACE,
        TYPE_PARAMETER,
        IMPORT,
        NAMESPACE
    }

    /** A member that {@code t.k = v} or {@code function t.k} adds, in the block that declared {@code t}. */
    public record Addition(String name, Expr target, Stmt statement) {}

    /** The site of an imported name. */
    public record Link(int start, int end, Expr.Literal module, Stmt.Specifier specifier) implements Node {}

    /** The site of {@code self}: a member with its class, interface or enum, or {@code function t:f} alone. */
    public record Receiver(
            int start, int end, Stmt container, @Nullable Member member) implements Node {}

    private final int index;
    private final Kind kind;
    private final Expr.Name name;
    private final BoundFile file;
    List<Node> declarations;

    @Nullable
    TypeNode annotation;

    @Nullable
    Expr initializer;

    @Nullable
    Node owner;

    @Nullable
    Names members;

    List<Addition> additions = List.of();
    boolean constant;
    /** Whether {@code local} declared it, so that another may repeat its name. */
    boolean local;

    boolean global;
    boolean implicit;
    boolean assigned;
    boolean assignedElsewhere;
    private boolean captured;
    int block;
    int visibleFrom;
    int visibleTo = Integer.MAX_VALUE;

    Symbol(int index, Kind kind, Expr.Name name, BoundFile file, Node site) {
        this.index = index;
        this.kind = kind;
        this.name = name;
        this.file = file;
        this.declarations = List.of(site);
    }

    /** Numbers the symbols of one file from 0. */
    public int index() {
        return index;
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name.text();
    }

    public Expr.Name nameNode() {
        return name;
    }

    public BoundFile file() {
        return file;
    }

    public Span span() {
        return file.tree().span(name);
    }

    /** The statement, function, match or other node that declares it. */
    public Node site() {
        return declarations.get(0);
    }

    /** Several for overloads, and for merged interfaces and namespaces. */
    public List<Node> declarations() {
        return declarations;
    }

    public @Nullable TypeNode annotation() {
        return annotation;
    }

    /** The expression written for it in its declaration. */
    public @Nullable Expr initializer() {
        return initializer;
    }

    /** The function or field in which it is declared, or the file's block. */
    public Node owner() {
        return Objects.requireNonNull(owner);
    }

    /** The members of a namespace. */
    public Names members() {
        return Objects.requireNonNull(members);
    }

    public List<Addition> additions() {
        return additions;
    }

    public boolean isConstant() {
        return constant;
    }

    public boolean isGlobal() {
        return global;
    }

    /** Whether a plain assignment declared it. If the bundle or the library has that name, it is an assignment after all. */
    public boolean isImplicit() {
        return implicit;
    }

    /** Whether it is written anywhere after its declaration. */
    public boolean isAssigned() {
        return assigned;
    }

    /** Whether a function other than its owner writes it. */
    public boolean isAssignedElsewhere() {
        return assignedElsewhere;
    }

    public boolean isVisibleAt(int offset) {
        return visibleFrom <= offset && offset <= visibleTo;
    }

    public boolean isValue() {
        return kind != Kind.ALIAS && kind != Kind.INTERFACE && kind != Kind.TYPE_PARAMETER;
    }

    public boolean isType() {
        return !isValue() || kind == Kind.CLASS || kind == Kind.ENUM || kind == Kind.IMPORT;
    }

    public boolean isTypeOnlyImport() {
        return site() instanceof Link link && link.specifier().typeOnly();
    }

    void addDeclaration(Node declaration) {
        if (declarations.size() == 1) declarations = new ArrayList<>(declarations);
        declarations.add(declaration);
    }

    void add(Addition addition) {
        if (additions.isEmpty()) additions = new ArrayList<>();
        additions.add(addition);
    }

    void markAssigned(Node from) {
        assigned = true;
        assignedElsewhere |= from != owner;
        if (from != owner) markCaptured();
    }

    void markCaptured() {
        if (!captured) file.capturedVariables++;
        captured = true;
    }
}
