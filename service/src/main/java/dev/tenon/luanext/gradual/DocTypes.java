package dev.tenon.luanext.gradual;

import dev.tenon.luanext.annotation.DocType;
import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.luanext.values.ValueList;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Parameter;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the types in annotations into the engine's. */
public final class DocTypes extends Part {
    /** What annotations call the types of Lua's library, and the library's own names for them. */
    private static final Map<String, String> OF_LIBRARY =
            Map.of("file*", "File", "osdate", "DateTable", "debuginfo", "DebugInfo");

    /** Further names that annotations use for parts of the library. They are taken for {@code any}. */
    private static final Set<String> UNDESCRIBED = Set.of(
            "void",
            "metatable",
            "osdateparam",
            "openmode",
            "popenmode",
            "readmode",
            "seekwhence",
            "vbuf",
            "filetype",
            "exitcode",
            "gcoptions",
            "loadmode",
            "localecategory",
            "hookmask",
            "infowhat",
            "type",
            "_G",
            "stringlib",
            "tablelib",
            "mathlib",
            "iolib",
            "oslib",
            "debuglib",
            "coroutinelib",
            "packagelib",
            "utf8lib",
            "bitlib",
            "bit32lib",
            "jitlib",
            "ffilib");

    DocTypes(Typing typing) {
        super(typing);
    }

    /** Whether a name in an annotation of this file means anything. */
    public boolean isKnown(LuaFile file, String name) {
        return builtIn(name) != null
                || typing.declarations.has(name)
                || file.bound.annotations().hasTypeParameter(name)
                || OF_LIBRARY.containsKey(name)
                || UNDESCRIBED.contains(name)
                || name.startsWith("ffi.")
                || name.startsWith("string.buffer");
    }

    /** False for what is more likely LDoc's prose than a type. */
    boolean isMeant(LuaFile file, DocType written) {
        if (file.bound.annotations().isCertain()) return true;
        boolean[] known = {!(written instanceof DocType.Literal || written instanceof DocType.Captured)};
        written.forEachName(name -> known[0] &= isKnown(file, name.name()) && !UNDESCRIBED.contains(name.name()));
        return known[0];
    }

    /** A type that stands outside any signature or class. */
    public Type of(LuaFile file, DocType written) {
        Type known = file.written.get(written);
        if (known == null) {
            known = of(file, written, TypeScope.EMPTY);
            file.written.put(written, known);
        }
        return known;
    }

    Type of(LuaFile file, DocType written, TypeScope scope) {
        types.budget().enter();
        Type type;
        if (written instanceof DocType.Name name) type = named(file, name, scope);
        else if (written instanceof DocType.Literal literal) type = literal(literal.value());
        else if (written instanceof DocType.Union union) type = ops.unions.of(all(file, union.members(), scope));
        else if (written instanceof DocType.Array array) type = ops.tuples.array(of(file, array.element(), scope));
        else if (written instanceof DocType.Tuple tuple) type = ops.tuples.tuple(all(file, tuple.elements(), scope));
        else if (written instanceof DocType.Captured captured)
            type = file.bound.annotations().hasTypeParameter(captured.parameter()) ? types.string : any;
        else {
            type = types.shape(
                    new Site("", file.span(written), written),
                    Traits.TYPE_LITERAL | Traits.CLOSED,
                    scope.isGeneric() ? null : types.noParameters,
                    null,
                    types.lazyMembers(() -> members(file, written, scope)));
        }
        types.budget().leave();
        return type;
    }

    private List<Type> all(LuaFile file, List<DocType> written, TypeScope scope) {
        List<Type> all = new ArrayList<>(written.size());
        for (DocType each : written) all.add(of(file, each, scope));
        return all;
    }

    private Type literal(Object value) {
        if (value instanceof String text) return types.stringLiteral(text);
        if (value instanceof Long whole) return types.integerLiteral(whole);
        return value instanceof Double number ? types.numberLiteral(number) : types.booleanLiteral((Boolean) value);
    }

    private @Nullable Type builtIn(String name) {
        return switch (name) {
            case "any", "unknown", "self" -> any;
            case "integer" -> types.integer;
            case "lightuserdata" -> luaTypes.userdata;
            default -> luaTypes.ofLuaType(name);
        };
    }

    private Type named(LuaFile file, DocType.Name written, TypeScope scope) {
        String name = written.name();
        Type type = scope.names().get(name);
        if (type != null) return type;
        if (name.equals("self") && scope.self() != null) return scope.self().get();
        List<Type> arguments = all(file, written.arguments(), scope);
        if (name.equals("table") && arguments.size() == 2)
            return typing.containers.map(arguments.get(0), arguments.get(1));
        type = builtIn(name);
        if (type == null) type = typing.declarations.type(name, arguments);
        if (type != null) return type;
        Symbol own = OF_LIBRARY.containsKey(name) ? typing.program.globalType(OF_LIBRARY.get(name)) : null;
        return own == null || file.bound.annotations().hasTypeParameter(name) ? any : typing.checker.declaredType(own);
    }

