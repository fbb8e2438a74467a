package dev.stubwright.internal.transport;

import dev.stubwright.internal.io.Workers;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The JDK ends its futures on the common pool, and has no other way to tell of a failure before a response's head. */
final class CommonPool {
    private static final long PATIENCE_NANOS = 200_000_000;

    /** Stands for a task that the pool has been given and has not run yet. */
    private static @Nullable CompletableFuture<Boolean> waiting;

    private CommonPool() {}

    static boolean hasIdleThread() {
        return ForkJoinPool.commonPool().getActiveThreadCount() < ForkJoinPool.getCommonPoolParallelism();
    }

    /** Whether a pool with no idle thread still gets to its tasks. The future must not be made to run what may block. */
    static synchronized CompletableFuture<Boolean> isMoving() {
        if (waiting == null) {
            CompletableFuture<Boolean> verdict = new CompletableFuture<>();
            Future<?> timer = Workers.after(PATIENCE_NANOS, () -> verdict.complete(false));
            waiting = verdict;
            ForkJoinPool.commonPool().execute(() -> {
                synchronized (CommonPool.class) {
                    waiting = null;
                }
                timer.cancel(false);
                verdict.complete(true);
            });
        }
        return waiting;
    }
}
