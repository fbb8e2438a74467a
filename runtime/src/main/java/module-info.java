/** What generated clients run on. */
@SuppressWarnings("module") // The processor is built later, so javac does not know it.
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
    exports dev.stubwright.support;
    exports dev.stubwright.testing;

    // The processor writes descriptors in the runtime's own terms.
    exports dev.stubwright.internal.format to
            dev.stubwright.processor;

    // A user's own Jackson mapper finds the way into and out of models here.
    opens dev.stubwright.support;
    opens dev.stubwright.internal.mapper;
}
