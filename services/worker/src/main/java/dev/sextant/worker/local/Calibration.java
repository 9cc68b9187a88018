package dev.sextant.worker.local;

import java.util.List;
import java.util.stream.DoubleStream;

/** Sets each tag's threshold by ordinary sentences that it was not trained on, and measures how many still reach it. */
record Calibration(List<Features> ordinary, Rivals rivals) {
    private static final double ORDINARY_SHARE = 0.025;
    /** Odds of four to three. Training weighs both sides equally, so zero would be a coin toss. */
    private static final double LOWEST_THRESHOLD = 0.3;
    /** No sample of ordinary talk covers every trade, so a rate is never taken to be lower than this. */
    private static final double LOWEST_BASE_RATE = 0.004;
    /** A tag that is what ordinary messages look like needs only a count, so each sighting must be a clear one. */
    private static final double THRESHOLD_OF_ORDINARY_TAGS = 2;

    Classifier classifier(String fingerprint, List<Trainer.Learnt> tags) {
        return new Classifier(
                fingerprint, tags.parallelStream().map(this::detector).toList());
    }

    private Classifier.Detector detector(Trainer.Learnt learnt) {
        Weights weights = learnt.weights();
        double[] contenders = ordinary.stream()
                .filter(features -> weights.apply(features) > LOWEST_THRESHOLD
                        && !rivals.outscore(weights.apply(features), features))
                .mapToDouble(weights::apply)
                .sorted()
                .toArray();
        int tooMany = contenders.length - (int) (ORDINARY_SHARE * ordinary.size());
        double rare = tooMany > 0 ? contenders[tooMany - 1] : LOWEST_THRESHOLD;
        double threshold = learnt.tag().readFrom().isOrdinary() ? THRESHOLD_OF_ORDINARY_TAGS : rare;
        double reached = (double) DoubleStream.of(contenders)
                        .filter(score -> score > threshold)
                        .count()
                / ordinary.size();
        return new Classifier.Detector(
                learnt.tag().id(), weights, threshold, Math.max(reached, LOWEST_BASE_RATE), learnt.reliable());
    }
}
