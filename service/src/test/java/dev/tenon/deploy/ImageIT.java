package dev.tenon.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tenon.testing.Api;
import dev.tenon.testing.Reply;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/** Runs the image that TENON_IMAGE names. scripts/test builds it with Docker, and scripts/test-image with podman. */
class ImageIT {
    @Test
    void theImageChecksABundleAsNobodyOnAReadOnlyDisk() throws IOException, InterruptedException {
        String image = System.getenv("TENON_IMAGE");
        if (image == null) System.err.println("SKIPPED: the test of the image, since there is no container engine");
        assumeTrue(image != null, "needs a container engine");
        try (GenericContainer<?> container = new GenericContainer<>(image)) {
            container
                    .withImagePullPolicy(unused -> false)
                    .withExposedPorts(8080)
                    .withEnv("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC -Xms64m")
                    .withCreateContainerCmdModifier(create ->
                            create.getHostConfig().withReadonlyRootfs(true).withMemory(768L << 20))
                    .waitingFor(Wait.forHttp("/health/ready").withStartupTimeout(Duration.ofSeconds(90)))
                    .start();
            Api api = new Api("http://" + container.getHost() + ":" + container.getMappedPort(8080));

            Reply reply = api.post(
                    "/v1/check",
                    Api.bundle(
                            "id.luax",
                            "export const id: string = \"7\"",
                            "main.luax",
                            "import { id } from \"./id\"\nconst n: number = id"));
            assertThat(List.of(reply.at("/diagnostics/0/code"), reply.at("/diagnostics/0/path")))
                    .containsExactly("not-assignable", "main.luax");

            assertThat(container.getContainerInfo().getConfig().getUser()).isEqualTo("10001:10001");
            List<String> healthCheck =
                    container.getContainerInfo().getConfig().getHealthcheck().getTest();
            assertThat(container
                            .execInContainer(
                                    healthCheck.subList(1, healthCheck.size()).toArray(String[]::new))
                            .getExitCode())
                    .isZero();
            double heap = api.metric("jvm_memory_max_bytes{area=\"heap\"");
            assertThat(heap / (1 << 20)).as("MiB of heap").isBetween(400.0, 500.0);
        }
    }
}
