package dev.tenon.typescript.errors;

import dev.tenon.diagnostic.CommonCode;

/** Operators, accesses, calls and JSX. */
public final class ExpressionError {
    public static final TsError IMPORT_ARGUMENT_COUNT = new TsError(CommonCode.ARGUMENT_COUNT, 1450);
    public static final TsError ARGUMENT_COUNT = new TsError(CommonCode.ARGUMENT_COUNT, 2554);
    public static final TsError TOO_FEW_ARGUMENTS = new TsError(CommonCode.ARGUMENT_COUNT, 2555);
    public static final TsError SPREAD_NEEDS_REST = new TsError(CommonCode.ARGUMENT_COUNT, 2556);
    public static final TsError NO_OVERLOAD_FOR_COUNT = new TsError(CommonCode.ARGUMENT_COUNT, 2575);
    public static final TsError RESOLVE_NEEDS_VALUE = new TsError(CommonCode.ARGUMENT_COUNT, 2794);

    public static final TsError READONLY_PROPERTY = new TsError(CommonCode.ASSIGN_TO_READONLY, 2540);
    public static final TsError READONLY_ELEMENTS = new TsError(CommonCode.ASSIGN_TO_READONLY, 2542);
    public static final TsError READONLY_DELETED = new TsError(CommonCode.ASSIGN_TO_READONLY, 2704);

    public static final TsError FUNCTION_TESTED = new TsError(TsCode.CONSTANT_CONDITION, 2774);
    public static final TsError PROMISE_TESTED = new TsError(TsCode.CONSTANT_CONDITION, 2801);
    public static final TsError FRESH_OBJECT_COMPARED = new TsError(TsCode.CONSTANT_CONDITION, 2839);
    public static final TsError FIXED_OUTCOME = new TsError(TsCode.CONSTANT_CONDITION, 2845);
    public static final TsError NEVER_NULLISH = new TsError(TsCode.CONSTANT_CONDITION, 2869);
    public static final TsError ALWAYS_NULLISH = new TsError(TsCode.CONSTANT_CONDITION, 2871);
    public static final TsError ALWAYS_TRUTHY = new TsError(TsCode.CONSTANT_CONDITION, 2872);
    public static final TsError ALWAYS_FALSY = new TsError(TsCode.CONSTANT_CONDITION, 2873);

