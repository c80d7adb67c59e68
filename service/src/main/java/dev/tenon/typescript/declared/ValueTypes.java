package dev.tenon.typescript.declared;

import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Assigned;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.program.Aliases;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.BinaryExpression;
import dev.tenon.typescript.syntax.BindingPattern;
import dev.tenon.typescript.syntax.CatchClause;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.PropertyDeclaration;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.StringLiteral;
import dev.tenon.typescript.syntax.TypeNode;
import dev.tenon.typescript.syntax.VariableLike;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The types of values, before any narrowing. */
public final class ValueTypes {
    private final Declared declared;
    private final Program program;
    private final Operators ops;
    private final Types types;
    /** By symbol, or by node for a declaration that is a pattern or repeats an earlier one. */
    private final Table<Object, Type> resolved;

    ValueTypes(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.ops = declared.ops;
        this.types = declared.types;
        this.resolved = types.journal.table();
    }

    /** An alias has its target's type. A symbol that is no value has the error type. */
    public Type of(Symbol named) {
        Type known = resolved.get(named);
        if (known != null) return known;
        Symbol symbol = program.aliases.resolve(named, Meaning.VALUE);
        if (symbol == null || symbol.equals(program.unknown)) return types.error;
        if (symbol.equals(program.undefined)) return types.undefined;
        if (symbol.equals(program.arguments))
            return Objects.requireNonNullElse(declared.globalType("IArguments"), types.error);
        if (!symbol.equals(named)) return declared.shapes.asImported(named, of(symbol));
        if (symbol.has(Meaning.PROPERTY) && symbol.valueDeclaration() instanceof SourceFileNode root)
            return declared.commonJs.variable(symbol, root);
        if (symbol.has(Meaning.PROPERTY) && isImport(symbol.valueDeclaration()))
            return guarded(symbol, symbol.declarations().get(0), () -> ofImportedProperty(symbol));
        if (symbol.has(Meaning.ENUM_MEMBER)) return types.fresh(declared.enums.memberType(symbol));
        if (symbol.has(Meaning.VARIABLE | Meaning.PROPERTY)
                && symbol.valueDeclaration() instanceof VariableLike variable)
            return guarded(symbol, variable.node(), () -> compute(variable));
        if (symbol.has(Meaning.ACCESSOR))
            return guarded(symbol, symbol.declarations().get(0), () -> ofAccessors(symbol));
        if (symbol.has(Meaning.PROPERTY) && !symbol.has(Meaning.METHOD))
            return guarded(symbol, symbol.declarations().get(0), () -> ofAssigned(symbol));
        Type shape = declared.shapes.of(symbol);
        known = resolved.get(symbol);
        return known != null ? known : resolved.put(symbol, shape);
    }

    /**
     * The type that one variable, parameter, property or binding element declares, even with a pattern for a name. A
     * parameter with a default value does not hold undefined.
     */
    public Type of(VariableLike declaration) {
        Symbol symbol = declaration.name() instanceof BindingPattern ? null : program.symbolOf(declaration.node());
        if (symbol != null
                && (declaration.node().equals(symbol.valueDeclaration()) || symbol.meanings() == Meaning.ALIAS))
            return of(symbol);
        Type known = resolved.get(declaration);
        return known != null ? known : guarded(declaration, declaration.node(), () -> compute(declaration));
    }

    /** Whether a symbol's type has been worked out. */
    public boolean isResolved(Symbol symbol) {
        return resolved.get(symbol) != null;
    }

    private Type guarded(Object key, Node declaration, Supplier<Type> compute) {
        boolean reentered = declared.cycles.isOpen(key);
        types.budget().enter();
        Type type = declared.cycles.guard(key, compute, types.any, () -> circular(declaration));
        types.budget().leave();
        if (reentered) return type;
        Type known = resolved.get(key);
        return known != null ? known : resolved.put(key, type);
    }

    private Type circular(Node declaration) {
        Node place = Nodes.nameOrSelf(declaration);
        String name = "'" + Objects.requireNonNullElse(Nodes.nameText(place), "this") + "'";
        boolean annotated = declaration instanceof AccessorDeclaration
                ? annotationOfEither(declared.members.symbolOf(declaration)) != null
                : declaration instanceof VariableLike variable && variable.type() != null;
        if (annotated)
            return declared.error(
                    place, TypeError.CIRCULAR_ANNOTATION, "the type of " + name + " needs itself to be worked out");
        boolean bareParameter = declaration instanceof Parameter parameter && parameter.initializer() == null;
        if (program.has(Flag.NO_IMPLICIT_ANY) && !bareParameter) {
            program.error(
                    place,
                    declaration instanceof AccessorDeclaration ? TypeError.CIRCULAR_RESULT : TypeError.CIRCULAR_VALUE,
                    "the value of " + name + " depends on itself, so its type must be written");
        }
        return types.any;
    }

