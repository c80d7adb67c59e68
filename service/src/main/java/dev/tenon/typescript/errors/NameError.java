package dev.tenon.typescript.errors;

import dev.tenon.diagnostic.CommonCode;

/** Names that mean nothing or the wrong thing, or that cannot be used where they stand. */
public final class NameError {
    public static final TsError ASSIGNED_NON_VARIABLE = new TsError(CommonCode.ASSIGN_TO_CONST, 2539);
    public static final TsError ASSIGNED_CONSTANT = new TsError(CommonCode.ASSIGN_TO_CONST, 2588);
    public static final TsError ASSIGNED_ENUM = new TsError(CommonCode.ASSIGN_TO_CONST, 2628);
    public static final TsError ASSIGNED_CLASS = new TsError(CommonCode.ASSIGN_TO_CONST, 2629);
    public static final TsError ASSIGNED_FUNCTION = new TsError(CommonCode.ASSIGN_TO_CONST, 2630);
    public static final TsError ASSIGNED_NAMESPACE = new TsError(CommonCode.ASSIGN_TO_CONST, 2631);
    public static final TsError ASSIGNED_IMPORT = new TsError(CommonCode.ASSIGN_TO_CONST, 2632);

    public static final TsError PARTLY_EXPORTED = new TsError(TsCode.CONFLICTING_DECLARATIONS, 2395);
    public static final TsError VARIABLE_REDECLARED_DIFFERENTLY = new TsError(TsCode.CONFLICTING_DECLARATIONS, 2403);
    public static final TsError TYPE_PARAMETERS_DISAGREE = new TsError(TsCode.CONFLICTING_DECLARATIONS, 2428);
    public static final TsError NAMESPACE_IN_OTHER_FILE = new TsError(TsCode.CONFLICTING_DECLARATIONS, 2433);
    public static final TsError NAMESPACE_BEFORE_OWNER = new TsError(TsCode.CONFLICTING_DECLARATIONS, 2434);
    public static final TsError VALUE_ADDED_TO_TYPES = new TsError(TsCode.CONFLICTING_DECLARATIONS, 2649);
    public static final TsError DEFAULT_EXPORT_MERGED = new TsError(TsCode.CONFLICTING_DECLARATIONS, 2652);
    public static final TsError MODIFIERS_DISAGREE = new TsError(TsCode.CONFLICTING_DECLARATIONS, 2687);
    public static final TsError PROPERTY_REDECLARED_DIFFERENTLY = new TsError(TsCode.CONFLICTING_DECLARATIONS, 2717);
    public static final TsError INFER_CONSTRAINTS_DISAGREE = new TsError(TsCode.CONFLICTING_DECLARATIONS, 2838);

    public static final TsError DUPLICATE_DECLARATION = new TsError(CommonCode.DUPLICATE_DECLARATION, 2300);
    public static final TsError BUILT_IN_REDECLARED = new TsError(CommonCode.DUPLICATE_DECLARATION, 2397);
    public static final TsError IMPORT_ALSO_DECLARED = new TsError(CommonCode.DUPLICATE_DECLARATION, 2440);
    public static final TsError DUPLICATE_BLOCK_VARIABLE = new TsError(CommonCode.DUPLICATE_DECLARATION, 2451);
    public static final TsError VAR_THROUGH_BLOCK_VARIABLE = new TsError(CommonCode.DUPLICATE_DECLARATION, 2481);
    public static final TsError CATCH_VARIABLE_REDECLARED = new TsError(CommonCode.DUPLICATE_DECLARATION, 2492);
    public static final TsError ENUM_MERGED_WITH_OTHER = new TsError(CommonCode.DUPLICATE_DECLARATION, 2567);
    public static final TsError CLASS_BESIDE_FUNCTION = new TsError(CommonCode.DUPLICATE_DECLARATION, 2813);
    public static final TsError FUNCTION_BESIDE_CLASS = new TsError(CommonCode.DUPLICATE_DECLARATION, 2814);

    public static final TsError DUPLICATE_LITERAL_PROPERTY = new TsError(CommonCode.DUPLICATE_MEMBER, 1117);
    public static final TsError PROPERTY_BESIDE_METHOD = new TsError(CommonCode.DUPLICATE_MEMBER, 1119);
    public static final TsError DUPLICATE_MEMBER = new TsError(CommonCode.DUPLICATE_MEMBER, 2300);
    public static final TsError DUPLICATE_INDEX_SIGNATURE = new TsError(CommonCode.DUPLICATE_MEMBER, 2374);
    public static final TsError CHILDREN_GIVEN_TWICE = new TsError(CommonCode.DUPLICATE_MEMBER, 2710);
    public static final TsError OVERWRITTEN_BY_SPREAD = new TsError(CommonCode.DUPLICATE_MEMBER, 2783);
    public static final TsError PRIVATE_NAME_STATIC_AND_INSTANCE = new TsError(CommonCode.DUPLICATE_MEMBER, 2804);
    public static final TsError DUPLICATE_ATTRIBUTE = new TsError(CommonCode.DUPLICATE_MEMBER, 17001);

