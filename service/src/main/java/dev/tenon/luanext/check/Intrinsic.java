package dev.tenon.luanext.check;

import dev.tenon.luanext.program.StandardLibrary;
import dev.tenon.types.model.Kinds;
import dev.tenon.types.model.Signature;

/** The library functions that need more than a signature. They are known by their declaration, so a local alias of one works too. */
enum Intrinsic {
    NONE,
    ASSERT,
    ASSERT_TYPE,
    REQUIRE,
    TYPE,
    /** Its type arguments are the keys and values of its table. */
    OVER_PAIRS,
    /** Its type argument is the element type of its table. */
    OVER_ELEMENTS;

    static Intrinsic of(Signature signature) {
        if (signature.site == null || !StandardLibrary.declares(signature)) return NONE;
        return switch (signature.site.name) {
            case "assert" -> ASSERT;
            case "assertType" -> ASSERT_TYPE;
            case "require" -> REQUIRE;
            case "type" -> signature.resultType().is(Kinds.STRING) ? TYPE : NONE;
            case "pairs", "next" -> OVER_PAIRS;
            case "ipairs", "insert", "remove", "sort", "unpack" -> signature.isGeneric() ? OVER_ELEMENTS : NONE;
            default -> NONE;
        };
    }
}
