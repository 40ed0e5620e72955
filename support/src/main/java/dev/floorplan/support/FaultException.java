package dev.floorplan.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Something that the user can mend. The message, a lower-case phrase, is all that they are shown. */
public final class FaultException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FaultException(String message) {
        super(message);
    }

    public FaultException(IOException cause) {
        super(describe(cause), cause);
    }

    /** For a failure of {@code action}, such as "cannot write to out". */
    public FaultException(String action, IOException cause) {
        super(action + ": " + describe(cause), cause);
    }

    /** The JDK puts the cause in the exception's class, and only the path in its message. */
    private static String describe(IOException e) {
        if (e instanceof FileSystemException problem && problem.getReason() == null) {
            String reason = "cannot be used";
            if (e instanceof AccessDeniedException) {
                reason = "permission denied";
            } else if (e instanceof NoSuchFileException) {
                reason = "no such file or folder";
            } else if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
                reason = "a file is in the way";
            }
            return problem.getFile() + ": " + reason;
        }
        return String.valueOf(e.getMessage());
    }
}
