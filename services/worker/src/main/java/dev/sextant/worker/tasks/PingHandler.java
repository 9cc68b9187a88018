package dev.sextant.worker.tasks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sextant.core.Json;
import dev.sextant.packs.ping.PingPack;
import jakarta.inject.Singleton;

/** Answers a ping. */
@Singleton
class PingHandler implements TaskHandler {
    @Override
    public String kind() {
        return PingPack.NAME;
    }

    @Override
    public JsonNode handle(Job job) {
        return Json.object();
    }
}
