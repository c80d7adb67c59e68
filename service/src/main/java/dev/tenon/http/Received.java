package dev.tenon.http;

import dev.tenon.report.Renderer;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/**
 * A request whose body has arrived.
 *
 * @param memory what the request holds until it is answered; whatever is unpacked from the body grows it
 * @param streamed its parts, if it was too large to hold; the body is then empty
 */
record Received(
        Operation operation,
        Request request,
        Body body,
        Renderer renderer,
        BodyMemory.Claim memory,
        @Nullable Parts streamed) {}
