package dev.tenon.playground;

import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Firefox.class)
class FirefoxFlowsTest extends MainFlows {}
