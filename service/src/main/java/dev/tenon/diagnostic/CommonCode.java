package dev.tenon.diagnostic;

/** The codes that more than one language reports. */
public enum CommonCode implements Code {
    SYNTAX_ERROR(Category.SYNTAX),
    LIMIT(Category.LIMIT),
    UNSUPPORTED(Category.UNSUPPORTED),
    PACKAGE_UNAVAILABLE(Category.LIMIT),
    NOT_ASSIGNABLE,
    EXCESS_PROPERTY,
    UNKNOWN_NAME,
    UNKNOWN_TYPE,
    UNKNOWN_MEMBER,
    UNKNOWN_EXPORT,
    INACCESSIBLE_MEMBER,
    MODULE_NOT_FOUND,
    TYPE_ONLY_IMPORT,
    ASSIGN_TO_CONST,
    ASSIGN_TO_READONLY,
    INVALID_OPERAND,
    INVALID_INDEX,
    INVALID_CAST,
    NOT_CALLABLE,
    ARGUMENT_COUNT,
    NO_OVERLOAD,
    ABSTRACT_INSTANTIATION,
    TYPE_ARGUMENT_COUNT,
    CONSTRAINT_VIOLATION,
    MISSING_RETURN,
    MISSING_MEMBER,
    DUPLICATE_DECLARATION,
    DUPLICATE_MEMBER,
    DUPLICATE_EXPORT,
    DUPLICATE_LABEL,
    CIRCULAR_TYPE,
    INVALID_PARAMETER,
    INVALID_PREDICATE,
    INVALID_HERITAGE,
    INVALID_OVERRIDE,
    INVALID_ABSTRACT,
    INVALID_SUPER,
    INVALID_BREAK,
    INVALID_PATTERN,
    NON_EXHAUSTIVE_MATCH,
    UNUSED_RESULT,
    UNREACHABLE_PATTERN,
    UNREACHABLE_CODE;

    private final Category category;

    CommonCode() {
        this(Category.SEMANTIC);
    }

    CommonCode(Category category) {
        this.category = category;
    }

    @Override
    public Category category() {
        return category;
    }
}
