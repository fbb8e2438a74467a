package dev.stubwright.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubwright.internal.format.Kind;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** Keeps what the compiler writes in memory, and loads the classes from there. */
public final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    /** By path, such as {@code a/b/C.class}. */
    public final Map<String, byte[]> files = new TreeMap<>();

    public MemoryFiles(JavaFileManager disk) {
        super(disk);
    }

    public JavaFileObject source(String className, String text) {
        MemoryFile file = new MemoryFile(className, JavaFileObject.Kind.SOURCE);
        files.put(file.path, text.getBytes(UTF_8));
        return file;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new MemoryFile(className, kind);
    }

    @Override
    public boolean isSameFile(FileObject one, FileObject other) {
        // javac compares each generated file with every earlier one, and a URI keeps its hash.
        return one.toUri().hashCode() == other.toUri().hashCode() && one.toUri().equals(other.toUri());
    }

    ClassLoader loader() {
        return new ClassLoader(MemoryFiles.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = files.get(name.replace('.', '/') + ".class");
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
    }

    private final class MemoryFile extends SimpleJavaFileObject {
        private final String path;

        MemoryFile(String className, Kind kind) {
            super(URI.create("memory:/" + className.replace('.', '/') + kind.extension), kind);
            path = uri.getPath().substring(1);
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return new String(files.getOrDefault(path, new byte[0]), UTF_8);
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    files.put(path, toByteArray());
                }
            };
        }
    }
}
