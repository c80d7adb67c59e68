package dev.tenon.typescript.errors;

import dev.tenon.diagnostic.CommonCode;

/** Classes and interfaces, with their members and bases. */
public final class ClassError {
    public static final TsError ABSTRACT_INSTANTIATED = new TsError(CommonCode.ABSTRACT_INSTANTIATION, 2511);

    public static final TsError PRIVATE_MEMBER = new TsError(CommonCode.INACCESSIBLE_MEMBER, 2341);
    public static final TsError PROTECTED_MEMBER = new TsError(CommonCode.INACCESSIBLE_MEMBER, 2445);
    public static final TsError PROTECTED_ON_OTHER_INSTANCE = new TsError(CommonCode.INACCESSIBLE_MEMBER, 2446);
    public static final TsError ABSTRACT_THROUGH_SUPER = new TsError(CommonCode.INACCESSIBLE_MEMBER, 2513);
    public static final TsError PRIVATE_CONSTRUCTOR = new TsError(CommonCode.INACCESSIBLE_MEMBER, 2673);
    public static final TsError PROTECTED_CONSTRUCTOR = new TsError(CommonCode.INACCESSIBLE_MEMBER, 2674);
    public static final TsError BASE_CONSTRUCTOR_PRIVATE = new TsError(CommonCode.INACCESSIBLE_MEMBER, 2675);
    public static final TsError ABSTRACT_FIELD_IN_CONSTRUCTOR = new TsError(CommonCode.INACCESSIBLE_MEMBER, 2715);
    public static final TsError PRIVATE_METHOD_ASSIGNED = new TsError(CommonCode.INACCESSIBLE_MEMBER, 2803);
    public static final TsError FIELD_THROUGH_SUPER = new TsError(CommonCode.INACCESSIBLE_MEMBER, 2855);
    public static final TsError HIDDEN_MEMBER_LOOKED_UP = new TsError(CommonCode.INACCESSIBLE_MEMBER, 4105);
    public static final TsError PRIVATE_NAME_OUTSIDE = new TsError(CommonCode.INACCESSIBLE_MEMBER, 18013);
    public static final TsError PRIVATE_NAME_SHADOWED = new TsError(CommonCode.INACCESSIBLE_MEMBER, 18014);

    public static final TsError ABSTRACT_METHOD_WITH_BODY = new TsError(CommonCode.INVALID_ABSTRACT, 1245);
    public static final TsError ABSTRACT_PROPERTY_INITIALIZED = new TsError(CommonCode.INVALID_ABSTRACT, 1267);
    public static final TsError ABSTRACT_ACCESSOR_WITH_BODY = new TsError(CommonCode.INVALID_ABSTRACT, 1318);
    public static final TsError MIXIN_NEEDS_ABSTRACT = new TsError(CommonCode.INVALID_ABSTRACT, 2797);

    public static final TsError SETTER_PARAMETER_COUNT = new TsError(TsCode.INVALID_ACCESSOR, 1049);
    public static final TsError SETTER_WITH_OPTIONAL = new TsError(TsCode.INVALID_ACCESSOR, 1051);
    public static final TsError SETTER_WITH_DEFAULT = new TsError(TsCode.INVALID_ACCESSOR, 1052);
    public static final TsError SETTER_WITH_REST = new TsError(TsCode.INVALID_ACCESSOR, 1053);
    public static final TsError GETTER_WITH_PARAMETER = new TsError(TsCode.INVALID_ACCESSOR, 1054);
    public static final TsError GENERIC_ACCESSOR = new TsError(TsCode.INVALID_ACCESSOR, 1094);
    public static final TsError SETTER_WITH_RESULT = new TsError(TsCode.INVALID_ACCESSOR, 1095);
    public static final TsError ACCESSORS_PARTLY_ABSTRACT = new TsError(TsCode.INVALID_ACCESSOR, 2676);
    public static final TsError PRIVATE_SETTER_READ = new TsError(TsCode.INVALID_ACCESSOR, 2806);
    public static final TsError GETTER_LESS_ACCESSIBLE = new TsError(TsCode.INVALID_ACCESSOR, 2808);

