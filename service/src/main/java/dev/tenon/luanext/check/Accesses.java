package dev.tenon.luanext.check;

import dev.tenon.diagnostic.CommonCode;
import dev.tenon.diagnostic.Diagnostic;
import dev.tenon.luanext.binding.References;
import dev.tenon.luanext.binding.Symbol;
import dev.tenon.luanext.program.Meaning;
import dev.tenon.luanext.program.Namespace;
import dev.tenon.luanext.syntax.Expr;
import dev.tenon.luanext.syntax.LuaCode;
import dev.tenon.luanext.syntax.Member;
import dev.tenon.luanext.syntax.Node;
import dev.tenon.luanext.values.Fixes;
import dev.tenon.luanext.values.LuaTypes;
import dev.tenon.source.Span;
import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.ShapeType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.Tuples;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and writes of members and indexes, and optional chains. */
final class Accesses extends Part {
    /** A member of one table type. One that an index signature serves, or that is unknown, has no property. */
    record Found(
            Type receiver,
            Type type,
            @Nullable Property property,
            @Nullable IndexSignature index) {
        boolean isMethod() {
            return property != null && property.has(Property.METHOD);
        }
    }

    /** The place that an assignment writes. With no type it takes anything, and with a receiver it is a method. */
    record Place(
            @Nullable Type type,
            @Nullable Span declaration,
            @Nullable Type receiver) {
        static final Place ANYTHING = new Place(null, null, null);
    }

    private enum Use {
        READ,
        TEST,
        WRITE
    }

    /** For each link of an optional chain that may have been skipped, its type when it was not. */
    private final IdentityHashMap<Expr, Type> reached = new IdentityHashMap<>();

    Accesses(Unit unit) {
        super(unit);
    }

    Type possiblyNil(Expr node, Type type) {
        Diagnostic fault = fault(
                LuaCode.POSSIBLY_NIL,
                node,
                describe(node, "this") + (type.is(LuaTypes.NIL) ? " is nil here" : " may be nil"));
        if (bound.site(node) != null || type.is(LuaTypes.NIL)) return report(fault);
        return report(fault.withFix(Fixes.assertion(span(node))));
    }

    /** The type of what a link of a chain is taken from, without nil. It is an error for that to be nil, unless the link is optional. */
    Type receiver(Expr object, boolean optional) {
        Type whole = unit.expressions.check(object, null);
        Type type = reached.isEmpty() ? whole : reached.getOrDefault(object, whole);
        if (!type.includes(LuaTypes.NIL | Kinds.ABSTRACT_VALUE)) return type;
        if (!luaTypes.mayBeNil(type)) return type.is(LuaTypes.NIL) ? unknown : type;
        return optional ? luaTypes.withoutNil(type) : possiblyNil(object, type);
    }

    /** The type of a link, with nil if the chain may have stopped before it. */
    Type linked(Expr link, Expr object, boolean optional, Type type) {
        if (!optional && reached.isEmpty()) return type;
        if (!(optional || reached.containsKey(object)) || !luaTypes.mayBeNil(unit.expressions.last(object))) {
            reached.remove(link);
            return type;
        }
        reached.put(link, link instanceof Expr.Call ? ops.tuples.resultAt(type, 0) : type);
        return ops.union(type.is(Kinds.VOID) ? nil : type, nil);
    }

    Type read(Expr.Member member) {
        Type receiver = receiver(member.object(), member.optional());
        // Each test of a wide union's tag has narrowed the union itself.
        Type tags = member.optional() || !reached.isEmpty()
                ? null
                : luaTypes.tagsOf(receiver, member.name().text());
        if (tags != null) {
            unit.note(member.name(), tags);
            return tags;
        }
        Type declared = valueOf(find(receiver, member.name().text(), member.name(), bound.isTested(member)));
        if (receiver.has(Traits.ENUM_OBJECT)) declared = types.fresh(declared);
        Type type = linked(member, member.object(), member.optional(), unit.flow.ofPath(member, declared));
        unit.note(member.name(), type);
        return type;
    }

    Type declaredMember(Type object, Expr.Name name) {
        return valueOf(find(luaTypes.withoutNil(object), name.text(), name, false));
    }

    /** A method that is read as a value takes its receiver first. */
    Type valueOf(List<Found> all) {
        if (all.size() == 1) return valueOf(all.get(0));
        return ops.unions.of(all.stream().map(this::valueOf).toList());
    }

    private Type valueOf(Found found) {
        if (!found.isMethod()) return found.type();
        Type bound = luaTypes.withSelf(found.type(), found.receiver());
        // A static method is as often called without its class, so it may be taken either way.
        return Objects.requireNonNull(found.property()).has(Property.STATIC)
                ? ops.intersection(found.type(), bound)
                : bound;
    }

