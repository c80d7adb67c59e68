package dev.tenon.luanext.emit;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.check.Checker;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.PathResolver;
import dev.tenon.luanext.syntax.Block;
import dev.tenon.luanext.syntax.Decorator;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Modifiers;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeParameterNode;
import dev.tenon.source.SourceFile;
import dev.tenon.types.model.Enumeration;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.print.Detail;
import dev.tenon.types.print.Printer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes one module: its imports, its exports without their bodies, and the private declarations that those mention. */
public final class DeclarationWriter {
    private static final Pattern WORD = Pattern.compile("\\w++");
    private static final Set<String> KEPT_DECORATORS = Set.of("readonly", "sealed", "deprecated");
    private static final List<Modifiers.Word> WRITTEN_MODIFIERS = List.of(
            Modifiers.Word.PRIVATE,
            Modifiers.Word.PROTECTED,
            Modifiers.Word.STATIC,
            Modifiers.Word.ABSTRACT,
            Modifiers.Word.FINAL,
            Modifiers.Word.OVERRIDE,
            Modifiers.Word.READONLY);

    private final Checker checker;
    private final BoundFile file;
    private final Spellings spellings;
    private final Printer printer;
    /** The text of each declaration that is needed, by where its source starts. */
    private final TreeMap<Integer, String> body = new TreeMap<>();

    private final List<String> helpers = new ArrayList<>();
    private final Map<String, List<Stmt>> unexported = new HashMap<>();
    private final Deque<String> unscanned = new ArrayDeque<>();
    private final Set<Symbol> written = new HashSet<>();

    public DeclarationWriter(Checker checker, BoundFile file) {
        this.checker = checker;
        this.file = file;
        spellings = new Spellings(checker, file);
        printer = spellings.printer;
    }

    public SourceFile write() {
        Block block = file.tree().block();
        for (Stmt statement : block.statements()) {
            if (statement instanceof Stmt.Import || statement instanceof Stmt.ExportList)
                add(statement, source(statement));
            else if (statement instanceof Stmt.Export export) add(statement, exported(export));
            else
                statement
                        .declaredNames()
                        .forEach(name -> unexported
                                .computeIfAbsent(name.text(), any -> new ArrayList<>())
                                .add(statement));
        }
        // Without an export, a declaration file would give its names to the whole bundle.
        if (!file.hasExports()) body.put(Integer.MAX_VALUE - 1, "export {}");
        if (file.exports().isEmpty() && !file.body(block).returns().isEmpty()) {
            String name = spellings.unused("_result");
            add(
                    Integer.MAX_VALUE,
                    "const " + name + ": " + printer.complete(checker.returnedBy(file)) + "\nreturn " + name);
        }
        while (!unscanned.isEmpty()) addMentioned(unscanned.remove());
        List<String> parts = new ArrayList<>();
        if (file.tree().namespace() != null)
            parts.add(source(Objects.requireNonNull(file.tree().namespace())));
        helpers.stream().filter(line -> line.startsWith("import ")).forEach(parts::add);
        helpers.stream().filter(line -> !line.startsWith("import ")).forEach(parts::add);
        body.values().stream().filter(text -> !text.isEmpty()).forEach(parts::add);
        return new SourceFile(
                PathResolver.withoutExtension(file.file().path()) + ".d.luax", String.join("\n", parts) + "\n");
    }

    private void add(Stmt statement, String text) {
        add(statement.start(), text);
    }

    private void add(int place, String text) {
        checker.engine.system.types.budget().retain(4L * text.length());
        body.put(place, text);
        unscanned.add(text);
        List<String> lines = spellings.takeLines();
        helpers.addAll(lines);
        unscanned.addAll(lines);
    }