    public static final TsError METHOD_IN_PATTERN = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 1136);
    public static final TsError UNASSIGNABLE_OPERAND = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 2357);
    public static final TsError UNASSIGNABLE_TARGET = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 2364);
    public static final TsError UNASSIGNABLE_KEY_TARGET = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 2406);
    public static final TsError UNASSIGNABLE_LOOP_TARGET = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 2487);
    public static final TsError KEY_DESTRUCTURED = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 2491);
    public static final TsError UNASSIGNABLE_REST = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 2701);
    public static final TsError CHAIN_UPDATED = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 2777);
    public static final TsError CHAIN_AS_REST = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 2778);
    public static final TsError CHAIN_ASSIGNED = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 2779);
    public static final TsError CHAIN_AS_KEY_TARGET = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 2780);
    public static final TsError CHAIN_AS_LOOP_TARGET = new TsError(TsCode.INVALID_ASSIGNMENT_TARGET, 2781);

    public static final TsError CONST_CAST_OF_NON_LITERAL = new TsError(CommonCode.INVALID_CAST, 1355);
    public static final TsError CAST_WITHOUT_OVERLAP = new TsError(CommonCode.INVALID_CAST, 2352);

    public static final TsError REGEX_GROUP_MALFORMED = new TsError(TsCode.INVALID_EXPRESSION, 1005);
    public static final TsError REGEX_ESCAPE_NEEDS_DIGITS = new TsError(TsCode.INVALID_EXPRESSION, 1125);
    public static final TsError OPTIONAL_LITERAL_MEMBER = new TsError(TsCode.INVALID_EXPRESSION, 1162);
    public static final TsError LINE_BREAK_BEFORE_ARROW = new TsError(TsCode.INVALID_EXPRESSION, 1200);
    public static final TsError DEFINITE_MARK_IN_LITERAL = new TsError(TsCode.INVALID_EXPRESSION, 1255);
    public static final TsError EQUALS_IN_LITERAL = new TsError(TsCode.INVALID_EXPRESSION, 1312);
    public static final TsError TEMPLATE_IN_CHAIN = new TsError(TsCode.INVALID_EXPRESSION, 1358);
    public static final TsError OCTAL_ESCAPE_IN_REGEX = new TsError(TsCode.INVALID_EXPRESSION, 1487);
    public static final TsError REGEX_FLAG_UNKNOWN = new TsError(TsCode.INVALID_EXPRESSION, 1499);
    public static final TsError REGEX_FLAG_REPEATED = new TsError(TsCode.INVALID_EXPRESSION, 1500);
    public static final TsError REGEX_FLAG_NEEDS_TARGET = new TsError(TsCode.INVALID_EXPRESSION, 1501);
    public static final TsError REGEX_FLAGS_CONFLICT = new TsError(TsCode.INVALID_EXPRESSION, 1502);
    public static final TsError NAMED_GROUP_NEEDS_TARGET = new TsError(TsCode.INVALID_EXPRESSION, 1503);
    public static final TsError REGEX_BOUNDS_REVERSED = new TsError(TsCode.INVALID_EXPRESSION, 1506);
    public static final TsError REGEX_REPEATS_NOTHING = new TsError(TsCode.INVALID_EXPRESSION, 1507);
    public static final TsError REGEX_STRAY_CHARACTER = new TsError(TsCode.INVALID_EXPRESSION, 1508);
    public static final TsError REGEX_CLASS_IN_RANGE = new TsError(TsCode.INVALID_EXPRESSION, 1516);
    public static final TsError REGEX_RANGE_REVERSED = new TsError(TsCode.INVALID_EXPRESSION, 1517);
    public static final TsError REGEX_PROPERTY_NEEDS_FLAG = new TsError(TsCode.INVALID_EXPRESSION, 1530);
    public static final TsError REGEX_NAMED_GROUP_MISSING = new TsError(TsCode.INVALID_EXPRESSION, 1532);
    public static final TsError REGEX_GROUP_MISSING = new TsError(TsCode.INVALID_EXPRESSION, 1533);
    public static final TsError REGEX_WITHOUT_GROUPS = new TsError(TsCode.INVALID_EXPRESSION, 1534);
    public static final TsError REGEX_NEEDLESS_ESCAPE = new TsError(TsCode.INVALID_EXPRESSION, 1535);
    public static final TsError REGEX_NUMBERED_ESCAPE_IN_CLASS = new TsError(TsCode.INVALID_EXPRESSION, 1536);
    public static final TsError REGEX_CODE_POINT_NEEDS_FLAG = new TsError(TsCode.INVALID_EXPRESSION, 1538);
    public static final TsError IDLE_OPERAND = new TsError(TsCode.INVALID_EXPRESSION, 2695);
    public static final TsError BIGINT_NEEDS_TARGET = new TsError(TsCode.INVALID_EXPRESSION, 2737);
    public static final TsError COALESCE_MIXED = new TsError(TsCode.INVALID_EXPRESSION, 5076);
    public static final TsError UNKNOWN_META_PROPERTY = new TsError(TsCode.INVALID_EXPRESSION, 17012);
    public static final TsError MISPLACED_NEW_TARGET = new TsError(TsCode.INVALID_EXPRESSION, 17013);
    public static final TsError PRIVATE_NAME_NEEDS_TARGET = new TsError(TsCode.INVALID_EXPRESSION, 18028);
    public static final TsError ACCESSOR_NEEDS_TARGET = new TsError(TsCode.INVALID_EXPRESSION, 18045);

    public static final TsError NO_COMMON_ELEMENT = new TsError(CommonCode.INVALID_INDEX, 2339);
    public static final TsError COMPUTED_NAME_NOT_KEY = new TsError(CommonCode.INVALID_INDEX, 2464);
    public static final TsError POSITION_OUT_OF_RANGE = new TsError(CommonCode.INVALID_INDEX, 2493);
    public static final TsError NEGATIVE_POSITION = new TsError(CommonCode.INVALID_INDEX, 2514);
    public static final TsError KEY_NOT_KNOWN = new TsError(CommonCode.INVALID_INDEX, 2536);
    public static final TsError INDEX_SIGNATURE_MISSING = new TsError(CommonCode.INVALID_INDEX, 2537);
    public static final TsError NOT_A_KEY = new TsError(CommonCode.INVALID_INDEX, 2538);
    public static final TsError ABSTRACT_INDEXED_FOR_WRITING = new TsError(CommonCode.INVALID_INDEX, 2862);
    public static final TsError INDEX_SIGNATURE_READ_WITH_DOT = new TsError(CommonCode.INVALID_INDEX, 4111);
    public static final TsError KEY_NOT_NUMBER = new TsError(CommonCode.INVALID_INDEX, 7015);
    public static final TsError KEY_WITHOUT_SIGNATURE = new TsError(CommonCode.INVALID_INDEX, 7053);

    public static final TsError TAG_NOT_CALLABLE = new TsError(TsCode.INVALID_JSX, 2604);
    public static final TsError CLASS_WITHOUT_PROPS = new TsError(TsCode.INVALID_JSX, 2607);
    public static final TsError MARKER_WITH_SEVERAL_PROPERTIES = new TsError(TsCode.INVALID_JSX, 2608);
    public static final TsError COMPONENT_WITH_NAMESPACE = new TsError(TsCode.INVALID_JSX, 2639);
    public static final TsError NOT_A_COMPONENT = new TsError(TsCode.INVALID_JSX, 2786);
    public static final TsError EMPTY_ATTRIBUTE_BRACES = new TsError(TsCode.INVALID_JSX, 17000);
    public static final TsError JSX_NEEDS_OPTION = new TsError(TsCode.INVALID_JSX, 17004);
    public static final TsError FRAGMENT_NEEDS_OPTION = new TsError(TsCode.INVALID_JSX, 17016);
    public static final TsError FRAGMENT_NEEDS_PRAGMA = new TsError(TsCode.INVALID_JSX, 17017);
    public static final TsError COMMA_IN_JSX_BRACES = new TsError(TsCode.INVALID_JSX, 18007);

    public static final TsError VOID_TESTED = new TsError(CommonCode.INVALID_OPERAND, 1345);
    public static final TsError UPDATE_NEEDS_NUMBER = new TsError(CommonCode.INVALID_OPERAND, 2356);
    public static final TsError INSTANCEOF_ON_PRIMITIVE = new TsError(CommonCode.INVALID_OPERAND, 2358);
    public static final TsError INSTANCEOF_NEEDS_FUNCTION = new TsError(CommonCode.INVALID_OPERAND, 2359);
    public static final TsError LEFT_NEEDS_NUMBER = new TsError(CommonCode.INVALID_OPERAND, 2362);
    public static final TsError RIGHT_NEEDS_NUMBER = new TsError(CommonCode.INVALID_OPERAND, 2363);
    public static final TsError OPERANDS_MISMATCH = new TsError(CommonCode.INVALID_OPERAND, 2365);
    public static final TsError KEYS_OF_NON_OBJECT = new TsError(CommonCode.INVALID_OPERAND, 2407);
    public static final TsError BITWISE_ON_BOOLEANS = new TsError(CommonCode.INVALID_OPERAND, 2447);
    public static final TsError OPERATOR_ON_SYMBOL = new TsError(CommonCode.INVALID_OPERAND, 2469);
    public static final TsError IN_ON_POSSIBLE_PRIMITIVE = new TsError(CommonCode.INVALID_OPERAND, 2638);
    public static final TsError NON_PROPERTY_DELETED = new TsError(CommonCode.INVALID_OPERAND, 2703);
    public static final TsError SYMBOL_IN_TEMPLATE = new TsError(CommonCode.INVALID_OPERAND, 2731);
    public static final TsError PLUS_ON_BIGINT = new TsError(CommonCode.INVALID_OPERAND, 2736);
    public static final TsError REQUIRED_DELETED = new TsError(CommonCode.INVALID_OPERAND, 2790);
    public static final TsError BIGINT_POWER_NEEDS_TARGET = new TsError(CommonCode.INVALID_OPERAND, 2791);
    public static final TsError HAS_INSTANCE_REFUSES_LEFT = new TsError(CommonCode.INVALID_OPERAND, 2860);
    public static final TsError HAS_INSTANCE_NOT_BOOLEAN = new TsError(CommonCode.INVALID_OPERAND, 2861);
    public static final TsError PRIVATE_NAME_DELETED = new TsError(CommonCode.INVALID_OPERAND, 18011);

    public static final TsError COMMA_AFTER_REST = new TsError(TsCode.INVALID_SPREAD, 1013);
    public static final TsError REST_WITH_DEFAULT = new TsError(TsCode.INVALID_SPREAD, 1186);
    public static final TsError IMPORT_ARGUMENT_SPREAD = new TsError(TsCode.INVALID_SPREAD, 1325);
    public static final TsError REST_NOT_LAST = new TsError(TsCode.INVALID_SPREAD, 2462);
    public static final TsError REST_RENAMED = new TsError(TsCode.INVALID_SPREAD, 2566);
    public static final TsError CHILD_SPREAD_NOT_ARRAY = new TsError(TsCode.INVALID_SPREAD, 2609);
    public static final TsError SPREAD_NOT_OBJECT = new TsError(TsCode.INVALID_SPREAD, 2698);
    public static final TsError REST_NOT_OBJECT = new TsError(TsCode.INVALID_SPREAD, 2700);

    public static final TsError CONSTRUCTOR_NEEDS_NEW = new TsError(CommonCode.NOT_CALLABLE, 2348);
    public static final TsError NOT_CALLABLE = new TsError(CommonCode.NOT_CALLABLE, 2349);

    public static final TsError NEW_ON_RETURNING_FUNCTION = new TsError(TsCode.NOT_CONSTRUCTABLE, 2350);
    public static final TsError NOT_CONSTRUCTABLE = new TsError(TsCode.NOT_CONSTRUCTABLE, 2351);
    public static final TsError NEW_ON_PLAIN_FUNCTION = new TsError(TsCode.NOT_CONSTRUCTABLE, 7009);

    public static final TsError NOT_ITERABLE = new TsError(TsCode.NOT_ITERABLE, 2488);
    public static final TsError NOT_ASYNC_ITERABLE = new TsError(TsCode.NOT_ITERABLE, 2504);
    public static final TsError ITERATOR_SENT_NOTHING = new TsError(TsCode.NOT_ITERABLE, 2763);
    public static final TsError DELEGATE_SENT_OTHER_TYPE = new TsError(TsCode.NOT_ITERABLE, 2766);
    public static final TsError ITERATION_NEEDS_TARGET = new TsError(TsCode.NOT_ITERABLE, 2802);

    public static final TsError NO_OVERLAP = new TsError(TsCode.NO_OVERLAP, 2367);
    public static final TsError CASE_NEVER_MATCHES = new TsError(TsCode.NO_OVERLAP, 2678);

    public static final TsError NO_OVERLOAD = new TsError(CommonCode.NO_OVERLOAD, 2769);

    public static final TsError VALUE_POSSIBLY_NULL = new TsError(TsCode.POSSIBLY_NULLISH, 2531);
    public static final TsError VALUE_POSSIBLY_UNDEFINED = new TsError(TsCode.POSSIBLY_NULLISH, 2532);
    public static final TsError VALUE_POSSIBLY_NULLISH = new TsError(TsCode.POSSIBLY_NULLISH, 2533);
    public static final TsError CALLEE_POSSIBLY_NULL = new TsError(TsCode.POSSIBLY_NULLISH, 2721);
    public static final TsError CALLEE_POSSIBLY_UNDEFINED = new TsError(TsCode.POSSIBLY_NULLISH, 2722);
    public static final TsError CALLEE_POSSIBLY_NULLISH = new TsError(TsCode.POSSIBLY_NULLISH, 2723);
    public static final TsError NAME_POSSIBLY_NULL = new TsError(TsCode.POSSIBLY_NULLISH, 18047);
    public static final TsError NAME_POSSIBLY_UNDEFINED = new TsError(TsCode.POSSIBLY_NULLISH, 18048);
    public static final TsError NAME_POSSIBLY_NULLISH = new TsError(TsCode.POSSIBLY_NULLISH, 18049);
    public static final TsError NULLISH_LITERAL_USED = new TsError(TsCode.POSSIBLY_NULLISH, 18050);

    public static final TsError UNKNOWN_PROPERTY = new TsError(CommonCode.UNKNOWN_MEMBER, 2339);
    public static final TsError PROPERTY_MISSPELT = new TsError(CommonCode.UNKNOWN_MEMBER, 2551);
    public static final TsError STATIC_ON_INSTANCE = new TsError(CommonCode.UNKNOWN_MEMBER, 2576);
    public static final TsError UNKNOWN_GLOBAL = new TsError(CommonCode.UNKNOWN_MEMBER, 7017);

    public static final TsError VALUE_OF_UNKNOWN_TYPE = new TsError(TsCode.UNKNOWN_VALUE, 2571);
    public static final TsError NAME_OF_UNKNOWN_TYPE = new TsError(TsCode.UNKNOWN_VALUE, 18046);

    private ExpressionError() {}
}
