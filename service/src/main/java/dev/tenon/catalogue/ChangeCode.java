package dev.tenon.catalogue;

import dev.tenon.diagnostic.Code;

/** The codes under which the changes between two versions appear in formats that know only diagnostics. */
public enum ChangeCode implements Code {
    BREAKING_CHANGE,
    COMPATIBLE_CHANGE
}
