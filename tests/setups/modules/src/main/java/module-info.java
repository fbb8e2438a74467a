module com.example.notes {
    requires dev.stubwright.runtime;
    requires jdk.httpserver; // Only for the example's own server.
}
