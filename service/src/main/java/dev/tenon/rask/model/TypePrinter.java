package dev.tenon.rask.model;

import java.util.List;

/** Writes types as Rask source. What does not fit the room it has becomes {@code ...}. */
public final class TypePrinter {
    private static final int BRIEF = 100;
    private static final int FULL = 2000;

    private final StringBuilder out = new StringBuilder();
    private final int room;
    private int depth;

    private TypePrinter(int room) {
        this.room = room;
    }

    public static String brief(Type type) {
        return new TypePrinter(BRIEF).print(type);
    }

    public static String full(Type type) {
        return new TypePrinter(FULL).print(type);
    }

    /** A bound, which is written without {@code any}. */
    public static String trait(Type trait) {
        TypePrinter printer = new TypePrinter(BRIEF);
        printer.named(trait);
        return printer.out.toString();
    }

    static String shorten(String name) {
        return name.length() > BRIEF ? name.substring(0, BRIEF) + "..." : name;
    }

    private String print(Type type) {
        write(type);
        return out.toString();
    }

    private void write(Type written) {
        Type type = written.resolved();
        String alias = type.alias();
        if (alias != null) out.append(shorten(alias));
        else if (out.length() + depth > room) out.append("...");
        else {
            depth++;
            structure(type);
            depth--;
        }
    }

    private void structure(Type type) {
        switch (type.kind()) {
            case UNKNOWN -> out.append("{unknown}");
            case NEVER -> out.append("Never");
            case VOID -> out.append("void");
            case NONE -> out.append("none");
            case SCALAR -> out.append(type.scalar().text());
            case PARAM -> out.append(shorten(((TypeParam) type).name));
            case VAR -> out.append(type.isInteger() ? "{integer}" : type.isFloat() ? "{float}" : "_");
            case TUPLE -> list("(", type.args(), ", ", ")");
            case UNION -> list("(", type.args(), " | ", ")");
            case ARRAY ->
                list("[", type.args(), "", "; " + (type.length() == Type.ANY_LENGTH ? "_" : type.length()) + "]");
            case SLICE -> list("[]", type.args(), "", "");
            case POINTER -> list("*", type.args(), "", "");
            case NAMED -> named(type);
            case ANY -> {
                if (!type.def().name.equals("Error")) out.append("any ");
                named(type);
            }
            case FUNCTION -> {
                list("func(", type.parameters(), ", ", ")");
                if (type.returned() != Type.VOID) list(" -> ", List.of(type.returned()), "", "");
            }
            case OPTIONAL -> {
                operand(type.arg(0));
                out.append('?');
            }
            case RESULT -> {
                operand(type.arg(0));
                out.append(" or ");
                operand(type.arg(1));
            }
        }
    }

    /** Brackets a type whose end would swallow what follows it. */
    private void operand(Type type) {
        boolean open = type.is(Type.Kind.RESULT)
                || type.is(Type.Kind.FUNCTION)
                || type.is(Type.Kind.SLICE)
                || type.is(Type.Kind.POINTER);
        if (open && type.alias() == null) list("(", List.of(type), "", ")");
        else write(type);
    }

    private void named(Type type) {
        out.append(shorten(type.def().name));
        if (!type.args().isEmpty()) list("<", type.args(), ", ", ">");
    }

    private void list(String open, List<Type> types, String separator, String close) {
        out.append(open);
        for (int i = 0; i < types.size(); i++) {
            if (i > 0) out.append(separator);
            boolean last = out.length() + depth > room;
            if (last) {
                out.append("...");
                break;
            }
            write(types.get(i));
        }
        out.append(close);
    }
}
