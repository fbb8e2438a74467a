/** A transport on OkHttp. */
module dev.stubwright.okhttp {
    requires transitive dev.stubwright.runtime;
    requires transitive okhttp3;

    exports dev.stubwright.okhttp;
}
