package dev.tenon.source;

/** A line and a column, both from 1. Columns count UTF-16 code units. */
public record Position(int line, int column) {}
