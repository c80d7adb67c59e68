package dev.tenon.luanext.gradual;

import dev.tenon.luanext.annotation.DocType;
import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.outline.Outline;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.values.Slots;
import dev.tenon.source.Span;
import dev.tenon.types.flow.Reachability;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** A Lua file, with what one request has learnt of its nodes and symbols. */
public final class LuaFile {
    public final BoundFile bound;
    public final Outline outline;

    final Slots<Type> results = new Slots<>();
    final Slots<Lazy<Type>> variables = new Slots<>();
    final Slots<Type> functions = new Slots<>();
    final Slots<Signature> signatures = new Slots<>();
    final IdentityHashMap<DocType, Type> written = new IdentityHashMap<>(4);

    @Nullable
    Lazy<Type> returned;

    @Nullable
    Reachability<Node> reachability;

    LuaFile(BoundFile bound, Outline outline) {
        this.bound = bound;
        this.outline = outline;
    }

    public Span span(Node node) {
        return bound.tree().span(node);
    }
}
