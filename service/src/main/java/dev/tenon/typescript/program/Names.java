package dev.tenon.typescript.program;

import dev.tenon.types.model.Journal;
import dev.tenon.types.model.Table;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Scope;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.syntax.ArrowFunction;
import dev.tenon.typescript.syntax.Generic;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportEqualsDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.SyntaxTree;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a name means where it stands. */
public final class Names {
    private final Program program;
    private final MissingNames missing;
    private final Table<SyntaxTree, Node> enclosing;

    Names(Program program, Journal journal) {
        this.enclosing = journal.scratchTable();
        this.program = program;
        this.missing = new MissingNames(program);
    }

    /** Lets a file see all that is in scope at a place in another, as if it stood there. */
    public void nest(SyntaxTree inner, Node place) {
        enclosing.put(inner, place);
    }

    /** A node's parent, or for a root the place where its file is nested. */
    public @Nullable Node above(Node node) {
        Node parent = node.parentOrNull();
        return parent != null ? parent : enclosing.get(node.tree());
    }

    /** The symbol that a name stands for, which may be an alias. If there is none, that is reported and the answer is {@link Program#unknown}. */
    public Symbol resolve(Identifier name, int meaning) {
        if (name.text().isEmpty()) return program.unknown;
        Symbol found = search(name, name.text(), meaning, true);
        if (found != null) return found;
        missing.name(name, meaning);
        return program.unknown;
    }

    /** Reports a module that uses, without an import, what only scripts have as a global. */
    public void checkUmdUse(Node place, Symbol found) {
        missing.checkUmdUse(place, found, Meaning.VALUE);
    }

    /** Like {@link #resolve}, for any name at any place, and in silence. */
    public @Nullable Symbol find(Node place, String name, int meaning) {
        return search(place, name, meaning, false);
    }

    @Nullable
    Scope outside(Scope scope) {
        Scope parent = scope.parent();
        Node place = parent != null ? null : above(scope.node());
        return place == null ? parent : program.fileOf(place).scopeAt(place);
    }

    private @Nullable Symbol search(Node place, String name, int meaning, boolean report) {
        Scope inner = null;
        int steps = 0;
        for (Scope scope = program.fileOf(place).scopeAt(place); scope != null; scope = outside(scope)) {
            if (++steps % 16 == 0) program.budget().spend(16);
            Symbol found = inScope(scope, name, meaning);
            if (found != null) {
                boolean forbidden = inner != null
                        && found.has(Meaning.TYPE_PARAMETER)
                        && inner.node().equals(scope.node())
                        && missing.isOutOfReach(inner.role());
                if (!forbidden) return found;
                if (report)
                    missing.outOfReach(place, Objects.requireNonNull(inner).role());
                return program.unknown;
            }
            inner = scope;
        }
        Symbol global = withMeaning(program.global(name, place), meaning);
        if (report && global != null && global.has(Meaning.ALIAS)) missing.checkUmdUse(place, global, meaning);
        return global;
    }

    private @Nullable Symbol inScope(Scope scope, String name, int meaning) {
        if (scope.role() == Scope.Role.SCRIPT) {
            // A declaration that lost a conflict with another file's is still what its own file means.
            return withMeaning(scope.get(name), meaning);
        }
        Symbol local = withMeaning(scope.get(name), meaning);
        if (local != null) return local;
        if (scope.role() == Scope.Role.SIGNATURE) {
            // A method on a prototype sees the type parameters of its constructor function.
            Symbol maker = meaning == Meaning.TYPE && scope.node().tree().isJavaScript()
                    ? program.fileOf(scope.node()).receiverOf(scope.node())
                    : null;
            if (maker != null && maker.valueDeclaration() instanceof Generic generic) {
                for (var parameter : generic.typeParameters())
                    if (parameter.name().text().equals(name)) return program.symbolOf(parameter);
            }
            boolean hasArguments = (meaning & Meaning.VARIABLE) != 0
                    && name.equals("arguments")
                    && !(scope.node() instanceof ArrowFunction || scope.node() instanceof TypeNode);
            return hasArguments ? program.arguments : null;
        }
        Symbol owner = scope.owner();
        if (owner == null) return null;
        Map<String, Symbol> exports = program.merged(owner).exports();
        if (scope.role() == Scope.Role.ENUM) return withMeaning(exports.get(name), meaning & Meaning.ENUM_MEMBER);
        Symbol exported = exports.get(name);
        if (scope.exportsByAssignment())
            return exported != null && exported.has(meaning & ~Meaning.VALUE) ? program.merged(exported) : null;
        if (exported != null && !name.equals(Symbol.DEFAULT)) {
            int visible = meaning & ~(Meaning.ENUM_MEMBER | Meaning.PROPERTY | Meaning.METHOD | Meaning.ACCESSOR);
            // An export list puts no name in scope.
            boolean listed = exported.has(Meaning.ALIAS) && exported.declaration(ImportEqualsDeclaration.class) == null;
            Symbol found = listed && !exported.has(visible & ~Meaning.ALIAS) ? null : withMeaning(exported, visible);
            if (found != null) return found;
        }
        Symbol byDefault = exports.get(Symbol.DEFAULT);
        return byDefault != null && byDefault.has(meaning) && isNamed(byDefault, name)
                ? program.merged(byDefault)
                : null;
    }

