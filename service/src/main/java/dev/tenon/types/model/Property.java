package dev.tenon.types.model;

import org.jspecify.annotations.Nullable;

/** A named member. The type of an optional one includes {@link Types#missing}, under strict null checks. */
public final class Property {
    public static final int OPTIONAL = 1;
    public static final int READONLY = 1 << 1;
    public static final int METHOD = 1 << 2;
    public static final int PRIVATE = 1 << 3;
    public static final int PROTECTED = 1 << 4;
    public static final int ABSTRACT_MEMBER = 1 << 5;
    public static final int STATIC = 1 << 6;
    public static final int GETTER = 1 << 7;
    public static final int SETTER = 1 << 8;
    /** An interface method with a default body, which a source may lack. */
    public static final int HAS_DEFAULT = 1 << 9;
    /** Came into an object literal by a spread, so it is never an excess property. */
    public static final int FROM_SPREAD = 1 << 10;
    /** The {@code prototype} of a class object, which the relation skips. */
    public static final int PROTOTYPE = 1 << 11;
    /** In a union: some member lacks it. */
    public static final int PARTIAL = 1 << 12;
    /** In a union: some member has it only through an index signature. */
    public static final int PARTIAL_FOR_WRITING = 1 << 13;
    /** In a union or intersection: the members differ in its type, and one of those is a literal. */
    public static final int DISCRIMINATING = 1 << 14;
    /** In an intersection: one member has it as private, and another has it too. */
    public static final int CONFLICTING = 1 << 15;

    public static final int HIDDEN = PRIVATE | PROTECTED;

    /** Starts the name of a property that no string selects: one keyed by a unique symbol, or a {@code #private} one. */
    public static final char SPECIAL = '\uFDD0';

    public final String name;
    public final int flags;
    /** Shared by all instantiations and copies, so it tells whether two properties are the same declaration. */
    public final @Nullable Site site;
    /** The class or interface that declares it. */
    public final @Nullable Blueprint owner;
    /** Its key, where that is not the name as a string literal: a number, a unique symbol or an enum member. */
    public final @Nullable Type key;

    public final Lazy<Type> read;
    /** What may be written, where a setter makes that differ. */
    public final @Nullable Lazy<Type> write;

    public Property(
            String name,
            int flags,
            @Nullable Site site,
            @Nullable Blueprint owner,
            @Nullable Type key,
            Lazy<Type> read,
            @Nullable Lazy<Type> write) {
        this.name = name;
        this.flags = flags;
        this.site = site;
        this.owner = owner;
        this.key = key;
        this.read = read;
        this.write = write;
    }

    public static Property of(String name, int flags, @Nullable Site site, Type type) {
        return new Property(name, flags, site, null, null, Lazy.of(type), null);
    }

    public Type type() {
        return read.get();
    }

    public Type writeType() {
        return write == null ? type() : write.get();
    }

    public boolean has(int anyFlags) {
        return (flags & anyFlags) != 0;
    }

    public boolean isOptional() {
        return has(OPTIONAL);
    }

    public boolean hasSpecialName() {
        return !name.isEmpty() && name.charAt(0) == SPECIAL;
    }

    /** Whether it is a {@code #private} member: a special name with no key. */
    public boolean hasPrivateName() {
        return hasSpecialName() && key == null;
    }

    /** The name as a user would write it. */
    public String displayName() {
        if (!hasSpecialName()) return name;
        int end = name.indexOf(SPECIAL, 1);
        String shown = name.substring(1, end < 0 ? name.length() : end);
        return key == null ? shown : "[" + shown + "]";
    }

    /** A name that no string selects. Two are equal when both their parts are. */
    public static String specialName(String shown, String distinction) {
        return SPECIAL + shown + SPECIAL + distinction;
    }

    public Property withType(Lazy<Type> other) {
        return new Property(name, flags, site, owner, key, other, null);
    }

    public Property withFlags(int other) {
        return new Property(name, other, site, owner, key, read, write);
    }
}
