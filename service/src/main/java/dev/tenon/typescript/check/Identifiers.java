package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.TOP;
import static dev.tenon.types.model.Kinds.UNDEFINED;
import static dev.tenon.types.model.Kinds.VOID;

import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.types.flow.Values;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.ModuleError;
import dev.tenon.typescript.errors.NameError;
import dev.tenon.typescript.errors.TsError;
import dev.tenon.typescript.errors.TypeError;
import dev.tenon.typescript.program.Aliases;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.CatchClause;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.ExportAssignment;
import dev.tenon.typescript.syntax.ExportDeclaration;
import dev.tenon.typescript.syntax.ExportSpecifier;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.MethodDeclaration;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.NamespaceExport;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.NonNullExpression;
import dev.tenon.typescript.syntax.Parameter;
import dev.tenon.typescript.syntax.PropertyAccess;
import dev.tenon.typescript.syntax.SourceFileNode;
import dev.tenon.typescript.syntax.TypeLiteralNode;
import dev.tenon.typescript.syntax.VariableDeclaration;
import dev.tenon.typescript.syntax.VariableKind;
import java.util.List;
import java.util.Objects;

/** The type of a name where it is used. */
final class Identifiers extends Part {
    private record Unwritable(int meaning, String noun, TsError problem) {}

    private static final List<Unwritable> UNWRITABLE = List.of(
            new Unwritable(Meaning.VARIABLE, "a constant", NameError.ASSIGNED_CONSTANT),
            new Unwritable(Meaning.ENUM, "an enum", NameError.ASSIGNED_ENUM),
            new Unwritable(Meaning.CLASS, "a class", NameError.ASSIGNED_CLASS),
            new Unwritable(Meaning.FUNCTION, "a function", NameError.ASSIGNED_FUNCTION),
            new Unwritable(Meaning.MODULE, "a namespace", NameError.ASSIGNED_NAMESPACE),
            new Unwritable(Meaning.ALIAS, "an import", NameError.ASSIGNED_IMPORT));

    private final Table<Node, Symbol> symbols = types.journal.table();

    Identifiers(Typer typer) {
        super(typer);
    }

    /** What the name stands for, which may be an import. An unknown name is reported. */
    Symbol symbolOf(Identifier name) {
        Symbol symbol = symbols.get(name);
        return symbol != null ? symbol : symbols.put(name, program.names.resolve(name, Meaning.VALUE));
    }

    boolean isUndefined(Expression expression) {
        return Nodes.skipParentheses(expression) instanceof Identifier name
                && name.text().equals("undefined")
                && symbolOf(name) == program.undefined;
    }

    Type check(Identifier name, int mode) {
        if (name.text().equals("this")) return typer.receivers.ofThis(name);
        Symbol symbol = symbolOf(name);
        if (symbol == program.unknown) return types.error;
        boolean imported = symbol.has(Meaning.ALIAS) && !symbol.has(Meaning.VALUE);
        if (imported) checkNotTypeOnly(name, symbol);
        if (symbol.valueDeclaration() instanceof SourceFileNode) return declared.typeOf(symbol);
        typer.order.checkUse(name, symbol);
        Type type = declared.typeOf(symbol);
        if (imported && type == types.error && declared.values.isMissingProperty(symbol))
            return error(
                    name, NameError.TYPE_AS_VALUE, "'" + name.text() + "' is only a type, and is used here as a value");
        Syntax.Write write = Syntax.writeTo(name);
        if (write != Syntax.Write.NONE && (!symbol.has(Meaning.VARIABLE) || isConstant(symbol)))
            return notWritable(name, symbol);
        if (symbol.has(Meaning.CONST_ENUM)
                && !Syntax.isAccess(name.parent())
                && !Syntax.isInTypeQuery(name)
                && !(name.parent() instanceof ExportAssignment)) {
            return error(
                    name, DeclarationError.CONST_ENUM_AS_OBJECT, "a const enum has no object: name one of its members");
        }
        if (type.has(Traits.ENUM_OBJECT)) checkInlinable(name, type, imported);
        if (write == Syntax.Write.PLAIN) return Syntax.isRecomputed(name) ? ops.widening.primitiveOf(type) : type;
        Node declaration = imported
                ? Aliases.declarationOf(symbol)
                : symbol.has(Meaning.VARIABLE) ? symbol.valueDeclaration() : null;
        if (declaration == null) return type;
        Type narrowed = narrowed(
                name,
                symbol,
                declaration,
                typer.flow.narrowable(typer.patterns.dependent(name, declaration, type), name, mode));
        return write == Syntax.Write.NONE ? narrowed : ops.widening.primitiveOf(narrowed);
    }

