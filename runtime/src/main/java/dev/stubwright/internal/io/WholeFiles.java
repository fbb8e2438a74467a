package dev.stubwright.internal.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes a stream to a file so that a failure, or the end of the program, leaves no half file under its name. */
public final class WholeFiles {
    private static final int MAX_LINKS = 40;

    private WholeFiles() {}

    /** Returns the number of bytes. A pipe or a device has no content to replace, so it is written as the bytes come. */
    public static long write(InputStream in, Path file) throws IOException {
        Path target = regularFile(file);
        if (target == null) {
            return copy(in, file);
        }
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        if (!exists && !Files.isDirectory(requireNonNull(target.getParent()))) {
            throw new NoSuchFileException(file.toString());
        }
        Path part = exists && !Files.isWritable(requireNonNull(target.getParent()))
                ? Files.createTempFile("stubwright", ".part")
                : createBeside(target, exists);
        try {
            long count = copy(in, part);
            if (!exists) {
                Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
            } else if (!replace(target, part)) {
                try (InputStream whole = Files.newInputStream(part)) {
                    copy(whole, target);
                }
            }
            return count;
        } finally {
            Files.deleteIfExists(part);
        }
    }

    /** The regular file that a path leads to, whether it exists or not; null for anything else. */
    private static @Nullable Path regularFile(Path file) throws IOException {
        Path at = file.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS && !at.startsWith("/dev/fd") && !at.startsWith("/proc"); links++) {
            if (!Files.isSymbolicLink(at)) {
                return Files.isRegularFile(at) || !Files.exists(at) ? at : null;
            }
            at = at.resolveSibling(Files.readSymbolicLink(at));
        }
        // A link in those folders, as behind /dev/stdout, stands for a file that somebody has open.
        return null;
    }

    /** A new file gets the usual permissions. What replaces a file is private until it has that file's. */
    private static Path createBeside(Path target, boolean isPrivate) throws IOException {
        return isPrivate
                ? Files.createTempFile(requireNonNull(target.getParent()), ".stubwright", ".part")
                : Files.createFile(target.resolveSibling(".stubwright" + UUID.randomUUID() + ".part"));
    }

    /** Renames a file over another, unless that would lose the other's hard links, owner or permissions. */
    private static boolean replace(Path target, Path part) {
        try {
            PosixFileAttributeView posix = Files.getFileAttributeView(part, PosixFileAttributeView.class);
            AclFileAttributeView acl = Files.getFileAttributeView(part, AclFileAttributeView.class);
            if (posix != null) {
                if (((Number) Files.getAttribute(target, "unix:nlink")).intValue() > 1) {
                    return false;
                }
                PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
                posix.setOwner(old.owner());
                posix.setGroup(old.group());
                posix.setPermissions(old.permissions());
            } else if (acl != null) {
                acl.setAcl(Files.getFileAttributeView(target, AclFileAttributeView.class)
                        .getAcl());
            }
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    private static long copy(InputStream in, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            return in.transferTo(out);
        }
    }
}
