package dev.tenon.typescript.validate;

import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.Statement;
import dev.tenon.typescript.syntax.VariableStatement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The declarations that a file's declaration file would hold. */
final class Exports {
    private Exports() {}

    /** Variables, functions, classes, enums and default values, with those inside of namespaces. */
    static List<Node> of(Program program, SourceFileNode root) {
        Set<Node> found = new LinkedHashSet<>();
        add(program, root.statements(), program.fileOf(root).module() == null, found);
        return List.copyOf(found);
    }

    private static void add(Program program, List<Statement> statements, boolean areGlobal, Set<Node> found) {
        program.budget().enter();
        for (Statement statement : statements) {
            if (statement instanceof ExportDeclaration list && list.module() == null) {
                for (ExportSpecifier each : list.specifiers()) addNamed(program, each.local(), found);
            } else if (statement instanceof ExportAssignment export) {
                if (export.expression() instanceof Identifier name) addNamed(program, name, found);
                else found.add(export);
            } else if (statement.has(Modifiers.EXPORT) || areGlobal) {
                if (statement instanceof VariableStatement variables) found.addAll(variables.declarations());
                else if (statement instanceof ModuleDeclaration namespace)
                    add(program, namespace.statements(), false, found);
                else found.add(statement);
            }
        }
        program.budget().leave();
        found.removeIf(Node::isAmbient);
    }

    private static void addNamed(Program program, Identifier name, Set<Node> found) {
        Symbol symbol = program.names.find(name, name.text(), Meaning.VALUE);
        for (Node declaration : symbol == null ? List.<Node>of() : symbol.declarations())
            if (declaration.tree().equals(name.tree())) found.add(declaration);
    }

    /** The members of a class that keep their types there. */
    static List<Member> typedMembers(ClassLike owner) {
        return owner.members().stream()
                .filter(member -> !member.has(Modifiers.PRIVATE) && !(Nodes.nameOrSelf(member) instanceof PrivateName))
                .toList();
    }
}
