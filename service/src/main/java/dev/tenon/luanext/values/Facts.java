package dev.tenon.luanext.values;

import dev.tenon.language.TypeAt;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Printer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a checker has found out about one file, as an editor needs it. LuaNext's and annotated Lua's both give it. */
public interface Facts {
    Operators ops();

    Printer printer();

    /** The type of an expression's first value where it stands. */
    Type typeOf(Expr expression);

    /** The printed type of the smallest thing at an offset that was asked about. */
    @Nullable
    TypeAt typeAt(int offset);

    /** Each type that was expected of an expression that holds an offset that was asked about. */
    List<Type> expected(Expr expression);

    /** The members that may be used on a value of this type at a place. */
    List<Property> members(Type receiver, Node place);

    default @Nullable Property member(Expr object, Expr.Name name) {
        return members(typeOf(object), name).stream()
                .filter(property -> property.name.equals(name.text()))
                .findFirst()
                .orElse(null);
    }

    /** The globals that Lua files assign. */
    default List<Property> assignedGlobals() {
        return List.of();
    }

    /** The classes, aliases and enums that the comments of Lua files declare. */
    default Map<String, Type> annotatedTypes() {
        return Map.of();
    }

    /** The ways to call a value, or to construct one. */
    List<Signature> signatures(Type callee, boolean constructs);

    /** The type of a variable or function as it is declared. */
    Type declaredType(Symbol symbol);

    /** The name of a type that holds an offset that was asked about. */
    TypeNode.@Nullable Reference typeNameAt(int offset);

    /** The names of the types that no file declares. */
    List<String> builtInTypes();

    /** The type that a symbol names, as text. */
    String definition(Symbol type);
}
