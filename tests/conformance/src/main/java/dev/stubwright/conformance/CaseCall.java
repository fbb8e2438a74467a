package dev.stubwright.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stubwright.Call;
import dev.stubwright.Client;
import dev.stubwright.ClientBuilder;
import dev.stubwright.Credential;
import dev.stubwright.Payload;
import dev.stubwright.RequestException;
import dev.stubwright.Response;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One call of a case, made by name on a transport that records the request and returns the case's reply. */
final class CaseCall {
    private final Fields fields;
    private final List<PreparedRequest> sent = new ArrayList<>();

    CaseCall(@Nullable Object call) {
        fields = Fields.of(
                call, "name operation client parameters body contentType accept request refused reply result");
    }

    void check(ClientBuilder<?, ?> builder) {
        Fields reply = Fields.of(fields.get("reply"), "status headers text bytes");
        builder.retries(0).followRedirects(false).transport(request -> {
            sent.add(request);
            return respond(reply);
        });
        try (Client client = configured(builder).build();
                Response response = call(client).exchange()) {
            if (fields.has("refused")) {
                throw Mismatch.of(
                        "the call", "a refusal", "it sent " + sent.get(0).uri());
            }
            RequestCheck.check(fields.get("request"), sent.get(0));
            new ResultCheck(fields.get("result"), response).check();
        } catch (RequestException e) {
            if (!fields.has("refused") || !sent.isEmpty()) {
                throw Mismatch.of("the call", "a request", e);
            }
            Mismatch.requireMentions("the refusal", fields.list("refused"), String.valueOf(e.getMessage()));
        }
    }

    private ClientBuilder<?, ?> configured(ClientBuilder<?, ?> builder) {
        Fields options = Fields.of(
                fields.get("client"),
                "baseUrl server serverVariables contextUrl sendDefaults headers query pathParameters credentials");
        options.ifText("baseUrl", builder::baseUrl);
        options.ifText("contextUrl", builder::contextUrl);
        if (options.get("server") instanceof Integer index) {
            builder.server(index);
        }
        builder.sendDefaults(Boolean.TRUE.equals(options.get("sendDefaults")));
        options.each("serverVariables", (name, value) -> builder.serverVariable(name, String.valueOf(value)));
        options.each("headers", (name, value) -> builder.header(name, String.valueOf(value)));
        options.each("query", (name, value) -> builder.query(name, requireNonNull(value)));
        options.each("pathParameters", (name, value) -> builder.pathParameter(name, requireNonNull(value)));
        options.each("credentials", (name, value) -> builder.credential(name, credential(value)));
        return builder;
    }

    private static Credential credential(@Nullable Object value) {
        if (value instanceof String secret) {
            return Credential.of(secret);
        }
        Fields login = Fields.of(value, "username password");
        return Credential.basic(login.text("username"), login.text("password"));
    }

    private Call call(Client client) {
        Call call = client.call(fields.text("operation"));
        fields.each("parameters", (name, value) -> call.set(name, withPayloads(value)));
        if (fields.has("body")) {
            call.body(withPayloads(fields.get("body")));
        }
        return call.configure(options -> {
            fields.ifText("contentType", options::contentType);
            fields.ifText("accept", options::accept);
        });
    }

    private static @Nullable Object withPayloads(@Nullable Object value) {
        if (value instanceof List<?> items) {
            List<@Nullable Object> converted = new ArrayList<>();
            items.forEach(item -> converted.add(withPayloads(item)));
            return converted;
        }
        if (!(value instanceof Map<?, ?> map)) {
            return value;
        }
        if (map.containsKey("$bytes")) {
            Fields bytes = Fields.of(map, "$bytes filename contentType");
            Payload payload = Payload.of(Base64.getDecoder().decode(bytes.text("$bytes")));
            payload = bytes.has("filename") ? payload.withFilename(bytes.text("filename")) : payload;
            return bytes.has("contentType") ? payload.withContentType(bytes.text("contentType")) : payload;
        }
        Map<Object, @Nullable Object> converted = new LinkedHashMap<>();
        map.forEach((name, member) -> converted.put(name, withPayloads(member)));
        return converted;
    }

    private static RawResponse respond(Fields reply) {
        Map<String, List<String>> headers = new LinkedHashMap<>();
        reply.each(
                "headers",
                (name, value) -> headers.put(
                        name,
                        value instanceof List<?> lines
                                ? lines.stream().map(String::valueOf).toList()
                                : List.of(String.valueOf(value))));
        byte[] body = reply.has("bytes")
                ? Base64.getDecoder().decode(reply.text("bytes"))
                : (reply.has("text") ? reply.text("text") : "").getBytes(UTF_8);
        return RawResponse.of(
                reply.get("status") instanceof Integer status ? status : 204, Headers.of(headers), Payload.of(body));
    }
}
