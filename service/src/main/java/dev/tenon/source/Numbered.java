package dev.tenon.source;

/** One of the parts of a whole that are numbered from 0, as the nodes of a tree are. Tables find those by number. */
public abstract class Numbered {
    /** Compared by identity. */
    public abstract Object whole();

    public abstract int id();
}
