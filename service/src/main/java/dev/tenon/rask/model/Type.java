package dev.tenon.rask.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A type: a kind and its arguments. Only a {@link TypeVar} ever changes, so the library's types, which hold none, are shared
 * by all requests. Types may share parts, and their size as trees can be exponential: every walk must remember what it saw.
 */
public sealed class Type permits TypeVar, TypeParam {
    /** What the arguments mean is noted beside each kind that has any. */
    public enum Kind {
        /** What could not be checked. It fits everything. */
        UNKNOWN,
        NEVER,
        VOID,
        NONE,
        SCALAR,
        /** The parts. */
        TUPLE,
        /** The element. */
        ARRAY,
        /** The element. */
        SLICE,
        /** The parameters, then the result. */
        FUNCTION,
        /** The payload. */
        OPTIONAL,
        /** The success, then the error. */
        RESULT,
        /** The errors. */
        UNION,
        /** The type arguments of a struct, enum or new type. */
        NAMED,
        /** The type arguments of a trait. Bounds are types of this kind too. */
        ANY,
        /** The target. */
        POINTER,
        PARAM,
        VAR
    }

    /** The length of an array that matches any other. */
    public static final long ANY_LENGTH = -1;

    public static final Type UNKNOWN = new Type(Kind.UNKNOWN);
    public static final Type NEVER = new Type(Kind.NEVER);
    public static final Type VOID = new Type(Kind.VOID);
    public static final Type NONE = new Type(Kind.NONE);
    private static final Map<Scalar, Type> SCALARS = scalars();
    public static final Type BOOL = of(Scalar.BOOL);
    public static final Type CHAR = of(Scalar.CHAR);
    public static final Type STRING = of(Scalar.STRING);

    private final Kind kind;
    private final Object head;
    private final List<Type> args;
    private final long length;
    private final @Nullable String alias;
    private final boolean hasVars;
    private final boolean hasParams;

    Type(Kind kind) {
        this(kind, kind, List.of(), 0, null);
    }

    private Type(Kind kind, Object head, List<Type> args, long length, @Nullable String alias) {
        this.kind = kind;
        this.head = head;
        this.args = args;
        this.length = length;
        this.alias = alias;
        boolean vars = kind == Kind.VAR;
        boolean params = kind == Kind.PARAM;
        for (int i = 0; i < args.size(); i++) {
            vars |= args.get(i).hasVars;
            params |= args.get(i).hasParams;
        }
        this.hasVars = vars;
        this.hasParams = params;
    }

    private static Map<Scalar, Type> scalars() {
        Map<Scalar, Type> types = new EnumMap<>(Scalar.class);
        for (Scalar scalar : Scalar.values()) types.put(scalar, new Type(Kind.SCALAR, scalar, List.of(), 0, null));
        return types;
    }

    public static Type of(Scalar scalar) {
        return Objects.requireNonNull(SCALARS.get(scalar));
    }

    static Type of(TypeDef def, List<Type> args) {
        return new Type(def.form == TypeDef.Form.TRAIT ? Kind.ANY : Kind.NAMED, def, args, 0, null);
    }

    private static Type of(Kind kind, List<Type> args) {
        return new Type(kind, kind, args, 0, null);
    }

    public static Type tuple(List<Type> parts) {
        return parts.isEmpty() ? VOID : of(Kind.TUPLE, parts);
    }

    public static Type array(Type element, long length) {
        return new Type(Kind.ARRAY, Kind.ARRAY, List.of(element), length, null);
    }

    public static Type slice(Type element) {
        return of(Kind.SLICE, List.of(element));
    }

    public static Type pointer(Type target) {
        return of(Kind.POINTER, List.of(target));
    }

    public static Type optional(Type payload) {
        return of(Kind.OPTIONAL, List.of(payload));
    }

    /** {@code T or none} is {@code T?}. */
    public static Type result(Type success, Type error) {
        return error == NONE ? optional(success) : of(Kind.RESULT, List.of(success, error));
    }

    public static Type union(List<Type> errors) {
        return errors.isEmpty() ? NEVER : errors.size() == 1 ? errors.get(0) : of(Kind.UNION, errors);
    }

    public static Type function(List<Type> params, Type result) {
        List<Type> all = new ArrayList<>(params);
        all.add(result);
        return of(Kind.FUNCTION, all);
    }

    public Type withArgs(List<Type> others) {
        return kind == Kind.RESULT ? result(others.get(0), others.get(1)) : new Type(kind, head, others, length, null);
    }

    /** The same type, printed under an alias's name. Types without parts are short enough as they are. */
    public Type called(String name) {
        return args.isEmpty() ? this : new Type(kind, head, args, length, name);
    }

    /** The same type, printed by its structure. */
    public Type expanded() {
        return alias == null ? this : withArgs(args);
    }

    /** What this stands for now: itself, unless it is a variable that has been bound. */
    public Type resolved() {
        return this;
    }

    public Kind kind() {
        return kind;
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    public boolean is(TypeDef def) {
        return head == def;
    }

    /** What tells this type from others apart from its arguments: a definition, a scalar or a kind. */
    public Object head() {
        return head;
    }

    public TypeDef def() {
        return (TypeDef) head;
    }

    public boolean is(TypeDef.Form form) {
        return head instanceof TypeDef def && def.form == form;
    }

    public Scalar scalar() {
        return (Scalar) head;
    }

    public List<Type> args() {
        return args;
    }

    /** One argument, resolved. */
    public Type arg(int index) {
        return args.get(index).resolved();
    }

    public List<Type> parameters() {
        return args.subList(0, args.size() - 1);
    }

    /** A function's result. */
    public Type returned() {
        return arg(args.size() - 1);
    }

    public long length() {
        return length;
    }

    @Nullable
    String alias() {
        return alias;
    }

    /** Whether it was built with a variable in it, which may be bound by now. */
    public boolean hasVars() {
        return hasVars;
    }

    public boolean hasParams() {
        return hasParams;
    }

    /** An integer type, or an open integer literal. */
    public boolean isInteger() {
        return head instanceof Scalar scalar && scalar.isInteger();
    }

    /** A float type, or an open float literal. */
    public boolean isFloat() {
        return head instanceof Scalar scalar && scalar.isFloat();
    }

    public boolean isNumber() {
        return isInteger() || isFloat();
    }

    /** Whether it is a variable about which nothing is known. */
    public boolean isUnsolved() {
        return kind == Kind.VAR && !isNumber();
    }

    /** Whether it is the result of a constraint that still waits. */
    public boolean isPromised() {
        return false;
    }

    public boolean isWrapper() {
        return kind == Kind.OPTIONAL || kind == Kind.RESULT;
    }

    /** Whether no use of it can be wrong: it is unknown, or has no values. */
    public boolean fitsAll() {
        return this == UNKNOWN || this == NEVER;
    }

    /** The type in quotes, short enough for a message. */
    public String quoted() {
        return "'" + TypePrinter.brief(this) + "'";
    }

    @Override
    public String toString() {
        return TypePrinter.brief(this);
    }
}
