package dev.tenon.luanext.query;

import dev.tenon.language.TypeAt;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.gradual.FieldFacts;
import dev.tenon.luanext.gradual.Fields;
import dev.tenon.luanext.gradual.LuaClass;
import dev.tenon.luanext.gradual.LuaFile;
import dev.tenon.luanext.gradual.Typing;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.values.Facts;
import dev.tenon.source.Span;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Printer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The facts of a Lua file, from its annotations and from what it assigns. Each is worked out when it is asked for. */
public final class AnnotatedFacts implements Facts {
    private static final List<String> PRIMITIVES = List.of(
            "any",
            "boolean",
            "function",
            "integer",
            "nil",
            "number",
            "string",
            "table",
            "thread",
            "unknown",
            "userdata");

    private final Typing typing;
    private final LuaFile file;

    public AnnotatedFacts(Typing typing, BoundFile file) {
        this.typing = typing;
        this.file = typing.file(file);
    }

    @Override
    public Operators ops() {
        return typing.ops;
    }

    @Override
    public Printer printer() {
        return typing.explainer.printer;
    }

    @Override
    public Type typeOf(Expr expression) {
        return typing.expressions.typeOf(file, expression);
    }

    @Override
    public @Nullable TypeAt typeAt(int offset) {
        for (Symbol symbol : file.bound.symbols()) {
            if (symbol.kind() != Symbol.Kind.SELF && Spot.holds(symbol.nameNode(), offset))
                return shown(symbol.nameNode(), declaredType(symbol));
        }
        Spot spot = Spot.in(file.bound, offset, typing.types.budget());
        Spot.Selection selection = spot.selection();
        if (selection != null && selection.hasColon()) {
            Fields.Field method = typing.fields.find(
                    typeOf(selection.object()), selection.name().text());
            return shown(selection.name(), method == null ? typing.types.any : method.type());
        }
        if (!(spot.innermost() instanceof Expr found)) return null;
        if (found instanceof Expr.Table table) {
            for (Expr.Field field : table.fields()) {
                if (field.key() != null && Spot.holds(field.key(), offset))
                    return shown(field.key(), typeOf(field.value()));
            }
        }
        if ((found instanceof Expr.Table || found instanceof Expr.Function) && offset > found.start()) return null;
        return shown(selection != null ? selection.name() : found, typeOf(found));
    }

    private TypeAt shown(Node node, Type type) {
        return new TypeAt(file.span(node), printer().hover(type));
    }

    @Override
    public List<Type> expected(Expr expression) {
        Type expected = typing.expectations.of(file, expression);
        return expected == null ? List.of() : List.of(expected);
    }

    @Override
    public List<Property> members(Type receiver, Node place) {
        return typing.fields.properties(receiver).stream()
                .filter(property -> !property.hasSpecialName() && isVisible(property, place))
                .toList();
    }

    /** What is private or protected may be used in the methods of its class, and what is protected in those of subclasses. */
    private boolean isVisible(Property property, Node place) {
        FieldFacts facts = FieldFacts.of(property);
        if (facts == null || facts.visibility() == Tag.Visibility.PUBLIC) return true;
        LuaClass owner = facts.owner();
        if (owner == null || facts.visibility() == Tag.Visibility.PACKAGE) {
            Span declared = Objects.requireNonNull(property.site).span;
            return declared == null || declared.file().equals(file.bound.file());
        }
        for (Node around :
                Spot.in(file.bound, place.start(), typing.types.budget()).nodes()) {
            LuaClass user = around instanceof Expr.Function function
                    ? LuaClass.of(typing.functions.ownerOf(file, function))
                    : null;
            if (user == owner
                    || (user != null && facts.visibility() == Tag.Visibility.PROTECTED && user.derivesFrom(owner)))
                return true;
        }
        return false;
    }

    @Override
    public List<Property> assignedGlobals() {
        return typing.fields.properties(typing.places.global("_G"));
    }

    @Override
    public List<Signature> signatures(Type callee, boolean constructs) {
        return typing.calls.signatures(typing.luaTypes.withoutNil(callee));
    }

    @Override
    public Type declaredType(Symbol symbol) {
        if (symbol.file().tree().kind() != FileKind.PLAIN) return typing.places.global(symbol.name());
        Type type = typing.variables.initialType(typing.file(symbol.file()), symbol);
        return type.is(Kinds.NEVER) ? typing.types.any : type;
    }

    @Override
    public TypeNode.@Nullable Reference typeNameAt(int offset) {
        return null;
    }

    @Override
    public List<String> builtInTypes() {
        return PRIMITIVES;
    }

    @Override
    public Map<String, Type> annotatedTypes() {
        Map<String, Type> all = new LinkedHashMap<>();
        for (String name : typing.declarations.names())
            all.put(name, Objects.requireNonNull(typing.declarations.type(name, List.of())));
        return all;
    }

    @Override
    public String definition(Symbol type) {
        return type.name();
    }
}
