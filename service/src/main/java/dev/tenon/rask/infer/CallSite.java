package dev.tenon.rask.infer;

import dev.tenon.rask.model.Place;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call, with what its rules need even if they run later, when the callee has become known and the scope is gone. */
final class CallSite {
    final Expr call;

    /** The callee, or the method's name. */
    final Node name;

    final List<Expr.Arg> args;
    final boolean unsafe;

    /** The type of each argument that has been checked so far. */
    final List<Type> types;

    /** The place that each of those arguments is, or null. */
    final List<@Nullable Place> places;

    CallSite(Expr call, Node name, List<Expr.Arg> args, boolean unsafe) {
        this.call = call;
        this.name = name;
        this.args = args;
        this.unsafe = unsafe;
        this.types = new ArrayList<>(args.size());
        this.places = new ArrayList<>(args.size());
    }
}