    /** A compiler that sees one file cannot know the values of a const enum that is only declared. */
    private void checkInlinable(Identifier name, Type type, boolean imported) {
        // Under verbatimModuleSyntax it is the import that is refused.
        boolean isolated = program.has(Flag.VERBATIM_MODULE_SYNTAX) ? !imported : program.has(Flag.ISOLATED_MODULES);
        if (isolated
                && type.site != null
                && type.site.declaration instanceof Symbol symbol
                && symbol.has(Meaning.CONST_ENUM)
                && symbol.declarations().get(0).isAmbient()
                && !name.isAmbient()
                && !Syntax.isInTypeQuery(name))
            error(
                    name,
                    DeclarationError.AMBIENT_CONST_ENUM_ISOLATED,
                    "a declared const enum cannot be used when files are compiled one by one");
    }

    private void checkNotTypeOnly(Identifier name, Symbol alias) {
        Node typeOnly = name.isAmbient() || Syntax.isInTypeQuery(name) || name.parent() instanceof ExportAssignment
                ? null
                : program.aliases.typeOnlyDeclaration(alias);
        if (typeOnly == null || isErasedKey(name)) return;
        TsError problem = typeOnly instanceof ExportSpecifier
                        || typeOnly instanceof ExportDeclaration
                        || typeOnly instanceof NamespaceExport
                ? ModuleError.TYPE_EXPORT_AS_VALUE
                : ModuleError.TYPE_IMPORT_AS_VALUE;
        program.report(TsError.at(
                        name.span(),
                        problem,
                        "'" + name.text() + "' was brought in only as a type, so it has no value here")
                .withRelated(typeOnly.span(), "it is marked 'type' here"));
    }

    /** The computed name of a member that leaves no code behind needs no value at run time. */
    private static boolean isErasedKey(Identifier name) {
        Node outer = name.parent();
        while (outer instanceof PropertyAccess) outer = outer.parent();
        if (!(outer instanceof ComputedName)) return false;
        Node member = outer.parent();
        return member.has(Modifiers.ABSTRACT)
                || member.parent() instanceof InterfaceDeclaration
                || member.parent() instanceof TypeLiteralNode;
    }

    private Type notWritable(Identifier name, Symbol symbol) {
        Unwritable sort = UNWRITABLE.stream()
                .filter(each -> symbol.has(each.meaning))
                .findFirst()
                .orElse(new Unwritable(0, "no variable", NameError.ASSIGNED_NON_VARIABLE));
        Diagnostic diagnostic = TsError.at(
                name.span(), sort.problem, "'" + name.text() + "' is " + sort.noun + ", so it cannot be assigned to");
        program.report(
                symbol.declarations().isEmpty()
                        ? diagnostic
                        : diagnostic.withRelated(
                                Nodes.nameOrSelf(symbol.declarations().get(0)).span(), "it is declared here"));
        return types.error;
    }

    static boolean isConstant(Symbol symbol) {
        Node declaration = symbol.has(Meaning.VARIABLE) ? symbol.valueDeclaration() : null;
        return declaration != null
                && Nodes.rootDeclaration(declaration) instanceof VariableDeclaration variable
                && variable.variableKind().isConstant();
    }

    /** Whether all assignments to it can be seen: a parameter, or a {@code let} that is neither exported nor global. */
    boolean isLocalVariable(Symbol symbol) {
        Node declaration = symbol.has(Meaning.VARIABLE) ? symbol.valueDeclaration() : null;
        Node root = declaration == null ? null : Nodes.rootDeclaration(declaration);
        if (!(root instanceof VariableDeclaration variable)) return root instanceof Parameter;
        return variable.variableKind() == VariableKind.LET
                && !variable.parent().has(Modifiers.EXPORT)
                && !(variable.parent().parent() instanceof SourceFileNode
                        && program.fileOf(variable).module() == null);
    }

    /** Whether it holds one value for its whole life. */
    boolean isUnchanging(Symbol symbol) {
        return isConstant(symbol) || (isLocalVariable(symbol) && symbol.lastAssignment() == Symbol.NEVER_ASSIGNED);
    }

