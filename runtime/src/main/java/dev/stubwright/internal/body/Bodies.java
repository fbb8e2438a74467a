package dev.stubwright.internal.body;

import dev.stubwright.Payload;
import dev.stubwright.TransportException;
import dev.stubwright.http.Headers;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.format.Statuses;
import dev.stubwright.internal.io.BoundedBuffer;
import dev.stubwright.internal.io.Buffering;
import dev.stubwright.internal.io.ResponseTooLarge;
import dev.stubwright.internal.settings.TransferSettings;
import dev.stubwright.internal.wire.WireRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes in the response bodies of one call: into memory up to the limit, or as a stream under the idle timeout. */
public final class Bodies implements Buffering {
    private final TransferSettings settings;
    private final @Nullable Streaming streamed;
    private final Watchdog watchdog;
    private @Nullable LiveBody live;
    private @Nullable Payload verbatim;

    public Bodies(TransferSettings settings, @Nullable Streaming streamed, Watchdog watchdog) {
        this.settings = settings;
        this.streamed = streamed;
        this.watchdog = watchdog;
    }

    @Override
    public boolean isStreamed(int status, Headers headers) {
        return streamed != null && streamed.test(status, headers);
    }

    @Override
    public int limit() {
        return settings.maxResponseBytes;
    }

    @Override
    public void whenTimedOut(Runnable task) {
        watchdog.onTimeout = task;
    }

    @Override
    public void progress(long received, long total) {
        if (settings.downloadProgress != null) {
            try {
                settings.downloadProgress.onProgress(received, total);
            } catch (RuntimeException e) {
                watchdog.abort(e);
            }
        }
    }

    public RawResponse read(WireRequest sent, RawResponse raw) throws IOException {
        live = null;
        int status = raw.status();
        Headers headers = raw.headers();
        Payload body = raw.body();
        if (Statuses.isBodiless(sent.method(), status)) {
            discard(body);
            return RawResponse.of(status, headers, Payload.empty()).withRequest(sent);
        }
        List<String> codings = Inflating.codings(headers);
        long stated = Buffering.contentLength(headers);
        long length = Math.max(stated, body.length().orElse(-1));
        if (!codings.isEmpty()) {
            headers = headers.without("Content-Encoding").without("Content-Length");
        }
        Payload content;
        if (isStreamed(status, raw.headers())) {
            live = new LiveBody(body.openStream(), codings, length, sent, this, watchdog);
            watchdog.hold(raw);
            content = length >= 0 && codings.isEmpty() ? Payload.of(live).withLength(length) : Payload.of(live);
        } else {
            byte[] bytes = buffer(raw, length);
            requireWhole(bytes.length, stated);
            content = Payload.of(inflate(bytes, codings));
        }
        Optional<String> type = headers.firstValue("Content-Type");
        content = type.isPresent() ? content.withContentType(type.get()) : content;
        verbatim =
                raw.headers().firstValue("Content-Encoding").orElse("identity").equalsIgnoreCase("identity")
                        ? content
                        : null;
        return RawResponse.of(status, headers, content).withRequest(sent);
    }

    /** Whether a response's body is the latest that was read, with no content coding and as no interceptor changed it. */
    public boolean isVerbatim(RawResponse response) {
        return response.body() == verbatim;
    }

    /** HTTP/2 can end a stream cleanly before its stated length, and not every transport notices. */
    static void requireWhole(long received, long stated) throws IOException {
        if (received < stated) {
            throw new IOException("the body ended after " + received + " of its " + stated + " bytes");
        }
    }

    private byte[] buffer(RawResponse raw, long length) throws IOException {
        Payload body = raw.body();
        byte[] bytes;
        if (body.isReplayable() && body.length().isPresent()) {
            if (length > limit()) {
                throw new ResponseTooLarge(limit());
            }
            bytes = body.bytes();
        } else {
            InputStream in = body.openStream();
            try {
                watchdog.hold(raw);
                watchdog.enter();
                bytes = readAll(in, length, true);
            } finally {
                discard(Payload.of(in));
                watchdog.leave();
            }
        }
        if (watchdog.hasEnded()) {
            // A stream that the watchdog has closed may report a clean end.
            throw new InterruptedIOException();
        }
        return bytes;
    }

    private byte[] inflate(byte[] bytes, List<String> codings) throws IOException {
        if (codings.isEmpty()) {
            return bytes;
        }
        try (InputStream in = Inflating.open(new ByteArrayInputStream(bytes), codings)) {
            return readAll(in, -1, false);
        }
    }

    private byte[] readAll(InputStream in, long length, boolean fromNetwork) throws IOException {
        BoundedBuffer buffer = new BoundedBuffer(limit(), length);
        byte[] chunk = new byte[8192];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            buffer.add(ByteBuffer.wrap(chunk, 0, count));
            if (fromNetwork) {
                progress(buffer.size(), length);
            }
            if (watchdog.hasEnded()) {
                throw new InterruptedIOException();
            }
        }
        return buffer.toArray();
    }

    /** Leaves the watchdog to the call's last response if that is still arriving, and says whether it is. */
    public boolean handOver(RawResponse last) {
        if (last.body().isReplayable()) {
            // An interceptor may have put something else in the stream's place.
            discardLive();
            return false;
        }
        return live != null && live.takeOver();
    }

    public void discardLive() {
        if (live != null) {
            discard(Payload.of(live));
        }
    }

    /** Closes a payload that nobody will read, where a failure to close must not hide the call's outcome. */
    public static void discard(Payload payload) {
        try {
            payload.close();
        } catch (UncheckedIOException | TransportException e) {
            // There is nothing more to do for it.
        }
    }
}
