package dev.stubwright.processor.load;

import dev.stubwright.processor.diagnostic.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Gets a file's bytes from the disk, a jar or a server. */
final class Fetcher {
    private final RemoteFiles remote;

    Fetcher(RemoteFiles remote) {
        this.remote = remote;
    }

    /** Reads at most one byte more than {@code maxBytes}, which is enough to tell that a file is too large. */
    Source fetch(URI uri, int maxBytes) throws LoadException {
        try {
            if (Uris.isRemote(uri)) {
                return remote.fetch(uri, maxBytes);
            }
            return new Source(uri, "jar".equals(uri.getScheme()) ? fromJar(uri, maxBytes) : fromDisk(uri, maxBytes));
        } catch (NoSuchFileException e) {
            throw unreadable(uri, "there is no such file");
        } catch (AccessDeniedException e) {
            throw unreadable(uri, "permission is denied");
        } catch (IOException e) {
            throw unreadable(uri, e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage());
        }
    }

    private static byte[] fromDisk(URI uri, int maxBytes) throws IOException, LoadException {
        Path path = localFile(uri);
        if (Files.size(path) > maxBytes) {
            throw tooLarge(uri);
        }
        return Files.readAllBytes(path);
    }

    private static byte[] fromJar(URI uri, int maxBytes) throws IOException, LoadException {
        String address = uri.getRawSchemeSpecificPart();
        int separator = address.indexOf("!/");
        URI jarUri = separator < 0 ? null : Uris.resolve(uri, address.substring(0, separator));
        if (jarUri == null) {
            throw unreadable(uri, "it names no entry of a jar");
        }
        try (ZipFile jar = new ZipFile(localFile(jarUri).toFile())) {
            ZipEntry entry = jar.getEntry(Uris.decode(address.substring(separator + 2)));
            if (entry == null || entry.isDirectory()) {
                throw new NoSuchFileException(address);
            }
            try (InputStream in = jar.getInputStream(entry)) {
                return in.readNBytes(maxBytes + 1);
            }
        }
    }

    private static Path localFile(URI uri) throws LoadException {
        Path path = Uris.path(uri);
        if (path == null) {
            throw unreadable(uri, "only local files, their jar entries and http(s) URLs can be read");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw unreadable(uri, "it is not a regular file");
        }
        return path;
    }

    static LoadException unreadable(URI uri, String reason) {
        return new LoadException(Rule.UNREADABLE_FILE, null, "Cannot read " + Uris.display(uri) + ": " + reason + ".");
    }

    static LoadException tooLarge(URI uri) {
        return new LoadException(
                Rule.LIMIT_EXCEEDED,
                null,
                "With " + Uris.display(uri) + " the description is larger than " + (Limits.BYTES >> 20) + " MB.");
    }
}
