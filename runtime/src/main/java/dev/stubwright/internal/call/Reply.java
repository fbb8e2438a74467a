package dev.stubwright.internal.call;

import static java.util.Objects.requireNonNull;

import dev.stubwright.DataException;
import dev.stubwright.Payload;
import dev.stubwright.TransportException;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.api.ApiResponse;
import dev.stubwright.internal.decode.GenerousBodies;
import dev.stubwright.internal.decode.ItemReader;
import dev.stubwright.internal.decode.ReadBody;
import dev.stubwright.internal.decode.StyleReader;
import dev.stubwright.internal.format.JsonNull;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.format.SendResult;
import dev.stubwright.internal.format.Statuses;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Binder;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.internal.settings.ReadSettings;
import dev.stubwright.internal.wire.Redaction;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a response means by the description. Nothing is read until it is asked for. */
public final class Reply {
    public final RawResponse raw;
    public final @Nullable ApiResponse declared;

    final Exchange exchange;
    final BodyMatch match;

    private final ReadSettings settings;
    private volatile Payload payload;
    private volatile @Nullable ReadBody read;
    private volatile @Nullable Reply asSuccess;
    private @Nullable Items items;

    Reply(Exchange exchange, RawResponse raw) {
        this(exchange, raw, exchange.declared(raw.status()));
        if (settings.mismatchLog != null) {
            Mismatches.log(this, settings.mismatchLog);
        }
    }

    private Reply(Exchange exchange, RawResponse raw, @Nullable ApiResponse declared) {
        this.exchange = exchange;
        this.raw = raw;
        this.declared = declared;
        settings = exchange.settings.reading;
        payload = raw.body();
        match = BodyMatch.of(declared, raw.status(), raw.headers());
    }

    public ApiOperation operation() {
        return exchange.operation;
    }

    public PreparedRequest request() {
        return raw.request().orElse(exchange.encoded.request());
    }

    public boolean isSuccess() {
        return Statuses.isSuccess(raw.status());
    }

    Payload payload() {
        return payload;
    }

    boolean isEmpty() {
        return exchange.isBodiless(raw.status())
                || payload.length().orElse(-1) == 0
                || (!payload.isReplayable()
                        && raw.headers().firstValue("Content-Length").orElse("").equals("0"));
    }

    boolean isUndeclared() {
        return declared == null || declared.declared().isEmpty();
    }

    /** A file may have no bytes, and is still a file. */
    private boolean isEmptyFile() {
        return match.file()
                && isSuccess()
                && !exchange.isBodiless(raw.status())
                && isEmpty()
                && matched().isBinary();
    }

    /** Whether there is no body of a declared type. */
    public boolean lacksBody() {
        boolean lacks = isUndeclared() || (isEmpty() && !isEmptyFile());
        if (lacks) {
            raw.close();
        }
        return lacks;
    }

    /** The typed body, its {@link Items}, or the raw body where no type is declared. */
    public @Nullable Object body() {
        if (isEmpty()) {
            drain();
            return isEmptyFile() ? bytes() : null;
        }
        if (isUndeclared()) {
            return bytes();
        }
        Descriptor error = FailedReplies.hiddenSchema(this);
        if (error != null) {
            return TypedViews.element(
                    Binder.incoming().bind(requireNonNull(anyJson()), error, json().root()), error, json().root());
        }
        return typed(matched(), true);
    }

    public @Nullable Object bodyOf(String status, int view) {
        if (declared != null && declared.status().equals(status)) {
            if (lacksBody() || matched().view != view) {
                return null;
            }
            return isEmpty() ? body() : typed(matched(), true);
        }
        Reply success = asSuccess();
        try {
            return success == null ? null : success.bodyOf(status, view);
        } catch (DataException notWhatTheSuccessDeclares) {
            return null;
        }
    }

    /** This reply as the declared success, if it is a 2xx that is not declared. */
    @Nullable
    Reply asSuccess() {
        Reply known = asSuccess;
        ApiResponse standIn = exchange.standIn(raw.status());
        if (known == null && standIn != null && standIn != declared && payload.isReplayable()) {
            known = new Reply(exchange, raw, standIn);
            asSuccess = known;
        }
        return known;
    }

