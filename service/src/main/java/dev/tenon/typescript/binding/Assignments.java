package dev.tenon.typescript.binding;

import dev.tenon.budget.Budget;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionDeclaration;
import dev.tenon.typescript.syntax.FunctionExpression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What assignments say about symbols. They are applied last, as a name may be used before its declaration. */
final class Assignments {
    private record Write(Identifier name, boolean plain) {}

    private final BoundFile file;
    private final Declarations declarations;
    private final Budget budget;
    private final List<Write> writes = new ArrayList<>();
    private final List<Identifier> exported = new ArrayList<>();
    private final List<BinaryExpression> toProperties = new ArrayList<>();

    Assignments(BoundFile file, Declarations declarations, Budget budget) {
        this.file = file;
        this.declarations = declarations;
        this.budget = budget;
    }

    void toVariable(Identifier name, boolean plain) {
        writes.add(new Write(name, plain));
    }

    void exported(Identifier name) {
        exported.add(name);
    }

    /** {@code f.name = value} declares a property if {@code f} is a function of the same scope. */
    void toProperty(BinaryExpression assignment) {
        if (!file.tree.isJavaScript() || Nodes.accessedName(assignment.left()) == null) toProperties.add(assignment);
    }

    void apply() {
        for (int i = writes.size() - 1; i >= 0; i--) apply(writes.get(i));
        for (Identifier name : exported) {
            Symbol variable = variable(name);
            if (variable != null) variable.assigned(Integer.MAX_VALUE, false);
        }
        toProperties.forEach(this::declareProperty);
    }

    private void apply(Write write) {
        Symbol variable = variable(write.name);
        Node declaration = variable == null ? null : variable.valueDeclaration();
        if (variable == null || declaration == null) return;
        int until = variable.lastAssignment();
        if (!functionOf(write.name).equals(functionOf(declaration))) until = Integer.MAX_VALUE;
        else if (until == Symbol.NEVER_ASSIGNED) until = endOfStatementAround(write.name, declaration);
        variable.assigned(until, write.plain);
        if (until == Integer.MAX_VALUE && functionOf(declaration) instanceof SourceFileNode)
            file.assignedFromAfar.add(variable.name());
    }

    /** A loop may run the assignment again, so it counts until the end of the outermost statement after the declaration. */
    private int endOfStatementAround(Node name, Node declaration) {
        int end = name.start();
        for (Node node = name; node != null && node.start() > declaration.start(); node = node.parentOrNull()) {
            budget.spend();
            switch (node.kind()) {
                case VARIABLE_STATEMENT,
                        EXPRESSION_STATEMENT,
                        IF_STATEMENT,
                        DO_STATEMENT,
                        WHILE_STATEMENT,
                        FOR_STATEMENT,
                        FOR_IN_STATEMENT,
                        FOR_OF_STATEMENT,
                        WITH_STATEMENT,
                        SWITCH_STATEMENT,
                        TRY_STATEMENT,
                        CLASS_DECLARATION -> end = node.end();
                default -> {}
            }
        }
        return end;
    }

    private Node functionOf(Node node) {
        for (Scope scope = file.scopeAt(node); scope != null; scope = scope.parent()) {
            if (scope.role() == Scope.Role.SIGNATURE) return scope.node();
        }
        return file.tree.root();
    }

    private @Nullable Symbol variable(Identifier name) {
        for (Scope scope = file.scopeAt(name); scope != null; scope = scope.parent()) {
            budget.spend();
            Symbol found = valueIn(scope, name.text());
            if (found != null) return found.has(Meaning.VARIABLE) ? found : null;
        }
        return null;
    }

    static @Nullable Symbol valueIn(Scope scope, String name) {
        Symbol found = scope.get(name);
        if (found != null && found.has(Meaning.VALUE | Meaning.ALIAS)) return found;
        Symbol owner = scope.owner();
        if (owner == null || scope.exportsByAssignment()) return null;
        found = owner.exports().get(name);
        if (found != null && found.has(Meaning.VALUE)) return found;
        found = owner.exports().get(Symbol.DEFAULT);
        return found != null
                        && found.valueDeclaration() instanceof Named named
                        && name.equals(Nodes.nameText(named.name()))
                ? found
                : null;
    }

    private void declareProperty(BinaryExpression assignment) {
        Expression left = assignment.left();
        Expression object =
                left instanceof PropertyAccess access ? access.expression() : ((ElementAccess) left).expression();
        Scope scope = file.scopeAt(assignment);
        String objectName = ((Identifier) object).text();
        Symbol holder = valueIn(scope, objectName);
        if (holder == null) holder = valueIn(scope.hoisted(), objectName);
        Symbol function = holder == null ? null : functionBehind(holder);
        if (function == null) return;
        Node key = left instanceof PropertyAccess access ? access.name() : ((ElementAccess) left).index();
        String name = left instanceof ElementAccess element && Nodes.isEntityName(element.index())
                ? Symbol.COMPUTED
                : Nodes.nameText(key);
        if (name == null) return;
        Symbol existing = function.exports().get(name);
        if (existing == null || existing.valueDeclaration() instanceof BinaryExpression) {
            declarations.into(function.exportTable(), function, assignment, name, Meaning.PROPERTY);
        }
    }

    private @Nullable Symbol functionBehind(Symbol holder) {
        Node declaration = holder.valueDeclaration();
        if (declaration instanceof FunctionDeclaration) return holder;
        if (declaration instanceof VariableDeclaration variable && variable.variableKind() == VariableKind.CONST) {
            Expression value = variable.initializer();
            if (value instanceof FunctionExpression || value instanceof ArrowFunction) return file.symbolOf(value);
        }
        return null;
    }
}
