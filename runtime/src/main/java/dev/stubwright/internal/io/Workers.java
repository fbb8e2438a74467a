package dev.stubwright.internal.io;

import static java.util.Objects.requireNonNull;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The background threads that all clients share. They are daemons, and end after a moment without work. */
public final class Workers implements ThreadFactory {
    /** The group of these threads, which would otherwise join that of whichever thread needed one. */
    public static final ThreadGroup GROUP = topGroup();

    /** Never queues, since its tasks may block. */
    public static final Executor POOL = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 2, TimeUnit.SECONDS, new SynchronousQueue<>(), new Workers("stubwright-worker"));

    private static final ScheduledThreadPoolExecutor TIMER = timer();

    /** Hears how a future ended: with a value, or else with a failure. */
    public interface Outcome<T> {
        /** Takes the one or the other. */
        void accept(@Nullable T value, @Nullable Throwable failure);
    }

    private final String name;

    private Workers(String name) {
        this.name = name;
    }

    private static ThreadGroup topGroup() {
        ThreadGroup group = Thread.currentThread().getThreadGroup();
        while (group.getParent() != null) {
            group = group.getParent();
        }
        return group;
    }

    private static ScheduledThreadPoolExecutor timer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, new Workers("stubwright-timer"));
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(2, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }

    /** Runs a task after a delay, on the one thread that serves all such tasks. It must not block. */
    public static Future<?> after(long nanos, Runnable task) {
        return TIMER.schedule(task, nanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public Thread newThread(Runnable task) {

        Thread thread = new Thread(GROUP, task, name, 0, false);
        thread.setDaemon(true);
        return thread;
    }

    /** Runs a blocking transport on a thread, which cancelling the future interrupts. */
    public static CompletableFuture<RawResponse> sendBlocking(Transport transport, PreparedRequest request) {
        CompletableFuture<RawResponse> result = new CompletableFuture<>();
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            try {
                complete(result, requireNonNull(transport.send(request), "The transport returned no response"), null);
                return true;
            } catch (IOException | InterruptedException | RuntimeException | Error e) {
                return result.completeExceptionally(e);
            }
        });
        whenDone(result, (response, failure) -> {
            if (result.isCancelled()) {
                task.cancel(true);
            }
        });
        POOL.execute(task);
        return result;
    }

    /** Ends a future with one or the other. A response that comes too late is closed. */
    public static void complete(
            CompletableFuture<RawResponse> future, @Nullable RawResponse response, @Nullable Throwable failure) {
        if (response == null) {
            future.completeExceptionally(requireNonNull(failure));
        } else if (!future.complete(response)) {
            response.close();
        }
    }

    /** Waits for a future and throws its failure. An interrupt cancels it, and closes a response that came just then. */
    public static <T> T await(CompletableFuture<T> future) throws IOException, InterruptedException {
        try {
            return future.get();
        } catch (InterruptedException e) {
            future.cancel(true);
            whenDone(future, (late, failure) -> {
                if (late instanceof RawResponse response) {
                    response.close();
                }
            });
            throw e;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw e.getCause() instanceof IOException checked ? checked : new IOException(e.getCause());
        }
    }

    /** Calls back when a future ends, with the failure itself rather than a wrapper. The callback must not throw. */
    @SuppressWarnings("FutureReturnValueIgnored") // The dependent future holds nothing that the callback has not seen.
    public static <T> void whenDone(CompletableFuture<T> future, Outcome<T> callback) {
        future.whenComplete((value, failure) -> callback.accept(
                value,
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure));
    }
}
