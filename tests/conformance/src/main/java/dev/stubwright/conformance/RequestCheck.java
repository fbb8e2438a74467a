package dev.stubwright.conformance;

import static dev.stubwright.conformance.Mismatch.requireEqual;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Payload;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a sent request to a case's {@code request}. */
final class RequestCheck {
    private RequestCheck() {}

    static void check(@Nullable Object expectation, PreparedRequest request) {
        Fields expected = Fields.of(expectation, "method url headers text json bytes form xml parts empty");
        expected.ifText("method", method -> requireEqual("the method", method, request.method()));
        expected.ifText("url", url -> requireEqual("the URL", url, request.uri().toString()));
        headers(expected, request.headers(), "the header ");
        byte[] body = request.body().map(Payload::bytes).orElse(new byte[0]);
        content(expected, body, "the body");
        if (expected.has("empty")) {
            requireEqual("whether the body is empty", expected.get("empty"), body.length == 0);
        }
        if (expected.has("form")) {
            requireEqual("the form", expected.get("form"), form(new String(body, UTF_8)));
        }
        expected.ifText("xml", xml -> requireEqual("the XML", Xml.canonical(xml.getBytes(UTF_8)), Xml.canonical(body)));
        if (expected.has("parts")) {
            List<Part> parts = Part.allIn(
                    body, request.headers().firstValue("Content-Type").orElse(""));
            requireEqual(
                    "the number of parts in " + new String(body, UTF_8),
                    expected.list("parts").size(),
                    parts.size());
            for (int i = 0; i < parts.size(); i++) {
                part(expected.list("parts").get(i), parts.get(i), "part " + (i + 1));
            }
        }
    }

    private static void headers(Fields expected, Headers actual, String what) {
        expected.each(
                "headers",
                (name, value) -> requireEqual(
                        what + name, value, actual.contains(name) ? String.join(", ", actual.allValues(name)) : null));
    }

    private static void content(Fields expected, byte[] bytes, String what) {
        expected.ifText("text", text -> requireEqual(what, text, new String(bytes, UTF_8)));
        expected.ifText(
                "bytes", text -> requireEqual(what, text, Base64.getEncoder().encodeToString(bytes)));
        if (expected.has("json")) {
            requireEqual(what, expected.get("json"), Json.parse(new String(bytes, UTF_8)));
        }
    }

    private static List<List<String>> form(String text) {
        return Stream.of(text.split("&", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> Stream.of(pair.split("=", 2))
                        .map(side -> URLDecoder.decode(side, UTF_8))
                        .toList())
                .toList();
    }

    private static void part(@Nullable Object expectation, Part part, String what) {
        Fields expected = Fields.of(expectation, "name filename contentType headers text json bytes");
        for (String key : List.of("name", "filename")) {
            if (expected.has(key)) {
                requireEqual("the " + key + " of " + what, expected.get(key), part.disposition(key));
            }
        }
        String type = part.headers().firstValue("Content-Type").orElse("text/plain");
        expected.ifText(
                "contentType",
                wanted -> requireEqual("the type of " + what, withoutCharset(wanted), withoutCharset(type)));
        headers(expected, part.headers(), "in " + what + ", the header ");
        content(expected, part.content(), what);
    }

    private static String withoutCharset(String type) {
        return type.replaceAll("(?i)\\s*;\\s*charset=[^;]*", "");
    }
}
