package dev.stubwright.internal.call;

import dev.stubwright.http.Headers;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.api.ApiResponse;
import dev.stubwright.internal.body.Streaming;
import dev.stubwright.internal.encode.Arguments;
import dev.stubwright.internal.encode.Encoded;
import dev.stubwright.internal.encode.RequestEncoder;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.format.SendResult;
import dev.stubwright.internal.format.Statuses;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.internal.settings.SettingsBuilder;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An encoded request, and what is needed to send it and to read its reply. */
public final class Exchange implements Streaming {
    final ApiOperation operation;
    final Encoded encoded;
    final Settings settings;
    private final Engine engine;

    /** The caller wants the success body, so a 2xx that is not declared is read as the declared success. */
    private final boolean wantsResult;

    public Exchange(Engine engine, Arguments arguments, Settings settings, boolean wantsResult) {
        this(engine, arguments.operation, RequestEncoder.encode(arguments, settings.writing), settings, wantsResult);
    }

    private Exchange(Engine engine, ApiOperation operation, Encoded encoded, Settings settings, boolean wantsResult) {
        this.engine = engine;
        this.operation = operation;
        this.encoded = encoded;
        this.settings = settings;
        this.wantsResult = wantsResult;
    }

    /** An exchange that asks for the success that is a stream, unless the caller has chosen what to accept. */
    public static Exchange streaming(Engine engine, Arguments arguments, Settings settings) {
        SettingsBuilder asking = settings.forCall();
        for (ApiContent content : arguments.operation.successContent()) {
            if (content.isStream() && asking.accept == null && !asking.headers.contains("Accept")) {
                asking.accept = content.mediaType();
            }
        }
        return new Exchange(engine, arguments, asking.build(), true);
    }

    /** The same request to another URL. */
    Exchange to(URI uri) {
        Encoded moved = new Encoded(encoded.request().withUri(uri), encoded.parameters(), encoded.body());
        return new Exchange(engine, operation, moved, settings, wantsResult);
    }

    public Reply reply() {
        return new Reply(this, engine.send(encoded.request(), settings, this));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each callback hands its outcome to the other future.
    public <V> CompletableFuture<V> replyAsync(Function<Reply, V> reader) {
        CompletableFuture<RawResponse> sending = engine.sendAsync(encoded.request(), settings, this);
        CompletableFuture<V> result = new CompletableFuture<>();
        sending.whenComplete((raw, failure) -> {
            try {
                if (failure != null) {
                    result.completeExceptionally(failure);
                } else if (!result.complete(reader.apply(new Reply(this, raw)))) {
                    raw.close();
                }
            } catch (RuntimeException | Error e) {
                result.completeExceptionally(e);
            }
        });
        result.whenComplete((value, failure) -> sending.cancel(true));
        return result;
    }

    @Nullable
    ApiResponse declared(int status) {
        ApiResponse declared = operation.responseFor(status);
        boolean stray = status / 100 == 2 && (declared == null || !declared.isSuccess());
        if (wantsResult && stray && operation.result != SendResult.RESPONSE) {
            for (ApiResponse success : operation.declaredResponses()) {
                if (success.isSuccess() && !success.declared().isEmpty()) {
                    return success;
                }
            }
        }
        return declared;
    }

    /** Whether a response has no body, whatever it declares or sends. */
    boolean isBodiless(int status) {
        return Statuses.isBodiless(operation.method(), status);
    }

    static @Nullable MediaType typeOf(Headers headers) {
        String text = headers.firstValue("Content-Type").orElse("");
        return text.isBlank() ? null : MediaType.of(text);
    }

    /** Only a success that is bytes or a stream is handed over before it has all arrived. */
    @Override
    public boolean test(int status, Headers headers) {
        ApiResponse declared = status / 100 != 2 || isBodiless(status) ? null : declared(status);
        boolean discarded = wantsResult && operation.result == SendResult.VOID;
        ApiContent content =
                declared == null || discarded ? null : ApiContent.receiving(declared.declared(), typeOf(headers));
        return content != null && (content.isStream() || content.isBinary());
    }
}
