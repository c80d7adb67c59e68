package dev.tenon.typescript.config;

/** The values of {@code target}, oldest first. */
public enum Target {
    ES5,
    ES2015,
    ES2016,
    ES2017,
    ES2018,
    ES2019,
    ES2020,
    ES2021,
    ES2022,
    ES2023,
    ES2024,
    ES2025,
    ESNEXT;

    public boolean isBefore(Target other) {
        return compareTo(other) < 0;
    }
}
