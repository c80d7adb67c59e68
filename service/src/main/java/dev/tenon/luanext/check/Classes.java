package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.syntax.Stmt;
import dev.tenon.luanext.syntax.TypeNode;
import dev.tenon.luanext.values.Slots;
import dev.tenon.types.model.Blueprint;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Lazy;
import dev.tenon.types.model.Mapper;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types of classes and interfaces: their bases, their instances, their class objects and their constructors. */
final class Classes extends Part {
    private final Slots<Blueprint> blueprints = new Slots<>();
    private final Slots<List<Type>> bases = new Slots<>();
    private final Slots<ShapeType> classObjects = new Slots<>();
    private final Slots<Signature> constructors = new Slots<>();

    Classes(Unit unit) {
        super(unit);
    }

    /** The class that a type is an instance of, or null. */
    static @Nullable Symbol classOf(Type type) {
        return type instanceof ReferenceType reference && reference.blueprint.isClass
                ? (Symbol) reference.blueprint.site.declaration
                : null;
    }

    /** The class whose class object this is, or null. */
    static @Nullable Symbol classBehind(Type type) {
        return type.has(Traits.CLASS_OBJECT) && type.site != null ? (Symbol) type.site.declaration : null;
    }

    static Stmt.ClassDeclaration declaration(Symbol symbol) {
        return (Stmt.ClassDeclaration) symbol.site();
    }

    Blueprint blueprint(Symbol symbol) {
        return blueprints.computeIfAbsent(symbol.index(), () -> {
            TypeParameter[] outer = unit.named.scopeAt(symbol.site());
            TypeParameter[] own = unit.named.ownParameters(symbol);
            TypeParameter[] all = Arrays.copyOf(outer, outer.length + own.length);
            System.arraycopy(own, 0, all, outer.length, own.length);
            for (Node later : symbol.declarations())
                if (later instanceof Stmt.Interface merged) unit.named.share(merged.typeParameters(), own);
            return types.blueprint(
                    site(symbol.name(), symbol.nameNode(), symbol),
                    symbol.kind() == Symbol.Kind.CLASS,
                    all,
                    outer.length,
                    false,
                    () -> ownMembers(symbol),
                    () -> bases(symbol));
        });
    }

    private Members ownMembers(Symbol symbol) {
        if (!(symbol.site() instanceof Stmt.ClassDeclaration declared)) {
            return unit.tables.of(
                    symbol.declarations().stream()
                            .flatMap(each -> ((Stmt.Interface) each).members().stream())
                            .toList(),
                    blueprint(symbol),
                    false);
        }
        return withDefaults(
                unit.tables.of(declared.members(), blueprint(symbol), false), declared.interfaces(), parent(symbol));
    }

    /** Adds the default methods of implemented interfaces, where neither the members nor the parent have them. */
    Members withDefaults(Members own, List<TypeNode.Reference> interfaces, @Nullable Type parent) {
        Map<String, Property> gained = new LinkedHashMap<>();
        for (Type implemented : unit.written.all(interfaces)) {
            for (Property method : ops.structure.properties(implemented)) {
                if (method.has(Property.HAS_DEFAULT)
                        && own.property(method.name) == null
                        && (parent == null || ops.structure.property(parent, method.name) == null)) {
                    gained.putIfAbsent(method.name, method.withFlags(method.flags & ~Property.HAS_DEFAULT));
                }
            }
        }
        if (gained.isEmpty()) return own;
        List<Property> all = new ArrayList<>(own.properties);
        all.addAll(gained.values());
        return new Members(all, own.calls, own.constructors, own.indexes);
    }

    /** The instance type of a class's parent. It is {@code unknown} for a parent that is untyped or wrong. */
    @Nullable
    Type parent(Symbol symbol) {
        return bases(symbol).isEmpty() ? null : bases(symbol).get(0);
    }

    List<Type> bases(Symbol symbol) {
        List<Type> known = bases.get(symbol.index());
        if (known != null) return known;
        types.budget().enter();
        boolean isInner = checker.heritageCycles.isOpen(symbol);
        List<Type> found = checker.heritageCycles.guard(
                symbol,
                () -> resolveBases(symbol),
                List.of(),
                () -> List.of(
                        error(CommonCode.CIRCULAR_TYPE, symbol.nameNode(), "'" + symbol.name() + "' extends itself")));
        types.budget().leave();
        return isInner ? found : bases.put(symbol.index(), found);
    }

    private List<Type> resolveBases(Symbol symbol) {
        List<Type> found = new ArrayList<>(1);
        for (Node declaration : symbol.declarations()) {
            if (declaration instanceof Stmt.Interface declared) {
                for (TypeNode.Reference parent : declared.parents()) found.add(objectType(parent, "extended"));
            } else if (declaration instanceof Stmt.ClassDeclaration declared && declared.parent() != null) {
                Type parent = unit.written.of(declared.parent());
                boolean valid = parent.is(Kinds.ANY) || classOf(parent) != null;
                found.add(
                        valid
                                ? parent
                                : error(
                                        CommonCode.INVALID_HERITAGE,
                                        declared.parent(),
                                        quoted(parent) + " is not a class, so a class cannot extend it"));
            }
        }
        for (Type base : found) {
            for (Type part : base instanceof IntersectionType parts ? parts.members : new Type[] {base}) {
                if (part instanceof ReferenceType reference
                        && reference.blueprint.site.declaration instanceof Symbol next)
                    checker.unit(next).classes.bases(next);
            }
        }
        return found;
    }

