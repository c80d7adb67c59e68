package dev.tenon.typescript.errors;

import dev.tenon.diagnostic.CommonCode;

/** Types that are written wrongly, that nothing says, or that do not fit. */
public final class TypeError {
    public static final TsError CIRCULAR_BASE = new TsError(CommonCode.CIRCULAR_TYPE, 2310);
    public static final TsError CIRCULAR_CONSTRAINT = new TsError(CommonCode.CIRCULAR_TYPE, 2313);
    public static final TsError CIRCULAR_ALIAS = new TsError(CommonCode.CIRCULAR_TYPE, 2456);
    public static final TsError CIRCULAR_ANNOTATION = new TsError(CommonCode.CIRCULAR_TYPE, 2502);
    public static final TsError CIRCULAR_BASE_EXPRESSION = new TsError(CommonCode.CIRCULAR_TYPE, 2506);
    public static final TsError CIRCULAR_WRITTEN_RESULT = new TsError(CommonCode.CIRCULAR_TYPE, 2577);
    public static final TsError CIRCULAR_DEFAULT = new TsError(CommonCode.CIRCULAR_TYPE, 2716);
    public static final TsError CIRCULAR_TYPE_ARGUMENTS = new TsError(CommonCode.CIRCULAR_TYPE, 4109);
    public static final TsError CIRCULAR_TUPLE = new TsError(CommonCode.CIRCULAR_TYPE, 4110);

    public static final TsError CONSTRAINT_UNMET = new TsError(CommonCode.CONSTRAINT_VIOLATION, 2344);

    public static final TsError EXCESS_PROPERTY = new TsError(CommonCode.EXCESS_PROPERTY, 2353);

    public static final TsError UNTYPED_THIS = new TsError(TsCode.IMPLICIT_ANY, 2683);
    public static final TsError UNTYPED_VARIABLE = new TsError(TsCode.IMPLICIT_ANY, 7005);
    public static final TsError UNTYPED_PARAMETER = new TsError(TsCode.IMPLICIT_ANY, 7006);
    public static final TsError UNTYPED_MEMBER = new TsError(TsCode.IMPLICIT_ANY, 7008);
    public static final TsError UNTYPED_RESULT = new TsError(TsCode.IMPLICIT_ANY, 7010);
    public static final TsError UNTYPED_NAMELESS_RESULT = new TsError(TsCode.IMPLICIT_ANY, 7011);
    public static final TsError UNTYPED_CONSTRUCT_SIGNATURE = new TsError(TsCode.IMPLICIT_ANY, 7013);
    public static final TsError UNTYPED_LITERAL_PROPERTY = new TsError(TsCode.IMPLICIT_ANY, 7018);
    public static final TsError UNTYPED_REST_PARAMETER = new TsError(TsCode.IMPLICIT_ANY, 7019);
    public static final TsError UNTYPED_CALL_SIGNATURE = new TsError(TsCode.IMPLICIT_ANY, 7020);
    public static final TsError CIRCULAR_VALUE = new TsError(TsCode.IMPLICIT_ANY, 7022);
    public static final TsError CIRCULAR_RESULT = new TsError(TsCode.IMPLICIT_ANY, 7023);
    public static final TsError CIRCULAR_NAMELESS_RESULT = new TsError(TsCode.IMPLICIT_ANY, 7024);
    public static final TsError UNTYPED_NAMELESS_GENERATOR = new TsError(TsCode.IMPLICIT_ANY, 7025);
    public static final TsError UNTYPED_ELEMENT = new TsError(TsCode.IMPLICIT_ANY, 7026);
    public static final TsError UNTYPED_PATTERN_ENTRY = new TsError(TsCode.IMPLICIT_ANY, 7031);
    public static final TsError UNTYPED_SETTER = new TsError(TsCode.IMPLICIT_ANY, 7032);
    public static final TsError UNTYPED_GETTER = new TsError(TsCode.IMPLICIT_ANY, 7033);
    public static final TsError VARIABLE_SOMETIMES_UNTYPED = new TsError(TsCode.IMPLICIT_ANY, 7034);
    public static final TsError UNTYPED_MAPPED_TYPE = new TsError(TsCode.IMPLICIT_ANY, 7039);
    public static final TsError GLOBAL_THIS_CAPTURED = new TsError(TsCode.IMPLICIT_ANY, 7041);
    public static final TsError UNTYPED_GENERATOR = new TsError(TsCode.IMPLICIT_ANY, 7055);
    public static final TsError UNTYPED_YIELD = new TsError(TsCode.IMPLICIT_ANY, 7057);

