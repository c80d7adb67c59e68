package dev.tenon.types.witness;

import dev.tenon.types.model.Property;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.print.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a witness: a small value, written without casts, that a source type accepts and a target rejects. */
public final class Witnesses {
    private static final int COST_OF_A_CHECK = 10;

    private final Operators ops;
    private final Values values;
    private final Primitives primitives;

    /** The printer's naming says which declarations a witness may mention. */
    public Witnesses(Operators ops, Printer printer) {
        this.ops = ops;
        this.values = new Values(ops, printer);
        this.primitives = new Primitives(ops, values, printer.notation);
    }

    /**
     * Null if there is none, or none was found with a fixed amount of work.
     *
     * @param blamed the types that the reasons name, which are tried first so that the witness shows the same fault
     */
    public @Nullable String find(Type source, Type target, Set<Type> blamed) {
        Samples samples = new Samples(ops, values, primitives);
        List<Value> found = new ArrayList<>(1);
        new Search(ops, values, primitives, samples, blamed).offer(source, target, value -> {
            for (int i = 0; i < COST_OF_A_CHECK; i++) samples.step();
            return separates(value, source, target) && found.add(value);
        });
        return found.isEmpty() ? null : found.get(0).text();
    }

    /** A small value of a type, or null if none can be written. */
    public @Nullable String sample(Type type) {
        Value value = new Samples(ops, values, primitives).of(type);
        return value == null ? null : value.text();
    }

    /** Entries of an object that give each of these properties a plain value, or null if one has none. */
    public @Nullable String fieldsFor(List<Property> properties) {
        Samples samples = new Samples(ops, values, primitives);
        List<Values.Field> fields = new ArrayList<>();
        for (Property property : properties) {
            Value value =
                    property.has(Property.HIDDEN) || property.hasPrivateName() ? null : samples.of(property.type());
            if (value == null || !ops.judge.isAssignable(value.type(), property.type())) return null;
            fields.add(new Values.Field(property.name, property.key, value));
        }
        Value object = values.object(fields);
        return object == null
                ? null
                : object.text().substring(1, object.text().length() - 1).strip();
    }

    /** The value's type is not fresh, so an excess property is never what the target objects to. */
    private boolean separates(Value value, Type source, Type target) {
        return value.text().length() <= Samples.LONGEST_TEXT
                && !ops.judge.isAssignable(value.type(), target)
                && ops.judge.isAssignable(value.type(), source);
    }
}
