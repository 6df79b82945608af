package org.attributedcommunities.store.write;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The pauses between attempts after a deadlock. They grow, and are random, so that two rivals do not meet again. */
final class Backoff {
    /** With the pauses below, about 2 s in all. After that, the driver's own retry takes over. */
    private static final int MAX_RETRIES = 20;

    /** A limit on a pause, so that a termination is soon noticed. */
    private static final long LONGEST_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private int retries;

    /** Pauses and returns true, unless the retries are used up. */
    boolean pause() {
        if (retries == MAX_RETRIES) {
            return false;
        }
        long nanos = LONGEST_NANOS * ++retries / MAX_RETRIES;
        LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(nanos / 2, nanos));
        return true;
    }
}
