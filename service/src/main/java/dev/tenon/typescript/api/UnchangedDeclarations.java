package dev.tenon.typescript.api;

import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.EnumMember;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.ImportCall;
import dev.tenon.typescript.syntax.ImportTypeNode;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.RegexLiteral;
import dev.tenon.typescript.syntax.ShorthandProperty;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.SuperExpression;
import dev.tenon.typescript.syntax.TemplateExpression;
import dev.tenon.typescript.syntax.TemplateTypeNode;
import dev.tenon.typescript.syntax.ThisExpression;
import dev.tenon.typescript.syntax.TupleElementNode;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeQueryNode;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableStatement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the declarations that a release left alone: they read the same, comments, quotes and layout aside, and so does all that
 * they mention, at any distance. Their types need not be compared, which spares most of the work and all doubt.
 */
final class UnchangedDeclarations {
    /** Two symbols or two nodes, one of each version. */
    private static final class Twins {
        final Object old;
        final Object now;
        final List<Twins> mentionedBy = new ArrayList<>(1);
        boolean changed;

        Twins(Object old, Object now) {
            this.old = old;
            this.now = now;
        }
    }

    private final Declared declared;
    private final Program program;
    private final Map<List<Object>, Twins> known = new HashMap<>();
    private final Deque<Twins> unread = new ArrayDeque<>();

    UnchangedDeclarations(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
    }

    /** Each is a symbol or a node. */
    boolean test(Object old, Object now) {
        Twins asked = twins(old, now);
        while (!unread.isEmpty()) {
            if (!readsTheSame(unread.element())) markChanged(unread.element());
            unread.remove();
        }
        return !asked.changed;
    }

    private Twins twins(Object old, Object now) {
        return known.computeIfAbsent(List.of(old, now), key -> {
            program.budget().retain(150);
            Twins made = new Twins(old, now);
            unread.add(made);
            return made;
        });
    }

    private static void markChanged(Twins first) {
        Deque<Twins> pending = new ArrayDeque<>(List.of(first));
        while (!pending.isEmpty()) {
            Twins next = pending.pop();
            if (!next.changed) pending.addAll(next.mentionedBy);
            next.changed = true;
        }
    }

    private boolean mentions(Twins user, @Nullable Symbol old, @Nullable Symbol now) {
        if (old == null || now == null || old.equals(now)) return Objects.equals(old, now);
        Twins used = twins(old, now);
        used.mentionedBy.add(user);
        return !used.changed;
    }

    private boolean readsTheSame(Twins pair) {
        if (pair.old instanceof Node old && pair.now instanceof Node now) return sameSyntax(pair, old, now);
        if (!(pair.old instanceof Symbol old && pair.now instanceof Symbol now) || old.meanings() != now.meanings())
            return false;
        List<Node> before = ownDeclarations(old);
        List<Node> after = ownDeclarations(now);
        if (before.size() != after.size()) return false;
        for (int i = 0; i < before.size(); i++)
            if (!sameSyntax(pair, holderOf(before.get(i)), holderOf(after.get(i)))) return false;
        return !old.has(Meaning.MODULE | Meaning.FUNCTION) || sameExports(pair, old, now);
    }

    private static List<Node> ownDeclarations(Symbol symbol) {
        return symbol.declarations().stream()
                .filter(node -> !(node instanceof SourceFileNode || node instanceof ModuleDeclaration))
                .toList();
    }

    /** The syntax that settles a declaration's type. A member of an enum may count on from the one before it. */
    private static Node holderOf(Node declaration) {
        Node root = Nodes.rootDeclaration(declaration);
        return root instanceof EnumMember
                        || (root instanceof VariableDeclaration && root.parent() instanceof VariableStatement)
                ? root.parent()
                : root;
    }

    private boolean sameExports(Twins pair, Symbol old, Symbol now) {
        Map<String, Symbol> before = program.modules.exportsOf(old);
        Map<String, Symbol> after = program.modules.exportsOf(now);
        program.budget().spend(before.size());
        if (!before.keySet().equals(after.keySet())) return false;
        for (Map.Entry<String, Symbol> export : before.entrySet()) {
            Symbol one = program.merged(export.getValue());
            Symbol other = program.merged(Objects.requireNonNull(after.get(export.getKey())));
            if (isTypeOnly(old, export.getKey(), one) != isTypeOnly(now, export.getKey(), other)) return false;
            for (int meaning : new int[] {Meaning.VALUE, Meaning.TYPE}) {
                if (!mentions(pair, program.aliases.resolve(one, meaning), program.aliases.resolve(other, meaning)))
                    return false;
            }
        }
        return true;
    }

