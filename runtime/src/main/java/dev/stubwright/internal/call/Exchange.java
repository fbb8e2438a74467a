package dev.stubwright.internal.call;

import static java.util.Objects.requireNonNull;

import dev.stubwright.http.Headers;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.api.ApiResponse;
import dev.stubwright.internal.body.Streaming;
import dev.stubwright.internal.encode.Arguments;
import dev.stubwright.internal.encode.Encoded;
import dev.stubwright.internal.encode.RequestEncoder;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.format.SendResult;
import dev.stubwright.internal.format.Statuses;
import dev.stubwright.internal.settings.Settings;
import dev.stubwright.internal.settings.SettingsBuilder;
import dev.stubwright.internal.wire.WireRequest;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An encoded request, and what is needed to send it and to read its reply. */
public final class Exchange implements Streaming {
    final Arguments arguments;
    final ApiOperation operation;
    final Encoded encoded;
    final Settings settings;
    private final Engine engine;

    final Wanted wanted;

    public Exchange(Engine engine, Arguments arguments, Settings settings, Wanted wanted) {
        this(engine, arguments, RequestEncoder.encode(arguments, settings.writing), settings, wanted);
    }

    private Exchange(Engine engine, Arguments arguments, Encoded encoded, Settings settings, Wanted wanted) {
        this.engine = engine;
        this.arguments = arguments;
        this.operation = arguments.operation;
        this.encoded = encoded;
        this.settings = settings;
        this.wanted = wanted;
    }

    /** An exchange that asks for the success that is a stream, unless the caller has chosen what to accept. */
    public static Exchange streaming(Engine engine, Arguments arguments, Settings settings, Wanted wanted) {
        for (ApiContent content : arguments.operation.successContent()) {
            if (content.isStream()) {
                return accepting(content.mediaType(), engine, arguments, settings, wanted);
            }
        }
        return new Exchange(engine, arguments, settings, wanted);
    }

    /** An exchange that asks for this media type, unless the caller has chosen what to accept. */
    public static Exchange accepting(
            String type, Engine engine, Arguments arguments, Settings settings, Wanted wanted) {
        SettingsBuilder asking = settings.forCall();
        if (asking.accept == null && !asking.headers.contains("Accept")) {
            asking.accept = type;
        }
        return new Exchange(engine, arguments, asking.build(), wanted);
    }

    /** The same request to another URL; with another method, it has no body. */
    Exchange to(URI uri, @Nullable String method) {
        WireRequest request = encoded.request().withUri(uri);
        request = method == null ? request : request.withMethod(method).withBody(null);
        return new Exchange(
                engine, arguments, new Encoded(request, encoded.parameters(), encoded.body()), settings, wanted);
    }

    Exchange with(Arguments changed) {
        return new Exchange(engine, changed, settings, wanted);
    }

    /** The tree that was sent for a parameter, by its qualified name, or for the {@code body}. */
    @Nullable
    Object sent(String parameter) {
        return parameter.equals(Keys.BODY)
                ? encoded.body()
                : encoded.parameters().get(requireNonNull(operation.indexOf(parameter)));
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

    /** The response by which a status is read. */
    @Nullable
    ApiResponse declared(int status) {
        ApiResponse standIn = wanted == Wanted.RESPONSE ? null : standIn(status);
        return standIn != null ? standIn : operation.responseFor(status);
    }

    /** The declared success that a 2xx stands for if it is not declared itself; null if there is none, or a choice. */
    @Nullable
    ApiResponse standIn(int status) {
        ApiResponse declared = operation.responseFor(status);
        if (Statuses.isSuccess(status)
                && (declared == null || !declared.isSuccess())
                && operation.result != SendResult.RESPONSE) {
            for (ApiResponse success : operation.declaredResponses()) {
                if (success.isSuccess() && !success.declared().isEmpty()) {
                    return success;
                }
            }
        }
        return null;
    }

    /** Whether a response has no body, whatever it declares or sends. */
    boolean isBodiless(int status) {
        return Statuses.isBodiless(operation.method(), status);
    }

    /** Only a success that is bytes or a stream is handed over before it has all arrived. */
    @Override
    public boolean test(int status, Headers headers) {
        if (!Statuses.isSuccess(status) || isBodiless(status)) {
            return false;
        }
        if (wanted == Wanted.STREAM) {
            return true;
        }
        BodyMatch match = BodyMatch.of(declared(status), status, headers);
        if (wanted == Wanted.RESULT && match.isUndeclaredEventStream()) {
            return true;
        }
        // Nobody who asked for a response expects to have to close one whose label is not declared.
        return match.isPassedOn()
                && (wanted == Wanted.RESPONSE ? !match.relabelled() : operation.result != SendResult.VOID);
    }
}
