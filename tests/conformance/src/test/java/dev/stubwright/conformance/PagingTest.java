package dev.stubwright.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.Call;
import dev.stubwright.Client;
import dev.stubwright.DataException;
import dev.stubwright.Model;
import dev.stubwright.Payload;
import dev.stubwright.document.Document;
import dev.stubwright.document.DocumentClient;
import dev.stubwright.http.Headers;
import dev.stubwright.http.RawResponse;
import dev.stubwright.testing.FakeServer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** Each way of paging, and each way in which it ends. A reply is written as YAML's flow style is, with no quotes. */
class PagingTest {
    private static final String LIST = "{type: array, items: {type: object, properties: {id: {type: string}}}}";

    private final List<String> requests = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pageToken:string      | nextPageToken:string       | {data: [], nextPageToken: a/b} ; {data: [a]}             | ?pageToken=a%2Fb
        cursor:string         | meta.next_cursor:string    | {data: [a], meta: {next_cursor: x}} ; {data: [b], meta: {next_cursor: ''}} | ?cursor=x
        token:string cursor:string | next_cursor:string    | {data: [a], next_cursor: x} ; {data: [b]}                | ?cursor=x
        token:string page_token:string | next_token:string | {data: [a], next_token: x} ; {data: [b]}                 | ?page_token=x
        token:string          | next_token:string          | {data: [a], next_token: x} ; {data: [b]}                 | ?token=x
        token:string page:integer | next_page:integer      | {data: [a], next_page: 2} ; {data: [b]}                  | ?page=2
        from:string cursor:string | next_cursor:string     | {data: [a], next_cursor: x} ; {data: [b]}                | ?cursor=x
        start:string marker:string | next:string           | {data: [a], next: x} ; {data: [b]}                       | ?marker=x
        from:string           | next_cursor:string         | {data: [a], next_cursor: x} ; {data: [b]}                | ?from=x
        continue:string       | metadata.continue:string   | {data: [a], metadata: {continue: x}} ; {data: [b], metadata: {}} | ?continue=x
        Marker:string         | Marker:string IsTruncated:boolean | {data: [a], Marker: x, IsTruncated: true} ; {data: [b], Marker: y, IsTruncated: false} | ?Marker=x
        after:string          | last_id:string has_more:boolean | {data: [a], last_id: z, has_more: true} ; {data: [b], last_id: y, has_more: false} | ?after=z
        starting_after:string | has_more:boolean           | {data: [a, b], has_more: true} ; {data: [c], has_more: false} | ?starting_after=b
        page:integer          | next:string count:integer  | {data: [a], next: 'https://example.com/l?page=2'} ; {data: [b], next: null} | ?page=2
        page:string           | next_page:string           | {data: [a], next_page: /x+y} ; {data: [b]}               | ?page=%2Fx%2By
        page:integer          | nextPage:integer           | {data: [a], nextPage: 2} ; {data: [b], nextPage: 0}      | ?page=2
        top:integer           | _links.next.href:string    | {data: [a], _links: {next: {href: '/l?k=1'}}} ; {data: [b], _links: {}} | ?k=1
        page:integer          | last:boolean number:integer | {data: [a], number: 0, last: false} ; {data: [b], number: 1, last: true} | ?page=1
        page:integer          | total_pages:integer page:integer | {data: [a], page: 1, total_pages: 2} ; {data: [b], page: 2, total_pages: 2} | ?page=2
        offset:integer        | total:integer              | {data: [a, b], total: 5} ; {data: [c, d], total: 5} ; {data: [e], total: 5} | ?offset=2 ?offset=4
        skip:integer          | count:integer              | {data: [a, b], count: 3} ; {data: [c], count: 3}         | ?skip=2
        nextToken:string      | nextForwardToken:string    | {data: [a], nextForwardToken: x} ; {data: [], nextForwardToken: x} | ?nextToken=x
        """)
    void readsToTheEndAndNoFurther(String parameters, String properties, String replies, String queries) {
        assertThat(request(parameters, properties, "", replies).pages()).hasSize(replies.split(";", -1).length);
        assertThat(String.join(" ", requests)).isEqualTo(" " + queries);
    }

    @Test
    void aCountThatMayBeThePagesOwnIsNoTotal() {
        assertThat(ids(request(
                        "skip:integer",
                        "count:integer",
                        "",
                        "{data: [a, b], count: 2} ; {data: [c], count: 1} ; {data: [], count: 0}")))
                .isEqualTo("a b c");
    }

    @Test
    void pagesThatMayCountFromZeroOrOneAreNeitherSkippedNorRepeated() {
        assertThat(ids(request(
                        "page:integer",
                        "total:integer",
                        "",
                        "{data: [a], total: 2} ; {data: [a], total: 2} ; {data: [b], total: 2}")))
                .isEqualTo("a b");
        assertThat(ids(request("page:integer", "total:integer", "", "{data: [a], total: 2} ; {data: [b], total: 2}")))
                .isEqualTo("a b");
        assertThat(requests).containsExactly("", "?page=1", "?page=2", "", "?page=1");
    }

    @Test
    void aListingCanStartInTheMiddle() {
        assertThat(ids(request("offset:integer", "total:integer", "", "{data: [c], total: 4} ; {data: [d], total: 4}")
                        .set("offset", 2)))
                .isEqualTo("c d");
        assertThat(ids(request(
                                "page:integer",
                                "totalPages:integer",
                                "",
                                "{data: [c], totalPages: 3} ; {data: [d], totalPages: 3} ; {data: []}")
                        .set("page", 1)))
                .isEqualTo("c d");
        assertThat(requests).containsExactly("?offset=2", "?offset=3", "?page=1", "?page=2", "?page=3");
    }

    @Test
    void endingBeforePagesTowardsTheStart() {
        Call call = request(
                "starting_after:string ending_before:string",
                "has_more:boolean",
                "",
                "{data: [c, d], has_more: true} ; {data: [a, b], has_more: false}");

        assertThat(ids(call.set("ending_before", "e"))).isEqualTo("c d a b");
        assertThat(requests).containsExactly("?ending_before=e", "?ending_before=c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cursor:string  | next_cursor:string | {data: [a], next_cursor: x} ; {data: [b], next_cursor: y} ; {data: [c], next_cursor: x} | sent already
        top:integer    | next:string        | {data: [a], next: 'https://example.org/l'}       | another origin
        top:integer    | next:string        | {data: [a], next: 'https://example.com/l'}       | has been fetched
        top:integer    | next:string        | {data: [a], next: abc}                           | x-stubwright-paging
        offset:integer | total:integer      | {data: [a], total: 9} ; {data: [a], total: 9}    | ignores query.offset
        top:integer    | has_more:boolean   | {data: [a], has_more: true}                      | /has_more
        top:integer    | other:string       | {data: [a], meta: {nextPageToken: x}}            | /meta/nextPageToken
        top:integer    | other:string       | {data: [a], total_count: 2}                      | x-stubwright-paging
        cursor:string  | next_cursor:string has_more:boolean | {data: [a], has_more: true}     | /has_more
        """)
    void neverLoopsOrStopsInSilence(String parameters, String properties, String replies, String message) {
        Iterator<Object> pages =
                request(parameters, properties, "", replies).pages().iterator();

        assertThat(pages.next()).isNotNull();
        assertThatThrownBy(() -> pages.forEachRemaining(page -> {}))
                .isInstanceOf(DataException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLinkHeaderWins() {
        Iterator<String> links =
                List.of("<?by=link>; rel=next", "<?>; rel=prev").iterator();
        Client client = builder("cursor:string", "next_cursor:string", "")
                .transport(request -> {
                    requests.add(request.uri().getRawQuery());
                    return RawResponse.of(
                            200,
                            Headers.of("Content-Type", "application/json").plus("Link", links.next()),
                            Payload.of("{\"data\":[],\"next_cursor\":\"x\"}".getBytes(UTF_8)));
                })
                .build();

        assertThat(client.call("list").pages()).hasSize(2);
        assertThat(requests).containsExactly(null, "by=link");
    }

    @Test
    void anExtensionStatesTheWayOrSwitchesItOff() {
        String stated = "x-stubwright-paging: {by: token, parameter: resume, next: /at}";

        assertThat(ids(request("resume:string", "at:string", stated, "{data: [a], at: x} ; {data: [b]}")))
                .isEqualTo("a b");
        assertThat(ids(request(
                        "cursor:string",
                        "next_cursor:string",
                        "x-stubwright-paging: false",
                        "{data: [a], next_cursor: x}")))
                .isEqualTo("a");
        assertThat(ids(request(
                        "n:integer",
                        "at:string",
                        "x-stubwright-paging: {by: page, parameter: n, first: 1}",
                        "{data: [a]} ; {data: [b]} ; {data: []}")))
                .isEqualTo("a b");
        assertThat(ids(request(
                        "n:integer",
                        "at:string",
                        "x-ms-pageable: {nextLinkName: at, itemName: data}",
                        "{data: [a], at: '?k=2'} ; {data: [b]}")))
                .isEqualTo("a b");
        assertThat(requests).containsExactly("", "?resume=x", "", "", "?n=2", "?n=3", "", "?k=2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {by: cursor}                                | 'by' is one of
        {by: token, parameter: resume}              | needs 'next'
        {by: token, parameter: resum, next: /at}    | Did you mean 'resume'
        {by: url, nxt: /at}                         | Did you mean 'next'
        {by: url, next: at}                         | JSON Pointer
        """)
    void aWrongExtensionIsNamed(String extension, String message) {
        assertThatThrownBy(() -> builder("resume:string", "at:string", "x-stubwright-paging: " + extension))
                .hasMessageContainingAll("invalid-paging", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pageToken:string      | nextPageToken:string
        starting_after:string | has_more:boolean
        page:integer          | last:boolean totalPages:integer
        top:integer           | next:string
        top:integer           | has_more:boolean
        """)
    void theFakesMadeUpPageIsTheLast(String parameters, String properties) {
        FakeServer server = new FakeServer();

        assertThat(builder(parameters, properties, "")
                        .transport(server)
                        .build()
                        .call("list")
                        .pages())
                .hasSize(1);
        assertThat(server.calls()).hasSize(1);
    }

    private static String ids(Call call) {
        return call.pages()
                .flatMap(page -> ((List<?>) ((Model) page).get("data")).stream())
                .map(item -> (String) ((Map<?, ?>) item).get("id"))
                .collect(Collectors.joining(" "));
    }

    /** In a reply, each letter in {@code data} stands for an item with that id. */
    private Call request(String parameters, String properties, String extension, String replies) {
        Iterator<String> pending = List.of(replies.split(";", -1)).iterator();
        return builder(parameters, properties, extension)
                .transport(request -> {
                    requests.add(
                            request.uri().getRawQuery() == null
                                    ? ""
                                    : "?" + request.uri().getRawQuery());
                    String reply = pending.next().replaceAll("(?<=\\[|, )([a-e])(?=[],])", "{id: $1}");
                    return RawResponse.of(200, "application/json", Json.write(new Yaml().load(reply)));
                })
                .build()
                .call("list");
    }

    private static DocumentClient.Builder builder(String parameters, String properties, String extension) {
        String declared = Stream.of(parameters.split(" "))
                .map(parameter -> parameter.replaceFirst("(.*):(.*)", "{name: $1, in: query, schema: {type: $2}}"))
                .collect(Collectors.joining(", "));
        String members =
                Stream.of(properties.split(" ")).map(PagingTest::property).collect(Collectors.joining(", "));
        return DocumentClient.builder(Document.parse("""
        openapi: 3.1.0
        info: {title: Lists, version: "1"}
        paths:
          /l:
            get:
              operationId: list
              %s
              parameters: [%s]
              responses:
                "200":
                  description: A page.
                  content: {application/json: {schema: {type: object, properties: {data: %s, %s}}}}
        """.formatted(extension, declared, LIST, members)))
                .baseUrl("https://example.com");
    }

    private static String property(String path) {
        String[] parts = path.split("\\.", 2);
        return parts.length == 1
                ? path.replaceFirst("(.*):(.*)", "$1: {type: $2}")
                : parts[0] + ": {type: object, properties: {" + property(parts[1]) + "}}";
    }
}
