package dev.tenon.typescript.check;

import static dev.tenon.types.model.Kinds.ABSTRACT_VALUE;
import static dev.tenon.types.model.Kinds.ANY;
import static dev.tenon.types.model.Kinds.NEVER;
import static dev.tenon.types.model.Kinds.NUMBER;
import static dev.tenon.types.model.Kinds.NUMBER_LITERAL;
import static dev.tenon.types.model.Kinds.STRING;
import static dev.tenon.types.model.Kinds.STRING_LITERAL;
import static dev.tenon.types.model.Kinds.SYMBOL_LIKE;
import static dev.tenon.types.model.Kinds.UNION;

import dev.tenon.types.model.IndexSignature;
import dev.tenon.types.model.IndexedType;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.MappedType;
import dev.tenon.types.model.Numerals;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.ReferenceType;
import dev.tenon.types.model.Traits;
import dev.tenon.types.model.Type;
import dev.tenon.types.operator.IndexedAccess;
import dev.tenon.types.operator.Keys;
import dev.tenon.types.operator.Tuples;
import dev.tenon.typescript.binding.Meaning;
import dev.tenon.typescript.binding.Symbol;
import dev.tenon.typescript.config.Flag;
import dev.tenon.typescript.errors.DeclarationError;
import dev.tenon.typescript.errors.ExpressionError;
import dev.tenon.typescript.syntax.BindingElement;
import dev.tenon.typescript.syntax.ElementAccess;
import dev.tenon.typescript.syntax.Expression;
import dev.tenon.typescript.syntax.ForInStatement;
import dev.tenon.typescript.syntax.Identifier;
import dev.tenon.typescript.syntax.Node;
import dev.tenon.typescript.syntax.Nodes;
import dev.tenon.typescript.syntax.StringLiteral;
import java.util.ArrayList;
import java.util.List;

/** {@code a[b]}, and the same lookup for an entry of a pattern. */
final class Indexing extends Part {
    Indexing(Typer typer) {
        super(typer);
    }

    Type check(ElementAccess access, int mode) {
        Nullability.Link link = typer.nullability.linkOf(access, access.expression(), check(access.expression()));
        Type object = typer.nullability.require(link.object(), access.expression());
        return typer.nullability.completed(access, link, element(access, object, mode));
    }

    private Type element(ElementAccess access, Type written, int mode) {
        Syntax.Write write = Syntax.writeTo(access);
        Type object = write != Syntax.Write.NONE || Syntax.isCallee(access) ? ops.widening.of(written) : written;
        Type key = check(access.index());
        if (object == types.error || object == types.silentNever || key == types.silentNever)
            return object == types.error ? object : types.silentNever;
        if (isConstEnum(object) && !(access.index() instanceof StringLiteral))
            return error(
                    access.index(),
                    DeclarationError.CONST_ENUM_KEY_COMPUTED,
                    "a const enum has no object, so its members can be named only by a string literal");
        if (isLoopOverPositions(access.index())) key = types.number;
        if (key.is(Kinds.NULLISH) && !object.is(ANY))
            return error(access.index(), ExpressionError.NOT_A_KEY, quoted(key) + " cannot be a key");
        int flags = IndexedAccess.EXPRESSION
                | (write != Syntax.Write.PLAIN && program.has(Flag.NO_UNCHECKED_INDEXED_ACCESS)
                        ? IndexedAccess.UNCHECKED
                        : 0);
        if (write != Syntax.Write.NONE)
            flags |= IndexedAccess.WRITING
                    | (typer.accesses.isAbstractObject(object) ? IndexedAccess.NO_INDEX_SIGNATURES : 0);
        Type found = ops.indexed.find(object, key, flags, null);
        if (found == null || (key.is(ANY) && isUnindexed(object)))
            return refused(access, object, key, write != Syntax.Write.NONE);
        if (ops.generics.isGenericIndex(key) || (found instanceof IndexedType deferred && deferred.object == object)) {
            if (found instanceof IndexedType deferred && !isValid(deferred)) return cannotIndex(access, deferred);
            if (write != Syntax.Write.NONE
                    && object instanceof MappedType mapped
                    && mapped.declared.readonly() == MappedType.Change.ADD) typer.accesses.readonlyIndex(access);
            return typer.accesses.flowing(access, null, found, access.index(), mode);
        }
        Type apparent = ops.structure.reducedApparent(object);
        Property only = null;
        for (Type each : key.alternatives()) {
            String name = Keys.nameOf(each);
            only = name == null ? null : ops.structure.property(apparent, name);
            if (only != null && write != Syntax.Write.NONE && typer.accesses.isReadonlyAt(access, only))
                return typer.accesses.readonly(access.index(), only);
            if (only == null)
                checkUnnamed(access, apparent, each, write != Syntax.Write.NONE || Syntax.isDeleted(access));
        }
        return typer.accesses.flowing(access, key.is(UNION) ? null : only, found, access.index(), mode);
    }

    private static boolean isConstEnum(Type object) {
        return object.has(Traits.ENUM_OBJECT)
                && object.site != null
                && object.site.declaration instanceof Symbol symbol
                && symbol.has(Meaning.CONST_ENUM);
    }

    private boolean isUnindexed(Type object) {
        Type apparent = ops.structure.reducedApparent(object);
        return !apparent.is(ANY | NEVER) && ops.structure.indexes(apparent).isEmpty();
    }

    private void checkUnnamed(ElementAccess access, Type object, Type key, boolean changed) {
        checkInTuple(access.index(), object, key);
        IndexSignature index = ops.structure.applicableIndex(object, key);
        if (index != null && index.readonly() && changed) typer.accesses.readonlyIndex(access);
        if (index == null && key.is(SYMBOL_LIKE) && !object.is(ANY | NEVER))
            error(access.index(), ExpressionError.NOT_A_KEY, quoted(key) + " cannot be a key of " + quoted(object));
    }

