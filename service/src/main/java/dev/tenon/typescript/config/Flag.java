package dev.tenon.typescript.config;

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
    ALWAYS_STRICT("alwaysStrict", Default.ON, "Scripts follow the rules of strict mode"),
    ES_MODULE_INTEROP(
            "esModuleInterop", Default.ON, "A namespace import of CommonJS is an object, which cannot be called"),
    ALLOW_SYNTHETIC_DEFAULT_IMPORTS(
            "allowSyntheticDefaultImports", Default.ON, "A default import of CommonJS is the whole module"),
    ALLOW_IMPORTING_TS_EXTENSIONS("allowImportingTsExtensions", Default.ON, "An import may end in .ts"),
    REWRITE_RELATIVE_IMPORT_EXTENSIONS(
            "rewriteRelativeImportExtensions", Default.OFF, "A relative import may end in .ts"),
    ALLOW_ARBITRARY_EXTENSIONS("allowArbitraryExtensions", Default.ON, "An import of a.css may lead to a.d.css.ts"),
    USE_DEFINE_FOR_CLASS_FIELDS(
            "useDefineForClassFields", Default.ON, "Class fields are defined before the constructor's body runs"),
    EMIT_DECORATOR_METADATA(
            "emitDecoratorMetadata", Default.OFF, "The types in a decorated signature are used as values"),
    IMPORT_HELPERS("importHelpers", Default.OFF, "Syntax that is translated needs the module tslib"),
    PRESERVE_CONST_ENUMS("preserveConstEnums", Default.OFF, "A const enum exists when the program runs"),
    DOWNLEVEL_ITERATION("downlevelIteration", Default.OFF, "Iterators can be looped over under the target es5"),
    DECLARATION("declaration", Default.OFF, "The type of each export must be one that can be written down"),
    ISOLATED_DECLARATIONS(
            "isolatedDeclarations", Default.OFF, "The type of each export must be evident without inference"),
    NO_EMIT("noEmit", Default.ON, "Names that translated code would need are free to use"),
    ALLOW_JS("allowJs", Default.OFF, "JavaScript files are part of the program"),
    CHECK_JS("checkJs", Default.OFF, "JavaScript files are checked too"),
    NO_RESOLVE("noResolve", Default.OFF, "Imports and references bring no further files into the program"),
    NO_CHECK("noCheck", Default.OFF, "Only syntax is checked"),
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

    /** Its value in a bundle with no configuration, unless another option implies one. */
    public boolean byDefault(boolean strict) {
        return fallback == Default.ON || (fallback == Default.STRICT && strict);
    }
}
