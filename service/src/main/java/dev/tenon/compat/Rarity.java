package dev.tenon.compat;

/** Why only few consumers meet a break. */
enum Rarity {
    INTERNAL("it is reached only through what is named or tagged as internal"),
    UNLISTED("only code that imports one of the package's inner files breaks"),
    WRITE("only code that assigns to what the library hands out breaks"),
    HANDMADE("only code that writes out by hand what the library makes breaks"),
    READ_BACK("only code that reads back what consumers themselves pass in breaks"),
    EXHAUSTIVE("only code that handles every case breaks"),
    MERGE("only code that merges into the interface breaks"),
    NAME_CLASH("only code that declares the same name itself breaks"),
    SUBCLASS("only a subclass breaks, and the class is not abstract"),
    TYPE_ARGUMENTS("only code that spells out type arguments breaks"),
    EXACT_VALUE("only code that relies on the exact value breaks"),
    WAS_UNTYPED("its type said next to nothing, so little code relies on it"),
    STAND_IN("the package's own copy of a standard type stands in for it"),
    /** Not a rare use, but none that can be written down. */
    COMPUTED("it is reached only through a conditional, mapped or indexed type");

    final String remark;

    Rarity(String remark) {
        this.remark = remark;
    }
}