    private void checkInTuple(Node place, Type object, Type key) {
        String name = Keys.nameOf(key);
        if (name == null || !Numerals.isNumericName(name) || !object.every(Tuples::isTuple)) return;
        if (Numerals.parse(name) < 0
                || object.every(tuple -> !((ReferenceType) tuple).shape().isOpen())) {
            error(
                    place,
                    object.is(UNION)
                            ? ExpressionError.NO_COMMON_ELEMENT
                            : name.startsWith("-")
                                    ? ExpressionError.NEGATIVE_POSITION
                                    : ExpressionError.POSITION_OUT_OF_RANGE,
                    quoted(object) + " has no element at position " + name);
        }
    }

    /** Whether an abstract key is known to be one of the object's. */
    private boolean isValid(IndexedType access) {
        Type keys = access.object instanceof MappedType mapped
                        && ops.generics.isGenericMapped(mapped)
                        && ops.mapped.renames(mapped)
                ? ops.mapped.propertyKeys(mapped, false)
                : ops.keys.ofPresentMembers(access.object);
        boolean takesNumbers = ops.structure.index(access.object, types.number) != null;
        return access.index.every(
                key -> relation.isAssignable(key, keys) || (takesNumbers && ops.keys.isServedBy(key, types.number)));
    }

    private Type cannotIndex(Node place, IndexedType access) {
        return error(
                place,
                ExpressionError.KEY_NOT_KNOWN,
                quoted(access.index) + " is not known to be a key of " + quoted(access.object));
    }

    /** The variable of a for-in loop over an array is a string, but is known to name a position. */
    private boolean isLoopOverPositions(Expression index) {
        Node declaration = Nodes.skipParentheses(index) instanceof Identifier name
                ? typer.identifiers.symbolOf(name).valueDeclaration()
                : null;
        if (declaration == null
                || !(Syntax.loopDeclaring(declaration) instanceof ForInStatement loop)
                || !Syntax.contains(loop.body(), index)) return false;
        List<IndexSignature> indexes = ops.structure.indexes(typer.expressions.quick(loop.expression()));
        return indexes.size() == 1 && indexes.get(0).key() == types.number;
    }

    private Type refused(ElementAccess access, Type object, Type key, boolean written) {
        if (written && !key.is(ANY) && ops.indexed.find(object, key, IndexedAccess.EXPRESSION, null) != null) {
            return error(
                    access,
                    ExpressionError.ABSTRACT_INDEXED_FOR_WRITING,
                    quoted(object) + " is abstract, so it can be indexed only for reading");
        }
        if (!relation.isAssignable(key, ops.keys.anyKey()))
            return error(access.index(), ExpressionError.NOT_A_KEY, quoted(key) + " cannot be a key");
        if (object.has(Traits.OBJECT_LITERAL) && key.is(STRING | NUMBER)) {
            List<Type> held = new ArrayList<>(List.of(types.undefined));
            for (Property property : ops.structure.properties(object)) held.add(property.type());
            return ops.unions.of(held);
        }
        if (!program.has(Flag.NO_IMPLICIT_ANY) && !isConstEnum(object)) return types.any;
        if (ops.structure.index(object, types.number) != null) {
            return error(
                    access.index(),
                    ExpressionError.KEY_NOT_NUMBER,
                    quoted(object) + " takes numbers as keys, but this is " + quoted(key));
        }
        Type unknownKeys = ops.unions.filter(
                key, each -> each.is(ANY) || ops.indexed.find(object, each, IndexedAccess.EXPRESSION, null) == null);
        String name = unknownKeys.is(STRING_LITERAL | NUMBER_LITERAL) ? Keys.nameOf(unknownKeys) : null;
        if (name != null)
            program.report(typer.accesses
                    .unknownMember(access, name, object)
                    .withTsc(ExpressionError.KEY_WITHOUT_SIGNATURE.number()));
        else
            error(
                    access,
                    ExpressionError.KEY_WITHOUT_SIGNATURE,
                    quoted(object) + " has no index signature for keys of type " + quoted(unknownKeys));
        return types.error;
    }

    /** What one entry of a pattern takes from an object or array. With a default, a literal may lack it. */
    Type destructured(Type object, Type key, boolean hasDefault, Node place) {
        int flags = (hasDefault ? IndexedAccess.ALLOW_MISSING : 0)
                | (program.has(Flag.NO_UNCHECKED_INDEXED_ACCESS) ? IndexedAccess.UNCHECKED : 0);
        boolean isAbstract = object.includes(ABSTRACT_VALUE) || ops.generics.isGenericObject(object);
        Type found = ops.indexed.find(object, key, flags | (isAbstract ? IndexedAccess.EXPRESSION : 0), null);
        String name = Keys.nameOf(key);
        if (found == null && name != null)
            program.report(typer.accesses.unknownMember(
                    place instanceof Identifier
                                    && !(place.parent() instanceof BindingElement element
                                            && element.propertyName() == place)
                            ? place.parent()
                            : place,
                    name,
                    object));
        else if (found == null)
            error(
                    place,
                    key.is(STRING | NUMBER) ? ExpressionError.INDEX_SIGNATURE_MISSING : ExpressionError.NOT_A_KEY,
                    quoted(object) + " has no index signature for keys of type " + quoted(key));
        else if (!hasDefault && name != null && ops.structure.property(object, name) == null)
            checkInTuple(place, ops.structure.reducedApparent(object), key);
        return found == null ? types.error : found;
    }
}
