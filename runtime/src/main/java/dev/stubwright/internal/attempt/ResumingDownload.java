package dev.stubwright.internal.attempt;

import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.wire.Failures;
import java.io.IOException;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A download that goes on with {@code Range} and {@code If-Range}, by RFC 9110, sections 13.1.5 and 14. */
final class ResumingDownload extends ResumingBody {
    private static final Pattern RANGE = Pattern.compile("(?i)bytes ([0-9]{1,18})-([0-9]{1,18})/([0-9]{1,18}|\\*)");

    private final PreparedRequest sent;
    private final String validatorName;
    private final String validator;
    private final long start;
    private final boolean partial;
    /** The offset after the last byte that is wanted, and the whole file's length; either is -1 if unknown. */
    private long end;

    private long total;
    private long offset;

    private ResumingDownload(
            Attempts attempts,
            PreparedRequest request,
            RawResponse response,
            String validatorName,
            @Nullable Matcher range) {
        super(attempts, request, response);

        this.sent = response.request().orElse(request);
        this.validatorName = validatorName;
        validator = header(response, validatorName);
        partial = range != null;
        start = range == null ? 0 : Long.parseLong(range.group(1));
        end = range == null ? response.body().length().orElse(-1) : Long.parseLong(range.group(2)) + 1;
        total = range == null ? end : total(range);
        offset = start;
    }

    /** Null unless the bytes are the server's own, and it can tell whether they have changed. */
    static @Nullable ResumingDownload of(Attempts attempts, PreparedRequest request, RawResponse response) {
        Matcher range = response.status() == 206 ? range(response) : null;
        String validatorName = strongValidator(response);
        boolean isGet = response.request().orElse(request).method().equals("GET");
        return validatorName == null
                        || !isGet
                        || (range == null && response.status() != 200)
                        || !attempts.bodies.isVerbatim(response)
                ? null
                : new ResumingDownload(attempts, request, response, validatorName, range);
    }

    private static @Nullable String strongValidator(RawResponse response) {
        if (response.headers().contains("ETag")) {
            return header(response, "ETag").startsWith("W/")
                            || header(response, "ETag").isEmpty()
                    ? null
                    : "ETag";
        }
        // A file that was changed within the second of the response may have changed again in it.
        Instant modified = Retries.date(header(response, "Last-Modified"));
        Instant now = Retries.date(header(response, "Date"));
        return modified != null && now != null && modified.isBefore(now) ? "Last-Modified" : null;
    }

    @Override
    protected int readSome(byte[] buffer, int at, int length) throws IOException {
        while (end < 0 || offset < end) {
            int count = readOrResume(buffer, at, end < 0 ? length : (int) Math.min(length, end - offset));
            if (count > 0) {
                offset += count;
                advanced();
                return count;
            } else if (count < 0 && end < 0) {
                return -1;
            } else if (count < 0) {
                // A server may answer with less of a range than was asked for.
                TransportException cause =
                        Failures.of(Reason.IO, sent, "the body ended at byte " + offset + " of " + end, null);
                resume(new IOException(cause.getMessage(), cause));
            }
        }
        // Reading the response's own end lets its connection be used again.
        if (readOrResume(buffer, at, 1) > 0) {
            close();
        }
        return -1;
    }

    @Override
    @Nullable
    PreparedRequest askForRest(PreparedRequest request) {
        return offset == end
                ? null
                : request.withHeader("Range", "bytes=" + offset + "-" + (partial ? Long.toString(end - 1) : ""))
                        .withHeader("If-Range", validator)
                        .withHeader("Accept-Encoding", "identity");
    }

    @Override
    boolean accept(RawResponse response, Attempts attempts) {
        Matcher range = response.status() == 206 ? range(response) : null;
        if (range == null
                || Long.parseLong(range.group(1)) != offset
                || !attempts.bodies.isVerbatim(response)
                || !response.headers()
                        .firstValue(validatorName)
                        .orElse(validator)
                        .strip()
                        .equals(validator)
                || (total >= 0 && total(range) >= 0 && total(range) != total)) {
            return false;
        }
        total = Math.max(total, total(range));
        end = partial ? end : total;
        // Without a length, an answer that stops short would pass for the whole.
        return end >= 0;
    }

    @Override
    long progressSoFar() {
        return offset - start;
    }

    private static @Nullable Matcher range(RawResponse response) {
        Matcher range = RANGE.matcher(header(response, "Content-Range"));
        return range.matches() ? range : null;
    }

    private static long total(Matcher range) {
        return range.group(3).equals("*") ? -1 : Long.parseLong(range.group(3));
    }

    private static String header(RawResponse response, String name) {
        return response.headers().firstValue(name).orElse("").strip();
    }
}
