package dev.stubwright.internal.attempt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.format.MediaType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * An event stream that goes on with {@code Last-Event-ID}, as the HTML standard has it. Only whole events are passed on,
 * so its reader never sees the half of one that a break cut off.
 */
final class ResumingEvents extends ResumingBody {
    private final long limit;
    private final byte[] chunk = new byte[8192];
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    /** The whole lines of the event that is arriving. */
    private final ByteArrayOutputStream event = new ByteArrayOutputStream();

    private final ByteArrayOutputStream whole = new ByteArrayOutputStream();
    private ByteBuffer ready = ByteBuffer.allocate(0);
    private boolean atStart = true;
    private boolean afterCarriageReturn;
    private boolean hasData;
    private @Nullable String id;
    /** Empty if asking again could repeat an event. */
    private String lastId = "";

    private long delay = Retries.UNSTATED;
    private boolean oversized;

    ResumingEvents(Attempts attempts, PreparedRequest request, RawResponse response) {
        super(attempts, request, response);
        // The reader's limit counts only data, and is the one to report.
        limit = 2L * attempts.all.reading.maxItemBytes + chunk.length;
    }

    static boolean isEventStream(RawResponse response) {
        String type = response.headers().firstValue("Content-Type").orElse("");
        return response.status() / 100 == 2
                && !type.isBlank()
                && MediaType.of(type).isEventStream();
    }

    @Override
    protected int readSome(byte[] buffer, int offset, int length) throws IOException {
        while (!ready.hasRemaining()) {
            int count = readOrResume(chunk, 0, chunk.length);
            if (count < 0 && event.size() + line.size() == 0) {
                return -1;
            }
            for (int i = 0; i < count; i++) {
                take(chunk[i]);
            }
            // What is left at a clean end is the reader's to judge, like an event that is too large.
            if (count < 0 || event.size() + line.size() > limit) {
                oversized = true;
                event.writeTo(whole);
                line.writeTo(whole);
                event.reset();
                line.reset();
            }
            ready = ByteBuffer.wrap(whole.toByteArray());
            whole.reset();
        }
        int count = Math.min(length, ready.remaining());
        ready.get(buffer, offset, count);
        return count;
    }

    private void take(byte next) throws IOException {
        boolean ignored = next == '\n' && afterCarriageReturn;
        afterCarriageReturn = next == '\r';
        if (ignored) {
            return;
        }
        if (oversized) {
            whole.write(afterCarriageReturn ? '\n' : next);
        } else if (next == '\n' || next == '\r') {
            String text = line.toString(UTF_8);
            endLine(atStart && text.startsWith("\uFEFF") ? text.substring(1) : text);
            atStart = false;
            line.reset();
        } else {
            line.write(next);
        }
    }

    private void endLine(String text) throws IOException {
        if (text.startsWith(":")) {
            return;
        }
        event.write((text + "\n").getBytes(UTF_8));
        int colon = text.indexOf(':');
        String name = colon < 0 ? text : text.substring(0, colon);
        String value = colon < 0 ? "" : text.substring(text.startsWith(" ", colon + 1) ? colon + 2 : colon + 1);
        hasData |= name.equals("data");
        if (name.equals("id") && value.indexOf(0) < 0) {
            id = value;
        } else if (name.equals("retry") && value.matches("[0-9]{1,9}")) {
            delay = Long.parseLong(value) * 1_000_000;
        } else if (text.isEmpty()) {
            if (id != null && !id.equals(lastId)) {
                advanced();
            }
            lastId = id != null ? id : hasData ? "" : lastId;
            event.writeTo(whole);
            forgetEvent();
        }
    }

    private void forgetEvent() {
        event.reset();
        id = null;
        hasData = false;
    }

    @Override
    @Nullable
    PreparedRequest askForRest(PreparedRequest request) {
        return lastId.isEmpty() || oversized ? null : request.withHeader("Last-Event-ID", lastId);
    }

    @Override
    boolean accept(RawResponse response, Attempts attempts) {
        forgetEvent();
        line.reset();
        atStart = true;
        afterCarriageReturn = false;
        return isEventStream(response);
    }

    @Override
    long statedDelay() {
        return delay;
    }
}
