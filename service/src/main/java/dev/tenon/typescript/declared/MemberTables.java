package dev.tenon.typescript.declared;

import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Keys;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.AccessorDeclaration;
import dev.tenon.typescript.syntax.CallExpression;
import dev.tenon.typescript.syntax.CallSignature;
import dev.tenon.typescript.syntax.ClassLike;
import dev.tenon.typescript.syntax.CommonJs;
import dev.tenon.typescript.syntax.ComputedName;
import dev.tenon.typescript.syntax.ConstructorDeclaration;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Generic;
import dev.tenon.typescript.syntax.InterfaceDeclaration;
import dev.tenon.typescript.syntax.Kind;
import dev.tenon.typescript.syntax.Member;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Named;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.ObjectLiteral;
import dev.tenon.typescript.syntax.PrivateName;
import dev.tenon.typescript.syntax.TypeLiteralNode;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the members that classes, interfaces and type literals declare. */
public final class MemberTables {
    private final Declared declared;
    private final Program program;
    private final Operators ops;
    private final Types types;
    /** For a member whose name is computed, the symbol of all the members with that name. */
    private final Table<Node, Symbol> joined;

    private final Set<Node> naming = new HashSet<>();

    MemberTables(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.ops = declared.ops;
        this.types = declared.types;
        this.joined = types.journal.table();
    }

    /** The symbol of a member, with its overloads or its other accessor even where their names are computed. */
    public Symbol symbolOf(Node member) {
        if (member instanceof Named named
                && named.name() instanceof ComputedName
                && !(member.parent() instanceof ObjectLiteral)) {
            Symbol owner = program.symbolOf(member.parent());
            if (joined.get(member) == null) gather(owner, member.has(Modifiers.STATIC), null);
            Symbol whole = joined.get(member);
            if (whole != null) return whole;
        }
        return program.symbolOf(member);
    }

    /** The instance members for whoever asks while they are being gathered. */
    Members meanwhile(Symbol owner, @Nullable Blueprint blueprint) {
        boolean isNaming = naming.stream()
                .anyMatch(member -> !member.has(Modifiers.STATIC)
                        && program.symbolOf(member.parent()).equals(owner));
        return isNaming ? gather(owner, false, blueprint) : Members.EMPTY;
    }

    Members ofInstance(Symbol owner, @Nullable Blueprint blueprint) {
        return gather(owner, false, blueprint);
    }

    /** A class's static members, with the values of a namespace that merges with it. */
    public Members ofStatics(Symbol owner) {
        return gather(owner, true, declared.named.blueprint(owner));
    }

    private static List<Member> membersOf(Node declaration) {
        if (declaration instanceof InterfaceDeclaration type) return type.members();
        if (declaration instanceof TypeLiteralNode type) return type.members();
        return declaration instanceof ClassLike type ? type.members() : List.of();
    }

    private Members gather(Symbol owner, boolean statics, @Nullable Blueprint blueprint) {
        List<Signature> calls = new ArrayList<>(0);
        List<Signature> constructors = new ArrayList<>(0);
        List<IndexSignature> indexes = new ArrayList<>(0);
        List<Member> computed = new ArrayList<>(0);
        for (Node declaration : owner.declarations()) {
            List<Member> members = membersOf(declaration);
            types.budget().spend(members.size());
            for (Member member : members) {
                if ((member.has(Modifiers.STATIC) && declaration instanceof ClassLike) != statics) continue;
                if (member instanceof CallSignature signature)
                    (signature.isConstructor() ? constructors : calls).add(declared.signatures.of(signature));
                else if (member instanceof dev.tenon.typescript.syntax.IndexSignature index) addIndexes(index, indexes);
                else if (member instanceof Named named
                        && named.name() instanceof ComputedName name
                        && Nodes.nameText(name) == null
                        && Nodes.isEntityName(name.expression())) computed.add(member);
            }
        }
        Map<String, Symbol> table = statics ? owner.exports() : owner.members();
        // Working out a computed name may need the other members, and then sees those alone.
        if (!computed.isEmpty() && naming.add(computed.get(0))) {
            try {
                table = withComputed(table, computed, indexes, !statics && hasUnnamedMembers(owner));
            } finally {
                naming.remove(computed.get(0));
            }
        }
        List<Property> properties = new ArrayList<>(table.size());
        types.budget().retain(150L * table.size());
        Symbol assigned = table.get(Symbol.COMPUTED);
        if (assigned != null) declared.shapes.addAssigned(table, assigned, properties);
        table.forEach((name, symbol) -> {
            if (name.equals(Symbol.COMPUTED)) return;
            Property property = symbol.has(Meaning.PROPERTY | Meaning.METHOD | Meaning.ACCESSOR)
                    ? property(name, program.merged(symbol), blueprint)
                    : declared.shapes.exported(name, symbol);
            if (property != null) properties.add(property);
        });
        return new Members(properties, calls, constructors, indexes);
    }

    private void addIndexes(dev.tenon.typescript.syntax.IndexSignature member, List<IndexSignature> indexes) {
        TypeNode keys =
                member.parameters().size() == 1 ? member.parameters().get(0).type() : null;
        if (keys == null) return;
        Site site = Declared.siteAt(member);
        for (Type key : declared.type(keys).alternatives()) {
            types.budget().spend(indexes.size());
            if (!ops.keys.isIndexKey(key) || indexes.stream().anyMatch(index -> index.key() == key)) continue;
            indexes.add(new IndexSignature(
                    key,
                    member.type() == null ? types.any : declared.type(member.type()),
                    member.has(Modifiers.READONLY),
                    site));
        }
    }

