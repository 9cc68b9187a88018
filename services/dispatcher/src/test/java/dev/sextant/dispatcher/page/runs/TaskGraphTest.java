package dev.sextant.dispatcher.page.runs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.core.runs.Outline;
import java.util.List;
import org.junit.jupiter.api.Test;

class TaskGraphTest {
    private static Outline.Item item(String id, String... needs) {
        return new Outline.Item(id, "Title", "pending", List.of(needs));
    }

    @Test
    void anItemStandsToTheRightOfAllThatItNeedsAndOnNoOther() {
        TaskGraph graph = TaskGraph.of(List.of(
                item("last", "first", "middle"), item("middle", "first"), item("first"), item("free", "unknown")));

        List<Integer> lefts = graph.nodes().stream().map(TaskGraph.Node::x).toList();
        assertThat(lefts.get(0)).isGreaterThan(lefts.get(1));
        assertThat(lefts.get(1)).isGreaterThan(lefts.get(2));
        assertThat(graph.nodes())
                .extracting(TaskGraph.Node::x, TaskGraph.Node::y)
                .doesNotHaveDuplicates();
        assertThat(graph.edges()).hasSize(3);
    }
}