    private boolean isTypeOnly(Symbol module, String name, Symbol export) {
        return program.aliases.typeOnlyDeclaration(export) != null
                || program.modules.typeOnlyStar(module, name) != null;
    }

    private boolean sameSyntax(Twins pair, Node oldRoot, Node newRoot) {
        List<Node> before = new ArrayList<>(List.of(oldRoot));
        List<Node> after = new ArrayList<>(List.of(newRoot));
        for (int next = 0; next < before.size(); next++) {
            program.budget().spend();
            Node old = before.get(next);
            Node now = after.get(next);
            int firstChild = before.size();
            old.forEachChild(before::add);
            now.forEachChild(after::add);
            if (old.kind() != now.kind() || before.size() != after.size()) return false;
            // Where a module is matters only through the declaration that is taken from it.
            if (old.parentOrNull() instanceof ImportTypeNode imported && old.equals(imported.module())) continue;
            if (!ownText(old, before.subList(firstChild, before.size()))
                    .equals(ownText(now, after.subList(firstChild, after.size())))) return false;
            if (!sameMeaning(pair, old, now)) return false;
        }
        return true;
    }

    /** A node's text with a mark in place of each child, and without comments or white space where those mean nothing. */
    private static String ownText(Node node, List<Node> children) {
        if (node instanceof StringLiteral string) return string.value();
        String source = node.tree().file().text();
        boolean literal =
                node instanceof RegexLiteral || node instanceof TemplateExpression || node instanceof TemplateTypeNode;
        StringBuilder text = new StringBuilder();
        int at = node.start();
        for (int i = 0; i <= children.size(); i++) {
            int end = i < children.size() ? children.get(i).start() : node.end();
            if (literal && at < end) text.append(source, at, end);
            else appendTokens(source, at, end, node.tree().isDeclarationFile(), text);
            text.append('\0');
            if (i < children.size()) at = Math.max(at, children.get(i).end());
        }
        return text.toString();
    }

    private static void appendTokens(String source, int from, int to, boolean ofTypes, StringBuilder text) {
        for (int at = from; at < to; at++) {
            if (source.startsWith("/*", at)) {
                int close = source.indexOf("*/", at + 2);
                at = close < 0 ? to : close + 1;
            } else if (source.startsWith("//", at)) {
                while (at + 1 < to && source.charAt(at + 1) != '\n' && source.charAt(at + 1) != '\r') at++;
            } else if (!Character.isWhitespace(source.charAt(at)) && !(ofTypes && isSeparator(source.charAt(at))))
                text.append(source.charAt(at));
        }
    }

    /** Between declarations and members, these come and go with the formatter. */
    private static boolean isSeparator(char c) {
        return c == ';' || c == ',';
    }

    private boolean sameMeaning(Twins pair, Node old, Node now) {
        if (old instanceof TypeNode before && now instanceof TypeNode after) {
            if (before instanceof ImportTypeNode imported && imported.isTypeOf()) {
                return mentions(
                        pair,
                        program.modules.resolve(imported.module()),
                        program.modules.resolve(((ImportTypeNode) after).module()));
            }
            return mentions(pair, declared.references.symbolOf(before), declared.references.symbolOf(after));
        }
        if (old instanceof ImportCall) return false;
        // Code in a class reaches the class through 'this' and 'super' without naming it.
        if (old instanceof ThisExpression || old instanceof SuperExpression)
            return mentions(pair, classAround(old), classAround(now));
        if (!(old instanceof Identifier name) || !isValueName(name)) return true;
        return mentions(
                pair, program.names.findEntity(old, Meaning.VALUE), program.names.findEntity(now, Meaning.VALUE));
    }

    private @Nullable Symbol classAround(Node node) {
        ClassLike owner = Nodes.enclosing(node, ClassLike.class);
        return owner == null ? null : program.symbolOf(owner.node());
    }

    /** Taking a name for a value when it is none only makes a declaration count as changed, which is safe. */
    private static boolean isValueName(Identifier name) {
        Node parent = name.parent();
        if (parent instanceof Named named && name.equals(named.name())) return parent instanceof ShorthandProperty;
        if (parent instanceof PropertyAccess access) return !name.equals(access.name());
        Node whole = name;
        while (whole.parent() instanceof QualifiedName dotted && whole.equals(dotted.left())) whole = dotted;
        Node holder = whole.parent();
        if (holder instanceof HeritageType) return holder.parent() instanceof ClassLike;
        return holder instanceof TypeQueryNode
                || !(holder instanceof TypeNode
                        || holder instanceof QualifiedName
                        || holder instanceof TupleElementNode);
    }
}
