module com.example.notes {
    requires dev.stubwright.runtime;
    requires jdk.httpserver;
}
