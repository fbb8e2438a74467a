module com.example.notes {
    requires dev.stubwright.runtime;
    requires jdk.httpserver;
    requires java.compiler;
    requires org.mapstruct;
    requires static lombok;

    exports com.example.notes.model;
}
