package com.example.petstore.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTest {
    @Test
    void showsEachCallWithItsResult() throws IOException {
        List<String> lines = new ArrayList<>();
        Demo.run(lines::add);

        assertThat(lines).hasSize(8);
        assertThat(lines.get(0)).endsWith("Pet{\"id\":1,\"name\":\"Rex\",\"status\":\"available\"}");
        assertThat(lines.get(2)).endsWith("[Rex, Tom]");
        assertThat(lines.get(3)).endsWith("2 pages");
        assertThat(lines.get(4)).endsWith("Rex");
        assertThat(lines.get(5)).endsWith("404: There is no pet 7.");
        assertThat(lines.get(6))
                .contains("GET http://localhost:", "/v1/pets?limit=10")
                .doesNotContain(PetstoreServer.KEY);
        assertThat(lines.get(7)).contains("\"name\":\"Tom\"");
    }
}
