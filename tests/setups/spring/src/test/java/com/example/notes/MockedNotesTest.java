package com.example.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.header;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.requestTo;
import static org.springframework.test.web.client.response.MockRestResponseCreators.withStatus;

import com.example.notes.model.Note;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.restclient.test.autoconfigure.RestClientTest;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.test.web.client.MockRestServiceServer;

@RestClientTest(components = NotesConfiguration.class, properties = "notes.url=http://127.0.0.1:1")
class MockedNotesTest {
    @Test
    void storesANote(@Autowired NotesClient client, @Autowired MockRestServiceServer server) {
        server.expect(requestTo("http://127.0.0.1:1/notes"))
                .andExpect(header("X-Api-Key", "hunter2"))
                .andRespond(withStatus(HttpStatus.CREATED)
                        .contentType(MediaType.APPLICATION_JSON)
                        .body("{\"id\":7,\"text\":\"Tea\"}"));

        Note stored = client.addNote(Note.builder().text("Tea").build()).send();

        assertThat(stored.id()).isEqualTo(7);
    }
}
