package dev.tenon.typescript.errors;

import dev.tenon.diagnostic.CommonCode;

/** Imports, exports and configurations. */
public final class ModuleError {
    public static final TsError CIRCULAR_IMPORT = new TsError(TsCode.CIRCULAR_IMPORT, 2303);

    public static final TsError AMBIGUOUS_STAR_EXPORT = new TsError(CommonCode.DUPLICATE_EXPORT, 2308);
    public static final TsError EXPORTED_TWICE = new TsError(CommonCode.DUPLICATE_EXPORT, 2323);
    public static final TsError ALREADY_EXPORTED = new TsError(CommonCode.DUPLICATE_EXPORT, 2484);
    public static final TsError SECOND_DEFAULT_EXPORT = new TsError(CommonCode.DUPLICATE_EXPORT, 2528);

    public static final TsError OPTION_OF_WRONG_TYPE = new TsError(TsCode.INVALID_CONFIG, 5024);
    public static final TsError CONFIGURATION_MISSING = new TsError(TsCode.INVALID_CONFIG, 6053);
    public static final TsError CIRCULAR_REFERENCES = new TsError(TsCode.INVALID_CONFIG, 6202);
    public static final TsError CIRCULAR_EXTENDS = new TsError(TsCode.INVALID_CONFIG, 18000);

    public static final TsError EXPORT_EQUALS_IN_NAMESPACE = new TsError(TsCode.INVALID_EXPORT, 1063);
    public static final TsError EXPORT_LIST_IN_NAMESPACE = new TsError(TsCode.INVALID_EXPORT, 1194);
    public static final TsError EXPORT_EQUALS_IN_ES_MODULE = new TsError(TsCode.INVALID_EXPORT, 1203);
    public static final TsError EXPORT_EQUALS_IN_SYSTEM = new TsError(TsCode.INVALID_EXPORT, 1218);
    public static final TsError MISPLACED_EXPORT_EQUALS = new TsError(TsCode.INVALID_EXPORT, 1231);
    public static final TsError MISPLACED_EXPORT = new TsError(TsCode.INVALID_EXPORT, 1233);
    public static final TsError MISPLACED_DEFAULT_EXPORT = new TsError(TsCode.INVALID_EXPORT, 1258);
    public static final TsError VERBATIM_EXPORT_IN_COMMON_JS = new TsError(TsCode.INVALID_EXPORT, 1287);
    public static final TsError GLOBAL_EXPORT_IN_SCRIPT = new TsError(TsCode.INVALID_EXPORT, 1314);
    public static final TsError GLOBAL_EXPORT_IN_SOURCE = new TsError(TsCode.INVALID_EXPORT, 1315);
    public static final TsError NESTED_GLOBAL_EXPORT = new TsError(TsCode.INVALID_EXPORT, 1316);
    public static final TsError DEFAULT_EXPORT_IN_NAMESPACE = new TsError(TsCode.INVALID_EXPORT, 1319);
    public static final TsError REDUNDANT_TYPE_IN_EXPORT = new TsError(TsCode.INVALID_EXPORT, 2207);
    public static final TsError EXPORT_BESIDE_EXPORT_EQUALS = new TsError(TsCode.INVALID_EXPORT, 2309);
    public static final TsError STAR_EXPORT_OF_VALUE = new TsError(TsCode.INVALID_EXPORT, 2498);
    public static final TsError GLOBAL_EXPORTED = new TsError(TsCode.INVALID_EXPORT, 2661);
    public static final TsError EXPORT_IN_AUGMENTATION = new TsError(TsCode.INVALID_EXPORT, 2666);
    public static final TsError UNNAMEABLE_BASE = new TsError(TsCode.INVALID_EXPORT, 4020);
    public static final TsError UNNAMEABLE_VARIABLE_TYPE = new TsError(TsCode.INVALID_EXPORT, 4023);
    public static final TsError UNNAMEABLE_PROPERTY_TYPE = new TsError(TsCode.INVALID_EXPORT, 4029);
    public static final TsError UNNAMEABLE_METHOD_RESULT = new TsError(TsCode.INVALID_EXPORT, 4053);
    public static final TsError UNNAMEABLE_FUNCTION_RESULT = new TsError(TsCode.INVALID_EXPORT, 4058);
    public static final TsError UNNAMEABLE_DEFAULT_EXPORT = new TsError(TsCode.INVALID_EXPORT, 4082);
    public static final TsError NAMELESS_CLASS_HIDES_MEMBER = new TsError(TsCode.INVALID_EXPORT, 4094);
    public static final TsError UNTYPED_EXPORTED_FUNCTION = new TsError(TsCode.INVALID_EXPORT, 9007);
    public static final TsError UNTYPED_EXPORTED_METHOD = new TsError(TsCode.INVALID_EXPORT, 9008);
    public static final TsError UNTYPED_EXPORTED_ACCESSOR = new TsError(TsCode.INVALID_EXPORT, 9009);
    public static final TsError UNTYPED_EXPORTED_VARIABLE = new TsError(TsCode.INVALID_EXPORT, 9010);
    public static final TsError UNTYPED_EXPORTED_PARAMETER = new TsError(TsCode.INVALID_EXPORT, 9011);
    public static final TsError UNTYPED_EXPORTED_PROPERTY = new TsError(TsCode.INVALID_EXPORT, 9012);
    public static final TsError UNTYPED_EXPORTED_VALUE = new TsError(TsCode.INVALID_EXPORT, 9013);
    public static final TsError EXPORTED_OBJECT_SPREAD = new TsError(TsCode.INVALID_EXPORT, 9015);
    public static final TsError EXPORTED_SHORTHAND = new TsError(TsCode.INVALID_EXPORT, 9016);
    public static final TsError EXPORTED_ARRAY_NOT_CONST = new TsError(TsCode.INVALID_EXPORT, 9017);
    public static final TsError EXPORTED_ARRAY_SPREAD = new TsError(TsCode.INVALID_EXPORT, 9018);
    public static final TsError EXPORTED_PATTERN = new TsError(TsCode.INVALID_EXPORT, 9019);
    public static final TsError EXPORTED_BASE_NOT_NAME = new TsError(TsCode.INVALID_EXPORT, 9021);
    public static final TsError EXPORTED_CLASS_EXPRESSION = new TsError(TsCode.INVALID_EXPORT, 9022);
    public static final TsError UNTYPED_DEFAULT_EXPORT = new TsError(TsCode.INVALID_EXPORT, 9037);