    private Type narrowed(Identifier name, Symbol symbol, Node declaration, Type type) {
        Node home = typer.containers.flowOf(declaration);
        if (type.is(Kinds.UNION) && program.names.above(name.tree().root()) == home)
            return typer.flow.afterFile(home, name, Reference.to(symbol, name.text()), type);
        Node container = typer.containers.flowOf(name);
        boolean captured = container != home;
        boolean automatic = typer.evolving.isAutomatic(type);
        boolean keepsNarrowing = captured
                && ((isConstant(symbol) && !automatic)
                        || (isLocalVariable(symbol) && symbol.lastAssignment() < name.start()));
        while (keepsNarrowing && container != home && isClosure(container))
            container = typer.containers.flowOf(container);
        boolean asserted = name.parent() instanceof NonNullExpression;
        boolean assumed = isAssumedAssigned(name, symbol, declaration, captured)
                || asserted
                || (!automatic && (!strictNulls() || type.is(TOP | VOID)));
        Type initial = automatic && (asserted || !assumed)
                ? types.undefined
                : assumed ? withoutDefaulted(type, declaration) : ops.unions.orUndefined(type);
        Type flowing = typer.flow.typeAt(name, Reference.to(symbol, name.text()), type, initial, container);
        if (automatic) return resolvedAutomatic(name, declaration, asserted ? values.nonNullable(flowing) : flowing);
        if (assumed || type.includes(UNDEFINED) || !flowing.some(member -> member.is(UNDEFINED))) return flowing;
        error(
                name,
                NameError.VARIABLE_USED_BEFORE_ASSIGNMENT,
                "'" + name.text() + "' is used before it is sure to have been assigned");
        return type;
    }

    private static boolean isClosure(Node container) {
        return container instanceof Expression
                || ((container instanceof MethodDeclaration || container instanceof AccessorDeclaration)
                        && container.parent() instanceof Expression);
    }

    private boolean isAssumedAssigned(Identifier name, Symbol symbol, Node declaration, boolean captured) {
        Node root = Nodes.rootDeclaration(declaration);
        if (!(root instanceof VariableDeclaration variable)
                || declaration.isAmbient()
                || name.isAmbient()
                || declaration.has(Modifiers.DEFINITE)) return true;
        if (Syntax.isInTypeQuery(name)
                || root.parent() instanceof CatchClause
                || (declaration != root && Syntax.contains(root, name))) return true;
        boolean neverAssigned = declaration == root
                && variable.initializer() == null
                && Syntax.loopDeclaring(root) == null
                && isLocalVariable(symbol)
                && !symbol.isPlainlyAssigned();
        return captured && !neverAssigned;
    }

    /** A parameter with a default value starts without undefined, even if its annotation has it. */
    private Type withoutDefaulted(Type type, Node declaration) {
        if (!(declaration instanceof Parameter parameter)
                || parameter.initializer() == null
                || !values.isNullable(type, Values.UNDEFINEDS)) return type;
        Type fallback = declared.cycles.guard(
                parameter.initializer(),
                () -> typer.expressions.settled(Objects.requireNonNull(parameter.initializer())),
                types.any,
                () -> types.any);
        return values.isNullable(fallback, Values.UNDEFINEDS)
                ? type
                : values.keep(type, Values.except(Values.UNDEFINEDS));
    }

    private Type resolvedAutomatic(Identifier name, Node declaration, Type flowing) {
        if (!typer.evolving.isAutomatic(flowing) || typer.evolving.isBeingGrown(name)) return flowing;
        if (typer.effects.isReachable(program.fileOf(name).flowAt(name))) reportUnknowable(name, declaration);
        return flowing == types.auto ? types.any : ops.tuples.array(types.any);
    }

    private void reportUnknowable(Identifier name, Node declaration) {
        if (!program.has(Flag.NO_IMPLICIT_ANY)) return;
        String wording = "the type of '" + name.text() + "' cannot be worked out ";
        error(
                Nodes.nameOrSelf(declaration),
                TypeError.VARIABLE_SOMETIMES_UNTYPED,
                wording + "everywhere it is used, so it must be written");
        error(name, TypeError.UNTYPED_VARIABLE, wording + "here, so it must be written where it is declared");
    }
}
