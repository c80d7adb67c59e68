package dev.tenon.luanext.check;

import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.values.Slots;
import dev.tenon.types.model.Enumeration;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The types of enums, of their members and of their objects. */
final class Enums extends Part {
    private record Declared(Enumeration enumeration, Map<String, LiteralType> constants) {}

    private final Slots<Declared> declared = new Slots<>();
    private final Slots<Type> unions = new Slots<>();

    Enums(Unit unit) {
        super(unit);
    }

    Map<String, LiteralType> constants(Symbol symbol) {
        return declared(symbol).constants();
    }

    Type type(Symbol symbol) {
        return unions.computeIfAbsent(
                symbol.index(),
                () -> ops.unions.of(
                        new ArrayList<>(constants(symbol).values()),
                        Unions.Reduction.LITERALS,
                        declared(symbol).enumeration().alias()));
    }

    private Declared declared(Symbol symbol) {
        return declared.computeIfAbsent(symbol.index(), () -> {
            Stmt.EnumDeclaration node = (Stmt.EnumDeclaration) symbol.site();
            boolean rich = node.isRich();
            Enumeration enumeration = new Enumeration(
                    site(symbol.name(), symbol.nameNode(), symbol),
                    () -> type(symbol),
                    rich ? types.journal.lazy(() -> memberShape(node)) : null);
            Map<String, LiteralType> constants = new LinkedHashMap<>();
            long next = 0;
            for (Member member : node.members()) {
                if (member.kind() != Member.Kind.CONSTANT) continue;
                Object value = member.value() instanceof Expr.Literal literal
                        ? ((LiteralType) luaTypes.of(literal)).value
                        : Long.valueOf(next);
                next = (value instanceof Long whole ? whole : next) + 1;
                String name = member.name().text();
                LiteralType first = constants.putIfAbsent(
                        name, types.enumMember(enumeration, site(name, member.name(), member), rich ? null : value));
                if (first != null && first.site != null && first.site.declaration instanceof Member earlier)
                    unit.tables.duplicate(member.name(), earlier.name());
            }
            return new Declared(enumeration, constants);
        });
    }

    /** What each member of a rich enum is, as an object. */
    private Type memberShape(Stmt.EnumDeclaration node) {
        return types.shape(site("", node, node), 0, types.noParameters, null, types.lazyMembers(() -> {
            Members own = unit.classes.withDefaults(
                    unit.tables.of(node.members(), null, false, false), node.interfaces(), null);
            List<Property> all = new ArrayList<>(own.properties);
            if (own.property("name") == null) all.add(builtIn("name", Property.METHOD, List.of(), types.string));
            if (own.property("ordinal") == null) all.add(builtIn("ordinal", Property.METHOD, List.of(), types.integer));
            return Members.ofProperties(all, List.of());
        }));
    }

    private Property builtIn(String name, int flags, List<Parameter> parameters, Type result) {
        Signature signature = types.signature()
                .parameters(parameters, parameters.size(), false)
                .result(Lazy.of(result))
                .build();
        return Property.of(
                name,
                flags,
                null,
                types.shape(
                        null,
                        Traits.FUNCTION,
                        types.noParameters,
                        null,
                        Lazy.of(Members.ofSignatures(List.of(signature), false))));
    }

    /** The enum as a value. */
    Type object(Symbol symbol) {
        return types.shape(
                site(symbol.name(), symbol.nameNode(), symbol),
                Traits.ENUM_OBJECT | Traits.CLOSED,
                types.noParameters,
                null,
                types.lazyMembers(() -> {
                    Map<String, Property> all = new LinkedHashMap<>();
                    constants(symbol)
                            .forEach((name, member) ->
                                    all.put(name, Property.of(name, Property.READONLY, member.site, member)));
                    if (((Stmt.EnumDeclaration) symbol.site()).isRich()) {
                        int flags = Property.METHOD | Property.STATIC | Property.READONLY;
                        all.putIfAbsent("values", builtIn("values", flags, List.of(), ops.tuples.array(type(symbol))));
                        all.putIfAbsent(
                                "valueOf",
                                builtIn(
                                        "valueOf",
                                        flags,
                                        List.of(Parameter.of("name", types.string)),
                                        ops.union(type(symbol), nil)));
                    }
                    return Members.ofProperties(new ArrayList<>(all.values()), List.of());
                }));
    }

    /** What the arguments of a rich enum's members are checked against. */
    Signature constructor(Stmt.EnumDeclaration node, boolean hasArguments) {
        Member written = Classes.writtenConstructor(node.members());
        if (written != null) return unit.functions.signature(MemberTables.function(written), true);
        List<Parameter> fields = node.members().stream()
                .filter(member -> member.kind() == Member.Kind.FIELD)
                .map(field ->
                        new Parameter(field.name().text(), Lazy.of(unit.tables.fieldType(field)), span(field.name())))
                .toList();
        return fields.isEmpty() || !hasArguments
                ? unit.functions.takingAnything()
                : types.signature().parameters(fields, 0, false).build();
    }
}
