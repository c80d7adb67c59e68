package dev.tenon.luanext.gradual;

import dev.tenon.luanext.annotation.Tag;
import dev.tenon.luanext.outline.Definition;
import dev.tenon.luanext.outline.Outline;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.types.model.Alias;
import dev.tenon.types.model.Key;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Unions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The classes, aliases and enums of the whole workspace, by name. */
public final class Declarations extends Part {
    /** A tag, with the file that has it. */
    record Found<T extends Tag>(LuaFile file, T tag) {}

    private final Map<String, List<Found<Tag.ClassDeclaration>>> classParts = new HashMap<>();
    private final Map<String, Found<Tag.Declaration>> others = new HashMap<>();
    private final Map<String, LuaClass> classes = new HashMap<>();
    private final Map<Key, Lazy<Type>> named = new HashMap<>();
    private final Set<String> expanding = new HashSet<>();

    Declarations(Typing typing) {
        super(typing);
        for (LuaFile file : typing.files()) {
            for (Tag.Declaration tag : file.bound.annotations().declarations()) {
                types.budget().spend();
                if (tag instanceof Tag.ClassDeclaration part)
                    classParts
                            .computeIfAbsent(tag.name(), name -> new ArrayList<>(1))
                            .add(new Found<>(file, part));
                else others.putIfAbsent(tag.name(), new Found<>(file, tag));
            }
        }
    }

    boolean has(String name) {
        return classParts.containsKey(name) || others.containsKey(name) || enumWithMember(name) != null;
    }

    /** The enum of a name such as {@code Colour.red}. */
    private @Nullable Definition enumWithMember(String name) {
        Found<Tag.Declaration> owner = others.get(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
        return owner != null && owner.tag() instanceof Tag.EnumDeclaration
                ? owner.file().outline.tableOf(owner.tag())
                : null;
    }

    private @Nullable Type enumMember(String name) {
        Definition table = enumWithMember(name);
        Expr.Table constructor = table == null ? null : Outline.constructorIn(table.value());
        if (table == null || constructor == null) return null;
        types.budget().spend(constructor.fields().size());
        for (Expr.Field field : constructor.fields()) {
            if (field.value() instanceof Expr.Literal value && name.endsWith("." + Outline.nameOf(field)))
                return luaTypes.of(value);
        }
        return null;
    }

    /** In alphabetical order. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>(classParts.keySet());
        names.addAll(others.keySet());
        types.budget().spend(names.size());
        return names;
    }

    public @Nullable LuaClass classNamed(String name) {
        LuaClass known = classes.get(name);
        if (known != null || !classParts.containsKey(name)) return known;
        known = new LuaClass(typing, classParts.get(name));
        classes.put(name, known);
        return known;
    }

    /** Null if nothing has the name. */
    public @Nullable Type type(String name, List<Type> arguments) {
        LuaClass declared = classNamed(name);
        if (declared != null) return declared.type(arguments);
        Found<Tag.Declaration> found = others.get(name);
        if (found == null) return enumMember(name);
        // An alias that comes back to itself other than through a table type or a function type is any there.
        if (expanding.contains(name)) return any;
        return named.computeIfAbsent(
                        Key.of(name, arguments.toArray(types.none)), key -> typing.lazy(() -> expand(found, arguments)))
                .get();
    }

    private Type expand(Found<Tag.Declaration> found, List<Type> arguments) {
        String name = found.tag().name();
        expanding.add(name);
        try {
            Type body = found.tag() instanceof Tag.AliasDeclaration alias
                    ? aliased(found.file(), alias, arguments)
                    : enumerated(found.file(), (Tag.EnumDeclaration) found.tag());
            if (!body.is(Kinds.UNION) || Unions.isBoolean(body) || !arguments.isEmpty()) return body;
            Site site = new Site(name, found.file().span(found.tag()), found.tag());
            return ops.unions.of(
                    List.of(body.alternatives()),
                    Unions.Reduction.LITERALS,
                    new Alias.Declared(site, types.noParameters, () -> body).ofBody());
        } finally {
            expanding.remove(name);
        }
    }

    private Type aliased(LuaFile file, Tag.AliasDeclaration alias, List<Type> arguments) {
        Map<String, Type> names = new HashMap<>(2);
        for (int i = 0; i < alias.generics().size(); i++)
            names.put(alias.generics().get(i).name(), i < arguments.size() ? arguments.get(i) : any);
        return typing.written.of(file, alias.type(), new TypeScope(names, null));
    }

    private Type enumerated(LuaFile file, Tag.EnumDeclaration declared) {
        Definition definition = file.outline.tableOf(declared);
        Expr.Table table = definition == null ? null : Outline.constructorIn(definition.value());
        List<Type> members = new ArrayList<>();
        for (Expr.Field field : table == null ? List.<Expr.Field>of() : table.fields()) {
            String name = Outline.nameOf(field);
            Type member = !declared.ofKeys()
                    ? typing.expressions.typeOf(file, field.value())
                    : name != null
                            ? types.stringLiteral(name)
                            : field.key() == null ? types.integer : typing.expressions.typeOf(file, field.key());
            members.add(member.is(Kinds.OBJECT) && member.has(Traits.OPEN) ? types.nonPrimitive : member.regular());
        }
        return orAny(ops.unions.of(members));
    }
}