    private static boolean isNamed(Symbol byDefault, String name) {
        for (Node node : byDefault.declarations()) {
            if (node.has(Modifiers.DEFAULT) && node instanceof Named named && name.equals(Nodes.nameText(named.name())))
                return true;
        }
        return false;
    }

    private @Nullable Symbol withMeaning(@Nullable Symbol symbol, int meaning) {
        if (symbol == null) return null;
        Symbol merged = program.merged(symbol);
        return merged.has(meaning) || program.aliases.resolve(merged, meaning) != null ? merged : null;
    }

    /** What a name, or names joined by dots, stands for, past all aliases. A fault is reported and gives {@link Program#unknown}. */
    public Symbol entity(Node name, int meaning) {
        return Objects.requireNonNullElse(entity(name, meaning, true), program.unknown);
    }

    /** Like {@link #entity}, in silence. */
    public @Nullable Symbol findEntity(Node name, int meaning) {
        return entity(name, meaning, false);
    }

    private @Nullable Symbol entity(Node name, int meaning, boolean report) {
        if (name instanceof Identifier plain) {
            Symbol found = report ? resolve(plain, meaning) : find(plain, plain.text(), meaning);
            return found == null ? null : program.aliases.resolve(found, meaning);
        }
        Node left = name instanceof QualifiedName qualified
                ? qualified.left()
                : name instanceof PropertyAccess access ? access.expression() : null;
        Node right = name instanceof QualifiedName qualified
                ? qualified.right()
                : name instanceof PropertyAccess access ? access.name() : null;
        if (left == null || !(right instanceof Identifier member)) return null;
        program.budget().enter();
        Symbol beside = besideAssignedValue(left, member.text(), meaning);
        Symbol container = beside != null ? null : entity(left, Meaning.NAMESPACE, report);
        program.budget().leave();
        if (beside != null) return beside;
        return container == null
                ? null
                : report ? member(container, member, meaning) : findMember(container, member.text(), meaning);
    }

    /** A CommonJS module that assigns one value can export types beside it, which an import of the whole module has too. */
    private @Nullable Symbol besideAssignedValue(Node whole, String name, int meaning) {
        Symbol alias = whole instanceof Identifier plain ? find(plain, plain.text(), Meaning.ALIAS) : null;
        Symbol module = alias == null || !alias.has(Meaning.ALIAS) ? null : program.aliases.moduleImportedBy(alias);
        return module != null && module.declarations().get(0).tree().isCommonJs()
                ? findMember(module, name, meaning)
                : null;
    }

    /** An export of a namespace or module, past all aliases. A fault is reported and gives {@link Program#unknown}. */
    public Symbol member(Symbol container, Identifier name, int meaning) {
        Symbol found = findMember(container, name.text(), meaning);
        if (found != null) return found;
        if (!name.text().isEmpty()) missing.member(container, name, meaning);
        return program.unknown;
    }

    public @Nullable Symbol findMember(Symbol container, String name, int meaning) {
        if (container.equals(program.unknown)) return container;
        Symbol exported = program.modules.export(container, name);
        if (exported == null
                && name.equals(Symbol.DEFAULT)
                && container.isExternalModule()
                && program.modules.isOwnDefault(container, null)) exported = container;
        return exported == null ? null : program.aliases.resolve(exported, meaning);
    }
}
