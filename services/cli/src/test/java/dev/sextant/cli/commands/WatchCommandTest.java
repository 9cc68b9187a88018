package dev.sextant.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.cli.Outcome;
import org.junit.jupiter.api.Test;

class WatchCommandTest extends CommandFixture {
    @Test
    void resumesAfterTheLastWholeEvent() {
        server.on("GET /events", 200, "id:6\n\n", frame(7) + "id:8\ndata:{\"id", frame(8) + frame(9));

        Outcome watch = sextant("watch", "--count", "2");

        assertThat(watch.exit()).isZero();
        assertThat(watch.out().lines())
                .containsExactly(
                        "7 2026-01-02T03:04:05Z run.completed status=completed",
                        "8 2026-01-02T03:04:05Z run.completed status=completed");
        assertThat(server.lastEventIds()).containsExactly("6", "7");
    }

    @Test
    void jsonIsOneEventALine() {
        server.on("GET /events", 200, frame(7));

        assertThat(sextant("watch", "--json", "--since", "0", "--count", "1").out())
                .hasLineCount(1)
                .startsWith("{\"id\":\"7\"");
        assertThat(server.lastEventIds()).containsExactly("0");
    }

    @Test
    void aRefusedTokenEndsIt() {
        server.on("GET /events", 401, "{}");

        sextant("watch").assertOneLineError(1, "refused the token");
    }

    @Test
    void badUsageNeedsNoServer() {
        server.close();

        sextant("watch", "--since", "yesterday").assertOneLineError(2, "--since");
        sextant("webhooks", "add").assertOneLineError(2, "add URL");
    }

    private static String frame(int id) {
        return """
                event:run.completed
                id:%d
                data:{"id":"%d","type":"run.completed","time":"2026-01-02T03:04:05.678Z","data":{"status":"completed"}}

                """.formatted(id, id);
    }
}
