package dev.sextant.worker.tasks;

import dev.sextant.runtime.GroupMembership;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.Readiness;

@Singleton
@Readiness
@Identifier("tasks-membership")
class TasksMembership extends GroupMembership {
    TasksMembership() {
        super("tasks");
    }
}
