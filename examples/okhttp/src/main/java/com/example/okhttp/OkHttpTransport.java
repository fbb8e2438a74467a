package com.example.okhttp;

import dev.stubwright.Payload;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.http.Transport;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.ReentrantLock;
import okhttp3.Call;
import okhttp3.Callback;
import okhttp3.Dispatcher;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.BufferedSink;
import okio.Okio;
import org.jspecify.annotations.Nullable;

/** Sends requests with OkHttp: {@code builder.transport(new OkHttpTransport(okHttpClient))}. */
public final class OkHttpTransport implements Transport {
    private static final Set<String> NEEDS_BODY = Set.of("POST", "PUT", "PATCH", "PROPPATCH", "QUERY", "REPORT");
    private static final String RETRY_AFTER = "Retry-After";
    private static final String HIDDEN_RETRY_AFTER = "Hidden-Retry-After";

    private final OkHttpClient client;

    /** Shares a client's connections, threads, proxy and TLS settings. Timeouts, retries and redirects are not its job. */
    public OkHttpTransport(OkHttpClient shared) {
        // Blocking calls pass through the dispatcher too, and must not queue behind its limit of five for each host.
        Dispatcher dispatcher = new Dispatcher(shared.dispatcher().executorService());
        dispatcher.setMaxRequests(Integer.MAX_VALUE);
        dispatcher.setMaxRequestsPerHost(Integer.MAX_VALUE);
        this.client = shared.newBuilder()
                .dispatcher(dispatcher)
                .followRedirects(false)
                .retryOnConnectionFailure(false)
                .connectTimeout(Duration.ZERO)
                .readTimeout(Duration.ZERO)
                .writeTimeout(Duration.ZERO)
                .addNetworkInterceptor(OkHttpTransport::hideRetryAfter)
                .build();
    }

    /** Waits on a future, because OkHttp's own blocking call does not notice an interrupt. */
    @Override
    public RawResponse send(PreparedRequest request) throws IOException, InterruptedException {
        CompletableFuture<RawResponse> response = sendAsync(request);
        try {
            return response.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } catch (InterruptedException e) {
            if (!response.cancel(true) && !response.isCompletedExceptionally()) {
                response.join().close();
            }
            throw e;
        }
    }

    @Override
    public CompletableFuture<RawResponse> sendAsync(PreparedRequest request) {
        Call call = client.newCall(convert(request));
        CompletableFuture<RawResponse> result = new CompletableFuture<>() {
            @Override
            public boolean cancel(boolean interrupt) {
                boolean cancelled = super.cancel(interrupt);
                if (cancelled) {
                    call.cancel();
                }
                return cancelled;
            }
        };
        call.enqueue(new Callback() {
            @Override
            public void onResponse(Call call, Response response) {
                if (!result.complete(convert(call, response))) {
                    response.close();
                }
            }

            @Override
            public void onFailure(Call call, IOException failure) {
                result.completeExceptionally(failure);
            }
        });
        return result;
    }

    /** No setting stops OkHttp from repeating a request after a 503 with {@code Retry-After: 0}. */
    private static Response hideRetryAfter(Interceptor.Chain chain) throws IOException {
        Response response = chain.proceed(chain.request());
        String value = response.header(RETRY_AFTER);
        return value == null
                ? response
                : response.newBuilder()
                        .removeHeader(RETRY_AFTER)
                        .header(HIDDEN_RETRY_AFTER, value)
                        .build();
    }

    private static Request convert(PreparedRequest request) {
        Request.Builder builder = new Request.Builder().url(request.uri().toString());
        for (int i = 0; i < request.headers().size(); i++) {
            builder.addHeader(request.headers().name(i), request.headers().value(i));
        }
        Payload body = request.body().orElse(NEEDS_BODY.contains(request.method()) ? Payload.empty() : null);
        return builder.method(request.method(), body == null ? null : new PayloadBody(body))
                .build();
    }

    private static RawResponse convert(Call call, Response response) {
        Headers headers = Headers.empty();
        for (int i = 0; i < response.headers().size(); i++) {
            String name = response.headers().name(i);
            headers = headers.plus(
                    name.equals(HIDDEN_RETRY_AFTER) ? RETRY_AFTER : name,
                    response.headers().value(i));
        }
        return RawResponse.of(
                response.code(),
                headers,
                Payload.of(new BodyStream(call, response.body().byteStream())));
    }

    private static final class PayloadBody extends RequestBody {
        private final Payload payload;

        PayloadBody(Payload payload) {
            this.payload = payload;
        }

        /** None, so that the request's own header goes as it is. */
        @Override
        public @Nullable MediaType contentType() {
            return null;
        }

        @Override
        public long contentLength() {
            return payload.length().orElse(-1);
        }

        @Override
        public boolean isOneShot() {
            return true;
        }

        @Override
        public void writeTo(BufferedSink sink) throws IOException {
            try (InputStream in = payload.openStream()) {
                sink.writeAll(Okio.source(in));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        }
    }

    /** OkHttp's body may not be closed during a read, so this cancels the call first and waits for the reader to leave. */
    private static final class BodyStream extends InputStream {
        private final ReentrantLock reading = new ReentrantLock();
        private final Call call;
        private final InputStream in;
        private volatile boolean ended;

        BodyStream(Call call, InputStream in) {
            this.call = call;
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (length == 0) {
                // Okio would wait for a byte that nobody asked for.
                return 0;
            }
            reading.lock();
            try {
                int count = in.read(buffer, offset, length);
                ended = count < 0;
                return count;
            } finally {
                reading.unlock();
            }
        }

        @Override
        public void close() throws IOException {
            if (!ended) {
                call.cancel();
            }
            reading.lock();
            try {
                in.close();
            } finally {
                reading.unlock();
            }
        }
    }
}
