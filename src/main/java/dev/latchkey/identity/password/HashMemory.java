package dev.latchkey.identity.password;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** The hashes in flight, ours and imported ones, share half of the heap, and wait for their part of it. */
@ApplicationScoped
class HashMemory {
    static final int MAX_KIBIBYTES = 256 * 1024;
    private static final int MIN_KIBIBYTES = 32 * 1024;

    private final int budget;
    private final Semaphore freeKibibytes;

    @Inject
    HashMemory() {
        this((int) Math.max(MIN_KIBIBYTES, Math.min(MAX_KIBIBYTES, heapKibibytes() / 2)));
    }

    HashMemory(int budgetKibibytes) {
        budget = budgetKibibytes;
        freeKibibytes = new Semaphore(budget, true);
    }

    /** The most for our own Argon2id. It keeps its memory between hashes, and a collection may copy all of that. */
    static long laneKibibytes() {
        return Math.min(MAX_KIBIBYTES, heapKibibytes() / 4);
    }

    int budget() {
        return budget;
    }

    /** Ask for no more than the budget. */
    <T> T spend(int kibibytes, Supplier<T> hashing) {
        freeKibibytes.acquireUninterruptibly(kibibytes);
        try {
            return hashing.get();
        } finally {
            freeKibibytes.release(kibibytes);
        }
    }

    private static long heapKibibytes() {
        return Runtime.getRuntime().maxMemory() / 1024;
    }
}
