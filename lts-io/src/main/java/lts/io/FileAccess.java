package lts.io;

import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.ZipException;
import lts.api.BadInputException;

/** Opens files, and says plainly why if that fails. A file is written whole or not at all, and keeps its permissions. */
final class FileAccess {
    interface Parser<T> {
        T parse(InputStream in) throws IOException;
    }

    interface Content {
        void write(Writer out) throws IOException;
    }

    interface Bytes {
        void write(OutputStream out) throws IOException;
    }

    private FileAccess() {}

    static <T> T read(Path file, Parser<T> parser) {
        try (InputStream in = new Unseekable(Files.newInputStream(file))) {
            return parser.parse(in);
        } catch (IOException | UncheckedIOException failure) {
            throw new BadInputException("cannot read " + file + ": " + reason(failure), failure);
        }
    }

    /** A file's stream seeks to say how much is left, which fails on a named pipe. */
    private static final class Unseekable extends java.io.FilterInputStream {
        Unseekable(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 0;
        }
    }

    static void write(Path file, Content content) {
        writeBytes(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.write(out);
            out.flush();
        });
    }

    static void writeBytes(Path file, Bytes content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                fill(file, content);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path partial = target.resolveSibling(".lts-" + UUID.randomUUID() + ".partial");
            try {
                Permissions kept = Permissions.of(target);
                kept.create(partial);
                fill(partial, content);
                kept.giveTo(partial);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException | UncheckedIOException failure) {
            throw new BadInputException("cannot write " + file + ": " + reason(failure), failure);
        }
    }

    private static void fill(Path file, Bytes content) throws IOException {
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            content.write(out);
        }
    }

    static String reason(Exception failure) {
        Throwable cause =
                failure instanceof UncheckedIOException ? Objects.requireNonNull(failure.getCause()) : failure;
        if (cause instanceof NoSuchFileException || cause instanceof AccessDeniedException) {
            return cause instanceof NoSuchFileException ? "no such file or folder" : "permission denied";
        }
        if (cause instanceof EOFException || cause instanceof ZipException) {
            return "the packed data is damaged or cut short";
        }
        return String.valueOf(cause instanceof FileSystemException known ? known.getReason() : cause.getMessage());
    }
}
