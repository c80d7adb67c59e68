package dev.tenon.rask.resolve;

import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.Unit;
import dev.tenon.rask.relation.Rules;
import dev.tenon.rask.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rules that a written result, map or vector must meet. They wait until every type has its methods. */
final class Annotations {
    private record Written(Type type, Node place, Unit unit) {}

    private final Program program;
    private @Nullable List<Written> waiting = new ArrayList<>();

    Annotations(Program program) {
        this.program = program;
    }

    void check(Type type, Node place, Unit unit) {
        boolean ruled = type.is(Type.Kind.RESULT) || type.is(program.library.vec) || type.is(program.library.map);
        if (!ruled || unit.older() || unit.namespace().library) return;
        if (waiting != null) waiting.add(new Written(type, place, unit));
        else {
            Rules rules = program.rules(unit);
            String fault = type.is(Type.Kind.RESULT) ? resultFault(type, rules) : collectionFault(type, rules);
            if (fault != null) program.reporter.error(RaskCode.INVALID_TYPE, unit.span(place), fault);
        }
    }

    void checkWaiting() {
        List<Written> all = Objects.requireNonNull(waiting);
        waiting = null;
        for (Written written : all) check(written.type(), written.place(), written.unit());
    }

    private static @Nullable String resultFault(Type result, Rules rules) {
        for (Type error : rules.unifier.errors(result.arg(1)).members()) {
            if (rules.unifier.same(result.arg(0), error))
                return "the two sides of a result must differ, but both are " + error.quoted();
            // The reference compiler asks for `message` only where the success is a concrete type, and programs rely on
            // that.
            if (!rules.traits.isError(error) && !result.arg(0).is(Type.Kind.PARAM))
                return error.quoted() + " cannot be an error type: it has no method 'message(self) -> string'"
                        + (error.is(TypeDef.Form.ENUM) ? ", which '@message' would supply" : "");
        }
        return null;
    }

    private @Nullable String collectionFault(Type collection, Rules rules) {
        for (Type held : collection.args())
            if (rules.derivation.holdsResource(held))
                return "a " + Reporter.quote(collection.def().name) + " cannot hold " + held.quoted()
                        + ", which is or contains a '@resource'";
        if (!collection.is(program.library.map)) return null;
        Type key = collection.arg(0);
        Type part = rules.derivation.unhashablePart(key);
        if (part == null) return null;
        return "the key of a 'Map' must be 'Hashable', but " + key.quoted()
                + (part == key ? " is not" : " holds " + part.quoted());
    }
}
