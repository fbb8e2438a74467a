package dev.stubwright.internal.engine;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Something to do at a given time. One thread serves all alarms and ends when there are none. Setting and clearing an
 * alarm seldom wakes that thread, which is what keeps a deadline on every call cheap.
 */
abstract class Alarm {
    private static final long LONGEST_SLEEP_NANOS = 1_000_000_000;
    private static final Set<Alarm> PENDING = ConcurrentHashMap.newKeySet();
    private static final AtomicBoolean RUNNING = new AtomicBoolean();
    private static volatile @Nullable Thread thread;
    private static volatile long wakeAt = System.nanoTime();

    private volatile long due;

    /** Runs on the alarms' thread once the time has come. It must not block, and must clear or move the alarm. */
    abstract void ring();

    static Iterable<Alarm> pending() {
        return PENDING;
    }

    /** Starts the alarm, for a time on the {@code System.nanoTime()} clock. */
    final void set(long time) {
        due = time;
        PENDING.add(this);
        if (!RUNNING.get() && RUNNING.compareAndSet(false, true)) {
            start();
        } else {
            wakeBy(time);
        }
    }

    /** Changes the time of an alarm that is set. */
    final void move(long time) {
        due = time;
        wakeBy(time);
    }

    final long due() {
        return due;
    }

    final void clear() {
        PENDING.remove(this);
    }

    private static void start() {
        try {
            Workers.daemon(new Clock(), "stubwright-timer").start();
        } catch (OutOfMemoryError e) {
            // Leave the next call free to try again, or no deadline would ever pass.
            RUNNING.set(false);
            throw e;
        }
    }

    private static void wakeBy(long time) {
        Thread sleeper = thread;
        if (time - wakeAt < 0 && sleeper != Thread.currentThread()) {
            LockSupport.unpark(sleeper);
        }
    }

    private static final class Clock implements Runnable {
        @Override
        public void run() {
            thread = Thread.currentThread();
            do {
                try {
                    while (!PENDING.isEmpty()) {
                        ringAndSleep();
                    }
                } finally {
                    RUNNING.set(false);
                }
            } while (!PENDING.isEmpty() && RUNNING.compareAndSet(false, true));
        }

        private static void ringAndSleep() {
            long now = System.nanoTime();
            long next = now + LONGEST_SLEEP_NANOS;
            // An earlier alarm that is set behind the scan's back leaves a permit, so the sleep ends at once.
            wakeAt = next;
            for (Alarm alarm : PENDING) {
                if (alarm.due - now <= 0) {
                    alarm.ring();
                }
                long due = alarm.due;
                if (due - next < 0 && PENDING.contains(alarm)) {
                    next = due;
                }
            }
            wakeAt = next;
            LockSupport.parkNanos(next - System.nanoTime());
            Thread.interrupted();
        }
    }
}
