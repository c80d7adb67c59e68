package dev.tenon.types.print;

import dev.tenon.types.model.Alias;
import dev.tenon.types.model.ConditionalType;
import dev.tenon.types.model.Element;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.IntersectionType;
import dev.tenon.types.model.IntrinsicType;
import dev.tenon.types.model.KeyofType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.ObjectType;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Site;
import dev.tenon.types.model.StringMappingType;
import dev.tenon.types.model.SubstitutionType;
import dev.tenon.types.model.TemplateType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Unions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one type. */
final class TypeWriter {
    /** How tightly a form binds. One that binds more loosely than its place asks for gets parentheses. */
    private enum Binding {
        LOOSE,
        UNION,
        INTERSECTION,
        PREFIX,
        POSTFIX
    }

    final MemberWriter members;
    private final Operators ops;
    private final Notation notation;
    private final Naming naming;
    private final Page page;
    private final List<Type> open = new ArrayList<>();
    /** The conditional types whose {@code extends} clauses are being written, innermost first. */
    private final Deque<ConditionalType> inferring = new ArrayDeque<>();

    TypeWriter(Operators ops, Notation notation, Naming naming, Page page) {
        this.ops = ops;
        this.notation = notation;
        this.naming = naming;
        this.page = page;
        this.members = new MemberWriter(this, ops, notation, page);
    }

    void type(Type type) {
        type(type, Binding.LOOSE);
    }

    void definition(Type type) {
        unnamed(type, Binding.LOOSE);
    }

    private void type(Type type, Binding place) {
        Alias alias = type.alias;
        if (alias == null || !named(alias.declared().site, alias.arguments(), 0)) unnamed(type, place);
    }

    private boolean named(Site declaration, Type[] arguments, int firstShown) {
        String name = naming.nameOf(declaration);
        if (name == null || name.isEmpty()) return false;
        page.add(page.clip(name));
        if (arguments.length <= firstShown) return true;
        page.add("<");
        page.nested(() -> page.list(arguments.length - firstShown, ", ", i -> type(arguments[firstShown + i])));
        page.add(">");
        return true;
    }

    private void applied(String name, Runnable argument) {
        page.add(name).add("<");
        argument.run();
        page.add(">");
    }

    private void unnamed(Type type, Binding place) {
        if (type instanceof IntrinsicType intrinsic) page.add(intrinsicName(intrinsic));
        else if (type instanceof LiteralType literal) literal(literal, place);
        else if (type instanceof TypeParameter parameter) parameter(parameter, place);
        else if (Unions.isBoolean(type)) page.add("boolean");
        else if (type instanceof ReferenceType reference && namedReference(reference)) return;
        else if (open.contains(type))
            page.approximate(page.detail == Detail.COMPLETE ? notation.dynamic : Page.ELLIPSIS);
        else {
            open.add(type);
            page.nested(() -> compound(type, place));
            open.remove(open.size() - 1);
        }
    }

    private String intrinsicName(IntrinsicType type) {
        if (type.is(Kinds.ANY)) return notation.dynamic;
        if (type.is(Kinds.UNDEFINED)) return notation.absent;
        if (notation == Notation.LUACATS && type.name.equals("coroutine")) return "thread";
        return type.is(Kinds.NON_PRIMITIVE) ? notation.anyObject : type.name;
    }

    private void literal(LiteralType literal, Binding place) {
        Site site = literal.site;
        String owner = literal.enumeration == null ? null : naming.nameOf(literal.enumeration.site);
        if (site != null && owner != null) {
            page.add(page.clip(owner));
            if (literal.enumeration != null && literal.enumeration.type() == literal.regular()) return;
            page.add(notation.access(page.clip(site.name)));
        } else if (literal.is(Kinds.UNIQUE_SYMBOL)) {
            String name = site == null ? null : naming.nameOf(site);
            if (name == null || name.isEmpty()) page.approximate("symbol");
            else within(place, Binding.PREFIX, () -> page.add("typeof ").add(page.clip(name)));
        } else if (literal.is(Kinds.COMPUTED_ENUM | Kinds.RICH_ENUM)) {
            page.approximate(literal.is(Kinds.RICH_ENUM) ? notation.anyObject : "number");
        } else {
            if (site != null) page.approximate("");
            page.add(
                    literal.value instanceof String text
                            ? notation.quote(page.clip(text))
                            : page.clip(notation.value(literal)));
        }
    }

    private void parameter(TypeParameter parameter, Binding place) {
        for (ConditionalType conditional : inferring) {
            if (!Arrays.asList(conditional.declared.inferred()).contains(parameter)) continue;
            infer(parameter, conditional, place);
            return;
        }
        page.add(page.clip(parameter.name()));
    }

    private void infer(TypeParameter parameter, ConditionalType conditional, Binding place) {
        Type constraint =
                parameter.hasModifier(TypeParameter.IMPLIED_CONSTRAINT) ? null : parameter.declaredConstraint();
        within(place, constraint == null ? Binding.PREFIX : Binding.LOOSE, () -> {
            page.add("infer ").add(page.clip(parameter.name()));
            if (constraint == null) return;
            page.add(" extends ");
            type(ops.instantiate(constraint, conditional.mapper), Binding.UNION);
        });
    }

