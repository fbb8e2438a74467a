package com.example.nursery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.Payload;
import dev.stubwright.Request;
import dev.stubwright.http.Headers;
import dev.stubwright.http.RawResponse;

/** What a call would send, and clients that get a fixed reply. */
final class Wire {
    static final NurseryClient CLIENT = NurseryClient.builder().build();

    private Wire() {}

    static String body(Request<?, ?, ?> request) {
        return request.prepare()
                .body()
                .map(payload -> new String(payload.bytes(), UTF_8))
                .orElse("");
    }

    static NurseryClient answering(String type, String body, String... headers) {
        Headers all = Headers.of(headers).with("Content-Type", type);
        return NurseryClient.builder()
                .transport(request -> RawResponse.of(200, all, Payload.of(body.getBytes(UTF_8))))
                .build();
    }
}
