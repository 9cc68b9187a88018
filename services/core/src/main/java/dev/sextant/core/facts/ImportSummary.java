package dev.sextant.core.facts;

import java.util.Map;

/**
 * What one import did.
 *
 * @param skippedBecause how many of the author's messages were left out, by reason
 */
public record ImportSummary(int added, int duplicates, int skipped, Map<String, Integer> skippedBecause) {}
