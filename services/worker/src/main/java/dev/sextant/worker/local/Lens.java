package dev.sextant.worker.local;

/** All that it takes to judge a sentence for one framework. */
record Lens(Classifier classifier, Rivals rivals, Classifier textKinds) {
    /** What a lens makes of one sentence. The arrays follow the classifier's detectors. */
    static final class Verdict {
        static final Verdict NOT_ENGLISH = new Verdict(false, new double[0], new boolean[0]);

        private final boolean readsAsNote;
        private final double[] margins;
        private final boolean[] signals;

        private Verdict(boolean readsAsNote, double[] margins, boolean[] signals) {
            this.readsAsNote = readsAsNote;
            this.margins = margins;
            this.signals = signals;
        }

        boolean isEnglish() {
            return this != NOT_ENGLISH;
        }

        boolean readsAsNote() {
            return readsAsNote;
        }

        /** How far above its threshold a detector's score is. */
        double margin(int detector) {
            return margins[detector];
        }

        boolean isSignal(int detector) {
            return signals[detector];
        }
    }

    Verdict judge(String text, Embedding embedding) {
        var features = new Features(text, embedding);
        if (textKinds.detector(Curriculum.NOT_ENGLISH).margin(features) > 0) {
            return Verdict.NOT_ENGLISH;
        }
        double[] margins = classifier.margins(features);
        boolean[] signals = new boolean[margins.length];
        for (int i = 0; i < margins.length; i++) {
            signals[i] = margins[i] > 0
                    && !rivals.outscore(
                            margins[i] + classifier.detectors().get(i).threshold(), features);
        }
        return new Verdict(textKinds.detector(Curriculum.NOTE).margin(features) > 0, margins, signals);
    }
}
