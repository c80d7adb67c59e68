package dev.tenon.typescript.declared;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.Block;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.ConditionalTypeNode;
import dev.tenon.typescript.syntax.FunctionExpression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.Generic;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.InferTypeNode;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Kind;
import dev.tenon.typescript.syntax.MappedTypeNode;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.ThisTypeNode;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.TypeQueryNode;
import dev.tenon.typescript.syntax.TypeReferenceNode;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the type parameters that a piece of syntax depends on. Instantiations that agree on those are one type. */
final class TypeScopes {
    private final Declared declared;
    private final Program program;
    private final Types types;
    private final Table<Node, TypeParameter[]> inside;

    TypeScopes(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.types = declared.types;
        this.inside = types.journal.table();
    }

    /** Those of all declarations around a node, outermost first, with their {@code this} types. */
    TypeParameter[] around(Node node) {
        if (node instanceof FunctionExpression || node instanceof MethodDeclaration) {
            Symbol maker = makerOf(node);
            if (maker != null && !maker.declarations().contains(node))
                return inside.computeIfAbsent(maker.declarations().get(0), this::gather);
        }
        Node holder = program.names.above(node);
        while (holder != null && !declaresAny(holder)) {
            types.budget().spend();
            holder = program.names.above(holder);
        }
        return holder == null ? types.noParameters : inside.computeIfAbsent(holder, this::gather);
    }

    private boolean declaresAny(Node node) {
        if (node instanceof ClassLike || node instanceof InterfaceDeclaration || node instanceof MappedTypeNode)
            return true;
        if (makerOf(node) != null) return true;
        if (node instanceof ConditionalTypeNode choice)
            return !program.fileOf(node).inferred(choice).isEmpty();
        return node instanceof Generic generic && !generic.typeParameters().isEmpty();
    }

    /** The constructor function that a function is, or is on the prototype of. */
    private @Nullable Symbol makerOf(Node node) {
        Symbol maker = node instanceof FunctionLike && node.tree().isJavaScript()
                ? program.fileOf(node).receiverOf(node)
                : null;
        return maker != null && maker.has(Meaning.CONSTRUCTOR_FUNCTION) ? program.merged(maker) : null;
    }

    private TypeParameter[] gather(Node holder) {
        List<TypeParameter> all = new ArrayList<>(Arrays.asList(around(holder)));
        Symbol maker = makerOf(holder);
        if (maker != null && maker.declarations().contains(holder))
            all.add(Objects.requireNonNull(declared.named.blueprint(maker).thisType()));
        if (holder instanceof MappedTypeNode mapped)
            all.add(declared.parameters.of(program.symbolOf(mapped.parameter())));
        if (holder instanceof ConditionalTypeNode choice)
            program.fileOf(holder).inferred(choice).forEach(symbol -> all.add(declared.parameters.of(symbol)));
        if (holder instanceof Generic generic) Collections.addAll(all, declared.parameters.of(generic));
        TypeParameter self = holder instanceof ClassLike || holder instanceof InterfaceDeclaration
                ? declared.named.blueprint(program.symbolOf(holder)).thisType()
                : null;
        if (self != null) all.add(self);
        types.budget().spend(all.size());
        return all.toArray(types.noParameters);
    }

    /** Those around a node that it may mention. The whole of a generic alias depends on all of them. */
    TypeParameter[] mentionedIn(Node node, @Nullable Alias alias) {
        return alias != null && alias.arguments().length > 0 ? around(node) : mentionedIn(List.of(node));
    }

    TypeParameter[] mentionedIn(List<Node> nodes) {
        TypeParameter[] all = around(nodes.get(0));
        if (all.length == 0) return all;
        Search search = new Search(all);
        for (Node node : nodes) search.from(node);
        return search.left == 0
                ? all
                : Arrays.stream(all).filter(search.found::contains).toArray(TypeParameter[]::new);
    }

    boolean mentions(TypeNode node, TypeParameter parameter) {
        Search search = new Search(new TypeParameter[] {parameter});
        search.from(node);
        return search.left == 0;
    }

    private final class Search implements Consumer<Node> {
        private final TypeParameter[] wanted;
        final Set<TypeParameter> found = new HashSet<>();
        int left;

        Search(TypeParameter[] wanted) {
            this.wanted = wanted;
            this.left = wanted.length;
        }

        void from(Node node) {
            accept(node);
            Node below = node;
            for (Node above = program.names.above(node);
                    left > 0 && above != null;
                    below = above, above = program.names.above(above)) {
                // A local type can be named in a body without naming the type parameters that it holds.
                if (above instanceof Block) note(around(above));
                // The true branch knows what the extends clause says.
                if (above instanceof ConditionalTypeNode choice && below.equals(choice.trueType()))
                    accept(choice.extendsType());
            }
        }

        @Override
        public void accept(Node node) {
            if (left == 0) return;
            types.budget().spend();
            if (node instanceof ThisTypeNode) {
                for (TypeParameter parameter : wanted) if (parameter.hasModifier(TypeParameter.THIS)) note(parameter);
            } else if (node instanceof TypeReferenceNode reference
                    && reference.typeArguments().isEmpty()) {
                if (reference.name() instanceof Identifier name) byName(name);
            } else if (node instanceof FunctionLike function && function.body() != null) {
                if (function.returnType() == null) note(wanted);
                else
                    node.forEachChild(child -> {
                        if (!child.equals(function.body())) accept(child);
                    });
            } else if (node.kind() == Kind.PARAMETER
                    && node instanceof VariableLike parameter
                    && parameter.type() == null
                    && parameter.initializer() != null) {
                note(wanted);
            } else {
                if (node instanceof InferTypeNode infer)
                    note(declared.parameters.of(program.symbolOf(infer.parameter())));
                if (node instanceof TypeQueryNode query) byValue(query.name());
                node.forEachChild(this);
            }
        }

        private void byName(Identifier name) {
            for (TypeParameter parameter : wanted) {
                if (!parameter.name().equals(name.text())) continue;
                Symbol symbol = program.names.find(name, name.text(), Meaning.TYPE);
                if (symbol != null && !symbol.equals(program.unknown) && symbol.has(Meaning.TYPE_PARAMETER))
                    note(declared.parameters.of(symbol));
                return;
            }
        }

        private void byValue(Node name) {
            Node first = name;
            while (first instanceof QualifiedName dotted) first = dotted.left();
            String text = ((Identifier) first).text();
            Symbol symbol = program.names.find(first, text, Meaning.VALUE);
            Node declaration = symbol == null ? null : symbol.valueDeclaration();
            if (text.equals("this")) note(wanted);
            else if (declaration != null) note(around(declaration));
        }

        private void note(TypeParameter... parameters) {
            for (TypeParameter parameter : parameters) {
                if (Arrays.asList(wanted).contains(parameter) && found.add(parameter)) left--;
            }
        }
    }
}
