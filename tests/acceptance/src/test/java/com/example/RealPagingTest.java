package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubwright.Call;
import dev.stubwright.Client;
import dev.stubwright.Model;
import dev.stubwright.description.Operation;
import dev.stubwright.description.RequestBody;
import dev.stubwright.document.Document;
import dev.stubwright.document.DocumentClient;
import dev.stubwright.http.RawResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real description of each convention is paged to its end, on a transport that gives two pages. */
class RealPagingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        stripe.com.json                       | GET /v1/customers          | {'data':[{'id':'a'},{'id':'b'}],'has_more':true}     | {'data':[{'id':'c'}],'has_more':false} | starting_after=b
        stripe.com.json                       | GET /v1/customers/search   | {'data':[{'id':'a'}],'has_more':true,'next_page':'x'} | {'data':[{'id':'b'}],'has_more':false,'next_page':null} | page=x
        kubernetes.io.json                    | GET /api/v1/pods           | {'items':[{}],'metadata':{'continue':'x'}}            | {'items':[{}],'metadata':{}} | continue=x
        googleapis.com/drive.json             | GET /files                 | {'files':[{}],'nextPageToken':'x'}                    | {'files':[{}]} | pageToken=x
        amazonaws.com/ecs.json                | ListClusters               | {'clusterArns':['a'],'nextToken':'x'}                 | {'clusterArns':['b']} | {"nextToken":"x"}
        amazonaws.com/lambda.json             | ListFunctions              | {'Functions':[{}],'NextMarker':'x'}                   | {'Functions':[{}]} | Marker=x
        slack.com.json                        | GET /conversations.list    | {'channels':[{}],'response_metadata':{'next_cursor':'x'}} | {'channels':[{}],'response_metadata':{'next_cursor':''}} | cursor=x
        netbox.dev.json                       | GET /dcim/sites/           | {'results':[{}],'next':'https://example.com/?offset=1'} | {'results':[{}],'next':null} | offset=1
        azure.com/resources.json              | ResourceGroups_List        | {'value':[{}],'nextLink':'https://example.com/?skip=x'} | {'value':[{}]} | skip=x
        atlassian.com/jira.json               | GET /rest/api/3/search     | {'issues':[{'id':'1'}],'total':2}                     | {'issues':[{'id':'2'}],'total':2} | startAt=1
        """)
    void pagesToTheEnd(String description, String operation, String first, String last, String asked)
            throws IOException {
        check(Inputs.path("stripe.json").toRealPath().resolveSibling(description), operation, first, last, asked);
    }

    @Test
    void pagesOpenAisListsByTheirLastId() {
        check(
                Inputs.path("shared/openai/openapi.yaml"),
                "listBatches",
                "{'data':[{'id':'a'}],'last_id':'a','has_more':true}",
                "{'data':[{'id':'b'}],'last_id':'b','has_more':false}",
                "after=a");
    }

    private static void check(Path description, String operation, String first, String last, String asked) {
        Iterator<String> replies = List.of(first, last).iterator();
        List<String> requests = new ArrayList<>();
        Client client = DocumentClient.builder(Document.read(description))
                .baseUrl("https://example.com")
                .transport(request -> {
                    requests.add(request.uri().getQuery() + " "
                            + request.body()
                                    .map(body -> new String(body.bytes(), UTF_8))
                                    .orElse(""));
                    return RawResponse.of(
                            200, "application/json", replies.next().replace('\'', '"'));
                })
                .build();
        Call call = client.call(operation);
        Operation declared = client.description().operation(operation).orElseThrow();
        declared.parameters().stream()
                .filter(parameter ->
                        parameter.required() && parameter.schema().enumValues().isEmpty())
                .forEach(parameter -> call.set(parameter.name(), "given"));
        declared.requestBody().filter(RequestBody::required).ifPresent(body -> call.body(Map.of()));

        assertThat(call.pages().map(page -> ((Model) page).toJson().length()))
                .containsExactly(first.length(), last.length());
        assertThat(requests.get(0)).doesNotContain(asked);
        assertThat(requests.get(1)).contains(asked);
    }
}
