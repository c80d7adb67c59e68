package dev.tenon.types.explain;

import dev.tenon.diagnostic.Spelling;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.TupleShape;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.model.UnionType;
import dev.tenon.types.operator.Operators;
import dev.tenon.types.operator.Tuples;
import dev.tenon.types.print.Printer;
import dev.tenon.types.relation.Mismatch;
import dev.tenon.types.relation.Mismatch.Step;
import dev.tenon.types.relation.Relation;
import java.util.List;

/** Words the last step of a mismatch, which leads to no inner pair. */
final class Causes {
    private final Operators ops;
    private final Relation relation;
    private final Printer printer;
    private final Clashes clashes;

    Causes(Operators ops, Relation relation, Printer printer, Clashes clashes) {
        this.ops = ops;
        this.relation = relation;
        this.printer = printer;
        this.clashes = clashes;
    }

    /** Whether the two types are simply apart, so that naming them says it all. A list of missing members would only hide that. */
    boolean isPlainClash(Mismatch last) {
        if (last.step() == Step.SOURCE_MEMBER) return isWhollyApart(last);
        if (last.target() instanceof TypeParameter) return true;
        if (last.source().is(Kinds.OBJECT)
                && !ops.tuples.isArrayOrTuple(last.source())
                && ops.tuples.isArray(Reasons.presentTarget(ops, last))) return true;
        if (last.cause() != null) return false;
        if (last.step() == Step.TYPES || last.step() == Step.TARGET_MEMBER) return true;
        if (last.step() != Step.MISSING_PROPERTY && last.step() != Step.MISSING_SIGNATURE) return false;
        return last.source().is(Kinds.PRIMITIVE)
                || (ops.tuples.isArrayOrTuple(Reasons.presentTarget(ops, last))
                        && !ops.tuples.isArrayOrTuple(last.source()));
    }

    /** To say that {@code false} is no string hides that no boolean is. */
    private boolean isWhollyApart(Mismatch mismatch) {
        return mismatch.source() instanceof UnionType union
                && union.isPrimitive()
                && !union.anyMember(member -> relation.isAssignable(member, mismatch.target()));
    }

    String describe(Mismatch last, String source, String target) {
        if (isPlainClash(last)) return clashes.describe(last.source(), last.target());
        Property property = last.property();
        if (property != null) return aboutProperty(last, property, source, target);
        return switch (last.step()) {
            case TOO_SHORT ->
                source + " " + lengthOf(last.source(), true) + ", but " + target + " needs "
                        + Words.count(last.position(), "element");
            case TOO_LONG ->
                source + " " + lengthOf(last.source(), false) + ", but " + target + " takes "
                        + (last.position() == 0 ? "none" : "at most " + last.position());
            case ELEMENT_ROLE -> elementRole(last, source, target);
            case READONLY_SEQUENCE -> source + " is readonly, but " + target + " allows writing";
            case NOTHING_IN_COMMON ->
                source + " has none of the properties of " + target + ", which are all optional" + nearMiss(last);
            case MISSING_INDEX ->
                source + " has no index signature for "
                        + Reasons.indexKey(ops, printer, last, "'") + " keys"
                        + (last.source() instanceof ReferenceType
                                ? ", and an interface or class may have members that it does not list"
                                : "");
            case MISSING_SIGNATURE ->
                last.source() == ops.globals.function()
                        ? source + " may be any function, so nothing is known of its parameters or result"
                        : source
                                + (last.position() == 1 ? " cannot be used with 'new'" : " cannot be called")
                                + (last.position() == 0 && ops.structure.hasSignatures(last.source())
                                        ? " without 'new'"
                                        : "");
            case PARAMETER_COUNT ->
                "it needs " + Words.count(last.position(), "argument") + ", but would be called with " + passed(last);
            case PREDICATE ->
                ops.structure.signatures(last.source(), false).stream().anyMatch(call -> call.typePredicate() != null)
                        ? "it is a different kind of type guard, or tests another parameter"
                        : "it is not a type guard, but " + target + " is";
            case ABSTRACT_CONSTRUCTOR -> source + " is abstract, so it cannot be used with 'new'";
            case CONSTRUCTOR_VISIBILITY -> "the constructor of " + source + " is less visible than that of " + target;
            default -> clashes.describe(last.source(), last.target());
        };
    }