    /** The member in each alternative of a receiver. In a test, only some need have it. A fault is reported, and then the member is unknown. */
    List<Found> find(Type receiver, String name, Node at, boolean inTest) {
        return find(receiver, name, at, inTest ? Use.TEST : Use.READ);
    }

    private List<Found> find(Type receiver, String name, Node at, Use use) {
        List<Found> all = new ArrayList<>(1);
        Type lacking = null;
        for (Type member : luaTypes.concrete(receiver).alternatives()) {
            types.budget().spend();
            Found found = member.is(LuaTypes.NIL) ? null : lookUp(member, name, at);
            if (found == null) lacking = member;
            else if (found.property() == null || mayUse(found.property(), at)) all.add(found);
            else return faulty();
        }
        if (lacking == null) return all;
        if (use == Use.TEST && !all.isEmpty()) {
            all.add(new Found(lacking, nil, null, null));
            return all;
        }
        reportMissing(receiver, lacking, name, at, all.isEmpty(), use == Use.WRITE);
        return faulty();
    }

    private List<Found> faulty() {
        return List.of(new Found(types.error, types.error, null, null));
    }

    private void reportMissing(Type receiver, Type lacking, String name, Node at, boolean inAll, boolean isWrite) {
        String message = quoted(inAll ? ops.widening.literals(receiver) : lacking) + " has no member '" + name + "'"
                + (inAll ? "" : ", so " + quoted(receiver) + " must be narrowed first");
        String advice = name.equals("length") && (lacking.is(Kinds.STRING_LIKE) || ops.tuples.isArrayOrTuple(lacking))
                ? "; use the '#' operator"
                : ops.tuples.isArray(lacking) && (name.equals("push") || name.equals("insert"))
                        ? "; use 'table.insert'"
                        : lacking.has(Traits.OBJECT_LITERAL) && isWrite
                                ? "; only a table that starts as '{}' can gain members"
                                : "";
        Diagnostic fault = fault(CommonCode.UNKNOWN_MEMBER, at, message + advice);
        if (lacking.site != null && !lacking.site.name.isEmpty() && lacking.is(Kinds.OBJECT))
            fault = declaredAt(fault, lacking.site);
        report(inAll && at instanceof Expr.Name ? suggesting(fault, name, () -> memberNames(receiver)) : fault);
    }

    private List<String> memberNames(Type receiver) {
        Type holder = receiver.every(member -> member.is(Kinds.STRING_LIKE)) ? stringLibrary() : receiver;
        return ops.structure.properties(holder).stream()
                .filter(property -> !property.hasSpecialName())
                .map(property -> property.name)
                .toList();
    }

    Type stringLibrary() {
        Symbol own = bound.topLevel().values().get("string");
        Meaning meaning = own != null && own.kind() == Symbol.Kind.NAMESPACE
                ? checker.program.follow(own, false)
                : checker.program.global("string", false);
        return meaning == null ? unknown : checker.typeOf(meaning);
    }

    /** The member of one alternative, or null. With no node, nothing is reported. */
    @Nullable
    Found lookUp(Type member, String name, @Nullable Node at) {
        if (member.is(Kinds.ANY | Kinds.NON_PRIMITIVE))
            return new Found(member, member.is(Kinds.ANY) ? member : unknown, null, null);
        if (member.includes(Kinds.STRING_LIKE)) {
            Found function = lookUp(stringLibrary(), name, at);
            return function == null ? null : new Found(member, function.type(), null, null);
        }
        if (member.site != null && member.site.declaration instanceof Namespace namespace)
            return export(member, namespace, name, at);
        Property property = ops.structure.property(member, name);
        if (property != null) return new Found(member, property.type(), property, null);
        IndexSignature index = ops.structure.indexes(member).isEmpty()
                ? null
                : ops.structure.applicableIndex(member, types.stringLiteral(name));
        if (index != null) return new Found(member, index.value(), null, index);
        return member.has(Traits.OPEN) || member.includes(Kinds.NON_PRIMITIVE)
                ? new Found(member, unknown, null, null)
                : null;
    }

    private @Nullable Found export(Type holder, Namespace namespace, String name, @Nullable Node at) {
        Meaning meaning = checker.program.exports().find(namespace, name, false);
        if (meaning == null) return null;
        if (at instanceof Expr.Name use) {
            if (meaning.typeOnly()) return new Found(holder, unit.variables.typeOnly(use), null, null);
            unit.variables.warnIfDeprecated(meaning, use);
        }
        Property property = meaning.isUntyped() ? null : checker.exported(name, meaning);
        return new Found(holder, checker.typeOf(meaning), property, null);
    }

