package dev.stubwright.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Client;
import dev.stubwright.DataException;
import dev.stubwright.ItemStream;
import dev.stubwright.Payload;
import dev.stubwright.Violation;
import dev.stubwright.document.Document;
import dev.stubwright.document.DocumentClient;
import dev.stubwright.http.Headers;
import dev.stubwright.http.RawResponse;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each generous reading of docs/wire.md, in each place where a value can stand. */
class GenerousRepliesTest {
    private static final String JSON = "application/json";
    private static final String ERROR = "error";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        string, format: date-time | "2026-03-01T08:15:00.1234567"               | 2026-03-01T08:15:00.123456700Z
        string, format: date-time | "2026-03-01 08:15"                          | 2026-03-01T08:15Z
        string, format: date-time | "2026-03-01"                                | 2026-03-01T00:00Z
        string, format: date-time | "2026-03-01T08:15:00+01:00[Europe/Oslo]"    | 2026-03-01T08:15+01:00
        string, format: date-time | "2026-03-01 08:15:00 +0100 CET"             | 2026-03-01T08:15+01:00
        string, format: date-time | "2026-03-01 08:15:00 UTC"                   | 2026-03-01T08:15Z
        string, format: date-time | "Sun Mar  1 08:15:00 2026"                  | 2026-03-01T08:15Z
        string, format: date-time | "Sun, 01 Mar 2026 08:15:00 GMT"             | 2026-03-01T08:15Z
        string, format: date-time | 1772352900.25                               | 2026-03-01T08:15:00.250Z
        string, format: date-time | 1772352900250                               | 2026-03-01T08:15:00.250Z
        string, format: date-time | "1772352900"                                | 2026-03-01T08:15Z
        string, format: date-time | 100000000                                   | 1973-03-03T09:46:40Z
        string, format: date-time | 4200000000000                               | 2103-02-04T02:40Z
        string, format: date-time | 99999999                                    | error
        string, format: date-time | 4200000001                                  | error
        string, format: date-time | 4200000000001                               | error
        string, format: date-time | "2026-02-30"                                | error
        string, format: date      | "2026-03-01T00:00:00"                       | 2026-03-01
        string, format: date      | "2026-03-01T08:15:00Z"                      | error
        string, format: uuid      | "5b1e7c0a93d44f6e8a217d0c4e9f3b65"          | 5b1e7c0a-93d4-4f6e-8a21-7d0c4e9f3b65
        string, format: uuid      | "{5B1E7C0A-93D4-4F6E-8A21-7D0C4E9F3B65}"    | 5b1e7c0a-93d4-4f6e-8a21-7d0c4e9f3b65
        string, format: uuid      | "urn:uuid:5b1e7c0a-93d4-4f6e-8a21-7d0c4e9f3b65" | 5b1e7c0a-93d4-4f6e-8a21-7d0c4e9f3b65
        string, format: uuid      | "1-2-3-4-5"                                 | error
        string                    | 1.50                                        | 1.50
        integer                   | "9007199254740993"                          | 9007199254740993
        integer                   | "4.5"                                       | error
        integer, format: int32    | "2147483648"                                | error
        number                    | "19.90"                                     | 19.90
        number                    | "NaN"                                       | error
        number, format: double    | NaN                                         | NaN
        number, format: float     | "-Infinity"                                 | -Infinity
        boolean                   | "true"                                      | true
        boolean                   | "perhaps"                                   | error
        """)
    void aScalarReadsTheSameEverywhere(String type, String json, String expected) {
        String schema = "{type: " + type + "}";
        String text = json.replace("\"", "");
        String map = "{type: object, additionalProperties: " + schema + "}";
        String list = "{type: array, items: " + schema + "}";
        Map<String, Supplier<Object>> places = new LinkedHashMap<>();
        places.put("body", () -> send(JSON, schema, JSON, json));
        places.put("item", () -> ((List<?>) send(JSON, list, JSON, "[" + json + "]")).get(0));
        places.put("map value", () -> ((Map<?, ?>) send(JSON, map, JSON, "{\"a\":" + json + "}")).get("a"));
        places.put(
                "error",
                () -> client(JSON, schema, 404, Headers.of("Content-Type", JSON), json)
                        .call("get")
                        .exchange()
                        .body());
        places.put(
                "header",
                () -> client(JSON, schema, 200, Headers.of("X-Value", text), "")
                        .call("get")
                        .exchange()
                        .header("X-Value")
                        .orElseThrow());
        places.put("XML", () -> ((List<?>) send("text/xml", list, "text/xml", "<a><b>" + text + "</b></a>")).get(0));
        String form = "application/x-www-form-urlencoded";
        places.put("form", () -> ((Map<?, ?>) send(form, map, form, "a=" + URLEncoder.encode(text, UTF_8))).get("a"));
        places.put("stream item", () -> {
            Client client = client(JSON, schema, 200, Headers.of("Content-Type", JSON), json);
            return ItemStream.of(client.call("get")).iterator().next();
        });

        places.forEach((place, read) -> assertThat(outcome(read)).as(place).isEqualTo(expected));
        Client client = client(JSON, list, 200, Headers.of("Content-Type", JSON), "[" + json + "]");
        assertThat(client.call("get").exchange().validate())
                .as("the departure")
                .extracting(Violation::pointer)
                .containsExactly("/0");
        assertThat(outcome(client.call("get").configure(o -> o.validateResponses(true))::send))
                .isEqualTo(ERROR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {type: array}                     | null    | []
        {type: object}                    | null    | {}
        {type: object}                    | []      | {}
        {type: object}                    | [1]     | error
        {type: array}                     | {}      | error
        {type: object}                    | ""      | null
        {type: array}                     | "[1]"   | [1]
        {type: object}                    | "[1]"   | error
        {type: object}                    | "{a"    | error
        {type: string, format: date}      | ""      | null
        {type: string, format: date-time} | ""      | null
        {type: integer}                   | ""      | error
        {type: string}                    | true    | error
        """)
    void containersAndNothingHaveTheirSpellingsToo(String schema, String json, String expected) {
        List<?> items = (List<?>) send(JSON, "{type: array, items: " + schema + "}", JSON, "[" + json + "]");

        assertThat(outcome(() -> items.get(0))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        application/json         | {type: object}                 | text/plain               | {"a":4}                  | {a=4}
        application/json         | {type: object}                 | text/javascript          | {"a":4}                  | {a=4}
        application/json         | {type: array}                  | text/html                | [4]                      | [4]
        application/xml          | {type: object}                 | application/json         | {"a":4}                  | {a=4}
        application/xml          | {type: object}                 | text/plain               | <r><a>4</a></r>          | {a=4}
        application/json         | {type: object}                 | text/plain               | upstream timed out       | error
        application/json         | {type: object}                 | text/javascript          | show({"a":4});           | error
        application/xml          | {type: object}                 | text/html                | <html><a>4</a></html>    | error
        application/json         | {type: integer}                | text/html                | 6                        | 6
        application/json         | {type: boolean}                | text/html                | true                     | true
        application/json         | {type: string}                 | text/html                | No diving                | No diving
        application/json         | {type: string}                 | text/plain               | "quoted"                 | quoted
        text/plain               | {type: string}                 | text/html                | "quoted"                 | "quoted"
        application/json         | {type: string}                 | application/json         | 0041                     | 0041
        application/json         | {type: string}                 | application/json         | { "a": 4 }               | { "a": 4 }
        application/json         | {type: string}                 | text/html                | <!DOCTYPE html><p>Log in | error
        application/json         | {type: string}                 | application/json         | <html>Log in             | error
        application/json         | {type: string}                 | image/png                | PNG                      | error
        */*                      | {type: string, format: byte}   | text/plain               | PAID2026                 | bytes PAID2026
        application/json         | {type: string, format: byte}   | application/pdf          | %PDF                     | bytes %PDF
        application/octet-stream | {type: string, format: binary} | application/pdf          | %PDF                     | application/pdf %PDF
        application/octet-stream | {type: string, format: binary} | application/json         | {}                       | application/json {}
        application/json         | {type: string, format: binary} | application/pdf          | %PDF                     | application/pdf %PDF
        application/json         | {}                             | text/csv                 | a,b                      | text/csv a,b
        application/json         | {}                             | text/plain               | {"a":4}                  | {a=4}
        application/json         | {}                             | text/html                | <html>Log in             | error
        application/octet-stream | {type: string, format: binary} | text/html                | <html>Log in             | error
        application/pdf          | {type: string, format: binary} | application/json         | {"failed":true}          | error
        """)
    void aBodyUnderAnotherLabelIsReadAndReported(
            String declared, String schema, String label, String body, String expected) {
        Client client = client(declared, schema, 200, Headers.of("Content-Type", label), body);

        assertThat(outcome(client.call("get")::send)).isEqualTo(expected);
        assertThat(outcome(client.call("get").exchange()::body)).isEqualTo(expected);
        assertThat(client.call("get").exchange().text()).isEqualTo(body);
        assertThat(client.call("get").exchange().validate())
                .extracting(Violation::pointer)
                .containsOnly("");
        assertThat(outcome(client.call("get").configure(o -> o.validateResponses(true))::send))
                .isEqualTo(ERROR);
    }

    @Test
    void base64ThatIsMeantIsStillDecoded() {
        assertThat(outcome(() -> send("*/*", "{type: string, format: byte}", JSON, "\"UEFJRA==\"")))
                .isEqualTo("bytes PAID");
        assertThat(outcome(() -> send("text/plain", "{type: string, format: byte}", "text/plain", "UEFJRA==")))
                .isEqualTo("bytes PAID");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        attachment; filename="May; report.html"                    | May; report.html
        attachment; filename="x.html"; filename*=UTF-8''M%C3%A4rz+1.html | März+1.html
        attachment; filename*=iso-8859-1'de'M%E4rz.html            | März.html
        attachment; filename*=x-none''a.html; filename=b.html      | b.html
        attachment; filename*=UTF-8''"may.html"                    | may.html
        attachment; filename*=UTF-8''..%2F..%5Cmay.html            | may.html
        attachment; filename="C:\\up\\may.html"                    | may.html
        attachment; filename="the \\"final\\" one.html"            | the "final" one.html
        attachment; filename="MÃ¤rz.html"                          | März.html
        FileName=may report.html                                   | may report.html
        """)
    void aPageThatTheServerNamesIsAFile(String disposition, String name) {
        Headers headers = Headers.of("Content-Type", "text/html").plus("Content-Disposition", disposition);
        Client client = client("application/octet-stream", "{type: string, format: binary}", 200, headers, "<html>");

        assertThat(((Payload) client.call("get").send()).filename()).contains(name);
    }

    @Test
    void xmlHasTheSameLimitsOnEveryJdk() {
        String attributes =
                IntStream.range(0, 250).mapToObj(i -> " c" + i + "='1'").collect(Collectors.joining());
        String xml = "<r" + attributes + "><t>" + "&lt;".repeat(120_000) + "</t>" + "<p>".repeat(150)
                + "</p>".repeat(150) + "</r>";
        Map<?, ?> read = (Map<?, ?>) send("text/xml", "{type: object}", "text/xml", xml);

        assertThat(read).hasSize(252);
        assertThat(read.get("t")).isEqualTo("<".repeat(120_000));
    }

    private static Object send(String declared, String schema, String label, String body) {
        return client(declared, schema, 200, Headers.of("Content-Type", label), body)
                .call("get")
                .send();
    }

    private static Client client(String declared, String schema, int status, Headers headers, String body) {
        String response = "{description: x, headers: {X-Value: {schema: %s}}, content: {'%s': {schema: %s}}}"
                .formatted(schema, declared, schema);
        Document document = Document.parse(
                "openapi: 3.1.0\ninfo: {title: x, version: '1'}\npaths: {/: {get: {operationId: get, responses: {'200': %s, '404': %s}}}}"
                        .formatted(response, response));
        return DocumentClient.builder(document)
                .baseUrl("https://example.com")
                .transport(request -> RawResponse.of(status, headers, Payload.of(body.getBytes(UTF_8))))
                .build();
    }

    private static String outcome(Supplier<Object> read) {
        try {
            Object value = read.get();
            if (value instanceof Payload file) {
                return file.contentType().orElseThrow() + " " + new String(file.bytes(), UTF_8);
            }
            return value instanceof byte[] bytes ? "bytes " + new String(bytes, UTF_8) : String.valueOf(value);
        } catch (DataException e) {
            return ERROR;
        }
    }
}
