package dev.sextant.packs.profile;

import static dev.sextant.packs.profile.Messages.CATALOG;
import static dev.sextant.packs.profile.Messages.COMPETING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.reports.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorePatternTest {
    private final Messages messages = new Messages();

    @Test
    void theStrongestHabitLeadsWhateverItsFramework() {
        messages.add(5, COMPETING).add(9, "bias:sunk-cost").add(20);

        assertThat(pattern()).isEqualTo("Dana often " + habit("bias:sunk-cost") + ", and " + habit(COMPETING) + ".");
    }

    @Test
    void aHypothesisIsWordedAsOne() {
        messages.add(9, COMPETING).add(2, "motivator:safety").add(10);

        assertThat(pattern())
                .endsWith("Weaker evidence suggests that Dana sometimes " + habit("motivator:safety") + ".");
    }

    @Test
    void whatOrdinaryMessagesLookLikeIsNoPattern() {
        messages.add(20, "TA:A", "attachment:secure");

        assertThat(pattern()).isEqualTo("Nothing in these facts sets Dana clearly apart from ordinary work talk.");
    }

    @Test
    void dataGapsAloneSayThatEvidenceIsLacking() {
        messages.add(5);

        assertThat(pattern()).contains("not enough evidence", "Dana");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void itIsAtMostThreeSentencesHoweverMuchWasFound(int confirmed) {
        List<String> tags = CATALOG.require("cognitive-biases").tagIds();
        messages.add(9, tags.subList(0, confirmed).toArray(String[]::new))
                .add(2, tags.subList(confirmed, tags.size()).toArray(String[]::new));

        assertThat(pattern().split("(?<=\\.) ")).hasSizeBetween(1, 3);
    }

    @Test
    void theOrderInWhichReportsArriveChangesNothing() {
        messages.add(6, COMPETING, "TA:CP", "motivator:power", "bias:authority", "defense:venting");
        List<Report> reversed = new ArrayList<>(reports());
        Collections.reverse(reversed);

        assertThat(CorePattern.of("Dana", reversed)).isEqualTo(pattern());
    }

    private String pattern() {
        return CorePattern.of("Dana", reports());
    }

    private List<Report> reports() {
        return CATALOG.frameworks().stream().map(messages::report).toList();
    }

    private static String habit(String tag) {
        return CATALOG.requireTag(tag).habit();
    }
}
