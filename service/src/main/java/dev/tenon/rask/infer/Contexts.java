package dev.tenon.rask.infer;

import dev.tenon.rask.model.RaskCode;
import dev.tenon.rask.model.Reporter;
import dev.tenon.rask.model.Type;
import dev.tenon.rask.model.TypeDef;
import dev.tenon.rask.model.TypeVar;
import dev.tenon.rask.model.Variable;
import dev.tenon.rask.resolve.DeclarationRules;
import dev.tenon.rask.syntax.Expr;
import dev.tenon.rask.syntax.Ident;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The forms that give a block something to work with: {@code with}, {@code using}, {@code select} and {@code unsafe}. */
final class Contexts {
    private static final Set<String> LOCKS = Set.of("lock", "read", "write");

    private final Body body;

    Contexts(Body body) {
        this.body = body;
    }

    Type unsafe(Expr.Unsafe unsafe, Want want) {
        boolean outer = body.unsafe;
        body.unsafe = true;
        Type type = body.check(unsafe.body(), want);
        body.unsafe = outer;
        return type;
    }

    Type with(Expr.With with, Want want) {
        int scope = body.locals.open();
        Expr value = with.body() instanceof Expr.Block block ? block.value() : with.body();
        for (Expr.Init binding : with.bindings()) {
            Expr source = binding.value();
            String lock = source instanceof Expr.MethodCall call
                            && LOCKS.contains(call.name().text())
                            && call.args().isEmpty()
                    ? call.name().text()
                    : "";
            boolean escapes = value instanceof Expr.Name name
                    && name.text().equals(binding.name().text());
            Type type = body.solver.derive(
                    source,
                    body.infer(source),
                    known -> inside(source, known, !lock.isEmpty(), escapes ? value : null));
            body.bindings.declare(
                    binding.name(),
                    type,
                    lock.equals("read") ? Variable.Access.READ_ONLY : Variable.Access.MUTABLE,
                    Variable.Origin.BINDING);
        }
        Type type = body.check(with.body(), want);
        body.locals.close(scope);
        return type;
    }

    /** What {@code with} binds. The escaping value is the block's, if that is the bound name itself. */
    private Type inside(Expr source, Type type, boolean locked, @Nullable Expr escaping) {
        if (!locked && type.is(body.library.type("Shared")))
            return body.error(
                    RaskCode.INVALID_CONTEXT,
                    source,
                    "'with' on a 'Shared' must say which lock it takes: '.read()' or '.write()'");
        boolean box = !locked && (type.is(body.library.type("Mutex")) || type.is(body.library.type("Cell")));
        Type content = box ? type.arg(0) : type;
        boolean whole = (content.is(TypeDef.Form.STRUCT) || content.is(TypeDef.Form.ENUM))
                && !(content.def().isLibrary() && !content.args().isEmpty());
        if (escaping != null && (box || locked) && whole)
            body.error(
                    RaskCode.INVALID_CONTEXT,
                    escaping,
                    "the value inside the box cannot leave its 'with' block: return a field, or a clone");
        return content;
    }

    Type using(Expr.Using using) {
        int scope = body.locals.open();
        for (Expr.Context context : using.contexts()) {
            for (Expr.Arg arg : context.args()) body.infer(arg.value());
            Ident name = context.type().last();
            if (name.text().equals("Pool"))
                body.bindings.declare(
                        new Ident("pool", name.start(), name.end()),
                        body.resolve(context.type()),
                        Variable.Access.MUTABLE,
                        Variable.Origin.BINDING);
            else if (!DeclarationRules.isRuntime(context.type()))
                body.misspelt(
                        RaskCode.INVALID_CONTEXT,
                        name,
                        Reporter.quote(name.text())
                                + " is not a context: 'using' takes 'Multitasking', 'ThreadPool' or a 'Pool'",
                        () -> List.of(List.of("Multitasking", "ThreadPool")));
        }
        Type type = body.check(using.body(), Want.UNUSED);
        body.locals.close(scope);
        return type == Type.NEVER ? type : Type.VOID;
    }

    Type select(Expr.Select select, Want want) {
        Join join = new Join(body, want);
        for (Expr.SelectArm arm : select.arms()) {
            int scope = body.locals.open();
            Expr channel = arm.channel();
            if (channel != null) {
                TypeDef end = body.library.type(arm.sent() == null ? "Receiver" : "Sender");
                Type element = new TypeVar();
                if (body.check(channel, Want.of(end.of(element))) == Type.UNKNOWN) element = Type.UNKNOWN;
                if (arm.binding() != null) body.bindings.bind(arm.binding(), element);
                if (arm.sent() != null) body.check(arm.sent(), Want.of(element));
            }
            join.addPath(arm.body());
            body.locals.close(scope);
        }
        return join.result(select);
    }
}
