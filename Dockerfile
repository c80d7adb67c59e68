# docker build -t tenon . && docker run --read-only --memory 1g -p 8080:8080 tenon
ARG BUILD_BASE=docker.io/library/maven:3.9-eclipse-temurin-17
ARG BASE=docker.io/library/eclipse-temurin:17-jre
# "prebuilt" takes service/target/tenon.jar as it is, in place of building it.
ARG JAR_FROM=build

FROM ${BUILD_BASE} AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress --projects service -Dmaven.test.skip package \
  && mkdir /jar && cp LICENSE service/target/tenon.jar /jar

FROM scratch AS prebuilt
# The pattern may match nothing, so a builder that runs unused stages gets past this on a clean checkout.
COPY LICENSE service/target/tenon.ja[r] /jar/

FROM ${JAR_FROM} AS jar

FROM ${BASE}
COPY --from=jar /jar/ /opt/tenon/
COPY config/jvm.options scripts/image-start /opt/tenon/
USER 10001:10001
# Workers, queues and caches size themselves from the processors and the heap. Without perf data nothing is written.
ENV TENON_HOST=0.0.0.0
EXPOSE 8080
# The options that are meant for the service would clash with those of the check.
HEALTHCHECK --interval=15s --timeout=10s --start-period=30s \
  CMD ["/bin/sh", "-c", "unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; exec java -Xmx16m -XX:+UseSerialGC -XX:-UsePerfData -cp /opt/tenon/tenon.jar dev.tenon.cli.HealthCheck"]
ENTRYPOINT ["/bin/sh", "/opt/tenon/image-start"]
