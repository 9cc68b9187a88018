package dev.sextant.dispatcher.http;

import dev.sextant.core.people.Owner;
import jakarta.inject.Singleton;

/** Who is making the current request. */
@Singleton
public class Caller {
    /** There is one token, so there is one user. */
    public Owner owner() {
        return Owner.LOCAL;
    }
}