    public static final TsError MISPLACED_DECORATOR = new TsError(TsCode.INVALID_DECORATOR, 1206);
    public static final TsError BOTH_ACCESSORS_DECORATED = new TsError(TsCode.INVALID_DECORATOR, 1207);
    public static final TsError CLASS_DECORATOR_MISFITS = new TsError(TsCode.INVALID_DECORATOR, 1238);
    public static final TsError PARAMETER_DECORATOR_MISFITS = new TsError(TsCode.INVALID_DECORATOR, 1239);
    public static final TsError PROPERTY_DECORATOR_MISFITS = new TsError(TsCode.INVALID_DECORATOR, 1240);
    public static final TsError METHOD_DECORATOR_MISFITS = new TsError(TsCode.INVALID_DECORATOR, 1241);
    public static final TsError OVERLOAD_DECORATED = new TsError(TsCode.INVALID_DECORATOR, 1249);
    public static final TsError DECORATOR_RESULT_MISFITS = new TsError(TsCode.INVALID_DECORATOR, 1270);
    public static final TsError DECORATOR_RETURNS_VALUE = new TsError(TsCode.INVALID_DECORATOR, 1271);
    public static final TsError DECORATOR_FACTORY_UNCALLED = new TsError(TsCode.INVALID_DECORATOR, 1329);
    public static final TsError DECORATORS_AROUND_EXPORT = new TsError(TsCode.INVALID_DECORATOR, 8038);

    public static final TsError HERITAGE_ENDS_WITH_COMMA = new TsError(CommonCode.INVALID_HERITAGE, 1009);
    public static final TsError EMPTY_HERITAGE = new TsError(CommonCode.INVALID_HERITAGE, 1097);
    public static final TsError SECOND_EXTENDS = new TsError(CommonCode.INVALID_HERITAGE, 1172);
    public static final TsError EXTENDS_AFTER_IMPLEMENTS = new TsError(CommonCode.INVALID_HERITAGE, 1173);
    public static final TsError SEVERAL_BASE_CLASSES = new TsError(CommonCode.INVALID_HERITAGE, 1174);
    public static final TsError SECOND_IMPLEMENTS = new TsError(CommonCode.INVALID_HERITAGE, 1175);
    public static final TsError INTERFACE_IMPLEMENTS = new TsError(CommonCode.INVALID_HERITAGE, 1176);
    public static final TsError INTERFACE_BASE_NOT_OBJECT = new TsError(CommonCode.INVALID_HERITAGE, 2312);
    public static final TsError BASES_DISAGREE = new TsError(CommonCode.INVALID_HERITAGE, 2320);
    public static final TsError CLASS_MISFITS_INTERFACE = new TsError(CommonCode.INVALID_HERITAGE, 2420);
    public static final TsError IMPLEMENTED_NOT_OBJECT = new TsError(CommonCode.INVALID_HERITAGE, 2422);
    public static final TsError INTERFACE_MISFITS_BASE = new TsError(CommonCode.INVALID_HERITAGE, 2430);
    public static final TsError EXTENDED_NOT_NAME = new TsError(CommonCode.INVALID_HERITAGE, 2499);
    public static final TsError IMPLEMENTED_NOT_NAME = new TsError(CommonCode.INVALID_HERITAGE, 2500);
    public static final TsError BASE_NOT_CONSTRUCTOR = new TsError(CommonCode.INVALID_HERITAGE, 2507);
    public static final TsError BASE_MAKES_NO_OBJECT = new TsError(CommonCode.INVALID_HERITAGE, 2509);
    public static final TsError BASE_CONSTRUCTORS_DISAGREE = new TsError(CommonCode.INVALID_HERITAGE, 2510);
    public static final TsError MIXIN_NEEDS_REST_CONSTRUCTOR = new TsError(CommonCode.INVALID_HERITAGE, 2545);
    public static final TsError CLASS_MISFITS_IMPLEMENTED_CLASS = new TsError(CommonCode.INVALID_HERITAGE, 2720);
    public static final TsError PRIMITIVE_EXTENDED = new TsError(CommonCode.INVALID_HERITAGE, 2840);
    public static final TsError PRIMITIVE_IMPLEMENTED = new TsError(CommonCode.INVALID_HERITAGE, 2864);

    public static final TsError INDEX_KEY_REST = new TsError(TsCode.INVALID_INDEX_SIGNATURE, 1017);
    public static final TsError INDEX_KEY_OPTIONAL = new TsError(TsCode.INVALID_INDEX_SIGNATURE, 1019);
    public static final TsError INDEX_KEY_WITH_DEFAULT = new TsError(TsCode.INVALID_INDEX_SIGNATURE, 1020);
    public static final TsError INDEX_VALUE_UNTYPED = new TsError(TsCode.INVALID_INDEX_SIGNATURE, 1021);
    public static final TsError INDEX_KEY_UNTYPED = new TsError(TsCode.INVALID_INDEX_SIGNATURE, 1022);
    public static final TsError INDEX_KEY_COUNT = new TsError(TsCode.INVALID_INDEX_SIGNATURE, 1096);
    public static final TsError INDEX_KEY_OF_WRONG_TYPE = new TsError(TsCode.INVALID_INDEX_SIGNATURE, 1268);
    public static final TsError INDEX_KEY_LITERAL = new TsError(TsCode.INVALID_INDEX_SIGNATURE, 1337);
    public static final TsError PROPERTY_MISFITS_INDEX = new TsError(TsCode.INVALID_INDEX_SIGNATURE, 2411);
    public static final TsError INDEX_MISFITS_INDEX = new TsError(TsCode.INVALID_INDEX_SIGNATURE, 2413);

