package dev.tenon.typescript.declared;

import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.program.Program;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.QualifiedName;
import dev.tenon.typescript.syntax.TypeNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that mean something else in a doc comment: old names of built-in types, and values that stand for their types. */
final class DocReferences {
    private final Declared declared;
    private final Program program;
    private final Operators ops;
    private final Types types;

    DocReferences(Declared declared) {
        this.declared = declared;
        this.program = declared.program;
        this.ops = declared.ops;
        this.types = declared.types;
    }

    /** Null for a name that means what it would in TypeScript. */
    @Nullable
    Type of(Node name, List<TypeNode> arguments) {
        Type builtIn = name instanceof Identifier plain ? builtIn(plain.text(), arguments) : null;
        if (builtIn != null || program.names.findEntity(name, Meaning.TYPE) != null) return builtIn;
        Node first = name;
        while (first instanceof QualifiedName dotted) first = dotted.left();
        Symbol value =
                first instanceof Identifier plain ? program.names.find(plain, plain.text(), Meaning.VALUE) : null;
        if (value == null || declared.cycles.isOpen(value)) return null;
        return inside(declared.typeOf(value), name, first, arguments);
    }

    /** A value reached from a whole one by names with dots, as a type. Null if there is none. */
    @Nullable
    Type inside(Type whole, Node name, @Nullable Node wholeName, List<TypeNode> arguments) {
        Type value = valueAt(whole, name, wholeName);
        return value == null ? null : asType(value, arguments);
    }

    private @Nullable Type valueAt(Type whole, Node name, @Nullable Node wholeName) {
        if (name.equals(wholeName)) return whole;
        types.budget().enter();
        Type object = name instanceof QualifiedName dotted ? valueAt(whole, dotted.left(), wholeName) : whole;
        types.budget().leave();
        Identifier member = name instanceof QualifiedName dotted ? dotted.right() : (Identifier) name;
        return object == null || object.is(Kinds.ANY) ? object : ops.structure.propertyType(object, member.text());
    }

    /** A class or a constructor function stands for its instances, and any other value for its own type. */
    Type asType(Type value, List<TypeNode> arguments) {
        if (value.site == null
                || !(value.site.declaration instanceof Symbol owner)
                || value instanceof ReferenceType
                || !owner.has(Meaning.CLASS | Meaning.CONSTRUCTOR_FUNCTION))
            return value == types.auto ? types.any : value;
        Blueprint blueprint = declared.named.blueprint(owner);
        Type[] all = Type.copyOf(blueprint.parameters);
        for (int i = blueprint.outerCount; i < all.length; i++)
            all[i] = i - blueprint.outerCount < arguments.size()
                    ? declared.type(arguments.get(i - blueprint.outerCount))
                    : types.any;
        return types.reference(blueprint, all);
    }

    private @Nullable Type builtIn(String name, List<TypeNode> arguments) {
        boolean isLoose = arguments.isEmpty() && !program.has(Flag.NO_IMPLICIT_ANY);
        if (!arguments.isEmpty() && !(name.equals("Object") && arguments.size() == 2)) return null;
        return switch (name) {
            case "String" -> types.string;
            case "Number" -> types.number;
            case "BigInt" -> types.bigint;
            case "Boolean" -> types.booleanType;
            case "Void" -> types.voidType;
            case "Undefined" -> types.undefined;
            case "Null" -> types.nullType;
            case "function" -> ops.globals.function();
            case "array" -> isLoose ? ops.tuples.array(types.any) : null;
            case "promise" -> isLoose ? declared.globalType("Promise", types.any) : null;
            case "Object" ->
                arguments.size() == 2 ? dictionary(declared.nodes.all(arguments)) : isLoose ? types.any : null;
            default -> null;
        };
    }

    /** {@code Object<string, T>}. */
    private @Nullable Type dictionary(Type[] arguments) {
        return arguments[0].is(Kinds.STRING | Kinds.NUMBER) ? declared.globalType("Record", arguments) : types.any;
    }
}
