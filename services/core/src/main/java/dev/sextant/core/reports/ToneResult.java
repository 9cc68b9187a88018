package dev.sextant.core.reports;

import java.util.List;
import java.util.Map;

/**
 * The result of a tone run.
 *
 * @param scores for each text, in order, every tag's score from 0 to 1; from 0.5 up the text reads as that tag
 * @param unscored the indexes of the texts that could not be scored, and so have zeros
 */
public record ToneResult(List<Map<String, Double>> scores, List<Integer> unscored) {}
