package dev.tenon.typescript.program;

/** The yes-or-no options that change what is an error. */
public enum Flag {
    STRICT_NULL_CHECKS("strictNullChecks", Default.STRICT, "null and undefined fit only the types that name them"),
    STRICT_FUNCTION_TYPES(
            "strictFunctionTypes", Default.STRICT, "Parameters of functions are compared contravariantly"),
    STRICT_BIND_CALL_APPLY("strictBindCallApply", Default.STRICT, "bind, call and apply check their arguments"),
    STRICT_PROPERTY_INITIALIZATION("strictPropertyInitialization", Default.STRICT, "Class fields must be initialised"),
    STRICT_BUILTIN_ITERATOR_RETURN(
            "strictBuiltinIteratorReturn", Default.STRICT, "Built-in iterators return undefined, not any"),
    NO_IMPLICIT_ANY("noImplicitAny", Default.STRICT, "A type that falls back to any is an error"),
    NO_IMPLICIT_THIS("noImplicitThis", Default.STRICT, "A this that falls back to any is an error"),
    USE_UNKNOWN_IN_CATCH_VARIABLES(
            "useUnknownInCatchVariables", Default.STRICT, "Catch variables are unknown, not any"),
    EXACT_OPTIONAL_PROPERTY_TYPES(
            "exactOptionalPropertyTypes", Default.OFF, "An optional property does not take undefined"),
    NO_UNCHECKED_INDEXED_ACCESS(
            "noUncheckedIndexedAccess", Default.OFF, "Reading an index signature may give undefined"),
    NO_UNCHECKED_SIDE_EFFECT_IMPORTS(
            "noUncheckedSideEffectImports", Default.ON, "An import with no names must resolve"),
    RESOLVE_JSON_MODULE("resolveJsonModule", Default.ON, "JSON files can be imported"),
    ALLOW_UMD_GLOBAL_ACCESS("allowUmdGlobalAccess", Default.OFF, "Modules may use UMD globals without an import"),
    NO_IMPLICIT_RETURNS("noImplicitReturns", Default.OFF, "A function that returns a value must do so on every path"),
    NO_IMPLICIT_OVERRIDE("noImplicitOverride", Default.OFF, "A member that overrides another must say so"),
    NO_FALLTHROUGH_CASES_IN_SWITCH(
            "noFallthroughCasesInSwitch", Default.OFF, "A case with statements may not fall through"),
    NO_PROPERTY_ACCESS_FROM_INDEX_SIGNATURE(
            "noPropertyAccessFromIndexSignature", Default.OFF, "An index signature is read only with brackets"),
    NO_UNUSED_LOCALS("noUnusedLocals", Default.OFF, "An unused local declaration is an error"),
    NO_UNUSED_PARAMETERS("noUnusedParameters", Default.OFF, "An unused parameter is an error"),
    EXPERIMENTAL_DECORATORS("experimentalDecorators", Default.OFF, "Decorators follow the older proposal"),
    ISOLATED_MODULES("isolatedModules", Default.OFF, "Each file must be translatable alone"),
    VERBATIM_MODULE_SYNTAX("verbatimModuleSyntax", Default.OFF, "Types must be imported and exported with 'type'"),
    ERASABLE_SYNTAX_ONLY(
            "erasableSyntaxOnly", Default.OFF, "Enums, namespaces with values and parameter properties are errors"),
    ALLOW_UNREACHABLE_CODE("allowUnreachableCode", Default.ON, "Code that cannot run is no error"),
    ALLOW_UNUSED_LABELS("allowUnusedLabels", Default.ON, "A label that nothing jumps to is no error"),
    /** Follows from the value of {@code module}, and is no yes-or-no option of its own. */
    COMMON_JS("module", Default.OFF, "Any but an ECMAScript format allows 'import =' and 'export ='"),
    SKIP_LIB_CHECK("skipLibCheck", Default.OFF, "Declaration files are used but not checked");

    enum Default {
        ON,
        OFF,
        STRICT
    }

    private final String option;
    private final Default fallback;
    private final String description;

    Flag(String option, Default fallback, String description) {
        this.option = option;
        this.fallback = fallback;
        this.description = description;
    }

    /** The name in a request and in tsconfig.json. */
    public String option() {
        return option;
    }

    public String description() {
        return description;
    }

    public boolean byDefault(boolean strict) {
        return fallback == Default.ON || (fallback == Default.STRICT && strict);
    }
}
