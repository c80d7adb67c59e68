package dev.tenon.http;

import dev.tenon.report.Format;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The routes that take work. */
enum Operation {
    CHECK("/v1/check"),
    QUERY("/v1/query"),
    ASSIGNABILITY("/v1/assignability"),
    COMPATIBILITY("/v1/compatibility");

    private final String route;

    Operation(String route) {
        this.route = route;
    }

    static @Nullable Operation at(String route) {
        for (Operation operation : values()) {
            if (operation.route.equals(route)) return operation;
        }
        return null;
    }

    String route() {
        return route;
    }

    Set<Format> formats() {
        return switch (this) {
            case CHECK -> Format.ofChecks();
            case QUERY -> Set.of(Format.JSON);
            case ASSIGNABILITY -> Format.ofPairs();
            case COMPATIBILITY -> Format.ofChanges();
        };
    }
}
