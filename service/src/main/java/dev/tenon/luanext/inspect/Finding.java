package dev.tenon.luanext.inspect;

import dev.tenon.diagnostic.Code;
import dev.tenon.diagnostic.CommonCode;
import dev.tenon.luanext.syntax.LuaCode;
import java.util.Locale;

/** The kinds of finding. Each has lua-language-server's name for it, by which annotations and settings turn it off, and Tenon's code. */
public enum Finding {
    PARAM_TYPE_MISMATCH,
    ASSIGN_TYPE_MISMATCH,
    RETURN_TYPE_MISMATCH,
    CAST_LOCAL_TYPE,
    CAST_TYPE_MISMATCH,
    UNDEFINED_FIELD,
    INJECT_FIELD,
    MISSING_FIELDS,
    NEED_CHECK_NIL,
    MISSING_PARAMETER,
    REDUNDANT_PARAMETER,
    MISSING_RETURN,
    MISSING_RETURN_VALUE,
    REDUNDANT_RETURN_VALUE,
    INVISIBLE,
    DISCARD_RETURNS,
    DEPRECATED,
    UNDEFINED_GLOBAL,
    UNDEFINED_DOC_NAME,
    UNDEFINED_DOC_CLASS,
    UNDEFINED_DOC_PARAM;

    Code code() {
        return switch (this) {
            case PARAM_TYPE_MISMATCH,
                    ASSIGN_TYPE_MISMATCH,
                    RETURN_TYPE_MISMATCH,
                    CAST_LOCAL_TYPE,
                    MISSING_FIELDS,
                    REDUNDANT_RETURN_VALUE -> CommonCode.NOT_ASSIGNABLE;
            case CAST_TYPE_MISMATCH -> CommonCode.INVALID_CAST;
            case UNDEFINED_FIELD, INJECT_FIELD -> CommonCode.UNKNOWN_MEMBER;
            case NEED_CHECK_NIL -> LuaCode.POSSIBLY_NIL;
            case MISSING_PARAMETER, REDUNDANT_PARAMETER -> CommonCode.ARGUMENT_COUNT;
            case MISSING_RETURN, MISSING_RETURN_VALUE -> CommonCode.MISSING_RETURN;
            case INVISIBLE -> CommonCode.INACCESSIBLE_MEMBER;
            case DISCARD_RETURNS -> CommonCode.UNUSED_RESULT;
            case DEPRECATED -> LuaCode.DEPRECATED;
            case UNDEFINED_GLOBAL -> LuaCode.UNKNOWN_GLOBAL;
            case UNDEFINED_DOC_NAME, UNDEFINED_DOC_CLASS -> CommonCode.UNKNOWN_TYPE;
            case UNDEFINED_DOC_PARAM -> CommonCode.INVALID_PARAMETER;
        };
    }

    public String luals() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
