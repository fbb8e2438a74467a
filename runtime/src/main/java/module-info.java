/** What generated clients run on. */
module dev.stubwright.runtime {
    requires transitive java.net.http;
    requires transitive org.jspecify;
    requires transitive com.fasterxml.jackson.annotation;
    requires java.xml;
    requires tools.jackson.core;
    requires static com.fasterxml.jackson.databind;
    requires static tools.jackson.databind;

    exports dev.stubwright;
    exports dev.stubwright.description;
    exports dev.stubwright.http;
}