    private boolean mayUse(Property property, Node at) {
        if (property.site != null
                && property.site.declaration instanceof Member member
                && member.hasDecorator("deprecated"))
            warn(LuaCode.DEPRECATED, at, "'" + property.name + "' is deprecated");
        if (!property.has(Property.HIDDEN)
                || property.owner == null
                || !(property.owner.site.declaration instanceof Symbol owner)) return true;
        if (unit.classes.mayUse(at, owner, property.has(Property.PRIVATE))) return true;
        String limit = property.has(Property.PRIVATE)
                ? "' is private to '" + owner.name() + "'"
                : "' is protected: only '" + owner.name() + "' and its subclasses may use it";
        report(declaredAt(fault(CommonCode.INACCESSIBLE_MEMBER, at, "'" + property.name + limit), property.site));
        return false;
    }

    Type read(Expr.Index index) {
        Type receiver = receiver(index.object(), index.optional());
        Type key = unit.expressions.check(index.key(), null);
        Type declared = unit.operations.overloaded(
                "[]", new Operations.Operand(index.object(), receiver), new Operations.Operand(index.key(), key));
        if (declared == null) declared = valueOf(indexed(receiver, key, index.key(), bound.isTested(index)));
        return linked(index, index.object(), index.optional(), unit.flow.ofPath(index, declared));
    }

    /** What a key selects in each alternative of a receiver. */
    List<Found> indexed(Type receiver, Type key, Node at, boolean inTest) {
        if (receiver.is(Kinds.ANY | Kinds.NEVER)) return List.of(new Found(receiver, receiver, null, null));
        boolean isAbstract = key.includes(Kinds.ABSTRACT_VALUE | Kinds.KEYOF)
                || (receiver.includes(Kinds.ABSTRACT_VALUE) && key.is(Kinds.STRING_LITERAL));
        IndexSignature serving = isAbstract ? luaTypes.indexOverAbstractKeys(receiver) : null;
        if (serving != null && fits(key, serving.key()))
            return List.of(new Found(receiver, serving.value(), null, serving));
        if (serving != null) return wrongKey(receiver, serving.key(), key, at);
        Type selected = isAbstract && fits(key, ops.keys.of(receiver)) ? ops.indexed.find(receiver, key) : null;
        if (selected != null) return List.of(new Found(receiver, ops.simplifier.simplify(selected, false), null, null));
        List<Found> all = new ArrayList<>(1);
        Type keys = luaTypes.concrete(key);
        for (Type each : keys.alternatives()) {
            for (Type member : each.is(Kinds.STRING_LITERAL)
                    ? new Type[] {receiver}
                    : luaTypes.concrete(receiver).alternatives()) {
                types.budget().spend();
                List<Found> found = select(member, each, at, inTest);
                if (found.size() == 1 && found.get(0).type() == types.error) return found;
                all.addAll(found);
            }
        }
        return all;
    }

    private List<Found> select(Type member, Type key, Node at, boolean inTest) {
        if (key.is(Kinds.STRING_LITERAL) && !luaTypes.isSequence(member))
            return find(member, ((LiteralType) key).text(), at, inTest);
        if (!luaTypes.isTable(member) && !member.is(Kinds.ANY) && !luaTypes.isSequence(member)) {
            if (member.is(Kinds.STRING_LIKE) && key.is(Kinds.ANY | Kinds.STRING))
                return List.of(new Found(member, unknown, null, null));
            error(
                    CommonCode.UNKNOWN_MEMBER,
                    at,
                    quoted(ops.widening.literals(member)) + " cannot be indexed"
                            + (member.is(Kinds.STRING_LIKE) ? "; use ':sub(i, i)'" : ""));
            return faulty();
        }
        Property property =
                key.is(Kinds.NUMBER_LITERAL) ? ops.structure.property(member, ((LiteralType) key).text()) : null;
        if (property != null) return List.of(new Found(member, property.type(), property, null));
        if (key.is(Kinds.NUMBER_LITERAL) && member instanceof ReferenceType tuple && tuple.isTuple()) {
            Type rest = ((LiteralType) key).number() >= 1 ? ops.tuples.restOf(tuple) : null;
            if (rest != null || inTest) return List.of(new Found(member, rest == null ? nil : rest, null, null));
            error(
                    CommonCode.INVALID_INDEX,
                    at,
                    quoted(member) + " has no element " + ((LiteralType) key).text() + "; it has "
                            + tuple.shape().fixedLength + ", counted from 1");
            return faulty();
        }
        List<IndexSignature> indexes = ops.structure.indexes(member);
        if (indexes.isEmpty()) return List.of(new Found(member, unknown, null, null));
        IndexSignature index = key.is(Kinds.ANY) ? indexes.get(0) : ops.structure.applicableIndex(member, key);
        if (index == null && key.is(Kinds.NUMBER)) index = ops.structure.index(member, types.integer);
        if (index != null)
            return List.of(
                    new Found(member, key.is(Kinds.ANY) && indexes.size() > 1 ? unknown : index.value(), null, index));
        if (member.has(Traits.OPEN)
                || (key.is(Kinds.STRING)
                        && !ops.tuples.isArrayOrTuple(member)
                        && !ops.structure.properties(member).isEmpty()))
            return List.of(new Found(member, unknown, null, null));
        return wrongKey(member, indexes.get(0).key(), key, at);
    }