    public static final TsError PREDICATE_SUBJECT_MISSING = new TsError(CommonCode.INVALID_PREDICATE, 1225);
    public static final TsError MISPLACED_PREDICATE = new TsError(CommonCode.INVALID_PREDICATE, 1228);
    public static final TsError PREDICATE_ON_REST = new TsError(CommonCode.INVALID_PREDICATE, 1229);
    public static final TsError PREDICATE_ON_PATTERN = new TsError(CommonCode.INVALID_PREDICATE, 1230);
    public static final TsError PREDICATE_MISFITS_PARAMETER = new TsError(CommonCode.INVALID_PREDICATE, 2677);
    public static final TsError ASSERTION_THROUGH_INFERRED_NAME = new TsError(CommonCode.INVALID_PREDICATE, 2775);

    public static final TsError REQUIRED_ELEMENT_AFTER_OPTIONAL = new TsError(TsCode.INVALID_TUPLE, 1257);
    public static final TsError SECOND_REST_ELEMENT = new TsError(TsCode.INVALID_TUPLE, 1265);
    public static final TsError OPTIONAL_AFTER_REST = new TsError(TsCode.INVALID_TUPLE, 1266);
    public static final TsError TUPLE_SPREAD_NOT_ARRAY = new TsError(TsCode.INVALID_TUPLE, 2574);
    public static final TsError OPTIONAL_REST_LABEL = new TsError(TsCode.INVALID_TUPLE, 5085);
    public static final TsError OPTIONAL_MARK_AFTER_TYPE = new TsError(TsCode.INVALID_TUPLE, 5086);
    public static final TsError REST_AFTER_LABEL = new TsError(TsCode.INVALID_TUPLE, 5087);
    public static final TsError REST_ELEMENT_MARKED_OPTIONAL = new TsError(TsCode.INVALID_TUPLE, 17019);

    public static final TsError UNIQUE_WITHOUT_SYMBOL = new TsError(TsCode.INVALID_TYPE, 1005);
    public static final TsError TYPE_ARGUMENTS_END_WITH_COMMA = new TsError(TsCode.INVALID_TYPE, 1009);
    public static final TsError EMPTY_TYPE_ARGUMENTS = new TsError(TsCode.INVALID_TYPE, 1099);
    public static final TsError UNIQUE_SYMBOL_NOT_READONLY = new TsError(TsCode.INVALID_TYPE, 1330);
    public static final TsError UNIQUE_SYMBOL_NOT_STATIC = new TsError(TsCode.INVALID_TYPE, 1331);
    public static final TsError UNIQUE_SYMBOL_NOT_CONST = new TsError(TsCode.INVALID_TYPE, 1332);
    public static final TsError UNIQUE_SYMBOL_ON_PATTERN = new TsError(TsCode.INVALID_TYPE, 1333);
    public static final TsError MISPLACED_UNIQUE_SYMBOL = new TsError(TsCode.INVALID_TYPE, 1335);
    public static final TsError MISPLACED_INFER = new TsError(TsCode.INVALID_TYPE, 1338);
    public static final TsError READONLY_ON_NON_ARRAY = new TsError(TsCode.INVALID_TYPE, 1354);
    public static final TsError INTRINSIC_OUTSIDE_LIBRARY = new TsError(TsCode.INVALID_TYPE, 2795);
    public static final TsError MAPPED_TYPE_WITH_MEMBERS = new TsError(TsCode.INVALID_TYPE, 7061);
    public static final TsError DOC_STAR_IN_TYPE = new TsError(TsCode.INVALID_TYPE, 8020);
    public static final TsError DOC_SUFFIX_IN_TYPE = new TsError(TsCode.INVALID_TYPE, 17019);
    public static final TsError DOC_PREFIX_IN_TYPE = new TsError(TsCode.INVALID_TYPE, 17020);

