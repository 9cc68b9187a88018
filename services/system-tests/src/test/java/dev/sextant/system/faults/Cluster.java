package dev.sextant.system.faults;

import dev.sextant.system.harness.Api;
import dev.sextant.system.harness.Bus;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A broker, a database, a dispatcher, synthesis and two workers, each a process that the launcher started. */
final class Cluster implements AutoCloseable {
    enum Part {
        BROKER,
        DATABASE,
        DISPATCHER,
        SYNTHESIS,
        WORKER
    }

    /** The one framework that the second worker takes. */
    static final String SHARED_FRAMEWORK = "core-motivators";

    private final Map<Part, Member> members = new EnumMap<>(Part.class);
    private final Map<String, String> shared = new HashMap<>();
    private final Deque<Member> started = new ArrayDeque<>();

    void start(Map<String, String> settings) {
        members.put(Part.BROKER, add("broker", "infra", Map.of("SEXTANT_DB_URL", "none")));
        members.put(Part.DATABASE, add("database", "infra", Map.of("SEXTANT_KAFKA", "none")));
        started.forEach(Member::awaitReady);
        shared.putAll(settings);
        Stream.of("", "_SECURITY_PROTOCOL", "_SASL_MECHANISM", "_SASL_JAAS_CONFIG")
                .map("SEXTANT_KAFKA"::concat)
                .forEach(setting -> shared.put(setting, member(Part.BROKER).printed(setting)));
        Map<String, String> database =
                Map.of("SEXTANT_DB_URL", member(Part.DATABASE).printed("SEXTANT_DB_URL"));
        members.put(Part.DISPATCHER, add("dispatcher", "dispatcher", database));
        members.put(Part.SYNTHESIS, add("synthesis", "synthesis", database));
        shared.put("SEXTANT_URL", api().server().toString());
        members.put(Part.WORKER, add("generalist", "worker", Map.of()));
        add("specialist", "worker", Map.of("SEXTANT_WORKER_ONLY", SHARED_FRAMEWORK));
        started.forEach(Member::awaitReady);
    }

    /** Starts one more process, and does not wait for it. */
    Member add(String name, String command, Map<String, String> own) {
        Map<String, String> settings = new HashMap<>(shared);
        settings.putAll(own);
        started.push(new Member(name, command, settings).start());
        return started.getFirst();
    }

    Member member(Part part) {
        return members.get(part);
    }

    Api api() {
        return member(Part.DISPATCHER).api();
    }

    Bus bus() {
        return new Bus(shared);
    }

    @Override
    public void close() {
        started.forEach(Member::kill);
    }
}