    public static final TsError CLASS_MISFITS_BASE = new TsError(CommonCode.INVALID_OVERRIDE, 2415);
    public static final TsError MEMBER_MISFITS_BASE = new TsError(CommonCode.INVALID_OVERRIDE, 2416);
    public static final TsError STATICS_MISFIT_BASE = new TsError(CommonCode.INVALID_OVERRIDE, 2417);
    public static final TsError ACCESSOR_OVER_METHOD = new TsError(CommonCode.INVALID_OVERRIDE, 2423);
    public static final TsError METHOD_OVER_PROPERTY = new TsError(CommonCode.INVALID_OVERRIDE, 2425);
    public static final TsError METHOD_OVER_ACCESSOR = new TsError(CommonCode.INVALID_OVERRIDE, 2426);
    public static final TsError PROPERTY_OVER_ACCESSOR = new TsError(CommonCode.INVALID_OVERRIDE, 2610);
    public static final TsError ACCESSOR_OVER_PROPERTY = new TsError(CommonCode.INVALID_OVERRIDE, 2611);
    public static final TsError FIELD_RESETS_BASE = new TsError(CommonCode.INVALID_OVERRIDE, 2612);
    public static final TsError OVERRIDE_WITHOUT_BASE = new TsError(CommonCode.INVALID_OVERRIDE, 4112);
    public static final TsError OVERRIDES_NOTHING = new TsError(CommonCode.INVALID_OVERRIDE, 4113);
    public static final TsError MEMBER_NEEDS_OVERRIDE = new TsError(CommonCode.INVALID_OVERRIDE, 4114);
    public static final TsError PARAMETER_NEEDS_OVERRIDE = new TsError(CommonCode.INVALID_OVERRIDE, 4115);
    public static final TsError OVERRIDE_MISSPELT = new TsError(CommonCode.INVALID_OVERRIDE, 4117);
    public static final TsError OVERRIDE_OF_COMPUTED_NAME = new TsError(CommonCode.INVALID_OVERRIDE, 4127);

    public static final TsError SUPER_WITHOUT_BASE = new TsError(CommonCode.INVALID_SUPER, 2335);
    public static final TsError SUPER_IN_PARAMETER = new TsError(CommonCode.INVALID_SUPER, 2336);
    public static final TsError SUPER_CALL_OUTSIDE_CONSTRUCTOR = new TsError(CommonCode.INVALID_SUPER, 2337);
    public static final TsError SUPER_CALL_NOT_FIRST = new TsError(CommonCode.INVALID_SUPER, 2376);
    public static final TsError SUPER_CALL_MISSING = new TsError(CommonCode.INVALID_SUPER, 2377);
    public static final TsError SUPER_CALL_NESTED = new TsError(CommonCode.INVALID_SUPER, 2401);
    public static final TsError SUPER_OUTSIDE_MEMBER = new TsError(CommonCode.INVALID_SUPER, 2660);
    public static final TsError SUPER_OF_NULL = new TsError(CommonCode.INVALID_SUPER, 17005);

    public static final TsError THIS_IN_NAMESPACE = new TsError(TsCode.INVALID_THIS, 2331);
    public static final TsError THIS_IN_ENUM = new TsError(TsCode.INVALID_THIS, 2332);
    public static final TsError THIS_IN_COMPUTED_NAME = new TsError(TsCode.INVALID_THIS, 2465);
    public static final TsError THIS_TYPE_OUTSIDE_MEMBER = new TsError(TsCode.INVALID_THIS, 2526);
    public static final TsError THIS_IN_DECORATED_STATIC = new TsError(TsCode.INVALID_THIS, 2816);
    public static final TsError THIS_BEFORE_SUPER = new TsError(TsCode.INVALID_THIS, 17009);
    public static final TsError SUPER_MEMBER_BEFORE_CALL = new TsError(TsCode.INVALID_THIS, 17011);

    public static final TsError ABSTRACT_MEMBER_MISSING = new TsError(CommonCode.MISSING_MEMBER, 2515);
    public static final TsError EXPRESSION_LACKS_ABSTRACT_MEMBER = new TsError(CommonCode.MISSING_MEMBER, 2653);
    public static final TsError ABSTRACT_MEMBERS_MISSING = new TsError(CommonCode.MISSING_MEMBER, 2654);
    public static final TsError EXPRESSION_LACKS_ABSTRACT_MEMBERS = new TsError(CommonCode.MISSING_MEMBER, 2656);

    public static final TsError UNINITIALIZED_PROPERTY = new TsError(TsCode.UNINITIALIZED_PROPERTY, 2564);

    private ClassError() {}
}
