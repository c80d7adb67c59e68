package dev.tenon.compat;

/**
 * What ends a use. Each is worded twice: as the change that breaks, and as the opposite change, which is harmless. In the
 * words, %1$s is the earlier type, %2$s the later one and %3$s the detail.
 */
enum Fault {
    TYPE_CHANGED("changed from %1$s to %2$s", "changed from %1$s to %2$s"),

    COMPUTATION_CHANGED(
            "depends on %3$s, which is now computed differently", "depends on %3$s, which is now computed differently"),
    CASE_ADDED("may now be %3$s", "is no longer ever %3$s"),
    CASE_REMOVED("no longer takes %3$s", "now also takes %3$s"),
    REMOVED("was removed", "was added"),
    REQUIRED_ADDED("was added, and is required", "was removed"),
    PARAMETER_INSERTED("was put before %3$s", "was removed"),
    MADE_REQUIRED("is now required", "is now optional"),
    MADE_OPTIONAL("is now optional", "is now always there"),
    MADE_READONLY("is now readonly", "is no longer readonly"),
    LESS_VISIBLE("is now %3$s", "is no longer %3$s"),
    MADE_ABSTRACT("is now abstract", "is no longer abstract"),
    ABSTRACT_ADDED("was added, and subclasses must implement it", "was removed"),
    INDEX_REMOVED("lost its index signature for %3$s keys", "gained an index signature for %3$s keys"),
    SIGNATURE_REMOVED("lost the signature %3$s", "gained the signature %3$s"),
    SIGNATURE_ADDED("must now also serve %3$s", "need no longer serve %3$s"),
    OVERLOAD_INTERCEPTS(
            "now resolves some calls to %3$s, which has another result", "no longer resolves some calls to %3$s"),
    REST_REMOVED("no longer takes any number of arguments", "now takes any number of arguments"),
    RECEIVER_ADDED("must now be called on %3$s", "need no longer be called on %3$s"),
    SELF_REMOVED("no longer takes 'self', so it is called with '.' and not ':'", "now takes 'self'"),
    SELF_ADDED("now takes 'self', so it is called with ':' and not '.'", "no longer takes 'self'"),
    GUARD_REMOVED("no longer narrows its argument as it did", "now narrows its argument"),
    GUARD_NARROWED(
            "now narrows to %2$s and not to %1$s, which leaves more in its false branch",
            "now narrows to %2$s and not to %1$s"),
    GUARD_ADDED("must now be a type guard", "need no longer be a type guard"),
    TYPE_PARAMETER_REMOVED("lost the type parameter %3$s", "gained the type parameter %3$s"),
    TYPE_PARAMETER_REQUIRED("now needs a type argument for %3$s", "no longer needs a type argument for %3$s"),
    TYPE_PARAMETERS_REORDERED("has its type parameters in another order", "has its type parameters in another order"),
    CONSTRAINT_TIGHTENED(
            "has a tighter constraint: %2$s, where it had %1$s", "has a looser constraint: %2$s, where it had %1$s"),
    DEFAULT_CHANGED("now defaults to %2$s, and not to %1$s", "now defaults to %2$s, and not to %1$s"),
    VALUE_LOST("is no longer a value", "is now also a value"),
    TYPE_LOST("is no longer a type", "is now also a type"),
    VALUE_GAINED("is now also a value, which clashes with an importer's own of that name", "is no longer a value"),
    TYPE_GAINED("is now also a type, which clashes with an importer's own of that name", "is no longer a type"),
    NO_LONGER_MERGES("is no longer an interface, so nothing can merge into it", "is now an interface"),
    MADE_FINAL("is now final", "is no longer final"),
    MADE_CONST_ENUM("is now a const enum, which has no object at run time", "is no longer a const enum"),
    ENUM_MEMBER_ADDED("was added, which code that handles every member does not expect", "was removed"),
    ENUM_VALUE_CHANGED("changed its value from %1$s to %2$s", "changed its value from %1$s to %2$s");

    final String breaking;
    final String harmless;

    Fault(String breaking, String harmless) {
        this.breaking = breaking;
        this.harmless = harmless;
    }

    boolean isAboutCalls() {
        return compareTo(SIGNATURE_REMOVED) >= 0 && compareTo(GUARD_ADDED) <= 0;
    }

    boolean isAboutNames() {
        return compareTo(TYPE_PARAMETER_REMOVED) >= 0 && compareTo(NO_LONGER_MERGES) <= 0;
    }

    /** Whether its old and new types are what changed, and not what holds the change. */
    boolean isAboutValues() {
        return switch (this) {
            case TYPE_CHANGED, COMPUTATION_CHANGED, CASE_ADDED, CASE_REMOVED, CONSTRAINT_TIGHTENED, DEFAULT_CHANGED ->
                true;
            default -> false;
        };
    }

    /** Whether it plainly breaks whoever gets there, so that it stands even if no consumer could be written. */
    boolean needsNoProof() {
        return switch (this) {
            case REMOVED,
                    REQUIRED_ADDED,
                    MADE_REQUIRED,
                    MADE_OPTIONAL,
                    PARAMETER_INSERTED,
                    LESS_VISIBLE,
                    MADE_ABSTRACT,
                    ABSTRACT_ADDED,
                    SELF_ADDED,
                    SELF_REMOVED,
                    VALUE_LOST,
                    TYPE_LOST,
                    MADE_FINAL,
                    MADE_CONST_ENUM,
                    TYPE_PARAMETER_REMOVED -> true;
            default -> false;
        };
    }
}
