package dev.sextant.synthesis;

import dev.sextant.runtime.GroupMembership;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.Readiness;

@Singleton
@Readiness
@Identifier("results-membership")
class ResultsMembership extends GroupMembership {
    ResultsMembership() {
        super("results");
    }
}