    public static final TsError SPECIFIER_NOT_LITERAL = new TsError(TsCode.INVALID_IMPORT, 1141);
    public static final TsError IMPORT_IN_NAMESPACE = new TsError(TsCode.INVALID_IMPORT, 1147);
    public static final TsError NAMESPACE_EXPORTS_FROM_MODULE = new TsError(TsCode.INVALID_IMPORT, 1194);
    public static final TsError IMPORT_EQUALS_IN_ES_MODULE = new TsError(TsCode.INVALID_IMPORT, 1202);
    public static final TsError MISPLACED_IMPORT = new TsError(TsCode.INVALID_IMPORT, 1232);
    public static final TsError VERBATIM_IN_CTS = new TsError(TsCode.INVALID_IMPORT, 1286);
    public static final TsError VERBATIM_IN_COMMON_JS = new TsError(TsCode.INVALID_IMPORT, 1295);
    public static final TsError IMPORT_CALL_NEEDS_MODULE = new TsError(TsCode.INVALID_IMPORT, 1323);
    public static final TsError IMPORT_OPTIONS_NEED_MODULE = new TsError(TsCode.INVALID_IMPORT, 1324);
    public static final TsError IMPORT_WITH_TYPE_ARGUMENTS = new TsError(TsCode.INVALID_IMPORT, 1326);
    public static final TsError IMPORT_META_NEEDS_MODULE = new TsError(TsCode.INVALID_IMPORT, 1343);
    public static final TsError TYPE_IMPORT_OF_BOTH_SORTS = new TsError(TsCode.INVALID_IMPORT, 1363);
    public static final TsError TYPE_ONLY_NAMESPACE_ALIAS = new TsError(TsCode.INVALID_IMPORT, 1392);
    public static final TsError IMPORT_META_IN_COMMON_JS = new TsError(TsCode.INVALID_IMPORT, 1470);
    public static final TsError ES_MODULE_REQUIRED = new TsError(TsCode.INVALID_IMPORT, 1471);
    public static final TsError ES_MODULE_IN_COMMON_JS = new TsError(TsCode.INVALID_IMPORT, 1479);
    public static final TsError TYPE_IMPORT_NEEDS_MODE = new TsError(TsCode.INVALID_IMPORT, 1541);
    public static final TsError IMPORT_TYPE_NEEDS_MODE = new TsError(TsCode.INVALID_IMPORT, 1542);
    public static final TsError JSON_NEEDS_ATTRIBUTE = new TsError(TsCode.INVALID_IMPORT, 1543);
    public static final TsError NAMED_IMPORT_FROM_JSON = new TsError(TsCode.INVALID_IMPORT, 1544);
    public static final TsError REDUNDANT_TYPE_IN_IMPORT = new TsError(TsCode.INVALID_IMPORT, 2206);
    public static final TsError NOT_A_MODULE = new TsError(TsCode.INVALID_IMPORT, 2306);
    public static final TsError NAMESPACE_HIDDEN = new TsError(TsCode.INVALID_IMPORT, 2437);
    public static final TsError RELATIVE_IMPORT_IN_AMBIENT = new TsError(TsCode.INVALID_IMPORT, 2439);
    public static final TsError IMPORT_IN_AUGMENTATION = new TsError(TsCode.INVALID_IMPORT, 2667);
    public static final TsError VALUE_MODULE_AUGMENTED = new TsError(TsCode.INVALID_IMPORT, 2671);
    public static final TsError UMD_GLOBAL_IN_MODULE = new TsError(TsCode.INVALID_IMPORT, 2686);
    public static final TsError ASSERTIONS_NEED_MODULE = new TsError(TsCode.INVALID_IMPORT, 2821);
    public static final TsError ATTRIBUTES_NEED_MODULE = new TsError(TsCode.INVALID_IMPORT, 2823);
    public static final TsError DECLARATION_FILE_IMPORTED = new TsError(TsCode.INVALID_IMPORT, 2846);
    public static final TsError ATTRIBUTES_IN_COMMON_JS = new TsError(TsCode.INVALID_IMPORT, 2856);
    public static final TsError ATTRIBUTES_ON_TYPE_IMPORT = new TsError(TsCode.INVALID_IMPORT, 2857);
    public static final TsError ATTRIBUTE_NOT_STRING = new TsError(TsCode.INVALID_IMPORT, 2858);
    public static final TsError IMPORT_ASSERTION = new TsError(TsCode.INVALID_IMPORT, 2880);
    public static final TsError SOURCE_EXTENSION_NEEDS_OPTION = new TsError(TsCode.INVALID_IMPORT, 5097);
    public static final TsError TYPES_PACKAGE_IMPORTED = new TsError(TsCode.INVALID_IMPORT, 6137);
    public static final TsError JSX_FILE_NEEDS_OPTION = new TsError(TsCode.INVALID_IMPORT, 6142);
    public static final TsError EXTENSION_NEEDS_OPTION = new TsError(TsCode.INVALID_IMPORT, 6263);