    private boolean namedReference(ReferenceType reference) {
        if (ops.tuples.isArrayOrTuple(reference)) return false;
        if (notation.isLua() && reference == ops.globals.function()) {
            page.add(notation == Notation.LUACATS ? "function" : "callable");
            return true;
        }
        return named(reference.blueprint.site, reference.arguments(), reference.blueprint.outerCount);
    }

    private void within(Binding place, Binding form, Runnable write) {
        boolean wrapped = form.compareTo(place) < 0;
        if (wrapped) page.add("(");
        write.run();
        if (wrapped) page.add(")");
    }

    private void compound(Type type, Binding place) {
        if (type instanceof UnionType union) union(union, place);
        else if (type instanceof IntersectionType both) {
            within(
                    place,
                    Binding.INTERSECTION,
                    () -> page.list(both.members.length, " & ", i -> type(both.members[i], Binding.PREFIX)));
        } else if (type instanceof ReferenceType reference && ops.tuples.isArrayOrTuple(type))
            sequence(reference, place);
        else if (type instanceof MappedType mapped && ops.generics.isGenericMapped(type)) mapped(mapped);
        else if (type instanceof ObjectType object) object(object, place);
        else if (type instanceof KeyofType keyof) {
            within(place, Binding.PREFIX, () -> {
                page.add("keyof ");
                keyofOperand(keyof.operand);
            });
        } else if (type instanceof IndexedType access) {
            type(access.object, Binding.POSTFIX);
            page.add("[");
            type(access.index);
            page.add("]");
        } else if (type instanceof ConditionalType conditional)
            within(place, Binding.LOOSE, () -> conditional(conditional));
        else if (type instanceof TemplateType template) template(template);
        else if (type instanceof StringMappingType mapping)
            applied(mapping.mapping.typeName, () -> type(mapping.operand));
        else if (type instanceof SubstitutionType known) {
            if (known.isNoInfer()) applied("NoInfer", () -> type(known.base));
            else type(known.base, place);
        }
    }

    /** In LuaNext, {@code keyof} binds more tightly than a suffix. */
    private void keyofOperand(Type operand) {
        boolean wrapped = notation.isLua() && operand.alias == null && operand instanceof IndexedType;
        if (wrapped) page.add("(");
        type(operand, Binding.PREFIX);
        if (wrapped) page.add(")");
    }

    private void union(UnionType union, Binding place) {
        List<Type> parts = new ArrayList<>();
        Type[] all = union.written != null ? union.written : union.members;
        int left = gather(all, parts);
        boolean hasNull = union.includes(Kinds.NULL) && lists(all, Kinds.NULL);
        boolean hasAbsent = union.includes(Kinds.UNDEFINED) && lists(all, Kinds.UNDEFINED);
        if (parts.size() == 1 && left == 0 && !hasNull && !hasAbsent) {
            type(parts.get(0), place);
            return;
        }
        within(place, Binding.UNION, () -> {
            String bar = notation == Notation.LUACATS ? "|" : " | ";
            page.list(parts.size() + left, bar, i -> type(parts.get(i), Binding.PREFIX));
            if (hasNull) page.add(parts.isEmpty() ? "null" : " | null");
            if (hasAbsent) page.add(parts.isEmpty() && !hasNull ? "" : bar).add(notation.absent);
        });
    }

    private static boolean lists(Type[] parts, long kinds) {
        for (Type part : parts) if (part.is(kinds)) return true;
        return false;
    }

    /** Takes the members that could be shown, with whole enums and {@code boolean} as one. Gives the number of the others. */
    private int gather(Type[] all, List<Type> parts) {
        int at = 0;
        while (at < all.length && parts.size() < page.detail.width / 4 + 2) {
            Type whole = wholeAt(all, at);
            if (!all[at].is(Kinds.NULLISH)) parts.add(whole == null ? all[at] : whole);
            at += whole == null ? 1 : whole.alternatives().length;
        }
        return all.length - at;
    }

    private @Nullable Type wholeAt(Type[] all, int at) {
        if (!(all[at] instanceof LiteralType literal)) return null;
        Type whole = literal.enumeration != null
                ? literal.enumeration.type()
                : literal.is(Kinds.BOOLEAN_LITERAL) ? ops.types.booleanType : null;
        if (!(whole instanceof UnionType union) || at + union.members.length > all.length) return null;
        if (literal.enumeration != null
                && (union.alias == null || open.contains(union) || naming.nameOf(union.alias.declared().site) == null))
            return null;
        for (int i = 0; i < union.members.length; i++) if (all[at + i].regular() != union.members[i]) return null;
        return union;
    }

