package dev.sextant.packs.planning;

import dev.sextant.packs.flow.Ending;
import dev.sextant.packs.flow.Flow;

/** Carries out a plan that has just been written, within the same run. */
public interface Execution {
    enum Afterwards {
        ASK,
        REVIEW,
        ARCHIVE
    }

    Ending carryOut(String folder, Afterwards afterwards, Flow flow);
}
