package dev.stubwright.internal.attempt;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.io.Workers;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Bounds how many of a client's asynchronous calls are under way to each origin, and so its connections. */
public final class Turns {
    private final Map<String, Line> lines = new HashMap<>();

    private static final class Line {
        final Set<CompletableFuture<Boolean>> waiting = new LinkedHashSet<>();
        int running;
    }

    /** A future that completes when it is the caller's turn. {@link #leave} must follow, even if it never does. */
    synchronized CompletableFuture<Boolean> join(String origin, int limit) {
        Line line = lines.computeIfAbsent(origin, unused -> new Line());
        CompletableFuture<Boolean> turn = new CompletableFuture<>();
        if (line.running < limit) {
            line.running++;
            turn.complete(true);
        } else {
            line.waiting.add(turn);
        }
        return turn;
    }

    /** Gives up a place in the line, or passes a turn on. */
    @SuppressWarnings("CollectionUndefinedEquality") // A turn is equal only to itself, as is meant.
    synchronized void leave(String origin, CompletableFuture<Boolean> turn) {
        Line line = requireNonNull(lines.get(origin));
        if (line.waiting.remove(turn)) {
            return;
        }
        if (!line.waiting.isEmpty()) {
            CompletableFuture<Boolean> next = line.waiting.iterator().next();
            line.waiting.remove(next);
            Workers.POOL.execute(() -> next.complete(true));
        } else if (--line.running == 0) {
            lines.remove(origin);
        }
    }
}
