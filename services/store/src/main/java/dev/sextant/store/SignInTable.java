package dev.sextant.store;

import dev.sextant.core.people.Owner;
import java.time.Instant;
import org.jdbi.v3.core.Handle;

/** The digests of one owner's sign-in links and sessions. The secrets themselves are stored nowhere. */
public final class SignInTable {
    private final Handle handle;
    private final Owner owner;

    SignInTable(Handle handle, Owner owner) {
        this.handle = handle;
        this.owner = owner;
    }

    public void add(String digest, Instant expiry) {
        handle.execute("delete from sign_ins where expires_at < now()");
        handle.execute("insert into sign_ins (digest, owner, expires_at) values (?, ?, ?)", digest, owner.id(), expiry);
    }

    public boolean holds(String digest) {
        return handle.select(
                        "select exists (select 1 from sign_ins where digest = ? and owner = ? and expires_at > now())",
                        digest,
                        owner.id())
                .mapTo(boolean.class)
                .one();
    }

    /** Returns whether it still held. Of two callers at once, only one is told so. */
    public boolean remove(String digest) {
        String sql = "delete from sign_ins where digest = ? and owner = ? and expires_at > now()";
        return handle.execute(sql, digest, owner.id()) == 1;
    }
}
