package dev.tenon.luanext.check;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.types.model.Type;
import java.util.List;

/** Gives LuaNext the types that annotations give to Lua files. */
public interface LuaModules {
    /** What {@code require} gives. */
    Type returnedBy(BoundFile module);

    /** An imported value. The default one is all that the module returns. */
    Type value(Meaning.LuaName imported);

    /** An imported class, alias or enum. */
    Type type(Meaning.LuaName imported, List<Type> arguments);
}
