package dev.tenon.typescript.errors;

import dev.tenon.diagnostic.CommonCode;

/** Statements, and the flow of control. */
public final class StatementError {
    public static final TsError DUPLICATE_LABEL = new TsError(CommonCode.DUPLICATE_LABEL, 1114);

    public static final TsError FOR_AWAIT_OUTSIDE_ASYNC = new TsError(TsCode.INVALID_AWAIT, 1103);
    public static final TsError AWAIT_OUTSIDE_ASYNC = new TsError(TsCode.INVALID_AWAIT, 1308);
    public static final TsError AWAIT_IN_COMMON_JS = new TsError(TsCode.INVALID_AWAIT, 1309);
    public static final TsError BROKEN_THENABLE = new TsError(TsCode.INVALID_AWAIT, 1320);
    public static final TsError AWAIT_IN_SCRIPT = new TsError(TsCode.INVALID_AWAIT, 1375);
    public static final TsError AWAIT_NEEDS_MODULE = new TsError(TsCode.INVALID_AWAIT, 1378);
    public static final TsError FOR_AWAIT_IN_SCRIPT = new TsError(TsCode.INVALID_AWAIT, 1431);
    public static final TsError FOR_AWAIT_NEEDS_MODULE = new TsError(TsCode.INVALID_AWAIT, 1432);
    public static final TsError AWAIT_IN_PARAMETER = new TsError(TsCode.INVALID_AWAIT, 2524);
    public static final TsError AWAIT_USING_OUTSIDE_ASYNC = new TsError(TsCode.INVALID_AWAIT, 2852);
    public static final TsError AWAIT_USING_IN_SCRIPT = new TsError(TsCode.INVALID_AWAIT, 2853);
    public static final TsError AWAIT_USING_NEEDS_MODULE = new TsError(TsCode.INVALID_AWAIT, 2854);
    public static final TsError AWAIT_IN_STATIC_BLOCK = new TsError(TsCode.INVALID_AWAIT, 18037);

    public static final TsError CONTINUE_OUTSIDE_LOOP = new TsError(CommonCode.INVALID_BREAK, 1104);
    public static final TsError BREAK_OUTSIDE_LOOP = new TsError(CommonCode.INVALID_BREAK, 1105);
    public static final TsError JUMP_ACROSS_FUNCTION = new TsError(CommonCode.INVALID_BREAK, 1107);
    public static final TsError CONTINUE_TO_NON_LOOP = new TsError(CommonCode.INVALID_BREAK, 1115);
    public static final TsError BREAK_TO_UNKNOWN_LABEL = new TsError(CommonCode.INVALID_BREAK, 1116);

    public static final TsError ASYNC_RESULT_NOT_PROMISE = new TsError(TsCode.INVALID_RETURN, 1064);
    public static final TsError RETURN_OUTSIDE_FUNCTION = new TsError(TsCode.INVALID_RETURN, 1108);
    public static final TsError RETURN_NEEDS_VALUE = new TsError(TsCode.INVALID_RETURN, 2322);
    public static final TsError SETTER_RETURNS_VALUE = new TsError(TsCode.INVALID_RETURN, 2408);
    public static final TsError CONSTRUCTOR_RETURNS_OTHER = new TsError(TsCode.INVALID_RETURN, 2409);
    public static final TsError VOID_GENERATOR = new TsError(TsCode.INVALID_RETURN, 2505);
    public static final TsError RETURN_IN_STATIC_BLOCK = new TsError(TsCode.INVALID_RETURN, 18041);

    public static final TsError WITH_IN_STRICT_MODE = new TsError(TsCode.INVALID_STATEMENT, 1101);
    public static final TsError SECOND_DEFAULT_CLAUSE = new TsError(TsCode.INVALID_STATEMENT, 1113);
    public static final TsError LINE_BREAK_AFTER_THROW = new TsError(TsCode.INVALID_STATEMENT, 1142);
    public static final TsError EMPTY_IF_BODY = new TsError(TsCode.INVALID_STATEMENT, 1313);
    public static final TsError LABELLED_DECLARATION = new TsError(TsCode.INVALID_STATEMENT, 1344);
    public static final TsError STRICT_AFTER_COMPLEX_PARAMETER = new TsError(TsCode.INVALID_STATEMENT, 1347);
    public static final TsError WITH_STATEMENT = new TsError(TsCode.INVALID_STATEMENT, 2410);

    public static final TsError YIELD_OUTSIDE_GENERATOR = new TsError(TsCode.INVALID_YIELD, 1163);
    public static final TsError YIELD_IN_PARAMETER = new TsError(TsCode.INVALID_YIELD, 2523);

    public static final TsError NO_RETURN = new TsError(CommonCode.MISSING_RETURN, 2355);
    public static final TsError END_REACHED = new TsError(CommonCode.MISSING_RETURN, 2366);
    public static final TsError GETTER_WITHOUT_RETURN = new TsError(CommonCode.MISSING_RETURN, 2378);
    public static final TsError NEVER_REACHES_END = new TsError(CommonCode.MISSING_RETURN, 2534);
    public static final TsError SOME_PATHS_RETURN_NOTHING = new TsError(CommonCode.MISSING_RETURN, 7030);

    public static final TsError FALLTHROUGH = new TsError(TsCode.SWITCH_FALLTHROUGH, 7029);

    public static final TsError UNREACHABLE_CODE = new TsError(CommonCode.UNREACHABLE_CODE, 7027);

    public static final TsError UNUSED_DIRECTIVE = new TsError(TsCode.UNUSED_DIRECTIVE, 2578);

    private StatementError() {}
}