    public static final TsError GENERIC_CONSTRUCTOR = new TsError(TsCode.INVALID_TYPE_PARAMETER, 1092);
    public static final TsError EMPTY_TYPE_PARAMETERS = new TsError(TsCode.INVALID_TYPE_PARAMETER, 1098);
    public static final TsError TYPE_PARAMETER_IN_STATIC = new TsError(TsCode.INVALID_TYPE_PARAMETER, 2302);
    public static final TsError TYPE_PARAMETER_IN_COMPUTED_NAME = new TsError(TsCode.INVALID_TYPE_PARAMETER, 2467);
    public static final TsError TYPE_PARAMETER_IN_BASE = new TsError(TsCode.INVALID_TYPE_PARAMETER, 2562);
    public static final TsError VARIANCE_CONTRADICTED = new TsError(TsCode.INVALID_TYPE_PARAMETER, 2636);
    public static final TsError VARIANCE_ON_COMPUTED_ALIAS = new TsError(TsCode.INVALID_TYPE_PARAMETER, 2637);
    public static final TsError REQUIRED_AFTER_DEFAULT = new TsError(TsCode.INVALID_TYPE_PARAMETER, 2706);
    public static final TsError DEFAULT_USES_LATER_PARAMETER = new TsError(TsCode.INVALID_TYPE_PARAMETER, 2744);

    public static final TsError NOT_SATISFIED = new TsError(CommonCode.NOT_ASSIGNABLE, 1360);
    public static final TsError NOT_ASSIGNABLE = new TsError(CommonCode.NOT_ASSIGNABLE, 2322);
    public static final TsError ARGUMENT_NOT_ASSIGNABLE = new TsError(CommonCode.NOT_ASSIGNABLE, 2345);
    public static final TsError KEY_TARGET_NOT_STRING = new TsError(CommonCode.NOT_ASSIGNABLE, 2405);
    public static final TsError NOTHING_IN_COMMON = new TsError(CommonCode.NOT_ASSIGNABLE, 2559);
    public static final TsError RECEIVER_NOT_ASSIGNABLE = new TsError(CommonCode.NOT_ASSIGNABLE, 2684);
    public static final TsError PROPERTIES_MISSING = new TsError(CommonCode.NOT_ASSIGNABLE, 2739);
    public static final TsError MANY_PROPERTIES_MISSING = new TsError(CommonCode.NOT_ASSIGNABLE, 2740);
    public static final TsError PROPERTY_MISSING = new TsError(CommonCode.NOT_ASSIGNABLE, 2741);
    public static final TsError TOO_FEW_CHILDREN = new TsError(CommonCode.NOT_ASSIGNABLE, 2745);
    public static final TsError TOO_MANY_CHILDREN = new TsError(CommonCode.NOT_ASSIGNABLE, 2746);
    public static final TsError TEXT_AS_CHILD = new TsError(CommonCode.NOT_ASSIGNABLE, 2747);
    public static final TsError NOT_DISPOSABLE = new TsError(CommonCode.NOT_ASSIGNABLE, 2850);
    public static final TsError NOT_ASYNC_DISPOSABLE = new TsError(CommonCode.NOT_ASSIGNABLE, 2851);
    public static final TsError READONLY_TO_MUTABLE = new TsError(CommonCode.NOT_ASSIGNABLE, 4104);
    public static final TsError SPECIFIER_NOT_STRING = new TsError(CommonCode.NOT_ASSIGNABLE, 7036);

    public static final TsError TYPE_ARGUMENT_COUNT = new TsError(CommonCode.TYPE_ARGUMENT_COUNT, 2314);
    public static final TsError NOT_GENERIC = new TsError(CommonCode.TYPE_ARGUMENT_COUNT, 2315);
    public static final TsError TYPE_ARGUMENTS_ON_UNTYPED = new TsError(CommonCode.TYPE_ARGUMENT_COUNT, 2347);
    public static final TsError BASE_TYPE_ARGUMENT_COUNT = new TsError(CommonCode.TYPE_ARGUMENT_COUNT, 2508);
    public static final TsError CALL_TYPE_ARGUMENT_COUNT = new TsError(CommonCode.TYPE_ARGUMENT_COUNT, 2558);
    public static final TsError NO_SIGNATURE_FOR_TYPE_ARGUMENTS = new TsError(CommonCode.TYPE_ARGUMENT_COUNT, 2635);
    public static final TsError TYPE_ARGUMENT_RANGE = new TsError(CommonCode.TYPE_ARGUMENT_COUNT, 2707);

    private TypeError() {}
}