    public static final TsError STRICT_NAME = new TsError(TsCode.INVALID_NAME, 1100);
    public static final TsError LOOP_VARIABLE_NAMED_ASYNC = new TsError(TsCode.INVALID_NAME, 1106);
    public static final TsError COMPUTED_ENUM_MEMBER_NAME = new TsError(TsCode.INVALID_NAME, 1164);
    public static final TsError DYNAMIC_AMBIENT_NAME = new TsError(TsCode.INVALID_NAME, 1165);
    public static final TsError DYNAMIC_FIELD_NAME = new TsError(TsCode.INVALID_NAME, 1166);
    public static final TsError DYNAMIC_OVERLOAD_NAME = new TsError(TsCode.INVALID_NAME, 1168);
    public static final TsError DYNAMIC_NAME_IN_INTERFACE = new TsError(TsCode.INVALID_NAME, 1169);
    public static final TsError DYNAMIC_NAME_IN_TYPE = new TsError(TsCode.INVALID_NAME, 1170);
    public static final TsError COMMA_IN_COMPUTED_NAME = new TsError(TsCode.INVALID_NAME, 1171);
    public static final TsError STRICT_NAME_IN_CLASS = new TsError(TsCode.INVALID_NAME, 1210);
    public static final TsError RESERVED_IN_STRICT_MODE = new TsError(TsCode.INVALID_NAME, 1212);
    public static final TsError RESERVED_IN_CLASS = new TsError(TsCode.INVALID_NAME, 1213);
    public static final TsError RESERVED_IN_MODULE = new TsError(TsCode.INVALID_NAME, 1214);
    public static final TsError STRICT_NAME_IN_MODULE = new TsError(TsCode.INVALID_NAME, 1215);
    public static final TsError AWAIT_AS_MODULE_NAME = new TsError(TsCode.INVALID_NAME, 1262);
    public static final TsError CONSTRUCTOR_AS_ACCESSOR = new TsError(TsCode.INVALID_NAME, 1341);
    public static final TsError RESERVED_HERE = new TsError(TsCode.INVALID_NAME, 1359);
    public static final TsError CONSTRUCTOR_AS_GENERATOR = new TsError(TsCode.INVALID_NAME, 1368);
    public static final TsError BARE_PRIVATE_NAME = new TsError(TsCode.INVALID_NAME, 1451);
    public static final TsError BIGINT_AS_NAME = new TsError(TsCode.INVALID_NAME, 1539);
    public static final TsError FIELD_CAPTURES_CONSTRUCTOR_NAME = new TsError(TsCode.INVALID_NAME, 2301);
    public static final TsError RESERVED_TYPE_PARAMETER_NAME = new TsError(TsCode.INVALID_NAME, 2368);
    public static final TsError RESERVED_CLASS_NAME = new TsError(TsCode.INVALID_NAME, 2414);
    public static final TsError RESERVED_INTERFACE_NAME = new TsError(TsCode.INVALID_NAME, 2427);
    public static final TsError RESERVED_ENUM_NAME = new TsError(TsCode.INVALID_NAME, 2431);
    public static final TsError RESERVED_IMPORT_NAME = new TsError(TsCode.INVALID_NAME, 2438);
    public static final TsError NAME_OF_COMMON_JS = new TsError(TsCode.INVALID_NAME, 2441);
    public static final TsError NUMERIC_ENUM_MEMBER_NAME = new TsError(TsCode.INVALID_NAME, 2452);
    public static final TsError RESERVED_ALIAS_NAME = new TsError(TsCode.INVALID_NAME, 2457);
    public static final TsError STATIC_HIDES_BUILT_IN = new TsError(TsCode.INVALID_NAME, 2699);
    public static final TsError CLASS_NAMED_OBJECT = new TsError(TsCode.INVALID_NAME, 2725);
    public static final TsError ARGUMENTS_IN_FIELD = new TsError(TsCode.INVALID_NAME, 2815);
    public static final TsError PROPERTY_NAMED_CONSTRUCTOR = new TsError(TsCode.INVALID_NAME, 18006);
    public static final TsError PRIVATE_NAME_CONSTRUCTOR = new TsError(TsCode.INVALID_NAME, 18012);
    public static final TsError PRIVATE_NAME_OUTSIDE_CLASS = new TsError(TsCode.INVALID_NAME, 18016);
    public static final TsError PRIVATE_NAME_IN_ENUM = new TsError(TsCode.INVALID_NAME, 18024);
    public static final TsError PRIVATE_NAME_IN_PATTERN = new TsError(TsCode.INVALID_NAME, 18064);

