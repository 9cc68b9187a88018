package dev.sextant.dispatcher.page.runs;

import dev.sextant.core.Words;
import dev.sextant.core.runs.Outline;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A run's items as a picture: each stands one column to the right of the last one that it needs. */
public record TaskGraph(List<Node> nodes, List<String> edges, int width, int height) {
    private static final int BOX_WIDTH = 200;
    private static final int BOX_HEIGHT = 52;
    private static final int COLUMN = BOX_WIDTH + 48;
    private static final int ROW = BOX_HEIGHT + 14;
    private static final int MARGIN = 2;
    private static final int LONGEST_LABEL = 25;

    public record Node(Outline.Item item, int x, int y) {
        public String label() {
            String title = Words.oneLine(item.title());
            return title.codePointCount(0, title.length()) > LONGEST_LABEL
                    ? title.substring(0, title.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
                    : title;
        }

        /** The state whose colours it takes. */
        public String state() {
            return item.status().equals("container")
                    ? item.status()
                    : item.asTask().key();
        }

        public String description() {
            String needs = item.dependsOn().isEmpty() ? "" : " After " + Words.list(item.dependsOn()) + ".";
            return "%s, %s: %s.%s".formatted(item.id(), item.status(), item.title(), needs);
        }
    }

    static TaskGraph of(List<Outline.Item> items) {
        Map<String, Integer> columns = columnsOf(items);
        Map<Integer, Integer> filled = new HashMap<>();
        Map<String, Node> nodes = new LinkedHashMap<>();
        for (Outline.Item item : items) {
            int column = columns.getOrDefault(item.id(), 0);
            int row = filled.merge(column, 1, Integer::sum) - 1;
            nodes.put(item.id(), new Node(item, MARGIN + column * COLUMN, MARGIN + row * ROW));
        }
        List<String> edges = nodes.values().stream()
                .flatMap(to -> to.item().dependsOn().stream()
                        .flatMap(id -> Stream.ofNullable(nodes.get(id)))
                        .map(from -> edge(from, to)))
                .toList();
        return new TaskGraph(
                List.copyOf(nodes.values()),
                edges,
                nodes.values().stream().mapToInt(Node::x).max().orElse(0) + BOX_WIDTH + MARGIN,
                nodes.values().stream().mapToInt(Node::y).max().orElse(0) + BOX_HEIGHT + MARGIN);
    }

    /** No chain is longer than the list, so that many passes settle every column. */
    private static Map<String, Integer> columnsOf(List<Outline.Item> items) {
        Map<String, Integer> columns = new HashMap<>();
        Map<String, Integer> before = null;
        for (int pass = 0; pass < items.size() && !columns.equals(before); pass++) {
            before = Map.copyOf(columns);
            for (Outline.Item item : items) {
                columns.put(
                        item.id(),
                        item.dependsOn().stream()
                                .mapToInt(id -> columns.getOrDefault(id, -1) + 1)
                                .max()
                                .orElse(0));
            }
        }
        return columns;
    }

    private static String edge(Node from, Node to) {
        int bend = to.x() - (COLUMN - BOX_WIDTH) / 2;
        int start = from.y() + BOX_HEIGHT / 2;
        int end = to.y() + BOX_HEIGHT / 2;
        return String.format(
                Locale.ROOT,
                "M%d %d C%d %d %d %d %d %d",
                from.x() + BOX_WIDTH,
                start,
                bend,
                start,
                bend,
                end,
                to.x(),
                end);
    }
}