    private void addMentioned(String text) {
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            checker.engine.system.types.budget().spend();
            for (Stmt statement : Objects.requireNonNullElse(unexported.remove(word.group()), List.<Stmt>of())) {
                if (!body.containsKey(statement.start())) add(statement, declaration(statement, ""));
            }
            Symbol symbol = file.topLevel().values().get(word.group());
            if (symbol != null && symbol.isImplicit() && !written.contains(symbol))
                add(symbol.nameNode().start(), variable(symbol, ""));
        }
    }

    private String source(Node node) {
        return file.tree().span(node).text();
    }

    private String exported(Stmt.Export export) {
        Stmt declaration = export.declaration();
        if (!export.isDefault()) return declaration(declaration, "export ");
        if (declaration instanceof Stmt.Evaluate value) {
            Symbol symbol = file.exports().values().get("default");
            if (symbol == null || symbol.site() != value) return source(export);
            String name = spellings.unused("_default");
            return "const " + name + typed(symbol) + "\nexport default " + name;
        }
        return declaration(declaration, "") + "\nexport default "
                + declaration.declaredNames().get(0).text();
    }

    private String declaration(Stmt node, String prefix) {
        List<String> lines = new ArrayList<>();
        if (node instanceof Stmt.Variables || node instanceof Stmt.Function) {
            for (Expr.Name name : node.declaredNames()) {
                Symbol symbol = file.symbol(name);
                boolean isVisible =
                        symbol != null && (file.topLevel().values().get(name.text()) == symbol || !prefix.isEmpty());
                if (symbol != null && isVisible && !written.contains(symbol))
                    lines.add(
                            symbol.kind() == Symbol.Kind.FUNCTION
                                    ? function(symbol, prefix)
                                    : variable(symbol, prefix));
            }
            return String.join("\n", lines);
        }
        if (node instanceof Stmt.ClassDeclaration declared) return classDeclaration(declared, prefix);
        if (node instanceof Stmt.Interface declared
                && declared.members().stream()
                        .anyMatch(member ->
                                member.function() != null && member.function().body() != null)) {
            for (Member member : declared.members()) {
                Expr.Function method = member.function();
                lines.add(
                        method == null || method.body() == null
                                ? source(member)
                                : member.name().text() + signature(method) + " { error() }");
            }
            return prefix + "interface " + declared.name().text() + typeParameters(declared.typeParameters())
                    + list(" extends ", declared.parents()) + braces(lines);
        }
        if (node instanceof Stmt.EnumDeclaration declared && declared.isRich()) {
            for (Member member : declared.members()) {
                if (member.kind() != Member.Kind.CONSTRUCTOR)
                    lines.add(
                            member.kind() == Member.Kind.CONSTANT
                                    ? member.name().text() + "(),"
                                    : member(member));
            }
            return prefix + "enum " + declared.name().text() + list(" implements ", declared.interfaces())
                    + braces(lines);
        }
        return prefix + source(node);
    }

    private String variable(Symbol symbol, String prefix) {
        written.add(symbol);
        return prefix + (symbol.isConstant() ? "const " : "local ") + symbol.name() + typed(symbol);
    }

    /** A constant keeps its literal as a value, so that it still widens where it is copied. */
    private String typed(Symbol symbol) {
        if (symbol.annotation() != null) return ": " + source(symbol.annotation());
        Type type = checker.typeOf(new Meaning(symbol, null, false));
        boolean widens = type instanceof LiteralType literal
                && literal.isFresh()
                && (literal.enumeration == null || isOwn(literal.enumeration));
        return (widens ? " = " : ": ") + printer.complete(type);
    }

    /** Whether an enum is a value in the emitted file, with more than one member. */
    private boolean isOwn(Enumeration enumeration) {
        return enumeration.type().is(Kinds.UNION)
                && enumeration.site.declaration instanceof Symbol symbol
                && file.topLevel().values().get(symbol.name()) == symbol;
    }

    private String function(Symbol symbol, String prefix) {
        written.add(symbol);
        List<Signature> overloads =
                checker.engine.system.ops.structure.signatures(checker.typeOf(new Meaning(symbol, null, false)), false);

        return String.join(
                "\n",
                overloads.stream()
                        .map(each -> prefix + "function " + symbol.name() + printer.signature(each, Detail.COMPLETE))
                        .toList());
    }

    private String classDeclaration(Stmt.ClassDeclaration declared, String prefix) {
        Symbol symbol = Objects.requireNonNull(file.symbol(declared.name()));
        if (symbol.site() != declared) return prefix.isEmpty() ? "" : prefix + source(declared);
        List<String> lines = new ArrayList<>();
        Signature constructor = checker.constructor(symbol);
        if (constructor.site != null && constructor.site.declaration == symbol) {
            Types types = checker.engine.system.types;
            String head = printer.signature(
                    types.signature()
                            .copying(constructor)
                            .typeParameters(types.noParameters)
                            .result(Lazy.of(types.voidType))
                            .build(),
                    Detail.COMPLETE);
            lines.add((constructor.has(Signature.PRIVATE)
                            ? "private "
                            : constructor.has(Signature.PROTECTED) ? "protected " : "")
                    + "constructor" + head.substring(0, head.lastIndexOf(':')));
        }
        for (Member member : declared.members())
            if (member.kind() != Member.Kind.CONSTRUCTOR)
                lines.add(decorators(member.decorators()) + modifiers(member.modifiers()) + member(member));
        return decorators(declared.decorators()) + prefix + modifiers(declared.modifiers()) + "class "
                + declared.name().text() + typeParameters(declared.typeParameters())
                + (declared.parent() == null ? "" : " extends " + source(declared.parent()))
                + list(" implements ", declared.interfaces()) + braces(lines);
    }

    private String member(Member member) {
        String name = member.name().text();
        Expr.Function function = member.function();
        if (function == null) {
            return name
                    + (member.is(Modifiers.Word.OPTIONAL) ? "?: " : ": ")
                    + (member.type() != null
                            ? source(member.type())
                            : printer.complete(checker.fieldType(file, member)));
        }
        String keyword = switch (member.kind()) {
            case GETTER -> "get ";
            case SETTER -> "set ";
            case OPERATOR -> "operator ";
            default -> "";
        };
        return keyword + name + (member.kind() == Member.Kind.OPERATOR ? " " : "") + signature(function);
    }

    private String signature(Expr.Function method) {
        return printer.signature(checker.signature(file, method, true), Detail.COMPLETE);
    }

    private static String decorators(List<Decorator> decorators) {
        return String.join(
                "",
                decorators.stream()
                        .map(Decorator::name)
                        .filter(KEPT_DECORATORS::contains)
                        .map(name -> "@" + name + " ")
                        .toList());
    }

    private static String modifiers(Modifiers modifiers) {
        return String.join(
                "",
                WRITTEN_MODIFIERS.stream()
                        .filter(modifiers::has)
                        .map(word -> word.name().toLowerCase(Locale.ROOT) + " ")
                        .toList());
    }

    private String typeParameters(List<TypeParameterNode> parameters) {
        return parameters.isEmpty() ? "" : list("<", parameters) + ">";
    }

    private String list(String before, List<? extends Node> nodes) {
        return nodes.isEmpty()
                ? ""
                : before + String.join(", ", nodes.stream().map(this::source).toList());
    }

    private static String braces(List<String> members) {
        return members.isEmpty() ? " {}" : " {\n  " + String.join("\n  ", members) + "\n}";
    }
}
