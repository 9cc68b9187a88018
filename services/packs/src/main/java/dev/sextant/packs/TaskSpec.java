package dev.sextant.packs;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * Work for a worker.
 *
 * @param name unique within its run
 * @param queue the last part of the topic's name
 * @param kind which of the worker's handlers does it
 * @param nearCache whether it should meet the worker that has this person's embeddings, instead of spreading evenly
 */
public record TaskSpec(String name, String queue, String kind, JsonNode parameters, boolean nearCache) {}
