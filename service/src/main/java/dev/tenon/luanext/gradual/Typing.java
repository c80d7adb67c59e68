package dev.tenon.luanext.gradual;

import dev.tenon.luanext.binding.BoundFile;
import dev.tenon.luanext.check.Checker;
import dev.tenon.luanext.check.LuaModules;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Program;
import dev.tenon.luanext.syntax.FileKind;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.types.explain.Explainer;
import dev.tenon.types.flow.FlowWalker;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.Types;
import dev.tenon.types.operator.Operators;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Ties together the parts that type the Lua files of one request. */
public final class Typing implements LuaModules {
    public final Program program;
    public final Types types;
    public final Operators ops;
    public final LuaTypes luaTypes;
    public final Explainer explainer;
    public final Containers containers;
    public final Tolerance tolerance;
    public final Declarations declarations;
    public final DocTypes written;
    public final Places places;
    public final Fields fields;
    public final Functions functions;
    public final Variables variables;
    public final Expressions expressions;
    public final Calls calls;
    public final Expectations expectations;

    final Checker checker;
    final FlowWalker<Node> walker;
    final LibraryCalls library;
    final boolean strict;

    private final Map<BoundFile, LuaFile> files = new LinkedHashMap<>();

    public Typing(Checker checker) {
        this.checker = checker;
        program = checker.program;
        types = checker.engine.system.types;
        ops = checker.engine.system.ops;
        luaTypes = checker.luaTypes;
        walker = checker.engine.walker;
        explainer = checker.engine.annotationExplainer;
        strict = program.options().strictAnnotations();
        for (BoundFile file : program.files()) {
            if (file.tree().kind() == FileKind.PLAIN) files.put(file, new LuaFile(file, program.outline(file)));
        }
        containers = new Containers(this);
        declarations = new Declarations(this);
        written = new DocTypes(this);
        tolerance = new Tolerance(this);
        places = new Places(this);
        fields = new Fields(this);
        functions = new Functions(this);
        variables = new Variables(this);
        expressions = new Expressions(this);
        calls = new Calls(this);
        library = new LibraryCalls(this);
        expectations = new Expectations(this);
    }

    /** Takes in a file that was added to the program later, and that declares nothing for others. */
    public void include(BoundFile file) {
        files.put(file, new LuaFile(file, program.outline(file)));
    }

    public LuaFile file(BoundFile bound) {
        return Objects.requireNonNull(files.get(bound));
    }

    @Override
    public Type returnedBy(BoundFile module) {
        return places.returnedBy(file(module));
    }

    @Override
    public Type value(Meaning.LuaName imported) {
        Type module = returnedBy(imported.module());
        if (imported.name().equals("default")) return module;
        Fields.Field field = fields.find(module, imported.name());
        return field == null ? types.any : field.type();
    }

    @Override
    public Type type(Meaning.LuaName imported, List<Type> arguments) {
        return Objects.requireNonNullElse(declarations.type(imported.name(), arguments), types.any);
    }

    Collection<LuaFile> files() {
        return files.values();
    }

    /** A type that is worked out once. It is {@code any} to whatever needs it meanwhile. */
    Lazy<Type> lazy(Supplier<Type> compute) {
        return lazy(compute, () -> types.any);
    }

    Lazy<Type> lazy(Supplier<Type> compute, Supplier<Type> meanwhile) {
        return types.journal.lazy(
                () -> {
                    types.budget().enter();
                    Type type = walker.apartFromLoops(compute);
                    types.budget().leave();
                    return type;
                },
                meanwhile);
    }
}
