package dev.tenon.playground;

import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Chromium.class)
class ChromiumFlowsTest extends MainFlows {}
