package dev.tenon.luanext.annotation;

import dev.tenon.luanext.syntax.Node;
import java.util.List;
import java.util.function.Consumer;

/** A type as an annotation writes it. */
public sealed interface DocType extends Node {
    /** A built-in type, a class, an alias or a type parameter. */
    record Name(int start, int end, String name, List<DocType> arguments) implements DocType {}

    /** Its value is a String, a Long, a Double or a Boolean. */
    record Literal(int start, int end, Object value) implements DocType {}

    /** {@code T?} is one too. */
    record Union(int start, int end, List<DocType> members) implements DocType {}

    record Array(int start, int end, DocType element) implements DocType {}

    record Tuple(int start, int end, List<DocType> elements) implements DocType {}

    record Shape(int start, int end, List<Tag.Field> fields) implements DocType {}

    record Function(int start, int end, List<Tag.Param> parameters, List<Tag.Return> results) implements DocType {}

    /** A string that names a class, which a type parameter then stands for. The class's name starts with the prefix. */
    record Captured(int start, int end, String prefix, String parameter) implements DocType {}

    /** Whether {@code nil} is written as one of its alternatives. */
    default boolean listsNil() {
        if (this instanceof Union union) return union.members().stream().anyMatch(DocType::listsNil);
        return this instanceof Name name && name.name().equals("nil");
    }

    /** Visits each name in it, at any depth. */
    default void forEachName(Consumer<Name> visit) {
        if (this instanceof Name name) {
            visit.accept(name);
            name.arguments().forEach(argument -> argument.forEachName(visit));
        } else if (this instanceof Union union) union.members().forEach(member -> member.forEachName(visit));
        else if (this instanceof Array array) array.element().forEachName(visit);
        else if (this instanceof Tuple tuple) tuple.elements().forEach(element -> element.forEachName(visit));
        else if (this instanceof Shape shape) shape.fields().forEach(field -> field.forEachName(visit));
        else if (this instanceof Function function) {
            function.parameters().forEach(parameter -> parameter.type().forEachName(visit));
            function.results().forEach(result -> result.type().forEachName(visit));
        }
    }
}
