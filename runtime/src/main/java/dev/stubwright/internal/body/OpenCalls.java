package dev.stubwright.internal.body;

import dev.stubwright.internal.io.Workers;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * One client's calls in flight, which end when their time is up or the client closes.
 *
 * <p>One task on the scheduler looks at them all. A task for each call would wake the scheduler's thread each time,
 * which was measured at 10 microseconds of CPU: a fourteenth of a small call.
 */
public final class OpenCalls {
    /** The scheduler's thread can end, and an unused client be collected, this long after the last call. */
    private static final long LONGEST_SLEEP_NANOS = 1_000_000_000;

    private final Set<Watchdog> watchdogs = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;
    private volatile @Nullable Future<?> sweep;
    private volatile long sweepAt;

    public boolean isClosed() {
        return closed;
    }

    public boolean isEmpty() {
        return watchdogs.isEmpty();
    }

    /** Ends every call and stream. */
    public void close() {
        closed = true;
        for (Watchdog watchdog : watchdogs) {
            watchdog.abort(Watchdog.End.CLOSED);
        }
    }

    void add(Watchdog watchdog) {
        watchdogs.add(watchdog);
    }

    void remove(Watchdog watchdog) {
        watchdogs.remove(watchdog);
    }

    /** Sees to it that the calls are looked at no later than this time on the {@code System.nanoTime()} clock. */
    void sweepBy(long time) {
        if (sweep == null || time - sweepAt < 0) {
            schedule(time);
        }
    }

    private synchronized void schedule(long time) {
        Future<?> later = sweep;
        if (later == null || time - sweepAt < 0) {
            long now = System.nanoTime();
            long delay = Math.min(time - now, LONGEST_SLEEP_NANOS);
            sweepAt = now + delay;
            sweep = Workers.after(delay, this::sweep);
            if (later != null) {
                later.cancel(false);
            }
        }
    }

    private void sweep() {
        synchronized (this) {
            sweep = null;
        }
        for (Watchdog watchdog : watchdogs) {
            watchdog.checkTime();
            if (watchdogs.contains(watchdog)) {
                sweepBy(watchdog.due());
            }
        }
    }
}
