package dev.tenon.types.model;

import java.util.EnumSet;
import java.util.Set;

/** The named ways in which languages and options differ. The engine asks for these, and never for a language. */
public enum Rule {
    /** {@code null} and {@code undefined} fit only themselves. */
    STRICT_NULLS,
    /** Parameters are contravariant. Without it they may fit either way. */
    STRICT_PARAMETERS,
    /** The parameters of methods may fit either way. */
    METHOD_BIVARIANCE,
    /** An absent optional property differs from one that holds {@code undefined}. */
    EXACT_OPTIONALS,

    /** A type whose properties are all optional takes only a source that shares one of them. */
    WEAK_TYPES,
    /** Primitives and functions have the members of library interfaces, and fit object types through them. */
    APPARENT_MEMBERS,
    /** An object fits a union if it does so for each combination of its discriminants. */
    SPLIT_DISCRIMINANTS,
    /** {@code number} fits a numeric enum, and so does a literal with a member's value. */
    OPEN_ENUMS,
    /** A number key is also a string key, and symbols are keys too. */
    JAVASCRIPT_KEYS,
    /** The dynamic type fits everything, even {@code never}, and adds nothing to an intersection. */
    GRADUAL,
    /** {@code void} fits {@code nil} and not the other way round, and a {@code void} result takes no other. */
    VOID_IS_NIL,
    /** {@code 0} and {@code ""} are truthy. */
    ONLY_NIL_AND_FALSE_FALSY,
    /** Sequences count from 1 and have no {@code length}. A missing key reads as nil, and any table may fit an index signature. */
    LUA_TABLES,
    /** A method and a function whose first parameter is {@code self} stand for each other. */
    SELF_PARAMETER,
    /** A function may give several results. Extra ones are dropped, and missing ones are nil. */
    VALUE_LISTS,
    /** An inferred type argument widens its literals unless its constraint or the expected result calls for them. */
    WIDENED_ARGUMENTS;

    public static Set<Rule> ofLuaNext(boolean strictNulls) {
        Set<Rule> rules = EnumSet.of(
                STRICT_PARAMETERS,
                GRADUAL,
                VOID_IS_NIL,
                ONLY_NIL_AND_FALSE_FALSY,
                LUA_TABLES,
                SELF_PARAMETER,
                VALUE_LISTS,
                WIDENED_ARGUMENTS);
        if (strictNulls) rules.add(STRICT_NULLS);
        return rules;
    }

    /** Those that no option changes. The caller adds the rest. */
    public static Set<Rule> ofTypeScript() {
        return EnumSet.of(
                METHOD_BIVARIANCE, WEAK_TYPES, APPARENT_MEMBERS, SPLIT_DISCRIMINANTS, OPEN_ENUMS, JAVASCRIPT_KEYS);
    }
}
