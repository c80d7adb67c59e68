package dev.tenon.http;

import dev.tenon.report.Renderer;
import org.eclipse.jetty.server.Request;

/**
 * A request whose body has arrived.
 *
 * @param memory what the request holds until it is answered; whatever is unpacked from the body grows it
 */
record Received(Operation operation, Request request, Body body, Renderer renderer, BodyMemory.Claim memory) {}
