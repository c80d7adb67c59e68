package dev.tenon.rask.syntax;

/** A piece of syntax, between two offsets of its file. */
public interface Node {
    int start();

    int end();
}
