# From the repository's root: docker build -f deploy/Dockerfile --target worker -t sextant-worker:0.1.0 .
# ImagesIT reads this file, and starts each service with its ENV and ENTRYPOINT.

FROM eclipse-temurin:17-jdk AS build
WORKDIR /source
COPY . .
RUN ./mvnw -B --no-transfer-progress -Dquick -Dmaven.test.skip=true \
    -pl services/dispatcher,services/worker,services/synthesis -am package

# The encoder's native libraries need glibc, which rules out Alpine.
FROM eclipse-temurin:17-jre AS service
RUN install -d -o 10001 -g 10001 /var/lib/sextant
USER 10001:10001
# Sextant makes its home private, which it cannot do to a mount point that root owns.
ENV SEXTANT_HOME=/var/lib/sextant/home
ENV SEXTANT_HOST=0.0.0.0
ENV SEXTANT_PORT=7380
ENV OPT_OUT_TRACKING=true
VOLUME /var/lib/sextant
EXPOSE 7380
HEALTHCHECK --interval=5s --start-period=120s \
    CMD wget -q -O /dev/null "http://127.0.0.1:$SEXTANT_PORT/q/health/ready" || exit 1
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError", \
    "--enable-native-access=ALL-UNNAMED", "-jar", "/app/quarkus-run.jar"]

FROM service AS dispatcher
COPY --from=build /source/services/dispatcher/target/quarkus-app /app

FROM service AS worker
COPY --from=build /source/services/worker/target/quarkus-app /app

FROM service AS synthesis
COPY --from=build /source/services/synthesis/target/quarkus-app /app
