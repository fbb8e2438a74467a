package com.example.notes;

import com.example.notes.model.Note;
import java.io.IOException;

/** Stores a note through the generated client, and prints the answer. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        try (NotesServer server = new NotesServer();
                NotesClient client = NotesClient.builder().baseUrl(server.url()).build()) {
            Note note = Note.builder().text("Buy milk").colour(Note.Colour.PINK).build();
            Note stored = client.addNote(note).send();
            System.out.println("Note " + stored.id() + ": " + stored.text() + " ("
                    + stored.colour().orElseThrow() + ")");
        }
    }
}
