package com.example.admin;

import com.example.notes.NotesClient;
import com.example.tasks.TasksClient;
import com.example.tasks.model.Note;
import dev.stubwright.Client;
import java.util.List;

/** Shows that each client knows its own description, and no other. */
public final class AllClients {
    private AllClients() {}

    public static void main(String[] args) {
        List<Client> clients = List.of(
                NotesClient.builder().build(),
                TasksClient.builder().build(),
                AdminClient.builder().build());
        for (Client client : clients) {
            client.description().operations().forEach(operation -> System.out.println(operation.path()));
            client.close();
        }
        System.out.println(Note.builder().title("Shop").build().toJson());
    }
}
