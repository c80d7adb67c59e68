package dev.tenon.types.print;

import dev.tenon.types.model.LiteralType;
import dev.tenon.types.model.Members;
import dev.tenon.types.model.Property;
import dev.tenon.types.model.Signature;
import dev.tenon.types.model.Type;
import dev.tenon.types.model.TypeParameter;
import dev.tenon.types.operator.Operators;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints types as their users wrote them. Except in {@link Detail#COMPLETE}, the work is bounded whatever the type. */
public final class Printer {
    public final Notation notation;
    private final Operators ops;
    private final Naming naming;

    public Printer(Operators ops, Notation notation) {
        this(ops, notation, declaration -> declaration.name);
    }

    private Printer(Operators ops, Notation notation, Naming naming) {
        this.ops = ops;
        this.notation = notation;
        this.naming = naming;
    }

    public Printer withNaming(Naming other) {
        return new Printer(ops, notation, other);
    }

    /** For messages. */
    public String brief(Type type) {
        return print(type, Detail.BRIEF);
    }

    /** The brief form in single quotes, as messages have it. */
    public String quoted(Type type) {
        return "'" + brief(type) + "'";
    }

    public String hover(Type type) {
        return print(type, Detail.HOVER);
    }

    public String complete(Type type) {
        return print(type, Detail.COMPLETE);
    }

    public String print(Type type, Detail detail) {
        return write(detail, writer -> writer.type(type));
    }

    /** What an alias stands for: the type without its own name. The types in it keep theirs. */
    public String definition(Type type, Detail detail) {
        return write(detail, writer -> writer.definition(type));
    }

    /** The members of any object type, in braces. */
    public String members(Members members, Detail detail) {
        return write(detail, writer -> writer.members.braces(members));
    }

    /** One member as it is declared: {@code readonly id?: number}. */
    public String property(Property property, Detail detail) {
        return write(detail, writer -> writer.members.property(property));
    }

    /** As a function type: {@code <T>(x: T) => T}. */
    public String functionType(Signature signature, Detail detail) {
        return write(detail, writer -> writer.members.functionType(signature));
    }

    /** As it follows a name in a declaration: {@code <T>(x: T): T}. */
    public String signature(Signature signature, Detail detail) {
        return write(detail, writer -> writer.members.signature(signature, ": "));
    }

    /** Each parameter as it is declared: {@code depth?: number}. */
    public List<String> parameters(Signature signature, Detail detail) {
        return IntStream.range(0, MemberWriter.parameterCount(signature, detail, notation))
                .mapToObj(position -> write(detail, writer -> writer.members.parameterAt(signature, position)))
                .toList();
    }

    /** The result type, or the predicate that stands in its place. */
    public String result(Signature signature, Detail detail) {
        return write(detail, writer -> writer.members.result(signature));
    }

    /** {@code <T extends U = V>}, or nothing. */
    public String typeParameters(TypeParameter[] parameters, Detail detail) {
        return write(detail, writer -> writer.members.typeParameters(parameters));
    }

    /** Text that means exactly this type and is short enough to read; or null. */
    public @Nullable String exact(Type type) {
        return writeExactly(writer -> writer.type(type));
    }

    /** The same for the head of a function: its type parameters, its parameters and, if asked for, its result. */
    public @Nullable String exactHead(Signature signature, boolean withResult) {
        return writeExactly(writer -> {
            if (withResult) writer.members.signature(signature, ": ");
            else writer.members.head(signature);
        });
    }

    /** The expression that gives an enum member or a unique symbol, or null if it has no name here. */
    public @Nullable String valueName(LiteralType literal) {
        if (literal.site == null) return null;
        if (literal.enumeration == null) return naming.nameOf(literal.site);
        String owner = naming.nameOf(literal.enumeration.site);
        return owner == null ? null : owner + notation.access(literal.site.name);
    }

    private @Nullable String writeExactly(Consumer<TypeWriter> what) {
        Page page = new Page(Detail.HOVER, Integer.MAX_VALUE, ops.types.budget());
        what.accept(new TypeWriter(ops, notation, naming, page));
        return page.isExact() ? page.text() : null;
    }

    /** A type that is too long is written again without the insides of inner objects, which shows more of its outline. */
    private String write(Detail detail, Consumer<TypeWriter> what) {
        Page page = new Page(detail, Integer.MAX_VALUE, ops.types.budget());
        what.accept(new TypeWriter(ops, notation, naming, page));
        if (page.isCutInInnerObject()) {
            page = new Page(detail, detail == Detail.BRIEF ? 1 : 2, ops.types.budget());
            what.accept(new TypeWriter(ops, notation, naming, page));
        }
        return page.text();
    }
}