    public static final TsError FILE_REFERS_TO_ITSELF = new TsError(CommonCode.MODULE_NOT_FOUND, 1006);
    public static final TsError MODULE_MISSING = new TsError(CommonCode.MODULE_NOT_FOUND, 2307);
    public static final TsError HELPERS_MISSING = new TsError(CommonCode.MODULE_NOT_FOUND, 2354);
    public static final TsError AUGMENTED_MODULE_MISSING = new TsError(CommonCode.MODULE_NOT_FOUND, 2664);
    public static final TsError REFERENCED_TYPES_MISSING = new TsError(CommonCode.MODULE_NOT_FOUND, 2688);
    public static final TsError REFERENCED_LIBRARY_MISSING = new TsError(CommonCode.MODULE_NOT_FOUND, 2726);
    public static final TsError JSON_NEEDS_OPTION = new TsError(CommonCode.MODULE_NOT_FOUND, 2732);
    public static final TsError IMPORT_NEEDS_WHOLE_NAME = new TsError(CommonCode.MODULE_NOT_FOUND, 2834);
    public static final TsError IMPORT_NEEDS_EXTENSION = new TsError(CommonCode.MODULE_NOT_FOUND, 2835);
    public static final TsError JSX_RUNTIME_MISSING = new TsError(CommonCode.MODULE_NOT_FOUND, 2875);
    public static final TsError EFFECT_MODULE_MISSING = new TsError(CommonCode.MODULE_NOT_FOUND, 2882);
    public static final TsError REFERENCED_FILE_MISSING = new TsError(CommonCode.MODULE_NOT_FOUND, 6053);