    private Map<String, Symbol> withComputed(
            Map<String, Symbol> plain, List<Member> computed, List<IndexSignature> indexes, boolean anyString) {
        Map<String, List<Symbol>> groups = new LinkedHashMap<>();
        Map<Type, List<Symbol>> loose = new LinkedHashMap<>();
        for (Member member : computed) {
            Type key = declared.names.key((ComputedName) Nodes.nameOrSelf(member));
            String name = Keys.nameOf(key);
            if (name != null)
                groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(program.symbolOf(member));
            else if (key != types.error && ops.judge.isAssignable(key, ops.keys.anyKey()))
                loose.computeIfAbsent(primitiveKey(key), unused -> new ArrayList<>())
                        .add(program.symbolOf(member));
        }
        Map<String, Symbol> table = new LinkedHashMap<>(plain);
        groups.forEach((name, parts) -> {
            Symbol first = parts.get(0);
            Symbol same = plain.get(name);
            if (same != null && same.has(first.meanings())) parts.add(0, same);
            Symbol whole = joined.get(first.declarations().get(0));
            if (whole == null) whole = parts.size() == 1 ? first : Symbol.joining(name, parts);
            for (Node declaration : whole.declarations()) joined.put(declaration, whole);
            table.put(name, whole);
        });
        loose.forEach((key, members) -> {
            if (indexes.stream().anyMatch(index -> index.key() == key)) return;
            indexes.add(
                    anyString && key == types.string
                            ? new IndexSignature(key, types.any, false, null)
                            : looseIndex(key, loose, table));
        });
        return table;
    }

    /** tsc counts type parameters, constructors and signatures among the values under an unknown string key, as {@code any}. */
    private static boolean hasUnnamedMembers(Symbol owner) {
        for (Node declaration : owner.declarations()) {
            if (declaration instanceof Generic generic
                    && !generic.typeParameters().isEmpty()) return true;
            if (membersOf(declaration).stream()
                    .anyMatch(member -> member instanceof CallSignature || member instanceof ConstructorDeclaration))
                return true;
        }
        return false;
    }

    private Type primitiveKey(Type key) {
        return ops.judge.isAssignable(key, types.number)
                ? types.number
                : ops.judge.isAssignable(key, types.symbol) ? types.symbol : types.string;
    }

    /** Members whose keys are not known make an index signature, which covers the known members too. */
    private IndexSignature looseIndex(Type key, Map<Type, List<Symbol>> loose, Map<String, Symbol> table) {
        List<Symbol> covered = new ArrayList<>();
        loose.forEach((other, members) -> {
            if (ops.keys.isServedBy(other, key)) covered.addAll(members);
        });
        boolean readonly =
                covered.stream().allMatch(member -> member.declarations().get(0).has(Modifiers.READONLY));
        table.forEach((name, member) -> {
            Type own = name.indexOf(Property.SPECIAL) == 0
                    ? types.symbol
                    : Numerals.isNumericName(name) ? types.number : types.string;
            if (ops.keys.isServedBy(own, key)) covered.add(member);
        });
        return new IndexSignature(
                key,
                ops.unions.of(covered.stream().map(declared::typeOf).toList(), Unions.Reduction.SUBTYPES),
                readonly,
                null);
    }

    /** The property that a member's symbol stands for. Its site's declaration is the symbol. */
    public Property property(String name, Symbol symbol, @Nullable Blueprint owner) {
        Node declaration = Objects.requireNonNull(symbol.valueDeclaration());
        Node written = declaration instanceof Named named ? named.name() : null;
        Lazy<Type> write = symbol.has(Meaning.SETTER) && symbol.has(Meaning.GETTER)
                ? types.journal.lazy(() -> declared.values.written(symbol))
                : null;
        Type key = declared.names.keyOf(written);
        return new Property(
                written instanceof PrivateName ? Objects.requireNonNull(declared.names.of(written)) : name,
                flagsOf(symbol, declaration),
                declared.siteOf(symbol),
                owner,
                key,
                types.journal.lazy(() -> declared.typeOf(symbol)),
                write);
    }

    private static int flagsOf(Symbol symbol, Node first) {
        Node declaration = first;
        boolean optional = false;
        for (Node node : symbol.declarations()) {
            optional |= node.has(Modifiers.OPTIONAL);
            if (node instanceof AccessorDeclaration accessor && accessor.isGetter()) declaration = node;
        }
        int flags = optional ? Property.OPTIONAL : 0;
        if (declaration.has(Modifiers.READONLY) || (symbol.has(Meaning.GETTER) && !symbol.has(Meaning.SETTER)))
            flags |= Property.READONLY;
        if (symbol.has(Meaning.METHOD)) flags |= Property.METHOD;
        if (symbol.has(Meaning.GETTER) || declaration.has(Modifiers.ACCESSOR)) flags |= Property.GETTER;
        if (symbol.has(Meaning.SETTER) || declaration.has(Modifiers.ACCESSOR)) flags |= Property.SETTER;
        if (declaration.has(Modifiers.STATIC)) flags |= Property.STATIC;
        if (declaration.has(Modifiers.ABSTRACT)) flags |= Property.ABSTRACT_MEMBER;
        if (CommonJs.definesProperty(declaration) && !Descriptors.isWritable((CallExpression) declaration))
            flags |= Property.READONLY;
        boolean inClass = declaration.parent() instanceof ClassLike
                || declaration.kind() == Kind.PARAMETER
                || declaration instanceof Expression;
        if (inClass && declaration.has(Modifiers.PRIVATE)) flags |= Property.PRIVATE;
        if (inClass && declaration.has(Modifiers.PROTECTED)) flags |= Property.PROTECTED;
        return flags;
    }
}