    private Type compute(VariableLike variable) {
        Node node = variable.node();
        Type type;
        if (variable.type() != null) {
            type = declared.type(variable.type());
            if (type == types.symbol
                    && node instanceof PropertyDeclaration
                    && declared.names.isWellKnown(program.symbolOf(node))) type = declared.names.uniqueSymbolFor(node);
            if (node.parent() instanceof CatchClause && !type.is(Kinds.TOP)) type = types.error;
        } else if (node.parent() instanceof CatchClause) {
            type = program.has(Flag.USE_UNKNOWN_IN_CATCH_VARIABLES) ? types.unknown : types.any;
        } else {
            AccessorDeclaration getter =
                    node instanceof Parameter && node.parent() instanceof AccessorDeclaration setter
                            ? accessor(declared.members.symbolOf(setter), true)
                            : null;
            type = getter != null
                    ? declared.signatures.result(getter)
                    : declared.inferrer().variable(variable);
        }
        if (!node.has(Modifiers.OPTIONAL)) return type;
        return node instanceof Parameter ? ops.unions.orUndefined(type) : ops.unions.orMissing(type);
    }

    private Type ofAccessors(Symbol symbol) {
        TypeNode annotation = annotationOfEither(symbol);
        if (annotation != null) return declared.type(annotation);
        AccessorDeclaration getter = accessor(symbol, true);
        if (getter != null && getter.body() != null) return declared.signatures.result(getter);
        AccessorDeclaration setter = accessor(symbol, false);
        AccessorDeclaration blamed = setter != null ? setter : Objects.requireNonNull(getter);
        boolean hidden = blamed.isAmbient() && (blamed.has(Modifiers.PRIVATE) || blamed.name() instanceof PrivateName);
        if (program.has(Flag.NO_IMPLICIT_ANY) && !hidden)
            program.error(
                    blamed.name(),
                    setter != null ? TypeError.UNTYPED_SETTER : TypeError.UNTYPED_GETTER,
                    "this accessor needs a type");
        return types.any;
    }

    /** What may be assigned to a property: its setter's type, or else its own. */
    public Type written(Symbol symbol) {
        TypeNode annotation = annotation(symbol, false);
        return annotation != null ? declared.type(annotation) : of(symbol);
    }

    private static @Nullable AccessorDeclaration accessor(Symbol symbol, boolean getter) {
        for (Node node : symbol.declarations()) {
            if (node instanceof AccessorDeclaration accessor && accessor.isGetter() == getter) return accessor;
        }
        return null;
    }

    static @Nullable TypeNode annotation(Symbol symbol, boolean ofGetter) {
        AccessorDeclaration accessor = accessor(symbol, ofGetter);
        if (accessor == null || ofGetter) return accessor == null ? null : accessor.returnType();
        return accessor.parameters().isEmpty()
                ? null
                : accessor.parameters().get(accessor.parameters().size() - 1).type();
    }

    private static @Nullable TypeNode annotationOfEither(Symbol symbol) {
        TypeNode ofGetter = annotation(symbol, true);
        return ofGetter != null ? ofGetter : annotation(symbol, false);
    }

    /** An exported expression, or a property that is declared by assigning to it. */
    private Type ofAssigned(Symbol symbol) {
        Node first = Objects.requireNonNull(symbol.valueDeclaration());
        if (first instanceof ExportAssignment export)
            return ops.widening.of(ops.widening.regularLiterals(declared.entities.ofExpression(export.expression())));
        if (first.tree().isJavaScript()) {
            TypeNode annotation = Assigned.annotationOf(symbol);
            return annotation != null
                    ? declared.type(annotation)
                    : declared.inferrer().assigned(symbol);
        }
        List<Type> values = new ArrayList<>();
        for (Node node : symbol.declarations())
            values.add(ops.widening.literals(declared.inferrer().expression(((BinaryExpression) node).right())));
        return ops.widening.of(ops.unions.of(values));
    }

    /** Whether an import of a type was taken to bring a property of the module's value too, which that value lacks. */
    public boolean isMissingProperty(Symbol alias) {
        Symbol target = program.aliases.resolve(alias);
        return target.declarations().size() > 1 && isImport(target.valueDeclaration()) && of(target) == types.error;
    }

    private static boolean isImport(@Nullable Node declaration) {
        return declaration != null && Aliases.specifierOf(declaration) != null;
    }

    /** A property of the value that a module assigns. Where it is imported with a type of its name, it need not exist. */
    private Type ofImportedProperty(Symbol symbol) {
        String name = symbol.name();
        Node declaration = Objects.requireNonNull(symbol.valueDeclaration());
        StringLiteral specifier = Objects.requireNonNull(Aliases.specifierOf(declaration));
        Type whole = of(program.modules.valueOf(Objects.requireNonNull(program.modules.resolve(specifier))));
        if (whole.is(Kinds.ANY)) return whole;
        Property property = ops.structure.property(whole, name, false);
        if (property != null) return property.type();
        if (symbol.declarations().size() > 1) return types.error;
        return declared.error(
                declaration, ModuleError.UNKNOWN_EXPORT, "'" + specifier.value() + "' has no export '" + name + "'");
    }
}