    private void sequence(ReferenceType sequence, Binding place) {
        if (!ops.tuples.isReadonly(sequence)) elements(sequence);
        else if (notation.isLua()) applied("Readonly", () -> elements(sequence));
        else
            within(place, Binding.PREFIX, () -> {
                page.add("readonly ");
                elements(sequence);
            });
    }

    private void elements(ReferenceType sequence) {
        Type[] elements = sequence.arguments();
        if (!sequence.isTuple()) {
            arrayOf(elements[0]);
            return;
        }
        TupleShape shape = sequence.shape();
        boolean loneTail = shape.valueList && (notation == Notation.LUACATS || (shape.size() == 1 && shape.isOpen()));
        page.add(loneTail ? "" : shape.valueList ? "(" : "[");
        page.list(shape.size(), ", ", i -> element(shape, i, elements[i]));
        page.add(loneTail ? "" : shape.valueList ? ")" : "]");
    }

    private void arrayOf(Type element) {
        type(element, Binding.POSTFIX);
        page.add("[]");
    }

    private void element(TupleShape shape, int index, Type type) {
        Element role = shape.at(index);
        String label = notation.isLua() ? "" : page.clip(shape.label(index));
        if (!role.isFixed()) page.add("...");
        if (!label.isEmpty()) page.add(label).add(role == Element.OPTIONAL ? "?: " : ": ");
        if (role == Element.REST && notation == Notation.LUACATS) type(type, Binding.POSTFIX);
        else if (role == Element.REST) arrayOf(type);
        else if (role != Element.OPTIONAL) type(type);
        else {
            type(members.withoutAbsence(type), label.isEmpty() ? Binding.POSTFIX : Binding.LOOSE);
            if (label.isEmpty()) page.add("?");
        }
    }

    private void object(ObjectType object, Binding place) {
        // The fields of a table with no annotation are only those seen so far, and say little in a message.
        if (notation == Notation.LUACATS
                && object.has(Traits.OPEN | Traits.NAMESPACE | Traits.ENUM_OBJECT)
                && (page.detail == Detail.BRIEF || ops.structure.members(object).isEmpty())) {
            page.approximate(notation.anyObject);
            return;
        }
        String name = object.site != null
                        && object.has(Traits.CLASS_OBJECT | Traits.ENUM_OBJECT | Traits.NAMESPACE | Traits.OPEN)
                ? naming.nameOf(object.site)
                : null;
        if (name != null && !name.isEmpty() && notation != Notation.LUACATS) {
            boolean plain = notation.isPlainName(name.replace('.', '_'))
                    && (!object.has(Traits.NAMESPACE) || !name.endsWith(".ts"));
            if (plain || !notation.isLua()) {
                String bare = page.clip(
                        name.startsWith("\"") && name.length() > 1 ? name.substring(1, name.length() - 1) : name);
                within(
                        place,
                        Binding.PREFIX,
                        () -> page.add("typeof ").add(plain ? bare : "import(" + notation.quote(bare) + ")"));
                return;
            }
        }
        if (object instanceof ReferenceType || object.has(Traits.CLASS_OBJECT | Traits.ENUM_OBJECT))
            page.approximate("");
        Members all = ops.structure.members(object);
        if (all.properties.isEmpty() && all.indexes.isEmpty() && all.calls.size() + all.constructors.size() == 1) {
            within(
                    place,
                    Binding.LOOSE,
                    () -> members.functionType(
                            all.signatures(all.calls.isEmpty()).get(0)));
        } else {
            members.braces(all);
        }
    }

    private void mapped(MappedType mapped) {
        // Written again, it may lose the type that lends it its modifiers.
        page.approximate("");
        page.braces(() -> {
            page.add(modifier(mapped.declared.readonly(), "readonly "))
                    .add("[")
                    .add(page.clip(mapped.parameter.name()))
                    .add(" in ");
            type(ops.mapped.keys(mapped));
            Type name = ops.mapped.name(mapped);
            if (name != null) {
                page.add(" as ");
                type(name);
            }
            page.add("]").add(modifier(mapped.declared.optional(), "?")).add(": ");
            type(ops.instantiate(mapped.declared.template().get(), mapped.mapper));
        });
    }

    private static String modifier(MappedType.Change change, String text) {
        return switch (change) {
            case KEEP -> "";
            case ADD -> text;
            case REMOVE -> "-" + text;
        };
    }

    private void conditional(ConditionalType conditional) {
        type(conditional.check, notation.isLua() ? Binding.PREFIX : Binding.UNION);
        page.add(" extends ");
        inferring.push(conditional);
        type(conditional.bound, Binding.UNION);
        inferring.pop();
        page.add(" ? ");
        type(ops.conditionals.whenTrue(conditional));
        page.add(" : ");
        type(ops.conditionals.whenFalse(conditional));
    }

    private void template(TemplateType template) {
        page.add("`");
        page.list(template.holes.length, "", i -> {
            page.add(notation.escape(page.clip(template.texts.get(i)), '`')).add("${");
            type(template.holes[i]);
            page.add("}");
        });
        page.add(notation.escape(page.clip(template.suffix()), '`')).add("`");
    }
}
