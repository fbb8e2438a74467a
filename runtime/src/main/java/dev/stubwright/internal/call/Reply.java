package dev.stubwright.internal.call;

import static java.util.Objects.requireNonNull;

import dev.stubwright.DataException;
import dev.stubwright.Payload;
import dev.stubwright.TransportException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.Violation;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import dev.stubwright.internal.api.ApiContent;
import dev.stubwright.internal.api.ApiOperation;
import dev.stubwright.internal.api.ApiParameter;
import dev.stubwright.internal.api.ApiResponse;
import dev.stubwright.internal.decode.BodyReader;
import dev.stubwright.internal.decode.ItemReader;
import dev.stubwright.internal.decode.StyleReader;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.internal.json.JsonReader;
import dev.stubwright.internal.json.Place;
import dev.stubwright.internal.schema.Descriptor;
import dev.stubwright.internal.schema.TypedViews;
import dev.stubwright.internal.settings.ReadSettings;
import dev.stubwright.internal.validate.Validator;
import dev.stubwright.internal.wire.Redaction;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a response means by the description. Nothing is read until it is asked for. */
public final class Reply {
    private static final int EXCERPT_LENGTH = 500;

    public final RawResponse raw;
    public final @Nullable ApiResponse declared;
    final Exchange exchange;
    private final ReadSettings settings;
    private final @Nullable MediaType type;
    private final @Nullable ApiContent content;
    private volatile Payload payload;
    private volatile @Nullable Object tree;
    private @Nullable Items items;

    Reply(Exchange exchange, RawResponse raw) {
        this.exchange = exchange;
        this.raw = raw;
        settings = exchange.settings.reading;
        payload = raw.body();
        declared = exchange.declared(raw.status());
        type = Exchange.typeOf(raw.headers());
        content = declared == null ? null : ApiContent.receiving(declared.declared(), type);
        if (settings.mismatchLog != null) {
            Mismatches.log(this, settings.mismatchLog);
        }
    }

    public ApiOperation operation() {
        return exchange.operation;
    }

    public PreparedRequest request() {
        return raw.request().orElse(exchange.encoded.request());
    }

    public boolean isSuccess() {
        return raw.status() / 100 == 2;
    }

    private boolean isEmpty() {
        return exchange.isBodiless(raw.status())
                || payload.length().orElse(-1) == 0
                || (!payload.isReplayable()
                        && raw.headers().firstValue("Content-Length").orElse("").equals("0"));
    }

    private boolean isUndeclared() {
        return declared == null || declared.declared().isEmpty();
    }

    /** Whether there is no body of a declared type. */
    public boolean lacksBody() {
        boolean lacks = isUndeclared() || isEmpty();
        if (lacks) {
            raw.close();
        }
        return lacks;
    }

    /** The typed body, its {@link Items}, or the raw body where no type is declared. */
    public @Nullable Object body() {
        if (isEmpty()) {
            raw.close();
            return null;
        }
        return isUndeclared() ? bytes() : typed(matched());
    }

    public @Nullable Object bodyOf(String status, int view) {
        return declared == null || !declared.status().equals(status) || lacksBody() || matched().view != view
                ? null
                : body();
    }

    /** The body of a success in the type that {@code send()} promises. */
    public @Nullable Object result() {
        if (isEmpty()) {
            // No bytes are still a file, a text or a stream, but they are no JSON.
            ApiContent wanted = isUndeclared()
                    ? null
                    : MediaType.preferred(requireNonNull(declared).declared());
            if (wanted == null || !(wanted.isBinary() || wanted.isStream() || wanted.isPlainText())) {
                throw fault("has no body", null);
            }
            raw.close();
            payload = Payload.empty();
            return wanted.isPlainText() ? "" : typed(wanted);
        }
        if (matched().view != 0) {
            raw.close();
            throw new DataException(
                    headline() + " is " + type + ", which has another Java type; use exchange() or stream()", "");
        }
        return typed(matched());
    }

