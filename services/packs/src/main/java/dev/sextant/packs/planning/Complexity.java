package dev.sextant.packs.planning;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

enum Complexity {
    @JsonProperty("Low")
    LOW,
    @JsonProperty("Medium")
    MEDIUM,
    @JsonProperty("High")
    HIGH;

    static Complexity of(String request) {
        if (Playbook.mentions(request, List.of("architect", "refactor", "restructure", "modular", "cross-module"))) {
            return HIGH;
        }
        return Playbook.mentions(request, List.of("multiple", "several", "integrate", "migrate", "extend"))
                ? MEDIUM
                : LOW;
    }

    int angles() {
        return switch (this) {
            case LOW -> 1;
            case MEDIUM -> 3;
            case HIGH -> 4;
        };
    }
}