    private String elementRole(Mismatch last, String source, String target) {
        if (last.source() instanceof ReferenceType given
                && Reasons.presentTarget(ops, last) instanceof ReferenceType wanted
                && wanted.isTuple()) {
            int needed = wanted.shape().minLength;
            boolean spreads = Tuples.isGenericTuple(given) || Tuples.isGenericTuple(wanted);
            if (!spreads && ops.tuples.shapeOf(given).minLength < needed)
                return source + " " + lengthOf(given, true) + ", but " + target + " needs "
                        + Words.count(needed, "element");
        }
        return "the elements of " + source + " do not line up with those of " + target + ", from element "
                + (last.position() + ops.tuples.firstIndex()) + " on";
    }

    private String aboutProperty(Mismatch last, Property property, String source, String target) {
        String name = Words.quote(property.displayName());
        return switch (last.step()) {
            case MISSING_PROPERTY -> {
                if (!isPublic(property)) yield visibility(last, property, source, target);
                List<Property> missing = relation.missingProperties(last.source(), Reasons.presentTarget(ops, last));
                yield source + " lacks " + (missing.isEmpty() ? name : Words.names(missing)) + ", which " + target
                        + " requires" + nearMiss(last);
            }
            case OPTIONAL_PROPERTY -> name + " is optional in " + source + ", but " + target + " requires it";
            case EXCESS_PROPERTY -> "a literal may give only what its type declares" + declared(last, target);
            default -> visibility(last, property, source, target);
        };
    }

    private String declared(Mismatch last, String target) {
        Type wanted = Reasons.presentTarget(ops, last);
        List<Property> known = wanted.is(Kinds.UNION) ? List.of() : ops.structure.properties(wanted);
        return known.isEmpty() ? "" : ", and " + target + " declares " + Words.names(known);
    }

    private String visibility(Mismatch last, Property wanted, String source, String target) {
        String name = Words.quote(wanted.displayName());
        Property given = ops.structure.property(last.source(), wanted.name);
        String there = given == null ? "public" : visibilityOf(given);
        if (isPublic(wanted))
            return name + " is " + there + " in " + source + ", but " + target + " needs it to be public";
        return name + " is " + visibilityOf(wanted) + " in " + target + ", so only that class and its subclasses fit"
                + (given != null && given.has(Property.HIDDEN) ? "; " + source + " declares its own" : "");
    }

    private boolean isPublic(Property property) {
        return !property.has(Property.PROTECTED) && !printer.notation.isPrivate(property);
    }

    private String visibilityOf(Property property) {
        return printer.notation.isPrivate(property)
                ? "private"
                : property.has(Property.PROTECTED) ? "protected" : "public";
    }

    /** Points out a property of the source that looks like a misspelling of one that is wanted. */
    private String nearMiss(Mismatch last) {
        List<Property> wanted = last.property() != null
                ? List.of(last.property())
                : ops.structure.properties(Reasons.presentTarget(ops, last));
        Iterable<String> unknown = () -> ops.structure.properties(last.source()).stream()
                .map(given -> given.name)
                .iterator();
        for (Property property : wanted.subList(0, Math.min(wanted.size(), Reasons.MOST_STEPS))) {
            String near = Spelling.nearest(property.name, unknown);
            if (near != null && !relation.isKnownProperty(last.target(), near) && printer.notation.isPlainName(near)) {
                return "; is " + Words.quote(near) + " meant to be " + Words.quote(property.displayName()) + "?";
            }
        }
        return "";
    }

    private String lengthOf(Type sequence, boolean fewest) {
        if (!(sequence instanceof ReferenceType reference) || !ops.tuples.isArrayOrTuple(sequence))
            return "may have any number of elements";
        TupleShape shape = ops.tuples.shapeOf(reference);
        if (!shape.isOpen() && shape.minLength == shape.size()) return "has " + Words.count(shape.size(), "element");
        if (fewest)
            return shape.minLength == 0 ? "may be empty" : "may have only " + Words.count(shape.minLength, "element");
        return shape.isOpen() ? "may have any number of elements" : "may have " + Words.count(shape.size(), "element");
    }

    private String passed(Mismatch last) {
        int fewest = last.position();
        Type target = ops.unions.without(last.target(), Kinds.NULLISH);
        for (Signature call : Reasons.signaturesOf(ops, target)) fewest = Math.min(fewest, ops.signatures.count(call));
        return fewest == last.position() ? "fewer" : fewest == 0 ? "none" : "only " + fewest;
    }
}
