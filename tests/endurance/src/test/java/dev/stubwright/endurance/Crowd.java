package dev.stubwright.endurance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.ItemStream;
import dev.stubwright.Request;
import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.endurance.depot.DepotClient;
import dev.stubwright.endurance.depot.model.Parcel;
import dev.stubwright.loopback.Exchange;
import dev.stubwright.loopback.Fault;
import dev.stubwright.loopback.LoopbackServer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Many threads that call one faulty server through one client. */
final class Crowd {
    private static final int THREADS = 64;

    final LoopbackServer server;
    final DepotClient client;

    /** The requests that the server is still answering. A stalled one ends only when the client hangs up. */
    final AtomicInteger unanswered = new AtomicInteger();

    final AtomicInteger answers = new AtomicInteger();
    final AtomicInteger failures = new AtomicInteger();
    final AtomicIntegerArray requests;
    final PoolRaces races;
    private final AutoCloseable transport;

    Crowd(Route route, int calls) throws IOException {
        requests = new AtomicIntegerArray(calls);
        races = new PoolRaces(requests);
        server = new LoopbackServer(route.speaks, exchange -> {
            unanswered.incrementAndGet();
            try {
                answer(exchange);
            } finally {
                unanswered.decrementAndGet();
            }
        });
        DepotClient.Builder builder = DepotClient.builder()
                .baseUrl(server.url(""))
                .backoff(Duration.ofMillis(1), Duration.ofMillis(5))
                .maxResponseBytes(Fault.LIMIT)
                .interceptor(races);
        transport = route.apply(builder);
        client = builder.build();
    }

    void closeClient() throws Exception {
        client.close();
        transport.close();
    }

    /** Makes every call, and throws for the first that has the wrong outcome. */
    void run(ThreadFactory threads) throws Exception {
        AtomicInteger next = new AtomicInteger();
        List<FutureTask<Void>> callers = new ArrayList<>();
        for (int i = 0; i < THREADS; i++) {
            FutureTask<Void> caller = new FutureTask<>(
                    () -> {
                        for (int id = next.getAndIncrement(); id < requests.length(); id = next.getAndIncrement()) {
                            call(new Errand(id));
                        }
                    },
                    null);
            callers.add(caller);
            threads.newThread(caller).start();
        }
        for (FutureTask<Void> caller : callers) {
            caller.get();
        }
    }

    private void answer(Exchange exchange) throws IOException, InterruptedException {
        Errand errand = Errand.at(exchange.target());
        int attempt = requests.incrementAndGet(errand.id());
        String json = exchange.method().equals("POST")
                ? exchange.text()
                : errand.parcel().toJson();
        if (errand.isFaulted() && (attempt == 1 || !errand.recovers())) {
            errand.fault().handler.handle(exchange);
        } else if (errand.isAbandonedStream()) {
            exchange.head(200, "Content-Type", "text/event-stream", "Transfer-Encoding", "chunked");
            exchange.chunk("data: " + json + "\n\n");
            exchange.stall();
        } else {
            exchange.reply(
                    200, json, "Content-Type", errand.isDownload() ? "application/octet-stream" : "application/json");
        }
    }

    private void call(Errand errand) {
        boolean doomed = errand.isFaulted() && !errand.recovers();
        try {
            assertThat(fetch(errand)).isEqualTo(errand.parcel());
            assertThat(doomed).as("a fault went unnoticed in %s", errand).isFalse();
            answers.incrementAndGet();
        } catch (TransportException failure) {
            boolean raced = races.calls.contains(errand.id()) && failure.reason() == Reason.IO;
            if (!raced && !(doomed && failure.reason() == errand.fault().reason)) {
                throw new AssertionError("The wrong outcome for " + errand, failure);
            }
            assertThat(failure).hasMessageContaining("/" + errand.id() + " failed");
            failures.incrementAndGet();
        }
        assertThat(Thread.currentThread().isInterrupted())
                .as("interrupted after %s", errand)
                .isFalse();
    }

    private Parcel fetch(Errand errand) {
        if (errand.isDownload()) {
            return Parcel.fromJson(
                    new String(send(errand, client.download(errand.id())).bytes(), UTF_8));
        }
        if (errand.isAbandonedStream()) {
            try (ItemStream<Parcel> parcels = send(errand, client.watchParcels(errand.id()))) {
                return parcels.iterator().next();
            }
        }
        return errand.isPost()
                ? send(errand, client.shipParcel(errand.id(), errand.parcel()))
                : send(errand, client.getParcel(errand.id()));
    }

    private static <T> T send(Errand errand, Request<?, T, ?> request) {
        if (errand.isFaulted() && errand.fault().reason == Reason.TIMEOUT) {
            request.configure(options -> options.timeout(Duration.ofMillis(100)));
        }
        if (!errand.isAsync()) {
            return request.send();
        }
        try {
            return request.sendAsync().join();
        } catch (CompletionException e) {
            throw (RuntimeException) e.getCause();
        }
    }
}