    public static final TsError TYPE_PASSED_ON_UNMARKED = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1205);
    public static final TsError TYPE_ALIAS_EXPORTED_ISOLATED = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1269);
    public static final TsError TYPE_IN_DECORATOR_METADATA = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1272);
    public static final TsError TYPE_ASSIGNED_AS_EXPORT = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1282);
    public static final TsError TYPE_IMPORT_ASSIGNED_AS_EXPORT = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1283);
    public static final TsError TYPE_AS_DEFAULT_EXPORT = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1284);
    public static final TsError TYPE_IMPORT_AS_DEFAULT_EXPORT = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1285);
    public static final TsError TYPE_ALIASED_VERBATIM = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1288);
    public static final TsError TYPE_EXPORTED_ISOLATED = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1292);
    public static final TsError TYPE_IMPORT_AS_VALUE = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1361);
    public static final TsError TYPE_EXPORT_AS_VALUE = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1362);
    public static final TsError TYPE_IMPORT_PASSED_ON_UNMARKED = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1448);
    public static final TsError TYPE_IMPORTED_UNMARKED = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1484);
    public static final TsError TYPE_EXPORT_IMPORTED_UNMARKED = new TsError(CommonCode.TYPE_ONLY_IMPORT, 1485);
    public static final TsError TYPE_IMPORT_BESIDE_VALUE = new TsError(CommonCode.TYPE_ONLY_IMPORT, 2865);

    public static final TsError NO_DEFAULT_EXPORT = new TsError(CommonCode.UNKNOWN_EXPORT, 1192);
    public static final TsError UNKNOWN_EXPORT = new TsError(CommonCode.UNKNOWN_EXPORT, 2305);
    public static final TsError DECLARED_BUT_NOT_EXPORTED = new TsError(CommonCode.UNKNOWN_EXPORT, 2459);
    public static final TsError DEFAULT_FOR_NAMED_EXPORT = new TsError(CommonCode.UNKNOWN_EXPORT, 2613);
    public static final TsError NAMED_FOR_DEFAULT_EXPORT = new TsError(CommonCode.UNKNOWN_EXPORT, 2614);
    public static final TsError UNKNOWN_NAMESPACE_MEMBER = new TsError(CommonCode.UNKNOWN_EXPORT, 2694);
    public static final TsError EXPORT_MISSPELT = new TsError(CommonCode.UNKNOWN_EXPORT, 2724);

    public static final TsError UNTYPED_MODULE_AUGMENTED = new TsError(TsCode.UNTYPED_MODULE, 2665);
    public static final TsError UNTYPED_MODULE = new TsError(TsCode.UNTYPED_MODULE, 7016);

    private ModuleError() {}
}
