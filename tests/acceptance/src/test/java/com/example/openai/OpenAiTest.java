package com.example.openai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.openai.model.ChatCompletionRequestUserMessage;
import com.example.openai.model.ChatCompletionRequestUserMessageContent;
import com.example.openai.model.CreateChatCompletionRequest;
import com.example.openai.model.CreateChatCompletionStreamResponse;
import com.example.openai.model.CreateFileRequest;
import com.sun.net.httpserver.HttpServer;
import dev.stubwright.ItemStream;
import dev.stubwright.Payload;
import dev.stubwright.conformance.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenAiTest {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final OpenAiClient client = OpenAiClient.builder()
            .baseUrl("http://localhost:" + server.getAddress().getPort())
            .security(s -> s.apiKeyAuth("key"))
            .build();

    OpenAiTest() throws IOException {
        server.start();
    }

    @AfterEach
    void stop() {
        client.close();
        server.stop(0);
    }

    @Test
    void streamsAChatCompletionAsItArrives() {
        CompletableFuture<String> received = new CompletableFuture<>();
        CompletableFuture<Void> firstRead = new CompletableFuture<Void>().orTimeout(1, TimeUnit.MINUTES);
        server.createContext("/chat/completions", exchange -> {
            received.complete(exchange.getRequestHeaders().getFirst("Authorization") + " "
                    + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.getResponseHeaders().add("Content-Type", "text/event-stream; charset=utf-8");
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(chunk("Hel").getBytes(UTF_8));
                out.flush();
                firstRead.join();
                out.write((chunk("lo") + "data: [DONE]\n\n").getBytes(UTF_8));
            }
        });
        CreateChatCompletionRequest request = CreateChatCompletionRequest.builder().model("small").stream(true)
                .messages(List.of(ChatCompletionRequestUserMessage.builder()
                        .content(ChatCompletionRequestUserMessageContent.ofString("Hi"))
                        .build()))
                .build();

        StringBuilder text = new StringBuilder();
        try (ItemStream<CreateChatCompletionStreamResponse> chunks =
                client.chat().createChatCompletion(request).stream()) {
            for (CreateChatCompletionStreamResponse chunk : chunks) {
                text.append(chunk.choices().get(0).delta().content().orElseThrow());
                firstRead.complete(null);
            }
        }

        assertThat(text).hasToString("Hello");
        assertThat(received.join())
                .isEqualTo(
                        "Bearer key {\"messages\":[{\"content\":\"Hi\",\"role\":\"user\"}],\"model\":\"small\",\"stream\":true}");
    }

    private static String chunk(String content) {
        return "data: {\"id\":\"c\",\"object\":\"chat.completion.chunk\",\"created\":1,\"model\":\"small\",\"choices\":[{\"index\":0,\"delta\":{\"content\":\""
                + content + "\"},\"finish_reason\":null}]}\n\n";
    }

    @Test
    void uploadsAFile(@TempDir Path folder) throws IOException {
        List<Part> parts = new CopyOnWriteArrayList<>();
        server.createContext("/files", exchange -> {
            parts.addAll(Part.allIn(
                    exchange.getRequestBody().readAllBytes(),
                    exchange.getRequestHeaders().getFirst("Content-Type")));
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write("{\"id\":\"file-1\"}".getBytes(UTF_8));
            }
        });
        Path file = Files.writeString(folder.resolve("lessons.jsonl"), "{}\r\n--\n");

        assertThat(client.files()
                        .createFile(CreateFileRequest.builder()
                                .file(Payload.of(file))
                                .purpose(CreateFileRequest.Purpose.FINE_TUNE)
                                .build())
                        .send()
                        .id())
                .isEqualTo("file-1");

        assertThat(parts)
                .extracting(part -> part.disposition("name") + " " + part.disposition("filename") + " "
                        + new String(part.content(), UTF_8))
                .containsExactly("file lessons.jsonl {}\r\n--\n", "purpose null fine-tune");
    }
}
