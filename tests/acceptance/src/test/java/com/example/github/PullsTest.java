package com.example.github;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.Inputs;
import com.example.github.model.PullRequestSimple;
import dev.stubwright.conformance.Json;
import dev.stubwright.http.RawResponse;
import org.junit.jupiter.api.Test;

class PullsTest {
    @Test
    void readsTheOperationsOwnExample() {
        Object example = Inputs.at(
                        Inputs.json(Inputs.path("github.json")), "components", "examples", "pull-request-simple-items")
                .get("value");
        GitHubClient client = GitHubClient.builder()
                .transport(request -> {
                    assertThat(request.uri()).hasToString("https://api.github.com/repos/octocat/Hello-World/pulls");
                    return RawResponse.of(200, "application/json", Json.write(example));
                })
                .build();

        PullRequestSimple pull =
                client.pulls().list("octocat", "Hello-World").send().get(0);

        assertThat(pull.number()).isEqualTo(1347);
        assertThat(pull.createdAt()).isEqualTo("2011-01-26T19:01:12Z");
        assertThat(pull.user().orElseThrow().login()).isEqualTo("octocat");
        assertThat(pull.labels().get(0).name()).isEqualTo("bug");
        assertThat(pull.head().repo().fullName()).isEqualTo("octocat/Hello-World");
    }
}
