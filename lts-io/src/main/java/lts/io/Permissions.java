package lts.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who may use a file, to be passed on to the file that replaces it. Both parts are null for a file that does not exist yet. */
record Permissions(
        @Nullable PosixFileAttributes posix, @Nullable List<AclEntry> acl) {
    static Permissions of(Path file) throws IOException {
        if (!Files.exists(file)) {
            return new Permissions(null, null);
        }
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (posix != null) {
            return new Permissions(posix.readAttributes(), null);
        }
        AclFileAttributeView acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
        return new Permissions(null, acl == null ? null : acl.getAcl());
    }

    /** Creates the replacement, so that nobody else can open it while it is written. */
    void create(Path replacement) throws IOException {
        if (posix != null) {
            Files.createFile(
                    replacement, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            Files.createFile(replacement);
        }
        if (acl != null && !acl.isEmpty()) {
            permitted(() -> Files.getFileAttributeView(replacement, AclFileAttributeView.class)
                    .setAcl(acl));
        }
    }

    /** Gives the written replacement the mode and, where the system allows, the group and the owner. */
    void giveTo(Path replacement) throws IOException {
        if (posix == null) {
            return;
        }
        PosixFileAttributeView view = Files.getFileAttributeView(replacement, PosixFileAttributeView.class);
        Set<PosixFilePermission> mode = new HashSet<>(posix.permissions());
        if (!view.readAttributes().group().equals(posix.group()) && !permitted(() -> view.setGroup(posix.group()))) {
            // The old group's rights must not pass to another.
            mode.removeAll(PosixFilePermissions.fromString("---rwx---"));
        }
        permitted(() -> view.setPermissions(mode));
        permitted(() -> view.setOwner(posix.owner()));
    }

    private interface Change {
        void make() throws IOException;
    }

    /** Only root may give a file away, and some file systems, such as FAT, have no modes. */
    private static boolean permitted(Change change) throws IOException {
        try {
            change.make();
            return true;
        } catch (FileSystemException refused) {
            return false;
        }
    }
}
