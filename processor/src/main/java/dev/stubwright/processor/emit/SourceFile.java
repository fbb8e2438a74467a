package dev.stubwright.processor.emit;

/** A generated compilation unit. Its text is ASCII, so it compiles under any encoding. */
public record SourceFile(String className, String text) {
    /** The path below a source root. */
    public String path() {
        return className.replace('.', '/') + ".java";
    }
}
