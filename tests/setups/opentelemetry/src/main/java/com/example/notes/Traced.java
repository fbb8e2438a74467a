package com.example.notes;

import com.example.notes.model.Note;
import dev.stubwright.opentelemetry.OpenTelemetryInterceptor;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.testing.exporter.InMemorySpanExporter;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.SimpleSpanProcessor;
import java.io.IOException;

/** Stores a note, and prints the spans. */
public final class Traced {
    private Traced() {}

    public static void main(String[] args) throws IOException {
        InMemorySpanExporter spans = InMemorySpanExporter.create();
        OpenTelemetry openTelemetry = OpenTelemetrySdk.builder()
                .setTracerProvider(SdkTracerProvider.builder()
                        .addSpanProcessor(SimpleSpanProcessor.create(spans))
                        .build())
                .build();
        try (NotesServer server = new NotesServer();
                NotesClient client = NotesClient.builder()
                        .baseUrl(server.url())
                        .interceptor(new OpenTelemetryInterceptor(openTelemetry))
                        .build()) {
            client.addNote(Note.builder().text("Tea").build()).send();
        }
        spans.getFinishedSpanItems().forEach(span -> System.out.println(span.getKind() + " " + span.getName()));
    }
}
