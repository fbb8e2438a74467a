package com.example.okhttp;

import dev.stubwright.loopback.FaultSuite;
import okhttp3.OkHttpClient;

class OkHttpFaultTest extends FaultSuite {
    OkHttpFaultTest() {
        settings.transport = new OkHttpTransport(new OkHttpClient());
    }
}
