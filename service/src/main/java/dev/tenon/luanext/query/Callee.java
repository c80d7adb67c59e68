package dev.tenon.luanext.query;

import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.values.Facts;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call or a {@code new} calls.
 *
 * @param name the last name before its parenthesis, or else the whole callee
 * @param skipped how many leading parameters the call gives without writing them
 * @param member the member that is called, if it is one
 */
record Callee(
        Expr name,
        List<Signature> signatures,
        int skipped,
        @Nullable Property member,
        List<Expr> arguments) {
    /** Null for any other node. A colon passes the receiver, which only a function that is no method lists as a parameter. */
    static @Nullable Callee of(Node node, Facts facts) {
        if (node instanceof Expr.New made)
            return new Callee(
                    made.callee(), facts.signatures(facts.typeOf(made.callee()), true), 0, null, made.arguments());
        if (!(node instanceof Expr.Call call)) return null;
        if (call.method() != null) {
            Property method = facts.member(call.callee(), call.method());
            List<Signature> signatures = method == null ? List.of() : facts.signatures(method.type(), false);
            return new Callee(
                    call.method(),
                    signatures,
                    method != null && method.has(Property.METHOD) ? 0 : 1,
                    method,
                    call.arguments());
        }
        if (!(call.callee() instanceof Expr.Member selection))
            return new Callee(
                    call.callee(), facts.signatures(facts.typeOf(call.callee()), false), 0, null, call.arguments());
        Property member = facts.member(selection.object(), selection.name());
        boolean constructs = member != null && member.has(Property.PROTOTYPE);
        Type type = constructs
                ? facts.typeOf(selection.object())
                : member != null && member.has(Property.STATIC) ? member.type() : facts.typeOf(selection);
        return new Callee(selection.name(), facts.signatures(type, constructs), 0, member, call.arguments());
    }

    /** What each overload takes for an argument, even if the call as a whole fits none. */
    List<Type> parametersFor(Expr argument, Facts facts) {
        List<Type> types = new ArrayList<>();
        for (int position = 0; position < arguments.size(); position++) {
            if (arguments.get(position) != argument) continue;
            for (Signature signature : signatures) {
                Type type = facts.ops().signatures.findTypeAt(signature, skipped + position);
                if (type != null) types.add(facts.ops().constraints.baseOrSelf(type));
            }
        }
        return types;
    }
}