    /** A type after {@code implements}, or after an interface's {@code extends}. */
    Type objectType(TypeNode.Reference node, String use) {
        Type type = unit.written.of(node);
        boolean valid = type.is(Kinds.ANY | Kinds.OBJECT)
                || (type instanceof IntersectionType parts && parts.allMembers(part -> part.is(Kinds.OBJECT)));
        valid &= !(type instanceof ShapeType shape
                        && shape.site != null
                        && shape.site.declaration instanceof Expr.Function)
                && !ops.tuples.isArrayOrTuple(type);
        return valid
                ? type
                : error(
                        CommonCode.INVALID_HERITAGE,
                        node,
                        quoted(type) + " is not an object type, so it cannot be " + use);
    }

    ShapeType classObject(Symbol symbol) {
        return classObjects.computeIfAbsent(
                symbol.index(),
                () -> types.shape(
                        site(symbol.name(), symbol.nameNode(), symbol),
                        Traits.CLASS_OBJECT,
                        unit.named.scopeAt(symbol.site()),
                        null,
                        types.lazyMembers(() -> statics(symbol))));
    }

    private Members statics(Symbol symbol) {
        Members own = unit.tables.of(declaration(symbol).members(), blueprint(symbol), true);
        Map<String, Property> all = new LinkedHashMap<>();
        for (Property property : own.properties) all.put(property.name, property);
        Lazy<Type> make = types.journal.lazy(() -> types.functionOf(constructor(symbol)));
        all.putIfAbsent(
                "new",
                new Property("new", Property.READONLY | Property.PROTOTYPE, null, blueprint(symbol), null, make, null));
        Type parent = parent(symbol);
        Symbol parentClass = parent == null ? null : classOf(parent);
        if (parentClass != null) {
            types.budget().enter();
            for (Property inherited :
                    checker.unit(parentClass).classes.classObject(parentClass).members().properties)
                all.putIfAbsent(inherited.name, inherited);
            types.budget().leave();
        }
        types.budget().retain(50L * all.size());
        List<IndexSignature> open = parent != null && parentClass == null
                ? List.of(new IndexSignature(types.string, unknown, false, null))
                : List.of();
        return new Members(new ArrayList<>(all.values()), own.calls, List.of(), open);
    }

    /** The {@code constructor} in a class's body or an enum's, if it has one. */
    static @Nullable Member writtenConstructor(List<Member> members) {
        return members.stream()
                .filter(member -> member.kind() == Member.Kind.CONSTRUCTOR)
                .findFirst()
                .orElse(null);
    }

    /** How to make an instance. It has the class's type parameters, and the site of the class that declares it. */
    Signature constructor(Symbol symbol) {
        return constructors.computeIfAbsent(symbol.index(), () -> {
            Stmt.ClassDeclaration declared = declaration(symbol);
            Member written = writtenConstructor(declared.members());
            Expr.Function primary = declared.primary();
            Expr.Function own = primary != null
                            && (written == null
                                    || !primary.signature().parameters().isEmpty())
                    ? primary
                    : written == null ? null : written.function();
            Type parent = parent(symbol);
            Signature.Builder builder = types.signature();
            if (own != null) {
                int visibility = written == null ? 0 : MemberTables.visibility(written);
                builder.copying(unit.functions.signature(own, true))
                        .site(blueprint(symbol).site)
                        .flags(
                                visibility == Property.PRIVATE
                                        ? Signature.PRIVATE
                                        : visibility == Property.PROTECTED ? Signature.PROTECTED : 0);
            } else if (parent != null) builder.copying(parentConstructor(parent));
            else builder.site(blueprint(symbol).site);
            return builder.typeParameters(unit.named.ownParameters(symbol))
                    .result(Lazy.of(blueprint(symbol).type()))
                    .predicate(null)
                    .build();
        });
    }

    /** The constructor of a parent type, with that type's arguments. */
    Signature parentConstructor(Type parent) {
        Symbol symbol = classOf(parent);
        if (symbol == null) return unit.functions.takingAnything();
        types.budget().enter();
        Signature signature = checker.unit(symbol).classes.constructor(symbol);
        types.budget().leave();
        ReferenceType reference = (ReferenceType) parent;
        return reference.blueprint.parameters.length == 0
                ? signature
                : ops.signatures.apply(signature, Mapper.of(reference.blueprint.parameters, reference.arguments()));
    }

    /** Whether code at a node may use a member of a class that is private, or else protected. */
    boolean mayUse(Node at, Symbol owner, boolean isPrivate) {
        if (owner.file() == bound && encloses(owner.site(), at)) return true;
        if (isPrivate) return false;
        Blueprint ancestor = checker.unit(owner).classes.blueprint(owner);
        types.budget().spend(bound.classes().size() / 16);
        for (Stmt.ClassDeclaration around : bound.classes()) {
            if (encloses(around, at)
                    && blueprint(Objects.requireNonNull(bound.symbol(around.name())))
                            .derivesFrom(ancestor)) return true;
        }
        return false;
    }

    private static boolean encloses(Node outer, Node inner) {
        return outer.start() <= inner.start() && inner.end() <= outer.end();
    }
}