    private List<Found> wrongKey(Type table, Type wanted, Type key, Node at) {
        error(
                CommonCode.INVALID_INDEX,
                at,
                quoted(table) + " needs a key of type " + quoted(wanted) + ", but this "
                        + (key.is(LuaTypes.NIL) ? "may be nil" : "is " + quoted(ops.widening.literals(key))));
        return faulty();
    }

    /** Checks that a member or an index may be written, and gives what it takes. */
    Place place(Expr target) {
        Expr object = Objects.requireNonNull(References.object(target));
        Type receiver = receiver(
                object, target instanceof Expr.Member member ? member.optional() : ((Expr.Index) target).optional());
        String key = References.key(target);
        Property declared = key == null || !(receiver instanceof ShapeType shape) || shape.has(Traits.NAMESPACE)
                ? null
                : shape.members().property(key);
        if (declared != null && declared.site != null && declared.site.declaration == target) return Place.ANYTHING;
        List<Found> all;
        if (target instanceof Expr.Member member)
            all = find(receiver, member.name().text(), member.name(), Use.WRITE);
        else {
            Expr index = ((Expr.Index) target).key();
            Type type = unit.expressions.check(index, null);
            Property setter = receiver.includes(Kinds.OBJECT)
                    ? ops.structure.property(receiver, MemberTables.operatorName("[]=", false))
                    : null;
            if (setter != null) return throughOperator(setter, new Operations.Operand(index, type));
            all = indexed(receiver, type, index, false);
        }
        List<Type> wanted = new ArrayList<>(all.size());
        for (Found found : all) {
            if (!isWritable(found, target, object)) return Place.ANYTHING;
            Type type = found.property() != null && !found.isMethod()
                    ? found.property().writeType()
                    : found.type();
            wanted.add(found.index() != null && !Tuples.isTuple(found.receiver()) ? ops.union(type, nil) : type);
        }
        if (all.isEmpty()) return Place.ANYTHING;
        Found first = all.get(0);
        return new Place(
                wanted.size() == 1 ? wanted.get(0) : ops.intersections.of(wanted),
                first.property() == null ? null : placeOf(first.property().site),
                first.isMethod() ? first.receiver() : null);
    }

    private Place throughOperator(Property setter, Operations.Operand key) {
        Signature signature = ops.structure.onlySignature(setter.type(), false);
        if (signature == null) return Place.ANYTHING;
        Type wanted = ops.signatures.typeAt(signature, 0);
        if (!fits(key.type(), wanted))
            error(
                    CommonCode.INVALID_INDEX,
                    key.node(),
                    "'operator []=' needs a key of type " + quoted(wanted) + ", but this is " + quoted(key.type()));
        return new Place(ops.signatures.typeAt(signature, 1), null, null);
    }

    private boolean isWritable(Found found, Expr target, Expr object) {
        Property property = found.property();
        if (found.receiver().is(Kinds.STRING_LIKE)) {
            error(CommonCode.ASSIGN_TO_READONLY, target, "a string has no members that can be assigned to");
            return false;
        }
        if (property == null
                ? found.index() == null || !found.index().readonly()
                : !property.has(Property.READONLY) || isInitialising(property, object)) return true;
        String what = property == null
                ? "the elements of " + quoted(found.receiver()) + " are readonly"
                : "'" + property.name
                        + (property.has(Property.GETTER) ? "' has a getter but no setter" : "' is readonly");
        report(declaredAt(fault(CommonCode.ASSIGN_TO_READONLY, target, what), property == null ? null : property.site));
        return false;
    }

    /** Whether a readonly field is written through {@code self} in the constructor of its own class. */
    private boolean isInitialising(Property field, Expr object) {
        Symbol self = object instanceof Expr.Name name ? bound.symbol(name) : null;
        if (self == null
                || !(self.site() instanceof Symbol.Receiver receiver)
                || receiver.member() == null
                || receiver.member().kind() != Member.Kind.CONSTRUCTOR) return false;
        return !field.has(Property.GETTER)
                && field.owner != null
                && field.owner.site.declaration == unit.variables.containerOf(receiver);
    }
}
