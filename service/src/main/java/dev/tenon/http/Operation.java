package dev.tenon.http;

import dev.tenon.engine.AssignabilityRequest;
import dev.tenon.engine.CheckRequest;
import dev.tenon.engine.Checker;
import dev.tenon.engine.CompatibilityRequest;
import dev.tenon.report.Format;
import dev.tenon.report.Rendered;
import dev.tenon.report.Renderer;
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

    Rendered run(Body body, RequestReader reader, Checker checker, Renderer renderer) {
        return switch (this) {
            case CHECK -> {
                CheckRequest request = reader.check(body);
                yield renderer.render(request, checker.check(request));
            }
            case QUERY -> renderer.render(checker.query(reader.query(body)));
            case ASSIGNABILITY -> {
                AssignabilityRequest request = reader.assignability(body);
                yield renderer.render(request, checker.relate(request));
            }
            case COMPATIBILITY -> {
                CompatibilityRequest request = reader.compatibility(body);
                yield renderer.render(request, checker.compare(request));
            }
        };
    }
}
