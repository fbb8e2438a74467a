package com.example.harbour;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Payload;
import dev.stubwright.http.Headers;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.http.RawResponse;

/** A client whose transport gives one reply, and keeps the request. */
final class Harbour {
    PreparedRequest sent;

    HarbourClient.Builder answering(int status, String type, String body) {
        return HarbourClient.builder().retries(0).transport(request -> {
            sent = request;
            return RawResponse.of(
                    status,
                    type == null ? Headers.empty() : Headers.of("Content-Type", type),
                    Payload.of(body.getBytes(UTF_8)));
        });
    }

    HarbourClient client(int status, String type, String body) {
        return answering(status, type, body).build();
    }

    String sentText() {
        return new String(sent.body().orElseThrow().bytes(), UTF_8);
    }
}