    /** The body of a success in the type that {@code send()} promises, which is an empty one if none came. */
    public @Nullable Object result(boolean optional) {
        if (isEmpty() && !isEmptyFile()) {
            return nothing();
        }
        if (matched().view != 0) {
            raw.close();
            throw new DataException(
                    headline() + " is " + match.label() + ", which has another Java type; use exchange() or stream()",
                    "");
        }
        return isEmpty() ? body() : typed(matched(), optional);
    }

    /** What a call by name gives: the body in any of its declared types, and never a failure for want of one. */
    public @Nullable Object resultByName() {
        ApiContent wanted = isEmpty() && !isUndeclared() && operation().result == SendResult.BODY ? preferred() : null;
        boolean made = wanted != null
                && !wanted.isStream()
                && !settings.validateResponses
                && GenerousBodies.nothing(wanted) != null;
        return made ? nothing() : body();
    }

    ApiContent preferred() {
        return MediaType.preferred(requireNonNull(declared).declared());
    }

    private @Nullable Object nothing() {
        if (isUndeclared()) {
            throw fault("has no body", null);
        }
        drain();
        ApiContent wanted = preferred();
        // No bytes are a file, a text or a stream like any other, but they are no JSON.
        if (wanted.isBinary() || wanted.isStream() || wanted.isPlainText()) {
            return wanted.isPlainText() ? "" : wanted.isStream() ? itemsOf(wanted) : bytes();
        }
        Object empty = settings.validateResponses ? null : GenerousBodies.nothing(wanted);
        if (empty == null) {
            throw fault("has no body", null);
        }
        return TypedViews.element(empty, wanted.schema, Place.ROOT);
    }

    private void drain() {
        raw.close();
        payload = Payload.empty();
    }

    public Items items() {
        ApiContent stream = match.content();
        if (isEmpty()) {
            drain();
            stream = operation().successContent().stream()
                    .filter(ApiContent::isStream)
                    .findFirst()
                    .orElse(null);
        }
        if (stream == null || !stream.isStream()) {
            throw fault("is no stream", null);
        }
        return itemsOf(stream);
    }

    ApiContent matched() {
        ApiContent content = match.content();
        if (content == null) {
            throw fitsNone();
        }
        return content;
    }

    private DataException fitsNone() {
        return fault(
                "fits none of the declared media types "
                        + requireNonNull(declared).declared(),
                null);
    }

    /** {@code optional} says that the caller can be told of a null that the schema does not allow. */
    private @Nullable Object typed(ApiContent by, boolean optional) {
        if (match.isUndeclaredEventStream()) {
            throw fault("is an event stream; read it with ItemStream.events(request)", null);
        }
        if (settings.validateResponses && isSuccess()) {
            Mismatches.reject(this);
        }
        if (match.isPassedOn()) {
            return by.isStream() ? itemsOf(by) : bytes();
        }
        Object value = read(by).meant();
        if (value instanceof Payload) {
            return bytes();
        }
        try {
            // Only what can say "none" may read an empty string so.
            return optional || !"".equals(value)
                    ? TypedViews.element(value, by.schema, json().root())
                    : TypedViews.required(value, by.schema, json().root());
        } catch (DataException e) {
            if (optional && value instanceof JsonNull) {
                return null;
            }
            throw fault("has another type than is declared: " + e.getMessage(), e);
        }
    }

    private synchronized Items itemsOf(ApiContent by) {
        if (items == null) {
            MediaType label = match.label();
            MediaType format = by.type.isRange() && label != null ? label : by.type;
            items = new Items(
                    ItemReader.of(payload.openStream(), format, by, by.schema, json(), settings.maxItemBytes),
                    by.schema,
                    this);
        }
        return items;
    }

    private Payload bytes() {
        MediaType label = match.label();
        Payload typed = label == null ? payload : payload.withContentType(label.text());
        String filename = Dispositions.filename(raw.headers());
        return filename == null ? typed : typed.withFilename(filename);
    }

