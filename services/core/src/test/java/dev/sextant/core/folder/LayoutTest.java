package dev.sextant.core.folder;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    @ParameterizedTest
    @ValueSource(strings = {"profile.md", "frameworks/core-motivators.jsonl", "frameworks/大五.md"})
    void knowsItsOwnNames(String name) {
        assertThat(Layout.nameFor(name)).contains(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../profile.md",
                "/profile.md",
                "frameworks/../x.md",
                "frameworks/...md",
                "frameworks/..\\x.md",
                "x"
            })
    void hasNoNameForAnyOtherPath(String path) {
        assertThat(Layout.nameFor(path)).isEmpty();
    }
}
