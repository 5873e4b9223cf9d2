package org.flowshop.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a user's file, up to the size limit. */
public final class InputFile {
    /** The most bytes of input; for a workbook, unpacked. */
    public static final int MOST_BYTES = 32 << 20;

    private InputFile() {}

    /** Works on pipes too, whose size is not known beforehand. */
    public static byte[] read(Path file) throws InputException {
        String source = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(source, "this is a folder; name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(source, in);
        } catch (IOException failure) {
            throw unreadable(source, failure);
        }
    }

    public static byte[] read(String source, InputStream in) throws InputException {
        try {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException(source, "the file is larger than 32 MB, the most that can be read; split it");
            }
            return bytes;
        } catch (IOException failure) {
            throw unreadable(source, failure);
        }
    }

    private static InputException unreadable(String source, IOException failure) {
        return new InputException(source, "cannot read the file: " + reason(failure));
    }

    /** Why a file operation failed, without Java's class names and without the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }

    /** A file's name without folder and extension. */
    public static String stem(String source) {
        String name = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