    public Items items() {
        ApiContent stream = content;
        if (isEmpty()) {
            raw.close();
            payload = Payload.empty();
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

    private ApiContent matched() {
        if (content == null) {
            throw fault(
                    "fits none of the declared media types "
                            + requireNonNull(declared).declared(),
                    null);
        }
        return content;
    }

    private @Nullable Object typed(ApiContent by) {
        if (by.isStream() || by.isBinary()) {
            return by.isStream() ? itemsOf(by) : bytes();
        }
        Object value = tree(by);
        if (settings.validateResponses && isSuccess()) {
            Mismatches.reject(headline(), value, by.schema, this);
        }
        try {
            return TypedViews.element(value, by.schema, Place.ROOT);
        } catch (DataException e) {
            throw fault("has another type than is declared: " + e.getMessage(), e);
        }
    }

    private synchronized Items itemsOf(ApiContent by) {
        if (items == null) {
            MediaType format = by.type.isRange() && type != null ? type : by.type;
            ItemReader reader =
                    new ItemReader(payload.openStream(), format, by, by.schema, json(), settings.maxItemBytes);
            items = new Items(reader, by.schema, this);
        }
        return items;
    }

    private Payload bytes() {
        Payload typed = type == null ? payload : payload.withContentType(type.text());
        String filename = Dispositions.filename(
                raw.headers().firstValue("Content-Disposition").orElse(""));
        return filename == null ? typed : typed.withFilename(filename);
    }

    private JsonReader json() {
        return JsonReader.limitedTo(settings.maxNestingDepth, settings.maxNumberLength);
    }

    private Object tree(ApiContent by) {
        Object known = tree;
        if (known == null) {
            try {
                known = BodyReader.read(payload.bytes(), type == null ? by.type : type, by, json(), operation().api);
            } catch (DataException e) {
                throw fault("cannot be read: " + e.getMessage(), e);
            }
            tree = known;
        }
        return known;
    }

    /** The body as a tree, declared or not; null if it has none, or is bytes or a stream. */
    public @Nullable Object treeIfAny() {
        if (isEmpty() || (content != null && (content.isStream() || content.isBinary()))) {
            return null;
        }
        if (content == null) {
            return type != null && type.holdsJson() ? json().read(payload.bytes(), Descriptor.ANY) : null;
        }
        return tree(content);
    }

    public List<Violation> validate() {
        try {
            Object value = isEmpty() || isUndeclared() || matched().isStream() ? null : treeIfAny();
            return value == null ? List.of() : Validator.ofResponse(value, matched().schema);
        } catch (DataException e) {
            return List.of(new Violation(e.pointer(), String.valueOf(e.getMessage())));
        }
    }

    public String text() {
        if (!payload.isReplayable()) {
            payload = Payload.of(readWhole());
        }
        return exchange.isBodiless(raw.status()) ? "" : (type == null ? MediaType.TEXT : type).decode(payload.bytes());
    }

    private byte[] readWhole() {
        try (InputStream in = payload.openStream()) {
            byte[] bytes = in.readNBytes(settings.maxResponseBytes);
            if (in.read() >= 0) {
                throw new TransportException(
                        Reason.TOO_LARGE,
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
                    return TypedViews.element(StyleReader.header(lines, header, json()), header.schema, Place.ROOT);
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

    public String describeFailure() {
        String missing = raw.status() != 401
                ? ""
                : Engine.missingSchemes(request())
                        .map(schemes -> " No credentials were given for " + schemes + ".")
                        .orElse("");
        String excerpt = excerpt();
        return operation() + " failed with status " + raw.status() + " (" + request() + ")." + missing
                + (excerpt.isEmpty() ? "" : " " + excerpt);
    }

    private DataException fault(String what, @Nullable DataException cause) {
        String excerpt = payload.isReplayable() ? excerpt() : "";
        raw.close();
        String message = headline() + " " + what + ". Content type: " + (type == null ? "none" : type) + "."
                + (excerpt.isEmpty() ? "" : " Body: " + excerpt);
        return new DataException(scrub(message), cause == null ? "" : cause.pointer());
    }

    /** Secrets are taken out before the text is cut, so that none is cut in half and missed. */
    private String excerpt() {
        byte[] bytes = payload.bytes();
        byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, EXCERPT_LENGTH * 32));
        String text = scrub((type == null ? MediaType.TEXT : type).decode(start));
        String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        return line.length() <= EXCERPT_LENGTH ? line : line.substring(0, EXCERPT_LENGTH) + "...";
    }
}