    TypeParameter[] parameters(LuaFile file, List<Tag.Generic> generics) {
        TypeParameter[] parameters = new TypeParameter[generics.size()];
        Arrays.setAll(parameters, i -> {
            Tag.Generic generic = generics.get(i);
            DocType bound = generic.bound();
            return types.typeParameter(
                    new Site(generic.name(), file.span(generic), generic),
                    0,
                    bound == null ? null : () -> Optional.of(of(file, bound)).filter(type -> !type.is(Kinds.ANY)),
                    null);
        });
        return parameters;
    }

    private Members members(LuaFile file, DocType written, TypeScope scope) {
        if (written instanceof DocType.Function function)
            return Members.ofSignatures(List.of(signature(file, function, scope).build()), false);
        Map<String, Property> properties = new LinkedHashMap<>();
        List<IndexSignature> indexes = new ArrayList<>(0);
        for (Tag.Field field : ((DocType.Shape) written).fields())
            addField(file, field, scope, null, properties, indexes);
        return Members.ofProperties(new ArrayList<>(properties.values()), indexes);
    }

    /** A field that is listed twice has both types, which for functions are overloads. */
    void addField(
            LuaFile file,
            Tag.Field field,
            TypeScope scope,
            @Nullable LuaClass owner,
            Map<String, Property> properties,
            List<IndexSignature> indexes) {
        types.budget().retain(200);
        Lazy<Type> own = typing.lazy(() -> orNil(of(file, field.type(), scope), field.optional()));
        if (!(field.key() instanceof DocType.Literal key)) {
            for (Type each : of(file, field.key(), scope).alternatives())
                indexes.add(new IndexSignature(each.has(Traits.VARIABLE) ? any : each, own.get(), false, null));
            return;
        }
        String name = key.value().toString();
        Property earlier = properties.get(name);
        boolean optional = field.optional() || field.type().listsNil() || (earlier != null && earlier.isOptional());
        Site site = new Site(name, file.span(field), new FieldFacts(owner, field.visibility(), false, true, true));
        properties.put(
                name,
                new Property(
                        name,
                        optional ? Property.OPTIONAL : 0,
                        site,
                        null,
                        key.value() instanceof String ? null : literal(key.value()),
                        earlier == null ? own : typing.lazy(() -> ops.union(earlier.type(), own.get())),
                        null));
    }

    private Type orNil(Type type, boolean optional) {
        return optional ? ops.union(type, nil) : type;
    }

    Signature.Builder signature(LuaFile file, DocType.Function function, TypeScope scope) {
        List<Parameter> parameters = new ArrayList<>(function.parameters().size());
        int required = 0;
        boolean hasRest = false;
        for (Tag.Param tag : function.parameters()) {
            if (hasRest) break;
            parameters.add(parameter(file, tag, scope));
            hasRest = tag.isRest();
            if (isRequired(file, tag, parameters.get(parameters.size() - 1))) required = parameters.size();
        }
        return types.signature()
                .site(new Site(
                        "", file.span(function), new FunctionFacts(function.parameters(), function.results(), false)))
                .parameters(parameters, required, hasRest)
                .result(typing.lazy(() -> results(file, function.results(), scope)));
    }

    Parameter parameter(LuaFile file, Tag.Param tag, TypeScope scope) {
        return new Parameter(
                tag.name(),
                typing.lazy(() -> {
                    Type type = of(file, tag.type(), scope);
                    return tag.isRest() ? ops.tuples.array(type) : orNil(type, tag.optional());
                }),
                file.span(tag));
    }

    /** Of the types that take nil, only {@code unknown} asks for an argument, as does a name that means nothing. */
    boolean isRequired(LuaFile file, Tag.Param tag, Parameter parameter) {
        if (tag.isRest() || tag.optional()) return false;
        if (!parameter.type().includes(LuaTypes.NIL | Kinds.ANY)) return true;
        return tag.type() instanceof DocType.Name name
                && (name.name().equals("unknown")
                        || (!isKnown(file, name.name())
                                && typing.program.libraries().missing().isEmpty()));
    }

    Type results(LuaFile file, List<Tag.Return> results, TypeScope scope) {
        List<Type> fixed = new ArrayList<>(results.size());
        for (Tag.Return result : results) {
            Type type = orNil(of(file, result.type(), scope), result.optional());
            if (result.repeated()) return new ValueList(fixed, type).asResult(ops);
            fixed.add(type);
        }
        return ops.tuples.valueList(fixed, null);
    }
}
