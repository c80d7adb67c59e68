package dev.tenon.luanext.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A statement. */
public sealed interface Stmt extends Node {

    Kind kind();

    @Override
    default void visitChildren(Children children) {
        children.of(this);
    }

    /** The names that it declares, or for {@code function f} perhaps assigns. */
    default List<Expr.Name> declaredNames() {
        List<Expr.Name> names = new ArrayList<>(1);
        switch (kind()) {
            case VARIABLES ->
                ((Variables) this)
                        .bindings()
                        .forEach(binding -> binding.target().forEachName(names::add));
            case FUNCTION -> {
                if (((Function) this).target() instanceof Expr.Name name) names.add(name);
            }
            case ALIAS -> names.add(((Alias) this).name());
            case INTERFACE -> names.add(((Interface) this).name());
            case CLASS_DECLARATION -> names.add(((ClassDeclaration) this).name());
            case ENUM_DECLARATION -> names.add(((EnumDeclaration) this).name());
            case NAMESPACE -> names.add(((Namespace) this).path().get(0));
            default -> {}
        }
        return names;
    }

    /** One constant for each record. */
    enum Kind {
        VARIABLES,
        FUNCTION,
        ASSIGN,
        DESTRUCTURE,
        EVALUATE,
        IF,
        WHILE,
        REPEAT,
        NUMERIC_FOR,
        GENERIC_FOR,
        DO,
        RETURN,
        BREAK,
        GOTO,
        LABEL,
        THROW,
        TRY,
        ALIAS,
        INTERFACE,
        CLASS_DECLARATION,
        ENUM_DECLARATION,
        NAMESPACE,
        IMPORT,
        EXPORT,
        EXPORT_LIST,
        BROKEN
    }

    /**
     * The text of a statement that does not parse.
     *
     * @param words all the names in it
     * @param declared those that it seems to declare
     * @param mayNarrow whether it seems to test or to assign something
     */
    record Broken(int start, int end, Set<String> words, Set<String> declared, boolean mayNarrow) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.BROKEN;
        }

        /** Whether it may have declared a variable anew, or narrowed one that can be. */
        public boolean mayChange(String variable, boolean isNarrowable) {
            return declared.contains(variable) || (isNarrowable && mayNarrow && words.contains(variable));
        }
    }

    record Variables(int start, int end, Scope scope, List<Binding> bindings, List<Expr> values, boolean ambient)
            implements Stmt {
        @Override
        public Kind kind() {
            return Kind.VARIABLES;
        }
    }

    /** The target is a name, or a path of members. */
    record Function(int start, int end, Scope scope, Expr target, boolean method, Expr.Function function)
            implements Stmt {
        @Override
        public Kind kind() {
            return Kind.FUNCTION;
        }
    }

    record Assign(int start, int end, List<Expr> targets, List<Expr> values) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.ASSIGN;
        }
    }

    record Destructure(int start, int end, Pattern pattern, Expr value) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.DESTRUCTURE;
        }
    }

    record Evaluate(int start, int end, Expr expression) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.EVALUATE;
        }
    }

    record If(
            int start,
            int end,
            List<Branch> branches,
            @Nullable Block otherwise) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.IF;
        }
    }

    record While(int start, int end, Expr condition, Block body) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.WHILE;
        }
    }

    record Repeat(int start, int end, Block body, Expr condition) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.REPEAT;
        }
    }

    /** The range is the start, the limit and perhaps a step. */
    record NumericFor(int start, int end, Binding variable, List<Expr> range, Block body) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.NUMERIC_FOR;
        }
    }

    record GenericFor(int start, int end, List<Binding> variables, List<Expr> values, Block body) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.GENERIC_FOR;
        }
    }

    record Do(int start, int end, Block body) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.DO;
        }
    }

    record Return(int start, int end, List<Expr> values) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.RETURN;
        }
    }

    record Break(int start, int end, boolean continues) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.BREAK;
        }
    }

    record Goto(int start, int end, Expr.Name label) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.GOTO;
        }
    }

    record Label(int start, int end, Expr.Name name) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.LABEL;
        }
    }

    /** With no value it is {@code rethrow}. */
    record Throw(int start, int end, @Nullable Expr value) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.THROW;
        }
    }

    record Try(
            int start,
            int end,
            Block body,
            List<Catch> catches,
            @Nullable Block cleanup) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.TRY;
        }
    }

    record Alias(int start, int end, Expr.Name name, List<TypeParameterNode> typeParameters, TypeNode type)
            implements Stmt {
        @Override
        public Kind kind() {
            return Kind.ALIAS;
        }
    }

    record Interface(
            int start,
            int end,
            Expr.Name name,
            List<TypeParameterNode> typeParameters,
            List<TypeNode.Reference> parents,
            List<Member> members)
            implements Stmt {
        @Override
        public Kind kind() {
            return Kind.INTERFACE;
        }
    }

    /** The body of a primary constructor is its call of the parent's, and its parameters are among the members too. */
    record ClassDeclaration(
            int start,
            int end,
            Expr.Name name,
            List<Decorator> decorators,
            Modifiers modifiers,
            List<TypeParameterNode> typeParameters,
            Expr.@Nullable Function primary,
            TypeNode.@Nullable Reference parent,
            List<TypeNode.Reference> interfaces,
            List<Member> members,
            boolean ambient)
            implements Stmt {
        @Override
        public Kind kind() {
            return Kind.CLASS_DECLARATION;
        }
    }

    record EnumDeclaration(
            int start, int end, Expr.Name name, List<TypeNode.Reference> interfaces, List<Member> members)
            implements Stmt {
        @Override
        public Kind kind() {
            return Kind.ENUM_DECLARATION;
        }

        /** Whether its members are objects. */
        public boolean isRich() {
            return members.stream()
                    .anyMatch(member -> member.kind() != Member.Kind.CONSTANT || member.arguments() != null);
        }
    }

    /** A declared namespace or module. A quoted one has the module's name as its only part. */
    record Namespace(int start, int end, List<Expr.Name> path, boolean isModule, boolean quoted, Block body)
            implements Stmt {
        @Override
        public Kind kind() {
            return Kind.NAMESPACE;
        }
    }

    record Import(int start, int end, List<Specifier> specifiers, Expr.Literal module, boolean typeOnly)
            implements Stmt {
        @Override
        public Kind kind() {
            return Kind.IMPORT;
        }
    }

    /** A default export of an expression holds an {@link Evaluate}. */
    record Export(int start, int end, Stmt declaration, boolean isDefault) implements Stmt {
        @Override
        public Kind kind() {
            return Kind.EXPORT;
        }
    }

    record ExportList(
            int start,
            int end,
            List<Specifier> specifiers,
            Expr.@Nullable Literal module,
            boolean typeOnly,
            boolean all)
            implements Stmt {
        @Override
        public Kind kind() {
            return Kind.EXPORT_LIST;
        }
    }

    /** The word that declares a variable or function. */
    enum Scope {
        LOCAL,
        CONST,
        GLOBAL,
        UNMARKED
    }

    /** A constant one has the attribute {@code <const>} or {@code <close>}. */
    record Binding(
            Pattern target, boolean constant, @Nullable TypeNode type) {}

    record Branch(Expr condition, Block body) {}

    record Catch(Expr.@Nullable Name name, @Nullable TypeNode type, Block body) {}

    /** {@code original as alias}. The original is {@code default} for a default import, and {@code *} for a namespace. */
    record Specifier(Expr.Name original, Expr.Name alias, boolean typeOnly) {}
}
