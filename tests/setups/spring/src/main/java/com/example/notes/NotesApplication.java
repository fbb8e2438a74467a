package com.example.notes;

import com.example.notes.model.Note;
import dev.stubwright.RequestException;
import java.io.IOException;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.ObjectMapper;

/** Uses the client and the mapper that the context holds. */
@SpringBootApplication
public class NotesApplication {
    /** An unknown constant, an unknown null and a decimal that no double holds, which must all survive. */
    private static final String SHELF = """
            {"notes":[{"id":2,"text":"Old","colour":"mauve","weight":0.10000000000000000001,"more":null}]}""";

    record Shelf(List<Note> notes) {}

    public static void main(String[] args) throws IOException {
        try (NotesServer server = new NotesServer()) {
            System.setProperty("notes.url", server.url());
            ConfigurableApplicationContext context = SpringApplication.run(NotesApplication.class, args);
            NotesClient client = context.getBean(NotesClient.class);
            ObjectMapper mapper = context.getBean(ObjectMapper.class);

            Note note = mapper.readValue("{\"text\":\"Buy milk\",\"colour\":\"pink\"}", Note.class);
            System.out.println(mapper.writeValueAsString(client.addNote(note).send()));

            Shelf shelf = mapper.readValue(SHELF, Shelf.class);
            System.out.println(mapper.writeValueAsString(shelf));
            Note old = shelf.notes().get(0);
            System.out.println(old.colour().orElseThrow() + " " + old.weight().orElseThrow());

            context.close();
            try {
                System.out.println("still open: " + client.addNote(note).send());
            } catch (RequestException e) {
                System.out.println("closed with the context");
            }
        }
    }
}