    JsonReader json() {
        return JsonReader.limitedTo(settings.maxNestingDepth, settings.maxNumberLength)
                .inZone(settings.serverZone);
    }

    ReadBody read(ApiContent by) {
        ReadBody known = read;
        if (known == null) {
            MediaType label = match.label() == null ? by.type : match.textType();
            try {
                known = match.relabelled()
                        ? GenerousBodies.relabelled(payload.bytes(), label, by, json(), operation().api)
                        : GenerousBodies.declared(payload.bytes(), label, by, json(), operation().api);
            } catch (DataException e) {
                throw fault("cannot be read: " + e.getMessage(), e);
            }
            if (known == null) {
                throw fitsNone();
            }
            read = known;
        }
        return known;
    }

    /** The body as untyped JSON whatever is declared, or null if it is none. */
    @Nullable
    Object anyJson() {
        return isEmpty() || !payload.isReplayable()
                ? null
                : GenerousBodies.anyJson(payload.bytes(), match.label(), json());
    }

    /** The body as a tree, declared or not; null if it has none, or is bytes or a stream. */
    public @Nullable Object treeIfAny() {
        if (isEmpty() || exchange.wanted == Wanted.STREAM) {
            return null;
        }
        ApiContent content = match.content();
        if ((content == null || match.relabelled()) && match.textType().holdsJson() && payload.isReplayable()) {
            return content == null ? json().read(payload.bytes(), null) : anyJson();
        }
        if (content == null || match.isPassedOn()) {
            return FailedReplies.hiddenSchema(this) == null ? null : anyJson();
        }
        try {
            Object tree = read(content).tree();
            return tree instanceof Payload ? null : tree;
        } catch (DataException e) {
            if (match.relabelled()) {
                return null;
            }
            throw e;
        }
    }

    public String text() {
        if (!payload.isReplayable()) {
            payload = Payload.of(readWhole());
        }
        return exchange.isBodiless(raw.status()) ? "" : match.textType().decode(payload.bytes());
    }

    private byte[] readWhole() {
        try (InputStream in = payload.openStream()) {
            byte[] bytes = in.readNBytes(settings.maxResponseBytes);
            if (in.read() >= 0) {
                throw new TransportException(
                        TransportException.Reason.TOO_LARGE,
                        headline() + " is over the maxResponseBytes limit of " + settings.maxResponseBytes,
                        null);
            }
            return bytes;
        } catch (IOException e) {
            throw e.getCause() instanceof TransportException cause
                    ? cause
                    : new TransportException(headline() + " broke off", e);
        }
    }

    /** A header by its declaration in a response, or as text if it has none there. */
    public @Nullable Object header(@Nullable ApiResponse by, String name) {
        List<String> lines = raw.headers().allValues(name);
        for (ApiParameter header : by == null || lines.isEmpty() ? List.<ApiParameter>of() : by.declaredHeaders()) {
            if (header.name().equalsIgnoreCase(name)) {
                try {
                    return TypedViews.element(StyleReader.header(lines, header, json()), header.schema, json().root());
                } catch (DataException e) {
                    throw new DataException(
                            scrub("The header " + name + " cannot be read; headers() gives its text. "
                                    + e.getMessage()),
                            e.pointer());
                }
            }
        }
        return lines.isEmpty() ? null : String.join(", ", lines);
    }

    String headline() {
        return "The " + raw.status() + " response to " + operation();
    }

    /** Text that may quote the response, without the request's secrets. */
    String scrub(String text) {
        return Redaction.scrub(text, request());
    }

    DataException fault(String what, @Nullable DataException cause) {
        String excerpt = payload.isReplayable() ? FailedReplies.excerpt(this) : "";
        raw.close();
        String message = headline() + " " + what + ". Content type: " + Objects.toString(match.label(), "none") + "."
                + (excerpt.isEmpty() ? "" : " Body: " + excerpt);
        return new DataException(scrub(message), cause == null ? "" : cause.pointer());
    }
}
