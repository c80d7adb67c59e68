package dev.tenon.engine;

/** A package that was read from a registry. */
public record PackageVersion(String name, String version) {}
