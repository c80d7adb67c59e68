package dev.tenon.typescript.declared;

import dev.tenon.types.model.Enumeration;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Table;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Unions;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.EnumDeclaration;
import dev.tenon.typescript.syntax.EnumMember;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.Modifiers;
import dev.tenon.typescript.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values and types of enums. */
public final class Enums {
    private record EnumTypes(Type whole, Map<Node, Type> members) {}

    private final Declared declared;
    private final Program program;
    private final Types types;
    private final Constants constants;
    private final Table<Symbol, EnumTypes> enums;
    private final Table<Node, Optional<Object>> values;
    private final Table<Node, Boolean> started;

    Enums(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.types = declared.types;
        this.constants = new Constants(program, this);
        this.enums = types.journal.table();
        this.values = types.journal.table();
        this.started = types.journal.table();
    }

    /** The String or Double that an expression is known to be from literals, enum members and constants; or null. */
    public @Nullable Object constant(Expression expression) {
        return constants.evaluate(expression, expression);
    }

    /** A String or Double, or null for a computed member. */
    public @Nullable Object value(EnumMember member) {
        EnumDeclaration declaration = (EnumDeclaration) member.parent();
        if (started.get(declaration) == null) {
            started.put(declaration, true);
            Object previous = -1.0;
            for (EnumMember each : declaration.members()) {
                types.budget().spend();
                previous = compute(declaration, each, previous);
                values.put(each, Optional.ofNullable(previous));
            }
        }
        Optional<Object> known = values.get(member);
        return known == null ? null : known.orElse(null);
    }

    private @Nullable Object compute(EnumDeclaration declaration, EnumMember member, @Nullable Object previous) {
        boolean isConst = declaration.has(Modifiers.CONST);
        Expression initializer = member.initializer();
        if (initializer == null) {
            if (declaration.isAmbient() && !isConst) return null;
            if (previous instanceof Double number) return number + 1;
            program.error(
                    member.name(),
                    DeclarationError.ENUM_MEMBER_NEEDS_VALUE,
                    "this member needs a value, as the one before it is no constant number");
            return null;
        }
        Object value = constants.evaluate(initializer, member);
        if (value == null && (isConst || declaration.isAmbient())) {
            program.error(
                    initializer,
                    isConst ? DeclarationError.CONST_ENUM_VALUE_COMPUTED : DeclarationError.AMBIENT_ENUM_VALUE_COMPUTED,
                    "the value of a member of " + (isConst ? "a const" : "a declared") + " enum must be a constant");
        } else if (isConst && value instanceof Double number && !Double.isFinite(number)) {
            program.error(
                    initializer,
                    number.isNaN() ? DeclarationError.CONST_ENUM_VALUE_NAN : DeclarationError.CONST_ENUM_VALUE_INFINITE,
                    "the value of a member of a const enum must be finite");
        }
        return value;
    }

    Type type(Symbol symbol) {
        return typesOf(symbol).whole;
    }

    Type memberType(Symbol member) {
        Node declaration = Objects.requireNonNull(member.declaration(EnumMember.class));
        return typesOf(program.symbolOf(declaration.parent())).members.getOrDefault(declaration, types.error);
    }

    private EnumTypes typesOf(Symbol symbol) {
        return enums.computeIfAbsent(symbol, this::create);
    }

    private EnumTypes create(Symbol symbol) {
        Enumeration enumeration =
                new Enumeration(declared.siteOf(symbol), () -> type(symbol), null, symbol.has(Meaning.CONST_ENUM));
        Map<Node, Type> members = new LinkedHashMap<>();
        Map<Object, Type> byValue = new HashMap<>();
        for (Node node : symbol.declarations()) {
            if (!(node instanceof EnumDeclaration declaration)) continue;
            for (EnumMember member : declaration.members()) {
                Object value = value(member);
                Site site = declared.siteOf(program.symbolOf(member));
                Object plain = value instanceof Double number ? (Object) (number + 0.0) : value;
                members.put(
                        member,
                        plain == null
                                ? types.enumMember(enumeration, site, null)
                                : byValue.computeIfAbsent(plain, key -> types.enumMember(enumeration, site, plain)));
            }
        }
        if (members.isEmpty()) return new EnumTypes(types.enumMember(enumeration, enumeration.site, null), members);
        return new EnumTypes(
                declared.ops.unions.of(
                        new ArrayList<>(members.values()), Unions.Reduction.LITERALS, enumeration.alias()),
                members);
    }
}
