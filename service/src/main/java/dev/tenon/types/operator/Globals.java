package dev.tenon.types.operator;

import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Library;
import dev.tenon.types.model.Library.Global;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.Types;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The library interfaces that the engine's rules mention. */
public final class Globals {
    private final Types types;
    private final Map<Global, Lazy<Blueprint>> found = new EnumMap<>(Global.class);
    private final Lazy<Blueprint> array;
    private final Lazy<Blueprint> readonlyArray;

    Globals(Types types, Library library) {
        this.types = types;
        for (Global global : Global.values()) {
            found.put(global, types.journal.lazy(() -> {
                Blueprint declared = library.find(global);
                return declared != null ? declared : bare(global);
            }));
        }
        this.array = Objects.requireNonNull(found.get(Global.ARRAY));
        this.readonlyArray = Objects.requireNonNull(found.get(Global.READONLY_ARRAY));
    }

    private Blueprint bare(Global global) {
        Site site = Site.synthetic(global.typeName);
        if (global != Global.ARRAY && global != Global.READONLY_ARRAY) {
            return types.blueprint(site, false, types.noParameters, 0, false, () -> Members.EMPTY, List::of);
        }
        TypeParameter element = types.typeParameter(Site.synthetic("T"), 0, null, null);
        IndexSignature index = new IndexSignature(types.number, element, global == Global.READONLY_ARRAY, null);
        return types.blueprint(
                site,
                false,
                new TypeParameter[] {element},
                0,
                false,
                () -> Members.ofProperties(List.of(), List.of(index)),
                List::of);
    }

    public Blueprint array(boolean readonly) {
        return readonly ? readonlyArray.get() : array.get();
    }

    public ReferenceType type(Global global) {
        return Objects.requireNonNull(found.get(global)).get().type();
    }

    /** The interface {@code Object}. */
    public ReferenceType object() {
        return type(Global.OBJECT_INTERFACE);
    }

    /** The interface {@code Function}, which is LuaNext's {@code callable}. */
    public ReferenceType function() {
        return type(Global.FUNCTION);
    }
}