    public static final TsError UNKNOWN_NAME = new TsError(CommonCode.UNKNOWN_NAME, 2304);
    public static final TsError NAME_MISSPELT = new TsError(CommonCode.UNKNOWN_NAME, 2552);
    public static final TsError NAME_NEEDS_DOM = new TsError(CommonCode.UNKNOWN_NAME, 2584);
    public static final TsError NAME_NEEDS_NODE = new TsError(CommonCode.UNKNOWN_NAME, 2591);
    public static final TsError NAME_NEEDS_THIS = new TsError(CommonCode.UNKNOWN_NAME, 2663);
    public static final TsError FACTORY_NOT_IN_SCOPE = new TsError(CommonCode.UNKNOWN_NAME, 2874);
    public static final TsError FRAGMENT_NOT_IN_SCOPE = new TsError(CommonCode.UNKNOWN_NAME, 2879);
    public static final TsError UNKNOWN_SHORTHAND = new TsError(CommonCode.UNKNOWN_NAME, 18004);

    public static final TsError UNKNOWN_TYPE = new TsError(CommonCode.UNKNOWN_TYPE, 2304);
    public static final TsError DISPOSABLE_MISSING = new TsError(CommonCode.UNKNOWN_TYPE, 2318);
    public static final TsError UNKNOWN_NAMESPACE = new TsError(CommonCode.UNKNOWN_TYPE, 2503);
    public static final TsError TYPE_MISSPELT = new TsError(CommonCode.UNKNOWN_TYPE, 2552);
    public static final TsError TYPE_NEEDS_NODE = new TsError(CommonCode.UNKNOWN_TYPE, 2591);
    public static final TsError NAMESPACE_MISSPELT = new TsError(CommonCode.UNKNOWN_TYPE, 2833);

    public static final TsError UNUSED_NAME = new TsError(TsCode.UNUSED_DECLARATION, 6133);
    public static final TsError UNUSED_PARAMETER_PROPERTY = new TsError(TsCode.UNUSED_DECLARATION, 6138);
    public static final TsError UNUSED_IMPORTS = new TsError(TsCode.UNUSED_DECLARATION, 6192);
    public static final TsError UNUSED_TYPE = new TsError(TsCode.UNUSED_DECLARATION, 6196);
    public static final TsError UNUSED_PATTERN = new TsError(TsCode.UNUSED_DECLARATION, 6198);
    public static final TsError UNUSED_VARIABLES = new TsError(TsCode.UNUSED_DECLARATION, 6199);
    public static final TsError UNUSED_LABEL = new TsError(TsCode.UNUSED_DECLARATION, 7028);

    public static final TsError VARIABLE_USED_BEFORE_ASSIGNMENT = new TsError(TsCode.USED_BEFORE_ASSIGNMENT, 2454);
    public static final TsError PROPERTY_USED_BEFORE_ASSIGNMENT = new TsError(TsCode.USED_BEFORE_ASSIGNMENT, 2565);

    public static final TsError DEFAULT_USES_ITSELF = new TsError(TsCode.USED_BEFORE_DECLARATION, 2372);
    public static final TsError DEFAULT_USES_LATER_NAME = new TsError(TsCode.USED_BEFORE_DECLARATION, 2373);
    public static final TsError VARIABLE_USED_EARLY = new TsError(TsCode.USED_BEFORE_DECLARATION, 2448);
    public static final TsError CLASS_USED_EARLY = new TsError(TsCode.USED_BEFORE_DECLARATION, 2449);
    public static final TsError ENUM_USED_EARLY = new TsError(TsCode.USED_BEFORE_DECLARATION, 2450);
    public static final TsError ENUM_MEMBER_USES_ITSELF = new TsError(TsCode.USED_BEFORE_DECLARATION, 2565);
    public static final TsError ENUM_MEMBER_USED_EARLY = new TsError(TsCode.USED_BEFORE_DECLARATION, 2651);
    public static final TsError FIELD_USED_EARLY = new TsError(TsCode.USED_BEFORE_DECLARATION, 2729);

    public static final TsError MODULE_AS_TYPE = new TsError(TsCode.WRONG_MEANING, 1340);
    public static final TsError BUILT_IN_EXPORTED = new TsError(TsCode.WRONG_MEANING, 2661);
    public static final TsError INTERFACE_AS_BASE_CLASS = new TsError(TsCode.WRONG_MEANING, 2689);
    public static final TsError TYPE_AS_VALUE = new TsError(TsCode.WRONG_MEANING, 2693);
    public static final TsError TYPE_AS_NAMESPACE = new TsError(TsCode.WRONG_MEANING, 2702);
    public static final TsError TYPE_NAMESPACE_AS_VALUE = new TsError(TsCode.WRONG_MEANING, 2708);
    public static final TsError NAMESPACE_AS_TYPE = new TsError(TsCode.WRONG_MEANING, 2709);
    public static final TsError VALUE_AS_TYPE = new TsError(TsCode.WRONG_MEANING, 2749);

    private NameError() {}
}
