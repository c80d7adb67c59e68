package dev.tenon.types.model;

/** The policies by which languages differ. Each language supplies its own, and the engine never asks which language it serves. */
public record Dialect(
        Truth truth,
        Nil nil,
        Numbers numbers,
        Sequences sequences,
        Members members,
        Functions functions,
        Typing typing) {
    /** Which values count as false, besides {@code false} and the absent ones. */
    public interface Truth {
        /** Takes the value of a string or a number. */
        boolean isFalsy(Object constant);
    }

    /** How the lack of a value is typed. */
    public interface Nil {
        /** {@code void} fits nil and not the other way round, and a {@code void} result takes no other. */
        boolean absorbsVoid();

        /** How it reads in a template. */
        String text(IntrinsicType absent);
    }

    /** How numbers are typed. */
    public interface Numbers {
        Type literal(Types types, double value);

        /** {@code number} fits a numeric enum, and so does a literal with a member's value. */
        boolean fitEnums();

        /** A number and its text are the same key. */
        boolean areStringKeys();
    }

    /** How arrays and tuples behave. */
    public interface Sequences {
        int firstIndex();

        /** They have a {@code length}, their positions are properties, and they compare as objects with members do. */
        boolean areObjects();

        /** A read-only one fits no other. */
        boolean stayReadonly();
    }

    /** What members a value has, and how object types match. */
    public interface Members {
        /** Primitives and functions have the members of library interfaces, and fit object types through them. */
        boolean areApparent();

        /** Records, maps and sequences are all tables, whose named members are entries like any other. */
        boolean areTableEntries();

        /** Nothing tells an absent member from one that holds nil. */
        boolean readAsNilWhenAbsent();

        /** A type whose properties are all optional takes only a source that shares one of them. */
        boolean mustOverlap();

        /** An object fits a union if it does so for each combination of its discriminants. */
        boolean splitDiscriminants();

        /** What may be a key besides strings and numbers. */
        Type otherKeys(Types types);
    }

    /** How functions take and give values. */
    public interface Functions {
        /** The parameters of methods may fit either way. */
        boolean haveBivariantMethods();

        /** A method and a function whose first parameter is {@code self} stand for each other. */
        boolean takeSelf();

        /** A function may give several results. Extra ones are dropped, and missing ones are nil. */
        boolean giveValueLists();
    }

    /** How much is worked out, and how exactly. */
    public interface Typing {
        /** The dynamic type fits everything, even {@code never}, and adds nothing to an intersection. */
        boolean isGradual();

        /** An inferred type argument widens its literals unless its constraint or the expected result calls for them. */
        boolean widensArguments();

        /** The largest union that a template may multiply out to. */
        int mostTemplateMembers();

        /** An importer may declare a value under the name of an imported type, and a type under that of a value. */
        boolean importsByMeaning();
    }
}
