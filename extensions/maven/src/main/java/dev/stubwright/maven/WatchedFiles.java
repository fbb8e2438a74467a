package dev.stubwright.maven;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Tells which sources and classes the compiler reads, such as a converter's or those of shared models. It also hides
 * {@code module-info.java}, which exports packages that do not exist yet.
 */
final class WatchedFiles extends ForwardingJavaFileManager<JavaFileManager> {
    private final Consumer<URI> reader;

    WatchedFiles(JavaFileManager files, Consumer<URI> reader) {
        super(files);
        this.reader = reader;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        Iterable<JavaFileObject> files = super.list(location, packageName, kinds, recurse);
        if (location != StandardLocation.SOURCE_PATH && location != StandardLocation.CLASS_PATH) {
            return files;
        }
        List<JavaFileObject> watched = new ArrayList<>();
        files.forEach(file -> watched.add(new Watched(file)));
        return watched;
    }

    @Override
    public @Nullable JavaFileObject getJavaFileForInput(Location location, String className, JavaFileObject.Kind kind)
            throws IOException {
        return className.equals("module-info") && location == StandardLocation.SOURCE_PATH
                ? null
                : super.getJavaFileForInput(location, className, kind);
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return super.inferBinaryName(location, file instanceof Watched watched ? watched.file() : file);
    }

    @Override
    public boolean isSameFile(FileObject one, FileObject other) {
        return super.isSameFile(plain(one), plain(other));
    }

    @Override
    public boolean contains(Location location, FileObject file) throws IOException {
        return super.contains(location, plain(file));
    }

    private static FileObject plain(FileObject file) {
        return file instanceof Watched watched ? watched.file() : file;
    }

    private final class Watched extends ForwardingJavaFileObject<JavaFileObject> {
        Watched(JavaFileObject file) {
            super(file);
        }

        JavaFileObject file() {
            return fileObject;
        }

        @Override
        public InputStream openInputStream() throws IOException {
            reader.accept(toUri());
            return super.openInputStream();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
            reader.accept(toUri());
            return super.getCharContent(ignoreEncodingErrors);
        }
    }
}
