package dev.tenon.typescript.validate;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.CompositeType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.declared.Declared;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.ClassDeclaration;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.FunctionLike;
import dev.tenon.typescript.syntax.HeritageType;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.ModuleDeclaration;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * For the option {@code declaration}: the inferred type of an export must be one that its declaration file can write down. Types
 * that were written out are taken to be, as their own files have been judged.
 */
final class DeclarationRules {
    private static final int MOST_VISITED = 2000;

    /** @param problem null for a name that is hidden, whose error depends on the sort of export */
    private record Fault(@Nullable TsError problem, String why) {}

    private final Context cx;
    private final Program program;
    private final Declared declared;
    private final Map<Symbol, Set<Symbol>> exportedBy = new HashMap<>();

    DeclarationRules(Context context) {
        cx = context;
        program = cx.program;
        declared = cx.declared;
    }

    void check(Node node) {
        if (node instanceof ClassDeclaration owner) {
            HeritageType superclass = owner.superclass();
            if (superclass != null && !Nodes.isEntityName(superclass.expression()))
                require(node, cx.typer.typeOf(superclass.expression()), ModuleError.UNNAMEABLE_BASE);
            Exports.typedMembers(owner).forEach(this::check);
        } else if (node instanceof ExportAssignment export) {
            require(node, cx.typer.typeOf(export.expression()), ModuleError.UNNAMEABLE_DEFAULT_EXPORT);
        } else if (node instanceof VariableLike variable) {
            if (variable.name() instanceof BindingPattern pattern) pattern.forEachChild(this::check);
            else if (variable.type() == null)
                require(
                        node,
                        declared.values.of(variable),
                        node instanceof Member
                                ? ModuleError.UNNAMEABLE_PROPERTY_TYPE
                                : ModuleError.UNNAMEABLE_VARIABLE_TYPE);
        } else if (node instanceof FunctionLike function
                && function.returnType() == null
                && !(node instanceof ConstructorDeclaration)) {
            Symbol symbol = declared.members.symbolOf(node);
            if (symbol.declarations().size() == 1)
                require(
                        node,
                        declared.signatures.result(function),
                        node instanceof Member
                                ? ModuleError.UNNAMEABLE_METHOD_RESULT
                                : ModuleError.UNNAMEABLE_FUNCTION_RESULT);
        }
    }

    private void require(Node export, Type type, TsError ofHiddenName) {
        Set<Type> seen = new HashSet<>(Set.of(type));
        Deque<Type> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty() && seen.size() < MOST_VISITED) {
            cx.types.budget().spend();
            Type next = pending.remove();
            List<Type> parts = new ArrayList<>();
            Fault fault = visit(next, export, parts);
            if (fault != null) {
                String name = export instanceof ExportAssignment ? "the default export" : Report.quoted(export);
                cx.report.error(
                        export,
                        fault.problem == null ? ofHiddenName : fault.problem,
                        "the type of " + name + " cannot be written in a declaration file: " + fault.why);
                return;
            }
            for (Type part : parts) if (seen.add(part)) pending.add(part);
        }
    }

    private @Nullable Fault visit(Type type, Node export, List<Type> parts) {
        Alias alias = type.alias;
        if (alias != null && alias.declared().site.declaration instanceof Symbol symbol && isNameable(symbol, export)) {
            Collections.addAll(parts, alias.arguments());
        } else if (type instanceof CompositeType composite) {
            Collections.addAll(parts, composite.members);
        } else if (type instanceof ReferenceType reference) {
            if (reference.blueprint.site.declaration instanceof Symbol symbol && !isNameable(symbol, export))
                return symbol.has(Meaning.CLASS)
                        ? inlined(type)
                        : new Fault(null, "it uses '" + symbol.name() + "', which is not exported");
            Type[] arguments = reference.arguments();
            parts.addAll(Arrays.asList(arguments)
                    .subList(
                            reference.blueprint.outerCount,
                            Math.min(arguments.length, reference.blueprint.parameters.length)));
        } else if (type instanceof ShapeType shape && shape.site != null) {
            if (shape.has(Traits.CLASS_OBJECT) && shape.site.declaration instanceof Symbol symbol)
                return isNameable(symbol, export) ? null : inlined(shape, symbol);
            addInferred(shape, parts);
        }
        return null;
    }

    private @Nullable Fault inlined(ShapeType statics, Symbol symbol) {
        Fault fault = inlined(statics);
        return fault != null ? fault : inlined(declared.declaredType(symbol));
    }

    /** A class with no name to go by is written as an object type. */
    private @Nullable Fault inlined(Type type) {
        for (Property property : cx.ops.structure.properties(type))
            if (property.has(Property.HIDDEN))
                return new Fault(
                        ModuleError.NAMELESS_CLASS_HIDES_MEMBER,
                        "'" + property.displayName() + "' is not public, and its class has no name here");
        return null;
    }

    private void addInferred(ShapeType shape, List<Type> parts) {
        if (shape.has(Traits.OBJECT_LITERAL) || Context.declarationAt(shape.site) instanceof ObjectLiteral) {
            for (Property property : shape.members().properties)
                if (!property.has(Property.FROM_SPREAD)) parts.add(property.type());
        } else if (Context.declarationAt(shape.site) instanceof FunctionLike function
                && function instanceof Expression
                && function.returnType() == null) {
            for (Signature signature : shape.members().calls) parts.add(signature.resultType());
        }
    }

    private boolean isNameable(Symbol symbol, Node export) {
        if (symbol.declarations().isEmpty()) return true;
        // A variable of the same name may come before the declaration of the type.
        Node declaration = symbol.declarations().stream()
                .filter(each -> each.parent() instanceof SourceFileNode || each.parent() instanceof ModuleDeclaration)
                .findFirst()
                .orElse(null);
        if (declaration == null) return false;
        Symbol module = program.fileOf(declaration).module();
        if (module == null
                || declaration.tree().equals(export.tree())
                || symbol.parent() != null
                || declaration.parent() instanceof ModuleDeclaration) return true;
        return exportedBy
                .computeIfAbsent(program.merged(module), this::targetsOf)
                .contains(program.merged(symbol));
    }

    private Set<Symbol> targetsOf(Symbol module) {
        Set<Symbol> targets = new HashSet<>();
        cx.types.budget().spend(module.exports().size());
        for (Symbol export : module.exports().values())
            if (export.has(Meaning.ALIAS)) targets.add(program.aliases.target(export));
        return targets;
    }
}
