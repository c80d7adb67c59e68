package dev.tenon.typescript.errors;

import dev.tenon.diagnostic.CommonCode;

/** Text that does not parse, or that only the other of TypeScript and JavaScript has. */
public final class SyntaxError {
    public static final TsError UNREADABLE_DOC_TYPE = new TsError(TsCode.INVALID_DOC_COMMENT, 1005);
    public static final TsError TYPEDEF_WITHOUT_TYPE = new TsError(TsCode.INVALID_DOC_COMMENT, 8021);
    public static final TsError DOCUMENTED_BASE_DIFFERS = new TsError(TsCode.INVALID_DOC_COMMENT, 8023);
    public static final TsError DOCUMENTED_PARAMETER_MISSING = new TsError(TsCode.INVALID_DOC_COMMENT, 8024);
    public static final TsError DOCUMENTED_ARGUMENTS_NOT_REST = new TsError(TsCode.INVALID_DOC_COMMENT, 8029);
    public static final TsError DOCUMENTED_TYPE_NOT_FUNCTION = new TsError(TsCode.INVALID_DOC_COMMENT, 8030);
    public static final TsError DOCUMENTED_PROPERTY_WITHOUT_OBJECT = new TsError(TsCode.INVALID_DOC_COMMENT, 8032);

    public static final TsError IMPORT_EQUALS_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8002);
    public static final TsError EXPORT_EQUALS_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8003);
    public static final TsError TYPE_PARAMETER_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8004);
    public static final TsError IMPLEMENTS_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8005);
    public static final TsError DECLARATION_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8006);
    public static final TsError ALIAS_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8008);
    public static final TsError MODIFIER_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8009);
    public static final TsError ANNOTATION_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8010);
    public static final TsError TYPE_ARGUMENTS_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8011);
    public static final TsError PARAMETER_MODIFIER_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8012);
    public static final TsError NON_NULL_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8013);
    public static final TsError CAST_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8016);
    public static final TsError SIGNATURE_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 8017);
    public static final TsError TYPE_IMPORTED_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 18042);
    public static final TsError TYPE_EXPORTED_IN_JAVASCRIPT = new TsError(TsCode.NOT_JAVASCRIPT, 18043);

    public static final TsError UNCLOSED_STRING = new TsError(CommonCode.SYNTAX_ERROR, 1002);
    public static final TsError NAME_EXPECTED = new TsError(CommonCode.SYNTAX_ERROR, 1003);
    public static final TsError TOKEN_EXPECTED = new TsError(CommonCode.SYNTAX_ERROR, 1005);
    public static final TsError UNCLOSED_COMMENT = new TsError(CommonCode.SYNTAX_ERROR, 1010);
    public static final TsError BARE_SUPER = new TsError(CommonCode.SYNTAX_ERROR, 1034);
    public static final TsError MALFORMED_REFERENCE = new TsError(CommonCode.SYNTAX_ERROR, 1084);
    public static final TsError EXPRESSION_EXPECTED = new TsError(CommonCode.SYNTAX_ERROR, 1109);
    public static final TsError TYPE_EXPECTED = new TsError(CommonCode.SYNTAX_ERROR, 1110);
    public static final TsError LEADING_ZERO = new TsError(CommonCode.SYNTAX_ERROR, 1121);
    public static final TsError EXPONENT_EXPECTED = new TsError(CommonCode.SYNTAX_ERROR, 1124);
    public static final TsError DIGIT_EXPECTED = new TsError(CommonCode.SYNTAX_ERROR, 1125);
    public static final TsError STRAY_CHARACTER = new TsError(CommonCode.SYNTAX_ERROR, 1127);
    public static final TsError EXPORTED_DECLARATION_EXPECTED = new TsError(CommonCode.SYNTAX_ERROR, 1128);
    public static final TsError CLAUSE_EXPECTED = new TsError(CommonCode.SYNTAX_ERROR, 1130);
    public static final TsError ATTRIBUTE_VALUE_EXPECTED = new TsError(CommonCode.SYNTAX_ERROR, 1145);
    public static final TsError DECLARATION_EXPECTED = new TsError(CommonCode.SYNTAX_ERROR, 1146);
    public static final TsError UNCLOSED_TEMPLATE = new TsError(CommonCode.SYNTAX_ERROR, 1160);
    public static final TsError UNCLOSED_REGEX = new TsError(CommonCode.SYNTAX_ERROR, 1161);
    public static final TsError CHAIN_AFTER_NEW = new TsError(CommonCode.SYNTAX_ERROR, 1209);
    public static final TsError ESCAPE_IN_KEYWORD = new TsError(CommonCode.SYNTAX_ERROR, 1260);
    public static final TsError NAME_AFTER_NUMBER = new TsError(CommonCode.SYNTAX_ERROR, 1351);
    public static final TsError BRACE_IN_JSX_TEXT = new TsError(CommonCode.SYNTAX_ERROR, 1381);
    public static final TsError ANGLE_IN_JSX_TEXT = new TsError(CommonCode.SYNTAX_ERROR, 1382);
    public static final TsError BARE_FUNCTION_IN_UNION = new TsError(CommonCode.SYNTAX_ERROR, 1385);
    public static final TsError BARE_FUNCTION_IN_INTERSECTION = new TsError(CommonCode.SYNTAX_ERROR, 1387);
    public static final TsError MODIFIED_THIS_PARAMETER = new TsError(CommonCode.SYNTAX_ERROR, 1433);
    public static final TsError CALL_IN_FIELD_TYPE = new TsError(CommonCode.SYNTAX_ERROR, 1441);
    public static final TsError HANDLER_EXPECTED = new TsError(CommonCode.SYNTAX_ERROR, 1472);
    public static final TsError ACCESS_AFTER_TYPE_ARGUMENTS = new TsError(CommonCode.SYNTAX_ERROR, 1477);
    public static final TsError OCTAL_ESCAPE = new TsError(CommonCode.SYNTAX_ERROR, 1487);
    public static final TsError DECIMAL_ESCAPE = new TsError(CommonCode.SYNTAX_ERROR, 1488);
    public static final TsError ADJACENT_ELEMENTS = new TsError(CommonCode.SYNTAX_ERROR, 2657);
    public static final TsError MISPLACED_SEPARATOR = new TsError(CommonCode.SYNTAX_ERROR, 6188);
    public static final TsError WRONG_CLOSING_TAG = new TsError(CommonCode.SYNTAX_ERROR, 17002);
    public static final TsError UNARY_BEFORE_POWER = new TsError(CommonCode.SYNTAX_ERROR, 17006);
    public static final TsError UNCLOSED_ELEMENT = new TsError(CommonCode.SYNTAX_ERROR, 17008);
    public static final TsError UNCLOSED_FRAGMENT = new TsError(CommonCode.SYNTAX_ERROR, 17014);
    public static final TsError FRAGMENT_CLOSED_BY_TAG = new TsError(CommonCode.SYNTAX_ERROR, 17015);
    public static final TsError ESCAPE_IN_JSX_NAME = new TsError(CommonCode.SYNTAX_ERROR, 17021);
    public static final TsError PRIVATE_NAME_IN_CHAIN = new TsError(CommonCode.SYNTAX_ERROR, 18030);

    private SyntaxError() {}
}
